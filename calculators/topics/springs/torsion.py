"""spring-torsion: a helical spring of round wire that is wound up about its axis."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.engine.worksheet import Worksheet
from calculators.topics.springs import exercises
from calculators.topics.springs.torsion_coils import wind
from calculators.topics.springs.torsion_figure import figures
from calculators.topics.springs.torsion_inputs import GROUPS
from calculators.topics.springs.torsion_wire import BentWire


def solve(sheet: Worksheet) -> None:
    wind(sheet, BentWire(sheet).solve())
    sheet.assume(
        _("The moment winds the coil tighter. The stress at sharp bends in the legs is not checked.")
    )
    sheet.assume(_("The load is steady: fatigue is not checked."))
    sheet.answer(
        "wire_diameter",
        "moment_capacity",
        "stress_bending",
        "active_coils",
        "body_coils",
        "rate",
        "angle",
        "pin_clearance",
    )


calculator = Calculator(
    slug="spring-torsion",
    title=_("Helical torsion spring"),
    summary=_(
        "The wire, the coils and the wind-up of a spring that resists a moment, and its clearance on a pin."
    ),
    keywords=_("torsion spring helical hinge leg moment wind-up angular rate pin arbor mandrel"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    sketch={"pin_diameter": "15 mm"},
    variations=(
        {"moment": "", "force": "", "wire_diameter": "3 mm"},
        {"index": "", "mean_diameter": "30 mm", "wire_diameter": "", "legs": "60 mm"},
    ),
    exercise=exercises.TORSION,
    examples=(
        Example(
            "hatch-spring",
            _("Design a hatch's spring"),
            _(
                "The spring of a hatch must give `4 N·m` when it is wound up by `90°`. With an index of `8`"
                " and an allowable stress of `900 MPa`, find the wire and the number of coils."
            ),
            {"moment": "4 N*m", "allow_bending": "900 MPa", "index": 8, "angle": "90 deg"},
        ),
        Example(
            "pedal-spring",
            _("Check a spring on its pin"),
            _(
                "A pedal's spring has `6.25` coils of `2.5 mm` wire and `22 mm` mean diameter, on a `17 mm`"
                " pin. Its legs add up to `80 mm`, and `30 N` acts `40 mm` from the axis. Check it at `1000"
                " MPa`, and find how far it turns and whether it clears the pin."
            ),
            {
                "force": "30 N",
                "arm": "40 mm",
                "allow_bending": "1000 MPa",
                "wire_diameter": "2.5 mm",
                "mean_diameter": "22 mm",
                "body_coils": 6.25,
                "legs": "80 mm",
                "pin_diameter": "17 mm",
            },
        ),
    ),
)
