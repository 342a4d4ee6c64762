"""The belt itself: its mass, and the tension that it may take."""

from dataclasses import dataclass
from pathlib import Path

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.kinds import AREA, FORCE, LENGTH
from calculators.engine.solution import Column, Table
from calculators.engine.tables import read_table
from calculators.engine.text import LeftToRight, Text, Words
from calculators.engine.units import Kind
from calculators.engine.worksheet import Worksheet

LINE_MASS = Kind(
    "line_mass",
    _("a mass for each unit of length"),
    base="t/mm",  # the tonne is the mass that goes with newtons, millimetres and seconds
    reported="kg/m",
    displayed=("kg/m", "kg/m", "kg/m", "lb/ft"),
    menu=("kg/m", "lb/ft"),
)
SECTIONS = {
    row["section"].lower(): row for row in read_table(Path(__file__).parent / "data" / "sections.csv")
}


@dataclass(frozen=True)
class Belt:
    mass: Symbol | None
    limit: Symbol | None  # the greatest tension in one belt


def section_value(row: dict[str, str], column: str, notation: str, kind: Kind) -> Symbol:
    return Symbol(notation, float(row[column]) * kind.unit(kind.reported).size, kind, "section")


def belt(sheet: Worksheet) -> Belt:
    given = sheet.given
    sheet.section(_("The belt"))
    given.one_of("section", "thickness")
    given.one_of("area", "thickness")
    given.one_of("groove_angle", "thickness")
    if given.has("width"):
        given.number("thickness", _("A flat belt's width needs its thickness."))
    if given.has("section"):
        given.number("groove_angle", _("A V-belt needs the angle of its groove."))
        _check_pulley(sheet)
    mass = _of_section(
        sheet, "mass_per_length", "m", LINE_MASS, "mass_kg_m", _("Belt's mass per unit length")
    )
    return Belt(mass if mass and mass.value else None, _limit(sheet))


def _of_section(
    sheet: Worksheet, name: str, notation: str, kind: Kind, column: str, title: Words
) -> Symbol | None:
    if sheet.given.has(name) or not sheet.given.has("section"):
        return sheet.given.optional(name)
    row = SECTIONS[sheet.given.choice("section")]
    why = Text(_("From `GOST 1284.1`, for section {section}."), section=LeftToRight(row["section"]))
    value = sheet.look_up(name, section_value(row, column, notation, kind), title, why)
    sheet.cite(
        lambda: Table(
            title,
            [Column(_("V-belt section")), Column("", notation)],
            [[f"`{each['section']}`", section_value(each, column, "", kind)] for each in SECTIONS.values()],
        )
    )
    return value


def _check_pulley(sheet: Worksheet) -> None:
    least = section_value(SECTIONS[sheet.given.choice("section")], "least_pulley_mm", "d_min", LENGTH)
    sheet.require(sheet.given.number("small_diameter") >= least).called(
        "pulley_ok",
        _("Check on the small pulley"),
        _(
            "A belt that is bent too tightly soon cracks, so `GOST 1284.1` sets a least pulley for each"
            " section."
        ),
        passed=_("The pulley is large enough."),
        failed=_("The pulley is too small for this section. Enlarge it, or take a lighter section."),
    )


def _limit(sheet: Worksheet) -> Symbol | None:
    given = sheet.given
    known = given.one_of("tension_max", "allow_stress")
    if known == "tension_max":
        sheet.result("tension_max", limit := given.number("tension_max"))
        return limit
    if known is None or (given.has("thickness") and not given.has("width")):
        return None
    if given.has("thickness"):
        area = given.number("width") * given.number("thickness")
    else:
        area = _of_section(
            sheet, "area", "A", AREA, "area_mm2", _("Area of the belt's section")
        ) or given.number("area", _("The allowable stress needs a section, an area or a thickness."))
    return sheet.let("S_max", given.number("allow_stress") * area, FORCE).called(
        "tension_max", _("Allowable tension"), _("It is the allowable stress on the belt's whole section.")
    )
