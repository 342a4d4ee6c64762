"""Unknowns: the value that is found, the working that is printed, and the refusals."""

import math

import pytest

from calculators.web.answers import answer
from tests.support.by_hand import on_a_pocket_calculator
from tests.support.solving import Solved, refused, worksheet, worksheet_error

SPRING = {"load": "?", "wire_diameter": "6 mm", "mean_diameter": "69 mm", "allow_shear": "350 MPa"}
RIVETS = {"load": "100 kN", "thickness": "10 mm", "diameter": "20 mm", "rivets": "?"}
ALLOWABLES = {"allow_tension": "100 MPa", "allow_shear": "75 MPa", "allow_crushing": "150 MPa"}


def lines_of(solved):
    return [line for each in solved.json["working"] for line in each["lines"]]


def test_the_unknown_is_carried_through_the_steps_and_then_worked_forward():
    solved = Solved("spring", SPRING)
    # K = 1.1249, so τ = 1.1249 × 8 × 69/(π × 6³) × F.
    assert lines_of(solved)[0].endswith("= 0.9151 * F")
    assert lines_of(solved)[1:] == ["τ = [τ]", "0.9151 * F = 350"]
    assert solved.step("load")["substitution"] == "350 / 0.9151"
    names = [step["name"] for step in solved.json["steps"]]
    assert names.index("stress_factor") < names.index("load") < names.index("stress_shear")
    assert solved["shear_ok"]


def test_the_working_is_in_the_display_units():
    solved = Solved("spring", SPRING, units="technical_cm")
    assert lines_of(solved)[-1] == "91.51 * F = 3569"
    solved.expect(load="382.5 N")


@pytest.mark.parametrize(
    ("equation", "root"),
    [
        ("3*x^2 + 4 = 31", 3),
        ("10 - 2*x = 4", 3),
        ("54/x^3 = 2", 3),
        ("2*x^3 = 6*x^2", 3),
        ("sqrt(x + 1) = 2", 3),
        ("(x + 1)^3 = 64", 3),
        ("12/(x + 1) = 3", 3),
        ("x/(x + 1) = 0.75", 3),
        ("2^x = 8", 3),
        ("x^2 - x = 6", 3),
        ("exp(0.5*x) = 4", math.log(16)),
        ("ln(x) = 1", math.e),
        ("sqrt(x^2 + 16) = x + 2", 3),
        ("x^1.5 = 8", 4),
        ("3*x + 12 = 0", -4),
        ("x^3 = -8", -2),
        ("max(2*x; 5) = 6", 3),
        ("atan(x) = 45 deg", 1),
        ("5 + x = 5", 0),
    ],
)
def test_algebra_where_algebra_will_do(equation, root):
    solved = worksheet("x = ?", such_that=[equation])
    solved.expect(1e-9, x=root)
    assert on_a_pocket_calculator(solved.step("x")["substitution"]) == pytest.approx(root, rel=2e-3)
    assert solved.json["tables"] == []


def test_trials_where_it_will_not():
    solved = worksheet("x = ?", such_that=["x^3 + x = 20"])
    solved.expect(1e-6, x=2.591704)
    [table] = solved.json["tables"]
    rows = [[cell["value"] for cell in row] for row in table["rows"]]
    assert [row[0] for row in rows[:4]] == pytest.approx([2.5, 3, 2.6, solved["x"]])
    assert all(left == pytest.approx(x**3 + x) for x, left, _right in rows)
    assert "substitution" not in solved.step("x")


def test_a_number_that_hides_the_unknown_is_not_passed_off_as_a_constant():
    inputs = {"layout": "circle", "circle_count": 4, "circle_diameter": "?", "moment": "800 N.m"}
    solved = Solved("fastener-group", inputs, such_that=["force_max = 2 kN"])
    solved.expect(circle_diameter="200 mm")
    assert lines_of(solved) == ["F_max = 2\xa0kN"]


@pytest.mark.parametrize(("guess", "root"), [("", 1), ("2.9", 3), ("1.8", 2), ("-5", -4)])
def test_of_several_roots_the_guess_chooses_else_the_least_positive(guess, root):
    solved = worksheet(f"x = ? {guess}", such_that=["(x - 1)*(x - 2)*(x - 3)*(x + 4) = 0"])
    solved.expect(1e-6, x=root)
    assert solved.warnings == ["several_solutions"]


