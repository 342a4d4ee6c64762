"""The inputs a calculator declares. Each field reads and validates its own typed value."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from dataclasses import field as declared
from difflib import get_close_matches
from typing import Any, Self

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from calculators.engine import effort, limits
from calculators.engine.errors import FieldError, Refusal, Unreadable
from calculators.engine.expressions import Comparison, Literal, Symbol
from calculators.engine.text import Text, Words, printable, shortened
from calculators.engine.typed import Reading, read_quantity, typed_text
from calculators.engine.typed_labels import value_in
from calculators.engine.typed_units import folded
from calculators.engine.unit_grammar import is_dual
from calculators.engine.units import Kind


@dataclass(frozen=True, kw_only=True)
class Range:
    """The values that are possible at all, in base units."""

    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None

    def enforce(self, value: float, kind: Kind) -> None:
        for limit, relation, message in (
            (self.above, ">", _("This must be greater than {limit}.")),
            (self.at_least, "≥", _("This cannot be less than {limit}.")),
            (self.below, "<", _("This must be less than {limit}.")),
            (self.at_most, "≤", _("This cannot be greater than {limit}.")),
        ):
            if limit is not None and not Comparison(Literal(value), relation, Literal(limit)):
                shown = Symbol("", limit, kind) if limit else 0
                raise Unreadable("out_of_range", Text(message, limit=shown))


ANY = Range()
POSITIVE = Range(above=0)
NOT_NEGATIVE = Range(at_least=0)
AT_LEAST_ONE = Range(at_least=1)
UP_TO_ONE = Range(above=0, at_most=1)


@dataclass(frozen=True)
class When:
    """A field applies only while a Choice has one of these values."""

    choice: str
    values: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Field:
    name: str
    label: Words
    hint: Words = declared(default="", kw_only=True)
    default: object = declared(default=None, kw_only=True)  # as it would be typed
    optional: bool = declared(default=False, kw_only=True)
    when: When | None = declared(default=None, kw_only=True)

    def but(self, **changes: Any) -> Self:
        """A shared input, with what differs in one calculator."""
        return replace(self, **changes)

    def read(self, raw: object, path: str) -> object:
        """The typed value understood, or a Refusal that names `path`."""
        try:
            return self._understand(raw, path)
        except Unreadable as error:
            raise Refusal(error.at(path)) from None

    def _understand(self, raw: object, path: str) -> object:
        raise NotImplementedError


@dataclass(frozen=True)
class Deferred(Reading):
    """It holds the place of a formula or an unknown, whose value comes when the problem is worked."""


@dataclass(frozen=True, eq=False)
class Number(Field):
    symbol: str
    kind: Kind
    allowed: Range = POSITIVE
    # A default of 0 or 1 is named only where a formula has it, unless it is as telling as any other value.
    always_named: bool = declared(default=False, kw_only=True)
    # The value that a standard size such as M16 has here, or None if the text names none.
    by_designation: Callable[[str], str | None] | None = declared(default=None, kw_only=True)

    def value_text(self, typed: str) -> str:
        """The plain value that `d = 20 mm`, `Ø20 mm`, `M16` or «بوصتان» states, else the text itself."""
        if typed[:1].isdecimal() or len(typed) > limits.VALUE_LENGTH:
            return typed
        text = typed_text(typed)
        value = value_in(text, self.symbol, self.name)
        if self.by_designation and (designated := self.by_designation(value)):
            return designated
        if self.kind.base and is_dual(folded(value.partition(" ")[0])):
            return f"2 {value}"
        return typed if value == text else value

    def _understand(self, raw: object, path: str) -> Reading:
        if isinstance(raw, Deferred):
            return raw
        reading = read_quantity(self.value_text(raw) if isinstance(raw, str) else raw, self.kind)
        self.allowed.enforce(reading.value, self.kind)
        return reading


@dataclass(frozen=True, eq=False)
class Choice(Field):
    options: Mapping[str, Words]

    def _understand(self, raw: object, path: str) -> str:
        return read_option(raw, self.options)


@dataclass(frozen=True, eq=False)
class Designation(Field):
    """A standard's short code, such as H7, where there are too many for a menu."""

    tidy: Callable[[str], str]  # gives its one spelling, or raises Unreadable
    specimens: tuple[str, ...]

    def _understand(self, raw: object, path: str) -> str:
        return self.tidy(typed_text(raw))


@dataclass(frozen=True, eq=False)
class Flag(Field):
    def _understand(self, raw: object, path: str) -> bool:
        return _is_yes(raw)


@dataclass(frozen=True, eq=False)
class YesOrNo(Choice):
    """A flag that is usually on. It is a menu, because a form says nothing of a box that is not ticked."""

    options: Mapping[str, Words] = declared(default_factory=lambda: {"true": _("Yes"), "false": _("No")})

    def _understand(self, raw: object, path: str) -> str:
        return "true" if _is_yes(raw) else "false"


@dataclass(frozen=True, eq=False)
class Counts(Field):
    """A short list of whole numbers, typed on one line: 1, 2, 3."""

    item: Number
    most: int
    worded: Callable[[list[int]], Words] | None = None  # says back what the list means

    def _understand(self, raw: object, path: str) -> list[Reading]:
        if not isinstance(raw, list):
            raw = re.split(r" ?[,;؛-] ?| ", typed_text(raw).strip("[], "))
        return [self.item._understand(item, path) for item in _listed(raw, self.most)]


