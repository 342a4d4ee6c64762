"""Figures in engineering-drawing style, as SVG.

Shapes are given in the problem's own units and drawn to one scale. Arrowheads, offsets and
lettering are in pixels, so they read the same at any scale.
"""

import cmath
import math
from collections.abc import Sequence
from enum import Enum
from functools import lru_cache
from itertools import pairwise
from typing import TypeAlias, TypeVar

from calculators.engine.display import show
from calculators.engine.expressions import Symbol
from calculators.engine.solution import Solution
from calculators.engine.units import System, Unit
from calculators.render.geometry import UP, Box, arc, direction, hatching
from calculators.render.labels import Label, width_of
from calculators.render.notation import Run, runs

INK, ACCENT, PAPER, SHADE = "#1c2733", "#0a5c8c", "#fff", "#e4e9ee"
_MARGIN = 4
_HATCH_GAP = 6
_WIDEST_SYMBOL = 22
# Nothing that is drawn to scale lies this many pixels from the rest.
_LARGEST = 5000

Size = TypeVar("Size", float, complex)
Caption: TypeAlias = Symbol | Unit | str  # a symbol is lettered with its value: d = 36 mm


class Pen(Enum):
    OUTLINE = (INK, 1.4, "")
    THIN = (INK, 0.6, "")
    CENTRE = (INK, 0.6, "12 3 2 3")
    HIDDEN = (INK, 0.9, "5 3")
    GHOST = ("#7b8794", 1.0, "9 3 2 3 2 3")
    VECTOR = (INK, 1.1, "")
    FORCE = (ACCENT, 2.0, "")
    MARK = (ACCENT, 3.2, "")
    NONE = ("none", 0, "")

    def __init__(self, colour: str, width: float, dashes: str) -> None:
        self.colour = colour
        self.attributes = f'stroke="{colour}" stroke-width="{width}"'
        if dashes:
            self.attributes += f' stroke-dasharray="{dashes}"'


