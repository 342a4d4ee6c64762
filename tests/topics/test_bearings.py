import random

import pytest

from tests.support.solving import Solved, example_inputs, refused

FAN = example_inputs("bearing-life", "fan-bearing")
PINION = example_inputs("bearing-life", "helical-pinion")


def test_shigleys_combined_load():
    """Shigley's Mechanical Engineering Design, example 11-4."""
    ratings = {"dynamic_rating": "7900 lbf", "static_rating": "4450 lbf", "speed": "720 rpm"}
    bearing = Solved("bearing-life", ratings | {"radial_load": "500 lbf", "axial_load": "400 lbf"})
    bearing.expect(3e-3, x_factor=0.56, y_factor=1.527, load_equivalent="890.8 lbf", life_hours="16150 h")


def test_a_designation_brings_its_rating_which_can_be_replaced():
    # (19.5/1.8)³ million turns, at 87000 an hour.
    Solved("bearing-life", FAN).expect(
        life_revolutions=1.2714e9, life_hours="14614 h", outer_diameter="62 mm"
    )
    Solved("bearing-life", FAN | {"designation": 6208, "catalogue": "gost"}).expect(dynamic_rating="32 kN")
    Solved("bearing-life", FAN | {"dynamic_rating": "18 kN"}).expect(life_revolutions=1e9)


def test_rollers_have_their_own_exponent_and_a_turning_outer_ring_its_factor():
    # (62/10.8)^(10/3) million turns; 10.8·216^0.3.
    bearing = Solved("bearing-life", example_inputs("bearing-life", "wheel-rollers"))
    bearing.expect(load_equivalent="10.8 kN", life_hours="18820 h", rating_required="54.17 kN", life_ok=True)


def test_a_light_axial_load_is_ignored_and_a_pure_one_is_not():
    Solved("bearing-life", FAN | {"axial_load": "100 N"}).expect(y_factor=0, load_equivalent="1800 N")
    thrust = FAN | {"radial_load": "0 N", "axial_load": f"{0.11 * 11300} N"}
    Solved("bearing-life", thrust).expect(load_equivalent=f"{1.45 * 1243} N")


def test_given_factors_are_used_and_doubtful_ones_get_a_warning():
    factors = FAN | {"x_factor": 0.56, "y_factor": 1.5}
    Solved("bearing-life", factors | {"axial_load": "1 kN"}).expect(load_equivalent="2508 N")
    assert Solved("bearing-life", factors | {"axial_load": "100 N"}).warnings == ["below_radial_load"]


@pytest.mark.parametrize("seed", range(30))
def test_the_chosen_bearing_is_the_lightest_that_lasts(seed):
    chance = random.Random(seed)
    loads = {
        "radial_load": f"{chance.randrange(800, 5000)} N",
        "axial_load": f"{chance.choice([0, 300, 1200])} N",
    }
    duty, bore = PINION | loads, chance.randrange(6, 13)
    chosen = Solved("bearing-life", duty | {"bore": f"{5 * bore} mm"})
    series = [f"6{digit}{bore:02}" for digit in "023"]
    lasting = [
        name
        for name in series
        if Solved("bearing-life", duty | {"bore": None, "designation": name})["life_hours"] >= 15000
    ]
    assert (chosen["designation"], chosen["life_ok"]) == ((lasting or series[-1:])[0], bool(lasting))


def test_an_odd_bore_is_raised_with_a_warning():
    bearing = Solved("bearing-life", PINION | {"bore": "38 mm"})
    assert (bearing["bore"], bearing.warnings) == (40, ["bore_raised"])


@pytest.mark.parametrize(
    ("inputs", "error"),
    [
        (PINION | {"life": None}, {"life": "required"}),
        (PINION | {"bore": "120 mm"}, {"bore": "outside_table"}),
        (FAN | {"designation": "6320"}, {"designation": "outside_table"}),
        (FAN | {"axial_load": "9 kN"}, {"e_factor": "outside_table"}),
        (FAN | {"radial_load": "0 N"}, {"radial_load": "no_load"}),
        ({"radial_load": "1 kN", "axial_load": "1 kN"}, {"static_rating": "required"}),
        ({"radial_load": "1 kN", "axial_load": "1 kN", "kind": "roller"}, {"x_factor": "required"}),
    ],
)
def test_what_the_tables_cannot_answer_is_asked_for(inputs, error):
    assert refused("bearing-life", inputs) == error


