"""A centrifugal clutch along its axis, and the forces on one shoe."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, INK, PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, arc

_DRUM, _SHOE, _HUB = 84.0, 24.0, 16.0  # pixels
_MOST_SHOES = 12


def shoes_figures(solution: Solution) -> list[Figure]:
    return [
        Figure(_assembly(solution), _("The shoes and their springs inside the drum. Not to scale.")),
        Figure(
            _free_body(solution),
            _(
                "The forces on one shoe at the running speed. Its guide, which balances the friction, is not"
                " drawn."
            ),
        ),
    ]


def _shoe(drawing: Drawing, radius: float, middle: float, half: float) -> None:
    face = arc(0, radius - 1.5, middle - half, middle + half)
    drawing.shape([*face, *arc(0, radius - _SHOE, middle + half, middle - half)], SHADE)
    drawing.line(*face, pen=Pen.FORCE)
    drawing.circle(cmath.rect(radius - _SHOE / 2, math.radians(middle)), 2, INK, Pen.NONE)


def _assembly(solution: Solution) -> str:
    drawing, given = Drawing(solution, (1, 1), fit=(1, 1)), solution.given
    count, theta = min(int(given.number("shoes").value), _MOST_SHOES), given.number("shoe_angle")
    half = min(max(math.degrees(theta.value), 12), 320 / count, 150) / 2
    drawing.section(arc(0, _DRUM + 8, 0, 360), pen=Pen.NONE)
    drawing.circle(0, _DRUM + 8, "none")
    drawing.circle(0, _DRUM, PAPER)
    for index in range(count):
        _shoe(drawing, _DRUM - 1, middle := 90 + 360 * index / count, half)
        way, length = cmath.rect(1, math.radians(middle)), _DRUM - 1 - _SHOE - _HUB
        coils = [complex(_HUB + length * (turn + 2) / 10, 4 * (-1) ** turn) for turn in range(7)]
        ends = (_HUB, _HUB + 0.12 * length, *coils, _HUB + 0.88 * length, _HUB + length)
        drawing.line(*(way * point for point in ends), pen=Pen.VECTOR)
    drawing.circle(0, _HUB, SHADE)
    drawing.centre_mark(0, 3)
    if given.has("drum_diameter"):
        drawing.dimension(-_DRUM, _DRUM, -_DRUM - 24, given.number("drum_diameter"))
    else:
        drawing.dimension(0, _DRUM, -_DRUM - 24, given.number("drum_radius"))
    drawing.dimension(0, UP * (_DRUM - 1 - _SHOE / 2), _DRUM + 22, given.number("centroid_radius"))
    if "shoe_length" in solution.results:
        for edge in (90 - half, 90 + half):
            drawing.line(*(cmath.rect(_DRUM + reach, math.radians(edge)) for reach in (0, 22)), pen=Pen.THIN)
        drawing.angle(0, 90 - half, 90 + half, _DRUM + 18, theta)
    drawing.turning(0, _DRUM + 20, -18, 18, given.number("speed"))
    return drawing.svg()


def _free_body(solution: Solution) -> str:
    drawing, found, radius = Drawing(solution, (1, 1), fit=(1, 1)), solution.quantity, 120.0
    _shoe(drawing, radius, 90, 30)
    centre, face = UP * (radius - _SHOE / 2), UP * radius
    drawing.arrow(centre, face + 52 * UP)
    drawing.label(face + 52 * UP, found("centrifugal_force"), UP, ACCENT)
    drawing.force(UP * (radius - _SHOE), DOWN, found("spring_force"), pulls=True)
    drawing.arrow(face - 12 + 34 * UP, face - 12)
    drawing.label(face - 12 + 26 * UP, found("normal_force"), LEFT, ACCENT)
    drawing.force(face + 4 + 3 * UP, RIGHT, "μ·F_n", pulls=True, length=52)
    return drawing.svg()
