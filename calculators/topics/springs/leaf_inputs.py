"""The inputs of a leaf spring."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import NOT_NEGATIVE, Choice, Flag, Number, Range
from calculators.engine.kinds import COUNT, LENGTH, RATIO
from calculators.mechanics import fields
from calculators.topics.springs.bending import ALLOW_BENDING, MODULUS

_INSTEAD_OF_WIDTH = _("Give it instead of the width.")

THICKNESS = Number(
    "thickness",
    _("Thickness of a leaf"),
    "t",
    LENGTH,
    optional=True,
    hint=_("Give it to check a spring, or leave it empty to find one."),
)
WIDTH = Number(
    "width",
    _("Width of the leaves"),
    "b",
    LENGTH,
    optional=True,
    hint=_("Or give one of the two ratios. With only the thickness given, it is found."),
)
NIPPED = Flag(
    "nipped",
    _("The leaves are nipped"),
    default=False,
    hint=_("They are pre-stressed, so that all have the same stress under the load."),
)
ROUND_TO = fields.round_to("1 mm").but(hint=_("Only the thickness is rounded."))

GROUPS = (
    Group(
        _("Load and span"),
        (
            Choice(
                "kind",
                _("Kind of spring"),
                {"semi_elliptic": _("Semi-elliptic"), "cantilever": _("Cantilever (quarter-elliptic)")},
                default="semi_elliptic",
                hint=_("A semi-elliptic spring has an eye at each end, and is loaded at its centre."),
            ),
            fields.LOAD.but(
                optional=True,
                hint=_(
                    "On one spring: at its centre, or at a cantilever's tip. Leave it empty to find what the"
                    " spring carries."
                ),
            ),
            Number(
                "span",
                _("Span of the spring"),
                "L_t",
                LENGTH,
                hint=_("From eye to eye, or a cantilever's whole length."),
            ),
            Number(
                "band",
                _("Clamped length"),
                "l",
                LENGTH,
                NOT_NEGATIVE,
                default="0 mm",
                hint=_(
                    "The band's width. For U-bolts, two thirds of their spacing is usual, which no published"
                    " example confirms here."
                ),
            ),
        ),
    ),
    Group(
        _("Leaves"),
        (
            Number(
                "graduated_leaves",
                _("Graduated leaves"),
                "n_g",
                COUNT,
                Range(at_least=1, at_most=100),
                hint=_("Count the master leaf among them."),
            ),
            Number(
                "full_leaves",
                _("Extra full-length leaves"),
                "n_f",
                COUNT,
                Range(at_least=0, at_most=100),
                default=0,
                hint=_("The total less the graduated ones."),
            ),
            NIPPED,
            ALLOW_BENDING,
        ),
    ),
    Group(
        _("Section of a leaf"),
        (
            THICKNESS,
            WIDTH,
            Number(
                "width_ratio", _("Width over thickness"), "r_b", RATIO, optional=True, hint=_INSTEAD_OF_WIDTH
            ),
            Number(
                "depth_ratio",
                _("Total depth over width"),
                "r_h",
                RATIO,
                optional=True,
                hint=_INSTEAD_OF_WIDTH,
            ),
        ),
    ),
    Group(_("Modulus and rounding"), (MODULUS, ROUND_TO), folded=True),
)
