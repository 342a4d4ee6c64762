"""Answers that cannot be a slip in real working. Whatever follows from them shows no method."""

import math
from collections import defaultdict
from collections.abc import Mapping

from calculators.engine import kinds
from calculators.engine.expressions import Symbol
from calculators.engine.slips import TOLERANCE, is_diameter
from calculators.engine.typed import Reading

_UNSIGNED = (kinds.AREA, kinds.LENGTH_CUBED, kinds.SECOND_MOMENT, kinds.COUNT, kinds.FRACTION)
_FURTHEST = 6  # powers of ten. Beyond them, only a mistaken prefix is still a slip
_FILLER = 3  # answers with one number


def degenerate(answers: Mapping[str, object], results: Mapping[str, object]) -> set[str]:
    """Zero, a negative size, a number out of all proportion, or one number put in boxes of several kinds."""
    found = set()
    by_number: dict[float, dict[str, str]] = defaultdict(dict)
    for name, typed in answers.items():
        if isinstance(typed, Reading) and isinstance(right := results[name], Symbol):
            by_number[typed.number][name] = right.kind.name
            if is_negative_size(typed, right) or _is_out_of_proportion(typed.value, right.value):
                found.add(name)
    for boxes in by_number.values():
        if len(boxes) >= _FILLER and len(set(boxes.values())) > 1:
            found.update(boxes)
    return found


def is_negative_size(typed: object, right: object) -> bool:
    if not isinstance(typed, Reading) or not isinstance(right, Symbol):
        return False
    return typed.value < 0 < right.value and (right.kind in _UNSIGNED or is_diameter(right))


def _is_out_of_proportion(typed: float, right: float) -> bool:
    if not typed or not right:
        return bool(right)
    powers = math.log10(abs(typed)) - math.log10(abs(right))
    return abs(powers) > _FURTHEST and abs(10 ** (powers - round(powers)) - 1) > TOLERANCE
