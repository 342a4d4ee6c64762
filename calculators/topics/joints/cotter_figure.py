"""A cotter joint in two sections, and its ways of failing."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, UP, arc, rectangle
from calculators.topics.joints import drawn, modes
from calculators.topics.joints.drawn import Sizes, Sketch, mirrored

_PROPORTIONS = {
    "spigot_diameter": 1.21,
    "rod_diameter": 1,
    "cotter_thickness": 0.31,
    "socket_diameter": 1.75,
    "socket_collar_diameter": 2.4,
    "spigot_end": 0.75,
    "socket_end": 0.75,
    "spigot_collar_diameter": 1.5,
    "spigot_collar_thickness": 0.45,
    "cotter_width": 1.6,
}


def figures(solution: Solution) -> list[Figure]:
    sizes = Sizes(solution, _PROPORTIONS)
    shown = [
        Figure(
            _along(solution, sizes),
            _(
                "The joint in section, to scale: the socket on the left, the spigot on the right, and the"
                " cotter shaded."
            ),
        )
    ]
    if "spigot_diameter" in sizes.known:
        shown.append(Figure(_across(solution, sizes), _("A section across the joint, through the cotter.")))
    return [*shown, drawn.failures(solution, modes.COTTER, _SKETCHES, 4)]


def _along(solution: Solution, sizes: Sizes) -> str:
    d_2, d, _t, d_1, d_4, a, c, d_3, t_1, b = sizes.values
    r, r_1, r_2, r_3, r_4 = (diameter / 2 for diameter in (d, d_1, d_2, d_3, d_4))
    # The cotter lies from 0 to b. Each slot has its clearance on the side that takes no load.
    gap, mouth, reach = 0.1 * min(d_2, b, 3 * c), b + c, max(r_1, r_4) + 0.3 * d_2
    floor = -a - gap
    neck = floor - 0.6 * d_2
    left, right = neck - 0.8 * d_2, mouth + t_1 + d_2
    drawing = Drawing(solution, (right - left, 2 * max(reach, r, r_3)), fit=(215, 150))

    body = [
        left + r * UP,
        neck + r * UP,
        floor - 0.25 * d_2 + r_1 * UP,
        -gap + r_1 * UP,
        -gap + r_2 * UP,
        floor + r_2 * UP,
    ]
    outside = [-gap + r_1 * UP, b / 2 + r_1 * UP, b / 2 + r_4 * UP, mouth + r_4 * UP]
    drawing.shape(mirrored(outside))
    drawing.section(mirrored(body))
    for side in (1, -1):
        drawing.section(rectangle(b, side * r_2, mouth, side * r_4))
    drawing.shape(rectangle(-a, -r_2, mouth, r_2))
    drawing.section(rectangle(-a, -r_2, 0, r_2), -1)
    spigot = [
        b + gap + r_2 * UP,
        mouth + r_2 * UP,
        mouth + r_3 * UP,
        mouth + t_1 + r_3 * UP,
        mouth + t_1 + r * UP,
        right + r * UP,
    ]
    drawing.section(mirrored(spigot), -1)
    drawing.shape(rectangle(0, -reach, b, reach), SHADE)
    drawn.pull(drawing, solution, left, right)

    def under(name: str, start: float, end: float, depth: float, pixels: float) -> None:
        sizes.dimension(
            drawing, name, start + depth * DOWN, end + depth * DOWN, -(reach - depth) * drawing.scale - pixels
        )

    sizes.dimension(drawing, "cotter_width", reach * UP, b + reach * UP, 12)
    under("spigot_end", -a, 0, r_2, 12)
    under("socket_end", b, mouth, r_4, 12)
    sizes.dimension(
        drawing,
        "spigot_collar_thickness",
        mouth + r_3 * UP,
        mouth + t_1 + r_3 * UP,
        (reach - r_3) * drawing.scale + 12,
    )
    sizes.across(drawing, "rod_diameter", left + drawing.px(8))
    sizes.across(drawing, "spigot_collar_diameter", mouth + t_1, -d_2 * drawing.scale * 0.7)
    return drawing.svg()


def _across(solution: Solution, sizes: Sizes) -> str:
    """The cotter lies on its side, so that the diameters are lettered upright."""
    d_2, _d, t, d_1, d_4, *_rest = sizes.values
    outer = max(d_1, d_2, d_4, t) / 2
    reach = outer + 0.15 * d_2
    drawing = Drawing(solution, (2 * reach, 2 * reach), fit=(140, 140))
    drawing.circle(0, d_4 / 2)
    drawing.section(arc(0, d_1 / 2, 0, 360), pen=Pen.NONE)
    drawing.circle(0, d_1 / 2, "none")
    drawing.section(arc(0, d_2 / 2, 0, 360), -1, Pen.NONE)
    drawing.circle(0, d_2 / 2, "none")
    drawing.shape(rectangle(-reach, -t / 2, reach, t / 2), SHADE)
    clear = outer * drawing.scale
    sizes.dimension(drawing, "spigot_diameter", -d_2 / 2, d_2 / 2, clear + 12)
    sizes.dimension(drawing, "socket_diameter", -d_1 / 2, d_1 / 2, -clear - 12)
    sizes.dimension(drawing, "socket_collar_diameter", -d_4 / 2, d_4 / 2, -clear - 38)
    sizes.dimension(drawing, "cotter_thickness", reach + t / 2 * DOWN, reach + t / 2 * UP, -12)
    return drawing.svg()


def _beside_slot(radius: float, side: int) -> list[complex]:
    """The arc of a circle on one side of an upright slot."""
    angle = math.degrees(math.acos(4 / radius))
    return [side * point for point in arc(0, radius, -angle, angle)]


def _spigot_tension(sketch: Sketch) -> None:
    sketch.disc(18)
    for side in (1, -1):
        sketch.area(_beside_slot(18, side))


def _spigot_crushing(sketch: Sketch) -> None:
    sketch.disc(18)
    sketch.area(rectangle(-4, -17.5, 4, 17.5))


def _spigot_shear(sketch: Sketch) -> None:
    sketch.part(rectangle(-30, -14, 18, 14))
    sketch.part(rectangle(-12, -4, 8, 4))
    sketch.cuts(-30 + 4j, -12 + 4j)
    sketch.arrow(18, 33)


def _socket_tension(sketch: Sketch) -> None:
    sketch.disc(23)
    sketch.disc(14)
    for side in (1, -1):
        sketch.area([*_beside_slot(23, side), *reversed(_beside_slot(14, side))])


def _socket_crushing(sketch: Sketch) -> None:
    sketch.disc(26)
    sketch.disc(13)
    for side in (1, -1):
        sketch.area(rectangle(-4, side * 13, 4, side * 25.5))


def _socket_shear(sketch: Sketch) -> None:
    sketch.part(mirrored([-18 + 16j, 6 + 16j, 6 + 24j, 30 + 24j]))
    sketch.part(rectangle(-8, -4, 13, 4))
    sketch.cuts(13 + 4j, 30 + 4j)
    sketch.arrow(-18, -33)


def _collar_crushing(sketch: Sketch) -> None:
    sketch.drawing.circle(sketch.centre, 22, SHADE, Pen.FORCE)
    sketch.drawing.circle(sketch.centre, 14, PAPER, Pen.FORCE)


def _collar_shear(sketch: Sketch) -> None:
    sketch.part(mirrored([-30 + 13j, -10 + 13j, -10 + 23j, 3 + 23j, 3 + 9j, 17 + 9j]))
    sketch.cuts(-10 + 13j, 3 + 13j)
    sketch.arrow(33, 18)


_SKETCHES = {
    "rod": drawn.torn_rod,
    "spigot_tension": _spigot_tension,
    "spigot_crushing": _spigot_crushing,
    "spigot_shear": _spigot_shear,
    "socket_tension": _socket_tension,
    "socket_crushing": _socket_crushing,
    "socket_shear": _socket_shear,
    "collar_crushing": _collar_crushing,
    "collar_shear": _collar_shear,
    "cotter_shear": drawn.sheared_bar,
    "cotter_bending": drawn.bent_bar,
}
