"""Seeded formulas: well-formed ones against pint's arithmetic, and jumbles that must be read or refused."""

import json
import math
import random
import re

import pint
import pytest

from calculators.engine.errors import Refusal
from calculators.engine.units import System
from calculators.render.sheet import build_sheet
from calculators.render.typeset import typeset_all
from calculators.web.answers import answer, refusal_json, solution_json
from calculators.web.problems import read_problem
from tests.support.by_hand import on_a_pocket_calculator
from tests.support.solving import stock_units

# As typed, and as pint knows it.
UNITS = [
    *(("mm", "mm"), ("cm", "cm"), ("سم", "cm"), ("in", "in"), ("N", "N"), ("kN", "kN"), ("kgf", "kgf")),
    *(("MPa", "MPa"), ("kg/cm2", "kgf/cm^2"), ("N.m", "N*m"), ("kg", "kg"), ("m/s", "m/s"), ("kW", "kW")),
    *(("m/s²", "m/s^2"), ("J", "J"), ("mm²", "mm^2")),
]
NAMES = {"a": (12, "mm"), "F_1": (2.5, "kN"), "σ": (80, "MPa"), "نسبة": (0.4, "")}
ARABIC_DIGITS = str.maketrans("0123456789.", "٠١٢٣٤٥٦٧٨٩٫")
SUM, PRODUCT, POWER, ATOM = range(4)


class Writer:
    """Each method gives a text, how tightly it binds, and its value under pint."""

    def __init__(self, seed):
        self.chance, self.quantity = random.Random(seed), stock_units().Quantity

    def formula(self, depth):
        return self.leaf() if depth == 0 else self.chance.choice(self.WAYS)(self, depth - 1)

    def at_least(self, binding, depth):
        text, own, value = self.formula(depth)
        return (text if own >= binding else f"({text})"), value

    def leaf(self):
        roll, number = (
            self.chance.random(),
            round(self.chance.uniform(0.5, 40), self.chance.randint(0, 2)) or 1,
        )
        text = f"{number:g}".translate(ARABIC_DIGITS if self.chance.random() < 0.2 else {})
        if roll < 0.3:
            name = self.chance.choice(list(NAMES))
            return name, ATOM, self.quantity(*NAMES[name])
        if roll < 0.55:
            return text, ATOM, self.quantity(number)
        typed, unit = self.chance.choice(UNITS)
        return f"({text} {typed})", ATOM, self.quantity(number, unit)

    def add(self, depth):
        (first, a), (second, b) = self.at_least(SUM, depth), self.at_least(PRODUCT, depth)
        if a.dimensionality != b.dimensionality and self.chance.random() < 0.9:
            second, b = f"0.3 * ({first})", 0.3 * a
        sign = self.chance.choice("+-−")
        return f"{first} {sign} {second}", SUM, a + b if sign == "+" else a - b

    def multiply(self, depth):
        (first, a), (second, b) = self.at_least(PRODUCT, depth), self.at_least(POWER, depth)
        sign = self.chance.choice("*×·/÷")
        return f"{first} {sign} {second}", PRODUCT, a / b if sign in "/÷" else a * b

    def power(self, depth):
        base, a = self.at_least(ATOM, depth)
        typed, exponent = self.chance.choice([("^2", 2), ("**3", 3), ("²", 2), ("^-1", -1), ("^2^0", 1)])
        return base + typed, POWER, a**exponent

    def negate(self, depth):
        text, a = self.at_least(POWER, depth)
        return f"-{text}", SUM, -a

    def call(self, depth):
        text, _binding, a = self.formula(depth)
        return self.chance.choice(
            [
                (f"sqrt(abs({text}))", ATOM, abs(a) ** 0.5),
                (f"max({text}; 2*({text}))", ATOM, max(a, 2 * a)),
                (f"({text}) * cos(35)", PRODUCT, a * math.cos(math.radians(35))),
                (f"1.5({text})", PRODUCT, 1.5 * a),
            ]
        )

    WAYS = (add, add, multiply, multiply, multiply, power, negate, call)


@pytest.mark.parametrize("system", System)
def test_a_formula_has_the_value_and_the_dimension_that_pint_gives_it(system):
    data = [f"{name} = {number} {unit}" for name, (number, unit) in NAMES.items()]
    compared = 0
    for seed in range(250):
        try:
            text, _binding, expected = Writer(f"{system}/{seed}").formula(1 + seed % 4)
        except (pint.DimensionalityError, ZeroDivisionError):
            continue
        lines = [*data, f"x = {text}"]
        solved = answer({"calculator": "worksheet", "inputs": {"lines": lines}, "units": system.value})
        if "errors" in solved:
            assert solved["errors"][0]["code"] in ("out_of_range", "too_long"), (text, solved)
            continue
        result, step = solved["results"]["x"], solved["steps"][-1]
        found = stock_units().Quantity(result["value"], result["unit"])
        assert found.m_as(expected.units) == pytest.approx(expected.m, rel=1e-9, abs=1e-9), text
        assert on_a_pocket_calculator(step["substitution"]) == pytest.approx(
            step["printed"], rel=2e-3, abs=1e-6
        ), text
        compared += 1
    assert compared > 200


