from math import cos, hypot, log, pi, sqrt, tan

import pytest

from tests.support.solving import Solved, refused

# M12: 84.3 mm² and a core of 9.853 mm. Class 10.9: 830, 940, 1040 and 162 MPa.
AREA = 84.3
JOINT = {"size": "M12", "property_class": "10.9", "load": "60 kN", "bolts": 4, "joint_constant": 0.25}
PRELOAD = 0.75 * 830 * AREA


def failures(solved):
    return [check["name"] for check in solved.json["checks"] if not check["passed"]]


def joint(**changes):
    return Solved("bolt-joint", JOINT | changes)


def layered(*layers):
    rows = [{"thickness": f"{t} mm", "elastic_modulus": f"{e} GPa"} for t, e in layers]
    return {"joint_constant": None, "layers": rows, "elastic_modulus": "207 GPa"}


def test_a_preloaded_joint():
    solved = joint(safety_factor=2)
    bolt, reserve = PRELOAD + 3750, (830 * AREA - PRELOAD) / 3750
    solved.expect(
        preload=f"{PRELOAD} N",
        tightening_torque=f"{0.2 * PRELOAD * 12} N*mm",
        bolt_load=f"{bolt} N",
        clamp_load=f"{PRELOAD - 11250} N",
        stress_preload="622.5 MPa",
        stress_bolt=f"{bolt / AREA} MPa",
        safety_proof=830 * AREA / bolt,
        load_factor=reserve,
        safety_separation=PRELOAD / 11250,
        bolts_required=4 * 2 / reserve,
    )
    assert not failures(solved)
    assert "safety_goodman" not in solved


@pytest.mark.parametrize(
    ("changes", "preload"),
    [
        ({"preload": "30 kN"}, 30e3),
        ({"preload_fraction": 0.9}, 0.9 * 830 * AREA),
        ({"preload_factor": 1.5}, 22500),
        ({"preload_per_diameter": "2840 N/mm"}, 2840 * 12),
        ({"tightening_torque": "90 N*m", "torque_factor": 0.15}, 50e3),
        ({"proof_strength": "700 MPa"}, 0.75 * 700 * AREA),
        ({"area_basis": "core"}, 0.75 * 830 * pi * 9.853**2 / 4),
        ({"size": None, "diameter": "12 mm", "stress_area": "92.1 mm**2"}, 0.75 * 830 * 92.1),
        ({"size": "M16", "property_class": "8.8"}, 0.75 * 580 * 157),
        ({"size": "M20", "property_class": "8.8"}, 0.75 * 600 * 245),
    ],
)
def test_ways_to_the_preload(changes, preload):
    joint(**changes).expect(preload=f"{preload} N", bolt_load=f"{preload + 3750} N")


@pytest.mark.parametrize(
    ("changes", "constant"),
    [
        ({"stiffness_ratio": 4}, 0.2),
        ({"bolt_stiffness": "600 kN/mm", "member_stiffness": "1.4e9 N/m"}, 0.3),
        ({}, 1),
    ],
)
def test_ways_to_the_joint_constant(changes, constant):
    joint(joint_constant=None, **changes).expect(
        joint_constant=constant, bolt_load=f"{PRELOAD + constant * 15e3} N"
    )


def cone(modulus, start, end):
    """The compliance of an M12 cone between two depths below its washer."""
    small, large = (18 + 2 * depth * tan(pi / 6) for depth in (start, end))
    return log((large - 12) * (small + 12) / ((large + 12) * (small - 12))) / (
        pi * modulus * 12 * tan(pi / 6)
    )


