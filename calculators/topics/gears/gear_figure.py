"""Gears end on and from the side, with the forces on the driver."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Bar, BarChart, Figure
from calculators.engine.solution import Solution
from calculators.mechanics.wheels import toothed_wheel
from calculators.render.drawing import ACCENT, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, arc, rectangle


def force_figures(solution: Solution) -> list[Figure]:
    given, d = solution.given, solution.quantity("pitch_diameter")
    F_t, F_r, F_a = (solution.quantity(f"force_{way}") for way in ("tangential", "radial", "axial"))
    per_force = 80 / max(abs(force.value) for force in (F_t, F_r, F_a))
    radius, top = d.value / 2, UP * d.value / 2

    def pixels(force: float) -> float:
        return max(abs(force) * per_force, 16)

    end = Drawing(solution, (d.value, d.value), fit=(130, 130))
    toothed_wheel(end, 0, d.value, int(given.number("teeth").value) if given.has("teeth") else 0, math.pi / 2)
    end.force(top, LEFT, F_t, length=pixels(F_t.value))
    end.force(top, DOWN, F_r, length=pixels(F_r.value))
    end.arrow(*arc(0, radius / 2, 160, 20), pen=Pen.VECTOR)
    if solution.symbolic:
        end.label(UP * radius / 2, "N, T", UP)
        if given.has("teeth"):
            end.leader(cmath.rect(radius + end.px(5), -0.5), 18 - 12j, "z_1, m")
    end.dimension(-radius, radius, -radius * end.scale - 22, d)
    figures = [
        Figure(
            end.svg(),
            _("The driver end on, turning clockwise, with its mate above it. The forces are to one scale."),
        )
    ]
    if not F_a.value:
        return figures

    side = Drawing(solution, (d.value, d.value), fit=(110, 110))
    kind, px = given.choice("kind"), side.px
    half = px(70 if kind == "worm" else 20)
    side.shape(rectangle(-half - px(26), -px(8), half + px(26), px(8)))
    if kind == "bevel":
        delta = given.number("cone_angle").value
        slant = px(18) * complex(math.cos(delta), math.sin(delta))
        upper = [top - slant, top + slant, top + slant + px(6)]
        side.shape([*upper, *(corner.conjugate() for corner in reversed(upper))], SHADE)
    else:
        side.shape(rectangle(-half, -radius, half, radius), SHADE)
        for index in range(-3, 4):
            if kind == "worm":
                run = min(radius * math.tan(solution.quantity("lead_angle").value), px(14))
                side.line(px(18 * index) - run + top, px(18 * index) + run - top, pen=Pen.THIN)
            else:
                rise = min(half * math.tan(given.number("helix_angle").value), px(16))
                side.line(
                    complex(-half, px(12 * index) + rise), complex(half, px(12 * index) - rise), pen=Pen.THIN
                )
    side.line(-half - px(32), half + px(32), pen=Pen.CENTRE)
    if solution.symbolic:
        _sketch_angle(side, solution, radius)
    side.force(top, RIGHT, F_a, length=pixels(F_a.value))
    side.force(top, DOWN, "F_r", length=pixels(F_r.value))
    return [
        *figures,
        Figure(
            side.svg(),
            _(
                "The driver from the side. For helical teeth and worms, the way of the axial force depends"
                " on the hand and the rotation."
            ),
        ),
    ]


def _sketch_angle(side: Drawing, solution: Solution, radius: float) -> None:
    """The helix angle or the cone angle, from the axis."""
    if solution.given.has("helix_angle"):
        beta = solution.given.number("helix_angle")
        side.line(0, cmath.rect(side.px(84), -beta.value), pen=Pen.THIN)
        side.line(side.px(52), side.px(84), pen=Pen.THIN)
        side.angle(0, -math.degrees(beta.value), 0, 76, beta)
    elif solution.given.has("cone_angle"):
        delta = solution.given.number("cone_angle")
        apex = LEFT * radius / math.tan(delta.value)
        side.line(UP * radius, apex, LEFT * side.px(52), pen=Pen.THIN)
        side.angle(apex, 0, math.degrees(delta.value), 36, delta)


def pair_figures(solution: Solution) -> list[Figure | BarChart]:
    d_1, d_2, a = map(solution.quantity, ("pitch_diameter", "pitch_diameter_wheel", "centre_distance"))
    z_1, z_2 = int(solution.given.number("teeth").value), round(solution.quantity("teeth_wheel").value)
    drawing = Drawing(solution, (d_1.value + d_2.value, d_2.value), fit=(270, 180))
    toothed_wheel(drawing, a.value, d_2.value, z_2, math.pi + math.pi / max(z_2, 1))
    toothed_wheel(drawing, 0, d_1.value, z_1)
    drawing.dimension(0, a.value, -d_2.value / 2 * drawing.scale - 24, a)
    for centre, d in ((0, d_1), (a.value, d_2)):
        name = ("z_1, m" if d is d_1 else "z_2 = u·z_1") if solution.symbolic else d
        drawing.label(
            complex(centre, d.value / 2 + drawing.px(8)), name, UP + (0.4 * LEFT if d is d_1 else 0)
        )
    if solution.symbolic:
        turning = arc(0, d_1.value / 2 + drawing.px(14), 220, 140)
        drawing.arrow(*turning)
        drawing.label(turning[0], "P, N", DOWN, ACCENT)
        edge = a.value + d_2.value / 2 + drawing.px(26)
        face = rectangle(edge, -d_2.value / 2, edge + drawing.px(30), d_2.value / 2)
        drawing.shape(face, SHADE)
        drawing.dimension(face[0], face[1], -24, "b")
    else:
        drawing.force(d_1.value / 2, UP, "F_t", pulls=True, length=40)
    bars = []
    for label, name in (
        (_("Contact stress"), "contact"),
        (_("Bending, pinion"), "bending"),
        (_("Bending, wheel"), "bending_wheel"),
    ):
        if f"stress_{name}" in solution.results:
            bars.append(Bar(label, solution.quantity(f"stress_{name}"), marked=True))
            bars.append(Bar(_("Allowable"), solution.quantity(f"allow_{name}")))
    return [
        Figure(drawing.svg(), _("The pinion and the wheel, to scale.")),
        BarChart(bars, _("Each stress, above what is allowed for it.")),
    ]
