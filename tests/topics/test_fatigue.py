"""Fatigue of a part and of a shaft, against sums made here in N and mm."""

from math import hypot, log, log10, pi, sqrt

import pytest

from tests.support.solving import Solved, refused


def given(unit, **values):
    return {name: f"{value} {unit}" for name, value in values.items()}


STEEL = given("MPa", ultimate_strength=600, yield_strength=450)
KNOWN = STEEL | {"endurance_limit": "200 MPa"}
REVERSED = {"stress_alternating": "100 MPa"}
SHIGLEY, BHANDARI = {"convention": "shigley"}, {"convention": "bhandari"}
TORSION = {"loading": "torsion"}
BENT = given("N*m", moment_max=100, moment_min=-100)
TWISTED = given("N*m", torque_max=100, torque_min=-100)
PULLED = given("kN", load_max=10, load_min=-10)
PLATE = given("mm", width=50, thickness=10)
CRITERIA = ("goodman", "soderberg", "gerber", "asme")
MACHINED = 4.51 * 600**-0.265


def lines(alternating, mean, endurance=200, ultimate=600, yielding=450):
    a, m = alternating / endurance, max(mean, 0)
    return {
        "safety_goodman": 1 / (a + m / ultimate),
        "safety_soderberg": 1 / (a + m / yielding),
        "safety_gerber": 2 / (a + hypot(a, 2 * m / ultimate)),
        "safety_asme": 1 / hypot(a, m / yielding),
    }


def modulus(diameter, bore=0):
    return pi * diameter**3 * (1 - bore**4) / 32


def cycles(stress, top=540, endurance=200):
    return 1000 ** (1 + log(top / stress) / log(top / endurance))


def sensitivity(radius, torsion=False):
    s = 600 / 6.894757
    c = (0.190, -2.51e-3, 1.35e-5, -2.67e-8) if torsion else (0.246, -3.08e-3, 1.51e-5, -2.67e-8)
    return 1 / (1 + sum(ci * s**i for i, ci in enumerate(c)) / sqrt(radius / 25.4))


def size_factor(convention, diameter):
    if convention == "bhandari":
        return 1 if diameter <= 7.5 else 0.85 if diameter <= 50 else 0.75
    return 1.24 * diameter**-0.107 if diameter <= 51 else 1.51 * diameter**-0.157


@pytest.mark.parametrize("criterion", CRITERIA)
@pytest.mark.parametrize("convention", ["bhandari", "shigley"])
@pytest.mark.parametrize(("high", "low"), [(140, 20), (260, 240), (-20, -220)])
def test_criteria_and_where_the_notch_enters(criterion, convention, high, low):
    on_stress = 1.5 if convention == "shigley" else 1
    alternating, mean = on_stress * (high - low) / 2, on_stress * (high + low) / 2
    safeties = lines(alternating, mean, 200 * on_stress / 1.5)
    yielding = 450 / (alternating + abs(mean))
    least = min(safeties[f"safety_{criterion}"], yielding)
    choices = {"criterion": criterion, "convention": convention, "notch_factor": 1.5, "safety_factor": 2}
    Solved("fatigue", KNOWN | choices | given("MPa", stress_max=high, stress_min=low)).expect(
        **safeties,
        **given("MPa", stress_alternating=alternating, stress_mean=mean, endurance_notched=200 / 1.5),
        safety_yield=yielding,
        safety_factor=least,
        load_factor=least / 2,
    )


@pytest.mark.parametrize(
    ("surface", "classic", "eleventh"),
    [
        ("ground", (1.58, -0.085), (1.38, -0.067)),
        ("machined", (4.51, -0.265), (3.04, -0.217)),
        ("hot_rolled", (57.7, -0.718), (38.6, -0.65)),
        ("forged", (272, -0.995), (54.9, -0.758)),
    ],
)
def test_surface_factors(surface, classic, eleventh):
    for table, (a, b) in {"classic": classic, "shigley_11": eleventh}.items():
        solved = Solved("fatigue", STEEL | REVERSED | {"surface": surface, "surface_table": table})
        solved.expect(k_surface=a * 600**b, endurance_limit=f"{300 * a * 600**b} MPa")


