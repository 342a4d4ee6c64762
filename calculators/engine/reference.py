"""What a topic's reference page is made of: its articles, and the formulas of its solvers."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

from calculators.engine.calculator import Calculator, Figure
from calculators.engine.declarations import specimens
from calculators.engine.expressions import Symbol
from calculators.engine.plain import plain
from calculators.engine.questions.question import OWN_PREFIX
from calculators.engine.service import solve
from calculators.engine.solution import Step, Table
from calculators.engine.text import Words
from calculators.engine.units import System
from calculators.engine.working import work


@dataclass(frozen=True)
class Article:
    title: Words
    paragraphs: Sequence[Words]
    figures: Callable[[], Sequence[Figure]] = list
    table: Table | None = None


def example_figures(calculator: Calculator, index: int = 0) -> Callable[[], Sequence[Figure]]:
    """The drawings of one of a calculator's examples, to illustrate an article."""

    def figures() -> Sequence[Figure]:
        example = calculator.examples[index]
        drawn = calculator.figures(solve(calculator, example.inputs))
        return [replace(figure, wide=True) for figure in drawn if isinstance(figure, Figure)]

    return figures


@cache
def formula_sheet(calculators: tuple[Calculator, ...]) -> list[tuple[Calculator, list[Step]]]:
    """Each distinct formula once, under the first calculator that uses it."""
    seen: set[object] = set()
    sheet = []
    for calculator in calculators:
        variants: dict[str, list[Step]] = {}
        for step in _formula_steps(calculator):
            family = re.sub(r"\d+", "", step.name)
            # A step that is repeated for each row of a list is shown for one row only.
            key = family if family != step.name else _written(step)
            if key not in seen:
                seen.add(key)
                variants.setdefault(family, []).append(step)
        sheet.append((calculator, [step for steps in variants.values() for step in steps]))
    return [(calculator, steps) for calculator, steps in sheet if steps]


def _written(step: Step) -> object:
    if step.expr is None or step.equation is not None:
        return step.name
    formula = plain(work(step.expr, step.symbol.kind, System.SI).formula)
    # Sums that differ only in how many rows they cover are one formula.
    if re.search(r"_\w*\d", formula):
        return step.name, frozenset(re.findall(r"[^\W\d]+[′″]?", formula))
    return formula


def _formula_steps(calculator: Calculator) -> Iterator[Step]:
    for solution in specimens(calculator):
        for step in solution.steps:
            has_formula = step.equation is not None or not isinstance(step.expr, Symbol | None)
            if has_formula and not step.conversion and not step.symbol.source.startswith(OWN_PREFIX):
                yield step
