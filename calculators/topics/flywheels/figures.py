"""The turning-moment diagram with its areas about the mean, and the flywheel."""

import cmath
import math
from itertools import accumulate, pairwise

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.display import number_text, significant
from calculators.engine.expressions import Symbol
from calculators.engine.kinds import ANGLE
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, INK, PAPER, SHADE, Caption, Drawing, Importance, Pen
from calculators.render.geometry import DOWN, RIGHT, UP
from calculators.render.plot import Axis, Plot
from calculators.topics.flywheels.inputs import MOMENT

_WIDTH, _LOBE, _RADIUS = 270.0, 52.0, 62.0  # pixels
_MOST_LETTERED = 12


def flywheel_figures(solution: Solution) -> list[Figure]:
    given, figures = solution.given, []
    if given.has("areas"):
        figures.append(
            Figure(
                _lobes(solution),
                _(
                    "The turning-moment diagram, with its areas about the mean in `mm²`. The curve's shape is"
                    " only a sketch."
                ),
            )
        )
    elif given.has("torque_points"):
        figures.append(
            Figure(
                _lines(solution),
                _("The turning-moment diagram, with the points of greatest and least energy."),
                tells=True,
            )
        )
    elif given.has("operation_energy"):
        figures.append(
            Figure(
                _operation(solution),
                _(
                    "The torque that the operation takes, against the motor's. The flywheel gives the shaded"
                    " area. Not to scale."
                ),
            )
        )
    return [*figures, Figure(_wheel(solution), _("The flywheel and its section. Not to scale."))]


def _named(solution: Solution, name: str, otherwise: str) -> Caption:
    found = solution.results.get(name)
    return found if isinstance(found, Symbol) else otherwise


def _axes(drawing: Drawing, low: float, mean: float, high: float) -> None:
    drawing.arrow(UP * low, UP * high, pen=Pen.VECTOR)
    drawing.label(UP * high, "T", UP)
    drawing.arrow(UP * low, complex(_WIDTH + 16, low), pen=Pen.VECTOR)
    drawing.label(complex(_WIDTH + 16, low), "θ", RIGHT)
    drawing.line(UP * mean, complex(_WIDTH + 8, mean), pen=Pen.HIDDEN)
    drawing.label(complex(_WIDTH + 8, mean), "T_m", RIGHT)


def _extremes(drawing: Drawing, places: list[complex], levels: list[float], top: float) -> None:
    """Each is named above the diagram, at the end of a line from its point."""
    noise = 1e-9 * (max(levels) - min(levels))
    for name, level, lift in (("E_max", max(levels), 16), ("E_min", min(levels), 0)):
        at = next(place for place, each in zip(places, levels, strict=True) if abs(each - level) <= noise)
        drawing.line(at, end := complex(at.real, top + lift), pen=Pen.DOTTED)
        drawing.circle(at, 3.5, ACCENT if lift else PAPER, Pen.VECTOR)
        drawing.label(end, name, UP if at.real else RIGHT, ACCENT, importance=Importance.VITAL)


def _lobes(solution: Solution) -> str:
    drawing = Drawing(solution, (1, 1), fit=(1, 1))
    areas = [row.number("area") for row in solution.given.rows("areas")]
    largest = max(abs(area.value) for area in areas) or 1
    sizes = [max(math.sqrt(abs(area.value) / largest), 0.25) for area in areas]
    edges = [_WIDTH * edge / sum(sizes) for edge in accumulate(sizes, initial=0.0)]
    is_lettered = len(areas) <= _MOST_LETTERED
    for area, size, (start, end) in zip(areas, sizes, pairwise(edges), strict=True):
        height = math.copysign(_LOBE * size, area.value) if area.value else 0
        lobe = [
            complex(start + (end - start) * i / 12, height * math.sin(math.pi * i / 12)) for i in range(13)
        ]
        drawing.shape(lobe, SHADE, Pen.NONE)
        drawing.line(*lobe, pen=Pen.FORCE)
        if is_lettered:
            number = number_text(significant(abs(area.value), 4)) if solution.shows(area) else ""
            drawing.label(lobe[6], ("−" if height < 0 else "+") + number, DOWN if height < 0 else UP)
    _axes(drawing, -_LOBE - 24, 0, _LOBE + 26)
    if not solution.concealed:
        for point, edge in enumerate(edges if is_lettered else ()):
            drawing.circle(edge, 1.8, INK, Pen.NONE)
            is_free_above = areas[point - 1].value > 0 if point else areas[0].value < 0
            side = RIGHT + (UP if is_free_above else DOWN)
            drawing.label(edge, str(point), side, importance=Importance.MINOR, radius=2)
        levels = list(accumulate((area.value for area in areas), initial=0.0))
        _extremes(drawing, [complex(edge) for edge in edges], levels, _LOBE + 22)
    return drawing.svg()


