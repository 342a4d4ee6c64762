"""The geometry of a spur or helical pair: its diameters, its contact and its least teeth."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, NO_TERM, Expr, Symbol
from calculators.engine.functions import atan, ceil, cos, pi, sin, sqrt, tan
from calculators.engine.kinds import ANGLE, COUNT, LENGTH, RATIO
from calculators.engine.worksheet import Worksheet
from calculators.topics.gears import sizes

_LEAST_CONTACT = 1.2


def cylindrical_pair(sheet: Worksheet) -> None:
    pair = sizes.Pair(sheet, sheet.given.number("teeth"), _("the pinion"))
    m, alpha, beta = pair.m, sheet.given.number("pressure_angle"), sheet.given.term("helix_angle")
    heights, is_spur = sizes.tooth_heights(sheet, m), beta is NO_TERM
    if is_spur:
        sheet.result("module_transverse", m_t := m)
        sheet.result("pressure_angle_transverse", alpha_t := alpha)
    else:
        m_t = sheet.let("m_t", m / cos(beta), LENGTH).called(
            "module_transverse",
            _("Transverse module"),
            _("The module is measured square to the teeth, so the helix enlarges the wheel."),
        )
        alpha_t = sheet.let("α_t", atan(tan(alpha) / cos(beta)), ANGLE).called(
            "pressure_angle_transverse",
            _("Transverse pressure angle"),
            _("Seen end on, a helical tooth has a larger pressure angle."),
        )
    sheet.section(_("Diameters"))
    pitch, reaches = [], []
    for gear in pair:
        pitch.append(d := sizes.pitch_diameter(sheet, gear, m_t))
        d_a = sizes.tip_and_root(sheet, gear, d, heights)
        d_b = sheet.let(f"d_b{gear.number}", d * cos(alpha_t), LENGTH).called(
            gear.name("base_diameter"),
            gear.title(_("Base diameter")),
            _("The involute unwinds from this circle."),
        )
        reaches.append(sqrt(d_a**2 - d_b**2))
        if is_spur:
            sheet.result(gear.name("virtual_teeth"), gear.teeth)
        else:
            sheet.let(f"z_v{gear.number}", gear.teeth / cos(beta) ** 3, RATIO).called(
                gear.name("virtual_teeth"),
                gear.title(_("Virtual number of teeth")),
                _("Cut square to its teeth, a helical gear looks like a spur gear with this many."),
            )
    a = sizes.centre_distance(sheet, *pitch)

    sheet.section(_("Contact"))
    g = sheet.let("g", (reaches[0] + reaches[1]) / 2 - a * sin(alpha_t), LENGTH).called(
        "contact_path",
        _("Path of contact"),
        _("It is the part of the line of action that lies inside both tip circles."),
    )
    arc = sheet.let("g_p", g / cos(alpha_t), LENGTH).called(
        "contact_arc",
        _("Arc of contact"),
        _("The pitch circle turns this far while one pair of teeth is in mesh."),
    )
    across = sheet.let("ε_α", arc / (pi * m_t), RATIO).called(
        "contact_ratio", _("Contact ratio"), _("It is how many pairs of teeth are in mesh, on average.")
    )
    if across + (NO_TERM if is_spur else _overlap(sheet, m, beta)) < _LEAST_CONTACT:
        sheet.warn(
            "low_contact_ratio",
            _("The contact ratio is below `1.2`, so the teeth hand over the load with a knock."),
        )
    _interference(sheet, pair, alpha_t, NO_FACTOR if is_spur else cos(beta))
    sheet.answer(
        "pitch_diameter",
        "pitch_diameter_wheel",
        "centre_distance",
        "tip_diameter",
        "tip_diameter_wheel",
        "contact_ratio",
        "teeth_min",
    )


def _overlap(sheet: Worksheet, m: Symbol, beta: Expr) -> Expr:
    p_x = sheet.let("p_x", pi * m / sin(beta), LENGTH).called(
        "axial_pitch", _("Axial pitch"), _("It is the least face width at which one tooth overlaps the next.")
    )
    if b := sheet.given.optional("face_width"):
        return sheet.let("ε_β", b / p_x, RATIO).called(
            "overlap_ratio",
            _("Overlap ratio"),
            _("The slant of the teeth keeps each pair in mesh for longer."),
        )
    return NO_TERM


def _interference(sheet: Worksheet, pair: sizes.Pair, alpha_t: Symbol, cos_beta: Expr) -> None:
    sheet.section(_("Interference"))
    k_a, u, s = sheet.given.number("addendum_factor"), pair.u, sin(alpha_t) ** 2
    required = sheet.let(
        "z_0", 2 * k_a * cos_beta * (u + sqrt(u**2 + (1 + 2 * u) * s)) / ((1 + 2 * u) * s), RATIO
    ).called(
        "teeth_min_required",
        _("Teeth needed against interference"),
        _("With fewer, the wheel's tip would reach inside the pinion's base circle."),
    )
    z_min = sheet.let("z_min", ceil(required), COUNT).called(
        "teeth_min", _("Least teeth of the pinion"), _("We round up to a whole tooth.")
    )
    sheet.let("z_r", 2 * k_a * cos_beta / s, RATIO).called(
        "teeth_min_rack",
        _("Least teeth with a rack"),
        _("A pinion with fewer is undercut when a rack or a hob cuts it."),
    )
    sheet.require(pair.members[0].teeth >= z_min).called(
        "interference_ok",
        _("Check on interference"),
        _("The teeth must touch on their involutes alone."),
        passed=_("The teeth do not interfere."),
        failed=_("The teeth interfere. Give the pinion more, or take a larger pressure angle."),
    )
