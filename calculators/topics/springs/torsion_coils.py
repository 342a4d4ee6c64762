"""The coils of a torsion spring: their number, its rate, and how far it winds up and shrinks."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import degrees, pi
from calculators.engine.kinds import ANGLE, LENGTH, TURNS
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.topics.springs import torsion_inputs as inputs
from calculators.topics.springs.bending import MODULUS
from calculators.topics.springs.torsion_wire import BentCoil

_ACTIVE = ("active_coils", _("Active coils"))
_WHY_RATE = _("The whole length of the wire bends under one moment.")
_WHY_ANGLE = _("The angle grows in proportion to the moment.")
_TO_WIND = _("Give the moment, or the allowable stress that limits it.")


def wind(sheet: Worksheet, coil: BentCoil) -> None:
    known, M = sheet.given.one_of("body_coils", "rate", "angle"), coil.moment
    if not known:
        if not M:
            sheet.refuse("moment", "required", _TO_WIND)
        for field in (inputs.LEGS, inputs.PIN, inputs.FRICTION, MODULUS):
            sheet.set_aside(field, _("It needs the coils, the rate or the angle."))
        return
    sheet.section(_("Coils and wind-up"))
    N_b, N_a, k = _from_coils(sheet, coil) if known == "body_coils" else _from_rate(sheet, coil)
    if not M:
        sheet.set_aside(inputs.PIN, _TO_WIND)
        return
    theta = sheet.given_or("angle", lambda: sheet.find(inputs.WIND_UP, M / k, _WHY_ANGLE))
    _shrink(sheet, coil, theta, N_b, N_a)


def _constant(sheet: Worksheet) -> tuple[Expr | int, Words]:
    """The 64 of the rate's formula, or what stands for it, and the reason."""
    if sheet.given.flag("coil_friction"):
        return 2 * pi * 10.8, _(
            "Shigley's constant for a turn allows for friction, and $2π$ makes it one for a radian."
        )
    sheet.assume(_("Friction between the coils and on the pin is left out."))
    return 64, _WHY_RATE


def _leg_coils(sheet: Worksheet, D: Symbol) -> Symbol | None:
    legs = sheet.given.number("legs")
    if not legs.value:
        sheet.result("leg_coils", Symbol("N_e", 0, TURNS))
        sheet.assume(_("The bending of the legs is left out."))
        return None
    return sheet.let("N_e", legs / (3 * pi * D), TURNS).called(
        "leg_coils",
        _("Coils that the legs are worth"),
        _("A leg bends as a cantilever, so a third of its length counts."),
    )


def _from_coils(sheet: Worksheet, coil: BentCoil) -> tuple[Symbol, Symbol, Symbol]:
    """The body's coils, the active coils and the rate."""
    d, D, E = coil.wire, coil.mean, sheet.given.number("elastic_modulus")
    N_a = N_b = sheet.restate("body_coils")
    if N_e := _leg_coils(sheet, D):
        N_a = sheet.let("N_a", N_b + N_e, TURNS).called(*_ACTIVE, _("The body and the legs both yield."))
    else:
        sheet.result("active_coils", N_b)
    constant, why = _constant(sheet)
    return N_b, N_a, sheet.find(inputs.RATE, E * d**4 / (constant * D * N_a), why)


def _from_rate(sheet: Worksheet, coil: BentCoil) -> tuple[Symbol, Symbol, Symbol]:
    given, (d, D, M) = sheet.given, coil
    E = given.number("elastic_modulus")
    k = sheet.given_or(
        "rate",
        lambda: sheet.find(
            inputs.RATE, (M or given.number("moment", _TO_WIND)) / given.number("angle"), _WHY_ANGLE
        ),
    )
    constant, why = _constant(sheet)
    N_a = sheet.let("N_a", E * d**4 / (constant * D * k), TURNS).called(
        *_ACTIVE, Text(_("We solve the formula of the rate for the coils. {reason}"), reason=why)
    )
    N_e = _leg_coils(sheet, D)
    if not N_e:
        sheet.result("body_coils", N_a)
        return N_a, N_a, k
    if N_e >= N_a:
        sheet.refuse(
            "legs",
            "too_large",
            _("The legs alone yield more than the whole spring may. Shorten them, or take a thicker wire."),
        )
    why = _("They are not rounded, for the part of a turn sets the angle between the legs.")
    return sheet.find(inputs.BODY_COILS, N_a - N_e, why), N_a, k


def _shrink(sheet: Worksheet, coil: BentCoil, theta: Symbol, N_b: Symbol, N_a: Symbol) -> None:
    d, D = coil.wire, coil.mean
    if N_a is N_b:
        sheet.result("body_angle", theta_c := theta)
    else:
        theta_c = sheet.let("θ_c", theta * N_b / N_a, ANGLE).called(
            "body_angle", _("Wind-up of the body"), _("The rest of the angle is the bending of the legs.")
        )
    loaded = sheet.let("D′", D * N_b / (N_b + theta_c / degrees(360)), LENGTH).called(
        "loaded_diameter",
        _("Mean diameter under load"),
        _("The same length of wire now makes more turns, so the coil shrinks."),
    )
    if loaded <= d:
        sheet.warn("coil_closed", _("The coil would close on itself before it wound up this far."))
    if pin := sheet.given.optional("pin_diameter"):
        sheet.let("Δ_p", loaded - d - pin, LENGTH).called(
            "pin_clearance",
            _("Clearance on the pin"),
            _("It is the inner diameter under load, less the pin's."),
        )
        sheet.require(loaded - d > pin).called(
            "pin_ok",
            _("Check on the guide pin"),
            _("A coil that grips its pin stops working."),
            passed=_("The coil stays clear of the pin."),
            failed=_("The coil grips the pin. Take a thinner pin, or a larger coil."),
        )
