"""Sentences that hold symbols and values, and stay in order in right-to-left text.

A translated message may contain `$d_m$` for mathematics, backticks around left-to-right text such
as `20 mm`, and `{name}` for a value. Values are never read for markup, so a user's text stays text.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from django.utils.functional import Promise
from django.utils.translation import gettext

from calculators.engine.display import Shown, exact, number_text, show, significant
from calculators.engine.expressions import Symbol
from calculators.engine.units import System

if TYPE_CHECKING:
    from django.utils.functional import _StrOrPromise

_MARKUP = re.compile(r"\$([^$]+)\$|`([^`]+)`|\{(\w+)\}")
_QUOTED_LENGTH = 40


class Text:
    """A message with its values: symbols, numbers, other messages, lists, or a user's text."""

    def __init__(self, message: _StrOrPromise, /, **values: object) -> None:
        self.message = message
        self.values = values


@dataclass(frozen=True)
class Stated:
    """A value of a Text that is written with its symbol: θ = 15°."""

    symbol: Symbol


@dataclass(frozen=True)
class LeftToRight:
    """A value of a Text that is our own Latin text, such as a unit or a designation."""

    text: str


@dataclass(frozen=True)
class Verbatim:
    """A value of a Text that a user wrote to be printed, so it is not shortened."""

    text: str


@dataclass(frozen=True)
class Lettered:
    """A value of a Text that is a symbol alone: θ."""

    notation: str


if TYPE_CHECKING:
    Message: TypeAlias = _StrOrPromise
    Words: TypeAlias = _StrOrPromise | Text
else:
    Message = str | Promise
    Words = str | Promise | Text


class Style(Enum):
    PROSE = auto()
    MATH = auto()
    LEFT_TO_RIGHT = auto()
    QUOTED = auto()  # a user's text, of unknown direction
    VERBATIM = auto()


class Span(NamedTuple):
    style: Style
    text: str
    notation: str = ""  # the symbol that a stated value equals


def spans(words: Words, system: System = System.SI) -> Iterator[Span]:
    message = str(words.message if isinstance(words, Text) else words)
    values = words.values if isinstance(words, Text) else {}
    end = 0
    for found in _MARKUP.finditer(message):
        yield Span(Style.PROSE, message[end : found.start()])
        if found[1]:
            yield Span(Style.MATH, found[1])
        elif found[2]:
            yield Span(Style.LEFT_TO_RIGHT, found[2])
        else:
            yield from _value_spans(values[found[3]], system)
        end = found.end()
    yield Span(Style.PROSE, message[end:])


def _value_spans(value: object, system: System) -> Iterator[Span]:
    match value:
        case Text() | Promise():
            yield from spans(value if isinstance(value, Text) else str(value), system)
        case Symbol():
            yield Span(Style.LEFT_TO_RIGHT, str(show(value.value, value.kind, system)))
        case Stated(symbol):
            yield Span(Style.LEFT_TO_RIGHT, str(show(symbol.value, symbol.kind, system)), symbol.notation)
        case LeftToRight(text):
            yield Span(Style.LEFT_TO_RIGHT, text)
        case Verbatim(text):
            yield Span(Style.VERBATIM, text)
        case Lettered(notation):
            yield Span(Style.MATH, notation)
        case Shown():
            yield Span(Style.LEFT_TO_RIGHT, str(value))
        case int() | float():
            yield Span(
                Style.LEFT_TO_RIGHT,
                number_text(significant(exact(value) if isinstance(value, int) else value)),
            )
        case list() | tuple():
            for index, item in enumerate(value):
                # Translators: what separates the items of a list.
                yield Span(Style.PROSE, gettext(", ") if index else "")
                yield from _value_spans(item, system)
        case _:
            yield Span(Style.QUOTED, shortened(printable(str(value))))


def verbatim(text: str) -> Text:
    return Text("{text}", text=Verbatim(printable(text)))


def plain_text(words: Words, system: System = System.SI) -> str:
    return _plain(words, system) if isinstance(words, Text) else _plain_message(str(words))


@lru_cache(maxsize=4096)
def _plain_message(message: str) -> str:
    return _plain(message, System.SI)


def _plain(words: Words, system: System) -> str:
    parts = (
        f"{span.notation} = {span.text}" if span.notation else span.text for span in spans(words, system)
    )
    return "".join(parts).replace("\N{NO-BREAK SPACE}", " ")


def printable(text: str) -> str:
    """A user's text on one line, without control codes, direction overrides or lone surrogates."""
    kept = (
        char
        for char in " ".join(text.split())
        if unicodedata.category(char) not in ("Cc", "Cf", "Cs") or char == "\N{ZERO WIDTH NON-JOINER}"
    )
    return "".join(kept).strip()


def printable_lines(text: str) -> str:
    """As `printable`, for text of several lines."""
    return "\n".join(map(printable, text.splitlines())).strip()


def shortened(text: str) -> str:
    return text if len(text) <= _QUOTED_LENGTH else f"{text[:_QUOTED_LENGTH]}…"
