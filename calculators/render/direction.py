"""A user's text as HTML that reads as it was typed, in a sentence or on a sheet of either direction.

WeasyPrint has neither `dir=auto` nor a bare `<bdi>`, and Unicode's own ordering turns "12×8 mm" round
inside Arabic. So each phrase is given its direction here.
"""

import re
from collections.abc import Callable
from html import escape
from unicodedata import bidirectional

from django.utils.safestring import SafeString

# The patterns read a line's outline, which has R for each Arabic letter, L for each letter of a
# left-to-right script, D for each digit, and punctuation as it is.
_OUTLINE = {"R": "R", "AL": "R", "L": "L", "EN": "D", "AN": "D"}
_ARABIC_PHRASE = re.compile(r"R(?:[^L()\[\]{}]*R)?")
_LATIN_PHRASE = re.compile(
    r"""(?:(?<!RR)[-−–+±])?[≈~√∛∑∫∆∠⌀∅#$|]*(?:(?<![^\s\-−+])\.)?  # a sign, but not a hyphen after a word
    [LD](?:[^RLD()\[\]{}،]*[LD])*
    [°%‰′″|]*""",
    re.VERBOSE,
)
# In "20 mm. 5 براغي" and in "1. 20 mm", the second number starts a phrase of its own.
_STOP_BETWEEN_NUMBERS = re.compile(r"(D ?L*)[.;](?= +D)")
_BRACKETED = {
    "L": re.compile(r"[(\[{][^R()\[\]{}]*[)\]}]"),
    "R": re.compile(r"[(\[{][^LR()\[\]{}]*R[^L()\[\]{}]*[)\]}]"),
}
_ARABIC_NUMBER = re.compile("[٠-٩٫٬]+")
# A symbol or a unit says nothing of the language around it.
_WORD = re.compile(r"([ء-ۓﭐ-ﻼ]+)|(?<!\d )(?<![\w/·])[A-Za-zÀ-ÿ][a-zà-ÿ]{2,}\b")


def users_html(text: object) -> SafeString:
    """One `<bdi>` a line. Where CSS makes them blocks, each line also starts at its own side."""
    lines = str(text or "").splitlines()
    return SafeString(
        "".join(_line(line, "<br>" if number < len(lines) else "") for number, line in enumerate(lines, 1))
    )


def _line(text: str, end: str) -> str:
    if _is_arabic(text):
        return _isolated("rtl", _right_to_left(text) + end)
    return _isolated("ltr", _left_to_right(text) + end)


def _is_arabic(text: str) -> bool:
    """Whether its first word is, or most of its words are."""
    arabic = [bool(found[1]) for found in _WORD.finditer(text)]
    return any(arabic[:1]) or 2 * sum(arabic) > len(arabic)


def _right_to_left(text: str) -> str:
    outline = _STOP_BETWEEN_NUMBERS.sub(r"\1،", _outline(text, "L"))
    return _split(text, outline, _LATIN_PHRASE, lambda phrase: _isolated("ltr", _numbers(phrase)), escape)


def _left_to_right(text: str) -> str:
    return _split(
        text,
        _outline(text, "R"),
        _ARABIC_PHRASE,
        lambda phrase: _isolated("rtl", _right_to_left(phrase)),
        _numbers,
    )


def _numbers(text: str) -> str:
    """Groups of Arabic-Indic digits would run from the right, even in a left-to-right phrase."""
    return _ARABIC_NUMBER.sub(lambda found: _isolated("ltr", found[0]), escape(text))


def _outline(text: str, script: str) -> str:
    """Brackets that hold only `script` count as its letters, so that a pair is never parted."""
    marks = [" "]
    for char in text:
        way = bidirectional(char)
        marks.append(marks[-1] if way == "NSM" else _OUTLINE.get(way, char))  # a vowel goes with its letter
    outline, pairs = "".join(marks[1:]), 1
    while pairs:
        outline, pairs = _BRACKETED[script].subn(lambda found: script * len(found[0]), outline)
    return outline


def _split(
    text: str,
    outline: str,
    phrases: re.Pattern[str],
    inside: Callable[[str], str],
    between: Callable[[str], str],
) -> str:
    html, end = "", 0
    for found in phrases.finditer(outline):
        html += between(text[end : found.start()]) + inside(text[found.start() : found.end()])
        end = found.end()
    return html + between(text[end:])


def _isolated(direction: str, html: str) -> str:
    return f'<bdi dir="{direction}">{html}</bdi>'
