"""A shaft before its hole, and their tolerance zones to scale."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, rectangle

_HEIGHT = 130  # pixels


def figures(solution: Solution) -> list[Figure]:
    return [
        Figure(_parts(solution), _("The shaft and its hole have one nominal size.")),
        zones_figure(solution),
    ]


def _parts(solution: Solution) -> str:
    drawing, D = Drawing(solution, (1, 1), fit=(1, 1)), solution.quantity("diameter")
    for side in (1, -1):
        drawing.section(rectangle(20, side * 30, 90, side * 54))
    for x in (20, 90):
        drawing.line(complex(x, -30), complex(x, 30))
    drawing.shape([-90 - 30j, -9 - 30j, -4 - 25j, -4 + 25j, -9 + 30j, -90 + 30j], SHADE)
    drawing.line(-98, 98, pen=Pen.CENTRE)
    drawing.dimension(
        -90 - 30j, -90 + 30j, 18, "D" if solution.concealed and not solution.given.has("diameter") else D
    )
    for at, name in ((55 + 30j, "hole"), (-45 + 30j, "shaft")):
        if f"{name}_tolerance" in solution.results:
            drawing.leader(at, 10 + 42j, solution.quantity(f"{name}_tolerance"))
    return drawing.svg()


def zones_figure(solution: Solution) -> Figure:
    zones = {
        name: [solution.quantity(f"{name}_{side}") for side in ("lower", "upper")]
        for name in ("hole", "shaft")
        if f"{name}_upper" in solution.results
    }
    levels = [0, *(each.value for zone in zones.values() for each in zone)]
    drawing, scale = Drawing(solution, (1, 1), fit=(1, 1)), _HEIGHT / (max(levels) - min(levels))
    for name, (lower, upper) in zones.items():
        side = LEFT if name == "hole" else RIGHT
        box = rectangle(side.real * 8, lower.value * scale, side.real * 56, upper.value * scale)
        if name == "hole":
            drawing.section(box)
        else:
            drawing.shape(box, SHADE)
        for deviation, way in ((upper, UP), (lower, DOWN)):
            drawing.label(side * 56 + UP * deviation.value * scale, deviation, side + way * 0.9)
    drawing.line(LEFT * 140, RIGHT * 140, pen=Pen.CENTRE)
    drawing.label(LEFT * 140, "0", LEFT)
    caption = _(
        "The tolerance zones to scale, about the nominal size. The hole's is hatched, and the shaft's shaded."
    )
    return Figure(drawing.svg(), caption, tells=True)
