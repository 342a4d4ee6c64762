import itertools
import random

import pytest

from calculators.topics.gears.factors import standard_modules
from calculators.topics.gears.thrust import lay_out
from tests.support.solving import Solved, example_inputs, refused


def exam_train(**changes):
    return example_inputs("gear-train", "exam-1-power", **changes)


def test_the_exams_power_flow():
    Solved("gear-train", exam_train()).expect(
        power_3="3.233 kW",
        power_drawn_5="1.546 kW",
        power_drawn_4="1.687 kW",
        power_4="1.637 kW",
        speed_5="59.167 rpm",
        torque_5="242.092 N*m",
    )


def test_with_every_output_known_the_power_is_traced_back_to_the_motor():
    # 2.5/(0.98 × 0.99)² / (0.85 × 0.99) / 0.99
    outputs = [{"shaft": 5, "power": "1.5 kW"}, {"shaft": 4, "power": "1 kW"}]
    Solved("gear-train", exam_train(outputs=outputs)).expect(motor_power_required="3.1881 kW", power_4="1 kW")


@pytest.mark.parametrize("seed", range(40))
def test_no_train_gives_out_more_power_than_it_takes(seed):
    chance = random.Random(seed)
    count = chance.randint(2, 9)
    stages = [
        {
            "from": chance.randint(1, k - 1),
            "to": k,
            "ratio": chance.randint(5, 50) / 10,
            "efficiency": chance.randint(70, 100) / 100,
        }
        for k in range(2, count + 1)
    ]
    chance.shuffle(stages)
    ends = sorted({stage["to"] for stage in stages} - {stage["from"] for stage in stages})
    known = dict.fromkeys({*ends[seed % 2 :], *([1] if seed % 3 == 0 else [])}, 0.1)
    solved = Solved(
        "gear-train", exam_train(stages=stages, outputs=[{"shaft": k, "power": "0.1 kW"} for k in known])
    )
    for k in range(1, count + 1):
        passed_on = sum(solved[f"power_drawn_{stage['to']}"] for stage in stages if stage["from"] == k)
        assert solved[f"power_{k}"] < solved[f"power_drawn_{k}"] <= 4
        if k in known or k not in ends:
            assert solved[f"power_{k}"] == pytest.approx(passed_on + known.get(k, 0))
    assert sum(solved[f"power_{k}"] for k in ends) < solved["power_drawn_1"]


def links(*pairs):
    return [{"from": driver, "to": driven, "ratio": 2} for driver, driven in pairs]


@pytest.mark.parametrize(
    ("changes", "errors"),
    [
        ({"stages": links((1, 2), (2, 5), (5, 1))}, {"stages": "loop"}),
        ({"stages": links((1, 5), (3, 4), (4, 3))}, {"stages": "loop"}),
        ({"stages": links((1, 5), (3, 4))}, {"stages.1.from": "not_driven"}),
        ({"stages": [{"from": 1, "to": 5, "teeth_driver": 20}]}, {"stages.0.teeth_driven": "required"}),
        ({"outputs": None}, {"outputs": "open_branches"}),
        ({"outputs": [{"shaft": 5, "power": "3.2 kW"}]}, {"outputs": "demand_above_supply"}),
        ({"outputs": [{"shaft": 9, "power": "1 kW"}]}, {"outputs.0.shaft": "not_driven"}),
    ],
)
def test_impossible_trains(changes, errors):
    assert refused("gear-train", exam_train(**changes)) == errors


@pytest.mark.parametrize(
    ("example", "tangential", "radial", "axial"),
    [
        ("helical-pinion", 2183.7, 822.8, 585.1),  # 7500 W at 3.4346 m/s
        ("bevel-pinion", 994.7, 323.7, 162.1),  # 3000 W at 3.0159 m/s
        ("worm", 739.7, 1084.5, 2890.4),  # 2200 W at 2.9740 m/s, with λ = 11.31°
    ],
)
def test_forces(example, tangential, radial, axial):
    Solved("gear-forces", example_inputs("gear-forces", example)).expect(
        force_tangential=f"{tangential} N", force_radial=f"{radial} N", force_axial=f"{axial} N"
    )


def test_the_exams_hands():
    solved = Solved("helix-hands", {"stages": ["worm", "helical"], "known_hand": "right"})
    assert [solved[f"hand_{gear}"] for gear in range(1, 5)] == ["right", "right", "right", "left"]


