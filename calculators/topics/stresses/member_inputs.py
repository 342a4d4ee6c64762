"""The inputs of a stressed member."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import ANY, NOT_NEGATIVE, Choice, Flag, Number
from calculators.engine.kinds import FORCE, LENGTH, STRESS, TORQUE
from calculators.mechanics import failure
from calculators.mechanics.fields import ALLOW_TENSION, POISSON, TARGET_SAFETY, YIELD_STRENGTH, allow_shear
from calculators.mechanics.steels import steel_picker
from calculators.topics.stresses import section

THEORIES = failure.theories(*failure.FOR_DUCTILE)
COMPRESSION = Number(
    "allow_compression",
    _("Allowable compressive stress"),
    "[σ_c]",
    STRESS,
    optional=True,
    hint=_("If it differs from that in tension, as in cast iron."),
)
ECCENTRICITY = Number(
    "eccentricity",
    _("Eccentricity of the axial load"),
    "e",
    LENGTH,
    ANY,
    optional=True,
    hint=_("From the centroid. Towards the inner face is positive."),
)
OFFSET = Number(
    "load_offset",
    _("Offset of the axial load"),
    "a",
    LENGTH,
    ANY,
    optional=True,
    hint=_("Instead: beyond the inner face, or beyond the centre of a curve."),
)
LOADS = ("axial_load", "moment", "torque", "shear_load")
GROUPS = (
    Group(
        _("Loads at the section"),
        (
            Number(
                "axial_load",
                _("Axial load"),
                "N",
                FORCE,
                ANY,
                default="0 N",
                hint=_("Tension is positive, and compression negative."),
            ),
            ECCENTRICITY,
            OFFSET,
            Number(
                "moment",
                _("Applied bending moment"),
                "M_0",
                TORQUE,
                ANY,
                default="0 N*m",
                hint=_("Positive stretches the inner face."),
            ),
            Number(
                "torque",
                _("Torque"),
                "T",
                TORQUE,
                NOT_NEGATIVE,
                default="0 N*m",
                hint=_("About the member's axis."),
            ),
            Number(
                "shear_load",
                _("Shear force"),
                "V",
                FORCE,
                NOT_NEGATIVE,
                default="0 N",
                hint=_("Across the member. Its moment is not added: give that above."),
            ),
            Choice(
                "shear_model",
                _("Stress of the shear force"),
                {"peak": _("As it is in a beam"), "average": _("Spread evenly, as in a bolt")},
                default="peak",
                hint=_("A bolt under a pull and a shear takes the second."),
            ),
        ),
    ),
    Group(
        _("The section"),
        (
            *section.FIELDS,
            Number(
                "inner_radius",
                _("Radius of the inner face"),
                "r_i",
                LENGTH,
                optional=True,
                hint=_("Of a curved member. The load then passes through the centre, unless you place it."),
            ),
        ),
    ),
    Group(
        _("The limit"),
        (ALLOW_TENSION, YIELD_STRENGTH, TARGET_SAFETY),
        pickers=(steel_picker("yield_strength", clears="allow_tension"),),
    ),
    Group(
        _("Other limits, the theory, and sizes in multiples"),
        (
            COMPRESSION,
            allow_shear(_("Give it instead. The allowable tension is then twice this."), optional=True),
            Choice(
                "theory",
                _("Theory of failure"),
                THEORIES,
                optional=True,
                hint=_("Left empty it is Tresca's, or Rankine's with an allowable compression."),
            ),
            POISSON,
            Flag(
                "in_multiples",
                _("The sizes are multiples of one that is sought"),
                default=False,
                hint=_(
                    "For a depth of $3t$, type `3 mm`. The scale that is found is then $t$ in millimetres."
                ),
            ),
        ),
        folded=True,
    ),
)
