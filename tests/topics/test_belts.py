import cmath
import math

import pytest

from tests.support.solving import Solved, example_inputs, refused

FLAT = example_inputs("belt-drive", "flat-belt-power")
VEE = example_inputs("belt-drive", "compressor-belts")


def test_the_power_of_a_flat_belt():
    v, wrap = math.pi * 0.3 * 16, 2 * math.acos(225 / 2000)
    centrifugal = 0.6 * v**2
    tight = 1500 - centrifugal
    slack = tight / math.exp(0.3 * wrap)
    belt = Solved("belt-drive", FLAT)
    belt.expect(wrap_angle=f"{wrap} rad", tension_tight=f"{tight} N", power=f"{(tight - slack) * v} W")
    belt.expect(tension_initial=f"{(tight + slack) / 2 + centrifugal} N", speed_driven="384 rpm")
    belt.expect(shaft_load=f"{abs(tight + cmath.rect(slack, math.pi - wrap))} N")
    # The exact length: two tangents and two arcs.
    belt.expect(1e-4, length=f"{2 * math.sqrt(2000**2 - 225**2) + 150 * wrap + 375 * (math.tau - wrap)} mm")


def test_the_power_found_gives_back_the_tension():
    power = Solved("belt-drive", FLAT | {"belts": 2})["power"]
    belt = Solved("belt-drive", FLAT | {"belts": 2, "power": f"{power} kW", "tension_max": None})
    belt.expect(tension_total="1500 N")


@pytest.mark.parametrize("power", [3, 7.5, 11, 22])
def test_the_number_of_v_belts_is_the_least_that_holds(power):
    design = VEE | {"power": f"{power} kW"}
    belts = Solved("belt-drive", design)
    belts.expect(tension_max=f"{2.2 * 138} N", mass_per_length="0.18 kg/m", tension_ok=True)
    assert not Solved("belt-drive", design | {"belts": belts["belts"] - 1})["tension_ok"]


def test_a_sections_values_can_be_replaced_and_its_least_pulley_is_checked():
    own = Solved("belt-drive", VEE | {"area": "100 mm^2", "mass_per_length": "0.25 كغ/م"})
    own.expect(tension_max="220 N", tension_centrifugal=f"{0.25 * (math.pi * 0.16 * 24) ** 2} N")
    assert not Solved("belt-drive", VEE | {"section": "C"})["pulley_ok"]


def test_a_flat_belt_is_widened_not_doubled():
    design = example_inputs("belt-drive", "flat-belt-width")
    tight = 5000 / (math.pi * 2.5) / (1 - math.exp(-0.3 * 2 * math.acos(125 / 1500)))
    Solved("belt-drive", design).expect(width_required=f"{tight / 12} mm")
    Solved("belt-drive", design | {"width": "80 mm"}).expect(belts=1, tension_ok=False)


@pytest.mark.parametrize(
    ("change", "error"),
    [
        ({"centre_distance": "500 mm"}, {"centre_distance": "wheels_overlap"}),
        ({"large_diameter": "200 mm"}, {"large_diameter": "out_of_order"}),
        ({"speed": "4000 rpm"}, {"speed": "too_fast"}),
        ({"tension_max": None}, {"power": "required"}),
        ({"section": "a"}, {"groove_angle": "required"}),
    ],
)
def test_an_impossible_drive_is_refused_at_its_field(change, error):
    assert refused("belt-drive", FLAT | change) == error


# Jindal, example 20-2.
FAST = {
    "small_diameter": "200 mm",
    "large_diameter": "500 mm",
    "centre_distance": "2 m",
    "speed": "1500 rpm",
    "friction": 0.38,
    "thickness": "8 mm",
    "allow_stress": "2 MPa",
    "power": "12 kW",
}
GROOVED = {
    "small_diameter": "200 mm",
    "large_diameter": "800 mm",
    "centre_distance": "1 m",
    "speed": "900 rpm",
    "friction": 0.2,
    "groove_angle": "40 deg",
    "tension_max": "600 N",
}


