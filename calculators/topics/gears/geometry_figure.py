"""A pair of gears with its sizes: end on, in section through its cones, or with its worm."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Symbol
from calculators.engine.solution import Solution
from calculators.mechanics.wheels import toothed_wheel
from calculators.render.drawing import ACCENT, PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, arc, rectangle


def figures(solution: Solution) -> list[Figure]:
    kind = solution.given.choice("kind")
    if kind == "bevel":
        return [Figure(_cones(solution), _("The two gears in section through their axes, to scale."))]
    if kind == "worm":
        return [worm_figure(solution, solution.quantity("teeth_wheel"), solution.quantity("circular_pitch"))]
    return [
        Figure(_pair(solution), _("The pinion and the wheel, to scale.")),
        Figure(
            _mesh(solution),
            _(
                "The mesh, enlarged: tip circles solid, pitch circles chained, base circles broken. The heavy"
                " line is the path of contact."
            ),
        ),
    ]


def _both(solution: Solution, name: str) -> tuple[float, float]:
    return solution.quantity(name).value, solution.quantity(f"{name}_wheel").value


def _pair(solution: Solution) -> str:
    d_1, d_2, a, z_2 = map(
        solution.quantity, ("pitch_diameter", "pitch_diameter_wheel", "centre_distance", "teeth_wheel")
    )
    z_1, teeth = solution.given.number("teeth"), round(z_2.value)
    drawing = Drawing(solution, (d_1.value + d_2.value, d_2.value), fit=(250, 170))
    toothed_wheel(drawing, a.value, d_2.value, teeth, math.pi + math.pi / max(teeth, 1))
    toothed_wheel(drawing, 0, d_1.value, round(z_1.value))
    rim = solution.quantity("addendum").value + drawing.px(3)
    drawing.dimension(0, a.value, -(d_2.value / 2 + rim) * drawing.scale - 14, a)
    names = ("z_1, m", "z_2") if solution.symbolic else (d_1, d_2)
    drawing.label(UP * (d_1.value / 2 + rim), names[0], UP + 0.4 * LEFT)
    drawing.label(a.value + UP * (d_2.value / 2 + rim), names[1], UP)
    return drawing.svg()


def _mesh(solution: Solution) -> str:
    """The pitch point is the origin, with the pinion below it."""
    alpha, g = solution.quantity("pressure_angle_transverse"), solution.quantity("contact_path")
    pitch, tip, base = (
        tuple(d / 2 for d in _both(solution, f"{name}_diameter")) for name in ("pitch", "tip", "base")
    )
    half = 1.15 * max(abs(g.value), solution.quantity("circular_pitch").value)
    drawing, along = Drawing(solution, (2 * half, half), fit=(250, 160)), cmath.rect(1, alpha.value)
    for gear, way in ((0, 1), (1, -1)):
        for radius, pen in ((tip[gear], Pen.VECTOR), (pitch[gear], Pen.CENTRE), (base[gear], Pen.HIDDEN)):
            spread = math.degrees(math.asin(min(half / radius, 0.8)))
            points = (
                point
                for part in range(-4, 4)
                for point in arc(
                    DOWN * pitch[gear], radius, 90 + spread * part / 4, 90 + spread * (part + 1) / 4
                )
            )
            drawing.line(*(way * point for point in points), pen=pen)
    recess, approach = (
        math.sqrt(max(tip[gear] ** 2 - base[gear] ** 2, 0)) - pitch[gear] * math.sin(alpha.value)
        for gear in (0, 1)
    )
    drawing.line(-half * along, half * along, pen=Pen.THIN)
    drawing.line(0, half, pen=Pen.THIN)
    drawing.line(-approach * along, recess * along, pen=Pen.FORCE)
    for point in (-approach * along, 0j, recess * along):
        drawing.circle(point, drawing.px(2.5), ACCENT if point else PAPER, Pen.VECTOR)
    drawing.dimension(-approach * along, recess * along, 52, g)
    drawing.angle(0, 0, math.degrees(alpha.value), half * drawing.scale - 6, alpha)
    return drawing.svg()


def _cones(solution: Solution) -> str:
    """The apex is the origin, and the pinion's axis runs to the right."""
    delta_1, delta_2, R = map(solution.quantity, ("cone_angle", "cone_angle_wheel", "cone_distance"))
    face, h_a, h_f = (
        solution.given.optional("face_width"),
        solution.quantity("addendum").value,
        solution.quantity("dedendum").value,
    )
    inner = 1 - (face.value / R.value if face else 0.3)
    sigma = delta_1.value + delta_2.value
    drawing = Drawing(solution, (2 * R.value, 2 * R.value), fit=(320, 320))
    for axis, delta, lean in ((cmath.rect(1, -sigma), delta_2.value, -1), (RIGHT, delta_1.value, 1)):
        tip, root = (complex(R.value, height) * cmath.rect(1, delta) for height in (h_a, -h_f))
        body = [
            root,
            root * inner,
            (root * inner).conjugate(),
            root.conjugate(),
            root.conjugate() + h_f,
            root + h_f,
        ]
        drawing.section([point * axis for point in body], lean)
        for tooth in ((tip, root), (tip.conjugate(), root.conjugate())):
            drawing.shape([point * axis for point in (*tooth, tooth[1] * inner, tooth[0] * inner)], SHADE)
        drawing.line(0, axis * (root.real + h_f + drawing.px(12)), pen=Pen.CENTRE)
        drawing.line(
            *(axis * cmath.rect(R.value, way * delta) * abs(way) for way in (1, 0, -1)), pen=Pen.THIN
        )
    first, second = math.degrees(delta_1.value), math.degrees(delta_2.value)
    drawing.angle(0, 0, first, 0.8 * inner * R.value * drawing.scale, delta_1)
    drawing.angle(0, -first - second, -first, 0.3 * inner * R.value * drawing.scale, delta_2)
    far = cmath.rect(R.value, delta_1.value)
    drawing.dimension(0, far, h_a * drawing.scale + (38 if face else 14), R)
    if face:
        drawing.dimension(far * inner, far, h_a * drawing.scale + 10, face)
    drawing.dimension(far, far.conjugate(), 2 * h_f * drawing.scale + 22, solution.quantity("pitch_diameter"))
    if solution.symbolic:
        drawing.label(far.conjugate() + drawing.px(10), "z_1, m", DOWN + RIGHT)
    return drawing.svg()


