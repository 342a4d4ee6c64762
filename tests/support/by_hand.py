"""Two ways of working a formula that share no code with the engine's own."""

import math
import re

from calculators.engine import expressions as tree
from calculators.engine.plain import plain
from tests.support.solving import stock_units

_POCKET_CALCULATOR = {
    "pi": math.pi,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "exp": math.exp,
    "ceil": math.ceil,
    "floor": math.floor,
    "round": lambda x: math.copysign(math.floor(abs(x) + 0.5), x),
    "ln": math.log,
    "log10": math.log10,
    "min": min,
    "max": max,
    "abs": abs,
    **{name: lambda x, name=name: getattr(math, name)(math.radians(x)) for name in ("sin", "cos", "tan")},
    **{name: lambda x, name=name: math.degrees(getattr(math, name)(x)) for name in ("asin", "acos", "atan")},
}


def on_a_pocket_calculator(substitution):
    assert re.fullmatch(r"[a-z0-9 .,+*/()-]+", substitution), substitution
    return eval(substitution, {"__builtins__": {}}, _POCKET_CALCULATOR)


def base_quantity(number, kind):
    # Formulas write their own 2π, so a speed of rotation counts turns.
    return stock_units().Quantity(number, "1/s" if kind.base == "rps" else kind.base)


def in_numbers(expr):
    return tree.Literal(expr.number) if isinstance(expr, tree.Symbol) else tree.rebuilt(expr, in_numbers)


def under_pint(expr):
    """The expression as a pint quantity. Pint raises if its dimensions do not hold."""
    quantity = stock_units().Quantity
    match expr:
        case tree.Symbol():
            return base_quantity(expr.number, expr.kind)
        case tree.Measure() if expr.unit.name == "rpm":
            return quantity(under_pint(expr.symbol).m_as("1/min"))
        case tree.Measure():
            return quantity(under_pint(expr.symbol).m_as(expr.unit.name))
        case tree.Displayed():
            return quantity(on_a_pocket_calculator(plain(in_numbers(expr.number))), expr.unit.name)
        case tree.Empirical():
            result = quantity(under_pint(expr.number).m_as(""), expr.unit.name)
            return quantity(result.m_as("rps"), "1/s") if expr.unit.name == "rpm" else result
        case tree.Literal() | tree.Pi() | tree.FullTurn():
            return quantity(expr.value)
        case tree.Series():
            total = under_pint(expr.total)
            assert under_pint(expr.general).dimensionality == total.dimensionality
            return total
    parts = [under_pint(child) for child in expr.children]
    match expr:
        case tree.Negative():
            return -parts[0]
        case tree.Sum():
            return quantity(math.fsum(part.m_as(parts[0].units) for part in parts), parts[0].units)
        case tree.Product():
            return math.prod(parts[1:], start=parts[0])
        case tree.Quotient():
            return parts[0] / parts[1]
        case tree.Power():
            return parts[0] ** parts[1].m_as("")
    name = expr.function.name
    if name in ("min", "max"):
        return quantity(_POCKET_CALCULATOR[name](part.m_as(parts[0].units) for part in parts), parts[0].units)
    if name in ("sqrt", "cbrt"):
        return parts[0].to_base_units() ** (1 / 2 if name == "sqrt" else 1 / 3)
    if name == "ceil":
        return quantity(math.ceil(round(parts[0].m_as(""), 9)))
    if name in ("round", "ln"):
        return quantity(_POCKET_CALCULATOR[name](parts[0].m_as("")))
    return abs(parts[0]) if name == "abs" else quantity(getattr(math, name)(parts[0].m_as("")))
