"""A project as plain data: what is solved, printed, copied and exported."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count, product
from string import ascii_uppercase
from typing import Any

from calculators.engine import effort, limits
from calculators.engine.errors import Refusal, Unreadable
from calculators.engine.fields import Field, Lines, Number
from calculators.engine.language.formulas import Formula, has_operator
from calculators.engine.language.lines import Line, read_line
from calculators.engine.language.values import read_box
from calculators.engine.newer_spellings import is_spelt_by_rule
from calculators.engine.typed import Followed
from calculators.engine.typed_numbers import normalised, split_number
from calculators.engine.typed_units import unit_name
from calculators.engine.units import System
from calculators.topics.registry import calculators
from calculators.web.draft import Draft, is_link
from calculators.web.draft_question import DraftQuestion

# Of a stored problem and of an exported file. A new version must go on reading every older one.
FORMAT_VERSION = 2
# Of a file alone: it has the shape of version 2, with values that are spelt by rule, such as Ø20 mm.
NEWEST_FILE_VERSION = 3

MOST_CALCULATIONS = 100
NOTES_LENGTH = 5000
PROBLEM_BYTES = 50_000
FILE_BYTES = 8 * 2**20

# What version 1 could not read in a plain value: 1-1/2 in, 2.10^5, and a link to a name such as own.U.
_NEWER_SPELLING = re.compile(r"\d-\d+/\d|\d\.10 ?\^|@\w+\.\w+[.']")


@dataclass(frozen=True)
class Entry:
    """One calculation. Links name it by its key, which never changes."""

    key: str
    title: str
    notes: str
    problem: Mapping[str, Any]  # as the JSON interface takes it, with the inputs as they were typed
    marks: Mapping[str, float] = field(default_factory=dict)  # a lecturer's, by step

    def draft(self, follow: Callable[[str], Followed] | None = None) -> Draft:
        draft = Draft(calculators()[self.problem["calculator"]], follow=follow)
        draft.load(self.problem["inputs"], System(self.problem["units"]))
        draft.overrides = dict(self.problem["overrides"])
        draft.question = DraftQuestion.of(self.problem)
        return draft

    @property
    def format_version(self) -> int:
        """The oldest that holds it, so that an older Mihwar opens whatever it would read rightly."""
        draft = self.draft()
        if _has_spellings_by_rule(draft):
            return NEWEST_FILE_VERSION
        is_newer = (
            draft.question.stored()
            or not all(re.fullmatch("[a-z0-9_]+", name) for name in (*self.marks, *draft.overrides))
            or any(isinstance(each, Lines) or _is_formula(each, text) for _path, each, text in draft.cells())
            or any(_NEWER_SPELLING.search(normalised(text)) for _path, text in draft.texts())
            or _overrides_by_formula(draft)
        )
        return FORMAT_VERSION if is_newer else 1


@dataclass(frozen=True)
class Document:
    title: str
    notes: str
    entries: Sequence[Entry]


def stored_problem(draft: Draft) -> dict[str, Any]:
    def storable(raw: Any) -> Any:
        if isinstance(raw, list):
            return [storable(row) for row in raw]
        if isinstance(raw, dict):
            return {storable(name): storable(cell) for name, cell in raw.items() if cell != ""}
        # No database keeps a null character or half a surrogate pair.
        return raw.replace("\0", "").encode(errors="ignore").decode()

    # A number that was typed is kept even if it is the default, or the sheet would call it assumed.
    defaults = {each.name: each.default for each in draft.calculator.fields if not isinstance(each, Number)}
    inputs = {name: raw for name, raw in draft.inputs().items() if raw != defaults.get(name)}
    return {
        "calculator": draft.calculator.slug,
        "inputs": storable(inputs),
        "units": draft.system.value,
        "overrides": storable(draft.overrides),
        **storable(draft.question.stored()),
    }


def _has_spellings_by_rule(draft: Draft) -> bool:
    numbers = {path: each for path, each, _text in draft.cells() if isinstance(each, Number)}
    lines = ((path, line) for path, text in draft.texts() for line in text.split("\n")[: limits.LINES])
    return any(is_spelt_by_rule(line, numbers.get(path)) for path, line in lines)


def _is_formula(each: Field, text: str) -> bool:
    if not isinstance(each, Number) or not text or is_link(text):
        return False
    try:
        return isinstance(read_box(text, each.kind), Formula)
    except Unreadable:
        return False


def _overrides_by_formula(draft: Draft) -> bool:
    texts = [text for text in draft.overrides.values() if not _is_plain_value(text)]
    if not texts:
        return False
    try:  # only the solution knows whether a word is a name or a choice
        return any(step.chosen is not None for step in draft.problem().solve().steps)
    except (Refusal, effort.TooMuchWork):  # however heavy a project is, it can be exported
        return any(map(has_operator, texts))


def _is_plain_value(text: str) -> bool:
    try:
        unit = split_number(normalised(text))[1]
    except Unreadable:
        return False
    return not unit or unit_name(unit) is not None


def own_lines(draft: Draft) -> Iterator[tuple[str, Line]]:
    """Each of the student's lines that can be read, by its path."""
    lists = {path: text for path, each, text in draft.cells() if isinstance(each, Lines)}
    for name, text in (draft.question.lines | lists).items():
        for index, typed in enumerate(text.split("\n")[: limits.LINES]):
            with suppress(Unreadable):
                if line := read_line(typed):
                    yield f"{name}.{index}", line


def keys() -> Iterator[str]:
    """A, B, … Z, AA, AB, …"""
    return ("".join(letters) for length in count(1) for letters in product(ascii_uppercase, repeat=length))
