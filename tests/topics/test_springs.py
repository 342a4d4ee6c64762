import math

import pytest

from tests.support.solving import Solved, example_inputs, refused

BHANDARI = {
    "load": "1250 N",
    "deflection": "30 mm",
    "index": 6,
    "allow_shear": "545 MPa",
    "shear_modulus": "81370 MPa",
}
BUFFER = example_inputs("spring", "buffer-spring")


def test_bhandaris_spring():
    """Design of Machine Elements, example 10.1. Its free length takes another clash allowance."""
    spring = Solved("spring", BHANDARI)
    spring.expect(
        stress_factor=1.2525, wire_diameter="7 mm", mean_diameter="42 mm", active_coils_required=7.911
    )
    spring.expect(active_coils=8, total_coils=10, solid_length="70 mm", deflection="30.34 mm")
    spring.expect(free_length=f"{70 + 1.15 * 30.34} mm", buckling_ok=True)


@pytest.mark.parametrize(
    ("ends", "total", "solid", "pitch"),
    [
        ("plain", 9, 100, lambda free: (free - 10) / 9),
        ("plain_ground", 10, 100, lambda free: free / 10),
        ("squared", 11, 120, lambda free: (free - 30) / 9),
        ("squared_ground", 11, 110, lambda free: (free - 20) / 9),
    ],
)
def test_the_ends_set_the_lengths(ends, total, solid, pitch):
    free = solid + 1.15 * 73.728  # 8·1600·80³·9/(80000·10⁴)
    spring = Solved("spring", BUFFER | {"ends": ends})
    spring.expect(
        total_coils=total, solid_length=f"{solid} mm", free_length=f"{free} mm", pitch=f"{pitch(free)} mm"
    )


@pytest.mark.parametrize(
    ("correction", "factor"),
    [
        ("wahl", lambda C: (4 * C - 1) / (4 * C - 4) + 0.615 / C),
        ("direct", lambda C: 1 + 0.5 / C),
        ("none", lambda C: 1),
    ],
)
def test_in_a_given_coil_the_wire_found_just_reaches_the_allowable_stress(correction, factor):
    design = BUFFER | {"wire_diameter": None, "correction": correction}
    spring = Solved("spring", design)
    d = spring["wire_required"]
    assert factor(80 / d) * 8 * 1600 * 80 / (math.pi * d**3) == pytest.approx(420)
    assert spring["shear_ok"]
    assert not Solved("spring", design | {"wire_diameter": f"{spring['wire_diameter'] - 0.5} mm"})["shear_ok"]


def test_a_rate_gives_the_coils():
    # 80000·10⁴/(8·80³·20) = 9.77.
    Solved("spring", BUFFER | {"active_coils": None, "rate": "20 N/mm"}).expect(
        active_coils=10, rate="19.53 N/mm"
    )


def test_a_slender_spring_fails_its_check_and_an_odd_index_warns():
    assert not Solved("spring", BUFFER | {"active_coils": 30})["buckling_ok"]
    assert Solved("spring", BHANDARI | {"index": 3}).warnings == ["unusual_index"]


@pytest.mark.parametrize(
    ("change", "error"),
    [
        ({"mean_diameter": "10 mm"}, {"mean_diameter": "too_small"}),
        ({"mean_diameter": "10 mm", "wire_diameter": None}, {"mean_diameter": "no_size"}),
        ({"index": 8}, {"mean_diameter": "conflict"}),
        ({"deflection": "20 mm"}, {"deflection": "conflict"}),
        ({"shear_modulus": None}, {"shear_modulus": "required"}),
    ],
)
def test_an_impossible_spring_is_refused_at_its_field(change, error):
    assert refused("spring", BUFFER | change) == error


STROKE = {
    "load": "300 N",
    "load_min": "250 N",
    "index": 8,
    "allow_shear": "420 MPa",
    "shear_modulus": "84 GPa",
    "round_to": "0.25 mm",
}
COIL = {"wire_diameter": "3 mm", "mean_diameter": "18 mm"}


def wahl(index):
    return (4 * index - 1) / (4 * index - 4) + 0.615 / index


def test_a_stroke_is_not_a_deflection():
    # Sadhu Singh, example 8.1. The rate is 84 000 × 4.25 / (8 × 512 × 14).
    solved = Solved("spring", STROKE | {"stroke": "8 mm", "density": "7800 kg/m^3"})
    solved.expect(active_coils=14, stroke="8.031 mm", surge_frequency="96.98 Hz", energy_stroke="2.2086 J")
    mistaken = Solved("spring", STROKE | {"deflection": "8 mm"})
    assert mistaken["active_coils"] == 3
    assert any("give it as the stroke" in note for note in mistaken.json["notes"])


@pytest.mark.parametrize(("held", "sign"), [("outer_diameter", -1), ("inner_diameter", 1)])
def test_a_given_diameter_is_held_while_the_wire_is_found(held, sign):
    solved = Solved("spring", {"load": "900 N", held: "50 mm", "allow_shear": "500 MPa"})
    d = solved["wire_required"]
    mean = 50 + sign * d
    assert wahl(mean / d) * 8 * 900 * mean / (math.pi * d**3) == pytest.approx(500)
    assert solved["mean_diameter"] == 50 + sign * solved["wire_diameter"]


