"""The belt itself: its mass, and the tension that it may take."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Number
from calculators.engine.kinds import LENGTH
from calculators.engine.solution import Column, Table
from calculators.engine.text import LeftToRight, Text
from calculators.engine.units import Kind
from calculators.engine.worksheet import Worksheet
from calculators.topics.belts import inputs
from calculators.topics.belts.inputs import SECTIONS

_WHY_MASS = _("It is the density times the area of the section.")


def section_value(row: dict[str, str], column: str, notation: str, kind: Kind) -> Symbol:
    return Symbol(notation, float(row[column]) * kind.unit(kind.reported).size, kind, "section")


class Belt:
    def __init__(self, sheet: Worksheet, small_pulley: Symbol | None) -> None:
        self.sheet, self.given = sheet, sheet.given
        given = self.given
        sheet.section(_("The belt"))
        for vee in ("section", "area", "groove_angle"):
            given.one_of(vee, "thickness")
            given.one_of(vee, "allow_per_width")
            given.one_of(vee, "rated_power_per_width")
        given.one_of("density", "mass_per_length")
        self.limited_by = given.one_of(
            "tension_max", "allow_stress", "allow_per_width", "rated_power", "rated_power_per_width"
        )
        by_width = self.limited_by in ("allow_per_width", "rated_power_per_width")
        if given.has("width") and not by_width:
            given.number("thickness", _("A flat belt's width needs its thickness."))
        if given.has("section"):
            if given.has("friction"):
                given.number("groove_angle", _("A V-belt needs the angle of its groove."))
            if small_pulley:
                self._check_pulley(small_pulley)
        # Its mass and its limit then wait for the width that the power needs.
        self.seeks_width = not given.has("width") and (
            by_width or (self.limited_by == "allow_stress" and given.has("thickness"))
        )
        self._area: Expr | None = None
        self.mass = self._mass()
        self.limit = None if self.seeks_width else self._limit()  # the greatest tension in one belt

    def mass_at(self, width: Symbol) -> Symbol:
        rho, t = self.given.numbers(
            "density",
            "thickness",
            needed=_("The density needs a section, an area, or a flat belt's width and thickness."),
        )
        return self.sheet.find(inputs.MASS, rho * width * t, _WHY_MASS)

    def _mass(self) -> Symbol | None:
        given = self.given
        if not given.has("density"):
            mass = self._of_section(inputs.MASS, "mass_kg_m")
            return mass if mass and mass.value else None
        if given.has("section") or given.has("area"):
            return self.sheet.find(inputs.MASS, given.number("density") * self._section_area(), _WHY_MASS)
        if self.seeks_width:
            return None
        return self.mass_at(
            given.number(
                "width", _("The density needs a section, an area, or a flat belt's width and thickness.")
            )
        )

    def _limit(self) -> Symbol | None:
        sheet, given = self.sheet, self.given
        if self.limited_by == "tension_max":
            return sheet.restate("tension_max")
        if self.limited_by == "allow_per_width":
            return sheet.find(
                inputs.LIMIT,
                given.number("allow_per_width") * given.number("width"),
                _("Each unit of the width takes its share."),
            )
        if self.limited_by == "allow_stress":
            return sheet.find(
                inputs.LIMIT,
                given.number("allow_stress") * self._section_area(),
                _("It is the allowable stress on the belt's whole section."),
            )
        return None

    def _section_area(self) -> Expr:
        given = self.given
        if given.has("thickness"):
            return given.number("width") * given.number("thickness")
        self._area = self._area or self._of_section(inputs.SECTION_AREA, "area_mm2")
        return self._area or given.number(
            "area", _("The allowable stress needs a section, an area or a thickness.")
        )

    def _of_section(self, field: Number, column: str) -> Symbol | None:
        sheet = self.sheet
        if sheet.given.has(field.name) or not sheet.given.has("section"):
            return sheet.given.optional(field.name)
        row = SECTIONS[sheet.given.choice("section")]
        why = Text(_("From `GOST 1284.1`, for section {section}."), section=LeftToRight(row["section"]))
        value = sheet.look_up(
            field.name, section_value(row, column, field.symbol, field.kind), field.label, why
        )
        sheet.cite(
            lambda: Table(
                field.label,
                [Column(_("V-belt section")), Column("", field.symbol)],
                [
                    [f"`{each['section']}`", section_value(each, column, "", field.kind)]
                    for each in SECTIONS.values()
                ],
            )
        )
        return value

    def _check_pulley(self, d: Symbol) -> None:
        d_min = section_value(SECTIONS[self.given.choice("section")], "least_pulley_mm", "d_min", LENGTH)
        self.sheet.require(d >= d_min).called(
            "pulley_ok",
            _("Check on the small pulley"),
            _(
                "A belt that is bent too tightly soon cracks, so `GOST 1284.1` sets a least pulley for each"
                " section."
            ),
            passed=_("The pulley is large enough."),
            failed=_("The pulley is too small for this section. Enlarge it, or take a lighter section."),
        )
