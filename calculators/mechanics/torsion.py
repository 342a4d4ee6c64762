"""A round shaft under torque: the peak of that torque, its stress, and the diameter that it needs."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.fields import AT_LEAST_ONE, Number
from calculators.engine.functions import cbrt, pi
from calculators.engine.kinds import RATIO, TORQUE
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import transmitted_torque

PEAK_FACTOR = Number(
    "peak_factor",
    _("Peak torque factor"),
    "k_p",
    RATIO,
    AT_LEAST_ONE,
    default=1,
    hint=_("Type `1.25` if the torque peaks a quarter above its mean."),
)
WHY_DIAMETER = _("The shear stress is greatest at the surface, and there it may just reach the allowable.")
WHY_STRESS = _("It rises from nothing at the axis to this at the surface.")


def peak_torque(sheet: Worksheet) -> Symbol:
    factor = sheet.given.number("peak_factor")
    if factor.value == 1:
        return transmitted_torque(sheet)
    mean = transmitted_torque(sheet, "torque_mean", "T_m")
    return sheet.let("T", factor * mean, TORQUE).called(
        "torque", _("Peak torque"), _("The shaft must stand the greatest torque, not the mean.")
    )


def diameter_for_torque(T: Expr, allowable: Expr, k: Expr = NO_TERM) -> Expr:
    """`k` is the bore over the outer diameter."""
    return cbrt(16 * T / (pi * allowable * (1 - k**4)))


def torsional_stress(T: Expr, d: Expr, k: Expr = NO_TERM) -> Expr:
    return 16 * T / (pi * d**3 * (1 - k**4))
