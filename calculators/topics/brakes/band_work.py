"""The tensions of a band brake, the effort on its lever, and the section of its band."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.functions import degrees, greatest_of, least_of, tan
from calculators.engine.kinds import ANGLE, AREA, FORCE, LENGTH, RATIO, STRESS, TORQUE
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.strength import check_stress
from calculators.mechanics.wrapping import euler_ratio, wrap_in_radians
from calculators.topics.brakes import common
from calculators.topics.brakes.band_inputs import LEVER_ON, PULL_ARM, SECOND_ARM, THICKNESS, TIGHT
from calculators.topics.brakes.common import ABOUT_THE_PIVOT, BRAKING_TORQUE, EFFORT

_BY_RATIO = _("The drum slides, so the two tensions keep their ratio.")
_BY_DIFFERENCE = _("The torque is the difference of the tensions times the drum's radius.")


@dataclass(frozen=True)
class Lever:
    length: Symbol
    a: Symbol
    b: Expr
    kind: str
    on_tight: bool

    def moment(self, tight: Expr | None, slack: Expr | None) -> Expr:
        """Of the two ends against the effort. None stands for a tension of one."""
        at_a, at_b = (tight, slack) if self.on_tight else (slack, tight)
        first, second = at_a * self.a if at_a else self.a, at_b * self.b if at_b else self.b
        return first - second if self.kind == "differential" else first + second


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    load = given.one_of("effort", "torque", "power", "tension_tight")
    sheet.section(_("The tensions and the lever"))
    r = common.needed_radius(sheet, common.DRUM)
    ratio, lever = _ratio(sheet), _lever(sheet)
    if _locks(sheet, ratio) and load == "effort":
        sheet.refuse("second_arm", "self_locking", common.NO_EFFORT_HOLDS)
    T = None
    if lever and load == "effort":
        T_2 = _slack(
            sheet,
            sheet.restate("effort") * lever.length / lever.moment(ratio, None),
            _(
                "We take moments about the pivot, with the tight end's tension as the ratio times the slack"
                " end's."
            ),
        )
        T_1 = sheet.find(TIGHT, ratio * T_2, _BY_RATIO)
    elif load in ("torque", "power"):
        T = common.duty(sheet)
        T_2 = _slack(sheet, T / (r * (ratio - 1)), _BY_DIFFERENCE)
        T_1 = sheet.find(TIGHT, ratio * T_2, _BY_RATIO)
    else:
        T_1 = sheet.given_or("tension_tight", lambda: _greatest_tension(sheet, r))
        T_2 = _slack(sheet, T_1 / ratio, _BY_RATIO)
    T = T or sheet.find(BRAKING_TORQUE, (T_1 - T_2) * r, _BY_DIFFERENCE)
    if lever:
        _efforts(sheet, lever, T_1, T_2, T)
    _section(sheet, r, T_1)
    common.stop(sheet, T)
    sheet.assume(
        _("The band bends freely, and its tensions act at the drum's radius. Its fastenings are not checked.")
    )
    sheet.assume(common.RIGID_LEVER, unless=not lever)
    sheet.assume(common.STEADY_FRICTION)
    sheet.answer(
        "tension_tight",
        "tension_slack",
        *(name for name in ("torque", "effort") if name != load),
        *(() if lever else ("locking_arm",)),
        "width_required",
        "thickness_required",
        "area_required",
        *common.STOP_ANSWERS,
    )


def _slack(sheet: Worksheet, formula: Expr, why: Words) -> Symbol:
    return sheet.let("T_2", formula, FORCE).called("tension_slack", _("Tension at the band's slack end"), why)


def _ratio(sheet: Worksheet) -> Symbol:
    given, mu = sheet.given, sheet.given.number("friction")
    needed = _("Give the angle of wrap, or else the number of blocks and the angle of one.")
    if (
        given.one_of("wrap_angle", "blocks" if given.has("blocks") else "block_angle", needed=needed)
        == "wrap_angle"
    ):
        theta = wrap_in_radians(sheet, wrap := given.number("wrap_angle"))
        ratio = euler_ratio(
            sheet, mu * theta, why=_("The band slides on the drum, so Euler's formula holds.")
        )
        is_coiled = wrap > degrees(360)
    else:
        n, gamma = given.numbers("blocks", "block_angle", needed=needed)
        beta = sheet.let("β", gamma / 2, ANGLE).called(
            "half_angle",
            _("Half of a block's angle"),
            _("The band leaves each side of a block at this angle to its tangent."),
        )
        if mu * tan(beta) >= 1:
            sheet.refuse(
                "block_angle",
                "block_jams",
                _("A block this long would jam. Check its angle and the friction coefficient."),
            )
        ratio = sheet.let("λ", ((1 + mu * tan(beta)) / (1 - mu * tan(beta))) ** n, RATIO).called(
            "tension_ratio", _("Tension ratio"), _("Each block multiplies the tension by the same factor.")
        )
        is_coiled = n * gamma > degrees(360)
    if is_coiled:
        sheet.warn(
            "more_than_a_turn",
            _("The band goes more than once round the drum. Check the angle."),
            printed=False,
        )
    return ratio


def _lever(sheet: Worksheet) -> Lever | None:
    given, kind = sheet.given, sheet.given.choice("kind")
    if given.has("effort") or given.has("lever_length"):
        needed = _("The moments on the lever need this arm.")
        length, a = given.numbers("lever_length", "pull_arm", needed=needed)
        b = NO_TERM if kind == "simple" else given.number("second_arm", needed)
        return Lever(length, a, b, kind, given.choice("lever_on") == "tight")
    if kind != "differential" or not given.has("pull_arm"):
        for field in (PULL_ARM, SECOND_ARM, LEVER_ON):
            sheet.set_aside(field, _("The effort's arm is not given."))
    return None


def _locks(sheet: Worksheet, ratio: Symbol) -> bool:
    given = sheet.given
    if given.choice("kind") != "differential":
        sheet.result("self_locking", False)
        return False
    if not (a := given.optional("pull_arm")):
        return False
    limit = sheet.let(
        "b_lock", a * ratio if given.choice("lever_on") == "tight" else a / ratio, LENGTH
    ).called(
        "locking_arm",
        _("Second arm at which the brake locks"),
        _("With this arm, the moments of the band's two ends cancel."),
    )
    if not (b := given.optional("second_arm")):
        return False
    if a <= b < limit:
        sheet.warn(
            "lever_slackens",
            _(
                "As the lever moves, it lets out as much band as it takes in, or more. The effort should pull"
                " the end with the longer arm."
            ),
            printed=False,
        )
    return common.check_release(
        sheet, limit, b, _("The end that helps the effort must not balance the other end by itself.")
    )


def _greatest_tension(sheet: Worksheet, r: Symbol) -> Symbol:
    w, t, sigma, p = map(sheet.given.optional, ("width", "thickness", "allow_tension", "allow_pressure"))
    if not (w and ((t and sigma) or p)):
        sheet.refuse(
            "effort",
            "required",
            _(
                "Give the effort, the torque, the power or the tight end's tension. Or give the band's size"
                " and what it may bear."
            ),
        )
    return sheet.find(
        TIGHT,
        least_of(w * t * sigma if t and sigma else None, w * r * p if p else None),
        _("We load the tight end as far as the given limits allow."),
    )


def _efforts(sheet: Worksheet, lever: Lever, T_1: Symbol, T_2: Symbol, T: Symbol) -> None:
    P = sheet.given.optional("effort") or sheet.find(
        EFFORT, lever.moment(T_1, T_2) / lever.length, ABOUT_THE_PIVOT
    )
    reverse = sheet.let("P′", lever.moment(T_2, T_1) / lever.length, FORCE).called(
        "effort_reversed", common.EFFORT_REVERSED, _("For the same torque, the two tensions change places.")
    )
    at_a, at_b = (T_2, T_1) if lever.on_tight else (T_1, T_2)
    if lever.kind == "differential" and at_a * lever.a <= at_b * lever.b:
        sheet.note(common.LOCKS_REVERSED)
    elif sheet.given.has("effort"):
        sheet.let("T′", T * P / reverse, TORQUE).called(
            "torque_reversed",
            common.TORQUE_REVERSED,
            _("We keep the given effort, and the torque is in proportion to it."),
        )


def _section(sheet: Worksheet, r: Symbol, T_1: Symbol) -> None:
    given = sheet.given
    w, t, sigma, p = map(given.optional, ("width", "thickness", "allow_tension", "allow_pressure"))
    if not (w or sigma):
        sheet.set_aside(THICKNESS, _("It needs the band's width, or an allowable stress."))
    if not (w or sigma or p):
        return
    sheet.section(_("The strength of the band"))
    if given.has("blocks") and (w or p):
        sheet.assume(_("For the pressure, the blocks are taken as one unbroken lining."))
    why = _("The tight end must stay within each limit that is given.")
    found = None
    if (t and sigma) or p:
        with sheet.on_request(w is not None):
            found = sheet.let(
                "w_req",
                greatest_of(T_1 / (t * sigma) if t and sigma else None, T_1 / (r * p) if p else None),
                LENGTH,
            ).called("width_required", _("Width that the band needs"), why)
    why = _("The band's section carries the tight end's tension.")
    if sigma and (width := w or (None if t else found)):
        with sheet.on_request(t is not None):
            sheet.let("t_req", T_1 / (width * sigma), LENGTH).called(
                "thickness_required", _("Thickness that the band needs"), why
            )
    elif sigma and not t:
        sheet.let("A", T_1 / sigma, AREA).called("area_required", _("Section that the band needs"), why)
    if not w:
        return
    peak = sheet.let("p_max", T_1 / (w * r), STRESS).called(
        "pressure_max",
        _("Greatest pressure on the lining"),
        _("The pressure follows the tension, so it peaks at the tight end."),
    )
    common.check_lining(sheet, peak, _("The pressure is too high. Widen the band."))
    if t:
        stress = sheet.let("σ_t", T_1 / (w * t), STRESS).called(
            "stress_band", _("Tensile stress in the band"), why
        )
        check_stress(
            sheet,
            "band_ok",
            stress,
            sigma,
            _("Check on the band"),
            _("The band is overstressed. Make it wider or thicker."),
        )
