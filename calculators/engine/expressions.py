"""The expression tree. A formula is written once, with Python's operators."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from dataclasses import field as declared
from typing import TypeAlias

from calculators.engine.units import Kind, Unit

# Values closer than this are equal: the difference is float noise.
NOISE = 1e-11
DEGREE = math.pi / 180


class Expr:
    """A node of a formula. `value` is in base units."""

    __slots__ = ()

    @property
    def value(self) -> float:
        return self.evaluate(1.0)

    def evaluate(self, angle_unit: float) -> float:
        """The node's value, where trigonometry counts angles in units of so many radians."""
        raise NotImplementedError

    @property
    def children(self) -> tuple[Expr, ...]:
        return ()

    def walk(self) -> Iterator[Expr]:
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += node.children[::-1]

    def __add__(self, other: Operand) -> Expr:
        return _sum((*_terms(self), *_terms(as_expr(other))))

    def __radd__(self, other: float) -> Expr:
        return as_expr(other) + self

    def __sub__(self, other: Operand) -> Expr:
        return _sum(_terms(self) if other is NO_TERM else (*_terms(self), Negative(as_expr(other))))

    def __rsub__(self, other: float) -> Expr:
        return as_expr(other) - self

    def __mul__(self, other: Operand) -> Expr:
        if self is NO_TERM or other is NO_TERM:
            return NO_TERM
        factors = (*_factors(self), *_factors(as_expr(other)))
        return Product(factors) if len(factors) > 1 else (*factors, NO_FACTOR)[0]

    def __rmul__(self, other: float) -> Expr:
        return Literal(other) * self

    def __truediv__(self, other: Operand) -> Expr:
        return self if self is NO_TERM or other is NO_FACTOR else Quotient(self, as_expr(other))

    def __rtruediv__(self, other: float) -> Expr:
        return as_expr(other) / self

    def __pow__(self, exponent: Operand) -> Expr:
        return self if self is NO_TERM or self is NO_FACTOR else Power(self, as_expr(exponent))

    def __neg__(self) -> Expr:
        return self if self is NO_TERM else Negative(self)

    def __le__(self, other: Operand) -> Comparison:
        return Comparison(self, "≤", as_expr(other))

    def __ge__(self, other: Operand) -> Comparison:
        return Comparison(self, "≥", as_expr(other))

    def __lt__(self, other: Operand) -> Comparison:
        return Comparison(self, "<", as_expr(other))

    def __gt__(self, other: Operand) -> Comparison:
        return Comparison(self, ">", as_expr(other))


Operand: TypeAlias = Expr | float


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Literal(operand)


def _terms(expr: Expr) -> tuple[Expr, ...]:
    return expr.terms if isinstance(expr, Sum) else () if expr is NO_TERM else (expr,)


def _sum(terms: tuple[Expr, ...]) -> Expr:
    if len(terms) > 1:
        return Sum(terms)
    lone = (*terms, NO_TERM)[0]
    return NO_FACTOR if isinstance(lone, Literal) and lone.number == 1 else lone


def _factors(expr: Expr) -> tuple[Expr, ...]:
    return expr.factors if isinstance(expr, Product) else () if expr is NO_FACTOR else (expr,)


@dataclass(frozen=True, slots=True)
class Literal(Expr):
    """A number that is printed as it stands."""

    number: float
    degrees: bool = False

    def evaluate(self, angle_unit: float) -> float:
        return self.number


# What a problem lacks vanishes, so a formula can be written whole: with no bore, d³·(1 − k⁴) is d³.
NO_TERM, NO_FACTOR = Literal(0), Literal(1)


@dataclass(frozen=True, slots=True)
class Pi(Expr):
    def evaluate(self, angle_unit: float) -> float:
        return math.pi


@dataclass(frozen=True, slots=True)
class FullTurn(Expr):
    """The 2π between power and torque, which horsepower formulas fold into their constant."""

    def evaluate(self, angle_unit: float) -> float:
        return math.tau


@dataclass(frozen=True, slots=True)
class Symbol(Expr):
    """A quantity: an input, a step's result, or, with no notation, a fixed amount."""

    notation: str  # such as "d_m" or "[σ_t]"
    number: float
    kind: Kind
    field: str = ""  # the input to blame when a formula that uses it cannot be worked
    unit: Unit | None = None  # set where `number` is not in base units
    source: str = declared(default="", compare=False)  # the step that gave it, or "given." and its input

    def evaluate(self, angle_unit: float) -> float:
        return self.number

    def named(self, notation: str) -> Symbol:
        return Symbol(notation, self.number, self.kind, self.field, None, self.source)

    def in_unit(self, name: str) -> Expr:
        """The bare number of so many of a unit, for an empirical formula."""
        return Measure(self, self.kind.unit(name))


@dataclass(frozen=True, slots=True)
class Amount(Symbol):
    """A number and unit in a student's formula, which is printed as they wrote it."""

    written: str = ""

    @property
    def is_unit(self) -> bool:
        """Whether it is a unit alone, which belongs to what stands before it."""
        return not self.written.lstrip("−")[:1].isdigit()


