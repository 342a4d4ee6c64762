"""The nodes that a parsed formula has besides the engine's own. They print, but have no meaning yet."""

from dataclasses import dataclass, field

from calculators.engine.expressions import Amount, Call, Expr, Literal, Pi, Product, Symbol
from calculators.engine.language.faults import Span
from calculators.engine.language.unit_words import Spelt


@dataclass(frozen=True, slots=True)
class Numeral(Literal):
    span: Span = (0, 0)


@dataclass(frozen=True, slots=True)
class TypedPi(Pi):
    span: Span = (0, 0)


@dataclass(frozen=True, slots=True)
class Name(Symbol):
    """Also a link, which starts with @."""

    text: str = ""
    span: Span = (0, 0)


@dataclass(frozen=True, slots=True)
class TypedAmount(Amount):
    """A number with its unit, or a unit alone. `number` is still in that unit."""

    spelt: Spelt = field(kw_only=True)
    span: Span = (0, 0)
    joined: bool = False  # its unit stands where a name could


@dataclass(frozen=True, slots=True)
class TypedCall(Call):
    span: Span = (0, 0)


@dataclass(frozen=True, slots=True)
class Implied(Product):
    """A product with no sign: 2a."""


def span_of(expr: Expr, text: str) -> Span:
    """From its first leaf to its last, with the brackets that those leave open."""
    spans = [span for node in expr.walk() if (span := getattr(node, "span", None))]
    start, end = min(span[0] for span in spans), max(span[1] for span in spans)
    depth = 0
    for char in text[start:end]:
        depth += (char == "(") - (char == ")")
        if depth < 0:
            start, depth = max(text.rfind("(", 0, start), 0), 0
    for _bracket in range(depth):
        end = text.find(")", end) + 1 or end
    return start, end
