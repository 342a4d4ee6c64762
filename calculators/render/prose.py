"""Sentences, symbols and values as HTML that keeps its order inside right-to-left text."""

from functools import lru_cache
from html import escape

from django.utils.safestring import SafeString

from calculators.engine.display import Shown
from calculators.engine.text import Span, Style, Text, Words, spans
from calculators.engine.units import System
from calculators.render.direction import users_html as users_html
from calculators.render.notation import runs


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


def _span_html(span: Span) -> str:
    match span.style:
        case Style.MATH:
            return symbol_html(span.text)
        case Style.LEFT_TO_RIGHT if span.notation:
            return f'<bdi dir="ltr" class="value">{symbol_html(span.notation)} = {escape(span.text)}</bdi>'
        case Style.LEFT_TO_RIGHT:
            return value_html(span.text)
        case Style.VERBATIM | Style.QUOTED:
            return users_html(span.text)
    return escape(span.text)