def test_a_sum_is_refused_exactly_where_pint_refuses_it():
    verdicts = set()
    for seed in range(300):
        writer = Writer(seed)
        (first, _, a), (second, _, b) = writer.leaf(), writer.leaf()
        lines = [
            *(f"{name} = {number} {unit}" for name, (number, unit) in NAMES.items()),
            f"x = {first} + {second}",
        ]
        codes = [
            each["code"]
            for each in answer({"calculator": "worksheet", "inputs": {"lines": lines}}).get("errors", [])
        ]
        assert codes == ([] if a.dimensionality == b.dimensionality else ["wrong_dimension"]), lines[-1]
        verdicts.add(bool(codes))
    assert verdicts == {True, False}


OPERANDS = [
    *(
        "0",
        "1",
        "2",
        "9",
        "30",
        "90",
        "0.5",
        "1,5",
        "1e99",
        "1e-99",
        "10^5",
        "1 1/2",
        "1-1/2",
        "٣",
        "pi",
        "π",
        "a",
        "d",
    ),
    *(
        "t",
        "x",
        "τ",
        "قطر",
        "[τ]",
        "torque",
        "given.torque",
        "own.a",
        "@A.torque",
        "shear_ok",
        "2t",
        "3 mm",
        "4 N",
    ),
    *(
        "5 kg",
        "6 rpm",
        "7 rad/s",
        "30°",
        "8 %",
        "2 °C",
        "3 mm^0.5",
        "1 N/mm/s",
        "9 kg*m^2",
        "2 rev",
        "1 W/(m^2*K)",
    ),
]
SIGNS = [*"+-*/^" * 3, "**", "×", " ", " x ", "; ", ", "]
OPENINGS = [
    f"{name}("
    for name in [
        "sqrt",
        "cbrt",
        "exp",
        "ln",
        "log10",
        "abs",
        "min",
        "max",
        "ceil",
        "floor",
        "round",
        "sin",
        "cos",
        "tan",
        "asin",
        "acos",
        "atan",
        "value",
    ]
]
RUBBISH = [
    *"()[]{}=<>?؟√²½'\"$`\\#@.,;:_\0\ud800\u202e\t\n",
    "->",
    "//",
    "<=",
    "mm",
    "10 ^",
    "__import__",
    "<b>",
    "﷽",
    "ﷺ",
]


def jumble(chance, depth=3):
    roll = chance.random()
    if roll < 0.03:
        return chance.choice(RUBBISH) + jumble(chance, depth - 1) + chance.choice(["", *RUBBISH])
    if depth <= 0 or roll < 0.3:
        return chance.choice(OPERANDS[: chance.choice([18, 18, None])])
    if roll < 0.55:
        return chance.choice([*OPENINGS, *"((((("]) + jumble(chance, depth - 1) + ")"
    return jumble(chance, depth - 1) + chance.choice(SIGNS) + jumble(chance, depth - 1)


def jumbled_problem(seed):
    chance = random.Random(seed)
    text, unit = jumble(chance), chance.choice(["", "", "", " -> mm", " -> deg", " -> rpm", " -> %", " N.m"])
    inputs = {"torque": "500 N.m", "diameter": "40 mm", "allow_shear": "50 MPa"}
    problem = {"calculator": "shaft-torsion", "before": ["a = 2", "t = 3 mm", "قطر = 4 cm"], "inputs": inputs}
    return {**problem, "units": chance.choice(list(System)).value} | chance.choice(
        [
            *[{"after": [f"y = {text}{unit}"]}] * 5,
            {"after": [text]},
            {"after": [f"{text} <= {jumble(chance, 1)}"]},
            {"inputs": inputs | {chance.choice(["torque", "bore_ratio"]): text + unit}},
            {"overrides": {"stress_shear": text + unit}},
            {"answers": {"stress_shear": text + unit}},
            {"ask": [text]},
            {
                "before": ["a = 2", f"x = ? {chance.choice(OPERANDS)}"],
                "such_that": [f"{text} = {jumble(chance, 1)}"],
            },
        ]
    )


@pytest.mark.parametrize("batch", range(2))
def test_any_jumble_is_solved_and_printed_or_refused_at_its_place(batch):
    solved = 0
    for seed in range(600 * batch, 600 * (batch + 1)):
        problem = read_problem(raw := jumbled_problem(seed))
        try:
            solution = problem.mark().solution if problem.answers else problem.solve()
        except Refusal as refusal:
            errors = refusal_json(refusal)["errors"]
            assert all(error["field"] and error["message"].encode() for error in errors), raw
            problem.progress().quantities()
            continue
        solved += 1
        json.dumps(solution_json(solution), allow_nan=False, ensure_ascii=False).encode()
        sheet = build_sheet(problem.calculator, solution)
        assert not re.search(r"\b(nan|inf|NaN|Infinity)\b|<b>", repr(sheet)), raw
        if seed % 10 == 0:
            typeset_all("".join(getattr(entry, "line", "") for entry in sheet.entries))
    assert 60 < solved < 500


@pytest.mark.parametrize(
    "text",
    [
        "(1+" * 20 + "2" + ")" * 20,
        "1/(1+" * 20 + "2" + ")" * 20,
        "sqrt(1+1/" * 20 + "2" + ")" * 20,
        "2" + "^1" * 80,
        "√" * 80 + "2",
    ],
    ids=["brackets", "fractions", "roots", "powers", "radicals"],
)
def test_the_deepest_legal_formulas_are_printed(text):
    problem = read_problem({"calculator": "worksheet", "inputs": {"lines": [f"a = {text}"]}})
    [*_others, step] = build_sheet(problem.calculator, problem.solve()).entries
    assert "<math" not in typeset_all(step.line)
