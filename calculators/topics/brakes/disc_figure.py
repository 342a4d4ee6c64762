"""A disc with its pad, face on and edge on."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, SHADE, Drawing, Pen
from calculators.render.geometry import LEFT, RIGHT, UP, arc, rectangle

_R = 72  # the pad's outer radius, in pixels
_EDGE = 178  # from the disc's centre to its edge view
_UNTOLD = 70  # degrees, for an angle that a question asks for


def disc_figures(solution: Solution) -> list[Figure]:
    given, drawing = solution.given, Drawing(solution, (1, 1), fit=(1, 1))
    outer, inner = (
        given.optional(f"{edge}_radius") or given.number(f"{edge}_diameter") for edge in ("outer", "inner")
    )
    r_o, r_i = (
        size.value / (2 if given.has(f"{edge}_diameter") else 1)
        for size, edge in ((outer, "outer"), (inner, "inner"))
    )
    r, rim = _R * min(max(r_i / r_o, 0.1), 0.93), _R + 5
    theta = solution.quantity("pad_angle")
    is_told = given.has("pad_angle") or not solution.concealed
    half = min(max(math.degrees(theta.value), 4), 360) / 2 if is_told else _UNTOLD / 2
    start, end = 90 - half, 90 + half
    drawing.circle(0, rim, SHADE)
    for radius in (r, _R):
        drawing.circle(0, radius, "none", Pen.THIN)
    drawing.section([*arc(0, _R, start, end), *arc(0, r, end, start)])
    drawing.centre_mark(0, 3)
    for angle in (start, end):
        drawing.line(0, cmath.rect(rim + 16, math.radians(angle)), pen=Pen.THIN)
    drawing.angle(0, start, end, rim + 11, theta)
    for size, edge, radius, angle in ((outer, "outer", _R, -50), (inner, "inner", r, -125)):
        way = cmath.rect(1, math.radians(angle))
        drawing.arrow(0, radius * way, pen=Pen.VECTOR)
        if given.has(f"{edge}_diameter"):
            drawing.arrow(0, -radius * way, pen=Pen.VECTOR)
        drawing.line(radius * way, (rim + 12) * way, pen=Pen.THIN)
        drawing.label((rim + 12) * way, size, way)
    drawing.turning(0, rim + 9, 15, -20, "ω", Pen.VECTOR)
    drawing.shape(rectangle(_EDGE - 4, -rim, _EDGE + 4, rim), SHADE)
    drawing.line(_EDGE - 26, _EDGE + 26, pen=Pen.CENTRE)
    for side in (LEFT, RIGHT) if given.number("pads").value > 1 else (LEFT,):
        drawing.section(rectangle(_EDGE + 4 * side.real, r, _EDGE + 13 * side.real, _R))
        at = complex(_EDGE, (r + _R) / 2) + 13 * side
        drawing.arrow(at + 30 * side, at)
        drawing.label(at + 24 * side, "W", UP, ACCENT)
    return [Figure(drawing.svg(), _("A pad on the disc, face on and edge on."))]
