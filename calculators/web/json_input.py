"""The bytes of a JSON file or request, however the editor saved them."""

import json

from django.utils.translation import gettext_lazy as _

from calculators.engine import effort, limits
from calculators.engine.errors import FieldError, Refusal
from calculators.engine.text import Text, Words

TOO_LARGE = "too_large"
_BYTES_A_STEP = 200


def too_large(most: int = limits.REQUEST_BYTES) -> Refusal:
    message = _("This is too large. The limit is {limit} MB.")
    return _refusal(TOO_LARGE, Text(message, limit=most // 2**20))


def read_json(data: bytes, most: int = limits.REQUEST_BYTES) -> object:
    """One problem or a list of them, still unchecked."""
    if len(data) > most:
        raise too_large(most)
    effort.spend(len(data) // _BYTES_A_STEP)
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError:
        # A Windows code page cannot be told from another, and a wrong guess would misread units.
        raise _refusal("bad_encoding", _("This file is not Unicode text. Save it as `UTF-8`.")) from None
    try:
        document = json.loads(
            text, object_pairs_hook=_without_repeats, parse_int=_integer, parse_float=_decimal
        )
    except json.JSONDecodeError as error:
        message = _("This is not valid JSON: look at line {line}, column {column}.")
        raise _refusal("bad_json", Text(message, line=str(error.lineno), column=str(error.colno))) from None
    except RecursionError:
        raise _refusal("bad_json", _("This JSON is nested too deeply.")) from None
    if isinstance(document, list) and len(document) > limits.BATCH_PROBLEMS:
        message = _("A batch may have up to {limit} problems.")
        raise _refusal(TOO_LARGE, Text(message, limit=limits.BATCH_PROBLEMS))
    return document


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    result = {}
    for name, value in pairs:
        if name in result:
            raise _refusal("repeated_name", Text(_("“{name}” is given twice."), name=name))
        result[name] = value
    return result


def _integer(digits: str) -> int | str:
    # An enormous one stays text, for its field to refuse as too long.
    return int(digits) if len(digits) <= limits.VALUE_LENGTH else digits


def _decimal(digits: str) -> float | str:
    # As a float, 1e-999 would silently become zero.
    return digits if "e" in digits.lower() else float(digits)


def _refusal(code: str, message: Words) -> Refusal:
    return Refusal(FieldError("", code, message))
