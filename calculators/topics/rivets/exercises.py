"""Practice problems on riveted joints. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Dice, Exercise
from calculators.engine.units import System


def _stresses(dice: Dice) -> dict[str, str]:
    return (
        dice.amount("allow_tension", range(80, 121, 10), "MPa")
        | dice.amount("allow_shear", range(60, 81, 5), "MPa")
        | dice.amount("allow_crushing", range(120, 181, 10), "MPa")
    )


def _plate(dice: Dice) -> dict[str, object]:
    d, in_a_row = dice("diameter", range(10, 19, 2)), dice("rivets_per_row", (2, 3))
    return {
        "diameter": f"{d} mm",
        "rivets_per_row": in_a_row,
        "rivets": in_a_row * dice("rows", (2, 3)),
        "edge_distance": f"{d * dice('margin', (2, 2.5)):g} mm",
        "width": f"{10 * round(in_a_row * d * dice('width', (0.35, 0.4, 0.5)))} mm",
        **dice.amount("thickness", (5, 6, 8, 10), "mm"),
        **dice.amount("allow_tension", range(80, 121, 10), "MPa"),
        **dice.amount("allow_plate_shear", range(50, 71, 5), "MPa"),
        **dice.amount("allow_bearing", range(120, 181, 10), "MPa"),
        **dice.amount("allow_rivet_shear", range(60, 101, 10), "MPa"),
    }


def _seam(dice: Dice) -> dict[str, object]:
    t = dice("thickness", range(8, 17))
    d = t + dice("diameter", (8, 9, 10))
    return {
        "joint": dice("joint", ("lap", "single_strap", "double_strap")),
        "rows": [1] * dice("rows", (1, 2, 3)),
        "pattern": dice("pattern", ("chain", "zigzag")),
        "thickness": f"{t} mm",
        "diameter": f"{d} mm",
        "pitch": f"{5 * round(d * dice('pitch', (0.55, 0.65, 0.75)))} mm",
        **_stresses(dice),
    }


def _count(dice: Dice) -> dict[str, object]:
    return {
        **dice.amount("load", range(15000, 32001, 1000), "kgf"),
        **dice.amount("thickness", (0.8, 0.9, 1), "cm"),
        **dice.amount("diameter", (2.2, 2.4), "cm"),
        **dice.amount("allow_tension", (800, 900, 1000), "kgf/cm^2"),
        **dice.amount("allow_shear", (700, 750, 800), "kgf/cm^2"),
        **dice.amount("allow_crushing", (1400, 1500, 1600, 1800), "kgf/cm^2"),
    }


def _diamond(dice: Dice) -> dict[str, object]:
    return {
        "rows": dice("rows", ([1, 2], [1, 2, 2], [1, 2, 3])),
        **dice.amount("width", range(180, 261, 10), "mm"),
        **dice.amount("thickness", (12, 14, 16, 18), "mm"),
        **dice.amount("diameter", (22, 24, 27), "mm"),
        "double_shear_factor": dice("double_shear_factor", (1.75, 1.875, 2)),
        **_stresses(dice),
    }


def _boiler(dice: Dice) -> dict[str, object]:
    return {
        **dice.amount("pressure", (0.8, 1, 1.2, 1.4, 1.6, 2), "MPa"),
        **dice.amount("inner_diameter", range(800, 1801, 100), "mm"),
        **dice.amount("allow_tension", range(80, 101, 5), "MPa"),
        **dice.amount("efficiency", (70, 75, 80, 85), "%"),
        **dice.amount("corrosion_allowance", (1, 1.5, 2), "mm"),
    }


PLATE = Exercise(
    _(
        "Two lapped plates, {width} wide and {thickness} thick, are joined by rivets of {diameter} diameter."
        " There are {rivets} of them, {rivets_per_row} in a row. Find the greatest load that the joint can"
        " carry, and how it would fail."
    ),
    _plate,
    asks="capacity governing",
)
SEAM = Exercise(
    _(
        "Plates {thickness} thick are joined by rivets of {diameter} diameter at a pitch of {pitch}, in the"
        " seam that is drawn. Find the resistances of one pitch, and the efficiency of the joint."
    ),
    _seam,
    asks="resistance_* efficiency",
)
COUNT = Exercise(
    _(
        "Two plates {thickness} thick are to carry {load} through one row of rivets of {diameter} diameter."
        " Find the number of rivets, the width of the plates and the pitch."
    ),
    _count,
    System.TECHNICAL_CM,
    asks="rivets width pitch",
)
DIAMOND = Exercise(
    _(
        "A tie bar, {width} by {thickness}, is spliced between two straps with rivets of {diameter}"
        " diameter, in rows of {rows}. Find its resistance at each row, and the efficiency of the joint."
    ),
    _diamond,
    asks="resistance_tearing resistance_row_* efficiency",
)
BOILER = Exercise(
    _(
        "A boiler of {inner_diameter} inner diameter works at {pressure}, and its longitudinal seam has an"
        " efficiency of {efficiency}. Find the plate's thickness, the stresses in it and the rivet diameter."
    ),
    _boiler,
    asks="thickness stress_hoop stress_longitudinal rivet_diameter",
)
