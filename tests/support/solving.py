"""Solving through the JSON interface, as a user's program would."""

from functools import cache

import pint
import pytest

from calculators.topics.registry import calculators
from calculators.web.answers import answer
from tests.support.sampling import some

EXAMPLES = [
    pytest.param(calculator, example, id=f"{calculator.slug}/{example.id}")
    for calculator in calculators().values()
    for example in calculator.examples
]
# For what is slow: one example of each calculator, and more as the depth grows.
SOME_EXAMPLES = [
    each for each in EXAMPLES if each.values[1] in some(each.values[0].examples, 1, each.values[0].slug)
]
CALCULATORS = [pytest.param(calculator, id=slug) for slug, calculator in calculators().items()]
# The worksheet has only the student's lines: no figure, formulas or reasons of its own.
WORKSHEET = calculators()["worksheet"]


@cache
def stock_units():
    return pint.UnitRegistry()


@cache
def stock_factor(source, target):
    return stock_units().Quantity(1, source).m_as(target)


class Solved:
    def __init__(self, slug, inputs, **problem):
        self.json = answer({"calculator": slug, "inputs": inputs, "language": "en", **problem})
        assert "errors" not in self.json, self.json["errors"]

    def __getitem__(self, name):
        return self.json["results"][name]["value"]

    def __contains__(self, name):
        return name in self.json["results"]

    def value(self, name, unit):
        result = self.json["results"][name]
        return result["value"] * stock_factor(result["unit"], unit)

    def step(self, name):
        return next(step for step in self.json["steps"] if step["name"] == name)

    @property
    def warnings(self):
        return [warning["code"] for warning in self.json["warnings"]]

    def expect(self, tolerance=1e-3, **expected):
        """Each value is "number unit", a number, a word or a boolean."""
        for name, wanted in expected.items():
            if isinstance(wanted, bool) or str(wanted).isidentifier():
                assert self[name] == wanted, name
            else:
                number, _, unit = str(wanted).partition(" ")
                assert self.value(name, unit) == pytest.approx(float(number), rel=tolerance, abs=1e-9), name


def refused(slug, inputs, **problem):
    """The field and code of each error."""
    errors = answer({"calculator": slug, "inputs": inputs, "language": "en", **problem})["errors"]
    return {error["field"]: error["code"] for error in errors}


def example_inputs(slug, example_id, **changes):
    return {**calculators()[slug].example(example_id).inputs, **changes}


def worksheet(*lines, **problem):
    return Solved("worksheet", {"lines": list(lines)}, **problem)


def worksheet_error(*lines, **problem):
    """The first error, whole."""
    return answer({"calculator": "worksheet", "inputs": {"lines": list(lines)}, "language": "en", **problem})[
        "errors"
    ][0]
