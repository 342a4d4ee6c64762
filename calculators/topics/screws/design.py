"""screw-design: the size of screw that a load needs."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.fields import Number, Rows
from calculators.engine.kinds import LENGTH
from calculators.engine.units import System
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import ALLOW_SHEAR
from calculators.topics.screws import exercises, inputs, service
from calculators.topics.screws.nut import NUT
from calculators.topics.screws.screw_figure import figures
from calculators.topics.screws.sizing import choose_size, required_core
from calculators.topics.screws.strength import allowable_shear, check_yield, core_stresses
from calculators.topics.screws.thread import describe_screw
from calculators.topics.screws.torques import find_torques, judge_thread

SIZES = Rows(
    "sizes",
    _("Sizes to choose from"),
    (
        Number(
            "major_diameter", _("Major diameter"), "d", LENGTH, hint=_("The outside, or nominal, diameter.")
        ),
        Number("pitch", _("Pitch"), "P", LENGTH, hint=_("From one thread to the next.")),
        Number(
            "minor_diameter",
            _("Minor diameter"),
            "d_r",
            LENGTH,
            optional=True,
            hint=_("The root, or core, diameter. Left empty, it is $d − P$."),
        ),
    ),
    optional=True,
    hint=_("Type or paste your lecturer's table, in any order. Left empty, the `ISO` sizes are used."),
)

GROUPS = (
    Group(_("Load"), (service.LOAD, service.ECCENTRICITY)),
    Group(_("Screw"), (inputs.THREAD, inputs.STARTS, inputs.FRICTION)),
    inputs.material(designing=True),
    inputs.ALLOWABLES,
    Group(_("Your own table of sizes"), (SIZES,), folded=True),
    Group(_("Lever"), (service.LEVER_LENGTH, service.LEVER_STRESS), folded=True),
    inputs.COLLAR,
    service.MOTION,
    NUT,
    service.BUCKLING,
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    sheet.result("load", W := given.number("load"))
    sheet.section(_("Choosing the size"))
    required = required_core(sheet, W)
    allow_shear = allowable_shear(sheet)
    if allow_shear is None:
        sigma_y, n = given.numbers("yield_strength", "safety_factor")
        allow_shear = sheet.find(
            ALLOW_SHEAR,
            sigma_y / (2 * n),
            _("By the maximum shear stress theory it is half the allowable normal stress."),
        )
    size = choose_size(sheet, W, required, allow_shear)
    sheet.section(_("The thread"))
    screw = describe_screw(sheet, size)
    sheet.section(_("Torque and efficiency"))
    torques = find_torques(sheet, screw, W)
    judge_thread(sheet, screw, W, torques)
    sheet.section(_("Stresses in the screw"))
    stress = core_stresses(sheet, size.minor, W, torques.twisting, given.number("eccentricity"))
    check_yield(sheet, stress, allow_shear)
    service.in_service(sheet, screw, W, torques)
    sheet.answer("major_diameter", "pitch", "minor_diameter_required", *service.ANSWERS)


_JACK = {
    "thread": "square",
    "starts": 2,
    "load": "1000 kgf",
    "eccentricity": "5 mm",
    "yield_strength": "21 kgf/mm^2",
    "safety_factor": 3,
    "turns": 10,
    "lever_length": "400 mm",
    "lever_allow_stress": "10 kgf/mm^2",
    "sizes": [
        {"major_diameter": f"{major} mm", "pitch": "3 mm", "minor_diameter": f"{major - 3} mm"}
        for major in range(22, 33, 2)
    ],
}

calculator = Calculator(
    slug="screw-design",
    title=_("Design of a screw"),
    summary=_("The smallest screw that carries a load, from the standard sizes or your own table."),
    keywords=_("screw jack design size select diameter standard table"),
    groups=GROUPS,
    tasks=inputs.TASKS,
    solver=solve,
    figures=figures,
    variations=service.VARIATIONS,
    exercise=exercises.DESIGN,
    examples=(
        Example(
            "jack",
            _("Screw jack"),
            _(
                "A jack is to lift `1000 kgf`, placed `5 mm` off its axis, with a two-start square thread of"
                " `St42` steel. The friction coefficient is `0.12` and the safety factor `3`. Choose the"
                " screw from the table, and find the torques, the efficiency, the lift in ten turns and the"
                " lever's diameter."
            ),
            _JACK | {"friction": 0.12},
            System.TECHNICAL,
            _(
                "The handout states $f = 0.12$ but works with `0.1`, and so prints `2195 kgf·mm` and an"
                " efficiency of `0.435`."
            ),
        ),
        Example(
            "jack-as-printed",
            _("Screw jack with less friction"),
            _(
                "A jack is to lift `1000 kgf`, placed `5 mm` off its axis, with a friction coefficient of"
                " `0.1`. Choose the screw, and find the torques and the efficiency."
            ),
            _JACK | {"friction": 0.1},
            System.TECHNICAL,
            _("These are the handout's figures, though its question gives $f = 0.12$."),
        ),
        Example(
            "press-iso",
            _("A press with a standard thread"),
            _(
                "Choose a standard trapezoidal screw of `E295` steel for a press of `40 kN`, with a safety"
                " factor of `3` and a friction coefficient of `0.15`."
            ),
            {
                "thread": "trapezoidal",
                "load": "40 kN",
                "friction": 0.15,
                "yield_strength": "295 MPa",
                "safety_factor": 3,
            },
        ),
        Example(
            "screw-and-nut",
            _("A screw and its nut, from allowable stresses"),
            _(
                "Choose a trapezoidal screw for `50 kN`, allowing `90 MPa` in compression and `50 MPa` in"
                " shear, with a friction of `0.14`. Its bronze nut may take a pressure of `14 MPa` and a"
                " shear of `25 MPa`. Find the nut's length, and the power that raises the load at `0.6"
                " m/min`."
            ),
            {
                "thread": "trapezoidal",
                "load": "50 kN",
                "friction": 0.14,
                "allow_normal": "90 MPa",
                "allow_shear": "50 MPa",
                "allow_nut_pressure": "14 MPa",
                "allow_thread_nut": "25 MPa",
                "linear_speed": "0.6 m/min",
            },
        ),
    ),
)
