"""The driver's pitch circle: its diameter, its speed and the force on it."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.functions import cos, pi
from calculators.engine.kinds import FORCE, LENGTH, VELOCITY
from calculators.engine.worksheet import Worksheet


def pitch_diameter(sheet: Worksheet, m: Symbol, z: Symbol, beta: Symbol | None) -> Symbol:
    expr, why = m * z, _("The module is the diameter for each tooth.")
    if beta:
        expr, why = (
            m * z / cos(beta),
            _("The module is measured square to the teeth, so the helix enlarges the wheel."),
        )
    return sheet.let("d_1", expr, LENGTH).called("pitch_diameter", _("Pitch diameter"), why)


def velocity(sheet: Worksheet, d: Symbol, speed: Symbol) -> Symbol:
    return sheet.let("v", pi * d * speed, VELOCITY).called(
        "velocity", _("Pitch line speed"), _("The pitch circle rolls through its circumference in each turn.")
    )


def tangential_force(sheet: Worksheet, T: Symbol, d: Symbol) -> Symbol:
    return sheet.let("F_t", 2 * T / d, FORCE).called(
        "force_tangential", _("Tangential force"), _("This force, at the pitch radius, makes the torque.")
    )
