"""A spring under a load that fluctuates, by the modified Soderberg line."""

from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import pi
from calculators.engine.kinds import FORCE, RATIO, STRESS
from calculators.engine.worksheet import Worksheet


class Cycle(NamedTuple):
    mean: Symbol
    alternating: Symbol


def load_cycle(sheet: Worksheet, F: Symbol) -> Cycle:
    F_1 = sheet.given.term("load_min")
    sheet.assume(_("The load falls to zero in every cycle."), unless=sheet.given.has("load_min"))
    sheet.section(_("The cycle of the load"))
    return Cycle(
        sheet.let("F_m", (F + F_1) / 2, FORCE).called(
            "load_mean", _("Mean load"), _("The load swings about this value.")
        ),
        sheet.let("F_a", (F - F_1) / 2, FORCE).called(
            "load_alternating", _("Alternating load"), _("It is half of the swing.")
        ),
    )


def fatigue_factors(sheet: Worksheet, C: Symbol) -> tuple[Symbol, Symbol]:
    return (
        sheet.let("K_s", 1 + 0.5 / C, RATIO).called(
            "factor_mean",
            _("Factor of the mean stress"),
            _("This factor adds the direct shear. Under a steady load the curvature may be left out."),
        ),
        sheet.let("K_w", (4 * C - 1) / (4 * C - 4) + 0.615 / C, RATIO).called(
            "factor_alternating",
            _("Factor of the alternating stress"),
            _("A crack starts at the inside of the coil, so this part takes the whole of Wahl's factor."),
        ),
    )


def check_fatigue(
    sheet: Worksheet,
    cycle: Cycle,
    factors: tuple[Symbol, Symbol],
    D: Symbol,
    d: Symbol,
    tau_y: Expr,
    tau_e: Expr,
) -> None:
    (F_m, F_a), (K_s, K_w) = cycle, factors
    tau_m = sheet.let("τ_m", K_s * (8 * F_m * D / (pi * d**3)), STRESS).called(
        "stress_mean", _("Mean stress"), _("It is the steady part of the stress.")
    )
    tau_a = sheet.let("τ_a", K_w * (8 * F_a * D / (pi * d**3)), STRESS).called(
        "stress_alternating", _("Alternating stress"), _("It is the part that comes and goes.")
    )
    n = sheet.let("f_s", 1 / ((tau_m - tau_a) / tau_y + 2 * tau_a / tau_e), RATIO).called(
        "safety_factor",
        _("Safety factor"),
        _("By the modified Soderberg line, both stresses may grow this many times."),
    )
    sheet.require(n >= sheet.given.number("safety_factor")).called(
        "fatigue_ok",
        _("Check on fatigue"),
        _("The safety factor must reach the one required, and never fall below one."),
        passed=_("The spring is safe against fatigue."),
        failed=_("The spring is not safe enough against fatigue. Take a thicker wire, or a smaller coil."),
    )
