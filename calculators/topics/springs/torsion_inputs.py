"""The inputs of a helical torsion spring."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import NOT_NEGATIVE, Choice, Flag, Number
from calculators.engine.kinds import ANGLE, FORCE, LENGTH, TORQUE, TURNS
from calculators.engine.units import Kind
from calculators.mechanics import fields
from calculators.topics.springs.bending import ALLOW_BENDING, MODULUS
from calculators.topics.springs.inputs import INDEX, MEAN, OUTER, WIRE

ANGULAR_RATE = Kind(
    "angular_rate",
    _("a moment for each unit of angle"),
    base="N*mm/rad",
    reported="N*mm/rad",
    displayed=("N*mm/rad", "kgf*mm/rad", "kgf*cm/rad", "lbf*in/rad"),
    menu=(
        "N*mm/rad",
        "N*m/rad",
        "N*mm/deg",
        "N*mm/revolution",
        "kgf*mm/rad",
        "kgf*cm/rad",
        "lbf*in/rad",
        "lbf*in/revolution",
    ),
)

MOMENT = Number(
    "moment",
    _("Moment"),
    "M",
    TORQUE,
    optional=True,
    hint=_("Or give a force and its arm. Leave both empty to find what a given wire carries."),
)
LEG_FORCE = Number(
    "force", _("Force on the leg"), "F", FORCE, optional=True, hint=_("With its arm, instead of the moment.")
)
BODY_COILS = Number(
    "body_coils",
    _("Coils of the body"),
    "N_b",
    TURNS,
    optional=True,
    hint=_("Or give the rate or the angle, to find them."),
)
RATE = Number(
    "rate",
    _("Angular rate"),
    "k",
    ANGULAR_RATE,
    optional=True,
    hint=_("The moment for a radian, a degree or a turn."),
)
WIND_UP = Number(
    "angle",
    _("Angle of wind-up"),
    "θ",
    ANGLE,
    optional=True,
    hint=_("How far one leg turns against the other under the moment."),
)
LEGS = Number(
    "legs",
    _("Length of both legs"),
    "l",
    LENGTH,
    NOT_NEGATIVE,
    default="0 mm",
    hint=_("Add the two. They bend too, which softens the spring."),
)
PIN = Number(
    "pin_diameter",
    _("Diameter of the guide pin"),
    "D_p",
    LENGTH,
    optional=True,
    hint=_("The coil shrinks as it is wound up, and must not grip it."),
)
FRICTION = Flag(
    "coil_friction",
    _("Allow for friction between the coils"),
    default=False,
    hint=_("Shigley's `10.8` for a turn then replaces the theory's `10.2`."),
)
ROUND_TO = fields.round_to("0.1 mm")

GROUPS = (
    Group(
        _("Loading"),
        (
            MOMENT,
            LEG_FORCE,
            Number(
                "arm",
                _("Arm of the force"),
                "a",
                LENGTH,
                optional=True,
                hint=_("From the axis of the coil to the line of the force."),
            ),
            ALLOW_BENDING,
        ),
    ),
    Group(_("Wire and coil"), (WIRE, INDEX, MEAN, OUTER)),
    Group(_("Coils and wind-up"), (BODY_COILS, RATE, WIND_UP, MODULUS)),
    Group(_("Legs and pin"), (LEGS, PIN), folded=True),
    Group(
        _("Corrections and rounding"),
        (
            Choice(
                "correction",
                _("Correction for curvature"),
                {"inner": _("At the inner fibre"), "none": _("No correction")},
                default="inner",
                hint=_("A curved wire is stressed most on the inside of the coil."),
            ),
            FRICTION,
            ROUND_TO,
        ),
        folded=True,
    ),
)
