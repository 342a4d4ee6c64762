"""The inputs that both joints have."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import Number
from calculators.engine.kinds import LENGTH, RATIO
from calculators.engine.text import Words
from calculators.mechanics import fields


def size(name: str, label: Words, symbol: str, hint: Words) -> Number:
    return Number(name, label, symbol, LENGTH, optional=True, hint=hint)


LOAD = fields.LOAD.but(
    symbol="P", optional=True, hint=_("Along the rods. Leave it empty to take what the rod carries.")
)
ROD = size("rod_diameter", _("Diameter of the rod"), "d", _("Leave it empty to find it from the load."))
_OR_YIELD = _("Or give the yield strength and a safety factor.")
ALLOW_TENSION = fields.ALLOW_TENSION.but(hint=_OR_YIELD)
ALLOW_SHEAR = fields.allow_shear(_OR_YIELD, optional=True)
ALLOW_CRUSHING = fields.ALLOW_CRUSHING.but(optional=True, hint=_OR_YIELD)
CRUSHING_RATIO = Number(
    "crushing_ratio",
    _("Ratio of allowable crushing to tension"),
    "k_cr",
    RATIO,
    default=1,
    hint=_("Used with the yield strength. Bhandari takes `2` for a cotter joint."),
)
ROUND_TO = fields.round_to("1 mm")

LOADING = Group(_("Load and rod"), (LOAD, ROD))
MATERIAL = Group(
    _("Allowable stresses"),
    (
        ALLOW_TENSION,
        ALLOW_SHEAR,
        ALLOW_CRUSHING,
        fields.YIELD_STRENGTH,
        fields.SAFETY_FACTOR.but(hint=_("It divides the yield strength.")),
        CRUSHING_RATIO,
    ),
)
METHOD = _("Way of sizing")
GIVEN_SIZES = _("Sizes that are given, to keep and check")
