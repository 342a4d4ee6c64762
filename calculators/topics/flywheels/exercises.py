"""Practice problems on flywheels. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Dice, Exercise


def _engine(dice: Dice) -> dict[str, object]:
    areas = [
        dice("first", range(100, 201, 20)),
        -dice("second", range(220, 301, 20)),
        dice("third", range(310, 391, 20)),
    ]
    return {
        "areas": [{"area": area} for area in (*areas, -sum(areas))],
        **dice.amount("torque_scale", (200, 250, 300, 400), "N*m"),
        **dice.amount("angle_scale", (2, 3, 4), "deg"),
        **dice.amount("speed", (300, 360, 400, 450), "rpm"),
        **dice.amount("diameter", (1.2, 1.3, 1.4), "m"),
        "speed_coefficient": dice("speed_coefficient", (0.02, 0.03, 0.04)),
    }


FLYWHEEL = Exercise(
    _(
        "An engine runs at {speed}, and its turning-moment diagram has the areas given. Find the fluctuation"
        " of energy, the flywheel's moment of inertia, and the mass of a rim with a mean diameter of"
        " {diameter}."
    ),
    _engine,
    asks="energy_fluctuation inertia mass",
)
