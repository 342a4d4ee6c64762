"""One turn of a thread unrolled into a ramp, with the free body of the nut on it."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Symbol
from calculators.engine.kinds import LENGTH
from calculators.engine.solution import Solution
from calculators.engine.text import Text
from calculators.render.drawing import ACCENT, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, arc, rectangle


def ramp(
    solution: Solution,
    diameter: Symbol,
    lead: Symbol,
    angles: tuple[Symbol, Symbol],
    load: Symbol,
    turning: str,
) -> Figure:
    """`angles` are the lead and friction angles, and `turning` is the tangential force's symbol."""
    base = math.pi * diameter.value
    alpha = math.atan2(lead.value, base)
    drawing = Drawing(solution, (base, lead.value), fit=(230, 150))
    apex = complex(base, lead.value)
    drawing.shape([0, base, apex], SHADE)
    drawing.dimension(0, base, -16, Symbol(f"π·{diameter.notation}", base, LENGTH))
    drawing.dimension(base, apex, -12, lead)
    drawing.line(*arc(0, min(drawing.px(60), base / 2), 0, math.degrees(alpha)), pen=Pen.THIN)
    drawing.label(0, angles[0], UP + 0.3 * LEFT)

    along, seat = cmath.rect(1, alpha), apex * 0.6
    drawing.shape([seat + corner * along * drawing.px(1) for corner in rectangle(-22, 0, 22, 26)])
    centre = seat + along * UP * drawing.px(13)
    drawing.force(centre, DOWN, load, length=70)
    drawing.force(centre - drawing.px(24), RIGHT, turning, length=34)

    # The reaction comes from below the ramp's dimension, so it is drawn in a triangle of its own.
    drawing.border(-drawing.px(42))
    foot, lean = complex(base * 0.45, -drawing.px(140)), alpha + angles[1].value
    reaction = cmath.rect(drawing.px(86), lean) * UP
    top, corner = foot + reaction, foot + reaction.real
    drawing.arrow(top, corner)
    drawing.arrow(corner, foot)
    drawing.arrow(foot, top, pen=Pen.VECTOR)
    drawing.label((top + corner) / 2, load.notation, LEFT, ACCENT)
    drawing.label((corner + foot) / 2, turning, DOWN, ACCENT)
    drawing.label((foot + top) / 2, "R", reaction * DOWN)
    drawing.line(*arc(top, drawing.px(30), -90, math.degrees(lean) - 90), pen=Pen.THIN)
    both = f"{angles[1].notation} + {angles[0].notation}"
    drawing.leader(top + cmath.rect(drawing.px(30), lean / 2) * DOWN, 26 + 14j, both)
    caption = _(
        "One turn of the thread unrolled, with the nut on it. Below, the triangle of forces: the load {load},"
        " the turning force {turning} and the thread's reaction $R$."
    )
    symbols = {"load": Text(f"${load.notation}$"), "turning": Text(f"${turning}$")}
    return Figure(drawing.svg(), Text(caption, **symbols))


def thread_profile(drawing: Drawing, thread_angle: float, teeth: int = 3) -> None:
    """An axial section in pitches. Crests are at x = ½, 1½, …, and flanks cross y = 0 ¼ from them."""
    half_depth = _half_depth(thread_angle)
    lean = half_depth * math.tan(thread_angle / 2)
    tooth = [
        complex(0.25 - lean, -half_depth),
        complex(0.25 + lean, half_depth),
        complex(0.75 - lean, half_depth),
        complex(0.75 + lean, -half_depth),
    ]
    outline = [point + turn for turn in range(teeth) for point in tooth]
    drawing.section([-0.65j, -1j * half_depth, *outline, complex(teeth, -half_depth), complex(teeth, -0.65)])


def thread_sketch(thread_angle: float, diameters: tuple[str, str, str], angle: str = "") -> Figure:
    """For an empty form: the pitch, and the symbols of the minor, mean and major diameters."""
    drawing, axis, depth = Drawing(None, (1, 1), fit=(52, 52)), -1.15j, _half_depth(thread_angle)
    thread_profile(drawing, thread_angle)
    drawing.line(axis - 0.2, axis + 5.6, pen=Pen.CENTRE)
    drawing.dimension(complex(1.75, 0), complex(2.75, 0), 30, "P")
    for place, (level, name) in enumerate(zip((-depth, 0, depth), diameters, strict=True)):
        top = complex(3.6 + 0.7 * place, level)
        if name:
            drawing.line(complex(2.8, level), top + 0.1, pen=Pen.THIN)
            drawing.arrow(top.real + axis - 0.3j, top, pen=Pen.THIN)
            drawing.label(complex(top.real, -0.75), name, LEFT)
    if angle:
        lean = cmath.rect(0.75, math.pi / 2 - thread_angle / 2)
        drawing.line(1.25, 1.25 + lean, pen=Pen.THIN)
        drawing.line(0.75, 0.75 - lean.conjugate(), pen=Pen.THIN)
        drawing.label(1 + 0.3j, angle, UP)
    return Figure(drawing.svg(), "")


def _half_depth(thread_angle: float) -> float:
    slope = math.tan(thread_angle / 2)
    return min(0.25, 0.2 / slope) if slope else 0.25
