"""The inputs of a bar or a plate in fatigue."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import ANY, NOT_NEGATIVE, Choice, Number
from calculators.engine.kinds import FORCE, LENGTH, STRESS
from calculators.topics.fatigue import cycles, inputs, life

LOADINGS = {"load": "axial", "moment": "bending", "torque": "torsion"}
LOADING = Choice(
    "loading",
    _("Kind of stress"),
    {"bending": _("Bending"), "axial": _("Axial"), "torsion": _("Torsion")},
    default="bending",
    hint=_("It sets the load factor."),
)
ALTERNATING = Number(
    "stress_alternating",
    _("Alternating stress"),
    "σ_a",
    STRESS,
    NOT_NEGATIVE,
    optional=True,
    hint=_("Or give this half of the range, and the mean."),
)
MEAN = Number(
    "stress_mean",
    _("Mean stress"),
    "σ_m",
    STRESS,
    ANY,
    default="0 MPa",
    hint=_("Tension is positive, and compression negative."),
)
_TO_FIND = _("Give it to check a part, or leave it empty to find it.")
YIELD_SHEAR = Number(
    "yield_shear",
    _("Yield strength in shear"),
    "S_sy",
    STRESS,
    optional=True,
    hint=_("Left empty, it is `0.577` of that in tension. Khurmi takes half."),
)
ULTIMATE_SHEAR = Number(
    "ultimate_shear",
    _("Ultimate shear strength"),
    "S_su",
    STRESS,
    optional=True,
    hint=_("For torsion alone."),
)
_HOLE = Number(
    "hole_diameter",
    _("Diameter of the plate's hole"),
    "d_h",
    LENGTH,
    optional=True,
    hint=_("It is taken off the width."),
)
STRESSES = "stress_max stress_min stress_alternating stress_mean"
GROUPS = (
    Group(
        _("The cycle"),
        (
            *inputs.extremes("stress", _("Greatest stress"), _("Least stress"), "σ", STRESS),
            ALTERNATING,
            MEAN,
            LOADING,
            *inputs.extremes("load", _("Greatest axial load"), _("Least axial load"), "F", FORCE),
            *cycles.MOMENTS,
            *cycles.TORQUES,
            life.BLOCKS,
        ),
    ),
    Group(
        _("Size"),
        (
            Number(
                "diameter",
                _("Diameter"),
                "d",
                LENGTH,
                optional=True,
                hint=_("Of a round part. Under a load or a moment, leave it empty to find it."),
            ),
            Number(
                "width",
                _("Width of the plate"),
                "w",
                LENGTH,
                optional=True,
                hint=_("Give it for a plate, instead of a diameter."),
            ),
            Number("thickness", _("Thickness of the plate"), "t", LENGTH, optional=True, hint=_TO_FIND),
            _HOLE,
        ),
    ),
    inputs.material("bhandari", inputs.CRITERIA),
    inputs.notch(inputs.NOTCHES),
    inputs.factors(YIELD_SHEAR, ULTIMATE_SHEAR),
    Group(_("A finite life"), (life.LIFE, life.FRACTION_1000), folded=True),
)
