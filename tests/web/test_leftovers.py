"""An example that is edited into the student's own problem, without JavaScript."""

import pytest

from tests.support.forms import Page

SCREW, LEVER = "/c/power-screw/", "/c/lever/"
pytestmark = pytest.mark.usefixtures("with_lever")


def marked(page):
    return set(page.response.context["form"].left_over)


@pytest.fixture
def press(client):
    """The hand press with the student's load, diameter, pitch and friction."""
    typed = {"load": "15 kN", "major_diameter": "40", "pitch": "7", "friction": "0.12"}
    return Page(client, SCREW, {"example": "hand-press", "lang": "en"}).send(typed)


@pytest.fixture
def lever(client):
    return Page(client, LEVER, {"example": "two", "lang": "en"})


def test_what_is_left_is_marked_and_counted_by_the_answer(press):
    assert marked(press) == {"lever_length", "thread", "yield_strength"}
    assert "Values still from the example, marked in the form: 3." in press.solution
    assert press.text.count('<p class="origin">') == 3


def test_one_press_clears_it_and_keeps_what_was_typed(press):
    cleared = press.send(press="leftovers.clear")
    assert [cleared.fields[name] for name in ("lever_length", "thread", "yield_strength")] == ["", "", ""]
    assert cleared.fields["yield_strength.unit"] == "MPa"
    solved = cleared.send({"thread": "square"})
    # 15000 × 36.5/2 × tan(3.493° + 6.843°)
    assert solved.answers["Torque to raise the load"] == pytest.approx(49_930, rel=1e-3)
    assert 'id="step-effort_raise"' in press.text
    assert 'id="step-effort_raise"' not in solved.text
    assert not marked(solved)


def test_the_marks_outlive_a_reload_but_are_not_shared(client, press):
    context = press.response.context
    assert marked(Page(client, context["link"])) == marked(press)
    assert not marked(Page(client, context["public_link"]))


def test_values_that_the_student_keeps_stay_unmarked(client, press):
    kept = press.send(press="leftovers.keep").send({"pitch": "8"})
    assert kept.fields["lever_length"] == "300"
    assert not marked(kept)
    assert not marked(Page(client, kept.response.context["link"]))


def test_a_value_typed_again_is_the_students_own(press):
    again = press.send({"page.retyped": "lever_length"})
    assert marked(again) == {"thread", "yield_strength"}
    assert again.send(press="leftovers.clear").fields["lever_length"] == "300"


@pytest.mark.parametrize(("path", "done"), [(f"{SCREW}pdf/", 200), ("/projects/carry/power-screw/", 302)])
def test_printing_and_saving_ask_first(client, press, path, done):
    asked = client.post(path, press.fields)
    assert 'aria-labelledby="asking-title" open>' in asked.text
    assert "300\xa0mm" in asked.text.partition("<dialog")[2].partition("</dialog>")[0]
    for answered in (
        client.post(f"{path}?kept", press.fields),
        client.post(path, press.send(press="leftovers.keep").fields),
    ):
        assert answered.status_code == done
        assert b"<dialog" not in answered.content


def test_a_link_that_changes_an_example_prints_as_it_did(client):
    assert client.get(f"{SCREW}pdf/?example=hand-press&load=3+kN")["Content-Type"] == "application/pdf"


def test_rows_keep_their_marks_when_one_above_is_removed(lever):
    edited = lever.send({"loads.1.force": "70", "page.retyped": "arm"})
    assert marked(edited) == {"loads.0.x", "loads.0.force", "loads.1.x"}
    assert marked(edited.send(press="remove.loads.0")) == {"loads.0.x"}
    assert not marked(edited.send({"page.retyped": "arm,loads.1.x"}, press="remove.loads.0"))


def test_clearing_drops_a_row_of_the_example_and_keeps_a_cell_that_was_typed(lever):
    cleared = lever.send({"loads.1.force": "70"}).send(press="leftovers.clear")
    assert cleared.response.context["draft"].inputs()["loads"] == [{"force": "70 N", "way": ""}]


def test_pasted_rows_are_the_students_own(lever):
    assert marked(lever.send({"loads.paste": "20 mm;50 N\n9 mm;1 N"}, press="paste.loads")) == {"arm"}


def test_a_worksheets_data_are_marked_line_by_line(client):
    page = Page(client, "/c/worksheet/", {"example": "lever", "lang": "en"})
    edited = page.send({"lines": page.fields["lines"].replace("400 N", "250 N")})
    assert marked(edited) == {"lines.1", "lines.2", "lines.3"}
    lines = edited.send(press="leftovers.clear").fields["lines"].splitlines()
    assert lines[:2] == ["P = 250 N // Force of the hand", "L =  // Arm of the hand"]
    assert "W = P*L/a // Load" in lines


def test_a_new_calculation_in_a_project_starts_empty_and_asks_before_saving_leftovers(owner, gearbox):
    address = owner.post(f"/projects/{gearbox.pk}/add/", {"calculator": "power-screw"})["Location"]
    page = Page(owner, address)
    assert 'class="start"' in page.text
    assert page.send({"load": "2 ton"}).response.context["draft"].system == "technical"

    edited = Page(owner, address, {"example": "hand-press"}).send({"load": "15 kN"})
    assert 'aria-labelledby="asking-title" open>' in owner.post(address, edited.fields).text
    assert gearbox.document().entries[-1].problem["inputs"] == {}
    owner.post(f"{address}?kept", edited.fields)
    assert gearbox.document().entries[-1].problem["inputs"]["lever_length"] == "300 mm"
