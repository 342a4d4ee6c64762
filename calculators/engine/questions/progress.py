"""An unfinished problem: the steps that it can work, and what each further input would bring."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from calculators.engine.errors import FieldError
from calculators.engine.questions.asking import Part
from calculators.engine.questions.dependencies import Dependencies, WatchedRun
from calculators.engine.questions.naming import quantities_of, run_names
from calculators.engine.questions.plan import Plan
from calculators.engine.questions.run import VALUE_FAULTS
from calculators.engine.questions.start import first_run
from calculators.engine.questions.writing import written_up
from calculators.engine.solution import Check, Decision, Quantity, Solution, Step
from calculators.engine.text import Words
from calculators.engine.units import System


@dataclass(frozen=True)
class Gain:
    """What an input would bring. `alone` is whether it is all that these results lack."""

    field: str
    titles: Sequence[Words]
    alone: bool


class Progress:
    """An input that is at fault counts as lacking, and so does an unknown."""

    def __init__(self, plan: Plan, system: System, overrides: Mapping[str, object]) -> None:
        self._system, self._overrides = system, overrides
        self._start = first_run(plan, stands_in=True)

    @property
    def outline(self) -> Sequence[str] | None:
        """As a solution's, or None if the solver cannot be got through."""
        run = self._start.run
        return None if run.stopped else (*run.values, *run.results)

    def quantities(self) -> Sequence[Quantity]:
        """Their values mean nothing."""
        return quantities_of(self._start.run)

    @property
    def faults(self) -> list[FieldError]:
        """Those in the text of its formulas."""
        return [
            error
            for error in self._start.run.errors
            if error.code not in VALUE_FAULTS or not self._start.free
        ]

    @cached_property
    def solution(self) -> Solution:
        dependencies, tainted = self._dependencies, set[str]().union(*self._touched.values())
        run = dependencies.run
        answers = [answer.name for answer in run.answers if answer.name not in tainted]
        part = Part(dependencies, run.results.keys() - tainted, tainted)
        return replace(written_up(run, self._system, part=part, asked=answers, drawn=False), conditions=())

    @cached_property
    def gains(self) -> list[Gain]:
        run, touched = self._dependencies.run, self._touched
        answers = {answer.name for answer in run.answers}
        steps = [
            each
            for each in run.entries
            if isinstance(each, Decision | Check) or (isinstance(each, Step) and not each.tabulated)
        ]
        gains = []
        for source, error in self._start.lacking.items():
            brought = [each for each in steps if each.name in touched[source]]
            alone = [each for each in brought if sum(each.name in names for names in touched.values()) == 1]
            boxed = [each for each in brought if each.name in answers]
            gains.append(Gain(error.field, [each.title for each in alone or boxed or brought], bool(alone)))
        return gains

    @cached_property
    def _dependencies(self) -> Dependencies:
        run = self._start.run
        return Dependencies(WatchedRun(run.plan, self._start.free, run_names(self._overrides, run)))

    @cached_property
    def _touched(self) -> dict[str, set[str]]:
        return {source: self._dependencies.touched_by(source) for source in self._start.free}
