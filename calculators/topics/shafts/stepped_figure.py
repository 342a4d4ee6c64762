"""A stepped shaft with what it carries, the same shaft bent, and its torque. Lengths are in pixels."""

from collections.abc import Callable
from itertools import pairwise

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.kinds import LENGTH, TORQUE
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, UP, arc, rectangle
from calculators.render.plot import Axis, Plot
from calculators.topics.shafts.elastic_line import ElasticLine
from calculators.topics.shafts.layout import place
from calculators.topics.shafts.stepped import Stepped

_WIDTH, _THICKEST, _SAG, _MOST_LETTERED = 270, 13, 30, 4
_BENT = {
    "vertical": _("The shaft as it bends in the vertical plane, much exaggerated."),
    "horizontal": _("The shaft as it bends in the horizontal plane, much exaggerated."),
}


def figures(solution: Solution) -> list[Figure]:
    shaft = Stepped(solution.given, solution.results)
    drawn = [
        Figure(
            _Picture(solution, shaft).loaded(),
            _("The shaft, with its lengths to scale. Positions are measured from the left."),
        )
    ]
    if "deflection_max" in solution.results:
        drawn += [
            Figure(_Picture(solution, shaft).bent(line), _BENT[name], tells=True)
            for name, line in shaft.loaded_lines.items()
        ]
    if "twist" in solution.results:
        drawn.append(Figure(_torque(solution, shaft), _("The torque along the shaft."), tells=True))
    return drawn


