"""The usual slips, each tried on a step's own formula to see whether it explains a wrong number."""

import math
from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from calculators.engine import kinds
from calculators.engine.expressions import Call, Expr, Literal, Product, Quotient, Symbol, rebuilt
from calculators.engine.functions import sqrt
from calculators.engine.solution import Step
from calculators.engine.units import System
from calculators.engine.working import by_hand, work

TOLERANCE = 0.015
_GRAVITY = 9.80665
_FORCE_UNITS = ("N", "MPa")

# Where two slips give the same number, the earlier one is the likelier.
SLIPS = {
    "sign": _("The size is right, but the sign is not."),
    "power_of_ten": _(
        "The digits are right, but the power of ten is not. Check the units and their prefixes."
    ),
    "kgf_for_newton": _("Kilograms-force and newtons have been mixed: `1 kgf = 9.81 N`."),
    "square_root_for_cube_root": _("This is the square root. The formula needs the cube root."),
    "degrees_as_radians": _("Degrees and radians have been mixed. Check your calculator's angle mode."),
    "radius_for_diameter": _("A radius and a diameter have been mixed."),
    "missing_factor": _("One factor of the formula has been left out."),
}


def nearest_miss(typed: float, right: float, step: Step | None, kind_base: str) -> float:
    """How near the best of these slips comes to the typed number, as a share of it."""
    slipped = _slipped(typed, right, step, kind_base) if typed and right else ()
    misses = (abs(value / typed - 1) for _slip, value in slipped)
    return min(filter(math.isfinite, misses), default=math.inf)


def explain(typed: float, right: float, step: Step | None, kind_base: str) -> str | None:
    """The one slip that turns the right value into the typed one. If several might, none is named."""
    if not typed or not right:
        return None
    matches: dict[str, tuple[float, float]] = {}
    for slip, value in _slipped(typed, right, step, kind_base):
        miss = abs(value / typed - 1)
        if miss <= TOLERANCE and (slip not in matches or miss < matches[slip][0]):
            matches[slip] = miss, value
    if not matches:
        return None
    miss, value = min(matches.values())
    same = [slip for slip, (_miss, other) in matches.items() if math.isclose(other, value, rel_tol=1e-3)]
    if any(other_miss < 2 * miss for slip, (other_miss, _value) in matches.items() if slip not in same):
        return None
    return next(slip for slip in SLIPS if slip in same)


def _slipped(typed: float, right: float, step: Step | None, kind_base: str) -> Iterator[tuple[str, float]]:
    yield "sign", -right
    if power := round(math.log10(abs(typed / right))):
        yield "power_of_ten", right * 10.0**power
    if kind_base.startswith(_FORCE_UNITS) and not kind_base.endswith("/s"):
        yield from (("kgf_for_newton", right * factor) for factor in (_GRAVITY, 1 / _GRAVITY))
    if kind_base == "rad":
        yield from (("degrees_as_radians", convert(right)) for convert in (math.degrees, math.radians))
    if step and is_diameter(step.symbol):
        yield from (("radius_for_diameter", right * factor) for factor in (2, 1 / 2))
    if step and step.expr is not None:
        yield from _in_the_formula(step, step.expr)


def _in_the_formula(step: Step, expr: Expr) -> Iterator[tuple[str, float]]:
    # A wrong root gives another number in each system of units, and we are not told which was used.
    for system in System:
        working = work(expr, step.symbol.kind, system, step.computed)
        line, size = working.formula, working.result.unit.size
        for node in line.walk():
            if isinstance(node, Call) and node.function.name == "cbrt":
                yield (
                    "square_root_for_cube_root",
                    size * by_hand(_swapped(line, {id(node): sqrt(*node.arguments)})),
                )
    working = work(expr, step.symbol.kind, System.SI, step.computed)
    line, size = working.formula, working.result.unit.size
    yield "degrees_as_radians", size * by_hand(line, angle_unit=1)
    diameters = [node for node in line.walk() if isinstance(node, Symbol) and is_diameter(node)]
    for notation in {node.notation for node in diameters}:
        for factor in (2, 1 / 2):
            halved: dict[int, Expr] = {
                id(node): node * factor for node in diameters if node.notation == notation
            }
            yield "radius_for_diameter", size * by_hand(_swapped(line, halved))
    for factor_node in _plain_factors(line):
        yield "missing_factor", size * by_hand(_swapped(line, {id(factor_node): Literal(1)}))


def is_diameter(symbol: Symbol) -> bool:
    return symbol.kind.name == kinds.LENGTH.name and symbol.notation.startswith(("d", "D"))


def _plain_factors(expr: Expr) -> Iterator[Expr]:
    """The factors that have no dimension. Leaving out any other would not pass unnoticed."""
    for node in expr.walk():
        for part in node.children if isinstance(node, Product | Quotient) else ():
            if all(each.kind.base in ("", "rad") for each in part.walk() if isinstance(each, Symbol)):
                yield part


def _swapped(expr: Expr, swaps: dict[int, Expr]) -> Expr:
    """A copy in which the nodes with these identities are replaced."""
    return swaps[id(expr)] if id(expr) in swaps else rebuilt(expr, lambda child: _swapped(child, swaps))
