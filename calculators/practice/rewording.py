"""A lecturer's words, with their numbers made to follow a variant. One that cannot be tied is left out."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from calculators.engine.errors import Unreadable
from calculators.engine.expressions import Symbol
from calculators.engine.solution import typed_numbers
from calculators.engine.typed import read_unit
from calculators.engine.typed_numbers import normalised, split_number
from calculators.engine.typed_units import unit_name
from calculators.engine.units import Kind
from calculators.practice.variants import amounts
from calculators.projects.links import Worked

LEFT_OUT = "[…]"
_PLAIN = r"\d{1,3}(?:[ \u00a0\u202f]\d{3})+(?!\d)(?:[.,٫]\d+)?|\d+(?:[.,٫٬]\d+)*|(?<!\w)\.\d+"
_NUMBER = re.compile(
    r"(?<![A-Za-z\u0370-\u03ff\d_^])"  # not the end of M16, σ1 or mm^2
    r"(?:(?:\d+[ -])?\d+/\d+(?![\d.])"
    rf"|(?:{_PLAIN})(?:[eE][-+]?\d+| ?[x×*·] ?10(?:\^-?\d+|[⁰¹²³⁴-⁹]+))?[¼½¾]?)"
)
_LIST_GOES_ON = re.compile(r"\s*(?:[,،–-]|,? ?(?:and|or|to)|،? ?(?:و|أو|إلى))\s*")
_EQUALS = re.compile(r"[^\d=\n]{1,25}= ?")
_ITEM_NUMBER = re.compile(r"^[ (]*\d{1,2}[.)-]\s", re.MULTILINE)
_UNIT_WORDS = 5  # the most that a unit is written in
_ROUNDED = 0.021  # the words may give a datum in round figures, with g as 10 or the other horsepower
_ARABIC_DIGITS = str.maketrans("0123456789.", "٠١٢٣٤٥٦٧٨٩٫")


class Change(NamedTuple):
    """A quantity in the original and in the variant, in base units."""

    kind: Kind
    old: float
    new: float
    typed: float | None = None  # the original's number, in its own unit

    @property
    def factor(self) -> float:
        return round(abs(self.new / self.old), 9) if self.old else 1


@dataclass(frozen=True)
class Rewording:
    data: Sequence[Change] = ()
    results: Sequence[Change] = ()
    followed: Sequence[Change] = ()  # the data of the problems that this one follows

    @classmethod
    def between(cls, pairs: Sequence[tuple[Worked, Worked]], followed: Sequence[Change] = ()) -> "Rewording":
        """From each original problem with its variant."""
        data = [change for pair in pairs for change in _changes(*map(_data, pair))]
        results = [change for pair in pairs for change in _changes(*map(_results, pair))]
        return cls(data, results, followed)

    def __call__(self, text: str) -> str:
        if all(change.factor == 1 for change in (*self.data, *self.results, *self.followed)):
            return text
        mentions = list(_mentions(text))
        # Once a datum has been named with its unit, a bare number like its own is something else.
        named = {change for each in mentions for change in _meant(each, self.data)}
        for mention in reversed(mentions):
            factor = self._factor(mention) if mention.unit else self._bare_factor(mention, named)
            if factor != 1:
                written = LEFT_OUT if factor is None else _scaled(mention, factor)
                text = text[: mention.start] + written + text[mention.start + len(mention.written) :]
        return text

    def _factor(self, mention: "_Mention") -> float | None:
        for data in (self.data, self.followed):
            if factors := {change.factor for change in _meant(mention, data)}:
                return factors.pop() if len(factors) == 1 else None
        if results := _meant(mention, self.results):
            return 1 if all(change.factor == 1 for change in results) else None
        # It may be a sum of the loads, or a load that the data have since left behind.
        varied = {change.kind for change in (*self.data, *self.followed) if change.factor != 1}
        return None if any(_size(mention.unit, kind) for kind in varied) else 1

    def _bare_factor(self, mention: "_Mention", named: set[Change]) -> float | None:
        unnamed = (each for each in self.data if each.factor != 1 and each not in named)
        return None if any(each.typed in mention.numbers for each in unnamed) else 1


_Quantities = dict[object, tuple[Kind, float, float | None]]


def _data(worked: Worked) -> _Quantities:
    found: _Quantities = {
        each.name: (each.field.kind, each.reading.value, abs(each.reading.number))
        for each in typed_numbers(worked.solution.givens if worked.solution else ())
        if not each.reading.sought
    }
    seen = Counter[str]()
    for amount in amounts(worked.draft):
        seen[amount.path] += 1
        found[amount.path, seen[amount.path]] = amount.kind, amount.number * amount.size, amount.number
    return found


def _results(worked: Worked) -> _Quantities:
    results = worked.solution.results.items() if worked.solution else ()
    return {name: (each.kind, each.value, None) for name, each in results if isinstance(each, Symbol)}


def _changes(old: _Quantities, new: _Quantities) -> Iterator[Change]:
    for name, (kind, value, typed) in old.items():
        if name in new:
            yield Change(kind, value, new[name][1], typed)


class _Mention(NamedTuple):
    start: int
    written: str
    numbers: tuple[float, ...]  # 1,500 may be either of two
    unit: str


def _mentions(text: str) -> Iterator[_Mention]:
    item_numbers = {each.end() - 2 for each in _ITEM_NUMBER.finditer(text)}
    found = [each for each in _NUMBER.finditer(text) if each.end() not in item_numbers]
    units = [_unit_after(text[each.end() : each.end() + 60]) for each in found]
    conversions = set()
    for index in reversed(range(len(found) - 1)):
        between = text[found[index].end() : found[index + 1].start()]
        if not units[index] and _LIST_GOES_ON.fullmatch(between):
            units[index] = units[index + 1]  # 300 and 200 N
        elif units[index] and _numbers(found[index][0]) == (1,) and _EQUALS.fullmatch(between):
            conversions |= {index, index + 1}  # 1 hp = 736 W
    for index, (each, unit) in enumerate(zip(found, units, strict=True)):
        if index not in conversions:
            yield _Mention(each.start(), each[0], _numbers(each[0]), unit)


def _unit_after(text: str) -> str:
    words = normalised(re.split(r"[\n,،;؛:?؟!()=]", text)[0]).lstrip("-").split()
    for count in range(min(len(words), _UNIT_WORDS), 0, -1):
        if unit_name(spelling := " ".join(words[:count]).rstrip(".")):
            return spelling
    return ""


def _numbers(written: str) -> tuple[float, ...]:
    text = normalised(written)
    spellings = {re.sub("[.,]", "", text), text.replace(",", ".")} if re.search(r"[.,]\d{3}$", text) else ()
    numbers = set()
    for spelling in (text, *spellings):
        with suppress(Unreadable):
            numbers.add(float(split_number(spelling)[0]))
    return tuple(sorted(numbers))


def _size(unit: str, kind: Kind) -> float | None:
    try:
        return read_unit(unit, kind).size if unit else None
    except Unreadable:
        return None


def _meant(mention: _Mention, changes: Sequence[Change]) -> list[Change]:
    """Those that have its very value, or else nearly."""
    sized = [(change, size) for change in changes if (size := _size(mention.unit, change.kind))]
    for leeway in (1e-6, _ROUNDED):
        if matches := [
            change
            for change, size in sized
            if any(math.isclose(each * size, abs(change.old), rel_tol=leeway) for each in mention.numbers)
        ]:
            return matches
    return []


def _scaled(mention: _Mention, factor: float) -> str:
    if len(mention.numbers) > 1:
        return LEFT_OUT
    text = f"{float(f'{mention.numbers[0] * factor:.4g}'):f}".rstrip("0").rstrip(".")
    return text.translate(_ARABIC_DIGITS) if re.search("[٠-٩]", mention.written) else text
