"""The whole drive, and the small pulley with the tensions on it."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.mechanics.wheels import wrapped_pair
from calculators.render.drawing import ACCENT, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, UP, arc


def figures(solution: Solution) -> list[Figure]:
    given = solution.given
    pair = wrapped_pair(
        solution,
        given.number("small_diameter"),
        solution.quantity("large_diameter"),
        given.number("centre_distance"),
    )
    drive = Figure(pair.svg(), _("The drive, to scale."))
    if solution.symbolic:
        return [drive]
    return [
        drive,
        Figure(_small_pulley(solution), _("The small pulley as the driver, with the tensions of one belt.")),
    ]


def _small_pulley(solution: Solution) -> str:
    drawing, radius, wrap = Drawing(solution, (1, 1), fit=(1, 1)), 48, solution.quantity("wrap_angle")
    half = min(math.degrees(wrap.value), 360) / 2
    drawing.circle(0, radius, SHADE, Pen.THIN)
    drawing.line(*arc(0, radius, 180 - half, 180 + half), pen=Pen.FORCE)
    tight, slack = solution.quantity("tension_tight"), solution.quantity("tension_slack")
    for side, tension, length in ((UP, slack, 65), (DOWN, tight, 110)):
        spoke = cmath.rect(1, math.radians(180 - side.imag * half))
        tip = spoke * (radius - side * length)
        drawing.line(0, spoke * radius, pen=Pen.THIN)
        drawing.arrow(spoke * radius, tip)
        drawing.label(tip + side * 5, tension, side, ACCENT)
    drawing.line(*arc(0, 16, 180 - half, 180 + half), pen=Pen.THIN)
    drawing.leader(LEFT * 16, LEFT * 42, wrap)
    drawing.arrow(*arc(0, 32, 50, -50), pen=Pen.VECTOR)
    drawing.centre_mark(0, 3)
    return drawing.svg()
