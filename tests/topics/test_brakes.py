from math import exp, hypot, pi, radians, sin, tan

import pytest

from tests.support.solving import Solved, refused

BLOCK = {
    "drum_radius": "150 mm",
    "friction": 0.4,
    "lever_length": "600 mm",
    "block_arm": "200 mm",
    "friction_arm": "50 mm",
    "effort": "900 N",
}
BAND = {
    "drum_diameter": "400 mm",
    "friction": 0.3,
    "wrap_angle": "210 deg",
    "lever_length": "500 mm",
    "pull_arm": "100 mm",
    "torque": "400 N*m",
}
DISC = {
    "outer_radius": "150 mm",
    "inner_diameter": "180 mm",
    "pad_angle": "80 deg",
    "friction": 0.3,
    "force": "5 kN",
}
RATIO = exp(0.3 * radians(210))
SLACK = 2000 / (RATIO - 1)
TIGHT = SLACK + 2000
NO_LEVER = {"lever_length": None, "pull_arm": None}


def block(**changes):
    return Solved("brake-block", BLOCK | changes)


def band(**changes):
    return Solved("brake-band", BAND | changes)


@pytest.mark.parametrize(("energising", "arm", "other"), [(True, 180, 220), (False, 220, 180)])
def test_a_block_in_each_rotation(energising, arm, other):
    N = 540_000 / arm
    block(energising=energising).expect(
        normal_force=f"{N} N",
        torque=f"{0.06 * N} N*m",
        torque_reversed=f"{32_400 / other} N*m",
        pivot_reaction=f"{hypot(N - 900, 0.4 * N)} N",
        drum_diameter="300 mm",
        self_locking=False,
    )
    block(energising=energising, effort=None, torque=f"{0.06 * N} N*m").expect(
        effort="900 N", effort_reversed=f"{N * other / 600} N"
    )


def test_a_block_with_no_friction_arm_works_alike_both_ways():
    block(friction_arm=None).expect(torque="162 N*m", torque_reversed="162 N*m")
    block(friction_arm=None, shoes=2, effort=None, torque="324 N*m").expect(
        effort="900 N", effort_reversed="900 N"
    )


@pytest.mark.parametrize(
    ("angle", "limit", "mu"),
    [(60, None, 0.4), (60, "45 deg", 0.8 / (pi / 3 + sin(pi / 3))), (180, None, 1.6 / pi)],
)
def test_a_long_shoe(angle, limit, mu):
    block(contact_angle=f"{angle} deg", long_shoe_above=limit).expect(
        friction_equivalent=mu, torque=f"{mu * 81_000 / (200 - 50 * mu)} N*m"
    )


def test_two_shoes():
    torque = f"{0.06 * (3000 + 540_000 / 220)} N*m"
    block(shoes=2).expect(torque=torque, normal_force="3000 N", force_tangential="1200 N")
    block(shoes=2, effort=None, torque=torque).expect(effort="900 N", normal_force="3000 N")


@pytest.mark.parametrize("shoes", [1, 2])
def test_a_block_that_locks(shoes):
    block(friction_arm="600 mm", effort=None, torque="180 N*m", shoes=shoes).expect(
        effort="-200 N", self_locking=True, release_ok=False
    )


def test_a_block_that_would_lock_in_reverse_has_no_reversed_torque():
    assert "torque_reversed" not in block(friction_arm="500 mm", energising=False)


def test_the_size_of_a_block():
    block(contact_angle="60 deg", width="16 mm", allow_pressure="1 MPa").expect(
        pressure="1.25 MPa", width_required="20 mm", pressure_ok=False
    )
    block(length_ratio=1.2, allow_pressure="1 MPa").expect(
        width_required="50 mm", area_required="3000 mm**2", length_ok=True
    )
    block(length_ratio=3, width="50 mm").expect(pressure="0.4 MPa")
    block(width="8 mm", allow_pressure="1 MPa").expect(length_required="375 mm", length_ok=False)


