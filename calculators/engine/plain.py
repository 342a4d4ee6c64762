"""Expressions as one line of plain text, and the bracket rules that every notation shares."""

from enum import IntEnum

from calculators.engine.display import Shown, significant, split_exponent
from calculators.engine.expressions import (
    Amount,
    Call,
    Comparison,
    Expr,
    Literal,
    Negative,
    Pi,
    Power,
    Product,
    Quotient,
    Series,
    Sum,
    Symbol,
)


class Binding(IntEnum):
    """How tightly a node holds together. A looser node needs brackets inside a tighter one."""

    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


def binding(expr: Expr) -> Binding:
    match expr:
        case Sum() | Negative():
            return Binding.SUM
        case Literal(number) if number < 0:
            return Binding.SUM
        case Literal(number) if split_exponent(number)[1]:
            return Binding.PRODUCT
        case Symbol(notation="", number=number) if (
            not amount_text(expr).rstrip("°").replace(".", "").isdigit()
        ):
            return Binding.SUM if number < 0 else Binding.PRODUCT
        case Product() | Quotient() | Series():
            return Binding.PRODUCT
        case Power():
            return Binding.POWER
    return Binding.ATOM


def signed_terms(expr: Sum) -> list[tuple[str, Expr]]:
    """Each term with the sign written before it, which is empty for a leading plus."""
    return [
        ("-", term.operand) if isinstance(term, Negative) else ("+" if index else "", term)
        for index, term in enumerate(expr.terms)
    ]


def amount_text(symbol: Symbol) -> str:
    """A symbol that has no notation is written as its value."""
    if isinstance(symbol, Amount):
        return symbol.written
    return str(Shown(significant(symbol.number), symbol.unit or symbol.kind.unit(symbol.kind.base)))


def plain(expr: Expr) -> str:
    """A line of a `Working` as text. A substitution comes out as valid Python."""
    match expr:
        case Literal(number):
            digits, exponent = split_exponent(number)
            return ("-" if number < 0 else "") + digits + (f" * 10**{exponent}" if exponent else "")
        case Pi():
            return "pi"
        case Symbol(notation):
            return notation or amount_text(expr)
        case Negative(operand):
            return f"-{_at_least(Binding.PRODUCT, operand)}"
        case Sum():
            (sign, first), *rest = signed_terms(expr)
            head = plain(expr.terms[0] if sign else first)
            return head + "".join(f" {sign} {_at_least(Binding.PRODUCT, term)}" for sign, term in rest)
        case Series(general):
            return f"Σ({plain(general)})"
        case Product(factors):
            written = " * ".join(_at_least(Binding.PRODUCT, factor) for factor in factors)
            is_unit = isinstance(factors[-1], Amount) and factors[-1].is_unit
            return " ".join(written.rsplit(" * ", 1)) if is_unit else written
        case Quotient(numerator, denominator):
            return f"{_at_least(Binding.PRODUCT, numerator)} / {_at_least(Binding.POWER, denominator)}"
        case Power(base, exponent):
            return f"{_at_least(Binding.ATOM, base)}**{_at_least(Binding.ATOM, exponent)}"
        case Call(function, arguments):
            return f"{function.name}({', '.join(map(plain, arguments))})"
    raise TypeError(f"{type(expr).__name__} is not printable until it is worked")


def plain_comparison(comparison: Comparison) -> str:
    return f"{plain(comparison.left)} {comparison.relation} {plain(comparison.right)}"


def _at_least(needed: Binding, expr: Expr) -> str:
    return plain(expr) if binding(expr) >= needed else f"({plain(expr)})"
