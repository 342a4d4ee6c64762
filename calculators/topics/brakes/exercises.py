"""Practice problems on brakes. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Exercise

BLOCK = Exercise(
    _(
        "An effort of {effort} presses a short block on a drum of diameter {drum_diameter}. Find the normal"
        " force, the braking torque and the reaction at the pivot."
    ),
    lambda dice: {
        **dice.amount("effort", range(300, 901, 100), "N"),
        **dice.amount("drum_diameter", (250, 300, 320, 360, 400), "mm"),
        **dice.amount("lever_length", range(550, 801, 50), "mm"),
        **dice.amount("block_arm", (220, 240, 260, 280), "mm"),
        **dice.amount("friction_arm", (40, 50, 60, 70), "mm"),
        "friction": dice("friction", (0.25, 0.3, 0.35)),
        "energising": dice("energising", ("true", "false")),
    },
    asks="normal_force torque pivot_reaction",
)
BAND = Exercise(
    _(
        "A simple band brake must hold {torque} on a drum of diameter {drum_diameter}, which it wraps by"
        " {wrap_angle}. Find both tensions and the effort."
    ),
    lambda dice: {
        **dice.amount("torque", range(300, 801, 50), "N*m"),
        **dice.amount("drum_diameter", (400, 450, 500, 600), "mm"),
        **dice.amount("wrap_angle", (210, 225, 240, 270), "deg"),
        **dice.amount("lever_length", (600, 700, 750, 800), "mm"),
        **dice.amount("pull_arm", (70, 80, 90, 110), "mm"),
        "friction": dice("friction", (0.25, 0.3, 0.35)),
        "lever_on": dice("lever_on", ("slack", "tight")),
    },
    asks="tension_tight tension_slack effort",
)
DISC = Exercise(
    _(
        "The two pads of a disc brake wear uniformly. Each covers {pad_angle}, and together they give"
        " {torque}. Find the force on each, and the greatest pressure."
    ),
    lambda dice: {
        **dice.amount("outer_radius", (140, 150, 160, 170), "mm"),
        **dice.amount("inner_radius", (90, 100, 110), "mm"),
        **dice.amount("pad_angle", (60, 70, 80, 90), "deg"),
        **dice.amount("torque", range(400, 901, 50), "N*m"),
        "friction": dice("friction", (0.3, 0.35, 0.4)),
    },
    asks="force pressure_max",
)
