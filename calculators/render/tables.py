"""A solution's tables, ready for a template."""

from dataclasses import dataclass

from django.utils.safestring import SafeString

from calculators.engine import effort
from calculators.engine.display import number_text, show
from calculators.engine.expressions import Symbol
from calculators.engine.solution import Cell, Table
from calculators.engine.units import System
from calculators.render.prose import symbol_html, value_html, words_html


@dataclass(frozen=True)
class TableView:
    title: SafeString
    why: SafeString
    headings: list[tuple[SafeString, SafeString]]  # the words, then the symbol and unit
    rows: list[tuple[bool, list[SafeString]]]  # whether it is marked, then its cells
    kind: str = "table"

    @property
    def columns(self) -> list[tuple[tuple[SafeString, SafeString], list[SafeString]]]:
        return [
            (heading, [cells[index] for _marked, cells in self.rows])
            for index, heading in enumerate(self.headings)
        ]


def table_view(table: Table, system: System) -> TableView:
    # A column of one kind of quantity states its unit once, in its heading.
    units = []
    for index in range(len(table.columns)):
        kinds = {cell.kind for row in table.rows if isinstance(cell := row[index], Symbol)}
        units.append(kinds.pop().display_unit(system).label if len(kinds) == 1 else "")
    headings = [
        (
            words_html(column.title, system),
            _notation(column.notation, unit),
        )
        for column, unit in zip(table.columns, units, strict=True)
    ]
    rows = [
        (
            index == table.marked,
            [_cell(cell, bool(unit), system) for cell, unit in zip(row, units, strict=True)],
        )
        for index, row in enumerate(table.rows)
    ]
    return TableView(words_html(table.title, system), words_html(table.why, system), headings, rows)


def _notation(notation: str, unit: str) -> SafeString:
    in_brackets = value_html(f"({unit})") if unit else ""
    return SafeString(f'<span dir="ltr">{symbol_html(notation)} {in_brackets}</span>')


@effort.writes
def _cell(cell: Cell, unit_in_heading: bool, system: System) -> SafeString:
    if isinstance(cell, Symbol):
        shown = show(cell.value, cell.kind, system)
        return value_html(number_text(shown.number) if unit_in_heading else shown)
    return SafeString("–") if cell is None else words_html(cell, system)
