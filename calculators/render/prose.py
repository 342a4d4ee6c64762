"""Sentences, symbols and values as HTML that keeps its order inside right-to-left text."""

import re
from functools import lru_cache
from html import escape
from unicodedata import bidirectional

from django.utils.safestring import SafeString

from calculators.engine.display import Shown
from calculators.engine.text import Span, Style, Text, Words, spans
from calculators.engine.units import System
from calculators.render.notation import runs

_ARABIC = re.compile("[\u0600-\u06ff]")
_LATIN = "A-Za-z0-9Α-ωϕµ"
# From a Latin letter or a digit to the last one before any Arabic, with its sign and its own brackets.
_LATIN_PART = rf"(?:[{_LATIN}]|\([^()\u0600-\u06ff]+\)|\[[^\[\]\u0600-\u06ff]+\])"
_LATIN_RUN = re.compile(
    rf"((?:(?<!\S)[-−+±])?{_LATIN_PART}(?:[^{_LATIN}()\[\]\u0600-\u06ff]*{_LATIN_PART})*[°%²³′]*)"
)


def words_html(words: Words, system: System = System.SI) -> SafeString:
    return _html(words, system) if isinstance(words, Text) else _message_html(str(words))


@lru_cache(maxsize=8192)
def _message_html(message: str) -> SafeString:
    return _html(message, System.SI)


def _html(words: Words, system: System) -> SafeString:
    return SafeString("".join(map(_span_html, spans(words, system))))


@lru_cache(maxsize=2048)
def symbol_html(mathematics: str) -> SafeString:
    inner = "".join(
        f"<sub>{escape(run.text)}</sub>" if run.subscript else escape(run.text) for run in runs(mathematics)
    )
    return SafeString(f'<bdi dir="ltr" class="maths">{inner}</bdi>' if inner else "")


def value_html(value: Shown | str) -> SafeString:
    return SafeString(f'<bdi dir="ltr" class="value">{escape(str(value))}</bdi>')


def users_html(text: str) -> SafeString:
    """A user's line, in the direction of its first letter. In Arabic, "75 mm" and "12×8" keep their order."""
    ways = (way for char in text if (way := bidirectional(char)) in ("L", "R", "AL"))
    is_arabic = next(ways, "L") != "L" or len(_ARABIC.findall(text)) > len(text) / 2
    if not is_arabic:
        return SafeString(f'<bdi dir="ltr">{escape(text)}</bdi>')
    parts = enumerate(_LATIN_RUN.split(text))
    inner = "".join(
        f'<bdi dir="ltr">{escape(part)}</bdi>' if index % 2 else escape(part) for index, part in parts
    )
    return SafeString(f'<bdi dir="rtl">{inner}</bdi>')


def _span_html(span: Span) -> str:
    match span.style:
        case Style.MATH:
            return symbol_html(span.text)
        case Style.LEFT_TO_RIGHT if span.notation:
            return f'<bdi dir="ltr" class="value">{symbol_html(span.notation)} = {escape(span.text)}</bdi>'
        case Style.LEFT_TO_RIGHT:
            return value_html(span.text)
        case Style.VERBATIM:
            return users_html(span.text)
        case Style.QUOTED:
            return f"<bdi>{escape(span.text)}</bdi>"
    return escape(span.text)
