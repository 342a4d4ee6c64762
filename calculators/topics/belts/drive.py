"""belt-drive: an open or crossed drive, with a flat belt or V-belts."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.engine.expressions import Symbol
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import torque_from_power
from calculators.topics.belts import exercises, inputs
from calculators.topics.belts.belt import Belt
from calculators.topics.belts.belt_figure import figures
from calculators.topics.belts.geometry import Layout
from calculators.topics.belts.rating import rate_belts
from calculators.topics.belts.tensions import Tensions


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    is_rated = given.has("rated_power") or given.has("rated_power_per_width")
    finds_tensions = given.has("friction") or not is_rated
    layout = Layout(sheet, needs_wrap=finds_tensions)
    belt = Belt(sheet, layout.d)
    rated = rate_belts(sheet, layout.v) if is_rated else None
    for field in () if is_rated else (inputs.PLIES, *inputs.RATING_FACTORS):
        sheet.set_aside(field, _("It applies only to a maker's rating."))
    if finds_tensions:
        Tensions(sheet, layout, belt).solve(rated)
    if layout.N and isinstance(P := sheet.results["power"], Symbol):
        sheet.section(_("Torque"))
        torque_from_power(sheet, P, layout.N, title=_("Torque on the small pulley"))
    sheet.assume(_("The belt's thickness and its creep are left out of the speeds."))
    sheet.answer(
        "best_speed",
        "power",
        "belts",
        "width_required",
        "tension_tight",
        "tension_slack",
        "tension_initial",
        "length",
        "centre_distance",
        "wrap_angle",
    )
    if not sheet.answers:
        sheet.answer("belts_required")


calculator = Calculator(
    slug="belt-drive",
    title=_("Belt drive"),
    summary=_("The tensions, power and length of a flat belt or V-belts, and how many are needed."),
    keywords=_("belt flat V-belt pulley tension wrap centrifugal Euler open crossed rating density width"),
    groups=inputs.GROUPS,
    tasks=inputs.TASKS,
    solver=solve,
    figures=figures,
    variations=(
        {"belts": 3},
        {"speed": None, "belt_speed": "9 m/s"},
        {"rated_power": None, "rated_power_per_width": "0.1 kW/mm"},
    ),
    exercise=exercises.DRIVE,
    examples=(
        Example(
            "compressor-belts",
            _("The number of V-belts"),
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
        Example(
            "crossed-belt",
            _("A fast crossed belt"),
            _(
                "A crossed leather belt, `7 mm` thick and of `980 kg/m³`, passes `9 kW` from a `240 mm`"
                " pulley at `1400 rpm` to one of `600 mm`, `2.2 m` away. With a friction of `0.32` and `2.2"
                " MPa` allowed, find its width and its length."
            ),
            {
                "arrangement": "crossed",
                "power": "9 kW",
                "speed": "1400 rpm",
                "small_diameter": "240 mm",
                "large_diameter": "600 mm",
                "centre_distance": "2.2 m",
                "friction": 0.32,
                "thickness": "7 mm",
                "density": "980 kg/m^3",
                "allow_stress": "2.2 MPa",
            },
        ),
        Example(
            "best-speed",
            _("The greatest power of a belt"),
            _(
                "A belt `120 mm` by `8 mm`, of `1050 kg/m³`, may be stressed to `1.8 MPa`. It wraps `160°`,"
                " with a friction of `0.28`. At what speed does it pass the most power, and how much?"
            ),
            {
                "wrap_angle": "160 deg",
                "friction": 0.28,
                "width": "120 mm",
                "thickness": "8 mm",
                "density": "1050 kg/m^3",
                "allow_stress": "1.8 MPa",
            },
        ),
        Example(
            "rated-belts",
            _("V-belts from a catalogue"),
            _(
                "A fan takes `15 kW` at a service factor of `1.2`, through V-belts `2300 mm` long on pulleys"
                " of `200 mm` and `500 mm`, the smaller at `1440 rpm`. The maker rates a belt at `6.2 kW`,"
                " with `0.93` for the wrap and `1.01` for the length. Find the number of belts and the centre"
                " distance."
            ),
            {
                "power": "15 kW",
                "service_factor": 1.2,
                "speed": "1440 rpm",
                "small_diameter": "200 mm",
                "large_diameter": "500 mm",
                "length": "2300 mm",
                "rated_power": "6.2 kW",
                "arc_factor": 0.93,
                "length_factor": 1.01,
            },
        ),
    ),
)
