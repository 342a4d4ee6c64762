"""The menus of "Follow an earlier result"."""

import re

import pytest

from tests.support.students import open_form


def page(owner, gearbox, headers=None, **chosen):
    query = open_form(owner, gearbox, "D") | {f"saved.{name}": text for name, text in chosen.items()}
    query |= {"action": "link"} if "result" in chosen else {}
    return owner.get(f"/projects/{gearbox.pk}/D/", query, headers=headers)


def offered(response):
    return {re.sub(r"_\w+", "", name) for name in re.findall(r'<option value="@A\.(\w+)"', response.text)}


@pytest.mark.parametrize("headers", [None, {"HX-Request": "true"}])
def test_only_results_that_fit_the_chosen_input_are_offered(owner, gearbox, headers):
    assert offered(page(owner, gearbox, headers, input="speed", listed="power")) == {"speed"}
    assert offered(page(owner, gearbox, headers, input="power", listed="speed")) == {"power"}


@pytest.mark.parametrize(("path", "link"), [("power", "@A.torque_5"), ("teeth", "@A.efficiency_overall")])
def test_a_misfit_is_refused_and_changes_nothing(owner, gearbox, path, link):
    response = page(owner, gearbox, input=path, result=link)
    assert response.context["draft"].values[path] != link
    assert "Nothing was linked" in response.text


def test_a_linked_box_names_its_result_in_words(owner, gearbox):
    box = re.search(
        r'name="power".*?</span></span>', page(owner, gearbox, input="power", result="@A.power_3").text, re.S
    )
    assert re.search(r"Power on shaft .*3.*, from problem .*1", box[0])
