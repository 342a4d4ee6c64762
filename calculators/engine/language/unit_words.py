"""The unit that follows a number in a formula. It ends at a space, or at a word that is no unit."""

import re
from functools import lru_cache
from typing import NamedTuple

from calculators.engine import kinds
from calculators.engine.language import dimensions
from calculators.engine.language.dimensions import PER_TIME, dimension_of_unit, kind_of, unit_text
from calculators.engine.typed_units import as_mass, folded, unit_name, unit_word
from calculators.engine.units import Kind, Unit

Factors = tuple[tuple[str, float], ...]

# Units that no box needs.
_MORE = {
    folded(word): name
    for name, words in {
        "J": "J joule joules جول",
        "kJ": "kJ كيلوجول",
        "K": "K °C degC °م كلفن",
        "degR": "°F degF",
        "um": "um μm micron microns ميكرون ميكرومتر",
        "km": "km كم",
        "liter": "liter litre liters litres لتر",
        "cP": "cP",
        "Mpsi": "Mpsi",
    }.items()
    for word in words.split()
}
_WORD = re.compile(
    r"(?P<word>(?:(?:كيلو|مي[غج]ا|[غج]ي[غج]ا|ديكا) )?°?[^\W\d_]\w*|[°%\"”]|'')"
    r"(?: ?\^ ?(?P<power>-?\d(?:\.\d{1,6})?)(?![\d^])| (?P<squared>مربع)\b)?"
)
_DOTTED = re.compile(r"(?i)(?:r\.p\.[ms]\.?|h\.p|hp \(imp\)|r/min|د/د|دورة في الدقيقة)(?!\w)")
_GRAMS = re.compile(r"g/cm\^?3(?!\w)")
_PER = re.compile(r"1/(?=\D)|/(?=°[^\W\d])")
_CALLED = re.compile(r" ?\(")
_SURELY_FORCE = re.compile(r"(?i)(?:kg|t|ton|lb)f|kp|كغث|force|قو[ةه]|ثقل|وزن|[ .-][fقث]\b|\bث[ .]")
_WEIGHTS = {"kg": "kgf", "t": "tf", "lb": "lbf"}
_MOST_FACTORS = 5
_LENGTHS = ("mm", "cm", "m", "in", "ft")


class Spelt(NamedTuple):
    factors: Factors  # in pint's names, with kilograms, tonnes and pounds as masses
    words: tuple[tuple[str, int], ...]  # as typed, each with where it starts
    start: int
    end: int

    @property
    def is_usual(self) -> bool:
        name = unit_text(self.factors)
        return len(self.words) > 1 and not dimensions.USUAL_UNITS.isdisjoint(
            (name, unit_text(_as_forces(self.factors)))
        )

    @property
    def is_angle(self) -> bool:
        return self.factors in ((("deg", 1),), (("rad", 1),))

    @property
    def is_celsius(self) -> bool:
        return any(folded(word) in ("°c", "degc", "°م") for word, _at in self.words)

    @property
    def is_percent(self) -> bool:
        return self.factors == (("percent", 1),)


def match_unit(text: str, start: int) -> Spelt | None:
    if found := _DOTTED.match(text, start):
        return spaced_unit(text[: found.end()], start)
    if found := _GRAMS.match(text, start):
        return Spelt((("g", 1), ("cm", -3)), (), start, found.end())
    per = _PER.match(text, start)
    at, sign, bracketed = (per.end(), -1, False) if per else (start, 1, False)
    factors: list[tuple[str, float]] = []
    words: list[tuple[str, int]] = []
    best = None
    while len(words) < _MOST_FACTORS and (found := _WORD.match(text, at)):
        named = _named(found["word"].replace(" ", ""))
        if not named or (found["word"] == "min" and _CALLED.match(text, found.end())):
            break
        power = sign * float(found["power"] or (2 if found["squared"] else 1))
        factors += [(name, power * own) for name, own in named]
        words.append((found["word"], at))
        at = found.end()
        if bracketed and text.startswith(")", at):
            at, bracketed = at + 1, False
        if not bracketed:
            best = Spelt(tuple(factors), tuple(words), start, at)
        if text.startswith("/(", at) and not bracketed:
            at, sign, bracketed = at + 2, -1, True
        elif text.startswith(("/", "*", "."), at) or (
            text.startswith("-", at) and _is_moment(factors, text, at)
        ):
            at, sign = at + 1, -1 if text[at] == "/" else sign
        else:
            break
    return best if best and _is_modest(best.factors) else None


