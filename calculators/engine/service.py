"""The one way in: a calculator and typed inputs give a Solution or a Refusal."""

from collections.abc import Mapping

from calculators.engine.calculator import Calculator
from calculators.engine.questions.plan import Plan
from calculators.engine.questions.progress import Progress
from calculators.engine.questions.question import Question
from calculators.engine.questions.run import Run
from calculators.engine.questions.solving import Solver
from calculators.engine.solution import Solution
from calculators.engine.units import System
from calculators.engine.worksheet import Worksheet


def solve(
    calculator: Calculator,
    inputs: Mapping[str, object],
    system: System = System.SI,
    overrides: Mapping[str, object] | None = None,
    question: Question | None = None,
) -> Solution:
    """Solve a problem. `overrides` replaces named steps' values, and what follows is recomputed."""
    return Solver(Plan(calculator, inputs, question or Question()), system).solve(overrides or {})


def progress(
    calculator: Calculator,
    inputs: Mapping[str, object],
    system: System = System.SI,
    overrides: Mapping[str, object] | None = None,
    question: Question | None = None,
) -> Progress:
    """What a problem that is refused can work already."""
    return Progress(Plan(calculator, inputs, question or Question()), system, overrides or {})


def work_as_far_as_possible(
    calculator: Calculator, inputs: Mapping[str, object], overrides: Mapping[str, object]
) -> Worksheet:
    """The steps of solvable inputs, up to where the overrides make the next one impossible."""
    return Run(Plan(calculator, inputs, Question()), {}, overrides)
