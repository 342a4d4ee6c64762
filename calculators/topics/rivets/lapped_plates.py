"""Lapped plates of finite width in plan and section, with the governing failure marked."""

from collections.abc import Sequence

from calculators.engine.expressions import Symbol
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, Drawing, Pen
from calculators.render.geometry import LEFT, RIGHT, UP, rectangle
from calculators.topics.rivets import parts

_ROW_SPACING = 3  # diameters; it is not an input, since no result depends on it


class LappedPlates:
    """The overlap runs from x = 0 to `lap`. The upper plate is pulled to the left."""

    def __init__(
        self,
        solution: Solution,
        width: Symbol,
        diameter: Symbol,
        margin: Symbol,
        counts: Sequence[int],
        governing: str,
    ) -> None:
        self.given, self.governing = solution.given, "" if solution.concealed else governing
        self.load = None if solution.symbolic else self.given.optional("load")
        self.width, self.diameter, self.margin = width, diameter, margin
        self.B, self.d, self.e = width.value, diameter.value, margin.value
        self.s = self.given.number("thickness").value
        self.planes = int(self.given.number("shear_planes").value)
        self.rows = [
            [complex(self.e + row * _ROW_SPACING * self.d, (i + 0.5) * self.B / count) for i in range(count)]
            for row, count in enumerate(counts)
        ]
        self.lap = self.rows[-1][0].real + self.e
        self.tail = max(0.35 * self.lap, 0.35 * self.B)
        self.stack = (self.planes + 1) * self.s
        size = (self.lap + 2 * self.tail, self.B + self.stack + 2 * self.d)
        self.drawing = Drawing(solution, size, fit=(250, 230))

    def svg(self) -> str:
        self._plan()
        self.drawing.border(-self.drawing.px(8))
        self._section()
        return self.drawing.svg()

    def _plan(self) -> None:
        drawing, B, d, lap = self.drawing, self.B, self.d, self.lap
        centres = [centre for row in self.rows for centre in row]
        parts.plate_in_plan(drawing, 0, lap + self.tail, B)
        parts.plate_in_plan(drawing, lap, -self.tail, B)
        drawing.line(0, B * UP, pen=Pen.HIDDEN)
        parts.rivets_in_plan(drawing, centres, d)
        for x, heading in ((-self.tail, LEFT), (lap + self.tail, RIGHT)):
            drawing.force(complex(x, B / 2) + heading * drawing.px(6), heading, "F", pulls=True, length=30)

        last, first = self.rows[-1][-1], self.rows[0][-1]
        drawing.line(last, complex(last.real, B), pen=Pen.THIN)
        drawing.dimension(complex(last.real, B), complex(lap, B), 14, self.margin)
        across = lap + self.tail / 2
        drawing.dimension(complex(across, 0), complex(across, B), 0, self.width)
        rim = first + d / 2 * (-0.6 + 0.8j)
        rise = (B - rim.imag) * drawing.scale + 10
        drawing.leader(rim, complex(-0.75 * rise, rise), self.diameter)

        if self.governing == "tension":
            parts.mark_tearing(drawing, self.rows[0], d, B)
        elif self.governing == "bearing":
            parts.mark_crushing(drawing, centres, d)
        elif self.governing == "tearout":
            for centre in self.rows[-1]:
                for side in (centre + UP * d / 2, centre - UP * d / 2):
                    drawing.line(side, complex(lap, side.imag), pen=Pen.MARK)

    def _section(self) -> None:
        drawing, s, d = self.drawing, self.s, self.d
        top = -drawing.px(22) - parts.HEAD_HEIGHT * d
        for layer in range(self.planes + 1):
            left, right = (0, self.lap + self.tail) if layer % 2 else (-self.tail, self.lap)
            drawing.section(
                rectangle(left, top - (layer + 1) * s, right, top - layer * s), -1 if layer % 2 else 1
            )
        for row in self.rows:
            x = row[0].real
            parts.rivet_in_section(drawing, x, top - self.stack, top, d)
            for plane in range(1, self.planes + 1) if self.governing == "rivet_shear" else ():
                drawing.line(
                    complex(x - d / 2, top - plane * s), complex(x + d / 2, top - plane * s), pen=Pen.MARK
                )
        drawing.dimension(
            complex(-self.tail, top - s), complex(-self.tail, top), 10, self.given.number("thickness")
        )
        if self.load:
            below = top - self.stack - parts.HEAD_HEIGHT * d - drawing.px(6)
            drawing.label(complex(self.lap / 2, below), self.load, -UP, ACCENT)
