"""What every brake has: its duty, the check on its lining, and the stop that it makes."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import full_turn, pi
from calculators.engine.kinds import ENERGY, FORCE, LENGTH, STRESS, TIME, TURNS
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import DRIVE_POWER, DRIVE_SPEED, DRIVE_TORQUE
from calculators.mechanics.fields import FRICTION
from calculators.mechanics.inertia import AN_INERTIA, angular_speed, given_inertia
from calculators.mechanics.linings import diameter_or_radius, given_radius

DRUM = diameter_or_radius(
    "drum",
    (_("Diameter of the brake drum"), "D"),
    (_("Radius of the brake drum"), "r"),
    _("Or give its radius."),
)
LINING_FRICTION = FRICTION.but(symbol="μ", hint=_("Between the lining and the surface that it rubs."))
EFFORT = Number(
    "effort",
    _("Effort on the lever"),
    "P",
    FORCE,
    optional=True,
    hint=_("Or give the torque, or the power and the speed, to find it."),
)
LEVER_LENGTH = Number(
    "lever_length", _("Arm of the effort"), "l", LENGTH, hint=_("From the pivot to the effort's line.")
)
BRAKING_TORQUE = DRIVE_TORQUE.but(
    label=_("Braking torque"), hint=_("Leave it empty to find it from the force.")
)
BRAKING_POWER = DRIVE_POWER.but(
    label=_("Power absorbed by the brake"), symbol="P_b", hint=_("With the speed, it stands for the torque.")
)
ALLOW_PRESSURE = Number(
    "allow_pressure",
    _("Allowable pressure on the lining"),
    "[p]",
    STRESS,
    optional=True,
    hint=_("It finds the width, or checks it."),
)
STOPPING = Group(
    _("Power, speed and the mass to be stopped"),
    (BRAKING_POWER, DRIVE_SPEED.but(hint=_("As the braking begins.")), *AN_INERTIA),
    folded=True,
)
STOP_ANSWERS = ("stop_time", "stop_turns")
STEADY_FRICTION = _("The friction coefficient is constant. Heating and wear of the lining are not checked.")
EFFORT_REVERSED = _("Effort for the other sense of rotation")
TORQUE_REVERSED = _("Torque for the other sense of rotation")
LOCKS_REVERSED = _("In the other sense of rotation, this brake is self-locking.")
NO_EFFORT_HOLDS = _(
    "With this arm the brake is self-locking, so the effort does not set its torque. Shorten the arm, or give"
    " the torque instead."
)
ABOUT_THE_PIVOT = _("We take moments about the lever's pivot.")
RIGID_LEVER = _("The lever is rigid and weightless, and its pivot has no friction.")


def needed_radius(sheet: Worksheet, pair: tuple[Number, Number]) -> Symbol:
    return given_radius(sheet, pair) or sheet.given.number(
        pair[0].name, _("Give the diameter or the radius.")
    )


def duty(sheet: Worksheet) -> Symbol:
    """The torque, where it or the power is given."""
    if sheet.given.has("torque"):
        return sheet.restate("torque")
    power, N = sheet.restate("power"), sheet.given.number("speed", _("The power needs its speed."))
    return sheet.find(
        BRAKING_TORQUE,
        power / (full_turn * N),
        _("Torque is power over angular speed. The constant converts the units."),
    )


def check_lining(sheet: Worksheet, p: Symbol, remedy: Words) -> None:
    if allowable := sheet.given.optional("allow_pressure"):
        sheet.require(p <= allowable).called(
            "pressure_ok",
            _("Check on the lining's pressure"),
            _("A lining that is pressed too hard wears quickly."),
            passed=_("The lining bears this pressure."),
            failed=remedy,
        )


def check_release(sheet: Worksheet, resisting: Expr, helping: Expr, why: Words) -> bool:
    """Whether the brake locks itself, by the arms of what resists the effort and of what helps it."""
    locks = not sheet.require(resisting > helping).called(
        "release_ok",
        _("Check against self-locking"),
        why,
        passed=_("The brake is not self-locking: it lets go when the effort is removed."),
        failed=_("The brake is self-locking: it grips with no effort. That suits only a backstop."),
    )
    sheet.result("self_locking", locks)
    return locks


def stop(sheet: Worksheet, T: Symbol) -> None:
    given = sheet.given
    has_mass = any(given.has(each.name) for each in AN_INERTIA)
    finds_power = given.has("speed") and not given.has("power")
    if not (has_mass or finds_power):
        return
    sheet.section(_("What the brake absorbs"))
    N = given.number("speed", _("A mass that is to be stopped needs its speed."))
    if finds_power:
        sheet.find(
            BRAKING_POWER, T * full_turn * N, _("At this speed, the brake turns so much power into heat.")
        )
    if not (inertia := given_inertia(sheet)):
        return
    omega = angular_speed(sheet, N)
    E = sheet.let("E", inertia * omega**2 / 2, ENERGY).called(
        "energy", _("Energy absorbed in the stop"), _("All the kinetic energy becomes heat.")
    )
    sheet.let("t_s", inertia * omega / T, TIME).called(
        "stop_time", _("Time to stop"), _("A constant torque slows the mass uniformly.")
    )
    sheet.let("n_s", E / (2 * pi * T), TURNS).called(
        "stop_turns",
        _("Turns before it stops"),
        _("The work of the braking torque equals the kinetic energy."),
    )
    sheet.assume(_("During the stop the braking torque is constant, and no other torque acts."))
