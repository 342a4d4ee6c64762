"""The forces that a shaft's gears and pulleys put on it as they pass the torque."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.functions import tan
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import FORCE
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.shafts.inputs import DIRECTIONS


def wheel_forces(sheet: Worksheet, T: Symbol) -> None:
    gears, pulleys = sheet.given.rows("gears"), sheet.given.rows("pulleys")
    for number, row in enumerate(gears, 1):
        _gear(sheet, T, number, row)
    for number, row in enumerate(pulleys, 1):
        _pulley(sheet, T, number, row)
    if len(gears) + len(pulleys) > 2:
        message = _(
            "Each gear and pulley is taken to pass the whole torque. If they share it, type their forces as"
            " point loads."
        )
        sheet.warn("torque_not_shared", message)


def _gear(sheet: Worksheet, T: Symbol, number: int, row: Inputs) -> None:
    if DIRECTIONS[row.choice("tangential")][0] == DIRECTIONS[row.choice("radial")][0]:
        message = _(
            "The radial force is square to the tangential one: one is vertical and the other horizontal."
        )
        sheet.refuse(row.path("radial"), "not_perpendicular", message)
    tangential = sheet.let(f"F_t{number}", 2 * T / row.number("diameter"), FORCE).called(
        f"gear_tangential_{number}",
        Text(_("Tangential force of gear {number}"), number=number),
        _("This force, at the pitch radius, makes the torque."),
    )
    sheet.let(f"F_r{number}", tangential * tan(row.number("pressure_angle")), FORCE).called(
        f"gear_radial_{number}",
        Text(_("Radial force of gear {number}"), number=number),
        _("The teeth press at the pressure angle, which pushes the gears apart."),
    )


def _pulley(sheet: Worksheet, T: Symbol, number: int, row: Inputs) -> None:
    ratio = row.number("tension_ratio")
    slack = sheet.let(f"S′_{number}", 2 * T / (row.number("diameter") * (ratio - 1)), FORCE).called(
        f"belt_slack_{number}",
        Text(_("Slack side of belt {number}"), number=number),
        _("The difference between the two tensions makes the torque, and their ratio is known."),
    )
    tight = sheet.let(f"S_{number}", ratio * slack, FORCE).called(
        f"belt_tight_{number}",
        Text(_("Tight side of belt {number}"), number=number),
        _("It follows from the tension ratio."),
    )
    sheet.let(f"F_b{number}", tight + slack, FORCE).called(
        f"belt_pull_{number}",
        Text(_("Pull of belt {number} on the shaft"), number=number),
        _("Both sides pull the same way, so they add."),
    )
