"""A member from the side with its loads, its section, and the stress across that."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.kinds import LENGTH, STRESS
from calculators.engine.solution import Solution
from calculators.render.drawing import SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, arc, rectangle
from calculators.render.plot import Axis, Plot, sampled
from calculators.topics.stresses.section_figure import cross_section, solved_shape, solved_sizes

_FURTHEST = 5  # depths. A load's line that lies further off is drawn here


def figures(solution: Solution) -> list[Figure]:
    drawn = [
        Figure(
            _side(solution),
            _("The member from the side. The heavy line is the section, with its inner face on the left."),
        ),
        Figure(cross_section(solution), _("The section to scale, with its inner face at the foot.")),
    ]
    if solution.quantity("stress_inner").value or solution.quantity("stress_outer").value:
        caption = _("The normal stress across the section, from the inner face. Tension is positive.")
        drawn.append(Figure(_distribution(solution), caption, tells=True))
    return drawn


def _side(solution: Solution) -> str:
    """The inner face is at x = 0, and the section at y = 0."""
    given, shape = solution.given, solved_shape(solution)
    h, r_i = shape.depth.value, solved_sizes(solution).get("inner_radius")
    c, radius = shape.centroid(shape.area()).value, min(r_i.value, _FURTHEST * h) if r_i else 0
    e, a = given.optional("eccentricity"), given.optional("load_offset")
    line = c - e.value if e else -radius - a.value if a else -radius if r_i else c
    line = min(max(line, -(_FURTHEST + 1) * h), _FURTHEST * h)
    left, right = min(0, line, -radius), max(h, line)
    top = radius + h if r_i else max(1.2 * h, 0.4 * (right - left))
    drawing = Drawing(solution, (right - left, 2 * top), fit=(150, 130))
    if r_i:
        drawing.shape([*arc(-radius, radius, -90, 90), *arc(-radius, radius + h, 90, -90)], SHADE)
        drawing.line(*arc(-radius, radius + c, -90, 90), pen=Pen.CENTRE)
        drawing.centre_mark(-radius, drawing.px(3))
        drawing.arrow(-radius, tip := -radius + cmath.rect(radius, math.pi / 5), pen=Pen.THIN)
        drawing.label((tip - radius) / 2, r_i, LEFT)
    else:
        drawing.shape(rectangle(0, -top, h, top), SHADE)
        drawing.line(complex(c, -top), complex(c, top), pen=Pen.CENTRE)
    drawing.line(0, h, pen=Pen.FORCE)
    N, M, T, V = given.numbers("axial_load", "moment", "torque", "shear_load")
    for end in (UP, DOWN) if N.value else ():
        seat = -radius if r_i else min(max(line, 0), h)
        drawing.line(seat + end * top, line + end * top)
        drawing.force(
            line + end * top,
            end if N.value > 0 else -end,
            N if end == UP else "",
            pulls=N.value > 0,
            length=30,
        )
    if N.value and (placed := e or a) and placed.value:
        origin, level = c if e else -radius, DOWN * (top + drawing.px(38))
        drawing.dimension(min(origin, line) + level, max(origin, line) + level, -8, placed)
    if M.value:
        start, end_angle = (60, -60) if M.value > 0 else (-60, 60)
        drawing.turning(complex(h, 0.55 * top), 22, start, end_angle, M)
    if T.value:
        level = complex(h / 2, -0.6 * top)
        drawing.arrow(*arc(level, h / 2 + drawing.px(9), 160, 380, 0.3))
        drawing.label(level + h / 2 + drawing.px(11), T, RIGHT)
    if V.value:
        drawing.force(h + drawing.px(3), LEFT, V, length=30)
    return drawing.svg()


def _distribution(solution: Solution) -> str:
    found, h = solution.quantity, solved_shape(solution).depth.value
    inner, outer, r_i = (
        found("stress_inner"),
        found("stress_outer"),
        solved_sizes(solution).get("inner_radius"),
    )

    def stress(y: float) -> float:
        # Winkler's stress is a straight line in 1/r.
        share = y / h * ((r_i.value + h) / (r_i.value + y) if r_i else 1)
        return inner.value + (outer.value - inner.value) * share

    plot = Plot(
        solution,
        Axis("y", LENGTH, 0, 1.08 * h),
        Axis.over("σ", STRESS, (inner.value, outer.value), 0.18),
        230 + 140j,
    )
    curve = sampled(stress, 0, h)
    plot.area([0, *curve, h])
    plot.curve(curve)
    plot.point(curve[0], inner, 1 + 0.6j * math.copysign(1, inner.value))
    if outer is not inner:
        plot.point(curve[-1], outer, -1 + 1j * math.copysign(1, outer.value))
    return plot.svg()
