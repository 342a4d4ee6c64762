from math import hypot, pi, sqrt

import pytest

from tests.support.solving import Solved, refused


def failures(solved):
    return [check["name"] for check in solved.json["checks"] if not check["passed"]]


@pytest.mark.parametrize(
    ("diameter", "zone", "upper", "lower"),
    [
        (30, "f7", -20, -41),  # a boundary belongs to the lower range
        (30.01, "f7", -25, -50),
        (500, "a11", -1650, -2050),
        (2, "h1", 0, -0.8),
        (45, "h18", 0, -3900),
        (45, "j5", 6, -5),
        (45, "j7", 15, -10),
        (45, "js7", 12.5, -12.5),
        (45, "k3", 4, 0),
        (45, "k4", 9, 2),
        (45, "k7", 27, 2),
        (45, "k8", 39, 0),
        (65, "s6", 72, 53),
        (66, "s6", 78, 59),
        (45, "zc9", 387, 325),
        (45, "C11", 290, 130),
        (45, "JS6", 8, -8),
        (45, "J6", 10, -6),
        (45, "J8", 24, -15),
        # Δ at 45 mm is 1.5 for grade 3, 9 for grade 7 and 14 for grade 8.
        (45, "K3", -0.5, -4.5),
        (45, "K7", 7, -18),
        (45, "K8", 12, -27),
        (45, "M8", 5, -34),
        (45, "N8", -3, -42),
        (45, "P7", -17, -42),
        (45, "ZC7", -316, -341),
        # No Δ above those grades, or up to 3 mm.
        (45, "P8", -26, -65),
        (45, "M9", -9, -71),
        (3, "P7", -6, -16),
        (3, "K7", 0, -10),
        # The exceptions, and their neighbours.
        (45, "K9", 0, -62),
        (45, "N9", 0, -62),
        (3, "N9", -4, -29),
        (250, "M6", -8, -37),
        (251, "M6", -9, -41),
        (315, "M6", -9, -41),
        (316, "M6", -10, -46),
    ],
)
def test_the_limits_of_one_zone(diameter, zone, upper, lower):
    part = "hole" if zone.isupper() else "shaft"
    expected = {
        f"{part}_upper": f"{upper} um",
        f"{part}_lower": f"{lower} um",
        f"{part}_tolerance": f"{upper - lower} um",
        f"{part}_max": f"{diameter + upper / 1000} mm",
        f"{part}_min": f"{diameter + lower / 1000} mm",
    }
    Solved("fit", {"diameter": f"{diameter} mm", part: zone}).expect(1e-9, **expected)


@pytest.mark.parametrize(
    ("inputs", "most", "least", "kind"),
    [
        ({"designation": "40 H7/g6"}, 50, 9, "clearance"),
        ({"designation": "Ø40H7/g6"}, 50, 9, "clearance"),
        ({"designation": "H7/g6", "diameter": "40 mm"}, 50, 9, "clearance"),
        ({"diameter": "0.05 m", "hole": "H7", "shaft": "h6"}, 41, 0, "clearance"),
        ({"diameter": "1.8 cm", "hole": "H7", "shaft": "p6"}, 0, -29, "interference"),
        ({"designation": "12.5 H7/n6"}, 6, -23, "transition"),
        ({"designation": "100 S7/h6"}, -36, -93, "interference"),
    ],
)
def test_the_kind_of_fit(inputs, most, least, kind):
    Solved("fit", inputs).expect(1e-9, clearance_max=f"{most} um", clearance_min=f"{least} um", kind=kind)


def test_the_tolerance_unit_is_shown_beside_the_tables():
    mean = sqrt(30 * 50)
    steps = Solved("fit", {"designation": "32 H7/g6"}).json["steps"]
    assert pytest.approx(0.45 * mean ** (1 / 3) + 0.001 * mean, rel=1e-3) in [s.get("printed") for s in steps]


