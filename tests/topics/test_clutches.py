from itertools import combinations
from math import pi, radians, sin, sqrt, tan

import pytest

from tests.support.solving import Solved, refused

PLATE = {
    "surfaces": 2,
    "friction": 0.3,
    "outer_radius": "150 mm",
    "inner_radius": "100 mm",
    "axial_force": "4 kN",
}
SIZED = {"inner_radius": None, "axial_force": None, "pressure_max": "0.1 MPa", "torque": "100 N*m"}
SHOES = {
    "speed": "900 rpm",
    "friction": 0.25,
    "drum_radius": "150 mm",
    "centroid_radius": "120 mm",
    "shoe_mass": "2 kg",
    "engage_ratio": 0.5,
}
LAWS = [
    ("uniform_wear", "pressure_max"),
    ("uniform_wear", "pressure_mean"),
    ("uniform_pressure", "pressure_max"),
]


def integrated(model, degrees):
    """A lining from 100 to 150 mm with 0.2 MPa at its inner edge, summed ring by ring."""
    slope, radii = sin(radians(degrees)), [100.05 + ring / 10 for ring in range(500)]
    forces = [(0.2 * 100 / r if model == "uniform_wear" else 0.2) * 2 * pi * r / 10 for r in radii]
    torque = sum(2 * 0.3 * force * r / slope for force, r in zip(forces, radii, strict=True))
    kind = {"kind": "cone", "cone_angle": f"{degrees} deg"} if degrees < 90 else {}
    sizes = {
        "outer_diameter": "300 mm",
        "inner_radius": "100 mm",
        "mean_diameter": "250 mm",
        "face_width": f"{50 / slope} mm",
        "diameter_ratio": 1.5,
        "width_ratio": 2.5 * slope,
    }
    loads = {
        "pressure_max": "0.2 MPa",
        "pressure_mean": f"{sum(forces) / (pi * 12500)} MPa",
        "axial_force": f"{sum(forces)} N",
    }
    return {"model": model, "surfaces": 2, "friction": 0.3, **kind}, sizes, loads, f"{torque} N*mm"


@pytest.mark.parametrize("degrees", [90, 20])
@pytest.mark.parametrize(("model", "load"), LAWS)
def test_a_second_size_is_found_from_any_first(model, load, degrees):
    clutch, sizes, loads, torque = integrated(model, degrees)
    for name, size in sizes.items():
        Solved("clutch", {**clutch, name: size, load: loads[load], "torque": torque}).expect(
            outer_radius="150 mm", inner_diameter="200 mm", face_width=sizes["face_width"], **loads
        )


@pytest.mark.parametrize(("model", "degrees"), [("uniform_wear", 20), ("uniform_pressure", 90)])
def test_any_two_sizes_give_the_capacity(model, degrees):
    clutch, sizes, loads, torque = integrated(model, degrees)
    for a, b in list(combinations(sizes, 2))[:-1]:
        Solved("clutch", {**clutch, a: sizes[a], b: sizes[b], "axial_force": loads["axial_force"]}).expect(
            torque_capacity=torque, mean_radius="125 mm", **loads
        )


def test_surfaces_are_rounded_up_and_the_factor_comes_off_the_power():
    duty = {"surfaces": None, "torque": "500 N*m", "service_factor": 1.25, "speed": "100 rad/s"}
    Solved("clutch", PLATE | duty).expect(
        torque="625 N*m",
        surfaces_required=625 / 150,
        surfaces=5,
        torque_capacity="750 N*m",
        power_capacity="60 kW",
    )


def test_a_weak_clutch_fails_its_check():
    Solved("clutch", PLATE | {"torque": "301 N*m"}).expect(torque_ok=False)


def test_pressures_need_no_friction():
    solved = Solved("clutch", PLATE | {"friction": None})
    solved.expect(pressure_max=f"{0.4 / pi} MPa", pressure_min=f"{0.4 / pi / 1.5} MPa")
    assert solved.warnings == ["not_applicable"]


@pytest.mark.parametrize("share", [1, 0.25, 0])
def test_a_cone_by_its_mean_diameter(share):
    cone = {"kind": "cone", "cone_angle": "30 deg", "mean_diameter": "200 mm", "friction": 0.2}
    Solved("clutch", cone | {"torque": "40 N*m", "engage_share": share}).expect(
        axial_force="1000 N", engage_force=f"{1000 * (1 + share * 0.2 / tan(pi / 6))} N"
    )


def test_two_free_inertias_lose_the_difference_of_their_energies():
    sides = {
        "inertia": "2 kg*m^2",
        "inertia_driving": "6 kg*m^2",
        "speed": "100 rad/s",
        "speed_driven": "20 rad/s",
    }
    lost = (6 * 100**2 + 2 * 20**2 - 8 * 80**2) / 2
    for clutch in (PLATE, {"torque": "300 N*m"}):
        Solved("clutch", clutch | sides).expect(
            speed_common="80 rad/s", slip_time="0.4 s", energy_lost=f"{lost} J"
        )


