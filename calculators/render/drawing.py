"""Figures in engineering-drawing style, as SVG.

Shapes are given in the problem's own units and drawn to one scale. Arrowheads, offsets and
lettering are in pixels, so they read the same at any scale.
"""

import cmath
import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import TypeAlias, TypeVar

from calculators.engine.display import show
from calculators.engine.expressions import Symbol
from calculators.engine.solution import Solution
from calculators.engine.units import System, Unit
from calculators.render.geometry import UP, Box, arc, direction, hatching
from calculators.render.labels import LETTERING, Importance, Placed, Room, lettering, width_of
from calculators.render.marks import ACCENT, INK, PAPER, SHADE, Circle, Hatching, Mark, Pen, painted
from calculators.render.notation import Run, runs
from calculators.render.placing import place

__all__ = ["ACCENT", "INK", "PAPER", "SHADE", "Caption", "Drawing", "Importance", "Pen"]

_MARGIN = 4
_HATCH_GAP = 6
_WIDEST_SYMBOL = 22
# Nothing that is drawn to scale lies this many pixels from the rest.
_LARGEST = 5000

Size = TypeVar("Size", float, complex)
# A symbol is lettered with its value, d = 36 mm, and a pair as the title of a scale: d (mm).
Caption: TypeAlias = Symbol | Unit | str | tuple[str, Unit]


