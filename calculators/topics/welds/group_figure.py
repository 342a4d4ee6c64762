"""A weld group with its loads, and with the shears at its critical point."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.mechanics import eccentric_figures
from calculators.mechanics.eccentric_figures import vector
from calculators.render.drawing import Drawing, Importance, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, Box, arc, direction
from calculators.topics.welds.fillet import section_figure
from calculators.topics.welds.pattern import Run, runs
from calculators.topics.welds.side_figure import side_view

_MOST_NUMBERED = 12


def figures(solution: Solution) -> list[Figure]:
    welds, centroid = runs(solution.given), vector(solution, "centroid")
    is_bent = "flow_normal" in solution.results
    side = [side_view(solution, Box.around(_ends(solution, welds)), centroid.imag)] if is_bent else []
    if solution.symbolic:
        return [Figure(_sketch(solution, welds), ""), *side, section_figure(solution)]
    drawn = [
        Figure(
            _with_loads(solution, welds, centroid),
            _("The group, its centroid $G$ and the loading, to scale."),
        ),
        *side,
    ]
    if vector(solution, "flow"):
        shears = _(
            "The shears at the critical point $A$, to one scale: primary thin, secondary broken, resultant"
            " heavy."
        )
        drawn.append(Figure(_with_shears(solution, welds, centroid), shears, tells=True))
    return drawn


def _ends(solution: Solution, welds: list[Run]) -> list[complex]:
    if diameter := solution.given.optional("diameter"):
        return [diameter.value / 2 * way for way in (RIGHT, UP, LEFT, DOWN)]
    return [point for run in welds for point in (run.start, run.end)]


def _drawing(solution: Solution, welds: list[Run], others: list[complex], fit: tuple[int, int]) -> Drawing:
    box = Box.around(_ends(solution, welds) + others)
    drawing = Drawing(solution, (box.width, box.height), fit)
    if diameter := solution.given.optional("diameter"):
        outer, inner = (diameter.value / 2 + drawing.px(2.5 * way) for way in (1, -1))
        drawing.section([*arc(0, outer, 0, 360), *arc(0, inner, 360, 0)], pen=Pen.NONE)
        for radius in (outer, inner):
            drawing.circle(0, radius, "none", Pen.VECTOR)
    for run in welds:
        aside = direction(run.end - run.start) * UP * drawing.px(2.5)
        drawing.section(
            [run.start - aside, run.end - aside, run.end + aside, run.start + aside], pen=Pen.VECTOR
        )
    return drawing


def _sketch(solution: Solution, welds: list[Run]) -> str:
    drawing = _drawing(solution, welds, [0, *eccentric_figures.load_points(solution)], (215, 130))
    _dimension_pattern(drawing, solution)
    if solution.given.choice("layout") == "free":
        eccentric_figures.sketch_coordinates(drawing, welds[0].start, "x_a", "y_a")
        eccentric_figures.sketch_coordinates(drawing, welds[0].end, "x_b", "y_b")
    eccentric_figures.sketch_axes_and_load(drawing, solution, _ends(solution, welds))
    return drawing.svg()


def _dimension_pattern(drawing: Drawing, solution: Solution) -> list[complex]:
    """Returns how far the dimensions reach."""
    if solution.given.choice("layout") == "free":
        return []
    if diameter := solution.given.optional("diameter"):
        radius = diameter.value / 2
        drawing.dimension(-radius, radius, -radius * drawing.scale - 20, diameter)
        return [DOWN * (radius + drawing.px(38))]
    width, height = solution.given.number("width"), solution.given.number("height")
    drawing.dimension(0, width.value, -28, width)
    drawing.dimension(0, UP * height.value, 26, height)
    return [drawing.px(-44 - 46j)]


def _with_loads(solution: Solution, welds: list[Run], centroid: complex) -> str:
    drawing = _drawing(solution, welds, eccentric_figures.load_points(solution), (215, 160))
    for run in welds if len(welds) <= _MOST_NUMBERED else ():
        middle, aside = (run.start + run.end) / 2, direction(run.end - run.start) * UP
        away = aside if ((middle - centroid) / aside).real >= 0 else -aside
        drawing.label(middle, str(run.number), away, importance=Importance.MINOR, radius=drawing.px(3))
    reached = _dimension_pattern(drawing, solution)
    eccentric_figures.dimension_arm(drawing, solution, centroid, _ends(solution, welds) + reached)
    eccentric_figures.draw_loads(drawing, solution, centroid)
    eccentric_figures.draw_centroid(drawing, centroid)
    return drawing.svg()


def _with_shears(solution: Solution, welds: list[Run], centroid: complex) -> str:
    drawing, point = _drawing(solution, welds, [], (150, 140)), vector(solution, "critical")
    total, primary = (
        vector(solution, "flow"),
        vector(solution, "load") / solution.quantity("length_total").value,
    )
    scale = drawing.px(70) / max(abs(primary), abs(total - primary), abs(total))
    drawing.line(centroid, point, pen=Pen.CENTRE)
    eccentric_figures.draw_shears(drawing, point, primary * scale, total * scale)
    eccentric_figures.letter_shears(
        drawing,
        point,
        primary * scale,
        total * scale,
        solution.quantity("flow_shear" if "flow_shear" in solution.results else "flow_max"),
    )
    drawing.label(point, "A", -total, importance=Importance.VITAL, radius=drawing.px(4))
    eccentric_figures.draw_centroid(drawing, centroid)
    return drawing.svg()
