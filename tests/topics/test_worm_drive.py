"""Expected values are worked here with plain arithmetic, in N, mm and m/s."""

from math import atan, cos, pi, radians, sin, tan

import pytest

from tests.support.solving import Solved, refused

PAIR = {"starts": 2, "teeth": 40, "module": "5 mm", "diameter_factor": 10}
LOADED = PAIR | {"power": "2 kW", "speed": "1200 rpm", "friction": 0.04}
HOUSING = {"housing_area": "0.5 m^2", "heat_transfer": "15 W/m^2/K", "allow_temperature_rise": "45 K"}
LEAD, PHI = atan(0.2), radians(20)
# From the forces on the flank, and not from the formula of the efficiency.
ETA = 0.2 * (cos(PHI) * cos(LEAD) - 0.04 * sin(LEAD)) / (cos(PHI) * sin(LEAD) + 0.04 * cos(LEAD))


def drive(inputs):
    return Solved("worm-drive", inputs)


@pytest.mark.parametrize(
    "size", [{"diameter_factor": 10}, {"pitch_diameter": "50 mm"}, {"centre_distance": "125 mm"}]
)
@pytest.mark.parametrize(("corrected", "c"), [(False, 1), (True, cos(LEAD))])
def test_the_sizes(size, corrected, c):
    drive(PAIR | {"diameter_factor": None, "lead_correction": corrected} | size).expect(
        1e-9,
        pitch_diameter="50 mm",
        centre_distance="125 mm",
        lead=f"{10 * pi} mm",
        lead_angle=f"{LEAD} rad",
        tip_diameter="60 mm",
        root_diameter=f"{60 - 22 * c} mm",
        tip_diameter_wheel=f"{190 + 20 * c} mm",
        root_diameter_wheel=f"{190 - 2 * c} mm",
    )


def test_power_and_heat():
    lost = 2000 * (1 - ETA)
    drive(LOADED | HOUSING).expect(
        efficiency=ETA,
        sliding_velocity=f"{pi / cos(LEAD)} m/s",
        torque_wheel=f"{2000 * ETA / (2 * pi)} N*m",
        temperature_rise=f"{lost / 7.5} K",
        area_required=f"{lost / 675} m**2",
        power_thermal=f"{337.5 / (1 - ETA)} W",
        temperature_ok=False,
    )


def test_no_pressure_angle_gives_the_square_threads_efficiency():
    drive(LOADED | {"pressure_angle": "0 deg"}).expect(efficiency=0.2 / tan(LEAD + atan(0.04)))


def test_no_friction_gives_no_thermal_limit():
    assert "power_thermal" not in drive(LOADED | HOUSING | {"friction": 0})


@pytest.mark.parametrize(("friction", "locks"), [(0.187, False), (0.189, True)])
def test_self_locking(friction, locks):
    drive(PAIR | {"friction": friction}).expect(self_locking=locks)


@pytest.mark.parametrize(("friction", "share"), [(0.04, ETA), (None, 1)])
def test_the_wheels_teeth(friction, share):
    v = pi * 0.2
    drive(LOADED | {"allow_bending": "80 MPa", "wear_factor": "0.3 MPa", "friction": friction}).expect(
        force_allowed=f"{80 * 37.5 * 5 * pi * (0.154 - 0.912 / 40) * 6 / (6 + v)} N",
        wear_strength="2250 N",
        force_tangential_wheel=f"{2000 * share / v} N",
        power_capacity=f"{2250 * v} W",
        bending_ok=True,
        wear_ok=False,
    )


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"diameter_factor": None}, "diameter_factor", "required"),
        ({"centre_distance": "125 mm"}, "centre_distance", "conflict"),
        ({"diameter_factor": 2}, "diameter_factor", "no_core"),
        ({"diameter_factor": None, "centre_distance": "100 mm"}, "centre_distance", "too_small"),
        ({"diameter_factor": None, "centre_distance": "104 mm"}, "centre_distance", "no_core"),
        ({"teeth": 2}, "teeth", "no_core"),
        ({"teeth": 1}, "teeth", "out_of_order"),
        ({"starts": 12, "friction": 0.9}, "friction", "screw_jams"),
        ({"allow_bending": "80 MPa"}, "speed", "required"),
        ({"allow_bending": "80 MPa", "speed": "900 rpm", "teeth": 5}, "teeth", "too_few_teeth"),
    ],
)
def test_refusals(changes, field, code):
    assert refused("worm-drive", PAIR | changes) == {field: code}


@pytest.mark.parametrize(
    "idle",
    [{"power": "1 kW"}, {"housing_area": "1 m^2"}, {"face_width": "40 mm"}, {"pressure_angle": "25 deg"}],
)
def test_a_value_that_takes_no_part_is_named(idle):
    assert drive(PAIR | idle).warnings == ["not_applicable"]