@pytest.mark.parametrize(
    ("line", "equation", "root"),
    [
        ("x = ?", "x^2 - 4*x + 4 = 0", 2),
        ("x = ?", "1/(x - 2) = 1000", 2.001),
        ("x = ?", "sqrt(x - 1e6) = 3", 1e6 + 9),
        ("x = ?", "(x - 3)^2 = 0", 3),
        ("x = ?", "x/1e6 = 2e7", 2e13),
        ("x = ? 10.4", "sqrt(x - 10)*sqrt(11 - x) = 0.3", 10.1),
        ("x = ? deg", "tan(x) - x = 0.014904", "19.9998 deg"),
        ("x = ? N", "x/2 = 10 kg", "196.133 N"),
        ("x = ?", "x*1e8 = 3", 3e-8),
        ("x = ?", "(x - 500)*(x - 501) = 0", 500),
        ("x = ? deg", "sin(x) = 0.5", "30 deg"),
        ("x = ? 160 deg", "sin(x) = 0.5", "150 deg"),
    ],
)
def test_roots_that_a_plain_bisection_would_miss(line, equation, root):
    worksheet(line, such_that=[equation]).expect(1e-5, x=root)


def test_the_limit_is_set_by_the_first_check_to_reach_it():
    solved = worksheet("F = ? kN", "F/(100 mm^2) <= 90 MPa // Tension", "F/(50 mm^2) < 120 MPa // Shear")
    solved.expect(1e-6, F="6 kN")
    assert all(check["passed"] for check in solved.json["checks"])


def test_two_limits_are_two_solutions():
    solved = worksheet("p = ? mm", "p >= 40 mm", "p <= 42 mm")
    solved.expect(p="40 mm")
    assert solved.warnings == ["several_solutions"]


def test_a_count_goes_to_the_side_where_the_checks_hold():
    up = Solved("rivet-count", RIVETS | ALLOWABLES)
    assert (up["rivets"], up.step("rivets")["substitution"]) == (5, "ceil(4.244)")
    inputs = {"pitch": "12.7 mm", "teeth": "?", "speed": "1000 rpm"}
    assert Solved("chain-drive", inputs, after=["chain_speed <= 5 m/s"])["teeth"] == 23  # 23.62
    assert Solved("chain-drive", inputs, such_that=["chain_speed = 5 m/s"])["teeth"] == 24


@pytest.mark.parametrize(("target", "edge"), [("12 mm", "10 mm"), ("15 mm", "15 mm")])
def test_a_result_that_moves_in_steps_gives_its_edge(target, edge):
    solved = worksheet("x = ? mm", "d = ceil(x; 5 mm)", such_that=[f"d = {target}"])
    solved.expect(1e-9, x=edge, d=edge)
    assert solved.warnings == ["stepped_result"]


def test_the_value_is_named_after_its_input_unless_a_result_has_that_name():
    screw = {"thread": "square", "major_diameter": "30 mm", "pitch": "6 mm", "friction": 0.1, "load": "10 kN"}
    solved = Solved("power-screw", screw | {"yield_strength": "300 MPa", "safety_factor": "?"})
    assert solved["given.safety_factor"] == pytest.approx(solved["safety_factor"])
    beam = {"supports": ["0 mm", "?"], "loads": [{"x": "200 mm", "vertical": "1 kN"}], "diameter": "30 mm"}
    Solved("shaft-bending", beam, such_that=["reaction_b = 250 N"]).expect(
        **{"supports.1": "800 mm", "supports.1.x": "800 mm"}
    )


def test_equations_that_hang_together_are_solved_by_substitution():
    solved = worksheet("a = ? N", "b = ? N", such_that=["a + b = 10 N", "a - b = 16 N"])
    solved.expect(1e-9, a="13 N", b="-3 N")
    assert all("substitution" in solved.step(name) for name in "ab")
    solved = worksheet("b = ? mm", "h = ? mm", such_that=["b*h^2/6 = 18000 mm^3", "b*h = 1800 mm^2"])
    solved.expect(1e-9, b="30 mm", h="60 mm")
    assert solved.json["tables"] == []


