"""What the sheet that a student hands in says, and what it leaves out."""

import html
import re

import pytest
from django.template.loader import render_to_string
from django.utils import translation

from calculators.engine.service import solve
from calculators.engine.solution import typed_numbers
from calculators.engine.text import plain_text
from calculators.projects.examples import EXAMPLES as PROJECTS
from calculators.render.sheet import build_sheet
from tests.support.random_inputs import solvable_problems
from tests.support.solving import CALCULATORS, EXAMPLES, WORKSHEET, Solved, example_inputs

FAULT_FINDING = {
    "en": r"handout|misprint|printed|not available|inferred|disagree|textbook|wrong|mistake",
    "ar": r"المحاضرة|المطبوع|يتوفر|استُنتج|الصواب|خطأ|الكتب|تتعارض|متعارض|متناقض|لا تتفق",
}


@pytest.mark.parametrize("language", FAULT_FINDING)
@pytest.mark.parametrize(("calculator", "example"), EXAMPLES)
def test_no_example_finds_fault_with_its_handout_on_paper(calculator, example, language):
    with translation.override(language):
        sheet = build_sheet(calculator, solve(calculator, example.inputs, example.system))
        printed = render_to_string("print/problem.html", {"sheet": sheet})
        wording = plain_text(example.title) + plain_text(example.statement)
    assert re.findall(FAULT_FINDING[language], html.unescape(printed) + wording) == []


@pytest.mark.parametrize("language", FAULT_FINDING)
@pytest.mark.parametrize("name", PROJECTS)
def test_nor_do_the_notes_of_an_example_project(name, language):
    with translation.override(language):
        project = PROJECTS[name]()
    texts = [text for each in (project, *project.entries) for text in (each.title, each.notes)]
    assert re.findall(FAULT_FINDING[language], " ".join(texts)) == []


def test_a_doubt_about_the_data_stays_on_the_page(client):
    page = client.get("/c/bolt-tightening/?example=tightening&lang=en").text
    assert re.search(r'class="doubt">.*The givens disagree', page)
    assert 'class="warning"' not in page


@pytest.mark.parametrize("calculator", [each for each in CALCULATORS if each.values[0] is not WORKSHEET])
def test_no_printed_step_repeats_a_given(calculator):
    for inputs in solvable_problems(calculator, tries=20):
        solution = solve(calculator, inputs)
        sheet = build_sheet(calculator, solution)
        printed = {entry.name: entry for entry in sheet.entries if getattr(entry, "name", "")}
        data = {(each.field.symbol, each.reading.value) for each in typed_numbers(solution.givens)}
        repeats = [
            step.name
            for step in solution.steps
            if step.name in printed
            and not step.conversion
            and (step.symbol.notation, step.symbol.value) in data
            and not step.standard  # a size that is chosen from the student's table
            and (step.expr is None or getattr(step.expr, "notation", "").startswith(step.symbol.notation))
        ]
        assert repeats + [name for name, entry in printed.items() if entry.why == "Given."] == []


class TestAGivenFactor:
    inputs = example_inputs("gear-strength", "exam-3-gears")

    def printed(self, client, query=""):
        sheet = client.get(f"/c/gear-strength/?example=exam-3-gears{query}").context["sheet"]
        return [entry.name for entry in sheet.entries if getattr(entry, "name", "")]

    def test_is_a_result_but_no_step_of_the_sheet(self, client):
        assert Solved("gear-strength", self.inputs)["s_h"] == 1.2
        assert not set(self.printed(client)) & set(self.inputs)

    def test_is_a_step_again_once_it_is_overridden(self, client):
        assert "s_h" in self.printed(client, "&overrides.s_h=1.5")

    def test_that_is_misread_is_penalised_once(self):
        # 17 × 50 + 200 = 1050 MPa, over 1.5 instead of 1.2, times 0.95.
        answers = {"s_h": 1.5, "allow_contact_pinion": "665 MPa"}
        marks = Solved("gear-strength", self.inputs, answers=answers).json["marks"]
        assert [mark["verdict"] for mark in marks.values()] == ["wrong", "carried"]
