"""A step's line of mathematics as HTML: symbol = formula = numbers = result."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from html import escape

from django.utils.safestring import SafeString

from calculators.engine import effort
from calculators.engine.display import Exact, Shown, show, show_handier
from calculators.engine.expressions import Amount, Comparison, Displayed, Expr, Literal, Symbol, symbols_in
from calculators.engine.solution import Check, Step
from calculators.engine.units import Kind, System
from calculators.engine.working import Working, work, work_check
from calculators.render import mathml


def _math(markup: str) -> str:
    """One piece of a line. Browsers lay it out themselves, and the press typesets it for print."""
    return f'<math displaystyle="true">{markup}</math>'


@effort.writes
def step_line(step: Step, system: System, *, finished: bool = True) -> SafeString:
    """Unless it is `finished`, the line stops before its result."""
    return _line(
        step.symbol.notation,
        step.symbol.kind,
        step.computed,
        step.expr,
        step.equation,
        system,
        finished=finished,
        strong=not step.overridden and not step.conversion,
        restates=not step.conversion,
        # Equal numbers are printed differently if one was typed.
        _exactness=tuple(isinstance(each.number, Exact) for each in symbols_in(step.expr or step.symbol)),
    )


@lru_cache(maxsize=1024, typed=True)  # an edit leaves many steps as they were
def _line(
    notation: str,
    kind: Kind,
    value: float,
    expr: Expr | None,
    balance: Comparison | None,
    system: System,
    *,
    finished: bool,
    strong: bool,
    restates: bool,
    _exactness: tuple[bool, ...],
) -> SafeString:
    pieces = [mathml.symbol(notation)]
    if expr is None:
        result, restated = show(value, kind, system), show_handier(value, kind, system)
    else:
        working = work(expr, kind, system, value)
        result, restated = working.result, working.restated
        pieces += (piece for side in _sides(expr, working) for piece in _after("=", side))
    if balance is not None:
        equation = work_check(balance, system, unknown=notation)
        pieces = [
            *_comparison(equation.formula),
            *_comparison(equation.substitution, lead="⇒"),
            mathml.relation("⇒") + pieces[0],
        ]
    if not finished:
        return SafeString("".join(map(_math, pieces if balance is None else pieces[:-1])))
    tail = _result("=", result, strong=strong)
    if restated and restates:
        tail += _result("=", restated)
    if balance is not None:  # the unknown stays beside its value
        tail = f'<span class="equals">{_math(pieces.pop())}{tail}</span>'
    return SafeString("".join(map(_math, pieces)) + tail)


def _sides(expr: Expr, working: Working) -> list[Expr]:
    """The formula and its numbers, without either if it would only repeat the other or the result."""
    formula, numbers = working.formula, working.substitution
    if formula != numbers and not any(symbol.notation for symbol in symbols_in(formula)):
        if all(map(_is_as_written, symbols_in(formula))):
            return [] if isinstance(numbers, Literal) else [formula]
        if isinstance(expr, Displayed):
            formula = numbers
    return [formula] * (formula != numbers) + [numbers] * (not isinstance(numbers, Literal))


def _is_as_written(symbol: Symbol) -> bool:
    return (
        isinstance(symbol, Amount)
        and symbol.unit is not None
        and (symbol.is_unit or symbol.written == str(Shown(symbol.number, symbol.unit)))
    )


def chosen_line(step: Step, system: System) -> SafeString:
    """The formula that the student gave in place of a step's value."""
    return step_line(
        replace(step, expr=step.chosen, equation=None, computed=step.symbol.number, overridden=False), system
    )


@effort.writes
def chain_line(chain: Sequence[Expr], unit: str = "") -> SafeString:
    """Expressions that are equal, ready to print."""
    pieces = [*mathml.pieces(chain[0]), *(piece for side in chain[1:] for piece in _after("=", side))]
    label = f'<span class="equals in-unit">({escape(unit)})</span>' if unit else ""
    return SafeString("".join(map(_math, pieces)) + label)


@effort.writes
def relation_line(relation: Comparison) -> SafeString:
    return SafeString("".join(map(_math, _comparison(relation))))


@effort.writes
def formula_line(step: Step, system: System) -> SafeString:
    """The formula alone, with no numbers."""
    pieces = []
    if step.equation is not None:
        pieces = _comparison(work_check(step.equation, system).formula)
    elif step.expr is not None:
        formula = work(step.expr, step.symbol.kind, system).formula
        pieces = [mathml.symbol(step.symbol.notation), *_after("=", formula)]
    return SafeString("".join(map(_math, pieces)))


def condition_line(check: Check, system: System) -> SafeString:
    """The condition that is required, with no numbers."""
    return relation_line(work_check(check.condition, system).formula)


@effort.writes
def check_line(check: Check, system: System) -> SafeString:
    """The condition that is required, then its numbers with the relation that really holds."""
    worked = work_check(check.condition, system)
    formula, numbers = worked.formula, worked.substitution
    required = "".join(map(_math, _comparison(formula)))
    left, right = _with_unit(formula.left, numbers.left), _with_unit(formula.right, numbers.right)
    if left and right:
        found = f'<span class="numbers">{escape(f"{left} {numbers.relation} {right}")}</span>'
    else:
        found = "".join(map(_math, _comparison(numbers)))
    return SafeString(f'{required}<span class="colon">:</span>{found}')


def _with_unit(side: Expr, number: Expr) -> Shown | None:
    if isinstance(side, Symbol) and side.unit and isinstance(number, Literal):
        return Shown(number.number, side.unit)
    return None


def _comparison(comparison: Comparison, lead: str = "") -> list[str]:
    left = _after(lead, comparison.left) if lead else mathml.pieces(comparison.left)
    return [*left, *_after(comparison.relation, comparison.right)]


def _after(sign: str, expr: Expr) -> list[str]:
    first, *rest = mathml.pieces(expr)
    return [mathml.relation(sign) + first, *rest]


def _result(sign: str, value: Shown, *, strong: bool = False) -> str:
    text = f'<span class="result">{escape(str(value))}</span>' if strong else escape(str(value))
    return f'<span class="equals">{sign} {text}</span>'
