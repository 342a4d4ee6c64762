"""Practice problems on fits and cylinders. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Exercise

FIT = Exercise(
    _(
        "A hole of class {hole} takes a shaft of class {shaft}, at a nominal size of {diameter}. Find the"
        " limits of both, the two clearances and the kind of fit."
    ),
    lambda dice: {
        **dice.amount("diameter", (16, 20, 25, 32, 40, 45, 56, 63, 70, 90), "mm"),
        "hole": dice("hole", ("H6", "H7", "H8")),
        "shaft": dice("shaft", ("e7", "f7", "g6", "h6", "k6", "n6", "p6", "s6")),
    },
)
PRESS = Exercise(
    _(
        "A steel hub is pressed on to a solid steel shaft of {diameter}, with an interference of"
        " {interference}. Find the pressure at the joint, the hoop stress at the hub's bore, and the torque"
        " at which it slips."
    ),
    lambda dice: {
        **dice.amount("diameter", (40, 45, 50, 55), "mm"),
        **dice.amount("hub_diameter", (80, 90, 100), "mm"),
        **dice.amount("length", (50, 60, 70), "mm"),
        **dice.amount("interference", (0.025, 0.03, 0.035, 0.04), "mm"),
        "elastic_modulus": "207 GPa",
        "friction": dice("friction", (0.1, 0.12, 0.15)),
    },
    asks="pressure stress_hub_inner torque_capacity",
)
CYLINDER = Exercise(
    _(
        "A cylinder with a bore of {inner_diameter} holds {pressure}. Find its wall by Lamé's formula, and"
        " the hoop stress at its outside."
    ),
    lambda dice: {
        **dice.amount("inner_diameter", range(100, 261, 20), "mm"),
        **dice.amount("pressure", range(15, 41, 5), "MPa"),
        **dice.amount("allow_tension", range(80, 131, 10), "MPa"),
    },
    asks="thickness_required stress_hoop_outer",
)
