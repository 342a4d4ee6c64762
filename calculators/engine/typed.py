"""One typed value, with its unit, read as a quantity of a known kind."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from django.utils.translation import gettext_lazy as _

from calculators.engine import kinds, limits
from calculators.engine.display import Exact, Shown, exact, same_figures, significant
from calculators.engine.errors import Unreadable
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.text import LeftToRight, Text, Words
from calculators.engine.typed_numbers import normalised, not_a_number, out_of_range, split_number
from calculators.engine.typed_units import as_mass, unit_name, unit_names
from calculators.engine.units import Kind, Unit


@dataclass(frozen=True)
class Reading:
    """A value as it was understood, still in the unit it was typed in."""

    number: float
    unit: Unit
    origin: Words | None = None  # where it came from, if it was not typed
    formula: Expr | None = None  # what it was worked from
    sought: bool = False  # it is an unknown, and this is the value that was found

    @property
    def is_typed(self) -> bool:
        return not self.origin and self.formula is None and not self.sought

    @property
    def value(self) -> float:
        return same_figures(self.number * self.unit.size, self.number)

    @property
    def shown(self) -> Shown:
        return Shown(float(f"{self.number:.10g}") if self.is_typed else significant(self.number), self.unit)


@dataclass(frozen=True)
class Followed:
    """An input that takes another problem's result. `origin` says which, or else why there is none."""

    result: Symbol | None
    origin: Words
    name: Words = ""  # in a few words, to stand in its box

    def as_typed(self, digits: int = 13) -> str:
        if self.result is None:
            raise Unreadable("broken_link", self.origin)
        unit = self.result.kind.unit(self.result.kind.reported)
        return f"{self.result.value / unit.size:.{digits}g} {unit.name}".strip()


# An edit changes one box and sends them all. Only texts within the length limit get here.
_normalised = lru_cache(maxsize=4096)(normalised)


def typed_text(raw: object) -> str:
    """A JSON string or number as normalised text."""
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise Unreadable("wrong_type", _("Give one value here, as text or as a number."))
    if len(str(raw)) > limits.VALUE_LENGTH:
        message = _("This is too long. A value may have up to {limit} characters.")
        raise Unreadable("too_long", Text(message, limit=limits.VALUE_LENGTH))
    return _normalised(str(raw))


def read_quantity(raw: object, kind: Kind) -> Reading:
    if isinstance(raw, Reading):
        return raw
    if isinstance(raw, Followed):
        reading = read_quantity(raw.as_typed(), kind)
        is_exact = raw.result is not None and isinstance(raw.result.number, Exact)
        return replace(
            reading, number=reading.number if is_exact else float(reading.number), origin=raw.origin
        )
    return _read_text(typed_text(raw), kind)


@lru_cache(maxsize=4096)
def _read_text(text: str, kind: Kind) -> Reading:
    number, spelling = split_number(text)
    if kind is kinds.RATIO and (found := re.fullmatch(r": ?(\d[\d.,٫]*)", spelling)):
        number, spelling = _ratio(number, split_number(found[1])[0], text), ""
    if kind is kinds.TEMPERATURE_LEVEL:
        _refuse_other_scales(number, spelling)
    return within_limits(Reading(exact(number), read_unit(spelling, kind)), kind)


def _refuse_other_scales(number: float, spelling: str) -> None:
    scale = re.sub(r"°|deg|درجة| ", "", spelling.lower())
    if scale in ("k", "kelvin", "كلفن"):
        celsius = number - 273.15
    elif scale in ("f", "fahrenheit", "ف", "فهرنهايت"):
        celsius = (number - 32) / 1.8
    else:
        return
    mended = f"{round(celsius, 2):g} °C"
    message = _("Write this temperature in `°C`. It is {celsius}.")
    raise Unreadable("not_celsius", Text(message, celsius=LeftToRight(mended)), (mended,))


def _ratio(first: float, second: float, text: str) -> float:
    """3:1 is 3. Some write the same reduction as 1:3, so that is refused."""
    if min(first, second) <= 0:
        raise not_a_number(text)
    if first < second and second != 1:
        readings = f"{first:g}/{second:g}", f"{second / first:g}" if first == 1 else f"{second:g}/{first:g}"
        message = _("This can be read as {decimal} or as {thousands}. Write the one you mean.")
        raise Unreadable(
            "ambiguous_ratio", Text(message, decimal=readings[0], thousands=readings[1]), readings
        )
    return first / second


def smallest_value(kind: Kind) -> float:
    """Water is itself a billionth of a tonne to the cubic millimetre, and its viscosity as small."""
    is_tiny = kind.name in ("density", "viscosity", "mass_flow")
    return limits.SMALLEST_VALUE * (kind.unit(kind.reported).size if is_tiny else 1)


def within_limits(reading: Reading, kind: Kind) -> Reading:
    if reading.number and not smallest_value(kind) <= abs(reading.value) <= limits.LARGEST_VALUE:
        raise out_of_range()
    if kind.whole and not reading.value.is_integer():
        raise Unreadable("not_whole", _("This must be a whole number."))
    return reading


@lru_cache(maxsize=256)
def _own_units(kind: Kind) -> dict[str, str]:
    """Whatever a kind prints can be typed back, even if the vocabulary lacks it."""
    units = map(kind.unit, filter(None, (*kind.menu, *kind.displayed, kind.reported, kind.base)))
    return {normalised(text): unit.name for unit in units for text in (unit.name, unit.label)}


def read_unit(spelling: str, kind: Kind) -> Unit:
    if not spelling and not kind.base:
        return kind.unit("")
    usual = [kind.unit(name).label for name in kind.menu[:4]]
    if not spelling:
        raise Unreadable("missing_unit", Text(_("Add the unit, such as {units}."), units=usual))

    spellings = dict(kind.spellings)
    if own := spellings.get(spelling) or spellings.get(spelling.lower()):
        return kind.unit(own)
    if own := _own_units(kind).get(spelling):
        return kind.unit(own)
    name = unit_name(spelling)
    if not kind.base:
        if name == "percent" and kind in (kinds.RATIO, kinds.FRACTION):
            return kind.unit(name)
        if name == "revolution" and kind is kinds.TURNS:
            return kind.unit("")
        message = _("This field takes {kind} with no unit. Remove “{unit}”.")
        raise Unreadable("wrong_unit", Text(message, kind=kind.label, unit=spelling))
    if not (names := unit_names(spelling)):
        message = _("The unit “{unit}” is not known. Use one such as {units}.")
        raise Unreadable("unknown_unit", Text(message, unit=spelling, units=usual))
    for candidate in (each for name in names for each in (name, as_mass(name))):
        if kind.accepts(candidate):
            return kind.unit(candidate)
    message = _("This field takes {kind}, which “{unit}” does not measure. Use one such as {units}.")
    raise Unreadable("wrong_unit", Text(message, kind=kind.label, unit=spelling, units=usual))
