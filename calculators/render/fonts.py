"""The bundled maths font, and how wide its text is."""

from functools import cache, lru_cache
from pathlib import Path

from django.conf import settings
from fontTools.ttLib import TTFont

MATHS_FONT = "Mihwar Math"  # the family that static/css/fonts.css declares


def static_folder() -> Path:
    return Path(settings.STATICFILES_DIRS[0])


def _maths_font() -> TTFont:
    return TTFont(static_folder() / "fonts" / "STIXTwoMath-Subset.ttf")


@cache
def advances() -> dict[str, float]:
    """The width in ems of every character in the maths font."""
    font = _maths_font()
    em = font["head"].unitsPerEm
    return {chr(code): font["hmtx"][glyph][0] / em for code, glyph in font.getBestCmap().items()}


@cache
def glyph_numbers() -> dict[str, int]:
    font = _maths_font()
    return {chr(code): font.getGlyphID(glyph) for code, glyph in font.getBestCmap().items()}


@lru_cache(maxsize=4096)
def text_width(text: str, size: float) -> float:
    widths = advances()
    return size * sum(widths.get(char, 0.6) for char in text)
