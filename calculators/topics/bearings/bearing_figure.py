"""A bearing in section on its shaft, and its rating beside the one that is needed."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Bar, BarChart, Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, RIGHT, rectangle
from calculators.topics.bearings.duty import load_cases

_USUAL_PROPORTIONS = (1.0, 2.0, 0.45)  # bore, outer diameter, width


def figures(solution: Solution) -> list[Figure | BarChart]:
    # In a question, the sizes would name the bearing that is to be chosen.
    is_sized = "width" in solution.results and not (solution.concealed and solution.given.has("bore"))
    caption = _("The bearing in section with its loads. Its outline is to scale.")
    if not is_sized:
        caption = _("A bearing in section with its loads, not to scale.")
    drawn: list[Figure | BarChart] = [Figure(_section(solution, is_sized), caption)]
    if solution.given.has("duty"):
        periods = [
            Bar(case.titled(_("Load")), solution.quantity(case.named("load_equivalent")))
            for case in load_cases(solution.given)
        ]
        periods.append(Bar(_("Equivalent load"), solution.quantity("load_equivalent"), marked=True))
        drawn.append(
            BarChart(
                periods, _("The load of each period, and the steady one that wears the bearing as much.")
            )
        )
    if "life_ok" in solution.results:
        bars = [
            Bar(_("Equivalent load"), solution.quantity("load_equivalent")),
            Bar(_("Dynamic rating needed"), solution.quantity("rating_required")),
            Bar(_("Dynamic rating"), solution.quantity("dynamic_rating"), marked=True),
        ]
        drawn.append(BarChart(bars, _("The load, the rating that its life needs, and the bearing's own.")))
    return drawn


def _section(solution: Solution, is_sized: bool) -> str:
    sizes = [solution.quantity(name) for name in ("bore", "outer_diameter", "width")] if is_sized else []
    d, D, B = [size.value for size in sizes] or _USUAL_PROPORTIONS
    drawing, half, depth = Drawing(solution, (D, D), fit=(160, 160)), B / 2, (D - d) / 2
    left, right = -half - drawing.px(26), half + drawing.px(26)
    for side in (1, -1):
        inner, outer, middle = side * d / 2, side * D / 2, side * (D + d) / 4
        drawing.line(complex(left, inner), complex(right, inner))
        drawing.shape(rectangle(-half, inner, half, outer))
        drawing.section(rectangle(-half, inner, half, inner + side * 0.3 * depth))
        drawing.section(rectangle(-half, outer - side * 0.3 * depth, half, outer), -1)
        if solution.given.choice("kind") == "ball":
            drawing.circle(complex(0, middle), 0.3 * depth, SHADE)
        else:
            drawing.shape(rectangle(-0.3 * B, middle - 0.28 * depth, 0.3 * B, middle + 0.28 * depth), SHADE)
    for x in (left, right):
        drawing.break_line(complex(x, -d / 2), complex(x, d / 2))
    drawing.line(left - drawing.px(6), right + drawing.px(6), pen=Pen.CENTRE)
    if captions := ("d", "D", "B") if solution.symbolic else sizes:
        drawing.dimension(complex(right, d / 2), complex(right, -d / 2), 16, captions[0])
        drawing.dimension(complex(half, D / 2), complex(half, -D / 2), 68, captions[1])
        drawing.dimension(complex(-half, -D / 2), complex(half, -D / 2), -14, captions[2])
    heaviest = max(load_cases(solution.given), key=lambda case: case.radial.value + case.axial.value)
    radial, axial = heaviest.radial, heaviest.axial
    if radial.value:
        drawing.force(complex(0, D / 2), DOWN, radial, length=34)
    if axial.value:
        drawing.force(left - drawing.px(6), RIGHT, axial, length=30)
    return drawing.svg()