def test_a_stop():
    for mass in ({"inertia": "9 kg*m^2"}, {"mass": "100 kg", "gyration_radius": "300 mm"}):
        block(speed="40 rad/s", **mass).expect(
            power="7.2 kW", energy="7200 J", stop_time="2 s", stop_turns=40 / (2 * pi)
        )
    block(effort=None, power="7.2 kW", speed="40 rad/s").expect(effort="900 N")


@pytest.mark.parametrize(("kind", "b"), [("simple", 0), ("differential", -20), ("additive", 20)])
@pytest.mark.parametrize(("end", "at_a", "at_b"), [("slack", SLACK, TIGHT), ("tight", TIGHT, SLACK)])
def test_each_band(kind, b, end, at_a, at_b):
    lever = {"kind": kind, "lever_on": end, "second_arm": "20 mm" if b else None}
    P, reverse = (100 * at_a + b * at_b) / 500, (100 * at_b + b * at_a) / 500
    for load in ({}, {"torque": None, "tension_tight": f"{TIGHT} N"}, {"torque": None, "effort": f"{P} N"}):
        solved = band(**lever, **load)
        solved.expect(
            torque="400 N*m",
            tension_slack=f"{SLACK} N",
            effort=f"{P} N",
            effort_reversed=f"{reverse} N",
            self_locking=False,
        )
    solved.expect(torque_reversed=f"{400 * P / reverse} N*m")


def test_a_band_that_locks():
    band(kind="differential", second_arm="50 mm").expect(
        effort=f"{(100 * SLACK - 50 * TIGHT) / 500} N", self_locking=True
    )
    band(kind="differential", lever_length=None).expect(locking_arm=f"{100 / RATIO} mm")
    assert "torque_reversed" not in band(
        kind="differential", second_arm="50 mm", lever_on="tight", torque=None, effort="90 N"
    )


def test_a_band_with_blocks():
    grip = 0.3 * tan(radians(9))
    band(wrap_angle=None, blocks=10, block_angle="18 deg").expect(
        tension_ratio=((1 + grip) / (1 - grip)) ** 10
    )


@pytest.mark.parametrize(("pressure", "tension"), [(0.4, 4000), (0.9, 6000)])
def test_the_lesser_limit_sets_a_bands_tension(pressure, tension):
    band(
        torque=None, width="50 mm", thickness="2 mm", allow_tension="60 MPa", allow_pressure=f"{pressure} MPa"
    ).expect(tension_tight=f"{tension} N", band_ok=True, pressure_ok=True)


def test_the_section_of_a_band():
    limits = {"allow_tension": "50 MPa", "allow_pressure": "0.4 MPa"}
    band(thickness="1 mm", **limits).expect(width_required=f"{TIGHT / 50} mm")
    band(thickness="3 mm", **limits).expect(width_required=f"{TIGHT / 80} mm")
    band(**limits).expect(thickness_required="1.6 mm")
    band(allow_tension="50 MPa").expect(area_required=f"{TIGHT / 50} mm**2")
    band(width="20 mm", thickness="2 mm", **limits).expect(
        stress_band=f"{TIGHT / 40} MPa",
        pressure_max=f"{TIGHT / 4000} MPa",
        thickness_required=f"{TIGHT / 1000} mm",
        band_ok=False,
        pressure_ok=False,
    )


@pytest.mark.parametrize("model", ["uniform_wear", "uniform_pressure"])
def test_a_pad_against_a_sum_over_thin_rings(model):
    theta, radii = radians(80), [90.05 + i / 10 for i in range(600)]
    forces = [1.5 * (90 / r if model == "uniform_wear" else 1) * r * theta / 10 for r in radii]
    W, moment = sum(forces), sum(F * r for F, r in zip(forces, radii, strict=True))
    values = {
        "force": f"{W} N",
        "torque": f"{4 * 0.3 * moment} N*mm",
        "pressure_max": "1.5 MPa",
        "pressure_mean": f"{W / (theta * 7200)} MPa",
    }
    pad = DISC | {"model": model, "pads": 4, "force": None, "cylinder_diameter": "40 mm"}
    for name, value in values.items():
        Solved("brake-disc", pad | {name: value}).expect(
            **values,
            force_radius=f"{moment / W * sin(theta / 2) / (theta / 2)} mm",
            hydraulic_pressure=f"{W / (400 * pi)} MPa",
        )
    for name in ("pressure_max", "pressure_mean"):
        Solved(
            "brake-disc", pad | {"pad_angle": None, "torque": values["torque"], name: values[name]}
        ).expect(pad_angle="80 deg")


