"""A formula as a student works it: in display units, with rounded numbers.

Units that do not cancel leave a constant, such as 71620 or 60·10³. It is derived here and
written into the line, so the printed numbers give the printed result on a pocket calculator.
"""

import math
from dataclasses import dataclass

from calculators.engine.display import (
    DIGITS,
    Shown,
    exact,
    number_in,
    rounded,
    show,
    show_handier,
    show_in,
    significant,
)
from calculators.engine.expressions import (
    DEGREE,
    Amount,
    Call,
    Comparison,
    Displayed,
    Empirical,
    Expr,
    FullTurn,
    InUnit,
    Literal,
    Measure,
    Negative,
    Pi,
    Power,
    Product,
    Quotient,
    Series,
    Sum,
    Symbol,
    rebuilt,
)
from calculators.engine.kinds import RATIO
from calculators.engine.units import Kind, System, Unit

_MOST_DIGITS = 13
_TOLERANCE = 1e-3
_ONE = Literal(1)


@dataclass(frozen=True)
class Working:
    formula: Expr
    substitution: Expr
    result: Shown
    restated: Shown | None  # the result again, in a handier unit


@dataclass(frozen=True)
class WorkedCheck:
    formula: Comparison
    substitution: Comparison  # its relation is the one that holds, not the one required


def work(expr: Expr, kind: Kind, system: System, value: float | None = None) -> Working:
    """`value` is the exact result, where the formula holds a rounded constant."""
    value = expr.value if value is None else value
    value = exact(value) if kind.whole or kind.exact else value
    unit = kind.display_unit(system)
    restated = show_handier(value, kind, system)
    if isinstance(expr, Empirical) and expr.unit != unit:
        unit, restated = expr.unit, show(value, kind, system)
    formula = in_unit(expr, unit, system)
    return Working(formula, substituted_for(formula, value / unit.size), show_in(value, unit), restated)


def substituted_for(formula: Expr, result: float) -> Expr:
    """A worked formula with its numbers, each to as few digits as still give the result."""
    for digits in range(DIGITS, _MOST_DIGITS + 1):
        substitution = _substituted(formula, digits)
        if math.isclose(by_hand(substitution), result, rel_tol=_TOLERANCE, abs_tol=0 if result else 1e-9):
            break
    return substitution


def work_check(condition: Comparison, system: System, unknown: str | None = None) -> WorkedCheck:
    """A condition with its numbers. In an equation, the symbol `unknown` stays a symbol."""
    left, right = _on_one_scale((condition.left, condition.right), system)[0]
    for digits in range(DIGITS, _MOST_DIGITS + 1):
        sides = _substituted(left, digits, unknown), _substituted(right, digits, unknown)
        if unknown or condition.holds_for(*map(by_hand, sides)) == bool(condition):
            break
    return WorkedCheck(
        Comparison(left, condition.relation, right),
        Comparison(sides[0], condition.relation if unknown else condition.actual_relation, sides[1]),
    )


def in_unit(expr: Expr, unit: Unit, system: System) -> Expr:
    """The formula with its symbols in display units, and whatever constant gives its result in `unit`."""
    return _converted(*_in_display_units(expr, system), unit.size)


def by_hand(substitution: Expr, angle_unit: float = DEGREE) -> float:
    """What a pocket calculator gives for a line in display units, or NaN."""
    try:
        return substitution.evaluate(angle_unit)
    except (ArithmeticError, ValueError):
        return math.nan  # rounding made it impossible, so it needs more digits


