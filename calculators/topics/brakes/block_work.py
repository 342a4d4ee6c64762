"""The forces on a block brake's lever, and the size of its block."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.functions import sin, sqrt
from calculators.engine.kinds import ANGLE, AREA, FORCE, LENGTH, RATIO, STRESS, TORQUE
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.topics.brakes import block_inputs as inputs
from calculators.topics.brakes import common
from calculators.topics.brakes.common import BRAKING_TORQUE, EFFORT

_HELPS = _("We take moments about the pivot. The friction's moment helps the effort.")
_OPPOSES = _("We take moments about the pivot. The friction's moment opposes the effort.")
_AT_THE_RIM = _("The friction acts at the drum's radius.")
_NORMAL = _("Normal force on the block")
_LEADING = _("Normal force on the leading shoe")


@dataclass(frozen=True)
class Lever:
    r: Symbol
    mu: Symbol
    length: Symbol
    x: Symbol
    a: Expr

    def arm(self, helped: bool) -> Expr:
        """The moment of the drum's two forces about the pivot, over the normal force."""
        return self.x - self.mu * self.a if helped else self.x + self.mu * self.a

    def reason(self, helped: bool) -> Words:
        if self.a is NO_TERM:
            return _("We take moments about the pivot. The friction's line passes through it.")
        return _HELPS if helped else _OPPOSES


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    needed = _("Give the effort, the torque, or the power and the speed.")
    by_effort = given.one_of("effort", "torque", "power", needed=needed) == "effort"
    sheet.section(_("The forces on the lever"))
    r = common.needed_radius(sheet, common.DRUM)
    mu, theta = _friction(sheet)
    lever = Lever(r, mu, given.number("lever_length"), given.number("block_arm"), given.term("friction_arm"))
    is_double = given.choice("shoes") == "2"
    helped = is_double or lever.a is NO_TERM or given.choice("energising") == "true"
    locks = False
    if lever.a is NO_TERM:
        sheet.set_aside(inputs.ENERGISING, _("The friction has no arm about the pivot."))
    elif is_double:
        sheet.set_aside(inputs.ENERGISING, _("Friction helps one of two shoes, and opposes the other."))
    if helped and lever.a is not NO_TERM:
        why = _("The brake locks if the friction's moment alone balances that of the normal force.")
        locks = common.check_release(sheet, lever.x, mu * lever.a, why)
    else:
        sheet.result("self_locking", False)
    if locks and by_effort:
        sheet.refuse("friction_arm", "self_locking", common.NO_EFFORT_HOLDS)
    if is_double and not locks:
        P, N, F, T = _two_shoes(sheet, lever)
    else:
        if is_double:
            sheet.note(
                _("The other shoe cannot pull on the drum, so the one that locks takes the whole torque.")
            )
        P, N, F, T = _one_shoe(sheet, lever, helped)
    sheet.let("R_O", sqrt((N - P) ** 2 + F**2), FORCE).called(
        "pivot_reaction",
        _("Reaction at the lever's pivot"),
        _("It balances the effort, the normal force and the friction."),
    )
    if is_double or lever.a is NO_TERM:
        _reversed_alike(sheet, P, T)
    else:
        _reversed(sheet, lever, not helped, P, N)
    _size(sheet, r, theta, N)
    common.stop(sheet, T)
    sheet.assume(
        _("The drum's forces act at the middle of the block, and the effort is parallel to the normal force.")
    )
    sheet.assume(_("The two levers are alike, and each has the same effort."), unless=not is_double)
    sheet.assume(common.RIGID_LEVER)
    sheet.assume(common.STEADY_FRICTION)
    sheet.answer(
        "torque" if by_effort else "effort",
        "pressure",
        "width_required" if "width_required" in sheet.results else "area_required",
        "length_required",
        *common.STOP_ANSWERS,
    )


