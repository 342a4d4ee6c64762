"""A small sketch for each way in which a coupling fails. Lengths are in pixels."""

from collections.abc import Callable, Mapping

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import PAPER, SHADE, Drawing, Importance, Pen
from calculators.render.geometry import DOWN, arc, rectangle

_CELL = complex(118, 104)


def failure_figures(solution: Solution) -> list[Figure]:
    sketches = {
        "stress_shaft": _shaft,
        "stress_hub": _hub,
        "stress_key_shear": _key_shear,
        "stress_key_crushing": _key_crushing,
    }
    caption = _(
        "Ways of failing. Above, the shaft and the hub or muff twist off. Below, the key shears and is"
        " crushed."
    )
    drawn = [Figure(_grid(solution, sketches, 2), caption)]
    if "stress_flange" in solution.results:
        sketches = {
            "stress_flange": _flange,
            "stress_bolt_shear": _bolt_shear,
            "stress_bolt_crushing": _bolt_crushing,
        }
        caption = _(
            "From the left: the flange shears off its hub, a bolt shears, and a bolt is crushed in its hole."
        )
        drawn.append(Figure(_grid(solution, sketches, 3), caption))
    return drawn


def _grid(
    solution: Solution, sketches: Mapping[str, Callable[[Drawing, complex], None]], columns: int
) -> str:
    drawing = Drawing(solution, (1, 1), fit=(1, 1))
    for index, (name, sketch) in enumerate(sketches.items()):
        row, column = divmod(index, columns)
        centre = complex(column * _CELL.real, -row * _CELL.imag)
        sketch(drawing, centre)
        drawing.label(centre + 36 * DOWN, solution.quantity(name), DOWN, importance=Importance.VITAL)
    return drawing.svg()


def _box(at: complex, left: float, bottom: float, right: float, top: float) -> list[complex]:
    return [at + corner for corner in rectangle(left, bottom, right, top)]


def _shaft(drawing: Drawing, at: complex) -> None:
    drawing.section(arc(at, 19, 0, 360), pen=Pen.FORCE)
    drawing.arrow(*arc(at, 28, 20, 160), pen=Pen.VECTOR)


def _hub(drawing: Drawing, at: complex) -> None:
    drawing.section(arc(at, 28, 0, 360), -1, Pen.FORCE)
    drawing.circle(at, 14, PAPER, Pen.VECTOR)
    drawing.arrow(*arc(at, 36, 30, 150), pen=Pen.VECTOR)


def _seats(drawing: Drawing, at: complex, slip: float) -> None:
    """The hub above and the shaft below, each pushing on its half of the key."""
    for up in (-1, 1):
        middle = at + up * slip
        drawing.section(_box(middle, -32, 0, 32, up * 22), up, Pen.VECTOR)
        drawing.shape(_box(middle, -14, 0, 14, up * 11), SHADE, Pen.NONE)
        drawing.line(middle - 14, middle - 14 + up * 11j, middle + 14 + up * 11j, middle + 14, pen=Pen.VECTOR)
        drawing.arrow(middle + up * (29j - 14), middle + up * (29j + 14), pen=Pen.VECTOR)


def _key_shear(drawing: Drawing, at: complex) -> None:
    _seats(drawing, at, 4)
    drawing.line(at - 18, at + 18, pen=Pen.FORCE)


def _key_crushing(drawing: Drawing, at: complex) -> None:
    _seats(drawing, at, 0)
    drawing.shape(_box(at, -14, -11, 14, 11), SHADE, Pen.VECTOR)
    for up in (-1, 1):
        drawing.line(at - up * 14, at - up * (14 - 11j), pen=Pen.FORCE)


def _flange(drawing: Drawing, at: complex) -> None:
    drawing.circle(at, 33, PAPER, Pen.VECTOR)
    drawing.circle(at, 17, SHADE, Pen.FORCE)
    drawing.circle(at, 8, PAPER, Pen.VECTOR)
    drawing.circle(at, 25, "none", Pen.CENTRE)
    drawing.circle(at + 25j, 3.5, PAPER, Pen.VECTOR)
    drawing.circle(at - 25j, 3.5, PAPER, Pen.VECTOR)


def _plates(drawing: Drawing, at: complex, slip: float) -> None:
    """The two flanges, each pushing on its half of a bolt."""
    for side in (-1, 1):
        middle = at + side * slip * 1j
        drawing.section(_box(middle, 0, -27, side * 19, 27), side, Pen.VECTOR)
        drawing.shape(_box(middle, 0, -7, side * 19, 7), SHADE, Pen.VECTOR)
        drawing.shape(_box(middle, side * 19, -11, side * 26, 11), SHADE, Pen.VECTOR)
        drawing.arrow(middle + side * (34 - 14j), middle + side * (34 + 14j), pen=Pen.VECTOR)


def _bolt_shear(drawing: Drawing, at: complex) -> None:
    _plates(drawing, at, 3)
    drawing.line(at - 10j, at + 10j, pen=Pen.FORCE)


def _bolt_crushing(drawing: Drawing, at: complex) -> None:
    _plates(drawing, at, 0)
    drawing.shape(_box(at, -19, -7, 19, 7), SHADE, Pen.VECTOR)
    for side in (-1, 1):
        drawing.line(at - side * 7j, at + side * (19 - 7j), pen=Pen.FORCE)
