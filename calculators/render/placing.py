"""Finds each label a place: in its own diagram, by its point or on a leader, and clear of all else.

The places are tried from the best to the worst, each at a price for how far it strays and what lies under
it. A label with no place is left out.
"""

import cmath
import math
from bisect import bisect
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calculators.render.clearance import Clearance
from calculators.render.geometry import UP, direction
from calculators.render.labels import Importance, Placed, Room
from calculators.render.marks import Mark

_GAP = 3
_NEAR = (0, 4, 8)  # further from its point than these, a label needs a leader
_FAR = (14, 22, 32, 44, 60, 80, 105, 135, 175, 230, 300, 400)
_LEADER_PRICE, _MISLEADING_PRICE = 9, 30
_DEAREST = {Importance.MINOR: 25.0, Importance.USUAL: 60.0, Importance.VITAL: math.inf}


class _Move(NamedTuple):
    price: float
    turn: complex
    distance: float


def _moves(distances: Sequence[float], leader_price: float) -> list[_Move]:
    """Sixteen ways at each distance, cheapest first. Without a leader, the far side of a point misleads."""
    moves = (
        _Move(
            distance / 4 + (leader_price + abs(step) if distance > _NEAR[-1] else step**2 / 4),
            cmath.rect(1, step * math.pi / 8),
            distance,
        )
        for distance in distances
        for step in range(-7, 9)
    )
    return sorted(moves, key=lambda move: move.price)


_AROUND = _moves((*_NEAR, *_FAR), _LEADER_PRICE)
_ON_A_LEADER = _moves((0, 7, *_FAR), 0)


def place(labels: Sequence[Room], marks: Sequence[Mark], borders: Sequence[float]) -> list[Placed | None]:
    """The place of each label. `borders` are the heights between diagrams."""
    clearance, levels = Clearance(marks, labels), [-math.inf, *sorted(borders), math.inf]
    places: list[Placed | None] = [None] * len(labels)
    for index, label in sorted(enumerate(labels), key=lambda each: -each[1].importance):
        above = bisect(levels, label.at.imag, 1, len(levels) - 1)
        if best := _best(label, clearance, levels[above - 1], levels[above]):
            places[index] = best
            clearance.reserve(best)
    return places


def _best(label: Room, clearance: Clearance, floor: float, ceiling: float) -> Placed | None:
    if label.importance is Importance.PINNED:
        return _moved(label, label.side, 0)
    best, least = None, _DEAREST[label.importance]
    for price, option in _beside_its_line(label) if label.span else _around_its_point(label):
        if price >= least:
            break
        box, leader = option.box, option.leader
        if box.bottom < floor or box.top > ceiling:
            continue
        under, masked = clearance.price_under(box, least - price)
        total = price + under
        if total < least:
            own = _GAP if leader else box.distance_to(label.at) - label.radius
            total += _MISLEADING_PRICE * clearance.is_by_another_point(label, box, own + 2)
        if total < least and leader:
            # The arrow that a figure asks for may cross what it likes.
            total += clearance.price_along(*leader, least - total, free=label.leader > 0 and not price)
        if total < least:
            best, least = option._replace(masked=True) if masked else option, total
    return best


def _around_its_point(label: Room) -> Iterator[tuple[float, Placed]]:
    if not label.side:
        yield 0, Placed(label.box_beside(label.at, 0))
    for price, turn, distance in _ON_A_LEADER if label.leader else _AROUND:
        yield price + 4 * (not label.side), _moved(label, (label.side or UP) * turn, distance)


def _moved(label: Room, side: complex, distance: float) -> Placed:
    rim = label.at + side * label.radius
    end = rim + side * (label.leader + distance)
    if label.leader or distance > _NEAR[-1]:
        return Placed(label.box_beside(end + side * 2, side), leader=(rim, end))
    return Placed(label.box_beside(end + side * _GAP, side))


def _beside_its_line(label: Room) -> Iterator[tuple[float, Placed]]:
    """A dimension's value stays between its ends, or it would be read as its neighbour's."""
    lies_along = not label.upright or abs(label.span.real) > abs(label.span.imag)
    slack = (abs(label.span) - label.width) / 2 - 2 if lies_along else -1
    gap = 2.2 if slack > 0 else 4.5  # to clear the ends of the extension lines
    slide = direction(label.span) * max(slack, 0)
    for price, share, side, further in (
        (0, 0, 1, 0),
        (2, 0, 1, 4),
        (5, 0, -1, 0),
        *((6 + abs(share), share, 1, 0) for share in (-0.5, 0.5, -1, 1)),
        *((7 + abs(share), share, -1, 0) for share in (-0.5, 0.5, -1, 1)),
        (9, 0, -1, 4),
    ):
        point = label.at + slide * share + label.side * side * (gap + further)
        yield price, Placed(label.box_beside(point, label.side * side, upright=label.upright), label.upright)
    for price, turn, distance in _AROUND:
        if distance > _NEAR[-1]:
            yield price, _moved(label, label.side * turn, distance)
