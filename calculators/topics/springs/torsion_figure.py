"""A torsion spring from its end and in section. Lengths are in pixels."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import LEFT, UP, arc, direction, rectangle
from calculators.render.proportions import proportion

_RADIUS, _LEG = 44, 118
_SKETCHED_ANGLE = 28  # degrees
_SKETCHED_COILS = 6


def figures(solution: Solution) -> list[Figure]:
    return [
        Figure(
            _from_the_end(solution),
            _(
                "The spring from its end. One leg is held, and the moment winds the other on. The legs and"
                " the angle are not to scale."
            ),
        ),
        Figure(_section(solution), _("A few coils in section. The diameters are to scale.")),
    ]


def _radii(solution: Solution) -> tuple[float, float]:
    """Of the wire and of the pin."""
    D, pin = solution.quantity("mean_diameter"), solution.given.optional("pin_diameter")
    wire = _RADIUS * proportion(solution.quantity("wire_diameter"), D, 0.03, 0.7)
    return wire, _RADIUS * proportion(pin, D, 0.1, 1 - wire / _RADIUS) if pin else 0


def _from_the_end(solution: Solution) -> str:
    drawing, (wire, pin) = Drawing(solution, (1, 1), fit=(1, 1)), _radii(solution)
    outer, inner, results = _RADIUS + wire, _RADIUS - wire, solution.results
    drawing.shape(rectangle(-_LEG, -outer, 0, -inner), SHADE, Pen.VECTOR)
    drawing.ground(complex(-_LEG - 4, -outer), complex(-_LEG + 36, -outer))
    drawing.circle(0, outer, SHADE, Pen.VECTOR)
    leg = [complex(outer, 0), complex(outer, _LEG), complex(inner, _LEG), complex(inner, 0)]
    drawing.shape(leg, SHADE, Pen.NONE)
    drawing.line(*leg, pen=Pen.VECTOR)
    drawing.circle(0, inner, PAPER, Pen.VECTOR)
    if pin:
        drawing.section(arc(0, pin, 0, 360), pen=Pen.VECTOR)
    drawing.centre_mark(0, 5)
    if "angle" in results:
        turn = cmath.rect(1, math.radians(_SKETCHED_ANGLE))
        drawing.line(_RADIUS * turn, complex(_RADIUS, _LEG) * turn, pen=Pen.GHOST)
        crossing = complex(_RADIUS, _RADIUS * math.tan(math.radians(_SKETCHED_ANGLE / 2)))
        drawing.angle(
            crossing,
            90 + math.degrees(wire / _LEG),
            90 + _SKETCHED_ANGLE,
            _LEG - 6,
            solution.quantity("angle"),
        )
    drawing.turning(0, outer + 13, 115, 195, solution.quantity("moment") if "moment" in results else "M")
    if "force" in results:
        at = complex(outer, _LEG - 8)
        drawing.force(at, LEFT, solution.quantity("force"), length=44)
        drawing.dimension(at, outer, 24, solution.given.number("arm"))
    return drawing.svg()


def _section(solution: Solution) -> str:
    drawing, (wire, pin) = Drawing(solution, (1, 1), fit=(1, 1)), _radii(solution)
    coils = _SKETCHED_COILS if wire < 15 else 2
    centres = [complex(wire * half, _RADIUS * (-1) ** half) for half in range(2 * coils)]
    for first, second in zip(centres[::2], centres[1::2], strict=True):
        aside = direction(second - first) * UP * wire
        drawing.shape([first - aside, second - aside, second + aside, first + aside], PAPER, Pen.VECTOR)
    left, right = -wire - 16, centres[-1].real + wire + 16
    if pin:
        drawing.shape(rectangle(left, -pin, right, pin), PAPER, Pen.VECTOR)
        drawing.dimension(complex(left, -pin), complex(left, pin), 16, solution.given.number("pin_diameter"))
    for centre in centres:
        drawing.circle(centre, wire, SHADE, Pen.VECTOR)
    drawing.line(left - 6, right + 6, pen=Pen.CENTRE)
    is_outer = solution.given.has("outer_diameter")
    top = complex(centres[-1].real, _RADIUS + wire * is_outer)
    drawing.dimension(
        top, top.conjugate(), wire + 34, solution.quantity("outer_diameter" if is_outer else "mean_diameter")
    )
    drawing.leader(centres[0] + wire * UP, -12 + 20j, solution.quantity("wire_diameter"))
    return drawing.svg()
