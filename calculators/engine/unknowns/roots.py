"""The values of one unknown at which two sides are equal.

The sides come from a solver, so they may jump, turn back, or be impossible over whole ranges. They are
sampled over many powers of ten, closely near the start, and each change of sign is then narrowed down.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple, TypeAlias

from calculators.engine.expressions import NOISE
from calculators.engine.fields import Range

Sides: TypeAlias = tuple[float, float]
NEARBY = 1.001
CLOSELY = 40  # points
_DECADES, _CROWDING = 10, 3.5
_EQUAL, _NARROWEST = 1e-12, 1e-13
_MOST_STEPS, _MOST_CANDIDATES, _MOST_DIPS = 80, 6, 4
_GOLDEN = (3 - math.sqrt(5)) / 2


@dataclass(frozen=True)
class Root:
    value: float
    beyond: float | None = None  # where the sides jump, a value on the far side of the jump
    is_range: bool = False  # the sides are equal over a range, and this is its edge


class _Candidate(NamedTuple):
    low: float
    high: float
    zero: float | None = None


def grid(
    start: float, allowed: Range, count: int, *, whole: bool = False, guessed: bool = False
) -> list[float]:
    """Values with the sign of `start`, within what is allowed."""
    half = count // 2
    spread = (math.sinh(_CROWDING * index / half) / math.sinh(_CROWDING) for index in range(-half, half + 1))
    points = [start * 10 ** (_DECADES * each) for each in spread]
    points += [start - 1, start + 1] if whole else [start / 1.1, start * 1.1]  # it may be possible only there
    points += [start / 1.005, start * 1.005] if guessed else []
    if count >= CLOSELY:
        points += [start * 1e13, start * 1e16, start / 1e13]  # a rigidity in N·mm² is that far from 1
    low, high = _bounds(allowed)
    end = high if start > 0 else low
    points += [low, high, *(end * (index + 1) / (half // 2) for index in range(half // 2))]
    if whole:
        points = [float(round(point)) for point in (*points, 1, 2, 3) if math.isfinite(point)]
    return sorted({point for point in points if low <= point <= high and 0 < point / start < math.inf})


def _bounds(allowed: Range) -> tuple[float, float]:
    def inside(limit: float | None, step: float) -> float | None:
        return None if limit is None else limit + step * abs(limit)

    lows = (allowed.at_least, inside(allowed.above, 1e-9), -math.inf)
    highs = (allowed.at_most, inside(allowed.below, -1e-9), math.inf)
    return next(each for each in lows if each is not None), next(each for each in highs if each is not None)


class Scan:
    """One sign's values. With `crossing`, sides that only touch do not count."""

    def __init__(
        self, sides: Callable[[float], Sides | None], points: list[float], *, whole: bool, crossing: bool
    ) -> None:
        self._sides, self._whole, self._crossing = sides, whole, crossing
        self.samples = {point: sides(point) for point in points}

    def roots(self, preference: Callable[[float], float]) -> list[Root]:
        """The two that are preferred, true roots before jumps."""
        self._approach_edges(thoroughly=not any(self._candidates()))
        self._descend_dips()
        found: list[Root] = []

        def nearness(each: _Candidate) -> float:
            return min(preference(each.low), preference(each.high))

        for candidate in sorted(self._candidates(), key=nearness)[:_MOST_CANDIDATES]:
            found += filter(None, [self._narrowed(candidate)])
            if sum(root.beyond is None for root in found) > 2:
                break
        return sorted(found, key=lambda root: (root.beyond is not None, preference(root.value)))[:2]

    def _excess(self, point: float) -> float | None:
        if point not in self.samples:
            self.samples[point] = self._sides(point)
        if (sides := self.samples[point]) is None:
            return None
        return 0.0 if math.isclose(*sides, rel_tol=_EQUAL) else sides[0] - sides[1]

    def _stretches(self) -> list[list[tuple[float, float]]]:
        """Each run of possible values, with its excesses."""
        runs = groupby(sorted(self.samples), lambda point: self.samples[point] is not None)
        return [
            [(point, self._excess(point) or 0.0) for point in run] for is_possible, run in runs if is_possible
        ]

    def _between(self, first: float, second: float) -> float | None:
        middle = math.copysign(math.sqrt(abs(first)) * math.sqrt(abs(second)), first)
        middle = float(round(middle)) if self._whole else middle
        is_inside = min(first, second) < middle < max(first, second)
        return middle if is_inside and abs(first - second) > _NARROWEST * abs(middle) else None

    def _candidates(self) -> Iterator[_Candidate]:
        for stretch in self._stretches():
            last: tuple[float, float] | None = None
            zeros: list[float] = []
            for point, excess in stretch:
                if not excess or (self._crossing and excess > 0 and self._is_noise(point)):
                    zeros.append(point)
                    continue
                if last and last[1] * excess < 0:
                    yield _Candidate(last[0], point, zeros[0] if zeros else None)
                elif zeros and (not self._crossing or (excess > 0 and (not last or len(zeros) > 1))):
                    yield _Candidate(last[0] if last else point, point, zeros[-1])
                last, zeros = (point, excess), []
            if last and zeros and (not self._crossing or last[1] > 0):
                yield _Candidate(last[0], last[0], zeros[0])

    def _is_noise(self, point: float) -> bool:
        """A size that is rounded up for its load lets the check reach its limit, and never fail."""
        return math.isclose(*self.samples[point] or (0, 0), rel_tol=10 * NOISE)

    def _approach_edges(self, *, thoroughly: bool) -> None:
        """A root may hide between the last possible sample and the first impossible one."""
        points = sorted(self.samples)
        for index, (first, second) in enumerate(pairwise(points)):
            if (self.samples[first] is None) == (self.samples[second] is None):
                continue
            inner = index - 1 if self.samples[second] is None else index + 2
            inside, outside = (first, second) if self.samples[second] is None else (second, first)
            edge = self._excess(inside) or 0.0
            behind = self._excess(points[inner]) if 0 <= inner < len(points) else None
            if not thoroughly and behind is not None and abs(edge) > 0.95 * abs(behind):
                continue
            for _step in range(24 if thoroughly else 7):
                if (middle := self._between(inside, outside)) is None:
                    break
                excess = self._excess(middle)
                inside, outside = (inside, middle) if excess is None else (middle, outside)
                if excess is not None and excess * edge <= 0:
                    break

    def _descend_dips(self) -> None:
        """Two roots may hide where the excess nears zero and turns back."""
        dips = [
            (abs(b[1]) / min(abs(a[1]), abs(c[1])), a[0], b[0], c[0])
            for stretch in self._stretches()
            for a, b, c in zip(stretch, stretch[1:], stretch[2:], strict=False)
            if a[1] * b[1] > 0 and b[1] * c[1] > 0 and abs(b[1]) < min(abs(a[1]), abs(c[1])) * (1 - 1e-9)
        ]
        # With no root, the deepest dip is quoted as the end of the result's range.
        flat = 0.1 if any(self._candidates()) else 2e-4
        for _depth, low, best, high in sorted(dips)[:_MOST_DIPS]:
            sign = math.copysign(1, self._excess(best) or 0)

            def height(point: float, sign: float = sign) -> float:
                return math.inf if (excess := self._excess(point)) is None else sign * excess

            for _step in range(_MOST_STEPS // 2):
                scale = min(filter(None, (height(best), *map(abs, self.samples[best] or ()))), default=0)
                if height(best) <= 0 or max(height(low), height(high)) - height(best) < flat * scale:
                    break
                far = low if abs(math.log(low / best)) > abs(math.log(high / best)) else high
                trial = best * (far / best) ** _GOLDEN
                if (trial := float(round(trial)) if self._whole else trial) in (low, best, high):
                    break
                if height(trial) < height(best):
                    low, best, high = (low, trial, best) if trial < best else (best, trial, high)
                else:
                    low, high = (trial, high) if trial < best else (low, trial)
            if height(best) > 0 and height(tidy := float(f"{best:.6g}")) == 0:  # a double root
                best = tidy
            if height(best) == 0 and not self._whole:  # it may have hit one root of the two
                self._excess(best * NEARBY), self._excess(best / NEARBY)

    def _narrowed(self, candidate: _Candidate) -> Root | None:
        low, high, zero = candidate
        first = [abs(self._excess(end) or 0) for end in (low, high)]
        if zero is None:
            low, high, zero = self._closed_in(low, high)
        if zero is not None:
            return self._at_zero(zero, candidate)
        if self._whole:
            return self._between_counts(low, high)
        below, above = sorted((low, high), key=lambda end: self._excess(end) or 0)
        gap = (self._excess(above) or 0) - (self._excess(below) or 0)
        if abs(high - low) > 1e-9 * abs(low) or gap > 1e3 * sum(first):
            return None  # an impossible range or a pole lies between
        is_smooth = gap < 1e-7 * max(min(first), *map(abs, self.samples[below] or ()))
        return Root(below) if is_smooth else Root(self._tidied(below), beyond=above)

    def _closed_in(self, low: float, high: float) -> tuple[float, float, float | None]:
        """By secants on logarithms, which meet a power law's root at once; by halving where they stall."""
        recent, widths = (low, high), [math.inf, math.inf]
        for _step in range(_MOST_STEPS):
            if (middle := self._between(low, high)) is None:
                break
            widths.append(abs(math.log(high / low)))
            gains = len(widths) < 9 or widths[-1] < widths[-3] / 2
            secant = self._secant(*recent) if gains and not self._whole else None
            tries = (secant, middle, self._between(low, middle), self._between(middle, high))
            inside = (each for each in tries if each is not None and low < each < high)
            trial = next((each for each in inside if self._excess(each) is not None), None)
            if trial is None or not (excess := self._excess(trial)):
                return low, high, trial
            low, high = (trial, high) if excess * (self._excess(low) or 0) > 0 else (low, trial)
            recent = min(recent, key=lambda each: abs(self._excess(each) or 0)), trial
        return low, high, None

    def _secant(self, first: float, second: float) -> float | None:
        (a, b), (c, d) = self.samples[first] or (0, 0), self.samples[second] or (0, 0)
        try:
            if a * b > 0 and c * d > 0:
                start, end = math.log(a / b), math.log(c / d)
                return float(first * (second / first) ** (start / (start - end)))
            return first + (second - first) * (a - b) / (a - b - c + d)
        except (ArithmeticError, ValueError):
            return None

    def _at_zero(self, zero: float, candidate: _Candidate) -> Root | None:
        outside = max((candidate.low, candidate.high), key=lambda end: self._excess(end) or 0)
        if self._whole or self._excess(zero * NEARBY) != 0:
            return Root(zero)
        while (middle := self._between(zero, outside)) is not None:
            zero, outside = (middle, outside) if self._excess(middle) == 0 else (zero, middle)
        past = self._sides(zero * (1.01 if outside > zero > 0 or outside < zero < 0 else 0.99))
        if past and math.isclose(*past, rel_tol=1e-7, abs_tol=1e-200):
            return None  # the sides only draw ever closer
        return Root(self._tidied(zero), beyond=outside, is_range=True)

    def _between_counts(self, low: float, high: float) -> Root | None:
        if high - low > 1:
            return None
        finer = Scan(self._sides, [low, high], whole=False, crossing=self._crossing)
        trial = finer._excess((low + high) / 2)
        is_smooth = trial is not None and trial not in (self._excess(low), self._excess(high))
        root = finer._narrowed(_Candidate(low, high)) if is_smooth else None
        return root if root and root.beyond is None else Root(low, beyond=high)

    def _tidied(self, edge: float) -> float:
        """10 for 10.0000000001, if that is on the same side."""
        tidy = float(f"{edge:.9g}")
        excess, before = self._excess(tidy), self._excess(edge) or 0
        return tidy if excess is not None and math.isclose(excess, before, rel_tol=1e-5) else edge
