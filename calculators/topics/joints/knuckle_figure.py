"""A knuckle joint in section, and its ways of failing."""

from collections.abc import Callable
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, UP, arc, rectangle
from calculators.topics.joints import drawn, modes
from calculators.topics.joints.drawn import Sizes, Sketch, mirrored

_PROPORTIONS = {
    "pin_diameter": 1,
    "rod_diameter": 1,
    "eye_thickness": 1.25,
    "fork_thickness": 0.75,
    "eye_diameter": 2,
    "head_diameter": 1.5,
}


def figures(solution: Solution) -> list[Figure]:
    return [
        Figure(
            _section(solution),
            _(
                "The joint in section, to scale: the eye on the left, the fork on the right, and the pin"
                " shaded."
            ),
        ),
        drawn.failures(solution, modes.KNUCKLE, _SKETCHES, 3),
    ]


def _section(solution: Solution) -> str:
    sizes = Sizes(solution, _PROPORTIONS)
    d_1, d, t, t_1, d_2, d_3 = sizes.values
    r, r_1, r_2, r_3 = (diameter / 2 for diameter in (d, d_1, d_2, d_3))
    inside, outside = t / 2, t / 2 + t_1
    top, bottom, throat = outside + 0.4 * d_1, outside + 0.6 * d_1, r_2 + 0.25 * d
    left, right = -r_2 - 1.6 * d, throat + 2 * d
    drawing = Drawing(solution, (max(right - left, d_3), max(top + bottom, d)), fit=(215, 150))

    drawing.section(
        mirrored([left + r * UP, -r_2 - 0.4 * d + r * UP, -r_2 + inside * UP, r_2 + inside * UP]), -1
    )
    fork = [
        throat + inside * UP,
        -r_2 + inside * UP,
        -r_2 + outside * UP,
        throat + 0.3 * d + outside * UP,
        throat + 1.1 * d + r * UP,
        right + r * UP,
    ]
    drawing.section(mirrored(fork))
    drawing.shape(rectangle(-r_3, -top, r_3, -outside))
    head = [complex(r_1, -bottom), complex(r_1, outside), complex(r_3, outside), complex(r_3, top)]
    drawing.shape([*head, *(-point.conjugate() for point in reversed(head))], SHADE)
    drawing.line((bottom + drawing.px(4)) * DOWN, (top + drawing.px(4)) * UP, pen=Pen.CENTRE)
    drawn.pull(drawing, solution, left, right)

    sizes.dimension(drawing, "head_diameter", complex(-r_3, top), complex(r_3, top), 12)
    sizes.dimension(drawing, "pin_diameter", complex(-r_1, -bottom), complex(r_1, -bottom), -12)
    sizes.dimension(
        drawing,
        "eye_diameter",
        complex(-r_2, -outside),
        complex(r_2, -outside),
        -(bottom - outside) * drawing.scale - 40,
    )
    sizes.dimension(drawing, "fork_thickness", complex(-r_2, inside), complex(-r_2, outside), 12)
    sizes.across(drawing, "eye_thickness", -r_2, 1.1 * d * drawing.scale, DOWN)
    sizes.across(drawing, "rod_diameter", right - drawing.px(8))
    return drawing.svg()


def _eye(sketch: Sketch, way: int, failure: Callable[[Sketch, int], None]) -> None:
    """An eye with its free end to the right. With a `way` of -1 it is the fork, which faces left."""
    outline = [*arc(0, 19, -155, 155), -24 + 8j, -24 - 8j]
    if way < 0:  # the fork's second leg, behind the first
        sketch.part([4 + 5j - point for point in outline])
    sketch.part([way * point for point in outline])
    sketch.disc(9)
    sketch.arrow(-24 * way, -36 * way)
    failure(sketch, way)


def _torn(sketch: Sketch, way: int) -> None:
    sketch.cuts(9j, 19j)


def _sheared(sketch: Sketch, way: int) -> None:
    sketch.cuts(way * 3 + 8.5j, way * 17 + 8.5j)


def _crushed(sketch: Sketch, way: int) -> None:
    sketch.area([way * point for point in (*arc(0, 9, -90, 90), *arc(4, 9, 90, -90))])


_SKETCHES: dict[str, Callable[[Sketch], None]] = {
    "rod": drawn.torn_rod,
    "pin_shear": drawn.sheared_bar,
    "pin_bending": drawn.bent_bar,
    **{
        f"{part}_{name}": partial(_eye, way=way, failure=failure)
        for part, way in (("eye", 1), ("fork", -1))
        for name, failure in (("tension", _torn), ("shear", _sheared), ("crushing", _crushed))
    },
}
