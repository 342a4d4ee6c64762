"""The torques that turn a screw, and whether it holds its load."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import pi, tan
from calculators.engine.kinds import FRACTION, TORQUE
from calculators.engine.worksheet import Worksheet
from calculators.topics.screws.thread import Screw


@dataclass(frozen=True)
class Torques:
    raising: Symbol
    lowering: Symbol
    twisting: Expr  # what the screw's core carries


def find_torques(sheet: Worksheet, screw: Screw, W: Symbol, *, two_nuts: bool = False) -> Torques:
    d_m, phi, alpha = screw.size.mean, screw.friction_angle, screw.lead_angle
    raising, lowering = W * d_m / 2 * tan(phi + alpha), W * d_m / 2 * tan(phi - alpha)
    why_raise = _("Raising the load is pushing it up the ramp against friction, at the mean radius.")
    thread = None
    if screw.collar_arm is None:
        sheet.result("torque_collar", Symbol("T_c", 0.0, TORQUE))
    else:
        thread = sheet.let("T_t", raising, TORQUE).called(
            "torque_thread", _("Torque on the thread"), why_raise
        )
        collar = sheet.let("T_c", screw.collar_arm * W, TORQUE).called(
            "torque_collar",
            _("Collar friction torque"),
            _("The collar carries the whole load while it slides, and resists turning either way."),
        )
        raising, lowering = thread + collar, lowering + collar
        why_raise = _("The drive must overcome the thread and the collar together.")
    if two_nuts:
        one = sheet.let("T_n", raising, TORQUE).called("torque_nut", _("Torque for one nut"), why_raise)
        raising, lowering = 2 * one, 2 * lowering
        why_raise = _("The screw drives both nuts at once, so the torque doubles.")
    T = sheet.let("T", raising, TORQUE).called("torque_raise", _("Torque to raise the load"), why_raise)
    T_L = sheet.let("T_L", lowering, TORQUE).called(
        "torque_lower",
        _("Torque to lower the load"),
        _("On the way down the load helps, so the lead angle is taken from the friction angle."),
    )
    if T_L.value < 0:
        sheet.note(
            _("The minus sign means that the load runs down by itself: this torque is needed to hold it.")
        )
    if thread is None:
        sheet.result("torque_thread", T)
    if thread is None or sheet.given.choice("torsion_from") == "total":
        return Torques(T, T_L, T)
    return Torques(T, T_L, 2 * thread if two_nuts else thread)


def judge_thread(sheet: Worksheet, screw: Screw, W: Expr, torques: Torques) -> None:
    """Self-locking and efficiency. `W` is the load on all the nuts together."""
    phi, alpha = screw.friction_angle, screw.lead_angle
    locks = sheet.require(phi >= alpha).called(
        "self_locking",
        _("Self-locking"),
        _("The thread holds the load unaided if the friction angle is at least the lead angle."),
        passed=_("The screw is self-locking."),
        failed=_("The thread is not self-locking: it cannot hold the load by itself."),
    )
    if not locks and screw.collar_arm is not None and torques.lowering.value > 0:
        sheet.note(_("The lowering torque is still positive, so the collar's friction holds the load."))
    efficiency = sheet.let("η", tan(alpha) / tan(phi + alpha), FRACTION).called(
        "efficiency",
        _("Thread efficiency"),
        _("We compare the torque that a frictionless thread would need with what this one needs."),
    )
    if screw.collar_arm is None:
        sheet.result("efficiency_overall", efficiency)
    else:
        sheet.let("η_o", W * screw.lead / (2 * pi * torques.raising), FRACTION).called(
            "efficiency_overall",
            _("Overall efficiency"),
            _(
                "The work done on the load in one turn, over the work put in, with the collar's loss"
                " included."
            ),
        )
