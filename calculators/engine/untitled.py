"""A line of a solver that has its mathematics. `called` adds its name, title and reason, and writes it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from calculators.engine.expressions import NO_TERM, Comparison, Expr, Symbol
from calculators.engine.text import Words
from calculators.engine.units import Kind

if TYPE_CHECKING:
    from calculators.engine.worksheet import Worksheet

Equation: TypeAlias = Callable[[Symbol], tuple[Expr, Expr]]


class UntitledStep(NamedTuple):
    sheet: Worksheet
    notation: str
    formula: Expr
    kind: Kind
    equation: Equation | None

    def called(self, name: str, title: Words, why: Words) -> Symbol:
        return self.sheet.step(name, self.notation, self.formula, self.kind, title, why, self.equation)

    def called_if_worked(self, name: str, title: Words, why: Words) -> Expr:
        """As `called`, but what vanishes or only repeats a symbol is a result with no step."""
        if self.formula is NO_TERM:
            self.sheet.result(name, Symbol(self.notation, 0.0, self.kind))
        elif isinstance(self.formula, Symbol):
            self.sheet.result(name, self.formula)
        else:
            return self.called(name, title, why)
        return self.formula


class UntitledRoot(NamedTuple):
    sheet: Worksheet
    notation: str
    equation: Equation
    between: tuple[Symbol, Symbol]

    def called(self, name: str, title: Words, why: Words) -> Symbol:
        return self.sheet.root(name, self.notation, self.equation, self.between, title, why)


class UntitledCheck(NamedTuple):
    sheet: Worksheet
    condition: Comparison

    def called(self, name: str, title: Words, why: Words, *, passed: Words, failed: Words) -> bool:
        return self.sheet.check(name, self.condition, title, why, passed=passed, failed=failed)
