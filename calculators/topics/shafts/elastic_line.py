"""The bent axis of a stepped shaft in one plane, by integrating M/EI twice. Downwards is positive."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from calculators.engine.bracketing import zero_between
from calculators.mechanics.beam import Beam, Segment

_NOISE = 1e-10  # of the greatest value along the shaft
# Gauss's five points and weights on −1 to 1, which are exact for the square of a quartic.
_GAUSS = [(0.0, 128 / 225)] + [
    (side * math.sqrt(5 + sign * 2 * math.sqrt(10 / 7)) / 3, (322 - sign * 13 * math.sqrt(70)) / 900)
    for sign in (1, -1)
    for side in (1, -1)
]


@dataclass(frozen=True)
class Piece:
    """A length of one section with no point load inside it. `slope` and `sag` are at its start."""

    part: Segment
    rigidity: float
    slope: float
    sag: float

    def slope_at(self, x: float) -> float:
        s, part = x - self.part.start, self.part
        return (
            self.slope - (part.moment * s + part.shear * s**2 / 2 - part.intensity * s**3 / 6) / self.rigidity
        )

    def sag_at(self, x: float) -> float:
        s, part = x - self.part.start, self.part
        bent = part.moment * s**2 / 2 + part.shear * s**3 / 6 - part.intensity * s**4 / 24
        return self.sag + self.slope * s - bent / self.rigidity

    def integral(self, power: int) -> float:
        """Of the deflection to a power, along the piece."""
        half, middle = (self.part.end - self.part.start) / 2, (self.part.end + self.part.start) / 2
        return half * math.fsum(weight * self.sag_at(middle + half * at) ** power for at, weight in _GAUSS)


class ElasticLine:
    def __init__(self, beam: Beam, rigidity_at: Callable[[float], float]) -> None:
        """The section may change only at the beam's stations."""
        self.beam, self.pieces = beam, []
        slope = sag = 0.0
        for part in beam.segments:
            self.pieces.append(piece := Piece(part, rigidity_at((part.start + part.end) / 2), slope, sag))
            slope, sag = piece.slope_at(part.end), piece.sag_at(part.end)
        a, b = beam.supports[0], beam.supports[-1]
        lift = self._piece(a).sag_at(a)
        tilt = self._piece(a).slope_at(a) if a == b else (self._piece(b).sag_at(b) - lift) / (b - a)
        self.pieces = [
            replace(each, slope=each.slope - tilt, sag=each.sag - lift - tilt * (each.part.start - a))
            for each in self.pieces
        ]
        self._least_slope = _NOISE * max(
            abs(each.slope_at(x)) for each in self.pieces for x in (each.part.start, each.part.end)
        )
        self._least_sag = self._least_slope * (beam.stations[-1] - beam.stations[0])

    def slope_at(self, x: float) -> float:
        return slope if abs(slope := self._piece(x).slope_at(x)) > self._least_slope else 0.0

    def sag_at(self, x: float) -> float:
        return sag if abs(sag := self._piece(x).sag_at(x)) > self._least_sag else 0.0

    def _piece(self, x: float) -> Piece:
        return self.pieces[min(max(bisect_right(self.beam.stations, x), 1), len(self.pieces)) - 1]


def farthest(lines: Sequence[ElasticLine]) -> float:
    """Where the planes' resultant deflection is greatest. Of equal places, the first."""
    places = [*lines[0].beam.stations]
    for pieces in zip(*(line.pieces for line in lines), strict=True):
        places += _crests(pieces)
    sizes = {x: math.hypot(*(line.sag_at(x) for line in lines)) for x in sorted(places)}
    return next(x for x, size in sizes.items() if size >= (1 - 1e-12) * max(sizes.values()))


def _crests(pieces: Sequence[Piece]) -> Iterable[float]:
    def growth(x: float) -> float:
        return sum(piece.sag_at(x) * piece.slope_at(x) for piece in pieces)

    samples = pieces[0].part.samples()
    rates = list(map(growth, samples))
    for index in range(len(samples) - 1):
        if rates[index] > 0 >= rates[index + 1]:
            yield zero_between(growth, samples[index], samples[index + 1])
