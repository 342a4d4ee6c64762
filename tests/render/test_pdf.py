import pytest
from weasyprint import HTML

from calculators.engine.service import solve
from calculators.render import pdf, press
from calculators.render.fonts import static_folder
from calculators.topics.registry import calculators
from tests.support.pdf import pdf_pages
from tests.support.solving import example_inputs


def jack_pdf(**title_block):
    screw = calculators()["power-screw"]
    return pdf.solution_pdf(screw, solve(screw, example_inputs("power-screw", "workshop-jack")), title_block)


def test_the_title_block_prints_what_was_typed_as_text():
    typed = {"name": "<b>Salma</b> {{ 7 }}", "title": '<img src="x">', "number": "20251234"}
    first_page = pdf_pages(jack_pdf(**typed))[0]
    assert all(text in first_page for text in typed.values())


def test_weasyprint_gets_no_mathml_and_splits_no_step(monkeypatch):
    pages, sources = [], []

    class Watched(HTML):
        def __init__(self, string, **options):
            sources.append(string)
            super().__init__(string=string, **options)

        def render(self, *arguments, **options):
            document = super().render(*arguments, **options)
            pages.extend(document.pages)
            return document

    monkeypatch.setattr(press, "HTML", Watched)
    jack_pdf()
    steps_of_pages = [
        {
            box.element
            for box in page._page_box.descendants()
            if box.element is not None and box.element.get("class") == "step"
        }
        for page in pages
    ]
    assert "<math" not in sources[0]
    assert len(pages) > 2
    assert sum(map(len, steps_of_pages)) == sources[0].count('class="step"')


@pytest.mark.parametrize("path", ["css/print.css", "fonts/../../manage.py", "fonts/missing.woff2"])
def test_only_the_bundled_fonts_can_be_fetched(path):
    with pytest.raises(ValueError, match="not a bundled font"):
        press.BundledFontsOnly().fetch(f"{static_folder().as_uri()}/{path}")
