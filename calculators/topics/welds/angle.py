"""The unequal side welds of an angle, whose load is on its centroid and so nearer its heel."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.expressions import Expr
from calculators.engine.fields import Number
from calculators.engine.functions import evaluated, rounded_up
from calculators.engine.kinds import FORCE, LENGTH
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet

ANGLE_BAR = Group(
    _("An angle, loaded on its centroid"),
    (
        Number(
            "member_width",
            _("Width of the welded leg"),
            "b",
            LENGTH,
            optional=True,
            hint=_("Between the two side welds."),
        ),
        Number(
            "centroid_distance",
            _("Distance of the centroid from the heel"),
            "c",
            LENGTH,
            optional=True,
            hint=_("The heel is the corner of the angle."),
        ),
    ),
)


def unequal_sides(sheet: Worksheet, a: Expr, P_t: Expr) -> None:
    """`a` is the throat, and `P_t` what a transverse weld carries."""
    given = sheet.given
    b, c = given.numbers(
        "member_width", "centroid_distance", needed=_("The width and the centroid go together.")
    )
    P, tau, l_0 = given.number("load"), given.number("allow_shear"), given.term("end_allowance")
    if c >= b:
        sheet.refuse("centroid_distance", "out_of_order", _("This must be less than the width of the leg."))
    why = _("We take moments about the other side weld. A transverse weld acts at the middle.")
    sides = (
        ("heel", "h", P * (b - c) / b - P_t / 2, _("the heel")),
        ("toe", "o", P * c / b - P_t / 2, _("the toe")),
    )
    for name, letter, share, place in sides:
        sheet.section(Text(_("The weld at {place}"), place=place))
        if share.value < 0:
            message = _(
                "This weld alone takes {load}, which is too much to leave the side welds in balance. Shorten"
                " it, or leave it out."
            )
            sheet.refuse("transverse_length", "too_large", Text(message, load=evaluated(P_t, FORCE)))
        F = sheet.let(f"P_{letter}", share, FORCE).called(
            f"force_{name}", Text(_("Force at {place}"), place=place), why
        )
        required = sheet.let(f"l_{letter}min", F / (a * tau) + l_0, LENGTH).called(
            f"length_{name}_required",
            Text(_("Length needed at {place}"), place=place),
            _("A side weld is sheared along its throat."),
        )
        sheet.let(f"l_{letter}", rounded_up(required, given.number("round_to")), LENGTH).called(
            f"length_{name}",
            Text(_("Length at {place}"), place=place),
            _("We round up to a length that is easy to mark out."),
        )
    sheet.assume(_("The offset of the centroid out of the plane of the welds is left out."))
    sheet.answer("length_heel", "length_toe", "length_heel_required", "length_toe_required")
