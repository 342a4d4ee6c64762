"""The values that an edited example still holds. Unnoticed, they would enter the student's solution."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from calculators.engine import limits
from calculators.engine.calculator import Calculator, Example
from calculators.engine.errors import Unreadable
from calculators.engine.fields import Field, Flag, Lines, Rows
from calculators.engine.language.lines import Definition, read_line
from calculators.web.draft import Draft, Row


class Leftovers(NamedTuple):
    paths: tuple[str, ...] = ()  # of the boxes, cells and lines that hold the example's values
    is_edited: bool = False
    retyped: tuple[str, ...] = ()  # the student's own, though they are the example's too
    are_kept: bool = False

    @property
    def marked(self) -> tuple[str, ...]:
        """An example that is only being read has nothing to be told apart from."""
        return self.paths if self.is_edited and not self.are_kept else ()


def leftovers(draft: Draft) -> Leftovers:
    if draft.example is None:
        return Leftovers()
    original = _loaded(draft.calculator, draft.example)
    showing = list(filter(draft.shows, draft.calculator.fields))
    same = {each.name: list(_unchanged(each, draft, original)) for each in showing}
    changed = [each for each in showing if _stated(each, draft) != _stated(each, original)]
    # Clearing a choice would hide what the student has typed under it.
    relied_on = {each.when.choice for each in changed if each.when and _stated(each, draft)}
    paths = [path for name in same if name not in relied_on for path in same[name]]
    retyped = tuple(path for path in paths if path in draft.retyped)
    is_edited = bool(changed or retyped or draft.question.statement)
    left = tuple(path for path in paths if path not in retyped)
    return Leftovers(left, is_edited, retyped, draft.keeps_example)


def clear_leftovers(draft: Draft) -> None:
    if draft.example is None:
        return
    original = _loaded(draft.calculator, draft.example)
    # Those that a choice hides would come back with it, unmarked.
    hidden = (each for each in draft.calculator.fields if not draft.shows(each))
    for path in (
        *leftovers(draft).paths,
        *(path for each in hidden for path in _unchanged(each, draft, original)),
    ):
        name, *place = path.split(".")
        if len(place) == 2:
            del draft.tables[name][int(place[0])][place[1]]
        elif place:
            lines = draft.values[name].split("\n")
            lines[int(place[0])] = re.sub("=.*?(?= ?//|$)", "= ", lines[int(place[0])], count=1)
            draft.values[name] = "\n".join(lines)
        else:
            del draft.values[name]
    draft.tables = {name: [row for row in rows if any(row.values())] for name, rows in draft.tables.items()}
    draft.example, draft.menus = None, {}


def _loaded(calculator: Calculator, example: Example) -> Draft:
    draft = Draft(calculator)
    draft.load(example.inputs, example.system)
    return draft


def _unchanged(each: Field, draft: Draft, original: Draft) -> Iterator[str]:
    if isinstance(each, Rows):
        yield from _unchanged_cells(each, draft.tables.get(each.name, []), _rows(each, original))
    elif isinstance(each, Lines):
        known = _code(original.values.get(each.name, ""))
        lines = enumerate(_code(draft.values.get(each.name, ""))[: limits.LINES])
        yield from (f"{each.name}.{index}" for index, line in lines if line in known and _is_datum(line))
    elif _stated(each, draft) and _stated(each, draft) == _stated(each, original):
        yield each.name


def _unchanged_cells(table: Rows, rows: list[Row], originals: list[Row]) -> Iterator[str]:
    """Rows may have been added or removed, so each is paired with the example's row that it is most like."""
    pairs = [
        ([name for name, text in original.items() if row.get(name) == text], index, number)
        for index, row in enumerate(rows)
        for number, original in enumerate(originals)
    ]
    paired, taken = {}, set()
    for names, index, number in sorted(pairs, key=lambda pair: -len(pair[0])):
        if index not in paired and number not in taken:
            paired[index] = names
            taken.add(number)
    return (f"{table.name}.{index}.{name}" for index in sorted(paired) for name in paired[index])


def _stated(each: Field, draft: Draft) -> object:
    """What a field says beyond its default."""
    if isinstance(each, Rows):
        return _rows(each, draft)
    text = draft.values.get(each.name, "")
    return [*filter(None, _code(text))] if isinstance(each, Lines) else _beyond_default(each, text)


def _rows(table: Rows, draft: Draft) -> list[Row]:
    rows = (
        {each.name: row[each.name] for each in table.columns if _beyond_default(each, row.get(each.name, ""))}
        for row in draft.tables.get(table.name, [])
    )
    return list(filter(None, rows))


def _beyond_default(each: Field, text: str) -> str:
    default = "false" if isinstance(each, Flag) else str(each.default)
    return "" if text == default else text


def _code(lines: str) -> list[str]:
    """Without their words, which differ by language."""
    return [re.split("//|#", line)[0].strip() for line in lines.split("\n")]


def _is_datum(line: str) -> bool:
    with suppress(Unreadable):
        return isinstance(read := read_line(line), Definition) and read.datum is not None
    return False
