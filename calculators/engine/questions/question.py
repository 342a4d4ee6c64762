"""What a problem says besides its inputs."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from django.utils.translation import gettext_lazy as _

from calculators.engine import limits
from calculators.engine.errors import Refusal, Unreadable
from calculators.engine.fields import read_lines
from calculators.engine.text import Text, printable_lines
from calculators.engine.typed import Followed

KEYS = ("statement", "before", "such_that", "after", "ask")
OWN_PREFIX = "own."


@dataclass(frozen=True)
class Question:
    statement: str = ""
    before: tuple[str, ...] = ()
    such_that: tuple[str, ...] = ()
    after: tuple[str, ...] = ()
    ask: tuple[str, ...] = ()
    follow: Callable[[str], Followed] | None = field(default=None, compare=False)  # reads a link


def read_question(raw: Mapping[str, object], follow: Callable[[str], Followed] | None = None) -> Question:
    errors, lists, statement = [], {}, ""
    for key in filter(lambda key: raw.get(key) is not None, KEYS):
        value = raw[key]
        try:
            if key == "statement":
                statement = _statement(value)
            elif key == "ask":
                names = re.findall(r"[^\s,،;]+", value) if isinstance(value, str) else value
                lists[key] = tuple(read_lines(names, limits.ASKED))
            else:
                lists[key] = tuple(read_lines(value))
        except Unreadable as error:
            errors.append(error.at(key))
    if errors:
        raise Refusal(*errors)
    before, such_that, after, ask = (lists.get(key, ()) for key in KEYS[1:])
    return Question(statement, before, such_that, after, ask, follow)


def _statement(raw: object) -> str:
    if not isinstance(raw, str):
        raise Unreadable("wrong_type", _("This must be text."))
    if len(raw.replace("\r\n", "\n")) > limits.STATEMENT_LENGTH:
        message = _("This is too long. A statement may have up to {limit} characters.")
        raise Unreadable("too_long", Text(message, limit=limits.STATEMENT_LENGTH))
    return printable_lines(raw)
