"""A welded lap joint in plan."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, SHADE, Drawing, Pen
from calculators.render.geometry import LEFT, RIGHT, UP, rectangle
from calculators.topics.welds.fillet import section_figure


def figures(solution: Solution) -> list[Figure]:
    caption = _("The joint in plan. The welds are to scale; broken ones lie underneath.")
    plan = _angle_plan if "length_heel" in solution.results else _plan
    return [Figure(plan(solution), caption), section_figure(solution)]


def _angle_plan(solution: Solution) -> str:
    """The heel is at the top, and the angle ends at x = 0."""
    b, c = solution.given.numbers("member_width", "centroid_distance")
    heel, toe, leg = map(solution.quantity, ("length_heel", "length_toe", "leg"))
    lap, margin = max(heel.value, toe.value), leg.value + 0.25 * b.value
    tail = 0.3 * max(lap, b.value)
    drawing = Drawing(solution, (lap + 2 * tail, b.value + 2 * margin), fit=(170, 140))
    bead, start, axis = max(leg.value, drawing.px(2)), -lap - tail, UP * (b.value - c.value)
    drawing.shape(rectangle(-lap, -margin, tail, b.value + margin))
    drawing.shape(rectangle(start, 0, 0, b.value), SHADE)
    drawing.line(complex(start, 0.9 * b.value), UP * 0.9 * b.value, pen=Pen.VECTOR)
    for length, edge, way in ((heel, b.value, 1), (toe, 0, -1)):
        if length.value:
            drawing.shape(rectangle(-length.value, edge, 0, edge + way * bead), ACCENT, Pen.NONE)
            drawing.dimension(
                complex(-length.value, edge), UP * edge, way * (margin * drawing.scale + 12), length
            )
    if across := min(solution.given.number("transverse_length").value, b.value):
        drawing.shape(rectangle(0, (b.value - across) / 2, bead, (b.value + across) / 2), ACCENT, Pen.NONE)
    drawing.line(axis + start, axis + tail, pen=Pen.CENTRE)
    drawing.force(axis + start, LEFT, "P", pulls=True, length=30)
    drawing.dimension(UP * b.value, 0, tail * drawing.scale + 14, b)
    x = start + drawing.px(12)
    drawing.dimension(axis + x, complex(x, b.value), 0, "")
    drawing.label(complex(x, b.value + drawing.px(12)), c, UP + LEFT)
    return drawing.svg()


def _plan(solution: Solution) -> str:
    given, leg = solution.given, solution.quantity("leg").value
    across = given.number("transverse_length")
    side = solution.quantity("side_length") if "side_length" in solution.results else None
    # A size that the problem does not give is drawn in proportion to the others.
    lap = side.value if side else across.value / 2
    half = across.value / 2 or max(0.35 * lap, 2 * leg)
    margin = leg + 0.3 * half
    tail = margin + 0.25 * max(lap, 2 * half)
    drawing = Drawing(solution, (lap + 2 * tail, 2 * (half + margin)), fit=(190, 140))
    bead = max(leg, drawing.px(2))
    drawing.shape(rectangle(0, -half - margin, lap + tail, half + margin))
    drawing.shape(rectangle(-tail, -half, lap, half), SHADE)
    drawing.line(complex(0, -half), complex(0, half), pen=Pen.HIDDEN)
    if side:
        for sign in (1, -1)[: int(given.number("side_welds").value)]:
            drawing.shape(rectangle(0, sign * half, lap, sign * (half + bead)), ACCENT, Pen.NONE)
        drawing.dimension(complex(0, half), complex(lap, half), margin * drawing.scale + 12, side)
    if across.value:
        drawing.shape(rectangle(lap, -half, lap + bead, half), ACCENT, Pen.NONE)
        if given.number("transverse_welds").value > 1:
            drawing.shape(rectangle(-bead, -half, 0, half), "none", Pen.HIDDEN)
        x = -tail + drawing.px(20)
        drawing.dimension(complex(x, -half), complex(x, half), 0, across)
    drawing.force(-tail, LEFT, "P", pulls=True, length=30)
    drawing.force(lap + tail, RIGHT, "P", pulls=True, length=30)
    return drawing.svg()
