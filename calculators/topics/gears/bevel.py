"""The geometry of a straight bevel pair, at the large end of its teeth."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.functions import atan, cos, degrees, evaluated, sin
from calculators.engine.kinds import ANGLE, LENGTH, RATIO
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.gears import sizes


def bevel_pair(sheet: Worksheet) -> None:
    given = sheet.given
    pair = sizes.Pair(sheet, given.number("teeth"), _("the pinion"))
    h_a, h_f = heights = sizes.tooth_heights(sheet, pair.m)
    pinion, wheel = pair
    sheet.section(_("The pitch cones"))
    sigma, b = given.number("shaft_angle"), given.optional("face_width")
    delta_1 = sheet.let("δ_1", atan(sin(sigma) / (pair.u + cos(sigma))), ANGLE).called(
        "cone_angle",
        pinion.title(_("Pitch cone angle")),
        _("The two cones roll on each other, and have one apex."),
    )
    delta_2 = sheet.let("δ_2", sigma - delta_1, ANGLE).called(
        "cone_angle_wheel",
        wheel.title(_("Pitch cone angle")),
        _("The two cones fill the angle between the shafts."),
    )
    if delta_2 >= degrees(90):
        sheet.refuse(
            "shaft_angle",
            "out_of_range",
            _("At this angle the wheel would be flat or hollow. Only external cones are covered."),
        )
    pitch = [sizes.pitch_diameter(sheet, gear, pair.m) for gear in pair]
    R = sheet.let("R", pitch[0] / (2 * sin(delta_1)), LENGTH).called(
        "cone_distance", _("Cone distance"), _("It runs from the apex to the large end of the teeth.")
    )
    if b and b >= R:
        sheet.refuse(
            "face_width",
            "too_large",
            Text(_("The teeth would reach the apex. This must be less than {most}."), most=R),
        )
    if b and b > R / 3:
        message = _(
            "The face is wider than a third of the cone distance, {most}, so the small ends of the teeth are"
            " weak."
        )
        sheet.warn("wide_face", Text(message, most=evaluated(R / 3, LENGTH)))
    for gear, d, delta in zip(pair, pitch, (delta_1, delta_2), strict=True):
        index = gear.number
        sheet.section(gear.title(_("Diameters and angles")))
        sizes.tip_and_root(sheet, gear, d, heights, cos(delta))
        sheet.let(f"δ_a{index}", delta + atan(h_a / R), ANGLE).called(
            gear.name("face_angle"), gear.title(_("Face angle")), _("The blank is turned to this angle.")
        )
        sheet.let(f"δ_f{index}", delta - atan(h_f / R), ANGLE).called(
            gear.name("root_angle"), gear.title(_("Root angle")), _("The gaps are cut at this angle.")
        )
        sheet.let(f"z_v{index}", gear.teeth / cos(delta), RATIO).called(
            gear.name("virtual_teeth"),
            gear.title(_("Virtual number of teeth")),
            _("On its back cone, a bevel gear looks like a spur gear with this many."),
        )
        if b:
            sheet.let(f"d_m{index}", d - b * sin(delta), LENGTH).called(
                gear.name("mean_diameter"),
                gear.title(_("Mean diameter")),
                _("It is at the middle of the face, where the forces are taken."),
            )
    sheet.assume(
        _("The teeth are straight, and their sizes are at the large end. Interference is not checked.")
    )
    sheet.answer(
        "pitch_diameter",
        "pitch_diameter_wheel",
        "cone_angle",
        "cone_angle_wheel",
        "cone_distance",
        "tip_diameter",
        "tip_diameter_wheel",
    )
