"""A fastener group with its loads, and enlarged with the forces on each fastener."""

import cmath
import math
from itertools import combinations

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.mechanics import eccentric_figures
from calculators.mechanics.eccentric_figures import vector
from calculators.render.drawing import SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, UP, Box, arc, direction
from calculators.topics.bolts.layout import Fastener, place

_MOST_NUMBERED = 24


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
    _dimension_layout(drawing, solution, points)
    if solution.given.choice("layout") == "free":
        eccentric_figures.sketch_coordinates(drawing, points[0], "x_1", "y_1")
    elif solution.given.choice("layout") == "circle":
        drawing.line(0, points[0], pen=Pen.THIN)
        drawing.angle(0, 0, math.degrees(cmath.phase(points[0])), 20, "β")
    eccentric_figures.sketch_axes_and_load(drawing, solution, points)
    return drawing.svg()


def _dimension_layout(drawing: Drawing, solution: Solution, points: list[complex]) -> None:
    given, box = solution.given, Box.around(points)
    corner = complex(box.left, box.bottom)
    if given.choice("layout") == "circle":
        D = given.number("circle_diameter")
        drawing.circle(0, D.value / 2, "none", Pen.CENTRE)
        drawing.dimension(DOWN * D.value / 2, UP * D.value / 2, D.value / 2 * drawing.scale + 26, D)
    elif given.choice("layout") == "grid":
        if box.width:
            drawing.dimension(
                corner, corner + given.number("spacing_x").value, -30, given.number("spacing_x")
            )
        if box.height:
            drawing.dimension(
                corner, corner + UP * given.number("spacing_y").value, 30, given.number("spacing_y")
            )


def _with_loads(solution: Solution, fasteners: list[Fastener], centroid: complex) -> str:
    drawing = _drawing(solution, fasteners, eccentric_figures.load_points(solution), (235, 170))
    for each in fasteners:
        radius = _hole(drawing, each)
        drawing.centre_mark(each.point, radius)
        if len(fasteners) <= _MOST_NUMBERED:
            away = direction(each.point - centroid) if each.point != centroid else 1 + 1j
            drawing.label(each.point + away * radius, str(each.number), away)
    eccentric_figures.dimension_arm(drawing, solution, centroid, [each.point for each in fasteners])
    eccentric_figures.draw_loads(drawing, solution, centroid)
    eccentric_figures.draw_centroid(drawing, centroid)
    return drawing.svg()


def _with_forces(solution: Solution, fasteners: list[Fastener], centroid: complex) -> str:
    drawing = _drawing(solution, fasteners, [], (185, 175))
    critical, along = int(solution.quantity("critical_fastener").value), direction(vector(solution, "load"))
    forces = {}
    for k in range(1, len(fasteners) + 1):
        name = "force_primary" if "force_primary" in solution.results else f"force_primary_{k}"
        primary, total = along * solution.quantity(name).value, vector(solution, "force", f"_{k}")
        forces[k] = primary, total - primary, total
    nearest = min((abs(a.point - b.point) for a, b in combinations(fasteners, 2)), default=drawing.px(99))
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
