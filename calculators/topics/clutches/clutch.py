"""clutch: a plate or cone clutch, and its slip while it engages."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.topics.clutches import exercises
from calculators.topics.clutches.clutch_figure import clutch_figures
from calculators.topics.clutches.friction import solve
from calculators.topics.clutches.inputs import GROUPS, TASKS

calculator = Calculator(
    slug="clutch",
    title=_("Plate or cone clutch"),
    summary=_(
        "The torque, the spring force, the lining's size or the number of discs, and the slip while it"
        " engages."
    ),
    keywords=_(
        "friction clutch single multi plate disc disk cone uniform wear pressure lining engagement slip"
    ),
    groups=GROUPS,
    tasks=TASKS,
    solver=solve,
    figures=clutch_figures,
    variations=(
        {"surfaces": None, "inner_diameter": "150 mm", "service_factor": 1.3},
        {"inertia": "2 kg*m^2", "inertia_driving": "5 kg*m^2"},
    ),
    exercise=exercises.CLUTCH,
    examples=(
        Example(
            "single-plate",
            _("The lining of a single plate"),
            _(
                "A plate lined on both sides transmits `30 kW` at `2400 rpm`. Its outer diameter is `1.4`"
                " times the inner, the friction coefficient is `0.3`, and the pressure must not exceed `0.12"
                " MPa`. Find the diameters and the spring force, for uniform wear."
            ),
            {
                "surfaces": 2,
                "power": "30 kW",
                "speed": "2400 rpm",
                "friction": 0.3,
                "pressure_max": "0.12 MPa",
                "diameter_ratio": 1.4,
            },
        ),
        Example(
            "cone-start",
            _("A cone that starts a load"),
            _(
                "A cone clutch has a half angle of `15°`, a mean diameter of `280 mm`, a face `60 mm` wide"
                " and a friction coefficient of `0.25`. A spring presses it with `900 N`. It joins a motor at"
                " `960 rpm` to a load at rest, of `40 kg` with a radius of gyration of `220 mm`. Find its"
                " torque, the time of slipping and the energy lost."
            ),
            {
                "kind": "cone",
                "cone_angle": "15 deg",
                "mean_diameter": "280 mm",
                "face_width": "60 mm",
                "friction": 0.25,
                "axial_force": "900 N",
                "speed": "960 rpm",
                "mass": "40 kg",
                "gyration_radius": "220 mm",
            },
        ),
    ),
)
