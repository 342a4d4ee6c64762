"""power-screw: a press, jack or vice whose screw has a known size."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import tan
from calculators.engine.kinds import FORCE, TORQUE
from calculators.engine.units import System
from calculators.engine.worksheet import Worksheet
from calculators.topics.screws import exercises, inputs, service
from calculators.topics.screws.nut import NUT
from calculators.topics.screws.screw_figure import figures
from calculators.topics.screws.strength import allowable_shear, check_yield, core_stresses
from calculators.topics.screws.thread import Screw, describe_screw, given_size
from calculators.topics.screws.torques import find_torques, judge_thread

GROUPS = (
    Group(
        _("Load"),
        (
            service.LOAD.but(
                optional=True,
                hint=_("What the screw lifts or presses with. Or give the hand force below."),
            ),
            service.LEVER_LENGTH,
        ),
    ),
    inputs.SCREW,
    inputs.material(),
    inputs.ALLOWABLES,
    inputs.COLLAR,
    inputs.OTHER_DIAMETERS,
    Group(
        _("Hand force, eccentricity and lever"),
        (
            Number(
                "effort",
                _("Hand force"),
                "F",
                FORCE,
                optional=True,
                hint=_("Give it instead of the load, to find the load it can raise."),
            ),
            service.ECCENTRICITY,
            service.LEVER_STRESS,
        ),
        folded=True,
    ),
    service.MOTION,
    NUT,
    service.BUCKLING,
)


def solve(sheet: Worksheet) -> None:
    sheet.section(_("The thread"))
    screw = describe_screw(sheet, given_size(sheet))
    sheet.section(_("Torque and efficiency"))
    W = _load(sheet, screw)
    torques = find_torques(sheet, screw, W)
    judge_thread(sheet, screw, W, torques)
    sheet.section(_("Stresses in the screw"))
    stresses = core_stresses(sheet, screw.size.minor, W, torques.twisting, sheet.given.number("eccentricity"))
    check_yield(sheet, stresses, allowable_shear(sheet))
    service.in_service(sheet, screw, W, torques)
    sheet.answer("load", *service.ANSWERS)


def _load(sheet: Worksheet, screw: Screw) -> Symbol:
    given = sheet.given
    if not given.has("effort"):
        load = given.number("load", _("Give the load, or else the hand force."))
        sheet.result("load", load)
        return load
    if given.has("load"):
        sheet.refuse(
            "effort", "conflict", _("Give the load or the hand force, not both: each follows from the other.")
        )
    L = given.number("lever_length", _("The hand force needs the length of its lever."))
    applied = sheet.let("T_h", given.number("effort") * L, TORQUE).called(
        "torque_applied", _("Torque of the hand"), _("The hand force acts at the end of the lever.")
    )
    arm = screw.size.mean / 2 * tan(screw.friction_angle + screw.lead_angle)
    return sheet.let(
        "W", applied / (arm if screw.collar_arm is None else arm + screw.collar_arm), FORCE
    ).called(
        "load",
        _("Axial load"),
        _("The torque needed is proportional to the load, so we solve the torque equation for the load."),
    )


calculator = Calculator(
    slug="power-screw",
    title=_("Power screw"),
    summary=_("Torque, efficiency, self-locking and stresses of a press, jack or vice."),
    keywords=_("lead screw press jack vice clamp nut thread torque efficiency buckling"),
    groups=GROUPS,
    tasks=inputs.TASKS,
    solver=solve,
    figures=figures,
    sketch={"nut_length": "40 mm"},
    variations=(*service.VARIATIONS, {"load": None, "effort": "150 N"}),
    exercise=exercises.PRESS,
    examples=(
        Example(
            "hand-press",
            _("Hand press"),
            _(
                "A hand press exerts `2000 kgf` through a single-start square-thread screw of `36 mm`"
                " diameter and `6 mm` pitch, made of `St42` steel. The friction coefficient is `0.1` and the"
                " lever is `300 mm` long. Find the torque, the hand force and the screw's safety factor."
            ),
            {
                "thread": "square",
                "major_diameter": "36 mm",
                "pitch": "6 mm",
                "friction": 0.1,
                "load": "2000 kgf",
                "lever_length": "300 mm",
                "yield_strength": "21 kgf/mm^2",
            },
            System.TECHNICAL,
            _("The handout gets `5226 kgf·mm` because it first rounds the two angles to `5.7°` and `3.3°`."),
        ),
        Example(
            "workshop-jack",
            _("Jack with a collar"),
            _(
                "A workshop jack with a `Tr 40×7` screw lifts `30 kN` through `300 mm` of free length, on a"
                " collar of `60 mm` and `30 mm` diameters. Find the hand force on a `900 mm` lever and size"
                " the lever, then check the screw for strength and buckling, and the nut for pressure."
            ),
            {
                "thread": "trapezoidal",
                "major_diameter": "40 mm",
                "minor_diameter": "32 mm",
                "pitch": "7 mm",
                "friction": 0.12,
                "load": "30 kN",
                "lever_length": "900 mm",
                "lever_allow_stress": "120 MPa",
                "yield_strength": "295 MPa",
                "safety_factor": 3,
                "collar_friction": 0.1,
                "collar_outer_diameter": "60 mm",
                "collar_inner_diameter": "30 mm",
                "nut_length": "56 mm",
                "allow_nut_pressure": "12 MPa",
                "unsupported_length": "300 mm",
            },
        ),
    ),
)