def test_limits_are_printed_to_the_micron():
    assert Solved("fit", {"designation": "450 H7/g6"}).step("hole_max")["printed"] == 450.063


@pytest.mark.parametrize(
    ("name", "typed", "verdict"),
    [
        ("hole_max", "20.013 mm", "correct"),
        ("hole_max", "2.0013 cm", "correct"),
        ("hole_max", "20.000 mm", "wrong"),
        ("hole_max", "20.014 mm", "wrong"),
        ("hole_min", "20.001 mm", "wrong"),
        ("shaft_max", "19.701 mm", "wrong"),
        ("shaft_min", "19.57 mm", "correct"),
        ("shaft_min", "19.571 mm", "wrong"),
        ("shaft_upper", "-300 µm", "correct"),
        ("shaft_upper", "-301 µm", "wrong"),
        ("shaft_tolerance", "131 µm", "wrong"),
        ("clearance_max", "0.443 mm", "correct"),
        ("clearance_max", "0.444 mm", "wrong"),
    ],
)
def test_limits_are_marked_exactly(name, typed, verdict):
    marks = Solved("fit", {"designation": "20 H6/a11"}, answers={name: typed}).json["marks"]
    assert marks[name]["verdict"] == verdict


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"diameter": "501 mm"}, "diameter"),
        ({"shaft": "t6"}, "shaft"),
        ({"hole": "T7"}, "hole"),
        ({"shaft": "j8"}, "shaft"),
        ({"hole": "J9"}, "hole"),
        ({"hole": "H19"}, "hole"),
        ({"shaft": "g0"}, "shaft"),
        ({"hole": "h7"}, "hole"),
        ({"shaft": "G6"}, "shaft"),
        ({"hole": None, "shaft": None, "designation": "g6/H7"}, "designation"),
        ({"hole": None, "shaft": None, "designation": "H7/t6"}, "designation"),
        ({"hole": None, "shaft": None, "designation": "H7/g6", "diameter": None}, "diameter"),
    ],
)
def test_impossible_fits(changes, field):
    assert list(refused("fit", {"diameter": "20 mm", "hole": "H7", "shaft": "g6"} | changes)) == [field]


# Ch = 5/3, so a solid shaft of the hub's steel gives 1.5 MPa for each micron.
HUB = {"diameter": "50 mm", "hub_diameter": "100 mm", "elastic_modulus": "200 GPa"}
GRIP = {"length": "60 mm", "friction": 0.12}
HOLD = 0.12 * pi * 50 * 60  # N for each MPa


@pytest.mark.parametrize(
    ("changes", "most", "least", "lost"),
    [
        ({"interference": "50 µm"}, 50, 50, 0),
        ({"interference": "0.05 mm", "interference_min": "20 um", "smoothing": "8 μm"}, 50, 20, 8),
        ({"hole": "H7", "shaft": "s6"}, 59, 18, 0),
        ({"pressure": "60 MPa", "smoothing": "5 µm"}, 45, 45, 5),
        ({"allow_hoop": "100 MPa"}, 40, 40, 0),
    ],
)
def test_stresses_use_the_greatest_interference_and_grip_the_least(changes, most, least, lost):
    extras = {"expansion": "12e-6 /°C", "assembly_clearance": "10 µm", "yield_strength": "350 MPa"}
    high, low = 1.5 * (most - lost), 1.5 * (least - lost)
    Solved("press-fit", HUB | GRIP | extras | changes).expect(
        interference=f"{most} um",
        pressure=f"{high} MPa",
        stress_hub_inner=f"{high * 5 / 3} MPa",
        stress_hub_outer=f"{high * 2 / 3} MPa",
        stress_shaft_outer=f"{-high} MPa",
        stress_shaft_inner=f"{-high} MPa",
        stress_von_mises=f"{high * 7 / 3} MPa",
        safety_yield=150 / high,
        press_force=f"{HOLD * high} N",
        temperature_rise=f"{(most + 10) / 0.6} delta_degC",
        axial_capacity=f"{HOLD * low} N",
        torque_capacity=f"{HOLD * low * 25} N*mm",
        interference_min=f"{least} um",
        pressure_min=f"{low} MPa",
    )