@pytest.mark.parametrize(
    ("inputs", "factor"),
    [
        (REVERSED | {"ultimate_strength": "1600 MPa"}, 700 / 300),
        (REVERSED | {"ultimate_strength": "240 MPa", "yield_strength": None, "surface": "machined"}, 0.4),
        (REVERSED | {"specimen_limit": "270 MPa", "k_temperature": 0.9, "k_other": 0.8}, 0.9 * 0.9 * 0.8),
        (REVERSED | {"k_surface": 0.7, "k_size": 0.9, "k_load": 0.6, "k_reliability": 0.5}, 0.189),
        (REVERSED | {"reliability": 0.95}, 0.868),
        (REVERSED | {"reliability": 0.999999}, 0.62),
        (REVERSED | {"loading": "axial"}, 0.8),
        (REVERSED | TORSION, 0.577),
        (REVERSED | SHIGLEY | TORSION, 0.59),
        (PULLED | SHIGLEY | {"diameter": "80 mm"}, 0.85),
        (PULLED | PLATE, 0.8 * 0.85),
        (BENT | {"diameter": "7.5 mm"}, 1),
        (BENT | {"diameter": "50 mm"}, 0.85),
        (BENT | {"diameter": "51 mm"}, 0.75),
        (BENT | given("mm", width=80, thickness=6), 1),
        (BENT | SHIGLEY | {"diameter": "30 mm"}, size_factor("shigley", 30)),
        (BENT | SHIGLEY | {"diameter": "120 mm"}, size_factor("shigley", 120)),
        (BENT | SHIGLEY | {"diameter": "120 mm", "rotating": False}, size_factor("shigley", 44.4)),
        (BENT | SHIGLEY | PLATE, size_factor("shigley", 0.808 * sqrt(500))),
        (TWISTED | SHIGLEY | {"diameter": "30 mm"}, 0.59 * size_factor("shigley", 30)),
    ],
)
def test_the_endurance_limit_is_corrected(inputs, factor):
    Solved("fatigue", STEEL | inputs).expect(endurance_limit=f"{300 * factor} MPa")


@pytest.mark.parametrize(
    ("name", "unit", "part", "section"),
    [
        ("load", "N", {"diameter": "20 mm"}, pi * 100),
        ("load", "N", PLATE | {"hole_diameter": "10 mm"}, 400),
        ("moment", "N*mm", {"diameter": "20 mm"}, modulus(20)),
        ("moment", "N*mm", PLATE, 50 * 100 / 6),
        ("moment", "N*mm", PLATE | {"hole_diameter": "10 mm"}, 40 * 100 / 6),
        ("torque", "N*mm", {"diameter": "20 mm"}, 2 * modulus(20)),
    ],
)
def test_loads_become_stresses(name, unit, part, section):
    loads = given(unit, **{f"{name}_max": 50e3, f"{name}_min": -10e3})
    Solved("fatigue", KNOWN | part | loads | {"notch_factor": 2}).expect(
        **given("MPa", stress_alternating=30e3 / section, stress_mean=20e3 / section)
    )


def notch(kind, large, radius):
    return {"notch": kind} | given("mm", diameter=40, large_diameter=large, notch_radius=radius)


def fit(x, *c):
    return sum(ci * x**i for i, ci in enumerate(c))


