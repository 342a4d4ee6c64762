"""An effect that is left out is named on the sheet."""

import pytest

from tests.support.solving import SOME_EXAMPLES, WORKSHEET, Solved, example_inputs


@pytest.mark.parametrize(
    ("calculator", "example"), [each for each in SOME_EXAMPLES if each.values[0] is not WORKSHEET]
)
def test_a_sheet_ends_with_its_assumptions_even_in_brief_and_for_one_answer(client, calculator, example):
    whole = Solved(calculator.slug, example.inputs).json
    query = {"example": example.id, "lang": "en", "detail": "brief", "ask": whole["steps"][-1]["name"]}
    heading, paragraph = client.get(f"/c/{calculator.slug}/", query).context["sheet"].entries[-2:]
    assert (heading.title, paragraph.kind) == ("Assumptions", "note")


@pytest.mark.parametrize(
    ("slug", "example", "words", "remedy"),
    [
        ("belt-drive", "flat-belt-width", "centrifugal tension is left out", {"density": "980 kg/m^3"}),
        ("power-screw", "hand-press", "Buckling is not checked", {"unsupported_length": "200 mm"}),
        ("power-screw", "hand-press", "nut is not checked", {"nut_length": "50 mm"}),
        ("power-screw", "hand-press", "thrust collar", {"collar_friction": 0.1, "collar_radius": "20 mm"}),
        ("rivet-diamond", "diamond", "Crushing is not checked", {"allow_crushing": "160 MPa"}),
        ("rivet-diamond", "how-many-rivets", "straps are not checked", {"strap_thickness": "10 mm"}),
        ("boiler-shell", "boiler", "ring seam is not checked", {"allow_shear": "60 MPa"}),
        ("bearing-life", "fan-bearing", "static capacity is not checked", {"static_safety": 1}),
        ("bearing-life", "fan-bearing", "reliability is 90%", {"reliability": 0.95}),
        ("chain-drive", "exam-4-chain", "not checked against breaking", {"breaking_load": "60 kN"}),
        ("shaft-combined", "known-moments", "Keyways and shoulders", {"keyway": True}),
        (
            "shaft-torsion",
            "shaft-10hp",
            "twist is not limited",
            {"length": "1 m", "shear_modulus": "80 GPa", "allow_twist": "1 deg"},
        ),
        ("spring", "valve-spring", "fatigue is not checked", {"fluctuating": True, "material": "music"}),
        ("weld-group", "three-sides", "lie in the plane", {"standoff": "20 mm"}),
    ],
)
def test_an_assumption_is_named_until_the_student_gives_what_replaces_it(slug, example, words, remedy):
    assert words in Solved(slug, example_inputs(slug, example)).json["notes"][-1]
    assert words not in Solved(slug, example_inputs(slug, example, **remedy)).json["notes"][-1]
