import random
from contextlib import suppress

import pytest

from calculators.engine.errors import Unreadable
from calculators.engine.fields import Rows
from calculators.topics.registry import calculators
from calculators.web.pasted_rows import read_pasted_rows
from calculators.web.pasting.readings import is_settled, read_paste
from tests.support.forms import Page, words


def table_of(slug, name):
    return next(each for each in calculators()[slug].fields if isinstance(each, Rows) and each.name == name)


LOADS, FASTENERS = table_of("shaft-bending", "loads"), table_of("fastener-group", "fasteners")
IN_KILONEWTONS = [{"x": "0.6 m", "vertical": "3 kN"}, {"x": "1.5 m", "vertical": "2 kN"}]
SHAFT = {
    "supports.0.x": "0 mm",
    "supports.1.x": "2000 mm",
    "allow_bending": "70 MPa",
    "loads.0.x": "100 mm",
    "loads.0.vertical": "7 N",
    "lang": "en",
}


@pytest.fixture
def shaft(client):
    return Page(client, "/c/shaft-bending/", SHAFT)


def paste(page, text, **start):
    typed = {"loads.paste": text} | {f"loads.paste_{name}": value for name, value in start.items()}
    return page.send(typed, press="paste.loads")


def in_order(rows):
    return [[row.get(column.name, "") for column in LOADS.columns] for row in rows]


def loads(page):
    return in_order(page.response.context["draft"].inputs()["loads"])


def buttons(page, start):
    return [value for value in page.buttons if value.startswith(start)]


def offered(page):
    return [loads(page.send(press=value)) for value in buttons(page, "paste.loads=")]


@pytest.mark.parametrize(
    "text",
    [
        '"x\n(m)"\t"Fv\n(kN)"\n0.6\t3\n1.5\t2',
        "x (m)  Fv (kN)\n-----\n0.6  3\n1.5  2",
        "x\tFv\nm\tkN\n0.6\t3\n1.5\t2",
        "x F\n(m) (kN)\n0.6 3\n1.5 2",
        "x, m\tLoad, kN\n0.6\t3\n1.5\t2\nTotal\t5",
        "x, m, F, kN\n0.6, 3\n1.5, 2",
        "x/m;F/kN\n0.6;3\n1.5;2",
        "x_m,Fv_kN\n0.6,3\n1.5,2",
        "Distance in m Vertical force in kN\n0.6 3\n1.5 2",
        "\tVertical\nPosition (m)\tforce (kN)\n0.6\t3\n1.5\t2",
        "س (م)\tالقوة (كن)\n0.6\t3\n1.5\t2",
        "النقطة؛البعد بالمتر؛القوة الرأسية بالكيلو نيوتن\nأ؛0.6؛3\nب؛1.5؛2",
        "Here:\n\n| **x** (m) | $F_v$ (kN) |\n|--:|--:|\n| 0.6 | **3** |\n| 1.5 | 2 |\n\nGood luck!",
        "┌───────┬────────┐\n│ x (m) │ F (kN) │\n├───────┼────────┤\n│ 0.6   │ 3      │\n│ 1.5   │ 2      │",
        "الأحمال\nم\tس (م)\tالقوة (كن)\n1\t0.6\t3\n2\t1.5\t2\nالمجموع\t\t5",
        "• 0.6 m, 3 kN\n• 1.5 m, 2 kN",
        "Problem 3\n0.6 m 3 kN\n1.5 m 2 kN",
    ],
)
def test_units_are_read_wherever_they_stand(text):
    assert read_pasted_rows(text, LOADS) == IN_KILONEWTONS


@pytest.mark.parametrize("corner", ["Bolt", "البرغي", "رقم المسمار", "م", "Bolt No.", ""])
def test_a_column_that_names_the_rows_is_left_out(corner):
    assert read_pasted_rows(f"{corner}\tص\tس\n1\t5\t6\n2\t7\t8", FASTENERS) == [
        {"y": "5", "x": "6"},
        {"y": "7", "x": "8"},
    ]


