"""A plate or cone clutch in section with the pressure across its lining, and its speeds as it engages."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Symbol
from calculators.engine.kinds import SPEED, TIME
from calculators.engine.solution import Solution
from calculators.render.drawing import SHADE, Caption, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP
from calculators.render.plot import Axis, Plot

_OUTER, _SHAFT, _DISC, _PEAK = 92.0, 8.0, 9.0, 36.0  # pixels
_MOST_DISCS = 9


def clutch_figures(solution: Solution) -> list[Figure]:
    drawing = Drawing(solution, (1, 1), fit=(1, 1))
    if solution.given.choice("kind") == "cone":
        _cone(drawing, solution)
        caption = _("The cone in its cup, and the pressure across the lining. Not to scale.")
    else:
        _plates(drawing, solution)
        caption = _("The discs in section, and the pressure across the lining. Not to scale.")
    figures = [Figure(drawing.svg(), caption)]
    if "slip_time" in solution.results and solution.quantity("slip_time").value > 0:
        figures.append(
            Figure(_speeds(solution), _("The speeds of the two sides while the clutch slips."), tells=True)
        )
    return figures


def _named(solution: Solution, name: str, otherwise: str) -> Caption:
    found = solution.results.get(name)
    return found if isinstance(found, Symbol) else otherwise


def _box(left: float, right: float, low: float, high: float) -> list[complex]:
    return [complex(left, low), complex(right, low), complex(right, high), complex(left, high)]


def _both_halves(drawing: Drawing, points: list[complex], lean: int) -> None:
    drawing.section(points, lean)
    drawing.section([point.conjugate() for point in points], lean)


def _plates(drawing: Drawing, solution: Solution) -> None:
    found, inner, count = solution.results, 0.6 * _OUTER, 3
    if "inner_radius" in found and not solution.concealed:
        r_o, r_i = (solution.quantity(f"{each}_radius").value for each in ("outer", "inner"))
        inner = _OUTER * min(max(r_i / r_o, 0.4), 0.7)
    if "surfaces" in found and not (solution.concealed and "surfaces_required" in found):
        count = int(min(max(solution.quantity("surfaces").value + 1, 2), _MOST_DISCS))
    pitch = _DISC + 4 if count < 6 else _DISC
    end = count * pitch - 4
    drawing.shape(_box(-30, 0, -_SHAFT, _SHAFT))
    drawing.shape(_box(pitch - 2, end + 46, -_SHAFT, _SHAFT))
    drum = end + 3 if count > 2 else pitch - 4
    _both_halves(drawing, _box(0, drum, _OUTER + 8, _OUTER + 14), 1)
    for index in range(count):
        left, right = index * pitch, (index + 1) * pitch - 4
        if index % 2:  # driven, so it sits on the shaft
            _both_halves(drawing, _box(left, right, _SHAFT, _OUTER), -1)
        else:
            _both_halves(drawing, _box(left, right, inner - 6 if index else 0, _OUTER + 8), 1)
        for side in (1, -1) if index else ():
            drawing.shape(_box(left - 4, left, side * inner, side * _OUTER), Pen.FORCE.colour, Pen.THIN)
    drawing.line(-76, end + 56, pen=Pen.CENTRE)
    drawing.force(complex(end, -(inner + _OUTER) / 2), LEFT, _named(solution, "axial_force", "W"))
    if "inner_radius" in found or "mean_radius" not in found:
        _radius(drawing, complex(0, inner), -38, _named(solution, "inner_radius", "r_i"), below=True)
        _radius(drawing, complex(0, _OUTER), -38, _named(solution, "outer_radius", "r_o"))
    else:
        _radius(drawing, complex(0, (inner + _OUTER) / 2), -38, solution.quantity("mean_radius"))
    _pressure(drawing, solution, complex(end + 8, inner), complex(end + 8, _OUTER), RIGHT)


def _cone(drawing: Drawing, solution: Solution) -> None:
    alpha = solution.given.number("cone_angle")
    angle = min(max(alpha.value, math.radians(14)), math.radians(50))
    along = cmath.rect(1, angle)
    large = _OUTER * UP
    small = large - 66 * along
    x, normal = small.real, along * UP
    cup = [x - 22, x - 13, complex(x - 13, small.imag - 13 * math.tan(angle)), large, large + 9 * UP]
    _both_halves(drawing, [*cup, complex(x - 22, small.imag + 9 - 22 * math.tan(angle))], 1)
    cone = [small, large, large - 10 * UP, complex(x + 10, small.imag - 10 + 10 * math.tan(angle))]
    _both_halves(drawing, [*cone, complex(x + 10, _SHAFT), complex(x, _SHAFT)], -1)
    drawing.shape(_box(x - 44, x - 22, -_SHAFT, _SHAFT))
    drawing.shape(_box(x, 16, -_SHAFT, _SHAFT))
    drawing.line(x - 66, 16, pen=Pen.CENTRE)
    drawing.line(small, large, pen=Pen.FORCE)
    drawing.line(small.conjugate(), large.conjugate(), pen=Pen.FORCE)
    drawing.force(16, LEFT, _named(solution, "axial_force", "W"), length=34)
    corner = large.conjugate()
    drawing.line(corner + 52, corner, corner + 52 * along.conjugate(), pen=Pen.THIN)
    drawing.angle(corner, -math.degrees(angle), 0, 46, alpha)
    drawing.dimension(small.conjugate(), corner, -24, _named(solution, "face_width", "b"))
    if "inner_radius" in solution.results or "mean_radius" not in solution.results:
        _radius(drawing, small, x - 56, _named(solution, "inner_radius", "r_i"), below=True)
        _radius(drawing, large, x - 56, _named(solution, "outer_radius", "r_o"))
    else:
        _radius(drawing, (small + large) / 2, x - 56, solution.quantity("mean_radius"))
    _pressure(drawing, solution, small + 12 * normal, large + 12 * normal, normal)


def _radius(drawing: Drawing, at: complex, x: float, caption: Caption, *, below: bool = False) -> None:
    tip = complex(x, -at.imag if below else at.imag)
    drawing.line(complex(at.real - 2, tip.imag), tip - 4, pen=Pen.THIN)
    drawing.arrow(x, tip, pen=Pen.VECTOR)
    drawing.label((x + tip) / 2, caption, LEFT)


def _pressure(drawing: Drawing, solution: Solution, inner: complex, outer: complex, out: complex) -> None:
    wears = solution.given.choice("model") == "uniform_wear"
    feet = [inner + (outer - inner) * index / 8 for index in range(9)]
    tops = [foot + out * _PEAK * (inner.imag / foot.imag if wears else 1) for foot in feet]
    drawing.shape([inner, *tops, outer], SHADE, Pen.THIN)
    for foot, top in zip(feet[::2], tops[::2], strict=True):
        drawing.arrow(top, foot, pen=Pen.VECTOR)
    drawing.label(tops[0], _named(solution, "pressure_max", "p_max"), RIGHT if out == RIGHT else LEFT + UP)
    if wears:
        drawing.label(tops[-1], _named(solution, "pressure_min", "p_min"), RIGHT + UP * (out != RIGHT))


def _speeds(solution: Solution) -> str:
    t, common = solution.quantity("slip_time"), solution.quantity("speed_common")
    driving, driven = (each.value for each in solution.given.numbers("speed", "speed_driven"))
    plot = Plot(
        solution,
        Axis("t", TIME, 0, 1.4 * t.value),
        Axis.over("N", SPEED, (driving, driven, common.value), 0.2),
        230 + 140j,
    )
    met = complex(t.value, common.value)
    plot.area([driving * UP, met, driven * UP])
    plot.curve([driving * UP, met, met + 0.4 * t.value], Pen.OUTLINE, "N_1", 0.25)
    plot.curve([met, driven * UP], Pen.FORCE, "N_2")
    plot.point(met, t, DOWN + RIGHT, guides=True)
    return plot.svg()