class Drawing:
    def __init__(
        self, solution: Solution | None, size: tuple[float, float], fit: tuple[float, float]
    ) -> None:
        """A sheet whose scale makes a part of `size` fit in `fit` pixels. A mere sketch has no solution."""
        self._solution = solution
        self.scale = min(pixels / length for length, pixels in zip(size, fit, strict=True) if length > 0)
        self._marks: list[Mark] = []
        self._labels: list[Room] = []
        self._texts: list[tuple[tuple[Run, ...], str]] = []  # each label's runs and colour
        self._borders: list[float] = []

    def px(self, pixels: Size) -> Size:
        """The length, or the vector, that is drawn so many pixels long."""
        return pixels / self.scale

    def border(self, height: float) -> None:
        """An unseen line between two diagrams, one above the other. No label strays across it."""
        self._borders.append(height * self.scale)

    def line(self, *points: complex, pen: Pen = Pen.OUTLINE) -> None:
        self._marks.append(_scaled(points, self.scale, pen, ""))

    def shape(self, points: Sequence[complex], fill: str = PAPER, pen: Pen = Pen.OUTLINE) -> None:
        self._marks.append(_scaled(tuple(points), self.scale, pen, fill))

    def section(self, points: Sequence[complex], lean: int = 1, pen: Pen = Pen.OUTLINE) -> None:
        """A part that is cut through, so hatched. Neighbours take opposite leans, 1 and -1."""
        self.shape(points, pen=pen)
        if (strokes := _scaled_hatching(tuple(points), lean, self.scale)).data:
            self._marks.append(strokes)

    def circle(self, centre: complex, radius: float, fill: str = PAPER, pen: Pen = Pen.OUTLINE) -> None:
        self._marks.append(_scaled_circle(centre, radius, self.scale, pen, fill))

    def centre_mark(self, centre: complex, radius: float) -> None:
        reach = radius + self.px(3)
        for arm in (reach, reach * UP):
            self.line(centre - arm, centre + arm, pen=Pen.THIN)

    def break_line(self, start: complex, end: complex) -> None:
        """The zigzag that says a part continues beyond what is drawn."""
        along, middle = direction(end - start), (start + end) / 2
        tooth = along * self.px(min(4, abs(end - start) * self.scale / 4))
        kinks = (-tooth, -tooth / 2 + tooth * UP, tooth / 2 - tooth * UP, tooth)
        overhang = along * self.px(3)
        self.line(start - overhang, *(middle + kink for kink in kinks), end + overhang, pen=Pen.THIN)

    def ground(self, start: complex, end: complex) -> None:
        """A fixed surface, whose solid side is to the right of the way from start to end."""
        depth = direction(end - start) * -UP * self.px(7)
        self.section([start, end, end + depth, start + depth], pen=Pen.NONE)
        self.line(start, end)

    def pivot(self, at: complex, towards: complex = -UP, radius: float = 3) -> None:
        """A pin on a fixed bracket, which stands on that side of it."""
        down = direction(towards) * self.px(14)
        across = down * UP * 0.6
        self.shape([at, at + down + across, at + down - across], pen=Pen.VECTOR)
        self.ground(at + down - 1.5 * across, at + down + 1.5 * across)
        self.circle(at, self.px(radius), pen=Pen.VECTOR)

    def turning(
        self, centre: complex, radius: float, start: float, end: float, caption: Caption, pen: Pen = Pen.FORCE
    ) -> None:
        """A curved arrow of a radius in pixels, from one direction in degrees to another."""
        self.arrow(*arc(centre, self.px(radius), start, end), pen=pen)
        middle = cmath.rect(1, math.radians((start + end) / 2))
        self.label(centre + middle * self.px(radius + 1), caption, middle, pen.colour)

    def arrow(self, *points: complex, pen: Pen = Pen.FORCE) -> None:
        """A line, straight or curved, with a head at its last point."""
        length = sum(abs(b - a) for a, b in pairwise(points)) * self.scale
        head = min(11 if pen is Pen.FORCE else 8, length)
        behind = (point for point in reversed(points) if abs(points[-1] - point) >= self.px(head * 0.8))
        heading = direction(points[-1] - next(behind, points[0]))
        shaft = [point for point in points[:-1] if abs(points[-1] - point) >= self.px(head * 0.8)]
        self.line(*(shaft or points[:1]), points[-1] - heading * self.px(head * 0.7), pen=pen)
        self._marks.append(_arrowhead(points[-1] * self.scale, heading * head, pen.colour, 0.33))

    def force(
        self, at: complex, heading: complex, caption: Caption, *, pulls: bool = False, length: float = 42
    ) -> None:
        """A force that pushes on a point, or pulls from it, lettered at its free end."""
        outwards = direction(heading) * (1 if pulls else -1)
        free_end = at + outwards * self.px(length)
        self.arrow(*((at, free_end) if pulls else (free_end, at)))
        self.label(free_end, caption, outwards, colour=ACCENT)

    def dimension(
        self, start: complex, end: complex, offset: float, caption: Caption, *, chained: bool = False
    ) -> None:
        """A dimension, `offset` pixels to the left of the way from start to end, alone or in a chain."""
        along = direction(end - start)
        shift = along * UP * self.px(offset)
        a, b = start + shift, end + shift
        for point in (start, end) if offset else ():
            outwards = direction(shift)
            self.line(point + outwards * self.px(2), point + shift + outwards * self.px(4), pen=Pen.THIN)
        span, text = abs(end - start) * self.scale, self._runs(caption)
        # Arrowheads that do not fit point inwards from outside. In a chain, dots take their place.
        is_short = span < 22
        outside = along * self.px(12) if is_short and not chained else 0
        self.line(a - outside, b + outside, pen=Pen.THIN)
        for tip, heading in ((a, -along), (b, along)):
            if is_short and chained:
                self.circle(tip, self.px(1.5), INK, Pen.NONE)
            else:
                self._marks.append(_arrowhead(tip * self.scale, heading * (-8 if outside else 8)))
        vertical = abs(along.imag) > 0.99
        side = direction(shift) if offset else (-1 if vertical else UP)
        # A lone symbol is never turned, for a p on its side reads as a d.
        width = width_of(text)
        upright = not vertical or not _WIDEST_SYMBOL < width <= span
        self._letter(
            text, INK, Room(width, (a + b) / 2 * self.scale, side, upright, span=along * max(span, 0.1))
        )

    def angle(self, vertex: complex, start: float, end: float, radius: float, caption: Caption) -> None:
        """An angle between two directions in degrees, marked `radius` pixels from its vertex."""
        self.line(*arc(vertex, self.px(radius), start, end), pen=Pen.THIN)
        middle = cmath.rect(1, math.radians((start + end) / 2))
        self.label(vertex + middle * self.px(radius), caption, middle)

    def label(
        self,
        at: complex,
        caption: Caption,
        side: complex = 0,
        colour: str = INK,
        *,
        importance: Importance = Importance.USUAL,
        radius: float = 0,
    ) -> None:
        """Lettering by a point, or by a circle of `radius` around it: on that `side` if there is room."""
        text, side = self._runs(caption), direction(side) if side else 0
        label = Room(width_of(text), at * self.scale, side, importance=importance, radius=radius * self.scale)
        self._letter(text, colour, label)

    def leader(self, at: complex, reach: complex, caption: Caption) -> None:
        """A label at the end of a thin arrow, `reach` pixels from what it names if there is room."""
        text = self._runs(caption)
        self._letter(text, INK, Room(width_of(text), at * self.scale, direction(reach), leader=abs(reach)))

    def svg(self) -> str:
        opening, places = _laid_out(tuple(self._marks), tuple(self._labels), tuple(self._borders))
        labels = [
            lettering(*text, placed) for text, placed in zip(self._texts, places, strict=True) if placed
        ]
        return f"{opening}{''.join(labels)}</svg>"

    def _letter(self, text: tuple[Run, ...], colour: str, label: Room) -> None:
        if text:
            self._labels.append(label)
            self._texts.append((text, colour))

    def _runs(self, caption: Caption) -> tuple[Run, ...]:
        if isinstance(caption, str):
            return runs(caption)
        if isinstance(caption, tuple):
            return (*runs(caption[0]), Run(f" ({caption[1].label})"))
        if isinstance(caption, Unit):
            return (Run(caption.label),)
        system = self._solution.system if self._solution else System.SI
        if self._solution and (self._solution.symbolic or caption.source in self._solution.left_out):
            return runs(caption.notation)
        known = self._solution is None or self._solution.shows(caption)
        value = str(show(caption.value, caption.kind, system)) if known else "?"
        return (*runs(caption.notation), Run(f" = {value}" if caption.notation else value))


