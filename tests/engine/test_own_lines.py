"""The student's lines around a calculator: their names, their order, their overrides and their marks."""

import pytest

from calculators.web.answers import answer
from tests.support.solving import Solved, refused, worksheet

SHAFT = {"torque": "500 N.m", "diameter": "40 mm", "allow_shear": "50 MPa"}
STRESS = 39.789  # 16 × 500000 / (π × 40³)
BEAM = ("F = 2 kN", "L = 300 mm", "M = F*L", "Z = M/(100 MPa)", "d = cbrt(32*Z/pi)", "D = ceil(d; 5 mm)")


def test_a_quantity_is_named_by_its_name_or_its_symbol():
    after = ["a = stress_shear", "b = τ", "c = tau", "e = [τ]", "f = d", "g = given.diameter"]
    solved = Solved("shaft-torsion", SHAFT, after=after)
    solved.expect(a=f"{STRESS} MPa", b=f"{STRESS} MPa", c=f"{STRESS} MPa", e="50 MPa", f="40 mm", g="40 mm")


def test_a_symbol_of_two_quantities_is_refused_with_their_names():
    inputs = {
        "small_diameter": "200 mm",
        "ratio": 2,
        "centre_distance": "1 m",
        "speed": "900 rpm",
        "friction": 0.3,
        "power": "2 kW",
    }
    problem = {
        "calculator": "belt-drive",
        "inputs": inputs,
        "before": ["sigma_t = 1", "σt = 2"],
        "after": ["x = σ_t"],
    }
    [error] = answer(problem)["errors"]
    assert (error["code"], error["suggestions"]) == ("ambiguous_name", ["x = sigma_t", "x = σt"])


def test_the_students_name_comes_first_and_keeps_clear_of_the_calculators():
    solved = Solved(
        "shaft-torsion", SHAFT, after=["stress_shear = 2*stress_shear", "x = stress_shear", "ق١ = own.x"]
    )
    solved.expect(
        **{
            "stress_shear": f"{STRESS} MPa",
            "own.stress_shear": f"{2 * STRESS} MPa",
            "ق١": f"{2 * STRESS} MPa",
        }
    )


def test_a_box_may_name_a_later_box_but_not_in_a_circle():
    inputs = {"torque": "pi/16 * diameter^3 * allow_shear", "diameter": "2*r", "allow_shear": "50 MPa"}
    Solved("shaft-torsion", inputs, before=["r = 2 cm"]).expect(torque="628.32 N*m")
    circle = inputs | {"diameter": "cbrt(torque/allow_shear)"}
    assert refused("shaft-torsion", circle) == {"diameter": "circular"}


def test_every_faulty_line_is_reported_at_once_but_not_those_that_only_follow_one():
    lines = "a = 1 mm + 1 N\n\nb = 2*a\nc = later\nlater = 1"
    assert refused("worksheet", {"lines": lines}) == {"lines.0": "wrong_dimension", "lines.3": "unknown_name"}


@pytest.mark.parametrize(
    ("problem", "errors"),
    [
        ({"after": ["x = 1"] * 201}, {"after": "too_many_lines"}),
        ({"before": [1]}, {"before": "wrong_type"}),
        ({"statement": "ن" * 3001}, {"statement": "too_long"}),
        ({"after": ["// " + "x" * 300]}, {"after.0": "too_long"}),
        ({"before": ["x = torque"]}, {"before.0": "unknown_name"}),
        ({"after": ["x = length"]}, {"after.0": "unknown_name"}),
        ({"after": ["x = shear_ok"]}, {"after.0": "not_a_number"}),
    ],
)
def test_the_limits_and_the_reach_of_names(problem, errors):
    assert refused("shaft-torsion", SHAFT, **problem) == errors


def test_headings_remarks_and_checks():
    solved = worksheet(
        "# Data", "a = 2 mm // Arm", "// So far so good", "a >= 3 mm // Long enough", "a < 1 in"
    )
    assert solved.step("a")["title"] == "Arm"
    assert solved.json["notes"] == ["So far so good"]
    assert [(check["title"], check["passed"]) for check in solved.json["checks"]] == [
        ("Long enough", False),
        ("Check 2", True),
    ]


@pytest.mark.parametrize("name", ["M", "own.M"])
def test_a_line_is_overridden_like_any_step_and_by_a_formula(name):
    solved = worksheet(*BEAM, overrides={name: "2*F*L"})
    solved.expect(M="1200 N*m", Z="12000 mm^3")
    assert solved.step("M")["overridden"]


def test_an_override_that_stops_a_later_line_is_blamed():
    problem = {"overrides": {"a": "0"}}
    assert refused("worksheet", {"lines": ["a = 2", "b = 1/a"]}, **problem) == {"overrides.a": "impossible"}


def verdicts(solved):
    return {name: (mark["verdict"], mark["hint"]) for name, mark in solved.json["marks"].items()}


def test_a_slip_in_a_line_is_carried_forward():
    answers = {"M": "60 N.m", "Z": "60000/100 mm^3", "d": "18.28 mm", "D": "20 mm"}
    assert verdicts(worksheet(*BEAM, answers=answers)) == {
        "M": ("wrong", "power_of_ten"),
        **dict.fromkeys(("Z", "d", "D"), ("carried", None)),
    }


def test_an_answer_takes_no_names():
    assert refused("worksheet", {"lines": list(BEAM)}, answers={"M": "F*L"}) == {"answers.M": "unknown_name"}


def test_a_slip_is_carried_into_an_unknown_and_out_of_it():
    lines = ("M = 2 kN * 300 mm", "d = ? mm", "sigma = 32*M/(pi*d^3)", "sigma <= 100 MPa", "D = 2*d")
    # With 500 N·m for 600, d = ∛(32 × 500000/(100π)) = 37.07.
    marks = verdicts(worksheet(*lines, answers={"M": "500 N.m", "d": "37.07 mm", "D": "74.1 mm"}))
    assert [verdict for verdict, _hint in marks.values()] == ["wrong", "carried", "carried"]
    marks = verdicts(
        worksheet(*lines, answers={"M": "600 N.m", "d": "30 mm", "sigma": "226 MPa", "D": "60 mm"})
    )
    assert [verdict for verdict, _hint in marks.values()] == ["correct", "wrong", "carried", "carried"]


def test_a_slip_in_one_of_two_unknowns_is_carried_into_the_other():
    problem = {"such_that": ["a + b = 10 kN", "b = 3*a"], "answers": {"a": "2 kN", "b": "6 kN"}}
    marks = verdicts(worksheet("a = ? kN", "b = ? kN", **problem))
    assert [verdict for verdict, _hint in marks.values()] == ["wrong", "carried"]
