"""The values a solver reads, by name."""

from __future__ import annotations

from collections.abc import Mapping
from typing import cast

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import FieldError, Refusal
from calculators.engine.expressions import NO_FACTOR, NO_TERM, Expr, Symbol
from calculators.engine.fields import Counts, Field, Number, Rows, missing
from calculators.engine.text import Text, Words
from calculators.engine.typed import Reading
from calculators.engine.units import Kind
from calculators.engine.watching import watched

GIVEN_PREFIX = "given."


class Inputs:
    """A problem's inputs, or the cells of one of its rows."""

    def __init__(
        self,
        fields: tuple[Field, ...],
        values: Mapping[str, object],
        prefix: str = "",
        index: int = 0,
        reads: list[str] | None = None,
    ) -> None:
        """`reads`, if there is one, gains the source of each value that the solver looks at."""
        self.reads = reads
        self._fields = {field.name: field for field in fields}
        self._values = values
        self._prefix = prefix
        self._index = index
        self.used: set[str] = set()

    @property
    def as_read(self) -> Mapping[str, object]:
        return self._values

    def has(self, name: str) -> bool:
        return name in self._values

    def path(self, name: str) -> str:
        """The name that an error about this value must carry."""
        return self._prefix + name

    def number(self, name: str, needed: Words | None = None) -> Symbol:
        """A quantity. If it is absent the problem is refused, with `needed` as the reason."""
        reading = cast(Reading, self._read(name, needed))
        field = cast(Number, self._fields[name])
        return self._symbol(numbered(field.symbol, self._index), reading.value, field.kind, name)

    def optional(self, name: str) -> Symbol | None:
        return self.number(name) if self.has(name) else None

    def numbers(self, *names: str, needed: Words | None = None) -> list[Symbol]:
        return [self.number(name, needed) for name in names]

    def term(self, name: str) -> Expr:
        """A quantity that formulas go without if it is absent or zero."""
        symbol = self.optional(name)
        return symbol if symbol and symbol.value else NO_TERM

    def factor(self, name: str) -> Expr:
        """A quantity that formulas go without if it is absent or one."""
        symbol = self.optional(name)
        return symbol if symbol and symbol.value != 1 else NO_FACTOR

    def differs_from_default(self, name: str) -> bool:
        field = self._fields[name]
        if not self.has(name) or field.default is None:
            return self.has(name)
        value, default = self._values[name], field.read(field.default, name)
        if isinstance(value, Reading) and isinstance(default, Reading):
            return value.value != default.value
        return value != default

    def one_of(self, *names: str, needed: Words | None = None) -> str | None:
        """Which of these alternatives was given. Two are refused, and so is none if one is `needed`."""
        present = [name for name in names if self.has(name)]
        if len(present) > 1:
            first, second = (self._fields[name].label for name in present[:2])
            message = Text(_("Give “{first}” or “{second}”, not both."), first=first, second=second)
            raise Refusal(FieldError(self.path(present[1]), "conflict", message))
        if needed and not present:
            raise Refusal(missing(self.path(names[0]), needed))
        return present[0] if present else None

    def choice(self, name: str) -> str:
        return cast(str, self._look_at(name))

    def flag(self, name: str) -> bool:
        return self.has(name) and cast(bool, self._read(name))

    def counts(self, name: str) -> list[Symbol]:
        item = cast(Counts, self._fields[name]).item
        return [
            self._symbol(numbered(item.symbol, index), reading.value, item.kind, name)
            for index, reading in enumerate(cast(list[Reading], self._look_at(name)), 1)
        ]

    def rows(self, name: str) -> list[Inputs]:
        """The rows of a table. There are none if it is empty, or if this calculator has no such table."""
        if not self.has(name):
            return []
        columns = cast(Rows, self._fields[name]).columns
        return [
            Inputs(columns, row, f"{self.path(name)}.{index}.", index + 1, self.reads)
            for index, row in enumerate(cast(list[dict[str, object]], self._look_at(name)))
        ]

    def _symbol(self, notation: str, value: float, kind: Kind, name: str) -> Symbol:
        path = self._prefix + name
        symbol = Symbol(notation, value, kind, path, None, GIVEN_PREFIX + path)
        return symbol if self.reads is None else watched(symbol, self.reads)

    def _look_at(self, name: str) -> object:
        if self.reads is not None:
            self.reads.append(GIVEN_PREFIX + self.path(name))
        return self._read(name)

    def _read(self, name: str, needed: Words | None = None) -> object:
        if name not in self._fields:
            raise KeyError(f"{name} is not a declared input")
        if not self.has(name):
            raise Refusal(missing(self.path(name), needed))
        self.used.add(name)
        return self._values[name]


def numbered(notation: str, index: int) -> str:
    """The notation for the item of a list: x_2 from x, F_x2 from F_x. Index 0 leaves it alone."""
    if not index:
        return notation
    return f"{notation}{index}" if "_" in notation else f"{notation}_{index}"
