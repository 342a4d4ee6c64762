"""Numbers as students type them. A text with two readings is refused, never guessed."""

import re
import unicodedata

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Unreadable
from calculators.engine.text import Text

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SPELLINGS = str.maketrans(
    {"،": ",", "٪": "%", "\N{FRACTION SLASH}": "/", "\N{ARABIC TATWEEL}": ""}
    | dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("×·⋅∙•", "*")
    | dict.fromkeys("’′", "'")
)

_DIGITS = r"(?:\d+(?:[.,٫٬']\d+| \d{3}(?![\d/]))*[.,٫]?|[.,٫]\d+)"
_POWER = r"10 ?\^ ?(?:\((?P<bracketed>[-+]?\d+)\)|(?P<power>[-+]?\d+))"
FRACTION = re.compile(rf"(?:(?P<whole>\d+) )?(?P<above>{_DIGITS}) ?/ ?(?P<below>{_DIGITS})")
# With a unit, 1-1/2 is one and a half. The handouts write 2×10⁵ as 2.10^5.
HYPHENATED = re.compile(r"(?P<whole>\d+)-(?P<above>\d+)/(?P<below>\d+)(?= ?(?:[^\W\d]|[\"”]))")
SCIENTIFIC = re.compile(rf"(?:(?P<digits>{_DIGITS})(?: ?[*xX] ?|\.))?{_POWER}")
DECIMAL = re.compile(rf"(?P<digits>{_DIGITS})(?:[eE](?P<power>[-+]?\d+))?")
_DEGREES_MINUTES = re.compile(r"(\d+) ?° ?([0-5]?\d(?:\.\d+)?) ?'$")
_TWO_READINGS = re.compile(r"[1-9]\d{0,2},\d{3}")


def normalised(text: str) -> str:
    """The text with Western digits, one spelling of each sign, and no invisible marks."""
    # These go first: compatibility folding would turn 10⁵ into 105, 1½ into 11/2 and º into o.
    text = re.sub("[⁰¹²³⁴-⁹⁻⁺]+", lambda found: "^" + found[0].translate(_SUPERSCRIPTS), text)
    text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", text).replace("º", "°").replace("˚", "°")
    kept = (
        str(unicodedata.decimal(char, char))
        for char in unicodedata.normalize("NFKC", text)
        if unicodedata.category(char) not in ("Cf", "Mn")
    )
    text = "".join(kept).translate(_SPELLINGS).replace("**", "^")
    # A tab between digits parts two spreadsheet cells; as a space it would group thousands.
    return " ".join(re.sub(r"(?<=\d) *[\t\r\n]\s*(?=\d)", "; ", text).split())


def split_number(text: str) -> tuple[float, str]:
    """Read the number that starts a normalised text. Returns it with the rest of the text."""
    if text.startswith("%"):  # as it is written in Arabic
        text = f"{text[1:].strip()} %"
    sign = -1 if text.startswith("-") else 1
    body = text[1:].lstrip() if text[:1] in ("+", "-") else text

    if found := _DEGREES_MINUTES.match(body):
        return sign * (int(found[1]) + float(found[2]) / 60), "°"
    found = next(
        filter(None, (form.match(body) for form in (HYPHENATED, FRACTION, SCIENTIFIC, DECIMAL))), None
    )
    if found is None:
        raise not_a_number(text)
    number = matched_number(found, text)

    rest = body[found.end() :].strip()
    if re.match(r"(?!1/\D)[\d.,;٫٬^*+-]", rest):
        raise not_a_number(text)
    return sign * number + 0.0, rest


def matched_number(found: re.Match[str], text: str) -> float:
    """The value of a match of one of the forms above."""
    if "above" in found.groupdict():
        return _fraction(found, text)
    power = found["power"] or found.groupdict().get("bracketed") or 0
    number = float(f"{_decimal(found['digits'] or '1', text)}e{power}")
    if number == 0 and re.search("[1-9]", found["digits"] or "1"):
        raise out_of_range()
    return number


def _fraction(found: re.Match[str], text: str) -> float:
    above, below = (float(_decimal(found[part], text)) for part in ("above", "below"))
    if below == 0 or (found["whole"] and above >= below):
        raise not_a_number(text)
    return int(found["whole"] or 0) + above / below


def _decimal(digits: str, text: str) -> str:
    """Digits with any grouping and decimal mark, as Python writes them."""
    if _TWO_READINGS.fullmatch(digits):
        readings = tuple(text.replace(digits, digits.replace(",", mark), 1) for mark in (".", ""))
        message = _("This can be read as {decimal} or as {thousands}. Write the one you mean.")
        raise Unreadable(
            "ambiguous_number", Text(message, decimal=readings[0], thousands=readings[1]), readings
        )
    marks = re.findall(r"\D", digits)
    whole, decimals = digits, ""
    decimal_marks = [mark for mark in marks if mark in ".,٫"]
    if decimal_marks and marks.count(decimal_marks[-1]) == 1:
        whole, decimals = digits.split(decimal_marks[-1])
    if not re.fullmatch(r"\d*|[1-9]\d{0,2}([.,٬' ])\d{3}(\1\d{3})*", whole):
        raise not_a_number(text)
    if not re.fullmatch(r"\d*|\d{3}( \d{3})+", decimals):
        raise not_a_number(text)
    return f"{re.sub(r'[^0-9]', '', whole) or 0}.{decimals.replace(' ', '') or 0}"


def not_a_number(text: str) -> Unreadable:
    message = _("“{text}” is not one number. Write it like `12.5`, `3/4` or `2×10^5`.")
    return Unreadable("not_a_number", Text(message, text=text))


def out_of_range() -> Unreadable:
    message = _("This value is too large or too small for a machine part. Check its power of ten.")
    return Unreadable("out_of_range", message)