def test_a_cast_iron_hub_on_a_hollow_shaft():
    materials = {"poisson": 0.29, "hub_modulus": "100 GPa", "hub_poisson": 0.21}
    pressure = 0.04 / 50 / ((5 / 3 + 0.21) / 100e3 + (2.125 - 0.29) / 200e3)  # Cs = 3400/1600
    Solved("press-fit", HUB | materials | {"shaft_bore": "30 mm", "interference": "40 µm"}).expect(
        pressure=f"{pressure} MPa",
        stress_shaft_outer=f"{-2.125 * pressure} MPa",
        stress_shaft_inner=f"{-3.125 * pressure} MPa",
    )


@pytest.mark.parametrize(("torque", "thrust"), [(500, 0), (0, 15), (500, 15)])
def test_the_loads_set_the_interference(torque, thrust):
    loads = {"torque": f"{torque} N*m" if torque else None, "axial_load": f"{thrust} kN" if thrust else None}
    pressure = 2 * hypot(40 * torque, 1000 * thrust) / HOLD
    solved = Solved("press-fit", HUB | GRIP | loads | {"safety_factor": 2, "smoothing": "6 µm"})
    solved.expect(
        pressure_required=f"{pressure} MPa",
        interference_required=f"{pressure / 1.5 + 6} um",
        stress_hub_inner=f"{pressure * 5 / 3} MPa",
    )
    assert not failures(solved)


def test_a_compound_cylinder_adds_lame_over_the_whole_wall():
    pressures = {"pressure": "12 MPa", "internal_pressure": "75 MPa", "yield_strength": "280 MPa"}
    # Radii 12.5, 25 and 50 mm: the fluid adds 5 + 12500/r², which is 85, 25 and 10 MPa.
    Solved("press-fit", HUB | pressures | {"shaft_bore": "25 mm", "elastic_modulus": None}).expect(
        stress_shaft_inner="53 MPa",
        stress_shaft_outer="5 MPa",
        stress_hub_inner="45 MPa",
        stress_hub_outer="18 MPa",
        stress_von_mises="28 MPa",
        safety_yield=10,
    )


@pytest.mark.parametrize(
    "changes",
    [
        {"hole": "H7", "shaft": "n6"},
        {"interference": "30 µm", "interference_min": "0 µm"},
        {"interference": "30 µm", "interference_min": "-5 µm"},
        {"interference": "30 µm", "interference_min": "5 µm", "smoothing": "8 µm"},
    ],
)
def test_a_fit_that_may_be_loose_holds_nothing(changes):
    solved = Solved("press-fit", HUB | GRIP | changes)
    assert failures(solved)
    assert "torque_capacity" not in solved or solved["torque_capacity"] == 0


@pytest.mark.parametrize(("torque", "slips"), [(760, False), (770, True)])
def test_the_loosest_assembly_must_hold_the_torque(torque, slips):
    # 18 µm gives 27 MPa and 763.4 N·m.
    solved = Solved("press-fit", HUB | GRIP | {"hole": "H7", "shaft": "s6", "torque": f"{torque} N*m"})
    assert bool(failures(solved)) == slips


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"smoothing": "30 µm"}, "smoothing"),
        ({"interference": "0 µm"}, "interference"),
        ({"interference": None, "hole": "H7", "shaft": "g6"}, "shaft"),
        ({"interference_min": "31 µm"}, "interference_min"),
        ({"shaft_bore": "50 mm"}, "shaft_bore"),
        ({"hub_diameter": "50 mm"}, "hub_diameter"),
    ],
)
def test_impossible_press_fits(changes, field):
    assert list(refused("press-fit", HUB | {"interference": "30 µm"} | changes)) == [field]


