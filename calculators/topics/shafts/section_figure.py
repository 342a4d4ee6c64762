"""A shaft's cross-section with its stress, and a length of it under torque."""

import cmath

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Symbol
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, arc


def cross_section(solution: Solution, stress: Symbol, *, bending: bool) -> Figure:
    d = solution.quantity("diameter")
    outer = d.value / 2
    inner = outer * solution.given.number("bore_ratio").value
    drawing = Drawing(solution, (d.value, d.value), fit=(110, 110))
    px = drawing.px
    drawing.section([*arc(0, outer, 0, 360), *arc(0, inner, 360, 0)], pen=Pen.NONE)
    for radius in (outer, inner) if inner else (outer,):
        drawing.circle(0, radius, "none")
    drawing.line(
        LEFT * (outer + px(6)), RIGHT * (outer + px(6 if solution.symbolic else 100)), pen=Pen.CENTRE
    )
    drawing.dimension(-outer, outer, -outer * drawing.scale - 16, d)
    if inner:
        drawing.leader(
            cmath.rect(inner, 2.2),
            cmath.rect((outer - inner) * drawing.scale + 16, 2.2),
            "k·d" if solution.symbolic else solution.quantity("bore"),
        )
    if solution.symbolic:
        return Figure(drawing.svg(), "")
    axis, longest = outer + px(55), px(40)
    drawing.line(complex(axis, -outer), complex(axis, outer), pen=Pen.THIN)
    for side in (1, -1):
        levels = [side * (outer - (outer - inner) * i / 4) for i in range(5)]
        tips = [complex(axis + longest * level / outer, level) for level in levels]
        drawing.line(tips[0], tips[-1], pen=Pen.VECTOR)
        for tip in tips[:: 2 if outer - inner < px(24) else 1]:
            if abs(tip.real - axis) > px(4):
                drawing.arrow(complex(axis, tip.imag), tip, pen=Pen.VECTOR)
    drawing.label(complex(axis + longest / 2, outer), stress, UP, ACCENT)
    caption = (
        _("The section, and the bending stress across it.")
        if bending
        else _("The section, and the shear stress across it.")
    )
    return Figure(drawing.svg(), caption)


def torsion_figures(solution: Solution) -> list[Figure]:
    loaded = "torque" in solution.results
    torque = solution.quantity("torque" if loaded else "torque_capacity")
    stress = next(
        (solution.quantity(name) for name in ("stress_shear", "design_stress") if name in solution.results),
        None,
    )
    figures = [Figure(_twisted(solution, torque), _("The shaft, shortened, with its twist exaggerated."))]
    # Where the twist limits the torque, the allowable stress is not reached.
    if stress and (loaded or not solution.given.has("allow_twist")):
        figures.append(cross_section(solution, stress, bending=False))
    return figures


def _twisted(solution: Solution, torque: Symbol) -> str:
    drawing, length, radius = Drawing(solution, (1, 1), fit=(1, 1)), 190, 26

    def end(x: float, size: float, start: float, stop: float) -> list[complex]:
        return [complex(x + 0.35 * point.real, point.imag) for point in arc(0, size, start, stop)]

    drawing.shape([*end(0, radius, 90, 270), *end(length, radius, 270, 90)], SHADE)
    drawing.shape(end(length, radius, 0, 360))
    if bore := solution.given.number("bore_ratio").value:
        drawing.shape(end(length, radius * bore, 0, 360), SHADE)
    drawing.line(-0.35 * radius, length - 0.35 * radius, pen=Pen.HIDDEN)
    turned = end(length, radius, 215, 215)[0]
    drawing.line(-0.35 * radius, turned, length, pen=Pen.VECTOR)
    drawing.arrow(*end(length + 22, radius + 12, 70, 290))
    drawing.arrow(*end(-14, radius + 12, 290, 70))
    drawing.label(complex(length, radius + 14), torque, UP, ACCENT)
    drawing.label(complex(-14, radius + 14), "T", UP, ACCENT)
    if "twist" in solution.results:
        drawing.dimension(DOWN * radius, length + DOWN * radius, -26, solution.given.number("length"))
        drawing.label(complex(length / 2 - 20, radius), solution.quantity("twist"), UP)
    return drawing.svg()
