from math import pi

import pytest

from calculators.web.answers import answer
from tests.support.solving import Solved, refused

SLUG = "journal-bearing"
# p = 1 MPa, r/c = 1000 and n = 10 turns a second, so S is ten times the viscosity in Pa·s.
BEARING = {
    "diameter": "100 mm",
    "radial_clearance": "0.05 mm",
    "load": "10 kN",
    "speed": "600 rpm",
    "viscosity": "12.1 cP",
}
HEAT = 0.00322 * 10_000 * pi  # W, at the row S = 0.121
FLOW = 4.33 * 0.05 * 0.05e-3 * 10 * 0.1  # m³/s
HOUSED = BEARING | {"heat_transfer": "400 W/m^2/K", "ambient": "20 °C"}


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"length": "100 mm"},
        {"load": None, "pressure": "1 MPa"},
        {"radial_clearance": None, "diametral_clearance": "100 um"},
        {"radial_clearance": None, "clearance_ratio": 1000},
        {"viscosity": None, "film_thickness": "0.02 mm"},
        {"load": None, "film_thickness": "0.02 mm"},
    ],
)
def test_a_row_of_the_table_however_the_bearing_is_given(changes):
    Solved(SLUG, BEARING | changes).expect(
        load="10 kN",
        pressure="1 MPa",
        viscosity="12.1 cP",
        velocity=f"{pi} m/s",
        sommerfeld=0.121,
        bearing_characteristic=7.26,
        friction=0.00322,
        friction_torque="1.61 N*m",
        power_lost=f"{HEAT} W",
        film_thickness="0.02 mm",
        eccentricity_ratio=0.6,
        attitude_angle="50.58 deg",
        flow=f"{FLOW} m^3/s",
        side_flow=f"{0.68 * FLOW} m^3/s",
        pressure_max=f"{1 / 0.415} MPa",
        temperature_rise=f"{HEAT / (860 * 1760 * FLOW)} K",
    )


def test_half_way_between_two_rows():
    Solved(SLUG, BEARING | {"viscosity": "19.25 cP"}).expect(
        film_ratio=0.5, friction_variable=4.505, flow_variable=4.16
    )


def test_within_a_hundredth_of_a_table_that_table_serves():
    inputs = BEARING | {"length": "50.5 mm", "load": None, "pressure": "1 MPa", "viscosity": "31.9 cP"}
    Solved(SLUG, inputs).expect(film_ratio=0.4, friction_variable=8.1)


def test_between_the_tables_all_four_are_weighed():
    x, S = 1.5, 0.121
    long = 0.6 + 0.2 * (S - 0.0626) / (0.123 - 0.0626)
    half = 0.2 + 0.2 * (S - 0.0923) / (0.319 - 0.0923)
    quarter = 0.1 + 0.1 * (S - 0.0736) / (0.261 - 0.0736)
    film = (5 * long / 8 + 10 * 0.4 / 3 - 2.5 * half / 4 + quarter / 24) / x**3
    Solved(SLUG, BEARING | {"length_ratio": x, "load": "15 kN"}).expect(film_ratio=film)


def test_shigleys_side_flow_and_another_oil():
    oil = {"side_flow_cooling": True, "oil_density": "900 kg/m^3", "oil_specific_heat": "1.9 kJ/kg°C"}
    Solved(SLUG, BEARING | oil).expect(temperature_rise=f"{HEAT / (900 * 1900 * FLOW * 0.66)} K")


def test_petroff_needs_no_load():
    torque = 0.0121 * pi / 0.05e-3 * (pi * 0.1 * 0.1) * 0.05  # shear stress × area × radius
    solved = Solved(SLUG, BEARING | {"method": "petroff", "load": None})
    solved.expect(friction_torque=f"{torque} N*m", power_lost=f"{torque * 20 * pi} W")
    assert "friction" not in solved
    Solved(SLUG, BEARING | {"method": "petroff"}).expect(friction=2 * pi**2 * 0.121 / 1000)


def test_mckee():
    Solved(SLUG, BEARING | {"method": "mckee"}).expect(friction=33e-8 * 7.26 * 1000 + 0.002)
    Solved(SLUG, BEARING | {"method": "mckee", "leakage_factor": 0}).expect(friction=33e-8 * 7.26 * 1000)


def test_off_the_table_a_typed_reading_serves():
    solved = Solved(SLUG, BEARING | {"viscosity": "200 cP", "friction_variable": 40})
    solved.expect(friction=0.04)
    assert ("flow" in solved, solved.warnings) == (False, ["outside_table"])


def test_the_housing_and_the_cooling():
    Solved(SLUG, HOUSED).expect(housing_rise=f"{HEAT / 4} K", oil_temperature_steady=f"{20 + HEAT / 2} degC")
    cooled = HOUSED | {"oil_temperature": "50 °C", "allow_temperature_rise": "10 °C"}
    Solved(SLUG, cooled).expect(
        heat_dissipated="60 W", cooling_required=f"{HEAT - 60} W", oil_mass_flow=f"{(HEAT - 60) / 17600} kg/s"
    )
    Solved(SLUG, cooled | {"housing_area": "0.02 m^2", "housing_share": 1}).expect(
        heat_dissipated="240 W", cooling_required="0 W", oil_mass_flow="0 kg/s"
    )


@pytest.mark.parametrize(("rise", "holds"), [(6, False), (7, True)])
def test_with_no_housing_the_oil_carries_all_the_heat(rise, holds):
    Solved(SLUG, BEARING | {"allow_temperature_rise": f"{rise} K"}).expect(
        temperature_ok=holds, oil_mass_flow=f"{HEAT / 1760 / rise} kg/s"
    )


