"""belt-drive: an open drive with a flat belt or V-belts."""

import math
from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.fields import NOT_NEGATIVE, Choice, Number, Range
from calculators.engine.kinds import ANGLE, AREA, COUNT, FORCE, LENGTH, RATIO, STRESS
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import DRIVE_POWER, DRIVE_SPEED
from calculators.topics.belts import exercises
from calculators.topics.belts.belt import LINE_MASS, SECTIONS, belt
from calculators.topics.belts.belt_figure import figures
from calculators.topics.belts.geometry import layout
from calculators.topics.belts.tensions import Tensions

GROUPS = (
    Group(
        _("Loading"),
        (
            replace(DRIVE_POWER, hint=_("Leave it empty to find what the belts can pass.")),
            replace(DRIVE_SPEED, optional=False, label=_("Speed of the small pulley")),
        ),
    ),
    Group(
        _("The pulleys"),
        (
            Number(
                "small_diameter",
                _("Diameter of the small pulley"),
                "d",
                LENGTH,
                hint=_("At the belt's pitch line."),
            ),
            Number(
                "large_diameter",
                _("Diameter of the large pulley"),
                "D",
                LENGTH,
                optional=True,
                hint=_("Or give the ratio."),
            ),
            Number(
                "ratio",
                _("Ratio"),
                "i",
                RATIO,
                Range(at_least=1),
                optional=True,
                hint=_("The large diameter over the small."),
            ),
            Number("centre_distance", _("Centre distance"), "a", LENGTH, hint=_("Between the two shafts.")),
            Number(
                "friction",
                _("Friction coefficient"),
                "f",
                RATIO,
                Range(above=0, at_most=1),
                hint=_("Of the belt on a flat rim."),
            ),
            Number(
                "groove_angle",
                _("Angle of the pulley's groove"),
                "β",
                ANGLE,
                Range(above=0, at_most=math.pi),
                optional=True,
                hint=_("The whole angle between its sides. Leave it empty for a flat belt."),
            ),
        ),
    ),
    Group(
        _("The belt"),
        (
            Number(
                "mass_per_length",
                _("Belt's mass per unit length"),
                "m",
                LINE_MASS,
                NOT_NEGATIVE,
                optional=True,
                hint=_("Of one belt. Without it or a section, the centrifugal tension is left out."),
            ),
            Number(
                "tension_max",
                _("Allowable tension"),
                "S_max",
                FORCE,
                optional=True,
                hint=_("The greatest in one belt, with the centrifugal tension. Or give a stress below."),
            ),
        ),
    ),
    Group(
        _("Allowable stress, section and number of belts"),
        (
            Number(
                "allow_stress",
                _("Allowable stress of the belt"),
                "[σ]",
                STRESS,
                optional=True,
                hint=_("Instead of the allowable tension. It needs a section, an area or a thickness."),
            ),
            Choice(
                "section",
                _("V-belt section"),
                {
                    key: f"`{row['section']}: {row['top_width_mm']} × {row['height_mm']} mm`"
                    for key, row in SECTIONS.items()
                },
                optional=True,
                hint=_("It gives the mass, the area and the least pulley, from `GOST 1284.1`."),
            ),
            Number(
                "belts",
                _("Number of belts"),
                "n",
                COUNT,
                Range(at_least=1, at_most=100),
                optional=True,
                hint=_("Left empty, it is one, or as many V-belts as the power needs."),
            ),
            Number("area", _("Area of the belt's section"), "A", AREA, optional=True, hint=_("Of one belt.")),
            Number(
                "thickness", _("Thickness of the belt"), "t", LENGTH, optional=True, hint=_("Of a flat belt.")
            ),
            Number(
                "width",
                _("Width of the belt"),
                "b",
                LENGTH,
                optional=True,
                hint=_("Of a flat belt. Leave it empty to find it."),
            ),
        ),
        folded=True,
    ),
)


def solve(sheet: Worksheet) -> None:
    Tensions(sheet, layout(sheet), belt(sheet)).solve()
    sheet.answer(
        "power",
        "belts",
        "width_required",
        "tension_tight",
        "tension_slack",
        "tension_initial",
        "length",
        "wrap_angle",
    )


calculator = Calculator(
    slug="belt-drive",
    title=_("Open belt drive"),
    summary=_("The tensions, power and length of a flat belt or V-belts, and how many are needed."),
    keywords=_("belt flat V-belt pulley tension wrap centrifugal Euler"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    exercise=exercises.DRIVE,
    examples=(
        Example(
            "compressor-belts",
            _("How many V-belts?"),
            _(
                "A `7.5 kW` motor at `1440 rpm` drives a compressor by belts of section `B`, on pulleys of"
                " `160 mm` and `400 mm` that are `650 mm` apart. The grooves are of `38°` and the friction"
                " is `0.25`. Allowing `2.2 MPa`, find the number of belts, their length and their tensions."
            ),
            {
                "power": "7.5 kW",
                "speed": "1440 rpm",
                "small_diameter": "160 mm",
                "large_diameter": "400 mm",
                "centre_distance": "650 mm",
                "friction": 0.25,
                "groove_angle": "38 deg",
                "section": "b",
                "allow_stress": "2.2 MPa",
            },
        ),
        Example(
            "flat-belt-power",
            _("The power of a flat belt"),
            _(
                "A flat belt of `0.6 kg/m` may take `1500 N`. It runs from a `300 mm` pulley at `960 rpm` to"
                " one of `750 mm`, `2 m` away, with a friction of `0.3`. What power can it pass?"
            ),
            {
                "speed": "960 rpm",
                "small_diameter": "300 mm",
                "large_diameter": "750 mm",
                "centre_distance": "2 m",
                "friction": 0.3,
                "mass_per_length": "0.6 kg/m",
                "tension_max": "1500 N",
            },
        ),
        Example(
            "flat-belt-width",
            _("The width of a flat belt"),
            _(
                "A belt `6 mm` thick passes `5 kW` from a `250 mm` pulley at `600 rpm`, with a ratio of `2`"
                " and `1.5 m` between the shafts. With a friction of `0.3` and `2 MPa` allowed, find its"
                " width."
            ),
            {
                "power": "5 kW",
                "speed": "600 rpm",
                "small_diameter": "250 mm",
                "ratio": 2,
                "centre_distance": "1.5 m",
                "friction": 0.3,
                "thickness": "6 mm",
                "allow_stress": "2 MPa",
            },
        ),
    ),
)
