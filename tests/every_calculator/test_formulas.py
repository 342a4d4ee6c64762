"""What must hold of every formula of every registered calculator."""

import math

import pytest

from calculators.engine.fields import Number, Rows
from calculators.engine.service import solve
from calculators.engine.typed import read_quantity
from calculators.engine.units import System
from tests.support.by_hand import base_quantity, on_a_pocket_calculator, under_pint
from tests.support.random_inputs import solvable_problems
from tests.support.sampling import some
from tests.support.solving import CALCULATORS, WORKSHEET, Solved, stock_units

pytestmark = pytest.mark.parametrize("calculator", CALCULATORS)


def test_random_problems_are_solvable_often_enough_to_test_with(calculator):
    assert len(solvable_problems(calculator)) >= 12


def test_dimensions_and_values_hold_under_pint(calculator):
    for inputs in solvable_problems(calculator):
        solution = solve(calculator, inputs)
        for step in solution.steps:
            if step.expr is not None:
                wanted = base_quantity(step.computed, step.symbol.kind)
                found = under_pint(step.expr).m_as(wanted.units)
                assert found == pytest.approx(wanted.m, rel=1e-5, abs=1e-6), step.name
        equations = [step.equation for step in solution.steps if step.equation is not None]
        for equation in equations:
            assert equation.left.value == pytest.approx(equation.right.value, rel=1e-6, abs=1e-3)
        for condition in equations + [check.condition for check in solution.checks]:
            assert under_pint(condition.left).dimensionality == under_pint(condition.right).dimensionality


@pytest.mark.parametrize("system", System)
def test_each_printed_substitution_gives_its_printed_result_which_is_the_result(calculator, system):
    problems = solvable_problems(calculator)
    for inputs in problems if system is System.SI else some(problems, 5, system.value):
        solved = Solved(calculator.slug, inputs, units=system.value)
        steps = solved.json["steps"]
        worked = [step for step in steps if "substitution" in step]
        assert worked or all(isinstance(step["printed"], str) for step in steps)
        for step in worked:
            by_hand = on_a_pocket_calculator(step["substitution"])
            assert math.isclose(by_hand, step["printed"], rel_tol=0.002, abs_tol=1e-6), step
        for step in steps:
            if step["name"] in solved and not isinstance(step["printed"], str):
                assert solved.value(step["name"], step["unit"]) == pytest.approx(step["printed"], rel=5.1e-4)


def retyped(fields, inputs, turn):
    """The same quantities in other units, converted by a stock pint registry."""
    result = dict(inputs)
    for index, field in enumerate(field for field in fields if inputs.get(field.name)):
        if isinstance(field, Rows):
            result[field.name] = [retyped(field.columns, row, turn) for row in inputs[field.name]]
        elif isinstance(field, Number) and field.kind.menu:
            reading = read_quantity(inputs[field.name], field.kind)
            unit = field.kind.menu[(turn + index) % len(field.kind.menu)]
            number = stock_units().Quantity(reading.number, reading.unit.name).m_as(unit)
            result[field.name] = f"{number!r} {unit}"
    return result


def about(value):
    return pytest.approx(value, rel=1e-8, abs=1e-7) if isinstance(value, float) else value


def test_results_depend_on_neither_the_typed_nor_the_displayed_units(calculator):
    for inputs in some(solvable_problems(calculator), 5, calculator.slug):
        expected = Solved(calculator.slug, inputs).json["results"]
        for turn, system in enumerate(System):
            found = Solved(calculator.slug, retyped(calculator.fields, inputs, turn), units=system.value)
            assert found.json["results"] == {
                name: {"value": about(result["value"]), "unit": result["unit"]}
                for name, result in expected.items()
            }


def test_every_step_has_a_title_and_says_why_and_something_is_answered(calculator):
    for inputs in solvable_problems(calculator):
        steps = Solved(calculator.slug, inputs).json["steps"]
        assert all(step["title"] and (step["why"].endswith(".") or calculator is WORKSHEET) for step in steps)
        assert len({step["name"] for step in steps}) == len(steps)
        assert solve(calculator, inputs).answers
