"""Every example, as a page in both languages and as a PDF."""

import html
import re

import pytest
from django.utils import translation

from calculators.engine.service import solve
from calculators.engine.text import plain_text
from calculators.render.fonts import advances
from calculators.render.sheet import build_sheet
from calculators.render.typeset import typeset_all
from calculators.web.examples import matching_example
from tests.support.pages import ARABIC, english_left
from tests.support.pdf import pdf_fonts, pdf_pages
from tests.support.random_inputs import solvable_problems
from tests.support.sampling import some
from tests.support.solving import CALCULATORS, EXAMPLES, SOME_EXAMPLES, WORKSHEET


@pytest.mark.parametrize(("calculator", "example"), EXAMPLES)
def test_the_arabic_page_has_no_english_left(client, calculator, example):
    page = client.get(f"/c/{calculator.slug}/?example={example.id}").text
    assert '<html lang="ar" dir="rtl">' in page
    assert 'class="statement"' in page
    assert ('<div class="drawing"' in page) == (calculator is not WORKSHEET)
    assert not english_left(page)


@pytest.mark.parametrize(("calculator", "example"), SOME_EXAMPLES)
def test_the_english_page_has_no_arabic_but_the_switch(client, calculator, example):
    page = client.get(f"/c/{calculator.slug}/?example={example.id}&lang=en").text
    assert 'class="statement"' in page
    assert not ARABIC.search(page.replace("العربية", ""))


@pytest.mark.parametrize(("calculator", "example"), SOME_EXAMPLES)
def test_the_pdf_is_numbered_and_set_in_the_bundled_fonts(client, calculator, example):
    """They take the languages by turns."""
    index = [each.id for each in SOME_EXAMPLES].index(f"{calculator.slug}/{example.id}")
    assert_prints(client, calculator, example, ("ar", "en")[index % 2])


def assert_prints(client, calculator, example, language):
    pdf = client.get(f"/c/{calculator.slug}/pdf/?example={example.id}&lang={language}").content
    pages = pdf_pages(pdf)
    assert bool(ARABIC.search(pages[0])) == (language == "ar")
    assert all(font.startswith("Mihwar") for font in pdf_fonts(pdf))
    if language == "en":
        assert f"Page 1 of {len(pages)}" in pages[0]
        answer = solve(calculator, example.inputs, example.system).answers[0]
        assert plain_text(answer.title).split()[0] in pages[-1]


@pytest.mark.parametrize(("calculator", "example"), SOME_EXAMPLES)
def test_the_link_of_an_example_gives_the_same_solution(client, calculator, example):
    first = client.get(f"/c/{calculator.slug}/?example={example.id}")
    again = client.get(first.context["link"])
    assert again.context["sheet"] == first.context["sheet"]
    assert matching_example(calculator, example.inputs) is again.context["example"] is example


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_every_formula_typesets_and_the_maths_font_has_its_characters(calculator):
    seen = set()
    for inputs in some(solvable_problems(calculator), 6, calculator.slug):
        with translation.override("ar"):
            sheet = build_sheet(calculator, solve(calculator, inputs))
        # Typesetting is slow, so each formula is typeset once, whatever its numbers.
        lines = [getattr(entry, "line", "") for entry in sheet.entries]
        fresh = {
            shape: line for line in lines if (shape := re.sub(r"<mn.*?</mn>|[\d.−]+", "", line)) not in seen
        }
        seen |= fresh.keys()
        marked_up = [typeset_all(line) for line in fresh.values()]
        marked_up += [figure.svg for figure in sheet.figures]
        characters = set(html.unescape(re.sub(r"<[^>]+>", "", "".join(marked_up))))
        assert characters <= set(advances())


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_every_field_has_a_hint_and_every_preset_is_readable(calculator):
    fields = {field.name: field for field in calculator.fields}
    assert len(fields) == len(calculator.fields)
    assert all(str(field.hint) for field in calculator.fields)
    for picker in (picker for group in calculator.groups for picker in group.pickers):
        assert len({preset.key for preset in picker.presets}) == len(picker.presets)
        for preset in picker.presets:
            assert all(fields[name].read(text, name) for name, text in preset.fills.items() if text)
