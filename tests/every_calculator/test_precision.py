"""What is worked out is printed to four figures, and what was typed is printed whole."""

import re
from decimal import Decimal
from html import unescape

import pytest

from calculators.engine.expressions import symbols_in
from calculators.engine.fields import Number, Rows
from calculators.engine.service import solve
from calculators.engine.solution import typed_numbers
from calculators.engine.typed import read_quantity
from calculators.engine.units import System
from calculators.engine.working import as_number, work
from calculators.render.sheet import build_sheet
from tests.support.solving import EXAMPLES

pytestmark = pytest.mark.parametrize(("calculator", "example"), EXAMPLES)
NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?")


def figures(number):
    return Decimal(str(number)).normalize().as_tuple().digits


def numbers_in(*pieces):
    text = unescape(re.sub("<[^>]*>", " ", " ".join(pieces)))
    return {figures(number) for number in NUMBER.findall(text)}


def results_on(sheet):
    """All but the substitutions, which may need more figures, and the reasons, which quote constants."""
    for entry in sheet.entries:
        if entry.kind == "table":
            yield from (cell for _marked, cells in entry.rows for cell in cells)
        else:
            yield from (
                entry.conclusion,
                *re.findall(r'<span class="equals">[^<]*(?:<span[^<]*)?', entry.line),
            )
    for answer in sheet.answers:
        yield from (answer.value, answer.restated)
    for figure in sheet.figures:
        yield from (figure.svg, figure.caption, *(bar.value for bar in figure.bars))
    yield from sheet.warnings


@pytest.mark.parametrize("system", [System.SI, System.TECHNICAL_CM])
def test_only_a_datum_or_a_standard_size_has_more_than_four_figures(calculator, example, system):
    solution = solve(calculator, example.inputs, system)
    whole = numbers_in(str(example.inputs), "12.7 15.875 19.05 25.4 31.75")  # the pitches of ISO 606
    limits = (step.symbol.value for step in solution.steps if step.symbol.kind.exact)
    whole |= {figures(f"{abs(limit):.10g}") for limit in limits}
    printed = numbers_in(*results_on(build_sheet(calculator, solution)))
    assert [number for number in printed - whole if len(number) > 4] == []


def lengthened(fields, inputs):
    """Each measure with a sixth figure."""
    result = dict(inputs)
    for field in (field for field in fields if inputs.get(field.name)):
        if isinstance(field, Rows):
            result[field.name] = [lengthened(field.columns, row) for row in inputs[field.name]]
        elif isinstance(field, Number) and field.kind.base and re.match(r"[-\d]", str(inputs[field.name])):
            number = (
                read_quantity(inputs[field.name], field.kind).value / field.kind.display_unit(System.SI).size
            )
            result[field.name] = f"{number * 1.00012:.6g} {field.kind.display_unit(System.SI).name}"
    return result


def test_a_value_is_substituted_as_it_was_typed_or_found(calculator, example):
    solution = solve(calculator, lengthened(calculator.fields, example.inputs))
    typed = {
        (each.field.name, round(each.reading.number, 9))
        for each in typed_numbers(solution.givens)
        if each.reading.is_typed
    }
    workings = {
        step.name: work(step.expr, step.symbol.kind, System.SI) for step in solution.steps if step.expr
    }
    for name, working in workings.items():
        for symbol in symbols_in(working.formula):
            written = as_number(symbol).number
            if found := workings.get(symbol.source):
                assert symbol.unit != found.result.unit or written == found.result.number, name
            elif (symbol.field.rpartition(".")[2], round(symbol.number, 9)) in typed:
                assert written == pytest.approx(symbol.number, rel=1e-9), name