@pytest.mark.parametrize(
    ("changes", "compliance"),
    [
        ({}, cone(207e3, 0, 10) + cone(100e3, 10, 20) + cone(100e3, 14, 20) + cone(70e3, 0, 14)),
        ({"member_area": "500 mm**2"}, (10 / 207e3 + 16 / 100e3 + 14 / 70e3) / 500),
        ({"member_diameter_ratio": 2}, (10 / 207e3 + 16 / 100e3 + 14 / 70e3) / (pi * 3 * 144 / 4)),
    ],
)
def test_three_layers_act_in_series(changes, compliance):
    bolt = 207e3 / (25 / (pi * 36) + 15 / AREA)
    joint(**layered((10, 207), (16, 100), (14, 70)), thread_in_grip="15 mm", **changes).expect(
        bolt_stiffness=f"{bolt} N/mm",
        member_stiffness=f"{1 / compliance} N/mm",
        joint_constant=bolt / (bolt + 1 / compliance),
    )


def test_an_opened_joint_puts_the_whole_load_on_the_bolt():
    solved = joint(preload="10 kN")
    solved.expect(bolt_load="15 kN", safety_separation=10 / 11.25)
    assert len(failures(solved)) == 1


COVER = {"load": None, "cover_diameter": "200 mm", "pressure": "2 MPa"}


@pytest.mark.parametrize(
    ("changes", "most", "least", "endurance", "ultimate"),
    [
        ({"load_min": "0 N"}, 15e3, 0, 162, 1040),
        ({"load_min": "20 kN", "ultimate_strength": "1100 MPa"}, 15e3, 5e3, 162, 1100),
        ({"load_min": "20 kN", "endurance_limit": "360 MPa", "notch_factor": 3}, 15e3, 5e3, 120, 1040),
        (COVER | {"pressure_min": "5 bar"}, 5e3 * pi, 1250 * pi, 162, 1040),
    ],
)
def test_fatigue_runs_from_the_preload(changes, most, least, endurance, ultimate):
    swing, rise = (most - least) / 8 / AREA, (most + least) / 8 / AREA
    # Gerber's parabola as a·n² + b·n + c = 0.
    a, c = (rise / ultimate) ** 2, (622.5 / ultimate) ** 2 - 1
    b = swing / endurance + 2 * 622.5 * rise / ultimate**2
    joint(**changes).expect(
        stress_alternating=f"{swing} MPa",
        stress_mean=f"{622.5 + rise} MPa",
        safety_goodman=(ultimate - 622.5) / (swing * ultimate / endurance + rise),
        safety_gerber=(sqrt(b * b - 4 * a * c) - b) / (2 * a),
    )


PULL = {"load": "10 kN", "allow_tension": "100 MPa"}
CLASSED = JOINT | {"size": None, "safety_factor": 3}


@pytest.mark.parametrize(
    ("inputs", "size", "area"),
    [
        (PULL, "M14", 100),
        (PULL | {"series": "first"}, "M16", 100),
        (PULL | {"load": "11 kN", "area_basis": "core"}, "M16", 110),  # M14's core is 104.7 mm²
        (PULL | {"load": "100 N"}, "M3", 1),
        (PULL | {"load": "600 N"}, "M4", 6),  # not M3.5
        (PULL | {"load": "2.5 kN"}, "M8", 25),  # not M7
        ({"load": "30 kN", "yield_strength": "400 MPa", "safety_factor": 4}, "M22", 300),
        # The preload grows with the size: M36 would need 892 mm² and has 817.
        (PULL | {"preload_per_diameter": "2200 N/mm"}, "M39", 958),
        # A quarter of the proof load is left for n·C·P.
        (CLASSED, "M10", 3 * 3750 / (0.25 * 830)),
    ],
)
def test_the_first_size_that_passes_is_taken(inputs, size, area):
    solved = Solved("bolt-joint", inputs)
    solved.expect(size=size, area_required=f"{area} mm**2")
    assert not failures(solved)


def test_fatigue_can_ask_for_a_larger_size():
    # Goodman's n is 2.53 for M12, and grows with the area.
    Solved("bolt-joint", CLASSED | {"load_min": "0 N"}).expect(size="M14", safety_goodman=3.451)


@pytest.mark.parametrize("size", [None, "M24"])
def test_the_area_for_fatigue_is_where_goodman_just_reaches_the_safety_factor(size):
    # A preload that is a share of proof keeps σi at 622.5 MPa, whichever size is tried.
    area = 3 * 1875 * (1040 / 162 + 1) / (1040 - 622.5)
    solved = Solved("bolt-joint", CLASSED | {"load_min": "0 N", "size": size})
    solved.expect(area_fatigue=f"{area} mm**2", area_required=f"{area} mm**2")


