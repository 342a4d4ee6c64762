"""What must hold of every calculator's practice problems, and of the page that hides their results."""

import hashlib
import html
import json
import re
from pathlib import Path

import pytest

from calculators.engine.display import number_text, show
from calculators.engine.exercises import Dice
from calculators.engine.service import solve
from calculators.engine.solution import typed_numbers
from tests.support.pages import english_left
from tests.support.sampling import some
from tests.support.solving import CALCULATORS, EXAMPLES, WORKSHEET

# A digest of each calculator's first 200 problems, as released. A line is added, and never changed.
RELEASED = json.loads((Path(__file__).parent / "released_exercises.json").read_text())


def drawn(calculator):
    return [calculator.exercise.draw(Dice(f"{calculator.slug}/{seed}")) for seed in range(200)]


def digest(calculator):
    return hashlib.sha256(json.dumps(drawn(calculator), sort_keys=True).encode()).hexdigest()[:16]


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_two_hundred_seeds_give_varied_problems_that_solve_without_a_warning(calculator):
    problems = drawn(calculator)
    assert len(set(map(repr, problems))) > 60
    for inputs in some(problems, 50, calculator.slug):
        assert solve(calculator, inputs).warnings == [], inputs


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_a_link_gives_the_problem_that_it_gave_when_it_was_released(calculator):
    assert digest(calculator) == RELEASED[calculator.slug]


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_the_problem_is_worded_in_arabic_and_drawn(client, calculator):
    page = client.get(f"/c/{calculator.slug}/practice/", follow=True).text
    assert 'class="statement"' in page
    assert ('<div class="drawing"' in page) == (calculator is not WORKSHEET)
    assert not english_left(page)


@pytest.mark.parametrize(("calculator", "example"), EXAMPLES)
def test_no_result_is_in_the_source_of_the_page_that_checks_it(client, calculator, example):
    page = client.get(f"/c/{calculator.slug}/check/?example={example.id}&lang=en").text
    # A drawing's coordinates are pixels, and the token is noise.
    source = html.unescape(
        re.sub(r'<(path|circle|rect|text|g|svg)\b[^>]*>|"csrfmiddlewaretoken" value="\w+"', " ", page)
    )
    solution = solve(calculator, example.inputs, example.system)

    def printed(value, kind):
        return number_text(abs(show(value, kind, example.system).number))

    given = {printed(typed.reading.value, typed.field.kind) for typed in typed_numbers(solution.givens)}
    hidden = {printed(step.symbol.value, step.symbol.kind) for step in solution.steps} - given
    stated = set(re.findall(r"[\d.]*\d", str(example.statement)))
    assert {number for number in hidden - stated if len(number) > 2} & set(
        re.findall(r"[\d.]*\d", source)
    ) == set()
    assert "<math" not in re.sub(
        r'<div class="formula">.*?</div>', "", page
    )  # a condition is part of the question
    assert 'stroke-width="3.2"' not in page  # the mark of a governing failure
