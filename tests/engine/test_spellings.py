import pytest

from calculators.engine.errors import Unreadable
from calculators.engine.fields import Number
from calculators.engine.kinds import (
    ANGLE,
    AREA,
    FORCE,
    LENGTH,
    POWER,
    RATIO,
    SPEED,
    STRESS,
    TIME,
    TORQUE,
    VELOCITY,
)
from calculators.engine.typed import read_quantity
from calculators.projects.document import Entry
from calculators.topics.registry import calculators
from tests.support.forms import Page, words
from tests.support.solving import Solved, example_inputs, refused, worksheet

G, INCH, POUND, HP = 9.80665, 25.4, 4.4482216152605, 735.49875e3
SPELT = [
    (LENGTH, 3 * INCH, ["3 بوصات", "3 إنشات", "٣ بوصاتٍ", "0.25 أقدام", "0.25 قدماً"]),
    (LENGTH, 2000, ["2 متران", "2 مترين", "2 متراً", "200 سنتيمتراً", "200 س.م", "2000 م.م", "2000 m.m."]),
    (LENGTH, 5, ["5 مليمترات", "5 ميلي متر", "5 ملي مترًا", "0.5 سنتي متر", "5 milli metres", "5 mms"]),
    (AREA, 1e6, ["1 م.م", "1 متراً مربعاً", "1 sq. m"]),
    (FORCE, 3000, ["3 ك.ن", "3 ك. ن.", "3 ك ن", "3 ك.نيوتن", "3 كيلو نيوتنات", "3000 نيوتناً", "3 K.N"]),
    (FORCE, 2000 * G, ["2 طن قوة", "2 طناً", "2 طنان", "2 أطنان قوة", "2 طن متري", "2 ton-force"]),
    (FORCE, 5 * G, ["5 كغ قوة", "5 كغ.ق", "5 ث.كجم", "5 ثقل كيلوجرام", "5 كيلوغرامات", "5 ك.غ", "5 kg-f"]),
    (FORCE, 4 * POUND, ["4 أرطال", "4 رطلاً", "4 pounds force"]),
    (STRESS, 80, ["80 N mm-2", "80 N.mm⁻²", "80 نيوتن على المليمتر المربع", "80 ميجا باسكالاً", "80 M.Pa"]),
    (STRESS, 10 * G, ["1000 كغ قوة/سم2", "10 كغ.ق/مم²", "1000 كيلوغراماً لكل سنتيمتر مربع"]),
    (TORQUE, 2e6, ["2 ك.ن.م", "2000 نيوتن متراً", "2 k.N.m"]),
    (POWER, 15 * HP, ["15 حصاناً", "15 حصانًا بخاريًا", "15 أحصنة بخارية", "15 horsepower", "15 ح"]),
    (POWER, 1e7, ["10 ك.و", "10 ك.واط", "10 كيلوواطات", "10 كيلو واطاً", "10 k.w."]),
    (SPEED, 10, ["600 min-1", "600 rev min-1", "600 دورةً بالدقيقة", "600 لفة/الدقيقة", "600 ل/د"]),
    (SPEED, 2, ["2 دورتان في الثانية", "120 دورة للدقيقة"]),
    (VELOCITY, 3000, ["3 m s-1", "3 أمتار في الثانية"]),
    (TIME, 120, ["2 دقيقتان", "2 mins"]),
    (ANGLE, 0.5, ["0.5 رادياناً"]),
    (RATIO, 1.5, ["1.5:1", "3 : 2", "٣:٢", "1,5:1"]),
]


@pytest.mark.parametrize(("kind", "value", "texts"), SPELT)
def test_units_are_read_by_rule(kind, value, texts):
    assert {text: read_quantity(text, kind).value for text in texts} == pytest.approx(
        dict.fromkeys(texts, value)
    )


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        *((text, FORCE) for text in ("3 كيلو", "3 ك", "3 قوة", "3 غرامات", "3 ملي نيوتن", "3 ك.و", "3 m.n")),
        *((text, STRESS) for text in ("3 ملي باسكال", "3 م.ب")),
        *((text, RATIO) for text in ("1:3", "3:0", "3:1:1", "-3:1")),
        ("3 حصان ميكانيكي", POWER),
        ("3 درجات مئوية", ANGLE),
        ("3 كيلومترات", LENGTH),
        ("3:1", LENGTH),
        ("3 s-1", SPEED),
    ],
)
def test_a_doubtful_spelling_is_refused(text, kind):
    with pytest.raises(Unreadable):
        read_quantity(text, kind)


def torsion(**inputs):
    return {"torque": "100 N*m"} | inputs


@pytest.mark.parametrize("text", ["Ø20 mm", "⌀ 2 cm", "Φ20mm", "d=20mm", "d = Ø20 مم", "diameter = 20 mm"])
def test_a_value_may_keep_its_label(text):
    Solved("shaft-torsion", torsion(diameter=text)).expect(diameter="20 mm")


