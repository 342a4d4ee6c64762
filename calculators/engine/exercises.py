"""Practice problems with fresh numbers. A seed gives the same problem in every release."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar, cast

from calculators.engine.fields import Choice, Field, Rows
from calculators.engine.questions.question import OWN_PREFIX
from calculators.engine.solution import Given
from calculators.engine.text import LeftToRight, Message, Text
from calculators.engine.typed import Reading
from calculators.engine.units import System

Option = TypeVar("Option")


@dataclass(frozen=True)
class Dice:
    """Each choice hangs on the seed and its own name alone: not on Python's generator, nor on the others."""

    seed: str

    def __call__(self, name: str, options: Sequence[Option]) -> Option:
        digest = hashlib.sha256(f"{self.seed}/{name}".encode()).digest()
        return options[int.from_bytes(digest[:8]) % len(options)]

    def amount(self, name: str, options: Sequence[float], unit: str) -> dict[str, str]:
        """One input, ready to be merged into the others."""
        return {name: f"{self(name, options):g} {unit}".strip()}


@dataclass(frozen=True)
class Exercise:
    """`statement` names inputs in braces, and a table's cells as `{loads_1_x}`. A worksheet's are its data.

    Once it is released, `draw` must not change: links to its problems have been handed out.
    """

    statement: Message
    draw: Callable[[Dice], Mapping[str, object]]
    system: System = System.SI
    asks: str = ""  # the results that the statement asks for, as shell patterns, if not the boxed answers

    def worded(self, givens: Sequence[Given]) -> Text:
        values: dict[str, object] = {}
        for given in givens:
            if isinstance(given.field, Rows):
                for number, row in enumerate(cast(list[dict[str, object]], given.value), 1):
                    cells = (column for column in given.field.columns if column.name in row)
                    values |= {
                        f"{given.field.name}_{number}_{each.name}": _worded(each, row[each.name])
                        for each in cells
                    }
            else:
                values[given.field.name.removeprefix(OWN_PREFIX)] = _worded(given.field, given.value)
        return Text(self.statement, **values)


def _worded(field: Field, value: object) -> object:
    if isinstance(field, Choice):
        return field.options[cast(str, value)]
    if isinstance(value, list):
        return LeftToRight(", ".join(str(item.shown) for item in value))
    return value.shown if isinstance(value, Reading) else value
