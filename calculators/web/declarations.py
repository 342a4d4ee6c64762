"""The calculators' declarations as JSON, in the active language."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from calculators.engine.calculator import Calculator
from calculators.engine.declarations import Result, results_of
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Choice, Counts, Designation, Field, Flag, Number, Rows
from calculators.engine.text import Words, plain_text
from calculators.engine.units import Kind
from calculators.topics.registry import topic_of

Json = dict[str, Any]


def declaration(calculator: Calculator) -> Json:
    return {
        "slug": calculator.slug,
        "topic": topic_of(calculator).label,
        "title": plain_text(calculator.title),
        "summary": plain_text(calculator.summary),
        "inputs": [_input(field) for field in calculator.fields],
        "results": [_result(result) for result in results_of(calculator)],
        "examples": [
            {
                "id": example.id,
                "title": plain_text(example.title),
                "statement": plain_text(example.statement),
                "inputs": example.inputs,
                "units": example.system.value,
            }
            for example in calculator.examples
        ],
    }


def _input(field: Field) -> Json:
    common = {
        "name": field.name,
        "label": plain_text(field.label),
        "hint": plain_text(field.hint),
        "required": field.default is None and not field.optional,
        "default": field.default,
        "when": {field.when.choice: field.when.values} if field.when else None,
    }
    match field:
        case Number():
            return common | {
                "type": "number",
                "symbol": field.symbol,
                **_quantity(field.kind),
                **_limits(field),
            }
        case Choice():
            return common | {"type": "choice", "options": _options(field.options)}
        case Designation():
            return common | {"type": "designation", "such_as": field.specimens}
        case Counts():
            return common | {"type": "counts", "most": field.most, **_limits(field.item)}
        case Rows():
            return common | {"type": "rows", "most": field.most, "columns": list(map(_input, field.columns))}
    return common | {"type": "flag" if isinstance(field, Flag) else "lines"}


def _limits(field: Number) -> Json:
    size = field.kind.unit(field.kind.reported).size
    limits = asdict(field.allowed).items()
    return {"range": {name: float(f"{limit / size:.12g}") for name, limit in limits if limit is not None}}


def _quantity(kind: Kind) -> Json:
    return {"kind": kind.name, "unit": kind.reported, "units": kind.menu}


def _options(options: Mapping[str, Words]) -> Json:
    return {key: plain_text(label) for key, label in options.items()}


def _result(result: Result) -> Json:
    common, value = {"name": result.name, "title": plain_text(result.title)}, result.value
    if isinstance(value, Symbol):
        return common | {
            "type": "number",
            "symbol": value.notation,
            "kind": value.kind.name,
            "unit": value.kind.reported if len(result.units) == 1 else None,
        }
    if isinstance(value, bool):
        return common | {"type": "check"}
    return common | {"type": "word", "options": _options(result.options)}
