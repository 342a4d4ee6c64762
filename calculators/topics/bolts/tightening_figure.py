"""The figures of a bolt's thread as it is tightened."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Symbol
from calculators.engine.kinds import LENGTH
from calculators.engine.solution import Solution
from calculators.mechanics.thread_figures import ramp, thread_profile, thread_sketch
from calculators.render.drawing import Drawing, Pen
from calculators.render.geometry import UP


def figures(solution: Solution) -> list[Figure]:
    d_2, beta = solution.given.number("pitch_diameter"), solution.given.number("thread_angle")
    alpha, rho, F_a = map(solution.quantity, ("lead_angle", "friction_angle", "axial_load"))
    lead = Symbol("l", math.pi * d_2.value * math.tan(alpha.value), LENGTH)
    unrolled = ramp(solution, d_2, lead, (alpha, rho), F_a, "F_u")
    if solution.symbolic:
        return [thread_sketch(beta.value, ("d_3", "d_2", ""), "β"), unrolled]

    drawing = Drawing(solution, (1, 1), fit=(110, 110))
    thread_profile(drawing, beta.value, teeth=2)
    flank = 1.25 + 0j
    normal = cmath.rect(1, -beta.value / 2)
    drawing.force(flank, normal, "F_n", length=58)
    drawing.line(flank - drawing.px(58) * normal, flank - drawing.px(58) * normal.real, pen=Pen.THIN)
    drawing.arrow(flank - drawing.px(58) * normal.real, flank, pen=Pen.VECTOR)
    drawing.label(flank - drawing.px(26), "F_a", -UP)
    slope = math.tan(beta.value / 2)
    if slope > 0.4:  # the flanks meet close enough to be drawn
        drawing.line(0.25, 0.5 + 0.25j / slope, 0.75, pen=Pen.THIN)
    drawing.label(0.5 + 0.25j / max(slope, 0.4), beta, UP)
    drawing.label(1 - 0.68j, solution.quantity("normal_force"), -UP)
    return [
        unrolled,
        Figure(
            drawing.svg(),
            _(
                "An axial section of the thread. The axial load is one component of the force normal to the"
                " flank."
            ),
        ),
    ]
