"""The grip of a belt on its pulley, or of a band on its drum."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import exp
from calculators.engine.kinds import RATIO
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet


def wrap_in_radians(
    sheet: Worksheet, wrap: Symbol, name: str = "wrap_radians", notation: str = "θ_r"
) -> Symbol:
    return sheet.let(notation, wrap, RATIO).called(
        name, _("Wrap in radians"), _("The formula of the tensions takes the angle in radians.")
    )


def euler_ratio(
    sheet: Worksheet,
    grip: Expr,
    name: str = "tension_ratio",
    notation: str = "λ",
    title: Words | None = None,
    why: Words | None = None,
) -> Symbol:
    """The tight side's tension over the slack side's. `grip` is the friction times the wrap."""
    return sheet.let(notation, exp(grip), RATIO).called(
        name, title or _("Tension ratio"), why or _("This is Euler's limit for a belt about to slip.")
    )
