"""A spring in section, and its load against its deflection."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, direction

_MOST_DRAWN = 60
_SKETCHED_COILS = 4


def figures(solution: Solution) -> list[Figure]:
    if "free_length" not in solution.results:
        return [Figure(_section(solution), _("A few coils in section. The diameters are to scale."))]
    return [
        Figure(_section(solution), _("The unloaded spring in section, to scale.")),
        Figure(_characteristic(solution), _("The load against the deflection. The slope is the rate.")),
    ]


def _heights(solution: Solution, wire: float) -> list[float]:
    """The centre of the wire at each half turn."""
    if "free_length" not in solution.results:
        return [wire / 2 + 1.1 * wire * half for half in range(2 * _SKETCHED_COILS)]
    is_squared = solution.given.choice("ends").startswith("squared")
    closed = wire / 2 if is_squared else 0
    low, high = wire / 2 + closed, solution.quantity("free_length").value - wire / 2 - closed
    halves = min(
        max(round(2 * (solution.quantity("active_coils").value + is_squared / 2)), 1), 2 * _MOST_DRAWN
    )
    heights = [low + (high - low) * half / halves for half in range(halves + 1)]
    return [low - closed, *heights, high + closed] if is_squared else heights


def _section(solution: Solution) -> str:
    d, D = solution.quantity("wire_diameter"), solution.quantity("mean_diameter")
    heights, radius, outer = _heights(solution, d.value), d.value / 2, (D.value + d.value) / 2
    top = heights[-1] + radius
    drawing = Drawing(solution, (2 * outer, top), fit=(130, 200))
    centres = [complex(D.value / 2 * (-1) ** half, height) for half, height in enumerate(heights)]
    for start, end in zip(centres[::2], centres[1::2], strict=False):
        aside = direction(end - start) * UP * radius
        drawing.shape([start - aside, end - aside, end + aside, start + aside], PAPER, Pen.VECTOR)
    for centre in centres:
        drawing.circle(centre, radius, SHADE, Pen.VECTOR)
    drawing.line(DOWN * drawing.px(6), UP * top, pen=Pen.CENTRE)
    drawing.dimension(-D.value / 2, D.value / 2, -16, D)
    drawing.leader(centres[-1 - len(centres) % 2] + LEFT * radius, -20 + 22j, d)
    drawing.force(UP * top, DOWN, solution.given.number("load"), length=34)
    if "free_length" in solution.results:
        drawing.dimension(complex(outer, top), outer, 16, solution.quantity("free_length"))
        lefts = centres[1::2]
        if len(lefts) > 3 and solution.quantity("active_coils").value <= _MOST_DRAWN:
            drawing.dimension(lefts[1], lefts[2], radius * drawing.scale + 14, solution.quantity("pitch"))
    return drawing.svg()


def _characteristic(solution: Solution) -> str:
    drawing, working = Drawing(solution, (1, 1), fit=(1, 1)), complex(190, 120)
    drawing.shape([0, working.real, working], SHADE, Pen.NONE)
    drawing.arrow(0, RIGHT * 240, pen=Pen.VECTOR)
    drawing.arrow(0, UP * 155, pen=Pen.VECTOR)
    drawing.line(0, 1.15 * working, pen=Pen.FORCE)
    drawing.line(UP * working.imag, working, working.real, pen=Pen.HIDDEN)
    drawing.circle(working, 3, ACCENT, Pen.NONE)
    drawing.label(working.real, "δ_0" if solution.symbolic else solution.quantity("deflection"), DOWN)
    drawing.label(complex(4, working.imag + 2), solution.given.number("load"), 1 + 1j)
    drawing.label(
        0.64 * working + 5j, "k_0" if solution.symbolic else solution.quantity("rate"), -1 + 1j, ACCENT
    )
    return drawing.svg()
