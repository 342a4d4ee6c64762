"""A spring in section, and its load against its deflection."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, UP, arc, direction
from calculators.topics.springs.diagram_figures import characteristic, soderberg

_MOST_DRAWN = 60
_SKETCHED_COILS = 4


def figures(solution: Solution) -> list[Figure]:
    if "free_length" not in solution.results:
        drawn = [Figure(_section(solution), _("A few coils in section. The diameters are to scale."))]
    else:
        drawn = [
            Figure(_section(solution), _("The unloaded spring in section, to scale.")),
            Figure(characteristic(solution), _("The load against the deflection. The slope is the rate.")),
        ]
    if "fatigue_ok" in solution.results:
        caption = _("The modified Soderberg line, to scale. A point in the shaded area is safe from fatigue.")
        drawn.append(Figure(soderberg(solution), caption, tells=True))
    return drawn


def _heights(solution: Solution, wire: float) -> list[float]:
    """The centre of the wire at each half turn."""
    if "free_length" not in solution.results:
        return [wire / 2 + 1.1 * wire * half for half in range(2 * _SKETCHED_COILS)]
    if solution.given.choice("kind") == "extension":
        halves = min(max(round(2 * solution.quantity("total_coils").value - 2), 1), 2 * _MOST_DRAWN)
        rise = solution.quantity("body_length").value - wire
        return [wire / 2 + rise * half / halves for half in range(halves + 1)]
    is_squared = solution.given.choice("ends").startswith("squared")
    closed = wire / 2 if is_squared else 0
    low, high = wire / 2 + closed, solution.quantity("free_length").value - wire / 2 - closed
    halves = min(
        max(round(2 * (solution.quantity("active_coils").value + is_squared / 2)), 1), 2 * _MOST_DRAWN
    )
    heights = [low + (high - low) * half / halves for half in range(halves + 1)]
    return [low - closed, *heights, high + closed] if is_squared else heights


def _section(solution: Solution) -> str:
    given, d, D = solution.given, solution.quantity("wire_diameter"), solution.quantity("mean_diameter")
    heights, radius, outer = _heights(solution, d.value), d.value / 2, (D.value + d.value) / 2
    top, is_pulled = heights[-1] + radius, given.choice("kind") == "extension"
    loop = D.value - d.value if is_pulled else 0
    drawing = Drawing(solution, (2 * outer, top + 2 * loop), fit=(130, 200))
    if is_pulled:
        for centre, start in ((UP * (top + loop / 2), -90), (DOWN * loop / 2, 90)):
            drawing.shape(
                [*arc(centre, outer, start, start + 290), *arc(centre, loop / 2, start + 290, start)],
                PAPER,
                Pen.VECTOR,
            )
    centres = [complex(D.value / 2 * (-1) ** half, height) for half, height in enumerate(heights)]
    for first, second in zip(centres[::2], centres[1::2], strict=False):
        aside = direction(second - first) * UP * radius
        drawing.shape([first - aside, second - aside, second + aside, first + aside], PAPER, Pen.VECTOR)
    for centre in centres:
        drawing.circle(centre, radius, SHADE, Pen.VECTOR)
    drawing.line(DOWN * (loop + drawing.px(6)), UP * (top + loop), pen=Pen.CENTRE)
    held = next((given.number(name) for name in ("outer_diameter", "inner_diameter") if given.has(name)), D)
    below = (loop + d.value * is_pulled) * drawing.scale + 16
    drawing.dimension(-held.value / 2, held.value / 2, -below, held)
    drawing.leader(centres[-1 - len(centres) % 2] + LEFT * radius, -20 + 22j, d)
    load = solution.quantity("load")
    drawing.force(UP * (top + loop), UP if is_pulled else DOWN, load, pulls=is_pulled, length=34)
    if "free_length" in solution.results:
        edge, beyond = 0 if is_pulled else outer, outer * is_pulled * drawing.scale + 16
        drawing.dimension(
            complex(edge, top + loop), complex(edge, -loop), beyond, solution.quantity("free_length")
        )
    lefts = centres[1::2]
    if "pitch" in solution.results and len(lefts) > 3 and solution.quantity("active_coils") <= _MOST_DRAWN:
        drawing.dimension(lefts[1], lefts[2], radius * drawing.scale + 14, solution.quantity("pitch"))
    return drawing.svg()
