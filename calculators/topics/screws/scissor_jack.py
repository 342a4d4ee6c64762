"""scissor-jack: a car jack whose four arms form a rhombus."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.fields import Number, Range
from calculators.engine.functions import tan
from calculators.engine.kinds import FORCE, FRACTION
from calculators.engine.units import System
from calculators.engine.worksheet import Worksheet
from calculators.topics.screws import exercises, inputs, linkage, service
from calculators.topics.screws.linkage_figure import scissor_figures

GROUPS = (
    Group(
        _("Load and arms"),
        (
            Number(
                "load",
                _("Load"),
                "G",
                FORCE,
                hint=_("The whole weight, of which the jack may carry a share."),
            ),
            Number(
                "load_share",
                _("Share of the load on the jack"),
                "s",
                FRACTION,
                Range(above=0, at_most=1),
                default=1,
                hint=_("For one wheel of four, type `1/4`."),
            ),
            linkage.ARM_LENGTH,
            linkage.ARM_ANGLE,
        ),
    ),
    inputs.SCREW,
    Group(_("The lift"), (service.TURNS_MADE, linkage.LIFT)),
    inputs.material(),
    inputs.OTHER_DIAMETERS,
    inputs.COLLAR,
    Group(_("Lever"), (service.LEVER_LENGTH, service.LEVER_STRESS), folded=True),
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    given.one_of("turns", "lift")
    sheet.section(_("Forces in the mechanism"))
    Q = sheet.let("Q", given.number("load_share") * given.number("load"), FORCE).called(
        "jack_load", _("Load on the jack"), _("The jack lifts only its share of the weight.")
    )
    linkage.arm_force(sheet, Q)
    W = sheet.let("W", Q / tan(given.number("arm_angle")), FORCE).called(
        "screw_load",
        _("Axial load on the screw"),
        _("At the nut, the upper and lower arms both push outwards, and the screw holds them in."),
    )
    screw, torques = linkage.work_screw(sheet, W, two_nuts=False)
    service.lever(sheet, torques)
    arms = linkage.Arms(sheet, screw, 2 * given.number("arm_length"))
    if turns := given.optional("turns"):
        sheet.section(_("The lift"))
        sheet.result("turns", turns)
        arms.lift_from(turns, "turns")
    elif lift := given.optional("lift"):
        sheet.section(_("The lift"))
        arms.turns_for(lift)
    sheet.answer(
        "torque_raise",
        "screw_load",
        "arm_force",
        "effort_raise",
        "safety_factor",
        "turns",
        "final_angle",
        "lift",
    )


calculator = Calculator(
    slug="scissor-jack",
    title=_("Scissor jack"),
    summary=_("Forces, torque and lift of a car jack."),
    keywords=_("scissor car jack rhombus toggle arms lift"),
    groups=GROUPS,
    solver=solve,
    figures=scissor_figures,
    variations=({"lever_allow_stress": "90 MPa", "collar_friction": 0.1, "collar_radius": "10 mm"},),
    exercise=exercises.SCISSOR_JACK,
    examples=(
        Example(
            "car-jack",
            _("Car jack"),
            _(
                "A scissor jack lifts a quarter of a `1000 kgf` car. Its `225 mm` arms start at `25°`, and"
                " its `14 mm` trapezoidal screw, of `St37` steel, turns against a thrust bearing. Find the"
                " torque and the screw's safety factor, and the lift after twenty turns."
            ),
            {
                "thread": "trapezoidal",
                "major_diameter": "14 mm",
                "minor_diameter": "11.5 mm",
                "pitch": "2 mm",
                "friction": 0.12,
                "collar_friction": 0.01,
                "collar_radius": "20 mm",
                "load": "1000 kgf",
                "load_share": 0.25,
                "arm_length": "225 mm",
                "arm_angle": "25 deg",
                "turns": 20,
                "yield_strength": "18.5 kgf/mm^2",
            },
            System.TECHNICAL,
        ),
        Example(
            "wheel-change",
            _("Turns for a given lift"),
            _(
                "A jack with `180 mm` arms and a `Tr 16×4` screw takes `4 kN` when its arms are at `30°`."
                " How hard must the hand push on a `200 mm` crank, and how many turns raise the car by `120"
                " mm`?"
            ),
            {
                "thread": "trapezoidal",
                "major_diameter": "16 mm",
                "minor_diameter": "11.5 mm",
                "pitch": "4 mm",
                "friction": 0.14,
                "load": "4 kN",
                "arm_length": "180 mm",
                "arm_angle": "30 deg",
                "lift": "120 mm",
                "lever_length": "200 mm",
                "yield_strength": "295 MPa",
            },
        ),
    ),
)
