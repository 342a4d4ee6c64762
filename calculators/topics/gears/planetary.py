"""gear-planetary: the speeds and torques of a sun, its planets, a ring and a carrier."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.exercises import Dice, Exercise
from calculators.topics.gears import planetary_inputs as inputs
from calculators.topics.gears.planetary_figure import figures
from calculators.topics.gears.planetary_steps import solve


def _draw(dice: Dice) -> dict[str, object]:
    return {
        "teeth_sun": dice("teeth_sun", (18, 20, 24, 28, 30, 32)),
        "teeth_planet": dice("teeth_planet", (21, 22, 25, 27, 35)),
        **dice.amount("speed_sun", (600, 720, 900, 960, 1200, 1440), "rpm"),
        **dice.amount("speed_ring", (-100, -80, -60, 50, 75, 120), "rpm"),
    }


calculator = Calculator(
    slug="gear-planetary",
    title=_("Planetary gear train"),
    summary=_("Every member's speed by the tabular method, with the ratio and the torques."),
    keywords=_(
        "planetary epicyclic gear train sun planet ring annulus carrier arm tabular method Willis holding"
        " torque"
    ),
    groups=(
        Group(_("Numbers of teeth: give two"), tuple(inputs.TEETH.values())),
        Group(_("Speeds: give two"), tuple(inputs.SPEEDS.values())),
        Group(
            _("The drive, for the torques"),
            (inputs.INPUT, inputs.TORQUE_IN, inputs.POWER_IN, inputs.EFFICIENCY),
        ),
        Group(_("Stepped planets, and assembly"), (inputs.SECOND_GEAR, inputs.PLANETS), folded=True),
    ),
    solver=solve,
    figures=figures,
    variations=(
        {"teeth_sun": None, "teeth_planet": 20, "teeth_ring": 90},
        {"speed_sun": None, "speed_ring": "0 rpm", "speed_carrier": "100 rpm"},
        {"speed_sun": "0 rpm", "speed_ring": None, "speed_carrier": "100 rpm", "input": "carrier"},
        {"torque": "50 N*m", "power": None},
    ),
    exercise=Exercise(
        _(
            "A planetary train has a sun of {teeth_sun} teeth and planets of {teeth_planet}. The sun turns at"
            " {speed_sun} and the ring at {speed_ring}, anticlockwise being positive. Find the ring's teeth,"
            " and the speeds of the carrier and the planets."
        ),
        _draw,
        asks="teeth_ring speed_carrier speed_planet",
    ),
    examples=(
        Example(
            "winch-reducer",
            _("A reducer with its ring held"),
            _(
                "A motor gives `5.5 kW` at `1440 rpm` to a sun of `24` teeth. Three planets roll inside a"
                " fixed ring of `84` teeth, and the efficiency is `96%`. Find the carrier's speed and torque,"
                " and the torque that holds the ring."
            ),
            {
                "teeth_sun": 24,
                "teeth_ring": 84,
                "speed_sun": "1440 rpm",
                "speed_ring": "0 rpm",
                "input": "sun",
                "power": "5.5 kW",
                "efficiency": 0.96,
                "planets": 3,
            },
        ),
        Example(
            "stepped-planet",
            _("A stepped planet, with two members driven"),
            _(
                "A sun of `30` teeth meshes with a planet of `36`, whose second gear of `22` teeth meshes"
                " with the ring. The sun turns at `500 rpm` anticlockwise, and the carrier at `80 rpm`"
                " clockwise. Find the speeds of the ring and the planet."
            ),
            {
                "teeth_sun": 30,
                "teeth_planet": 36,
                "teeth_planet_2": 22,
                "speed_sun": "500 rpm",
                "speed_carrier": "-80 rpm",
            },
        ),
    ),
)
