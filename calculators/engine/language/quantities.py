"""The arithmetic of dimensions, with the rules for angles and for speeds of rotation."""

from dataclasses import dataclass, replace

from calculators.engine import kinds
from calculators.engine.expressions import DEGREE, Amount, Empirical, Expr, Literal, Symbol
from calculators.engine.functions import pi
from calculators.engine.language.dimensions import (
    PER_TIME,
    PER_TIME_SQUARED,
    PLAIN,
    Dimension,
    dimension_of,
    kind_of,
)
from calculators.engine.units import Kind


@dataclass(frozen=True, slots=True)
class Meant:
    """An expression, and what it measures."""

    expr: Expr
    dimension: Dimension = PLAIN
    like: Kind | None = None  # the kind of the quantity that it only scales or adds
    pis: int = 0  # how often π multiplies it, less how often π divides it
    holds_pi: bool = False
    is_ratio: bool = False  # its units have cancelled, so as an angle it counts radians
    is_count_rate: bool = False  # a plain number over a time, which may count turns or radians
    turns: float = 0  # how often a speed in revolutions multiplies it
    is_arc: bool = False  # an angle added to a ratio, so a bare number beside it counts radians
    holds_other_degrees: bool = False  # a line's, if it was worked from an amount in K or °F

    @property
    def counts_turns(self) -> bool:
        return self.turns == 1 and not self.pis

    @property
    def is_angle(self) -> bool:
        return self.like is not None and self.like.name == kinds.ANGLE.name

    @property
    def is_plain(self) -> bool:
        return self.dimension == PLAIN and not self.is_angle

    @property
    def kind(self) -> Kind:
        if self.dimension != PER_TIME:
            return self.like or kind_of(self.dimension)
        if self.like and not self.pis:
            return self.like
        # 2πN is an angular speed, and v/(πd) counts turns.
        return kinds.SPEED if self.pis < 0 or self.counts_turns else kinds.ANGULAR_SPEED


def _counts_cycles(kind: Kind) -> bool:
    return kind.base in (kinds.SPEED.base, kinds.FREQUENCY.base)


def of_symbol(symbol: Symbol) -> Meant:
    kind = symbol.kind
    return Meant(symbol, dimension_of(kind), kind if kind.base else None, turns=_counts_cycles(kind))


def raised(expr: Expr, base: Meant, power: float) -> Meant:
    turns = base.turns * power
    pis = round(base.pis * power) if turns else 0
    return Meant(expr, PLAIN.times(base.dimension, power), pis=pis, turns=turns, is_ratio=base.is_ratio)


def multiplied(expr: Expr, first: Meant, second: Meant, power: int) -> Meant:
    """`expr` is the first times the second to a power of 1 or -1."""
    like = first.like if second.is_plain else second.like if first.is_plain and power > 0 else None
    return Meant(
        expr,
        first.dimension.times(second.dimension, power),
        like,
        first.pis + power * second.pis,
        first.holds_pi or second.holds_pi,
        first.is_ratio or second.is_ratio or not (first.is_plain and second.is_plain),
        first.is_count_rate if second.is_plain else first.is_plain and not first.pis and power < 0,
        first.turns + power * second.turns,
    )


def as_angle(number: Meant) -> Expr:
    """A bare number counts degrees, unless it holds π."""
    if number.counts_turns:
        return 2 * pi * number.expr
    if number.is_angle or number.holds_pi or number.is_ratio:
        return number.expr
    if isinstance(number.expr, Literal):
        return Symbol("", number.expr.number * DEGREE, kinds.ANGLE)
    return Empirical(number.expr, kinds.ANGLE.unit("deg"))


def as_kind(meant: Meant, kind: Kind) -> Expr | None:
    """The expression as a quantity of a kind, or None if it measures something else."""
    if meant.expr == Literal(0):
        return Amount("", 0, kind, written="0")
    if meant.dimension != dimension_of(kind):
        return None
    if kind.name == kinds.ANGLE.name:
        return as_angle(meant)
    is_rate = meant.dimension == PER_TIME and not meant.is_count_rate
    if is_rate and _counts_cycles(meant.kind) != _counts_cycles(kind):
        return meant.expr / (2 * pi) if _counts_cycles(kind) else 2 * pi * meant.expr
    return 2 * pi * meant.expr if meant.dimension == PER_TIME_SQUARED and meant.counts_turns else meant.expr


def common_kind(operands: list[Meant]) -> Kind:
    """What terms that are added or compared must all be."""
    telling = [each for each in operands if each.expr != Literal(0)] or operands
    if telling[0].dimension == PLAIN and any(each.is_angle for each in telling):
        return kinds.ANGLE
    if any(each.like is kinds.TEMPERATURE_LEVEL for each in telling):
        return kinds.TEMPERATURE_LEVEL
    return next((each for each in telling if not each.is_count_rate), telling[0]).kind


def combined(expr: Expr, kind: Kind, operands: list[Meant]) -> Meant:
    """`expr` adds the operands, or picks one of them."""
    whole = replace(
        of_symbol(Symbol("", 0, kind)),
        expr=expr,
        holds_pi=any(each.holds_pi for each in operands),
        is_ratio=any(each.is_ratio for each in operands),
    )
    if whole.is_angle:
        return replace(whole, is_arc=any(e.is_arc or (e.is_plain and e.is_ratio) for e in operands))
    return turning_like(whole, operands[0]) if len({(e.turns, e.pis) for e in operands}) == 1 else whole


def turning_like(meant: Meant, source: Meant) -> Meant:
    """A product that holds a speed still counts revolutions once it is added to or converted."""
    is_converted = meant.is_angle or meant.dimension in (PER_TIME, PER_TIME_SQUARED)
    return replace(meant, turns=source.turns, pis=source.pis) if source.turns and not is_converted else meant
