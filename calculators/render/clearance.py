"""What lies under a place on a drawing, and the price of lettering over it."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Generic, TypeVar

from calculators.render.geometry import Box
from calculators.render.labels import Placed, Room
from calculators.render.marks import PAPER, SHADE, Hatching, Mark, Pen

_CELL, _CELLS = 40, 16
_BETWEEN_LABELS = 4  # or two numbers side by side would read as one
_LEADER_STEP, _MOST_STEPS = 6, 12
_SPECK = 12  # a filled mark this small, such as an arrowhead, is as good as its box

# A draughtsman breaks these lines for lettering, and no others.
_ON_HATCHING, _ON_A_CENTRE_LINE, _ON_A_THIN_LINE = 3, 4.5, 18
_ON_A_FACE = 1.5
_LEAST_FACE = 6  # in areas of the label: a smaller part would be hidden by it

Item = TypeVar("Item")


class _Grid(Generic[Item]):
    """Things filed by the squares that they lie in, so that a search costs no more in a large drawing."""

    def __init__(self) -> None:
        self._squares: defaultdict[int, list[tuple[float, float, float, float, Item]]] = defaultdict(list)

    def add(self, box: Box, item: Item) -> None:
        left, bottom, right, top = box
        entry = left, bottom, right, top, item
        for square in _squares(left // _CELL, bottom // _CELL, right // _CELL, top // _CELL):
            self._squares[square].append(entry)

    def meeting(self, box: Box) -> Iterator[Item]:
        """Those whose boxes meet this one, some of them more than once."""
        left, bottom, right, top = box
        for square in _squares(left // _CELL, bottom // _CELL, right // _CELL, top // _CELL):
            for x0, y0, x1, y1, item in self._squares.get(square, ()):
                if x0 < right and left < x1 and y0 < top and bottom < y1:
                    yield item


@lru_cache(maxsize=2048)
def _squares(left: float, bottom: float, right: float, top: float) -> list[int]:
    """The grid wraps around, so that even an absurdly long line lies in few squares."""
    columns, rows = range(int(left), int(right) + 1)[:_CELLS], range(int(bottom), int(top) + 1)[:_CELLS]
    return [column % _CELLS * _CELLS + row % _CELLS for column in columns for row in rows]


class Clearance:
    def __init__(self, marks: Iterable[Mark], labels: Iterable[Room]) -> None:
        self._parts, self._thin_lines, self._leaders = _Grid[Mark](), _Grid[Mark](), _Grid[Mark]()
        self._lettering, self._points = _Grid[Box](), _Grid[Room]()
        thin = (Pen.THIN, Pen.CENTRE)
        for mark in marks:
            (self._thin_lines if mark.pen in thin and not mark.fill else self._parts).add(mark.box, mark)
        for label in labels:
            self._points.add(_around(label.at, label.radius), label)

    def reserve(self, placed: Placed) -> None:
        left, bottom, right, top = placed.box
        room = Box(left - _BETWEEN_LABELS, bottom + 0.1, right + _BETWEEN_LABELS, top - 0.1)
        self._lettering.add(room, room)
        if placed.leader:
            line = _lane(*placed.leader)
            self._parts.add(line.box, line)
            self._leaders.add(line.box, line)

    def price_under(self, box: Box, budget: float) -> tuple[float, bool]:
        """The price of a label here, as far as the budget, and whether it breaks any line."""
        if any(self._lettering.meeting(box)):
            return math.inf, False
        price, seen, breaks = 0.0, set(), False
        for part in self._parts.meeting(box):
            if part not in seen:
                seen.add(part)
                if (price := price + _price_on(part, box)) >= budget:
                    return price, False
        for line in self._thin_lines.meeting(box):
            if line not in seen and line.crosses(box):
                breaks = True
                if (price := price + _price_of_breaking(line)) >= budget:
                    break
            seen.add(line)
        return price, breaks

    def is_by_another_point(self, label: Room, box: Box, within: float) -> bool:
        """Whether a label here could be read as naming another's point, and would stand in its way."""
        return any(
            other.at != label.at and box.distance_to(other.at) - other.radius < within
            for other in self._points.meeting(box.grown(within))
        )

    def price_along(self, start: complex, end: complex, budget: float, *, free: bool) -> float:
        """The price of a leader. It crosses no label, and unless it is `free` it pays for all else."""
        line, price = _lane(start, end), 0.0
        if any(map(line.crosses, self._lettering.meeting(line.box))):
            return math.inf
        steps = 0 if free else min(int(abs(end - start) / _LEADER_STEP), _MOST_STEPS)
        for step in range(1, steps + 1):
            spot = _around(start + (end - start) * step / steps, _LEADER_STEP / 2)
            for grid, toll in ((self._parts, 2), (self._leaders, 4), (self._thin_lines, 1)):
                for mark in grid.meeting(spot):
                    if mark.crosses(spot):
                        price += toll
                        break
            if price >= budget:
                break
        return price


def _price_on(part: Mark, box: Box) -> float:
    left, bottom, right, top = part.box
    if (part.fill and right - left < _SPECK > top - bottom) or part.crosses(box):
        return math.inf
    if not (part.fill and part.encloses(box.centre)):
        return 0
    is_large = (right - left) * (top - bottom) >= _LEAST_FACE * box.width * box.height
    return _ON_A_FACE if is_large and part.fill in (PAPER, SHADE) else math.inf


def _price_of_breaking(line: Mark) -> float:
    if isinstance(line, Hatching):
        return _ON_HATCHING
    return _ON_A_CENTRE_LINE if line.pen is Pen.CENTRE else _ON_A_THIN_LINE


def _lane(start: complex, end: complex) -> Mark:
    """A leader with room for its arrowhead: as wide as the widest pen."""
    return Mark((start, end), Pen.MARK)


def _around(point: complex, radius: float) -> Box:
    return Box(point.real - radius, point.imag - radius, point.real + radius, point.imag + radius)
