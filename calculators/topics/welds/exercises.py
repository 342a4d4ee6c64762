"""Practice problems on welds. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Dice, Exercise


def _lap(dice: Dice) -> dict[str, object]:
    return {
        **dice.amount("load", range(90, 141, 10), "kN"),
        **dice.amount("leg", (6, 8, 10), "mm"),
        **dice.amount("transverse_length", range(60, 101, 10), "mm"),
        **dice.amount("allow_tension", (70, 80, 90), "MPa"),
        **dice.amount("allow_shear", (55, 60, 65), "MPa"),
        **dice.amount("end_allowance", (10, 15), "mm"),
    }


def _group(dice: Dice) -> dict[str, object]:
    height = dice("height", range(100, 181, 20))
    load = {
        "fy": f"-{dice('load', range(10, 31, 2))} kN",
        "x": f"{dice('arm', range(200, 301, 25))} mm",
        "y": f"{height} mm",
    }
    return {
        "layout": dice("layout", ("horizontal", "channel")),
        **dice.amount("width", (80, 100, 120), "mm"),
        "height": f"{height} mm",
        **dice.amount("allow_shear", (80, 90, 100), "MPa"),
        "loads": [load],
    }


LAP = Exercise(
    _(
        "A bar {transverse_length} wide carries {load}. It is welded to a plate across its end and along"
        " both edges, with a leg of {leg}. Find the length of the side welds."
    ),
    _lap,
    asks="side_length",
)
GROUP = Exercise(
    _(
        "A bracket {height} high overlaps a column by {width}, and is welded as drawn. A vertical load acts"
        " {loads_1_x} from its left edge. Find the greatest force on a unit length of weld, and the leg that"
        " it needs."
    ),
    _group,
    asks="flow_max leg_required",
)
