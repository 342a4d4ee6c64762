"""Arms that a screw draws together: what the scissor jack and the twin-nut lift share."""

import math
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Number, Range
from calculators.engine.functions import acos, asin, cos, evaluated, sin
from calculators.engine.kinds import ANGLE, FORCE, LENGTH, TURNS
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.screws import service
from calculators.topics.screws.strength import check_yield, core_stresses
from calculators.topics.screws.thread import Screw, describe_screw, given_size
from calculators.topics.screws.torques import Torques, find_torques, judge_thread

ARM_LENGTH = Number("arm_length", _("Arm length"), "l_a", LENGTH, hint=_("Between its two pins."))
ARM_ANGLE = Number(
    "arm_angle",
    _("Arm angle"),
    "θ",
    ANGLE,
    Range(above=0, below=math.pi / 2),
    hint=_("From the horizontal, before the lift."),
)
LIFT = Number(
    "lift",
    _("Lift wanted"),
    "h",
    LENGTH,
    optional=True,
    hint=_("Give it instead, to find the turns it takes."),
)


def arm_force(sheet: Worksheet, Q: Symbol) -> Symbol:
    return sheet.let("F_a", Q / (2 * sin(sheet.given.number("arm_angle"))), FORCE).called(
        "arm_force",
        _("Force in an arm"),
        _("At the top, the vertical components of two compressed arms hold the load."),
    )


def work_screw(sheet: Worksheet, W: Symbol, *, two_nuts: bool) -> tuple[Screw, Torques]:
    sheet.section(_("The thread"))
    screw = describe_screw(sheet, given_size(sheet))
    sheet.section(_("Torque and efficiency"))
    torques = find_torques(sheet, screw, W, two_nuts=two_nuts)
    judge_thread(sheet, screw, 2 * W if two_nuts else W, torques)
    sheet.section(_("Stresses in the screw"))
    check_yield(sheet, core_stresses(sheet, screw.size.minor, W, torques.twisting))
    sheet.note(
        _(
            "The screw is in tension, so it cannot buckle. Its load falls as the arms rise, so the start is"
            " the worst case."
        )
    )
    sheet.assume(
        _(
            "The weight of the arms and the friction in their pins are left out. The arms and the nuts are"
            " not checked."
        )
    )
    return screw, torques


@dataclass(frozen=True)
class Arms:
    """`reach` is the length of arm that turns with the angle: across the screw's travel, and up the lift."""

    sheet: Worksheet
    screw: Screw
    reach: Expr

    def lift_from(self, turns: Symbol, field: str) -> None:
        sheet, theta = self.sheet, self.sheet.given.number("arm_angle")
        S, upright = service.travel(sheet, self.screw, turns), self.reach * cos(theta)
        if S > upright:
            message = _(
                "This is a travel of {travel}, but the arms stand upright after {most}, or {turns} turns."
            )
            most_turns = evaluated(upright / self.screw.lead, TURNS)
            sheet.refuse(
                field,
                "past_upright",
                Text(message, travel=S, most=evaluated(upright, LENGTH), turns=most_turns),
            )
        final = sheet.let("θ′", acos(cos(theta) - S / self.reach), ANGLE).called(
            "final_angle",
            _("Final angle of the arms"),
            _("The arms keep their length while the travel shortens their horizontal span."),
        )
        sheet.let("h", self.reach * (sin(final) - sin(theta)), LENGTH).called(
            "lift", _("Lift"), _("It is the arms' height at the end, less their height at the start.")
        )

    def turns_for(self, h: Symbol) -> Symbol:
        sheet, theta = self.sheet, self.sheet.given.number("arm_angle")
        sheet.result("lift", h)
        highest = self.reach * (1 - sin(theta))
        if h >= highest:
            message = _("The arms stand upright after a lift of {most}, so this must be less.")
            sheet.refuse("lift", "past_upright", Text(message, most=evaluated(highest, LENGTH)))
        final = sheet.let("θ′", asin(sin(theta) + h / self.reach), ANGLE).called(
            "final_angle",
            _("Final angle of the arms"),
            _("The arms keep their length while the lift adds to their height."),
        )
        S = sheet.let("S", self.reach * (cos(theta) - cos(final)), LENGTH).called(
            "travel",
            _("Travel"),
            _("It is the arms' horizontal span at the start, less their span at the end."),
        )
        return sheet.let("N_t", S / self.screw.lead, TURNS).called(
            "turns", _("Number of turns"), _("Each turn moves the nut by one lead.")
        )
