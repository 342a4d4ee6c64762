"""A journal in its bush: end on with its film enlarged, and in section along the shaft."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, INK, PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, RIGHT, UP, arc, rectangle

_BORE, _WALL, _GAP = 76, 11, 22  # pixels
# Drawn where the true ones are unknown, or would give a result away.
_ECCENTRICITY, _ATTITUDE = 0.6, 50


def figures(solution: Solution) -> list[Figure]:
    return [
        Figure(
            _end_view(solution),
            _("The journal in its bush. The oil is shaded, and the clearance is much enlarged."),
        ),
        Figure(_along(solution), _("The bush in section along the shaft.")),
    ]


def _place(solution: Solution) -> tuple[float, float]:
    """The eccentricity ratio, and the attitude angle in degrees."""
    if solution.given.choice("method") == "petroff":
        return 0, 0
    known = {} if solution.concealed else solution.results
    ratio = solution.quantity("eccentricity_ratio").value if "eccentricity_ratio" in known else _ECCENTRICITY
    angle = (
        math.degrees(solution.quantity("attitude_angle").value) if "attitude_angle" in known else _ATTITUDE
    )
    return min(max(ratio, 0), 1), min(max(angle, 0), 90)


def _end_view(solution: Solution) -> str:
    drawing, found, results = Drawing(solution, (1, 1), fit=(1, 1)), solution.quantity, solution.results
    (ratio, attitude), outside, radius = _place(solution), _BORE + _WALL, _BORE - _GAP
    # Turning anticlockwise, the journal rides its wedge of oil to the right of the load.
    way = cmath.rect(1, math.radians(attitude - 90))
    centre = way * ratio * _GAP
    drawing.section(arc(0, outside, 0, 360), pen=Pen.NONE)
    drawing.circle(0, outside, "none")
    drawing.circle(0, _BORE, SHADE)
    drawing.circle(centre, radius, PAPER)
    drawing.line(0, DOWN * (outside + 24), pen=Pen.CENTRE)
    drawing.arrow(*arc(centre, radius - 11, 110, 195), pen=Pen.VECTOR)
    slant = cmath.rect(1, math.radians(135))
    drawing.leader(
        centre + slant * (radius - 11),
        slant * (outside - radius + 24 + ratio * _GAP),
        solution.given.number("speed"),
    )
    if "load" in results:
        tail = complex(centre.real, outside + 20)
        drawing.arrow(tail, centre + 2 * UP)
        drawing.label(tail, found("load"), UP, ACCENT)
    drawing.circle(centre, 1.8, INK, Pen.NONE)
    if solution.given.choice("method") == "petroff":
        drawing.dimension(radius, _BORE, 0, "", chained=True)
        drawing.label(outside + 2, found("radial_clearance"), RIGHT)
        return drawing.svg()
    drawing.circle(0, 1.8, INK, Pen.NONE)
    drawing.line(0, way * (outside + 24), pen=Pen.CENTRE)
    drawing.line(0, centre)
    drawing.line(centre + way * radius, way * _BORE, pen=Pen.FORCE)
    drawing.angle(
        0, -90, attitude - 90, outside + 16, found("attitude_angle") if "attitude_angle" in results else "φ"
    )
    if "eccentricity" in results:
        drawing.leader(centre / 2, cmath.rect(outside + 22, math.radians(228)), found("eccentricity"))
        thinnest = way * (_BORE - (1 - ratio) * _GAP / 2)
        drawing.leader(thinnest, complex(outside + 10 - thinnest.real, 10), found("film_thickness"))
    return drawing.svg()


def _along(solution: Solution) -> str:
    drawing = Drawing(solution, (1, 1), fit=(1, 1))
    d, length = solution.given.number("diameter"), solution.quantity("length")
    ratio = min(max(length.value / d.value, 0.2), 3)
    radius = min(42, 65 / ratio)
    half, bore = radius * ratio, radius + 5
    end = half + 30
    drawing.shape(rectangle(-half, -bore, half, bore), SHADE, Pen.THIN)
    for side in (1, -1):
        drawing.section(rectangle(-half, side * bore, half, side * (bore + _WALL)))
    drawing.shape(rectangle(-end, -radius, end, radius))
    drawing.line(-end - 6, end + 6, pen=Pen.CENTRE)
    drawing.dimension(complex(-end, -radius), complex(-end, radius), 18, d)
    drawing.dimension(complex(-half, -bore - _WALL), complex(half, -bore - _WALL), -16, length)
    drawing.leader(complex(half, radius + 2.5), 26 + 24j, solution.quantity("radial_clearance"))
    return drawing.svg()
