"""The values of one stage's unknowns, or why there are none."""

import math
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field, replace

from django.utils.translation import gettext_lazy as _

from calculators.engine import limits
from calculators.engine.expressions import Symbol
from calculators.engine.fields import ANY, Range
from calculators.engine.questions.plan import Unknown
from calculators.engine.solution import Caution
from calculators.engine.text import Lettered, Stated, Text, Words
from calculators.engine.typed import smallest_value
from calculators.engine.unknowns import newton
from calculators.engine.unknowns.roots import Root, Scan, Sides, grid
from calculators.engine.unknowns.stages import NOT_FOUND, Stage, refuse, varies
from calculators.engine.unknowns.trials import Trial, Trials

# A cheap problem is sampled closely. If no root shows, any is sampled as closely as it can afford.
_SCAN_WORK, _FEWEST_POINTS, _MOST_POINTS = 300, 12, 160
_ONE_TURN = Range(at_least=-math.tau, at_most=math.tau)


@dataclass
class Finding:
    stage: Stage
    trials: Trials
    exact: dict[str, float]  # the unknowns of this stage, at the root
    values: dict[str, float]  # the same, with counts made whole
    root: Root | None = None
    path: list[newton.Point] = field(default_factory=list)
    limit: str = ""  # the check that sets it
    checks: int = 0  # how many it moves
    warnings: list[Caution] = field(default_factory=list)


def find(stage: Stage, trials: Trials, ignored: Collection[str]) -> Finding:
    """`ignored` are checks that cannot set a limit, because they lack an input."""
    finding = _Single(stage, trials, ignored).find() if len(stage.unknowns) == 1 else _together(stage, trials)
    for each in stage.unknowns:
        if each.kind.whole:
            finding.values[each.source] = _whole(finding, each.source, ignored)
    return finding


def _whole(finding: Finding, source: str, ignored: Collection[str]) -> float:
    """The side where the checks hold, else the greater."""
    exact, root = finding.exact[source], finding.root
    if not (root and root.beyond) and math.isclose(exact, round(exact), rel_tol=1e-9):
        return float(round(exact))
    low = float(math.floor(exact))
    below, above = (finding.trials.at(finding.values | {source: count}) for count in (low, low + 1))
    if below and above:
        return low if below.failed - set(ignored) < above.failed - set(ignored) else low + 1
    return low if below else low + 1


def _preference(unknown: Unknown) -> Callable[[float], float]:
    return lambda value: abs(value - unknown.hint) if unknown.hint is not None else abs(value)


def _several(others: list[Stated]) -> Caution:
    message = _(
        "There is another solution: {others}. To get it, put a value near it after the question mark."
    )
    return Caution("several_solutions", Text(message, others=others))


def _stated(unknown: Unknown, value: float) -> Stated:
    return Stated(Symbol(unknown.notation, value, unknown.kind))


def _together(stage: Stage, trials: Trials) -> Finding:
    sources, budget = [each.source for each in stage.unknowns], trials.plan.budget

    def system(point: newton.Point) -> list[Sides] | None:
        trial = trials.at(dict(zip(sources, point, strict=True)))
        return [trial.conditions[index] for index in stage.conditions] if trial else None

    def order(path: list[newton.Point]) -> list[tuple[bool, float]]:
        pairs = sorted(zip(stage.unknowns, path[-1], strict=True), key=lambda pair: pair[0].hint is None)
        return [(each.hint is None and value < 0, _preference(each)(value)) for each, value in pairs]

    start, spare = tuple(trials.free[source] for source in sources), budget.left - 8 * _SCAN_WORK
    paths = sorted(newton.solutions(system, start, keep_looking=lambda: budget.left > spare), key=order)
    if not paths:
        refuse(NOT_FOUND)
    exact = dict(zip(sources, paths[0][-1], strict=True))
    others = [_several(list(map(_stated, stage.unknowns, path[-1]))) for path in paths[1:2]]
    return Finding(stage, trials, exact, dict(exact), path=paths[0], warnings=others)


