"""The inputs of a tilting bracket."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import NOT_NEGATIVE, Choice, Flag, Number, Range, Rows
from calculators.engine.kinds import COUNT, FORCE, LENGTH, TORQUE
from calculators.mechanics.fields import (
    ALLOW_TENSION,
    TARGET_SAFETY,
    YIELD_STRENGTH,
    allow_shear,
)
from calculators.topics.bolts import sizes

_MOST_BOLTS = Range(at_least=1, at_most=200)
CIRCLE = "bolts bolt_circle_diameter flange_diameter orientation"
SHEAR_ARM = Number(
    "shear_arm",
    _("Arm of the load along the face"),
    "e",
    LENGTH,
    NOT_NEGATIVE,
    optional=True,
    hint=_("Its distance from the wall."),
)
GROUPS = (
    Group(
        _("The bolts"),
        (
            Rows(
                "rows",
                _("Rows of bolts"),
                (
                    Number(
                        "distance",
                        _("Distance from the edge"),
                        "l",
                        LENGTH,
                        NOT_NEGATIVE,
                        hint=_("The edge that the bracket would tilt about."),
                    ),
                    Number(
                        "bolts",
                        _("Bolts in the row"),
                        "n",
                        COUNT,
                        _MOST_BOLTS,
                        default=2,
                        hint=_("All at that distance."),
                    ),
                ),
                most=20,
                optional=True,
                hint=_("Measure from the edge that the bracket would tilt about."),
            ),
            Number(
                "bolts",
                _("Bolts on the circle"),
                "z",
                COUNT,
                Range(at_least=2, at_most=200),
                optional=True,
                hint=_("Equally spaced."),
            ),
            Number(
                "bolt_circle_diameter",
                _("Diameter of the bolt circle"),
                "D_b",
                LENGTH,
                optional=True,
                hint=_("Through their centres."),
            ),
            Number(
                "flange_diameter",
                _("Diameter of the flange"),
                "D",
                LENGTH,
                optional=True,
                hint=_("It tilts about its rim."),
            ),
            Choice(
                "orientation",
                _("Position of the bolts"),
                {"worst": _("One bolt is farthest from the edge"), "straddle": _("Two are equally far")},
                default="worst",
                hint=_("If the load can swing round, take the first."),
            ),
        ),
    ),
    Group(
        _("Loading"),
        (
            Number(
                "shear_load",
                _("Load along the face"),
                "V",
                FORCE,
                NOT_NEGATIVE,
                default="0 N",
                hint=_("Such as a weight on a wall bracket."),
            ),
            SHEAR_ARM,
            Number(
                "tension_load",
                _("Load along the bolts"),
                "N",
                FORCE,
                NOT_NEGATIVE,
                default="0 N",
                hint=_("It pulls the bracket off its face."),
            ),
            Number(
                "tension_arm",
                _("Arm of the load along the bolts"),
                "h",
                LENGTH,
                NOT_NEGATIVE,
                default="0 mm",
                hint=_("From the edge. At zero it is only shared out."),
            ),
            Number(
                "moment",
                _("Applied moment"),
                "M_0",
                TORQUE,
                NOT_NEGATIVE,
                default="0 N*m",
                hint=_("Any other moment about the edge."),
            ),
            Number(
                "crane_load",
                _("Load on the crane"),
                "W",
                FORCE,
                optional=True,
                hint=_("It presses the pillar down, and tilts it."),
            ),
            Number(
                "crane_radius",
                _("Reach of the crane"),
                "r",
                LENGTH,
                optional=True,
                hint=_("From the pillar's axis."),
            ),
            Flag(
                "dowels",
                _("Dowels or a spigot take the shear"),
                default=False,
                hint=_("The bolts are then in tension alone."),
            ),
        ),
    ),
    Group(
        _("Strength and size"),
        (
            ALLOW_TENSION,
            allow_shear(_("If the problem gives one."), optional=True),
            YIELD_STRENGTH,
            TARGET_SAFETY,
            sizes.SIZE,
        ),
    ),
    Group(_("Other threads and areas"), sizes.OTHER_SIZE, folded=True),
)
