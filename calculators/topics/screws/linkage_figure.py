"""The jacks before and after the lift, and the free body of their nut."""

import cmath
import math
from collections.abc import Sequence

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Symbol
from calculators.engine.kinds import FORCE
from calculators.engine.solution import Solution
from calculators.mechanics.thread_figures import thread_sketch
from calculators.render.drawing import PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, UP, arc, rectangle
from calculators.topics.screws.inputs import THREAD_ANGLES
from calculators.topics.screws.screw_figure import unrolled_thread


def scissor_figures(solution: Solution) -> list[Figure]:
    caption = _("The free body of the nut: two arms push it outwards, and the screw pulls it in.")
    load = solution.quantity("jack_load")
    if solution.symbolic:
        load = load.named("s·G")
    return _figures(solution, load, Figure(_nut(solution, None), caption), rhombus=True)


def twin_nut_figures(solution: Solution) -> list[Figure]:
    Q = solution.given.number("load")
    caption = _("The free body of one nut: its arm, the screw and the guide beneath it.")
    return _figures(
        solution, Q, Figure(_nut(solution, Symbol("Q/2", Q.value / 2, FORCE)), caption), rhombus=False
    )


def _figures(solution: Solution, load: Symbol, nut: Figure, *, rhombus: bool) -> list[Figure]:
    caption = _("The arms, to scale.")
    if "final_angle" in solution.results:
        caption = _("The arms, to scale: solid before the lift, and broken after it.")
    mechanism = Figure(_mechanism(solution, load, rhombus), caption)
    if solution.symbolic:
        angle = math.radians(THREAD_ANGLES[solution.given.choice("thread")])
        return [mechanism, thread_sketch(angle, ("d_r", "d_m", "d"))]
    return [mechanism, nut, unrolled_thread(solution, solution.quantity("screw_load"))]


def _mechanism(solution: Solution, load: Symbol, rhombus: bool) -> str:
    length, theta = solution.given.number("arm_length"), solution.given.number("arm_angle")
    final = solution.results.get("final_angle")

    def pins(angle: Symbol) -> list[complex]:
        """Left nut, top, right nut, and the rhombus's foot, which stays on the ground."""
        arm = cmath.rect(length.value, angle.value)
        level = UP * arm.imag * rhombus
        return [level - arm.real, level + UP * arm.imag, level + arm.real, *([0j] if rhombus else [])]

    before = pins(theta)
    after = pins(final) if isinstance(final, Symbol) else before
    left, top, right = before[:3]
    drawing = Drawing(solution, (2 * right.real, max(top.imag, after[1].imag)), fit=(220, 190))
    px = drawing.px
    ground = -px(12)
    half = px(26) if rhombus else right.real + px(20)
    drawing.section(rectangle(-half, ground - px(6), half, ground))
    if rhombus:
        drawing.shape([0, complex(px(9), ground), complex(-px(9), ground)])
    if after is not before:
        drawing.line(*after, *after[:rhombus], pen=Pen.GHOST)
        drawing.line(after[1] + px(-16 + 7j), after[1] + px(16 + 7j), pen=Pen.GHOST)
        _pins(drawing, after, Pen.GHOST)
        side = right.real + px(30)
        for level in (top, after[1]):
            drawing.line(level + px(18), complex(side + px(4), level.imag), pen=Pen.THIN)
        drawing.dimension(complex(side, top.imag), complex(side, after[1].imag), 0, "")
        drawing.label(complex(side + px(8), after[1].imag), solution.quantity("lift"), UP + LEFT)
        drawing.label(after[0] / 2 + after[1] / 2, solution.quantity("final_angle"), LEFT + 0.5 * UP)
    _screw(drawing, left, right, two_hands=not rhombus)
    drawing.line(*before, *before[:rhombus])
    drawing.shape([top, top + px(16 + 7j), top + px(-16 + 7j)])
    _pins(drawing, before, Pen.OUTLINE)
    drawing.force(after[1] + px(8j), DOWN, load, length=36)
    drawing.line(*arc(left, px(34), 0, math.degrees(theta.value)), pen=Pen.THIN)
    drawing.leader(left + cmath.rect(px(34), theta.value / 2), -22 - 42j, theta)
    drawing.leader(
        (right + before[-1 if rhombus else 1]) / 2,
        16 - 22j if rhombus else 0 - 1j * ((top.imag / 2) * drawing.scale + 24),
        length,
    )
    return drawing.svg()


def _pins(drawing: Drawing, pins: Sequence[complex], pen: Pen) -> None:
    for pin in pins:
        drawing.circle(pin, drawing.px(3), PAPER, Pen.VECTOR if pen is Pen.OUTLINE else Pen.THIN)


def _screw(drawing: Drawing, left: complex, right: complex, *, two_hands: bool) -> None:
    px = drawing.px
    drawing.shape(
        [left + px(-20 - 3j), right + px(20 - 3j), right + px(20 + 3j), left + px(-20 + 3j)],
        SHADE,
        Pen.VECTOR,
    )
    for offset in range(6, int(right.real * drawing.scale) + 18, 5):
        for side in (-1, 1):
            at, lean = UP * left.imag + side * px(offset), px(1.2) * (side if two_hands else 1)
            drawing.line(at - lean - px(3j), at + lean + px(3j), pen=Pen.THIN)
    for nut in (left, right):
        drawing.shape([nut + px(corner) for corner in rectangle(-9, -12 if two_hands else -8, 9, 8)])


def _nut(solution: Solution, guide: Symbol | None) -> str:
    """The right-hand nut, with its forces to one scale."""
    theta = solution.given.number("arm_angle")
    arm, pull = solution.quantity("arm_force"), solution.quantity("screw_load")
    drawing = Drawing(solution, (1, 1), fit=(1, 1))
    per_force = 120 / max(abs(arm.value), abs(pull.value))
    drawing.shape(rectangle(-14, -12, 14, 12), SHADE)
    drawing.line(-80, 40, pen=Pen.CENTRE)
    for side in (1,) if guide else (1, -1):
        heading = cmath.rect(1, -side * theta.value)
        drawing.force(
            -3 * heading, heading, arm if side > 0 else "F_a", length=max(abs(arm.value) * per_force, 30)
        )
    drawing.force(-14, LEFT, pull, pulls=True, length=max(abs(pull.value) * per_force, 24))
    if guide:
        drawing.force(-12j, UP, guide, length=max(guide.value * per_force, 24))
    drawing.circle(0, 3)
    drawing.angle(0, 180 - math.degrees(theta.value), 180, 46, "θ")
    return drawing.svg()
