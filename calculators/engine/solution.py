"""A solved problem: plain data that the page, the PDF and the JSON are all made from."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, TypeAlias, cast

from calculators.engine.expressions import Comparison, Expr, Symbol
from calculators.engine.fields import Field, Number, Rows
from calculators.engine.inputs import Inputs
from calculators.engine.text import Words
from calculators.engine.typed import Reading
from calculators.engine.units import Kind, System


@dataclass(frozen=True)
class Section:
    title: Words


@dataclass(frozen=True)
class Step:
    name: str
    title: Words
    why: Words
    symbol: Symbol  # what later steps use: the student's own value, if they gave one
    computed: float
    expr: Expr | None = None  # none for a look-up or a numerical root
    equation: Comparison | None = None  # what the value satisfies
    overridden: bool = False
    conversion: bool = False
    standard: bool = False  # a size from a table, which is either right or another size
    linked: bool = False  # an input that follows another problem
    tabulated: bool = False  # it repeats a worked step for another item, so a table shows its value
    on_request: bool = False  # it is left out as if tabulated, but is offered to be asked for
    given: bool = False  # it only restates a datum, which the given data show
    sought: bool = False  # an unknown
    working: bool = False  # part of an unknown's working, and not a result
    chosen: Expr | None = None  # the formula of the student's own value, if they gave one
    excerpt: Callable[[], Table] | None = field(default=None, compare=False)  # the rows that it is read from

    @property
    def is_worked_out(self) -> bool:
        """Whether it is a result that a student has to find."""
        return not (self.conversion or self.linked or self.given or self.working)


@dataclass(frozen=True)
class Decision:
    """A step whose result is a word, such as the governing failure."""

    name: str
    title: Words
    why: Words
    key: str  # the student's own choice, if they gave one
    computed: str
    options: Mapping[str, Words]
    overridden: bool = False
    given: bool = False  # as for a step
    excerpt: Callable[[], Table] | None = field(default=None, compare=False)

    @property
    def label(self) -> Words:
        return self.options[self.key]


@dataclass(frozen=True)
class Check:
    name: str
    title: Words
    why: Words
    condition: Comparison
    passed: bool
    conclusion: Words


@dataclass(frozen=True)
class Note:
    text: Words


@dataclass(frozen=True)
class Column:
    title: Words
    notation: str = ""


Cell: TypeAlias = Symbol | Words | None


@dataclass(frozen=True)
class Table:
    title: Words
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    marked: int | None = None  # the row to draw attention to
    why: Words = ""


@dataclass(frozen=True)
class Derivation:
    """Algebra on an unknown. Each line is a chain of equal expressions, in display units."""

    title: Words
    why: Words
    lines: Sequence[Sequence[Expr]]
    unit: str = ""


Entry: TypeAlias = Section | Step | Decision | Check | Note | Table | Derivation


def is_restated(entry: Entry) -> bool:
    return isinstance(entry, Step | Decision) and entry.given


@dataclass(frozen=True)
class Caution:
    """A warning: the problem is solved, but something in it deserves a second look."""

    code: str
    message: Words
    printed: bool = True  # a doubt about the problem's own data is for the student, not for the lecturer


@dataclass(frozen=True)
class Given:
    field: Field
    value: object  # as the field reads it
    typed: bool  # false for a default
    assumed_cells: frozenset[tuple[int, str]] = frozenset()  # a table's defaults, by row and column


class TypedNumber(NamedTuple):
    name: str
    field: Number
    reading: Reading
    row: int = 0


def typed_numbers(givens: Sequence[Given]) -> Iterator[TypedNumber]:
    for given in givens:
        each = given.field
        if isinstance(each, Number):
            yield TypedNumber(each.name, each, cast(Reading, given.value))
        elif isinstance(each, Rows):
            for row, cells in enumerate(cast(list[dict[str, object]], given.value), 1):
                for column in each.columns:
                    if isinstance(column, Number) and isinstance(cell := cells.get(column.name), Reading):
                        yield TypedNumber(f"{each.name}_{row}_{column.name}", column, cell, row)


@dataclass(frozen=True)
class Answer:
    """A result that the problem was asked for, shown first and boxed."""

    name: str
    title: Words
    value: Symbol | Words


class Quantity(NamedTuple):
    """Something that a formula, a condition or `ask` may name."""

    name: str  # it keeps its meaning whatever results a later release adds
    title: Words
    symbol: Symbol | None  # none for a word or a check
    spelling: str  # the shortest way to write it in a formula, if there is one
    is_result: bool = True


@dataclass(frozen=True)
class Solution:
    system: System
    givens: Sequence[Given]
    entries: Sequence[Entry]
    results: Mapping[str, Symbol | bool | str]
    answers: Sequence[Answer]
    warnings: Sequence[Caution]
    given: Inputs  # for the figures
    concealed: bool = False  # it is drawn as a question, so its figures must give no result away
    statement: str = ""
    conditions: Sequence[Comparison] = ()  # what the student requires, which is part of the question
    aliases: Mapping[str, str] = field(default_factory=dict)  # other names of results: own.U for U
    outline: Sequence[str] = ()  # the names of the inputs and of all the results, whether asked for or not
    quantities: Callable[[], Sequence[Quantity]] = tuple
    # Where only a part is asked for, its figures are drawn from the whole, without the values left out.
    # If an input is lacking, the whole is worked twice on made-up values, and what differs is not drawn.
    wholes: Sequence[Solution] | None = None
    left_out: frozenset[str] = frozenset()
    symbolic: bool = False  # concealed further, to explain an empty form: its figures letter no value at all

    def shows(self, symbol: Symbol) -> bool:
        """Whether a figure may letter this value."""
        if self.symbolic or symbol.source in self.left_out:
            return False
        if not self.concealed:
            return True
        worked_out = any(symbol is step.symbol for step in self.steps)
        return not worked_out and (symbol.kind, f"{abs(symbol.value):.9g}") in self._typed_values

    @cached_property
    def _typed_values(self) -> set[tuple[Kind, str]]:
        return {
            (typed.field.kind, f"{abs(typed.reading.value):.9g}")
            for typed in typed_numbers(self.givens)
            if typed.reading.is_typed
        }

    @property
    def steps(self) -> list[Step]:
        return [entry for entry in self.entries if isinstance(entry, Step)]

    @property
    def checks(self) -> list[Check]:
        return [entry for entry in self.entries if isinstance(entry, Check)]

    def quantity(self, name: str) -> Symbol:
        """A result that is a number."""
        result = self.results[name]
        if not isinstance(result, Symbol):
            raise TypeError(f"{name} is not a quantity")
        return result
