import math

import pytest

from tests.support.solving import Solved, example_inputs, refused


def press(**changes):
    return example_inputs("power-screw", "hand-press", **changes)


def test_the_courses_hand_press():
    # The handout rounds both angles to one decimal.
    Solved("power-screw", press()).expect(
        0.005,
        mean_diameter="33 mm",
        lead_angle="3.3 deg",
        friction_angle="5.7 deg",
        torque_raise="5226 kgf*mm",
        effort_raise="17.4 kgf",
        stress_axial="2.83 kgf/mm^2",
        stress_shear_max="1.72 kgf/mm^2",
        safety_factor=6.1,
        self_locking=True,
    )


def test_the_substitution_is_the_line_a_student_writes():
    step = Solved("power-screw", press(), units="technical").step("torque_raise")
    assert step["substitution"] == "2000 * 33 / 2 * tan(5.711 + 3.312)"
    assert (step["printed"], step["unit"]) == (5240, "kgf*mm")


@pytest.mark.parametrize(
    ("thread", "half_angle"), [("square", 0), ("trapezoidal", 15), ("acme", 14.5), ("metric", 30)]
)
@pytest.mark.parametrize("starts", [1, 4])
def test_torques_agree_with_the_form_that_uses_no_angles(thread, half_angle, starts):
    inputs = press(thread=thread, starts=starts, load="10 kN", collar_friction=0.08, collar_radius="25 mm")
    f, lead, around, collar = 0.1 / math.cos(math.radians(half_angle)), 6 * starts, math.pi * 33, 20000
    raising = 10000 * 16.5 * (f * around + lead) / (around - f * lead) + collar
    lowering = 10000 * 16.5 * (f * around - lead) / (around + f * lead) + collar
    Solved("power-screw", inputs).expect(
        1e-9,
        torque_collar="20 N*m",
        torque_raise=f"{raising} N*mm",
        torque_lower=f"{lowering} N*mm",
        efficiency_overall=10000 * lead / (2 * math.pi * raising),
        self_locking=starts == 1,
    )


def test_a_load_that_runs_down_has_a_negative_lowering_torque():
    solved = Solved("power-screw", press(starts=4))
    assert solved["torque_lower"] < 0
    assert "runs down" in solved.json["notes"][0]


def test_the_hand_force_gives_back_the_load():
    jack = example_inputs("power-screw", "workshop-jack")
    effort = Solved("power-screw", jack)["effort_raise"]
    Solved("power-screw", jack | {"load": None, "effort": f"{effort} N"}).expect(1e-9, load="30 kN")


@pytest.mark.parametrize(("model", "radius"), [("uniform_wear", 22.5), ("uniform_pressure", 70 / 3)])
def test_collar_models(model, radius):
    inputs = example_inputs("power-screw", "workshop-jack", collar_model=model)
    Solved("power-screw", inputs).expect(torque_collar=f"{0.1 * 30 * radius} N*m")


def test_torsion_can_leave_out_the_collar():
    collar = {"collar_friction": 0.2, "collar_radius": "30 mm", "torsion_from": "thread"}
    assert (
        Solved("power-screw", press(**collar))["stress_torsion"]
        == Solved("power-screw", press())["stress_torsion"]
    )


def test_the_mean_diameter_can_stand_in_for_the_others():
    Solved("power-screw", press(major_diameter=None, mean_diameter="33 mm")).expect(
        major_diameter="36 mm", minor_diameter="30 mm", torque_raise="5240 kgf*mm"
    )


def test_eccentricity_lever_travel_power_and_nut():
    # By hand, with W = 2000 kgf, T = 5240 kgf·mm and a core of 30 mm.
    inputs = press(
        eccentricity="5 mm", lever_allow_stress="10 kg/mm2", turns=10, speed="60 rpm", nut_length="48 mm"
    )
    Solved("power-screw", inputs).expect(
        stress_bending="3.7726 kgf/mm^2",
        stress_shear_max="3.4458 kgf/mm^2",
        lever_diameter="17.476 mm",
        travel="60 mm",
        power="322.87 W",
        nut_pressure="0.80381 kgf/mm^2",
    )