def test_equations_that_will_not_part_get_a_table():
    solved = worksheet(
        "x = ?", "y = ?", such_that=[f"x + exp(x*y) = {1 + math.e**2}", "y^3 + y + x^3 + x = 12"]
    )
    assert solved["x"] + math.exp(solved["x"] * solved["y"]) == pytest.approx(1 + math.e**2)
    assert solved["y"] ** 3 + solved["y"] + solved["x"] ** 3 + solved["x"] == pytest.approx(12)
    assert len(solved.json["tables"][0]["rows"]) > 1


def test_a_students_value_for_an_earlier_step_moves_the_unknown_and_one_for_the_unknown_moves_the_rest():
    Solved("spring", SPRING, overrides={"stress_factor": 1}).expect(load="430.26 N")
    Solved("spring", SPRING, overrides={"load": "380 N"}).expect(load="380 N", stress_shear="347.7 MPa")


@pytest.mark.parametrize(
    ("lines", "conditions", "code", "words"),
    [
        (["x = ?"], ["x^2 + 1 = 0"], "no_solution", "from 1 upwards"),
        (["x = ? deg"], ["3*sin(x) = 4"], "no_solution", "to 3"),
        (["x = ?"], ["1/(x - 2) = 0"], "no_solution", "No value"),
        (["x = ?"], ["1 + 1/x = 1"], "no_solution", "No value"),
        (["x = ?", "y = 2"], ["y = 3"], "no_solution", "does not depend"),
        (["x = ?"], [], "no_solution", "No check depends"),
        (["x = ?", "x^2 >= -1"], [], "no_solution", "set no limit"),
        (["x = ?", "x <= 1 // Short", "x >= 2 // Long"], [], "no_solution", "passes all the checks"),
        (["x = ?", "y = ?"], ["x + y = 1", "2*x + 2*y = 2"], "no_solution", "something new"),
        (["x = ?", "y = ?"], ["x = 1", "2*x = 2"], "no_solution", "depends on y"),
        (["x = ?", "y = ?"], ["x = y"], "required", "Equations: 1"),
        (["x = 1"], ["x = 1"], "too_many_equations", "no unknown"),
        ([f"{name} = ?" for name in "abcd"], [], "too_many_unknowns", "up to 3"),
    ],
)
def test_what_has_no_solution_is_refused_with_the_reason(lines, conditions, code, words):
    error = worksheet_error(*lines, such_that=conditions)
    assert (error["field"], error["code"]) == ("such_that", code)
    assert words in error["message"]


def test_an_impossible_input_is_blamed_and_not_the_unknown():
    assert refused("spring", SPRING | {"mean_diameter": "5 mm"}) == {"mean_diameter": "too_small"}


def test_the_work_is_bounded():
    fasteners = [{"x": f"{60 * (index % 20)} mm", "y": f"{60 * (index // 20)} mm"} for index in range(200)]
    inputs = {"fasteners": fasteners, "loads": [{"fx": "?", "fy": "?", "x": "?", "y": "0 mm"}]}
    conditions = ["force_1 + force_9 = 1 N", "force_20 = 90 kN", "force_200 = 2 N"]
    [error] = answer({"calculator": "fastener-group", "inputs": inputs, "such_that": conditions})["errors"]
    assert (error["field"], error["code"]) == ("such_that", "too_much_work")


@pytest.mark.parametrize(
    ("slug", "inputs"),
    [
        ("shaft-torsion", {"torque": "?", "allow_shear": "50 MPa"}),
        ("weld-lap", {"load": "?", "leg": "10 mm", "allow_shear": "60 MPa"}),
        ("boiler-shell", {"pressure": "?", "inner_diameter": "1 m", "allow_tension": "90 MPa"}),
    ],
)
def test_a_part_that_is_sized_for_its_load_sets_no_limit_on_it(slug, inputs):
    assert refused(slug, inputs) == {"such_that": "no_solution"}


def test_a_result_that_underflows_has_not_reached_zero():
    assert worksheet_error("x = ?", such_that=["exp(-x) = 0"])["code"] == "no_solution"
