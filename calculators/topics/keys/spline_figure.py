"""A splined shaft in its hub, across and along."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, SHADE, Drawing, Pen
from calculators.render.geometry import LEFT, UP, arc, rectangle


def figures(solution: Solution) -> list[Figure]:
    return [
        Figure(
            _across(solution),
            _("The shaft and the hub in section, to scale. The heavy lines are the flanks that bear."),
        ),
        Figure(_along(solution), _("The hub on its shaft, to scale.")),
    ]


def _across(solution: Solution) -> str:
    z, d, D = solution.given.numbers("splines", "minor_diameter", "major_diameter")
    w, count, hub = solution.quantity("spline_width"), round(z.value), 0.75 * D.value
    root, tip = d.value / 2, D.value / 2
    half = min(w.value / 2, 0.97 * root * math.sin(math.pi / count))
    drawing = Drawing(solution, (2 * hub, 2 * hub), fit=(180, 180))
    at_root, at_tip = (math.degrees(math.asin(half / radius)) for radius in (root, tip))
    outline, flanks = [], []
    for middle in (90 + 360 * index / count for index in range(count)):
        crest = arc(0, tip, middle - at_tip, middle + at_tip)
        groove = arc(0, root, middle + at_root, middle + 360 / count - at_root)
        outline += [*crest, *groove]
        flanks.append((crest[-1], groove[0]))
    drawing.section(arc(0, hub, 0, 360), -1, Pen.NONE)
    drawing.circle(0, hub, "none")
    drawing.shape(outline, SHADE)
    for flank in flanks:
        drawing.line(*flank, pen=Pen.FORCE)
    drawing.centre_mark(0, drawing.px(6))
    top = UP * math.sqrt(tip**2 - half**2)
    drawing.dimension(top - half, top + half, (hub - top.imag) * drawing.scale + 12, w)
    drawing.dimension(-root, root, -hub * drawing.scale - 14, d)
    drawing.dimension(-tip, tip, -hub * drawing.scale - 42, D)
    drawing.arrow(*arc(0, root / 2, 10, 170))
    drawing.label(LEFT * root / 2, "T", -UP, ACCENT)
    drawing.leader(cmath.rect(tip, math.radians(90 - 360 / count * max(1, round(count / 6)))), 34 + 22j, z)
    return drawing.svg()


def _along(solution: Solution) -> str:
    d, D = solution.given.numbers("minor_diameter", "major_diameter")
    length, root, tip, hub = solution.quantity("length"), d.value / 2, D.value / 2, 0.75 * D.value
    drawing = Drawing(solution, (length.value + D.value, 2 * hub), fit=(220, 130))
    left, right = -tip, length.value + tip
    for side in (1, -1):
        drawing.section(rectangle(0, side * tip, length.value, side * hub), -1)
        drawing.line(complex(left, side * tip), complex(right, side * tip))
        drawing.line(complex(left, side * root), complex(right, side * root), pen=Pen.THIN)
    for x in (left, right):
        drawing.break_line(complex(x, -tip), complex(x, tip))
    drawing.line(left - drawing.px(8), right + drawing.px(8), pen=Pen.CENTRE)
    drawing.dimension(
        -UP * hub, length.value - UP * hub, -16, length.named("l") if solution.symbolic else length
    )
    return drawing.svg()
