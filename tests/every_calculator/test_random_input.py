"""Whatever is typed gives a solution or a message at a field: never an exception or a NaN."""

import json
import random
import re

import pytest

from calculators.engine.errors import Refusal
from calculators.engine.fields import Lines
from calculators.engine.service import solve
from calculators.engine.units import System
from calculators.render.sheet import build_sheet
from calculators.web.answers import refusal_json, solution_json
from tests.support.random_inputs import random_problem, random_quantity, solvable_problems
from tests.support.sampling import seeds, some
from tests.support.solving import CALCULATORS

pytestmark = pytest.mark.parametrize("calculator", CALCULATORS)


def assert_presentable(calculator, solution):
    json.dumps(solution_json(solution), allow_nan=False)
    assert not re.search(r"\b(nan|inf|NaN|Infinity)\b", repr(build_sheet(calculator, solution)))


def test_random_inputs(calculator):
    names = {field.name for field in calculator.fields}
    if any(isinstance(field, Lines) for field in calculator.fields):  # they may hold an unknown
        names.add("such_that")
    solved = 0
    for seed in seeds(70):
        inputs = random_problem(calculator, seed, wild=True)
        try:
            solution = solve(calculator, inputs, list(System)[seed % 4])
        except Refusal as refusal:
            for error in refusal_json(refusal)["errors"]:
                assert error["field"].partition(".")[0] in names, (inputs, error)
                assert error["message"].encode()
        else:
            solved += 1
            assert_presentable(calculator, solution)
    assert 0.025 < solved / len(seeds(70)) < 0.975


def test_random_overrides(calculator):
    chance = random.Random(calculator.slug)
    for inputs in some(solvable_problems(calculator), 2, calculator.slug):
        steps = [step for step in solve(calculator, inputs).steps if not step.conversion]
        for step in some(steps, 5, chance.random()):
            kind = step.symbol.kind
            typed = f"{step.computed!r} {kind.base}"
            for value in (
                random_quantity(kind, typed, chance, wild=True),
                f"0 {kind.base}",
                f"-1 {kind.base}",
            ):
                try:
                    solution = solve(calculator, inputs, overrides={step.name: value})
                except Refusal as refusal:
                    fields = [error.field for error in refusal.errors]
                else:
                    fields = []
                    assert_presentable(calculator, solution)
                assert fields in ([], [f"overrides.{step.name}"]), (inputs, step.name, value)
