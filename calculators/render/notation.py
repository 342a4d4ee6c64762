"""How a symbol such as "d_m", "θ′" or "[σ_t]" is taken apart and lettered."""

import re
from functools import lru_cache
from typing import NamedTuple

_NOTATION = re.compile(r"(\[)?([^_\]]+)(?:_([^\]]+))?\]?")
_LETTERS = "A-Za-zÀ-ÖØ-öø-ɏΑ-Ωα-ωϕЀ-ӿء-ۓ"
_SYMBOL_IN_TEXT = re.compile(rf"([{_LETTERS}]+[′″]?)(?:_([{_LETTERS}0-9]+(?:,[{_LETTERS}0-9]+)*))?")
_ITALICS = (
    {chr(ord("A") + offset): chr(0x1D434 + offset) for offset in range(26)}
    | {chr(ord("a") + offset): chr(0x1D44E + offset) for offset in range(26)}
    | {chr(ord("α") + offset): chr(0x1D6FC + offset) for offset in range(25)}
    | {"h": "\N{PLANCK CONSTANT}", "ϕ": "\N{MATHEMATICAL ITALIC PHI SYMBOL}"}
)


class Notation(NamedTuple):
    base: str
    subscript: str
    allowable: bool  # in square brackets


class Run(NamedTuple):
    text: str
    subscript: bool = False


def parse(notation: str) -> Notation:
    found = _NOTATION.fullmatch(notation)
    if found is None:
        raise ValueError(f"{notation!r} is not a symbol")
    return Notation(found[2], found[3] or "", bool(found[1]))


def lettered(name: str) -> str:
    """One letter is italic, as in print; a word such as "max" or "HB" stays upright."""
    function, space, name = name.rpartition(" ")  # as in "cos θ"
    letter = name.rstrip("′″")
    return function + space + _ITALICS.get(letter, letter) + name[len(letter) :]


@lru_cache(maxsize=2048)
def runs(mathematics: str) -> tuple[Run, ...]:
    """A line such as "d_m = 33" as runs of lettered text, on the line or below it."""
    result, end = [], 0
    for found in _SYMBOL_IN_TEXT.finditer(mathematics):
        result.append(Run(mathematics[end : found.start()] + lettered(found[1])))
        if found[2]:
            result.append(Run(lettered(found[2]), subscript=True))
        end = found.end()
    result.append(Run(mathematics[end:]))
    return tuple(run for run in result if run.text)