def spaced_unit(text: str, start: int) -> Spelt | None:
    """The rest of the text as a box reads it, where a unit may hold spaces: `N / mm²`."""
    name = unit_name(text[start:])
    return Spelt(_factors(name, text[start:]), (), start, len(text)) if name else None


def _is_moment(factors: list[tuple[str, float]], text: str, at: int) -> bool:
    """The hyphen of `N-m` is no minus sign."""
    following = _WORD.match(text, at + 1)
    is_force = dimension_of_unit(unit_text(_as_forces(tuple(factors)))) == dimension_of_unit("N")
    return bool(following and is_force and unit_word(following["word"]) in _LENGTHS)


def _is_modest(factors: Factors) -> bool:
    return all(power for _name, power in factors) and sum(abs(power) for _name, power in factors) <= 9


@lru_cache(maxsize=2048)
def _named(word: str) -> Factors:
    if word in ("r", "R"):  # a radius, far more often than a revolution
        return ()
    if name := _MORE.get(folded(word)) or unit_word(word):
        return _factors(name, word)
    if word[-1] in "234" and (name := unit_word(word[:-1])) in (*_LENGTHS, "s"):
        return ((str(name), float(word[-1])),)
    return ()


def _as_forces(factors: Factors) -> Factors:
    return tuple((_WEIGHTS.get(name, name), power) for name, power in factors)


def _factors(name: str, typed: str) -> Factors:
    name = name if _SURELY_FORCE.search(typed) else as_mass(name)
    return tuple(
        (unit, float(power or 1) * (-1 if index else 1))
        for index, side in enumerate(name.split("/"))
        for unit, _mark, power in (part.partition("^") for part in side.split("*"))
    )


@lru_cache(maxsize=1024)
def measured(factors: Factors, *, masses: bool) -> tuple[Kind, Unit]:
    """What a unit measures. `masses` says how its kilograms are read, unless it is a stress or a torque."""
    names = {name for name, _power in factors}
    if not masses or _is_always_force(factors):
        factors = _as_forces(factors)
    dimension = dimension_of_unit(unit_text(factors))
    if dimension == PER_TIME and not names & {"deg", "rad"}:
        counted = _counting(factors)
        name = {"min^-1": "rpm", "s^-1": "rps"}.get(unit_text(counted))
        return kinds.SPEED, kinds.SPEED.unit(name or unit_text((("revolution", 1), *counted)))
    kind = kinds.ANGLE if len(factors) == 1 and names & {"deg", "rad"} and factors[0][1] == 1 else None
    kind = kind or (dimensions.ENERGY if factors in ((("J", 1),), (("kJ", 1),)) else kind_of(dimension))
    return kind, kind.unit(unit_text(_counting(factors)))


def _counting(factors: Factors) -> Factors:
    """A revolution counts one, where pint would make it 2π."""
    rates = {"rpm": "min", "rps": "s"}
    return tuple(
        (rates[name], -power) if name in rates else (name, power)
        for name, power in factors
        if name != "revolution"
    )


def _is_always_force(factors: Factors) -> bool:
    lengths = [power for name, power in factors if name in _LENGTHS]
    weights = [power for name, power in factors if name in _WEIGHTS]
    return len(factors) == 2 and weights == [1] and lengths in ([1], [-2])
