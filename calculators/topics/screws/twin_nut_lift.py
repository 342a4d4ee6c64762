"""twin-nut-lift: a motor turns a left- and right-hand screw, whose two nuts raise a platform."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.fields import Number
from calculators.engine.functions import tan
from calculators.engine.kinds import FORCE, SPEED, TIME, TURNS
from calculators.engine.units import System
from calculators.engine.worksheet import Worksheet
from calculators.topics.screws import exercises, inputs, linkage, service
from calculators.topics.screws.linkage_figure import twin_nut_figures

GROUPS = (
    Group(
        _("Load and arms"),
        (
            Number("load", _("Load"), "Q", FORCE, hint=_("On the platform.")),
            linkage.ARM_LENGTH,
            linkage.ARM_ANGLE,
        ),
    ),
    inputs.SCREW,
    Group(
        _("The lift"),
        (
            Number("speed", _("Speed of rotation"), "N", SPEED, hint=_("Of the screw.")),
            Number("duration", _("Running time"), "t", TIME, optional=True, hint=_("It gives the lift.")),
            linkage.LIFT,
        ),
    ),
    inputs.material(),
    inputs.OTHER_DIAMETERS,
    inputs.COLLAR,
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    given.one_of("duration", "lift")
    Q, N = given.number("load"), given.number("speed")
    sheet.section(_("Forces in the mechanism"))
    linkage.arm_force(sheet, Q)
    W = sheet.let("W", Q / (2 * tan(given.number("arm_angle"))), FORCE).called(
        "screw_load",
        _("Axial load on the screw"),
        _(
            "One arm pushes each nut outwards. The guide takes the vertical part, and the screw the"
            " horizontal."
        ),
    )
    screw, torques = linkage.work_screw(sheet, W, two_nuts=True)
    sheet.section(_("Travel and power"))
    service.driving_power(sheet, screw, torques.raising, N)
    arms = linkage.Arms(sheet, screw, given.number("arm_length"))
    if t := given.optional("duration"):
        arms.lift_from(
            sheet.let("N_t", N * t, TURNS).called(
                "turns", _("Number of turns"), _("The screw turns steadily for the whole time.")
            ),
            "duration",
        )
    elif lift := given.optional("lift"):
        sheet.let("t", arms.turns_for(lift) / N, TIME).called(
            "duration", _("Running time"), _("The screw turns steadily for the whole time.")
        )
    sheet.answer(
        "power", "torque_raise", "screw_load", "arm_force", "safety_factor", "duration", "final_angle", "lift"
    )


calculator = Calculator(
    slug="twin-nut-lift",
    title=_("Lift with two nuts"),
    summary=_("Motor power and lift for a screw with a left-hand and a right-hand thread."),
    keywords=_("motor lift platform left right hand screw two nuts power"),
    groups=GROUPS,
    solver=solve,
    figures=twin_nut_figures,
    variations=({"collar_friction": 0.1, "collar_radius": "10 mm"},),
    exercise=exercises.LIFT,
    examples=(
        Example(
            "motor-lift",
            _("Motor-driven lift"),
            _(
                "A motor turns a two-start trapezoidal screw at `240 rpm`. Its two nuts close in on each"
                " other and raise `1000 kgf` through `300 mm` arms that start at `22°`. Find the torque and"
                " the power, and the lift after five seconds."
            ),
            {
                "thread": "trapezoidal",
                "starts": 2,
                "major_diameter": "24 mm",
                "minor_diameter": "20.5 mm",
                "pitch": "3 mm",
                "friction": 0.15,
                "load": "1000 kgf",
                "arm_length": "300 mm",
                "arm_angle": "22 deg",
                "speed": "240 rpm",
                "duration": "5 s",
            },
            System.TECHNICAL,
        ),
        Example(
            "lift-table",
            _("Time for a given lift"),
            _(
                "A lifting table carries `6 kN` on `400 mm` arms at `30°`, driven by a `Tr 24×5` screw at"
                " `150 rpm`. Find the power, and the time that a lift of `150 mm` takes."
            ),
            {
                "thread": "trapezoidal",
                "major_diameter": "24 mm",
                "minor_diameter": "18.5 mm",
                "pitch": "5 mm",
                "friction": 0.12,
                "load": "6 kN",
                "arm_length": "400 mm",
                "arm_angle": "30 deg",
                "speed": "150 rpm",
                "lift": "150 mm",
                "yield_strength": "235 MPa",
            },
        ),
    ),
)
