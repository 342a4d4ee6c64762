"""The grammar. Lark parses the tokens into expressions, which can be typeset before their names are known."""

import math
from functools import cache, lru_cache
from typing import Any, NamedTuple

import lark
from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Function, Negative, Power, Product, Quotient, Sum
from calculators.engine.language.faults import Fault, Span, two_readings
from calculators.engine.language.leaves import (
    Implied,
    Name,
    Numeral,
    TypedAmount,
    TypedCall,
    TypedPi,
    span_of,
)
from calculators.engine.language.names import nearest_name
from calculators.engine.language.tokens import FUNCTIONS, TRIGONOMETRY, Token, tokens, too_deep

_GRAMMAR = """
start: value
     | side _EQUALS value [_ARROW UNIT]  -> equation
     | side RELATION side                -> check

?value: side | sought
sought: QUESTION [side | UNIT]
side: sum [LAST_UNIT]

?sum: product ((PLUS | MINUS) product)*
?product: signed ((TIMES | OVER) signed)*
?signed: implied | (PLUS | MINUS) implied
?implied: power (_IMPLIED power)*
?power: atom | atom _POWER exponent
?exponent: power | (PLUS | MINUS) power  -> signed
atom: NUMBER | AMOUNT | NAME
    | PI [UNIT]                                          -> with_unit
    | OPEN sum CLOSE [UNIT]                              -> bracket
    | FUNCTION OPEN sum (_PARTING argument)* CLOSE [UNIT] -> call
    | ROOT atom                                          -> root
?argument: sum | UNIT -> atom

%declare NUMBER AMOUNT NAME PI UNIT LAST_UNIT FUNCTION ROOT OPEN CLOSE QUESTION RELATION
%declare PLUS MINUS TIMES OVER _POWER _IMPLIED _PARTING _EQUALS _ARROW
"""
_DEEPEST = 90  # nodes, which twenty levels of brackets stay within
_RELATIONS = {"<=": "≤", ">=": "≥"}


class Sought(NamedTuple):
    """A question mark, with a unit or a first guess if one follows it."""

    near: Expr | None


class Parsed(NamedTuple):
    right: Expr | Sought
    left: Expr | None = None
    relation: str = ""
    shown_in: TypedAmount | None = None


class _Builder:
    """Each method gets the children of its rule."""

    def __init__(self, text: str) -> None:
        self.text = text

    def start(self, parts: list[Any]) -> Parsed:
        return Parsed(parts[0])

    def equation(self, parts: list[Any]) -> Parsed:
        left, right, unit = parts
        return Parsed(right, left, "=", None if unit is None else unit.value)

    def check(self, parts: list[Any]) -> Parsed:
        left, relation, right = parts
        return Parsed(right, left, _RELATIONS.get(relation.value, relation.value))

    def sought(self, parts: list[Any]) -> Sought:
        return Sought(parts[1].value if isinstance(parts[1], lark.Token) else parts[1])

    def side(self, parts: list[Any]) -> Expr:
        level = [parts[0]]
        for _depth in range(_DEEPEST):
            if not (level := [child for node in level for child in node.children]):
                return _with_unit(*parts)
        raise too_deep((0, len(self.text)))

    def sum(self, parts: list[Any]) -> Expr:
        rest = (self.signed(list(pair)) for pair in zip(parts[1::2], parts[2::2], strict=True))
        return Sum((parts[0], *rest))

    def signed(self, parts: list[Any]) -> Expr:
        term: Expr = parts[1]
        return Negative(term) if parts[0].type == "MINUS" else term

    def product(self, parts: list[Any]) -> Expr:
        """a*b/c*d/e is written as two fractions side by side, and a/b/c as one."""
        is_negative = isinstance(parts[0], Negative)
        fractions: list[tuple[list[Expr], list[Expr]]] = [
            ([parts[0].operand if is_negative else parts[0]], [])
        ]
        for sign, factor in zip(parts[1::2], parts[2::2], strict=True):
            above, below = fractions[-1]
            if sign.type == "OVER":
                self._refuse_implied(factor, sign.start_pos)
                below.append(factor)
            elif below:
                fractions.append(([factor], []))
            else:
                above.append(factor)
        whole = _times([Quotient(_times(a), _times(b)) if b else _times(a) for a, b in fractions])
        return Negative(whole) if is_negative else whole

    def _refuse_implied(self, divisor: Expr, sign_at: int) -> None:
        if isinstance(implied := divisor.operand if isinstance(divisor, Negative) else divisor, Implied):
            middle, end = span_of(implied.factors[0], self.text)[1], span_of(implied, self.text)[1]
            end += self.text[middle:end].count("(") - self.text[middle:end].count(")")
            end += self.text[middle:end].startswith("(") and self.text.startswith(")", end)
            first, rest = self.text[sign_at + 1 : middle].strip(), self.text[middle:end].strip()
            raise two_readings((sign_at, end), f"/({first}*{rest})", f"/{first}*{rest}")

    def implied(self, parts: list[Any]) -> Expr:
        for factor in parts[:-1]:  # x^2y and √2y could each end at two places
            if not isinstance(factor, Numeral | TypedPi):
                end = span_of(factor, self.text)[1]
                raise _missing_sign((end, end + 1 + self.text.startswith(" ", end)))
        return Implied(tuple(parts))

    def power(self, parts: list[Any]) -> Expr:
        return Power(*parts)

    def atom(self, parts: list[Any]) -> Expr:
        leaf: Expr = parts[0].value
        return leaf

    def with_unit(self, parts: list[Any]) -> Expr:
        return _with_unit(parts[0].value, parts[1])

    def bracket(self, parts: list[Any]) -> Expr:
        return _with_unit(_closed(parts[1]), parts[3])

    def call(self, parts: list[Any]) -> Expr:
        name, _open, *arguments, close, unit = parts
        return _with_unit(_call(name.value, arguments, (name.start_pos, close.end_pos)), unit)

    def root(self, parts: list[Any]) -> Expr:
        sign, operand = parts
        return _call("sqrt" if sign.value == "√" else "cbrt", [operand], (sign.start_pos, sign.end_pos))


