"""What formulas mean. Each expected value was worked by hand."""

import math

import pytest

from calculators.engine.language.names import notation_of
from tests.support.solving import Solved, refused, worksheet, worksheet_error

DATA = ("d = 20 mm", "N = 600 rpm", "m = 4 kg", "theta = 60 deg", "w = 50 rad/s")
SHAFT = {"torque": "500 N.m", "diameter": "40 mm"}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2^-1", 0.5),
        ("8/4/2", 1),
        ("8/4*2", 4),
        ("١٢ ÷ ٤ − ١", 2),
        ("5 - -3", 8),
        ("2(3 + 4)", 14),
        ("1.5d", "30 mm"),
        ("2πd", "125.66 mm"),
        ("πd²/4", "314.16 mm^2"),
        ("3 x 4", 12),
        ("√16 + ∛27", 7),
        ("max(1,5; 2)", 2),
        ("min(3, 2,5)", 2.5),
        ("round(2.5) + floor(-1.5)", 1),
        ("ceil(d + 1 mm; 5 mm)", "25 mm"),
        ("floor(d; 1 in)", "0 mm"),
        ("value(d; cm)", 2),
        ("log10(1000)", 3),
        # Numbers that look like arithmetic
        ("1-1/2 in", "38.1 mm"),
        ("d + 1-1/2 in", "58.1 mm"),
        ("d - 3/4 in", "0.95 mm"),
        ("1 - 1/4", 0.75),
        ("2.10^5", 2e5),
        ("d * 2.10^5 MPa", "4e6 N/mm"),
        ("400 kN / 2×10^3 mm^2", "200 MPa"),
        ("1 250 N * 2", "2500 N"),
        # Whose unit it is
        ("400/2.5 MPa", "160 MPa"),
        ("(120 + 40)/2 N", "80 N"),
        ("(3 + 4) mm", "7 mm"),
        ("1 + 20%", 1.2),
        ("12*cos(60°) kN", "6 kN"),
        ("10 kN / 50 mm^2", "200 MPa"),
        ("80 N / mm²", "80 MPa"),
        ("5 N", "5 N"),
        ("3 N/m * d", "0.06 N"),
        ("240 N-m", "240 N*m"),
        ("٢ كيلو نيوتن * d", "40 N*m"),
        ("10 mm - 2", None),
        # Angles
        ("sin(30)", 0.5),
        ("sin(pi/6)", 0.5),
        ("sin(theta/2)", 0.5),
        ("90 - theta", "30 deg"),
        ("pi - theta", "120 deg"),
        ("pi/2 + 30 deg", "120 deg"),
        ("theta*d", "20.944 mm"),
        ("exp(0.3*theta)", 1.3691),
        ("tan⁻¹(1)", "45 deg"),
        ("2*theta + sin(2*theta) -> rad", "2.9604 rad"),
        ("sin(w * 0.01 s)", math.sin(0.5)),
        ("14°30'", "14.5 deg"),
        # Speeds
        ("2*pi*N", "62.832 rad/s"),
        ("N/3", "200 rpm"),
        ("N -> rad/s", "62.832 rad/s"),
        ("w -> rpm", "477.46 rpm"),
        ("w/(2*pi)", "477.46 rpm"),
        ("3 m/s / (pi*d)", "2864.8 rpm"),
        ("3 m/s / d", "150 rad/s"),
        ("N + w", "1077.5 rpm"),
        ("120/(2 min) -> rpm", "60 rpm"),
        ("N * 0.5 mm/rev", "5 mm/s"),
        ("N*d/(40 mm)", "300 rpm"),
        ("sqrt(N*150 rpm)", "300 rpm"),
        ("N * 0.2 s -> deg", "720 deg"),
        ("N/(2 s)", "31.416 rad/s^2"),
        ("ln(2.5)/0.3 -> deg", "175 deg"),
        ("tan(20 deg) - 20 deg -> rad", "0.014904 rad"),
        ("6.5e-6 /°F * 100 K * 30 Mpsi", "242.01 MPa"),
        # Masses, and units that no box needs
        ("m * 9.81 m/s^2", "39.24 N"),
        ("4 kgf", "39.227 N"),
        ("800 kg/cm2", "78.453 MPa"),
        ("5 kg.m", "49.033 N*m"),
        ("0.5 * 2 kg*m^2 * w^2 -> kJ", "2.5 kJ"),
        ("7.8 g/cm^3", "7800 kg/m^3"),
        ("12e-6 /°C * 50 °C", 6e-4),
        ("16 W/(m^2*K) * 2 m^2 * 10 K", "320 W"),
    ],
)
def test_a_formula(formula, expected):
    if expected is None:
        assert worksheet_error(*DATA, f"x = {formula}")["code"] == "wrong_dimension"
    else:
        worksheet(*DATA, f"x = {formula}").expect(1e-4, x=expected)


