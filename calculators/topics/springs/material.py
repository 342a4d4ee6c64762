"""The strengths of a spring's wire, which rise as it is drawn thinner."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.kinds import LENGTH, RATIO, STRESS
from calculators.engine.solution import Column, Table
from calculators.engine.tables import read_table
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import ULTIMATE_STRENGTH
from calculators.topics.springs import inputs


class Band(NamedTuple):
    """A row of the table: one material, over a range of diameters."""

    material: str
    low: Symbol
    high: Symbol
    A: Symbol
    m: Symbol


BANDS = [
    Band(
        row["material"],
        Symbol("", float(row["from_mm"]), LENGTH),
        Symbol("", float(row["to_mm"]), LENGTH),
        Symbol("A", float(row["A_MPa"]), STRESS, "material"),
        Symbol("m", float(row["m"]), RATIO, "material"),
    )
    for row in read_table(Path(__file__).parent / "data" / "wires.csv")
]


class Strengths(NamedTuple):
    allowable: Expr | None
    yielding: Expr | None
    endurance: Expr | None  # only under a fluctuating load


def bands_table(bands: Sequence[Band] = BANDS) -> Table:
    columns = [
        Column(_("Material of the wire")),
        Column(_("From"), "d"),
        Column(_("To"), "d"),
        Column("", "A"),
        Column("", "m"),
    ]
    return Table("", columns, [[inputs.WIRE_LABELS[material], *cells] for material, *cells in bands])


class Material:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        given = self.given
        self.source = given.one_of("material", "strength_constant", "ultimate_strength")
        given.one_of("material", "strength_exponent")
        self.fluctuates = given.flag("fluctuating")
        self.bands = [
            each for each in BANDS if self.source == "material" and each.material == given.choice("material")
        ]
        self.law: Sequence[Symbol] = ()  # A and m
        if given.has("strength_constant") or given.has("strength_exponent"):
            self.law = given.numbers(
                "strength_constant",
                "strength_exponent",
                needed=_("The constant and the exponent go together."),
            )
        if self.fluctuates and not self.source:
            given.numbers(
                "yield_shear",
                "endurance_shear",
                needed=_(
                    "Fatigue needs the wire's material or ultimate strength, or else both limits in shear."
                ),
            )
        self._name_what_is_idle()

    @property
    def depends_on_wire(self) -> bool:
        return self.source in ("material", "strength_constant")

    @property
    def sets_a_limit(self) -> bool:
        return bool(self.source) or self.given.has("yield_shear") or self.given.has("allow_shear")

    def band_of(self, d: Symbol) -> Band:
        return next((each for each in self.bands if d <= each.high), self.bands[-1])

    def read(self, band: Band, suffix: str = "") -> None:
        sheet = self.sheet
        why = Text(
            _("From Shigley's table, for “{material}” from {low} to {high}."),
            material=inputs.WIRE_LABELS[band.material],
            low=band.low,
            high=band.high,
        )
        prime = "′" * bool(suffix)
        self.law = [
            sheet.look_up(field.name + suffix, value.named(field.symbol + prime), field.label, why)
            for field, value in ((inputs.CONSTANT, band.A), (inputs.EXPONENT, band.m))
        ]
        sheet.cite(lambda: bands_table(self.bands))

    def formulas(self, d: Symbol, law: Sequence[Symbol]) -> Strengths:
        """In terms of a wire that is still unknown."""
        given, (A, m) = self.given, law
        ultimate = A / d.in_unit("mm") ** m
        yielding = given.optional("yield_shear") or given.number("shear_fraction") * ultimate
        if self.fluctuates:
            return Strengths(
                given.optional("allow_shear"), yielding, given.optional("endurance_shear") or 0.22 * ultimate
            )
        return Strengths(
            given.optional("allow_shear") or yielding / given.factor("safety_factor"), yielding, None
        )

    def worked(self, d: Symbol | None = None) -> Strengths:
        sheet, given = self.sheet, self.given
        ultimate = sheet.restate("ultimate_strength") if self.source == "ultimate_strength" else None
        if d and self.law:
            A, m = self.law
            ultimate = sheet.find(
                ULTIMATE_STRENGTH,
                A / d.in_unit("mm") ** m,
                _("Drawing hardens a wire, so a thinner one is stronger. The diameter is in millimetres."),
            )
        yielding = sheet.restate("yield_shear") if given.has("yield_shear") else None
        if ultimate and not yielding:
            yielding = sheet.find(
                inputs.YIELD_SHEAR,
                given.number("shear_fraction") * ultimate,
                _("A wire's yield in shear is taken as a share of its strength in tension."),
            )
        allowable = given.optional("allow_shear")
        if yielding and self.fluctuates:
            return Strengths(allowable, yielding, self._endurance(ultimate, yielding))
        if yielding and not allowable:
            allowable = sheet.find(
                inputs.ALLOW_SHEAR,
                yielding / given.number("safety_factor"),
                _("We divide the yield strength by the safety factor."),
            )
        elif yielding and allowable:
            sheet.result("allow_shear", allowable)
        return Strengths(allowable, yielding, None)

    def _endurance(self, ultimate: Symbol | None, yielding: Symbol) -> Symbol:
        sheet = self.sheet
        if ultimate and not self.given.has("endurance_shear"):
            endurance = sheet.find(
                inputs.ENDURANCE,
                0.22 * ultimate,
                _("This is the usual share, for a stress that goes from zero to its peak."),
            )
        else:
            endurance = sheet.restate("endurance_shear")
        if endurance > yielding:
            sheet.refuse(
                "endurance_shear",
                "out_of_order",
                _("The endurance limit cannot exceed the yield strength in shear."),
            )
        return endurance

    def _name_what_is_idle(self) -> None:
        sheet, given = self.sheet, self.given
        if not self.fluctuates:
            sheet.set_aside(inputs.ENDURANCE, _("It applies only to a load that fluctuates."))
            if given.has("allow_shear"):
                sheet.set_aside(
                    inputs.SAFETY_FACTOR,
                    _(
                        "The allowable stress already holds the margin, so no further safety factor is"
                        " applied."
                    ),
                )
        if given.has("yield_shear") or not self.source:
            sheet.set_aside(
                inputs.SHEAR_FRACTION, _("It only finds the yield strength from an ultimate one.")
            )
