"""The results that a calculator usually has."""

from functools import cache

from calculators.engine.calculator import Calculator
from calculators.engine.service import solve
from calculators.engine.solution import Quantity


@cache
def usual_results(calculator: Calculator) -> dict[str, Quantity]:
    """Those of its examples, which name a step while the student's own problem cannot be solved."""
    solutions = (solve(calculator, example.inputs) for example in reversed(calculator.examples))
    return {each.name: each for solution in solutions for each in solution.quantities()}