@pytest.mark.parametrize(
    ("line", "code", "part", "suggestions"),
    [
        ("x = 1/2d", "ambiguous_formula", "/2d", ["x = 1/(2*d)", "x = 1/2*d"]),
        (
            "x = 1/2(d + d) // half",
            "ambiguous_formula",
            "/2(d + d)",
            ["x = 1/(2*(d + d)) // half", "x = 1/2*(d + d) // half"],
        ),
        ("x = 10m", "ambiguous_formula", "10m", ["x = 10*m", "x = 10 m"]),
        ("x = 50 mm*m", "ambiguous_formula", "50 mm*m", ["x = 50 mm * m", "x = 50 mm * (1 m)"]),
        ("x = ١،٢٥٠ * d", "ambiguous_number", "١،٢٥٠", ["x = 1.250 * d", "x = 1250 * d"]),
        ("x = d² + tetha", "unknown_name", "tetha", ["x = d² + theta"]),
        ("x = 2*D", "unknown_name", "D", ["x = 2*d"]),
        ("x = sqr(4)", "unknown_function", "sqr", ["x = sqrt(4)"]),
        ("x = log(4)", "ambiguous_formula", "log", ["x = log10(4)", "x = ln(4)"]),
        ("x = d(1 + 2)", "unknown_function", "d", ["x = d*(1 + 2)"]),
        ("x = ceil(d)", "wrong_dimension", "ceil(d)", ["x = ceil(d; 1 mm)"]),
        ("x = d + (2 + 1)*3 N", "wrong_dimension", "(2 + 1)*3 N", None),
        ("x = d -> MPa", "wrong_dimension", "MPa", None),
        ("x = d -> furlong", "unknown_unit", "furlong", None),
        ("x = sin(d)", "wrong_dimension", "d", None),
        ("x = 2*(d + (d)", "syntax", "(", None),
        ("x = d)", "syntax", ")", None),
        ("x = d d", "syntax", "d", None),
        ("x = d +", "syntax", "+", None),
        ("x = d & 2", "syntax", "&", None),
        ("x = max(1,5)", "syntax", "max(1,5)", None),
        ("d + d = 3 mm", "not_a_name", "d + d", None),
        ("d = 3 mm", "defined_twice", "d", None),
        ("x = " + "(" * 21 + "1" + ")" * 21, "too_deep", "(", None),
        ("x = d^50", "out_of_range", "d^50", None),
    ],
)
def test_an_error_points_at_its_place_and_offers_what_was_meant(line, code, part, suggestions):
    error = worksheet_error(*DATA, line)
    assert (error["field"], error["code"]) == ("lines.5", code)
    assert line[slice(*error["place"])] == part
    assert error.get("suggestions") == suggestions


def test_a_clash_of_dimensions_names_both_in_the_students_language():
    assert "a force" in (message := worksheet_error("x = 5 mm + 3 N")["message"])
    assert "a length" in message
    assert "قوة" in worksheet_error("x = 5 mm + 3 N", language="ar")["message"]


@pytest.mark.parametrize(
    "formula", ["1/(d - d)", "sqrt(-4)", "ln(0)", "9^9^9", "asin(2)", "tan(90)", "(-8)^0.5"]
)
def test_what_cannot_be_worked_is_refused_at_its_line(formula):
    assert refused("worksheet", {"lines": [*DATA, f"x = {formula}", "y = 2*x"]}) == {"lines.5": "impossible"}


