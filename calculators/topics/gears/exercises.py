"""Practice problems on gears. See `Exercise`: what a seed draws here must never change."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.exercises import Dice, Exercise

_MOTORS = (3, 4, 5.5, 7.5, 11)


def _train(dice: Dice) -> dict[str, object]:
    motor = dice("motor_power", _MOTORS)
    return {
        "motor_power": f"{motor} kW",
        **dice.amount("motor_speed", (720, 960, 1420, 1450), "rpm"),
        "bearing_efficiency": 0.99,
        "stages": [
            {
                "from": driver,
                "to": driven,
                "ratio": dice(f"ratio{driven}", (1.5, 2, 2.5, 3, 4)),
                "efficiency": dice(f"efficiency{driven}", (0.96, 0.97, 0.98)),
            }
            for driver, driven in ((1, 2), (2, 3), (2, 4))
        ],
        "outputs": [{"shaft": 4, "power": f"{round(motor * dice('share', (0.6, 0.8, 1))) / 2:g} kW"}],
    }


def _forces(dice: Dice) -> dict[str, object]:
    return {
        "kind": "helical",
        **dice.amount("power", _MOTORS, "kW"),
        **dice.amount("speed", (720, 960, 1200, 1450), "rpm"),
        **dice.amount("module", (2, 2.5, 3, 4), "mm"),
        "teeth": dice("teeth", range(18, 31)),
        **dice.amount("helix_angle", (10, 12, 15, 18, 20), "deg"),
    }


def _hands(dice: Dice) -> dict[str, object]:
    kinds = dice(
        "stages",
        (
            ("worm", "helical"),
            ("helical", "helical"),
            ("helical", "worm"),
            ("helical",) * 3,
            ("worm", "helical", "helical"),
        ),
    )
    return {
        "stages": [{"kind": kind} for kind in kinds],
        "known_gear": dice("known_gear", range(1, 2 * len(kinds) + 1)),
        "known_hand": dice("known_hand", ("right", "left")),
        "rotation": dice("rotation", ("clockwise", "anticlockwise")),
    }


def _strength(dice: Dice) -> dict[str, object]:
    teeth, form = dice("teeth", ((20, 4.08), (25, 3.9), (30, 3.8)))
    module, hardness = dice("module", (3, 4, 5)), dice("hardness", (48, 50, 52))
    return {
        **dice.amount("power", (2.2, 3, 4, 5.5), "kW"),
        **dice.amount("speed", (200, 250, 300, 400), "rpm"),
        "module": f"{module} mm",
        "teeth": teeth,
        "ratio": dice("ratio", (2, 3, 4)),
        "face_width": f"{module * dice('face_width', (8, 10))} mm",
        "treatment": "surface_hardened",
        "hardness_pinion": hardness,
        "hardness_wheel": hardness - 3,
        "k_hbeta": dice("k_hbeta", (1.08, 1.1, 1.12)),
        "k_hv": dice("k_hv", (1.04, 1.06)),
        "k_bbeta": dice("k_bbeta", (1.12, 1.15, 1.18)),
        "y_b": form,
        **{"s_h": 1.2, "z_r": 0.95, "k_hl": 1, "z_h": 1.76, "z_m": 274, "z_eps": 1, "y_b_wheel": 3.62},
        **{"bending_limit": "900 MPa", "s_b": 1.75, "y_r": 1, "k_bl": 1, "k_bc": 1, "k_bv": 1.06},
    }


TRAIN = Exercise(
    _(
        "A motor of {motor_power} at {motor_speed} drives a gearbox whose second shaft feeds two outputs."
        " The fourth shaft must deliver {outputs_1_power}, and the third takes the rest. Find the power,"
        " speed and torque at every shaft."
    ),
    _train,
    asks="speed_? power_? torque_?",
)
FORCES = Exercise(
    _(
        "A helical pinion with a normal module of {module} and a helix angle of {helix_angle} transmits"
        " {power} at {speed}. Its number of teeth is {teeth}. Find the forces on it."
    ),
    _forces,
    asks="force_tangential force_radial force_axial",
)
HANDS = Exercise(
    _(
        "In the train that is drawn, the hand of gear {known_gear} is known: {known_hand}. Choose the hands"
        " of the others so that the axial forces oppose on every intermediate shaft."
    ),
    _hands,
)
STRENGTH = Exercise(
    _(
        "A surface-hardened spur pinion of module {module} and width {face_width} transmits {power} at"
        " {speed} with a ratio of {ratio}. Using the factors given, check the pair in contact and in"
        " bending."
    ),
    _strength,
    asks="stress_contact stress_bending *_ok",
)


def _geometry(dice: Dice) -> dict[str, object]:
    return {
        **dice.amount("module", (2, 2.5, 3, 4, 5, 6), "mm"),
        "teeth": dice("teeth", range(18, 27)),
        "teeth_wheel": dice("teeth_wheel", range(40, 81, 4)),
    }


GEOMETRY = Exercise(
    _(
        "Two spur gears have a module of {module}. Find their centre distance, the tip and base diameters of"
        " each, and the contact ratio."
    ),
    _geometry,
    asks="centre_distance tip_diameter* base_diameter* contact_ratio",
)


def _lewis(dice: Dice) -> dict[str, object]:
    module = dice("module", (4, 5, 6))
    return {
        "teeth": dice("teeth", range(18, 27)),
        "ratio": dice("ratio", (2, 3, 4)),
        "module": f"{module} mm",
        "face_width": f"{module * dice('face_width', (10, 12))} mm",
        **dice.amount("power", _MOTORS, "kW"),
        **dice.amount("speed", (600, 720, 960), "rpm"),
        **dice.amount("allow_bending", (140, 160, 180, 200), "MPa"),
        "hardness": dice("hardness", (280, 300, 320, 350)),
    }


LEWIS = Exercise(
    _(
        "A steel spur pinion of module {module} and width {face_width} transmits {power} at {speed} to a"
        " steel wheel. By Lewis and Buckingham, find the beam strength, the wear strength and the safety"
        " factor of each."
    ),
    _lewis,
    asks="beam_strength wear_strength safety_bending safety_wear",
)


def _worm(dice: Dice) -> dict[str, object]:
    return {
        "starts": dice("starts", (1, 2, 4)),
        "teeth": dice("teeth", range(32, 61, 4)),
        "diameter_factor": dice("diameter_factor", (8, 10, 12)),
        **dice.amount("module", (5, 6, 8), "mm"),
        **dice.amount("power", (1.5, 2.2, 3, 4), "kW"),
        **dice.amount("speed", (720, 960, 1440), "rpm"),
        "friction": dice("friction", (0.03, 0.035, 0.04, 0.05)),
    }


WORM = Exercise(
    _(
        "A worm of module {module} takes in {power} at {speed}. Find the centre distance, the lead angle, the"
        " efficiency and the torque on the wheel."
    ),
    _worm,
    asks="centre_distance lead_angle efficiency torque_wheel",
)
