from math import pi, sqrt

import pytest

from tests.support.solving import Solved, refused

WHEEL = {"energy_fluctuation": "2 kJ", "speed": "50 rad/s", "speed_coefficient": "4%"}  # 20 kg·m²
SCALES = {"torque_scale": "100 N*m", "angle_scale": "0.1 rad"}


def diagram(*corners):
    return {
        "torque_points": [{"angle": f"{angle} deg", "torque": f"{torque} N*m"} for angle, torque in corners]
    }


@pytest.mark.parametrize(
    ("areas", "swing", "warnings"),
    [
        ([100, -20, 90, -170], 170, []),
        ([-50, 30, -60, 10, -20, 90], 90, []),
        ([51, -49], 51, []),
        ([100, -20, 30], 110, ["areas_not_closed"]),  # the least is the zero at the start
    ],
)
def test_areas_are_summed_in_order(areas, swing, warnings):
    solved = Solved("flywheel", SCALES | {"areas": areas})
    solved.expect(energy_fluctuation=f"{10 * swing} J")
    assert solved.warnings == warnings


@pytest.mark.parametrize(
    ("corners", "mean", "energy"),
    [
        (((0, 0), (90, 800), (360, 0)), 400, 400 * pi / 2),  # the triangle above the mean
        (((30, 900), (120, 900), (120, 100), (390, 100)), 300, 600 * pi / 2),
        (((0, -200), (360, 200)), 0, 200 * pi / 2),
        ([(45 * corner, 600 * (corner % 2)) for corner in range(9)], 300, 300 * pi / 8),
    ],
)
def test_straight_lines_against_their_mean(corners, mean, energy):
    Solved("flywheel", diagram(*corners) | {"speed": "10 rad/s"}).expect(
        torque_mean=f"{mean} N*m", power=f"{10 * mean} W", energy_fluctuation=f"{energy} J"
    )


def test_a_four_stroke_engine():
    engine = {
        "power": "30 kW",
        "energy_coefficient": 1.5,
        "cycle_turns": 2,
        "speed_max": "303 rpm",
        "speed_min": "297 rpm",
    }
    inertia = 2 * 18000 / ((10.1 * pi) ** 2 - (9.9 * pi) ** 2)
    Solved("flywheel", engine).expect(
        energy_fluctuation="18 kJ", inertia=f"{inertia} kg*m^2", torque_mean=f"{3000 / pi} N*m"
    )


def test_a_press():
    press = {"energy_fluctuation": None, "operation_energy": "2.5 kJ", "operation_share": 0.2}
    Solved("flywheel", WHEEL | press | {"gyration_radius": "0.5 m"}).expect(
        mass="80 kg", speed_max="51 rad/s"
    )


@pytest.mark.parametrize(
    "inertia",
    [
        {"inertia": "20 kg*m^2"},
        {"mass": "80 kg", "gyration_radius": "0.5 m"},
        {"mass": "72 kg", "diameter": "1 m", "rim_share": 0.9},
        {"mass": "160 kg", "diameter": "1 m", "shape": "disc"},
    ],
)
def test_an_inertia_gives_the_swing_or_the_energy(inertia):
    for unknown in ("speed_coefficient", "energy_fluctuation"):
        Solved("flywheel", WHEEL | inertia | {unknown: None}).expect(
            speed_coefficient=0.04, speed_min="49 rad/s", energy_fluctuation="2 kJ"
        )


@pytest.mark.parametrize("size", [{"diameter": "1 m"}, {"allow_stress": "4.5 MPa"}])
def test_a_rim(size):
    thickness = sqrt(72 / (pi * 7200) / 2)
    Solved("flywheel", WHEEL | size | {"rim_share": 0.9, "width_ratio": 2}).expect(
        diameter="1 m", velocity="25 m/s", stress_hoop="4.5 MPa", mass="72 kg", width=f"{2 * thickness} m"
    )


def test_a_disc_from_each_of_its_sizes():
    stress = f"{3.3 / 8 * 4.5} MPa"
    sizes = {"diameter": "1 m", "thickness": f"{160 / (7200 * pi / 4)} m"}
    for name, size in (sizes | {"allow_stress": stress}).items():
        Solved("flywheel", WHEEL | {"shape": "disc", name: size}).expect(
            **sizes, mass="160 kg", stress_hoop=stress
        )


def test_a_given_diameter_is_checked():
    Solved("flywheel", WHEEL | {"diameter": "1 m", "allow_stress": "4 MPa"}).expect(stress_ok=False)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"diameter": "0.5 m", "width_ratio": 1}, "thick_rim"),
        ({"power": "1 kW"}, "not_applicable"),
        ({"width_ratio": 2}, "not_applicable"),
    ],
)
def test_warnings(changes, code):
    assert Solved("flywheel", WHEEL | changes).warnings == [code]


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"speed_coefficient": 2}, "speed_coefficient", "out_of_range"),
        ({"speed_coefficient": None, "inertia": "0.4 kg*m^2"}, "inertia", "stalls"),
        ({"speed_coefficient": None}, "speed_coefficient", "required"),
        ({"inertia": "20 kg*m^2"}, "inertia", "conflict"),
        ({"rim_share": 1.1}, "rim_share", "out_of_range"),
        ({"operation_share": 1.1}, "operation_share", "out_of_range"),
        ({"energy_fluctuation": None}, "energy_fluctuation", "required"),
        ({"areas": [5, -5]}, "areas", "conflict"),
        ({"speed_max": "500 rpm"}, "speed_max", "conflict"),
        (
            {"speed": None, "speed_coefficient": None, "speed_max": "9 rpm", "speed_min": "9 rpm"},
            "speed_min",
            "speeds_out_of_order",
        ),
        ({"diameter": "0.2 m", "width_ratio": 1}, "width_ratio", "no_rim"),
    ],
)
def test_an_impossible_flywheel(changes, field, code):
    assert refused("flywheel", WHEEL | changes) == {field: code}


@pytest.mark.parametrize(
    ("inputs", "field", "code"),
    [
        (diagram((0, 0), (90, 5), (80, 0)), "torque_points.2.angle", "angles_out_of_order"),
        (diagram((0, 5)), "torque_points", "no_cycle"),
        (diagram((0, 5), (90, 5), (360, 5)), "torque_points", "no_fluctuation"),
        (SCALES | {"areas": [0, 0]}, "areas", "no_fluctuation"),
        ({"areas": [5, -5]}, "torque_scale", "required"),
    ],
)
def test_an_impossible_diagram(inputs, field, code):
    assert refused("flywheel", inputs) == {field: code}


@pytest.mark.parametrize(
    ("wheel", "warning"),
    [
        ({"speed_coefficient": 0.04, "diameter": "0.2 m"}, "thick_rim"),
        ({"mass": "200 kg", "gyration_radius": "0.5 m", "diameter": "0.6 m"}, "gyration_outside"),
    ],
)
def test_a_wheel_that_cannot_be_is_doubted(wheel, warning):
    assert Solved("flywheel", {"energy_fluctuation": "2 kJ", "speed": "300 rpm", **wheel}).warnings == [
        warning
    ]