def test_a_dual_is_a_whole_value():
    Solved("shaft-torsion", torsion(diameter="بوصتان")).expect(diameter="50.8 mm")


@pytest.mark.parametrize(
    ("name", "text"), [("diameter", "L = 20 mm"), ("diameter", "D=20 mm"), ("length", "Ø20 mm")]
)
def test_the_label_of_another_box_is_refused(name, text):
    assert refused("shaft-torsion", torsion(diameter="30 mm") | {name: text}) == {name: "wrong_symbol"}


def test_no_box_takes_the_symbol_of_another_of_its_kind():
    for calculator in calculators().values():
        numbers = [each for each in calculator.fields if isinstance(each, Number) and each.symbol]
        for each in numbers:
            assert each.value_text(f"{each.symbol} = 2") == "2"
            for other in (
                other for other in numbers if other.symbol != each.symbol and other.kind is each.kind
            ):
                with pytest.raises(Unreadable):
                    each.value_text(f"{other.symbol} = 2")


def test_a_labelled_number_takes_its_menus_unit(client):
    query = {"torque": "T = 100", "torque.unit": "N*m", "diameter": "Ø2", "diameter.unit": "cm", "lang": "en"}
    page = Page(client, "/c/shaft-torsion/", query).send()
    assert "Read as 2 cm" in words(page.text)
    assert "63.66" in page.solution  # 16 × 100 000 / (π × 20³)


def bracket(diameter, **problem):
    return Solved(
        "fastener-group", example_inputs("fastener-group", "four-bolts", diameter=diameter), **problem
    )


def test_a_metric_size_fills_a_bolts_diameters():
    assert (
        bracket("M16").json["results"]
        == bracket("M16×1.5").json["results"]
        == bracket("16 mm").json["results"]
    )
    thread = {"axial_load": "10 kN", "thread_angle": "60 deg", "friction": 0.1}
    # ISO 724: M16 has a pitch of 2 mm on 14.701 mm, and atan(2 / (π × 14.701)) = 2.480°.
    Solved("bolt-tightening", thread | {"pitch_diameter": "M16", "pitch": "M16"}).expect(
        lead_angle="2.480 deg"
    )
    assert "pitch_diameter" in refused(
        "bolt-tightening", thread | {"pitch_diameter": "M16x1.5", "pitch": "1 mm"}
    )


def test_a_students_own_name_keeps_its_meaning():
    assert bracket("M16", before=["M16 = 13 mm"])["stress_shear"] == bracket("13 mm")["stress_shear"]
    assert worksheet("بوصات = 5", "a = 3 بوصات")["a"] == 15
    Solved("shaft-torsion", torsion(diameter="3 بوصات"), before=["بوصات = 1 cm"]).expect(diameter="30 mm")


def test_a_line_takes_an_inflected_unit():
    worksheet("a = 3 بوصات", "F = 2 طن قوة", "M = F*a").expect(M="1494.5 N*m")


@pytest.mark.parametrize(
    ("name", "text", "is_doubted"),
    [
        ("speed", "1.450 rpm", True),
        ("speed", "١.٤٥٥ دورة في الدقيقة", True),
        ("speed", "2*1.450 rpm", True),
        ("power", "7.500 W", True),
        ("length", "1.200 mm", True),
        ("shear_modulus", "80.000 MPa", True),
        ("speed", "59.167 rpm", False),
        ("speed", "1٫450 rpm", False),
        ("power", "7.500 kW", False),
        *(("length", text, False) for text in ("0.125 mm", "0.250 mm", "9.525 mm", "1.500 m", "1.250 in")),
    ],
)
def test_a_dot_that_may_group_thousands_is_doubted(name, text, is_doubted):
    inputs = {
        "power": "1 kW",
        "speed": "900 rpm",
        "diameter": "30 mm",
        "length": "1 m",
        "shear_modulus": "80 GPa",
    }
    assert ("doubtful_number" in Solved("shaft-torsion", inputs | {name: text}).warnings) == is_doubted


def test_a_line_is_doubted_too_and_keeps_its_value():
    solved = worksheet("F = 2.500 N", "P = 2*F")
    assert (solved["P"], solved.warnings) == (5, ["doubtful_number"])


@pytest.mark.parametrize(
    ("inputs", "version"),
    [
        ({"diameter": "3 بوصة", "speed": "1450 min^-1"}, 1),
        ({"diameter": "1-1/2 in"}, 2),
        *(({"diameter": text}, 3) for text in ("3 بوصات", "Ø20 mm", "d = 20 mm", "20 م.م")),
        ({"speed": "1450 min-1"}, 3),
        ({"safety_factor": "3:1"}, 3),
    ],
)
def test_a_file_that_an_older_release_cannot_read_has_a_newer_version(inputs, version):
    problem = {"calculator": "shaft-torsion", "inputs": inputs, "units": "si", "overrides": {}}
    assert Entry("A", "", "", problem).format_version == version
