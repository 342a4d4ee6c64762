import random
import re

import pytest
from django.utils.html import strip_tags

from calculators.engine.service import solve
from calculators.render.drawing import Pen
from calculators.topics.registry import calculators
from tests.support.solving import Solved, example_inputs, refused

STRESSES = {"allow_tension": "80 MPa", "allow_shear": "60 MPa", "allow_crushing": "120 MPa"}


def seam(joint, rows, **inputs):
    return {"joint": joint, "rows": rows, "thickness": "12 mm", **STRESSES, **inputs}


def test_unequal_straps():
    # By hand, with a rivet's section of 346.36 mm²: 99×12×80; 78×12×80 + 20782; 5×20782; 714×120.
    Solved("rivet-joint", example_inputs("rivet-joint", "unequal-straps")).expect(
        resistance_tearing="95040 N",
        resistance_row_2="95662 N",
        row_2_with_crushing="100080 N",
        resistance_shear="103908 N",
        resistance_crushing="85680 N",
        resistance_strap_tearing="124800 N",
        resistance_strap_crushing="126000 N",
        efficiency=0.74375,
        governing="crushing",
        rivet_length_min="63.5 mm",
    )


def test_between_unequal_straps_each_outer_rivet_gives_way_in_its_own_weaker_manner():
    # Row 3: 110×12×80, the outer rivet shears at 18850, and two inner ones crush at 28800.
    inputs = seam(
        "double_strap",
        [1, 2, 2],
        unequal_straps=True,
        strap_thickness="10 mm",
        diameter="20 mm",
        pitch="150 mm",
    )
    Solved("rivet-joint", inputs).expect(resistance_row_3="182050 N")


def test_a_design_finds_the_diameter_and_the_pitch_of_equal_strength():
    # 6.1√13 = 21.99; two rivets shear at 45616 N; p = 45616/1040 + 22.
    solved = Solved("rivet-joint", example_inputs("rivet-joint", "zigzag-lap"))
    solved.expect(
        diameter="22 mm",
        pitch="65.862 mm",
        efficiency=0.66597,
        edge_distance="33 mm",
        diagonal_pitch="51.241 mm",
        efficiency_ok=True,
        pitch_min_ok=True,
        pitch_max_ok=True,
        riveting="hot",
        governing="tearing",
    )
    assert solved["resistance_tearing"] == pytest.approx(solved["resistance_shear"])


@pytest.mark.parametrize(("thickness", "strap"), [("19 mm", "19 mm"), ("20 mm", "17.5 mm")])
def test_a_single_strap_thins_from_twenty_millimetres(thickness, strap):
    inputs = seam("single_strap", [1], thickness=thickness, diameter="12 mm")
    Solved("rivet-joint", inputs).expect(strap_thickness_usual=strap, strap_width="72 mm", riveting="cold")


def test_the_spacing_is_checked_on_the_fullest_row():
    inputs = seam("double_strap", [1, 2], diameter="20 mm", pitch="70 mm")
    Solved("rivet-joint", inputs).expect(closest_pitch="35 mm", pitch_min_ok=False, pitch_max_ok=True)


def test_thin_straps_govern():
    inputs = seam("double_strap", [1, 1], diameter="20 mm", pitch="80 mm", strap_thickness="4 mm")
    Solved("rivet-joint", inputs).expect(governing="strap_tearing", strength="38400 N")


def test_a_lap_joint_whose_second_plate_is_weaker_is_pointed_out():
    sizes = {"diameter": "20 mm", "pitch": "70 mm"}
    assert Solved("rivet-joint", seam("lap", [1, 2], **sizes)).warnings == ["lap_not_symmetric"]
    assert Solved("rivet-joint", seam("lap", [1, 2, 1], **sizes)).warnings == []


@pytest.mark.parametrize(
    ("slug", "inputs", "errors"),
    [
        ("rivet-joint", seam("lap", [1, 3], diameter="20 mm", pitch="60 mm"), {"pitch": "holes_too_wide"}),
        (
            "rivet-diamond",
            seam("lap", [1, 2, 3], diameter="20 mm", width="6 cm"),
            {"width": "holes_too_wide"},
        ),
        ("rivet-joint", seam("lap", [1, 0]), {"rows": "out_of_range"}),
        ("rivet-joint", seam("double_strap", [1, 2], unequal_straps=True), {"strap_thickness": "required"}),
        ("rivet-joint", seam("double_strap", [2], unequal_straps=True), {"rows": "too_few_rows"}),
    ],
)
def test_impossible_seams(slug, inputs, errors):
    assert refused(slug, inputs) == errors


def test_the_courses_diamond_joint():
    solved = Solved("rivet-diamond", example_inputs("rivet-diamond", "diamond"))
    solved.expect(resistance_tearing="32198 kgf", resistance_shear="32514 kgf", efficiency=0.9029)
    assert "resistance_crushing" not in solved


