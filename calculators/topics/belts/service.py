"""The power that belts are sized for, which is more than they usually pass."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.kinds import COUNT, POWER
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet
from calculators.topics.belts import inputs

ONE_BELT = Symbol("n", 1, COUNT)
_TITLE = _("Design power")


def design_power(sheet: Worksheet) -> Symbol:
    P, factors = sheet.restate("power"), _factors(sheet)
    if factors is NO_FACTOR:
        sheet.result("power_design", P)
        return P
    return sheet.let("P_d", P * factors, POWER).called(
        "power_design", _TITLE, _("The belts are sized for more than they pass, to allow for the service.")
    )


def power_from(sheet: Worksheet, capacity: Expr, why: Words) -> Symbol:
    """Finds the power that may be passed, and returns the design power."""
    if (factors := _factors(sheet)) is NO_FACTOR:
        sheet.result("power_design", P := sheet.find(inputs.TRANSMITTED, capacity, why))
        return P
    P_d = sheet.let("P_d", capacity, POWER).called("power_design", _TITLE, why)
    sheet.find(inputs.TRANSMITTED, P_d / factors, _("We leave a margin for the service."))
    return P_d


def belts_or_one(sheet: Worksheet) -> Expr:
    """As a factor."""
    sheet.result("belts", sheet.given.optional("belts") or ONE_BELT)
    return sheet.given.factor("belts")


def _factors(sheet: Worksheet) -> Expr:
    return sheet.given.factor("service_factor") * sheet.given.factor("arc_load_factor")
