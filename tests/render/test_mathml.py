import math
import random
import re
import xml.etree.ElementTree as ElementTree

import pytest

from calculators.engine.expressions import Literal, Symbol
from calculators.engine.functions import absolute, add_up, atan, cbrt, exp, greatest, pi, sqrt, tan
from calculators.engine.kinds import ANGLE, RATIO
from calculators.engine.units import System
from calculators.engine.working import work
from calculators.render.mathml import mathml, pieces
from calculators.render.typeset import FONT_SIZE, typeset

a, b, negative = Symbol("d_m", 2, RATIO), Symbol("[σ_t]", 3, RATIO), Symbol("x", -4, RATIO)


def read_aloud(markup):
    """The MathML as text, with its layout written out."""

    def read(element):
        parts = [read(child) for child in element]
        if element.tag in ("math", "mrow") or not parts:
            return (element.text or "") + "".join(parts)
        return f"{element.tag[1:]}<{';'.join(parts)}>"

    return read(ElementTree.fromstring(f"<math>{markup}</math>"))


@pytest.mark.parametrize(
    ("expr", "formula", "numbers"),
    [
        (a * (a + b), "sub<𝑑;𝑚>·(sub<𝑑;𝑚>+[sub<𝜎;𝑡>])", "2×(2+3)"),
        (4 * negative / (pi * a**2), "frac<4𝑥;𝜋subsup<𝑑;𝑚;2>>", "frac<4×(−4);𝜋×sup<2;2>>"),
        (cbrt(negative**2), "root<sup<𝑥;2>;3>", "root<sup<(−4);2>;3>"),
        (2 - negative, "2−𝑥", "2−(−4)"),
        (tan(Symbol("α", 0.1, ANGLE)), "tan𝛼", "tan5.73°"),
    ],
)
def test_layout(expr, formula, numbers):
    working = work(expr, RATIO, System.SI)
    assert read_aloud(mathml(working.formula)) == formula
    assert read_aloud(mathml(working.substitution)) == numbers


def test_a_long_sum_can_break_between_its_terms():
    assert len(pieces(a * b + a * b + a * b + a * b + a * b)) == 5


def as_python(element):
    """Numbers in MathML, as a reader would key them in."""
    parts = [as_python(child) for child in element]
    forms = {"mfrac": "(({})/({}))", "msup": "{}**({})", "msqrt": "√({})", "mroot": "({})**(1/{})"}
    return (
        forms[element.tag].format(*parts) if element.tag in forms else (element.text or "") + "".join(parts)
    )


def long_formula(chance, depth):
    """A positive one."""
    if depth == 0:
        return add_up([Literal(chance.randint(101, 999) / 10) for _ in range(chance.choice([1, 2, 24]))])
    x, y = long_formula(chance, depth - 1), long_formula(chance, chance.randrange(depth))
    forms = [x / y, y / x, x * y, x + y, sqrt(x), cbrt(x), x**2, greatest(x, y), 3 / (x / y) * 2]
    return chance.choice([*forms, Literal(2) ** (x / (x + y)), exp(-(x / (x + y))), (x - (x + y)) ** 2])


def test_a_long_formula_comes_in_pieces_that_mean_the_same():
    chance = random.Random(5)
    for _ in range(150):
        expr = long_formula(chance, 2)
        keyed = as_python(ElementTree.fromstring(f"<math>{''.join(pieces(expr))}</math>"))
        for sign, typed in {"×": "*", "−": "-", "^": "**", "√": "sqrt"}.items():
            keyed = keyed.replace(sign, typed)
        assert eval(keyed, vars(math) | {"max": max}) == pytest.approx(expr.value), keyed


LONG = add_up([Literal(100.5 + term) for term in range(24)])


@pytest.mark.parametrize(
    "expr",
    [
        LONG / 24,
        1 / LONG,
        sqrt(LONG / 2),
        cbrt(LONG),
        2 * LONG**2,
        -absolute(LONG),
        exp(LONG),
        atan(a / LONG),
    ],
)
def test_no_piece_is_so_wide_that_print_would_shrink_it(expr):
    widths = [float(re.search(r'width="([\d.]+)"', typeset(piece))[1]) for piece in pieces(expr)]
    assert max(widths) < 32 * FONT_SIZE


def test_a_radical_stretches_over_a_fraction_in_print():
    def height(expr):
        return float(re.search(r'height="([\d.]+)"', typeset(mathml(expr)))[1])

    assert height(sqrt(a / b)) > height(a / b) > 1.5 * height(sqrt(a))
