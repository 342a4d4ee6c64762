"""Practice problems on power screws. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Dice, Exercise
from calculators.engine.units import System

_FRICTION = (0.1, 0.11, 0.12, 0.13, 0.14, 0.15)


def _trapezoidal(dice: Dice, sizes: tuple[tuple[float, float, float], ...]) -> dict[str, object]:
    major, pitch, minor = dice("size", sizes)
    lengths = {"major_diameter": f"{major} mm", "pitch": f"{pitch} mm", "minor_diameter": f"{minor} mm"}
    return {"thread": "trapezoidal", "friction": dice("friction", _FRICTION), **lengths}


def _press(dice: Dice) -> dict[str, object]:
    major, pitch = dice("size", ((32, 6), (36, 6), (40, 7), (44, 7), (48, 8)))
    return {
        "thread": "square",
        "major_diameter": f"{major} mm",
        "pitch": f"{pitch} mm",
        "friction": dice("friction", _FRICTION),
        **dice.amount("load", range(1500, 4001, 250), "kgf"),
        **dice.amount("lever_length", range(300, 601, 50), "mm"),
        **dice.amount("yield_strength", (18.5, 21, 25), "kgf/mm^2"),
    }


def _design(dice: Dice) -> dict[str, object]:
    return {
        "thread": "square",
        "starts": dice("starts", (1, 2)),
        "friction": dice("friction", _FRICTION),
        "safety_factor": dice("safety_factor", (2.5, 3)),
        **dice.amount("load", range(800, 2001, 100), "kgf"),
        **dice.amount("eccentricity", (2, 3, 4, 5), "mm"),
        **dice.amount("yield_strength", (18.5, 21, 25), "kgf/mm^2"),
        "sizes": [
            {"major_diameter": f"{d} mm", "pitch": "4 mm", "minor_diameter": f"{d - 4} mm"}
            for d in range(20, 41, 4)
        ],
    }


def _scissor_jack(dice: Dice) -> dict[str, object]:
    return {
        **_trapezoidal(dice, ((16, 4, 11.5), (18, 4, 13.5), (20, 4, 15.5))),
        **dice.amount("load", range(800, 1601, 100), "kgf"),
        "load_share": 0.25,
        **dice.amount("arm_length", range(180, 261, 20), "mm"),
        **dice.amount("arm_angle", (20, 25, 30, 35), "deg"),
        "turns": dice("turns", (10, 15, 20, 25)),
        **dice.amount("yield_strength", (21, 25, 30), "kgf/mm^2"),
    }


def _lift(dice: Dice) -> dict[str, object]:
    return {
        **_trapezoidal(dice, ((24, 5, 18.5), (28, 5, 22.5), (32, 6, 25))),
        **dice.amount("load", range(4, 13), "kN"),
        **dice.amount("arm_length", (300, 350, 400, 450), "mm"),
        **dice.amount("arm_angle", (20, 25, 30, 35), "deg"),
        **dice.amount("speed", (120, 150, 180, 240), "rpm"),
        **dice.amount("duration", (4, 5, 6, 8), "s"),
    }


PRESS = Exercise(
    _(
        "A press exerts {load} through a single-start square-thread screw of {major_diameter} diameter and"
        " {pitch} pitch, turned by a lever {lever_length} long. Find the torque, the efficiency, the hand"
        " force and the screw's safety factor."
    ),
    _press,
    System.TECHNICAL,
    asks="torque_raise efficiency effort_raise safety_factor",
)
DESIGN = Exercise(
    _(
        "A jack with a square thread is to lift {load}, placed {eccentricity} off its axis, with a safety"
        " factor of {safety_factor}. Choose its screw from the table, and find the torque and the"
        " efficiency."
    ),
    _design,
    System.TECHNICAL,
    asks="major_diameter pitch torque_raise efficiency",
)
SCISSOR_JACK = Exercise(
    _(
        "A scissor jack lifts a quarter of a car that weighs {load}. Its arms are {arm_length} long and"
        " start at {arm_angle}. Find the torque and the screw's safety factor, and the lift when the number"
        " of turns reaches {turns}."
    ),
    _scissor_jack,
    System.TECHNICAL,
    asks="torque_raise safety_factor lift",
)
LIFT = Exercise(
    _(
        "A screw turning at {speed} draws two nuts together, and they raise {load} through arms {arm_length}"
        " long that start at {arm_angle}. Find the torque and the power, and the lift after {duration}."
    ),
    _lift,
    asks="torque_raise power lift",
)
