"""Every table that a pasted text may mean."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from hashlib import sha256
from itertools import islice
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine import limits
from calculators.engine.errors import Unreadable
from calculators.engine.fields import Choice, Rows
from calculators.engine.text import Text
from calculators.web.pasting.cells import (
    Column,
    decimal_marks,
    option_key,
    signed,
    unit_for,
    with_decimal_mark,
)
from calculators.web.pasting.grids import Doubt, Grid, grids, without_rules
from calculators.web.pasting.headings import read_heading, units_in
from calculators.web.pasting.layout import Layout, layouts
from calculators.web.pasting.matching import Match, Matcher
from calculators.web.unit_menus import is_bare, joined

MOST_OFFERED = 6
_SPARE_LINES, _SPARE_COLUMNS = 10, 4


class Cell(NamedTuple):
    """Where a paste starts."""

    row: int
    column: int


class PastedColumn(NamedTuple):
    heading: str
    column: Column | None  # None if it is left out
    unit: str  # of its bare numbers
    is_from_menu: bool


@dataclass(frozen=True)
class Reading:
    rows: list[dict[str, str]]
    columns: list[PastedColumn]
    skipped: list[str]
    doubt: Doubt

    @property
    def key(self) -> str:
        """It names the outcome, so a button cannot choose another if the text has changed since."""
        return sha256(ascii([sorted(row.items()) for row in self.rows]).encode()).hexdigest()[:12]


def read_paste(
    text: str, table: Rows, start: Cell | None = None, menus: Mapping[str, str] | None = None
) -> list[Reading]:
    """The likeliest first. `menus` has each column's unit for bare numbers. Raises Unreadable if none."""
    room = table.most - (start.row if start else 0)
    lines = text.rstrip().splitlines()
    # A drawn table has a rule under every row.
    if len(lines) > 2 * table.most + _SPARE_LINES or any(
        len(each) > 10 * limits.VALUE_LENGTH for each in lines
    ):
        raise _too_many_rows(table)
    text, rules = without_rules("\n".join(lines))
    paste = _Paste(table, start, menus or {})
    cuts = list(grids(text))
    found = paste.readings(cuts, lenient=False) or paste.readings(cuts, lenient=True)
    if not found:
        raise paste.fault
    if not (fitting := [each for each in found if len(each.rows) <= room]):
        raise _too_many_rows(table)
    return [replace(each, skipped=each.skipped + rules[:1]) for each in _contenders(fitting, paste)]


def is_settled(readings: Sequence[Reading]) -> bool:
    return len(readings) == 1 and readings[0].doubt is Doubt.NONE


def question(readings: Sequence[Reading]) -> Unreadable:
    return Unreadable(
        "ambiguous_paste",
        _("This text can be read in more than one way. Choose the right one, or add headings.")
        if len(readings) > 1
        else _("We are not sure of this text. Take the reading below if it is right, or add headings."),
    )


def _too_many_rows(table: Rows) -> Unreadable:
    return Unreadable("too_many_rows", Text(_("The most rows allowed here is {limit}."), limit=table.most))


def _contenders(found: list[Reading], paste: "_Paste") -> list[Reading]:
    if paste.start is None:  # it is to be the whole table
        found = [each for each in found if paste.is_whole(each)] or [_doubted(each) for each in found]
    if any(each.doubt is Doubt.NONE for each in found):
        found = [each for each in found if each.doubt is not Doubt.LAST_RESORT]
    distinct: dict[str, Reading] = {}
    for each in sorted(found, key=lambda each: each.doubt):
        distinct.setdefault(each.key, each)
    return list(distinct.values())[:MOST_OFFERED]


def _doubted(reading: Reading) -> Reading:
    return replace(reading, doubt=max(reading.doubt, Doubt.RIVAL))


