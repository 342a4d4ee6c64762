"""One pasted cell: whether it is a value, and whether it suits a column."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache

from django.conf import settings
from django.utils import translation

from calculators.engine.errors import Refusal, Unreadable
from calculators.engine.fields import Choice, Number
from calculators.engine.text import Words, plain_text
from calculators.engine.typed import read_unit
from calculators.engine.typed_labels import without_labels
from calculators.engine.typed_numbers import normalised, split_number
from calculators.engine.typed_units import folded, unit_name

Column = Number | Choice

_NUMBER = re.compile(r"[-+]? ?[(%]? ?[.,٫]?\d|M\d\d?(?:[*x][\d.]+)?$")
_FORMULA = re.compile(r"[?؟@].*|\S*(?:[-+*/]\d|\d[-+*/^])\S*")
_SERIAL = re.compile(r"[#(]?(\d{1,3}) ?[-.):]?")
_ACCOUNTING = re.compile(r"\((\d[\d.,٫٬ ]*)\)|(\d[\d.,٫٬ ]*)-")
_TWOFOLD = re.compile(r"([-+]? ?[1-9]\d{0,2})([.,])(\d{3}(?: ?[^\d\s.,].*)?)")
_DECIMAL_MARK = re.compile(r"[-+]? ?(?:\d*|\d{1,3}([.,٬' ])\d{3}(?:\1\d{3})*)(?!\1)([.,٫])\d+(?![\d.,])")

_normalised = lru_cache(maxsize=4096)(normalised)


def is_value(cell: str) -> bool:
    text = _normalised(cell)
    return bool(_NUMBER.match(without_labels(text)) or (_FORMULA.fullmatch(text) and not is_unit(text)))


def is_unit(cell: str) -> bool:
    return unit_name(_normalised(cell).strip("()[], ")) is not None


def in_each_language(words: Words) -> list[str]:
    texts = []
    for code, _name in settings.LANGUAGES:
        with translation.override(code):
            texts.append(plain_text(words))
    return texts


def option_key(cell: str, column: Choice) -> str | None:
    return _option_keys(column).get(_option_stem(cell))


@cache
def _option_keys(column: Choice) -> dict[str, str]:
    options = column.options.items()
    return {_option_stem(word): key for key, label in options for word in (key, *in_each_language(label))}


def _option_stem(word: str) -> str:
    return re.sub("^(?:الي )?(?:لل|ال)?", "", folded(word))


@lru_cache(maxsize=4096)
def suits(cell: str, column: Column) -> bool:
    """Whether the column could take it. Its range is left for its field to judge."""
    if not cell:
        return True
    if isinstance(column, Choice):
        return option_key(cell, column) is not None
    text = _normalised(cell)
    if re.match(r"[-+]?0\d", text):  # only the tail of a number starts so
        return False
    try:
        has_unit = bool(split_number(without_labels(text))[1])
    except Unreadable:
        has_unit = True
    try:
        column.read(text if has_unit else f"{text} {column.kind.base}", "")
    except Refusal as refusal:
        return refusal.errors[0].code == "out_of_range" or bool(_FORMULA.fullmatch(text) and "," not in text)
    return True


def unit_for(spelling: str, column: Column | None) -> str | None:
    """The unit as the column's menu names it, or None if the column cannot be in it."""
    if not spelling or not isinstance(column, Number):
        return None if spelling else ""
    try:
        return read_unit(spelling, column.kind).name.replace("percent", "%")
    except Unreadable:
        return None


def are_serial(cells: Sequence[str]) -> bool:
    """Whether they could be the numbers of the rows, a few of which may be missing."""
    found = [_SERIAL.fullmatch(_normalised(cell)) for cell in cells]
    numbers = [int(each[1]) for each in found if each]
    if len(numbers) < len(cells) or numbers != sorted(set(numbers)):
        return False
    runs_on = len(numbers) > 1 and numbers[-1] - numbers[0] < len(numbers)
    return runs_on or (numbers[0] == 1 and numbers[-1] <= 2 * len(numbers))


def are_names(cells: Sequence[str]) -> bool:
    return all(cell and not is_value(cell) for cell in cells)


def signed(cell: str) -> str:
    """Spreadsheets may write −300 as (300) or as 300-."""
    found = _ACCOUNTING.fullmatch(_normalised(cell))
    return f"-{found[1] or found[2]}" if found else cell


def decimal_marks(cells: Sequence[str]) -> str:
    """The marks that may be the decimal one in a cell such as 1,500, by what the other cells show."""
    texts = list(map(_normalised, cells))
    twofold = {found[2] for text in texts if (found := _TWOFOLD.fullmatch(text))}
    plain = (_DECIMAL_MARK.match(text) for text in texts if not _TWOFOLD.fullmatch(text))
    shown = {"," if found[2] == "," else "." for found in plain if found}
    if not twofold or shown == {"."}:
        return "."
    # Those who write 2,5 by hand still copy 9.525 from a book.
    return "," if shown == {","} and "." not in twofold else ".,"


def with_decimal_mark(cell: str, mark: str) -> str:
    found = _TWOFOLD.fullmatch(_normalised(cell))
    return f"{found[1]}{'.' if found[2] == mark else ''}{found[3]}" if found else cell
