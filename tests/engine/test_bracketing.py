import math

import pytest

from calculators.engine.bracketing import zero_between


@pytest.mark.parametrize(
    ("excess", "low", "high", "zero"),
    [
        (lambda x: x**3 - 2, 0.1, 50, 2 ** (1 / 3)),
        (lambda x: 1e6 / x**3 - 8, 1e-3, 1e3, 50),
        (math.cos, 3, 0, math.pi / 2),
        (lambda x: x - 2, 2, 5, 2),
        (lambda x: math.copysign(1, x - 0.3), 0, 1, 0.3),
    ],
)
def test_the_zero_is_found_to_the_last_digits(excess, low, high, zero):
    assert zero_between(excess, low, high) == pytest.approx(zero, rel=1e-13)


def test_with_no_zero_it_gives_the_nearer_end():
    assert zero_between(lambda x: x + 1, 1, 5) == 1
