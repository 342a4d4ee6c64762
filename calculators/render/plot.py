"""A graph to scale. Curves differ by their dashes and are named where they run, so colour is never needed.

A point is a complex number in the axes' base units. The scales stand at the left and at the foot.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from calculators.engine.display import number_text, significant
from calculators.engine.solution import Solution
from calculators.engine.units import SUPERSCRIPTS, Kind, System, Unit
from calculators.render.drawing import ACCENT, INK, PAPER, SHADE, Caption, Drawing, Importance, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, direction
from calculators.render.labels import width_of
from calculators.render.notation import runs

_TICK, _LINE = 4, 16  # pixels: a tick's length, and the height of its number
_SAMPLES = 48


@dataclass(frozen=True)
class Axis:
    notation: str
    kind: Kind
    low: float
    high: float
    log: bool = False

    @classmethod
    def over(cls, notation: str, kind: Kind, values: Iterable[float], margin: float = 0.1) -> "Axis":
        """Wide enough for the values and zero, with a margin on each side that has any."""
        every = [0, *values]
        low, high = min(every), max(every)
        spare = margin * (high - low)
        return cls(notation, kind, low - spare * (low < 0), high + spare * (high > 0) if spare else 1)

    def share(self, value: float) -> float:
        if self.log:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)

    def ticks(self, unit: Unit, most: int) -> list[tuple[float, str]]:
        """Up to so many round numbers of the unit, each in base units and as it is lettered."""
        low, high = self.low / unit.size, self.high / unit.size
        if self.log and high >= 100 * low:
            powers = range(math.ceil(math.log10(low) - 1e-9), math.floor(math.log10(high) + 1e-9) + 1)
            shown = powers[:: math.ceil(len(powers) / most)]
            return [(10.0**power * unit.size, f"10{str(power).translate(SUPERSCRIPTS)}") for power in shown]
        if self.log and high >= 8 * low:
            decade = 10.0 ** math.floor(math.log10(low))
            numbers = [decade * each for each in (1, 2, 5, 10, 20, 50, 100, 200, 500)]
        else:
            decade = 10.0 ** math.floor(math.log10((high - low) / most))
            step = next(decade * each for each in (1, 2, 5, 10, 20) if (high - low) / (decade * each) < most)
            numbers = [
                step * count for count in range(math.ceil(low / step), math.floor(high / step + 1e-9) + 1)
            ]
        return [
            (each * unit.size, number_text(significant(each, 9)))
            for each in numbers
            if low <= each <= high * (1 + 1e-9) + 1e-12
        ]


class Plot:
    def __init__(
        self, solution: Solution | None, x: Axis, y: Axis, size: complex = 240 + 170j, *, square: bool = False
    ) -> None:
        """With `square`, both axes take one scale, so that a circle stays round."""
        if square:
            scale = max((x.high - x.low) / size.real, (y.high - y.low) / size.imag)
            x, y = _widened(x, scale * size.real), _widened(y, scale * size.imag)
        self.x, self.y, self.size = x, y, size
        self.drawing = Drawing(solution, (1, 1), fit=(1, 1))  # in pixels, for whatever else is to be drawn
        self._system = solution.system if solution else System.SI
        self._has_numbers = solution is not None and not solution.concealed

    def at(self, point: complex) -> complex:
        """Its place in pixels."""
        return complex(self.x.share(point.real) * self.size.real, self.y.share(point.imag) * self.size.imag)

    def has(self, point: complex) -> bool:
        return self.x.low <= point.real <= self.x.high and self.y.low <= point.imag <= self.y.high

    def curve(
        self, points: Sequence[complex], pen: Pen = Pen.FORCE, name: Caption = "", along: float = 0.5
    ) -> None:
        """A line, cut off at the frame, and named that share of the way along what shows."""
        strokes = list(_within([self.at(point) for point in points], self.size))
        for stroke in strokes:
            self.drawing.line(*stroke, pen=pen)
        if name and strokes:
            at, heading = _part_way(max(strokes, key=len), along)
            self.drawing.label(at, name, heading * UP, ACCENT if pen.colour == ACCENT else INK)

    def area(self, points: Sequence[complex]) -> None:
        """A shaded region. Draw it before whatever lies on it."""
        self.drawing.shape([self._nearest(self.at(point)) for point in points], SHADE, Pen.NONE)

    def point(
        self,
        point: complex,
        name: Caption = "",
        side: complex = 1 + 1j,
        *,
        hollow: bool = False,
        guides: bool = False,
    ) -> None:
        """A dot, unless it is off the graph. `guides` lead from it to the scales."""
        if not self.has(point):
            return
        at = self.at(point)
        if guides:
            self.drawing.line(UP * at.imag, at, at.real, pen=Pen.THIN)
        self.drawing.circle(at, 3, PAPER if hollow else INK, Pen.VECTOR)
        self.drawing.label(at, name, side, radius=3)

    def svg(self) -> str:
        drawing, width, height = self.drawing, self.size.real, self.size.imag
        if self.y.low < 0 < self.y.high:
            drawing.line(level := UP * self.y.share(0) * height, level + width, pen=Pen.THIN)
        if self.x.low < 0 < self.x.high:
            drawing.line(across := self.x.share(0) * width, across + UP * height, pen=Pen.THIN)
        self._scale(self.x, RIGHT * width, DOWN)
        self._scale(self.y, UP * height, LEFT)
        return drawing.svg()

    def _scale(self, axis: Axis, reach: complex, outwards: complex) -> None:
        drawing, unit = self.drawing, axis.kind.display_unit(self._system)
        tip = reach + 14 * direction(reach)
        drawing.arrow(0, tip, pen=Pen.VECTOR)
        for value, text in self._ticks(axis, unit, reach) if self._has_numbers else ():
            at = reach * axis.share(value)
            drawing.line(at, at + _TICK * outwards, pen=Pen.THIN)
            drawing.label(at + _TICK * outwards, text, outwards, importance=Importance.PINNED)
        is_across = outwards == DOWN
        below = (_TICK + _LINE + 1) * self._has_numbers
        title = (axis.notation, unit) if self._has_numbers and unit.label else axis.notation
        drawing.label(
            reach * 0.94 + DOWN * below if is_across else tip,
            title,
            DOWN if is_across else UP,
            importance=Importance.PINNED,
        )

    def _ticks(self, axis: Axis, unit: Unit, reach: complex) -> list[tuple[float, str]]:
        """As many as have room for their numbers."""
        for most in range(7, 1, -1):
            ticks = axis.ticks(unit, most)
            needed = (
                max((width_of(runs(text)) for _value, text in ticks), default=0) + 12
                if reach.real
                else _LINE + 6
            )
            if all(
                abs(reach) * (axis.share(b) - axis.share(a)) >= needed for (a, _), (b, _) in pairwise(ticks)
            ):
                break
        return ticks

    def _nearest(self, at: complex) -> complex:
        return complex(min(max(at.real, 0), self.size.real), min(max(at.imag, 0), self.size.imag))


def sampled(function: Callable[[float], float], start: float, end: float) -> list[complex]:
    places = (start + (end - start) * index / _SAMPLES for index in range(_SAMPLES + 1))
    return [complex(x, function(x)) for x in places]


def _widened(axis: Axis, span: float) -> Axis:
    spare = (span - axis.high + axis.low) / 2
    return replace(axis, low=axis.low - spare, high=axis.high + spare)


def _within(points: Sequence[complex], size: complex) -> Iterator[list[complex]]:
    """The parts of a line that lie in the frame, by Liang and Barsky's clipping."""
    stroke: list[complex] = []
    for start, end in pairwise(points):
        way, enters, leaves = end - start, 0.0, 1.0
        for at, run, limit in ((start.real, way.real, size.real), (start.imag, way.imag, size.imag)):
            if run:
                first, second = sorted(((-0.01 - at) / run, (limit + 0.01 - at) / run))
                enters, leaves = max(enters, first), min(leaves, second)
            elif not -0.01 <= at <= limit + 0.01:
                leaves = -1
        if enters < leaves:
            stroke += [start + way * enters] * (not stroke) + [start + way * leaves]
        if stroke and leaves < 1:
            yield stroke
            stroke = []
    if stroke:
        yield stroke


def _part_way(stroke: Sequence[complex], share: float) -> tuple[complex, complex]:
    """The point that far along a line, and the line's heading there."""
    left = share * sum(abs(b - a) for a, b in pairwise(stroke))
    for start, end in pairwise(stroke):
        if left <= abs(end - start):
            break
        left -= abs(end - start)
    return start + direction(end - start) * min(left, abs(end - start)), direction(end - start)
