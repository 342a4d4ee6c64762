"""The inputs of a plate or cone clutch."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group, Task
from calculators.engine.fields import ANY, AT_LEAST_ONE, Choice, Number, Range, When
from calculators.engine.kinds import ANGLE, COUNT, FORCE, INERTIA, LENGTH, RATIO, SPEED, STRESS, TIME
from calculators.mechanics.drive import DRIVE_POWER, DRIVE_SPEED, DRIVE_TORQUE
from calculators.mechanics.fields import FRICTION, SERVICE_FACTOR
from calculators.mechanics.inertia import GYRATION_RADIUS, MOMENT_OF_INERTIA, TURNING_MASS
from calculators.mechanics.linings import MODEL, diameter_or_radius, lining_picker

_PLATE, _CONE = When("kind", ("plate",)), When("kind", ("cone",))

LINING_FRICTION = FRICTION.but(
    symbol="μ", optional=True, hint=_("Between the lining and the face that it rubs.")
)
SURFACES = Number(
    "surfaces",
    _("Number of friction surfaces"),
    "n",
    COUNT,
    AT_LEAST_ONE,
    optional=True,
    hint=_(
        "A plate lined on both sides has two, and a cone one. Or give the discs, or leave it empty to find"
        " it."
    ),
)
AXIAL_FORCE = Number(
    "axial_force",
    _("Axial force"),
    "W",
    FORCE,
    optional=True,
    hint=_("Of all the springs together. Or give a pressure, or leave all three empty to find them."),
)
PRESSURE_MAX = Number(
    "pressure_max",
    _("Greatest pressure on the lining"),
    "p_max",
    STRESS,
    optional=True,
    hint=_("The pressure that must not be exceeded anywhere."),
)
PRESSURE_MEAN = Number(
    "pressure_mean",
    _("Mean pressure on the lining"),
    "p_m",
    STRESS,
    optional=True,
    hint=_("Khurmi's normal pressure on a cone is this one."),
)
OUTER = diameter_or_radius(
    "outer",
    (_("Outer diameter"), "D_o"),
    (_("Outer radius"), "r_o"),
    _("Of the lining. Give any two sizes, or one size and a pressure."),
)
INNER = diameter_or_radius(
    "inner", (_("Inner diameter"), "D_i"), (_("Inner radius"), "r_i"), _("Of the lining.")
)
MEAN = diameter_or_radius(
    "mean", (_("Mean diameter"), "D_m"), (_("Mean radius"), "r_m"), _("Halfway across the lining.")
)
FACE_WIDTH = Number(
    "face_width",
    _("Width of the lining"),
    "b",
    LENGTH,
    optional=True,
    hint=_("On a cone it is measured along the slope."),
)
ENGAGE_SHARE = Number(
    "engage_share",
    _("Share of the friction that resists engagement"),
    "k_e",
    RATIO,
    Range(at_least=0, at_most=1),
    default=1,
    when=_CONE,
    hint=_("Khurmi's Machine Design takes `0.25`."),
)
DRIVING_INERTIA = Number(
    "inertia_driving",
    _("Moment of inertia of the driving side"),
    "I_1",
    INERTIA,
    optional=True,
    hint=_("Leave it empty if the driver holds its speed."),
)
DRIVEN_SPEED = Number(
    "speed_driven",
    _("Speed of the driven side before engagement"),
    "N_2",
    SPEED,
    ANY,
    default="0 rpm",
    hint=_("Zero if it starts from rest, and negative if it turns backwards."),
)
SLIP_TIME = Number(
    "slip_time",
    _("Time of slipping"),
    "t",
    TIME,
    optional=True,
    hint=_("The time to reach full speed. Give it instead of the power or the torque."),
)
DISCS = (
    Number(
        "discs_driving",
        _("Discs on the driving shaft"),
        "n_1",
        COUNT,
        AT_LEAST_ONE,
        optional=True,
        when=_PLATE,
        hint=_("Give both counts instead of the surfaces."),
    ),
    Number(
        "discs_driven",
        _("Discs on the driven shaft"),
        "n_2",
        COUNT,
        AT_LEAST_ONE,
        optional=True,
        when=_PLATE,
        hint=_("Give both counts instead of the surfaces."),
    ),
)

GROUPS = (
    Group(
        _("The clutch"),
        (
            Choice(
                "kind",
                _("Kind of clutch"),
                {"plate": _("Single or multiple plate"), "cone": _("Cone clutch")},
                default="plate",
                hint=_("By the shape of its friction surfaces."),
            ),
            Number(
                "cone_angle",
                _("Half angle of the cone"),
                "α",
                ANGLE,
                Range(above=0, at_most=math.pi / 2),
                when=_CONE,
                hint=_("Between the face and the axis: half of the angle at the apex."),
            ),
            MODEL,
            SURFACES,
        ),
    ),
    Group(_("What it transmits"), (DRIVE_POWER, DRIVE_SPEED, DRIVE_TORQUE)),
    Group(
        _("Friction and pressure"),
        (LINING_FRICTION, AXIAL_FORCE, PRESSURE_MAX, PRESSURE_MEAN),
        pickers=(lining_picker("pressure_max"),),
    ),
    Group(
        _("Sizes of the lining"),
        (
            OUTER[0],
            INNER[0],
            Number(
                "diameter_ratio",
                _("Outer diameter over inner"),
                "x",
                RATIO,
                Range(above=1),
                optional=True,
                hint=_("It counts as one size."),
            ),
        ),
    ),
    Group(_("Radii instead of diameters"), (OUTER[1], INNER[1]), folded=True),
    Group(
        _("Mean diameter and width"),
        (
            *MEAN,
            FACE_WIDTH,
            Number(
                "width_ratio",
                _("Mean radius over width"),
                "ψ",
                RATIO,
                optional=True,
                hint=_("It counts as one size. A mean diameter of six widths makes it `3`."),
            ),
        ),
        folded=True,
    ),
    Group(
        _("Discs and factors"),
        (
            *DISCS,
            SERVICE_FACTOR.but(hint=_("It multiplies the torque. An overload of a quarter makes it `1.25`.")),
            ENGAGE_SHARE,
        ),
        folded=True,
    ),
    Group(
        _("Bringing a load up to speed"),
        (
            MOMENT_OF_INERTIA.but(hint=_("Of the driven side. Or give its mass and radius of gyration.")),
            TURNING_MASS.but(hint=_("Of the driven side.")),
            GYRATION_RADIUS,
            DRIVING_INERTIA,
            DRIVEN_SPEED,
            SLIP_TIME,
        ),
        folded=True,
    ),
)
TASKS = (
    Task("plate", _("A single plate"), fills={"kind": "plate"}),
    Task("discs", _("Several discs"), opens="discs_driving discs_driven", fills={"kind": "plate"}),
    Task("cone", _("Cone clutch"), opens="mean_diameter face_width width_ratio", fills={"kind": "cone"}),
    Task(
        "engagement",
        _("The time of slipping and the energy lost"),
        opens="inertia mass gyration_radius slip_time",
    ),
)
