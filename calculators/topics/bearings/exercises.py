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
