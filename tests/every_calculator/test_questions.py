"""Unknowns, `ask` and unfinished forms, which every registered calculator has with no code of its own."""

import json
import math
from collections import Counter
from functools import cache

import pytest

from calculators.engine.errors import Refusal
from calculators.engine.expressions import Symbol, symbols_in
from calculators.engine.fields import Number, Rows
from calculators.engine.questions.paths import Place, put
from calculators.engine.questions.question import Question
from calculators.engine.service import progress, solve
from calculators.engine.solution import Table
from calculators.engine.text import plain_text
from calculators.engine.typed import read_quantity
from calculators.render.sheet import build_sheet
from calculators.web.answers import solution_json
from tests.support.by_hand import on_a_pocket_calculator
from tests.support.sampling import some
from tests.support.solving import SOME_EXAMPLES

pytestmark = pytest.mark.parametrize(("calculator", "example"), SOME_EXAMPLES)
# Without these the problem is one of another kind, which lacks something else.
ANOTHER_QUESTION_WITHOUT = {("best-speed", "density"), ("rated-belts", "rated_power")}


def numbers_of(calculator, inputs):
    for field in calculator.fields:
        if isinstance(field, Number) and field.name in inputs:
            yield Place(field.name, field), inputs[field.name]
        for index, row in enumerate(inputs.get(field.name, ()) if isinstance(field, Rows) else ()):
            for column in field.columns:
                cell = row.get(column.name) if isinstance(row, dict) else row
                if isinstance(column, Number) and cell is not None:
                    yield Place(f"{field.name}.{index}.{column.name}", column, field, index), cell


def changed(inputs, place, value):
    put(inputs := dict(inputs), place, value)
    return inputs


def is_same(first, second):
    if isinstance(first, Symbol) and isinstance(second, Symbol):
        return math.isclose(first.value, second.value, rel_tol=1e-6, abs_tol=1e-9)
    return first == second


def result_moved_by(calculator, inputs, place, raw, whole):
    """The first answer, or else the last step, that changes with this input."""
    kind = place.field.kind
    value = read_quantity(raw, kind).value
    for other in (
        (value + 1, value - 1) if kind.whole or not value else (value * 1.07, value * 0.93, value * 2)
    ):
        try:
            results = solve(calculator, changed(inputs, place, f"{other!r} {kind.base}")).results
        except Refusal:
            continue
        for name in (each.name for each in (*whole.answers, *reversed(whole.steps))):
            is_number = isinstance(results.get(name), Symbol) and name != place.path
            if is_number and not is_same(results[name], whole.results[name]):
                return name
    return None


@cache
def hidden_in_turn(calculator, example_id):
    """Some numbers of an example are sought again from a result that each moves. It counts the ways."""
    inputs = calculator.example(example_id).inputs
    whole, ways = solve(calculator, inputs), Counter()
    for place, raw in some(numbers_of(calculator, inputs), 4, example_id):
        name = result_moved_by(calculator, inputs, place, raw, whole)
        target = whole.results.get(name)
        question = Question(such_that=(f"{name} = {target.value!r} {target.kind.base}",) if name else ())
        try:
            solution = solve(calculator, changed(inputs, place, "?"), question=question)
        except Refusal as refusal:
            # Only a number that moves nothing, or that names something, such as a shaft, may be refused.
            errors = refusal.errors
            assert name is None or not place.field.symbol, (place.path, errors)
            assert all(error.field and plain_text(error.message) for error in errors)
            ways["refused"] += 1
            continue
        [step] = [each for each in solution.steps if each.sought]
        again = solve(calculator, changed(inputs, place, f"{step.symbol.value!r} {step.symbol.kind.base}"))
        assert is_same(again.results[name], target) if name else all(each.passed for each in again.checks), (
            place.path
        )
        [printed] = [each for each in solution_json(solution)["steps"] if each["name"] == step.name]
        if step.expr is None:
            assert any(isinstance(each, Table) and each.marked is not None for each in solution.entries)
        else:
            assert on_a_pocket_calculator(printed["substitution"]) == pytest.approx(
                printed["printed"], rel=2e-3, abs=1e-6
            )
        assert build_sheet(calculator, solution).figures
        ways["trials" if step.expr is None else "algebra"] += 1
    return ways


def test_each_number_is_found_again_with_its_working_or_clearly_refused(calculator, example, record_property):
    ways = hidden_in_turn(calculator, example.id)
    record_property("ways", json.dumps(ways))
    assert ways.total() == len(some(numbers_of(calculator, example.inputs), 4, example.id))


def test_a_result_asked_for_alone_is_the_same_and_has_every_step_that_it_names(calculator, example):
    whole = solve(calculator, example.inputs)
    for name, result in some(whole.results.items(), 6, example.id):
        part = solve(calculator, example.inputs, question=Question(ask=(name,)))
        assert is_same(part.results[name], result)
        assert len(part.answers) == 1
        printed = {step.symbol.source for step in part.steps}
        named = {each.source for step in part.steps if step.expr for each in symbols_in(step.expr)}
        assert named & {step.symbol.source for step in whole.steps} <= printed | {""}


def test_without_an_input_nothing_is_shown_that_it_would_change(calculator, example):
    """The input's own value and two others must all give what the unfinished form shows."""
    for place, raw in numbers_of(calculator, example.inputs):
        if place.field.default is not None:  # left empty, it still has a value
            continue
        if (example.id, place.path) in ANOTHER_QUESTION_WITHOUT:
            continue
        inputs = changed(example.inputs, place, "")
        try:
            solve(calculator, inputs)
            continue
        except Refusal:
            shown = progress(calculator, inputs).solution.results
        kind = place.field.kind
        for factor in (1, 0.5, 3):
            value = read_quantity(raw, kind).value * factor
            try:
                whole = solve(
                    calculator,
                    changed(inputs, place, f"{round(value) if kind.whole else value!r} {kind.base}"),
                )
            except Refusal:
                continue
            both = shown.keys() & whole.results.keys()
            assert {name for name in both if not is_same(shown[name], whole.results[name])} == set(), (
                place.path
            )
