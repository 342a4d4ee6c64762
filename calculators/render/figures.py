"""A calculator's figures laid out for the templates: with a solution, a question or an empty form."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from django.utils.safestring import SafeString

from calculators.engine import effort
from calculators.engine.calculator import BarChart, Calculator, Figure, Task
from calculators.engine.display import show
from calculators.engine.errors import Refusal
from calculators.engine.fields import Choice, Counts, Field, Flag, applies
from calculators.engine.service import solve
from calculators.engine.solution import Solution
from calculators.engine.units import System
from calculators.render.prose import value_html, words_html

_EMPTY = SafeString("")
_MOST_SKETCHED = 2


@dataclass(frozen=True)
class BarView:
    label: SafeString
    value: SafeString
    percent: str
    remainder: str  # where the bar starts when it grows from the right
    marked: bool


@dataclass(frozen=True)
class FigureView:
    caption: SafeString
    svg: SafeString = _EMPTY
    bars: tuple[BarView, ...] = ()
    wide: bool = False


def solution_figures(calculator: Calculator, solution: Solution) -> list[FigureView]:
    return [figure_view(figure, solution.system) for figure in _figures(calculator, solution)]


def symbol_figures(
    calculator: Calculator, choices: Mapping[str, str], task: Task | None = None
) -> list[FigureView]:
    """The drawings that explain an empty form: in the shape of its choices, and with symbols alone."""
    shaping = (field for field in calculator.fields if isinstance(field, Choice | Flag | Counts))
    chosen = ((field.name, _chosen(field, choices)) for field in shaping)
    return list(
        _sketches(calculator, tuple(each for each in chosen if each[1] is not None), task.key if task else "")
    )


def _chosen(field: Field, choices: Mapping[str, str]) -> object:
    """The field's value in one spelling, so that junk cannot fill the cache."""
    try:
        value = field.read(choices[field.name], field.name)
    except (KeyError, Refusal):
        return field.default
    return ", ".join(f"{count.value:.0f}" for count in value) if isinstance(value, list) else value


@lru_cache(maxsize=512)
def _sketches(
    calculator: Calculator, chosen: tuple[tuple[str, object], ...], task: str
) -> tuple[FigureView, ...]:
    solution = replace(_solved_example(calculator, dict(chosen), task), concealed=True, symbolic=True)
    return tuple(_uncaptioned(_drawn(calculator, solution))[:_MOST_SKETCHED])


def _solved_example(calculator: Calculator, chosen: Mapping[str, object], task: str) -> Solution:
    """The first example that can be solved with these choices, this task's before the others."""
    fields, examples = calculator.fields, list(calculator.examples)
    if task:
        examples.sort(key=lambda example: calculator.task_for(example.inputs.keys()).key != task)
    for example in examples:
        inputs = {**example.inputs, **calculator.sketch, **chosen}
        names = [field.name for field in fields if field.name in inputs and applies(field, fields, inputs)]
        with suppress(Refusal):
            return solve(calculator, {name: inputs[name] for name in names})
    return solve(calculator, calculator.examples[0].inputs)


def question_figures(calculator: Calculator, solution: Solution) -> list[FigureView]:
    """The drawings with every result taken out."""
    return _uncaptioned(_figures(calculator, solution, concealed=True))


def _uncaptioned(drawn: list[Figure | BarChart]) -> list[FigureView]:
    """The drawings whose shape gives no result away. Their captions go, for those may name one."""
    return [
        FigureView(_EMPTY, SafeString(figure.svg), wide=figure.wide)
        for figure in drawn
        if isinstance(figure, Figure) and not figure.tells
    ]


def _figures(
    calculator: Calculator, solution: Solution, *, concealed: bool = False
) -> list[Figure | BarChart]:
    effort.spend(len(solution.results))
    wholes = [solution] if solution.wholes is None else solution.wholes
    if not wholes:
        return []
    drawn, *twins = (
        _drawn(calculator, replace(each, concealed=True) if concealed else each) for each in wholes
    )
    if twins:
        same = {figure.svg for figure in twins[0] if isinstance(figure, Figure)}
        return [
            replace(each, caption="")
            for each in drawn
            if isinstance(each, Figure) and each.svg in same and not each.tells
        ]
    left_out = wholes[0].left_out
    return [
        each
        for each in drawn
        if isinstance(each, Figure) or left_out.isdisjoint(bar.symbol.source for bar in each.bars)
    ]


def _drawn(calculator: Calculator, solution: Solution) -> list[Figure | BarChart]:
    try:
        return list(calculator.figures(solution))
    except (ArithmeticError, ValueError):
        # A student's own value, such as a zero diameter, can describe a part that has no drawing.
        if any(step.overridden for step in solution.steps):
            return []
        raise


def figure_view(figure: Figure | BarChart, system: System) -> FigureView:
    caption = words_html(figure.caption, system)
    if isinstance(figure, Figure):
        effort.write(len(figure.svg))
        return FigureView(caption, SafeString(figure.svg), wide=figure.wide)
    longest = max(abs(bar.symbol.value) for bar in figure.bars) or 1
    bars = (
        BarView(
            words_html(bar.label, system),
            value_html(show(bar.symbol.value, bar.symbol.kind, system)),
            f"{100 * abs(bar.symbol.value) / longest:.1f}",
            f"{100 - 100 * abs(bar.symbol.value) / longest:.1f}",
            bar.marked,
        )
        for bar in figure.bars
    )
    return FigureView(caption, bars=tuple(bars))
