"""The geometry of a worm and its wheel, whose shafts cross at a right angle."""

from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number, When
from calculators.engine.functions import atan, cos, pi
from calculators.engine.kinds import ANGLE, LENGTH, RATIO
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.gears import sizes

ONLY_WORMS = When("kind", ("worm",))
DIAMETER_FACTOR = Number(
    "diameter_factor",
    _("Diameter factor of the worm"),
    "q",
    RATIO,
    optional=True,
    when=ONLY_WORMS,
    hint=_("Its pitch diameter over the module: the third number of $z_1/z_2/q/m$."),
)
DIAMETER = Number(
    "pitch_diameter",
    _("Pitch diameter of the worm"),
    "d_1",
    LENGTH,
    optional=True,
    when=ONLY_WORMS,
    hint=_("Instead of the diameter factor."),
)
DEDENDUM = 1.2  # modules
_WHY_FACTOR = _("A worm's diameter does not follow from its starts, so it is given in modules.")
_BY_BHANDARI = _("By Bhandari's proportions, which allow for the lead angle.")


class WormPair(NamedTuple):
    m: Symbol
    worm: sizes.Member
    wheel: sizes.Member
    q: Symbol
    d_1: Symbol
    d_2: Symbol
    gamma: Symbol


def worm_pair(sheet: Worksheet) -> None:
    given = sheet.given
    teeth = sizes.Pair(sheet, given.number("starts"), _("the worm"))
    sheet.section(_("The worm and its wheel"))
    given.one_of(
        "diameter_factor", "pitch_diameter", needed=_("Give the diameter factor, or the pitch diameter.")
    )
    pair = pitch_sizes(sheet, teeth.m, *teeth.members)
    sheet.section(_("Diameters"))
    if given.choice("proportions") == "bhandari":
        for factor in (sizes.ADDENDUM_FACTOR, sizes.DEDENDUM_FACTOR):
            sheet.set_aside(factor, _("These proportions have their own."))
        bhandari_diameters(sheet, pair)
    else:
        plain_diameters(sheet, pair, sizes.tooth_heights(sheet, pair.m, DEDENDUM))
    sheet.answer(
        "ratio",
        "centre_distance",
        "lead_angle",
        "pitch_diameter",
        "pitch_diameter_wheel",
        "tip_diameter",
        "tip_diameter_wheel",
    )


def pitch_sizes(sheet: Worksheet, m: Symbol, worm: sizes.Member, wheel: sizes.Member) -> WormPair:
    """From whichever is given of the diameter factor, the worm's diameter and the centre distance."""
    given, z_1 = sheet.given, worm.teeth
    if given.has("centre_distance"):
        d_2 = sizes.pitch_diameter(sheet, wheel, m)
        d_1 = _diameter_left(sheet, sheet.restate("centre_distance"), d_2)
        q = sheet.find(DIAMETER_FACTOR, d_1 / m, _WHY_FACTOR)
    else:
        if given.has("pitch_diameter"):
            q = sheet.find(DIAMETER_FACTOR, (d_1 := sheet.restate("pitch_diameter")) / m, _WHY_FACTOR)
        else:
            d_1 = sheet.find(DIAMETER, (q := sheet.restate("diameter_factor")) * m, _WHY_FACTOR)
        d_2 = sizes.pitch_diameter(sheet, wheel, m)
        sizes.centre_distance(sheet, d_1, d_2)
    sheet.let("l", pi * m * z_1, LENGTH).called(
        "lead", _("Lead"), _("A worm is a screw whose lead is its starts times its axial pitch.")
    )
    gamma = sheet.let("γ", atan(z_1 / q), ANGLE).called(
        "lead_angle", _("Lead angle"), _("It is also the helix angle of the wheel.")
    )
    sheet.assume(_("The module is axial, and the wheel's tip diameter is that of its throat."))
    return WormPair(m, worm, wheel, q, d_1, d_2, gamma)


def _diameter_left(sheet: Worksheet, a: Symbol, d_2: Symbol) -> Symbol:
    if 2 * a <= d_2:
        message = _("The wheel's pitch diameter is {diameter}, which leaves no room for the worm.")
        sheet.refuse("centre_distance", "too_small", Text(message, diameter=d_2))
    return sheet.find(DIAMETER, 2 * a - d_2, _("The two pitch circles touch."))


def plain_diameters(sheet: Worksheet, pair: WormPair, heights: sizes.Heights) -> None:
    sizes.tip_and_root(sheet, pair.worm, pair.d_1, heights)
    sizes.tip_and_root(sheet, pair.wheel, pair.d_2, heights)


def bhandari_diameters(sheet: Worksheet, pair: WormPair) -> None:
    m, worm, wheel, q, gamma = pair.m, pair.worm, pair.wheel, pair.q, pair.gamma
    z_2 = wheel.teeth
    sheet.result("addendum", m)
    sheet.let("h_f", (2.2 * cos(gamma) - 1) * m, LENGTH).called(
        "dedendum", worm.title(_("Dedendum")), _BY_BHANDARI
    )
    sheet.let("c", 0.2 * m * cos(gamma), LENGTH).called("clearance", _("Clearance"), _BY_BHANDARI)
    sizes.diameters(sheet, worm, m * (q + 2), m * (q + 2 - 4.4 * cos(gamma)), _BY_BHANDARI)
    sizes.diameters(
        sheet, wheel, m * (z_2 - 2 + 4 * cos(gamma)), m * (z_2 - 2 - 0.4 * cos(gamma)), _BY_BHANDARI
    )
