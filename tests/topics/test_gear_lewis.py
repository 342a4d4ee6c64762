"""Expected values are worked here with plain arithmetic, in N, mm and m/s."""

from math import atan, cos, hypot, pi, radians, sin, sqrt

import pytest

from tests.support.solving import Solved, refused

PAIR = {"teeth": 20, "teeth_wheel": 60, "module": "5 mm", "face_width": "50 mm", "allow_bending": "140 MPa"}
LOADED = PAIR | {"power": "10 kW", "speed": "900 rpm"}
HELICAL = LOADED | {"kind": "helical", "helix_angle": "30 deg"}
BEVEL = LOADED | {"kind": "bevel"}
UNSIZED = {"module": None, "face_width": None}
CENTRES = {"teeth": None, "teeth_wheel": None, "centre_distance": "200 mm", "ratio": 3}
V = pi * 0.1 * 15
F_T = 10_000 / V


def lewis(inputs):
    return Solved("gear-lewis", inputs)


def form(teeth):
    return pi * (0.154 - 0.912 / teeth)


def test_a_spur_pair_with_both_factors():
    S_b, S_w, C_v = 140 * 50 * 5 * form(20), 50 * 100 * 1.5 * 0.16 * 9, 3 / (3 + V)
    load = 1.25 * F_T / C_v
    lewis(LOADED | {"hardness": 300, "service_factor": 1.25, "safety_factor": 1.65}).expect(
        beam_strength=f"{S_b} N",
        wear_strength=f"{S_w} N",
        load_effective=f"{load} N",
        weaker="pinion",
        safety_bending=S_b / load,
        safety_wear=S_w / load,
        bending_ok=True,
        wear_ok=False,
        hardness_required=300 * sqrt(1.65 * load / S_w),
        power_capacity=f"{S_w * C_v / 1.25 / 1.65 * V} W",
    )


def test_a_helical_pair_under_buckinghams_load():
    c = cos(radians(30))
    v = V / c
    F_t = 10_000 / v
    X = 7900 * 0.03 * 50 * c**2 + F_t
    F_d, S_b = 1.5 * F_t + 21 * v * X * c / (21 * v + sqrt(X)), 35_000 * form(20 / c**3)
    extra = {"tooth_error": "30 um", "materials": "steel_iron", "service_factor": 1.5, "wear_factor": "1 MPa"}
    lewis(HELICAL | extra).expect(
        load_dynamic=f"{F_d} N",
        safety_bending=S_b / F_d,
        velocity_factor=5.6 / (5.6 + sqrt(v)),
        wear_strength=f"{7500 / c**3} N",
    )


@pytest.mark.parametrize("share", [0.75, 1])
def test_a_bevel_pair(share):
    gamma, A = atan(1 / 3), hypot(50, 150)
    Q = 2 * 60 / (60 + 20 / 3)
    lewis(BEVEL | {"wear_factor": "2 MPa", "bevel_wear_share": share}).expect(
        cone_distance=f"{A} mm",
        beam_strength=f"{35_000 * form(20 / cos(gamma)) * (1 - 50 / A)} N",
        wear_strength=f"{share * 50 * 100 * Q * 2 / cos(gamma)} N",
        velocity_factor=6 / (6 + V),
    )


@pytest.mark.parametrize(
    ("stress", "weaker", "product"), [(60, "wheel", 60 * form(60)), (120, "pinion", 140 * form(20))]
)
def test_the_weaker_gear_is_rated(stress, weaker, product):
    lewis(PAIR | {"allow_bending_wheel": f"{stress} MPa"}).expect(
        weaker=weaker, beam_strength=f"{250 * product} N"
    )


@pytest.mark.parametrize(
    ("changes", "Y"),
    [
        ({"tooth_form": "full_14_5"}, pi * (0.124 - 0.684 / 20)),
        ({"tooth_form": "stub_20"}, pi * (0.175 - 0.841 / 20)),
        ({"form_source": "table", "teeth": 21}, 0.325),
        ({"form_source": "table", "tooth_form": "full_14_5"}, 0.283),
        ({"form_source": "shigley", "teeth": 21}, 0.328),
        ({"form_source": "table", "teeth": 500, "teeth_wheel": None}, 0.471),
        ({"form_factor": 0.5}, 0.5),
    ],
)
def test_each_form_factor(changes, Y):
    lewis(PAIR | changes).expect(form_factor=Y, beam_strength=f"{35_000 * Y} N")


@pytest.mark.parametrize(
    ("changes", "C_v"),
    [
        ({"velocity_factor": 0.4}, 0.4),
        ({"velocity_constant": 4.5}, 4.5 / (4.5 + V)),
        ({"velocity_constant": 0.75, "velocity_form": "root"}, 0.75 / (0.75 + sqrt(V))),
    ],
)
def test_each_velocity_factor(changes, C_v):
    lewis(LOADED | changes).expect(load_effective=f"{F_T / C_v} N")


