"""The slip of a clutch while it brings the driven side up to speed."""

import math
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.functions import pi, size_of
from calculators.engine.kinds import ANGULAR_SPEED, ENERGY, INERTIA, SPEED, TIME
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.inertia import given_inertia
from calculators.topics.clutches.inputs import DRIVEN_SPEED, DRIVING_INERTIA, SLIP_TIME


@dataclass(frozen=True)
class Engagement:
    sheet: Worksheet
    inertia: Symbol  # what the torque of the clutch meets
    slip: Symbol  # the difference of the angular speeds at the start

    @classmethod
    def read(cls, sheet: Worksheet) -> "Engagement | None":
        given = sheet.given
        if not any(given.has(name) for name in ("inertia", "mass", "gyration_radius", "slip_time")):
            for field in (DRIVING_INERTIA, DRIVEN_SPEED):
                sheet.set_aside(field, _("It needs the inertia of the driven side."))
            return None
        sheet.section(_("The two sides"))
        J = given_inertia(sheet) or given.number(
            "inertia", _("The time of slipping needs the inertia of the driven side.")
        )
        N, N_2 = (
            given.number("speed", _("Engagement needs the speed of the driving side.")),
            given.term("speed_driven"),
        )
        if not (N - N_2).value:
            sheet.refuse("speed_driven", "no_slip", _("The two sides turn at one speed, so nothing slips."))
        slip = sheet.let("Δω", 2 * pi * size_of(N - N_2), ANGULAR_SPEED).called(
            "slip_speed",
            _("Speed of slipping at the start"),
            _("It is the difference between the angular speeds of the two sides."),
        )
        if J_1 := given.optional("inertia_driving"):
            sheet.let("N_c", (J_1 * N + J * N_2) / (J_1 + J), SPEED).called(
                "speed_common", _("Common speed after engagement"), _("Angular momentum is conserved.")
            )
            J = sheet.let("I_e", J_1 * J / (J_1 + J), INERTIA).called(
                "inertia_equivalent",
                _("Equivalent moment of inertia"),
                _("One torque slows the driving side and speeds up the driven side."),
            )
            sheet.assume(
                _("While the clutch slips, its torque is steady and no other torque acts on either side.")
            )
        else:
            sheet.result("speed_common", N.named("N_c"))
            sheet.assume(
                _(
                    "While the clutch slips, its torque is steady, the driver holds its speed, and only"
                    " inertia resists."
                )
            )
        return cls(sheet, J, slip)

    def finish(self, T: Symbol) -> None:
        sheet, J, slip = self.sheet, self.inertia, self.slip
        sheet.section(_("Engagement"))
        wanted = sheet.given.optional("slip_time")
        if wanted and math.isclose((wanted * T).value, (J * slip).value):
            sheet.restate("slip_time")
        else:
            sheet.let("t_c" if wanted else "t", J * slip / T, TIME).called(
                "slip_time",
                SLIP_TIME.label,
                _("The clutch slips at its full torque until the two speeds are equal."),
            )
        sheet.let("E", J * slip**2 / 2, ENERGY).called(
            "energy_lost",
            _("Energy lost in slipping"),
            _("It turns into heat, and does not depend on the torque."),
        )