@pytest.mark.parametrize(
    ("inputs", "concentration", "q"),
    [
        (BENT | {"diameter": "40 mm", "stress_concentration": 2}, 2, 1),
        (REVERSED | {"stress_concentration": 2, "notch_sensitivity": 0, "notch_radius": "2 mm"}, 2, 0),
        (REVERSED | {"stress_concentration": 2, "notch_radius": "0.5 mm"}, 2, sensitivity(0.5)),
        # Peterson's coefficients, summed by hand at h/r = 1 and 4.
        (BENT | notch("shoulder", 50, 5), fit(0.2, 2.022, -2.468, 2.091, -0.648), sensitivity(5)),
        (BENT | notch("shoulder", 50, 1.25), fit(0.2, 2.864, -2.917, 1.163, -0.099), sensitivity(1.25)),
        (PULLED | notch("shoulder", 50, 5), fit(0.2, 1.984, -2.063, 1.931, -0.855), sensitivity(5)),
        (PULLED | notch("shoulder", 50, 1.25), fit(0.2, 2.832, -2.649, 1.886, -1.073), sensitivity(1.25)),
        (TWISTED | notch("shoulder", 50, 5), fit(0.2, 1.613, -1.853, 2.052, -0.804), sensitivity(5, True)),
        (BENT | notch("groove", 50, 5), fit(0.2, 3.032, -7.431, 10.39, -5.009), sensitivity(5)),
        (BENT | notch("groove", 50, 1.25), fit(0.2, 4.817, -11.669, 14.531, -6.773), sensitivity(1.25)),
        (TWISTED | notch("groove", 50, 5), fit(0.2, 2, -3.555, 4.898, -2.365), sensitivity(5, True)),
        (TWISTED | notch("groove", 50, 1.25), fit(0.2, 3.009, -5.974, 7.428, -3.5), sensitivity(1.25, True)),
        (
            PULLED | PLATE | {"notch": "hole", "hole_diameter": "10 mm", "notch_sensitivity": 0.8},
            fit(0.8, 2, 0.284, -0.6, 1.32),
            0.8,
        ),
        (PULLED | {"diameter": "40 mm", "notch": "sharp_shoulder", "notch_sensitivity": 0.8}, 3, 0.8),
    ],
)
def test_notches(inputs, concentration, q):
    Solved("fatigue", KNOWN | inputs).expect(
        stress_concentration=concentration, notch_factor=1 + q * (concentration - 1)
    )


@pytest.mark.parametrize("mean", [80, -80])
@pytest.mark.parametrize(
    ("more", "ultimate", "yielding"),
    [
        (SHIGLEY, 402, 0.577 * 450),
        (BHANDARI, float("inf"), 0.577 * 450),
        (BHANDARI | given("MPa", ultimate_shear=480, yield_shear=225), 480, 225),
    ],
)
def test_torsion_has_its_own_strengths_and_no_sign(mean, more, ultimate, yielding):
    stresses = given("MPa", stress_alternating=60, stress_mean=mean)
    Solved("fatigue", KNOWN | TORSION | stresses | more).expect(
        **lines(60, 80, 200, ultimate, yielding), safety_yield=yielding / 140
    )


# Shigley's f for 600 MPa, from a true strength of 945 MPa.
SHARE = 945 / 600 * 2000 ** (-log10(945 / 300) / log10(2e6))


@pytest.mark.parametrize(
    ("more", "reversed_stress", "top", "endurance"),
    [
        ({}, 240, 540, 200),
        ({"stress_mean": "150 MPa"}, 320, 540, 200),
        ({"stress_mean": "150 MPa", "criterion": "soderberg"}, 320, 540, 200),
        ({"stress_mean": "150 MPa", "criterion": "gerber"}, 256, 540, 200),
        ({"stress_mean": "-150 MPa"}, 240, 540, 200),
        ({"fraction_1000": 0.75}, 240, 450, 200),
        ({"notch_factor": 1.25}, 240, 540, 160),
        (SHIGLEY | {"notch_factor": 1.25, "stress_mean": "80 MPa"}, 360, 600 * SHARE, 200),
        (SHIGLEY | {"specimen_limit": "220 MPa", "endurance_limit": None}, 240, 600 * SHARE, 220),
        (SHIGLEY | {"ultimate_strength": "470 MPa"}, 240, 423, 200),
        (TORSION, 240, 0.9 * 402, 200),
        (TORSION | {"ultimate_shear": "480 MPa", "stress_mean": "-96 MPa"}, 300, 432, 200),
    ],
)
def test_finite_life(more, reversed_stress, top, endurance):
    Solved("fatigue", KNOWN | {"stress_alternating": "240 MPa"} | more).expect(
        stress_reversed=f"{reversed_stress} MPa",
        infinite_life=False,
        life_cycles=cycles(reversed_stress, top, endurance),
    )


