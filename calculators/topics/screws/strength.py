"""The stresses in a screw's core, and its safety against yielding and buckling."""

from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import amount, pi
from calculators.engine.kinds import AREA, FORCE, LENGTH, RATIO, STRESS
from calculators.engine.text import Stated, Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import buckling
from calculators.mechanics.failure import greatest_shear
from calculators.mechanics.fields import ALLOW_SHEAR
from calculators.mechanics.strength import check_stress

# Kept under its released name.
LENGTH_FACTORS = buckling.LENGTH_FACTORS


class CoreStresses(NamedTuple):
    """The greatest of each kind."""

    shear: Symbol
    normal: Symbol


def core_stresses(sheet: Worksheet, d_r: Symbol, W: Symbol, T: Expr, e: Symbol | None = None) -> CoreStresses:
    sigma = sheet.let("σ_a", 4 * W / (pi * d_r**2), STRESS).called(
        "stress_axial",
        _("Axial stress"),
        _("The core is the smallest section, so every stress is found on the minor diameter."),
    )
    if e is None or e.value == 0:
        sheet.result("stress_bending", Symbol("σ_b", 0.0, STRESS))
    else:
        bending = sheet.let("σ_b", 32 * W * e / (pi * d_r**3), STRESS).called(
            "stress_bending",
            _("Bending stress"),
            _("A load that is off the axis bends the screw with the moment $W·e$."),
        )
        sigma = sheet.let("σ", sigma + bending, STRESS).called(
            "stress_normal",
            _("Total normal stress"),
            _("Both stresses act along the axis, and they add on the side of the load."),
        )
    tau = sheet.let("τ", 16 * T / (pi * d_r**3), STRESS).called(
        "stress_torsion", _("Torsional shear stress"), _("The torque twists the core like a solid shaft.")
    )
    tau_max = sheet.let("τ_max", greatest_shear(sigma, tau), STRESS).called(
        "stress_shear_max",
        _("Maximum shear stress"),
        _(
            "The normal and shear stresses act together, so we combine them by the maximum shear stress"
            " theory."
        ),
    )
    with sheet.on_request(not sheet.given.has("allow_normal")):
        sigma_1 = sheet.let("σ_max", sigma / 2 + tau_max, STRESS).called(
            "stress_principal",
            _("Maximum normal stress"),
            _("It is the greater of the two principal stresses."),
        )
    sheet.assume(_("The load is steady, and the stress concentration at the root of the thread is left out."))
    return CoreStresses(tau_max, sigma_1)


def allowable_shear(sheet: Worksheet) -> Symbol | None:
    """From the allowable stresses, if the problem gives any."""
    given = sheet.given
    if not given.has("unsupported_length"):  # buckling has a use for the factor
        given.one_of("allow_normal", "safety_factor")
        given.one_of("allow_shear", "safety_factor")
    if given.has("allow_normal") and not given.has("allow_shear"):
        return sheet.find(
            ALLOW_SHEAR,
            given.number("allow_normal") / 2,
            _("By the maximum shear stress theory it is half the allowable normal stress."),
        )
    return sheet.restate("allow_shear") if given.has("allow_shear") else None


def check_yield(sheet: Worksheet, stresses: CoreStresses, allowable: Symbol | None = None) -> None:
    """Against the allowable shear stress if there is one, and else against the yield strength."""
    given, tau_max = sheet.given, stresses.shear
    if not allowable and not given.has("yield_strength") and not given.has("safety_factor"):
        return
    if given.has("yield_strength") or not allowable:
        sigma_y = given.number("yield_strength", _("The safety factor cannot be checked without this."))
        factor = sheet.let("f_s", sigma_y / (2 * tau_max), RATIO).called(
            "safety_factor",
            _("Safety factor"),
            _("By this theory the steel yields in shear at half its yield strength in tension."),
        )
    if allowable:
        condition, why = tau_max <= allowable, _("The stress must not exceed the allowable stress.")
    else:
        condition = factor >= (given.optional("safety_factor") or amount(1, "", RATIO))
        why = _("The safety factor must reach the one required, and never fall below one.")
    remedy = _("The screw is too weak. Take a larger size or a stronger steel.")
    sheet.require(condition).called(
        "strength_ok", _("Strength of the screw"), why, passed=_("The screw is strong enough."), failed=remedy
    )
    check_stress(
        sheet,
        "normal_ok",
        stresses.normal,
        given.optional("allow_normal"),
        _("Check on the normal stress"),
        remedy,
    )


def check_buckling(sheet: Worksheet, d_r: Symbol, W: Symbol) -> None:
    given = sheet.given
    E, yield_strength = given.number("elastic_modulus"), given.optional("yield_strength")
    K = buckling.length_factor(given)
    area = sheet.let("A", pi * d_r**2 / 4, AREA).called(
        "core_area", _("Area of the core"), _("We treat the screw as a plain column of the minor diameter.")
    )
    gyration = sheet.let("i", d_r / 4, LENGTH).called(
        "gyration_radius", _("Radius of gyration"), _("For a solid circle it is a quarter of the diameter.")
    )
    slenderness = sheet.let("λ", K * given.number("unsupported_length") / gyration, RATIO).called(
        "slenderness",
        _("Slenderness ratio"),
        Text(
            _("The effective length is the real one times a factor for how the ends are held: {factor}."),
            factor=Stated(K),
        ),
    )
    critical: Expr = buckling.euler(E, area, slenderness)
    why = buckling.LONG
    if yield_strength is None:
        why = _("Without a yield strength, only Euler's formula for long columns can be applied.")
        message = _(
            "Euler's formula overrates a short screw. Give the yield strength so that buckling can be"
            " checked."
        )
        sheet.warn("euler_unconfirmed", message)
    else:
        transition = buckling.limiting_slenderness(sheet, E, yield_strength)
        if slenderness < transition:
            critical = buckling.johnson(yield_strength, area, slenderness, transition)
            why = buckling.SHORT
    W_cr = sheet.let("W_cr", critical, FORCE).called("buckling_load", _("Buckling load"), why)
    if given.number("eccentricity").value:
        sheet.note(
            _("This load is for a centred force. An eccentric one makes the screw bend and fail sooner.")
        )
    factor = given.optional("safety_factor")
    condition = W_cr >= (factor * W if factor else W)
    # Euler's load is an upper bound, so without the yield strength it can only prove failure.
    if yield_strength is not None or not condition:
        sheet.require(condition).called(
            "buckling_ok",
            _("Check on buckling"),
            _("The buckling load must exceed the load, by the safety factor if one is required."),
            passed=_("The screw is safe against buckling."),
            failed=_("The screw is not safe against buckling. Shorten it or take a larger size."),
        )