@pytest.mark.parametrize(
    ("load", "constant", "exponent"), [(60, 1867, 0.146), (500, 2065, 0.263), (1500, 2911, 0.478)]
)
def test_a_wire_is_sized_in_the_band_that_it_falls_in(load, constant, exponent):
    solved = Solved("spring", {"load": f"{load} N", "index": 6, "material": "stainless_302"})
    wanted = (8 * wahl(6) * load * 6 / (math.pi * 0.45 * constant)) ** (1 / (2 - exponent))
    assert solved["wire_required"] == pytest.approx(wanted)
    assert solved["ultimate_strength"] == pytest.approx(constant / solved["wire_diameter"] ** exponent)


@pytest.mark.parametrize(
    ("wire", "strength", "warnings"), [(2.5, 1633.2, []), (12, 887.5, ["outside_table"])]
)
def test_a_band_owns_its_upper_end_and_the_nearest_serves_outside(wire, strength, warnings):
    solved = Solved("spring", {"wire_diameter": f"{wire} mm", "index": 6, "material": "stainless_302"})
    solved.expect(ultimate_strength=f"{strength} MPa")
    assert solved.warnings == warnings


@pytest.mark.parametrize("coil", [{"index": 6}, {"mean_diameter": "40 mm"}, {"outer_diameter": "45 mm"}])
@pytest.mark.parametrize("wire", [{"material": "music"}, {"ultimate_strength": "1400 MPa"}])
def test_the_wire_found_for_fatigue_has_just_the_factor_that_is_wanted(coil, wire):
    inputs = {"fluctuating": True, "load": "500 N", "load_min": "200 N", "safety_factor": 1.5} | coil | wire
    d = Solved("spring", inputs)["wire_required"]
    mean = 6 * d if "index" in coil else 40 if "mean_diameter" in coil else 45 - d
    ultimate = 2211 / d**0.145 if "material" in wire else 1400
    steady, swing = (
        k * 8 * f * mean / (math.pi * d**3) for k, f in ((1 + d / mean / 2, 350), (wahl(mean / d), 150))
    )
    assert (steady - swing) / (0.45 * ultimate) + 2 * swing / (0.22 * ultimate) == pytest.approx(1 / 1.5)


def test_a_typed_allowable_stress_adds_the_static_check_to_fatigue():
    inputs = example_inputs("spring", "cam-follower")
    assert "shear_ok" not in Solved("spring", inputs)
    # √(8 × 1.2525 × 450 × 6 / 200π)
    Solved("spring", inputs | {"allow_shear": "200 MPa"}).expect(wire_required="6.562 mm", shear_ok=True)


def test_an_extension_spring_opens_only_beyond_its_initial_tension():
    inputs = COIL | {
        "kind": "extension",
        "load": "140 N",
        "initial_tension": "40 N",
        "shear_modulus": "84 GPa",
    }
    solved = Solved("spring", inputs | {"deflection": "10.2 mm"})
    # 145.83 / 9.804 = 14.9 coils, so k = 9.722 N/mm.
    solved.expect(
        active_coils=15, deflection="10.286 mm", body_length="48 mm", free_length="78 mm", energy="0.9257 J"
    )
    assert "buckling_ok" not in solved


@pytest.mark.parametrize(
    ("changes", "errors"),
    [
        ({"load_min": "140 N"}, {"load_min": "out_of_order"}),
        ({"stroke": "5 mm"}, {"load_min": "required"}),
        ({"stroke": "5 mm", "rate": "3 N/mm"}, {"stroke": "conflict"}),
        ({"mean_diameter": None, "outer_diameter": "6 mm"}, {"outer_diameter": "too_small"}),
        ({"load": None}, {"load": "required"}),
        ({"material": "music", "ultimate_strength": "1 GPa"}, {"ultimate_strength": "conflict"}),
        ({"strength_constant": "2 GPa"}, {"strength_exponent": "required"}),
        ({"fluctuating": True}, {"yield_shear": "required"}),
        (
            {"fluctuating": True, "yield_shear": "300 MPa", "endurance_shear": "400 MPa"},
            {"endurance_shear": "out_of_order"},
        ),
        ({"kind": "extension", "initial_tension": "140 N"}, {"initial_tension": "out_of_order"}),
        (
            {"kind": "extension", "initial_tension": "50 N", "load_min": "40 N"},
            {"initial_tension": "out_of_order"},
        ),
        ({"kind": "extension", "hook_radius": "1.5 mm"}, {"hook_radius": "too_small"}),
        ({"kind": "extension", "hook_bend_radius": "1 mm"}, {"hook_bend_radius": "too_small"}),
    ],
)
def test_impossible_loads_wires_and_hooks(changes, errors):
    assert refused("spring", COIL | {"load": "140 N", "shear_modulus": "80 GPa"} | changes) == errors


@pytest.mark.parametrize("frequency", ["200 Hz", "12000 rpm", "400*pi rad/s"])
def test_a_frequency_in_a_formula_counts_cycles(frequency):
    inputs = example_inputs("spring", "valve-stroke", density="?")
    solved = Solved("spring", inputs, such_that=[f"surge_frequency = {frequency}"], after=["w = 2*pi*f_n"])
    solved.expect(surge_frequency="200 Hz", w="1256.64 rad/s")
