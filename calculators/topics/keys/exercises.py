"""Practice problems on keys. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Dice, Exercise


def _key(dice: Dice) -> dict[str, object]:
    # A shaft in mm, and torques in N·m that suit it.
    shaft, torques = dice(
        "size",
        (
            (25, (80, 100, 120)),
            (35, (200, 240, 280)),
            (40, (280, 320, 360)),
            (45, (380, 440, 500)),
            (55, (650, 750, 850)),
            (60, (850, 950, 1100)),
        ),
    )
    return {
        "shaft_diameter": f"{shaft} mm",
        **dice.amount("torque", torques, "N*m"),
        **dice.amount("allow_shear", range(40, 61, 5), "MPa"),
        **dice.amount("allow_crushing", range(90, 131, 10), "MPa"),
    }


KEY = Exercise(
    _(
        "A gear passes a torque of {torque} to a shaft of {shaft_diameter}. Choose a standard parallel key,"
        " find its length, and check it in shear and in crushing."
    ),
    _key,
    asks="width height length shear_ok crushing_ok",
)
