"""The teeth of a pair for Lewis's method: how many, how they are shaped, and which gear is the weaker."""

from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.functions import atan, cos, degrees, nearest
from calculators.engine.kinds import ANGLE, RATIO, STRESS
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.gears import sizes
from calculators.topics.gears.lewis_form import FORMS, WHEEL_FORM_FACTOR, form_factor
from calculators.topics.gears.lewis_inputs import FORM_FACTOR, FORM_SOURCE, TEETH

NEEDS_WHEEL = _("This problem needs the teeth of the wheel, or the ratio.")
_GEARS = {"pinion": _("The pinion"), "wheel": _("The wheel")}
_WEAKER = _("The weaker gear")


class Teeth(NamedTuple):
    pinion: Symbol
    wheel: Symbol | None
    virtual: list[Symbol]  # the pinion's, then the wheel's
    cone_angle: Symbol | None  # the pinion's


class Beam(NamedTuple):
    """The tooth of the weaker gear."""

    stress: Symbol
    form_factor: Symbol


def slant(sheet: Worksheet, power: int = 1) -> Expr:
    """A power of the helix angle's cosine, which straight teeth go without."""
    beta = sheet.given.optional("helix_angle")
    if beta is None:
        return NO_FACTOR
    return cos(beta) ** power if power > 1 else cos(beta)


def count_teeth(sheet: Worksheet, m: Symbol | None) -> Teeth:
    """A centre distance needs the module."""
    given = sheet.given
    sheet.section(_("The teeth"))
    z_1 = _pinion_that_fits(sheet, m) if m and given.has("centre_distance") else sheet.restate("teeth")
    z_2 = None
    if given.has("ratio"):
        z_2 = sheet.find(
            sizes.TEETH_WHEEL, nearest(given.number("ratio") * z_1), _("We take the nearest whole tooth.")
        )
    elif given.has("teeth_wheel"):
        z_2 = sheet.restate("teeth_wheel")
    if z_2:
        with sheet.on_request(given.has("ratio") and z_2.value == given.number("ratio").value * z_1.value):
            sizes.ratio(sheet, z_1, z_2, "teeth_wheel")
    gears = [sizes.Member(1, _("the pinion"), z_1), *([sizes.Member(2, _("the wheel"), z_2)] if z_2 else [])]
    if given.choice("kind") == "bevel":
        return _bevel(sheet, gears)
    if given.choice("kind") == "spur":
        for gear in gears:
            sheet.result(gear.name("teeth_virtual"), Symbol(f"z_v{gear.number}", gear.teeth.value, RATIO))
        return Teeth(z_1, z_2, [gear.teeth for gear in gears], None)
    virtual = [
        sheet.let(f"z_v{gear.number}", gear.teeth / slant(sheet, 3), RATIO).called(
            gear.name("teeth_virtual"),
            gear.title(_("Virtual number of teeth")),
            _("Cut square to its teeth, a helical gear looks like a spur gear with this many."),
        )
        for gear in gears
    ]
    return Teeth(z_1, z_2, virtual, None)


def _pinion_that_fits(sheet: Worksheet, m: Symbol) -> Symbol:
    given = sheet.given
    a, why = (
        given.number("centre_distance"),
        _("The two pitch radii fill the centre distance. We take the nearest whole tooth."),
    )
    if given.has("ratio"):
        z_1 = sheet.find(TEETH, nearest(2 * a * slant(sheet) / (m * (1 + given.number("ratio")))), why)
    else:
        z_2 = given.number("teeth_wheel", NEEDS_WHEEL)
        z_1 = sheet.find(TEETH, nearest(2 * a * slant(sheet) / m - z_2), why)
    if z_1 < 1:
        sheet.refuse("centre_distance", "too_small", _("This leaves no room for the pinion."))
    return z_1


