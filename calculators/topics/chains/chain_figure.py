"""A sprocket with its rollers, and the whole drive, to scale."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Symbol
from calculators.engine.kinds import LENGTH
from calculators.engine.solution import Solution
from calculators.mechanics.wheels import toothed_wheel, wrapped_pair
from calculators.render.drawing import PAPER, Drawing, Pen
from calculators.render.geometry import LEFT, UP, arc


def figures(solution: Solution) -> list[Figure]:
    drawn = [
        Figure(_sprocket(solution), _("The driving sprocket, to scale. The chain lies on it as a polygon."))
    ]
    if "centre_distance" in solution.results:
        sizes = (
            solution.quantity(name)
            for name in ("sprocket_diameter", "sprocket_diameter_driven", "centre_distance")
        )
        if solution.symbolic:
            sizes = (size.named(name) for size, name in zip(sizes, ("z_1", "z_2", "a_0"), strict=True))
        drawn.append(Figure(wrapped_pair(solution, *sizes).svg(), _("The drive, to scale.")))
    return drawn


def _sprocket(solution: Solution) -> str:
    teeth, has_pitch = int(solution.given.number("teeth").value), "pitch" in solution.results
    t = solution.quantity("pitch") if has_pitch else Symbol("t", 1.0, LENGTH)
    D = (
        solution.quantity("sprocket_diameter")
        if has_pitch
        else Symbol("D_1", 1 / math.sin(math.pi / teeth), LENGTH)
    )
    drawing, radius, step = (
        Drawing(solution, (D.value, D.value), fit=(140, 140)),
        D.value / 2,
        math.tau / teeth,
    )
    toothed_wheel(drawing, 0, D.value, teeth, math.pi / 2 + step / 2)
    run = min(max(2, round(drawing.px(110) / t.value)), 40)
    rollers = [UP * radius + LEFT * t.value * link for link in range(run, 0, -1)]
    rollers += [cmath.rect(radius, math.pi / 2 - step * link) for link in range(teeth // 2 + 1)]
    drawing.line(*rollers)
    for roller in rollers:
        drawing.circle(roller, 0.24 * t.value, PAPER, Pen.VECTOR)
    drawing.dimension(rollers[1], rollers[2], 0.3 * t.value * drawing.scale + 12, t if has_pitch else "t")
    drawing.dimension(
        -radius, radius, -(radius + 0.4 * t.value) * drawing.scale - 14, D if has_pitch else "D_1"
    )
    drawing.arrow(*arc(0, radius / 2, 160, 20), pen=Pen.VECTOR)
    if "chain_pull" in solution.results:
        drawing.force(rollers[0] - 0.3 * t.value, LEFT, "F_t", pulls=True, length=26)
    return drawing.svg()
