"""The ways in which pasted columns can fill a table's columns."""

from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Unreadable
from calculators.engine.fields import Number, Rows
from calculators.engine.text import Text
from calculators.web.pasting.cells import Column, are_names, are_serial, is_value, suits, unit_for
from calculators.web.pasting.headings import Heading, read_heading
from calculators.web.pasting.layout import Layout

_MOST_TRIED = 2000


class Match(NamedTuple):
    columns: tuple[Column | None, ...]  # for each pasted column. None leaves it out
    is_sure: bool


def column_symbols(table: Rows) -> list[str]:
    return [
        (column.symbol.replace("_", "") if isinstance(column, Number) else "") or column.name
        for column in table.columns
    ]


class Matcher:
    """If it is `lenient`, a column of numbers may hold a few faulty cells, which their fields will mark."""

    def __init__(self, layout: Layout, table: Rows, first: int, *, lenient: bool) -> None:
        self.layout, self.table, self.lenient = layout, table, lenient
        self.cells = layout.columns
        self.in_order = table.columns[first:]

    def matches(self) -> list[Match]:
        """Raises Unreadable if there is none."""
        return list(self._by_headings() if self.layout.headings else self._by_order())

    def _misfit(self, cells: list[str], column: Column) -> str | None:
        if self.lenient and isinstance(column, Number) and any(map(is_value, cells)):
            return None
        return next((cell for cell in cells if not suits(cell, column)), None)

    def _fault_in_order(self, cells: list[list[str]]) -> Unreadable | None:
        if len(cells) > len(self.in_order):
            message = _("These rows have more values than there are columns to fill: {columns}.")
            symbols = column_symbols(self.table)[-len(self.in_order) :]
            return Unreadable("too_many_cells", Text(message, columns=symbols))
        return next(filter(None, map(self._fault_in, cells, self.in_order)), None)

    def _fault_in(self, cells: list[str], column: Column) -> Unreadable | None:
        if (cell := self._misfit(cells, column)) is None:
            return None
        message = _("“{text}” cannot stand in the column “{column}”.")
        return Unreadable("wrong_cell", Text(message, text=cell, column=column.label))

    def _by_order(self) -> Iterator[Match]:
        first, *others = self.cells
        fault = self._fault_in_order(self.cells)
        if not fault:
            yield Match(self.in_order[: len(self.cells)], True)
        only_names_rows = are_serial(first) or (fault and (are_names(first) or not any(first)))
        if others and only_names_rows and not self._fault_in_order(others):
            is_spare = len(others) == len(self.in_order) and any(first)
            yield Match((None, *self.in_order[: len(others)]), is_spare)
        elif fault:
            raise fault

    def _by_headings(self) -> Iterator[Match]:
        texts = self.layout.headings
        headings = [read_heading(text, self.table) for text in texts]
        options = list(map(self._options, texts, headings, self.cells))
        naming = [not text or heading.names_rows for text, heading in zip(texts, headings, strict=True)]
        is_spare = [
            not any(cells) or (names and (are_serial(cells) or are_names(cells)))
            for names, cells in zip(naming, self.cells, strict=True)
        ]
        order = iter(self.in_order)
        usual = tuple(None if spare else next(order, None) for spare in is_spare)
        is_usual = all(column in each for column, each in zip(usual, options, strict=True))
        found = [usual] if is_usual else []
        # A heading that is a unit alone says nothing against the table's own order.
        are_known = all(
            spare
            or (heading.is_known and not heading.names_rows)
            or (is_usual and heading.unit == text.strip("()[]"))
            for spare, heading, text in zip(is_spare, headings, texts, strict=True)
        )
        # `x F` is x and the first force, as it would be with no headings.
        if is_usual and are_known and not any(None in each and len(each) > 1 for each in options):
            yield Match(usual, True)
            return
        for columns in islice(product(*options), _MOST_TRIED):
            named = list(filter(None, columns))
            found += [columns] if named and len(set(named)) == len(named) else []
        if not found:
            raise self._unknown(next((text for text in texts if texts.count(text) > 1), texts[-1]))
        yield from (Match(columns, are_known) for columns in sorted(found, key=lambda each: each.count(None)))

    def _options(self, text: str, heading: Heading, cells: list[str]) -> list[Column | None]:
        """The columns that a heading may stand for, given what is under it."""
        counts_rows = are_serial(cells) and cells is self.cells[0] and not heading.unit
        if (heading.names_rows or not text) and (are_serial(cells) or are_names(cells)):
            return [
                None,
                *(each for each in self.table.columns if are_names(cells) and not self._misfit(cells, each)),
            ]
        if not any(cells) and not heading.is_known:
            return [None]
        named = [each for each in self.table.columns if heading.names_rows or each.name in heading.columns]
        named = [each for each in named if unit_for(heading.unit, each) is not None]
        fitting: list[Column | None] = [each for each in named if self._misfit(cells, each) is None]
        if heading.is_baffling or (not named and (heading.is_known or not heading.columns)):
            raise self._unknown(text)
        if heading.is_known and not heading.names_rows:
            # `Load` may head the loads, or their numbers.
            if len(named) > 1 and (counts_rows or are_names(cells)):
                return [*fitting, None]
            if not fitting:
                raise self._fault_in(cells, named[0]) or self._unknown(text)
            return fitting
        return [*fitting, None]

    def _unknown(self, heading: str) -> Unreadable:
        message = _("The heading “{heading}” is not a column of this table. Use {columns}.")
        return Unreadable(
            "unknown_column", Text(message, heading=heading, columns=column_symbols(self.table))
        )
