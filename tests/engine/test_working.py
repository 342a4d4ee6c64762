import math
import random

import pint
import pytest

from calculators.engine.display import exact, number_text, rounded, show
from calculators.engine.expressions import Literal, Symbol
from calculators.engine.functions import amount, atan, ceil, empirical, full_turn, pi, series, sqrt, tan
from calculators.engine.kinds import (
    ANGLE,
    COUNT,
    FORCE,
    LENGTH,
    POWER,
    RATIO,
    SPEED,
    STRESS,
    TORQUE,
    VELOCITY,
)
from calculators.engine.plain import plain, plain_comparison
from calculators.engine.typed import read_quantity
from calculators.engine.units import System
from calculators.engine.working import work, work_check
from tests.support.by_hand import on_a_pocket_calculator, under_pint
from tests.support.solving import worksheet

x, y, w = Symbol("x", 2, RATIO), Symbol("y", 3, RATIO), Symbol("w", 5, RATIO)


@pytest.mark.parametrize(
    ("expr", "text"),
    [
        (x * (y + w), "x * (y + w)"),
        (x - (y - w), "x - (y - w)"),
        (x + (y - w), "x + y - w"),
        (x / (y * w), "x / (y * w)"),
        (x / y * w, "x / y * w"),
        ((x / y) ** 2, "(x / y)**2"),
        ((-x) ** 2, "(-x)**2"),
        (-(x**2), "-x**2"),
        (x * -y, "x * (-y)"),
        (series(x * y, [x * y, w * y]), "Σ(x * y)"),
    ],
)
def test_brackets_are_added_only_where_they_matter(expr, text):
    assert plain(work(expr, RATIO, System.SI).formula) == text


def random_tree(chance, depth):
    if depth == 0:
        return Symbol(
            "x", chance.choice([-1, 1]) * chance.uniform(1, 9) * chance.choice([1, 1e-6, 1e8]), RATIO
        )
    a, b = random_tree(chance, depth - 1), random_tree(chance, chance.randrange(depth))
    return chance.choice([a + b, a - b, a * b, a / b, a**2, -a, 2 - a])


def test_any_tree_prints_as_what_it_computes():
    chance = random.Random(2)
    for _ in range(500):
        expr = random_tree(chance, 4)
        by_hand = on_a_pocket_calculator(plain(work(expr, RATIO, System.SI).substitution))
        assert by_hand == pytest.approx(expr.value, rel=2e-3)


@pytest.mark.parametrize(
    ("system", "line", "result"),
    [
        (System.TECHNICAL_CM, "71620 * 10 / 400", "1790 kgf·cm"),
        (System.TECHNICAL, "716200 * 10 / 400", "17900 kgf·mm"),
        (System.SI, "60 * 10**6 * 7.355 / (2 * pi * 400)", "175600 N·mm"),
        (System.US, "63025 * 9.863 / 400", "1554 lbf·in"),
    ],
)
def test_the_books_constant_appears_between_power_and_torque(system, line, result):
    power, speed = Symbol("P", 7354987.5, POWER), Symbol("N", 400 / 60, SPEED)
    working = work(power / (full_turn * speed), TORQUE, system)
    assert plain(working.substitution) == line
    assert str(working.result).replace("\xa0", " ") == result


def test_a_pitch_line_speed_shows_its_sixty_thousand():
    speed = pi * Symbol("d", 100, LENGTH) * Symbol("N", 88.75 / 60, SPEED)
    assert plain(work(speed, VELOCITY, System.SI).substitution) == "pi * 100 * 88.75 / (60 * 10**3)"


def test_terms_in_different_units_are_converted_before_they_add():
    speed = Symbol("v", 1000, VELOCITY) + Symbol("d", 60, LENGTH) * Symbol("N", 10, SPEED)
    assert on_a_pocket_calculator(plain(work(speed, VELOCITY, System.SI).substitution)) == pytest.approx(1.6)


