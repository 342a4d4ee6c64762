"""Belts that are chosen from their maker's rating."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.functions import ceil
from calculators.engine.kinds import LENGTH, POWER, RATIO
from calculators.engine.worksheet import Worksheet
from calculators.topics.belts import inputs, service

_CORRECTED = _("We correct the maker's rating for this drive.")


def rate_belts(sheet: Worksheet, v: Symbol | None) -> tuple[Symbol, Expr]:
    """Returns the design power, and the number of belts as a factor."""
    given = sheet.given
    sheet.section(_("The maker's rating"))
    P_d = service.design_power(sheet) if given.has("power") else None
    K_theta, K_L, n_p = given.factor("arc_factor"), given.factor("length_factor"), given.factor("plies")
    faster: Expr = NO_FACTOR
    if v_r := given.optional("rated_speed"):
        faster = (v or given.number("speed")) / v_r
        sheet.assume(_("The rating is taken as proportional to the speed."))
    if given.has("rated_power"):
        sheet.set_aside(inputs.PLIES, _("The rating is that of a whole belt."))
        rating = given.number("rated_power") * faster * K_theta * K_L
    else:
        p = sheet.let(
            "p", given.number("rated_power_per_width") * n_p * faster * K_theta * K_L, inputs.POWER_PER_WIDTH
        ).called("power_per_width", _("Power for each unit of width"), _CORRECTED)
        if P_d:
            sheet.let("b_min", P_d / (given.factor("belts") * p), LENGTH).called(
                "width_required", _("Width needed"), _("Each unit of the width takes its share.")
            )
            if not given.has("width"):
                return P_d, service.belts_or_one(sheet)
        rating = p * given.number(
            "width", _("Give the power to find the width, or the width to find the power.")
        )
    P_1 = sheet.let("P_1", rating, POWER).called("power_per_belt", _("Power of one belt"), _CORRECTED)
    if not P_d:
        n = service.belts_or_one(sheet)
        return service.power_from(sheet, n * P_1, _("The belts share the power equally.")), n
    required = sheet.let("n_0", P_d / P_1, RATIO).called(
        "belts_required", _("Belts needed"), _("The belts share the power equally.")
    )
    if given.has("rated_power") and not given.has("belts"):
        return P_d, sheet.find(inputs.BELTS, ceil(required), _("We round up to a whole belt."))
    n = service.belts_or_one(sheet)
    sheet.require(P_d <= n * P_1).called(
        "rating_ok",
        _("Check on the rating"),
        _("The design power must not exceed the rated one."),
        passed=_("The belt is strong enough."),
        failed=_("The belt is overloaded. Add belts, widen it, or enlarge the pulleys."),
    )
    return P_d, n
