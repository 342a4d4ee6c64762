"""The loads on a group of fasteners or welds, and the shears that they cause, as they are drawn."""

import math

from calculators.engine.expressions import Symbol
from calculators.engine.kinds import FORCE, LENGTH
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, INK, Drawing, Importance, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP, Box, arc, direction


def vector(solution: Solution, name: str, suffix: str = "") -> complex:
    """The results `name_x` and `name_y`, as a point or a force."""
    return complex(*(solution.quantity(f"{name}_{axis}{suffix}").value for axis in "xy"))


def load_points(solution: Solution) -> list[complex]:
    return [complex(row.number("x").value, row.number("y").value) for row in solution.given.rows("loads")]


def draw_loads(drawing: Drawing, solution: Solution, centroid: complex) -> None:
    """Each load at its point, the arm of a lone one, and the applied couple."""
    rows = solution.given.rows("loads")
    for index, (row, point) in enumerate(zip(rows, load_points(solution), strict=True), 1):
        force = complex(row.number("fx").value, row.number("fy").value)
        if not force:
            continue
        drawing.line(centroid, point, pen=Pen.CENTRE)
        drawing.circle(point, drawing.px(2), ACCENT, Pen.NONE)
        drawing.force(point, force, Symbol(f"P_{index}" if rows[1:] else "P", abs(force), FORCE), pulls=True)
    if (couple := solution.given.optional("moment")) and couple.value:
        sweep = (20, 160) if couple.value > 0 else (160, 20)
        drawing.arrow(*arc(centroid, drawing.px(22), *sweep))
        drawing.label(centroid + UP * drawing.px(22), "M_0", UP, ACCENT)


def dimension_arm(drawing: Drawing, solution: Solution, centroid: complex, group: list[complex]) -> None:
    """The eccentricity of a single vertical or horizontal load, clear of the group."""
    rows = solution.given.rows("loads")
    if len(rows) != 1 or bool(rows[0].number("fx").value) == bool(rows[0].number("fy").value):
        return
    point, vertical = load_points(solution)[0], bool(rows[0].number("fy").value)
    away = (UP if vertical else 1) * -math.copysign(1, rows[0].number("fy" if vertical else "fx").value)
    level = max((each / away).real for each in [*group, point]) + drawing.px(24)
    ends = [each + away * (level - (each / away).real) for each in (centroid, point)]
    if abs(ends[1] - ends[0]) > drawing.px(1):
        for start, end in zip((centroid, point), ends, strict=True):
            drawing.line(start, end + away * drawing.px(4), pen=Pen.THIN)
        drawing.dimension(ends[0], ends[1], 0, Symbol("e", abs(ends[1] - ends[0]), LENGTH))


def sketch_axes_and_load(drawing: Drawing, solution: Solution, group: list[complex]) -> None:
    """For an empty form: where the origin is, and how a load is placed and signed."""
    point, box = load_points(solution)[0], Box.around(group)
    for tip, name in ((point.real + drawing.px(30), "x"), (UP * (box.top + drawing.px(36)), "y")):
        drawing.arrow(0, tip, pen=Pen.THIN)
        drawing.label(tip, name, tip)
    drawing.circle(point, drawing.px(2), ACCENT, Pen.NONE)
    drawing.force(point, RIGHT, "P_x", pulls=True, length=34)
    drawing.force(point, UP, "P_y", pulls=True, length=34)
    drawing.dimension(point.real, point, 0, "b")
    drawing.dimension(0, point.real, min(box.bottom, 0) * drawing.scale - 56, "a")
    couple = complex((box.right + point.real) / 2, point.imag)
    drawing.arrow(*arc(couple, drawing.px(14), -20, 200))
    drawing.label(couple + UP * drawing.px(14), "M_0", UP, ACCENT)


def sketch_coordinates(drawing: Drawing, point: complex, x: str, y: str) -> None:
    drawing.line(point.real, point, UP * point.imag, pen=Pen.HIDDEN)
    drawing.label(point.real, x, DOWN)
    drawing.label(UP * point.imag, y, LEFT)


def draw_centroid(drawing: Drawing, centroid: complex) -> None:
    drawing.circle(centroid, drawing.px(4), pen=Pen.VECTOR)
    for start in (0, 180):
        drawing.shape([centroid, *arc(centroid, drawing.px(4), start, start + 90)], INK, Pen.NONE)
    drawing.label(centroid, "G", DOWN + LEFT, radius=drawing.px(3))


def draw_shears(drawing: Drawing, at: complex, primary: complex, total: complex) -> None:
    """The primary shear, the secondary one and their resultant, at the lengths given."""
    for shear, pen in ((primary, Pen.VECTOR), (total - primary, Pen.HIDDEN), (total, Pen.FORCE)):
        if abs(shear) > drawing.px(1):
            drawing.arrow(at, at + shear, pen=pen)


def letter_shears(drawing: Drawing, at: complex, primary: complex, total: complex, size: Symbol) -> None:
    """The parallelogram and the names, for the critical point. `size` is the resultant."""
    secondary, letter = total - primary, size.notation[0]
    drawing.line(at + primary, at + total, at + secondary, pen=Pen.THIN)
    if min(abs(primary), abs(secondary), abs(total)) > drawing.px(1):
        for shear, primes in ((primary, "′"), (secondary, "″")):
            clear = max(abs(shear), drawing.px(16)) * direction(shear)
            drawing.label(at + clear, letter + primes, shear - total / 2, importance=Importance.MINOR)
    side = UP if total.imag > 0 else DOWN
    drawing.label(at + total, size, side, ACCENT, importance=Importance.VITAL, radius=drawing.px(2))