def test_trigonometry_is_in_degrees_and_a_ratio_becomes_an_angle():
    assert plain(work(tan(Symbol("α", math.pi / 6, ANGLE)), RATIO, System.SI).substitution) == "tan(30)"
    assert work(atan(x / x), ANGLE, System.SI).result.number == 45
    assert plain(work(x / y, ANGLE, System.SI).substitution) == "2 / 3 * 180 / pi"


def test_a_subtraction_keeps_the_digits_it_needs():
    difference = Symbol("a", 1000.123456, LENGTH) - Symbol("b", 1000.111111, LENGTH)
    assert plain(work(difference, LENGTH, System.SI).substitution) == "1000.12346 - 1000.11111"


def test_rounding_up_is_not_fooled_by_rounding_for_display_or_by_float_noise():
    step = amount(5, "mm", LENGTH)
    working = work(ceil(Symbol("d", 20.00004, LENGTH) / step) * step, LENGTH, System.SI)
    assert (plain(working.substitution), working.result.number) == ("ceil(20.00004 / 5) * 5", 25)
    assert ceil(Literal(0.1) * 3 / 0.1).value == 3


def test_an_empirical_formula_is_worked_in_its_own_units():
    diameter = empirical(6.1 * sqrt(Symbol("t", 16, LENGTH).in_unit("mm")), "mm", LENGTH)
    working = work(diameter, LENGTH, System.TECHNICAL_CM)
    assert plain(working.substitution) == "6.1 * sqrt(16)"
    assert (working.result.number, working.restated.number) == (24.4, 2.44)


def test_a_narrow_failure_shows_enough_digits_to_be_seen():
    check = work_check(Symbol("σ", 80.00312, STRESS) <= Symbol("[σ]", 80, STRESS), System.SI)
    assert plain_comparison(check.substitution) == "80.003 > 80"


def test_the_proof_under_pint_catches_a_wrong_formula():
    with pytest.raises(pint.DimensionalityError):
        under_pint(Symbol("F", 1, FORCE) + Symbol("d", 1, LENGTH))


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (5239.97123, "5240"),
        (51386.7123, "51390"),
        (1.3429, "1.3429"),
        (0.1 + 0.2, "0.3"),
        (-0.0, "0"),
        (-4.460123456, "−4.46"),
        (123456789.1, "1.235×10⁸"),
        (0.00001234567, "1.235×10⁻⁵"),
    ],
)
def test_a_constant_has_four_figures_unless_it_is_short_and_exact(value, text):
    assert number_text(rounded(value)) == text


@pytest.mark.parametrize(
    ("value", "kind", "text"),
    [
        (95020.8, FORCE, "95020 N"),
        (100.25, LENGTH, "100.3 mm"),
        (123456.0, COUNT, "123456"),
        (exact(15.875), LENGTH, "15.875 mm"),
        (-exact(15.875), LENGTH, "−15.875 mm"),
        (exact(15.875) * 3, LENGTH, "47.63 mm"),
        (read_quantity("1.234567 m", LENGTH).value, LENGTH, "1234.567 mm"),
        (read_quantity("2000 kgf", FORCE).value, FORCE, "19610 N"),
        (read_quantity("100.25 kgf", FORCE).value, FORCE, "983.1 N"),
        (read_quantity("1/3", RATIO).value, RATIO, "0.3333"),
    ],
)
def test_only_what_was_typed_tabulated_or_counted_has_more_than_four_figures(value, kind, text):
    assert str(show(value, kind, System.SI)).replace("\xa0", " ") == text


def test_a_students_own_lines_keep_their_data_and_their_rounded_sizes_whole():
    solved = worksheet("a = -12.345 mm", "k = 1.2345", "b = k*a", "c = ceil(12344.2 mm, 1 mm)")
    assert [solved.step(name)["printed"] for name in "akbc"] == [-12.345, 1.2345, -15.24, 12345]
    assert solved.step("b")["substitution"] == "1.2345 * (-12.345)"
