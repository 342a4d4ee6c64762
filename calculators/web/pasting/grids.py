"""The ways in which a pasted text can be cut into lines of cells."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import IntEnum

from calculators.engine.text import printable
from calculators.web.pasting.cells import is_unit, is_value

Cells = list[list[str]]

_RULE = re.compile(r"\s*```\w*\s*|(?=.*[-=_~─━═—–]{2})[-=_~+|:\s─-╿—–]+|\|(?: *:?-:? *\|)+|sep=.")
_BULLET = re.compile(r"^ *(?:[•◦▪●·]\s*|\* )", re.MULTILINE)
_DASHED = re.compile(r"^ *- ", re.MULTILINE)
_EMPHASIS = re.compile(r"(\*{1,2}|_{1,2}|`|\$)(.+)\1")
_SPACED_CELL = re.compile(r"\S+(?: \S+)*")
_THIN_THOUSANDS = re.compile(r"(?<=\d)[\u2009\u202f](?=\d{3}(?!\d))")
_SAME_MARKS = str.maketrans({"؛": ";", "،": ",", "\0": ""} | dict.fromkeys("│┃║¦", "|"))


class Doubt(IntEnum):
    NONE = 0
    RIVAL = 1  # it is never taken unasked, and neither is any other while it stands
    LAST_RESORT = 2  # it is offered only where nothing is sure


@dataclass(frozen=True)
class Grid:
    lines: Cells
    is_delimited: bool = False  # by a mark that no number holds, so an empty cell is surely one
    doubt: Doubt = Doubt.NONE


def without_rules(text: str) -> tuple[str, list[str]]:
    """The text with one spelling of each mark, and the lines that were only drawn."""
    visible = "".join(char for char in text if unicodedata.category(char) not in ("Cf", "Cs"))
    visible = _THIN_THOUSANDS.sub("", visible)
    lines = re.sub(r"[^\S\t\r\n\v\u2028]", " ", visible).translate(_SAME_MARKS).splitlines()
    kept = "\n".join(line for line in lines if not _RULE.fullmatch(line))
    return _BULLET.sub("", kept), [printable(line) for line in lines if _RULE.fullmatch(line)]


def grids(text: str) -> Iterator[Grid]:
    yield from _grids(text)
    if len(_DASHED.findall(text)) == len(_with_digits(text)):  # a list, or minus signs
        yield from (replace(grid, doubt=Doubt.RIVAL) for grid in _grids(_DASHED.sub("", text)))


def _with_digits(text: str) -> list[str]:
    return [line for line in text.split("\n") if re.search(r"\d", line)]


def _grids(text: str) -> Iterator[Grid]:
    rows = _with_digits(text)

    def parts_most(mark: str) -> bool:
        return 2 * sum(mark in row for row in rows) >= max(len(rows), 1)

    if parts_most("|"):
        yield from _delimited(_unframed(text), "|")
    elif "\t" in text:
        yield from _delimited(text, "\t")
        if "\t\t" in text and len({row.count("\t") for row in rows}) > 1:  # tabs that only line it up
            yield from _delimited(re.sub("\t+", "\t", text), "\t", Doubt.RIVAL)
    elif parts_most(";") and re.search(r"; *\S", text):
        yield from _delimited(text, ";")
    else:
        yield from _undelimited(re.sub(r"; *$", "", text, flags=re.MULTILINE))


def _unframed(text: str) -> str:
    if all(line.lstrip().startswith("|") for line in text.split("\n") if "|" in line):
        return re.sub(r"^ *\||\|[ \t]*$", "", text, flags=re.MULTILINE)
    return text


def _delimited(text: str, mark: str, doubt: Doubt = Doubt.NONE) -> Iterator[Grid]:
    if lines := _by_mark(text, mark):
        yield Grid(_cleaned(lines), True, doubt)


def _by_mark(text: str, mark: str) -> Cells:
    with suppress(csv.Error):
        return list(csv.reader(text.splitlines(True), delimiter=mark, skipinitialspace=True, strict=True))
    return []


def _undelimited(text: str) -> Iterator[Grid]:
    """Commas and spaces part cells, but stand inside numbers too."""
    lines = text.split("\n")
    by_commas = _by_mark(text, ",")
    by_gaps = [_SPACED_CELL.findall(line) for line in lines]
    cuts = [
        (by_commas, Doubt.NONE),
        ([re.split(r"(?<!\d),|,(?!\d)", line) for line in lines], Doubt.NONE),
        (by_gaps, Doubt.NONE),
        (list(map(_by_spaces, lines)), Doubt.NONE),
        _aligned(lines),
        *((cut, Doubt.RIVAL) for cut in _with_decimal_commas(by_commas)),
    ]
    if not re.search(r"(?<![.,٫\d])\d{4}", text):  # who groups thousands does so everywhere
        cuts.append((list(map(_by_spaces, _ungrouped(text, " ").split("\n"))), Doubt.RIVAL))
        cuts.append((_by_mark(_ungrouped(text, ","), ","), Doubt.RIVAL))
    for cut, doubt in cuts:
        # Two numbers with a wide gap would pass for one, and so would 600 300.
        if cut and not any(re.search(r"\d {2,}\d", cell) for line in cut for cell in line):
            is_unlikely = any(re.match(r"\d{3} [1-9]\d\d\b", line[0]) for line in cut if len(line) == 1)
            yield Grid(_cleaned(cut), doubt=Doubt.LAST_RESORT if is_unlikely else doubt)


def _ungrouped(text: str, mark: str) -> str:
    return re.sub(rf"(?<![\d.٫])(?<!\d[^{mark}\s])(?![0٠۰])(\d\d?){mark}(\d{{3}})(?!\d)", r"\1\2", text)


def _by_spaces(line: str) -> list[str]:
    cells: list[str] = []
    for word in re.sub(r"(كيلو|مي[غج]ا) ", r"\1", line).split():
        if cells and is_unit(word) and is_value(cells[-1]) and not cells[-1].endswith(","):
            cells[-1] += f" {word}"
        else:
            cells.append(word)
    return [cell.rstrip(",") for cell in cells]


def _aligned(lines: list[str]) -> tuple[Cells, Doubt]:
    """Each cell in the column that it stands in, where some are empty. It is sure if the edges line up."""
    found = [list(_SPACED_CELL.finditer(line)) for line in lines]
    columns: list[list[tuple[int, int]]] = []
    reached = -2
    for start, end in sorted(cell.span() for cells in found if len(cells) > 1 for cell in cells):
        if start >= reached + 2:
            columns.append([])
        columns[-1].append((start, end))
        reached = max(reached, end)
    placed = []
    for cells in found:
        by_column = {sum(spans[0][0] < cell.end() for spans in columns[1:]): cell[0] for cell in cells}
        if len(by_column) < len(cells):
            return [], Doubt.RIVAL
        is_title = len(cells) == 1 and not is_value(cells[0][0]) and not is_unit(cells[0][0])
        placed.append([cells[0][0]] if is_title else [by_column.get(at, "") for at in range(len(columns))])
    edges = ([set(side) for side in zip(*spans, strict=True)] for spans in columns)
    has_full_line = any(len(cells) == len(columns) for cells in found)
    is_exact = has_full_line and all(len(starts) == 1 or len(ends) == 1 for starts, ends in edges)
    return placed, Doubt.NONE if is_exact else Doubt.RIVAL


def _with_decimal_commas(lines: Cells) -> Iterator[Cells]:
    """600,1,5 may be 600 and 1.5."""
    rows = [line for line in lines if any(map(is_value, line))]
    if any("." in cell for row in rows for cell in row):
        return
    for at in range(1, min(map(len, rows), default=0)):
        if len(rows[0]) > 2 and all(
            re.fullmatch(r"\d?(?![0٠۰])\d", row[at]) and row[at - 1][-1:].isdecimal() for row in rows
        ):
            yield [
                [*line[: at - 1], f"{line[at - 1]}.{line[at]}", *line[at + 1 :]] if line in rows else line
                for line in lines
            ]


def _cleaned(lines: Cells) -> Cells:
    def cleaned(cell: str) -> str:
        text = printable(re.sub(r"<br ?/?>", " ", re.sub(r"(?<=\d)\s*\n\s*(?=\d)", "; ", cell)))
        text = found[2] if (found := _EMPHASIS.fullmatch(text)) else text
        return "" if text in ("-", "–", "—") else text

    return [list(map(cleaned, line)) for line in lines]
