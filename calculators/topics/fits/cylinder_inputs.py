"""The inputs of a thick cylinder."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import NOT_NEGATIVE, Choice, Number
from calculators.engine.kinds import LENGTH, STRESS
from calculators.mechanics.fields import (
    ALLOW_TENSION,
    POISSON,
    TARGET_SAFETY,
    ULTIMATE_STRENGTH,
    YIELD_STRENGTH,
)

METHODS = {
    "lame": _("Lamé: a brittle wall"),
    "clavarino": _("Clavarino: ductile, with closed ends"),
    "birnie": _("Birnie: ductile, with open ends"),
    "tresca": _("Maximum shear stress (Tresca)"),
}
REASONS = {
    "lame": _("The hoop stress at the bore is held to the allowable stress."),
    "clavarino": _("The hoop strain at the bore is limited, with the pull of the ends in it."),
    "birnie": _("The hoop strain at the bore is limited, with no stress along the axis."),
    "tresca": _("The shear stress at the bore is held to half of the allowable stress."),
}
_THICKNESS = Number(
    "thickness",
    _("Thickness of the wall"),
    "t",
    LENGTH,
    optional=True,
    hint=_("Or give the outer diameter. Leave both empty to find it."),
)
GROUPS = (
    Group(
        _("The cylinder"),
        (
            Number("inner_diameter", _("Inner diameter"), "d", LENGTH, hint=_("Its bore.")),
            Number(
                "outer_diameter",
                _("Outer diameter"),
                "D",
                LENGTH,
                optional=True,
                hint=_("Give it instead of the thickness."),
            ),
            _THICKNESS,
            Number(
                "pressure",
                _("Pressure inside the cylinder"),
                "p",
                STRESS,
                NOT_NEGATIVE,
                optional=True,
                hint=_("Leave it empty to find the most that the wall holds."),
            ),
        ),
    ),
    Group(
        _("The limit"),
        (
            ALLOW_TENSION,
            YIELD_STRENGTH,
            ULTIMATE_STRENGTH,
            TARGET_SAFETY,
            Choice(
                "method",
                _("Formula for the wall"),
                METHODS,
                default="lame",
                hint=_("It goes by the material and the ends."),
            ),
            POISSON,
        ),
    ),
    Group(
        _("Ends, outer pressure and a point in the wall"),
        (
            Choice(
                "ends",
                _("Ends of the cylinder"),
                {"closed": _("Closed"), "open": _("Open, or a piston takes the thrust")},
                default="closed",
                hint=_("Closed ends pull on the wall."),
            ),
            Number(
                "outer_pressure",
                _("Pressure outside"),
                "p_o",
                STRESS,
                NOT_NEGATIVE,
                default="0 MPa",
                hint=_("It needs a wall that is given."),
            ),
            Number(
                "radius",
                _("Radius of a point in the wall"),
                "r",
                LENGTH,
                optional=True,
                hint=_("It gives the stresses there."),
            ),
        ),
        folded=True,
    ),
)
