"""The figures of a screw: in its nut, and one turn of its thread unrolled."""

import math
from bisect import bisect_left, bisect_right

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Symbol
from calculators.engine.solution import Solution
from calculators.mechanics.thread_figures import ramp
from calculators.render.drawing import PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, rectangle
from calculators.topics.screws.inputs import THREAD_ANGLES

# Finer than this many pixels, threads are drawn by convention, as two plain lines.
_FINEST_PITCH = 4


def figures(solution: Solution) -> list[Figure]:
    caption = _("The screw in its nut. The thread is to scale; long parts are drawn shortened.")
    screw = Figure(_ScrewInNut(solution).svg(), caption)
    return [screw] if solution.symbolic else [screw, unrolled_thread(solution, solution.quantity("load"))]


def unrolled_thread(solution: Solution, load: Symbol) -> Figure:
    lead, alpha, phi = map(solution.quantity, ("lead", "lead_angle", "friction_angle"))
    return ramp(solution, solution.quantity("mean_diameter"), lead, (alpha, phi), load, "F_t")


class _ScrewInNut:
    """The axis is x = 0, and the thread runs up from y = 0."""

    def __init__(self, solution: Solution) -> None:
        self.solution, self.given = solution, solution.given
        self.d, self.d_r, self.pitch, self.lead = (
            solution.quantity(name).value for name in ("major_diameter", "minor_diameter", "pitch", "lead")
        )
        nut = self.nut = solution.quantity("nut_length") if "nut_length" in solution.results else None
        self.nut_bottom = 0.35 * self.d
        self.nut_top = self.nut_bottom + (nut.value if nut else self.d)
        self.length = self.nut_top + 0.9 * self.d
        self.offset = self.given.number("eccentricity").value
        collar = solution.results.get("collar_radius")
        outer = self.given.optional("collar_outer_diameter")
        self.collar = outer.value / 2 if outer else collar.value if isinstance(collar, Symbol) else 0
        width = 2 * max(self.d, self.collar, self.offset)
        self.drawing = Drawing(solution, (width, self.length + 0.75 * self.d), fit=(150, 215))

    def svg(self) -> str:
        self._screw_and_nut()
        self._head()
        self._dimensions()
        return self.drawing.svg()

    def _screw_and_nut(self) -> None:
        drawing, radius = self.drawing, self.d / 2
        for side in (-1, 1):
            wall = [complex(side * self.d, y) for y in (self.nut_top, self.nut_bottom)]
            drawing.section([*self._flank(side, self.nut_bottom, self.nut_top), *wall])
        drawing.shape([*self._flank(-1, 0, self.length), *reversed(self._flank(1, 0, self.length))], SHADE)
        if self._is_fine():
            for x in (-self.d_r / 2, self.d_r / 2):
                drawing.line(complex(x, 0), complex(x, self.length), pen=Pen.THIN)
            return
        crest, rise = self._crest(), self.lead / 2
        for turn in range(math.ceil(self.length / self.pitch)):
            low = turn * self.pitch
            if low + rise + crest <= self.length:
                left, right = complex(-radius, low), complex(radius, low + rise)
                drawing.shape([left, right, right + crest * UP, left + crest * UP], PAPER, Pen.VECTOR)

    def _is_fine(self) -> bool:
        return not self.pitch * self.drawing.scale >= _FINEST_PITCH

    def _slope(self) -> float:
        """The height that one flank takes up along the axis."""
        half_angle = math.radians(THREAD_ANGLES[self.given.choice("thread")] / 2)
        return min(max((self.d - self.d_r) / 2 * math.tan(half_angle), self.pitch / 1000), 0.45 * self.pitch)

    def _crest(self) -> float:
        return self.pitch / 2 - self._slope()

    def _flank(self, side: int, bottom: float, top: float) -> list[complex]:
        """The outline of one side between two heights. The right is half a lead above the left."""
        outer, inner = side * self.d / 2, side * self.d_r / 2
        if self._is_fine():
            return [complex(outer, bottom), complex(outer, top)]
        crest, slope = self._crest(), self._slope()
        tooth = [
            complex(outer, 0),
            complex(outer, crest),
            complex(inner, crest + slope),
            complex(inner, self.pitch - slope),
        ]
        phase = (self.lead / 2 if side > 0 else 0) % self.pitch
        turns = range(math.floor(bottom / self.pitch) - 2, math.ceil(top / self.pitch) + 2)
        points = [corner + UP * (phase + turn * self.pitch) for turn in turns for corner in tooth]
        heights = [point.imag for point in points]
        first, last = bisect_right(heights, bottom), bisect_left(heights, top)
        return [
            _at_height(points[first - 1], points[first], bottom),
            *points[first:last],
            _at_height(points[last - 1], points[last], top),
        ]

    def _head(self) -> None:
        drawing, d = self.drawing, self.d
        top, half = self.length + 0.55 * d, 0.6 * d
        if lever := self.given.optional("lever_length"):
            level, end = self.length + 0.275 * d, max(half, self.collar) + drawing.px(105)
            gap = end - drawing.px(40)
            drawing.shape(
                rectangle(-half - drawing.px(14), level - 0.1 * d, gap - drawing.px(3), level + 0.1 * d)
            )
            drawing.shape(rectangle(gap + drawing.px(3), level - 0.1 * d, end, level + 0.1 * d))
            above = top + (0.2 * d if self.collar else 0) + drawing.px(13)
            drawing.line(complex(end, level + 0.1 * d), complex(end, above + drawing.px(4)), pen=Pen.THIN)
            drawing.dimension(complex(0, above), complex(end, above), 0, lever)
        drawing.shape(rectangle(-half, self.length, half, top))
        if self.collar:
            drawing.section(rectangle(-self.collar, top, self.collar, top + 0.2 * d), -1)
            top += 0.2 * d
        drawing.line(DOWN * drawing.px(6), UP * (top + drawing.px(40 if self.offset else 0)), pen=Pen.CENTRE)
        if self.offset:
            drawing.line(complex(0, top), complex(-self.offset, top))
            above = top + drawing.px(36)
            drawing.dimension(complex(-self.offset, above), complex(0, above), 0, "")
            drawing.label(
                complex(-self.offset - drawing.px(12), above), self.given.number("eccentricity"), LEFT
            )
        drawing.force(complex(-self.offset, top), DOWN, self.solution.quantity("load"), length=52)

    def _dimensions(self) -> None:
        drawing = self.drawing
        for level, name in enumerate(("minor_diameter", "mean_diameter", "major_diameter")):
            diameter = self.solution.quantity(name)
            depth = 14 + 19 * level
            drawing.dimension(-diameter.value / 2, diameter.value / 2, -depth, "")
            drawing.label(complex(self.d / 2 + drawing.px(12), -drawing.px(depth)), diameter, RIGHT)
        first = math.ceil(self.nut_top / self.pitch + 0.5) * self.pitch
        first = first if first + self.pitch <= self.length else 0
        start = complex(-self.d / 2, first)
        drawing.dimension(start, start + UP * self.pitch, 22, self.solution.quantity("pitch"))
        if nut := self.nut:
            drawing.dimension(complex(self.d, self.nut_bottom), complex(self.d, self.nut_top), -14, nut)


def _at_height(below: complex, above: complex, height: float) -> complex:
    return below + (above - below) * (height - below.imag) / (above.imag - below.imag)