def _closed(expr: Expr) -> Expr:
    """In brackets, 2a is a product like any other."""
    if isinstance(expr, Negative):
        return Negative(_closed(expr.operand))
    return Product(expr.factors) if isinstance(expr, Implied) else expr


def _times(factors: list[Expr]) -> Expr:
    return Product(tuple(factors)) if factors[1:] else factors[0]


def _with_unit(expr: Expr, unit: lark.Token | None) -> Expr:
    return expr if unit is None else Product((expr, unit.value))


def _call(name: str, arguments: list[Expr], span: Span) -> Expr:
    is_inverse = name[1:] in TRIGONOMETRY
    function = Function(name, math.hypot, takes_angle=name in TRIGONOMETRY, gives_angle=is_inverse)
    return TypedCall(function, tuple(arguments), span)


@cache
def _parser() -> lark.Lark:
    return lark.Lark(_GRAMMAR, parser="lalr", lexer="basic")


@lru_cache(maxsize=2048)  # an edit changes one line and sends them all
def parse(text: str, *, spaced_units: bool = False) -> Parsed:
    """`text` is normalised. With `spaced_units`, a lone value's unit may hold spaces, as in a box."""
    found = tokens(text, spaced_units=spaced_units)
    parser = _parser().parse_interactive("")
    for index, token in enumerate(found):
        fed = lark.Token(token.type, "", start_pos=token.span[0], end_pos=token.span[1])
        fed.value = token.value
        try:
            parser.feed_token(fed)
        except lark.UnexpectedToken:
            raise _unexpected(found[: index + 1]) from None
    try:
        tree = parser.feed_token(lark.Token("$END", ""))
    except lark.UnexpectedToken:
        raise _unfinished(found) from None
    return _built(tree, _Builder(text))  # type: ignore[no-any-return]


def _built(tree: lark.Tree[lark.Token], builder: _Builder) -> Any:
    """Leaves first and without recursion, so that no depth of nesting overflows the stack."""
    built: dict[int, object] = {}
    for node in tree.iter_subtrees():
        built[id(node)] = getattr(builder, node.data)([built.get(id(each), each) for each in node.children])
    return built[id(tree)]


def _missing_sign(span: Span) -> Fault:
    return Fault("syntax", _("A sign is missing before “{text}”. To multiply, write `*`."), span)


def _unexpected(found: list[Token]) -> Fault:
    *earlier, token = found
    before = earlier[-1] if earlier else Token("", (0, 0), "")
    if isinstance(before.value, Name) and before.value.text.lower() in FUNCTIONS:
        return Fault("syntax", _("Put brackets after “{text}”, as in `sin(30)`."), before.span)
    if token.type == "OPEN" and isinstance(before.value, Name):
        return _unknown_function(before.value)
    if token.type == "CLOSE" and sum((t.type == "OPEN") - (t.type == "CLOSE") for t in earlier) <= 0:
        return Fault("syntax", _("This bracket closes nothing."), token.span)
    starts_operand = token.type in ("NUMBER", "AMOUNT", "NAME", "PI", "OPEN", "FUNCTION", "ROOT")
    if starts_operand and before.type in ("NUMBER", "AMOUNT", "NAME", "PI", "CLOSE", "UNIT"):
        return _missing_sign(token.span)
    return Fault("syntax", _("“{text}” cannot stand here."), token.span)


def _unknown_function(name: Name) -> Fault:
    if name.text.lower() == "log":
        return two_readings(name.span, "log10", "ln")
    if len(name.text) > 2 and (close := nearest_name(name.text, FUNCTIONS)):
        return Fault(
            "unknown_function", _("“{text}” is not a function. Did you mean {first}?"), name.span, close
        )
    message = _("“{text}” is not a function. To multiply, write {first}.")
    return Fault("unknown_function", message, name.span, f"{name.text}*")


def _unfinished(found: list[Token]) -> Fault:
    unclosed: list[Token] = []
    for token in found:
        if token.type == "OPEN":
            unclosed.append(token)
        elif token.type == "CLOSE":
            unclosed.pop()
    if unclosed:
        return Fault("syntax", _("This bracket is never closed."), unclosed[-1].span)
    return Fault("syntax", _("Something must follow “{text}”."), found[-1].span if found else (0, 0))
