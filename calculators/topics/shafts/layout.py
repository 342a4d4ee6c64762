"""A shaft as its inputs describe it: named points, and the forces in each plane."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from calculators.engine.display import same_figures
from calculators.engine.expressions import Symbol
from calculators.engine.inputs import Inputs
from calculators.mechanics.beam import Beam
from calculators.topics.shafts.inputs import DIRECTIONS

_LETTERS = "CDEFGHJKLNPQ"


def place(position: Symbol) -> float:
    """Positions typed in different units are one point if they agree to a nanometre."""
    return same_figures(round(position.value, 6) + 0.0, position.number)


@dataclass(frozen=True)
class Station:
    name: str
    x: Symbol


@dataclass(frozen=True)
class Force:
    size: Symbol
    sign: int  # 1 if a positive size acts downwards, or to the front
    at: float


@dataclass(frozen=True)
class Spread:
    intensity: Symbol
    start: float
    end: float


@dataclass
class Plane:
    name: str
    forces: list[Force] = field(default_factory=list)
    spreads: list[Spread] = field(default_factory=list)


class Shaft:
    def __init__(self, given: Inputs, results: Mapping[str, object]) -> None:
        """`results` holds the forces of the gears and pulleys."""
        supports = [row.number("x") for row in given.rows("supports")]
        self.supports = [place(x) for x in supports]
        positions = [row.number("x") for table in ("loads", "gears", "pulleys") for row in given.rows(table)]
        positions += [row.number(end) for row in given.rows("distributed") for end in ("start", "end")]
        others = sorted({place(x): x for x in positions if place(x) not in self.supports}.items())
        names = _LETTERS if len(others) <= len(_LETTERS) else [str(n) for n in range(1, len(others) + 1)]
        named = [*zip("AB", supports, strict=False), *zip(names, (x for _, x in others), strict=False)]
        stations = {
            place(x): Station(name, Symbol(f"x_{name}", place(x), x.kind, x.field)) for name, x in named
        }
        self.stations = dict(sorted(stations.items()))

        planes = {name: Plane(name) for name in ("vertical", "horizontal")}
        for name, plane in planes.items():
            plane.forces += [
                Force(row.number(name), 1, place(row.number("x")))
                for row in given.rows("loads")
                if row.number(name).value
            ]
            plane.spreads += [
                Spread(row.number(name), place(row.number("start")), place(row.number("end")))
                for row in given.rows("distributed")
                if row.number(name).value
            ]
        for row, direction, size in _wheel_forces(given, results):
            if isinstance(size, Symbol) and size.value:
                name, sign = DIRECTIONS[direction]
                planes[name].forces.append(Force(size, sign, place(row.number("x"))))
        self.planes = [plane for plane in planes.values() if plane.forces or plane.spreads]

    @cached_property
    def beams(self) -> list[Beam]:
        return [
            Beam(
                list(self.stations),
                self.supports,
                [(force.at, force.sign * force.size.value) for force in plane.forces],
                [(spread.start, spread.end, spread.intensity.value) for spread in plane.spreads],
            )
            for plane in self.planes
        ]


def _wheel_forces(given: Inputs, results: Mapping[str, object]) -> Iterator[tuple[Inputs, str, object]]:
    for number, row in enumerate(given.rows("gears"), 1):
        for way in ("tangential", "radial"):
            yield row, row.choice(way), results[f"gear_{way}_{number}"]
    for number, row in enumerate(given.rows("pulleys"), 1):
        yield row, row.choice("direction"), results[f"belt_pull_{number}"]
        yield row, "down", row.number("weight")