def test_the_static_and_fatigue_areas_under_a_fixed_preload():
    strengths = {"yield_strength": "600 MPa", "ultimate_strength": "800 MPa", "endurance_limit": "100 MPa"}
    loads = {"load": "10 kN", "load_min": "0 N", "preload": "12 kN", "stiffness_ratio": 3}
    # Static: 14.5 kN at 300 MPa. Goodman: (12000 + 2·1250·(8 + 1))/800.
    Solved("bolt-joint", strengths | loads | {"safety_factor": 2}).expect(
        area_static="48.333 mm**2", area_fatigue="43.125 mm**2", area_required="48.333 mm**2", size="M10"
    )


def test_bolts_are_counted_by_the_allowable_stress_without_a_proof_strength():
    solved = Solved("bolt-joint", PULL | {"size": "M12", "load": "50 kN"})
    solved.expect(bolts_required=500 / AREA, bolt_load="50 kN")
    assert failures(solved)


@pytest.mark.parametrize("changes", [{"safety_factor": 5}, {"safety_factor": 3, "load_min": "0 N"}])
def test_a_given_size_fails_on_its_load_factor_or_on_fatigue(changes):
    # The load factor is 4.66 and Goodman's 2.53.
    assert len(failures(joint(**changes))) == 1


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"joint_constant": 1.1}, "joint_constant"),
        ({"joint_constant": -0.1}, "joint_constant"),
        ({"load_min": "61 kN"}, "load_min"),
        (COVER | {"pressure_min": "21 bar"}, "pressure_min"),
        (COVER | {"cover_diameter": None}, "cover_diameter"),
        (layered((10, 207), (10, 207)) | {"thread_in_grip": "21 mm"}, "thread_in_grip"),
        ({"size": "M42"}, "property_class"),
        ({"size": "M20", "property_class": "9.8"}, "property_class"),
        ({"size": "M13"}, "size"),
    ],
)
def test_impossible_joints(changes, field):
    assert list(refused("bolt-joint", JOINT | changes)) == [field]


ROWS = {"rows": [{"distance": "50 mm"}, {"distance": "30 cm", "bolts": 3}, {"distance": "0 mm", "bolts": 1}]}
BRACKET = ROWS | {"shear_load": "24 kN", "shear_arm": "200 mm", "allow_tension": "80 MPa"}
CIRCLE = {"rows": None, "bolts": 6, "bolt_circle_diameter": "400 mm", "flange_diameter": "500 mm"}


@pytest.mark.parametrize(
    ("changes", "moment", "pull", "shear"),
    [
        ({}, 4800, 0, 4000),
        ({"dowels": True}, 4800, 0, 0),
        ({"tension_load": "12 kN"}, 4800, 2000, 4000),
        ({"tension_load": "12 kN", "tension_arm": "100 mm", "moment": "0.5 kN*m"}, 6500, 2000, 4000),
        ({"shear_load": None, "shear_arm": None, "moment": "3 kN*m"}, 3000, 0, 0),
    ],
)
def test_unequal_rows_of_a_bracket(changes, moment, pull, shear):
    tilting = 1000 * moment * 300 / (2 * 50**2 + 3 * 300**2)
    tension = tilting + pull
    greatest_shear = hypot(tension / 2, shear)
    principal = tension / 2 + greatest_shear
    Solved("bolt-bracket", BRACKET | changes | {"size": "M16"}).expect(
        moment=f"{moment} N*m",
        force_tilting=f"{tilting} N",
        force_tension=f"{tension} N",
        force_shear=f"{shear} N",
        force_shear_equivalent=f"{greatest_shear} N",
        force_tension_equivalent=f"{principal} N",
        stress_principal=f"{principal / 157} MPa",
        stress_shear_max=f"{greatest_shear / 157} MPa",
        load_factor=80 * 157 / principal,
    )


