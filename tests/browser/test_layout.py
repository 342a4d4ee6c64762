import pytest

from calculators.topics.registry import topics
from tests.support.solving import SOME_EXAMPLES

OVERLAPPING_LABELS = """() => [...document.querySelectorAll(".drawing svg")].flatMap(svg => {
  const labels = [...svg.querySelectorAll(".label")]
    .map(l => [l.textContent, l.getBoundingClientRect()]);
  return labels.flatMap(([text, a], index) => labels.slice(0, index)
    .filter(([, b]) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
    .map(([other]) => `${text} / ${other}`));
})"""


@pytest.mark.parametrize(("calculator", "example"), SOME_EXAMPLES)
def test_an_example_fits_a_phone_and_its_labels_do_not_overlap(visit, calculator, example):
    page = visit(f"/c/{calculator.slug}/?example={example.id}", width=375)
    assert page.evaluate("document.documentElement.scrollWidth") == 375
    assert page.evaluate(OVERLAPPING_LABELS) == []


@pytest.mark.parametrize("label", [topic.label for topic in topics()])
def test_a_reference_page_fits_a_phone(visit, label):
    page = visit(f"/reference/{label}/", width=375)
    assert page.evaluate("document.documentElement.scrollWidth") == 375
    assert page.evaluate(OVERLAPPING_LABELS) == []


@pytest.mark.parametrize(("language", "form_is_on_the_right"), [("ar", True), ("en", False)])
def test_the_form_comes_first_in_reading_order(visit, language, form_is_on_the_right):
    page = visit(f"/c/power-screw/?lang={language}")
    form, solution = (page.locator(part).bounding_box() for part in ("#problem", "#solution"))
    assert (form["x"] > solution["x"]) == form_is_on_the_right
