"""What the geometry of every pair starts from: its teeth, their heights, and the diameters that follow."""

from collections.abc import Iterator
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.fields import Number, Range
from calculators.engine.functions import nearest, pi
from calculators.engine.kinds import COUNT, LENGTH, RATIO
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet

TEETH_WHEEL = Number(
    "teeth_wheel",
    _("Teeth of the wheel"),
    "z_2",
    COUNT,
    Range(at_least=1, at_most=5000),
    optional=True,
    hint=_("Or give the ratio."),
)
ADDENDUM_FACTOR = Number(
    "addendum_factor",
    _("Addendum over the module"),
    "k_a",
    RATIO,
    default=1,
    hint=_("It is `1` for full teeth, and `0.8` for stub teeth."),
)
DEDENDUM_FACTOR = Number(
    "dedendum_factor",
    _("Dedendum over the module"),
    "k_f",
    RATIO,
    optional=True,
    hint=_("Left empty, it is `1.25`, or `1.2` for a worm."),
)


class Member(NamedTuple):
    """One gear of the pair."""

    number: int
    called: Words
    teeth: Symbol

    def name(self, stem: str) -> str:
        return stem if self.number == 1 else f"{stem}_wheel"

    def title(self, quantity: Words) -> Words:
        return Text(_("{quantity}, {gear}"), quantity=quantity, gear=self.called)


class Pair:
    def __init__(self, sheet: Worksheet, z_1: Symbol, driver: Words) -> None:
        given = sheet.given
        self.m = given.number("module")
        sheet.section(_("The teeth"))
        if (
            given.one_of("teeth_wheel", "ratio", needed=_("Give the teeth of the wheel, or the ratio."))
            == "ratio"
        ):
            z_2 = sheet.find(
                TEETH_WHEEL, nearest(given.number("ratio") * z_1), _("We take the nearest whole tooth.")
            )
        else:
            z_2 = sheet.restate("teeth_wheel")
        self.u = ratio(sheet, z_1, z_2, "teeth_wheel")
        self.members = (Member(1, driver, z_1), Member(2, _("the wheel"), z_2))
        self.pitch = sheet.let("p", pi * self.m, LENGTH).called(
            "circular_pitch",
            _("Circular pitch"),
            _("It runs from one tooth to the next, where the module is measured."),
        )

    def __iter__(self) -> Iterator[Member]:
        return iter(self.members)


def ratio(sheet: Worksheet, z_1: Symbol, z_2: Symbol, wheel_field: str) -> Symbol:
    if z_2 < z_1:
        sheet.refuse(wheel_field, "out_of_order", _("The wheel cannot have fewer teeth than its driver."))
    return sheet.let("u", z_2 / z_1, RATIO).called(
        "ratio", _("Ratio"), _("Both wheels pass the same number of teeth in a second.")
    )


class Heights(NamedTuple):
    addendum: Symbol
    dedendum: Symbol


def tooth_heights(sheet: Worksheet, m: Symbol, usual_dedendum: float = 1.25) -> Heights:
    k_a, k_f = sheet.given.number("addendum_factor"), sheet.given.optional("dedendum_factor")
    if k_a > (k_f or usual_dedendum):
        sheet.refuse(
            "dedendum_factor",
            "out_of_order",
            _("The dedendum cannot be less than the addendum, or the tips would strike the roots."),
        )
    h_a = sheet.let("h_a", k_a * m, LENGTH).called(
        "addendum", _("Addendum"), _("The tooth stands this far above its pitch circle.")
    )
    h_f = sheet.let("h_f", (k_f or usual_dedendum) * m, LENGTH).called(
        "dedendum", _("Dedendum"), _("The gap goes this far below the pitch circle.")
    )
    sheet.let("c", h_f - h_a, LENGTH).called(
        "clearance", _("Clearance"), _("It is left between a tip and the root that faces it.")
    )
    return Heights(h_a, h_f)


def pitch_diameter(sheet: Worksheet, gear: Member, m: Symbol) -> Symbol:
    return sheet.let(f"d_{gear.number}", m * gear.teeth, LENGTH).called(
        gear.name("pitch_diameter"),
        gear.title(_("Pitch diameter")),
        _("The module is the diameter for each tooth."),
    )


def tip_and_root(
    sheet: Worksheet, gear: Member, d: Symbol, heights: Heights, lean: Expr = NO_FACTOR
) -> Symbol:
    """Returns the tip diameter. On a bevel gear the heights count by the cosine of their `lean`."""
    h_a, h_f = heights
    return diameters(
        sheet,
        gear,
        d + 2 * h_a * lean,
        d - 2 * h_f * lean,
        _("The tooth's height counts on both sides of the gear."),
    )


def diameters(sheet: Worksheet, gear: Member, tip: Expr, root: Expr, why: Words) -> Symbol:
    d_a = sheet.let(f"d_a{gear.number}", tip, LENGTH).called(
        gear.name("tip_diameter"), gear.title(_("Tip diameter")), why
    )
    d_f = sheet.let(f"d_f{gear.number}", root, LENGTH).called(
        gear.name("root_diameter"), gear.title(_("Root diameter")), why
    )
    if d_f.value <= 0:
        field = next(
            (
                name
                for name in ("diameter_factor", "pitch_diameter", "centre_distance")
                if gear.number == 1 and sheet.given.has(name)
            ),
            gear.teeth.field,
        )
        sheet.refuse(field, "no_core", _("The gaps between the teeth would cut away the whole gear."))
    return d_a


def centre_distance(sheet: Worksheet, d_1: Symbol, d_2: Symbol) -> Symbol:
    return sheet.let("a", (d_1 + d_2) / 2, LENGTH).called(
        "centre_distance", _("Centre distance"), _("The two pitch circles touch.")
    )
