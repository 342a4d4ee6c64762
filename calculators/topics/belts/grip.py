"""How much tighter one side of a belt can be than the other before it slips."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import degrees, key_of_least, least, sin
from calculators.engine.kinds import ANGLE, RATIO
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.wrapping import euler_ratio, wrap_in_radians


def tension_ratio(sheet: Worksheet, wrap: Symbol) -> Symbol:
    given = sheet.given
    f = f_small = given.number("friction")
    is_v_flat = given.differs_from_default("large_pulley")
    if is_v_flat or given.has("groove_angle"):
        beta = given.number("groove_angle", _("A V-belt needs the angle of its groove."))
        f_small = sheet.let("f′", f / sin(beta / 2), RATIO).called(
            "friction_effective",
            _("Effective friction"),
            _("The groove wedges the belt, which multiplies the friction."),
        )
    theta = wrap_in_radians(sheet, wrap)
    grip = _lesser_grip(sheet, wrap, f_small * theta, f) if is_v_flat else f_small * theta
    return euler_ratio(sheet, grip)


def _lesser_grip(sheet: Worksheet, wrap: Symbol, on_small: Expr, f: Symbol) -> Expr:
    wrap_2 = sheet.let("θ_2", degrees(360) - wrap, ANGLE).called(
        "wrap_angle_large",
        _("Angle of wrap on the large pulley"),
        _("The two wraps of an open belt make a whole turn."),
    )
    theta_2 = wrap_in_radians(sheet, wrap_2, "wrap_radians_large", "θ_r2")
    grips = {
        "small": sheet.let("g_1", on_small, RATIO).called(
            "grip_small",
            _("Grip on the small pulley"),
            _("It has the shorter wrap, but its grooves wedge the belt."),
        ),
        "large": sheet.let("g_2", f * theta_2, RATIO).called(
            "grip_large",
            _("Grip on the large pulley"),
            _("It has the longer wrap, but only the friction of a flat rim."),
        ),
    }
    options = {"small": _("The small pulley"), "large": _("The large pulley")}
    sheet.decide(
        "governing",
        key_of_least(grips),
        options,
        _("Where the belt slips first"),
        _("It is the pulley with the lesser grip."),
    )
    return least(*grips.values())