BORE = {"inner_diameter": "100 mm", "pressure": "30 MPa"}
# u and v at a Poisson's ratio of 0.25.
METHODS = {"lame": (1, 1), "clavarino": (0.5, 1.25), "birnie": (0.75, 1.25), "tresca": (0, 2)}


@pytest.mark.parametrize("wall", [{"outer_diameter": "200 mm"}, {"thickness": "5 cm"}])
@pytest.mark.parametrize(("ends", "longitudinal"), [(None, 2), ("open", 0)])
def test_lame_stresses_under_both_pressures(wall, ends, longitudinal):
    # A = 2 MPa and B = 80000 N.
    Solved(
        "thick-cylinder", BORE | wall | {"outer_pressure": "6 MPa", "ends": ends, "radius": "80 mm"}
    ).expect(
        stress_hoop="34 MPa",
        stress_hoop_outer="10 MPa",
        stress_longitudinal=f"{longitudinal} MPa",
        stress_shear_max="32 MPa",
        stress_hoop_at="14.5 MPa",
        stress_radial_at="-10.5 MPa",
    )


def test_an_outer_pressure_alone_crushes_the_bore():
    inputs = {"inner_diameter": "100 mm", "thickness": "50 mm", "outer_pressure": "30 MPa"}
    Solved("thick-cylinder", inputs).expect(stress_hoop="-80 MPa", stress_hoop_outer="-50 MPa")


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    "limit",
    [
        {"allow_tension": "90 MPa"},
        {"yield_strength": "270 MPa", "safety_factor": 3},
        {"ultimate_strength": "450 MPa", "safety_factor": 5},
    ],
)
def test_each_method_gives_a_wall_and_a_pressure(method, limit):
    inputs = BORE | limit | {"method": method, "poisson": 0.25}
    walls = {name: f"{50 * (sqrt((3 + u) / (3 - v)) - 1)} mm" for name, (u, v) in METHODS.items()}
    Solved("thick-cylinder", inputs).expect(
        thickness_required=walls[method], **{f"thickness_{name}": wall for name, wall in walls.items()}
    )
    u, v = METHODS[method]
    Solved("thick-cylinder", inputs | {"pressure": None, "thickness": "50 mm"}).expect(
        pressure_capacity=f"{90 * 3 / (u + 4 * v)} MPa"
    )


def test_a_method_with_no_wall_is_left_out():
    solved = Solved("thick-cylinder", BORE | {"allow_tension": "50 MPa"})
    solved.expect(thickness_required="50 mm", stress_hoop="50 MPa")
    assert "thickness_tresca" not in solved


@pytest.mark.parametrize(("thickness", "fails"), [(49, True), (51, False)])
def test_a_given_wall_is_checked(thickness, fails):
    solved = Solved("thick-cylinder", BORE | {"allow_tension": "50 MPa", "thickness": f"{thickness} mm"})
    assert bool(failures(solved)) == fails


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"allow_tension": "30 MPa"}, "pressure"),
        ({"allow_tension": "60 MPa", "method": "tresca"}, "pressure"),
        ({"allow_tension": "90 MPa", "outer_pressure": "5 MPa"}, "outer_pressure"),
        ({"thickness": "20 mm", "radius": "49 mm"}, "radius"),
        ({"thickness": "20 mm", "radius": "71 mm"}, "radius"),
        ({"outer_diameter": "100 mm"}, "outer_diameter"),
    ],
)
def test_impossible_cylinders(changes, field):
    assert list(refused("thick-cylinder", BORE | changes)) == [field]


def test_under_two_pressures_a_bore_with_no_hoop_stress_can_still_fail():
    wall = {"inner_diameter": "100 mm", "outer_diameter": "200 mm", "allow_tension": "20 MPa"}
    solved = Solved("thick-cylinder", wall | {"pressure": "100 MPa", "outer_pressure": "62.5 MPa"})
    solved.expect(stress_hoop="0 MPa", stress_equivalent="100 MPa", strength_ok=False)
