"""A planned problem solved: whole, as far as a student's own answers allow, or as far as its inputs go."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from calculators.engine import limits
from calculators.engine.errors import Refusal
from calculators.engine.expressions import Symbol
from calculators.engine.fields import is_blank, unknown_names
from calculators.engine.questions.asking import Part, asked_in, require_asked
from calculators.engine.questions.dependencies import Dependencies, WatchedRun
from calculators.engine.questions.naming import public_names, run_names
from calculators.engine.questions.plan import Plan
from calculators.engine.questions.run import VALUE_FAULTS, Run, blaming_override, sources_in
from calculators.engine.questions.start import Start, first_run, refusal_of
from calculators.engine.questions.writing import public_results, renamed, written_up
from calculators.engine.solution import Check, Decision, Entry, Solution, Step
from calculators.engine.units import System
from calculators.engine.unknowns.finder import Finder
from calculators.engine.worksheet import OVERRIDE_PREFIX

# A table that has run out does not stand in the way of results that were reached without it.
_TABLE_FAULTS = ("outside_table", "no_size")


class Reached(NamedTuple):
    entries: Sequence[Entry]
    results: Mapping[str, Symbol | bool | str]


@dataclass
class Solver:
    plan: Plan
    system: System

    def solve(self, typed: Mapping[str, object]) -> Solution:
        overrides = {name: raw for name, raw in typed.items() if not is_blank(raw)}
        self._require_readable()
        inner = overrides if self.plan.is_plain else run_names(overrides, self._start.run)
        try:
            return self._solution(inner)
        except Refusal as refusal:
            paths = {OVERRIDE_PREFIX + a: OVERRIDE_PREFIX + b for a, b in zip(inner, overrides, strict=False)}
            raise Refusal(*(replace(e, field=paths.get(e.field, e.field)) for e in refusal.errors)) from None

    def as_far_as_possible(self, overrides: Mapping[str, object]) -> Reached:
        """The steps of a solvable problem, up to where the overrides make the next one impossible."""
        if self.plan.is_plain:
            run = Run(self.plan, {}, overrides)
            return Reached(run.entries, run.results)
        overrides, left = run_names(overrides, self._start.run), self.plan.budget.left
        free, unfound = dict(self._start.free), set()
        if self._finder:
            try:
                free = self._finder.values(overrides)[0]
            except (Refusal, ArithmeticError, ValueError):
                free, unfound = self._finder.free, set().union(*self._finder.moved)
            left = self.plan.budget.left
        run = Run(self.plan, free, overrides)
        self.plan.budget.left, names = left, public_names(run)
        entries = [each for each in run.entries if getattr(each, "name", "") not in unfound]
        results = public_results(run, entries, [name for name in run.results if name not in unfound], names)
        return Reached([renamed(each, names) for each in entries], results)

    def _require_readable(self) -> None:
        plan = self.plan
        errors = plan.errors
        if plan.ask:  # an input that is left empty may turn out not to be needed
            errors = [error for error in errors if error not in plan.lacking]
        if all(error in plan.lacking for error in errors) and (miscount := plan.miscount()):
            errors = [*errors, miscount]
        if errors:
            raise Refusal(*errors)

    @cached_property
    def _start(self) -> Start:
        start = first_run(self.plan, stands_in=bool(self.plan.ask))
        if faults := [error for error in start.run.errors if error.code not in VALUE_FAULTS]:
            raise Refusal(*faults)
        if start.run.stopped and not self._is_passable(start.run, start):
            raise refusal_of(start) or Refusal()
        require_asked(self.plan, start)
        return start

    def _is_passable(self, run: Run, start: Start) -> bool:
        """Whether what stopped the solver is no fault of the problem as it is asked."""
        errors = run.stopped.errors if run.stopped else ()
        stand_ins = {error.field for error in start.lacking.values()}
        return bool(self.plan.ask and errors) and all(
            error.code in _TABLE_FAULTS or error.field in stand_ins for error in errors
        )

    @cached_property
    def _finder(self) -> Finder | None:
        if not self.plan.unknowns:
            return None
        start, tainted = self._start, set()
        if start.lacking:
            dependencies = Dependencies(run := WatchedRun(self.plan, start.free, {}))
            wanted = [name for each in run.conditions for name in sources_in(each.left, each.right)]
            if not self.plan.conditions:
                moved = dependencies.touched_by(self.plan.unknowns[0].source)
                wanted = [each.name for each in run.entries if isinstance(each, Check) and each.name in moved]
            tainted = self._tainted(dependencies, wanted)
        finder = Finder(start, self.system, tainted)
        self.plan.budget.left = limits.WORK  # the same again, for the working and for a student's own values
        return finder

    def _tainted(self, dependencies: Dependencies, wanted: Sequence[str]) -> set[str]:
        """What the stand-ins touch. If that is wanted, their inputs are needed after all."""
        touched = {source: dependencies.touched_by(source) for source in self._start.lacking}
        if needed := [
            self._start.lacking[source] for source in touched if not touched[source].isdisjoint(wanted)
        ]:
            raise Refusal(*needed)
        return set().union(*touched.values())

    def _solution(self, overrides: Mapping[str, object]) -> Solution:
        plan = self.plan
        free: Mapping[str, Any] = self._start.free if plan.ask or plan.unknowns else {}
        explanations = []
        if self._finder:
            free, findings = self._finder.values(overrides)
            explanations = self._finder.explained(findings)
        run = WatchedRun(plan, free, overrides) if plan.ask else Run(plan, free, overrides)
        self._require_finished(run, free)
        steps = (
            [entry.name for entry in run.entries if isinstance(entry, Step | Decision)] if overrides else []
        )
        if errors := unknown_names(overrides, steps, OVERRIDE_PREFIX):
            raise Refusal(*errors)
        if not isinstance(run, WatchedRun):
            return written_up(run, self.system, explanations)
        require_asked(plan, replace(self._start, run=run))
        dependencies, asked = Dependencies(run), asked_in(run)
        wanted = [
            *asked,
            *(each.source for each in plan.unknowns),
            *(s for e in explanations for s in e.sources),
        ]
        wanted += [each.finding.limit for each in explanations if each.finding.limit]
        part = Part.for_results(dependencies, wanted, self._tainted(dependencies, wanted))
        return written_up(run, self.system, explanations, part, asked)

    def _require_finished(self, run: Run, free: Mapping[str, Any]) -> None:
        errors = run.errors
        if self.plan.ask and self._start.lacking:  # a stand-in may make a line impossible
            errors = [e for e in errors if e.code not in VALUE_FAULTS or e.field.startswith(OVERRIDE_PREFIX)]
        if run.stopped and not (self.plan.ask and self._is_passable(run, self._start)):
            errors = list(dict.fromkeys((*errors, *run.stopped.errors)))
        if not errors:
            return
        if not run.overridden or any(error.field.startswith(OVERRIDE_PREFIX) for error in errors):
            raise Refusal(*errors)
        # If the problem solves on its own, the student's value is what made it impossible.
        self._require_finished(Run(self.plan, free, {}), free)
        raise blaming_override(run.overridden[-1], errors[0])
