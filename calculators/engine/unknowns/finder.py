"""All of a problem's unknowns, found under whatever values the student has put in place of steps."""

import math
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from calculators.engine.errors import Refusal
from calculators.engine.questions.run import Run, blaming_override
from calculators.engine.questions.start import Start, refusal_of
from calculators.engine.solution import Step
from calculators.engine.units import System
from calculators.engine.unknowns.explaining import Explanation, with_found
from calculators.engine.unknowns.search import Finding, find
from calculators.engine.unknowns.stages import stages
from calculators.engine.unknowns.trials import Trials


class Finder:
    """An override counts in the search if its step is printed before the unknown, and afterwards if not."""

    def __init__(self, start: Start, system: System, ignored: Collection[str]) -> None:
        self.start, self.plan, self.system, self.ignored = start, start.run.plan, system, ignored
        self.free = dict(start.free)
        self.findings: list[Finding] = []
        self.moved: list[set[str]] = []
        self._again: dict[object, Finding] = {}
        try:
            for stage in stages(start.run, self._trials(self.free, {})):
                self.findings.append(finding := find(stage, self._trials(self.free, {}), ignored))
                self.free |= finding.values
                self.moved.append(_moved(finding))
        except Refusal as refusal:
            # If no value got through at all, what stopped the first says more.
            raise (
                (refusal_of(start) or refusal)
                if len(start.run.conditions) < len(self.plan.conditions)
                else refusal
            ) from None

    def values(self, overrides: Mapping[str, object]) -> tuple[dict[str, Any], list[Finding]]:
        free, findings = dict(self.free), []
        for index, finding in enumerate(self.findings):
            later = set().union(*self.moved[index:])
            if earlier := {name: raw for name, raw in overrides.items() if name not in later}:
                finding = self._under(finding, free, earlier)
            free |= finding.values
            if finding.path and not overrides.keys().isdisjoint(finding.values):
                finding = self._carried_on(finding, index, free, overrides)
            findings.append(finding)
        return free, findings

    def explained(self, findings: list[Finding]) -> list[Explanation]:
        return [
            Explanation(each, moved, self.system) for each, moved in zip(findings, self.moved, strict=True)
        ]

    def _trials(self, free: Mapping[str, Any], overrides: Mapping[str, object]) -> Trials:
        return Trials(self.plan, dict(free), overrides, self.start.run)

    def _under(self, finding: Finding, free: Mapping[str, Any], overrides: Mapping[str, object]) -> Finding:
        key = (finding.stage, repr(sorted(overrides.items())))
        if key not in self._again:
            trials = self._trials({**free, **finding.values}, overrides)
            if faults := [e for e in _errors(trials.run(finding.values)) if e.field.startswith("overrides.")]:
                raise Refusal(*faults)
            is_same = trials.at(finding.exact) == finding.trials.at(finding.exact)
            try:
                again = (
                    replace(finding, trials=trials) if is_same else find(finding.stage, trials, self.ignored)
                )
            except Refusal as refusal:  # it was found without them
                raise blaming_override(list(overrides)[-1], refusal.errors[0]) from None
            self._again[key] = again
        return self._again[key]

    def _carried_on(
        self, finding: Finding, index: int, free: dict[str, Any], overrides: Mapping[str, object]
    ) -> Finding:
        """Of unknowns found together, one that follows by substitution follows the student's value."""
        for step in Explanation(finding, self.moved[index], self.system).entries:
            if (
                isinstance(step, Step)
                and step.sought
                and step.expr is not None
                and not step.symbol.kind.whole
            ):
                value = with_found(step.expr, Run(self.plan, free, overrides)).value
                if not math.isclose(value, step.expr.value):
                    free[step.name] = value
        return finding


def _errors(run: Run) -> list[Any]:
    return [*run.errors, *(run.stopped.errors if run.stopped else ())]


def _moved(finding: Finding) -> set[str]:
    """What changed between trials, and what names that, even if it came out the same."""
    moved = {*finding.trials.moved, *finding.values}
    run = finding.trials.run(finding.values)
    for name in run.results:
        if name not in moved and not moved.isdisjoint(run.operands(name)):
            moved.add(name)
    return moved
