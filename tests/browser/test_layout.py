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


@pytest.mark.parametrize("topic", topics(), ids=lambda topic: topic.label)
def test_a_topics_reference_page_and_examples_fit_a_phone_and_no_labels_overlap(visit, site, topic):
    examples = [each.values for each in SOME_EXAMPLES if each.values[0] in topic.calculators]
    page = visit(f"/reference/{topic.label}/", width=375)
    for path in ("", *(f"/c/{calculator.slug}/?example={example.id}" for calculator, example in examples)):
        assert not path or page.goto(site + path).ok
        assert page.evaluate("document.documentElement.scrollWidth") == 375, path
        assert page.evaluate(OVERLAPPING_LABELS) == [], path


@pytest.mark.parametrize(("language", "form_is_on_the_right"), [("ar", True), ("en", False)])
def test_the_form_comes_first_in_reading_order(visit, language, form_is_on_the_right):
    page = visit(f"/c/power-screw/?lang={language}")
    form, solution = (page.locator(part).bounding_box() for part in ("#problem", "#solution"))
    assert (form["x"] > solution["x"]) == form_is_on_the_right
