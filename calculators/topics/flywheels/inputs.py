"""The inputs of a flywheel."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group, Task
from calculators.engine.fields import ANY, UP_TO_ONE, Choice, Number, Range, Rows, When
from calculators.engine.kinds import ANGLE, ENERGY, LENGTH, RATIO, SPEED, STRESS, TORQUE
from calculators.mechanics.drive import DRIVE_POWER, DRIVE_SPEED
from calculators.mechanics.fields import MATERIAL_DENSITY, POISSON
from calculators.mechanics.inertia import GYRATION_RADIUS, MOMENT_OF_INERTIA, TURNING_MASS

# In newton metres, which go with joules.
MOMENT = replace(TORQUE, name="turning_moment", displayed=("N*m",) * 4)
_RIM, _DISC = When("shape", ("rim",)), When("shape", ("disc",))

FLUCTUATION = Number(
    "energy_fluctuation",
    _("Greatest fluctuation of energy"),
    "ΔE",
    ENERGY,
    optional=True,
    hint=_("Leave it empty to find it from the inertia and the swing of the speed."),
)
TORQUE_SCALE = Number(
    "torque_scale",
    _("Torque for one millimetre of the diagram"),
    "s_T",
    MOMENT,
    optional=True,
    hint=_("The vertical scale."),
)
ANGLE_SCALE = Number(
    "angle_scale",
    _("Angle for one millimetre of the diagram"),
    "s_θ",
    ANGLE,
    optional=True,
    hint=_("The horizontal scale."),
)
POWER = DRIVE_POWER.but(hint=_("The engine's mean power. It goes with the coefficient of energy."))
CYCLE_TURNS = Number(
    "cycle_turns",
    _("Turns in one cycle"),
    "n",
    RATIO,
    default=1,
    always_named=True,
    hint=_("Two for a four-stroke engine, and one for a two-stroke or a steam engine."),
)
OPERATION_SHARE = Number(
    "operation_share",
    _("Share of the cycle that the operation takes"),
    "q",
    RATIO,
    Range(at_least=0, below=1),
    optional=True,
    hint=_("Its time over the cycle's. For a punch, the plate's thickness over twice the stroke."),
)
MEAN_SPEED = DRIVE_SPEED.but(label=_("Mean speed"), hint=_("Or give the greatest and the least speed."))
SWING = Number(
    "speed_coefficient",
    _("Coefficient of fluctuation of speed"),
    "C_s",
    RATIO,
    Range(above=0, below=2),
    optional=True,
    hint=_("The whole swing over the mean: `±2%` is `0.04`. Or give the inertia to find it."),
)
SPEED_MAX = Number(
    "speed_max",
    _("Greatest speed in the cycle"),
    "N_max",
    SPEED,
    optional=True,
    hint=_("Give both instead of the mean speed and its coefficient."),
)
SPEED_MIN = SPEED_MAX.but(name="speed_min", label=_("Least speed in the cycle"), symbol="N_min")
SHAPE = Choice(
    "shape",
    _("Shape of the flywheel"),
    {"rim": _("A rim on arms"), "disc": _("A solid disc")},
    default="rim",
    hint=_("A rim has nearly all its mass at one radius."),
)
DIAMETER = Number(
    "diameter",
    _("Diameter of the flywheel"),
    "D",
    LENGTH,
    optional=True,
    hint=_("A rim's mean diameter, or a disc's outer one."),
)
THICKNESS = Number(
    "thickness",
    _("Thickness of the disc"),
    "t",
    LENGTH,
    optional=True,
    when=_DISC,
    hint=_("Give it to find the diameter."),
)
DENSITY = MATERIAL_DENSITY.but(
    default="7200 kg/m^3",
    optional=False,
    hint=_("About `7200 kg/m³` for cast iron, and `7850 kg/m³` for steel."),
)
RIM_SHARE = Number(
    "rim_share",
    _("The rim's share of the inertia"),
    "λ",
    RATIO,
    UP_TO_ONE,
    default=1,
    when=_RIM,
    hint=_("The hub and the arms give the rest."),
)
WIDTH_RATIO = Number(
    "width_ratio",
    _("The rim's width over its thickness"),
    "ψ",
    RATIO,
    optional=True,
    when=_RIM,
    hint=_("It gives the sides of the rim's section."),
)
DISC_POISSON = POISSON.but(when=_DISC)

GROUPS = (
    Group(
        _("Fluctuation of energy"),
        (
            Rows(
                "areas",
                _("Areas about the mean torque"),
                (Number("area", _("Area in `mm²`"), "a", RATIO, ANY),),
                optional=True,
                hint=_("In order, as plain numbers: positive above the mean line, and negative below it."),
            ),
            TORQUE_SCALE,
            ANGLE_SCALE,
            Rows(
                "torque_points",
                _("Corners of the turning-moment diagram"),
                (
                    Number("angle", _("Crank angle"), "θ", ANGLE, ANY),
                    Number("torque", _("Torque"), "T", MOMENT, ANY),
                ),
                optional=True,
                hint=_("One whole cycle, joined by straight lines. For a sudden step, give its angle twice."),
            ),
            FLUCTUATION,
            POWER,
            Number(
                "energy_coefficient",
                _("Coefficient of fluctuation of energy"),
                "C_E",
                RATIO,
                optional=True,
                hint=_("The fluctuation over the work of one cycle."),
            ),
            CYCLE_TURNS,
            Number(
                "operation_energy",
                _("Energy of one operation"),
                "E_o",
                ENERGY,
                optional=True,
                hint=_("What a press spends on one hole or one rivet."),
            ),
            OPERATION_SHARE,
        ),
    ),
    Group(_("Speed and its swing"), (MEAN_SPEED, SWING)),
    Group(
        _("The flywheel"),
        (
            SHAPE,
            DIAMETER,
            Number(
                "allow_stress",
                _("Allowable stress from rotation"),
                "[σ]",
                STRESS,
                optional=True,
                hint=_("It finds the diameter, or checks one that is known."),
            ),
            THICKNESS,
            DENSITY,
            WIDTH_RATIO,
            RIM_SHARE,
            DISC_POISSON,
        ),
    ),
    Group(
        _("Inertia, mass and radius of gyration"),
        (
            MOMENT_OF_INERTIA,
            TURNING_MASS.but(hint=_("It goes with the radius of gyration, or with the diameter.")),
            GYRATION_RADIUS.but(hint=_("Alone, it finds the mass.")),
        ),
        folded=True,
    ),
    Group(_("Greatest and least speed"), (SPEED_MAX, SPEED_MIN), folded=True),
)
TASKS = (
    Task("areas", _("From the areas of a turning-moment diagram"), "areas torque_scale angle_scale"),
    Task("points", _("From a diagram of straight lines"), "torque_points"),
    Task("engine", _("From an engine's power"), "power energy_coefficient cycle_turns"),
    Task(
        "press",
        _("For a press or a riveting machine"),
        "operation_energy operation_share",
        opens="speed_max speed_min gyration_radius",
    ),
    Task(
        "energy",
        _("From the fluctuation of energy, or the inertia"),
        "energy_fluctuation",
        opens="inertia mass gyration_radius",
    ),
)
