"""A formula does not grow with the rows of a table."""

import pytest

from calculators.engine.expressions import symbols_in
from calculators.engine.service import solve
from calculators.topics.registry import calculators
from tests.support.solving import Solved


def mm(**lengths):
    return {name: f"{length} mm" for name, length in lengths.items()}


LOADS = [{"fx": "100 N", "fy": "-200 N", **mm(x=300 + 10 * k, y=20 * k)} for k in range(12)]
BOLTS = [mm(x=40 * (k % 4), y=50 * (k // 4)) for k in range(24)]
BEAM = {
    "supports": [mm(x=0), mm(x=2500)],
    "loads": [{"vertical": "100 N", **mm(x=100 * k)} for k in range(1, 25)],
    "allow_bending": "70 MPa",
}
FORK = {
    "motor_power": "30 kW",
    "motor_speed": "1000 rpm",
    "stages": [{"from": 1, "to": k, "ratio": 2} for k in range(2, 22)],
}
OUTPUTS = [{"shaft": k, "power": "1 kW"} for k in range(2, 22)]
LONG = [
    ("fastener-group", {"fasteners": BOLTS, "loads": LOADS}),
    (
        "fastener-group",
        {"fasteners": [bolt | mm(diameter=10 + k % 3) for k, bolt in enumerate(BOLTS)], "loads": LOADS},
    ),
    (
        "weld-group",
        {
            "lines": [mm(x1=0, y1=9 * k, x2=60, y2=9 * k) for k in range(20)],
            "loads": LOADS,
            "allow_shear": "80 MPa",
        },
    ),
    ("shaft-bending", BEAM),
    ("shaft-bending", BEAM | {"distributed": [{"vertical": "5 kN/m", **mm(start=0, end=2500)}]}),
    ("gear-train", FORK | {"outputs": OUTPUTS}),
    ("gear-train", FORK | {"outputs": OUTPUTS[1:]}),
]


@pytest.mark.parametrize(("slug", "inputs"), LONG)
def test_no_line_has_a_number_for_every_row(slug, inputs):
    steps = [step for step in solve(calculators()[slug], inputs).steps if step.expr is not None]
    assert [step.name for step in steps if len(list(symbols_in(step.expr))) > 10] == []


def test_the_centroid_of_many_fasteners_is_their_total_over_their_number():
    solved = Solved("fastener-group", {"fasteners": BOLTS, "loads": LOADS})
    assert solved.step("centroid_x")["substitution"] == "1440 / 24"  # 6 × (0 + 40 + 80 + 120)
    # −200 × (4260 − 12 × 60) − 100 × (1320 − 12 × 125)
    solved.expect(centroid_y="125 mm", moment="-690 N*m")


def test_a_table_has_the_arm_of_each_of_many_loads():
    solved = Solved("shaft-bending", BEAM)
    about_a = next(table for table in solved.json["tables"] if table["title"] == "Moments about A.")
    assert [row[1]["value"] for row in about_a["rows"]] == pytest.approx([100 * k for k in range(1, 25)])
    # At the twelfth load: 1200 × 1200 − 100 × (100 + 200 + … + 1100)
    solved.expect(reaction_a="1200 N", moment_max="780 N*m")


def test_a_reaction_of_nought_has_no_row():
    solved = Solved("shaft-bending", BEAM, overrides={"reaction_a": "0 N"})
    solved.expect(moment_13="-660 N*m")  # the twelfth load's point, with only the loads to its left
