"""What a student copies with a value from a book or a drawing: its symbol, or the sign of a diameter."""

import re

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Unreadable
from calculators.engine.language.names import lettering
from calculators.engine.text import Text

_NUMBER_AHEAD = r"(?=[-+%]? ?[.,٫]?\d)"
_DIAMETER_SIGN = re.compile(rf"[Øø⌀∅] ?=? ?{_NUMBER_AHEAD}")
# With no unit after it, φ20 is a name.
_PHI = re.compile(r"[ΦφФ] ?(?=\d[\d.,٫]* ?[^\W\d_]+$)")
_LABEL = re.compile(rf"(?P<name>\[?[^\W\d][\w ']*?\]?) ?= ?(?=[ØøΦφФ⌀∅M]? ?{_NUMBER_AHEAD})")


def without_labels(text: str) -> str:
    """The normalised text from its number on, whichever box it is in."""
    for label in (_LABEL, _DIAMETER_SIGN):
        text = text[found.end() :] if (found := label.match(text)) else text
    return text


def value_in(text: str, symbol: str, name: str) -> str:
    """The same, in the box of this symbol and this name. Another box's label is refused."""
    is_diameter = "diameter" in name or name == "bore"
    if (found := _LABEL.match(text)) and not _DIAMETER_SIGN.match(text):
        text = text[found.end() :]
        if found["name"] != name and _letters(found["name"]) != _letters(symbol):
            message = _("“{name}” is not the symbol of this box. If the value belongs here, write it alone.")
            raise Unreadable("wrong_symbol", Text(message, name=found["name"]), (text,))
    if found := _DIAMETER_SIGN.match(text) or (_PHI.match(text) if is_diameter else None):
        text = text[found.end() :]
        if not is_diameter:
            message = _("This box is not for a diameter. If the value belongs here, write it alone.")
            raise Unreadable("wrong_symbol", message, (text,))
    return text


def _letters(symbol: str) -> str:
    """Books write an allowable stress with its brackets or without."""
    return lettering(re.sub(r"[\[\] ]", "", symbol).replace("′", "'"))
