"""An open belt on two pulleys: its speeds, its wrap and its length."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.functions import asin, degrees, evaluated, pi
from calculators.engine.kinds import ANGLE, LENGTH, RATIO, SPEED, VELOCITY
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet


@dataclass(frozen=True)
class Layout:
    wrap: Symbol
    belt_speed: Symbol


def layout(sheet: Worksheet) -> Layout:
    given = sheet.given
    sheet.section(_("The drive"))
    d, a, N = given.number("small_diameter"), given.number("centre_distance"), given.number("speed")
    D = _large_pulley(sheet, d)
    if a <= (d + D) / 2:
        message = _("The pulleys would run into each other. This must be more than {least}.")
        sheet.refuse("centre_distance", "wheels_overlap", Text(message, least=evaluated((d + D) / 2, LENGTH)))
    sheet.let("N_2", N * d / D, SPEED).called(
        "speed_driven", _("Speed of the large pulley"), _("Without slip, both rims move with the belt.")
    )
    v = sheet.let("v", pi * d * N, VELOCITY).called(
        "belt_speed", _("Speed of the belt"), _("The belt moves with the rim of the small pulley.")
    )
    wrap = sheet.let("θ", degrees(180) - 2 * asin((D - d) / (2 * a)), ANGLE).called(
        "wrap_angle",
        _("Angle of wrap"),
        _("The belt grips the small pulley over the smaller arc, so it slips there first."),
    )
    sheet.let("L", 2 * a + pi * (D + d) / 2 + (D - d) ** 2 / (4 * a), LENGTH).called(
        "length",
        _("Length of the belt"),
        _("We count the two straight runs, half of each pulley, and a correction for the slant."),
    )
    return Layout(wrap, v)


def _large_pulley(sheet: Worksheet, d: Symbol) -> Symbol:
    given, why = sheet.given, _("The speeds are in inverse proportion to the diameters.")
    if given.one_of("large_diameter", "ratio", needed=_("Give the large pulley, or the ratio.")) == "ratio":
        sheet.result("ratio", ratio := given.number("ratio"))
        return sheet.let("D", ratio * d, LENGTH).called(
            "large_diameter", _("Diameter of the large pulley"), why
        )
    sheet.result("large_diameter", D := given.number("large_diameter"))
    if d > D:
        sheet.refuse(
            "large_diameter", "out_of_order", _("The large pulley cannot be smaller than the small one.")
        )
    sheet.let("i", D / d, RATIO).called("ratio", _("Ratio"), why)
    return D