@pytest.mark.parametrize(
    ("changes", "K"),
    [
        (
            {"surface_endurance": "630 MPa", "elastic_modulus_wheel": "100 GPa"},
            630**2 * sin(radians(20)) * (1 / 207e3 + 1 / 100e3) / 1.4,
        ),
        ({"hardness": 200, "tooth_form": "full_14_5"}, 0.64 * 0.25038 / 0.34202),
    ],
)
def test_each_load_stress_factor(changes, K):
    lewis(PAIR | changes).expect(wear_strength=f"{7500 * K} N")


@pytest.mark.parametrize(
    "inputs",
    [
        LOADED | UNSIZED,
        LOADED | {"module": None, "velocity_factor": 0.3},
        HELICAL | UNSIZED | {"allow_bending_wheel": "50 MPa", "safety_factor": 2},
        BEVEL | UNSIZED,
        BEVEL | UNSIZED | {"teeth_wheel": 20},
        BEVEL | {"module": None},
    ],
)
def test_the_module_needed_leaves_exactly_the_safety_factor(inputs):
    found = lewis(inputs)
    needed = found.value("module_required", "mm")
    lewis(inputs | {"module": f"{needed} mm"}).expect(safety_bending=inputs.get("safety_factor", 1))
    assert found["module"] == next(each for each in (2, 2.5, 3, 4, 5, 6, 8, 10) if each >= needed)


@pytest.mark.parametrize("source", ["formula", "table"])
def test_the_module_at_a_fixed_centre_distance(source):
    solved = lewis(LOADED | UNSIZED | CENTRES | {"form_source": source})
    m = solved.value("module_required", "mm")
    Y = form(100 / m) if source == "formula" else 0.352 + 0.003 * (100 / m - 28)
    assert 1400 * m**2 * Y == pytest.approx(F_T * (3 + V) / 3, rel=1e-4)
    solved.expect(module="4 mm", teeth=25, teeth_wheel=75)


def test_a_centre_distance_with_the_wheels_teeth():
    lewis(LOADED | {"teeth": None, "centre_distance": "210 mm"}).expect(teeth=24)


@pytest.mark.parametrize(
    ("inputs", "field", "code"),
    [
        (BEVEL | {"face_width": "160 mm"}, "face_width", "too_large"),
        (BEVEL | {"teeth_wheel": None}, "teeth_wheel", "required"),
        (HELICAL | {"helix_angle": "90 deg"}, "helix_angle", "out_of_range"),
        (PAIR | {"teeth": 5}, "teeth", "too_few_teeth"),
        (PAIR | {"teeth": 11, "form_source": "shigley"}, "teeth", "outside_table"),
        (PAIR | {"tooth_form": "stub_20", "form_source": "table"}, "tooth_form", "outside_table"),
        (PAIR | {"teeth_wheel": 19}, "teeth_wheel", "out_of_order"),
        (PAIR | {"teeth_wheel": None, "hardness": 300}, "teeth_wheel", "required"),
        (PAIR | {"width_factor": 12}, "width_factor", "conflict"),
        (PAIR | {"ultimate_strength": "600 MPa"}, "ultimate_strength", "conflict"),
        (PAIR | {"module": None}, "power", "required"),
        (PAIR | {"teeth": None, "centre_distance": "100 mm"}, "centre_distance", "too_small"),
        (LOADED | {"speed": None}, "speed", "required"),
        (LOADED | {"velocity_form": "root"}, "velocity_constant", "required"),
        (LOADED | UNSIZED | CENTRES | {"power": "500 kW"}, "centre_distance", "no_module"),
    ],
)
def test_refusals(inputs, field, code):
    assert refused("gear-lewis", inputs) == {field: code}


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        (PAIR | {"teeth": 14}, "undercut"),
        (PAIR | {"form_factor": 0.11}, "small_form_factor"),
        (PAIR | {"tooth_error": "0.02 mm"}, "not_applicable"),
        (PAIR | CENTRES | {"centre_distance": "203 mm"}, "centre_distance_moved"),
        (BEVEL | {"face_width": "60 mm"}, "wide_face"),
        (LOADED | {"hardness": 200, "materials": "iron_iron", "tooth_error": "0.02 mm"}, "steel_rule"),
        (LOADED | UNSIZED | {"power": "5000 kW", "speed": "50 rpm"}, "beyond_standard"),
    ],
)
def test_warnings(inputs, code):
    assert lewis(inputs).warnings[:1] == [code]


def test_a_capacity_beside_a_failed_dynamic_check_comes_with_a_warning():
    pair = {"teeth": 20, "ratio": 3, "module": "5 mm", "speed": "1000 rpm", "power": "10 kW"}
    solved = Solved("gear-lewis", pair | {"allow_bending": "140 MPa", "deformation_factor": "600 N/mm"})
    assert (solved["bending_ok"], solved.warnings) == (False, ["capacity_not_dynamic"])