def _bevel(sheet: Worksheet, gears: list[sizes.Member]) -> Teeth:
    if not gears[1:]:
        sheet.refuse("teeth_wheel", "required", NEEDS_WHEEL)
    pinion, wheel = gears
    delta_1 = sheet.let("δ_1", atan(pinion.teeth / wheel.teeth), ANGLE).called(
        "cone_angle",
        pinion.title(_("Pitch cone angle")),
        _("The two cones roll on each other, and have one apex."),
    )
    delta_2 = sheet.let("δ_2", degrees(90) - delta_1, ANGLE).called(
        "cone_angle_wheel",
        wheel.title(_("Pitch cone angle")),
        _("The two cones fill the angle between the shafts."),
    )
    virtual = [
        sheet.let(f"z_v{gear.number}", gear.teeth / cos(delta), RATIO).called(
            gear.name("teeth_virtual"),
            gear.title(_("Virtual number of teeth")),
            _("On its back cone, a bevel gear looks like a spur gear with this many."),
        )
        for gear, delta in zip(gears, (delta_1, delta_2), strict=True)
    ]
    return Teeth(pinion.teeth, wheel.teeth, virtual, delta_1)


def weaker_tooth(sheet: Worksheet, teeth: Teeth, sigma_1: Symbol | None) -> Beam | None:
    """None without an allowable stress."""
    given = sheet.given
    blamed = "teeth" if given.has("teeth") else "centre_distance"
    Y_1 = sheet.given_or("form_factor", lambda: form_factor(sheet, FORM_FACTOR, teeth.virtual[0], blamed))
    _warn_of_doubts(sheet, teeth.virtual[0])
    if sigma_1 is None:
        return None
    if not given.has("allow_bending_wheel"):
        if given.has("form_factor"):
            sheet.set_aside(FORM_SOURCE, _("The form factor is given."))
        if teeth.wheel:
            why = _("In one material, the gear with fewer teeth has the thinner root.")
            if sheet.decide("weaker", "pinion", _GEARS, _WEAKER, why) == "wheel":  # the student's own choice
                return Beam(sigma_1, form_factor(sheet, WHEEL_FORM_FACTOR, teeth.virtual[1], blamed))
        else:
            sheet.result("weaker", "pinion")
        return Beam(sigma_1, Y_1)
    if teeth.wheel is None:
        sheet.refuse("teeth_wheel", "required", NEEDS_WHEEL)
    sigma_2 = given.number("allow_bending_wheel")
    Y_2 = form_factor(
        sheet, WHEEL_FORM_FACTOR, teeth.virtual[1], "teeth_wheel" if given.has("teeth_wheel") else blamed
    )
    why = _("A tooth's strength is in proportion to this product.")
    of_pinion = sheet.let("s_1", sigma_1 * Y_1, STRESS).called(
        "strength_factor", _("Strength factor of the pinion"), why
    )
    of_wheel = sheet.let("s_2", sigma_2 * Y_2, STRESS).called(
        "strength_factor_wheel", _("Strength factor of the wheel"), why
    )
    why = _("The design rests on the gear whose product is the smaller.")
    weaker = sheet.decide("weaker", "pinion" if of_pinion <= of_wheel else "wheel", _GEARS, _WEAKER, why)
    return Beam(sigma_1, Y_1) if weaker == "pinion" else Beam(sigma_2, Y_2)


def _warn_of_doubts(sheet: Worksheet, z_v: Symbol) -> None:
    least = FORMS[sheet.given.choice("tooth_form")].least_teeth
    if z_v < least:
        message = _(
            "With fewer than {least} teeth of this form, a generated pinion is undercut unless it is shifted."
        )
        sheet.warn("undercut", Text(message, least=least), printed=False)
    if (
        Y := sheet.given.optional("form_factor")
    ) and Y < 0.17:  # below any Y in the tables, and about the greatest y
        message = _("This form factor looks like $y$. If it is, multiply it by $π$ to get $Y$.")
        sheet.warn("small_form_factor", message, printed=False)
