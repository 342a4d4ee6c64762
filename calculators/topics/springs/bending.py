"""What the springs that work in bending share: the leaf spring and the torsion spring."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.fields import Number
from calculators.engine.kinds import STRESS
from calculators.mechanics.fields import ELASTIC_MODULUS

ALLOW_BENDING = Number(
    "allow_bending",
    _("Allowable bending stress"),
    "[σ_b]",
    STRESS,
    optional=True,
    hint=_("It finds a size, or checks one. From a yield strength, divide by the safety factor."),
)
MODULUS = ELASTIC_MODULUS.but(default="207 GPa", optional=False)
NOTHING_TO_ROUND = _("The size that it rounds is given.")
