"""What a calculator takes and gives, for programs and for the docs. Results are gathered by solving."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from calculators.engine.calculator import Calculator
from calculators.engine.errors import Refusal
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Choice, Flag, Lines
from calculators.engine.service import solve
from calculators.engine.solution import Check, Decision, Solution, Step
from calculators.engine.text import Words


class Result(NamedTuple):
    name: str  # K stands for the number of a row, a shaft or a point
    title: Words  # empty for one that only repeats a value
    value: Symbol | bool | str  # a specimen
    options: Mapping[str, Words]
    units: set[str]  # it is reported in one, unless its formula depends on the problem


def family(name: str) -> str:
    return re.sub(r"(?<=_)\d+(?=_|$)", "K", name)


@cache
def results_of(calculator: Calculator) -> list[Result]:
    """A worksheet's are the student's own."""
    if any(isinstance(field, Lines) for field in calculator.fields):
        return []
    results: dict[str, Result] = {}
    labels = {field.name: field.label for field in calculator.fields}
    for solution in specimens(calculator):
        entries = {each.name: each for each in solution.entries if isinstance(each, Step | Decision | Check)}
        for name, value in solution.results.items():
            known, entry = results.get(family(name)), entries.get(name)
            units = known.units if known else set()
            units.add(value.kind.reported if isinstance(value, Symbol) else "")
            if not (known and known.title):
                title = entry.title if entry else labels.get(name, "")
                options = entry.options if isinstance(entry, Decision) else {}
                results[family(name)] = Result(family(name), title, value, options, units)
    return list(results.values())


def specimens(calculator: Calculator) -> Iterator[Solution]:
    """Solutions that between them have every step."""
    for inputs in _variations(calculator):
        with suppress(Refusal):
            yield solve(calculator, inputs)


def _variations(calculator: Calculator) -> Iterator[Mapping[str, object]]:
    """The examples, the variations that are declared, and each example under every other choice."""
    yield from (example.inputs for example in calculator.examples)
    for example in calculator.examples:
        yield from ({**example.inputs, **changes} for changes in calculator.variations)
    for example in calculator.examples:
        for field in calculator.fields:
            options = (
                field.options if isinstance(field, Choice) else (True,) if isinstance(field, Flag) else ()
            )
            yield from ({**example.inputs, field.name: option} for option in options if len(options) < 10)
