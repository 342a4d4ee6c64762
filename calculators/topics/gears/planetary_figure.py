"""A planetary train end on, with each member's sense of turning, and its scheme from the side."""

import cmath
import math
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, arc, rectangle

_RING, _RIM = 84, 9  # pixels
_LEAST_SHARE = 0.12  # of the largest gear, so that a small one can still be seen
_MOST_DRAWN = 8


class _Radii(NamedTuple):
    """In pixels."""

    sun: float
    planet: float
    second: float

    @property
    def arm(self) -> float:
        return self.sun + self.planet

    @property
    def ring(self) -> float:
        return self.arm + self.second


def figures(solution: Solution) -> list[Figure]:
    teeth = [abs(solution.quantity(f"teeth_{each}").value) for each in ("sun", "planet", "planet_2")]
    teeth = [max(each, _LEAST_SHARE * max(teeth), 1) for each in teeth]
    radii = _Radii(*(_RING * each / sum(teeth) for each in teeth))
    return [
        Figure(
            _end_view(solution, radii),
            _("The pitch circles and the carrier. Each arrow is a sense of turning."),
        ),
        Figure(
            _scheme(solution, radii),
            _("The upper half of the train, from the side. Hatching marks a member that is held."),
        ),
    ]


def _sense(solution: Solution, member: str) -> float | None:
    """A question shows only the senses that it gives."""
    name = f"speed_{member}"
    if solution.concealed and not solution.given.has(name):
        return None
    speed = solution.quantity(name).value
    return math.copysign(1, speed) if speed else 0


def _end_view(solution: Solution, radii: _Radii) -> str:
    drawing, outside = Drawing(solution, (1, 1), fit=(1, 1)), radii.ring + _RIM
    drawing.section(arc(0, outside, 0, 360), pen=Pen.NONE)
    drawing.circle(0, outside, "none")
    drawing.circle(0, radii.ring)
    drawing.circle(0, radii.sun, SHADE)
    planets = solution.given.optional("planets")
    count = round(planets.value) if planets and planets.value <= _MOST_DRAWN else 1
    centres = [UP * cmath.rect(radii.arm, math.tau * index / count) for index in range(count)]
    for centre in centres:
        for radius in sorted({radii.planet, radii.second}, reverse=True):
            drawing.circle(centre, radius, SHADE, Pen.VECTOR)
    for centre in centres:
        across = 2.5 * UP * centre / radii.arm
        drawing.shape([across, centre + across, centre - across, -across], PAPER, Pen.VECTOR)
    for centre in (0, *centres):
        drawing.circle(centre, 3.5, pen=Pen.VECTOR)
    top = max(outside, radii.arm + radii.planet) + 10
    drawing.line(centres[0] + 4 * UP, top * UP, pen=Pen.CENTRE)

    def turn(member: str, centre: complex, radius: float, middle: float, half: float) -> None:
        if sense := _sense(solution, member):
            drawing.arrow(*arc(centre, radius, middle - sense * half, middle + sense * half))

    found = solution.quantity
    turn("carrier", 0, top, 90, 16)
    drawing.label((top + 3) * UP, found("speed_carrier"), UP)
    turn("ring", 0, outside + 9, 270, 16)
    if _sense(solution, "ring") == 0:
        drawing.ground(complex(-26, -outside), complex(26, -outside))
    drawing.label((outside + 12) * DOWN, found("speed_ring"), DOWN)
    for member, centre, radius, middle in (
        ("sun", 0, radii.sun, 270),
        ("planet", centres[0], min(radii.planet, radii.second), 60),
    ):
        turn(member, centre, max(0.66 * radius, 9), middle, 105)
    drawing.leader(0.9 * radii.sun, outside - 0.9 * radii.sun + 8, found("speed_sun"))
    edge = centres[0] + 0.9 * radii.planet
    drawing.leader(edge, max(outside - edge.real - 6, 14), found("speed_planet"))
    return drawing.svg()


def _scheme(solution: Solution, radii: _Radii) -> str:
    drawing, found = Drawing(solution, (1, 1), fit=(1, 1)), solution.quantity
    sun, planet, second = (1.5 * each for each in radii)
    arm, is_stepped = sun + planet, solution.given.has("teeth_planet_2")
    step = 26 * is_stepped
    ring, top = arm + second, arm + max(planet, second) + 16
    carrier = step + 84
    drawing.line(-80, carrier + 56, pen=Pen.CENTRE)
    drawing.line(-70, 0)
    drawing.shape(rectangle(-5, 0, 5, sun), SHADE)
    drawing.line(complex(0, arm), complex(carrier, arm), carrier, carrier + 46)
    drawing.shape(rectangle(-5, sun, 5, arm + planet), PAPER)
    if is_stepped:
        drawing.shape(rectangle(step - 5, arm - second, step + 5, ring), PAPER)
        drawing.label(complex(step + 6, arm - second / 2), found("teeth_planet_2"), RIGHT)
    drawing.shape(rectangle(step - 5, ring, step + 5, top), SHADE)
    drawing.line(complex(-9, arm), complex(step + 9, arm), pen=Pen.CENTRE)
    drawing.label(complex(-6, sun / 2 + 3), found("teeth_sun"), LEFT)
    drawing.label(complex(-10, arm), found("teeth_planet"), LEFT)
    drawing.label(complex(step + 6, (ring + top) / 2), found("teeth_ring"), RIGHT)
    grounds = {
        "sun": (-70 + 12j, -70 - 12j),
        "carrier": (carrier + 46 - 12j, carrier + 46 + 12j),
        "ring": (complex(step + 14, top), complex(step - 14, top)),
    }
    for member, ends in grounds.items():
        if _sense(solution, member) == 0 and not solution.symbolic:
            drawing.ground(*ends)
    for member, at, side in (
        ("sun", -44 - 14j, DOWN),
        ("carrier", carrier + 14 - 14j, DOWN),
        ("ring", complex(step, top + 9), UP),
    ):
        if f"torque_{member}" in solution.results:
            drawing.label(at, found(f"torque_{member}"), side)
    return drawing.svg()
