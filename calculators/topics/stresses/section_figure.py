"""A cross-section to scale, with its inner face at the foot."""

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.solution import Solution
from calculators.render.drawing import PAPER, Drawing, Pen
from calculators.render.geometry import RIGHT, UP, arc
from calculators.topics.stresses import section
from calculators.topics.stresses.shapes import Round, Shape


def solved_sizes(solution: Solution) -> dict[str, Symbol]:
    """Each size as it was given, found or scaled."""
    sizes = {}
    for name in (*section.SIZE_NAMES, "inner_radius"):
        found = [
            solution.results[each]
            for each in (f"{name}_scaled", f"{name}_required", name)
            if each in solution.results
        ]
        if isinstance(size := found[0] if found else solution.given.optional(name), Symbol):
            sizes[name] = size
    return sizes


def solved_shape(solution: Solution) -> Shape:
    sizes: dict[str, Expr] = {**solved_sizes(solution)}
    return section.shape_of(solution.given, sizes)


def cross_section(solution: Solution) -> str:
    sizes, shape = solved_sizes(solution), solved_shape(solution)
    if isinstance(shape, Round):
        return _round(solution, sizes, shape)
    half, h = shape.outline(), shape.depth.value
    widest = max(point.real for point in half)
    drawing = Drawing(solution, (2 * widest, h), fit=(130, 130))
    drawing.section([*half, *(-point.conjugate() for point in reversed(half))])
    drawing.dimension(-half[0].real, half[0].real, -16, sizes["width"])
    drawing.dimension(-widest, -widest + UP * h, 16, sizes["height"])
    if "outer_width" in sizes and sizes["outer_width"].value:
        drawing.dimension(-half[-1].conjugate(), half[-1], 16, sizes["outer_width"])
    if "web_thickness" in sizes:
        drawing.leader((half[2] + 3 * half[3]) / 4, 30 + 12j, sizes["web_thickness"])
        drawing.leader((half[0] + half[1]) / 2, 22 - 8j, sizes["flange_thickness"])
    if "outer_thickness" in sizes:
        drawing.leader((half[-1] + half[-2]) / 2, 22 + 8j, sizes["outer_thickness"])
    if not solution.concealed:
        level = UP * min(max(shape.centroid(shape.area()).value, 0), h)
        drawing.line(level - widest - drawing.px(6), end := level + widest + drawing.px(10), pen=Pen.CENTRE)
        drawing.label(end, "G", RIGHT)
    return drawing.svg()


def _round(solution: Solution, sizes: dict[str, Symbol], shape: Round) -> str:
    radius, bore = shape.depth.value / 2, shape.bore.value / 2
    drawing = Drawing(solution, (2 * radius, 2 * radius), fit=(100, 100))
    drawing.section(arc(0, radius, 0, 360), pen=Pen.NONE)
    drawing.circle(0, radius, "none")
    if bore:
        drawing.circle(0, min(bore, radius), PAPER)
    drawing.centre_mark(0, radius)
    drawing.dimension(-radius, radius, -66, sizes["diameter"])
    if bore and "inner_diameter" in sizes:
        drawing.dimension(-bore, bore, 66, sizes["inner_diameter"])
    return drawing.svg()