def _friction(sheet: Worksheet) -> tuple[Symbol, Symbol | None]:
    """The coefficient to work with, and half of the angle of contact."""
    given = sheet.given
    mu, alpha = given.number("friction"), given.optional("contact_angle")
    if alpha is None:
        sheet.set_aside(inputs.LONG_SHOE, _("No angle of contact is given."))
        sheet.assume(_("The block is short, so its pressure is uniform."))
        sheet.result("friction_equivalent", mu)
        return mu, None
    theta = sheet.let("θ", alpha / 2, ANGLE).called(
        "half_angle", _("Half of the angle of contact"), _("It is measured from the middle of the block.")
    )
    limit = given.number("long_shoe_above")
    sheet.assume(
        _(
            "A shoe counts as long above `60°`, after Khurmi; others take `40°` or `45°`. No published"
            " example confirms this limit here."
        ),
        unless=given.differs_from_default("long_shoe_above"),
    )
    if alpha <= limit:
        sheet.note(
            Text(
                _(
                    "The angle of contact is not above {limit}, so the shoe is short and the friction"
                    " coefficient stays as it is."
                ),
                limit=limit,
            )
        )
        sheet.result("friction_equivalent", mu)
        return mu, theta
    theta_r = sheet.let("θ_r", theta, RATIO).called(
        "half_angle_radians",
        _("The half angle in radians"),
        _("Outside a sine, an angle is taken in radians."),
    )
    return sheet.let("μ′", 4 * mu * sin(theta) / (2 * theta_r + sin(2 * theta)), RATIO).called(
        "friction_equivalent",
        _("Equivalent friction coefficient"),
        _("The shoe is long, so its pressure falls from the middle towards the ends."),
    ), theta


def _friction_force(sheet: Worksheet, formula: Expr, why: Words) -> Symbol:
    return sheet.let("F_t", formula, FORCE).called("force_tangential", _("Friction force on the block"), why)


def _one_shoe(sheet: Worksheet, lever: Lever, helped: bool) -> tuple[Symbol, Symbol, Symbol, Symbol]:
    """The effort, the normal force, the friction and the torque."""
    slides = _("The drum slides, so the friction is the coefficient times the normal force.")
    if sheet.given.has("effort"):
        P = sheet.restate("effort")
        N = sheet.let("R_N", P * lever.length / lever.arm(helped), FORCE).called(
            "normal_force", _NORMAL, lever.reason(helped)
        )
        F = _friction_force(sheet, lever.mu * N, slides)
        return P, N, F, sheet.find(BRAKING_TORQUE, F * lever.r, _AT_THE_RIM)
    T = common.duty(sheet)
    F = _friction_force(sheet, T / lever.r, _AT_THE_RIM)
    N = sheet.let("R_N", F / lever.mu, FORCE).called("normal_force", _NORMAL, slides)
    return sheet.find(EFFORT, N * lever.arm(helped) / lever.length, lever.reason(helped)), N, F, T


def _two_shoes(sheet: Worksheet, lever: Lever) -> tuple[Symbol, Symbol, Symbol, Symbol]:
    """The effort, the leading shoe's normal force and friction, and the torque."""
    r, mu, length, x, a = lever.r, lever.mu, lever.length, lever.x, lever.a
    T = None if sheet.given.has("effort") else common.duty(sheet)
    if T is None:
        P = sheet.restate("effort")
    else:
        P = sheet.find(
            EFFORT,
            T * x / (2 * mu * r * length)
            if a is NO_TERM
            else T * (x**2 - (mu * a) ** 2) / (2 * mu * r * length * x),
            _("Moments about each pivot give that shoe's friction. The two together must make the torque."),
        )
    N = sheet.let("R_N", P * length / lever.arm(True), FORCE).called(
        "normal_force", _NORMAL if a is NO_TERM else _LEADING, lever.reason(True)
    )
    F = _friction_force(sheet, mu * N, _("We go on with this shoe, since the other is pressed no harder."))
    N_2 = sheet.let("R_N2", P * length / lever.arm(False), FORCE).called(
        "normal_force_trailing", _("Normal force on the other shoe"), lever.reason(False)
    )
    F_2 = sheet.let("F_t2", mu * N_2, FORCE).called(
        "force_tangential_trailing",
        _("Friction force on the other shoe"),
        _("Both shoes have the same lining."),
    )
    return P, N, F, T or sheet.find(BRAKING_TORQUE, (F + F_2) * r, _AT_THE_RIM)


