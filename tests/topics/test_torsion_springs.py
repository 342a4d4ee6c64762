import math

import pytest

from tests.support.solving import Solved, refused

SLUG = "spring-torsion"
COIL = {"moment": "3 N*m", "wire_diameter": "4 mm", "mean_diameter": "32 mm"}
PLAIN_STRESS = 3000 / (math.pi * 4**3 / 32)
STRESS = 247 / 224 * PLAIN_STRESS
# M·l/EI, for six coils and a third of 90 mm of legs.
EI = 207e3 * math.pi * 4**4 / 64
BODY, LEGS = 3000 * 6 * math.pi * 32 / EI, 3000 * 30 / EI


@pytest.mark.parametrize(
    "known",
    [
        {"body_coils": 6},
        {"angle": f"{BODY + LEGS} rad"},
        {"rate": f"{3 / math.degrees(BODY + LEGS)} N*m/deg"},
    ],
)
def test_coils_rate_and_angle_give_each_other(known):
    loaded = 32 * 6 / (6 + BODY / math.tau)
    Solved(SLUG, COIL | known | {"legs": "90 mm", "pin_diameter": "27.5 mm"}).expect(
        stress_bending=f"{STRESS} MPa",
        body_coils=6,
        active_coils=6 + 30 / (32 * math.pi),
        rate=f"{3000 / (BODY + LEGS)} N*mm/rad",
        angle=f"{BODY + LEGS} rad",
        body_angle=f"{BODY} rad",
        loaded_diameter=f"{loaded} mm",
        pin_clearance=f"{loaded - 31.5} mm",
        pin_ok=False,
    )


@pytest.mark.parametrize("known", [{"index": 8}, {"mean_diameter": "32 mm"}, {"outer_diameter": "36 mm"}])
@pytest.mark.parametrize(("correction", "stress"), [("inner", STRESS), ("none", PLAIN_STRESS)])
def test_each_way_of_sizing_finds_the_wire_again(known, correction, stress):
    load = {"force": "60 N", "arm": "50 mm", "allow_bending": f"{stress * 1.00001} MPa"}
    spring = Solved(SLUG, load | known | {"correction": correction})
    spring.expect(
        wire_required="4 mm", wire_diameter="4 mm", index=8, moment_capacity="3 N*m", bending_ok=True
    )


def test_jindals_spring_at_its_capacity():
    """Machine Design, example 8-9."""
    coil = {"wire_diameter": "1.5 mm", "outer_diameter": "16 mm", "body_coils": 4.25, "legs": "40 mm"}
    material = {"allow_bending": "1626.1 MPa", "elastic_modulus": "200 GPa", "coil_friction": True}
    spring = Solved(SLUG, coil | material | {"pin_diameter": "11.5 mm", "arm": "25 mm"})
    spring.expect(moment_capacity="497.25 N*mm", leg_coils=0.293, body_angle="0.327 turn", tolerance=2e-3)
    spring.expect(loaded_diameter="13.46 mm", force="19.89 N", pin_ok=True)


def test_the_rate_needs_no_moment():
    Solved(SLUG, COIL | {"moment": "", "body_coils": 6}).expect(rate=f"{3000 / BODY} N*mm/rad")


def test_an_overstressed_wire_fails():
    Solved(SLUG, COIL | {"allow_bending": "500 MPa"}).expect(bending_ok=False)


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"mean_diameter": "12 mm"}, "unusual_index"),
        ({"moment": "2000 N*m", "body_coils": 6}, "coil_closed"),
        ({"pin_diameter": "20 mm"}, "not_applicable"),
        ({"legs": "20 mm"}, "not_applicable"),
        ({"round_to": "1 mm"}, "not_applicable"),
        ({"moment": "", "body_coils": 6, "pin_diameter": "20 mm"}, "not_applicable"),
    ],
)
def test_warnings(change, code):
    assert Solved(SLUG, COIL | change).warnings == [code]


@pytest.mark.parametrize(
    ("change", "errors"),
    [
        ({"mean_diameter": "4 mm"}, {"mean_diameter": "too_small"}),
        ({"mean_diameter": "", "index": 1}, {"index": "out_of_range"}),
        ({"angle": "1 deg", "legs": "200 mm"}, {"legs": "too_large"}),
        ({"body_coils": 6, "angle": "40 deg"}, {"angle": "conflict"}),
        ({"force": "10 N"}, {"force": "conflict"}),
        ({"moment": "", "force": "10 N"}, {"arm": "required"}),
        ({"moment": ""}, {"moment": "required"}),
        ({"moment": "", "angle": "40 deg"}, {"moment": "required"}),
        ({"moment": "", "wire_diameter": ""}, {"moment": "required"}),
        ({"wire_diameter": ""}, {"allow_bending": "required"}),
        ({"wire_diameter": "", "allow_bending": "1 MPa"}, {"mean_diameter": "no_size"}),
    ],
)
def test_refusals(change, errors):
    assert refused(SLUG, COIL | change) == errors
