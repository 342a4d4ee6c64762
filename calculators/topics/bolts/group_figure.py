"""A fastener group with its loads, and enlarged with the forces on each fastener."""

import cmath
import math
from itertools import islice, pairwise
from operator import attrgetter

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Symbol
from calculators.engine.kinds import LENGTH
from calculators.engine.solution import Solution
from calculators.mechanics import eccentric_figures
from calculators.mechanics.eccentric_figures import vector
from calculators.render.drawing import SHADE, Drawing, Importance, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, Box, arc, direction
from calculators.topics.bolts.layout import Fastener, place

_MOST_NUMBERED, _MOST_HUDDLED = 24, 12  # of more, only the first and the last have a number
_ROOMY = 20  # pixels between fasteners
_MOST_SPACED = 3


def figures(solution: Solution) -> list[Figure]:
    fasteners = place(solution.given)
    if solution.symbolic:
        return [Figure(_sketch(solution, fasteners), "")]
    centroid = vector(solution, "centroid")
    forces = _(
        "The forces that the plate puts on the fasteners, to one scale: primary thin, secondary broken,"
        " resultant heavy. The critical fastener is ringed."
    )
    return [
        Figure(
            _with_loads(solution, fasteners, centroid),
            _("The group, its centroid $G$ and the loading, to scale."),
        ),
        Figure(_with_forces(solution, fasteners, centroid), forces, tells=True),
    ]


def _drawing(
    solution: Solution, fasteners: list[Fastener], others: list[complex], fit: tuple[float, float]
) -> Drawing:
    box = Box.around([each.point for each in fasteners] + others)
    least = max(each.diameter.value * 3 if each.diameter else 0 for each in fasteners)
    return Drawing(solution, (max(box.width, least, 1e-6), max(box.height, least)), fit)


def _hole(drawing: Drawing, each: Fastener) -> float:
    radius = max(each.diameter.value / 2, drawing.px(1.5)) if each.diameter else drawing.px(4.5)
    drawing.circle(each.point, radius, SHADE)
    return radius


def _sketch(solution: Solution, fasteners: list[Fastener]) -> str:
    points = [each.point for each in fasteners]
    drawing = _drawing(solution, fasteners, [0, *eccentric_figures.load_points(solution)], (235, 170))
    for each in fasteners:
        drawing.centre_mark(each.point, radius := _hole(drawing, each))
    drawing.leader(points[0] + radius * direction(1 + 1j), 16 + 16j, "d")
    _dimension_layout(drawing, solution, points, 26)
    if solution.given.choice("layout") == "free":
        eccentric_figures.sketch_coordinates(drawing, points[0], "x_1", "y_1")
    elif solution.given.choice("layout") == "circle":
        drawing.line(0, points[0], pen=Pen.THIN)
        drawing.angle(0, 0, math.degrees(cmath.phase(points[0])), 20, "β")
    eccentric_figures.sketch_axes_and_load(drawing, solution, points)
    return drawing.svg()


def _dimension_layout(
    drawing: Drawing, solution: Solution, points: list[complex], clear: float
) -> list[complex]:
    """The spacings, `clear` pixels from the group, away from the loads. Returns how far they reach."""
    given, box, reached = solution.given, Box.around(points), []
    loads = sum(point - box.centre for point in eccentric_figures.load_points(solution))
    left, low = loads.real >= 0, loads.imag >= 0
    corner = complex(box.left if left else box.right, box.bottom if low else box.top)
    if given.choice("layout") == "circle":
        D = given.number("circle_diameter")
        offset = (D.value / 2 * drawing.scale + clear) * (1 if left else -1)
        drawing.circle(0, D.value / 2, "none", Pen.CENTRE)
        drawing.dimension(DOWN * D.value / 2, UP * D.value / 2, offset, D)
        return [LEFT * drawing.px(1.3 * offset)]
    for along, outwards, name in (
        (RIGHT, DOWN if low else UP, "spacing_x"),
        (UP, LEFT if left else RIGHT, "spacing_y"),
    ):
        stops = sorted({round(((point - corner) / along).real, 6) for point in points})
        spacings = _spacings(solution, stops, name)
        for start, end, size in spacings:
            offset = clear * (outwards / along).imag
            drawing.dimension(
                corner + along * start, corner + along * end, offset, size, chained=len(spacings) > 1
            )
            reached.append(corner + outwards * drawing.px(clear + 18))
    return reached


