"""A line of mathematics as one SVG, for the PDF. WeasyPrint's time goes by the box, and a line has many.

It is set as solution.css and print.css would set its pieces. Those that cannot be joined stay as they are.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape, unescape
from typing import NamedTuple

from calculators.render.fonts import MATHS_FONT, advances, text_width
from calculators.render.typeset import FONT_SIZE, Ink, formula_ink

_LINE = re.compile(r'<div class="line" dir="ltr">(?!</div>)(.+?)</div>')
_TOKEN = re.compile(r'<math[^>]*>(?P<math>.*?)</math>|<span class="(?P<span>[^"]*)">|(?P<text>[^<]+)|<[^>]*>')
# A marking scheme's column is the narrowest that holds lines. Past it, WeasyPrint chooses the breaks.
_NARROWEST = 575.0
_ABOVE, _BELOW = 15.18, 7.32  # the least room that a line takes about its baseline
_CLEARANCE = 1.89  # over a formula
_RULE_DEPTH, _RULE_WIDTH = 3.57, 1.5  # under a result


class _Style(NamedTuple):
    before: float = 0  # margins, in ems
    after: float = 0
    size: float = FONT_SIZE
    colour: str = "#111"
    underlined: bool = False


_SPANS = {
    "equals": _Style(0.26),
    "numbers": _Style(0.26),
    "converted": _Style(after=1.8),
    "colon": _Style(1, 0.7),
    "equals in-unit": _Style(0.8, size=0.85 * FONT_SIZE, colour="#55626f"),
    "result": _Style(underlined=True),
}


def join_lines(html: str) -> str:
    return _LINE.sub(lambda found: _joined(found[1]), html)


def _joined(line: str) -> str:
    tokens = _TOKEN.finditer(line)
    pieces: list[Ink] = []
    for token in tokens:
        piece = _piece(token, tokens, _Style())
        if piece is None or piece.width + sum(each.width for each in pieces) > _NARROWEST:
            start = _in_a_row(pieces).svg() if pieces else ""
            return f'<div class="line" dir="ltr">{start}{line[token.start() :]}</div>'
        pieces.append(piece)
    whole = _in_a_row(pieces)
    whole = replace(whole, top=max(whole.top + _CLEARANCE, _ABOVE), depth=max(whole.depth, _BELOW))
    return whole.svg('class="whole-line"')


def _piece(token: re.Match[str], following: Iterator[re.Match[str]], style: _Style) -> Ink | None:
    """None if only WeasyPrint can set it."""
    if token["math"]:
        return formula_ink(token["math"])
    if token["text"]:
        return _text(unescape(token["text"]), style)
    if token["span"] in _SPANS:
        return _span(following, _SPANS[token["span"]])
    return None


def _span(tokens: Iterator[re.Match[str]], style: _Style) -> Ink | None:
    pieces = [Ink("", style.before * style.size, 0, 0)]
    while (token := next(tokens))[0] != "</span>":
        if (piece := _piece(token, tokens, style)) is None:
            return None
        pieces.append(piece)
    return _in_a_row([*pieces, Ink("", style.after * style.size, 0, 0)])


def _text(text: str, style: _Style) -> Ink | None:
    if not advances().keys() >= set(text):
        return None
    width = text_width(text, style.size)
    shapes = (
        f'<text x="0" y="0" font-size="{style.size}" font-family="{MATHS_FONT}" fill="{style.colour}">'
        f"{escape(text)}</text>"
    )
    if style.underlined:
        shapes += (
            f'<rect y="{_RULE_DEPTH}" width="{width:.2f}" height="{_RULE_WIDTH}" fill="{style.colour}"/>'
        )
    return Ink(shapes, width, _ABOVE - _CLEARANCE, _BELOW)


def _in_a_row(pieces: Sequence[Ink]) -> Ink:
    shapes, x = "", 0.0
    for piece in pieces:
        if piece.shapes:
            shapes += f'<g transform="translate({x:.2f} 0)">{piece.shapes}</g>' if x else piece.shapes
        x += piece.width
    return Ink(shapes, x, max(piece.top for piece in pieces), max(piece.depth for piece in pieces))