@pytest.mark.parametrize(
    ("orientation", "bolts"), [("worst", 6), ("straddle", 6), ("straddle", 3), (None, 2)]
)
def test_a_crane_tilts_a_circle_of_bolts_about_the_rim(orientation, bolts):
    start = pi / bolts if orientation == "straddle" else 0
    arms = [250 + 200 * cos(start + 2 * pi * i / bolts) for i in range(bolts)]
    crane = {"crane_load": "20 kN", "crane_radius": "2 m", "bolts": bolts, "orientation": orientation}
    Solved("bolt-bracket", CIRCLE | crane).expect(
        moment="35 kN*m", force_tension=f"{35e6 * max(arms) / sum(arm**2 for arm in arms)} N"
    )


# BRACKET's far bolt: Ft = 5236.4 N and Fs = 4000 N, so Fse = 4780.7 N and Fte = 7398.9 N.
@pytest.mark.parametrize(
    ("changes", "area", "size"),
    [
        ({}, 7398.9 / 80, "M14"),
        ({"series": "first"}, 7398.9 / 80, "M16"),
        ({"allow_shear": "70 MPa"}, 7398.9 / 80, "M14"),
        ({"allow_shear": "32 MPa"}, 4780.7 / 32, "M16"),
        ({"allow_tension": None, "allow_shear": "32 MPa", "area_basis": "core"}, 4780.7 / 32, "M18"),
        ({"allow_tension": None, "yield_strength": "360 MPa", "safety_factor": 3}, 4780.7 / 60, "M12"),
    ],
)
def test_the_larger_area_sizes_a_brackets_bolts(changes, area, size):
    core = sqrt(4 * area / pi)
    Solved("bolt-bracket", BRACKET | changes).expect(
        size=size,
        area_required=f"{area} mm**2",
        core_diameter_required=f"{core} mm",
        diameter_required=f"{core / 0.8} mm",
    )


@pytest.mark.parametrize(
    ("slug", "inputs"),
    [
        ("bolt-joint", PULL | {"load": "1 MN"}),
        ("bolt-joint", CLASSED | {"load": "2 MN"}),
        ("bolt-bracket", BRACKET | {"shear_load": "2 MN"}),
        ("bolt-bracket", BRACKET | {"size": "M12"}),
        ("bolt-bracket", BRACKET | {"diameter": "12 mm", "stress_area": "92.1 mm**2"}),
    ],
)
def test_bolts_that_are_too_small_fail_a_check(slug, inputs):
    assert failures(Solved(slug, inputs))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"rows": [{"distance": "50 mm"}, {"distance": "-5 mm"}]}, "rows.1.distance"),
        ({"moment": "-1 N*m"}, "moment"),
        ({"rows": [{"distance": "0 mm"}]}, "rows"),
        (CIRCLE | {"bolt_circle_diameter": "501 mm"}, "bolt_circle_diameter"),
        (CIRCLE | {"bolts": 1}, "bolts"),
        # Inside the rim, the crane's moment is negative.
        (
            CIRCLE | {"shear_load": None, "shear_arm": None, "crane_load": "1 kN", "crane_radius": "0.2 m"},
            "crane_radius",
        ),
    ],
)
def test_impossible_brackets(changes, field):
    assert list(refused("bolt-bracket", BRACKET | changes)) == [field]


def test_a_bolt_is_never_chosen_that_an_opened_joint_would_break():
    # 15 kN over 830 MPa is 18.07 mm², which M5 (14.2) lacks.
    Solved(
        "bolt-joint", {"property_class": "10.9", "load": "60 kN", "bolts": 4, "joint_constant": 0.1}
    ).expect(size="M6")


def test_an_override_that_leaves_an_equation_no_root_takes_the_blame():
    joint = {
        "load": "16 kN",
        "load_min": "2 kN",
        "size": "M12",
        "property_class": "12.9",
        "joint_constant": 0.2,
    }
    errors = refused("bolt-joint", joint, overrides={"endurance_limit": "-1 MPa"})
    assert errors == {"overrides.endurance_limit": "impossible"}
