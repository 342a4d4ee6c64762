"""brake-band: a simple, differential or additive band, plain or lined with blocks."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.topics.brakes import exercises
from calculators.topics.brakes.band_inputs import GROUPS, TASKS
from calculators.topics.brakes.band_work import solve
from calculators.topics.brakes.lever_figures import band_figures

calculator = Calculator(
    slug="brake-band",
    title=_("Band brake"),
    summary=_("The tensions, the effort or the torque, self-locking, and the band's section."),
    keywords=_("simple differential additive band and block brake strap backstop drum lever"),
    groups=GROUPS,
    tasks=TASKS,
    solver=solve,
    figures=band_figures,
    variations=(
        {"width": "80 mm", "thickness": "2 mm", "allow_tension": "60 MPa", "allow_pressure": "0.6 MPa"},
        {"thickness": None, "allow_tension": "60 MPa"},
        {"torque": None, "effort": None, "width": "80 mm", "allow_pressure": "0.6 MPa"},
    ),
    sketch={"second_arm": "30 mm"},
    exercise=exercises.BAND,
    examples=(
        Example(
            "hoist",
            _("A hoist's simple band"),
            _(
                "A band wraps `225°` of a `450 mm` drum, and must hold `600 N·m` with a friction coefficient"
                " of `0.3`. Its tight end is fixed at the pivot, and its slack end `90 mm` from it. Find the"
                " effort on a lever of `700 mm`, and the width of a band `2 mm` thick at `55 MPa`."
            ),
            {
                "drum_diameter": "450 mm",
                "friction": 0.3,
                "wrap_angle": "225 deg",
                "torque": "600 N*m",
                "lever_length": "700 mm",
                "pull_arm": "90 mm",
                "thickness": "2 mm",
                "allow_tension": "55 MPa",
            },
        ),
        Example(
            "flywheel",
            _("A band with blocks stops a flywheel"),
            _(
                "A differential brake has `14` blocks of `15°` on a `700 mm` drum, with a friction"
                " coefficient of `0.28`. An effort of `220 N` at `600 mm` pulls the slack end, whose arm is"
                " `140 mm`. The tight end's is `35 mm`. Find the torque, and the time to stop `900 kg` with a"
                " radius of gyration of `450 mm` from `300 rpm`."
            ),
            {
                "kind": "differential",
                "drum_diameter": "700 mm",
                "friction": 0.28,
                "blocks": 14,
                "block_angle": "15 deg",
                "effort": "220 N",
                "lever_length": "600 mm",
                "pull_arm": "140 mm",
                "second_arm": "35 mm",
                "speed": "300 rpm",
                "mass": "900 kg",
                "gyration_radius": "450 mm",
            },
        ),
    ),
)
