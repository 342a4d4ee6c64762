"""Practice problems on springs. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Dice, Exercise


def _spring(dice: Dice) -> dict[str, object]:
    return {
        **dice.amount("load", range(600, 1601, 100), "N"),
        **dice.amount("deflection", range(25, 46, 5), "mm"),
        "index": dice("index", (6, 7, 8)),
        **dice.amount("allow_shear", (400, 450, 500, 550), "MPa"),
        "shear_modulus": "80 GPa",
    }


SPRING = Exercise(
    _(
        "A compression spring of index {index} is to yield about {deflection} under {load}. Its ends are"
        " squared and ground. Using Wahl's factor, find the wire, the number of coils and the free length."
    ),
    _spring,
    asks="wire_diameter active_coils free_length",
)
