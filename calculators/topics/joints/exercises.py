"""Practice problems on the two joints. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Exercise

COTTER = Exercise(
    _(
        "A cotter joint carries {load}. By Khurmi's rule, find the diameters of its rod, spigot and socket,"
        " and the cotter's thickness and width. Round each size up to a whole millimetre."
    ),
    lambda dice: {
        **dice.amount("load", range(20, 91, 5), "kN"),
        **dice.amount("allow_tension", (60, 65, 70, 75), "MPa"),
        **dice.amount("allow_shear", (40, 45, 50), "MPa"),
        **dice.amount("allow_crushing", (90, 95, 100), "MPa"),
    },
    asks="rod_diameter spigot_diameter socket_diameter cotter_thickness cotter_width",
)
KNUCKLE = Exercise(
    _(
        "A knuckle joint with a tight pin carries {load}. Find the diameters of its rod and pin, the"
        " thicknesses of its eye and fork, and the shear stress in the pin. Round each size up to a whole"
        " millimetre."
    ),
    lambda dice: {
        **dice.amount("load", range(30, 161, 10), "kN"),
        **dice.amount("allow_tension", (65, 70, 75, 80), "MPa"),
        **dice.amount("allow_shear", (52, 56, 60), "MPa"),
        **dice.amount("allow_crushing", (120, 135, 150), "MPa"),
    },
    asks="rod_diameter pin_diameter eye_thickness fork_thickness stress_pin_shear",
)
