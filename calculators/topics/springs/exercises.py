"""Practice problems on springs. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Dice, Exercise


def _spring(dice: Dice) -> dict[str, object]:
    return {
        **dice.amount("load", range(600, 1601, 100), "N"),
        **dice.amount("deflection", range(25, 46, 5), "mm"),
        "index": dice("index", (6, 7, 8)),
        **dice.amount("allow_shear", (400, 450, 500, 550), "MPa"),
        "shear_modulus": "80 GPa",
    }


SPRING = Exercise(
    _(
        "A compression spring of index {index} is to yield about {deflection} under {load}. Its ends are"
        " squared and ground. Using Wahl's factor, find the wire, the number of coils and the free length."
    ),
    _spring,
    asks="wire_diameter active_coils free_length",
)


def _leaf(dice: Dice) -> dict[str, object]:
    return {
        **dice.amount("load", range(6, 17), "kN"),
        **dice.amount("span", range(900, 1301, 100), "mm"),
        **dice.amount("band", (60, 80, 100), "mm"),
        "graduated_leaves": dice("graduated_leaves", (6, 7, 8, 10)),
        "full_leaves": dice("full_leaves", (1, 2)),
        **dice.amount("allow_bending", (400, 450, 500), "MPa"),
        **dice.amount("width", (50, 60, 70), "mm"),
    }


LEAF = Exercise(
    _(
        "A semi-elliptic spring spans {span}, and carries {load} at its centre. Its leaves are {width} wide,"
        " and are not nipped. Find their thickness, the stress in the full-length leaves, and the deflection."
    ),
    _leaf,
    asks="thickness stress_full deflection",
)


def _torsion(dice: Dice) -> dict[str, object]:
    return {
        **dice.amount("moment", (2, 2.5, 3, 4, 5, 6, 8), "N*m"),
        **dice.amount("allow_bending", (700, 800, 900, 1000), "MPa"),
        "index": dice("index", (6, 7, 8, 9, 10)),
        **dice.amount("angle", (60, 75, 100, 120), "deg"),
    }


TORSION = Exercise(
    _(
        "A torsion spring of index {index} is to wind up by {angle} under {moment}. Allowing for the"
        " curvature, find the wire, its stress and the active coils."
    ),
    _torsion,
    asks="wire_diameter stress_bending active_coils",
)