RATED = {"radial_load": "2 kN", "dynamic_rating": "20 kN", "speed": "500 rpm"}


@pytest.mark.parametrize(
    ("law", "factor"),
    [
        ({"reliability": 0.99, "weibull_slope": 1.5}, 0.2088),  # ISO 281:1990 has 0.21
        ({"reliability": 0.95, "reliability_model": "iso"}, 0.64),
        ({"reliability": 0.975, "reliability_model": "iso"}, 0.42),
        ({"reliability": 0.99, "reliability_model": "shigley"}, 0.2196),
        ({"reliability": 0.81, "bearings": 2}, 1),
        ({}, 1),
    ],
)
def test_reliability_shortens_the_adjusted_life_and_leaves_the_rating_life(law, factor):
    Solved("bearing-life", RATED | law | {"revolutions": 8e6}).expect(
        reliability_factor=factor,
        life_revolutions=1e9,
        life_adjusted_revolutions=factor * 1e9,
        rating_required=f"{4000 / factor ** (1 / 3)} N",
    )


@pytest.mark.parametrize("periods", [2, 7])
@pytest.mark.parametrize(("kind", "power"), [("ball", 3), ("roller", 10 / 3)])
def test_a_duty_cycle_weighs_each_load_by_its_turns(periods, kind, power):
    rows = [(1000 + 700 * index, index + 2, 900 - 100 * index) for index in range(periods)]
    duty = [{"radial_load": f"{load} N", "share": share, "speed": f"{rpm} rpm"} for load, share, rpm in rows]
    turns = sum(share * rpm for _load, share, rpm in rows)
    Solved("bearing-life", {"kind": kind, "duty": duty}).expect(
        load_equivalent=f"{(sum(s * n * p**power for p, s, n in rows) / turns) ** (1 / power)} N",
        speed_mean=f"{turns / sum(share for _load, share, _rpm in rows)} rpm",
    )


def test_a_periods_blanks_are_the_problems_values():
    duty = [
        {"radial_load": "1 kN", "axial_load": "1 kN", "share": 0.5, "y_factor": 2, "service_factor": 1},
        {"radial_load": "1 kN", "axial_load": "1 kN", "share": 0.5},
    ]
    solved = Solved("bearing-life", {"duty": duty, "x_factor": 0.5, "y_factor": 1, "service_factor": 2})
    solved.expect(
        load_equivalent_1="2500 N",
        load_equivalent_2="3000 N",
        load_equivalent="2772.5 N",
        load_static="1100 N",
    )


def test_the_static_check_takes_no_factors_and_can_decide_the_bearing():
    loads = {"radial_load": "9 kN", "axial_load": "8 kN", "rotation_factor": 1.2, "service_factor": 1.5}
    inputs = loads | {"bore": "50 mm", "revolutions": 1e5}
    assert Solved("bearing-life", inputs)["designation"] == "6010"
    # NSK's 6010 has C0 = 16.6 kN, and its 6210 has 23.2 kN.
    solved = Solved("bearing-life", inputs | {"static_safety": 2})
    solved.expect(load_static="9400 N", static_rating_required="18800 N", safety_static=2.468, static_ok=True)
    assert solved["designation"] == "6210"
    assert Solved("bearing-life", loads | {"bore": "50 mm", "static_safety": 2})["designation"] == "6210"
    Solved("bearing-life", loads | {"static_safety": 2}).expect(static_rating_required="18800 N")


@pytest.mark.parametrize(
    ("inputs", "errors"),
    [
        (RATED | {"reliability": 1}, {"reliability": "out_of_range"}),
        (RATED | {"reliability": 0.8, "reliability_model": "iso"}, {"reliability": "outside_table"}),
        (RATED | {"duty": [{"radial_load": "1 kN", "share": 1}]}, {"duty": "conflict"}),
        (
            {
                "duty": [
                    {"radial_load": "1 kN", "share": 1, "speed": "9 rpm"},
                    {"radial_load": "2 kN", "share": 1},
                ]
            },
            {"duty.1.speed": "required", "speed": "required"},
        ),
        (
            RATED
            | {"kind": "roller", "axial_load": "1 kN", "x_factor": 0.4, "y_factor": 1.5, "static_safety": 1},
            {"x0_factor": "required"},
        ),
    ],
)
def test_impossible_reliabilities_cycles_and_static_checks(inputs, errors):
    assert refused("bearing-life", inputs) == errors