@lru_cache(maxsize=64)  # digits are all one width, so a new value often moves nothing
def _laid_out(
    marks: tuple[Mark, ...], labels: tuple[Room, ...], borders: tuple[float, ...]
) -> tuple[str, list[Placed | None]]:
    """The SVG up to its lettering, and the place of each label."""
    places, drawn, boxes = place(labels, marks, borders), list(marks), []
    for label, placed in zip(labels, places, strict=True):
        if placed:
            boxes.append(placed.box)
        if placed and placed.leader:
            tip, tail = placed.leader
            drawn.append(Mark(placed.leader, Pen.THIN))
            if label.leader:
                drawn.append(_arrowhead(tip, 8 * direction(tip - tail)))
    lefts, bottoms, rights, tops = zip(*boxes, *[mark.box for mark in drawn], strict=True)
    box = Box(min(lefts), min(bottoms), max(rights), max(tops)).grown(_MARGIN)
    shrink = min(1, _LARGEST / max(box.width, box.height))
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{box.width * shrink:.0f}"'
        f' height="{box.height * shrink:.0f}"'
        f' viewBox="{box.left:.1f} {-box.top:.1f} {box.width:.1f} {box.height:.1f}"'
        f' fill="none" stroke-linejoin="round" {LETTERING} direction="ltr" aria-hidden="true">'
    )
    return opening + painted(drawn), places


# An edit leaves most of a figure as it was, so its marks are kept.
@lru_cache(maxsize=2048)
def _scaled(points: tuple[complex, ...], scale: float, pen: Pen, fill: str) -> Mark:
    return Mark([point * scale for point in points], pen, fill)


@lru_cache(maxsize=1024)
def _scaled_circle(centre: complex, radius: float, scale: float, pen: Pen, fill: str) -> Mark:
    return Circle(centre * scale, abs(radius) * scale, pen, fill)


@lru_cache(maxsize=128)
def _scaled_hatching(polygon: tuple[complex, ...], lean: int, scale: float) -> Mark:
    scaled = [point * scale for point in polygon]
    box = Box.around(scaled)
    return Hatching(scaled, hatching(scaled, max(_HATCH_GAP, (box.width + box.height) / 400), lean))


@lru_cache(maxsize=1024)
def _arrowhead(tip: complex, length: complex, colour: str = INK, spread: float = 0.2) -> Mark:
    return Mark(
        (tip, tip - length * complex(1, spread), tip - length * complex(1, -spread)), Pen.NONE, colour
    )
