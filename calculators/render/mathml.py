"""Worked expressions as MathML Core, which browsers show and ziamath typesets for print."""

from collections.abc import Iterator
from functools import lru_cache
from html import escape

from calculators.engine.display import split_exponent
from calculators.engine.expressions import (
    Amount,
    Call,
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
from calculators.engine.plain import Binding, amount_text, binding, signed_terms
from calculators.render.fonts import advances
from calculators.render.notation import lettered, parse

_THIN = '<mspace width="0.14em"></mspace>'
_TIMES = '<mo lspace="0.18em" rspace="0.18em">×</mo>'
_DOT = '<mo lspace="0.14em" rspace="0.14em">·</mo>'
_MINUS = '<mo lspace="0em" rspace="0em">−</mo>'
_SIGNS = {"+": "+", "-": "−"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
# A side with more nodes than this may break between its terms.
_LONG = 12


def relation(sign: str) -> str:
    return f'<mo form="infix" lspace="0.26em" rspace="0.26em">{escape(sign)}</mo>'


def pieces(expr: Expr) -> list[str]:
    """One side of an equation, in the pieces that a line may break between."""
    if isinstance(expr, Sum | Product) and sum(1 for _ in expr.walk()) > _LONG:
        return list(_terms(expr) if isinstance(expr, Sum) else _factors(expr))
    return [mathml(expr)]


def mathml(expr: Expr) -> str:
    """A run of sibling elements."""
    match expr:
        case Literal():
            return _number(expr)
        case Pi():
            return _identifier("π")
        case Symbol(notation):
            return symbol(notation) if notation else f"<mtext>{escape(amount_text(expr))}</mtext>"
        case Negative(operand):
            return _MINUS + _at_least(Binding.PRODUCT, operand)
        case Sum():
            return "".join(_terms(expr))
        case Series(general):
            return _identifier("Σ") + _THIN + _at_least(Binding.POWER, general)
        case Product():
            return "".join(_factors(expr))
        case Quotient(numerator, denominator):
            return f"<mfrac>{_row(numerator)}{_row(denominator)}</mfrac>"
        case Power(base, Quotient(Literal(1), Literal() as index)) if index.number % 1 == 0:
            return f"<mroot>{_row(base)}{_row(index)}</mroot>"
        case Power(base, exponent):
            return _power(base, _row(exponent))
        case Call():
            return _call(expr)
    raise TypeError(f"{type(expr).__name__} is not printable until it is worked")


@lru_cache(maxsize=2048)
def symbol(notation: str) -> str:
    base, subscript, allowable = parse(notation)
    markup = _identifier(base)
    if subscript:
        markup = f"<msub>{markup}{_identifier(subscript)}</msub>"
    return _fenced(markup, "[]", stretchy=False) if allowable else markup


@lru_cache(maxsize=2048)
def _identifier(name: str) -> str:
    text = escape(lettered(name))
    if not text.isascii() and not advances().keys() >= set(text):
        return f'<mtext class="foreign">{text}</mtext>'
    # Words go in mtext because ziamath pads a long mi with spaces.
    return f'<mi mathvariant="normal">{text}</mi>' if len(text) == 1 else f"<mtext>{text}</mtext>"


@lru_cache(maxsize=2048)
def _number(literal: Literal) -> str:
    digits, exponent = split_exponent(literal.number)
    markup = _digits(digits)
    if exponent:
        markup += f"{_TIMES}<msup>{_digits('10')}{_digits(str(exponent).replace('-', '−'))}</msup>"
    degree_sign = "<mtext>°</mtext>" if literal.degrees else ""
    return (_MINUS if literal.number < 0 else "") + markup + degree_sign


def _digits(text: str) -> str:
    return f'<mn mathvariant="normal">{text}</mn>'


def _terms(expr: Sum) -> Iterator[str]:
    for index, (sign, term) in enumerate(signed_terms(expr)):
        if index == 0:
            yield mathml(expr.terms[0])
        else:
            operator = f'<mo form="infix" lspace="0.2em" rspace="0.2em">{_SIGNS[sign]}</mo>'
            yield operator + _at_least(Binding.PRODUCT, term)


def _factors(expr: Product) -> Iterator[str]:
    numeric = not any(isinstance(node, Symbol) for node in expr.walk())
    for index, factor in enumerate(expr.factors):
        markup = _at_least(Binding.PRODUCT, factor)
        yield _between(expr.factors[index - 1], factor, numeric) + markup if index else markup


def _between(left: Expr, right: Expr, numeric: bool) -> str:
    """The multiplication sign a textbook would use: none after a coefficient, else · or ×."""
    if isinstance(left, Literal) and isinstance(right, Pi) and left.number == 2:
        return ""
    if isinstance(right, Amount) and right.is_unit:
        return _THIN + _THIN
    while isinstance(right, Product):
        right = right.factors[0]
    starts_with_number = isinstance(right.base if isinstance(right, Power) else right, Literal | Amount)
    if numeric or starts_with_number:
        return _TIMES
    if isinstance(left, Literal | Pi) and not isinstance(right, Quotient):
        return _THIN
    return _DOT


def _power(base: Expr, exponent: str) -> str:
    if isinstance(base, Symbol) and base.notation:
        name, subscript, allowable = parse(base.notation)
        if subscript and not allowable:
            return f"<msubsup>{_identifier(name)}{_identifier(subscript)}{exponent}</msubsup>"
    bare = binding(base) is Binding.ATOM and not isinstance(base, Call)
    return f"<msup>{_row(base) if bare else _bracketed(base)}{exponent}</msup>"


def _call(call: Call) -> str:
    name, first = call.function.name, call.arguments[0]
    if name == "sqrt":
        return f"<msqrt>{_row(first)}</msqrt>"
    if name == "cbrt":
        return f"<mroot>{_row(first)}{_digits('3')}</mroot>"
    if name == "exp":
        return f"<msup><mtext>e</mtext>{_row(first)}</msup>"
    if name in _FENCES and len(call.arguments) == 1:
        return _fenced(mathml(first), _FENCES[name], stretchy=_is_tall(first))
    if call.function.gives_angle:
        head = f"<msup><mtext>{name[1:]}</mtext>{_digits('−1')}</msup>"
    elif name == "log10":
        head = f"<msub><mtext>log</mtext>{_digits('10')}</msub>"
    else:
        head = f"<mtext>{name}</mtext>"
    if call.function.takes_angle and isinstance(first, Symbol | Literal) and binding(first) is Binding.ATOM:
        return head + _THIN + mathml(first)
    comma = '<mo lspace="0em" rspace="0.3em">,</mo>'
    return head + _fenced(comma.join(map(mathml, call.arguments)), "()", stretchy=_is_tall(*call.arguments))


def _row(expr: Expr) -> str:
    single = isinstance(expr, Pi | Quotient | Power) or (
        isinstance(expr, Symbol | Literal)
        and binding(expr) is Binding.ATOM
        and not getattr(expr, "degrees", False)
    )
    # Every mrow doubles ziamath's work inside it, so one element goes without.
    return mathml(expr) if single else f"<mrow>{mathml(expr)}</mrow>"


def _at_least(needed: Binding, expr: Expr) -> str:
    return mathml(expr) if binding(expr) >= needed else _bracketed(expr)


def _bracketed(expr: Expr) -> str:
    return _fenced(mathml(expr), "()", stretchy=_is_tall(expr))


def _is_tall(*exprs: Expr) -> bool:
    return any(
        isinstance(node, Quotient) or (isinstance(node, Call) and node.function.name in ("sqrt", "cbrt"))
        for expr in exprs
        for node in expr.walk()
    )


def _fenced(inner: str, fences: str, *, stretchy: bool) -> str:
    attributes = f'stretchy="{str(stretchy).lower()}" lspace="0em" rspace="0em"'
    opening = f'<mo form="prefix" {attributes}>{fences[0]}</mo>'
    return f'<mrow>{opening}{inner}<mo form="postfix" {attributes}>{fences[1]}</mo></mrow>'