def _in_display_units(expr: Expr, system: System) -> tuple[Expr, float]:
    """The expression with its symbols in display units, and the size of its result's unit."""
    match expr:
        case Symbol(notation, number, kind, field, None, source):
            unit = kind.display_unit(system)
            if isinstance(expr, Amount):
                return Amount("", number_in(number, unit), kind, field, unit, written=expr.written), unit.size
            return Symbol(notation, number_in(number, unit), kind, field, unit, source), unit.size
        case Measure(symbol, unit):
            number = number_in(symbol.value, unit)
            return Symbol(symbol.notation, number, symbol.kind, symbol.field, unit, symbol.source), 1.0
        case Displayed(number, unit):
            return number, unit.size
        case InUnit(number, unit):
            label = Amount("", 1, RATIO, unit=unit, written=unit.label)
            return Product((_converted(*_in_display_units(number, system), 1.0), label)), unit.size
        case Empirical(number, unit):
            return _converted(*_in_display_units(number, system), 1.0), unit.size
        case FullTurn():
            return (Product((Literal(2), Pi())), 1.0) if system is System.SI else (_ONE, math.tau)
        case Negative(operand):
            operand, scale = _in_display_units(operand, system)
            return Negative(operand), scale
        case Sum(terms):
            terms, scale = _on_one_scale(terms, system)
            return Sum(terms), scale
        case Series(general, total):
            total, scale = _in_display_units(total, system)
            return Series(_converted(*_in_display_units(general, system), scale), total), scale
        case Product(factors):
            parts = [_in_display_units(factor, system) for factor in factors]
            return _times(*(part for part, _ in parts)), math.prod(scale for _, scale in parts)
        case Quotient(numerator, denominator):
            numerator, above = _in_display_units(numerator, system)
            denominator, below = _in_display_units(denominator, system)
            return Quotient(numerator, denominator), above / below
        case Power(base, exponent):
            base, scale = _in_display_units(base, system)
            shown_exponent = _converted(*_in_display_units(exponent, system), 1.0)
            return Power(base, shown_exponent), scale**exponent.value
        case Call(function, arguments) if function.unit_power is not None:
            arguments, scale = _on_one_scale(arguments, system)
            return Call(function, arguments), scale**function.unit_power
        case Call(function, (argument,)):
            wanted = DEGREE if function.takes_angle else 1.0
            argument = _converted(*_in_display_units(argument, system), wanted)
            return Call(function, (argument,)), DEGREE if function.gives_angle else 1.0
    return expr, 1.0


def _on_one_scale(operands: tuple[Expr, ...], system: System) -> tuple[tuple[Expr, ...], float]:
    parts = [_in_display_units(operand, system) for operand in operands]
    scale = parts[0][1]
    return tuple(_converted(*part, scale) for part in parts), scale


def _converted(expr: Expr, scale: float, wanted: float) -> Expr:
    factor = scale / wanted
    if math.isclose(factor, 1) or expr == Literal(0):
        return expr
    if isinstance(expr, Negative):
        return Negative(_converted(expr.operand, scale, wanted))
    if math.isclose(factor, 1 / DEGREE):
        return expr * (180 / Pi())
    if math.isclose(factor, DEGREE):
        return expr * (Pi() / 180)
    above, below = (expr.numerator, expr.denominator) if isinstance(expr, Quotient) else (expr, _ONE)
    if factor > 1:
        above = _times(_constant(factor), above)
    else:
        below = _times(_constant(1 / factor), below)
    return above if below is _ONE else Quotient(above, below)


def _constant(factor: float) -> Expr:
    number = rounded(factor, 5)
    for exponent in (21, 18, 15, 12, 9, 6, 3):
        leading = number / 10**exponent
        if number > 1000 and leading.is_integer():
            power = Literal(10) ** exponent
            return power if leading == 1 else leading * power
    return Literal(number)


def _times(*operands: Expr) -> Expr:
    factors = [
        factor
        for operand in operands
        for factor in (operand.factors if isinstance(operand, Product) else (operand,))
        if factor is not _ONE
    ]
    return Product(tuple(factors)) if len(factors) > 1 else (factors or [_ONE])[0]


def _substituted(expr: Expr, digits: int, unknown: str | None = None) -> Expr:
    if isinstance(expr := without_unit(expr), Symbol):
        return expr if expr.notation == unknown else as_number(expr, digits)
    return rebuilt(expr, lambda child: _substituted(child, digits, unknown)) if expr.children else expr


def without_unit(expr: Expr) -> Expr:
    """A product of a worked formula, less the unit that an `InUnit` left in it."""
    if not isinstance(expr, Product) or Amount not in map(type, expr.factors):
        return expr
    factors = tuple(each for each in expr.factors if not (isinstance(each, Amount) and each.is_unit))
    return Product(factors) if factors[1:] else factors[0]


def as_number(symbol: Symbol, digits: int = DIGITS) -> Literal:
    """A symbol of a worked formula, as the number that is written in its place."""
    number = exact(symbol.number) if symbol.kind.whole else symbol.number
    return Literal(significant(number, digits), symbol.unit is not None and symbol.unit.name == "deg")
