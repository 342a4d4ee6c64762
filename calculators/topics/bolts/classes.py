"""The strengths of a bolt: typed, or those of its property class."""

from functools import cached_property
from pathlib import Path

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.fields import Choice, Number
from calculators.engine.kinds import LENGTH, STRESS
from calculators.engine.solution import Column, Table
from calculators.engine.tables import read_table
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import ULTIMATE_STRENGTH, YIELD_STRENGTH
from calculators.mechanics.lookups import Factor
from calculators.topics.bolts.sizes import Bolt

_ROWS = read_table(Path(__file__).parent / "data" / "classes.csv")
_UNCONFIRMED = {("3.6", "0", "proof"), ("8.8", "0", "endurance")}
PROPERTY_CLASS = Choice(
    "property_class",
    _("Property class"),
    {row["class"]: f"`{row['class']}`" for row in _ROWS},
    optional=True,
    hint=_("As marked on the head. It fills the strengths that you leave empty."),
)
STRENGTHS = {
    "proof": Number(
        "proof_strength",
        _("Proof strength"),
        "S_p",
        STRESS,
        optional=True,
        hint=_("The most that leaves no lasting stretch."),
    ),
    "yield": YIELD_STRENGTH.but(symbol="S_y"),
    "ultimate": ULTIMATE_STRENGTH.but(symbol="S_u"),
    "endurance": Number(
        "endurance_limit",
        _("Endurance limit of the bolt"),
        "S_e",
        STRESS,
        optional=True,
        hint=_("For a load that fluctuates."),
    ),
}


def classes() -> Table:
    rows = [
        [
            f"`{row['class']}`",
            f"`{row['over_mm']}–{row['to_mm']}`",
            *(f"`{row[f'{key}_MPa'] or '–'}`" for key in STRENGTHS),
        ]
        for row in _ROWS
    ]
    return Table(
        PROPERTY_CLASS.label,
        [Column(""), Column("", "d"), *(Column("", each.symbol) for each in STRENGTHS.values())],
        rows,
    )


def largest_of_class(sheet: Worksheet) -> float:
    if not sheet.given.has("property_class"):
        return float("inf")
    return max(float(row["to_mm"]) for row in _ROWS if row["class"] == sheet.given.choice("property_class"))


class Strengths:
    def __init__(self, sheet: Worksheet, bolt: Bolt) -> None:
        self.sheet, self.bolt = sheet, bolt
        self._found: dict[str, Symbol | None] = {}

    def __getitem__(self, key: str) -> Symbol | None:
        if key not in self._found:
            self._found[key] = self.sheet.given.optional(STRENGTHS[key].name) or self._of_class(key)
        return self._found[key]

    @cached_property
    def _row(self) -> dict[str, str]:
        sheet, d = self.sheet, self.bolt.d
        rows = [
            row
            for row in _ROWS
            if row["class"] == sheet.given.choice("property_class") and d <= float(row["to_mm"])
        ]
        if not rows:
            message = _("This class is made only up to {most}. Give the strengths instead.")
            sheet.refuse(
                "property_class",
                "outside_table",
                Text(message, most=Symbol("", largest_of_class(sheet), LENGTH)),
            )
        return rows[0]

    def _of_class(self, key: str) -> Symbol | None:
        if not self.sheet.given.has("property_class") or not (value := self._row[f"{key}_MPa"]):
            return None
        why: Words = _("From `ISO 898-1`, for this class and size.")
        if key == "endurance":
            why = _("From Shigley's table for rolled threads, with the notch in it.")
        if (self._row["class"], self._row["over_mm"], key) in _UNCONFIRMED:
            why = Text(_("{reason} Only one public copy confirms this value."), reason=why)
        strength = Factor(self.sheet, STRENGTHS[key]).taken(float(value), why)
        self.sheet.cite(classes)
        return strength
