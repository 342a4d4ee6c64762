"""The work of one request, counted in steps so that its fate is the same on any machine.

Whatever takes time in proportion to a user's input calls `spend`, outside any cache.
Only a server sets a meter.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from typing import ParamSpec, TypeVar

from django.utils.translation import gettext_lazy as _

from calculators.engine import limits
from calculators.engine.text import Words

_FORMULA_A_STEP, _MARKUP_A_STEP = 4, 100  # characters
_TOO_MUCH = _("This is more work than one request is allowed. Ask for fewer or smaller problems at a time.")
_TOO_LONG = _("This is too long for one PDF. Print it in brief, or print fewer problems at a time.")

_Arguments = ParamSpec("_Arguments")
_Markup = TypeVar("_Markup", bound=str)


class TooMuchWork(Exception):
    """Not a Refusal, which a search or a marking would take for an impossible value and go on from."""

    def __init__(self, message: Words) -> None:
        self.message = message


class Meter:
    def __init__(self) -> None:
        self.spent = self.written = 0
        self.is_printing = False
        self.most = limits.REQUEST_WORK
        self.excuse: Words = _TOO_MUCH

    def spend(self, steps: int) -> None:
        self.spent += steps
        if self.spent > self.most:
            raise TooMuchWork(self.excuse)


_meter: ContextVar[Meter | None] = ContextVar("meter", default=None)


def current() -> Meter | None:
    return _meter.get()


@contextmanager
def metered(meter: Meter) -> Iterator[None]:
    token = _meter.set(meter)
    try:
        yield
    finally:
        _meter.reset(token)


def spend(steps: int) -> None:
    if meter := _meter.get():
        meter.spend(steps)


def spend_reading(formula: str) -> None:
    spend(1 + len(formula) // _FORMULA_A_STEP)


def spent() -> int:
    return meter.spent if (meter := _meter.get()) else 0


@contextmanager
def within(steps: int, excuse: Words) -> Iterator[None]:
    """A tighter limit for one part of a request."""
    meter = _meter.get() or Meter()
    before = meter.most, meter.excuse
    meter.most, meter.excuse = min(meter.most, meter.spent + steps), excuse
    try:
        yield
    finally:
        meter.most, meter.excuse = before


def write(characters: int) -> None:
    """Count markup as it is made, so that a PDF that is too long is refused before it is whole."""
    if meter := _meter.get():
        meter.written += characters
        if meter.is_printing and meter.written > limits.DOCUMENT_CHARACTERS:
            raise TooMuchWork(_TOO_LONG)
        meter.spend(characters // _MARKUP_A_STEP)


def writes(make: Callable[_Arguments, _Markup]) -> Callable[_Arguments, _Markup]:
    @wraps(make)
    def counted(*args: _Arguments.args, **kwargs: _Arguments.kwargs) -> _Markup:
        markup = make(*args, **kwargs)
        write(len(markup))
        return markup

    return counted
