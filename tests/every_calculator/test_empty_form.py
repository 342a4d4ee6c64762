import pytest

from tests.support.forms import Page
from tests.support.pages import english_left
from tests.support.solving import CALCULATORS, SOME_EXAMPLES, WORKSHEET


def stated(page):
    draft = page.response.context["draft"]
    defaults = {each.name: each.default for each in draft.calculator.fields}
    return {name: text for name, text in draft.inputs().items() if text != defaults[name]}


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_a_calculator_opens_empty_beside_its_figure_and_examples(client, calculator):
    page = Page(client, f"/c/{calculator.slug}/")
    for opened in (page, page.send()):
        assert stated(opened) == {}
        assert 'class="start"' in opened.text
        assert 'class="error"' not in opened.text
    assert ("<svg" in page.text) == (calculator is not WORKSHEET)
    assert all(
        f'?example={each.id}"' in page.text.partition('class="start"')[2] for each in calculator.examples
    )
    assert english_left(page.text) == []


@pytest.mark.parametrize(("calculator", "example"), SOME_EXAMPLES)
def test_an_example_is_marked_once_it_is_edited_and_clearing_leaves_none_of_it(client, calculator, example):
    untouched = Page(client, f"/c/{calculator.slug}/", {"example": example.id}).send()
    assert untouched.response.context["draft"].system == example.system
    assert 'id="leftovers"' not in untouched.text

    edited = untouched.send({"statement": "My own problem"})
    assert 'id="leftovers"' in edited.text
    cleared = edited.send(press="leftovers.clear")
    assert cleared.fields["statement"] == "My own problem"
    assert stated(cleared).keys() == ({"lines"} if calculator is WORKSHEET else set())
