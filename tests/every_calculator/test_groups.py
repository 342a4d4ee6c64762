"""An empty form asks first for what most problems state."""

import pytest

from calculators.engine.service import solve
from calculators.topics.registry import calculators
from tests.support.solving import CALCULATORS, Solved

SHAFT = {
    "power": "20 kW",
    "speed": "300 rpm",
    "supports": [{"x": "0 mm"}, {"x": "800 mm"}],
    "loads": [{"x": "400 mm", "vertical": "3000 N"}],
    "allow_shear": "42 MPa",
}
GEARS = {
    "power": "7.5 kW",
    "speed": "960 rpm",
    "module": "3 mm",
    "teeth": 20,
    "ratio": 4,
    "face_width": "50 mm",
    "treatment": "normalised",
    "hardness_pinion": 220,
    "hardness_wheel": 190,
}
SCREW = {"load": "15 kN", "thread": "square", "major_diameter": "40 mm", "pitch": "7 mm", "friction": 0.12}


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_a_few_inputs_come_first_and_the_rest_are_folded(calculator):
    folds = [group.folded for group in calculator.groups]
    assert folds == sorted(folds)
    open_fields = [each for group in calculator.groups if not group.folded for each in group.fields]
    usual = calculator.inputs_of(calculator.tasks[0] if calculator.tasks else None)
    assert len([each for each in open_fields if each.name in usual and not each.when]) <= 13
    required = [each for each in calculator.fields if each.default is None and not each.optional]
    assert set(required) <= set(open_fields)


@pytest.mark.parametrize(
    ("slug", "inputs", "expected", "assumed"),
    [
        # ∛(16 × √(600² + 636.6²) / 42π) = 47.3 mm
        ("shaft-combined", SHAFT, {"diameter": "50 mm"}, {"km", "kt", "round_to"}),
        # 1.8 × 220 / 1.75
        (
            "gear-strength",
            GEARS,
            {"allow_bending": "226.3 MPa"},
            {"arrangement", "accuracy_grade", "finish", "contact_rule"},
        ),
        # 15 000 × 18.25 × tan(3.493° + 6.843°)
        ("power-screw", SCREW, {"torque_raise": "49.93 N*m"}, {"starts"}),
    ],
)
def test_a_typical_problem_opens_no_fold_and_gains_only_named_defaults(slug, inputs, expected, assumed):
    calculator = calculators()[slug]
    assert not {each.name for group in calculator.groups if group.folded for each in group.fields} & set(
        inputs
    )
    Solved(slug, inputs).expect(**expected)
    givens = solve(calculator, inputs).givens
    assert {each.field.name for each in givens if each.typed} == set(inputs)
    assert {each.field.name for each in givens if not each.typed} == assumed