def test_a_long_screw_buckles_by_euler():
    euler = math.pi**2 * 210000 * (math.pi * 30**4 / 64) / 3000**2
    Solved("power-screw", press(unsupported_length="1500 mm")).expect(
        buckling_load=f"{euler} N", buckling_ok=False
    )


def test_a_short_screw_buckles_by_johnson():
    inputs = press(unsupported_length="300 mm", end_fixity="pinned_pinned", yield_strength="200 MPa")
    johnson = math.pi * 15**2 * (200 - (200 * 40 / (2 * math.pi)) ** 2 / 210000)
    Solved("power-screw", inputs).expect(buckling_load=f"{johnson} N", buckling_ok=True)


def test_euler_alone_never_passes_a_screw():
    solved = Solved("power-screw", press(unsupported_length="100 mm", yield_strength=None))
    assert solved.warnings == ["euler_unconfirmed"]
    assert "buckling_ok" not in solved


def test_a_weak_screw_is_a_solution_with_a_failed_check():
    assert Solved("power-screw", press(safety_factor=7))["strength_ok"] is False


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"pitch": "36 mm"}, "pitch"),
        ({"minor_diameter": "40 mm"}, "minor_diameter"),
        ({"mean_diameter": "29 mm"}, "mean_diameter"),
        ({"major_diameter": None}, "major_diameter"),
        ({"friction": 20}, "friction"),
        ({"starts": 100, "friction": 0.3}, "starts"),
        ({"load": None}, "load"),
        ({"effort": "100 N"}, "effort"),
        ({"load": None, "effort": "100 N", "lever_length": None}, "lever_length"),
        ({"collar_friction": 0.1}, "collar_radius"),
        ({"collar_friction": 0.1, "collar_outer_diameter": "50 mm"}, "collar_inner_diameter"),
        ({"collar_radius": "9 mm", "collar_outer_diameter": "50 mm"}, "collar_radius"),
        ({"safety_factor": 2, "yield_strength": None}, "yield_strength"),
    ],
)
def test_impossible_input_is_refused_at_its_field(changes, field):
    assert list(refused("power-screw", press(**changes))) == [field]


def test_a_nut_is_found_from_its_pressure_and_its_threads_are_checked_in_shear():
    inputs = example_inputs(
        "power-screw", "hand-press", starts=2, allow_nut_pressure="10 MPa", allow_thread_nut="8 MPa"
    )
    # 19 613 N on rings of 311 mm².
    solved = Solved("power-screw", inputs | {"allow_thread_screw": "12 MPa"})
    solved.expect(
        nut_threads_required=6.306,
        nut_length="42 mm",
        stress_thread_screw="9.910 MPa",
        stress_thread_nut="8.258 MPa",
        thread_screw_ok=True,
        thread_nut_ok=False,
    )
    assert "long_nut" not in solved.warnings
    assert "long_nut" in Solved("power-screw", inputs | {"allow_nut_pressure": "6 MPa"}).warnings
    assert refused("power-screw", inputs | {"thread_thickness": "7 mm"}) == {"thread_thickness": "too_large"}


def test_a_linear_speed_gives_the_speed_of_rotation():
    inputs = example_inputs("power-screw", "hand-press", starts=2, linear_speed="0.6 m/min")
    Solved("power-screw", inputs).expect(speed="50 rpm")
    assert refused("power-screw", inputs | {"speed": "50 rpm"}) == {"speed": "conflict"}


def test_allowable_stresses_check_both_the_shear_and_the_principal_stress():
    # σ = 27.75 MPa and τ = 9.693 MPa.
    inputs = example_inputs("power-screw", "hand-press", allow_normal="30 MPa")
    Solved("power-screw", inputs | {"allow_shear": "20 MPa"}).expect(
        stress_principal="30.80 MPa", strength_ok=True, normal_ok=False, safety_factor=6.084
    )
    Solved("power-screw", inputs).expect(allow_shear="15 MPa", strength_ok=False)
    assert refused("power-screw", inputs | {"safety_factor": 2}) == {"safety_factor": "conflict"}
