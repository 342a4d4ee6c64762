"""What a formula measures, and the Kind that its result is shown in."""

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine import kinds
from calculators.engine.text import LeftToRight, Message, Text, Words
from calculators.engine.units import Kind, System, powers_of

MOST_POWER = 12
_DERIVED = "derived"


class Dimension(NamedTuple):
    force: float = 0
    length: float = 0
    time: float = 0
    temperature: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        return Dimension(*(_tidy(own + power * theirs) for own, theirs in zip(self, other, strict=True)))

    @property
    def holds_mass(self) -> bool:
        return self.force != 0 and self.time == 2 * self.force


PLAIN, PER_TIME, PER_TIME_SQUARED = Dimension(), Dimension(time=-1), Dimension(time=-2)


def _tidy(power: float) -> float:
    return float(round(power)) if abs(power - round(power)) < 1e-5 else round(power, 6)


def unit_text(factors: Iterable[tuple[str, float]]) -> str:
    """Units and their powers as one name, which pint reads and a student can type."""

    def raised(name: str, power: float) -> str:
        return name if power == 1 else f"{name}^{power:.6f}".rstrip("0").rstrip(".")

    present = [(name, power) for name, power in factors if power]
    above = "*".join(raised(name, power) for name, power in present if power > 0)
    if not above:
        return "*".join(raised(name, power) for name, power in present)
    return above + "".join(f"/{raised(name, -power)}" for name, power in present if power < 0)


@lru_cache(maxsize=1024)
def dimension_of_unit(name: str) -> Dimension:
    mass, length, time, temperature = powers_of(name)
    return PLAIN.times(Dimension(mass, length - mass, time + 2 * mass, temperature))


def dimension_of(kind: Kind) -> Dimension:
    return dimension_of_unit(kind.base)


def _kind(name: str, label: Message, base: str, us: str, *menu: str) -> Kind:
    return Kind(
        name, label, base, menu[0], (menu[0], menu[0], menu[0], us), tuple(dict.fromkeys((*menu, us)))
    )


MASS = kinds.MASS
ENERGY = kinds.ENERGY
_NAMED = (
    *(kinds.RATIO, kinds.LENGTH, kinds.AREA, kinds.LENGTH_CUBED, kinds.SECOND_MOMENT, kinds.FORCE),
    *(kinds.LINE_FORCE, kinds.STRESS, kinds.TORQUE, kinds.VELOCITY, kinds.POWER, kinds.TIME),
    kinds.ANGULAR_SPEED,
    MASS,
    replace(kinds.DENSITY, menu=("kg/m^3", "lb/in^3")),
    _kind("line_mass", _("a mass for each unit of length"), "t/mm", "lb/ft", "kg/m"),
    kinds.INERTIA,
    kinds.ACCELERATION,
    _kind("angular_acceleration", _("an angular acceleration"), "rad/s^2", "rad/s^2", "rad/s^2"),
    kinds.TEMPERATURE_RISE,
)
# Compound units that keep their meaning even where one of their words is a student's name.
USUAL_UNITS = frozenset(
    {unit for kind in (*_NAMED, kinds.LINE_LOAD) for unit in kind.menu}
    | {"N/mm^2", "N/m^2", "kN/m^2", "N/m^3", "kN/m^3", "m^3/s", "W/m^2", "Pa*s", "revolution/min", "km/h"}
    | {"W/m/K", "W/m^2/K", "J/kg/K", "kJ/kg/K", "N*s/m^2", "kg/m/s"}
)


@lru_cache(maxsize=512)
def kind_of(dimension: Dimension) -> Kind:
    if named := next((kind for kind in _NAMED if dimension_of(kind) == dimension), None):
        return named

    def written(system: System) -> str:
        units = (kinds.FORCE.display_unit(system).name, kinds.LENGTH.display_unit(system).name, "s", "K")
        return unit_text(zip(units, dimension, strict=True))

    si, technical, centimetres, us = map(written, System)
    menu = tuple(dict.fromkeys((si, technical, centimetres, us)))
    return Kind(_DERIVED, _("a derived quantity"), si, si, (si, technical, centimetres, us), menu)


def is_derived(kind: Kind) -> bool:
    return kind.name == _DERIVED


@lru_cache(maxsize=512)
def shown_in(kind: Kind, unit: str) -> Kind:
    """The kind, displayed in one unit whatever the system."""
    return replace(kind, displayed=(unit, unit, unit, unit), menu=tuple(dict.fromkeys((unit, *kind.menu))))


def in_words(kind: Kind) -> Words:
    if is_derived(kind):
        return Text(_("a quantity in {unit}"), unit=LeftToRight(kind.unit(kind.base).label))
    return kind.label