def test_spare_capacity_shortens_the_slip():
    start = {"inertia": "3 kg*m^2", "speed": "100 rad/s", "slip_time": "2 s"}
    Solved("clutch", PLATE | start).expect(torque="150 N*m", slip_time="1 s")


def test_discs_that_cannot_alternate():
    solved = Solved("clutch", PLATE | {"surfaces": None, "discs_driving": 5, "discs_driven": 2})
    assert (solved["surfaces"], solved.warnings) == (6, ["discs_do_not_alternate"])


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"inner_radius": "150 mm"}, "inner_radius", "diameters_out_of_order"),
        ({"inner_radius": None, "face_width": "150 mm"}, "face_width", "diameters_out_of_order"),
        ({"inner_radius": None, "width_ratio": 0.5}, "width_ratio", "diameters_out_of_order"),
        ({"face_width": "50 mm"}, "face_width", "conflict"),
        ({"pressure_max": "1 MPa"}, "pressure_max", "conflict"),
        ({"kind": "cone", "cone_angle": "91 deg"}, "cone_angle", "out_of_range"),
        ({"surfaces": None}, "surfaces", "required"),
        ({"axial_force": None}, "axial_force", "required"),
        ({"outer_radius": None, "inner_radius": None}, "outer_diameter", "required"),
        ({"surfaces": None, "discs_driving": 3}, "discs_driven", "required"),
        ({"inner_radius": None, "torque": "100 N*m"}, "pressure_max", "required"),
        (SIZED | {"torque": None}, "power", "required"),
        (SIZED | {"torque": "245 N*m"}, "outer_radius", "no_lining"),  # the most is 244.9
        (SIZED | {"outer_radius": None, "mean_radius": "50 mm"}, "mean_radius", "no_lining"),
        (
            SIZED | {"outer_radius": None, "face_width": "200 mm", "model": "uniform_pressure"},
            "face_width",
            "no_lining",
        ),
        ({"slip_time": "2 s"}, "inertia", "required"),
        ({"inertia": "1 kg*m^2"}, "speed", "required"),
        ({"inertia": "1 kg*m^2", "speed": "9 rpm", "speed_driven": "9 rpm"}, "speed_driven", "no_slip"),
    ],
)
def test_an_impossible_clutch(changes, field, code):
    assert refused("clutch", PLATE | changes) == {field: code}


def test_a_centrifugal_clutch_from_every_side():
    omega = 30 * pi
    spring, outwards = 2 * (omega / 2) ** 2 * 0.125, 2 * omega**2 * 0.125
    torque = 4 * 0.25 * (outwards - spring) * 0.15
    duties = {"shoe_mass": "2 kg", "torque": f"{torque} N*m", "power": f"{torque * omega} W"}
    starts = [
        {"engage_ratio": 0.5},
        {"engage_speed": "450 rpm"},
        {"spring_force": f"{spring - 100} N", "spring_rate": "20 N/mm"},
    ]
    shoes = SHOES | {
        "shoe_mass": None,
        "engage_ratio": None,
        "clearance": "5 mm",
        "allow_pressure": "0.1 MPa",
    }
    for name, duty in duties.items():
        for start in starts:
            Solved("clutch-centrifugal", shoes | start | {name: duty}).expect(
                **duties,
                engage_speed="450 rpm",
                spring_force=f"{spring} N",
                centrifugal_force=f"{outwards} N",
                shoe_width=f"{(outwards - spring) / (5 * pi)} mm",
            )


def test_a_spring_rate_needs_a_clearance():
    solved = Solved(
        "clutch-centrifugal", SHOES | {"engage_ratio": None, "spring_force": "600 N", "spring_rate": "9 N/mm"}
    )
    solved.expect(engage_speed=f"{sqrt(600 / 0.24)} rad/s")
    assert solved.warnings == ["not_applicable"]


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"engage_ratio": 1}, "engage_ratio", "out_of_range"),
        ({"engage_ratio": None, "engage_speed": "900 rpm"}, "engage_speed", "never_engages"),
        ({"engage_ratio": None, "spring_force": "3 kN"}, "spring_force", "never_engages"),
        ({"engage_ratio": None}, "engage_speed", "required"),
        ({"clearance": "30 mm"}, "centroid_radius", "outside_drum"),
        ({"shoe_angle": "91 deg"}, "shoe_angle", "shoes_overlap"),
        ({"power": "5 kW"}, "shoe_mass", "conflict"),
        ({"drum_radius": None}, "drum_diameter", "required"),
    ],
)
def test_impossible_shoes(changes, field, code):
    assert refused("clutch-centrifugal", SHOES | changes) == {field: code}


def test_a_driven_side_that_turns_backwards_slips_for_longer():
    plate = {
        "friction": 0.3,
        "surfaces": 2,
        "outer_diameter": "300 mm",
        "inner_diameter": "200 mm",
        "torque": "100 N*m",
    }
    sides = {"speed": "900 rpm", "speed_driven": "-100 rpm", "inertia": "2 kg*m**2"}
    # Δω = 104.72 rad/s
    Solved("clutch", plate | sides).expect(slip_time="2.094 s", energy_lost="10966 J")