def _lines(solution: Solution) -> str:
    mean, rows = solution.quantity("torque_mean"), solution.given.rows("torque_points")
    corners = [complex(row.number("angle").value, row.number("torque").value) for row in rows]
    level, points = mean.value, corners[:1]
    for a, b in pairwise(corners):
        if (a.imag - level) * (b.imag - level) < 0:
            points.append(complex(a.real + (b - a).real * (level - a.imag) / (b - a).imag, level))
        points.append(b)
    first, last = corners[0].real, corners[-1].real
    torques = Axis.over("T", MOMENT, (level, *(corner.imag for corner in corners)))
    plot = Plot(solution, Axis("θ", ANGLE, first, last), torques, 230 + 150j)
    ends = [complex(first, level), complex(last, level)]
    plot.area([ends[0], *corners, ends[1]])
    plot.curve(corners)
    plot.curve(ends, Pen.HIDDEN)
    plot.drawing.label(plot.at(ends[1]), "T_m", RIGHT)
    areas = [((a + b).imag / 2 - level) * (b - a).real for a, b in pairwise(points)]
    lobes: list[list[tuple[float, complex]]] = []
    for area, (a, b) in zip(areas, pairwise(points), strict=True):
        if area and (not lobes or lobes[-1][-1][0] * area < 0):
            lobes.append([])
        if area:
            lobes[-1].append((area, complex((a + b).real / 2, ((a + b).imag / 2 + level) / 2)))
    totals = [sum(area for area, _centre in lobe) for lobe in lobes]
    for lobe, total in zip(lobes, totals, strict=True):
        if len(lobes) <= _MOST_LETTERED and 4 * abs(total) > max(map(abs, totals)):  # a sign fits inside it
            middle = sum(area * centre for area, centre in lobe) / total
            plot.drawing.label(plot.at(middle), "+" if total > 0 else "−", importance=Importance.MINOR)
    places = [plot.at(complex(point.real, level)) for point in points]
    _extremes(plot.drawing, places, list(accumulate(areas, initial=0.0)), plot.size.imag - 4)
    return plot.svg()


def _operation(solution: Solution) -> str:
    drawing, q = Drawing(solution, (1, 1), fit=(1, 1)), solution.given.number("operation_share")
    share, top = min(max(q.value, 0.12), 0.7), 100.0
    start, end = 30.0, 30 + _WIDTH * share
    pulse = [complex(start, top), complex(end, top)]
    drawing.shape([complex(start, top * share), *pulse, complex(end, top * share)], SHADE, Pen.NONE)
    _axes(drawing, 0, top * share, top + 20)
    drawing.line(0, start, *pulse, end, _WIDTH, pen=Pen.FORCE)
    drawing.label(sum(pulse) / 2, solution.quantity("energy_fluctuation"), UP + 0.4)
    drawing.dimension(start, end, -14, q)
    return drawing.svg()


def _box(centre: complex, width: float, height: float) -> list[complex]:
    return [centre + complex(x * width, y * height) / 2 for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def _wheel(solution: Solution) -> str:
    drawing, found = Drawing(solution, (1, 1), fit=(1, 1)), solution.results
    x, half = 2 * _RADIUS + 10, 7.0  # where the section stands, and half of the rim's thickness
    k = solution.given.optional("gyration_radius")
    is_sized = "diameter" in found or not k
    if solution.given.choice("shape") == "disc":
        drawing.circle(0, _RADIUS, SHADE)
        drawing.section(_box(x, 20, 2 * _RADIUS))
        drawing.dimension(
            complex(x - 10, _RADIUS), complex(x + 10, _RADIUS), 12, _named(solution, "thickness", "t")
        )
    else:
        drawing.circle(0, _RADIUS + half, SHADE)
        drawing.circle(0, _RADIUS - half, PAPER)
        for arm in range(6):
            way = cmath.rect(1, math.tau * arm / 6)
            drawing.shape(
                [way * point for point in _box((_RADIUS - half) / 2, _RADIUS - half, 6)], SHADE, Pen.VECTOR
            )
        drawing.circle(0, 13, SHADE)
        drawing.circle(0, _RADIUS, "none", Pen.CENTRE)
        drawing.shape(_box(x, 6, 2 * _RADIUS), SHADE, Pen.VECTOR)
        for height, size in ((_RADIUS, 2 * half), (0, 26), (-_RADIUS, 2 * half)):
            drawing.section(_box(complex(x, height), 28, size))
        drawing.shape(_box(x, 28, 10))
        drawing.circle(0, 5)
        if is_sized:
            left, right, *_top = _box(complex(x, -_RADIUS), 28, 2 * half)
            drawing.dimension(
                left + UP * 2 * (_RADIUS + half),
                right + UP * 2 * (_RADIUS + half),
                12,
                _named(solution, "width", "b"),
            )
            drawing.dimension(right, right + UP * 2 * half, -12, _named(solution, "thickness", "t"))
    drawing.centre_mark(0, 5)
    drawing.line(x - 22, x + 22, pen=Pen.CENTRE)
    if k and not is_sized:
        drawing.dimension(0, 0.9 * _RADIUS, -_RADIUS - 22, k)
    else:
        drawing.dimension(-_RADIUS, _RADIUS, -_RADIUS - 22, _named(solution, "diameter", "D"))
    drawing.turning(0, _RADIUS + 16, 115, 65, _named(solution, "speed", "N"))
    return drawing.svg()
