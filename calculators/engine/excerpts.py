"""The part of a reference table that a question hands to the student."""

from collections.abc import Sequence
from typing import TypeVar

Row = TypeVar("Row")

_SHOWN, _STRIDE, _LEAD = 10, 5, 2


def around(rows: Sequence[Row], index: int) -> Sequence[Row]:
    """Some rows on either side of one. The window moves in strides, so a place in it tells nothing."""
    start = max(0, min((index - _LEAD) // _STRIDE * _STRIDE, len(rows) - _SHOWN))
    return rows[start : start + _SHOWN]