@pytest.mark.parametrize(
    ("solver", "changes", "code"),
    [
        (block, {"shoes": 2, "energising": False}, "not_applicable"),
        (block, {"friction_arm": None, "energising": False}, "not_applicable"),
        (block, {"long_shoe_above": "40 deg"}, "not_applicable"),
        (block, {"width": "40 mm"}, "not_applicable"),
        (block, {"length_ratio": 2}, "not_applicable"),
        (block, {"length_ratio": 2, "contact_angle": "50 deg"}, "not_applicable"),
        (band, {"second_arm": "20 mm"}, "not_applicable"),
        (band, {"lever_length": None}, "not_applicable"),
        (band, {"thickness": "2 mm"}, "not_applicable"),
        (band, {"wrap_angle": "400 deg"}, "more_than_a_turn"),
        (band, {"kind": "differential", "lever_on": "tight", "second_arm": "120 mm"}, "lever_slackens"),
    ],
)
def test_warnings(solver, changes, code):
    assert solver(**changes).warnings == [code]


@pytest.mark.parametrize(
    ("slug", "changes", "field", "code"),
    [
        ("block", {"friction_arm": "500 mm"}, "friction_arm", "self_locking"),
        ("block", {"contact_angle": "181 deg"}, "contact_angle", "out_of_range"),
        ("block", {"torque": "9 N*m"}, "torque", "conflict"),
        ("block", {"effort": None}, "effort", "required"),
        ("block", {"drum_radius": None}, "drum_diameter", "required"),
        ("block", {"inertia": "2 kg*m^2"}, "speed", "required"),
        (
            "band",
            {"kind": "differential", "second_arm": "50 mm", "torque": None, "effort": "9 N"},
            "second_arm",
            "self_locking",
        ),
        ("band", {"kind": "additive"}, "second_arm", "required"),
        ("band", {"torque": None, "width": "50 mm"}, "effort", "required"),
        ("band", {"torque": None, "effort": "9 N", **NO_LEVER}, "lever_length", "required"),
        ("band", {"blocks": 9}, "blocks", "conflict"),
        ("band", {"wrap_angle": None, "blocks": 2, "block_angle": "150 deg"}, "block_angle", "block_jams"),
        ("disc", {"inner_diameter": "300 mm"}, "inner_diameter", "diameters_out_of_order"),
        ("disc", {"pad_angle": "361 deg"}, "pad_angle", "out_of_range"),
        ("disc", {"pad_angle": None}, "pad_angle", "required"),
        ("disc", {"force": None}, "torque", "required"),
        ("disc", {"torque": "9 N*m"}, "torque", "conflict"),
        ("disc", {"force": None, "torque": "9 N*m", "pressure_max": "1 MPa"}, "pressure_max", "conflict"),
        (
            "disc",
            {"force": None, "pad_angle": None, "torque": "9 kN*m", "pressure_max": "1 MPa"},
            "pad_angle",
            "more_than_a_ring",
        ),
    ],
)
def test_refusals(slug, changes, field, code):
    assert refused(f"brake-{slug}", {"block": BLOCK, "band": BAND, "disc": DISC}[slug] | changes) == {
        field: code
    }


def test_a_cylinder_by_its_radius_and_pads_that_overlap():
    disc = {"outer_diameter": "300 mm", "inner_diameter": "200 mm", "friction": 0.3, "torque": "1000 N*m"}
    # 13,333 N on 400π mm²
    Solved("brake-disc", disc | {"pad_angle": "60 deg", "cylinder_radius": "20 mm"}).expect(
        hydraulic_pressure="10.61 MPa"
    )
    assert Solved("brake-disc", disc | {"pads": 4, "pressure_max": "0.25 MPa"}).warnings == ["pads_overlap"]
