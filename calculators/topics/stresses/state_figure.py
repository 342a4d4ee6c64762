"""The stressed element, Mohr's circle, the element turned, and the failure envelopes."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import NO_FACTOR, Literal, Symbol
from calculators.engine.kinds import STRESS
from calculators.engine.solution import Solution
from calculators.mechanics.failure import of_principal
from calculators.render.drawing import ACCENT, SHADE, Drawing, Importance, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, rectangle
from calculators.render.plot import Axis, Plot

_HALF, _ARROW = 32, 30  # pixels
_DUCTILE = (
    ("von_mises", "von Mises", Pen.FORCE, 0.14),
    ("tresca", "Tresca", Pen.VECTOR, 0.37),
    ("rankine", "Rankine", Pen.HIDDEN, 0.84),
)
_BRITTLE = (
    ("modified_mohr", "Mohr", Pen.FORCE, 0.8),
    ("coulomb_mohr", "Coulomb", Pen.VECTOR, 0.24),
    ("rankine", "Rankine", Pen.HIDDEN, 0.3),
)


def figures(solution: Solution) -> list[Figure]:
    given, found = solution.given, solution.quantity
    sigma_x, sigma_y, tau = given.numbers("stress_x", "stress_y", "stress_xy")
    drawn = [
        Figure(
            _element(solution, None, sigma_x, sigma_y, tau),
            _("The element as it is given. Each arrow points the way that its stress acts."),
        ),
        Figure(
            _circle(solution),
            _(
                "Mohr's circle. Shear is plotted downwards, so that the circle turns the way the element"
                " does."
            ),
            tells=True,
        ),
        Figure(
            _element(solution, found("principal_angle"), found("stress_1"), found("stress_2"), None),
            _("The element turned to its principal directions, where it has no shear."),
            tells=True,
        ),
    ]
    if "safety_rankine" in solution.results:
        caption = _(
            "The failure envelopes. The point $P$ is safe by a theory if it lies inside that theory's line."
        )
        drawn.append(Figure(_envelopes(solution), caption, tells=True))
    return drawn


def _element(
    solution: Solution, angle: Symbol | None, first: Symbol, second: Symbol, tau: Symbol | None
) -> str:
    drawing, turn = Drawing(solution, (1, 1), fit=(1, 1)), cmath.rect(1, angle.value if angle else 0)
    drawing.shape([corner * turn for corner in rectangle(-_HALF, -_HALF, _HALF, _HALF)], SHADE)
    for stress, normal in ((first, turn), (second, turn * UP)):
        for side in (1, -1) if stress.value else ():
            near, far = (side * normal * (_HALF + 12 + reach) for reach in (0, _ARROW))
            drawing.arrow(*((near, far) if stress.value > 0 or solution.symbolic else (far, near)))
        if stress.value:
            drawing.label(normal * (_HALF + 12 + _ARROW), stress, normal if normal.imag > 0.5 else UP, ACCENT)
    if tau and tau.value:
        sense = 1 if solution.symbolic else math.copysign(1, tau.value)
        for normal, along in ((RIGHT, UP), (LEFT, DOWN), (UP, RIGHT), (DOWN, LEFT)):
            middle, reach = normal * (_HALF + 6), along * sense * (_HALF - 8)
            drawing.arrow(middle - reach, middle + reach, pen=Pen.VECTOR)
        drawing.label(complex(_HALF + 6, -_HALF), tau, 1 - 1j)
    if angle:
        drawing.line(0, RIGHT * 92, pen=Pen.CENTRE)
        drawing.line(0, turn * (_HALF + 10), pen=Pen.CENTRE)
        drawing.angle(0, 0, math.remainder(math.degrees(angle.value), 360), 22, "")
        drawing.label(RIGHT * 92, "x", RIGHT)
        drawing.label(DOWN * 80, angle, DOWN)
    elif (theta := solution.given.optional("angle")) is not None:
        normal = cmath.rect(1, theta.value)
        drawing.line(normal * UP * _HALF, normal * DOWN * _HALF, pen=Pen.HIDDEN)
        drawing.arrow(0, normal * (_HALF - 4), pen=Pen.THIN)
        drawing.line(0, RIGHT * _HALF, pen=Pen.THIN)
        drawing.angle(0, 0, math.degrees(theta.value), 15, "")
        drawing.label(complex(-_HALF - 6, -_HALF - 6), theta, -1 - 1j)
    return drawing.svg()


def _circle(solution: Solution) -> str:
    given, found = solution.given, solution.quantity
    sigma_x, sigma_y, tau = (each.value for each in given.numbers("stress_x", "stress_y", "stress_xy"))
    centre, R = found("stress_centre").value, abs(found("stress_shear_plane").value)
    reach = 1.25 * max(R, 0.1 * abs(centre))
    across = Axis(
        "σ", STRESS, min(centre - 1.15 * reach, -0.1 * reach), max(centre + 1.15 * reach, 0.1 * reach)
    )
    plot = Plot(solution, across, Axis("−τ", STRESS, -reach, reach), 240 + 200j, square=True)
    middle = plot.at(centre)
    plot.drawing.circle(middle, abs(plot.at(centre + R) - middle), "none", Pen.FORCE)
    X, Y = complex(sigma_x, -tau), complex(sigma_y, tau)
    plot.curve([X, Y], Pen.VECTOR)
    plot.point(centre + R, "σ_1", 1 + 1j, hollow=True)
    plot.point(centre - R, "σ_2", -1 + 1j, hollow=True)
    plot.point(X, "x", X - centre)
    plot.point(Y, "y", Y - centre)
    if "stress_normal_at" in solution.results:
        turned = complex(found("stress_normal_at").value, -found("stress_shear_at").value)
        plot.curve([centre, turned], Pen.HIDDEN)
        plot.point(turned, "θ", turned - centre)
    if tau and abs(plot.at(X) - middle) > 45:
        doubled = math.degrees(2 * found("principal_angle").value)
        plot.drawing.angle(middle, -math.remainder(doubled, 360), 0, 20, "2θ_p")
    return plot.svg()


def _envelopes(solution: Solution) -> str:
    given = solution.given
    S_t = (given.optional("yield_strength") or given.number("ultimate_strength")).value
    S_c = each.value if (each := given.optional("compressive_strength")) else S_t
    load = complex(solution.quantity("stress_1").value, solution.quantity("stress_2").value)
    span = (1.3 * S_t, -1.2 * S_c, load.real, load.imag)
    plot = Plot(solution, Axis.over("σ_1", STRESS, span), Axis.over("σ_2", STRESS, span), 220 + 220j)
    ratio = Literal(S_t / S_c) if S_c != S_t else NO_FACTOR

    def edge(theory: str, way: complex) -> complex:
        lesser, greater = sorted((way.real, way.imag))
        return way * S_t / of_principal(theory, Literal(greater), Literal(lesser), ratio=ratio).value

    corners = [math.atan2(y, x) % math.tau for x, y in ((S_t, -S_c), (-S_c, S_t))]
    is_brittle = given.has("ultimate_strength") or S_c != S_t
    for theory, name, pen, along in reversed(_BRITTLE if is_brittle else _DUCTILE):
        steps = 48 if theory == "von_mises" else 8
        angles = sorted([math.tau * index / steps for index in range(steps + 1)] + corners, reverse=True)
        plot.curve([edge(theory, cmath.rect(1, angle)) for angle in angles], pen, name, 1 - along)
    plot.curve([0, load], Pen.THIN)
    plot.point(load)
    plot.drawing.label(plot.at(load), "P", 1 - 1j, importance=Importance.VITAL, radius=3)
    return plot.svg()
