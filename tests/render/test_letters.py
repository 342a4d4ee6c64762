import pytest
from django.utils import translation

from calculators.engine.service import solve
from calculators.render import press
from calculators.render.pdf import solution_pdf
from calculators.topics.registry import calculators
from tests.support.pdf import lost_words, pdf_pages, pdfium_text
from tests.support.solving import example_inputs

# Ligatures, marks inside them and on a last letter, two marks on one, a wide kern, a letter with and without.
HARD = "الاحتكاك في البرغي، حملًا وحملاً ثقيلًا. طوله كافٍ. محقَّق: تآكل يُحسَب يحسب، لأنّه ينقصّ، والله أعلم"
READERS = {"poppler": lambda pdf: "".join(pdf_pages(pdf)), "pdfium": pdfium_text}


def assert_every_word_is_found(html, pdf):
    assert {name: lost_words(html, read(pdf)) for name, read in READERS.items()} == {
        name: set() for name in READERS
    }


@pytest.mark.parametrize("tag", ["p", "h2"])
def test_hard_words_are_found_as_written(tag):
    html = f'<html lang="ar" dir="rtl"><{tag}>{HARD}</{tag}><p dir="ltr">A fine office</p>'
    assert_every_word_is_found(html, press.print_html(html))


@pytest.mark.parametrize(
    ("slug", "language"),
    [("power-screw", "ar"), ("weld-group", "ar"), ("key", "ar"), ("shaft-torsion", "en")],
)
def test_every_word_of_a_sheet_is_found(monkeypatch, slug, language):
    sources, print_html = [], press.print_html
    monkeypatch.setattr(press, "print_html", lambda html: sources.append(html) or print_html(html))
    calculator, name = calculators()[slug], "علاء محمّد البربري"
    with translation.override(language):
        solution = solve(calculator, example_inputs(slug, calculator.examples[0].id))
        pdf = solution_pdf(calculator, solution, {"name": name}, calculator.examples[0])
    assert name in sources[0]
    assert_every_word_is_found(sources[0], pdf)


def test_a_symbol_is_found_by_its_plain_letter():
    pdf = press.print_html('<p class="maths">𝑊 = 30</p><p><math><mi mathvariant="normal">𝜎</mi></math></p>')
    assert pdfium_text(pdf).split() == ["W", "=", "30", "σ"]


def test_a_line_with_a_character_that_no_font_has_is_still_printed():
    assert "برغي" in pdf_pages(press.print_html('<p dir="rtl">برغي \U0010fffd</p><p dir="rtl">برغي</p>'))[0]
