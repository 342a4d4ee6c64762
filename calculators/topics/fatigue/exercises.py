"""Practice problems on fatigue. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Dice, Exercise


def _steel(dice: Dice) -> dict[str, str]:
    ultimate, yielding = dice("steel", ((520, 340), (600, 400), (680, 480), (760, 560)))
    return {
        "ultimate_strength": f"{ultimate} MPa",
        "yield_strength": f"{yielding} MPa",
        "surface": "machined",
    }


PART = Exercise(
    _(
        "The bending moment on a machined bar of {diameter} varies between {moment_min} and {moment_max}."
        " Find its endurance limit with the notch, its mean and alternating stresses, and its safety factor"
        " by Goodman's line."
    ),
    lambda dice: {
        **_steel(dice),
        **dice.amount("diameter", (30, 32, 35, 40), "mm"),
        **dice.amount("moment_max", range(220, 341, 20), "N*m"),
        **dice.amount("moment_min", (-80, -40, 40, 80), "N*m"),
        "stress_concentration": dice("stress_concentration", (1.4, 1.5, 1.6, 1.8)),
        "notch_sensitivity": dice("notch_sensitivity", (0.8, 0.85, 0.9)),
    },
    asks="endurance_notched stress_mean stress_alternating safety_goodman",
)
SHAFT = Exercise(
    _(
        "A machined shaft of {diameter} turns under a bending moment of {moment_alternating} and a steady"
        " torque of {torque_mean}. Find its endurance limit, and its safety factors by Goodman's line and"
        " against yielding."
    ),
    lambda dice: {
        **_steel(dice),
        **dice.amount("diameter", (35, 40, 45), "mm"),
        **dice.amount("moment_alternating", range(180, 321, 20), "N*m"),
        **dice.amount("torque_mean", range(200, 401, 50), "N*m"),
        "notch_factor": dice("notch_factor", (1.5, 1.6, 1.7, 1.8)),
        "notch_factor_shear": dice("notch_factor_shear", (1.3, 1.4, 1.5)),
    },
    asks="endurance_limit safety_goodman safety_yield",
)
