"""Practice problems on clutches. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Exercise

CLUTCH = Exercise(
    _(
        "A plate clutch transmits {power} at {speed}. Its lining has diameters of {outer_diameter} and"
        " {inner_diameter}. Find the axial force and the greatest pressure, for uniform wear."
    ),
    lambda dice: {
        **dice.amount("power", (10, 12, 15, 18, 22, 25, 30), "kW"),
        **dice.amount("speed", (960, 1200, 1440, 1800), "rpm"),
        **dice.amount("outer_diameter", range(220, 301, 20), "mm"),
        **dice.amount("inner_diameter", range(130, 171, 10), "mm"),
        "surfaces": dice("surfaces", (2, 4)),
        "friction": dice("friction", (0.25, 0.3, 0.35)),
    },
    asks="axial_force pressure_max",
)
CENTRIFUGAL = Exercise(
    _(
        "A centrifugal clutch transmits {power} at {speed}, in a drum of {drum_diameter}. Find the mass of a"
        " shoe and its width."
    ),
    lambda dice: {
        **dice.amount("power", (7.5, 10, 12, 15, 18), "kW"),
        **dice.amount("speed", (900, 1000, 1200, 1440), "rpm"),
        **dice.amount("drum_diameter", (280, 300, 320), "mm"),
        **dice.amount("centroid_radius", (110, 115, 120), "mm"),
        **dice.amount("allow_pressure", (0.1, 0.12, 0.15), "MPa"),
        "engage_ratio": dice("engage_ratio", (0.6, 0.7, 0.75, 0.8)),
        "friction": dice("friction", (0.25, 0.3)),
    },
    asks="shoe_mass shoe_width",
)
