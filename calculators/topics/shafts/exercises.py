"""Practice problems on shafts. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Dice, Exercise
from calculators.engine.units import System


def _torsion(dice: Dice) -> dict[str, object]:
    return {
        **dice.amount("power", (5, 7.5, 10, 15, 20, 25, 30, 40), "hp"),
        **dice.amount("speed", range(200, 901, 50), "rpm"),
        **dice.amount("ultimate_shear", (3000, 3600, 4000, 4500), "kgf/cm^2"),
        "safety_factor": dice("safety_factor", (4, 5, 6)),
    }


def _bending(dice: Dice) -> dict[str, object]:
    span = dice("span", range(100, 201, 20))
    places = dice("first", (20, 30, 40)), span - dice("second", (20, 30, 40, 50))
    return {
        "supports": [{"x": "0 cm"}, {"x": f"{span} cm"}],
        "loads": [
            {"x": f"{x} cm", "vertical": f"{dice(f'load{n}', range(50, 301, 25))} kgf"}
            for n, x in enumerate(places)
        ],
        **dice.amount("allow_bending", range(600, 1001, 100), "kgf/cm^2"),
    }


def _combined(dice: Dice) -> dict[str, object]:
    span = dice("span", range(400, 701, 100))
    gear = {
        "x": f"{dice('gear', (150, 200, 250))} mm",
        **dice.amount("diameter", (160, 200, 240), "mm"),
        "tangential": "front",
        "radial": "down",
    }
    pulley = {
        "x": f"{span + dice('overhang', (100, 150, 200))} mm",
        "diameter": f"{dice('pulley', (300, 350, 400))} mm",
        "tension_ratio": dice("tension_ratio", (2, 2.5, 3)),
        "direction": "down",
    }
    return {
        **dice.amount("power", (7.5, 11, 15, 18.5, 22), "kW"),
        **dice.amount("speed", range(400, 901, 100), "rpm"),
        **dice.amount("allow_shear", range(45, 66, 5), "MPa"),
        "km": dice("km", (1.5, 2)),
        "kt": dice("kt", (1, 1.5)),
        "supports": [{"x": "0 mm"}, {"x": f"{span} mm"}],
        "gears": [gear],
        "pulleys": [pulley],
    }


TORSION = Exercise(
    _(
        "A solid shaft transmits {power} at {speed}. Its steel fails in shear at {ultimate_shear}. With a"
        " safety factor of {safety_factor}, find its diameter."
    ),
    _torsion,
    System.TECHNICAL_CM,
    asks="diameter",
)
BENDING = Exercise(
    _(
        "A shaft rests on bearings {supports_2_x} apart. It carries {loads_1_vertical} at {loads_1_x}"
        " and {loads_2_vertical} at {loads_2_x} from the left one. Find the reactions, the greatest"
        " moment and the diameter."
    ),
    _bending,
    System.TECHNICAL_CM,
    asks="reaction_a reaction_b moment_max diameter",
)
COMBINED = Exercise(
    _(
        "A shaft takes {power} at {speed} from an overhung pulley of {pulleys_1_diameter} diameter, and"
        " gives it to a spur gear of {gears_1_diameter} diameter between its bearings. Find the moments in"
        " both planes, and the diameter."
    ),
    _combined,
    asks="moment_vertical_* moment_horizontal_* diameter",
)


DEFLECTION = Exercise(
    _(
        "A steel shaft of {segments_1_diameter} rests on bearings {supports_2_x} apart, and carries"
        " {loads_1_vertical} at {loads_1_x} from the left one. Find the slopes at the bearings, and the"
        " deflection under the load."
    ),
    lambda dice: {
        "segments": [
            {
                **dice.amount("length", (600, 700, 800), "mm"),
                **dice.amount("diameter", (35, 40, 45, 50), "mm"),
            }
        ],
        "supports": [{"x": "0 mm"}, {"x": f"{dice('length', (600, 700, 800))} mm"}],
        "loads": [
            {**dice.amount("x", (150, 200, 250), "mm"), **dice.amount("vertical", (2, 2.5, 3, 4, 5), "kN")}
        ],
        "elastic_modulus": "207 GPa",
    },
    asks="slope_a slope_b deflection_1",
)
