"""A student picks the kind of question, and sees its boxes."""

import pytest

from tests.support.forms import Page
from tests.support.solving import CALCULATORS, EXAMPLES

LIVE = {"HX-Request": "true"}
WITH_TASKS = [each for each in CALCULATORS if each.values[0].tasks]


def opened(client, slug, task, query=None):
    return Page(client, f"/c/{slug}/", {"lang": "en", **(query or {})}).send({"page.task": task})


@pytest.mark.parametrize("calculator", WITH_TASKS)
def test_each_kind_names_real_inputs_and_keeps_its_form_short(client, calculator):
    for task in calculator.tasks:
        assert {*f"{task.shows} {task.hides} {task.opens}".split(), *task.fills} <= calculator.inputs_of(None)
        page = opened(client, calculator.slug, task.key)
        form = page.response.context["form"]
        assert form.task.text == task.key
        assert "<svg" in page.text
        unfolded = [box for each in form.fieldsets if not each.folded for box in each.boxes if not box.hidden]
        assert len(unfolded) <= 15, task.key


@pytest.mark.parametrize("calculator", WITH_TASKS)
def test_every_box_can_be_shown(client, calculator):
    shown = {name.partition(".")[0] for name in opened(client, calculator.slug, "all").fields}
    assert {each.name for each in calculator.fields if each.default is not False} <= shown


@pytest.mark.parametrize(("calculator", "example"), [each for each in EXAMPLES if each.values[0].tasks])
def test_an_example_opens_on_a_kind_that_has_all_its_inputs(calculator, example):
    assert example.inputs.keys() <= calculator.inputs_of(calculator.task_for(example.inputs.keys()))


def test_a_stroke_is_offered_in_place_of_the_deflection(client):
    assert "stroke" not in Page(client, "/c/spring/").fields
    page = opened(client, "spring", "stroke")
    assert "deflection" not in page.fields
    typed = {"load": "300", "load_min": "250", "stroke": "8", "index": "8", "allow_shear": "420"}
    solved = page.send(typed | {"shear_modulus": "84000", "round_to": "0.25"})
    assert solved.answers["Active coils"] == 14


def test_a_filled_box_stays_under_another_kind_and_is_still_used(client):
    page = opened(client, "spring", "one-load", {"example": "valve-stroke"})
    assert page.fields["stroke"] == "12"
    assert "Stroke" in page.solution


def test_a_kind_sets_its_choice_and_takes_it_back(client):
    page = opened(client, "spring", "fatigue")
    assert page.fields["fluctuating"] == "true"
    assert "fluctuating" not in page.send({"page.task": "one-load"}).fields


def test_a_link_opens_on_its_own_kind_and_a_shared_one_names_none(client):
    page = Page(client, "/c/spring/", {"load": "300 N", "load_min": "250 N"})
    assert page.fields["page.task"] == "stroke"
    chosen = page.send({"page.task": "all"}).response.context
    assert "page.task=all" in chosen["link"]
    assert "page.task" not in chosen["public_link"]


def test_a_hidden_box_is_drawn_once_the_solution_asks_for_it(client):
    form = opened(client, "belt-drive", "rated-vee").fields
    typed = {"speed": "900", "small_diameter": "200", "ratio": "2", "centre_distance": "900", "power": "5"}
    asked = client.post("/c/belt-drive/", form | typed, headers=LIVE).text
    assert 'name="friction"' in asked
    again = client.post("/c/belt-drive/", form | typed | {"friction": ""}, headers=LIVE).text
    assert 'id="fields"' not in again  # which would take the focus from a student who is typing


def test_a_table_gains_its_columns_with_the_kind(client):
    assert "pulleys.0.friction" not in Page(client, "/c/shaft-combined/").fields
    assert "pulleys.0.friction" in opened(client, "shaft-combined", "belts").fields
    assert Page(client, "/c/shaft-combined/", {"pulleys.0.friction": "0.3"}).fields["page.task"] == "belts"


def test_a_picker_fills_nothing_that_the_kind_has_no_use_for(client):
    page = opened(client, "shaft-combined", "theory").send({"pick.steel": "course-st42"})
    assert page.fields["yield_strength"] == "21"
    assert "ultimate_strength" not in page.fields


@pytest.mark.parametrize("junk", ["", "<b>", "x" * 500])
def test_an_unknown_kind_is_the_usual_one(client, junk):
    page = Page(client, "/c/spring/", {"page.task": junk, "page.task_drawn": "?"})
    assert page.fields["page.task"] == "one-load"
