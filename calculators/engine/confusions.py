"""A wrong number that comes from taking one of the problem's quantities for another of its kind."""

import math
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import NamedTuple, cast

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol, rebuilt, symbols_in
from calculators.engine.fields import Number, Rows
from calculators.engine.inputs import GIVEN_PREFIX
from calculators.engine.questions.paths import cell_label
from calculators.engine.solution import Entry, Given, Step
from calculators.engine.text import Text, Words
from calculators.engine.typed import Reading

# What three figures can lose. There are many pairs to try, and a wider net would catch some by chance.
ROUNDING = 0.005
_EARLIER_ROUNDING = 0.002
_MOST_SWAPS = 60  # for one answer. Among more, as in a long table, a match would mean little
_DEEPEST = 3  # unanswered steps, through which the wrong quantity is followed


class Named(NamedTuple):
    title: Words
    symbol: Symbol


class Confusion(NamedTuple):
    miss: float
    value: float
    used: Named
    needed: Named

    @property
    def comment(self) -> Words:
        message = _("This is what comes of taking “{used}” where “{needed}” is needed.")
        return Text(message, used=self.used.title, needed=self.needed.title)


@dataclass
class Quantities:
    """Those of one working, the solution's or the student's."""

    givens: Sequence[Given]
    entries: Sequence[Entry]
    answered: Container[str]

    def confusion(self, typed: Reading, step: Step) -> Confusion | None:
        """The one swap that gives the typed number. If swaps with other numbers are as near, none."""
        swaps = list(islice(self._swaps(step), _MOST_SWAPS + 1))
        if not typed.value or len(swaps) > _MOST_SWAPS:
            return None
        tried = (
            Confusion(abs(value / typed.value - 1), value, used, needed)
            for used, needed in swaps
            for value in self._values(step, used, needed)
        )
        matches = [each for each in tried if each.miss <= _leeway(typed.number)]
        if not matches:
            return None
        nearest = min(matches, key=lambda each: each.miss)
        same = [each for each in matches if math.isclose(each.value, nearest.value, rel_tol=1e-6)]
        if any(each.miss < 2 * nearest.miss for each in matches if each not in same):
            return None
        return next((each for each in same if _share_a_letter(each.used, each.needed)), same[0])

    @cached_property
    def _steps(self) -> dict[str, Step]:
        return {
            each.symbol.source: each
            for each in self.entries
            if isinstance(each, Step) and each.symbol.source and not (each.conversion or each.working)
        }

    @cached_property
    def _named(self) -> dict[str, Named]:
        data = {source: named for given in self.givens for source, named in _data(given)}
        return data | {source: Named(step.title, step.symbol) for source, step in self._steps.items()}

    def _swaps(self, step: Step) -> Iterator[tuple[Named, Named]]:
        """What was used and what was needed: the result itself, or one of its formula's quantities."""
        operands = () if step.expr is None else symbols_in(step.expr)
        for source in dict.fromkeys([step.symbol.source, *(each.source for each in operands)]):
            needed = self._named.get(source)
            for other, used in self._named.items():
                if needed and other not in (source, step.symbol.source) and _could_be_confused(used, needed):
                    yield used, needed

    def _values(self, step: Step, used: Named, needed: Named) -> Iterator[float]:
        """With the swap in this formula alone, then also in the unanswered steps that lead to it."""
        if step.expr is None or needed.symbol.source == step.symbol.source:
            yield used.symbol.value
            return
        for depth in (0, _DEEPEST):
            yield self._value(step.expr, depth, {needed.symbol.source: used.symbol.value})

    def _value(self, expr: Expr, depth: int, values: dict[str, float]) -> float:
        def swapped(node: Expr) -> Expr:
            if not isinstance(node, Symbol):
                return rebuilt(node, swapped)
            step = self._steps.get(node.source) if depth and node.source not in values else None
            if step and step.expr is not None and not step.overridden and step.name not in self.answered:
                values[node.source] = self._value(step.expr, depth - 1, values)
            return replace(node, number=values[node.source]) if node.source in values else node

        try:
            return swapped(expr).value
        except (ArithmeticError, ValueError):
            return math.nan


def _leeway(number: float) -> float:
    """The more figures were typed, the nearer a swap must come."""
    figures = f"{abs(number):.6e}".partition("e")[0].replace(".", "").rstrip("0")
    return min(ROUNDING, _EARLIER_ROUNDING + 0.5 / int(figures))


def _data(given: Given) -> Iterator[tuple[str, Named]]:
    def datum(path: str, title: Words, field: Number, reading: Reading) -> tuple[str, Named]:
        source = GIVEN_PREFIX + path
        return source, Named(title, Symbol(field.symbol, reading.value, field.kind, source=source))

    table = given.field
    if isinstance(table, Number):
        yield datum(table.name, table.label, table, cast(Reading, given.value))
    elif isinstance(table, Rows):
        for index, row in enumerate(cast(list[dict[str, object]], given.value)):
            for column in table.columns:
                if isinstance(column, Number) and isinstance(cell := row.get(column.name), Reading):
                    path = f"{table.name}.{index}.{column.name}"
                    yield datum(path, cell_label(table, index, column), column, cell)


def _could_be_confused(used: Named, needed: Named) -> bool:
    first, second = used.symbol, needed.symbol
    if first.kind.base != second.kind.base or not first.value or math.isclose(first.value, second.value):
        return False
    # Plain numbers are of every sort: a factor of safety is not taken for a coefficient of friction.
    return bool(first.kind.base) or _share_a_letter(used, needed)


def _share_a_letter(used: Named, needed: Named) -> bool:
    return len({each.symbol.notation.lstrip("[")[:1].lower() for each in (used, needed)}) == 1
