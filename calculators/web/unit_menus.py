"""A field's text and its unit menu make one typed value. A unit in the text wins over the menu."""

import re
from functools import lru_cache

from calculators.engine import limits
from calculators.engine.errors import Unreadable
from calculators.engine.language.formulas import is_bare_arithmetic
from calculators.engine.typed_labels import without_labels
from calculators.engine.typed_numbers import normalised, split_number
from calculators.engine.units import Kind


def is_bare(text: str) -> bool:
    """Whether the text is meant as a number or as arithmetic without a unit, even if it is faulty."""
    return len(text) <= limits.LINE_LENGTH and _is_bare(text)


@lru_cache(maxsize=2048)  # every edit sends every box again
def _is_bare(typed: str) -> bool:
    text = without_labels(normalised(typed))
    try:
        rest = split_number(text)[1]
    except Unreadable:
        is_faulty_number = not re.search(r"[^\W\d_]", re.sub(r"(?<=\d)[eE]|(?<=\d) ?x(?= ?\d)", "", text))
        return text not in ("", "?", "؟") and (is_faulty_number or is_bare_arithmetic(typed))
    return not rest or is_bare_arithmetic(typed)


def joined(text: str, menu: str) -> str:
    return f"{text.strip()} {menu}" if menu and is_bare(text) else text.strip()


def parted(text: str, kind: Kind) -> tuple[str, str]:
    """The text for the box and the unit for the menu, which is empty if the text keeps its own."""
    number, _, unit = text.rpartition(" ")
    return (number, unit) if unit in kind.menu and is_bare(number) else (text, "")
