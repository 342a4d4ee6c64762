"""Practice problems on stresses and columns. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Exercise

STATE = Exercise(
    _(
        "A point in a steel part has normal stresses of {stress_x} and {stress_y}, and a shear stress of"
        " {stress_xy}. Find its principal stresses, its greatest shear stress, and its safety factors by"
        " Tresca and by von Mises."
    ),
    lambda dice: {
        **dice.amount("stress_x", range(60, 141, 10), "MPa"),
        **dice.amount("stress_y", (-50, -40, -30, -20, 20, 30, 40), "MPa"),
        **dice.amount("stress_xy", range(25, 61, 5), "MPa"),
        **dice.amount("yield_strength", (280, 320, 360, 400), "MPa"),
    },
    asks="stress_1 stress_2 stress_shear_max safety_tresca safety_von_mises",
)
SECTION = Exercise(
    _(
        "A hook of rectangular section has an inner radius of {inner_radius}, and lifts {axial_load}. Find"
        " the radius of its neutral axis, and the stresses at its two faces."
    ),
    lambda dice: {
        "shape": "rectangle",
        **dice.amount("width", (20, 25, 30, 35), "mm"),
        **dice.amount("height", range(60, 101, 10), "mm"),
        **dice.amount("inner_radius", (30, 40, 50), "mm"),
        **dice.amount("axial_load", range(8, 21, 2), "kN"),
    },
    asks="neutral_radius stress_inner stress_outer",
)
COLUMN = Exercise(
    _(
        "A steel strut is {length} long and {diameter} in diameter. Find its slenderness, choose between the"
        " formulas of Euler and Johnson, and find its buckling load and its safe load."
    ),
    lambda dice: {
        **dice.amount("length", range(600, 1501, 100), "mm"),
        **dice.amount("diameter", (25, 30, 35, 40, 45), "mm"),
        "end_fixity": dice("end_fixity", ("pinned_pinned", "fixed_pinned", "fixed_fixed")),
        "elastic_modulus": "207 GPa",
        **dice.amount("yield_strength", (280, 330, 380), "MPa"),
        "safety_factor": dice("safety_factor", (2.5, 3, 3.5)),
    },
    asks="slenderness method buckling_load load_capacity",
)