@pytest.mark.parametrize(("stress", "infinite", "warnings"), [(200, True, []), (541, False, ["low_cycle"])])
def test_no_life_is_given_off_the_sloping_line(stress, infinite, warnings):
    solved = Solved("fatigue", KNOWN | {"stress_alternating": f"{stress} MPa"})
    solved.expect(infinite_life=infinite)
    assert solved.warnings == warnings
    assert "life_cycles" not in solved


@pytest.mark.parametrize(("life", "share"), [(1e3, 0), (1e5, 2 / 3), (1e8, 1)])
@pytest.mark.parametrize(("more", "top", "end", "kf"), [({}, 540, 160, 1), (SHIGLEY, 600 * SHARE, 200, 1.25)])
def test_a_required_life_replaces_the_endurance_limit(life, share, more, top, end, kf):
    strength = top * (end / top) ** share
    duty = REVERSED | {"stress_mean": "60 MPa", "life": life, "notch_factor": 1.25}
    Solved("fatigue", KNOWN | duty | more).expect(
        fatigue_strength=f"{strength} MPa", **lines(100 * kf, 60 * kf, strength)
    )


def blocks(key, *shares):
    stresses = [(300, 0), (200, 120), (100, 0)]
    return [
        given("MPa", stress_alternating=a, stress_mean=m) | {key: share}
        for (a, m), share in zip(stresses, shares, strict=True)
    ]


@pytest.mark.parametrize(
    ("more", "first", "second"),
    [
        ({}, cycles(300), cycles(250)),
        ({"criterion": "gerber"}, cycles(300), cycles(200 / 0.96)),
        ({"notch_factor": 1.25}, cycles(300, 540, 160), cycles(250, 540, 160)),
        (SHIGLEY | {"notch_factor": 1.25, "fraction_1000": 0.9}, cycles(375), cycles(250 / 0.75)),
    ],
)
def test_miner_counts_the_harmless_block_in_the_life_only(more, first, second):
    damage = 2000 / first + 3000 / second
    lives = {"life_1": first, "life_2": second, "life_cycles": 1e4 / damage}
    counted = Solved("fatigue", KNOWN | more | {"blocks": blocks("cycles", 2000, 3000, 5000)})
    counted.expect(**lives, damage=damage)
    Solved("fatigue", KNOWN | more | {"blocks": blocks("fraction", 0.2, 0.3, 0.5)}).expect(**lives)


@pytest.mark.parametrize(("stress", "infinite", "warnings"), [(150, True, []), (560, False, ["low_cycle"])])
def test_blocks_off_the_sloping_line(stress, infinite, warnings):
    rows = [{"stress_alternating": f"{value} MPa", "fraction": 0.5} for value in (100, stress)]
    solved = Solved("fatigue", KNOWN | {"blocks": rows})
    solved.expect(infinite_life=infinite)
    assert solved.warnings == warnings
    assert "life_cycles" not in solved


@pytest.mark.parametrize("convention", ["bhandari", "shigley"])
@pytest.mark.parametrize(
    ("diameter", "criterion", "mean"),
    [(6, "goodman", 50), (25, "soderberg", 50), (45, "gerber", 50), (90, "asme", 50), (30, "gerber", 600)],
)
def test_sizing_repeats_until_the_size_factor_settles(convention, diameter, criterion, mean):
    # The loads are those that leave this diameter a safety factor of 2. Yield governs the last.
    k_size = size_factor(convention, diameter)
    safety = min(lines(40, mean, 300 * MACHINED * k_size)[f"safety_{criterion}"], 450 / (40 + mean))
    scale = modulus(diameter) * safety / 2
    loads = given("N*mm", moment_max=(mean + 40) * scale, moment_min=(mean - 40) * scale)
    choices = {"convention": convention, "criterion": criterion, "surface": "machined", "safety_factor": 2}
    Solved("fatigue", STEEL | loads | choices).expect(
        diameter_required=f"{diameter} mm", k_size=k_size, safety_factor=2
    )


