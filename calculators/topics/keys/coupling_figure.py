"""A rigid coupling in section. Lengths are in diameters of the shaft."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import rectangle
from calculators.render.proportions import proportion
from calculators.topics.keys.coupling_failures import failure_figures

_STUB = 0.35  # of shaft, beyond the hub


def figures(solution: Solution) -> list[Figure]:
    if solution.given.choice("kind") == "muff":
        section = Figure(_muff(solution), _("The muff in section, with a key in each shaft."))
    else:
        section = Figure(_flanges(solution), _("The coupling in section. Two of its bolts are shown."))
    return [section, *failure_figures(solution)]


def _size(solution: Solution, name: str, least: float, most: float) -> float:
    return proportion(solution.quantity(name), solution.quantity("diameter"), least, most)


def _diameter(
    drawing: Drawing, x: float, radius: float, offset: float, solution: Solution, name: str
) -> None:
    """`offset` is to the right."""
    drawing.dimension(complex(x, radius), complex(x, -radius), offset, solution.quantity(name))


def _shafts_and_keys(drawing: Drawing, solution: Solution, reach: float, hub: float) -> None:
    """`reach` is how far the coupling covers each shaft."""
    end, length = reach + _STUB, _size(solution, "key_length", 0.2, reach)
    half = _size(solution, "key_height", 0.15, min(0.6, hub - 0.4)) / 2
    for side in (-1, 1):
        corners = [complex(side * end, 0.5), 0.5j, -0.5j, complex(side * end, -0.5)]
        drawing.shape(corners, PAPER, Pen.NONE)
        drawing.line(*corners)
        drawing.break_line(corners[0], corners[-1])
        drawing.shape(rectangle(0, 0.5 - half, side * length, 0.5 + half), SHADE, Pen.VECTOR)
    drawing.line(-end - drawing.px(6), end + drawing.px(6), pen=Pen.CENTRE)
    _diameter(drawing, -end, 0.5, -16, solution, "diameter")
    _diameter(drawing, reach, hub, _STUB * drawing.scale + 14, solution, "hub_diameter")


def _muff(solution: Solution) -> str:
    hub, reach = _size(solution, "hub_diameter", 1.3, 4) / 2, _size(solution, "hub_length", 1, 8) / 2
    drawing = Drawing(solution, (2 * (reach + _STUB), 2 * hub), fit=(205, 150))
    for up in (-1, 1):
        drawing.section(rectangle(-reach, up * 0.5, reach, up * hub))
    _shafts_and_keys(drawing, solution, reach, hub)
    drawing.dimension(complex(-reach, -hub), complex(reach, -hub), -16, solution.quantity("hub_length"))
    length = _size(solution, "key_length", 0.2, reach)
    drawing.dimension(0.5j, length + 0.5j, (hub - 0.5) * drawing.scale + 14, solution.quantity("key_length"))
    return drawing.svg()


def _flanges(solution: Solution) -> str:
    hub, reach = _size(solution, "hub_diameter", 1.3, 4) / 2, _size(solution, "hub_length", 0.6, 4)
    # A very wide flange is drawn narrower, or the hub would be too small to letter.
    circle = _size(solution, "bolt_circle", 2 * hub + 0.5, 4 * hub) / 2
    outer = _size(solution, "outer_diameter", 2 * circle + 0.4, 4.9 * hub) / 2
    t = _size(solution, "flange_thickness", 0.15, 0.75 * reach)
    bolt = _size(solution, "bolt_diameter", 0.12, min(circle - hub, outer - circle)) / 2
    drawing = Drawing(solution, (2 * (reach + _STUB), 2 * outer), fit=(165, 190))
    half = ((0, 0.5), (reach, 0.5), (reach, hub), (t, hub), (t, outer), (0, outer))
    for side in (-1, 1):
        for up in (-1, 1):
            drawing.section([complex(side * x, up * y) for x, y in half], side)
    _shafts_and_keys(drawing, solution, reach, hub)
    for y in (-circle, circle):
        drawing.shape(rectangle(-t, y - bolt, t + 2.4 * bolt, y + bolt), SHADE, Pen.VECTOR)
        for side in (-1, 1):
            drawing.shape(
                rectangle(side * t, y - 1.7 * bolt, side * (t + 1.5 * bolt), y + 1.7 * bolt),
                SHADE,
                Pen.VECTOR,
            )
    beside = t + 2.4 * bolt
    _diameter(drawing, beside, circle, (reach + _STUB - beside) * drawing.scale + 39, solution, "bolt_circle")
    _diameter(drawing, t, outer, (reach + _STUB - t) * drawing.scale + 64, solution, "outer_diameter")
    drawing.dimension(complex(0, outer), complex(t, outer), 12, solution.quantity("flange_thickness"))
    drawing.line(complex(-reach, -hub - drawing.px(2)), complex(-reach, -outer), pen=Pen.THIN)
    drawing.dimension(complex(-reach, -outer), complex(0, -outer), -14, solution.quantity("hub_length"))
    drawing.leader(complex(-t - 1.5 * bolt, circle), -18 + 16j, solution.quantity("bolt_diameter"))
    return drawing.svg()
