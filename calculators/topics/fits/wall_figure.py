"""A thick wall or two fitted ones in section, and Lamé's curves across them."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Symbol
from calculators.engine.kinds import LENGTH, STRESS
from calculators.engine.solution import Solution
from calculators.render.drawing import PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, RIGHT, UP, arc
from calculators.render.plot import Axis, Plot, sampled
from calculators.topics.fits.fit_figure import zones_figure

_SIZE = 130  # pixels
_CURVES = _("The hoop stress $σ_t$ and the radial stress $σ_r$ across the wall. Tension is positive.")


def cylinder_figures(solution: Solution) -> list[Figure]:
    found, given = solution.quantity, solution.given
    a, b, A, B = (found(name).value for name in ("inner_radius", "outer_radius", "lame_a", "lame_b"))
    drawing = _ring(solution, b)
    drawing.circle(0, min(a, b), PAPER)
    _pressure(drawing, a, given.optional("pressure") or "p", outwards=True)
    if (p_o := given.number("outer_pressure")).value:
        _pressure(drawing, b, p_o, outwards=False)
    drawing.dimension(-a, a, -_SIZE / 2 - 30, given.number("inner_diameter"))
    if D := given.optional("outer_diameter"):
        drawing.dimension(-b, b, -_SIZE / 2 - 56, D)
    else:
        drawing.dimension(a, b, _SIZE / 2 + 12, (given.optional("thickness") or found("thickness_required")))
    curves = _curves(solution, [(a, b, A, B)], [(a, found("stress_hoop")), (b, found("stress_hoop_outer"))])
    return [
        Figure(drawing.svg(), _("The cylinder in section, to scale.")),
        Figure(curves, _CURVES, tells=True),
    ]


def press_figures(solution: Solution) -> list[Figure]:
    found, (d_0, d, D) = solution.quantity, solution.given.numbers("shaft_bore", "diameter", "hub_diameter")
    a, r, b = d_0.value / 2, d.value / 2, D.value / 2
    drawing = _ring(solution, b)
    drawing.circle(0, r, SHADE, Pen.FORCE)
    if a:
        drawing.circle(0, a, PAPER)
        drawing.dimension(-a, a, _SIZE / 2 + 12, d_0)
    drawing.centre_mark(0, drawing.px(4))
    drawing.dimension(-r, r, -_SIZE / 2 - 16, d)
    drawing.dimension(-b, b, -_SIZE / 2 - 42, D)
    drawing.leader(cmath.rect(r, 0.6), cmath.rect((b - r) * drawing.scale + 18, 0.6), found("pressure"))
    places = {"shaft_inner": a, "shaft_outer": r, "hub_inner": r, "hub_outer": b}
    hoop = {name: found(f"stress_{name}") for name in places}
    walls = [
        _through(a, hoop["shaft_inner"].value, r, hoop["shaft_outer"].value),
        _through(r, hoop["hub_inner"].value, b, hoop["hub_outer"].value),
    ]
    curves = _curves(
        solution, walls, [(places[name], stress) for name, stress in hoop.items() if places[name]]
    )
    drawn = [Figure(drawing.svg(), _("The hub on its shaft, to scale.")), Figure(curves, _CURVES, tells=True)]
    return [*drawn, zones_figure(solution)] if "hole_upper" in solution.results else drawn


def _ring(solution: Solution, radius: float) -> Drawing:
    drawing = Drawing(solution, (2 * radius, 2 * radius), fit=(_SIZE, _SIZE))
    drawing.section(arc(0, radius, 0, 360), pen=Pen.NONE)
    drawing.circle(0, radius, "none")
    return drawing


def _pressure(drawing: Drawing, radius: float, name: Symbol | str, *, outwards: bool) -> None:
    start = max(radius - drawing.px(16), 0.4 * radius) if outwards else radius + drawing.px(16)
    for index in range(8):
        way = cmath.rect(1, math.tau * (index + 0.5) / 8)
        drawing.arrow(way * start, way * radius, pen=Pen.VECTOR)
    if outwards:
        drawing.leader(
            cmath.rect(0.3 * radius, 2.2),
            cmath.rect(_SIZE / 2 + 22 - 0.3 * radius * drawing.scale, 2.2),
            name,
        )
    else:
        drawing.label(cmath.rect(start, math.pi / 8), name, RIGHT)


def _through(a: float, inner: float, b: float, outer: float) -> tuple[float, float, float, float]:
    """A wall's radii, and the constants of the curve through its two hoop stresses."""
    B = (inner - outer) * a**2 * b**2 / (b**2 - a**2)
    return a, b, outer - B / b**2, B


def _curves(
    solution: Solution, walls: list[tuple[float, float, float, float]], points: list[tuple[float, Symbol]]
) -> str:
    lines = [[_lame(a, b, A, B * sign) for sign in (1, -1)] for a, b, A, B in walls]
    first, last = walls[0][0], walls[-1][1]
    spare = 0.08 * (last - first)
    stresses = Axis.over("σ", STRESS, (point.imag for pair in lines for line in pair for point in line), 0.16)
    plot = Plot(solution, Axis("r", LENGTH, max(first - spare, 0), last + spare), stresses, 240 + 180j)
    for hoop, _radial in lines:
        plot.area([hoop[0].real, *hoop, hoop[-1].real])
    for index, (hoop, radial) in enumerate(lines, 1):
        plot.curve(hoop, Pen.FORCE, "σ_t" * (index == len(lines)))
        plot.curve(radial[::-1], Pen.HIDDEN, "σ_r" * (index == len(lines)))
    for radius, stress in points:
        plot.point(complex(radius, stress.value), stress.named(""), UP if stress.value > 0 else DOWN)
    return plot.svg()


def _lame(a: float, b: float, A: float, B: float) -> list[complex]:
    return sampled(lambda r: A + B / r**2 if r else A, a, b)