def test_the_shaft_comes_out_at_its_true_size(shaft):
    # R = (3×1400 + 2×500)/2000 = 2.6 kN, M = 1560 N·m, and ∛(32M/(π×70)) = 61.0 mm.
    pasted = paste(shaft, 'x\t"Fv\n(kN)"\n600\t3\n1500\t2')
    assert 65 in pasted.answers.values()
    account = words(pasted.text.partition('class="pasted"')[2])
    assert "Rows read: 2. They replaced the table." in account
    assert "The heading “x”: Position 𝑥, in mm, the unit of the table's menu." in account
    assert "in kN." in account


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("60 cm, 1,5 kN\n90 cm, 2,5 kN", [["60 cm", "1,5 kN", ""], ["90 cm", "2,5 kN", ""]]),
        ("3. 600 300\n4. 1500 200", [["600 mm", "300 N", ""], ["1500 mm", "200 N", ""]]),
        ("A\t600\t300", [["600 mm", "300 N", ""]]),
        ("600,1,5\n900,2,5", [["600 mm", "1.5 N", ""], ["900 mm", "2.5 N", ""]]),
        ("600 1 500\n900 2 500", [["600 mm", "1500 N", ""], ["900 mm", "2500 N", ""]]),
        ("600\t1.500\n900\t250", [["600 mm", "1500 N", ""], ["900 mm", "250 N", ""]]),
        ("600\t(300)", [["600 mm", "-300 N", ""]]),
        ("- 600, 3\n- 900, 2", [["600 mm", "3 N", ""], ["900 mm", "2 N", ""]]),
        ("All forces are in kN\nx\tFv\n600\t3", [["600 mm", "3 kN", ""]]),
        ("x\tFv\n600\t3\nالقوى بالكيلو نيوتن", [["600 mm", "3 kN", ""]]),
        ("x\tFv (kN)\tFh\n600\t3\t2", [["600 mm", "3 kN", "2 kN"]]),
        ("F\tx\n3\t600", [["600 mm", "", "3 N"]]),
        ("x\tFz\n600\t3", [["600 mm", "", "3 N"]]),
        ("x\t600\t900\nFv\t3\t2", [["600 mm", "3 N", ""], ["900 mm", "2 N", ""]]),
    ],
)
def test_a_doubtful_text_is_a_question_that_has_the_right_reading(text, meant):
    readings = read_paste(text, LOADS, menus={"x": "mm", "vertical": "N", "horizontal": "N"})
    assert not is_settled(readings)
    assert meant in [in_order(each.rows) for each in readings]


def test_a_question_changes_nothing_until_a_button_answers_it(shaft):
    asked = paste(shaft, "1\t600\t300\n2\t1500\t200")
    assert loads(asked) == [["100 mm", "7 N", ""]]
    assert not asked.response.context["sheet"]
    assert offered(asked) == [
        [["1 mm", "600 N", "300 N"], ["2 mm", "1500 N", "200 N"]],
        [["600 mm", "300 N", ""], ["1500 mm", "200 N", ""]],
    ]


def test_a_reading_is_not_taken_for_a_text_that_has_changed(shaft):
    asked = paste(shaft, "1\t600\t300\n2\t1500\t200")
    again = asked.send({"loads.paste": "1\t5\t6\n2\t7\t8"}, press=buttons(asked, "paste.loads=")[0])
    assert loads(again) == [["100 mm", "7 N", ""]]


@pytest.mark.parametrize(
    "text",
    [
        "x\tFv (×10³ N)\n600\t3",
        "x\tFv (furlongs)\n600\t3",
        "x (kN)\tFv\n600\t3",
        "x (m)\tFv\n0.6\t3\nx (mm)\tFv\n900\t2",
        'x\t"Fv\n600\t3',
        "x\nFv\n600\n3",
    ],
)
def test_what_cannot_be_read_is_refused(text):
    with pytest.raises(Unreadable):
        read_pasted_rows(text, LOADS)


def test_an_empty_first_cell_stays_empty(shaft):
    assert loads(paste(shaft, "\t300\t200", row="1")) == [["", "300 N", "200 N"]]
    assert read_pasted_rows("\t300\t200", LOADS) == [{"x": "", "vertical": "300", "horizontal": "200"}]


def test_one_faulty_cell_is_placed_and_marked(shaft):
    pasted = paste(shaft, "600\t3\n900\t2O")
    assert loads(pasted)[0] == ["600 mm", "3 N", ""]
    assert [path for _label, path, _error in pasted.response.context["form"].summary] == ["loads.1.vertical"]


def test_a_paste_starts_at_its_cell_and_keeps_the_others(shaft):
    longer = paste(shaft, "600\t3\n900\t2", row="2")
    assert loads(longer) == [["100 mm", "7 N", ""], ["600 mm", "3 N", ""], ["900 mm", "2 N", ""]]
    filled = paste(longer, "40\r\n50\r\n", row="2", column="horizontal")
    assert loads(filled) == [["100 mm", "7 N", ""], ["600 mm", "3 N", "40 N"], ["900 mm", "2 N", "50 N"]]
    with_a_gap = offered(paste(longer, "\n40\n50", row="1", column="horizontal"))
    assert loads(filled) in with_a_gap


@pytest.mark.parametrize("row", ["0", "9", "x"])
def test_a_paste_cannot_start_outside_the_table(shaft, row):
    assert "Start at a row from 1 to 2" in words(paste(shaft, "600\t3", row=row).text)


def test_undo_brings_back_the_rows_and_whose_they_were(client):
    example = calculators()["shaft-bending"].examples[0]
    before = Page(client, "/c/shaft-bending/", {"example": example.id}).send({"allow_bending": "71"})
    pasted = paste(before, "600\t3\t0")
    undone = pasted.send(press=buttons(pasted, "unpaste.loads")[0])
    assert loads(pasted) != loads(undone) == loads(before)
    assert undone.response.context["form"].left_over == before.response.context["form"].left_over


def test_any_jumble_is_read_or_refused():
    chance = random.Random(1)
    bits = [*'0123 \t\n,;|"-(.)\0\ud800', "\n", "  ", "x", "Fv", "mm", "kN", "#", "500", "---", "Total", "؟"]
    read = 0
    for _ in range(500):
        with suppress(Unreadable):
            read += bool(read_pasted_rows("".join(chance.choices(bits, k=chance.randint(0, 14))), LOADS))
    assert read > 20
