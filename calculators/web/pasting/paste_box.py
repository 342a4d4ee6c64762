"""A table's paste box as the page shows it: how a paste was read, or the readings to choose from."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.fields import Choice, Number, Rows
from calculators.engine.text import LeftToRight, Lettered, Text, Words
from calculators.web.pasting.cells import Column
from calculators.web.pasting.readings import Cell, PastedColumn, Reading
from calculators.web.unit_menus import parted

_ROWS_SHOWN = 3


class Offer(NamedTuple):
    key: str
    columns: list[Column]
    rows: list[list[Words]]
    remarks: list[Words]


@dataclass
class PasteBox:
    table: Rows
    row: str = ""  # where the paste is to start, as typed
    column: str = ""
    offered: Sequence[Reading] = ()
    taken: Reading | None = None
    start: Cell | None = None  # where `taken` was put. With none it replaced the table
    undo: str = ""

    @property
    def account(self) -> list[Words]:
        """How the paste was read."""
        if self.taken is None:
            return []
        count = len(self.taken.rows)
        rows = Text(_("Rows read: {count}. They replaced the table."), count=count)
        if self.start:
            message = _("Rows read: {count}, from row {row} on. The other cells were kept.")
            rows = Text(message, count=count, row=self.start.row + 1)
        used = [_as_read(number, each) for number, each in enumerate(self.taken.columns, 1) if each.column]
        return [rows, *used, *_left_out(self.taken)]

    @property
    def offers(self) -> list[Offer]:
        # The rows in which the readings differ are the ones to show.
        shortest = min((len(each.rows) for each in self.offered), default=0)
        differing = [
            at for at in range(shortest) if any(e.rows[at] != self.offered[0].rows[at] for e in self.offered)
        ]
        first = max(differing[0] - _ROWS_SHOWN + 1, 0) if differing else 0
        return [self._offer(reading, first) for reading in self.offered]

    def _offer(self, reading: Reading, first: int) -> Offer:
        columns = [each for each in self.table.columns if each.name in reading.rows[0]]
        shown = reading.rows[first : first + _ROWS_SHOWN]
        count = Text(_("Rows in all: {count}."), count=len(reading.rows))
        remarks = [count] if len(shown) < len(reading.rows) else []
        rows = [[_shown(row[each.name], each) for each in columns] for row in shown]
        return Offer(reading.key, columns, rows, [*remarks, *_left_out(reading)])


def _shown(cell: str, column: Column) -> Words:
    if isinstance(column, Choice):
        return column.options.get(cell, "")
    number, unit = parted(cell, column.kind)
    return Text("{cell}", cell=LeftToRight(f"{number} {column.kind.unit(unit).label}" if unit else cell))


def _as_read(number: int, pasted: PastedColumn) -> Words:
    column = pasted.column
    assert column
    source = (
        Text(_("The heading “{text}”"), text=pasted.heading)
        if pasted.heading
        else Text(_("Column {number}"), number=number)
    )
    name, unit = Text("{label}", label=column.label), pasted.unit
    if isinstance(column, Number):
        name = (
            Text("{label} {symbol}", label=column.label, symbol=Lettered(column.symbol))
            if column.symbol
            else name
        )
        unit = column.kind.unit(unit).label if unit in column.kind.menu else unit
    message = _("{source}: {column}, in {unit}.") if unit else _("{source}: {column}.")
    if unit and pasted.is_from_menu:
        message = _("{source}: {column}, in {unit}, the unit of the table's menu.")
    return Text(message, source=source, column=name, unit=LeftToRight(unit))


def _left_out(reading: Reading) -> list[Words]:
    columns = (each.heading for each in reading.columns if not each.column and each.heading)
    return [
        *(Text(_("Left out: the column that starts with “{text}”."), text=text) for text in columns),
        *(Text(_("Left out: the line “{text}”."), text=text) for text in reading.skipped),
    ]
