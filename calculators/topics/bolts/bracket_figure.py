"""A bracket from the side, with the pull of each bolt, and a round flange from the front. In pixels."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.inputs import Inputs
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, INK, PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP

_HEIGHT, _PLATE, _MOST_DIMENSIONED = 130, 10, 3


def figures(solution: Solution) -> list[Figure]:
    drawn = [
        Figure(
            _side(solution),
            _(
                "The bracket tilts about the edge $O$. Each bolt pulls back in proportion to its distance"
                " from it."
            ),
        )
    ]
    if solution.given.has("crane_load"):
        drawn = [
            Figure(
                _crane(solution),
                _("The crane tilts about the edge $O$ of its base. Its reach is not to scale."),
            )
        ]
    if solution.given.has("bolts"):
        drawn.append(
            Figure(
                _flange(solution),
                _("The flange to scale, with its tilting edge at the foot. The dark bolt is the farthest."),
            )
        )
    return drawn


def _on_circle(given: Inputs) -> list[complex]:
    """From the flange's centre, the farthest first."""
    count, radius = round(given.number("bolts").value), given.number("bolt_circle_diameter").value / 2
    first = 0 if given.choice("orientation") == "worst" else 0.5
    return [UP * cmath.rect(radius, math.tau * (index + first) / count) for index in range(count)]


def _side(solution: Solution) -> str:
    given, drawing = solution.given, Drawing(solution, (1, 1), fit=(1, 1))
    rows = sorted((row.number("distance") for row in given.rows("rows")), key=lambda each: each.value)
    distances = [each.value for each in rows] or [
        given.number("flange_diameter").value / 2 + at.imag for at in _on_circle(given)
    ]
    V, N, h, M = given.numbers("shear_load", "tension_load", "tension_arm", "moment")
    top = 1.15 * max(distances) if rows else given.number("flange_diameter").value
    scale, e = _HEIGHT / max(top, min(h.value, 2 * top) * bool(N.value)), given.optional("shear_arm")
    reach, head = min(max(e.value * scale, 40), 120) if e else 70, top * scale
    drawing.ground(UP * (head + 12), DOWN * 12)
    drawing.shape([0, _PLATE, complex(reach + 8, 0.8 * head), complex(reach + 8, head), UP * head], SHADE)
    for level in dict.fromkeys(round(distance * scale, 1) for distance in distances):
        drawing.line(complex(-12, level), complex(_PLATE + 4, level), pen=Pen.FORCE)
        if level > 12 and not solution.concealed:
            drawing.arrow(
                complex(-14, level),
                complex(-14 - 30 * level / (max(distances) * scale), level),
                pen=Pen.VECTOR,
            )
    for index, distance in enumerate(rows if len(rows) <= _MOST_DIMENSIONED else rows[-1:]):
        if distance.value:
            drawing.dimension(0, UP * distance.value * scale, 56 + 24 * index, distance)
    drawing.circle(0, 3, INK, Pen.NONE)
    drawing.label(0, "O", 1 - 1j, radius=3)
    if V.value and e:
        drawing.force(complex(reach, head), DOWN, V)
        drawing.dimension(DOWN * 14, complex(reach, -14), -16, e)
        drawing.line(complex(reach, -14), complex(reach, 0.7 * head), pen=Pen.THIN)
    if N.value:
        level = min(h.value * scale, _HEIGHT) or 0.9 * head
        drawing.line(complex(_PLATE, level), complex(reach + 8, level), pen=Pen.CENTRE)
        drawing.force(complex(reach + 8, level), RIGHT, N, pulls=True, length=30)
    if M.value:
        drawing.turning(complex(reach - 10, 0.35 * head), 24, 50, -70, M)
    return drawing.svg()


def _crane(solution: Solution) -> str:
    drawing, (W, r, D) = (
        Drawing(solution, (1, 1), fit=(1, 1)),
        solution.given.numbers("crane_load", "crane_radius", "flange_diameter"),
    )
    drawing.ground(LEFT * 62, RIGHT * 62)
    drawing.shape(
        [-48, 48, 48 + 9j, 11 + 9j, 11 + 96j, 160 + 108j, 160 + 116j, -11 + 116j, -11 + 9j, -48 + 9j], SHADE
    )
    for side in (-38, 38):
        drawing.line(complex(side, -10), complex(side, 14), pen=Pen.FORCE)
    drawing.line(DOWN * 12, UP * 122, pen=Pen.CENTRE)
    drawing.force(154 + 107j, DOWN, W, pulls=True)
    drawing.dimension(UP * 116, 154 + 116j, 16, r)
    drawing.dimension(-48 - 8j, 48 - 8j, -18, D)
    drawing.circle(48, 3, INK, Pen.NONE)
    drawing.label(48, "O", 1 + 1j, radius=4)
    return drawing.svg()


def _flange(solution: Solution) -> str:
    D, D_b = solution.given.numbers("flange_diameter", "bolt_circle_diameter")
    drawing, bolts = Drawing(solution, (D.value, D.value), fit=(140, 140)), _on_circle(solution.given)
    rim, circle = D.value / 2, D_b.value / 2
    drawing.circle(0, rim, SHADE)
    drawing.circle(0, circle, "none", Pen.CENTRE)
    for index, at in enumerate(bolts):
        drawing.circle(
            at, min(drawing.px(5), 2.5 * circle / len(bolts)), PAPER if index else ACCENT, Pen.VECTOR
        )
    drawing.line(DOWN * rim - rim, DOWN * rim + rim, pen=Pen.HIDDEN)
    drawing.dimension(-rim, rim, -88, D)
    drawing.dimension(-circle, circle, 84, D_b)
    drawing.dimension(complex(0, -rim), complex(0, bolts[0].imag), -88, solution.quantity("distance_max"))
    return drawing.svg()
