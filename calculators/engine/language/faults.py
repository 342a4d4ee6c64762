"""A fault in a formula, with its place in the text that the student typed."""

from collections.abc import Iterator
from contextlib import contextmanager
from difflib import SequenceMatcher
from typing import TypeAlias

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Unreadable
from calculators.engine.text import LeftToRight, Message, Text, printable, shortened

Span: TypeAlias = tuple[int, int]


class Fault(Exception):
    """Its message may name `{text}`, the part at fault, and its mends `{first}` and `{second}`."""

    def __init__(self, code: str, message: Message, span: Span, *mends: str, **values: object) -> None:
        super().__init__(code)
        self.code, self.message, self.span, self.mends, self.values = code, message, span, mends, values


def two_readings(span: Span, first: str, second: str) -> Fault:
    message = _("“{text}” can be read as {first} or as {second}. Write the one you mean.")
    return Fault("ambiguous_formula", message, span, first, second)


@contextmanager
def placing_faults(typed: str, text: str, title: str = "") -> Iterator[None]:
    """`text` is the normalised form of `typed`, and `title` what follows it on its line."""
    try:
        yield
    except Fault as fault:
        start, end = _typed_span(typed, text, fault.span)
        parts = zip(("text", "first", "second"), (text[slice(*fault.span)], *fault.mends), strict=False)
        quoted = {name: LeftToRight(shortened(printable(part))) for name, part in parts}
        mended = tuple(printable(typed[:start] + mend + typed[end:] + title) for mend in fault.mends)
        raise Unreadable(
            fault.code, Text(fault.message, **quoted, **fault.values), mended, (start, end)
        ) from None


def _typed_span(typed: str, text: str, span: Span) -> Span:
    starts, ends = [len(typed)] * (len(text) + 1), [0] * (len(text) + 1)
    for _change, low, high, first, last in SequenceMatcher(None, typed, text, autojunk=False).get_opcodes():
        in_step = high - low == last - first
        for index in range(first, last):
            starts[index] = low + index - first if in_step else low
            ends[index + 1] = starts[index] + 1 if in_step else high
    return starts[span[0]], max(starts[span[0]], ends[span[1]])
