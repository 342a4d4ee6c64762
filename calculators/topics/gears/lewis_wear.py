"""Buckingham's wear strength of a pair, and the hardness that a load calls for."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.functions import amount, cos, degrees, sin, sqrt
from calculators.engine.kinds import FORCE, RATIO, STRESS
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.strength import check_safety
from calculators.topics.gears.lewis_form import FORMS
from calculators.topics.gears.lewis_inputs import MODULUS, MODULUS_WHEEL, WEAR_FACTOR, WEAR_SHARE
from calculators.topics.gears.lewis_loads import UNCONFIRMED
from calculators.topics.gears.lewis_teeth import NEEDS_WHEEL, Teeth, slant

_STEEL = amount(0.16, "MPa", STRESS)  # the load-stress factor at 100 HB and 20°


def wear(sheet: Worksheet, teeth: Teeth, d_1: Symbol, b: Symbol, load: Symbol | None) -> Symbol | None:
    """Returns the wear strength, if the flanks' material is known."""
    given = sheet.given
    known = given.one_of("wear_factor", "hardness", "surface_endurance")
    if known != "surface_endurance":
        for field in (MODULUS, MODULUS_WHEEL):
            sheet.set_aside(field, _("It goes with the surface endurance limit."))
    sheet.assume(_("Wear is not checked, for want of a hardness or a load-stress factor."), unless=known)
    if known and teeth.wheel is None:
        sheet.refuse("teeth_wheel", "required", NEEDS_WHEEL)
    if teeth.wheel is None or not (known or load):
        sheet.set_aside(WEAR_SHARE, _("Wear is not worked out."))
        return None
    sheet.section(_("Wear of the flanks"))
    z_1, z_2 = teeth.virtual
    Q = sheet.let("Q", 2 * z_2 / (z_1 + z_2), RATIO).called(
        "ratio_factor", _("Ratio factor"), _("A larger wheel has flatter flanks, which spread the contact.")
    )
    share = given.factor("bevel_wear_share")
    lean = cos(teeth.cone_angle) if teeth.cone_angle else slant(sheet, 2)
    S_w = None
    if known:
        K = sheet.given_or("wear_factor", lambda: _wear_factor(sheet))
        S_w = sheet.let("S_w", share * b * d_1 * Q * K / lean, FORCE).called(
            "wear_strength", _("Wear strength"), _why_strength(sheet)
        )
    if load and S_w:
        f_w = sheet.let("f_w", S_w / load, RATIO).called(
            "safety_wear",
            _("Safety factor in wear"),
            _("We compare the strength with the load on the tooth."),
        )
        check_safety(
            sheet,
            "wear_ok",
            f_w,
            _("Check on wear"),
            _("The flanks are not safe against pitting. Harden them, or take a larger or a wider pair."),
        )
    if load:
        K_req = sheet.let(
            "K_req", given.factor("safety_factor") * load * lean / (share * b * d_1 * Q), STRESS
        ).called(
            "wear_factor_required",
            _("Load-stress factor needed"),
            _("We set Buckingham's wear strength equal to the load times its safety factor."),
        )
        with sheet.on_request(known not in (None, "hardness")):  # the gears may not be of steel
            sheet.let("HB_req", 100 * sqrt(K_req / (_STEEL * _against_20(sheet))), RATIO).called(
                "hardness_required", _("Brinell hardness needed, in steel"), _why_steel(sheet)
            )
    return S_w


def _pressure_angle(sheet: Worksheet) -> float:
    return FORMS[sheet.given.choice("tooth_form")].pressure_angle


def _against_20(sheet: Worksheet) -> Expr:
    """The load-stress factor goes with the sine of the pressure angle."""
    phi = _pressure_angle(sheet)
    return NO_FACTOR if phi == 20 else sin(degrees(phi)) / sin(degrees(20))


def _why_steel(sheet: Worksheet) -> Words:
    why = _(
        "Bhandari's rule for two steel gears at `20°` links the load-stress factor to the square of the"
        " hardness."
    )
    if _pressure_angle(sheet) == 20:
        return why
    return Text(_("{reason} We scale it by the sine of the pressure angle."), reason=why)


def _why_strength(sheet: Worksheet) -> Words:
    why: Words = _("By Buckingham, this is the greatest load that the flanks carry without pitting.")
    share = sheet.given.optional("bevel_wear_share")
    if share is None:
        return why
    why = Text(
        _("{reason} Bhandari counts three quarters of a bevel's face, and Khurmi all of it."), reason=why
    )
    return Text(UNCONFIRMED, reason=why) if sheet.given.differs_from_default("bevel_wear_share") else why


def _wear_factor(sheet: Worksheet) -> Symbol:
    given = sheet.given
    if HB := given.optional("hardness"):
        if given.differs_from_default("materials"):
            message = _(
                "The rule for the hardness is for two steel gears. For cast iron, give the load-stress factor"
                " or the surface endurance limit."
            )
            sheet.warn("steel_rule", message)
        return sheet.find(WEAR_FACTOR, _STEEL * (HB / 100) ** 2 * _against_20(sheet), _why_steel(sheet))
    sigma, E_1 = given.numbers("surface_endurance", "elastic_modulus")
    E_2, phi = given.optional("elastic_modulus_wheel") or E_1, degrees(_pressure_angle(sheet))
    why = _("From Hertz's stress between two cylinders, at the surface endurance limit.")
    return sheet.find(
        WEAR_FACTOR, sigma**2 * sin(phi) / 1.4 * (1 / E_1 + 1 / E_2), Text(UNCONFIRMED, reason=why)
    )