def test_a_designed_tie_bar():
    # d = 23 mm; five rivets shear at 5 × 1.875 × 415.48 × 65 = 253180 N; b = 253180/1400 + 23.
    Solved("rivet-diamond", example_inputs("rivet-diamond", "diamond-design")).expect(
        width="203.84 mm", load_ok=True
    )


@pytest.mark.parametrize("pattern", ["chain", "zigzag"])
@pytest.mark.parametrize("rows", [1, 2, 3, 4])
@pytest.mark.parametrize(("joint", "sides"), [("lap", 1), ("single_strap", 2), ("double_strap", 2)])
def test_the_figure_has_every_rivet_the_failure_and_a_bar_for_each_resistance(joint, sides, rows, pattern):
    calculator = calculators()["rivet-joint"]
    drawing, chart = calculator.figures(solve(calculator, seam(joint, [1] * rows, pattern=pattern)))
    heights = re.findall(r'<circle cx="[^"]+" cy="([^"]+)"', drawing.svg)
    assert len(heights) == 2 * rows * sides
    assert len(set(heights)) == (4 if pattern == "zigzag" and rows > 1 else 2)
    assert Pen.MARK.attributes in drawing.svg
    assert len(chart.bars) == rows + 3
    assert sum(bar.marked for bar in chart.bars) == 1


def test_the_courses_lap_joint_needs_twelve_rivets():
    Solved("rivet-count", example_inputs("rivet-count", "lap-25t")).expect(
        resistance_shear="2268 kgf",
        resistance_crushing="3040 kgf",
        rivets_required=11.02,
        rivets=12,
        width="47.8 cm",
    )
    Solved("rivet-count", example_inputs("rivet-count", "lap-25t-as-printed")).expect(
        width="45.9 cm", rivets_ok=False
    )


def test_the_designed_number_of_rivets_passes_and_one_fewer_fails():
    chance = random.Random(3)
    for _ in range(40):
        inputs = {
            "load": f"{chance.uniform(80, 900):.1f} kN",
            "thickness": f"{chance.randint(5, 20)} mm",
            **STRESSES,
        }
        count = Solved("rivet-count", inputs)["rivets"]
        assert Solved("rivet-count", inputs | {"rivets": count})["rivets_ok"]
        assert not Solved("rivet-count", inputs | {"rivets": count - 1})["rivets_ok"]


def test_a_boiler_shell():
    # 12×150/(2×900×0.75) + 0.1 = 1.433 cm; the stresses are on 1.4 cm of sound plate.
    solved = Solved("boiler-shell", example_inputs("boiler-shell", "boiler"))
    solved.expect(
        thickness_required="1.4333 cm",
        thickness="15 mm",
        rivet_diameter="24 mm",
        thickness_ok=True,
        stress_hoop="642.86 kgf/cm^2",
        stress_longitudinal="321.43 kgf/cm^2",
        stress_seam="857.14 kgf/cm^2",
    )
    assert solved.warnings == []


def test_a_shell_that_is_too_thin_too_thick_or_corroded_away():
    def shell(thickness):
        return example_inputs("boiler-shell", "boiler", thickness=thickness)

    assert Solved("boiler-shell", shell("14 mm"))["thickness_ok"] is False
    assert Solved("boiler-shell", shell("80 mm")).warnings == ["thick_shell"]
    assert refused("boiler-shell", shell("1 mm")) == {"thickness": "corroded_away"}


class TestRowsByName:
    lap = {
        "joint": "lap",
        "thickness": "6 mm",
        "diameter": "20 mm",
        "pitch": "65 mm",
        "allow_tension": "120 MPa",
        "allow_shear": "90 MPa",
        "allow_crushing": "180 MPa",
    }

    def page(self, client, **more):
        return client.get("/c/rivet-joint/", {**self.lap, **more, "lang": "en"})

    def test_double_riveted_is_two_rows(self, client):
        page = self.page(client, **{"pick.riveting": "1-1"})
        assert "0.6923" in page.context["sheet"].answers[0].value  # (65 − 20) / 65
        assert "Read as two rows: 1, 1" in strip_tags(page.text)

    def test_a_lone_number_is_said_back_as_one_row(self, client):
        page = self.page(client, rows="2")
        assert "0.3846" in page.context["sheet"].answers[0].value  # (65 − 2 × 20) / 65
        assert "Read as one row of 2 rivets" in strip_tags(page.text)
        assert "one row of 2 rivets" in [
            strip_tags(each.value) for each in page.context["sheet"].givens.values
        ]

    def test_a_lone_number_is_doubted_with_the_other_reading(self):
        [warning] = Solved("rivet-joint", self.lap | {"rows": "3"}).json["warnings"]
        assert warning["code"] == "one_row"
        assert "1, 1, 1" in warning["message"]
        assert Solved("rivet-diamond", example_inputs("rivet-diamond", "diamond", rows=[6])).warnings == [
            "one_row"
        ]

    @pytest.mark.parametrize("rows", ["1", "1, 1", "2, 2"])
    def test_other_rows_are_not_doubted(self, rows):
        assert Solved("rivet-joint", self.lap | {"rows": rows}).warnings == []


