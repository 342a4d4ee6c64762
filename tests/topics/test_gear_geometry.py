import math

import pytest

from tests.support.solving import Solved, refused

PAIR = {"module": "5 mm", "teeth": 20, "teeth_wheel": 40}
BEVEL = PAIR | {"kind": "bevel"}
WORM = {"kind": "worm", "module": "5 mm", "starts": 2, "teeth_wheel": 40, "diameter_factor": 10}


def test_a_spur_pair():
    # Khurmi and Gupta, Theory of Machines, example 12.3.
    inputs = {"module": "12 mm", "teeth": 30, "teeth_wheel": 80, "addendum_factor": 10 / 12}
    Solved("gear-geometry", inputs).expect(
        contact_path="52.26 mm", contact_arc="55.61 mm", centre_distance="660 mm"
    )


@pytest.mark.parametrize(
    ("teeth", "wheel", "clears"), [(13, 16, True), (13, 17, False), (16, 101, True), (16, 102, False)]
)
def test_interference_begins_where_shigleys_table_says(teeth, wheel, clears):
    solved = Solved("gear-geometry", PAIR | {"teeth": teeth, "teeth_wheel": wheel})
    solved.expect(interference_ok=clears, teeth_min_rack=17.097)


def test_a_helical_pairs_contact_is_that_of_its_transverse_section():
    beta, alpha = math.radians(25), math.radians(20)
    across = {
        "module": f"{5 / math.cos(beta)} mm",
        "pressure_angle": f"{math.atan(math.tan(alpha) / math.cos(beta))} rad",
        "addendum_factor": math.cos(beta),
    }
    helical = Solved(
        "gear-geometry", PAIR | {"kind": "helical", "helix_angle": "25 deg", "face_width": "50 mm"}
    )
    spur = Solved("gear-geometry", PAIR | across)
    for name in ("contact_ratio", "teeth_min_required", "base_diameter_wheel"):
        assert helical[name] == pytest.approx(spur[name])
    helical.expect(overlap_ratio=1.3452, virtual_teeth=26.866)


def test_a_ratio_gives_the_nearest_tooth_and_short_teeth_a_warning():
    Solved("gear-geometry", PAIR | {"teeth_wheel": None, "ratio": 2.33}).expect(teeth_wheel=47, ratio=2.35)
    assert Solved("gear-geometry", PAIR | {"addendum_factor": 0.6}).warnings == ["low_contact_ratio"]


@pytest.mark.parametrize("shafts", [60, 90, 110])
def test_bevel_cones_share_their_slant_side_at_any_shaft_angle(shafts):
    solved = Solved("gear-geometry", BEVEL | {"shaft_angle": f"{shafts} deg"})
    first, second = solved["cone_angle"], solved["cone_angle_wheel"]
    assert first + second == pytest.approx(shafts)
    for radius, angle in ((50, first), (100, second)):
        assert solved["cone_distance"] * math.sin(math.radians(angle)) == pytest.approx(radius)


def test_a_bevel_pair_at_a_right_angle():
    solved = Solved("gear-geometry", BEVEL | {"face_width": "40 mm"})
    solved.expect(
        tip_diameter="108.94 mm",
        root_diameter_wheel="194.41 mm",
        face_angle="29.126 deg",
        root_angle="23.365 deg",
        virtual_teeth=22.36,
        mean_diameter="82.11 mm",
    )
    assert solved.warnings == ["wide_face"]


def test_a_worm():
    Solved("gear-geometry", WORM).expect(
        lead="31.416 mm",
        lead_angle="11.31 deg",
        centre_distance="125 mm",
        root_diameter="38 mm",
        tip_diameter_wheel="210 mm",
    )


@pytest.mark.parametrize(
    ("inputs", "errors"),
    [
        (PAIR | {"dedendum_factor": 0.9}, {"dedendum_factor": "out_of_order"}),
        (PAIR | {"teeth_wheel": 19}, {"teeth_wheel": "out_of_order"}),
        (PAIR | {"ratio": 2}, {"ratio": "conflict"}),
        (PAIR | {"teeth": 2}, {"teeth": "no_core"}),
        (WORM | {"diameter_factor": 2.4}, {"diameter_factor": "no_core"}),
        (BEVEL | {"shaft_angle": "120 deg"}, {"shaft_angle": "out_of_range"}),
        (BEVEL | {"face_width": "112 mm"}, {"face_width": "too_large"}),
    ],
)
def test_impossible_pairs(inputs, errors):
    assert refused("gear-geometry", inputs) == errors
