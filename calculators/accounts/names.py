"""When two spellings are one username."""

import re
import unicodedata

from calculators.engine.text import printable

# Vowel marks and the stretching stroke, which one keyboard types and another does not.
_ARABIC_ORNAMENTS = re.compile("[\u064b-\u0652\u0640]")


def plain_username(typed: str) -> str:
    """One spelling for a name, whichever keyboard typed it."""
    text = _ARABIC_ORNAMENTS.sub("", printable(unicodedata.normalize("NFKC", typed)))
    return re.sub(r"\d", lambda digit: str(int(digit[0])), text)


def name_key(typed: str) -> str:
    """The name without its case, which each database would fold in its own way.

    It is stored, so a change here needs a migration.
    """
    # Through capitals, and without the dot of İ, so that the Turkish i's are one letter.
    folded = unicodedata.normalize("NFD", plain_username(typed)).upper().casefold().replace("i\u0307", "i")
    return unicodedata.normalize("NFC", folded)
