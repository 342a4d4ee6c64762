"""Units, and the kinds of quantity they measure.

Solvers work on floats in base units: newtons, millimetres, seconds, radians, and revolutions a
second. Pint sizes each unit once, and only ever sees names written in this project.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import StrEnum
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

import pint
from django.utils.translation import gettext_lazy as _

if TYPE_CHECKING:
    from django.utils.functional import _StrOrPromise as Translated


class System(StrEnum):
    """The units a solution is displayed in."""

    SI = "si"
    TECHNICAL = "technical"
    TECHNICAL_CM = "technical_cm"
    US = "us"


SYSTEM_LABELS = {
    System.SI: _("SI: `N, mm, MPa`"),
    System.TECHNICAL: _("Technical: `kgf, mm`"),
    System.TECHNICAL_CM: _("Technical: `kgf, cm`"),
    System.US: _("US: `lbf, in, psi`"),
}

_LABELS = {
    "metric_horsepower": "hp",
    "UK_horsepower": "hp (imp)",
    "deg": "°",
    "percent": "%",
    "revolution": "rev",
    "um": "μm",
    "degR": "°F",  # as a difference
    "degC": "°C",
    "delta_degC": "°C",
    "microreyn": "μreyn",
    "*": "·",
}
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "^")


@dataclass(frozen=True)
class Unit:
    name: str  # as a stock pint registry reads it
    label: str  # as printed
    size: float  # in base units


@dataclass(frozen=True, eq=False)
class Kind:
    """What a number measures, and the units it is typed, worked and reported in."""

    name: str
    label: Translated
    base: str = ""
    reported: str = ""  # in JSON results
    displayed: tuple[str, str, str, str] = ("", "", "", "")  # in the order of System
    menu: tuple[str, ...] = ()
    whole: bool = False
    spellings: tuple[tuple[str, str], ...] = ()  # its own words for units, in lower case unless case tells
    exact: bool = False  # every figure counts, as in a limit of size

    def unit(self, name: str) -> Unit:
        return _unit(name, self.base)

    def display_unit(self, system: System) -> Unit:
        return self.unit(self.displayed[_SYSTEM_ORDER[system]])

    def accepts(self, unit_name: str) -> bool:
        return _root(unit_name) == _root(self.base)


_SYSTEM_ORDER = {system: index for index, system in enumerate(System)}


@cache
def _registry() -> pint.UnitRegistry[Any]:
    return pint.UnitRegistry()


@lru_cache(maxsize=1024)
def _root(name: str) -> object:
    # Root units keep the radian, so an angle is not mistaken for a plain number.
    return _registry().Quantity(1.0, name).to_root_units().units


@lru_cache(maxsize=1024)
def powers_of(name: str) -> tuple[float, float, float, float]:
    """A unit's powers of mass, length, time and temperature."""
    powers = _registry().Quantity(1.0, name).dimensionality
    mass, length, time, temperature = (
        float(str(powers[f"[{base}]"])) for base in ("mass", "length", "time", "temperature")
    )
    return mass, length, time, temperature


@lru_cache(maxsize=1024)
def _unit(name: str, base: str) -> Unit:
    # A level is counted in degrees from 0 °C, so its unit needs no offset.
    size = _registry().Quantity(1.0, "delta_degC" if name == "degC" else name).m_as(base)
    label = re.sub(r"[A-Za-z_]+|\*", lambda part: _LABELS.get(part[0], part[0]), name)
    label = re.sub(r"\^-?\d+(?![\d.])", lambda power: power[0].translate(SUPERSCRIPTS), label)
    # Fifteen digits drop pint's float noise, so that 1 cm is exactly 10 mm.
    return Unit(name, label, float(f"{size:.15g}"))
