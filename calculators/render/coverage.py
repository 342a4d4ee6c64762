"""Which characters a PDF can show: those of the bundled fonts, so that it is the same on every server."""

from functools import cache
from unicodedata import category

from fontTools.ttLib import TTFont

from calculators.render.fonts import static_folder

# Of these, none has a shape to be missed.
_VARIATION_SELECTORS = dict.fromkeys(range(0xFE00, 0xFE10))
_UNSEEN = ("Cc", "Cf", "Cs", "Zs")


def unprintable(text: str) -> str:
    """The distinct characters of a text that a PDF leaves out, in the order that they come."""
    lacking = set(text) - _in_the_fonts()
    seen = (
        char for char in lacking if category(char) not in _UNSEEN and ord(char) not in _VARIATION_SELECTORS
    )
    return "".join(sorted(seen, key=text.index))


def without_unprintable(text: str) -> str:
    return text.translate(_VARIATION_SELECTORS | dict.fromkeys(map(ord, unprintable(text))))


@cache
def _in_the_fonts() -> frozenset[str]:
    paths = (static_folder() / "fonts").glob("*.ttf")
    return frozenset(chr(code) for path in paths for code in TTFont(path).getBestCmap())
