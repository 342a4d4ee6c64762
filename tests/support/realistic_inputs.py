"""Seeded problems such as students bring: exercises, examples varied, and awkward but real proportions."""

import random

from calculators.engine.errors import Refusal
from calculators.engine.exercises import Dice
from calculators.engine.fields import Number
from calculators.engine.service import solve
from calculators.engine.units import System
from tests.support.random_inputs import random_problem, random_quantity


def realistic_solutions(calculator, seeds):
    """The inputs and the solution of each seed's problem, if it is one that can be solved."""
    for seed in seeds:
        chance = random.Random(f"{calculator.slug}/realistic/{seed}")
        if seed % 4 == 0:
            inputs = dict(calculator.exercise.draw(Dice(str(seed))))
        elif seed % 4 == 1:
            inputs = random_problem(calculator, seed, wild=False)
        else:
            inputs = _AWKWARD.get(calculator.slug, _stretched)(calculator, chance)
        try:
            yield inputs, solve(calculator, inputs, chance.choice(list(System)))
        except Refusal:
            continue


def _stretched(calculator, chance):
    """An example with some lengths and angles up to five times as great or as small."""
    inputs = dict(chance.choice(calculator.examples).inputs)
    for field in calculator.fields:
        if isinstance(field, Number) and field.name in inputs and chance.random() < 0.5:
            typed = random_quantity(field.kind, inputs[field.name], chance, False)
            if field.kind.name in ("length", "angle", "force") and chance.random() < 0.6:
                number, unit = typed.split(" ", 1)
                typed = f"{float(number) * 3 ** chance.uniform(-1, 1):.3g} {unit}"
            inputs[field.name] = typed
    return inputs


def _places(chance, span, count):
    """Along a shaft: often in a huddle, and sometimes beyond a bearing."""
    places = [chance.uniform(-0.15, 1.15) * span]
    while len(places) < count:
        huddled = places[-1] + chance.uniform(0.02, 0.06) * span
        places.append(huddled if chance.random() < 0.5 else chance.uniform(0, 1.1) * span)
    return [f"{round(place, -1):g} mm" for place in places]


def _force(chance):
    return f"{chance.choice([1, 1, 1, -1]) * chance.randrange(2, 300) * 100} N"


def _shaft(calculator, chance):
    span = chance.choice([400, 800, 2000, 3000])
    inputs = {"supports": [{"x": "0 mm"}, {"x": f"{span} mm"}], "allow_bending": "70 MPa"}
    inputs["loads"] = [
        {"x": x, "vertical": _force(chance)}
        | ({"horizontal": _force(chance)} if chance.random() < 0.2 else {})
        for x in _places(chance, span, chance.choice([1, 2, 3, 4, 4, 7]))
    ]
    if chance.random() < 0.25:
        start, end = sorted(chance.sample(range(0, span + 1, 50), 2))
        inputs["distributed"] = [{"start": f"{start} mm", "end": f"{end} mm", "vertical": "8 kN/m"}]
    return inputs


def _geared_shaft(calculator, chance):
    span = chance.choice([400, 800, 2000])
    gears = [
        {"x": x, "diameter": f"{chance.randrange(80, 500, 20)} mm"}
        | {"tangential": chance.choice(["front", "back"]), "radial": chance.choice(["up", "down"])}
        for x in _places(chance, span, chance.randint(2, 3))
    ]
    supports = [{"x": "0 mm"}, {"x": f"{span} mm"}]
    return {
        "power": "20 kW",
        "speed": "300 rpm",
        "allow_shear": "42 MPa",
        "supports": supports,
        "gears": gears,
    }


def _eccentric_loads(chance):
    return [
        {"x": f"{chance.randrange(-100, 600, 25)} mm", "y": f"{chance.choice([0, 0, 50, -120, 200])} mm"}
        | {name: _force(chance) for name in chance.choice([["fy"], ["fy"], ["fx"], ["fx", "fy"]])}
        for _ in range(chance.choice([1, 1, 1, 2, 3]))
    ]


def _fasteners(calculator, chance):
    inputs = {"loads": _eccentric_loads(chance), "diameter": f"{chance.choice([10, 16, 20])} mm"}
    if chance.random() < 0.3:
        circle = {
            "circle_count": chance.randint(3, 12),
            "circle_diameter": f"{chance.randrange(100, 400, 20)} mm",
        }
        return inputs | circle | {"layout": "circle"}
    grid = {"grid_columns": chance.randint(1, 4), "grid_rows": chance.randint(1, 6)}
    spacings = {f"spacing_{axis}": f"{chance.randrange(50, 130, 10)} mm" for axis in "xy"}
    return inputs | grid | spacings | {"layout": "grid"}


def _welds(calculator, chance):
    sizes = {name: f"{chance.randrange(40, 400, 10)} mm" for name in ("width", "height")}
    layout = chance.choice(["horizontal", "vertical", "angle", "channel", "box"])
    return {"layout": layout, "loads": _eccentric_loads(chance), "allow_shear": "80 MPa", **sizes}


_AWKWARD = {
    "shaft-bending": _shaft,
    "shaft-combined": _geared_shaft,
    "fastener-group": _fasteners,
    "weld-group": _welds,
}
