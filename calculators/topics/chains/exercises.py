"""Practice problems on chain drives. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Dice, Exercise


def _drive(dice: Dice) -> dict[str, object]:
    teeth = dice("teeth", (17, 19, 21, 23, 25))
    return {
        **dice.amount("power", (1.5, 2.2, 3, 4, 5.5), "kW"),
        **dice.amount("speed", (150, 200, 250, 300, 400), "rpm"),
        **dice.amount("allow_pressure", (24, 26, 28, 30), "MPa"),
        **dice.amount("centre_distance", range(800, 1201, 100), "mm"),
        "service_factor": dice("service_factor", (1.25, 1.5, 1.8, 2)),
        "teeth": teeth,
        "teeth_driven": teeth * dice("ratio", (2, 3)),
    }


DRIVE = Exercise(
    _(
        "A roller chain is to transmit {power} from a sprocket that turns at {speed}, to a shaft about"
        " {centre_distance} away. Choose a standard pitch, and find the sprockets' diameters and the number"
        " of links."
    ),
    _drive,
    asks="pitch_standard sprocket_diameter* links",
)
