"""A leaf spring from the side, its stack in section, and its nip. Lengths are in pixels."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, UP, rectangle
from calculators.render.proportions import proportion

_MOST_FULL, _MOST_GRADUATED = 6, 18
_EYE = 6


def figures(solution: Solution) -> list[Figure]:
    drawn = [
        Figure(
            _side(solution),
            _(
                "The spring and its loads. Extra full-length leaves are shaded, and the thickness is"
                " enlarged."
            ),
        ),
        Figure(_stack(solution), _("The leaves in section at the clamp.")),
    ]
    if "nip" in solution.results:
        drawn.append(
            Figure(
                _nip(solution),
                _("Before assembly: the full-length leaves are flatter, and the bolts close the gap."),
            )
        )
    return drawn


def _counts(solution: Solution) -> tuple[int, int]:
    full, graduated = solution.given.numbers("full_leaves", "graduated_leaves")
    return min(round(full.value), _MOST_FULL), min(round(graduated.value), _MOST_GRADUATED)


def _leaf(
    start: float, end: float, top: float, thickness: float, bend: float, flat: float = 0
) -> list[complex]:
    """A strip that is level within `flat` of the centre, and rises as a parabola beyond it."""
    xs = (start + (end - start) * step / 24 for step in range(25))
    upper = [complex(x, top + bend * max(abs(x) - flat, 0) ** 2) for x in xs]
    return [*upper, *(point + thickness * DOWN for point in reversed(upper))]


def _side(solution: Solution) -> str:
    given, (full, graduated) = solution.given, _counts(solution)
    has_two_arms = given.choice("kind") == "semi_elliptic"
    span, band = given.numbers("span", "band")
    drawing, whole, rise = Drawing(solution, (1, 1), fit=(1, 1)), 250, 30
    tip = whole / 2 if has_two_arms else whole
    clamp = tip * proportion(band, span, 0.05 if has_two_arms or band.value else 0, 0.8)
    thickness, bend = min(5, 60 / (full + graduated)), rise / (tip - clamp) ** 2
    steps = [clamp + (tip - clamp) * (graduated - index) / graduated for index in range(graduated)]
    # The master leaf is on top, and the extra ones lie under it.
    for index, reach in enumerate([*[tip] * full, *steps]):
        outline = _leaf(-reach if has_two_arms else 0, reach, -index * thickness, thickness, bend, clamp)
        drawing.shape(outline, SHADE if 0 < index <= full else PAPER, Pen.VECTOR)
    left, bottom = -clamp if has_two_arms else 0, -(full + graduated) * thickness - 4
    if clamp:
        drawing.section(rectangle(left, bottom, clamp, 4))
    load = solution.quantity("load") if "load" in solution.results else "F"
    eye = complex(tip, rise + _EYE - thickness / 2)
    for centre in (eye, -eye.conjugate()) if has_two_arms else (eye,):
        drawing.circle(centre, _EYE + thickness / 2, PAPER, Pen.VECTOR)
        drawing.circle(centre, _EYE - thickness / 2, PAPER, Pen.VECTOR)
        at_eye = solution.quantity("end_load") if "end_load" in solution.results else "W"
        drawing.force(centre + 9 * UP, DOWN, at_eye if has_two_arms else load, length=32)
    if has_two_arms:
        drawing.force(bottom * UP, UP, load, length=30)
    else:
        drawing.ground(18 * UP, (bottom - 14) * UP)
    below = (rise - full * thickness - thickness - 2) * UP
    start = -tip + below if has_two_arms else (bottom - 14) * UP
    level = bottom - (62 if has_two_arms else 28)
    for end in (start, tip + below):
        drawing.line(end, complex(end.real, level - 4), pen=Pen.THIN)
    drawing.dimension(complex(start.real, level), complex(tip, level), 0, span)
    if band.value:
        drawing.dimension(left + 4j, clamp + 4j, 14 if has_two_arms else 24, band)
    return drawing.svg()


def _stack(solution: Solution) -> str:
    b, t = solution.quantity("width"), solution.quantity("thickness")
    (full, graduated), width = _counts(solution), proportion(b, t, 2, 25)
    depth = full + graduated
    drawing = Drawing(solution, (width, depth), fit=(120, 130))
    for index in range(depth):
        drawing.shape(
            rectangle(0, -index - 1, width, -index), SHADE if 0 < index <= full else PAPER, Pen.VECTOR
        )
    drawing.dimension(depth * DOWN, width + depth * DOWN, -16, b)
    drawing.dimension(width, width + DOWN, 16, t)
    return drawing.svg()


def _nip(solution: Solution) -> str:
    drawing, reach, gap = Drawing(solution, (1, 1), fit=(1, 1)), 110, 26
    drawing.shape(_leaf(-reach, reach, gap + 6, 6, 14 / reach**2), SHADE, Pen.VECTOR)
    drawing.shape(_leaf(-reach, reach, 0, 6, (gap + 14) / reach**2), PAPER, Pen.VECTOR)
    drawing.dimension(gap * UP, 0, 0, solution.quantity("nip"))
    drawing.force((gap + 6) * UP, DOWN, solution.quantity("bolt_load"), length=26)
    drawing.force(6 * DOWN, UP, "F_b", length=26)
    return drawing.svg()
