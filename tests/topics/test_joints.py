from math import pi

import pytest

from tests.support.solving import Solved, refused

COTTER, KNUCKLE = "cotter-joint", "knuckle-joint"
LIMITS = {"allow_tension": "50 MPa", "allow_shear": "35 MPa", "allow_crushing": "90 MPa"}
DESIGN = {"load": "30 kN", **LIMITS}
STEEL = {"load": "50 kN", "yield_strength": "400 MPa", "safety_factor": 5}


def mm(**sizes):
    return {name: f"{size} mm" for name, size in sizes.items()}


def failures(solved):
    return [check["name"] for check in solved.json["checks"] if not check["passed"]]


COTTER_SIZES = mm(
    rod_diameter=28,
    spigot_diameter=40,
    cotter_thickness=10,
    socket_diameter=50,
    socket_collar_diameter=75,
    spigot_end=11,
    socket_end=12,
    spigot_collar_diameter=45,
    spigot_collar_thickness=8,
    cotter_width=43,
)
COTTER_AREAS = {
    "rod": 615.75,
    "spigot_tension": 856.64,
    "spigot_crushing": 400,
    "spigot_shear": 880,
    "socket_tension": 606.86,
    "socket_crushing": 350,
    "socket_shear": 840,
    "collar_crushing": 333.79,
    "collar_shear": 1005.3,
    "cotter_shear": 860,
    "cotter_bending": 389.26,
}
KNUCKLE_SIZES = mm(rod_diameter=52, eye_thickness=65, fork_thickness=40, pin_diameter=52, eye_diameter=104)


def test_a_cotter_joint_is_sized_in_order_from_rounded_sizes():
    solved = Solved(COTTER, DESIGN)
    # √(600 / 0.5354), √(120 000 / 90), 37 + 3000 / 90, 30 000 / (74 × 35), 30 000 / (68 × 35)
    solved.expect(
        **mm(
            spigot_by_tension=33.476,
            spigot_by_crushing=36.515,
            socket_collar_diameter_required=70.333,
            spigot_end_required=11.583,
            socket_end_required=12.605,
        )
    )
    solved.expect(
        **mm(
            rod_diameter=28,
            spigot_diameter=37,
            cotter_thickness=10,
            socket_diameter=48,
            socket_collar_diameter=71,
            spigot_collar_diameter=43,
            spigot_collar_thickness=8,
            cotter_width=43,
        )
    )
    d_1 = solved.value("socket_diameter_required", "mm")
    assert pi * (d_1**2 - 37**2) / 4 - (d_1 - 37) * 10 == pytest.approx(600)
    assert failures(solved) == solved.warnings == []


def test_given_sizes_are_kept_and_checked():
    solved = Solved(COTTER, DESIGN | COTTER_SIZES)
    solved.expect(**{f"stress_{mode}": f"{30000 / area} MPa" for mode, area in COTTER_AREAS.items()})
    solved.expect(capacity="29400 N", governing="socket_shear", **COTTER_SIZES)
    assert failures(solved) == ["socket_shear_ok"]


def test_sizes_alone_give_the_capacity_and_a_load_alone_the_stresses():
    sizes = {name: size for name, size in COTTER_SIZES.items() if name != "rod_diameter"}
    rated = Solved(COTTER, LIMITS | sizes)
    rated.expect(capacity="29400 N", capacity_spigot_crushing="36 kN")
    assert "load" not in rated
    loaded = Solved(COTTER, {"load": "30 kN"} | COTTER_SIZES)
    loaded.expect(stress_spigot_crushing="75 MPa")
    assert "capacity" not in loaded


def test_the_cotter_may_have_limits_of_its_own():
    own = {"allow_cotter_shear": "50 MPa", "allow_bending": "60 MPa"}
    # √(30 000 × 89.5 / 1200)
    Solved(COTTER, DESIGN | own).expect(**mm(cotter_by_shear=30, cotter_by_bending=47.302, cotter_width=48))
    Solved(COTTER, DESIGN | own | COTTER_SIZES).expect(
        governing="cotter_bending", capacity="23356 N", cotter_bending_ok=False
    )


def test_bhandari_takes_proportions_of_the_rod():
    solved = Solved(COTTER, STEEL | {"method": "bhandari", "crushing_ratio": 2})
    solved.expect(allow_tension="80 MPa", allow_shear="40 MPa", allow_crushing="160 MPa")
    solved.expect(
        **mm(
            rod_diameter=29,
            cotter_thickness=9,
            spigot_by_tension=34.515,
            spigot_by_crushing=34.722,
            socket_collar_diameter=70,
            spigot_end=22,
            socket_end=22,
            spigot_collar_diameter=44,
            spigot_collar_thickness=14,
        )
    )