class _Picture:
    def __init__(self, solution: Solution, shaft: Stepped) -> None:
        self.solution, self.given, self.shaft = solution, solution.given, shaft
        self.drawing, self.scale = Drawing(solution, (1, 1), fit=(1, 1)), _WIDTH / shaft.ends[-1]
        sizes = [
            row.number("diameter").value
            if row.has("diameter")
            else 2.12 * row.number("second_moment").value ** 0.25
            for row in shaft.segments
        ]
        self.radii = [max(_THICKEST * size / max(sizes), 2) for size in sizes]

    def _radius(self, x: float) -> float:
        return self.radii[self.shaft.segment_at(x)]

    def _body(self, drop: Callable[[float], float], steps: int) -> None:
        for (start, end), radius in zip(pairwise([0, *self.shaft.ends]), self.radii, strict=True):
            axis = [
                complex(x * self.scale, -drop(x))
                for x in (start + (end - start) * step / steps for step in range(steps + 1))
            ]
            self.drawing.shape(
                [*(at + UP * radius for at in axis), *(at + DOWN * radius for at in reversed(axis))], SHADE
            )
        for x in self.shaft.supports:
            if len(self.shaft.supports) == 2:
                self.drawing.pivot(complex(x * self.scale, -self._radius(x)), radius=1.5)
            else:
                wall = [complex(x * self.scale, y) for y in (26, -26)]
                self.drawing.ground(*(wall[::-1] if x else wall))

    def loaded(self) -> str:
        drawing, given = self.drawing, self.given
        self._body(lambda x: 0, 1)
        is_few = sum(len(given.rows(table)) for table in ("loads", "masses", "torques")) <= _MOST_LETTERED
        for row in given.rows("distributed"):
            start, end = (row.number(name).value * self.scale for name in ("start", "end"))
            drawing.shape(rectangle(start, _THICKEST + 2, end, _THICKEST + 8), PAPER, Pen.FORCE)
        for row in given.rows("masses"):
            x = row.number("x").value * self.scale
            drawing.shape(rectangle(x - 4, -26, x + 4, 26), PAPER)
            drawing.label(
                complex(x, 26), (row.optional("mass") or row.number("weight")) if is_few else "", UP
            )
        for row in given.rows("torques"):
            x, size = row.number("x").value * self.scale, row.optional("torque") or row.number("power")
            ring = [complex(x + at.imag, at.real) for at in arc(0, 26, -150, 150, 0.25)]
            drawing.arrow(*(ring if size.value > 0 else ring[::-1]))
            drawing.label(complex(x, 28), size if is_few else "", UP, ACCENT)
        for row in given.rows("loads"):
            x, (F_v, F_h) = row.number("x").value, row.numbers("vertical", "horizontal")
            for force, way in ((F_v, DOWN), (F_h, -0.7 - 0.7j)):
                if force.value:
                    drawing.force(
                        complex(x * self.scale, self._radius(x) + 1),
                        way if force.value > 0 else -way,
                        force if is_few else "",
                        pulls=force.value < 0,
                        length=40 if way == DOWN else 26,
                    )
        for row in (*given.rows("loads"), *given.rows("masses")) if is_few else ():
            at = row.number("x")
            drawing.label(
                complex(at.value * self.scale, -self._radius(at.value) if row.has("vertical") else -26),
                at,
                DOWN,
            )
        self._dimensions()
        return drawing.svg()

    def _dimensions(self) -> None:
        drawing, shaft = self.drawing, self.shaft
        for name, x in zip("AB", shaft.supports, strict=False):
            drawing.label(
                complex(x * self.scale, -self._radius(x) - 22 - 6 * (len(shaft.supports) == 1)), name, DOWN
            )
        if len(shaft.segments) > _MOST_LETTERED + 1:
            return
        for (start, end), row in zip(pairwise([0, *shaft.ends]), shaft.segments, strict=True):
            length, d = row.number("length"), row.optional("diameter")
            is_plain = self.solution.symbolic or len(shaft.segments) == 1
            drawing.dimension(
                complex(start * self.scale, -56),
                complex(end * self.scale, -56),
                -8,
                length.named("l" if is_plain else ""),
                chained=True,
            )
            if d:
                drawing.label(
                    complex((start + end) / 2 * self.scale, -92), d.named("d") if is_plain else d, DOWN
                )

    def bent(self, line: ElasticLine) -> str:
        drawing, found = self.drawing, self.solution.quantity
        places = [x for piece in line.pieces for x in piece.part.samples()[::2]]
        crest = max(places, key=lambda x: abs(line.sag_at(x)))
        if len(self.shaft.loaded_lines) == 1:
            crest = min(max(found("deflection_max_at").value, 0), self.shaft.ends[-1])
        gain = _SAG / (max(abs(line.sag_at(x)) for x in places) or 1)
        self._body(lambda x: gain * line.sag_at(x), 10)
        drawing.line(-8, _WIDTH + 8, pen=Pen.GHOST)
        drawing.line(*(complex(x * self.scale, -gain * line.sag_at(x)) for x in places), pen=Pen.FORCE)
        if len(self.shaft.loaded_lines) == 1:
            side = DOWN if line.sag_at(crest) > 0 else UP
            drawing.leader(
                complex(crest * self.scale, -gain * line.sag_at(crest)),
                side * 30 + 6,
                found("deflection_max"),
            )
        return drawing.svg()


def _torque(solution: Solution, shaft: Stepped) -> str:
    applied = [
        (place(row.number("x")), solution.quantity(f"torque_{number}").value)
        for number, row in enumerate(solution.given.rows("torques"), 1)
    ]
    stations = sorted({0.0, shaft.ends[-1], *(x for x, _T in applied)})
    steps = [
        complex(x, sum(T for at, T in applied if at <= start))
        for start, end in pairwise(stations)
        for x in (start, end)
    ]
    if shaft.supports == [0]:
        steps = [step - 1j * sum(T for _x, T in applied) for step in steps]
    plot = Plot(
        solution,
        Axis.over("x", LENGTH, stations, 0.02),
        Axis.over("T", TORQUE, (step.imag for step in steps), 0.2),
        230 + 110j,
    )
    plot.area(outline := [0, *steps, shaft.ends[-1]])
    plot.curve(outline)
    return plot.svg()
