"""The steps that an unknown moves, each written in terms of it: τ = 0.9151·W."""

import math
from collections.abc import Sequence

from calculators.engine.expressions import Comparison, Expr, Symbol, rebuilt
from calculators.engine.plain import plain
from calculators.engine.questions.plan import Unknown
from calculators.engine.questions.run import Run, sources_in
from calculators.engine.solution import Derivation, Step
from calculators.engine.units import System
from calculators.engine.unknowns.algebra import Equation
from calculators.engine.unknowns.folding import Folder, written
from calculators.engine.unknowns.polynomials import Polynomial
from calculators.engine.working import as_number, in_unit, without_unit, work_check

_LARGEST_FORM = 60  # nodes. A longer one would not be read.


class Opaque(Exception):
    """An unknown reaches the condition by some way that no formula shows, such as a table."""


class Carrier:
    def __init__(self, run: Run, unknowns: Sequence[Unknown], moved: set[str], system: System) -> None:
        self.run, self.unknowns, self.moved, self.system = run, unknowns, moved, system
        self.folder = Folder(tuple(self._displayed(run.symbol_of(each.source)) for each in unknowns))
        self.forms: dict[str, Expr] = {each.source: self.folder.unknown(i) for i, each in enumerate(unknowns)}
        self.derivations: list[Derivation] = []

    def equations(self, conditions: Sequence[Comparison]) -> list[Equation]:
        needed = closure(
            self.run, [name for each in conditions for name in sources_in(each.left, each.right)]
        )
        for name, result in self.run.results.items():
            if (
                name in needed
                and name in self.moved
                and name not in self.forms
                and isinstance(result, Symbol)
            ):
                self.forms[name] = self._carried(name, result)
        worked = (work_check(condition, self.system).formula for condition in conditions)
        return [(self._folded(each.left), self._folded(each.right)) for each in worked]

    def _displayed(self, symbol: Symbol) -> Symbol:
        unit = symbol.kind.display_unit(self.system)
        return Symbol(
            symbol.notation, symbol.number / unit.size, symbol.kind, symbol.field, unit, symbol.source
        )

    def _carried(self, name: str, result: Symbol) -> Expr:
        step, symbol = self.run.entry(name), self._displayed(result)
        if not isinstance(step, Step) or step.expr is None:
            copied = (
                symbol if step is None else Symbol("", symbol.number, symbol.kind, symbol.field, symbol.unit)
            )
            if copied.source == name or (form := self._form_of(copied)) is None:
                raise Opaque
            return form
        assert symbol.unit
        formula = in_unit(step.expr, symbol.unit, self.system)
        form = self._folded(formula)
        chain = [symbol, formula, self._with_numbers(formula), for_print(written(form))]
        if isinstance(formula, Symbol) and formula.notation == symbol.notation:
            return form
        self.derivations.append(Derivation(step.title, step.why, [distinct(chain)], symbol.unit.label))
        return form

    def _folded(self, formula: Expr) -> Expr:
        form = self.folder.fold(formula, self._form_of)
        if sum(1 for _node in written(form).walk()) > _LARGEST_FORM:
            raise Opaque
        return form

    def _form_of(self, symbol: Symbol) -> Expr | None:
        """`symbol` is one of a worked formula, so it has a unit."""
        assert symbol.unit
        source = symbol.source or self._copied_from(symbol, symbol.number * symbol.unit.size)
        if source not in self.forms:
            return None
        shown = self.run.symbol_of(source).kind.display_unit(self.system)
        return self.folder.times(self.folder.one.constant(shown.size / symbol.unit.size), self.forms[source])

    def _copied_from(self, symbol: Symbol, value: float) -> str:
        """A solver may give an input a symbol of its own, as a shaft does to the position of a load."""
        for each in self.unknowns:
            is_its = each.place and symbol.field == each.place.path
            if is_its and math.isclose(
                value, self.run.symbol_of(each.source).number, rel_tol=1e-7, abs_tol=1e-6
            ):
                return each.source
        return ""

    def _with_numbers(self, formula: Expr) -> Expr:
        if isinstance(formula := without_unit(formula), Symbol):
            return formula if self._form_of(formula) else as_number(formula)
        return rebuilt(formula, self._with_numbers)


def closure(run: Run, names: Sequence[str]) -> set[str]:
    """These results, and all that their formulas name."""
    found, waiting = set(), list(names)
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += run.operands(name)
    return found


def for_print(expr: Expr) -> Expr:
    if isinstance(expr, Symbol):
        return expr if expr.notation else as_number(expr)
    return rebuilt(expr, for_print)


def distinct(chain: Sequence[Expr]) -> tuple[Expr, ...]:
    """A chain of equal expressions, without those that would be printed as the one before."""
    texts = [plain(each) for each in chain]
    return tuple(each for index, each in enumerate(chain) if not index or texts[index] != texts[index - 1])


def is_same_form(first: Expr, second: Expr) -> bool:
    if isinstance(first, Polynomial) and isinstance(second, Polynomial):
        return first.terms.keys() == second.terms.keys() and all(
            math.isclose(factor, second.terms[powers], rel_tol=1e-6) for powers, factor in first.terms.items()
        )
    pairs = zip(first.children, second.children, strict=False)
    is_alike = type(first) is type(second) and len(first.children) == len(second.children)
    return is_alike and all(is_same_form(*pair) for pair in pairs)
