"""A bolted joint in section, and its diagram of force against stretch. Lengths are in pixels."""

from itertools import accumulate, pairwise

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.kinds import FORCE, LENGTH, RATIO
from calculators.engine.solution import Solution
from calculators.render.drawing import SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, UP, rectangle
from calculators.render.plot import Axis, Plot

_RADIUS, _WIDTH = 11, 84


def figures(solution: Solution) -> list[Figure]:
    drawn = [Figure(_section(solution), _("One bolt of the joint, in section."))]
    if solution.quantity("preload").value > 0 and 0.001 < solution.quantity("joint_constant").value < 0.999:
        caption = _(
            "The joint diagram. The bolt's line rises and that of the parts falls. The gap between them is"
            " the outside load."
        )
        drawn.append(Figure(_diagram(solution), caption, tells=True))
    return drawn


def _section(solution: Solution) -> str:
    given, drawing = solution.given, Drawing(solution, (1, 1), fit=(1, 1))
    layers = [row.number("thickness") for row in given.rows("layers")]
    shares = [each.value for each in layers] or [1, 1]
    levels = [-84 * depth / sum(shares) for depth in (0, *accumulate(shares))]
    for index, (top, bottom) in enumerate(pairwise(levels)):
        for side in (1, -1):
            drawing.section(rectangle(side * (_RADIUS + 2), bottom, side * _WIDTH, top), (-1) ** index)
        if layers and len(layers) <= 3:
            drawing.leader(complex(_WIDTH, (top + bottom) / 2), 14, layers[index])
    foot = levels[-1]
    drawing.shape(rectangle(-_RADIUS, foot - 26, _RADIUS, 0), SHADE)
    for bottom in (0, foot - 17):
        drawing.shape(rectangle(-1.8 * _RADIUS, bottom, 1.8 * _RADIUS, bottom + 17), SHADE)
    drawing.line(UP * 24, UP * (foot - 32), pen=Pen.CENTRE)
    size = solution.results.get("size")
    is_lettered = (
        isinstance(size, str)
        and not solution.symbolic
        and (given.has("size") or not (solution.concealed or "size" in solution.left_out))
    )
    drawing.dimension(
        complex(-_RADIUS, foot - 26),
        complex(_RADIUS, foot - 26),
        -14,
        str(size) if is_lettered else given.optional("diameter") or "d",
    )
    P = solution.quantity("load_per_bolt")
    drawing.force(LEFT * 56, UP, P, pulls=True, length=36)
    drawing.force(complex(-56, foot), DOWN, "", pulls=True, length=36)
    drawing.leader(complex(1.8 * _RADIUS, 10), 22 + 16j, solution.quantity("preload"))
    return drawing.svg()


def _diagram(solution: Solution) -> str:
    F_i, F_b, F_c, C, P = map(
        solution.quantity, ("preload", "bolt_load", "clamp_load", "joint_constant", "load_per_bolt")
    )
    known = "bolt_stiffness" in solution.results
    # With no stiffness, the stretch is counted in that of the preload.
    k_b = solution.quantity("bolt_stiffness").value if known else F_i.value
    tight, loaded, apart = F_i.value / k_b, F_b.value / k_b, F_i.value / k_b / (1 - C.value)
    plot = Plot(
        solution,
        Axis.over("δ" if known else "δ/δ_i", LENGTH if known else RATIO, [1.25 * loaded, apart]),
        Axis.over("F", FORCE, [F_b.value], 0.2),
    )
    plot.curve([0, complex(loaded, F_b.value) * 1.12], Pen.VECTOR, "k_b", 0.45)
    plot.curve([apart, complex(tight, F_i.value)], Pen.HIDDEN, "k_m", 0.25)
    lower = complex(loaded, max(F_c.value, 0))
    plot.curve([lower, complex(loaded, F_b.value)])
    plot.point(complex(tight, F_i.value), F_i, -1 + 0.4j, hollow=True)
    plot.point(complex(loaded, F_b.value), F_b.notation, 1 - 0.3j)
    plot.point(lower, F_c.notation, -1 - 0.5j)
    plot.drawing.label(plot.at((lower + complex(loaded, F_b.value)) / 2), P.notation, 1, Pen.FORCE.colour)
    return plot.svg()