class _Single:
    def __init__(self, stage: Stage, trials: Trials, ignored: Collection[str]) -> None:
        self.stage, self.trials, self.ignored = stage, trials, ignored
        [self.unknown] = stage.unknowns
        self.is_limit = not stage.conditions
        self.seen: dict[float, Trial] = {}
        self.scales: dict[str, float] = {}  # of each check that it moves
        self.is_turned = False

    def find(self) -> Finding:
        usual = min(max(_SCAN_WORK // self.trials.cost, _FEWEST_POINTS), _MOST_POINTS)
        hint = self.unknown.hint or 0
        roots = self._roots(1, usual)
        most = min(self.trials.plan.budget.left // (6 * self.trials.cost), _MOST_POINTS)
        if not roots and most > 2 * usual and self._is_moved():
            roots = self._roots(1, most)
        if not roots or hint < 0:
            roots += self._zero() + self._roots(-1, usual)
        if not roots:
            refuse(*self._why_not())
        preference = _preference(self.unknown)
        root, *others = sorted(roots, key=lambda each: (each.beyond is not None, preference(each.value)))
        root = self._holding(root)
        exact = {self.unknown.source: root.value}
        finding = Finding(self.stage, self.trials, exact, dict(exact), root, checks=len(self.scales))
        if self.is_limit:
            finding.limit = self._worst(
                self.seen[max(root.value, root.beyond or root.value, key=self._excess)]
            )
        finding.warnings = list(self._cautions(root, others))
        return finding

    def _trial(self, value: float) -> Trial | None:
        if trial := self.trials.at({self.unknown.source: value}):
            self.seen[value] = trial
        return trial

    def _roots(self, sign: int, count: int) -> list[Root]:
        unknown = self.unknown
        is_angle = unknown.kind.base == "rad" and unknown.allowed == ANY and abs(unknown.hint or 0) < math.tau
        start = math.copysign(self.trials.free[unknown.source], sign)
        points = grid(
            start,
            _ONE_TURN if is_angle else unknown.allowed,
            count,
            whole=unknown.kind.whole,
            guessed=bool(unknown.hint),
        )
        if unknown.place:
            least = smallest_value(unknown.kind)
            points = [each for each in points if least <= abs(each) <= limits.LARGEST_VALUE]
        for point in sorted(points, key=lambda each: abs(math.log(each / start))):
            self._trial(point)
        if not self._is_moved():
            return []
        return Scan(self._sides, points, whole=unknown.kind.whole, crossing=self.is_limit).roots(
            _preference(unknown)
        )

    def _is_moved(self) -> bool:
        trials = list(self.seen.values())
        if not self.is_limit:
            samples = [trial.conditions[self.stage.conditions[0]] for trial in trials]
            self.is_turned = not varies((left, left) for left, _right in samples)
            return varies(samples)
        for name in dict.fromkeys(
            name for trial in trials for name in trial.checks if name not in self.ignored
        ):
            samples = [trial.checks[name] for trial in trials if name in trial.checks]
            if varies(samples):
                self.scales.setdefault(name, sum(map(abs, samples[0])) or 1)
        return bool(self.scales)

    def _worst(self, trial: Trial) -> str:
        present = (name for name in self.scales if name in trial.checks)
        return max(present, key=lambda name: _excess(trial.checks[name]) / self.scales[name], default="")

    def _sides(self, value: float) -> Sides | None:
        if (trial := self._trial(value)) is None:
            return None
        if not self.is_limit:
            left, right = trial.conditions[self.stage.conditions[0]]
            return (right, left) if self.is_turned else (left, right)
        if not (name := self._worst(trial)):
            return 0.5, 1  # no check to fail
        return trial.checks[name][0] / self.scales[name], trial.checks[name][1] / self.scales[name]

    def _excess(self, value: float) -> float:
        return _excess(self._sides(value) or (0, 0))

    def _zero(self) -> list[Root]:
        sides = self._sides(0.0) if self._is_moved() and not self.is_limit else None
        return [Root(0.0)] if sides and math.isclose(*sides, rel_tol=1e-12) else []

    def _holding(self, root: Root) -> Root:
        """A strict check fails at its very limit, so the value steps just inside."""
        for factor in (1, 1 - 1e-9, 1 + 1e-9) if self.is_limit and not self.unknown.kind.whole else ():
            if (trial := self._trial(root.value * factor)) and trial.failed.isdisjoint(self.scales):
                return replace(root, value=root.value * factor)
        return root

    def _cautions(self, root: Root, others: list[Root]) -> Iterable[Caution]:
        if others and (others[0].beyond is None or root.beyond is not None):
            yield _several([_stated(self.unknown, others[0].value)])
        if root.beyond is not None and not self.unknown.kind.whole:
            message = (
                _(
                    "The result moves in steps, so a whole range of values meets the condition."
                    " {edge} is its edge."
                )
                if root.is_range
                else _(
                    "The result moves in steps and jumps over its target. {edge} is the edge at"
                    " which it jumps."
                )
            )
            yield Caution("stepped_result", Text(message, edge=_stated(self.unknown, root.value)))

    def _why_not(self) -> tuple[Words, str]:
        symbol = Lettered(self.unknown.notation)
        if not self._is_moved() and self.is_limit:
            message = _("No check depends on {symbol}. Say what must hold, or give an allowable value.")
        elif not self._is_moved():
            message = _("This condition does not depend on {symbol}, so it cannot give it.")
        elif self.is_limit:
            return self._no_limit(symbol), "no_solution"
        else:
            return self._no_root(symbol), "no_solution"
        return Text(message, symbol=symbol), "no_solution"

    def _no_limit(self, symbol: Lettered) -> Words:
        failures = {value: trial.failed & self.scales.keys() for value, trial in self.seen.items()}
        if not all(failures.values()):
            return Text(
                _("The checks hold whatever {symbol} is, so they set no limit. Say what must hold."),
                symbol=symbol,
            )
        value = min(failures, key=self._excess)
        run = self.trials.run({self.unknown.source: value})
        titles = [entry.title for name in sorted(failures[value]) if (entry := run.entry(name))]
        message = _("No value of {symbol} passes all the checks. At best, these still fail: {checks}.")
        return Text(message, symbol=symbol, checks=titles)

    def _no_root(self, symbol: Lettered) -> Words:
        index = self.stage.conditions[0]
        kind = self.trials.plan.resolved[self.trials.plan.conditions[index][0]].meant.kind
        sides = [each for value in list(self.seen) if (each := self._sides(value))]
        values, usual = [side for side, _other in sides], max(map(abs, sides[0]))
        low, high = (0.0 if abs(end) < 1e-6 * usual else end for end in (min(values), max(values)))
        if varies((other, other) for _side, other in sides):
            message = _(
                "No value of {symbol} makes the two sides equal. They come no nearer than {low} and {high}."
            )
            low, high = min(sides, key=lambda each: abs(_excess(each)) / (abs(each[0]) + abs(each[1]) or 1))
        elif low < sides[0][1] < high:
            message = _(
                "No value of {symbol} meets this condition. The result passes it only where the"
                " problem is impossible."
            )
        elif high > 1e6 * usual:
            message = _(
                "No value of {symbol} meets this condition. The result takes only values from {low} upwards."
            )
        elif low < -1e6 * usual:
            message = _(
                "No value of {symbol} meets this condition. The result takes only values up to {high}."
            )
        else:
            message = _(
                "No value of {symbol} meets this condition. The result takes only values from"
                " {low} to {high}."
            )
        shown = replace(kind, whole=False) if kind.whole else kind
        return Text(message, symbol=symbol, low=Symbol("", low, shown), high=Symbol("", high, shown))


def _excess(sides: Sides) -> float:
    return sides[0] - sides[1]
