"""Two or three equations that must be solved together, by Newton's method."""

import math
from collections.abc import Callable, Sequence
from itertools import product
from typing import TypeAlias

from calculators.engine.unknowns.roots import Sides

Point: TypeAlias = tuple[float, ...]
System: TypeAlias = Callable[[Point], Sequence[Sides] | None]
_MOST_STEPS, _MOST_HALVINGS = 40, 10
_NUDGE, _EQUAL, _SINGULAR = 1e-6, 1e-11, 1e-5
_LINEAR_GAIN = 1e-3
_LONGEST_STEP = 2.0  # in logarithms


def solutions(system: System, start: Point, *, keep_looking: Callable[[], bool]) -> list[list[Point]]:
    """The path to each solution that was found. It looks among the start's signs first."""
    if path := _newton(system, start, logarithmic=False, most=3):
        return [path]  # only linear equations settle so soon, and they have no other
    starts = [
        tuple(value * factor for value, factor in zip(start, factors, strict=True))
        for spread in (6, 200)
        for factors in product((spread, 1 / spread), repeat=len(start))
    ]
    mirrored = [tuple(-value for value in start)]
    found: list[list[Point]] = []
    for logarithmic, points in ((True, [start, *starts]), (False, [start, *mirrored, *starts])):
        for point in points:
            if found and not keep_looking():
                break
            path = _newton(system, point, logarithmic=logarithmic, most=_MOST_STEPS)
            if path and not any(_is_near(path[-1], other[-1]) for other in found):
                found.append(path)
        if found:
            break
    return found


def _is_near(first: Point, second: Point) -> bool:
    return all(math.isclose(a, b, rel_tol=1e-5, abs_tol=1e-12) for a, b in zip(first, second, strict=True))


def _newton(system: System, start: Point, *, logarithmic: bool, most: int) -> list[Point] | None:
    if (first := system(start)) is None:
        return None
    scales = [abs(left) + abs(right) or 1 for left, right in first]
    by_ratio = [logarithmic and left * right > 0 for left, right in first]

    def residuals(point: Point) -> list[float] | None:
        sides = system(point)
        if sides is None or any(ratio and a * b <= 0 for ratio, (a, b) in zip(by_ratio, sides, strict=True)):
            return None
        return [
            math.log(abs(a)) - math.log(abs(b)) if ratio else (a - b) / scale
            for (a, b), ratio, scale in zip(sides, by_ratio, scales, strict=True)
        ]

    def moved(point: Point, steps: Sequence[float]) -> Point:
        return tuple(
            value * math.exp(step) if logarithmic else value + step * max(abs(value), abs(size))
            for value, step, size in zip(point, steps, start, strict=True)
        )

    path, axes = [start], range(len(start))
    for _step in range(most + 1):
        point, now = path[-1], residuals(path[-1]) or []
        is_met = all(math.isclose(a, b, rel_tol=_EQUAL) for a, b in system(point) or ())
        if is_met and len(path) > 1:
            return path
        nudged = [residuals(moved(point, [_NUDGE * (axis == each) for each in axes])) for axis in axes]
        slopes = [[(column[row] - now[row]) / _NUDGE for column in nudged if column] for row in axes]
        steps = _solved(slopes, [-each for each in now]) if all(nudged) else None
        if steps is None:
            return None
        longest = max(map(abs, steps))
        if longest < 1e-12:
            return path
        share = min(1, _LONGEST_STEP / longest) if logarithmic else 1
        is_linear = most < _MOST_STEPS  # or else it gives up at once
        for halving in range(1 if is_linear else _MOST_HALVINGS):
            trial = moved(point, [step * share / 2**halving for step in steps])
            after = residuals(trial)
            if after and math.hypot(*after) < math.hypot(*now) * (_LINEAR_GAIN if is_linear else 1):
                path.append(trial)
                break
        else:
            return path if longest < 1e-9 else None
    return None


def _solved(matrix: list[list[float]], values: list[float]) -> list[float] | None:
    """By Cramer's rule, or None if the equations say the same thing twice."""
    sizes = [max(abs(row[column]) for row in matrix) for column in range(len(matrix))]
    terms = _determinant_terms(matrix)
    whole = math.fsum(terms)
    if not all(sizes) or not abs(whole) > _SINGULAR * max(map(abs, terms)):
        return None
    steps = []
    for column in range(len(matrix)):
        swapped = [
            [*row[:column], value, *row[column + 1 :]] for row, value in zip(matrix, values, strict=True)
        ]
        steps.append(sum(_determinant_terms(swapped)) / whole)
    return steps if all(map(math.isfinite, steps)) else None


def _determinant_terms(matrix: list[list[float]]) -> list[float]:
    if len(matrix) == 1:
        return matrix[0]
    return [
        (-1) ** column * matrix[0][column] * term
        for column in range(len(matrix))
        for term in _determinant_terms([[*row[:column], *row[column + 1 :]] for row in matrix[1:]])
    ]