@dataclass(frozen=True, eq=False)
class Rows(Field):
    """A table: a list of objects with the same columns. With one column, a row may be its bare value."""

    columns: tuple[Number | Choice, ...]
    most: int = limits.LIST_ROWS
    end_to_end: bool = declared(default=False, kw_only=True)  # so one long row can hide those after it

    def _understand(self, raw: object, path: str) -> list[dict[str, object]]:
        rows, errors = [], []
        for index, row in enumerate(_listed(raw, self.most)):
            values, row_errors = self._read_row(row, f"{path}.{index}")
            rows.append(values)
            errors += row_errors
            if len(errors) >= limits.ERRORS_REPORTED:
                break
        if errors:
            raise Refusal(*errors)
        return rows

    def _read_row(self, row: object, path: str) -> tuple[dict[str, object], list[FieldError]]:
        if isinstance(row, Mapping):
            return read_fields(self.columns, row, f"{path}.")
        if len(self.columns) > 1:
            return {}, [FieldError(path, "wrong_type", _("Each row must be an object with named values."))]
        values, errors = read_fields(self.columns, {self.columns[0].name: row})
        return values, [replace(error, field=path) for error in errors]


@dataclass(frozen=True, eq=False)
class Lines(Field):
    """The student's own lines: a list of them, or one text. The engine works them before the solver."""

    def _understand(self, raw: object, path: str) -> list[str]:
        return read_lines(raw)


def read_lines(raw: object, most: int = limits.LINES) -> list[str]:
    lines = re.split(r"\r\n|[\r\n]", raw.rstrip()) if isinstance(raw, str) else raw
    if not isinstance(lines, list | tuple) or not all(isinstance(line, str | Promise) for line in lines):
        raise Unreadable("wrong_type", _("This must be a text, or a list of texts."))
    if len(lines) > most:
        raise Unreadable("too_many_lines", Text(_("The most lines allowed here is {limit}."), limit=most))
    return list(map(str, lines))


def _is_yes(raw: object) -> bool:
    text = str(raw).lower() if isinstance(raw, bool) else typed_text(raw).lower()
    if text not in ("true", "1", "on", "yes", "نعم", "false", "0", "off", "no", "لا"):
        raise Unreadable("not_a_flag", _("This must be `true` or `false`."))
    return text in ("true", "1", "on", "yes", "نعم")


def _listed(raw: object, most: int) -> list[object]:
    if not isinstance(raw, list):
        raise Unreadable("wrong_type", _("This must be a list."))
    if len(raw) > most:
        raise Unreadable("too_many_rows", Text(_("The most rows allowed here is {limit}."), limit=most))
    return raw


def read_option(raw: object, options: Mapping[str, Words]) -> str:
    typed = typed_text(raw).lower()
    key = typed if typed in options else next((each for each in options if each.lower() == typed), None)
    if key is None:
        message = _("“{text}” is not one of the choices: {choices}.")
        raise Unreadable("unknown_choice", Text(message, text=raw, choices=list(options)))
    return key


def is_blank(raw: object) -> bool:
    if isinstance(raw, str):
        return len(raw) <= limits.VALUE_LENGTH and not raw[:1].isalnum() and not printable(raw)
    return raw is None or raw == []


def applies(field: Field, fields: tuple[Field, ...], typed: Mapping[str, object]) -> bool:
    """Whether the choice that a field depends on calls for it."""
    if field.when is None:
        return True
    raw = typed.get(field.when.choice)
    if is_blank(raw):
        raw = next(other.default for other in fields if other.name == field.when.choice)
    try:
        return typed_text(raw).lower() in field.when.values
    except Unreadable:
        return False  # the choice reports its own error


def missing(path: str, message: Words | None = None) -> FieldError:
    return FieldError(path, "required", message or _("This value is needed."))


def read_fields(
    fields: tuple[Field, ...], typed: Mapping[str, object], prefix: str = ""
) -> tuple[dict[str, object], list[FieldError]]:
    """Every value that could be read, defaults included, and an error for each that could not."""
    effort.spend(1 + len(fields) // 4)
    names = [field.name for field in fields]
    errors = unknown_names(typed, names, prefix)
    values = {}
    for field in fields:
        path, raw = prefix + field.name, typed.get(field.name)
        if not applies(field, fields, typed):
            continue
        if is_blank(raw) and field.default is None:
            if not field.optional:
                errors.append(missing(path))
        else:
            try:
                values[field.name] = field.read(field.default if is_blank(raw) else raw, path)
            except Refusal as refusal:
                errors += refusal.errors
    return values, errors


def unknown_names(typed: Iterable[str], known: Collection[str], prefix: str = "") -> list[FieldError]:
    unknown = [name for name in typed if name not in known]
    return [_unknown_name(name, known, prefix) for name in unknown[: limits.ERRORS_REPORTED]]


def _unknown_name(name: str, known: Collection[str], prefix: str) -> FieldError:
    effort.spend(1 + len(known) // 4)  # each is compared with it
    name = shortened(printable(name[: limits.VALUE_LENGTH]))
    close = get_close_matches(name, known, n=1)
    message = (
        _("“{name}” is not a known name. Did you mean “{close}”?")
        if close
        else _("“{name}” is not a known name.")
    )
    return FieldError(prefix + name, "unknown_name", Text(message, name=name, close=close))
