"""A drum, its sense of rotation, and the lever that brakes it. Sizes are in pixels."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Symbol
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, INK, PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, arc, direction

_R = 56  # the drum's radius
_BAR = 2.5  # half of a lever's depth
_BLOCK = 14  # from the drum to the lever
_DROP = 108  # from the drum's centre to the pivot of a band's lever
_MOST_BLOCKS = 24


def _within(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)


def _polar(radius: float, angle: float) -> complex:
    return cmath.rect(radius, math.radians(angle))


def _drum(solution: Solution) -> tuple[Drawing, Symbol]:
    drawing = Drawing(solution, (1, 1), fit=(1, 1))
    drawing.circle(0, _R, SHADE)
    drawing.centre_mark(0, 3)
    return drawing, solution.given.optional("drum_diameter") or solution.given.number("drum_radius")


def _bar(drawing: Drawing, start: complex, end: complex) -> None:
    along = direction(end - start) * _BAR
    corners = (
        start - along * (1 + UP),
        start - along * (1 - UP),
        end + along * (1 + UP),
        end + along * (1 - UP),
    )
    drawing.shape(corners, INK, Pen.NONE)


def block_figures(solution: Solution) -> list[Figure]:
    given = solution.given
    drawing, size = _drum(solution)
    length, x, a = given.numbers("lever_length", "block_arm", "friction_arm")
    scale = _R / (size.value / 2 if given.has("drum_diameter") else size.value)
    left = -_within(x.value * scale, _R + 22, _R + 36)
    end = left - left * _within(length.value / x.value, 0.4, 2.2)
    pivot = complex(left, _R - (_within(a.value * scale, 24, _R - 20) if a.value else 0))
    alpha = given.optional("contact_angle")
    half = _within(math.degrees(alpha.value) / 2, 10, 80) if alpha else 18
    is_double = given.choice("shoes") == "2"
    # The pivot is on the drum's side of the friction's line, so a surface that moves away from it helps.
    clockwise = is_double or not a.value or given.choice("energising") == "true"
    top = _R + _BLOCK
    for side in (1, -1) if is_double else (1,):
        rim = arc(0, _R, side * (90 - half), side * (90 + half))
        level, pin = UP * side * top, complex(left, side * pivot.imag)
        drawing.section([*rim, rim[-1].real + level, rim[0].real + level])
        _bar(drawing, pin, left + level)
        _bar(drawing, left + level, max(end, rim[0].real) + level)
        drawing.pivot(pin, LEFT if is_double else DOWN)
        effort = solution.quantity("effort") if side == 1 else "P"
        drawing.force(end + level + UP * side * _BAR, DOWN * side, effort, length=62 if side == 1 else 30)
        contact, drag = UP * side * _R, RIGHT * side * (1 if clockwise else -1)
        drawing.arrow(contact - UP * side * 28, contact)
        drawing.label(contact - UP * side * 20, "R_N" if side == 1 else "R_N2", -drag, ACCENT)
        drawing.arrow(contact, tip := contact + drag * 58)
        drawing.label(tip, "F_t" if side == 1 else "F_t2", drag + DOWN * side, ACCENT)
    drawing.turning(0, 30, *((20, -65) if clockwise else (-65, 20)), "ω", Pen.VECTOR)
    if alpha:
        drawing.line(_polar(_R, 90 - half), 0, _polar(_R, 90 + half), pen=Pen.THIN)
        drawing.line(*arc(0, 15, 90 - half, 90 + half), pen=Pen.THIN)
        drawing.leader(_polar(15, 90 - half * 0.7), _polar(_R + 2, 8), alpha)
    drawing.leader(_polar(_R, -22), _polar(20, -22), size)
    drawing.dimension(left + UP * top, UP * top, 20, x)
    drawing.dimension(left + UP * top, end + UP * top, 44, length)
    if a.value:
        drawing.line(left + UP * _R, UP * _R, pen=Pen.THIN)
        drawing.dimension(pivot, left + UP * _R, 30 if is_double else 20, a)
    if not a.value:
        caption = _(
            "The drum's forces on the block, not to scale. The friction's line passes through the pivot."
        )
    elif is_double:
        caption = _(
            "The drum's forces on the shoes, not to scale. Friction helps the upper lever, and opposes the"
            " lower."
        )
    elif clockwise:
        caption = _(
            "The drum's forces on the block, not to scale. Friction turns the lever the same way as the"
            " effort."
        )
    else:
        caption = _(
            "The drum's forces on the block, not to scale. Friction turns the lever against the effort."
        )
    return [Figure(drawing.svg(), caption)]


def band_figures(solution: Solution) -> list[Figure]:
    given, kind = solution.given, solution.given.choice("kind")
    drawing, size = _drum(solution)
    a, b = given.optional("pull_arm"), given.optional("second_arm")
    share = b.value / a.value if a and b else 0.5
    longest = 42 if kind == "additive" else 52
    first, second = _within(longest / share, 28, longest), _within(longest * share, 28, longest)
    second *= {"simple": 0, "differential": -1, "additive": 1}[kind]
    # One end drops straight to the lever. The other is the tangent that passes `second` from the pivot.
    radius = _R + (7 if given.has("blocks") else 1.5)
    pivot, end_a = complex(radius - first, -_DROP - radius + _R), complex(radius, -_DROP - radius + _R)
    wrap = math.degrees(cmath.phase(pivot) - math.acos((radius + second) / abs(pivot))) % 360
    end_b, leaves = pivot - _polar(second, wrap), _polar(radius, wrap)
    if n := given.optional("blocks"):
        pitch = wrap / (count := int(_within(n.value, 2, _MOST_BLOCKS)))
        for index in range(count):
            start, stop = pitch * (index + 0.12), pitch * (index + 0.88)
            drawing.shape([*arc(0, _R, start, stop), *arc(0, radius, stop, start)], PAPER, Pen.VECTOR)
        drawing.leader(_polar(radius, 160), _polar(16, 160), n)
        drawing.leader(_polar(radius, 120), _polar(16, 120), given.number("block_angle"))
    else:
        drawing.line(radius, 0, leaves, pen=Pen.THIN)
        drawing.line(*arc(0, 12, 0, wrap), pen=Pen.THIN)
        drawing.label(12 * UP, given.number("wrap_angle"), UP)
    drawing.line(end_a, *arc(0, radius, 0, wrap), end_b)
    drawing.leader(_polar(_R, 55), _polar(24, 55), size)
    # Turning anticlockwise, the drum drags the band up, away from the end that the effort pulls.
    on_tight = given.choice("lever_on") == "tight"
    drawing.turning(0, radius + 12, *((-8, 36) if on_tight else (36, -8)), "ω", Pen.VECTOR)
    tensions = [solution.quantity(name) for name in ("tension_slack", "tension_tight")]
    at_a, at_b = tensions[::-1] if on_tight else tensions
    for end, towards, tension, side in (
        (end_a, UP, at_a, RIGHT),
        (end_b, direction(leaves - end_b), at_b, LEFT),
    ):
        drawing.arrow(end, end + towards * 42)
        drawing.label(end + towards * 36 + side * 4, tension, side, ACCENT)
    length = given.optional("lever_length")
    reach = first * _within(length.value / a.value, 0.5, 3) if length and a else 3 * first
    _bar(drawing, pivot, pivot + max(reach, first))
    if second:
        _bar(drawing, pivot, end_b)
        drawing.leader((pivot + end_b) / 2, _polar(42, 222 if second < 0 else 190), b or "b")
    drawing.pivot(pivot)
    for end in (end_a, end_b):
        drawing.circle(end, 3, PAPER, Pen.VECTOR)
    drawing.force(pivot + reach + _BAR * UP, DOWN, solution.quantity("effort") if length else "P", length=56)
    drawing.dimension(pivot, end_a, -32, a or "a")
    drawing.dimension(pivot, pivot + reach, -58, length or "l")
    if on_tight:
        caption = _("The band's pulls on the lever, not to scale. The effort pulls the tight end, $T_1$.")
    else:
        caption = _("The band's pulls on the lever, not to scale. The effort pulls the slack end, $T_2$.")
    return [Figure(drawing.svg(), caption)]
