"""`ask`, and what an unfinished problem can already work."""

import re

import pytest

from calculators.engine.questions.question import Question
from calculators.engine.service import progress, solve
from calculators.engine.text import plain_text
from calculators.render.sheet import build_sheet
from calculators.topics.registry import calculators
from tests.support.solving import Solved, example_inputs, refused, worksheet

COIL = {"wire_diameter": "5 mm", "mean_diameter": "30 mm", "active_coils": 15, "shear_modulus": "84 GPa"}
SHAFT = {"torque": "500 N.m", "diameter": "40 mm"}
SCREW = {"thread": "square", "major_diameter": "30 mm", "pitch": "6 mm", "friction": 0.1, "load": "10 kN"}


def steps(solved):
    return [step["name"] for step in solved.json["steps"] if not step["name"].startswith("convert_")]


def test_only_the_steps_that_are_needed_are_kept_and_no_other_input_is_required():
    solved = Solved("spring", COIL, ask=["rate"])
    assert steps(solved) == ["rate"]
    assert {"load", "deflection", "stress_shear"}.isdisjoint(solved.json["results"])
    solved.expect(rate="16.204 N/mm")  # 84000 × 5⁴/(8 × 30³ × 15)


def test_a_branch_keeps_the_step_that_chose_it():
    column = SCREW | {"unsupported_length": "900 mm", "yield_strength": "300 MPa", "load": "1 kN"}
    solved = Solved("power-screw", column, ask=["buckling_load"])
    assert "λ_0" not in solved.step("buckling_load")["formula"]
    assert "slenderness_limit" in steps(solved)
    assert "torque_raise" not in steps(solved)


def test_a_look_up_needs_what_chose_its_row():
    assert refused("key", {"torque": "200 N.m"}, ask=["width"]) == {"shaft_diameter": "required"}
    Solved("key", {"shaft_diameter": "40 mm"}, ask=["width"]).expect(width="12 mm")
    bearing = {"radial_load": "3 kN", "axial_load": "200 N", "static_rating": "15 kN"}
    assert {"axial_share", "e_factor"} <= set(steps(Solved("bearing-life", bearing, ask=["load_equivalent"])))


def test_a_greatest_needs_all_that_it_was_chosen_from():
    solved = Solved("shaft-bending", example_inputs("shaft-bending", "drum-axle"), ask=["moment_max"])
    assert {"reaction_a", "reaction_b", "moment_max"} <= set(steps(solved))
    assert "diameter" not in steps(solved)
    assert solved.json["tables"]


def test_a_verdict_needs_the_inputs_of_its_checks():
    inputs = example_inputs("gear-strength", "helical-from-tables", hardness_pinion="")
    assert refused("gear-strength", inputs, ask=["bending_ok"]) == {"hardness_pinion": "required"}


@pytest.mark.parametrize(
    ("slug", "inputs", "name", "fields"),
    [
        ("spring", COIL, "deflection", ["load"]),
        ("shaft-torsion", SHAFT, "twist", ["length", "shear_modulus"]),
        ("power-screw", SCREW, "nut_pressure", ["nut_length"]),
        ("power-screw", SCREW | {"thread": ""}, "torque_raise", ["thread"]),
        ("bearing-life", {"radial_load": "2 kN"}, "life_hours", ["speed", "dynamic_rating"]),
        (
            "weld-group",
            {"layout": "box", "width": "6 cm", "height": "6 cm", "leg": "8 mm"},
            "stress_max",
            ["loads"],
        ),
    ],
)
def test_an_input_that_is_needed_is_asked_for_even_if_it_is_optional(slug, inputs, name, fields):
    assert refused(slug, inputs, ask=[name]) == dict.fromkeys(fields, "required")


def test_a_name_that_is_no_result_is_refused_at_its_place():
    assert refused("shaft-torsion", SHAFT, ask=["τ", "stres_shear"]) == {"ask.1": "unknown_name"}


def test_a_failed_check_is_still_shown_and_one_that_holds_is_not():
    for allowable, checks in (("30 MPa", ["shear_ok"]), ("50 MPa", [])):
        solved = Solved("shaft-torsion", SHAFT | {"allow_shear": allowable}, ask=["torque_capacity"])
        assert [check["name"] for check in solved.json["checks"]] == checks
        assert ("stress_shear" in steps(solved)) == bool(checks)


def test_an_impossible_input_is_still_refused():
    assert refused("spring", COIL | {"mean_diameter": "4 mm"}, ask=["rate"]) == {"mean_diameter": "too_small"}


def test_a_limit_needs_the_inputs_of_the_checks_that_set_it():
    key = {"torque": "?", "shaft_diameter": "40 mm", "length": "50 mm", "allow_shear": "50 MPa"}
    assert refused("key", key, ask=["torque"]) == {"allow_crushing": "required"}


def test_lines_are_left_out_like_any_step():
    solved = worksheet("a = 2", "b = 3*a", "// About c", "c = a + 1", "d = 2*b", ask=["d"])
    assert steps(solved) == ["a", "b", "d"]


def test_no_figure_shows_a_made_up_value():
    spring = calculators()["spring"]
    figures = build_sheet(spring, solve(spring, COIL, question=Question(ask=("rate",)))).figures
    labels = "".join(re.findall(r">([^<]+)</text>", "".join(each.svg for each in figures)))
    assert not re.search(r"\d\sN(?!/)", labels)
    assert len(figures) < len(build_sheet(spring, solve(spring, COIL | {"load": "300 N"})).figures)
    weld = calculators()["weld-group"]
    inputs = example_inputs("weld-group", "three-sides", allow_shear="", leg="8 mm")
    assert build_sheet(weld, solve(weld, inputs, question=Question(ask=("stress_max",)))).figures


def test_an_unfinished_problem_works_what_it_can_and_says_what_each_input_would_bring():
    unfinished = progress(calculators()["spring"], COIL | {"shear_modulus": ""})
    assert {"index", "outer_diameter", "solid_length"} <= unfinished.solution.results.keys()
    gains = {gain.field: list(map(plain_text, gain.titles)) for gain in unfinished.gains}
    assert gains == {"load": ["Shear stress in the wire"], "shear_modulus": ["Spring rate"]}


def test_a_made_up_input_leaves_no_trace():
    solved = Solved("gear-strength", {"module": "4 mm", "teeth": 25}, ask=["pitch_diameter"])
    solved.expect(pitch_diameter="100 mm")
    assert solved.warnings == []