@pytest.mark.parametrize(
    ("inputs", "name", "size"),
    [
        (PULLED | SHIGLEY, "diameter", sqrt(4 * 30e3 / (pi * 255))),
        (TWISTED, "diameter", (16 * 3e5 / (pi * 300 * 0.577 * 0.85)) ** (1 / 3)),
        (BENT | {"life": 1e5}, "diameter", (32 * 3e5 / (pi * 540 * (255 / 540) ** (2 / 3))) ** (1 / 3)),
        (BENT | {"width": "50 mm"}, "thickness", sqrt(6 * 3e5 / (50 * 255))),
        # Kt is 2.157 for a hole of half the width.
        (
            PULLED | given("mm", width=40, hole_diameter=20) | {"notch": "hole", "notch_sensitivity": 1},
            "thickness",
            30e3 * 2.157 / (20 * 300 * 0.8 * 0.85),
        ),
    ],
)
def test_sizing_other_parts(inputs, name, size):
    Solved("fatigue", STEEL | inputs | {"safety_factor": 3}).expect(**{f"{name}_required": f"{size} mm"})


MEAN = given("N*m", moment_max=300, moment_min=100)


@pytest.mark.parametrize("slug", ["fatigue", "shaft-fatigue"])
@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"yield_strength": "601 MPa"}, "yield_strength"),
        ({"endurance_limit": "601 MPa"}, "endurance_limit"),
        ({"moment_max": "99 N*m"}, "moment_max"),
        ({"endurance_limit": "200 MPa", "ultimate_strength": None}, "ultimate_strength"),
        (
            {"endurance_limit": "200 MPa", "ultimate_strength": None, "criterion": "gerber"},
            "ultimate_strength",
        ),
        ({"yield_strength": None, "criterion": "soderberg"}, "yield_strength"),
        ({"yield_strength": None, "criterion": "asme"}, "yield_strength"),
        ({"stress_concentration": 0.99}, "stress_concentration"),
        ({"stress_concentration": 2, "notch_sensitivity": 1.01}, "notch_sensitivity"),
        ({"stress_concentration": 2, "notch_sensitivity": -0.1}, "notch_sensitivity"),
        ({"reliability": 0.97}, "reliability"),
        # Outside a table, the error is on the factor that the student must then type.
        (notch("shoulder", 50, 0.2), "stress_concentration"),
        (notch("groove", 50, 25), "stress_concentration"),
        (notch("shoulder", 40, 2), "large_diameter"),
        (notch("shoulder", 50, 2) | {"diameter": None}, "diameter"),
        (SHIGLEY | {"diameter": "260 mm"}, "k_size"),
    ],
)
def test_refusals_common_to_both(slug, changes, field):
    assert list(refused(slug, STEEL | MEAN | {"diameter": "40 mm"} | changes)) == [field]


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        (REVERSED | {"life": 999}, "life"),
        (TWISTED | PLATE, "torque_max"),
        ({"blocks": blocks("fraction", 0.2, 0.3, 0.4)}, "blocks"),
        (given("MPa", stress_max=10, stress_min=20), "stress_max"),
        (given("kN", load_max=1, load_min=2) | PLATE, "load_max"),
        (given("N*m", torque_max=1, torque_min=2), "torque_max"),
        (PULLED | PLATE | {"notch": "hole", "hole_diameter": "46 mm"}, "stress_concentration"),
        (PULLED | PLATE | {"hole_diameter": "50 mm"}, "hole_diameter"),
        # The tables have none of these three.
        (PULLED | notch("groove", 50, 5), "stress_concentration"),
        (PULLED | {"diameter": "40 mm", "notch": "keyway"}, "stress_concentration"),
        (BENT | PLATE | {"notch": "hole", "hole_diameter": "10 mm"}, "stress_concentration"),
    ],
)
def test_impossible_parts(inputs, field):
    assert list(refused("fatigue", KNOWN | inputs)) == [field]


