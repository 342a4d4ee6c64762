"""Worked expressions as MathML Core, which browsers show and ziamath typesets for print."""

from collections.abc import Iterator
from functools import lru_cache
from html import escape

from calculators.engine.display import number_text, split_exponent
from calculators.engine.expressions import (
    Amount,
    Call,
    Expr,
    Function,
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
from calculators.render.fonts import advances, text_width
from calculators.render.notation import lettered, parse

_THIN = '<mspace width="0.14em"></mspace>'
_TIMES = '<mo lspace="0.18em" rspace="0.18em">×</mo>'
_DOT = '<mo lspace="0.14em" rspace="0.14em">·</mo>'
_MINUS = '<mo lspace="0em" rspace="0em">−</mo>'
_SLASH = '<mo lspace="0.1em" rspace="0.1em" stretchy="false">/</mo>'
_COMMA = '<mo lspace="0em" rspace="0.3em">,</mo>'
_SIGMA = f'<mi mathvariant="normal">Σ</mi>{_THIN}'
_SIGNS = {"+": "+", "-": "−"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
# A side with more nodes than this may break between its terms.
_LONG = 12
# In ems. The narrowest column that holds a printed formula has 32, and would shrink a wider piece.
_WIDEST = 30


def relation(sign: str) -> str:
    return f'<mo form="infix" lspace="0.26em" rspace="0.26em">{escape(sign)}</mo>'


def pieces(expr: Expr) -> list[str]:
    """One side of an equation, in the pieces that a line may break between."""
    if isinstance(expr, Sum | Product) and sum(1 for _ in expr.walk()) > _LONG:
        return _broken(expr)
    return _fitting(expr)


def _fitting(expr: Expr, needed: Binding = Binding.SUM) -> list[str]:
    if not _is_wide(expr):
        return [_at_least(needed, expr)]
    return _broken(expr) if binding(expr) >= needed else _enclosed(_broken(expr))


def _broken(expr: Expr) -> list[str]:
    """A bar or a radical cannot go on to the next line, so it gives way to brackets: (a + b + …)/n."""
    match expr:
        case Sum(terms):
            return _fitting(terms[0]) + [
                piece
                for sign, term in signed_terms(expr)[1:]
                for piece in _led(_sign(sign), _fitting(term, Binding.PRODUCT))
            ]
        case Product():
            return [piece for sign, factor in _factors(expr) for piece in _led(sign, _factor(factor))]
        case Negative(operand):
            return _led(_MINUS, _fitting(operand, Binding.PRODUCT))
        case Series(general):
            return _led(_SIGMA, _fitting(general, Binding.POWER))
        case Quotient(numerator, denominator):
            return _fitting(numerator, Binding.PRODUCT) + _led(_SLASH, _fitting(denominator, Binding.POWER))
        case Power(base, exponent) if _ems(exponent) > _WIDEST / 4:
            return _fitting(base, Binding.ATOM) + _led("<mtext>^</mtext>", _enclosed(_fitting(exponent)))
        case Power(base, exponent):
            *start, last = _led(_fence("(", "prefix"), _fitting(base))
            return [*start, f"{last}<msup><mtext>)</mtext>{_row(exponent)}</msup>"]
        case Call(function, (first,)) if function.name == "cbrt":
            return _broken(first ** (Literal(1) / 3))
        case Call(function, (first,)) if function.name in _FENCES:
            return _enclosed(_fitting(first), _FENCES[function.name])
        case Call(function, (first, *rest)):
            inside = _fitting(first) + [piece for each in rest for piece in _led(_COMMA, _fitting(each))]
            return _led("<mtext>√</mtext>" if function.name == "sqrt" else _head(function), _enclosed(inside))
    return [mathml(expr)]


def _factor(factor: Expr) -> list[str]:
    """Without its own brackets, (…)/n would seem to be divided by the next factor too."""
    return _fitting(factor, Binding.POWER if _is_wide(factor) else Binding.PRODUCT)


def _led(markup: str, following: list[str]) -> list[str]:
    return [markup + following[0], *following[1:]]


def _enclosed(inside: list[str], fences: str = "()") -> list[str]:
    *start, last = _led(_fence(fences[0], "prefix"), inside)
    return [*start, last + _fence(fences[1], "postfix")]


def _is_wide(expr: Expr) -> bool:
    return _ems(expr) > _WIDEST


def _ems(expr: Expr) -> float:
    """About how wide it is when set in one piece."""
    match expr:
        case Literal():
            return text_width(number_text(expr.number), 1)
        case Symbol():
            return text_width(expr.notation or amount_text(expr), 1)
        case Pi():
            return 0.6
        case Quotient(numerator, denominator):
            return max(_ems(numerator), _ems(denominator)) + 0.3
        case Series(general):
            return _ems(general) + 1.5
        case Power(base, exponent):
            return _ems(base) + 0.7 * _ems(exponent)
    brackets = 2.5 if isinstance(expr, Call) else 0.7 * isinstance(expr, Sum | Negative)
    return brackets + sum(_ems(child) + 0.9 for child in expr.children) - 0.9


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
            rest = (_sign(sign) + _at_least(Binding.PRODUCT, term) for sign, term in signed_terms(expr)[1:])
            return mathml(expr.terms[0]) + "".join(rest)
        case Series(general):
            return _SIGMA + _at_least(Binding.POWER, general)
        case Product():
            return "".join(sign + _at_least(Binding.PRODUCT, factor) for sign, factor in _factors(expr))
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


def _sign(sign: str) -> str:
    return f'<mo form="infix" lspace="0.2em" rspace="0.2em">{_SIGNS[sign]}</mo>'


def _factors(expr: Product) -> Iterator[tuple[str, Expr]]:
    """Each with the sign before it."""
    numeric = not any(isinstance(node, Symbol) for node in expr.walk())
    for index, factor in enumerate(expr.factors):
        yield _between(expr.factors[index - 1], factor, numeric) if index else "", factor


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
    head = _head(call.function)
    if call.function.takes_angle and isinstance(first, Symbol | Literal) and binding(first) is Binding.ATOM:
        return head + _THIN + mathml(first)
    return head + _fenced(_COMMA.join(map(mathml, call.arguments)), "()", stretchy=_is_tall(*call.arguments))


def _head(function: Function) -> str:
    if function.gives_angle:
        return f"<msup><mtext>{function.name[1:]}</mtext>{_digits('−1')}</msup>"
    if function.name == "log10":
        return f"<msub><mtext>log</mtext>{_digits('10')}</msub>"
    return f"<mtext>{function.name}</mtext>"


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
    return (
        f"<mrow>{_fence(fences[0], 'prefix', stretchy)}{inner}{_fence(fences[1], 'postfix', stretchy)}</mrow>"
    )


def _fence(char: str, form: str, stretchy: bool = False) -> str:
    # A browser without MathML draws a tall one from its class.
    shape = "".join(f' class="{name}"' for name, pair in _FENCES.items() if stretchy and char in pair)
    return (
        f'<mo form="{form}" stretchy="{str(stretchy).lower()}" lspace="0em" rspace="0em"{shape}>{char}</mo>'
    )
