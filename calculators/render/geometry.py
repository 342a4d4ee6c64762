"""Plane geometry for drawings. A point is a complex number: x + yj, with y upwards."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Sequence[complex]) -> "Box":
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    def grown(self, margin: float) -> "Box":
        left, bottom, right, top = self
        return Box(left - margin, bottom - margin, right + margin, top + margin)

    def overlaps(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top

    def distance_to(self, point: complex) -> float:
        left, bottom, right, top = self
        x, y = point.real, point.imag
        return math.hypot(max(left - x, 0, x - right), max(bottom - y, 0, y - top))


def rectangle(left: float, bottom: float, right: float, top: float) -> list[complex]:
    return [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]


def direction(vector: complex) -> complex:
    return vector / abs(vector) if vector else RIGHT


def encloses(polygon: Sequence[complex], point: complex) -> bool:
    return sum(x < point.real for x in _crossings(polygon, point.imag)) % 2 == 1


def _crossings(polygon: Sequence[complex], level: float) -> list[float]:
    """Where a polygon's edges cross a height."""
    return [
        a.real + (b.real - a.real) * (level - a.imag) / (b.imag - a.imag)
        for a, b in pairwise([*polygon, polygon[0]])
        if (a.imag <= level) != (b.imag <= level)
    ]


def arc(centre: complex, radius: float, start: float, end: float, squash: float = 1) -> list[complex]:
    """Points from one angle to another, in degrees. `squash` flattens it, as seen from the side."""
    count = max(2, math.ceil(abs(end - start) / 10))
    spokes = (cmath.rect(radius, math.radians(start + (end - start) * i / count)) for i in range(count + 1))
    return [centre + complex(spoke.real, spoke.imag * squash) for spoke in spokes]


def hatching(polygon: Sequence[complex], gap: float, lean: int) -> Iterator[tuple[complex, complex]]:
    """The lines at ±45° that fill a polygon."""
    turn = cmath.rect(1, lean * math.pi / 4)
    points = [point / turn for point in polygon]
    box = Box.around(points)
    for index in range(math.ceil(box.bottom / gap), math.floor(box.top / gap) + 1):
        level = index * gap
        crossings = sorted(_crossings(points, level))
        for start, end in zip(crossings[::2], crossings[1::2], strict=True):
            yield complex(start, level) * turn, complex(end, level) * turn
