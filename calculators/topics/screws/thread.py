"""A power screw's geometry and friction, which every calculator of screws starts from."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import atan, cos, degrees, pi
from calculators.engine.kinds import ANGLE, LENGTH
from calculators.engine.text import Stated, Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.screws.inputs import THREAD_ANGLES


@dataclass(frozen=True)
class Size:
    major: Symbol
    minor: Symbol
    mean: Symbol
    pitch: Symbol


@dataclass(frozen=True)
class Screw:
    size: Size
    lead: Symbol
    lead_angle: Symbol
    friction_angle: Symbol
    collar_arm: Expr | None  # the collar's torque for each unit of load


def given_size(sheet: Worksheet) -> Size:
    """The three diameters, from whichever of them the student gave."""
    given, names = sheet.given, ("major_diameter", "minor_diameter", "mean_diameter")
    d, d_r, d_m = map(given.optional, names)
    P = given.number("pitch")
    for name in filter(given.has, names):
        sheet.result(name, given.number(name))
    sheet.result("pitch", P)

    if d is None:
        if d_m is None:
            sheet.refuse(
                "major_diameter", "required", _("Give the major diameter, or else the mean diameter.")
            )
        if d_r and d_r >= d_m:
            sheet.refuse(
                "minor_diameter", "diameters_out_of_order", _("This must be less than the mean diameter.")
            )
        d = sheet.let("d", 2 * d_m - d_r if d_r else d_m + P / 2, LENGTH).called(
            "major_diameter",
            _("Major diameter"),
            _(
                "The mean diameter lies halfway up the thread, so the crest is as far above it as the root is"
                " below."
            ),
        )
    if d_r is None:
        if P >= d:
            sheet.refuse(
                "pitch", "no_core", _("A thread this coarse would cut away the whole core of the screw.")
            )
        d_r = sheet.let("d_r", d - P, LENGTH).called(
            "minor_diameter",
            _("Minor diameter"),
            _("The thread is half a pitch deep on each side, so the core is one pitch smaller."),
        )
    if d_r >= d:
        sheet.refuse(
            "minor_diameter", "diameters_out_of_order", _("This must be less than the major diameter.")
        )
    if d_m is None:
        d_m = mean_diameter(sheet, d, d_r)
    elif d_m <= d_r or d_m >= d:
        message = _("This must lie between the minor diameter, {minor}, and the major diameter, {major}.")
        sheet.refuse("mean_diameter", "diameters_out_of_order", Text(message, minor=d_r, major=d))
    return Size(d, d_r, d_m, P)


def mean_diameter(sheet: Worksheet, major: Symbol, minor: Symbol) -> Symbol:
    return sheet.let("d_m", (major + minor) / 2, LENGTH).called(
        "mean_diameter", _("Mean diameter"), _("We take the load as acting halfway up the thread.")
    )


def describe_screw(sheet: Worksheet, size: Size) -> Screw:
    given = sheet.given
    lead = sheet.let("l", given.number("starts") * size.pitch, LENGTH).called(
        "lead", _("Lead"), _("In one turn the nut advances one pitch for each start.")
    )
    alpha = sheet.let("α", atan(lead / (pi * size.mean)), ANGLE).called(
        "lead_angle",
        _("Lead angle"),
        _(
            "Unrolled, one turn of the thread is a ramp: its base is the mean circumference and its rise the"
            " lead."
        ),
    )
    f, flank = given.number("friction"), THREAD_ANGLES[given.choice("thread")] / 2
    if flank:
        theta = degrees(flank).named("θ")
        slope: Expr = f / cos(theta)
        message = _(
            "A flank leaning at half the thread angle, {angle}, wedges into the nut and raises the friction."
        )
        why = Text(message, angle=Stated(theta))
    else:
        slope, why = (
            f,
            Text(
                _("A square thread has no wedging, so the tangent of this angle is the coefficient itself.")
            ),
        )
    phi = sheet.let("φ", atan(slope), ANGLE).called("friction_angle", _("Friction angle"), why)
    if phi + alpha >= degrees(90):
        steepest = size.pitch.field if given.number("starts").value == 1 else "starts"
        message = _(
            "The friction angle {phi} and the lead angle {alpha} add up to `90°` or more: no torque can turn"
            " this screw."
        )
        sheet.refuse(
            "friction" if phi >= alpha else steepest, "screw_jams", Text(message, phi=phi, alpha=alpha)
        )
    if f.value > 0.5:
        sheet.warn(
            "high_friction",
            _("This friction coefficient is unusually high for a screw. Check its decimal point."),
            printed=False,
        )
    collar = _collar_arm(sheet)
    sheet.assume(_("Friction at the thrust collar is left out."), unless=collar)
    return Screw(size, lead, alpha, phi, collar)


def _collar_arm(sheet: Worksheet) -> Expr | None:
    given = sheet.given
    by_diameters = given.has("collar_outer_diameter") or given.has("collar_inner_diameter")
    if by_diameters and given.has("collar_radius"):
        sheet.refuse(
            "collar_radius", "conflict", _("Give the collar's radius or its two diameters, not both.")
        )
    f_c = given.number("collar_friction")
    if by_diameters:
        return f_c * _radius_from_diameters(sheet) if _collar_rubs(sheet, f_c) else None
    if f_c.value == 0 and not given.has("collar_radius"):
        return None
    r_c = given.number(
        "collar_radius", _("With collar friction, give the collar's radius or its two diameters.")
    )
    sheet.result("collar_radius", r_c)
    return f_c * r_c if _collar_rubs(sheet, f_c) else None


def _collar_rubs(sheet: Worksheet, friction: Symbol) -> bool:
    if friction.value == 0:
        sheet.warn(
            "collar_without_friction",
            _("The collar has a size but no friction coefficient, so it adds no torque."),
        )
    return friction.value > 0


def _radius_from_diameters(sheet: Worksheet) -> Symbol:
    both = _("Give both diameters of the collar.")
    D_o, D_i = (sheet.given.number(name, both) for name in ("collar_outer_diameter", "collar_inner_diameter"))
    if D_i >= D_o:
        sheet.refuse(
            "collar_inner_diameter", "diameters_out_of_order", _("This must be less than the outer diameter.")
        )
    if sheet.given.choice("collar_model") == "uniform_wear":
        radius = (D_o + D_i) / 4
        why = _("With uniform wear, the friction acts at the mean radius of the ring.")
    else:
        radius = (D_o**3 - D_i**3) / (3 * (D_o**2 - D_i**2))
        why = _(
            "With uniform pressure, the outer part of the ring carries more, so the friction acts further"
            " out."
        )
    return sheet.let("r_c", radius, LENGTH).called("collar_radius", _("Collar friction radius"), why)
