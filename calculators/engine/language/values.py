"""The text of a box, which is a plain value or else a formula."""

from contextlib import suppress

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Unreadable
from calculators.engine.expressions import NOISE, Expr
from calculators.engine.language.formulas import Formula, NoNames, Resolved, has_operator, read_formula
from calculators.engine.language.meaning import Scope
from calculators.engine.typed import Reading, read_quantity, within_limits
from calculators.engine.units import Kind

# A text that fails as a plain value in one of these ways may still be a formula.
_NOT_PLAIN = ("not_a_number", "unknown_unit", "wrong_unit", "too_long", "ambiguous_number")


def read_box(raw: object, kind: Kind) -> Reading | Formula:
    try:
        return read_quantity(raw, kind)
    except Unreadable as error:
        if not isinstance(raw, str) or error.code not in _NOT_PLAIN:
            raise
        try:
            formula = read_formula(raw)
        except Unreadable:
            if has_operator(raw[:1000]):
                raise
            raise error from None
        if formula.parsed.left is not None:
            raise
        return formula


def resolve_box(formula: Formula, kind: Kind, scope: Scope) -> Resolved:
    """A misspelt unit parses as a name. Unless a name is near, it gets the error of a plain value."""
    try:
        return formula.in_box(kind, scope)
    except Unreadable as error:
        is_plain = error.code in ("unknown_name", "wrong_dimension") and not has_operator(formula.typed)
        if is_plain and not error.suggestions and not scope.defines(formula.lone_name or ""):
            read_quantity(formula.typed, kind)
        raise


def worked_reading(expr: Expr, kind: Kind) -> Reading:
    try:
        value = expr.value
    except (ArithmeticError, ValueError):
        raise impossible() from None
    return within_limits(Reading(whole_if_near(value, kind), kind.unit(kind.base), formula=expr), kind)


def whole_if_near(value: float, kind: Kind) -> float:
    with suppress(ArithmeticError, ValueError):
        if kind.whole and abs(value - round(value)) <= NOISE * abs(value):
            return float(round(value))
    return value


def impossible() -> Unreadable:
    message = _(
        "This cannot be worked out. Look for a division by zero, a root or a logarithm of a negative number,"
        " or too high a power."
    )
    return Unreadable("impossible", message)


def read_value(raw: object, kind: Kind, scope: Scope | None = None) -> Reading:
    """A value that may be worked out, but not sought. With no scope it takes arithmetic and no names."""
    read = read_box(raw, kind)
    if isinstance(read, Reading):
        return read
    if read.is_sought:
        read.refuse("not_a_number", _("Only an input can be the unknown."), (0, 1))
    return worked_reading(resolve_box(read, kind, scope or NoNames()).meant.expr, kind)
