"""An example's wording and remarks are shown only while the inputs are still the example's."""

import re
from collections.abc import Mapping
from functools import cache

from calculators.engine.calculator import Calculator, Example
from calculators.engine.fields import read_fields
from calculators.engine.questions.question import Question
from calculators.engine.typed import Reading


def matching_example(
    calculator: Calculator, inputs: Mapping[str, object], question: Question | None = None
) -> Example | None:
    if question and question != Question():
        return None
    values, errors = read_fields(calculator.fields, inputs)
    return None if errors else example_with(calculator, values)


def example_with(calculator: Calculator, values: Mapping[str, object]) -> Example | None:
    """For inputs that have been read already."""
    meaning = _meaning(values)
    return next((example for example, known in _meanings(calculator) if known == meaning), None)


@cache
def _meanings(calculator: Calculator) -> list[tuple[Example, object]]:
    return [
        (example, _meaning(read_fields(calculator.fields, example.inputs)[0]))
        for example in calculator.examples
    ]


def _meaning(value: object) -> object:
    """The values without the units they were typed in."""
    if isinstance(value, Reading):
        return "?" if value.sought else f"{value.value:.10g}"
    if isinstance(value, str):  # a line's words differ by language
        return re.split("//|#", value)[0].strip()
    if isinstance(value, dict):
        return {name: _meaning(item) for name, item in value.items()}
    return [_meaning(item) for item in value] if isinstance(value, list) else value
