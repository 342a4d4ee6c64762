from math import pi

import pytest

from tests.support.solving import Solved, refused

SLUG = "gear-planetary"
REDUCER = {"teeth_sun": 20, "teeth_ring": 80, "speed_sun": "1000 rpm", "speed_ring": "0 rpm"}
# At the pitch points: 2 × 50 × Nc = 20 × 1000 + 80 × (−100), and 2 × 30 × Np = 80 × (−100) − 20 × 1000.
SPEEDS = {"speed_sun": "1000 rpm", "speed_ring": "-100 rpm", "speed_carrier": "120 rpm"}
TEETH = {"teeth_sun": 20, "teeth_planet": 30, "teeth_ring": 80}


def without(inputs, name):
    return {key: value for key, value in inputs.items() if key != name}


@pytest.mark.parametrize("speed", SPEEDS)
@pytest.mark.parametrize("teeth", [*TEETH, None])
def test_any_two_numbers_of_teeth_and_any_two_speeds_give_the_rest(teeth, speed):
    solved = Solved(SLUG, without(TEETH, teeth) | without(SPEEDS, speed))
    solved.expect(**TEETH, **SPEEDS, speed_planet=f"{-28000 / 60} rpm", train_value=-0.25)
    assert "ratio" not in solved


@pytest.mark.parametrize("absent", TEETH)
def test_a_stepped_planet(absent):
    teeth = {"teeth_sun": 20, "teeth_planet": 40, "teeth_ring": 75}
    solved = Solved(SLUG, without(REDUCER | teeth, absent) | {"teeth_planet_2": 15, "planets": 3})
    solved.expect(**teeth, ratio=1 + 40 * 75 / (20 * 15), planets_clear=True)
    assert "assembles" not in solved


@pytest.mark.parametrize(("member", "torque"), [("sun", 10), ("ring", 40), ("carrier", 50)])
def test_with_nothing_held_the_torques_go_as_the_radii_and_the_input_has_its_speeds_sign(member, torque):
    sign = 1 if member == "sun" else -1
    Solved(
        SLUG, TEETH | without(SPEEDS, "speed_carrier") | {"input": member, "torque": f"{torque} N*m"}
    ).expect(
        torque_sun=f"{10 * sign} N*m", torque_ring=f"{40 * sign} N*m", torque_carrier=f"{-50 * sign} N*m"
    )


def test_losses_come_off_the_output_and_the_held_member_takes_the_rest():
    T = 3000 / (2 * pi * 1000 / 60)
    Solved(SLUG, REDUCER | {"speed_sun": "-1000 rpm", "power": "3 kW", "efficiency": 0.9}).expect(
        ratio=5, torque_sun=f"{-T} N*m", torque_carrier=f"{4.5 * T} N*m", torque_ring=f"{-3.5 * T} N*m"
    )


def test_a_held_carrier_reverses():
    Solved(SLUG, without(REDUCER, "speed_ring") | {"speed_carrier": "0 rpm", "torque": "10 N*m"}).expect(
        ratio=-4, torque_ring="40 N*m", torque_carrier="-50 N*m"
    )


def test_a_held_sun_needs_no_input_named_for_speeds_alone():
    Solved(SLUG, TEETH | {"speed_sun": "0 rpm", "speed_carrier": "100 rpm"}).expect(
        speed_ring="125 rpm", ratio=0.8
    )


@pytest.mark.parametrize(
    ("planets", "assembles", "clear"), [(2, True, True), (3, False, True), (4, True, True), (5, True, False)]
)
def test_assembly(planets, assembles, clear):
    Solved(SLUG, REDUCER | {"planets": planets}).expect(assembles=assembles, planets_clear=clear)


@pytest.mark.parametrize("changes", [{"efficiency": 0.9}, {"speed_ring": "5 rpm", "input": "ring"}])
def test_what_takes_no_part_is_set_aside(changes):
    assert Solved(SLUG, REDUCER | changes).warnings == ["not_applicable"]


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"teeth_ring": None}, "teeth_planet", "required"),
        ({"teeth_sun": 20.5}, "teeth_sun", "not_whole"),
        ({"teeth_ring": 81}, "teeth_ring", "teeth_do_not_fit"),
        ({"teeth_ring": 20}, "teeth_ring", "teeth_do_not_fit"),
        ({"teeth_planet": 31}, "teeth_ring", "teeth_do_not_fit"),
        ({"teeth_sun": None, "teeth_planet": 40}, "teeth_ring", "teeth_do_not_fit"),
        ({"speed_ring": None}, "speed_ring", "required"),
        ({"speed_carrier": "200 rpm"}, "speed_carrier", "conflict"),
        ({"speed_sun": "0 rpm"}, "speed_sun", "locked"),
        ({"input": "ring"}, "input", "input_held"),
        ({"speed_sun": "0 rpm", "speed_ring": "9 rpm", "torque": "1 N*m"}, "input", "input_held"),
        ({"speed_ring": "9 rpm", "efficiency": 0.9}, "efficiency", "nothing_held"),
        ({"torque": "1 N*m", "power": "1 kW"}, "power", "conflict"),
    ],
)
def test_refusals(changes, field, code):
    assert refused(SLUG, REDUCER | changes) == {field: code}