def _reversed_alike(sheet: Worksheet, P: Symbol, T: Symbol) -> None:
    why = _("This brake works alike in both senses of rotation.")
    with sheet.on_request():
        if sheet.given.has("effort"):
            sheet.let("T′", T, TORQUE).called("torque_reversed", common.TORQUE_REVERSED, why)
        else:
            sheet.let("P′", P, FORCE).called("effort_reversed", common.EFFORT_REVERSED, why)


def _reversed(sheet: Worksheet, lever: Lever, helped: bool, P: Symbol, N: Symbol) -> None:
    locks = helped and lever.x <= lever.mu * lever.a
    if not sheet.given.has("effort"):
        sheet.let("P′", N * lever.arm(helped) / lever.length, FORCE).called(
            "effort_reversed", common.EFFORT_REVERSED, lever.reason(helped)
        )
    elif not locks:
        sheet.let("T′", lever.mu * P * lever.length * lever.r / lever.arm(helped), TORQUE).called(
            "torque_reversed", common.TORQUE_REVERSED, lever.reason(helped)
        )
    if locks:
        sheet.note(common.LOCKS_REVERSED)


def _size(sheet: Worksheet, r: Symbol, theta: Symbol | None, N: Symbol) -> None:
    given = sheet.given
    w, allowable = given.optional("width"), given.optional("allow_pressure")
    ratio = None if theta else given.optional("length_ratio")
    if theta:
        sheet.set_aside(inputs.LENGTH_RATIO, _("The angle of contact sets the block's length."))
    if not allowable and not (w and (theta or ratio)):
        sheet.set_aside(
            inputs.WIDTH, _("The pressure also needs the angle of contact, or the block's proportions.")
        )
        if ratio:
            sheet.set_aside(inputs.LENGTH_RATIO, _("It needs the width, or an allowable pressure."))
        return
    sheet.section(_("The size of the block"))
    title, length = _("Projected length of the block"), None
    if theta:
        length = sheet.let("L", 2 * r * sin(theta), LENGTH).called(
            "block_length", title, _("It is the chord of the arc of contact.")
        )
    if allowable:
        A = sheet.let("A", N / allowable, AREA).called(
            "area_required",
            _("Projected area that the block needs"),
            _("The pressure is held to the allowable one."),
        )
        why = _("The projected area is the length times the width.")
        if formula := (A / length if length else sqrt(A / ratio) if ratio else None):
            with sheet.on_request(w is not None):
                found = sheet.let("w_req", formula, LENGTH).called(
                    "width_required", _("Width that the block needs"), why
                )
            w = w or found
        elif w:
            _check_length(
                sheet,
                r,
                sheet.let("L", A / w, LENGTH).called(
                    "length_required", _("Length that the block needs"), why
                ),
            )
    if ratio and w:
        length = sheet.let("L", ratio * w, LENGTH).called(
            "block_length", title, _("It follows from the block's proportions.")
        )
        _check_length(sheet, r, length)
    if length and w and given.has("width"):
        p = sheet.let("p", N / (w * length), STRESS).called(
            "pressure", _("Pressure on the block"), _("It is the normal force over the projected area.")
        )
        common.check_lining(sheet, p, _("The pressure is too high. Widen the block."))


def _check_length(sheet: Worksheet, r: Symbol, length: Symbol) -> None:
    sheet.require(length <= 2 * r).called(
        "length_ok",
        _("Check on the block's length"),
        _("No chord is longer than the drum's diameter."),
        passed=_("The block fits on the drum."),
        failed=_("The block is too long for this drum. Make it wider and shorter."),
    )
