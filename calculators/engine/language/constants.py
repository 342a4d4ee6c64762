"""The unit constants of a book's formulas, which spoil a formula whose quantities carry their units."""

import math
from collections.abc import Iterator
from contextlib import suppress

from calculators.engine.expressions import (
    Call,
    Expr,
    Negative,
    Pi,
    Power,
    Product,
    Quotient,
    Symbol,
    symbols_in,
)

_TURNING = ("speed", "angular_speed")
_POWER_AND_SPEED = (9550, 9.55, 9.55e6, 71620, 716.2, 716200, 63025, 5252, 974, 97400, 974000, 4500, 33000)
# Each is a constant only beside a quantity of one of these kinds.
_CONSTANTS = (
    ((60, 6e4, 6e7, *_POWER_AND_SPEED), (*_TURNING, "power")),
    ((60, 6e4, 3.6, 3600, 75, 102), ("velocity",)),
    ((735.5, 746), ("power",)),
    ((60, 3600), ("time", "hours")),
    ((9.81, 9.8), ("force", "mass", "stress", "torque", "density", "line_mass")),
    ((180, 360, 57.3, 584), ("angle",)),
    ((25.4,), ("length",)),
)
_PREFIXES = (1e3, 1e6, 1e9)


def conversion_constant(product: Expr, *, is_angle: bool = False) -> float | None:
    factors = list(_factors(product))
    quantities = [each for each in factors if isinstance(each, Symbol) and each.kind.base]
    present = {each.kind.name for each in quantities}
    if is_angle or any(isinstance(each, Call) and each.function.gives_angle for each in factors):
        present.add("angle")
    suspects = [
        number for numbers, beside in _CONSTANTS if present.intersection(beside) for number in numbers
    ]
    if present.intersection(_TURNING) and any(isinstance(each, Pi) for each in factors):
        suspects.append(30)
    if any(each.notation for each in quantities):
        suspects += _PREFIXES
    for factor in factors:
        with suppress(ArithmeticError, ValueError):
            if not any(symbols_in(factor)) and any(
                math.isclose(factor.value, suspect, rel_tol=1e-3) for suspect in suspects
            ):
                return factor.value
    return None


def _factors(expr: Expr) -> Iterator[Expr]:
    if isinstance(expr, Product | Quotient | Negative):
        for child in expr.children:
            yield from _factors(child)
    elif isinstance(expr, Power) and any(symbols_in(expr.base)):
        yield from _factors(expr.base)
    else:
        yield expr
