"""The buckling of a straight strut under a centred load: a column, or a screw's core."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import pi, sqrt
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import RATIO
from calculators.engine.worksheet import Worksheet

# Euler's effective length for each way of holding the ends, as a multiple of the real length.
LENGTH_FACTORS = {"fixed_free": 2.0, "pinned_pinned": 1.0, "fixed_pinned": 0.7, "fixed_fixed": 0.5}
END_CONDITIONS = {
    "fixed_free": _("One fixed, one free"),
    "pinned_pinned": _("Both pinned"),
    "fixed_pinned": _("One fixed, one pinned"),
    "fixed_fixed": _("Both fixed"),
}
LONG = _("The column is long, so it buckles elastically and Euler's formula applies.")
SHORT = _("The column is short, so it starts to yield before it buckles and Johnson's formula applies.")


def length_factor(given: Inputs) -> Symbol:
    return Symbol("K", LENGTH_FACTORS[given.choice("end_fixity")], RATIO)


def limiting_slenderness(sheet: Worksheet, E: Symbol, sigma_y: Symbol) -> Symbol:
    return sheet.let("λ_0", sqrt(2 * pi**2 * E / sigma_y), RATIO).called(
        "slenderness_limit",
        _("Limiting slenderness"),
        _("Euler's formula holds above this value, and Johnson's parabola below it."),
    )


def euler(E: Expr, area: Expr, slenderness: Expr) -> Expr:
    return pi**2 * E * area / slenderness**2


def johnson(sigma_y: Expr, area: Expr, slenderness: Expr, limit: Expr) -> Expr:
    return area * sigma_y * (1 - slenderness**2 / (2 * limit**2))


def rankine(sigma_c: Expr, area: Expr, slenderness: Expr, constant: Expr) -> Expr:
    return sigma_c * area / (1 + constant * slenderness**2)
