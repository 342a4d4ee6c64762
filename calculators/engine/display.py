"""Numbers as they are printed. Rounding happens here and nowhere else."""

import math
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from calculators.engine import kinds
from calculators.engine.units import SUPERSCRIPTS, Kind, System, Unit

DIGITS = 4
_EXACT_DIGITS = 6

# A second unit to repeat a value in, from this magnitude upwards.
_HANDIER = {"N*mm": ("N*m", 1e3), "N": ("kN", 1e4), "kW": ("W", 0.0), "m/s": ("mm/s", 0.0)}


@lru_cache(maxsize=4096)
def rounded(value: float, digits: int = DIGITS) -> float:
    """Round half up to significant digits. A short exact value, such as 1.3429, stays whole."""
    clean = float(f"{value:.13g}") + 0.0
    if float(f"{value:.{max(digits, _EXACT_DIGITS)}g}") == clean:
        return clean
    return float(Context(prec=digits, rounding=ROUND_HALF_UP).create_decimal(repr(clean)))


@lru_cache(maxsize=4096)
def split_exponent(value: float) -> tuple[str, int]:
    """The digits of a value without its sign, and the power of ten to print after them."""
    number = Decimal(f"{abs(value):.13g}").normalize()
    exponent = 0 if value == 0 or 1e-4 <= abs(value) < 1e7 else number.adjusted()
    return f"{number.scaleb(-exponent):f}", exponent


def number_text(value: float) -> str:
    digits, exponent = split_exponent(value)
    power = f"×10{str(exponent).translate(SUPERSCRIPTS)}" if exponent else ""
    return f"{'−' if value < 0 else ''}{digits}{power}"


@dataclass(frozen=True)
class Shown:
    """A number, already rounded, with the unit it is printed in."""

    number: float
    unit: Unit

    def __str__(self) -> str:
        gap = "" if self.unit.label in ("", "°") else "\N{NO-BREAK SPACE}"
        return f"{number_text(self.number)}{gap}{self.unit.label}"


def show_in(value: float, unit: Unit, digits: int = DIGITS) -> Shown:
    return Shown(rounded(value / unit.size, digits), unit)


def show(value: float, kind: Kind, system: System) -> Shown:
    return show_in(value, kind.display_unit(system))


def show_handier(value: float, kind: Kind, system: System) -> Shown | None:
    """The value again in a unit that is easier to quote, where there is one."""
    if kind is kinds.FRACTION:
        return show_in(value, kind.unit("percent"))
    unit = kind.display_unit(system)
    if unit.name not in _HANDIER or value == 0:
        return None
    name, least = _HANDIER[unit.name]
    below = math.inf if least else 0.1
    return show_in(value, kind.unit(name)) if least <= abs(value / unit.size) < below else None
