"""A cycle against time, and the bar or the plate that bears it. Lengths are in pixels."""

import math

from calculators.engine.expressions import Symbol
from calculators.engine.solution import Solution
from calculators.render.drawing import PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, arc, rectangle

_WIDTH, _HEIGHT, _LENGTH = 170, 100, 75


def _wave(start: float, width: float, mean: float, amplitude: float, periods: int) -> list[complex]:
    steps = 16 * periods
    return [
        complex(start + width * step / steps, mean + amplitude * math.sin(math.tau * step / 16))
        for step in range(steps + 1)
    ]


def _axes(solution: Solution, levels: list[float]) -> tuple[Drawing, float]:
    """With the pixels for a unit of height."""
    drawing, low, high = Drawing(solution, (1, 1), fit=(1, 1)), min(0, *levels), max(0, *levels)
    scale = _HEIGHT / ((high - low) or 1)
    drawing.arrow(0, RIGHT * (_WIDTH + 16), pen=Pen.VECTOR)
    drawing.arrow(UP * (low * scale - 6), UP * (high * scale + 16), pen=Pen.VECTOR)
    return drawing, scale


def cycle(solution: Solution) -> str:
    given = solution.given
    name = next((name for name in ("stress", "load", "moment", "torque") if given.has(f"{name}_max")), None)
    if name:
        high, low = given.numbers(f"{name}_max", f"{name}_min")
        mean, amplitude = (high.value + low.value) / 2, (high.value - low.value) / 2
    elif given.has("stress_alternating"):
        mean, amplitude = given.number("stress_mean").value, given.number("stress_alternating").value
    else:
        return ""
    drawing, scale = _axes(solution, [mean - amplitude, mean + amplitude])
    for side in (1, 0, -1):
        drawing.line(
            level := UP * scale * (mean + side * amplitude),
            level + _WIDTH,
            pen=Pen.THIN if side else Pen.CENTRE,
        )
    drawing.line(*_wave(0, _WIDTH - 10, mean * scale, amplitude * scale, 2), pen=Pen.FORCE)
    top = UP * scale * (mean + amplitude)
    if name:
        drawing.label(top, high, LEFT)
        drawing.label(UP * scale * low.value, low, LEFT)
    else:
        drawing.label(UP * scale * mean, given.number("stress_mean"), LEFT)
        drawing.label(top, given.number("stress_alternating"), 1 + 1j)
    return drawing.svg()


def blocks(solution: Solution) -> str:
    rows = [row.numbers("stress_mean", "stress_alternating") for row in solution.given.rows("blocks")]
    drawing, scale = _axes(
        solution, [mean.value + side * swing.value for mean, swing in rows for side in (1, -1)]
    )
    width = _WIDTH / len(rows)
    for index, (mean, swing) in enumerate(rows):
        drawing.line(
            *_wave(index * width, width, mean.value * scale, swing.value * scale, max(1, 6 // len(rows))),
            pen=Pen.FORCE if index % 2 else Pen.VECTOR,
        )
        if len(rows) <= 3:
            side = DOWN if index % 2 else UP
            drawing.label(
                complex((index + 0.5) * width, mean.value * scale) + side * (swing.value * scale + 2),
                swing,
                side,
            )
    return drawing.svg()


def _size(solution: Solution, name: str, letter: str) -> Symbol | str:
    found = [solution.results[each] for each in (name, f"{name}_required") if each in solution.results]
    size = found[0] if found else solution.given.optional(name)
    return (
        size.named(letter)
        if solution.symbolic and isinstance(size, Symbol)
        else size
        if isinstance(size, Symbol)
        else letter
    )


def bar(solution: Solution) -> str:
    given, drawing, d = (
        solution.given,
        Drawing(solution, (1, 1), fit=(1, 1)),
        _size(solution, "diameter", "d"),
    )
    kind, D, r = (
        given.choice("notch") if given.has("notch") else "",
        given.optional("large_diameter"),
        given.optional("notch_radius"),
    )
    ratio = min(max(D.value / d.value, 1.15), 2) if D and isinstance(d, Symbol) else 1.25
    large = 34.0
    small = large / ratio if kind not in ("", "keyway") else large
    fillet = min(max(2 * small * r.value / d.value, 2) if r and isinstance(d, Symbol) else 4, large - small)
    upper = [complex(-_LENGTH, large if kind == "groove" else small)]
    if small < large:
        if kind == "groove":
            upper += [complex(-2 * fillet, large), *arc(complex(-fillet, small + fillet), fillet, 180, 270)]
        upper += [*arc(complex(-fillet, small + fillet), fillet, 270, 360), complex(0, large)]
    upper.append(complex(_LENGTH, large))
    drawing.shape([*upper, *(point.conjugate() for point in reversed(upper))], SHADE)
    if kind == "keyway":
        drawing.shape(rectangle(-24, large - 9, 24, large), PAPER)
    drawing.line(-_LENGTH - 6, _LENGTH + 6, pen=Pen.CENTRE)
    at = -fillet if kind == "groove" else -34
    drawing.dimension(complex(at, -small), complex(at, small), 0, "")
    drawing.leader(complex(at, -small), -14 - 26j, d)
    if D and kind in ("shoulder", "groove"):
        drawing.dimension(complex(40, -large), complex(40, large), 0, "")
        drawing.leader(complex(40, -large), 12 - 20j, D)
    if r and small < large:
        drawing.leader(complex(-0.3 * fillet, small + 0.3 * fillet), -18 + 26j, r)
    _loads(drawing, solution, large)
    return drawing.svg()


def _named(solution: Solution, name: str) -> str:
    """The symbols of the inputs that give this load."""
    symbols = [
        each.notation
        for part in ("max", "alternating", "mean")
        if (each := solution.given.optional(f"{name}_{part}")) and each.value
    ]
    return ", ".join(symbols) or ("T_m" if name == "torque" and solution.given.has("power") else "")


def _loads(drawing: Drawing, solution: Solution, radius: float) -> None:
    if moment := _named(solution, "moment"):
        drawing.turning(LEFT * (_LENGTH - 18), 42, 220, 140, moment)
    if torque := _named(solution, "torque"):
        drawing.arrow(
            *(complex(_LENGTH + 16 + point.imag, point.real) for point in arc(0, radius, -150, 160, 0.25))
        )
        drawing.label(complex(_LENGTH + 16, radius + 3), torque, UP, Pen.FORCE.colour)
    if solution.given.has("load_max"):
        for end in (LEFT, RIGHT):
            drawing.force(end * _LENGTH, end, "F", pulls=True, length=32)


def plate(solution: Solution) -> str:
    given, drawing, half = solution.given, Drawing(solution, (1, 1), fit=(1, 1)), 40.0
    w, hole = given.number("width"), given.optional("hole_diameter")
    drawing.shape(rectangle(-_LENGTH, -half, _LENGTH, half), SHADE)
    if hole:
        drawing.circle(0, radius := half * hole.value / w.value)
        drawing.centre_mark(0, radius)
        drawing.leader(radius * (0.6 + 0.8j), 20 + (58 - radius) * UP, hole)
    drawing.dimension(complex(-48, -half), complex(-48, half), 0, w)
    drawing.shape(rectangle(-_LENGTH, -half - 26, _LENGTH, -half - 18), SHADE)
    drawing.leader(complex(0, -half - 26), 14 - 16j, _size(solution, "thickness", "t"))
    if given.has("moment_max"):
        drawing.turning(complex(_LENGTH - 6, -half - 22), 20, -60, 60, "M")
    elif given.has("load_max"):
        _loads(drawing, solution, half)
    return drawing.svg()
