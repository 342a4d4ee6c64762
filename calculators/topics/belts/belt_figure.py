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
    drawn = []
    if "centre_distance" in solution.results:
        sizes = map(solution.quantity, ("small_diameter", "large_diameter", "centre_distance"))
        pair = wrapped_pair(solution, *sizes, crossed=solution.given.choice("arrangement") == "crossed")
        drawn.append(Figure(pair.svg(), _("The drive, to scale.")))
    if not drawn or ("tension_tight" in solution.results and not solution.symbolic):
        drawn.append(
            Figure(
                _small_pulley(solution), _("The small pulley as the driver, with the tensions of one belt.")
            )
        )
    return drawn


def _small_pulley(solution: Solution) -> str:
    drawing, radius, results = Drawing(solution, (1, 1), fit=(1, 1)), 48, solution.results
    wrap = solution.quantity("wrap_angle") if "wrap_angle" in results else None
    half = min(math.degrees(wrap.value), 360) / 2 if wrap else 90
    drawing.circle(0, radius, SHADE, Pen.THIN)
    drawing.line(*arc(0, radius, 180 - half, 180 + half), pen=Pen.FORCE)
    for side, name, symbol, length in ((UP, "tension_slack", "S_2", 65), (DOWN, "tension_tight", "S_1", 110)):
        spoke = cmath.rect(1, math.radians(180 - side.imag * half))
        tip = spoke * (radius - side * length)
        drawing.line(0, spoke * radius, pen=Pen.THIN)
        drawing.arrow(spoke * radius, tip)
        drawing.label(tip + side * 5, solution.quantity(name) if name in results else symbol, side, ACCENT)
    drawing.line(*arc(0, 16, 180 - half, 180 + half), pen=Pen.THIN)
    drawing.leader(LEFT * 16, LEFT * 42, wrap or "θ")
    drawing.arrow(*arc(0, 32, 50, -50), pen=Pen.VECTOR)
    drawing.centre_mark(0, 3)
    return drawing.svg()
