"""Spellings that are read by rule. Before those rules, each was refused or held a student's own name."""

import re
from contextlib import suppress

from calculators.engine import limits
from calculators.engine.errors import Unreadable
from calculators.engine.fields import Number
from calculators.engine.typed_numbers import normalised
from calculators.engine.typed_units import listed_unit_name, unit_names

_RATIO = re.compile(r"[\d.,٫]+ ?: ?[\d.,٫]+")
_BEFORE_A_UNIT = re.compile(r"[\d)?؟>→](?![\d.,٫])")


def is_spelt_by_rule(typed: str, field: Number | None = None) -> bool:
    """`typed` is the text of this field's box, or one line."""
    if len(typed) > limits.LINE_LENGTH:
        return False
    with suppress(Unreadable):
        if field and field.value_text(typed) != typed:
            return True
    text = normalised(re.split("//|#", typed)[0])
    units = (text[found.end() :].strip() for found in _BEFORE_A_UNIT.finditer(text))
    return bool(_RATIO.fullmatch(text)) or any(_needs_a_rule(unit, field) for unit in units if unit)


def _needs_a_rule(spelling: str, field: Number | None) -> bool:
    listed = listed_unit_name(spelling)
    others = [name for name in unit_names(spelling) if name != listed]
    return bool(others) and (listed is None or (field is not None and not field.kind.accepts(listed)))
