"""A conveyor's drive, in which every load follows from the motor."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.text import plain_text
from calculators.projects.document import Document
from calculators.projects.examples.entries import entry

_POWER_FLOW = {
    "motor_power": "4 kW",
    "motor_speed": "1440 rpm",
    "bearing_efficiency": 0.99,
    "stages": [
        {"from": 1, "to": 2, "ratio": 2.5, "efficiency": 0.95, "kind": "belt"},
        {"from": 2, "to": 3, "ratio": 4, "efficiency": 0.97, "kind": "spur"},
    ],
}
_BELT = {
    "power": "@A.power_1",
    "speed": "@A.speed_1",
    "ratio": "@A.ratio_2",
    "small_diameter": "112 mm",
    "centre_distance": "500 mm",
    "friction": 0.25,
    "groove_angle": "38 deg",
    "section": "a",
    "allow_stress": "2.5 MPa",
}
_GEARS = {
    "power": "@A.power_2",
    "speed": "@A.speed_2",
    "ratio": "@A.ratio_3",
    "module": "3 mm",
    "teeth": 25,
    "face_width": "50 mm",
    "treatment": "normalised",
    "hardness_pinion": 280,
    "hardness_wheel": 250,
    "arrangement": "symmetric",
    "contact_rule": "lower",
}
_SHAFT = {
    "power": "@A.power_2",
    "speed": "@A.speed_2",
    "km": 2,
    "kt": 1.5,
    "allow_shear": "45 MPa",
    "keyway": True,
    "supports": [{"x": "0 mm"}, {"x": "160 mm"}],
    "gears": [{"x": "80 mm", "diameter": "@C.pitch_diameter", "tangential": "front", "radial": "down"}],
    "pulleys": [
        {
            "x": "240 mm",
            "diameter": "@B.large_diameter",
            "tension_ratio": "@B.tension_ratio",
            "direction": "down",
            "weight": "80 N",
        }
    ],
}
_KEY = {
    "torque": "@D.torque",
    "shaft_diameter": "@D.diameter",
    "ends": "round",
    "allow_shear": "40 MPa",
    "allow_crushing": "60 MPa",
}
_BEARING = {"bore": "@D.diameter", "speed": "@A.speed_2", "life": "20000 h", "service_factor": 1.3}
_FATIGUE = {
    "moment_alternating": "@D.moment_2",
    "torque_mean": "@D.torque",
    "diameter": "@D.diameter",
    "ultimate_strength": "600 MPa",
    "yield_strength": "340 MPa",
    "surface": "machined",
    "reliability": 0.99,
    "notch_factor": 2,
    "notch_factor_shear": 1.5,
    "safety_factor": 2,
}
_DEFLECTION = {
    "segments": [{"length": "240 mm", "diameter": "@D.diameter"}],
    "supports": _SHAFT["supports"],
    "loads": [
        {"x": "80 mm", "vertical": "@D.gear_radial_1", "horizontal": "@D.gear_tangential_1"},
        # The belts' pull and the pulley's weight. A weight typed again would part from D's in a variant.
        {"x": "240 mm", "vertical": "@D.reaction_a_vertical + @D.reaction_b_vertical - @D.gear_radial_1"},
    ],
    "elastic_modulus": "207 GPa",
    "allow_deflection": "0.05 mm",
    "allow_slope": "0.001 rad",
}
_FIT = {
    "diameter": "@D.diameter",
    "hub_diameter": "@C.pitch_diameter",
    "length": _GEARS["face_width"],
    "hole": "H7",
    "shaft": "s6",
    "elastic_modulus": "207 GPa",
    "yield_strength": "450 MPa",
    "friction": 0.12,
    "torque": "@D.torque",
    "safety_factor": 2,
}


def conveyor() -> Document:
    return Document(
        plain_text(_("A conveyor drive")),
        plain_text(
            _(
                "A motor drives a conveyor's drum through V-belts and a spur pair. We design the belts, the"
                " gears, and the pinion's shaft with its key and bearings. We then check the shaft for"
                " fatigue and deflection, and the pinion's fit. Every load follows from the motor."
            )
        ),
        [
            entry(
                "A",
                _("Power flow"),
                _(
                    "Shaft 1 is the motor's, shaft 2 carries the large pulley and the pinion, and shaft 3"
                    " turns the drum."
                ),
                "gear-train",
                _POWER_FLOW,
            ),
            entry(
                "B",
                _("The V-belts"),
                _("Find how many belts the motor needs, and their tensions."),
                "belt-drive",
                _BELT,
            ),
            entry(
                "C",
                _("Strength of the spur pair"),
                _("Check the pair in contact and in bending."),
                "gear-strength",
                _GEARS,
            ),
            entry(
                "D",
                _("The pinion's shaft"),
                _("The pinion sits midway between the bearings and the pulley overhangs. Find the diameter."),
                "shaft-combined",
                _SHAFT,
            ),
            entry(
                "E",
                _("The pulley's key"),
                _("The pulley is of cast iron, so its hub limits the crushing stress."),
                "key",
                _KEY,
            ),
            entry(
                "F",
                _("The far bearing"),
                _("Choose the bearing at A, away from the pulley."),
                "bearing-life",
                _BEARING | {"radial_load": "@D.reaction_a"},
            ),
            entry(
                "G",
                _("The bearing beside the pulley"),
                _("Choose the bearing at B, which takes most of the belts' pull."),
                "bearing-life",
                _BEARING | {"radial_load": "@D.reaction_b"},
            ),
            entry(
                "H",
                _("Fatigue of the shaft"),
                _(
                    "Check the section under the pinion, where the pressed hub acts as a notch. The shaft"
                    " turns, so its bending alternates while its torque is steady."
                ),
                "shaft-fatigue",
                _FATIGUE,
            ),
            entry(
                "I",
                _("Deflection of the shaft"),
                _(
                    "Check the deflection, and the slopes at the bearings. The load at the pulley is the"
                    " belts' pull and its own weight."
                ),
                "shaft-deflection",
                _DEFLECTION,
            ),
            entry(
                "J",
                _("The pinion's fit"),
                _(
                    "The pinion is pressed on, with no key. Take its hub out to the pitch circle, and check"
                    " that it neither slips nor yields."
                ),
                "press-fit",
                _FIT,
            ),
        ],
    )
