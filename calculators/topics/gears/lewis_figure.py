"""A tooth as Lewis's cantilever, the pair's pitch circles or cones, and its strengths beside its load."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Bar, BarChart, Figure
from calculators.engine.expressions import Symbol
from calculators.engine.solution import Solution
from calculators.mechanics.wheels import toothed_wheel
from calculators.render.drawing import ACCENT, PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP

_HEIGHT = 2.0  # modules, from the weakest section to the load
_DEPTH = complex(1.5, 0.85)  # how the face recedes, whatever its width
_BARS = {
    "beam_strength": _("Beam strength"),
    "wear_strength": _("Wear strength"),
    "load_effective": _("Effective load"),
    "load_dynamic": _("Dynamic load"),
}


def figures(solution: Solution) -> list[Figure | BarChart]:
    drawn: list[Figure | BarChart] = [
        Figure(
            _tooth(solution),
            _(
                "A tooth as a cantilever. Lewis's parabola of equal strength, shown broken, touches it at its"
                " weakest section."
            ),
        ),
    ]
    if "cone_distance" in solution.results:
        drawn.append(Figure(_cones(solution), _("The pitch cones, to scale, with the toothed part shaded.")))
    else:
        drawn.append(Figure(_circles(solution), _("The pitch circles, to scale.")))
    bars = [Bar(label, solution.quantity(name)) for name, label in _BARS.items() if name in solution.results]
    if bars[1:]:
        drawn.append(BarChart(bars, _("Strengths and loads of a tooth, before the safety factor.")))
    return drawn


def _tooth(solution: Solution) -> str:
    """In modules, with the origin in the middle of the weakest section. Its thickness is from Y = t²/6hm."""
    is_wheel = solution.results.get("weaker") == "wheel"
    Y = solution.quantity("form_factor_wheel" if is_wheel else "form_factor")
    half = math.sqrt(6 * _HEIGHT * min(max(Y.value, 0.25), 0.5)) / 2
    drawing = Drawing(solution, (6, 4), fit=(250, 170))
    parts = [part / 8 for part in range(9)]
    fillet = [complex(half + 0.55, -0.35), complex(half + 0.25, -0.3), complex(half + 0.08, -0.17)]
    # The flank leaves the root along the parabola's tangent, and stays outside it.
    right = [*fillet, *(complex(half * (1 - part / 2 - part**4 / 8), _HEIGHT * part) for part in parts)]
    left = [-point.conjugate() for point in right]
    rim, tip = complex(half + 0.55, -1), right[-1]
    drawing.shape([rim, *right, *(point + _DEPTH for point in (*reversed(right), rim))], PAPER, Pen.VECTOR)
    drawing.shape([left[-1], tip, tip + _DEPTH, left[-1] + _DEPTH], PAPER, Pen.VECTOR)
    drawing.shape([rim, *right, *reversed(left), -rim.conjugate()], SHADE)
    drawing.line(*(complex(half * x / 8, _HEIGHT * (1 - (x / 8) ** 2)) for x in range(-8, 9)), pen=Pen.HIDDEN)
    drawing.line(-half, half, pen=Pen.THIN)
    force = solution.results.get("force_tangential")
    drawing.force(left[-1], RIGHT, force if isinstance(force, Symbol) else "F_t", length=50)
    drawing.dimension(-half, half, -drawing.scale - 14, "t")
    drawing.dimension(-half, complex(-half, _HEIGHT), 0.55 * drawing.scale + 8, "h")
    drawing.dimension(rim, rim + _DEPTH, -14, solution.quantity("face_width"))
    drawing.label(tip + _DEPTH + drawing.px(8) * DOWN, solution.quantity("module"), RIGHT)
    drawing.label(tip + _DEPTH + 0.45 + DOWN, Y, RIGHT)
    return drawing.svg()


def _circles(solution: Solution) -> str:
    d_1, z_1 = solution.quantity("pitch_diameter"), solution.quantity("teeth")
    gears = [(0.0, d_1, z_1)]
    if "pitch_diameter_wheel" in solution.results:
        d_2 = solution.quantity("pitch_diameter_wheel")
        gears.append(((abs(d_1.value) + abs(d_2.value)) / 2, d_2, solution.quantity("teeth_wheel")))
    diameters = [abs(gear[1].value) or 1 for gear in gears]
    drawing = Drawing(solution, (sum(diameters), max(diameters)), fit=(240, 160))
    rim = min(abs(solution.quantity("module").value), drawing.px(20)) + drawing.px(3)
    for (centre, d, z), size in zip(gears, diameters, strict=True):
        teeth = round(z.value)
        toothed_wheel(drawing, centre, size, teeth, math.pi + math.pi / max(teeth, 1) if centre else 0)
        drawing.label(
            centre + UP * (size / 2 + rim), z if solution.symbolic else d, UP if centre else UP + 0.6 * LEFT
        )
    if gears[1:]:
        drawing.dimension(
            0,
            gears[1][0],
            -(max(diameters) / 2 + rim) * drawing.scale - 14,
            solution.quantity("centre_distance"),
        )
    drawing.arrow(diameters[0] / 2, diameters[0] / 2 + UP * drawing.px(38))
    drawing.label(diameters[0] / 2 + UP * drawing.px(30), "F_t", RIGHT, ACCENT)
    return drawing.svg()


def _cones(solution: Solution) -> str:
    """The apex is the origin. The pinion's axis runs to the right, and the wheel's downwards."""
    d_1, d_2, R, b, delta = map(
        solution.quantity,
        ("pitch_diameter", "pitch_diameter_wheel", "cone_distance", "face_width", "cone_angle"),
    )
    r_1, r_2 = (abs(d.value) / 2 or 1 for d in (d_1, d_2))
    drawing = Drawing(solution, (2 * r_2, 2 * r_1), fit=(220, 150))
    meeting, inner = complex(r_2, -r_1), 1 - min(abs(b.value) / math.hypot(r_1, r_2), 1)
    for far in (meeting.conjugate(), -meeting.conjugate()):
        drawing.shape([0, meeting, far], PAPER, Pen.THIN)
        drawing.shape([meeting * inner, meeting, far, far * inner], SHADE)
    drawing.line(0, r_2 + drawing.px(8), pen=Pen.CENTRE)
    drawing.line(0, DOWN * (r_1 + drawing.px(8)), pen=Pen.CENTRE)
    top = meeting.conjugate()
    drawing.angle(0, 0, math.degrees(cmath.phase(top)), max(0.55 * inner * r_2 * drawing.scale, 16), delta)
    drawing.dimension(top * inner, top, 10, b)
    drawing.dimension(0, top, 40, R)
    drawing.dimension(top, meeting, 20, "m·z_1" if solution.symbolic else d_1)
    drawing.dimension(-top, meeting, -20, "m·z_2" if solution.symbolic else d_2)
    return drawing.svg()
