"""What limits a worm drive: the heat that its housing sheds, and the teeth of its wheel."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import least_of, pi
from calculators.engine.kinds import FORCE, HEAT_TRANSFER, POWER, SURFACE, TEMPERATURE_RISE, VELOCITY
from calculators.engine.worksheet import Worksheet
from calculators.topics.gears import inputs, lewis_inputs
from calculators.topics.gears.lewis_form import WHEEL_FORM_FACTOR, by_formula
from calculators.topics.gears.worm import WormPair

AREA = Number(
    "housing_area",
    _("Cooling area of the housing"),
    "A",
    SURFACE,
    optional=True,
    hint=_("Leave it empty to find it from the allowable rise."),
)
TRANSFER = Number(
    "heat_transfer",
    _("Heat transfer coefficient of the housing"),
    "h",
    HEAT_TRANSFER,
    optional=True,
    hint=_("From its walls to the air."),
)
ALLOW_RISE = Number(
    "allow_temperature_rise",
    _("Allowable temperature rise of the oil"),
    "[ΔT]",
    TEMPERATURE_RISE,
    optional=True,
    hint=_("The oil's temperature less the air's."),
)
ALLOW_BENDING = lewis_inputs.ALLOW_BENDING.but(
    label=_("Allowable bending stress of the wheel"), hint=_("The static stress, before the velocity factor.")
)
FACE_WIDTH = inputs.FACE_WIDTH.but(
    optional=True, hint=_("The wheel's. Left empty, it is `0.75` of the worm's diameter.")
)
WEAR_FACTOR = lewis_inputs.WEAR_FACTOR.but(
    hint=_("For the materials of the worm and its wheel, and their lead angle.")
)
HEAT = (AREA, TRANSFER, ALLOW_RISE)
TEETH = (ALLOW_BENDING, WEAR_FACTOR, FACE_WIDTH)


def heat(sheet: Worksheet, eta: Symbol | None, lost: Symbol | None) -> None:
    A, h, allowed = (sheet.given.optional(field.name) for field in HEAT)
    if not (eta and h and sum(each is not None for each in (A, allowed, lost)) > 1):
        for field in HEAT:
            sheet.set_aside(
                field,
                _(
                    "The heat balance needs the friction, the heat transfer coefficient, and two of the"
                    " power, the area and the allowable rise."
                ),
            )
        sheet.assume(_("Heating is not checked."))
        return
    sheet.section(_("Heat balance"))
    if lost and A:
        rise = sheet.let("ΔT", lost / (h * A), TEMPERATURE_RISE).called(
            "temperature_rise",
            _("Temperature rise of the oil"),
            _("The oil warms until the housing sheds heat as fast as friction makes it."),
        )
        if allowed:
            sheet.require(rise <= allowed).called(
                "temperature_ok",
                _("Check on heating"),
                _("Oil that is too hot no longer keeps the flanks apart."),
                passed=_("The housing cools the drive."),
                failed=_("The oil overheats. Add fins, a fan or an oil cooler."),
            )
    if lost and allowed:
        sheet.let("A_req", lost / (h * allowed), SURFACE).called(
            "area_required",
            _("Cooling area needed"),
            _("This area sheds the lost power at the allowable rise."),
        )
    if A and allowed and eta < 1:
        sheet.let("P_th", h * A * allowed / (1 - eta), POWER).called(
            "power_thermal",
            _("Input power that the housing can cool"),
            _("At this input, the loss is all that the housing can shed."),
        )
    elif A and allowed:
        sheet.note(_("With no loss, heat sets no limit to the power."))
    sheet.assume(
        _(
            "The drive runs steadily, and all its heat leaves through the housing, which is as warm as the"
            " oil."
        )
    )


def wheel_teeth(sheet: Worksheet, pair: WormPair, N_2: Symbol | None, delivered: Symbol | None) -> None:
    """`delivered` is the power at the wheel."""
    given = sheet.given
    sigma, K = given.optional("allow_bending"), given.optional("wear_factor")
    sheet.assume(_("The wheel's teeth are not checked in bending."), unless=sigma)
    sheet.assume(_("The wheel's teeth are not checked in wear."), unless=K)
    if not (sigma or K):
        sheet.set_aside(FACE_WIDTH, _("It goes with an allowable stress or a load-stress factor."))
        return
    sheet.section(_("Strength of the wheel's teeth"))
    b = sheet.given_or(
        "face_width",
        lambda: sheet.find(
            FACE_WIDTH, 0.75 * pair.d_1, _("A usual proportion, for the wheel wraps only part of the worm.")
        ),
    )
    v_2 = F_b = S_w = None
    if N_2:
        v_2 = sheet.let("v_2", pi * pair.d_2 * N_2, VELOCITY).called(
            "velocity_wheel",
            _("Pitch line speed of the wheel"),
            _("The pitch circle rolls through its circumference in each turn."),
        )
    if sigma:
        if v_2 is None:
            sheet.refuse("speed", "required", _("The strength in bending needs the speed."))
        F_b = _bending(sheet, pair, sigma, b, v_2)
    if K:
        S_w = sheet.let("S_w", b * pair.d_2 * K, FORCE).called(
            "wear_strength",
            _("Wear strength"),
            _("By Buckingham, this is the greatest load that the flanks carry without pitting."),
        )
    if v_2:
        sheet.let("[P_2]", least_of(F_b, S_w) * v_2, POWER).called(
            "power_capacity",
            _("Output power that the teeth can carry"),
            _("It is the allowable force times the pitch line speed."),
        )
    if v_2 and delivered:
        _check(sheet, delivered, v_2, F_b, S_w)
    sheet.assume(_("The wheel is weaker than the worm, and its load has no service factor."))


def _bending(sheet: Worksheet, pair: WormPair, sigma: Symbol, b: Symbol, v_2: Symbol) -> Symbol:
    Y = by_formula(sheet, WHEEL_FORM_FACTOR, pair.wheel.teeth, "full_20", "teeth")
    C_v = sheet.find(
        lewis_inputs.VELOCITY_FACTOR,
        6 / (6 + v_2.in_unit("m/s")),
        _("Barth's form, at the wheel's own pitch line speed."),
    )
    return sheet.let("[F_t2]", sigma * b * pair.m * Y * C_v, FORCE).called(
        "force_allowed",
        _("Force that the wheel allows in bending"),
        _("Lewis's beam strength, lowered by the velocity factor."),
    )


def _check(sheet: Worksheet, P: Symbol, v_2: Symbol, F_b: Symbol | None, S_w: Symbol | None) -> None:
    why = _("Power is this force times the pitch line speed.")
    if not sheet.given.has("friction"):
        why = _("With no friction given, we let the whole power reach the wheel, which is on the safe side.")
    F = sheet.let("F_t2", P / v_2, FORCE).called(
        "force_tangential_wheel", _("Tangential force on the wheel"), why
    )
    why = _("The force must not exceed what the teeth can carry.")
    if F_b:
        sheet.require(F <= F_b).called(
            "bending_ok",
            _("Check on the teeth in bending"),
            why,
            passed=_("The teeth are safe against breaking."),
            failed=_(
                "The teeth are not safe against breaking. Take a larger module, a wider face or a stronger"
                " material."
            ),
        )
    if S_w:
        sheet.require(F <= S_w).called(
            "wear_ok",
            _("Check on wear"),
            why,
            passed=_("The flanks are safe against pitting."),
            failed=_("The wheel wears too fast. Take a larger wheel or better materials."),
        )
