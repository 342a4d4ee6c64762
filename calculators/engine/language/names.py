"""A student's names, and the symbols that they are printed as."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

from calculators.engine.typed_numbers import normalised

_SPELT = [
    "alpha",
    "beta",
    "gamma",
    "delta",
    "epsilon",
    "zeta",
    "eta",
    "theta",
    "iota",
    "kappa",
    "lambda",
    "mu",
    "nu",
    "xi",
    "omicron",
    "pi",
    "rho",
    "_",
    "sigma",
    "tau",
    "upsilon",
    "phi",
    "chi",
    "psi",
    "omega",
]
_GREEK = {word: chr(ord("α") + index) for index, word in enumerate(_SPELT) if word != "_"}
_GREEK |= {word.title(): letter.upper() for word, letter in _GREEK.items()}
# σt and F1 hide a subscript. ΔT and dT do not.
_HIDDEN_SUBSCRIPT = re.compile(r"([α-ω])([^\W_]+)|([^\W\d_]+)(\d+)")


@lru_cache(maxsize=4096)
def notation_of(name: str) -> str:
    """`sigma_t`, `σ_t` and `σt` all give σ_t."""
    if name.startswith("["):
        return f"[{notation_of(name.strip('[]'))}]"
    primes = "′" * name.count("'")
    base, *subscripts = filter(None, re.split(r"[_.]", name.replace("'", "")))
    if not subscripts and (found := _HIDDEN_SUBSCRIPT.fullmatch(base)):
        base, *subscripts = filter(None, found.groups())
    subscript = ",".join(_GREEK.get(part, part) for part in subscripts)
    return _GREEK.get(base, base) + primes.replace("′′", "″") + (f"_{subscript}" if subscript else "")


@lru_cache(maxsize=4096)
def lettering(symbol: str) -> str:
    """What the spellings of one symbol have in common, be it typed or one of a calculator's."""
    name = normalised(symbol)
    return notation_of(name).replace("_", "") if re.search(r"[^\W_]", name) else name


def nearest_name(name: str, known: Iterable[str]) -> str | None:
    by_case = {each.casefold(): each for each in known if each != name}
    close = get_close_matches(name.casefold(), by_case, n=1)
    return by_case[close[0]] if close else None
