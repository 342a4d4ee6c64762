"""A worm with its wheel, and one turn of its thread unwrapped."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import SHADE, Drawing, Pen
from calculators.render.geometry import arc
from calculators.topics.gears.geometry_figure import worm_figure


def figures(solution: Solution) -> list[Figure]:
    return [
        worm_figure(solution, solution.given.number("teeth"), solution.quantity("axial_pitch")),
        Figure(
            _unwrapped(solution),
            _(
                "One turn of the worm unwrapped at its pitch cylinder, to scale. Each sloping line is a"
                " thread."
            ),
        ),
    ]


def _unwrapped(solution: Solution) -> str:
    d_1, lead, gamma = map(solution.quantity, ("pitch_diameter", "lead", "lead_angle"))
    base, rise = math.pi * abs(d_1.value) or 1, abs(lead.value) or 1
    starts, top = round(solution.given.number("starts").value), complex(base, rise)
    drawing = Drawing(solution, (base, rise), fit=(220, 150))
    drawing.shape([0, base, top], SHADE, Pen.THIN)
    for start in range(1, starts):
        drawing.line(base * start / starts, complex(base, rise * (1 - start / starts)), pen=Pen.VECTOR)
    drawing.line(0, top, pen=Pen.FORCE)
    slope, radius = math.atan2(rise, base), min(100, 0.8 * base * drawing.scale / starts)
    drawing.line(*arc(0, drawing.px(radius), 0, math.degrees(slope)), pen=Pen.THIN)
    drawing.leader(cmath.rect(drawing.px(radius), slope / 2), complex(-20, 30), gamma)
    drawing.dimension(0, base, -18, "π·d_1")
    drawing.dimension(base, top, -18, "π·m·z_1" if solution.symbolic else lead)
    return drawing.svg()