THIN = {
    "joint": "lap",
    "rows": [1, 1],
    "thickness": "6 mm",
    "allow_tension": "80 MPa",
    "allow_shear": "60 MPa",
    "allow_crushing": "120 MPa",
}
SIZED = {"joint": "lap", "rows": [1, 1], "thickness": "10 mm", "diameter": "20 mm", "pitch": "70 mm"}


def test_where_crushing_governs_the_narrower_pitch_is_named_and_can_be_chosen():
    inputs = THIN | {"diameter": "25 mm"}
    by_shear, by_weaker = (
        Solved("rivet-joint", inputs),
        Solved("rivet-joint", inputs | {"pitch_from": "weaker"}),
    )
    by_shear.expect(pitch="147.7 mm", strength="36000 N", efficiency=0.5077)
    by_weaker.expect(pitch="100 mm", strength="36000 N", efficiency=0.75)
    assert (by_shear.warnings, by_weaker.warnings) == (["crushing_governs"], [])
    assert "100 mm" in by_shear.json["warnings"][0]["message"]


def test_a_thin_plates_rivet_comes_from_equal_strength():
    assert "thin_plate" in Solved("rivet-joint", THIN).warnings
    equal = THIN | {"diameter_from": "equal_strength"}
    Solved("rivet-joint", equal).expect(diameter_estimate="15.28 mm", diameter="16 mm")
    between_straps = equal | {"joint": "double_strap", "allow_crushing": "70 MPa"}
    Solved("rivet-joint", between_straps).expect(diameter_estimate="4.456 mm", diameter="6 mm")


def test_stresses_need_no_allowable_and_a_mode_without_one_is_left_out():
    loaded = Solved("rivet-joint", SIZED | {"load": "30 kN"})
    loaded.expect(stress_tearing="60 MPa", stress_shear="47.75 MPa", stress_crushing="75 MPa")
    assert "strength" not in loaded
    solved = Solved("rivet-joint", SIZED | {"load": "30 kN", "allow_crushing": "70 MPa"})
    solved.expect(strength="28000 N", governing="crushing", load_ok=False)
    assert refused("rivet-joint", SIZED) == {"load": "required"}
    assert refused("rivet-joint", THIN | {"allow_shear": None}) == {"allow_shear": "required"}


def test_an_outer_rivet_through_one_strap_has_its_own_areas():
    inputs = SIZED | {
        "joint": "double_strap",
        "rows": [1, 2],
        "unequal_straps": True,
        "strap_thickness": "8 mm",
    }
    Solved("rivet-joint", inputs | {"load": "56 kN"}).expect(
        stress_shear="35.65 MPa", stress_crushing="100 MPa"
    )


def test_a_diamond_is_laid_out_for_its_load():
    # One rivet holds 46.8 kN in crushing, so the rows are 1, 2 and 1.
    solved = Solved("rivet-diamond", example_inputs("rivet-diamond", "how-many-rivets", load="150 kN"))
    solved.expect(
        rivets_required=3.205,
        rivets=4,
        resistance_crushing="187200 N",
        resistance_row_3=f"{196 * 1350 + 3 * 46800} N",
    )
    assert refused("rivet-diamond", example_inputs("rivet-diamond", "how-many-rivets", load="9 MN")) == {
        "diameter": "too_many_rows"
    }
    assert refused("rivet-diamond", example_inputs("rivet-diamond", "how-many-rivets", width=None)) == {
        "width": "required"
    }


def test_a_ring_seam_is_counted_from_the_load_on_the_end():
    # t = 17 mm and d = 26 mm, so one rivet holds 31.86 kN of 2463 kN.
    inputs = example_inputs("boiler-shell", "ring-seam")
    Solved("boiler-shell", inputs).expect(
        ring_rivets_required=77.32,
        ring_rivets=78,
        ring_pitch="114.14 mm",
        ring_efficiency=0.7722,
        ring_efficiency_rivets=0.3863,
        ring_overlap="133.09 mm",
        ring_pitch_ok=True,
    )
    small = inputs | {"rivet_diameter": "20 mm", "ring_rows": 1}
    Solved("boiler-shell", small).expect(ring_rivets=131, ring_pitch_ok=False)
    assert refused("boiler-shell", small | {"rivet_diameter": "10 mm"}) == {"ring_rows": "holes_too_wide"}
