"""Sums of powers of the unknowns, in display units: 0.9151·W, or 4800/t² + 2880/t³."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import TypeAlias

from calculators.engine import kinds
from calculators.engine.expressions import NOISE, Expr, Literal, Negative, Product, Symbol
from calculators.engine.functions import add_up, cbrt, sqrt

Powers: TypeAlias = tuple[float, ...]


def number(value: float, *, degrees: bool = False) -> Symbol:
    """A coefficient. Unlike a literal, it is rounded only when it is printed."""
    kind = kinds.ANGLE if degrees else kinds.RATIO
    return Symbol("", value, kind, "", kind.unit("deg" if degrees else ""))


@dataclass(frozen=True, slots=True, eq=False)
class Polynomial(Expr):
    """Its powers may be negative or fractional. Its value is that at the unknowns' own values."""

    unknowns: tuple[Symbol, ...]
    terms: dict[Powers, float]

    def evaluate(self, angle_unit: float) -> float:
        return math.fsum(factor * self._at(powers) for powers, factor in self.terms.items())

    def _at(self, powers: Powers) -> float:
        return math.prod(math.pow(x.number, power) for x, power in zip(self.unknowns, powers, strict=True))

    def of(self, terms: Iterable[tuple[Powers, float]]) -> Polynomial:
        gathered: dict[Powers, list[float]] = defaultdict(list)
        for powers, factor in terms:
            gathered[tuple(round(power, 9) + 0.0 for power in powers)].append(factor)
        sums = ((powers, math.fsum(parts), max(map(abs, parts))) for powers, parts in gathered.items())
        return Polynomial(
            self.unknowns, {key: total for key, total, most in sums if abs(total) > 1e2 * NOISE * most}
        )

    def constant(self, value: float) -> Polynomial:
        return self.of([((0.0,) * len(self.unknowns), value)])

    def in_one(self, index: int, *terms: tuple[float, float]) -> Polynomial:
        """Each term is a power of one unknown, and its coefficient."""
        count = len(self.unknowns)
        return self.of((tuple(power * (each == index) for each in range(count)), f) for power, f in terms)

    @property
    def is_constant(self) -> bool:
        return not any(any(powers) for powers in self.terms)

    @property
    def is_term(self) -> bool:
        return len(self.terms) == 1

    def plus(self, other: Polynomial, sign: int = 1) -> Polynomial:
        return self.of([*self.terms.items(), *((key, sign * factor) for key, factor in other.terms.items())])

    def times(self, other: Polynomial) -> Polynomial:
        return self.of(
            (tuple(a + b for a, b in zip(own, theirs, strict=True)), first * second)
            for own, first in self.terms.items()
            for theirs, second in other.terms.items()
        )

    def raised(self, exponent: float) -> Polynomial:
        """Of one term. The coefficient comes from the values, so √(x²) is −x where x is negative."""
        [(powers, factor)] = self.terms.items()
        raised = tuple(_tidy(power * exponent) for power in powers)
        if factor > 0 and all(x.number >= 0 for x in self.unknowns):
            return self.of([(raised, math.pow(factor, exponent))])
        return self.of([(raised, math.pow(self.value, exponent) / self._at(raised))])

    def written(self) -> Expr:
        ordered = sorted(self.terms.items(), key=lambda term: (term[1] < 0, [-power for power in term[0]]))
        if len(ordered) > 2 or all(factor > 0 for _powers, factor in ordered):
            ordered.sort(key=lambda term: [-power for power in term[0]])
        terms = [
            Negative(self._term(powers, -factor)) if factor < 0 else self._term(powers, factor)
            for powers, factor in ordered
        ]
        return add_up(terms) if terms else number(0)

    def _term(self, powers: Powers, factor: float) -> Expr:
        pairs = list(zip(self.unknowns, powers, strict=True))
        above = [power_of(x, power) for x, power in pairs if power > 0]
        below = [power_of(x, -power) for x, power in pairs if power < 0]
        if not above or not math.isclose(factor, 1):
            above.insert(0, number(factor))
        numerator = Product(tuple(above)) if above[1:] else above[0]
        return numerator / (Product(tuple(below)) if below[1:] else below[0]) if below else numerator


def _tidy(power: float) -> float:
    return float(round(power)) if abs(power - round(power)) < 1e-7 else power


def power_of(base: Expr, exponent: float) -> Expr:
    """As a textbook writes it: a root for a half or a third, and nothing for one."""
    ratio = Fraction(exponent).limit_denominator(12)
    if not math.isclose(ratio, exponent, rel_tol=1e-7):
        return base ** number(exponent)
    if ratio.denominator == 1:
        return base if ratio == 1 else base**ratio.numerator
    if root := {Fraction(1, 2): sqrt, Fraction(1, 3): cbrt}.get(ratio):
        return root(base)
    return base ** (Literal(ratio.numerator) / ratio.denominator)