@pytest.mark.parametrize(
    "typed",
    [
        "12.1 mPa·s",
        "12.1 mpa.s",
        "0.0121 Pa s",
        "0.0121 kg/m-s",
        "0.0121 N·s/m²",
        "1.21e-8 MPa-s",
        "1.21e-8 N-s/mm2",
        "1.755 µreyn",
        "0.121 poise",
        "2*6.05 cP",
    ],
)
def test_spellings_of_a_viscosity(typed):
    Solved(SLUG, BEARING | {"viscosity": typed}).expect(sommerfeld=0.121)


def test_a_film_of_air_is_not_too_thin_to_type():
    Solved(SLUG, BEARING | {"method": "petroff", "viscosity": "0.018 cP"}).expect(sommerfeld=0.00018)


@pytest.mark.parametrize(
    ("typed", "level"),
    [("0 °C", 0), ("-15 degC", -15), ("−5 ℃", -5), ("30 درجة مئوية", 30), ("10 °C - 25 °C", -15), ("t", 35)],
)
def test_a_level_may_be_zero_negative_or_worked_out(typed, level):
    Solved(SLUG, HOUSED | {"ambient": typed}, before=["t = 35 °C"]).expect(
        oil_temperature_steady=f"{level + HEAT / 2} degC"
    )


@pytest.mark.parametrize(
    "typed",
    [
        "300 K",
        "100 °F",
        "100 degF",
        "100 F",
        "300 كلفن",
        "2*150 K",
        "(90+10) °F",
        "0 °C + 300 K",
        "? 300 K",
        "t",
        "u",
        "u + 1 °C",
    ],
)
def test_a_level_on_another_scale_is_refused(typed):
    errors = refused(SLUG, HOUSED | {"ambient": typed}, before=["t = 300 K", "v = 100 °F", "u = 2*v"])
    assert errors == {"ambient": "not_celsius"}


@pytest.mark.parametrize(("typed", "mended"), [("300 K", "26.85 °C"), ("100 °F", "37.78 °C")])
def test_the_refusal_gives_the_level_in_celsius(typed, mended):
    [error] = answer({"calculator": SLUG, "inputs": HOUSED | {"ambient": typed}, "language": "en"})["errors"]
    assert mended in error["message"]


@pytest.mark.parametrize(
    "problem",
    [
        {"after": ["t = oil_temperature_steady -> °F"]},
        {"after": ["oil_temperature_steady <= 350 K"]},
        {"answers": {"oil_temperature_steady": "344 K"}},
        {"overrides": {"oil_temperature_steady": "2*80 °F"}},
    ],
)
def test_a_level_meets_no_other_scale_elsewhere(problem):
    assert list(refused(SLUG, HOUSED, **problem).values()) == ["not_celsius"]


def test_a_rise_takes_any_scale_and_added_to_a_level_is_a_level():
    solved = Solved(SLUG, HOUSED | {"allow_temperature_rise": "18 °F"}, after=["t = housing_rise + ambient"])
    solved.expect(oil_mass_flow=f"{HEAT / 17600} kg/s", t=f"{20 + HEAT / 4} degC")


@pytest.mark.parametrize(
    ("changes", "warnings"),
    [
        ({}, []),
        ({"method": "mckee", "length_ratio": 0.5}, ["leakage_range", "unconfirmed"]),
        ({"allow_temperature_rise": "9 K"}, ["unconfirmed_cooling"]),
        ({"ambient": "0 °C"}, ["not_applicable"]),
        ({"method": "petroff", "oil_specific_heat": "1900 J/kg/K"}, ["not_applicable"]),
    ],
)
def test_warnings(changes, warnings):
    assert Solved(SLUG, BEARING | changes).warnings == warnings


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"viscosity": "200 cP"}, "method", "outside_table"),
        ({"viscosity": "0.4 cP"}, "method", "outside_table"),
        ({"length_ratio": 0.2}, "method", "outside_table"),
        ({"length_ratio": 2, "viscosity": "30 cP"}, "method", "outside_table"),
        ({"viscosity": "12 MPa*s"}, "viscosity", "out_of_range"),
        ({"viscosity": None}, "viscosity", "required"),
        ({"load": None}, "load", "required"),
        ({"pressure": "1 MPa"}, "pressure", "conflict"),
        ({"length": "80 mm", "length_ratio": 2}, "length_ratio", "conflict"),
        ({"clearance_ratio": 900}, "clearance_ratio", "conflict"),
        ({"radial_clearance": None}, "radial_clearance", "required"),
        ({"radial_clearance": "50 mm"}, "radial_clearance", "clearance_too_large"),
        ({"film_thickness": "0.02 mm"}, "film_thickness", "conflict"),
        ({"film_thickness": "0.02 mm", "load": None, "viscosity": None}, "viscosity", "required"),
        ({"film_thickness": "0.048 mm", "load": None}, "film_thickness", "outside_table"),
        ({"film_thickness": "0.02 mm", "load": None, "length_ratio": 0.8}, "film_thickness", "no_table"),
        (HOUSED | {"oil_temperature": "10 °C"}, "oil_temperature", "colder_than_air"),
        (HOUSED | {"oil_temperature": "60 °C", "ambient": None}, "ambient", "required"),
        (HOUSED | {"ambient": "-300 °C"}, "ambient", "out_of_range"),
    ],
)
def test_refusals(changes, field, code):
    assert refused(SLUG, BEARING | changes) == {field: code}


def test_a_blend_that_leaves_its_neighbours_is_doubted():
    # The side flow comes out at 0.79, between tables that have 0.92 and 0.96.
    short = {"diameter": "50 mm", "radial_clearance": "0.025 mm", "speed": "900 rpm", "viscosity": "20 cP"}
    assert "blend_doubtful" in Solved(SLUG, short | {"length_ratio": 0.3, "pressure": "6 MPa"}).warnings
