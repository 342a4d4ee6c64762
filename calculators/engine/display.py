"""Numbers as they are printed. Rounding happens here and nowhere else."""

import math
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from calculators.engine import kinds
from calculators.engine.units import SUPERSCRIPTS, Kind, System, Unit

DIGITS = 4
_SHORT_DIGITS = 6
_TYPED_DIGITS = 10
_CLEAN_DIGITS = 13  # beyond these is float noise

# A second unit to repeat a value in, from this magnitude upwards.
_HANDIER = {"N*mm": ("N*m", 1e3), "N": ("kN", 1e4), "kW": ("W", 0.0), "m/s": ("mm/s", 0.0)}


class Exact(float):
    """A value that was typed, tabulated or counted, and has more than four figures, which are all printed.

    Arithmetic on it gives a plain float: what is worked out is rounded.
    """

    __slots__ = ("digits",)
    digits: int

    def __neg__(self) -> float:
        return same_figures(-float(self), self)

    def __abs__(self) -> float:
        return -self if self < 0 else self


def exact(number: float) -> float:
    """The number, marked to be printed whole. One that never ends, such as 1/3, is not."""
    digits = len(f"{abs(number):.12e}".partition("e")[0].rstrip("0")) - 1
    return _marked(number, digits) if DIGITS < digits <= _TYPED_DIGITS else number


def same_figures(value: float, original: float) -> float:
    """`original` in another unit. It stays exact if it has the same figures there, as 1.2345 m has in mm."""
    return _marked(value, original.digits) if isinstance(original, Exact) else value


def _marked(value: float, digits: int) -> Exact:
    marked = Exact(value)
    marked.digits = digits
    return marked


def significant(value: float, digits: int = DIGITS) -> float:
    """Round half up to significant digits, unless the value is `Exact`."""
    if isinstance(value, Exact) and (whole := _half_up(value, value.digits)) == _half_up(
        value, _CLEAN_DIGITS
    ):
        return whole
    return _half_up(value, digits)


def rounded(value: float, digits: int = DIGITS) -> float:
    """For a constant, or a number to be typed again: a short one, such as 9.80665, stays whole."""
    clean = _half_up(value, _CLEAN_DIGITS)
    return clean if _half_up(value, _SHORT_DIGITS) == clean else _half_up(value, digits)


@lru_cache(maxsize=4096)
def _half_up(value: float, digits: int) -> float:
    clean = f"{value:.{_CLEAN_DIGITS}g}"
    return float(Context(prec=digits, rounding=ROUND_HALF_UP).create_decimal(clean)) + 0.0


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


def number_in(value: float, unit: Unit) -> float:
    return same_figures(value / unit.size, value)


def show_in(value: float, unit: Unit, digits: int = DIGITS) -> Shown:
    return Shown(significant(number_in(value, unit), digits), unit)


def show(value: float, kind: Kind, system: System) -> Shown:
    return show_in(exact(value) if kind.whole or kind.exact else value, kind.display_unit(system))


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
