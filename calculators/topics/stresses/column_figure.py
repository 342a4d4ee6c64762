"""A column as it buckles, its section, and its stress against its slenderness."""

import math
from collections.abc import Callable

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import NO_FACTOR, Expr, Literal
from calculators.engine.kinds import RATIO, STRESS
from calculators.engine.solution import Solution
from calculators.mechanics import buckling
from calculators.render.drawing import Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP
from calculators.render.plot import Axis, Plot, sampled
from calculators.topics.stresses.section_figure import cross_section

_HEIGHT, _BOW = 150, 20  # pixels
_ROOT = 4.4934  # of tan x = x
_MODES: dict[str, Callable[[float], float]] = {
    "pinned_pinned": lambda s: math.sin(math.pi * s),
    "fixed_free": lambda s: 1 - math.cos(math.pi * s / 2),
    "fixed_fixed": lambda s: (1 - math.cos(math.tau * s)) / 2,
    "fixed_pinned": lambda s: (math.sin(_ROOT * s) / _ROOT - math.cos(_ROOT * s) + 1 - s) / 1.4,
}


def figures(solution: Solution) -> list[Figure]:
    drawn = [Figure(_strut(solution), _("The column, and the shape that it buckles into."))]
    if not solution.given.has("area"):
        drawn.append(Figure(cross_section(solution), _("The section, to scale.")))
    caption = _("The stress at which a column buckles, against its slenderness. The dot is this column.")
    return [*drawn, Figure(_curves(solution), caption, tells=True)]


def _strut(solution: Solution) -> str:
    given, drawing, top = solution.given, Drawing(solution, (1, 1), fit=(1, 1)), UP * _HEIGHT
    drawing.line(0, top, pen=Pen.FORCE)
    if K := given.optional("length_factor"):
        drawing.label(top / 2 + 4, K, RIGHT)
    else:
        ends = given.choice("end_fixity")
        bowed = sampled(_MODES[ends], 0, 1)
        drawing.line(*(complex(_BOW * point.imag, _HEIGHT * point.real) for point in bowed), pen=Pen.HIDDEN)
        if ends.startswith("fixed"):
            drawing.ground(LEFT * 22, RIGHT * 22)
        else:
            drawing.pivot(0)
        for side in (1, -1) if ends != "fixed_free" else ():
            reach = UP * side * 9
            drawing.ground(top + side * 5 - reach, top + side * 5 + reach)
        if ends.endswith("pinned"):
            drawing.circle(top, 4, pen=Pen.VECTOR)
    drawing.force(top + UP * 6, DOWN, given.optional("load") or "F", length=34)
    drawing.dimension(LEFT * 22, LEFT * 22 + top, 14, given.number("length"))
    return drawing.svg()


def _curves(solution: Solution) -> str:
    given, found = solution.given, solution.results
    E, sigma_y, sigma_c = map(given.optional, ("elastic_modulus", "yield_strength", "crushing_strength"))
    own = complex(
        solution.quantity("slenderness").value,
        solution.quantity("buckling_load").value / solution.quantity("area").value,
    )
    limit = solution.quantity("slenderness_limit") if "slenderness_limit" in found else None
    reach = max(1.5 * own.real, 1.8 * limit.value if limit else 0)
    heights = [
        own.imag * (1 if sigma_y or sigma_c else 3),
        *(each.value for each in (sigma_y, sigma_c) if each),
    ]
    plot = Plot(solution, Axis.over("λ", RATIO, [reach], 0.01), Axis.over("σ_cr", STRESS, heights, 0.25))

    def draw(
        method: str, stress: Callable[[Expr], Expr], start: float, end: float, pen: Pen, along: float
    ) -> None:
        points = sampled(lambda slenderness: stress(Literal(slenderness)).value, start, end)
        plot.curve(points, Pen.FORCE if found["method"] == method else pen, method.title(), along)

    if E:
        draw("euler", lambda each: buckling.euler(E, NO_FACTOR, each), reach / 20, reach, Pen.VECTOR, 0.12)
    if sigma_y and limit:
        draw(
            "johnson",
            lambda each: buckling.johnson(sigma_y, NO_FACTOR, each, limit),
            0,
            limit.value,
            Pen.HIDDEN,
            0.25,
        )
        plot.point(complex(limit.value, sigma_y.value / 2), "λ_0", -1 - 1j, hollow=True)
    if sigma_c and "load_rankine" in found:
        a = given.optional("rankine_constant") or solution.quantity("rankine_constant")
        draw(
            "rankine", lambda each: buckling.rankine(sigma_c, NO_FACTOR, each, a), 0, reach, Pen.DOTTED, 0.25
        )
    plot.point(own, solution.quantity("slenderness"), guides=True)
    return plot.svg()