def _spacings(solution: Solution, stops: list[float], name: str) -> list[tuple[float, float, Symbol]]:
    """One of a grid's. Of other layouts, each one if they are few, and otherwise the overall size."""
    if solution.given.choice("layout") == "grid":
        return [(stops[0], stops[1], solution.given.number(name))] if stops[1:] else []
    if solution.concealed:  # a size that was not typed would be lettered as a result to find
        return []
    pairs = pairwise(stops if len(stops) <= _MOST_SPACED else (stops[0], stops[-1]))
    return [(start, end, Symbol("", end - start, LENGTH)) for start, end in pairs]


def _with_loads(solution: Solution, fasteners: list[Fastener], centroid: complex) -> str:
    drawing = _drawing(solution, fasteners, eccentric_figures.load_points(solution), (215, 170))
    points, widest = [each.point for each in fasteners], 0.0
    has_room = _least_spacing(points, drawing.px(_ROOMY)) >= drawing.px(_ROOMY)
    for each in fasteners:
        radius = _hole(drawing, each)
        drawing.centre_mark(each.point, radius)
        widest = max(widest, radius * drawing.scale)
        if len(points) <= (_MOST_NUMBERED if has_room else _MOST_HUDDLED) or each.number in (1, len(points)):
            # In rows, each number is on the same side, so that none is taken for its neighbour's.
            side = each.point - centroid if solution.given.choice("layout") == "circle" else RIGHT + UP
            drawing.label(each.point, str(each.number), side, importance=Importance.MINOR, radius=radius)
    reached = _dimension_layout(drawing, solution, points, widest + 22)
    eccentric_figures.dimension_arm(drawing, solution, centroid, points + reached)
    eccentric_figures.draw_loads(drawing, solution, centroid)
    eccentric_figures.draw_centroid(drawing, centroid)
    return drawing.svg()


def _least_spacing(points: list[complex], least: float) -> float:
    """A sweep along the group's longer side, which need not compare every pair."""
    box = Box.around(points)
    points = sorted(
        (point if box.width > box.height else point * UP for point in points), key=attrgetter("real")
    )
    for index, point in enumerate(points):
        for other in islice(points, index + 1, None):
            if other.real - point.real >= least:
                break
            least = min(least, abs(other - point))
    return least


def _with_forces(solution: Solution, fasteners: list[Fastener], centroid: complex) -> str:
    drawing = _drawing(solution, fasteners, [], (175, 230))
    critical, along = int(solution.quantity("critical_fastener").value), direction(vector(solution, "load"))
    forces = {}
    for k in range(1, len(fasteners) + 1):
        name = "force_primary" if "force_primary" in solution.results else f"force_primary_{k}"
        primary, total = along * solution.quantity(name).value, vector(solution, "force", f"_{k}")
        forces[k] = primary, total - primary, total
    nearest = _least_spacing([each.point for each in fasteners], drawing.px(99))
    longest = min(max(0.8 * nearest, drawing.px(20)), drawing.px(72))
    per_force = longest / max(abs(force) for three in forces.values() for force in three)
    for each in fasteners:
        if len(fasteners) <= _MOST_NUMBERED:
            drawing.line(centroid, each.point, pen=Pen.CENTRE)
        radius = _hole(drawing, each)
        if each.number == critical:
            drawing.circle(each.point, radius + drawing.px(4), "none", Pen.FORCE)
    for each in fasteners:
        primary, total = forces[each.number][0] * per_force, forces[each.number][2] * per_force
        eccentric_figures.draw_shears(drawing, each.point, primary, total)
        if each.number == critical:
            eccentric_figures.letter_shears(
                drawing, each.point, primary, total, solution.quantity(f"force_{critical}")
            )
    if moment := solution.quantity("moment").value:
        drawing.arrow(
            *arc(centroid, drawing.px(17), *((-20, 160) if moment > 0 else (160, -20))), pen=Pen.VECTOR
        )
        drawing.label(centroid + UP * drawing.px(17), "M", UP)
    eccentric_figures.draw_centroid(drawing, centroid)
    return drawing.svg()
