"""Seeded problems for any calculator, made from its own fields and examples."""

import random
import re
from functools import cache

from calculators.engine.errors import Refusal, Unreadable
from calculators.engine.fields import Choice, Counts, Designation, Flag, Lines, Number, Rows, applies
from calculators.engine.service import solve
from calculators.engine.typed import read_quantity

RUBBISH = [
    *(
        "",
        " ",
        "0",
        "-1",
        "abc",
        "nan",
        "inf",
        "1e999",
        "1e-999",
        "3,233",
        "1/0",
        "<b>",
        "{x}",
        "$",
        "\ud800",
    ),
    *(None, True, 0, -1, 0.5, 10**40, float("nan"), [], [1], [[]], [{}], {}, {"x": 1}, "9" * 500),
]
_TYPICAL = {
    "length": 40,
    "force": 3000,
    "stress": 120,
    "torque": 2e5,
    "angle": 0.3,
    "power": 4e6,
    "speed": 9,
    "line_load": 2,
}


def random_problem(calculator, seed, *, wild):
    """An example with changes: plausible ones, or with `wild` also extreme and unreadable ones."""
    chance = random.Random(f"{calculator.slug}/{seed}")
    inputs = _varied(calculator.fields, chance.choice(calculator.examples).inputs, chance, wild)
    return {
        field.name: inputs[field.name]
        for field in calculator.fields
        if field.name in inputs and applies(field, calculator.fields, inputs)
    }


@cache
def solvable_problems(calculator, tries=200):
    """The examples, and random problems that between them reach every formula that was found."""
    problems, seen = [], set()
    candidates = [dict(example.inputs) for example in calculator.examples]
    candidates += [random_problem(calculator, seed, wild=False) for seed in range(tries)]
    for inputs in candidates:
        try:
            solution = solve(calculator, inputs)
        except Refusal:
            continue
        shapes = {_shape(step) for step in solution.steps} | {check.name for check in solution.checks}
        if shapes - seen or len(problems) < 12:
            problems.append(inputs)
        seen |= shapes
    return problems


def _shape(step):
    nodes = () if step.expr is None or step.conversion else step.expr.walk()
    return step.name.rstrip("0123456789") * (not step.conversion), tuple(type(node) for node in nodes)[:14]


def _varied(fields, typed, chance, wild):
    inputs = dict(typed)
    for field in fields:
        if isinstance(field, Lines) and chance.random() < 0.9:
            inputs[field.name] = _value(field, inputs[field.name], chance, wild)
            continue
        roll = chance.random() * max(len(fields), 6)
        if field.name in inputs and roll < 0.5 and (wild or field.optional):
            del inputs[field.name]
        elif wild and roll > len(fields) - 0.2 and chance.random() < 0.3:
            inputs[field.name] = chance.choice(RUBBISH)
        elif chance.random() < (
            0.4 if field.name in inputs else 0.3 if _adds_little(field) else min(0.12, 2 / len(fields))
        ):
            inputs[field.name] = _value(field, inputs.get(field.name, field.default), chance, wild)
    return inputs


def _adds_little(field):
    return isinstance(field, Choice | Flag)


def _value(field, typed, chance, wild):
    if isinstance(field, Choice):
        return chance.choice(list(field.options))
    if isinstance(field, Designation):
        return chance.choice(field.specimens)
    if isinstance(field, Flag):
        return chance.random() < 0.5
    if isinstance(field, Counts):
        return [chance.randint(1, 3) for _ in range(chance.randint(1, field.most))]
    if isinstance(field, Lines):
        lines = typed if isinstance(typed, list) else []
        return [_varied_line(str(line), chance, wild) for line in lines if not wild or chance.random() > 0.03]
    if isinstance(field, Rows):
        rows = list(typed or [])
        if not rows or chance.random() < 0.3:
            rows.append({column.name: _value(column, None, chance, wild) for column in field.columns})
        elif chance.random() < 0.3:
            rows.pop(chance.randrange(len(rows)))
        return [_varied(field.columns, row, chance, wild) for row in rows]
    assert isinstance(field, Number)
    return random_quantity(field.kind, typed, chance, wild)


def _varied_line(line, chance, wild):
    """A datum takes another number."""
    factor = chance.choice([0, -1, 1e-8, 1e9]) if wild and chance.random() < 0.1 else chance.uniform(0.6, 1.6)
    return re.sub(r"(?<== )[\d.]+(?= )", lambda found: f"{float(found[0]) * factor:.4g}", line)


def random_quantity(kind, typed, chance, wild):
    try:
        value = read_quantity(typed, kind).value
    except Unreadable:
        value = 0
    value = value or _TYPICAL.get(kind.name, 3 if kind.whole else chance.choice([0.15, 0.8, 3]))
    if wild and chance.random() < 0.25:
        value *= chance.choice([0, -1, 1e-8, 1e-3, 1e3, 1e9])
    else:
        value *= chance.uniform(0.6, 1.6)
    if kind.whole:
        return round(value)
    unit = chance.choice(kind.menu or [""])
    return f"{value / kind.unit(unit).size:.{chance.randint(2, 7)}g} {unit}"