SHAFT_LOADS = given("N*m", moment_alternating=200, moment_mean=80, torque_alternating=60, torque_mean=300)
NOTCHED = {"notch_factor": 1.8, "notch_factor_shear": 1.4}


def shaft(diameter, endurance=200, convention="shigley", m=3, bore=0):
    z = modulus(diameter, bore)
    sa, sm, ta, tm = 200e3 / z, 80e3 / z, 30e3 / z, 150e3 / z
    kf, kfs = (1.8, 1.4) if convention == "shigley" else (1, 1)
    alternating, mean = hypot(1.8 * sa, sqrt(m) * 1.4 * ta), hypot(kf * sm, sqrt(m) * kfs * tm)
    peak = hypot(kf * (sa + sm), sqrt(m) * kfs * (ta + tm))
    stresses = given("MPa", stress_alternating=alternating, stress_mean=mean, stress_max=peak)
    return lines(alternating, mean, endurance) | stresses | {"safety_yield": 450 / peak}


@pytest.mark.parametrize("convention", ["shigley", "bhandari"])
@pytest.mark.parametrize(("theory", "m", "bore"), [(None, 3, 0), ("tresca", 4, 0.6)])
@pytest.mark.parametrize(
    "loads",
    [
        SHAFT_LOADS,
        given("N*m", moment_max=280, moment_min=-120, torque_max=360, torque_min=240),
        given("N*m", moment_max=120, moment_min=-280, torque_max=-240, torque_min=-360),
    ],
)
def test_a_shaft_under_all_four_loads(convention, theory, m, bore, loads):
    choices = {"diameter": "35 mm", "convention": convention, "theory": theory, "bore_ratio": bore}
    expected = shaft(35, 200, convention, m, bore)
    Solved("shaft-fatigue", KNOWN | NOTCHED | loads | choices).expect(
        **expected, safety_factor=expected["safety_goodman"]
    )


@pytest.mark.parametrize("convention", ["shigley", "bhandari"])
@pytest.mark.parametrize(
    ("criterion", "diameter", "bore", "step", "rounded"),
    [
        ("goodman", 31, 0, None, 35),
        ("soderberg", 48, 0.5, None, 50),
        ("gerber", 53, 0, "2 mm", 54),
        ("asme", 66.5, 0.5, "10 mm", 70),
    ],
)
def test_a_shaft_is_sized_then_judged_at_its_rounded_size(
    convention, criterion, diameter, bore, step, rounded
):
    def at(size):
        results = shaft(size, 300 * MACHINED * 0.897 * size_factor(convention, size), convention, 3, bore)
        return results | {"safety_factor": min(results[f"safety_{criterion}"], results["safety_yield"])}

    choices = {"convention": convention, "criterion": criterion, "bore_ratio": bore, "round_to": step}
    duty = {"surface": "machined", "reliability": 0.9, "safety_factor": at(diameter)["safety_factor"]}
    Solved("shaft-fatigue", STEEL | NOTCHED | SHAFT_LOADS | choices | duty).expect(
        **given("mm", diameter_required=diameter, diameter=rounded), **at(rounded), k_load=1
    )


def test_yield_sizes_a_shaft_that_mostly_twists():
    loads = {"moment_alternating": "10 N*m", "power": "50 kW", "speed": "50 rad/s", "safety_factor": 2}
    diameter = (32 * 2 * hypot(1e4, sqrt(0.75) * 1e6) / (pi * 450)) ** (1 / 3)
    Solved("shaft-fatigue", KNOWN | loads).expect(diameter_required=f"{diameter} mm")


@pytest.mark.parametrize("ratio", [None, 0.6])
def test_khurmi(ratio):
    z = modulus(40)
    normal = (80e3 + 1.8 * 200e3 * 450 / 200) / z
    shear = (300e3 + 1.4 * 60e3 * 225 / ((ratio or 0.55) * 200)) / (2 * z)
    safety = 450 / hypot(normal, 2 * shear)
    inputs = KNOWN | NOTCHED | SHAFT_LOADS | {"criterion": "khurmi", "shear_ratio": ratio}
    Solved("shaft-fatigue", inputs | {"diameter": "40 mm"}).expect(safety_khurmi=safety, safety_factor=safety)
    Solved("shaft-fatigue", inputs | {"safety_factor": safety}).expect(diameter_required="40 mm")


