"""What is carried, how a fraction is read, and which quantity was taken for which."""

from math import atan, degrees, pi, tan

import pytest

from calculators.engine.marking import mark
from calculators.engine.text import plain_text
from calculators.engine.units import System
from calculators.topics.registry import calculators

PRESS = {"thread": "square", "major_diameter": "36 mm", "pitch": "6 mm", "friction": 0.1, "load": "2000 kgf"}
SHAFT = {"power": "15 kW", "speed": "1500 rpm", "allow_shear": "40 MPa"}


def marks(slug, inputs, **answers):
    return mark(calculators()[slug], inputs, System.SI, {}, answers).marks


def diameter(torque):
    return f"{(16 * torque / (pi * 40)) ** (1 / 3):.4g} mm"


@pytest.mark.parametrize(
    ("torque", "required", "verdict"),
    [
        ("0 N*m", "0 mm", "wrong"),
        ("-95.49 N*m", "-22.99 mm", "wrong"),
        ("7e11 N*mm", diameter(7e11), "wrong"),
        ("10 N*mm", diameter(10), "carried"),  # 15/1500 N·m: no 2π/60, and no kilo
        ("95.49e9 N*mm", diameter(95.49e9), "carried"),
    ],
)
def test_a_slip_is_carried_and_a_degenerate_value_is_not(torque, required, verdict):
    found = marks("shaft-torsion", SHAFT, torque=torque, diameter_required=required)
    assert [each.verdict for each in found.values()] == ["wrong", verdict]


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [("36.45", "correct"), ("٣٦٫٥", "correct"), ("0.3645*100", "correct"), ("0.3645", "correct")]
    + [(each, "wrong") for each in ("3.645", "40", "3645 %", "0.3645 %")],
)
def test_a_percentage_needs_no_sign(typed, verdict):
    assert marks("power-screw", PRESS, efficiency=typed)["efficiency"].verdict == verdict


def test_a_wrong_percentage_is_carried_as_one_and_a_plain_ratio_is_no_percentage():
    lines = "P = 8 kW\nQ = 10 kW\neta = P/Q\nR = eta*(5 kW)\nk = P/Q"
    found = marks("worksheet", {"lines": lines}, eta="70", R="3.5 kW", k="80")
    assert [each.verdict for each in found.values()] == ["wrong", "carried", "wrong"]


OUTER_ANGLE = atan(6 / (pi * 36))


@pytest.mark.parametrize(
    ("name", "typed", "used", "needed"),
    [
        ("stress_axial", f"{2000 / (pi / 4 * 36**2):.3g} kgf/mm2", "Major diameter", "Minor diameter"),
        ("stress_axial", f"{2000 / (pi / 4 * 33**2):.3g} kgf/mm2", "Mean diameter", "Minor diameter"),
        ("lead_angle", f"{degrees(OUTER_ANGLE):.3g} deg", "Major diameter", "Mean diameter"),
        ("mean_diameter", "36 mm", "Major diameter", "Mean diameter"),
        # In the lead angle too, which is not answered.
        (
            "torque_raise",
            f"{36e3 * tan(OUTER_ANGLE + atan(0.1)):.4g} kgf*mm",
            "Major diameter",
            "Mean diameter",
        ),
    ],
)
def test_one_quantity_taken_for_another_is_named_with_it(name, typed, used, needed):
    found = marks("power-screw", PRESS, **{name: typed})[name]
    assert found.slip == "wrong_quantity"
    assert plain_text(found.comment) == f"This is what comes of taking “{used}” where “{needed}” is needed."


def test_own_lines_and_the_rows_of_a_table_are_among_the_quantities():
    lines = "F = 3 kN\nL = 700 mm // Span\na = 260 mm // Arm\nM = F*a"
    assert "“Span” where “Arm”" in plain_text(marks("worksheet", {"lines": lines}, M="2100 N*m")["M"].comment)
    beam = {
        "supports": [{"x": "0 m"}, {"x": "2 m"}],
        "loads": [{"x": "0.6 m", "vertical": "3 kN"}, {"x": "1.5 m", "vertical": "1.7 kN"}],
        "allow_bending": "70 MPa",
    }
    found = marks("shaft-bending", beam, reaction_b=f"{(3 * 0.6 + 3 * 1.5) / 2} kN")
    assert found["reaction_b"].slip == "wrong_quantity"


def test_a_number_that_no_swap_gives_has_no_hint():
    assert marks("power-screw", PRESS, stress_axial="2.15 kgf/mm2")["stress_axial"].slip is None
    # W only repeats the wrong answer, and so explains nothing.
    assert marks("worksheet", {"lines": "F = 3 kN\nR = 2*F\nW = R + 0*F"}, R="7.3 kN")["R"].slip is None
