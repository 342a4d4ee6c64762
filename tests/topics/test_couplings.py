import math

import pytest

from tests.support.solving import Solved, refused

SLUG = "coupling-flange"
PLAIN = {"torque": "900 N*m", "allow_shear": "40 MPa"}  # ∛(16·900 000/40π) = 48.57 mm


def test_the_usual_proportions_and_every_stress():
    coupling = Solved(SLUG, PLAIN | {"allow_crushing": "110 MPa", "allow_hub_shear": "8 MPa"})
    coupling.expect(diameter_required="48.57 mm", diameter="50 mm", hub_diameter="100 mm", hub_length="75 mm")
    coupling.expect(key_width="14 mm", key_height="9 mm", key_length="75 mm", flange_thickness="25 mm")
    coupling.expect(bolts=4, bolt_circle="150 mm", outer_diameter="200 mm", bolt_diameter="10 mm")
    # The key takes 36 000 N, the root of the flange 18 000 N, and each bolt 3000 N.
    coupling.expect(
        stress_shaft=f"{900e3 / (math.pi * 50**3 / 16)} MPa",
        stress_hub=f"{900e3 * 50 / (math.pi * (100**4 - 50**4) / 32)} MPa",
        stress_key_shear=f"{36e3 / (14 * 75)} MPa",
        stress_key_crushing=f"{36e3 / (4.5 * 75)} MPa",
        key_length_required=f"{36e3 / (4.5 * 110)} mm",
        stress_flange=f"{18e3 / (math.pi * 100 * 25)} MPa",
        flange_thickness_required=f"{18e3 / (math.pi * 100 * 8)} mm",
        bolt_diameter_required=f"{math.sqrt(3000 / 40 * 4 / math.pi)} mm",
        stress_bolt_shear=f"{3000 / (math.pi * 25)} MPa",
        stress_bolt_crushing="12 MPa",
        rim_thickness="12.5 mm",
    )
    assert all(check["passed"] for check in coupling.json["checks"])
    assert not coupling.warnings


def test_jindals_muff():
    """Machine Design, example 14-4."""
    duty = {"power": "12 kW", "speed": "300 rpm", "peak_factor": 1.25}
    muff = Solved(SLUG, duty | {"kind": "muff", "allow_shear": "50 MPa"})
    muff.expect(torque="477.5 N*m", diameter="40 mm", hub_diameter="93 mm", hub_length="140 mm")
    muff.expect(key_length="70 mm", stress_hub="3.13 MPa")
    assert "bolts" not in muff


@pytest.mark.parametrize(("shaft", "count"), [(40, 3), (41, 4), (100, 4), (101, 6), (180, 6)])
def test_the_shaft_sets_the_number_of_bolts(shaft, count):
    coupling = Solved(SLUG, PLAIN | {"diameter": f"{shaft} mm"})
    coupling.expect(bolts=count)
    assert ("No published example" in str(coupling.step("bolts"))) == (count != 4)


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"diameter": "45 mm"}, "shaft_ok"),
        ({"allow_hub_shear": "4 MPa"}, "hub_ok"),
        ({"allow_hub_shear": "8 MPa", "flange_thickness": "7 mm"}, "flange_ok"),
        ({"allow_key_shear": "30 MPa"}, "key_shear_ok"),
        ({"allow_crushing": "100 MPa"}, "key_crushing_ok"),
        ({"key_length": "80 mm"}, "key_fits"),
        ({"kind": "muff", "key_length": "90 mm"}, "key_fits"),
        ({"bolt_diameter": "M8"}, "bolt_shear_ok"),
        ({"allow_crushing": "110 MPa", "flange_thickness": "2 mm"}, "bolt_crushing_ok"),
    ],
)
def test_a_weak_part_fails_its_check(change, check):
    Solved(SLUG, PLAIN | change).expect(**{check: False})


def test_the_bolts_have_their_own_allowable_stress():
    Solved(SLUG, PLAIN | {"allow_bolt_shear": "20 MPa"}).expect(
        bolt_diameter_required="13.82 mm", bolt_diameter="16 mm"
    )


def test_the_flange_grows_to_hold_a_wide_circle():
    Solved(SLUG, PLAIN | {"bolt_circle": "220 mm"}).expect(outer_diameter="340 mm")


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"bolt_circle": "105 mm"}, "bolts_do_not_fit"),
        ({"outer_diameter": "155 mm"}, "bolts_do_not_fit"),
        ({"bolts": 90}, "bolts_do_not_fit"),
        ({"speed": "100 rpm"}, "not_applicable"),
        ({"diameter": "50 mm", "round_to": "2 mm"}, "not_applicable"),
    ],
)
def test_warnings(change, code):
    assert Solved(SLUG, PLAIN | change).warnings == [code]


@pytest.mark.parametrize(
    ("change", "errors"),
    [
        ({"hub_diameter": "50 mm"}, {"hub_diameter": "too_small"}),
        ({"bolt_circle": "100 mm"}, {"bolt_circle": "too_small"}),
        ({"outer_diameter": "150 mm"}, {"outer_diameter": "too_small"}),
        ({"key_width": "50 mm"}, {"key_width": "too_large"}),
        ({"diameter": "190 mm"}, {"bolts": "outside_table"}),
        ({"diameter": "240 mm"}, {"key_width": "outside_table"}),
        ({"allow_bolt_shear": "1 MPa"}, {"bolt_diameter": "outside_table"}),
        ({"allow_shear": ""}, {"allow_shear": "required"}),
        ({"allow_shear": "", "diameter": "50 mm"}, {"allow_bolt_shear": "required"}),
        ({"power": "1 kW"}, {"torque": "conflict"}),
    ],
)
def test_refusals(change, errors):
    assert refused(SLUG, PLAIN | change) == errors