class _Paste:
    def __init__(self, table: Rows, start: Cell | None, menus: Mapping[str, str]) -> None:
        self.table, self.start, self.menus = table, start, menus
        self.faults: list[tuple[int, Unreadable]] = []

    @property
    def fault(self) -> Unreadable:
        """That of the grid whose rows were cut the finest, which is the one most like a table."""
        message = _("These lines cannot be parted into columns. Put `;` between the values.")
        return max(self.faults, key=lambda each: each[0], default=(0, Unreadable("no_columns", message)))[1]

    def is_whole(self, reading: Reading) -> bool:
        needed = {each.name for each in self.table.columns if each.default is None and not each.optional}
        return needed <= reading.rows[0].keys()

    def readings(self, cuts: list[Grid], *, lenient: bool) -> list[Reading]:
        found: list[Reading] = []
        for grid in cuts:
            if lenient and not grid.is_delimited:
                continue
            try:
                arranged = list(layouts(grid, self.table))
            except Unreadable as fault:
                self.faults.append((0, fault))
                continue
            for layout in arranged:
                try:
                    found += self._of_layout(layout, lenient)
                except Unreadable as fault:
                    self.faults.append((len(layout.rows[0]), fault))
        return found

    def _of_layout(self, layout: Layout, lenient: bool) -> Iterator[Reading]:
        if len(layout.rows[0]) > len(self.table.columns) + _SPARE_COLUMNS:
            layout = replace(layout, headings=[])  # which is refused as too wide
        rows = [list(map(signed, row)) for row in layout.rows]
        doubt = max(layout.doubt, Doubt.RIVAL) if rows != layout.rows else layout.doubt
        for mark in decimal_marks([cell for row in rows for cell in row]):
            plain = [[with_decimal_mark(cell, mark) for cell in row] for row in rows]
            each = replace(layout, rows=plain, doubt=doubt)
            matcher = Matcher(each, self.table, self.start.column if self.start else 0, lenient=lenient)
            for match in islice(matcher.matches(), 2 * MOST_OFFERED):
                for columns in self._with_units(each, match):
                    yield from self._filled(each, columns, match)

    def _with_units(self, layout: Layout, match: Match) -> Iterator[list[PastedColumn]]:
        """A column with no unit takes its menu's, or perhaps one that stands elsewhere in the text."""
        texts = layout.headings or [""] * len(match.columns)
        own = [read_heading(text, self.table).unit for text in texts]
        mentioned = [unit for line in layout.skipped for unit in units_in(line)]
        mentioned += [unit for unit, column in zip(own, match.columns, strict=True) if column]
        for others in (mentioned, []):
            columns = []
            for text, column, unit, cells in zip(texts, match.columns, own, layout.columns, strict=True):
                stated = next(filter(None, (unit_for(each, column) for each in (unit, *others))), "")
                menu = self.menus.get(column.name, "") if column else ""
                used = (stated or menu) if any(map(is_bare, cells)) else ""
                columns.append(PastedColumn(text or cells[0] * (not column), column, used, not stated))
            yield columns

    def _filled(self, layout: Layout, columns: list[PastedColumn], match: Match) -> Iterator[Reading]:
        def text(cell: str, pasted: PastedColumn) -> str:
            if isinstance(pasted.column, Choice):
                return option_key(cell, pasted.column) or ""
            return joined(cell, pasted.unit)

        rows = [
            {
                each.column.name: text(cell, each)
                for cell, each in zip(row, columns, strict=True)
                if each.column
            }
            for row in layout.rows
        ]
        filled = [row for row, cells in zip(rows, layout.rows, strict=True) if any(cells)]
        reading = Reading(filled, columns, layout.skipped, layout.doubt)
        reading = reading if match.is_sure else _doubted(reading)
        # Beside other columns, an empty line may be a row's empty cell.
        if self.start and len(self.table.columns) > 1 and (len(columns) == 1 or not self.is_whole(reading)):
            yield replace(reading, rows=rows)
        yield reading