@pytest.mark.parametrize(
    ("formula", "warnings"),
    [
        *(
            (text, ["conversion_constant"])
            for text in ("2*pi*N/60", "9550 * 4 kW / N", "pi*d*N/60000", "pi*N/30")
        ),
        *((text, ["conversion_constant"]) for text in ("m*9.81", "theta*pi/180", "d/1000")),
        ("2 m * d", ["unit_not_name"]),
        ("sin(d/(40 mm))", ["read_as_radians"]),
        ("pi/4 deg", ["read_as_degrees"]),
        ("3 m/s / d -> rpm", ["read_as_radians"]),
        ("atan(0.5)*180/pi", ["conversion_constant"]),
        ("d/(90 mm)*180/pi -> deg", ["conversion_constant"]),
        ("2.5 -> rad", ["read_as_degrees"]),
        ("10 kW / N", ["speed_in_turns"]),
        *((text, []) for text in ("10 kW/(2*pi*N)", "10 kW / w", "50 N*m * N/(200 rpm)")),
        *((text, []) for text in ("2*pi*N", "60*d", "1000 * 5 N", "N*30/20", "2 m", "sin(30*pi/180)")),
    ],
)
def test_a_likely_slip_is_warned_of(formula, warnings):
    assert worksheet(*DATA, f"x = {formula}").warnings == warnings


@pytest.mark.parametrize(
    ("names", "notation"),
    [
        (("sigma_t", "σ_t", "σt"), "σ_t"),
        (("F1", "F_1"), "F_1"),
        (("Delta",), "Δ"),
        (("ΔT",), "ΔT"),
        (("F'_a",), "F′_a"),
    ],
)
def test_spellings_of_one_symbol_print_alike(names, notation):
    assert set(map(notation_of, names)) == {notation}


@pytest.mark.parametrize(
    ("torque", "expected"),
    [
        ("50 kg * 20 cm", "98.0665 N*m"),
        ("50 kg * 9.81 m/s^2 * 20 cm", "98.1 N*m"),
        ("400N * 150mm", "60 N*m"),
        ("2 J * 3", "6 N*m"),
    ],
)
def test_a_box_reads_kilograms_and_joined_units_as_its_kind_needs(torque, expected):
    Solved("shaft-torsion", SHAFT | {"torque": torque, "speed": "100 rpm"}).expect(1e-6, torque=expected)


def test_a_box_of_speed_converts_radians_and_a_formula_is_a_step():
    solved = Solved("shaft-torsion", {"power": "6 kW", "speed": "2 * 30 rad/s", "diameter": "40 mm"})
    solved.expect(torque="100 N*m", speed="572.96 rpm")
    assert solved.step("speed")["formula"].startswith("N = ")


@pytest.mark.parametrize(
    ("torque", "code"),
    [
        ("20 furlong", "unknown_unit"),
        ("abc", "not_a_number"),
        ("2 + 3", "missing_unit"),
        ("2 mm * 3", "wrong_dimension"),
        ("0 - 5 N.m", "out_of_range"),
        ("stress_shear * 1 mm^3", "unknown_name"),
        ("@A.torque * 2", "broken_link"),
    ],
)
def test_a_box_that_is_no_value_of_its_kind_is_refused(torque, code):
    assert refused("shaft-torsion", SHAFT | {"torque": torque}) == {"torque": code}


def test_a_count_must_come_out_whole():
    inputs = {"teeth": "0.1 * 190", "pitch": "12.7 mm"}
    Solved("chain-drive", inputs).expect(teeth=19)
    assert refused("chain-drive", inputs | {"teeth": "2 * 9.3"}) == {"teeth": "not_whole"}


def test_a_named_count_of_turns_keeps_its_revolutions_and_a_velocity_does_not():
    lines = ("N = 600 rpm", "n = N * 0.2 s", "a = n -> deg", "v = 20 * 10 mm * N", "w = v/(50 mm)")
    worksheet(*lines).expect(1e-4, a="720 deg", w="40 rad/s")


def test_kilograms_that_were_meant_as_a_force_get_the_hint():
    assert "kgf" in worksheet_error("F = 2000 kg", "s = F/(10 mm^2) -> MPa")["message"]


def test_hours_stay_hours_in_the_printed_line():
    [step] = worksheet("life = 6000 h / (0.5*0.5)").json["steps"]
    assert (step["printed"], step["unit"]) == (24000, "h")
