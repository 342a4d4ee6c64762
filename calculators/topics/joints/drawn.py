"""What the figures of both joints share: sizes to draw with, and the chart of ways of failing."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Symbol
from calculators.engine.solution import Solution
from calculators.engine.text import Text
from calculators.render.drawing import ACCENT, PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, UP, arc, rectangle
from calculators.topics.joints.modes import Mode

_CELL = 80 + 92j  # pixels


class Sizes:
    """A size that the problem does not settle is drawn in its usual proportion, with no dimension."""

    def __init__(self, solution: Solution, proportions: Mapping[str, float]) -> None:
        self.known = {name: solution.quantity(name) for name in proportions if name in solution.results}
        first = next(iter(self.known))
        unit = self.known[first].value / proportions[first]
        self.values = [
            self.known[name].value if name in self.known else share * unit
            for name, share in proportions.items()
        ]

    def dimension(self, drawing: Drawing, name: str, start: complex, end: complex, offset: float) -> None:
        if name in self.known:
            drawing.dimension(start, end, offset, self.known[name])

    def across(self, drawing: Drawing, name: str, x: float, offset: float = 0, side: complex = UP) -> None:
        """A size across the axis. It is lettered at one end, clear of the rod."""
        if size := self.known.get(name):
            half = UP * size.value / 2
            drawing.dimension(x - half, x + half, offset, "")
            beyond = drawing.px(12 if size.value * drawing.scale < 22 else 0)
            drawing.label(x - drawing.px(offset) + side * (size.value / 2 + beyond), size, side)


def mirrored(upper: Sequence[complex]) -> list[complex]:
    """A whole outline, from its half above the axis."""
    return [*upper, *(point.conjugate() for point in reversed(upper))]


def pull(drawing: Drawing, solution: Solution, left: float, right: float) -> None:
    load = solution.results.get("load")
    drawing.line(left, right, pen=Pen.CENTRE)
    drawing.arrow(left, left - drawing.px(26))
    drawing.arrow(right, right + drawing.px(26))
    drawing.label(left - drawing.px(18 + 4j), "P", DOWN, ACCENT)
    drawing.label(right + drawing.px(22 - 4j), load if isinstance(load, Symbol) else "P", DOWN, ACCENT)


@dataclass(frozen=True)
class Sketch:
    """One cell of the chart, in pixels from its centre."""

    drawing: Drawing
    centre: complex

    def part(self, points: Sequence[complex]) -> None:
        self.drawing.shape([self.centre + point for point in points], PAPER, Pen.VECTOR)

    def disc(self, radius: float, at: complex = 0) -> None:
        self.drawing.circle(self.centre + at, radius, PAPER, Pen.VECTOR)

    def area(self, points: Sequence[complex]) -> None:
        """A surface that resists, seen face on."""
        self.drawing.shape([self.centre + point for point in points], SHADE, Pen.FORCE)

    def cut(self, *points: complex) -> None:
        """A surface that resists, seen edge on."""
        self.drawing.line(*(self.centre + point for point in points), pen=Pen.FORCE)

    def cuts(self, *points: complex) -> None:
        """One on each side of the axis."""
        self.cut(*points)
        self.cut(*(point.conjugate() for point in points))

    def arrow(self, start: complex, end: complex) -> None:
        self.drawing.arrow(self.centre + start, self.centre + end, pen=Pen.VECTOR)


def torn_rod(sketch: Sketch) -> None:
    sketch.part(rectangle(-18, -9, 18, 9))
    sketch.cut(12j, 2 + 4j, -2 - 4j, -12j)
    sketch.arrow(18, 33)
    sketch.arrow(-18, -33)


def sheared_bar(sketch: Sketch) -> None:
    _loaded_bar(sketch)
    sketch.cuts(-11 + 11j, 11 + 11j)


def bent_bar(sketch: Sketch) -> None:
    sketch.part([*arc(-58, 70, -22, 22), *arc(-58, 56, 22, -22)])
    sketch.cut(-5, 15)
    sketch.arrow(-26, -8)
    for y in (20j, -20j):
        sketch.arrow(27 + y, 10 + y)


def _loaded_bar(sketch: Sketch) -> None:
    sketch.part(rectangle(-7, -26, 7, 26))
    sketch.arrow(-26, -8)
    for y in (19j, -19j):
        sketch.arrow(26 + y, 8 + y)


def failures(
    solution: Solution,
    modes: Mapping[str, Mode],
    sketches: Mapping[str, Callable[[Sketch], None]],
    columns: int,
) -> Figure:
    drawing = Drawing(solution, (1, 1), fit=(1, 1))
    governing = None if solution.concealed else solution.results.get("governing")
    for index, (key, mode) in enumerate(modes.items()):
        centre = complex(index % columns * _CELL.real, -(index // columns) * _CELL.imag)
        sketches[key](Sketch(drawing, centre))
        drawing.label(centre - 29j, mode.symbol, DOWN)
        if key == governing:
            drawing.shape([centre + corner for corner in rectangle(-39, -56, 39, 34)], "none", Pen.MARK)
    caption = _("The ways of failing, each by its stress's symbol. The surface that resists is in colour.")
    if governing:
        return Figure(
            drawing.svg(),
            Text(
                _("{caption} The frame marks the weakest: {failure}."),
                caption=caption,
                failure=modes[str(governing)].title,
            ),
        )
    return Figure(drawing.svg(), caption)