@pytest.mark.parametrize(
    ("inputs", "bending", "torsion"),
    [
        ({"notch": "sharp_shoulder"}, 2.7, 2.2),
        ({"notch": "rounded_shoulder"}, 1.7, 1.5),
        ({"notch": "keyway"}, 2.14, 3),
        ({"stress_concentration": 2, "stress_concentration_shear": 1.6}, 2, 1.6),
        (notch("groove", 50, 5), fit(0.2, 3.032, -7.431, 10.39, -5.009), fit(0.2, 2, -3.555, 4.898, -2.365)),
    ],
)
def test_a_shaft_notch_has_two_factors(inputs, bending, torsion):
    inputs = KNOWN | SHAFT_LOADS | {"diameter": "40 mm", "notch_radius": "5 mm"} | inputs
    Solved("shaft-fatigue", inputs).expect(
        notch_factor=1 + sensitivity(5) * (bending - 1),
        notch_factor_shear=1 + sensitivity(5, True) * (torsion - 1),
    )
    Solved("shaft-fatigue", inputs | {"notch_sensitivity": 0.5, "notch_sensitivity_shear": 0.25}).expect(
        notch_factor=0.5 + bending / 2, notch_factor_shear=0.75 + torsion / 4
    )


def test_with_no_load_a_shaft_has_only_its_factors():
    solved = Solved("shaft-fatigue", STEEL | {"diameter": "60 mm", "surface": "machined"})
    solved.expect(endurance_limit=f"{300 * MACHINED * size_factor('shigley', 60)} MPa")
    assert "safety_factor" not in solved


def test_a_steady_moment_on_a_turning_shaft_is_said_to_alternate():
    solved = Solved("shaft-fatigue", KNOWN | {"diameter": "40 mm", "moment_mean": "200 N*m"})
    assert "alternat" in str(solved.json["notes"] + solved.json["warnings"])


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        (given("N*m", torque_max=1, torque_min=2), "torque_max"),
        ({"stress_concentration_shear": 0.9}, "stress_concentration_shear"),
        ({"stress_concentration_shear": 2, "notch_sensitivity_shear": 1.1}, "notch_sensitivity_shear"),
        ({"criterion": "khurmi", "yield_strength": None}, "yield_strength"),
        # h/r = 5 is inside the fit for bending, and outside that for torsion.
        (notch("shoulder", 50, 1) | {"torque_mean": "100 N*m"}, "stress_concentration_shear"),
        ({"bore_ratio": 1}, "bore_ratio"),
        ({"power": "5 kW"}, "speed"),
    ],
)
def test_impossible_shafts(changes, field):
    assert list(refused("shaft-fatigue", KNOWN | MEAN | changes)) == [field]


def test_a_mean_moment_of_either_sign_stretches_one_face():
    bar = {"diameter": "25 mm", "ultimate_strength": "600 MPa", "endurance_limit": "200 MPa"}
    # 1 / (97.78/200 + 162.97/600)
    Solved("fatigue", bar | {"moment_max": "-100 N*m", "moment_min": "-400 N*m"}).expect(safety_goodman=1.315)
    turning = Solved("shaft-fatigue", bar | {"moment_mean": "200 N*m"})
    assert turning.warnings == ["steady_moment"]


@pytest.mark.parametrize(("cycles", "lasts"), [(1e4, True), (2e5, False)])
def test_a_damage_above_one_fails_its_check(cycles, lasts):
    # At 300 MPa the life is 10^(3 + 3·log(540/300)/log(540/200)) = 59,600.
    blocks = [{"stress_alternating": "300 MPa", "cycles": cycles}]
    Solved(
        "fatigue", {"ultimate_strength": "600 MPa", "endurance_limit": "200 MPa", "blocks": blocks}
    ).expect(damage_ok=lasts)
