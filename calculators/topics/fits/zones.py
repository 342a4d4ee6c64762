"""The tolerance zones of ISO 286, up to 500 mm."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple, NoReturn

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Unreadable
from calculators.engine.excerpts import around
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Designation
from calculators.engine.functions import amount
from calculators.engine.kinds import FINE_LENGTH
from calculators.engine.solution import Column, Table
from calculators.engine.tables import read_table
from calculators.engine.text import LeftToRight, Text, Words
from calculators.engine.worksheet import Worksheet

GRADES = read_table(Path(__file__).parent / "data" / "grades.csv")
DEVIATIONS = read_table(Path(__file__).parent / "data" / "deviations.csv")
LARGEST = 500
DEVIATION = replace(
    FINE_LENGTH, name="deviation", reported="um", displayed=("um",) * 4, menu=("um", "mm"), exact=True
)
LIMIT = replace(FINE_LENGTH, name="limit", displayed=("mm",) * 4, exact=True)
_CLASS = re.compile(r"([A-Za-z]{1,2}) ?(\d{1,2})")
_BELOW = frozenset("abcdefgh")  # the shafts that lie under the nominal size
_LETTERS = {"js", "j", *(column for column in DEVIATIONS[0] if column.isalpha())}


def tidy_class(text: str, *, is_hole: bool) -> str:
    found = _CLASS.fullmatch(text)
    if not found:
        raise Unreadable(
            "not_a_class", _("Write a letter and a grade, such as `H7` for a hole or `g6` for a shaft.")
        )
    letters, grade = found[1].replace("Js", "JS"), int(found[2])
    if letters != (right := letters.upper() if is_hole else letters.lower()):
        raise Unreadable(
            "wrong_case", _("A hole takes a capital letter, and a shaft a small one."), (f"{right}{grade}",)
        )
    if letters.lower() not in _LETTERS:
        raise Unreadable("outside_table", Text(_("The table has no letter “{letter}”."), letter=letters))
    if not 1 <= grade <= 18:
        raise Unreadable("out_of_range", _("The grades run from `1` to `18`."))
    return f"{letters}{grade}"


HOLE = Designation(
    "hole",
    _("Tolerance class of the hole"),
    partial(tidy_class, is_hole=True),
    ("H7", "H8", "F8", "JS7", "K7", "N9", "P7", "J7"),
    optional=True,
    hint=_("Such as `H7`."),
)
SHAFT = Designation(
    "shaft",
    _("Tolerance class of the shaft"),
    partial(tidy_class, is_hole=False),
    ("s6", "u7", "g6", "h6", "js6", "k6", "k8", "j6"),
    optional=True,
    hint=_("Such as `g6`."),
)


class Zone(NamedTuple):
    upper: Symbol
    lower: Symbol


def row_for(table: tuple[dict[str, str], ...], size: Symbol) -> Mapping[str, str]:
    """A size on a boundary belongs to the lower range."""
    return next(row for row in table if size <= float(row["to_mm"]))


def _excerpt(table: tuple[dict[str, str], ...], row: Mapping[str, str], columns: list[str]) -> Table:
    rows = [
        [f"`{each['over_mm']}–{each['to_mm']}`", *(f"`{each[name] or '–'}`" for name in columns)]
        for each in around(table, table.index(row))
    ]
    return Table(
        _("`ISO 286`, in microns"), [Column("", "D"), *(Column(f"`{name}`") for name in columns)], rows
    )


def _microns(notation: str, number: float, field: str) -> Symbol:
    return Symbol(notation, amount(number + 0.0, "um", DEVIATION).number, DEVIATION, field)


class _Member:
    """The steps of a hole's zone or a shaft's."""

    def __init__(self, sheet: Worksheet, size: Symbol, code: str, field: str) -> None:
        self.sheet, self.size, self.code, self.field = sheet, size, code, field
        self.is_hole = code[0].isupper()
        self.name = "hole" if self.is_hole else "shaft"
        self.letters, self.grade = code.rstrip("0123456789").lower(), int(re.sub(r"\D", "", code))
        self.notations = {"upper": "ES" if self.is_hole else "es", "lower": "EI" if self.is_hole else "ei"}
        self.titles = {
            "upper": _("Upper deviation of the hole") if self.is_hole else _("Upper deviation of the shaft"),
            "lower": _("Lower deviation of the hole") if self.is_hole else _("Lower deviation of the shaft"),
        }
        self.grades, self.deviations = row_for(GRADES, size), row_for(DEVIATIONS, size)

    def zone(self) -> Zone:
        IT = self._tolerance()
        if self.letters == "js":
            why = _("This zone lies evenly about the nominal size.")
            return Zone(self._step("upper", IT / 2, why), self._step("lower", -IT / 2, why))
        why = _("It is one tolerance away from the other.")
        if (self.letters in _BELOW) == self.is_hole:
            lower = self._fundamental("lower")
            return Zone(self._step("upper", lower + IT, why), lower)
        upper = self._fundamental("upper")
        return Zone(upper, self._step("lower", upper - IT, why))

    def _from(self, row: Mapping[str, str], column: str) -> Words:
        message = _("From `ISO 286`, under {column}, for sizes over {low} and up to {high}.")
        return Text(
            message,
            column=LeftToRight(column),
            low=LeftToRight(row["over_mm"]),
            high=LeftToRight(f"{row['to_mm']} mm"),
        )

    def _tolerance(self) -> Symbol:
        column, title = (
            f"IT{self.grade}",
            _("Tolerance of the hole") if self.is_hole else _("Tolerance of the shaft"),
        )
        IT = self.sheet.look_up(
            f"{self.name}_tolerance",
            _microns("T_H" if self.is_hole else "T_s", float(self.grades[column]), self.field),
            title,
            self._from(self.grades, column),
        )
        self.sheet.cite(
            partial(
                _excerpt,
                GRADES,
                self.grades,
                [f"IT{grade}" for grade in range(max(self.grade - 1, 1), self.grade + 1)],
            )
        )
        return IT

    def _step(self, side: str, formula: Expr, why: Words) -> Symbol:
        return self.sheet.let(self.notations[side], formula, DEVIATION).called(
            f"{self.name}_{side}", self.titles[side], why
        )

    def _taken(self, side: str, microns: float, why: Words) -> Symbol:
        return self.sheet.look_up(
            f"{self.name}_{side}", _microns(self.notations[side], microns, self.field), self.titles[side], why
        )

    def _fundamental(self, side: str) -> Symbol:
        if (exception := self._exception()) is not None:
            return self._taken(side, *exception)
        column = self.code if self.letters == "j" else self.letters
        if not self.deviations.get(column):
            self._undefined()
        tabulated, why = float(self.deviations[column]), self._from(self.deviations, column)
        if not self.is_hole or self.letters == "j":
            deviation = self._taken(side, tabulated, why)
        elif self.letters in _BELOW or not self._has_delta():
            deviation = self._taken(
                side,
                -tabulated,
                Text(_("{reason} A hole's is the shaft's with its sign changed."), reason=why),
            )
        else:
            ei, own, finer = (
                _microns(notation, float(value), self.field)
                for notation, value in (
                    ("e_0", tabulated),
                    (f"IT_{self.grade}", self.grades[f"IT{self.grade}"]),
                    (f"IT_{self.grade - 1}", self.grades[f"IT{self.grade - 1}"]),
                )
            )
            deviation = self._step(
                side,
                own - finer - ei,
                Text(
                    _(
                        "{reason} We change the sign of the shaft's $e_0$, and add the gap between this grade"
                        " and the next finer."
                    ),
                    reason=why,
                ),
            )
        self.sheet.cite(partial(_excerpt, DEVIATIONS, self.deviations, [column]))
        return deviation

    def _has_delta(self) -> bool:
        return bool(self.size > 3) and 3 <= self.grade <= (8 if self.letters in "kmn" else 7)

    def _exception(self) -> tuple[float, Words] | None:
        if self.code == "M6" and self.grades["to_mm"] == "315":
            return -9, _("It is a special case of `ISO 286`, which only one public copy confirms.")
        is_coarse_hole = (
            self.is_hole
            and self.grade > 8
            and (self.letters == "k" or (self.letters == "n" and self.size > 3))
        )
        if is_coarse_hole or (not self.is_hole and self.letters == "k" and not 4 <= self.grade <= 7):
            return 0, _("By `ISO 286` it is zero for this letter at this grade.")
        return None

    def _undefined(self) -> NoReturn:
        self.sheet.refuse(
            self.field,
            "outside_table",
            Text(_("The table has no {code} at this size."), code=LeftToRight(self.code)),
        )


def zone(sheet: Worksheet, size: Symbol, code: str, field: str) -> Zone:
    """A capital letter is a hole's. `field` is the input to blame."""
    if size > LARGEST:
        sheet.refuse(size.field, "outside_table", _("The tables end at `500 mm`."))
    found = _Member(sheet, size, code, field).zone()
    if size + found.lower <= 0:
        sheet.refuse(field, "impossible", _("This class is too coarse for so small a size."))
    return found
