"""A press or jack in use: its lever, travel, power, nut and free length."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.expressions import Symbol
from calculators.engine.fields import NOT_NEGATIVE, Choice, Number
from calculators.engine.functions import cbrt, full_turn, pi
from calculators.engine.kinds import FORCE, LENGTH, POWER, STRESS, TURNS, VELOCITY
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.buckling import END_CONDITIONS
from calculators.mechanics.drive import DRIVE_SPEED
from calculators.topics.screws.nut import NUT, work_nut
from calculators.topics.screws.strength import check_buckling
from calculators.topics.screws.thread import Screw
from calculators.topics.screws.torques import Torques

ECCENTRICITY = Number(
    "eccentricity",
    _("Eccentricity of the load"),
    "e",
    LENGTH,
    NOT_NEGATIVE,
    default="0 mm",
    hint=_("How far the load is from the screw's axis."),
)
LEVER_LENGTH = Number(
    "lever_length",
    _("Lever length"),
    "L",
    LENGTH,
    optional=True,
    hint=_("From the axis to the hand. For a handwheel, give its diameter to get the force of each hand."),
)
LEVER_STRESS = Number(
    "lever_allow_stress",
    _("Allowable stress of the lever"),
    "[σ_b]",
    STRESS,
    optional=True,
    hint=_("In bending. It gives the lever's diameter."),
)
TURNS_MADE = Number(
    "turns", _("Number of turns"), "N_t", TURNS, optional=True, hint=_("It gives the travel.")
)

LOAD = Number(
    "load",
    _("Axial load"),
    "W",
    FORCE,
    hint=_("What the screw lifts or presses with. You can type the unit too: `2 ton`."),
)

_SPEED = DRIVE_SPEED.but(hint=_("It gives the driving power."))
MOTION = Group(
    _("Travel and power"),
    (
        TURNS_MADE,
        _SPEED,
        Number(
            "linear_speed",
            _("Speed of travel"),
            "v",
            VELOCITY,
            optional=True,
            hint=_("Give it instead of the speed of rotation."),
        ),
    ),
    folded=True,
)
BUCKLING = Group(
    _("Buckling"),
    (
        Number(
            "unsupported_length",
            _("Unsupported length of the screw"),
            "L_u",
            LENGTH,
            optional=True,
            hint=_("The compressed length, with the screw fully out."),
        ),
        Choice(
            "end_fixity",
            _("End conditions in buckling"),
            END_CONDITIONS,
            default="fixed_free",
            hint=_("A jack is fixed at the nut and free at the top."),
        ),
        Number(
            "elastic_modulus",
            _("Modulus of elasticity"),
            "E",
            STRESS,
            default="210 GPa",
            hint=_("Left empty, it is `210 GPa`, the value for steel in `EN 1993-1-1`."),
        ),
    ),
    folded=True,
)

VARIATIONS = (
    {"turns": 5, "speed": "60 rpm", "eccentricity": "2 mm", "unsupported_length": "200 mm"},
    {
        "linear_speed": "5 mm/s",
        "collar_friction": 0.1,
        "collar_radius": "20 mm",
        "lever_allow_stress": "90 MPa",
    },
    {"safety_factor": None, "allow_normal": "90 MPa", "nut_length": None, "allow_nut_pressure": "12 MPa"},
    {
        "nut_length": "60 mm",
        "allow_thread_screw": "40 MPa",
        "allow_thread_nut": "25 MPa",
        "lever_length": "1 m",
    },
)
ANSWERS = (
    "torque_raise",
    "effort_raise",
    "efficiency",
    "efficiency_overall",
    "stress_shear_max",
    "safety_factor",
    "lever_diameter",
    "travel",
    "power",
    "nut_length",
    "nut_pressure",
    "buckling_load",
)


def in_service(sheet: Worksheet, screw: Screw, W: Symbol, torques: Torques) -> None:
    """Each part is worked only if its inputs are there."""
    given = sheet.given
    lever(sheet, torques)
    motion = given.one_of("linear_speed", "speed")
    if given.has("turns") or motion:
        sheet.section(_("Travel and power"))
        if turns := given.optional("turns"):
            travel(sheet, screw, turns)
    if motion == "speed":
        driving_power(sheet, screw, torques.raising, sheet.restate("speed"))
    elif motion:
        N = sheet.find(
            _SPEED,
            sheet.restate("linear_speed") / screw.lead,
            _("The nut covers one lead in the time of one turn."),
        )
        _power(sheet, torques.raising, N)
    if any(given.has(each.name) for each in NUT.fields):
        sheet.section(_("Nut"))
        work_nut(sheet, screw.size, W)
    else:
        sheet.assume(_("The nut is not checked."))
    if given.has("unsupported_length"):
        sheet.section(_("Buckling"))
        check_buckling(sheet, screw.size.minor, W)
    else:
        sheet.assume(_("Buckling is not checked."))


def lever(sheet: Worksheet, torques: Torques) -> None:
    if sheet.given.has("lever_length") or sheet.given.has("lever_allow_stress"):
        sheet.section(_("Lever"))
    if L := sheet.given.optional("lever_length"):
        sheet.let("F", torques.raising / L, FORCE).called(
            "effort_raise",
            _("Hand force to raise"),
            _("The hand supplies the torque as a force at the end of the lever."),
        )
        sheet.let("F_L", torques.lowering / L, FORCE).called(
            "effort_lower", _("Hand force to lower"), _("The same lever now supplies the lowering torque.")
        )
    if allowable := sheet.given.optional("lever_allow_stress"):
        sheet.let("d_L", cbrt(32 * torques.raising / (pi * allowable)), LENGTH).called(
            "lever_diameter",
            _("Lever diameter"),
            _("The lever is a cantilever, and the bending moment at its root is the raising torque."),
        )


def travel(sheet: Worksheet, screw: Screw, turns: Symbol) -> Symbol:
    return sheet.let("S", turns * screw.lead, LENGTH).called(
        "travel", _("Travel"), _("Each turn moves the nut by one lead.")
    )


def driving_power(sheet: Worksheet, screw: Screw, torque: Symbol, speed: Symbol) -> None:
    sheet.let("v", speed * screw.lead, VELOCITY).called(
        "linear_speed", _("Speed of travel"), _("The nut covers one lead in the time of one turn.")
    )
    _power(sheet, torque, speed)


def _power(sheet: Worksheet, torque: Symbol, speed: Symbol) -> None:
    sheet.let("P_w", full_turn * speed * torque, POWER).called(
        "power",
        _("Driving power"),
        _("Power is torque times angular speed. The constant converts the units."),
    )
