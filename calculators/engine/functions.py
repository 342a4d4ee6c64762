"""The functions and constants that formulas are written with."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from calculators.engine import kinds
from calculators.engine.display import exact, same_figures
from calculators.engine.expressions import (
    NO_FACTOR,
    NO_TERM,
    NOISE,
    Call,
    Empirical,
    Expr,
    FullTurn,
    Function,
    Operand,
    Pi,
    Series,
    Sum,
    Symbol,
    as_expr,
    symbols_in,
)
from calculators.engine.units import Kind

pi = Pi()
full_turn = FullTurn()

Key = TypeVar("Key")
MOST_TERMS = 8  # so many numbers still fit above one fraction's line


def _formula_function(function: Function) -> Callable[..., Expr]:
    def call(*arguments: Operand) -> Expr:
        return Call(function, tuple(map(as_expr, arguments)))

    return call


def _exact_zero(compute: Callable[[float], float]) -> Callable[[float], float]:
    # cos 90° is 0, not 6×10⁻¹⁷.
    return lambda angle: result if abs(result := compute(angle)) > 1e-14 else 0.0


def _tangent(angle: float) -> float:
    if abs(math.cos(angle)) < 1e-14:
        raise ValueError("a right angle has no tangent")
    return math.tan(angle)


sqrt = _formula_function(Function("sqrt", math.sqrt, unit_power=1 / 2))
cbrt = _formula_function(Function("cbrt", math.cbrt, unit_power=1 / 3))
exp = _formula_function(Function("exp", math.exp))
ceil = _formula_function(Function("ceil", lambda x: float(math.ceil(x - NOISE * abs(x)))))
floor = _formula_function(Function("floor", lambda x: float(math.floor(x + NOISE * abs(x)))))
nearest = _formula_function(
    Function("round", lambda x: math.copysign(math.floor(abs(x) * (1 + NOISE) + 0.5), x) + 0.0)
)
ln = _formula_function(Function("ln", math.log))
log10 = _formula_function(Function("log10", math.log10))
absolute = _formula_function(Function("abs", abs, unit_power=1))
least = _formula_function(Function("min", lambda *values: min(values), unit_power=1))
greatest = _formula_function(Function("max", lambda *values: max(values), unit_power=1))
sin = _formula_function(Function("sin", _exact_zero(math.sin), takes_angle=True))
cos = _formula_function(Function("cos", _exact_zero(math.cos), takes_angle=True))
tan = _formula_function(Function("tan", _exact_zero(_tangent), takes_angle=True))
asin = _formula_function(Function("asin", math.asin, gives_angle=True))
acos = _formula_function(Function("acos", math.acos, gives_angle=True))
atan = _formula_function(Function("atan", math.atan, gives_angle=True))


def fourth_root(expr: Expr) -> Expr:
    return expr ** (as_expr(1) / 4)


def amount(number: float, unit: str, kind: Kind) -> Symbol:
    """A fixed quantity, such as 20 mm, which is printed as a value."""
    return Symbol("", same_figures(number * kind.unit(unit).size, exact(number)), kind)


def degrees(number: float) -> Symbol:
    return amount(number, "deg", kinds.ANGLE)


def empirical(number: Expr, unit: str, kind: Kind) -> Expr:
    """A formula of bare numbers (see `Symbol.in_unit`) whose result is in the given unit."""
    return Empirical(number, kind.unit(unit))


def evaluated(expr: Expr, kind: Kind, notation: str = "") -> Symbol:
    """An expression's value without its working, for a message, a table or a figure."""
    return Symbol(notation, expr.value, kind)


def offset(position: Expr, origin: Expr) -> Expr:
    """A distance, written without the origin where that is zero."""
    return position - origin if origin.value else position


def rounded_up(length: Symbol, step: Symbol) -> Expr:
    return ceil(length / step) * step


def rounds(expr: Expr) -> bool:
    return any(
        isinstance(node, Call) and node.function.name in ("ceil", "floor", "round") for node in expr.walk()
    )


def whole_millimetres(length: Symbol) -> Expr:
    return empirical(ceil(length.in_unit("mm")), "mm", kinds.LENGTH)


def key_of_least(values: Mapping[Key, Expr]) -> Key:
    """Of values that are equal but for float noise, the first wins, whatever units were typed."""
    smallest = least(*values.values()).value
    return next(key for key, value in values.items() if value <= smallest)


def key_of_greatest(values: Mapping[Key, Expr]) -> Key:
    return key_of_least({key: -value for key, value in values.items()})


def add_up(terms: Sequence[Expr]) -> Expr:
    return terms[0] if len(terms) == 1 else Sum(tuple(terms))


def series(general: Expr, terms: Sequence[Expr], kind: Kind | None = None) -> Expr:
    """Σ of the terms. The formula shows only `general`; the substitution shows every term.

    Given the terms' kind, a sum too long for a line is substituted as its total.
    """
    total = add_up(terms)
    is_long = sum(1 for _ in symbols_in(total)) > MOST_TERMS
    return Series(general, evaluated(total, kind) if kind and is_long else total)


def listed_sum(general: Expr, terms: Sequence[Expr], kind: Kind) -> Expr:
    """Term by term, or else as Σ and its total if there are many. A table must then have the terms."""
    return series(general, terms, kind) if len(terms) > MOST_TERMS else add_up(terms)


def term(symbol: Expr | None) -> Expr:
    """As `Inputs.term`, for what is worked out: formulas go without it if it is absent or zero."""
    return symbol if symbol is not None and symbol.value else NO_TERM


def factor(symbol: Expr | None) -> Expr:
    """Formulas go without it if it is absent or one."""
    return symbol if symbol is not None and symbol.value != 1 else NO_FACTOR


def size_of(signed: Expr) -> Expr:
    """Its absolute value, with the bars only where they change something."""
    return absolute(signed) if signed.value < 0 else signed


def hypotenuse(*sides: Expr) -> Expr:
    """The root of the sum of their squares, less those that vanish."""
    present = [side for side in sides if side is not NO_TERM]
    return sqrt(add_up([side**2 for side in present])) if present[1:] else size_of((*present, NO_TERM)[0])


def least_of(*values: Expr | None) -> Expr:
    """Of those that are known. One alone is written alone."""
    known = [value for value in values if value is not None]
    return least(*known) if known[1:] else known[0]


def greatest_of(*values: Expr | None) -> Expr:
    known = [value for value in values if value is not None and value is not NO_TERM]
    return greatest(*known) if known[1:] else (*known, NO_TERM)[0]
