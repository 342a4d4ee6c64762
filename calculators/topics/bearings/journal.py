"""journal-bearing: the film, friction and heat of a full hydrodynamic bearing."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.topics.bearings import exercises
from calculators.topics.bearings.journal_figure import figures
from calculators.topics.bearings.journal_inputs import GROUPS
from calculators.topics.bearings.journal_steps import solve

calculator = Calculator(
    slug="journal-bearing",
    title=_("Journal bearing"),
    summary=_("The oil film, friction, flow and heat, by Raimondi and Boyd, Petroff or McKee."),
    keywords=_(
        "journal plain sliding contact sleeve bush hydrodynamic bearing lubrication oil film viscosity"
        " Sommerfeld Petroff McKee Raimondi Boyd"
    ),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    variations=(
        {"length": "60 mm", "allow_temperature_rise": "15 K"},
        {"film_thickness": "0.02 mm", "viscosity": None, "length": None},
        {"film_thickness": "0.02 mm", "load": None, "length": None},
        {"side_flow_cooling": True},
    ),
    exercise=exercises.JOURNAL,
    examples=(
        Example(
            "fan-journal",
            _("The film under a fan's journal"),
            _(
                "A journal of `80 mm` carries `7 kN` at `1200 rpm` in a bush `80 mm` long. The radial"
                " clearance is `0.06 mm` and the oil's viscosity `25 cP`. Find the least film, the power"
                " lost, the flow and the oil's rise of temperature."
            ),
            {
                "diameter": "80 mm",
                "length": "80 mm",
                "radial_clearance": "0.06 mm",
                "load": "7 kN",
                "speed": "1200 rpm",
                "viscosity": "25 cP",
            },
        ),
        Example(
            "pump-cooling",
            _("Cooling a pump's bearing"),
            _(
                "A journal of `90 mm`, `135 mm` long, carries `15 kN` at `960 rpm`, with a diametral"
                " clearance of `0.12 mm`. Its oil has `0.02 Pa·s` at `60 °C`, the air is at `25 °C`, and the"
                " housing sheds `1100 W/m²/K`. By McKee's formula, find the cooling needed, and the oil that"
                " gives it with a rise of `12 °C`."
            ),
            {
                "method": "mckee",
                "diameter": "90 mm",
                "length": "135 mm",
                "diametral_clearance": "0.12 mm",
                "load": "15 kN",
                "speed": "960 rpm",
                "viscosity": "0.02 Pa*s",
                "heat_transfer": "1100 W/m^2/K",
                "ambient": "25 degC",
                "oil_temperature": "60 degC",
                "allow_temperature_rise": "12 K",
            },
        ),
    ),
)
