"""Practice problems on bolts. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Dice, Exercise


def _group(dice: Dice) -> dict[str, object]:
    load = {
        "fy": f"-{dice('load', range(10, 41, 2))} kN",
        "x": f"{dice('arm', range(200, 451, 25))} mm",
        "y": "0 mm",
    }
    return {
        "layout": "grid",
        "grid_columns": 2,
        "grid_rows": dice("grid_rows", (2, 3)),
        **dice.amount("spacing_x", range(80, 161, 20), "mm"),
        **dice.amount("spacing_y", range(60, 121, 10), "mm"),
        **dice.amount("allow_shear", range(70, 121, 10), "MPa"),
        "loads": [load],
    }


def _tightening(dice: Dice) -> dict[str, object]:
    # M10, M12, M16 and M20: the pitch, the pitch diameter, the core, and a fitting preload in kN.
    pitch, d_2, d_3, preload = dice(
        "size",
        (
            (1.5, 9.026, 8.16, 10),
            (1.75, 10.863, 9.853, 15),
            (2, 14.701, 13.546, 30),
            (2.5, 18.376, 16.933, 45),
        ),
    )
    return {
        "axial_load": f"{preload + dice('axial_load', range(9))} kN",
        "pitch": f"{pitch} mm",
        "pitch_diameter": f"{d_2} mm",
        "minor_diameter": f"{d_3} mm",
        "thread_angle": "60 deg",
        "friction": dice("friction", (0.1, 0.12, 0.14, 0.15, 0.18, 0.2)),
    }


GROUP = Exercise(
    _(
        "A bracket is held by equal bolts in two columns, {spacing_x} apart, with {spacing_y} between the"
        " rows. A vertical load acts {loads_1_x} from their centre. Find the force on the most loaded bolt,"
        " and the diameter that it needs."
    ),
    _group,
    asks="force_max diameter_required",
)
TIGHTENING = Exercise(
    _(
        "A metric bolt with a pitch of {pitch} and a pitch diameter of {pitch_diameter} is to be preloaded"
        " to {axial_load}. The friction coefficient is {friction}. Find the forces on the thread, the torque"
        " and the stress in the core."
    ),
    _tightening,
)


JOINT = Exercise(
    _(
        "A bolt of size {size} and class {property_class} is tightened to three quarters of its proof load,"
        " and then carries {load}. Find its preload, its load, and the safety factors against overload and"
        " against opening."
    ),
    lambda dice: {
        "size": dice("size", ("M12", "M14", "M16")),
        "property_class": dice("property_class", ("5.8", "8.8", "10.9")),
        **dice.amount("load", range(10, 21, 2), "kN"),
        "joint_constant": dice("joint_constant", (0.2, 0.25, 0.3, 0.35)),
    },
    asks="preload bolt_load load_factor safety_separation",
)
BRACKET = Exercise(
    _(
        "A wall bracket has two bolts {rows_1_distance} above its lower edge, and two {rows_2_distance} above"
        " it. It carries {shear_load} at {shear_arm} from the wall. Find the tension in the top bolts, the"
        " area that they need, and their size."
    ),
    lambda dice: {
        "rows": [
            dice.amount("distance", range(200, 401, 50), "mm"),
            {"distance": dice("lower", ("40 mm", "50 mm", "60 mm"))},
        ],
        **dice.amount("shear_load", range(10, 31, 4), "kN"),
        **dice.amount("shear_arm", range(200, 501, 100), "mm"),
        **dice.amount("allow_tension", (60, 70, 80, 90), "MPa"),
    },
    asks="force_tilting area_required size",
)
