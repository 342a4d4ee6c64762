"""Shaped text as a PDF must hold it to be searched and copied as it was written.

A reader turns each code into text, splits words at any gap or step, and then reverses Arabic. So a
ligature's text is stored backwards, a letter is as wide as the way to the next, and a vowel mark is drawn
as a shape while its letter carries its text.
"""

import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from io import BytesIO
from typing import NamedTuple

from fontTools.ttLib import TTFont

from calculators.render.pictures import PdfPen

# Mathematics is set in italic characters that no keyboard has, and that readers drop or reorder.
UNSTYLED = {code: unicodedata.normalize("NFKC", chr(code)) for code in (0x210E, *range(0x1D400, 0x1D800))}
_RIGHT_TO_LEFT = "\N{RIGHT-TO-LEFT MARK}"


class Glyph(NamedTuple):
    number: int
    x: float  # in ems, from the start of its run
    y: float
    advance: float
    text: str  # backwards in Arabic. Of the glyphs that were shaped together, the first has it all


class Letter(NamedTuple):
    number: int
    text: str
    width: int  # in thousandths of an em


def letters(glyphs: Sequence[Glyph]) -> list[Letter]:
    """The glyphs come from the left, so in Arabic a letter comes after its marks."""
    bases: list[tuple[Glyph, str]] = []
    text = ""
    for glyph in glyphs:
        text += glyph.text
        if glyph.advance:
            if len(text) > 1 and bases and _is_vowel(text[0]) and _is_weak(bases[-1][1][-1:]):
                text = _RIGHT_TO_LEFT + text  # or PDFium would put the mark after the full stop
            bases.append((glyph, text))
            text = ""
    ends = [*(base.x for base, _text in bases[1:]), glyphs[-1].x + glyphs[-1].advance]
    return [
        Letter(base.number, text, round(1000 * (end - base.x)))
        for (base, text), end in zip(bases, ends, strict=True)
    ]


def _is_vowel(char: str) -> bool:
    return "\u064b" <= char <= "\u065f" or char == "\u0670"


def _is_weak(char: str) -> bool:
    return bool(char) and unicodedata.bidirectional(char) in ("CS", "ES", "ET", "EN", "AN")


@lru_cache(maxsize=256)
def outline(font_file: bytes, number: int) -> str:
    """A glyph's shape as PDF operators, in the font's units."""
    font = _opened(font_file)
    pen = PdfPen(font.getGlyphSet())
    pen.glyphSet[font.getGlyphName(number)].draw(pen)
    return " ".join(pen.operators)


@lru_cache(maxsize=4)
def _opened(font_file: bytes) -> TTFont:
    return TTFont(BytesIO(font_file))
