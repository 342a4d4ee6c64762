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


def _spline(dice: Dice) -> dict[str, object]:
    splines, minor, major, torques = dice(
        "size",
        (
            (6, 26, 32, (60, 75, 90)),
            (8, 36, 42, (130, 160, 190)),
            (8, 46, 54, (240, 290, 340)),
            (8, 56, 65, (380, 450, 520)),
            (10, 72, 82, (750, 900, 1050)),
        ),
    )
    return {
        "splines": splines,
        "minor_diameter": f"{minor} mm",
        "major_diameter": f"{major} mm",
        **dice.amount("torque", torques, "N*m"),
        **dice.amount("allow_pressure", (5, 6, 6.5, 7), "MPa"),
        "friction": dice("friction", (0.06, 0.08, 0.1)),
    }


SPLINE = Exercise(
    _(
        "A gear slides on a splined shaft, and passes a torque of {torque}. Find the length of its hub, the"
        " shear stress in the shaft's splines, and the force that shifts it under load."
    ),
    _spline,
    asks="length_required stress_shear_shaft force_shift",
)


def _coupling(dice: Dice) -> dict[str, object]:
    return {
        **dice.amount("power", range(22, 45, 2), "kW"),
        **dice.amount("speed", (200, 240, 250, 300, 320), "rpm"),
        **dice.amount("allow_shear", (35, 40), "MPa"),
        **dice.amount("allow_crushing", (130, 140, 150), "MPa"),
        **dice.amount("allow_hub_shear", (8, 10, 12), "MPa"),
    }


COUPLING = Exercise(
    _(
        "A flange coupling of the usual proportions passes {power} at {speed}. Find the shaft's diameter, the"
        " number of bolts and their size, and the shear stresses in the hub and the flange."
    ),
    _coupling,
    asks="diameter bolts bolt_diameter stress_hub stress_flange",
)