def test_a_slot_widened_by_rounding_fails_the_spigot():
    inputs = DESIGN | {"load": "32 kN", "allow_crushing": "120 MPa", "round_to": "5 mm"}
    assert failures(Solved(COTTER, inputs)) == ["spigot_tension_ok"]  # 962.1 − 350 < 640


@pytest.mark.parametrize("slug", [COTTER, KNUCKLE])
def test_with_no_load_the_joint_matches_its_rod(slug):
    Solved(slug, LIMITS | mm(rod_diameter=20)).expect(load="15708 N", rod_ok=True)


def test_a_knuckle_joint_is_checked_in_every_way():
    limits = {"allow_tension": "75 MPa", "allow_shear": "60 MPa", "allow_crushing": "150 MPa"}
    solved = Solved(KNUCKLE, {"load": "150 kN"} | limits | KNUCKLE_SIZES)
    stresses = {
        "rod": 70.63,
        "pin_shear": 35.32,
        "pin_bending": 160.7,
        "eye_tension": 44.38,
        "eye_shear": 44.38,
        "eye_crushing": 44.38,
        "fork_tension": 36.06,
        "fork_shear": 36.06,
        "fork_crushing": 36.06,
    }
    solved.expect(**{f"stress_{mode}": f"{stress} MPa" for mode, stress in stresses.items()})
    solved.expect(head_diameter="78 mm", capacity="159279 N", governing="rod")
    assert failures(solved) == []


def test_a_loose_pin_is_sized_and_checked_in_bending():
    loose = STEEL | {"pin_bending": True}
    # M = 25 000 × (22/3 + 37/4)
    Solved(KNUCKLE, loose).expect(bending_moment="414.58 N*m", **mm(pin_by_bending=37.513, pin_diameter=38))
    Solved(KNUCKLE, loose | mm(pin_diameter=34)).expect(
        governing="pin_bending", capacity="37229 N", pin_bending_ok=False
    )


def test_a_wall_that_fails_is_told_the_diameter_that_holds():
    solved = Solved(KNUCKLE, STEEL)
    assert failures(solved) == ["eye_shear_ok"]
    solved.expect(eye_diameter_least=f"{29 + 50000 / 37 / 40} mm")


def test_the_thinner_part_sizes_the_pin_in_crushing():
    Solved(KNUCKLE, STEEL | mm(fork_thickness=6)).expect(**mm(pin_by_crushing=52.083, pin_diameter=53))
    Solved(KNUCKLE, STEEL | mm(eye_thickness=10)).expect(**mm(pin_by_crushing=62.5, pin_diameter=63))


def test_a_stress_that_is_given_replaces_the_one_from_yield():
    Solved(KNUCKLE, STEEL | {"allow_shear": "10 MPa"}).expect(pin_by_shear="56.419 mm")


@pytest.mark.parametrize(
    ("slug", "inputs", "code"),
    [
        (COTTER, {"load": "30 kN", "allow_tension": "50 MPa"}, "modes_unchecked"),
        (KNUCKLE, {"load": "30 kN", "allow_shear": "50 MPa"}, "modes_unchecked"),
        (COTTER, DESIGN | mm(socket_diameter=80), "collar_within_socket"),
        (COTTER, DESIGN | {"crushing_ratio": 2}, "not_applicable"),
        (KNUCKLE, DESIGN | {"safety_factor": 2}, "not_applicable"),
        (COTTER, DESIGN | COTTER_SIZES | mm(round_to=5), "not_applicable"),
    ],
)
def test_warnings(slug, inputs, code):
    assert Solved(slug, inputs).warnings == [code]


@pytest.mark.parametrize(
    ("slug", "inputs", "field", "code"),
    [
        (COTTER, LIMITS, "load", "required"),
        (KNUCKLE, {"load": "5 kN"}, "allow_tension", "required"),
        (KNUCKLE, {"load": "5 kN", "yield_strength": "300 MPa"}, "safety_factor", "required"),
        (KNUCKLE, STEEL | LIMITS, "yield_strength", "conflict"),
        (COTTER, DESIGN | mm(spigot_diameter=40, cotter_thickness=32), "cotter_thickness", "slot_too_wide"),
        (COTTER, STEEL | {"method": "bhandari"}, "socket_collar_diameter", "diameters_out_of_order"),
        *(
            (COTTER, DESIGN | {name: "37 mm"}, name, "diameters_out_of_order")
            for name in ("socket_diameter", "socket_collar_diameter", "spigot_collar_diameter")
        ),
        *(
            (KNUCKLE, DESIGN | {name: "28 mm"}, name, "diameters_out_of_order")
            for name in ("eye_diameter", "head_diameter")
        ),
    ],
)
def test_refusals(slug, inputs, field, code):
    assert refused(slug, inputs) == {field: code}
