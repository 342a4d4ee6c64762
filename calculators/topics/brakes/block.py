"""brake-block: one shoe or two, each pressed on a drum by a lever."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.topics.brakes import exercises
from calculators.topics.brakes.block_inputs import GROUPS
from calculators.topics.brakes.block_work import solve
from calculators.topics.brakes.lever_figures import block_figures

calculator = Calculator(
    slug="brake-block",
    title=_("Block brake"),
    summary=_("The effort or the torque of one shoe or two, self-locking, and the block's width."),
    keywords=_("single double block shoe drum brake lever self-energising self-locking"),
    groups=GROUPS,
    solver=solve,
    figures=block_figures,
    variations=(
        {"width": "70 mm", "length_ratio": None, "contact_angle": None, "allow_pressure": "1 MPa"},
        {"width": "70 mm", "speed": "300 rpm", "mass": "90 kg", "gyration_radius": "400 mm"},
    ),
    exercise=exercises.BLOCK,
    examples=(
        Example(
            "winch",
            _("A winch's single block"),
            _(
                "A short block must hold `180 N·m` on a drum of `360 mm`, with a friction coefficient of"
                " `0.3`. About the pivot, the effort's arm is `650 mm`, the normal force's `240 mm` and the"
                " friction's `45 mm`. Friction helps the effort. Find the effort, and the width of a block"
                " twice as long as it is wide, at `0.8 MPa`."
            ),
            {
                "drum_diameter": "360 mm",
                "friction": 0.3,
                "torque": "180 N*m",
                "lever_length": "650 mm",
                "block_arm": "240 mm",
                "friction_arm": "45 mm",
                "allow_pressure": "0.8 MPa",
                "length_ratio": 2,
            },
        ),
        Example(
            "crane",
            _("A crane's two shoes"),
            _(
                "A spring pulls each of two levers with `1.6 kN`, `480 mm` from its pivot. Each shoe covers"
                " `90°` of a `320 mm` drum, and is `90 mm` wide. The normal force's arm is `210 mm` and the"
                " friction's `110 mm`, and the friction coefficient is `0.35`. Find the torque and the"
                " greater pressure."
            ),
            {
                "drum_diameter": "320 mm",
                "friction": 0.35,
                "effort": "1.6 kN",
                "lever_length": "480 mm",
                "block_arm": "210 mm",
                "friction_arm": "110 mm",
                "shoes": "2",
                "contact_angle": "90 deg",
                "width": "90 mm",
            },
        ),
    ),
)
