"""Gears, sprockets and pulleys as they are drawn."""

import cmath
import math

from calculators.engine.expressions import Symbol
from calculators.engine.solution import Solution
from calculators.render.drawing import SHADE, Drawing, Pen
from calculators.render.geometry import UP, arc

_FINEST_TOOTH = 5  # pixels of pitch


def toothed_wheel(drawing: Drawing, centre: complex, diameter: float, teeth: int, phase: float = 0) -> None:
    """End on, with a tooth at `phase` radians. Teeth too fine to see are left to the pitch circle."""
    radius = diameter / 2
    if teeth > 4 and math.pi * diameter / teeth >= drawing.px(_FINEST_TOOTH):
        module, step = diameter / teeth, math.tau / teeth
        tooth = ((-0.33, -1.25), (-0.25, 0), (-0.12, 1), (0.12, 1), (0.25, 0), (0.33, -1.25))
        outline = [
            centre + cmath.rect(radius + height * module, phase + (index + offset) * step)
            for index in range(teeth)
            for offset, height in tooth
        ]
        drawing.shape(outline, SHADE, Pen.VECTOR)
    else:
        drawing.circle(centre, radius + drawing.px(2), SHADE)
    drawing.circle(centre, radius, "none", Pen.CENTRE)
    drawing.circle(centre, min(radius / 4, drawing.px(8)))
    drawing.centre_mark(centre, min(radius / 4, drawing.px(8)))


def wrapped_pair(
    solution: Solution, first: Symbol, second: Symbol, distance: Symbol, *, crossed: bool = False
) -> Drawing:
    """Two wheels of these diameters, with a chain or a belt around them."""
    r_1, r_2, a = first.value / 2, second.value / 2, distance.value
    drawing = Drawing(solution, (r_1 + a + r_2, 2 * max(r_1, r_2)), fit=(290, 150))
    for centre, radius in ((0, r_1), (a, r_2)):
        drawing.circle(centre, radius, SHADE, Pen.THIN)
        drawing.centre_mark(centre, drawing.px(4))
    if crossed:
        leaves = 90 - math.degrees(math.asin((r_2 + r_1) / a))
        second_arc = arc(a, r_2, 180 - leaves, leaves - 180)
    else:
        leaves = 90 + math.degrees(math.asin((r_2 - r_1) / a))
        second_arc = arc(a, r_2, -leaves, leaves)
    drawing.shape([*arc(0, r_1, leaves, 360 - leaves), *second_arc], "none", Pen.FORCE)
    drawing.dimension(0, a, -max(r_1, r_2) * drawing.scale - 16, distance)
    for centre, radius, diameter in ((0, r_1, first), (a, r_2, second)):
        drawing.label(complex(centre, radius + drawing.px(6)), diameter, UP)
    return drawing