@dataclass(frozen=True, slots=True)
class Measure(Expr):
    symbol: Symbol
    unit: Unit

    def evaluate(self, angle_unit: float) -> float:
        return self.symbol.evaluate(angle_unit) / self.unit.size

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.symbol,)


@dataclass(frozen=True, slots=True)
class Empirical(Expr):
    """A bare number that the formula's source declares to be in a unit."""

    number: Expr
    unit: Unit

    def evaluate(self, angle_unit: float) -> float:
        return self.number.evaluate(angle_unit) * self.unit.size

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.number,)


@dataclass(frozen=True, slots=True)
class InUnit(Empirical):
    """Arithmetic that a student has put a unit after. The formula shows the unit, and the numbers do not."""


@dataclass(frozen=True, slots=True)
class Displayed(Empirical):
    """A line that is in display units already, with its trigonometry in degrees."""

    def evaluate(self, angle_unit: float) -> float:
        return self.number.evaluate(DEGREE) * self.unit.size


@dataclass(frozen=True, slots=True)
class Negative(Expr):
    operand: Expr

    def evaluate(self, angle_unit: float) -> float:
        return -self.operand.evaluate(angle_unit)

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.operand,)


@dataclass(frozen=True, slots=True)
class Sum(Expr):
    terms: tuple[Expr, ...]

    def evaluate(self, angle_unit: float) -> float:
        values = [term.evaluate(angle_unit) for term in self.terms]
        total = math.fsum(values)
        return 0.0 if abs(total) < NOISE * max(map(abs, values)) else total

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.terms


@dataclass(frozen=True, slots=True)
class Series(Expr):
    """A sum over a list, written as Σ and one general term."""

    general: Expr
    total: Expr

    def evaluate(self, angle_unit: float) -> float:
        return self.total.evaluate(angle_unit)

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.total,)


@dataclass(frozen=True, slots=True)
class Product(Expr):
    factors: tuple[Expr, ...]

    def evaluate(self, angle_unit: float) -> float:
        product: float = 1
        for factor in self.factors:
            product *= factor.evaluate(angle_unit)
        return product

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.factors


@dataclass(frozen=True, slots=True)
class Quotient(Expr):
    numerator: Expr
    denominator: Expr

    def evaluate(self, angle_unit: float) -> float:
        return self.numerator.evaluate(angle_unit) / self.denominator.evaluate(angle_unit)

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.numerator, self.denominator)


@dataclass(frozen=True, slots=True)
class Power(Expr):
    base: Expr
    exponent: Expr

    def evaluate(self, angle_unit: float) -> float:
        return math.pow(self.base.evaluate(angle_unit), self.exponent.evaluate(angle_unit))

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.base, self.exponent)


@dataclass(frozen=True, slots=True)
class Function:
    name: str
    compute: Callable[..., float]
    unit_power: float | None = None  # what it does to its arguments' unit; None takes no unit
    takes_angle: bool = False
    gives_angle: bool = False


@dataclass(frozen=True, slots=True)
class Call(Expr):
    function: Function
    arguments: tuple[Expr, ...]

    def evaluate(self, angle_unit: float) -> float:
        values = [argument.evaluate(angle_unit) for argument in self.arguments]
        if self.function.takes_angle:
            return self.function.compute(values[0] * angle_unit)
        result = self.function.compute(*values)
        return result / angle_unit if self.function.gives_angle else result

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.arguments


def rebuilt(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """The node with each of its children changed."""
    match expr:
        case Sum() | Product():
            return type(expr)(tuple(map(change, expr.children)))
        case Negative() | Quotient() | Power():
            return type(expr)(*map(change, expr.children))
        case Call(function, arguments):
            return Call(function, tuple(map(change, arguments)))
        case Empirical(number, unit):
            return type(expr)(change(number), unit)
        case Measure(symbol, unit) if isinstance(changed := change(symbol), Symbol):
            return Measure(changed, unit)
        case Series(total=total):
            return change(total)
    return expr


def symbols_in(*exprs: Expr) -> Iterator[Symbol]:
    return (node for expr in exprs for node in expr.walk() if isinstance(node, Symbol))


_SIGNS_THAT_HOLD = {"≤": (-1, 0), "≥": (0, 1), "<": (-1,), ">": (1,), "=": (0,)}
_OPPOSITES = {"≤": ">", "≥": "<", "<": "≥", ">": "≤", "=": "≠"}


@dataclass(frozen=True, slots=True)
class Comparison:
    """A condition. It is true or false in an `if`, and printable as a check."""

    left: Expr
    relation: str
    right: Expr

    def holds_for(self, left: float, right: float) -> bool:
        sign = 0 if math.isclose(left, right, rel_tol=NOISE) else (1 if left > right else -1)
        return sign in _SIGNS_THAT_HOLD[self.relation]

    def __bool__(self) -> bool:
        return self.holds_for(self.left.value, self.right.value)

    @property
    def actual_relation(self) -> str:
        return self.relation if self else _OPPOSITES[self.relation]
