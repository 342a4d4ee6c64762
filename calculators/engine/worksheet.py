"""What a solver writes on. Each call records one entry of the solution and returns its value."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import NoReturn

from django.utils.translation import gettext_lazy as _

from calculators.engine import effort
from calculators.engine.bracketing import zero_between
from calculators.engine.display import Exact, exact
from calculators.engine.errors import FieldError, Refusal, Unreadable
from calculators.engine.expressions import Comparison, Expr, Symbol
from calculators.engine.fields import Field, Number, read_option
from calculators.engine.functions import rounds
from calculators.engine.inputs import Inputs
from calculators.engine.solution import (
    Answer,
    Caution,
    Cell,
    Check,
    Column,
    Decision,
    Entry,
    Note,
    Section,
    Step,
    Table,
)
from calculators.engine.text import Text, Words
from calculators.engine.typed import Reading, read_quantity
from calculators.engine.units import Kind
from calculators.engine.untitled import Equation, UntitledCheck, UntitledRoot, UntitledStep

OVERRIDE_PREFIX = "overrides."
LARGEST_RESULT = 1e150


class Worksheet:
    def __init__(self, given: Inputs, overrides: Mapping[str, object]) -> None:
        self.given = given
        self.entries: list[Entry] = []
        self.results: dict[str, Symbol | bool | str] = {}
        self.answers: list[Answer] = []
        self.warnings: list[Caution] = []
        self.assumptions: list[Words] = []
        self.overridden: list[str] = []
        self._overrides = overrides
        self._answerable: dict[str, Answer] = {}
        self._tabulating = False
        self._restating = False
        self.work = 0  # the results written and the trials made, here and on scratch sheets

    def scratch(self) -> Worksheet:
        """A sheet for a trial, on the same inputs. Nothing written on it reaches the solution."""
        return _Scratch(self.given, {}, self)

    @contextmanager
    def tabulated(self, wanted: bool = True) -> Iterator[None]:
        """Steps taken inside are results like any other, but are left for a table to print."""
        before, self._tabulating = self._tabulating, wanted
        try:
            yield
        finally:
            self._tabulating = before

    @contextmanager
    def on_request(self, wanted: bool = True) -> Iterator[None]:
        """Steps taken inside are results, but are printed only if asked for. No printed step may use them."""
        first = len(self.entries)
        yield
        for index, entry in enumerate(self.entries[first:] if wanted else (), first):
            if isinstance(entry, Step) and not entry.overridden:
                self.entries[index] = replace(entry, tabulated=True, on_request=True)
                self._answerable.pop(entry.name, None)

    @contextmanager
    def restated(self, wanted: bool = True) -> Iterator[None]:
        """Steps taken inside only repeat an input. They are results, but the given data print them."""
        before, self._restating = self._restating, wanted
        try:
            yield
        finally:
            self._restating = before

    @contextmanager
    def unless_table_ends(self, check: Words, *factors: Field) -> Iterator[None]:
        """Steps for one check alone. If the table of one of `factors` runs out, the check is left out."""
        entries, results = len(self.entries), len(self.results)
        try:
            yield
        except Refusal as refusal:
            error, labels = refusal.errors[0], {each.name: each.label for each in factors}
            if error.code != "outside_table" or error.field not in labels:
                raise
            del self.entries[entries:]
            for name in list(self.results)[results:]:
                del self.results[name]
                self._answerable.pop(name, None)
            message = _("“{check}” is left out, for want of “{factor}”. {reason}")
            self.warn(
                error.code, Text(message, check=check, factor=labels[error.field], reason=error.message)
            )

    def section(self, title: Words) -> None:
        self.entries.append(Section(title))

    def let(self, notation: str, formula: Expr, kind: Kind, equation: Equation | None = None) -> UntitledStep:
        """A step, formula first: `sheet.let("τ", F / A, STRESS).called(name, title, why)`."""
        return UntitledStep(self, notation, formula, kind, equation)

    def find(self, field: Number, formula: Expr, why: Words) -> Symbol:
        """The step of a quantity that is declared as an input, under that input's name, symbol and label."""
        return self.step(field.name, field.symbol, formula, field.kind, field.label, why)

    def solve_for(self, notation: str, equation: Equation, between: tuple[Symbol, Symbol]) -> UntitledRoot:
        return UntitledRoot(self, notation, equation, between)

    def require(self, condition: Comparison) -> UntitledCheck:
        return UntitledCheck(self, condition)

    def step(
        self,
        name: str,
        notation: str,
        expr: Expr,
        kind: Kind,
        title: Words,
        why: Words,
        equation: Equation | None = None,
    ) -> Symbol:
        """Work a formula. If it solves an `equation`, such as one of equilibrium, that is printed instead."""
        blamed = next((node.field for node in expr.walk() if isinstance(node, Symbol) and node.field), "")
        symbol, balance = Symbol(notation, self._value_of(expr), kind, blamed), None
        if equation:
            left, right = equation(symbol)
            balance = Comparison(left, "=", right)
        return self._record(name, symbol, title, why, expr, balance)

    def look_up(
        self, name: str, symbol: Symbol, title: Words, why: Words, *, standard: bool = False
    ) -> Symbol:
        """Take a value, or a `standard` size, from a table or a rule. `why` names the source."""
        return self._record(name, symbol, title, why, standard=standard)

    def cite(self, excerpt: Callable[[], Table]) -> None:
        """Give the last step or decision the rows that it was read from. A question prints them.

        They must not point to the row that was taken: see `excerpts.around`.
        """
        if isinstance(last := self.entries[-1], Step | Decision):
            self.entries[-1] = replace(last, excerpt=excerpt)

    def given_or(self, name: str, work: Callable[[], Symbol]) -> Symbol:
        """The input of this name, reported as a result, or else whatever `work` finds for it."""
        return self.restate(name) if self.given.has(name) else work()

    def restate(self, name: str, needed: Words | None = None) -> Symbol:
        """An input, which is reported as the result of the same name."""
        self.result(name, symbol := self.given.number(name, needed))
        return symbol

    def root(
        self,
        name: str,
        notation: str,
        equation: Equation,
        between: tuple[Symbol, Symbol],
        title: Words,
        why: Words,
    ) -> Symbol:
        """Solve an equation for the one unknown that makes its sides equal."""
        kind, source = between[0].kind, between[0].field

        def excess(trial: float) -> float:
            self._count(1)
            left, right = equation(Symbol(notation, trial, kind))
            return left.value - right.value

        found = self._zero(name, excess, between[0].value, between[1].value)
        left, right = equation(Symbol(notation, found, kind))
        solved = math.isclose(left.value, right.value, rel_tol=1e-9, abs_tol=1e-12)
        unknown = Symbol(notation, found if solved else math.nan, kind, source)
        return self._record(name, unknown, title, why, equation=Comparison(left, "=", right))

    def decide(self, name: str, key: str, options: Mapping[str, Words], title: Words, why: Words) -> str:
        """Record a result that is one of several words."""
        computed = key
        if name in self._overrides:
            try:
                key = read_option(self._overrides[name], options)
            except Unreadable as error:
                raise Refusal(error.at(OVERRIDE_PREFIX + name)) from None
            self.overridden.append(name)
        overridden = name in self._overrides
        given = self._restating and not overridden
        self.entries.append(Decision(name, title, why, key, computed, options, overridden, given))
        self.result(name, key)
        self._answerable[name] = Answer(name, title, options[key])
        return key

    def check(
        self, name: str, condition: Comparison, title: Words, why: Words, *, passed: Words, failed: Words
    ) -> bool:
        """Test a condition, and say what follows either way. A failure is still a solution."""
        holds = bool(condition)
        self.entries.append(Check(name, title, why, condition, holds, passed if holds else failed))
        self.result(name, holds)
        return holds

    def result(self, name: str, value: Symbol | bool | str) -> None:
        """Report a value that needs no step, such as an input that is also a result."""
        if name in self.results:
            raise KeyError(f"{name} is already a result")
        self.results[name] = value
        self._count(1)

    def answer(self, *names: str) -> None:
        """Put these steps first on the page and box them in print. Absent ones are skipped."""
        self.answers += [self._answerable[name] for name in names if name in self._answerable]

    def note(self, text: Words) -> None:
        self.entries.append(Note(text))

    def assume(self, text: Words, *, unless: object = False) -> None:
        """Name an assumption, or an effect that is left out. They close the sheet, whatever is asked."""
        if not unless:
            self.assumptions.append(text)

    def table(
        self,
        title: Words,
        columns: Sequence[Column],
        rows: Sequence[Sequence[Cell]],
        *,
        marked: int | None = None,
        why: Words = "",
    ) -> None:
        self.entries.append(Table(title, columns, rows, marked, why))

    def warn(self, code: str, message: Words, *, printed: bool = True) -> None:
        self.warnings.append(Caution(code, message, printed))

    def set_aside(self, field: Field, reason: Words) -> None:
        """Warn that a value which was typed takes no part."""
        if self.given.differs_from_default(field.name):
            self.warn(
                "not_applicable", Text(_("“{name}” was not used. {reason}"), name=field.label, reason=reason)
            )

    def refuse(self, field: str, code: str, message: Words) -> NoReturn:
        """Stop: the input is impossible, not merely a poor design."""
        raise Refusal(FieldError(field, code, message))

    def _count(self, steps: int) -> None:
        self.work += steps
        effort.spend(steps)

    def _zero(self, name: str, excess: Callable[[float], float], low: float, high: float) -> float:
        return zero_between(excess, low, high)

    def _value_of(self, expr: Expr) -> float:
        try:
            return expr.value
        except (ArithmeticError, ValueError):
            return math.nan

    def _record(
        self,
        name: str,
        computed: Symbol,
        title: Words,
        why: Words,
        expr: Expr | None = None,
        equation: Comparison | None = None,
        standard: bool = False,
    ) -> Symbol:
        if not abs(computed.number) < LARGEST_RESULT:
            message = _("With this value the step “{step}” cannot be worked out.")
            self.refuse(computed.field, "impossible", Text(message, step=title))
        number, standard = exact(computed.number), standard or computed.kind.exact
        if isinstance(number, Exact) and (standard or (expr and rounds(expr))):
            computed = replace(computed, number=number)  # a size, whose every figure counts
        overridden = name in self._overrides
        own = self._students_value(name, computed, title) if overridden else None
        symbol = self._sourced(name, computed, own.value if own else computed.number)
        tabulated = self._tabulating and not overridden
        self.entries.append(
            Step(
                name,
                title,
                why,
                symbol,
                computed.number,
                expr,
                equation,
                overridden,
                standard=standard,
                tabulated=tabulated,
                given=self._restating and not overridden,
                chosen=own.formula if own else None,
            )
        )
        self.result(name, symbol)
        self._answerable[name] = Answer(name, title, symbol)
        return symbol

    def _sourced(self, name: str, computed: Symbol, value: float) -> Symbol:
        return Symbol(computed.notation, value, computed.kind, computed.field, None, name)

    def _read_override(self, raw: object, kind: Kind) -> Reading:
        return read_quantity(raw, kind)

    def _students_value(self, name: str, computed: Symbol, title: Words) -> Reading:
        try:
            reading = self._read_override(self._overrides[name], computed.kind)
        except Unreadable as error:
            raise Refusal(error.at(OVERRIDE_PREFIX + name)) from None
        self.overridden.append(name)
        if reading.value * computed.number < 0:
            message = _("Your value for “{step}” has the opposite sign to the calculated one.")
            self.warn("override_sign", Text(message, step=title))
        return reading


class _Scratch(Worksheet):
    def __init__(self, given: Inputs, overrides: Mapping[str, object], owner: Worksheet) -> None:
        super().__init__(given, overrides)
        self._owner = owner

    def result(self, name: str, value: Symbol | bool | str) -> None:
        super().result(name, value)
        self._owner.work += 1

    def _sourced(self, name: str, computed: Symbol, value: float) -> Symbol:
        return super()._sourced("", computed, value)  # or it would pass for the solution's step of that name