def worm_figure(solution: Solution, z_2: Symbol, axial_pitch: Symbol) -> Figure:
    d_1, d_2, a, gamma = map(
        solution.quantity, ("pitch_diameter", "pitch_diameter_wheel", "centre_distance", "lead_angle")
    )
    tip, root = (solution.quantity(name).value for name in ("tip_diameter", "root_diameter"))
    teeth, pitch = round(z_2.value), axial_pitch.value
    drawing = Drawing(solution, (max(d_2.value, 7 * pitch), d_2.value + tip), fit=(190, 220))
    toothed_wheel(drawing, 0, d_2.value, teeth, math.pi / 2 + math.pi / max(teeth, 1))
    axis, half = UP * a.value, 3.5 * pitch
    drawing.shape([axis + corner for corner in rectangle(-half, -root / 2, half, root / 2)], SHADE)
    slant = min(tip * math.tan(gamma.value) / 2, pitch)
    for turn in range(-2, 3):
        crest = [complex(-slant - pitch / 6, -tip / 2), complex(-slant + pitch / 6, -tip / 2)]
        drawing.shape(
            [axis + turn * pitch + slant + corner for corner in (*crest, *(-each for each in crest))],
            PAPER,
            Pen.VECTOR,
        )
    drawing.line(axis - half - drawing.px(8), axis + half + drawing.px(8), pen=Pen.CENTRE)
    edge = max(d_2.value / 2 + pitch / 3, half)
    drawing.dimension(axis, 0, edge * drawing.scale + 16, a)
    drawing.dimension(axis - half + DOWN * d_1.value / 2, axis - half + UP * d_1.value / 2, 22, d_1)
    below = (d_2.value / 2 + pitch / 3) * drawing.scale + 14
    drawing.dimension(-d_2.value / 2, d_2.value / 2, -below, "m·z_2" if solution.symbolic else d_2)
    drawing.label(axis + UP * tip / 2, "z_1" if solution.symbolic else gamma, UP)
    return Figure(drawing.svg(), _("The worm above its wheel, to scale."))