class Drawing:
    def __init__(
        self, solution: Solution | None, size: tuple[float, float], fit: tuple[float, float]
    ) -> None:
        """A sheet whose scale makes a part of `size` fit in `fit` pixels. A mere sketch has no solution."""
        self._solution = solution
        self.scale = min(pixels / length for length, pixels in zip(size, fit, strict=True) if length > 0)
        self._shapes: list[str] = []
        self._labels: list[Label] = []
        self._extent: list[complex] = []

    def px(self, pixels: Size) -> Size:
        """The length, or the vector, that is drawn so many pixels long."""
        return pixels / self.scale

    def line(self, *points: complex, pen: Pen = Pen.OUTLINE) -> None:
        self._shapes.append(f'<path d="{self._path(points)}" {pen.attributes}/>')

    def shape(self, points: Sequence[complex], fill: str = PAPER, pen: Pen = Pen.OUTLINE) -> None:
        self._shapes.append(f'<path d="{self._path(points)}Z" fill="{fill}" {pen.attributes}/>')

    def section(self, points: Sequence[complex], lean: int = 1, pen: Pen = Pen.OUTLINE) -> None:
        """A part that is cut through, so hatched. Neighbours take opposite leans, 1 and -1."""
        self.shape(points, pen=Pen.NONE)
        if strokes := _scaled_hatching(tuple(points), lean, self.scale):
            self._shapes.append(f'<path d="{strokes}" {Pen.THIN.attributes}/>')
        self.shape(points, "none", pen)

    def circle(self, centre: complex, radius: float, fill: str = PAPER, pen: Pen = Pen.OUTLINE) -> None:
        at, reach = centre * self.scale, abs(radius) * self.scale
        self._extent += [at - complex(reach, reach), at + complex(reach, reach)]
        self._shapes.append(
            f'<circle cx="{at.real:.1f}" cy="{-at.imag:.1f}" r="{reach:.1f}" fill="{fill}" {pen.attributes}/>'
        )

    def centre_mark(self, centre: complex, radius: float) -> None:
        reach = radius + self.px(3)
        strokes = "".join(self._path((centre - arm, centre + arm)) for arm in (reach, reach * UP))
        self._shapes.append(f'<path d="{strokes}" {Pen.THIN.attributes}/>')

    def break_line(self, start: complex, end: complex) -> None:
        """The zigzag that says a part continues beyond what is drawn."""
        along, middle = direction(end - start), (start + end) / 2
        tooth = along * self.px(min(4, abs(end - start) * self.scale / 4))
        kinks = (-tooth, -tooth / 2 + tooth * UP, tooth / 2 - tooth * UP, tooth)
        overhang = along * self.px(3)
        self.line(start - overhang, *(middle + kink for kink in kinks), end + overhang, pen=Pen.THIN)

    def arrow(self, *points: complex, pen: Pen = Pen.FORCE) -> None:
        """A line, straight or curved, with a head at its last point."""
        length = sum(abs(b - a) for a, b in pairwise(points)) * self.scale
        head = min(11 if pen is Pen.FORCE else 8, length)
        behind = (point for point in reversed(points) if abs(points[-1] - point) >= self.px(head * 0.8))
        heading = direction(points[-1] - next(behind, points[0]))
        shaft = [point for point in points[:-1] if abs(points[-1] - point) >= self.px(head * 0.8)]
        self.line(*(shaft or points[:1]), points[-1] - heading * self.px(head * 0.7), pen=pen)
        self._arrowhead(points[-1], heading, head, pen.colour, 0.33)

    def force(
        self, at: complex, heading: complex, caption: Caption, *, pulls: bool = False, length: float = 42
    ) -> None:
        """A force that pushes on a point, or pulls from it, lettered at its free end."""
        outwards = direction(heading) * (1 if pulls else -1)
        free_end = at + outwards * self.px(length)
        self.arrow(*((at, free_end) if pulls else (free_end, at)))
        self.label(free_end, caption, outwards, colour=ACCENT)

    def dimension(self, start: complex, end: complex, offset: float, caption: Caption) -> None:
        """A dimension, `offset` pixels to the left of the way from start to end."""
        along = direction(end - start)
        shift = along * UP * self.px(offset)
        a, b = start + shift, end + shift
        for point in (start, end) if offset else ():
            outwards = direction(shift)
            self.line(point + outwards * self.px(2), point + shift + outwards * self.px(4), pen=Pen.THIN)
        span, text = abs(end - start) * self.scale, self._runs(caption)
        # Arrowheads that do not fit between the extension lines point inwards from outside.
        outside = along * self.px(12) if span < 22 else 0
        self.line(a - outside, b + outside, pen=Pen.THIN)
        for tip, heading in ((a, -along), (b, along)):
            self._arrowhead(tip, -heading if outside else heading, 8, INK, 0.2)
        if not text:
            return
        vertical = abs(along.imag) > 0.99
        side = direction(shift) if offset else (-1 if vertical else UP)
        # A lone symbol is never turned, for a p on its side reads as a d.
        upright = not vertical or not _WIDEST_SYMBOL < width_of(text) <= span
        self._labels.append(
            Label(
                text, (a + b) / 2 * self.scale + side * (4 if vertical and upright else 1), side, INK, upright
            )
        )

    def angle(self, vertex: complex, start: float, end: float, radius: float, caption: Caption) -> None:
        """An angle between two directions in degrees, marked `radius` pixels from its vertex."""
        self.line(*arc(vertex, self.px(radius), start, end), pen=Pen.THIN)
        middle = cmath.rect(1, math.radians((start + end) / 2))
        self.label(vertex + middle * self.px(radius), caption, middle)

    def label(self, at: complex, caption: Caption, side: complex = 0, colour: str = INK) -> None:
        side = direction(side) if side else 0
        if text := self._runs(caption):
            self._labels.append(Label(text, at * self.scale + side * 3, side, colour))

    def leader(self, at: complex, reach: complex, caption: Caption) -> None:
        """A label at the end of a thin line, `reach` pixels from what it names."""
        end = at + reach / self.scale
        self.line(at, end, pen=Pen.THIN)
        self._arrowhead(at, -direction(reach), 8, INK, 0.2)
        self.label(end, caption, reach)

    def svg(self) -> str:
        taken: list[Box] = []
        for label in self._labels:
            label.move_clear_of(taken)
            taken.append(label.box)
        corners = [complex(*corner) for box in taken for corner in (box[:2], box[2:])]
        box = Box.around(self._extent + corners)
        width, height = box.width + 2 * _MARGIN, box.height + 2 * _MARGIN
        shrink = min(1, _LARGEST / max(width, height))
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width * shrink:.0f}"'
            f' height="{height * shrink:.0f}"'
            f' viewBox="{box.left - _MARGIN:.1f} {-box.top - _MARGIN:.1f} {width:.1f} {height:.1f}"'
            ' fill="none" stroke-linejoin="round" direction="ltr" aria-hidden="true">'
            f"{''.join(self._shapes)}{''.join(label.svg() for label in self._labels)}</svg>"
        )

    def _runs(self, caption: Caption) -> tuple[Run, ...]:
        if isinstance(caption, str):
            return runs(caption)
        if isinstance(caption, Unit):
            return (Run(caption.label),)
        system = self._solution.system if self._solution else System.SI
        if self._solution and (self._solution.symbolic or caption.source in self._solution.left_out):
            return runs(caption.notation)
        known = self._solution is None or self._solution.shows(caption)
        value = str(show(caption.value, caption.kind, system)) if known else "?"
        return (*runs(caption.notation), Run(f" = {value}" if caption.notation else value))

    def _arrowhead(self, tip: complex, heading: complex, length: float, colour: str, spread: float) -> None:
        back = heading * self.px(length)
        self.shape([tip, tip - back * complex(1, spread), tip - back * complex(1, -spread)], colour, Pen.NONE)

    def _path(self, points: Sequence[complex]) -> str:
        data, corners = _scaled_path(tuple(points), self.scale)
        self._extent += corners
        return data


@lru_cache(maxsize=2048)  # an edit leaves most of a figure as it was
def _scaled_path(points: tuple[complex, ...], scale: float) -> tuple[str, tuple[complex, complex]]:
    """A path's data, and two corners of the box around it."""
    scaled = [point * scale for point in points]
    box = Box.around(scaled)
    data = "M" + "L".join(f"{point.real:.1f} {-point.imag:.1f}" for point in scaled)
    return data, (complex(box.left, box.bottom), complex(box.right, box.top))


@lru_cache(maxsize=128)
def _scaled_hatching(polygon: tuple[complex, ...], lean: int, scale: float) -> str:
    box = Box.around(polygon)
    gap = max(_HATCH_GAP / scale, (box.width + box.height) / 400)
    return "".join(_scaled_path(stroke, scale)[0] for stroke in hatching(polygon, gap, lean))
