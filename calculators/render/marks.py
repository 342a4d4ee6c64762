"""The lines and shapes of a drawing in page pixels, and the fewest SVG elements that paint them."""

from collections.abc import Iterable, Sequence
from enum import Enum
from functools import cache, cached_property
from itertools import pairwise

from calculators.render.geometry import Box, encloses

INK, ACCENT, PAPER, SHADE = "#1c2733", "#0a5c8c", "#fff", "#e4e9ee"
_LAYERS_SEARCHED = 12


class Pen(Enum):
    OUTLINE = (INK, 1.4, "")
    THIN = (INK, 0.6, "")
    CENTRE = (INK, 0.6, "12 3 2 3")
    HIDDEN = (INK, 0.9, "5 3")
    GHOST = ("#7b8794", 1.0, "9 3 2 3 2 3")
    DOTTED = (INK, 1.1, "1.5 2.5")
    VECTOR = (INK, 1.1, "")
    FORCE = (ACCENT, 2.0, "")
    MARK = (ACCENT, 3.2, "")
    NONE = ("none", 0, "")

    def __init__(self, colour: str, width: float, dashes: str) -> None:
        self.colour, self.width = colour, width
        self.attributes = f'stroke="{colour}" stroke-width="{width}"'
        if dashes:
            self.attributes += f' stroke-dasharray="{dashes}"'


class Mark:
    """A line through its points, or with a `fill`, even "none", a closed shape."""

    def __init__(self, points: Sequence[complex], pen: Pen, fill: str = "") -> None:
        self.points, self.pen, self.closed = points, pen, bool(fill)
        self.fill, self.style, self.colour = _paint(pen, fill)
        xs, ys, half = [point.real for point in points], [point.imag for point in points], pen.width / 2
        self.box = Box(min(xs) - half, min(ys) - half, max(xs) + half, max(ys) + half)
        self.data = self._data()

    def _data(self) -> str:
        return path_data(self.points) + "Z" * self.closed

    @staticmethod
    def svg(marks: Sequence["Mark"]) -> str:
        return f'<path d="{"".join([mark.data for mark in marks])}"{marks[0].style}/>'

    def crosses(self, box: Box) -> bool:
        """Whether its line runs through a box."""
        left, bottom, right, top = box
        half = self.pen.width / 2
        x, y, across, up = (
            (left + right) / 2,
            (bottom + top) / 2,
            (right - left) / 2 + half,
            (top - bottom) / 2 + half,
        )
        # They meet unless there is a gap between them sideways, upwards, or square to the segment.
        for middle_x, middle_y, run, rise, wide, tall in self._segments:
            if (
                abs(x - middle_x) < across + wide
                and abs(y - middle_y) < up + tall
                and abs((x - middle_x) * rise - (y - middle_y) * run) <= across * tall + up * wide
            ):
                return True
        return False

    def encloses(self, point: complex) -> bool:
        return encloses(self.points, point)

    @cached_property
    def _segments(self) -> list[tuple[float, ...]]:
        """The middle of each, the way from there to its end, and the size of that."""
        halves = (
            ((a + b) / 2, (b - a) / 2) for a, b in pairwise([*self.points, *self.points[: self.closed]])
        )
        return [(at.real, at.imag, way.real, way.imag, abs(way.real), abs(way.imag)) for at, way in halves]


class Circle(Mark):
    def __init__(self, centre: complex, radius: float, pen: Pen, fill: str) -> None:
        self.centre, self.radius = centre, radius
        super().__init__((centre - complex(radius, radius), centre + complex(radius, radius)), pen, fill)

    def _data(self) -> str:
        return f'cx="{self.centre.real:.1f}" cy="{-self.centre.imag:.1f}" r="{self.radius:.1f}"'

    @staticmethod
    def svg(marks: Sequence[Mark]) -> str:
        return "".join([f"<circle {mark.data}{mark.style}/>" for mark in marks])

    def crosses(self, box: Box) -> bool:
        off = box.centre - self.centre
        x, y, across, up = abs(off.real), abs(off.imag), box.width / 2, box.height / 2
        nearest, farthest = complex(max(x - across, 0), max(y - up, 0)), complex(x + across, y + up)
        return abs(nearest) - self.pen.width / 2 < self.radius < abs(farthest) + self.pen.width / 2

    def encloses(self, point: complex) -> bool:
        return abs(point - self.centre) < self.radius


class Hatching(Mark):
    """The strokes that fill a polygon."""

    def __init__(self, polygon: Sequence[complex], strokes: Iterable[Sequence[complex]]) -> None:
        super().__init__(polygon, Pen.THIN, "none")
        self.data = "".join(map(path_data, strokes))

    def crosses(self, box: Box) -> bool:
        return super().crosses(box) or self.encloses(box.centre)


@cache
def _paint(pen: Pen, fill: str) -> tuple[str, str, str]:
    """The fill if there is one, the attributes, and the colour of a mark that has only one."""
    stroke = "" if pen is Pen.NONE else f" {pen.attributes}"
    if fill in ("", "none"):
        return "", stroke, pen.colour
    return fill, f' fill="{fill}"{stroke}', "" if stroke else fill


def path_data(points: Sequence[complex]) -> str:
    return "M" + "L".join([f"{point.real:.1f} {-point.imag:.1f}" for point in points])


class _Layer:
    """Marks of one style that are painted together."""

    def __init__(self, first: Mark) -> None:
        self.marks, self.style, self.colour, self.svg = [first], first.style, first.colour, first.svg
        self.left, self.bottom, self.right, self.top = first.box

    def add(self, mark: Mark) -> None:
        self.marks.append(mark)
        left, bottom, right, top = mark.box
        self.left, self.right = min(self.left, left), max(self.right, right)
        self.bottom, self.top = min(self.bottom, bottom), max(self.top, top)


def painted(marks: Iterable[Mark]) -> str:
    """The marks as SVG. Each element costs the PDF time, so those of one style share one where they can."""
    layers: list[_Layer] = []
    for mark in marks:
        if layer := _layer_for(mark, layers):
            layer.add(mark)
        else:
            layers.append(_Layer(mark))
    return "".join([layer.svg(layer.marks) for layer in layers])


def _layer_for(mark: Mark, layers: Sequence[_Layer]) -> _Layer | None:
    """An earlier layer that the mark can join with no change to the picture."""
    left, bottom, right, top = mark.box
    for layer in layers[: -_LAYERS_SEARCHED - 1 : -1]:
        alike = layer.style == mark.style and layer.svg is mark.svg
        # Marks of one colour look the same in any order, but two fills in one path may cancel.
        commutes = mark.colour and mark.colour == layer.colour and not (alike and mark.fill)
        if (
            not commutes
            and layer.left < right
            and left < layer.right
            and layer.bottom < top
            and bottom < layer.top
        ):
            return None
        if alike:
            return layer
    return None
