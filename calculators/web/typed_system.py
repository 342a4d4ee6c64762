"""The system of units that a student is typing in, which the solution follows until they choose one."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache, lru_cache

from calculators.engine import limits
from calculators.engine.calculator import Calculator
from calculators.engine.errors import Unreadable
from calculators.engine.fields import Lines
from calculators.engine.language.dimensions import unit_text
from calculators.engine.language.faults import Fault
from calculators.engine.language.formulas import formula_text
from calculators.engine.language.leaves import TypedAmount
from calculators.engine.language.tokens import tokens
from calculators.engine.units import System
from calculators.web.draft import Draft
from calculators.web.leftovers import leftovers

_SI, _MM, _CM, _US = System
# What speaks for a system, the surest first. Horsepower and inches turn up in problems of every system,
# and a table's values are in the table's units.
_FORCE, _POWER, _EXAMPLE, _TABLE, _LENGTH = _RANKS = range(5)
_SIGNS = (
    (r"\b(?:k|M|da)?N\b|Pa\b", _FORCE, (_SI,)),
    (r"\b(?:kgf?|tf?)\b(?!.*\b[cm]m\b)(?!/m\b)", _FORCE, (_MM, _CM)),
    (r"\b(?:kgf?|tf?)\b.*\bmm\b", _FORCE, (_MM,)),
    (r"\b(?:kgf?|tf?)\b.*\bcm\b(?!\^3)", _FORCE, (_CM,)),
    (r"\b(?:lbf?|kip|[kM]?psi|ksi)\b", _FORCE, (_US,)),
    (r"\b[kM]?W\b", _POWER, (_SI,)),
    (r"metric_horsepower", _POWER, (_MM, _CM)),
    (r"UK_horsepower|\b(?:in|ft)\b", _POWER, (_US,)),
    (r"^mm\b", _LENGTH, (_SI, _MM)),
    (r"^cm\b", _LENGTH, (_CM,)),
)


def typed_system(draft: Draft) -> System:
    left, from_tables = leftovers(draft), _preset_values(draft.calculator)
    votes: Counter[tuple[int, System]] = Counter()
    if draft.example and (left.paths or not left.is_edited):
        if not left.is_edited:
            return draft.example.system
        votes[_EXAMPLE, draft.example.system] = 1
    for path, text in _texts(draft):
        if path not in left.paths:
            for rank, system in _signs_in(text):
                votes[max(rank, _TABLE) if (path, text) in from_tables else rank, system] += 1
    return max(System, key=lambda system: [votes[rank, system] for rank in _RANKS])


def _texts(draft: Draft) -> Iterator[tuple[str, str]]:
    lists = {"before", "after", *(each.name for each in draft.calculator.fields if isinstance(each, Lines))}
    for path, text in draft.texts():
        if path in lists:
            yield from (
                (f"{path}.{index}", line) for index, line in enumerate(text.split("\n")[: limits.LINES])
            )
        else:
            yield path, text


@cache
def _preset_values(calculator: Calculator) -> set[tuple[str, str]]:
    pickers = (picker for group in calculator.groups for picker in group.pickers)
    return {fill for picker in pickers for preset in picker.presets for fill in preset.fills.items()}


def _signs_in(text: str) -> list[tuple[int, System]]:
    return _signs(text) if len(text) <= limits.LINE_LENGTH else []


@lru_cache(maxsize=4096)  # every edit sends every box again
def _signs(text: str) -> list[tuple[int, System]]:
    try:
        found = tokens(formula_text(re.split("//|#", text)[0]), spaced_units=True)
    except (Unreadable, Fault):
        return []
    factors = (token.value.spelt.factors for token in found if isinstance(token.value, TypedAmount))
    return [
        (rank, system)
        for unit in map(unit_text, factors)
        for pattern, rank, systems in _SIGNS
        if re.search(pattern, unit)
        for system in systems
    ]