def test_a_fast_belt_counts_its_centrifugal_tension_or_warns_that_it_does_not():
    heavy, weightless = Solved("belt-drive", FAST | {"density": "950 kg/m^3"}), Solved("belt-drive", FAST)
    heavy.expect(width_required="79.64 mm", tension_total=f"{79.64 * 8 * 2} N")
    weightless.expect(width_required="70.3 mm")
    assert (heavy.warnings, weightless.warnings) == ([], ["centrifugal_ignored"])


def test_a_tension_for_each_unit_of_width_stands_for_the_stress_and_the_thickness():
    inputs = FAST | {"allow_stress": None, "allow_per_width": "16 N/mm"}
    Solved("belt-drive", inputs | {"thickness": None}).expect(width_required="70.3 mm")
    Solved("belt-drive", inputs | {"density": "950 kg/m^3"}).expect(width_required="79.64 mm")


@pytest.mark.parametrize(("centres", "governing"), [(1000, "large"), (510, "large")])
def test_v_belts_on_a_flat_pulley_slip_where_their_grip_is_less(centres, governing):
    wrap = math.pi - 2 * math.asin(300 / centres)
    solved = Solved("belt-drive", GROOVED | {"large_pulley": "flat", "centre_distance": f"{centres} mm"})
    solved.expect(tension_ratio=math.exp(0.2 * (math.tau - wrap)), governing=governing)


def test_a_very_short_wrap_makes_the_grooved_pulley_govern():
    inputs = GROOVED | {"large_pulley": "flat", "centre_distance": None, "wrap_angle": "80 deg"}
    Solved("belt-drive", inputs).expect(governing="small", wrap_angle_large="280 deg", tension_ratio=2.2625)


@pytest.mark.parametrize(("arrangement", "slant"), [("open", 600), ("crossed", 1000)])
def test_a_length_gives_back_its_centres(arrangement, slant):
    length = 2000 + math.pi * 500 + slant**2 / 4000
    inputs = GROOVED | {"arrangement": arrangement, "centre_distance": None, "length": f"{length} mm"}
    Solved("belt-drive", inputs).expect(centre_distance="1000 mm")


def test_a_service_factor_raises_the_tensions_and_lowers_the_power_that_is_found():
    Solved("belt-drive", FAST | {"service_factor": 1.5}).expect(
        width_required=f"{1.5 * 70.3} mm", power_design="18 kW"
    )
    # 600 × (1 − 1/e^(0.5848 × 2.532)) × 9.425
    Solved("belt-drive", GROOVED | {"service_factor": 1.25}).expect(power_design="4.368 kW", power="3.495 kW")


def test_a_rating_gives_the_power_of_given_belts_or_checks_them():
    rated = {"rated_power": "5 kW", "arc_factor": 0.9, "belts": 3, "service_factor": 1.2}
    Solved("belt-drive", rated).expect(power="11.25 kW")
    Solved("belt-drive", rated | {"power": "12 kW"}).expect(belts_required=3.2, rating_ok=False)


def test_the_two_speeds_give_the_pulley():
    inputs = GROOVED | {"small_diameter": None, "belt_speed": "9.425 m/s"}
    Solved("belt-drive", inputs).expect(small_diameter="200 mm", speed_driven="225 rpm")


@pytest.mark.parametrize(
    ("inputs", "errors"),
    [
        (
            GROOVED | {"arrangement": "crossed", "large_pulley": "flat"},
            {"arrangement": "conflict", "large_pulley": "conflict"},
        ),
        (FAST | {"large_pulley": "flat"}, {"groove_angle": "required"}),
        (GROOVED | {"belt_speed": "9 m/s"}, {"speed": "conflict"}),
        (GROOVED | {"centre_distance": None, "length": "2700 mm"}, {"length": "wheels_overlap"}),
        (GROOVED | {"length": "4 m"}, {"centre_distance": "conflict"}),
        (FAST | {"density": "950 kg/m^3", "speed": "4500 rpm"}, {"speed": "too_fast"}),
        (FAST | {"density": "950 kg/m^3", "mass_per_length": "1 kg/m"}, {"mass_per_length": "conflict"}),
        (GROOVED | {"rated_power": "3 kW"}, {"rated_power": "conflict"}),
        (GROOVED | {"speed": None}, {"speed": "required"}),
    ],
)
def test_impossible_layouts_and_limits(inputs, errors):
    assert refused("belt-drive", inputs) == errors
