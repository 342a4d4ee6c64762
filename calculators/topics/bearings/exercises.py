"""Practice problems on bearings. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Dice, Exercise


def _life(dice: Dice) -> dict[str, object]:
    # The ratings of the 6207 to the 6210 in kN, so that the problem needs no catalogue.
    dynamic, static = dice("bearing", ((25.7, 15.3), (29.1, 17.9), (31.5, 20.4), (35, 23.2)))
    return {
        "dynamic_rating": f"{dynamic} kN",
        "static_rating": f"{static} kN",
        **dice.amount("radial_load", range(2000, 3001, 200), "N"),
        **dice.amount("axial_load", range(900, 1501, 100), "N"),
        **dice.amount("speed", (480, 720, 960, 1440), "rpm"),
        **dice.amount("life", (8000, 10000, 12000), "h"),
    }


LIFE = Exercise(
    _(
        "A deep-groove ball bearing carries {radial_load} radially and {axial_load} axially at {speed}. Find"
        " its equivalent load and its life. Does it reach {life}?"
    ),
    _life,
    asks="load_equivalent life_hours life_ok",
)
JOURNAL = Exercise(
    _(
        "A full journal bearing of {diameter}, as long as it is wide, carries {load} at {speed}. Its radial"
        " clearance is {radial_clearance} and the viscosity {viscosity}. By Raimondi and Boyd's table, find"
        " the Sommerfeld number, the least film and the power lost."
    ),
    lambda dice: {
        **dice.amount("diameter", (60, 65, 70, 75), "mm"),
        **dice.amount("radial_clearance", (0.04, 0.045, 0.05), "mm"),
        **dice.amount("load", (4, 4.5, 5, 6), "kN"),
        **dice.amount("speed", (900, 960, 1200, 1440), "rpm"),
        **dice.amount("viscosity", (18, 20, 25, 30), "cP"),
    },
    asks="sommerfeld film_thickness power_lost",
)