@pytest.mark.parametrize("stages", list(itertools.product(["worm", "helical"], repeat=3)))
@pytest.mark.parametrize("known", [1, 4, 6])
def test_the_chosen_hands_make_the_forces_oppose_on_every_intermediate_shaft(stages, known):
    solved = Solved("helix-hands", {"stages": list(stages), "known_gear": known, "known_hand": "left"})
    gears = lay_out(stages, [solved[f"hand_{gear}"] for gear in range(1, 7)], "clockwise")
    assert gears[known - 1].hand == "left"
    assert gears[1].thrust == -gears[2].thrust
    assert gears[3].thrust == -gears[4].thrust
    for kind, driver, driven in zip(stages, gears[::2], gears[1::2], strict=True):
        # A wheel's thrust is the reaction to its worm's tangential force.
        assert driven.thrust == (driver.rotation * 1j if kind == "worm" else -driver.thrust)


def exam_pair(**changes):
    return example_inputs("gear-strength", "exam-3-gears", **changes)


def from_tables(**changes):
    names = (
        "power",
        "speed",
        "module",
        "teeth",
        "ratio",
        "face_width",
        "treatment",
        "hardness_pinion",
        "hardness_wheel",
    )
    return {name: exam_pair()[name] for name in names} | changes


def test_the_exams_pair():
    Solved("gear-strength", exam_pair()).expect(
        allow_contact="717.844 MPa",
        allow_bending="414.615 MPa",
        stress_contact="688.205 MPa",
        stress_bending="139.269 MPa",
        contact_ok=True,
        bending_ok=True,
    )
    Solved("gear-strength", exam_pair(contact_rule="lower")).expect(allow_contact="763.958 MPa")


def test_the_tables_give_the_exams_factors_and_show_their_rows():
    solved = Solved("gear-strength", from_tables())
    solved.expect(
        k_hbeta=1.09, k_hv=1.03, y_b=3.9, y_b_wheel=3.68, z_h=1.764, z_eps=0.8792, k_bbeta=1.13, s_h=1.2
    )
    assert solved.step("k_hbeta")["substitution"] == "1.06 + (1.12 - 1.06) * (0.3 - 0.2) / (0.4 - 0.2)"
    assert "first row" in solved.step("k_hv")["why"]
    assert Solved("gear-strength", exam_pair()).step("k_hv")["why"] == "Given."


def test_a_helical_pair():
    # d = 61.34 mm, ψ = 0.7336, v = 3.083 m/s, ε_α = 1.665, ε_β = 1.19, z_v = 25.64.
    Solved("gear-strength", example_inputs("gear-strength", "helical-from-tables")).expect(
        z_h=1.733,
        z_eps=0.775,
        k_hbeta=1.1067,
        k_hv=1.0617,
        y_b=3.883,
        k_bv=1.0925,
        allow_bending="288 MPa",
        allow_bending_wheel="246.86 MPa",
        contact_ok=False,
    )


@pytest.mark.parametrize("power", ["2.2 kW", "2.8 kW", "3.4 kW"])
def test_a_failing_pair_is_told_the_smallest_module_and_width_that_pass(power):
    def passes(**changes):
        solved = Solved(
            "gear-strength", from_tables(power=power, arrangement="symmetric", face_width="20 mm") | changes
        )
        return solved["contact_ok"] and solved["bending_ok"]

    advice = Solved("gear-strength", from_tables(power=power, arrangement="symmetric", face_width="20 mm"))
    module, width = advice["module_required"], advice["face_width_required"]
    assert passes(module=f"{module} mm")
    assert not passes(module=f"{max(each for each in standard_modules() if each < module)} mm")
    assert passes(face_width=f"{width} mm")
    assert not passes(face_width=f"{width - 1} mm")


@pytest.mark.parametrize(
    ("changes", "asked"),
    [
        ({"speed": "3000 rpm"}, "k_hv"),
        ({"accuracy_grade": 9}, "k_hv"),
        ({"face_width": "150 mm"}, "k_hbeta"),
    ],
)
def test_outside_a_table_the_value_is_asked_for(changes, asked):
    assert refused("gear-strength", from_tables(**changes)) == {asked: "outside_table"}
    assert Solved("gear-strength", exam_pair(**changes))["stress_contact"] > 0


@pytest.mark.parametrize(
    ("changes", "checks"),
    [({"teeth": 14}, {"contact_ok"}), ({"ratio": 7}, {"contact_ok", "bending_pinion_ok"})],
)
def test_a_form_factor_outside_its_table_costs_only_the_check_that_needs_it(changes, checks):
    solved = Solved("gear-strength", from_tables(power="0.2 kW", **changes))
    assert {name for name in solved.json["results"] if name.endswith("_ok")} == checks
    assert "outside_table" in solved.warnings


def test_a_hardness_on_the_wrong_scale_is_refused():
    assert refused("gear-strength", exam_pair(hardness_wheel=300)) == {"hardness_wheel": "wrong_scale"}
    assert Solved("gear-strength", exam_pair(hardness_wheel=38)).warnings == ["hardness_range"]
