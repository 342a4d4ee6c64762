"""Which lines of a grid are headings, which are rows, and which are neither."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import zip_longest

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Unreadable
from calculators.engine.fields import Choice, Rows
from calculators.engine.text import Text
from calculators.engine.typed_units import folded
from calculators.web.pasting.cells import (
    are_names,
    are_serial,
    in_each_language,
    is_unit,
    is_value,
    option_key,
)
from calculators.web.pasting.grids import Cells, Doubt, Grid
from calculators.web.pasting.headings import parted_headings, read_heading

_TITLE = re.compile(r"(?:table|problem|question|exercise|example|(?:ال)?(?:جدول|مساله|سؤال|تمرين|مثال))\b")
_TOTAL = re.compile(r"(?:totals?|sum|σ|∑|(?:ال)?(?:مجموع|اجمالي|محصله))(?!\w)")


@dataclass(frozen=True)
class Layout:
    headings: list[str]  # one for each column, or none
    rows: Cells  # all of one length. An empty line among them is an empty row
    skipped: list[str]
    is_delimited: bool
    doubt: Doubt

    @property
    def columns(self) -> Cells:
        return [list(cells) for cells in zip(*filter(any, self.rows), strict=True)]


def layouts(grid: Grid, table: Rows) -> Iterator[Layout]:
    """Raises Unreadable if the grid is no table at all."""
    layout = _layout(grid, table)
    yield layout
    if layout.headings or len(layout.columns) < 2:
        return
    first, *others = layout.columns
    if len(table.columns) == len(first) == 1:
        yield replace(layout, rows=layout.columns, doubt=Doubt.RIVAL)
    elif are_names(first) and all(
        read_heading(cell, table).is_known for cell in first
    ):  # it lies on its side
        yield replace(layout, headings=first, rows=others, doubt=Doubt.RIVAL)


def _layout(grid: Grid, table: Rows) -> Layout:
    lines = grid.lines
    is_wide = any(len(line) > 1 for line in lines)
    at = [index for index, line in enumerate(lines) if _is_row(line, table, is_wide)]
    if not at:
        raise Unreadable("nothing_pasted", _("There are no rows of numbers in this text."))
    if stray := next((lines[i] for i in range(at[0], at[-1]) if any(lines[i]) and i not in at), None):
        message = _("The line “{text}” stands among the rows, but is not one. Remove it.")
        raise Unreadable("stray_line", Text(message, text=_written(stray)))
    start = max((index + 1 for index in range(at[0]) if any(lines[index])), default=0)
    rows, above = lines[start : at[-1] + 1], list(filter(any, lines[:start]))
    lengths = [len(lines[index]) for index in at]
    heading_lines = _take_headings(above, max(lengths), grid, table)
    skipped = [_written(line) for line in (*above, *lines[at[-1] + 1 :]) if any(line)]

    if grid.is_delimited:  # a chat drops the empty cells at a line's end, and at the text's start
        is_ragged = len(set(lengths)) > 1 and lengths[0] < min(lengths[1:]) and not heading_lines
    else:
        is_ragged = len({*lengths, *map(len, heading_lines)}) > 1
    width = max(index + 1 for line in (*rows, *heading_lines) for index, cell in enumerate(line) if cell)
    rows = [(row + [""] * width)[:width] for row in rows]
    first = [row[0] for row in rows if any(row)]
    if {len(line) for line in heading_lines} == {width - 1} and (are_serial(first) or are_names(first)):
        heading_lines, is_ragged = [["", *line] for line in heading_lines], True
    headings = [_written(cells) for cells in zip_longest(*heading_lines, [""] * width, fillvalue="")][:width]
    doubt = Doubt.LAST_RESORT if is_ragged else grid.doubt
    return Layout(headings if heading_lines else [], rows, skipped, grid.is_delimited, doubt)


def _written(cells: tuple[str, ...] | list[str]) -> str:
    return " ".join(filter(None, cells))


def _is_row(line: list[str], table: Rows, is_wide: bool) -> bool:
    text = folded(_written(line))
    if _TITLE.match(text) or _TOTAL.match(text):
        return False
    choices = [column for column in table.columns if isinstance(column, Choice)]
    if len(choices) == len(table.columns):
        return any(option_key(cell, column) for cell in line for column in choices)
    is_sentence = is_wide and not any(line[1:]) and len(re.findall(r"[^\W\d]{3,}", text)) > 2
    return any(map(is_value, line)) and not is_sentence


def _take_headings(above: Cells, width: int, grid: Grid, table: Rows) -> Cells:
    """The lines of names and of units, which are taken from the end of `above`."""
    taken: Cells = []
    while above and (line := _as_headings(above[-1], width, grid, table, below=taken)):
        taken.insert(0, line)
        above.pop()
    return taken


def _as_headings(line: list[str], width: int, grid: Grid, table: Rows, below: Cells) -> list[str] | None:
    """None for a title."""
    text = _written(line)
    if all(map(is_unit, filter(None, line))) or (grid.is_delimited and any(line[1:])):
        return line
    if _TITLE.match(folded(text)) or folded(text) in map(folded, in_each_language(table.label)):
        return None
    has_names_below = any(not is_unit(cell) for each in below for cell in each if cell)
    if width == 1:
        return [text] if not has_names_below or read_heading(text, table).is_known else None
    is_cut_alike = len(line) == width and any(line[1:])
    if is_cut_alike and all(read_heading(cell, table).is_known for cell in line if cell):
        return line
    if has_names_below:
        return None
    parted = parted_headings(text, table)
    known = sum(read_heading(cell, table).is_known for cell in parted)
    if is_cut_alike and not (known == len(parted) > 1):
        return line
    return parted if known > 1 or (known and len(parted) == width) else None
