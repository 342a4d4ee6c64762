"""A press or jack in use: its lever, travel, power, nut and free length."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.expressions import Symbol
from calculators.engine.fields import NOT_NEGATIVE, Choice, Number
from calculators.engine.functions import cbrt, full_turn, pi
from calculators.engine.kinds import FORCE, LENGTH, POWER, RATIO, SPEED, STRESS, TURNS, VELOCITY
from calculators.engine.worksheet import Worksheet
from calculators.topics.screws.strength import check_buckling
from calculators.topics.screws.thread import Screw, Size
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

MOTION = Group(
    _("Travel and power"),
    (
        TURNS_MADE,
        Number(
            "speed", _("Speed of rotation"), "N", SPEED, optional=True, hint=_("It gives the driving power.")
        ),
    ),
    folded=True,
)
NUT = Group(
    _("Nut"),
    (
        Number(
            "nut_length",
            _("Nut length"),
            "H",
            LENGTH,
            optional=True,
            hint=_("Along the axis. It gives the pressure on the threads."),
        ),
        Number(
            "allow_nut_pressure",
            _("Allowable thread pressure"),
            "[p]",
            STRESS,
            optional=True,
            hint=_("For the two materials and the speed, from your table."),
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
            {
                "fixed_free": _("One fixed, one free"),
                "pinned_pinned": _("Both pinned"),
                "fixed_pinned": _("One fixed, one pinned"),
                "fixed_fixed": _("Both fixed"),
            },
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
    "nut_pressure",
    "buckling_load",
)


def in_service(sheet: Worksheet, screw: Screw, W: Symbol, torques: Torques) -> None:
    """Each part is worked only if its inputs are there."""
    given = sheet.given
    lever(sheet, torques)
    if given.has("turns") or given.has("speed"):
        sheet.section(_("Travel and power"))
        if turns := given.optional("turns"):
            travel(sheet, screw, turns)
        if speed := given.optional("speed"):
            driving_power(sheet, screw, torques.raising, speed)
    if given.has("nut_length") or given.has("allow_nut_pressure"):
        sheet.section(_("Nut"))
        _nut(sheet, screw.size, W)
    if given.has("unsupported_length"):
        sheet.section(_("Buckling"))
        check_buckling(sheet, screw.size.minor, W)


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
    sheet.let("P_w", full_turn * speed * torque, POWER).called(
        "power",
        _("Driving power"),
        _("Power is torque times angular speed. The constant converts the units."),
    )


def _nut(sheet: Worksheet, size: Size, W: Symbol) -> None:
    H = sheet.given.number("nut_length", _("The thread pressure cannot be checked without this."))
    threads = sheet.let("z", H / size.pitch, RATIO).called(
        "nut_threads",
        _("Threads in the nut"),
        _("The nut holds one thread for each pitch of its length, whatever the number of starts."),
    )
    pressure = sheet.let("p", 4 * W / (pi * (size.major**2 - size.minor**2) * threads), STRESS).called(
        "nut_pressure",
        _("Thread pressure"),
        _("The threads share the load, each on the ring between the minor and major diameters."),
    )
    if allowable := sheet.given.optional("allow_nut_pressure"):
        sheet.require(pressure <= allowable).called(
            "nut_pressure_ok",
            _("Check on thread pressure"),
            _("Too high a pressure squeezes out the oil and wears the nut quickly."),
            passed=_("The nut is long enough."),
            failed=_("The nut is too short for this load."),
        )
