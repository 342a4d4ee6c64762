"""The problem run at trial values of its unknowns."""

import math
from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from calculators.engine.expressions import Symbol
from calculators.engine.questions.plan import Plan
from calculators.engine.questions.run import Run, is_students
from calculators.engine.solution import Check
from calculators.engine.unknowns.roots import Sides

_SMALL = 100  # steps


class Trial(NamedTuple):
    conditions: list[Sides]
    checks: dict[str, Sides]  # each turned so that it holds while its first side is the lesser
    failed: frozenset[str]


class Trials:
    """It notes in `moved` each result that differs from one trial to another."""

    def __init__(
        self, plan: Plan, free: Mapping[str, Any], overrides: Mapping[str, object], first: Run
    ) -> None:
        self.plan, self.free, self.overrides = plan, free, overrides
        self.cost = first.work + 1
        self.moved: set[str] = set()
        checks = (entry.name for entry in first.entries if isinstance(entry, Check))
        named = (resolved for resolved in plan.resolved.values())
        self._wants: Collection[str] = {
            name
            for name in (*checks, *(each for resolved in named for each in resolved.sources))
            if name in first.results and not is_students(name)
        }
        self._tolerated = first.stopped.errors[0].field if first.stopped else None
        self._known: dict[tuple[float, ...], Trial | None] = {}
        self._runs: dict[object, Run] = {}
        self._first: Mapping[str, object] | None = None

    def run(self, values: Mapping[str, float]) -> Run:
        key = tuple(values.items())
        if key not in self._runs:
            if self.cost > _SMALL:  # large runs that are kept slow down the garbage collector
                self._runs.clear()
            self._runs[key] = self._new_run(values)
        return self._runs[key]

    def _new_run(self, values: Mapping[str, float]) -> Run:
        self.plan.budget.require("such_that")
        run = Run(self.plan, {**self.free, **values}, self.overrides, self._wants)
        # A refusal may come late, yet before any step.
        self.plan.budget.left -= max(0, self.cost // 4 - run.work)
        return run

    def at(self, values: Mapping[str, float]) -> Trial | None:
        """None where the problem is impossible."""
        key = tuple(values.values())
        if key not in self._known:
            self._known[key] = self._read(self.run(values)) if all(map(math.isfinite, key)) else None
        return self._known[key]

    def _read(self, run: Run) -> Trial | None:
        is_stopped = run.stopped and [error.field for error in run.stopped.errors] != [self._tolerated]
        if is_stopped or len(run.conditions) < len(self.plan.conditions):
            return None
        if not run.conditions and any(
            name.startswith(("before.", "after.", "lines.")) for name in run.failed
        ):
            return None
        results = {
            name: each.number if isinstance(each, Symbol) else each for name, each in run.results.items()
        }
        first = self._first = self._first or results
        self.moved.update(
            name
            for name, value in results.items()
            if first.get(name) != value and _differs(first.get(name), value)
        )
        checks = [entry for entry in run.entries if isinstance(entry, Check)]
        return Trial(
            [(each.left.value, each.right.value) for each in run.conditions],
            {check.name: _turned(check) for check in checks},
            frozenset(check.name for check in checks if not check.passed),
        )


def _turned(check: Check) -> Sides:
    left, right = check.condition.left.value, check.condition.right.value
    return (left, right) if check.condition.relation in "≤<" else (right, left)


def _differs(first: object, second: object) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return not math.isclose(first, second, rel_tol=1e-9)
    return first != second
