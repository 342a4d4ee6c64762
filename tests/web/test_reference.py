import re

import pytest

from calculators.engine.reference import formula_sheet
from calculators.engine.service import solve
from calculators.topics.registry import topic_of, topics
from tests.support.pages import ARABIC, english_left
from tests.support.solving import WORKSHEET, worksheet

TOPICS = pytest.mark.parametrize("topic", topics(), ids=lambda topic: topic.label)


@TOPICS
def test_the_page_is_whole_in_each_language_and_linked_from_its_calculators(client, topic):
    address = f"/reference/{topic.label}/"
    arabic = client.get(address).text
    assert not english_left(arabic)
    assert ('<div class="drawing"' in arabic) == (WORKSHEET not in topic.calculators)
    assert not ARABIC.search(client.get(address, {"lang": "en"}).text.replace("العربية", ""))
    for calculator in topic.calculators:
        assert f'href="{address}"' in client.get(f"/c/{calculator.slug}/").text


@pytest.mark.parametrize("topic", [each for each in topics() if WORKSHEET not in each.calculators])
def test_the_sheet_has_a_formula_for_every_answer_that_is_calculated(topic):
    listed = {
        re.sub(r"\d", "", step.name) for _, steps in formula_sheet(tuple(topic.calculators)) for step in steps
    }
    first = topic.calculators[0]
    solution = solve(first, first.examples[0].inputs)
    answered = [
        step for step in solution.steps if any(answer.value is step.symbol for answer in solution.answers)
    ]
    wanted = {
        re.sub(r"\d", "", step.name) for step in answered if step.expr is not None and step.expr.children
    }
    assert wanted
    assert wanted <= listed


def test_the_constants_follow_the_units(client):
    assert "71620" in client.get("/reference/screws/?units=technical_cm").text
    assert "71620" not in client.get("/reference/screws/?units=nonsense").text


def test_every_line_and_formula_in_the_help_can_be_typed():
    [formulas, lines] = [article.table for article in topic_of(WORKSHEET).articles if article.table]
    typed = [row[0].strip("`") for row in lines.rows]
    typed += [
        "d = 12 mm",
        *(f"x_{index} = {row[0].strip('`')}" for index, row in enumerate(formulas.rows[:6])),
    ]
    worksheet(*typed).expect(t="11.18 mm", x_0="152 MPa", x_3="80 N", x_4="15 mm")


def test_an_unknown_topic_is_not_found(client):
    assert client.get("/reference/staticfiles/").status_code == 404
