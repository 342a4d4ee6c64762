import os
import subprocess
import sys

import pytest
import weasyprint
from fontTools.ttLib import TTFont

from calculators.render import press, weasy_internals
from calculators.render.fonts import static_folder
from tests.support.pdf import pdf_fonts, pdf_pages, unlikeness

# Prints, loses its whole temporary folder, and prints in fonts that it has not used yet.
CLEANED = """
import os, shutil, sys, django
django.setup()
from calculators.render.press import print_html
print_html("<p>plain</p>")
shutil.rmtree(os.environ["TMPDIR"])
sys.stdout.buffer.write(print_html("<h2>متانة كافية</h2><p>plain <math><mn>125</mn></math></p>"))
"""


def test_weasyprint_is_the_version_whose_internals_were_read():
    assert weasyprint.__version__ == "70.0"


def test_only_one_module_reaches_into_weasyprint(settings):
    reaching = {
        path.name
        for path in (settings.BASE_DIR / "calculators").rglob("*.py")
        if "from weasyprint." in path.read_text(encoding="utf-8").replace("from weasyprint.urls", "")
    }
    assert reaching == {"weasy_internals.py"}


def test_a_sheet_is_whole_after_the_temporary_folder_is_cleaned(settings, tmp_path):
    (folder := tmp_path / "tmp").mkdir()
    pdf = subprocess.run(
        [sys.executable, "-c", CLEANED],
        cwd=settings.BASE_DIR,
        env=os.environ | {"TMPDIR": str(folder)},
        capture_output=True,
        check=True,
    ).stdout
    assert set(pdf_pages(pdf)[0].split()) == {"متانة", "كافية", "plain", "125"}
    assert pdf_fonts(pdf) == {"Mihwar-Text", "Mihwar-Text-Semi-Bold", "Mihwar-Math"}


@pytest.mark.parametrize(
    "packed", sorted((static_folder() / "fonts").glob("*.woff2")), ids=lambda path: path.stem
)
def test_the_pdf_has_the_same_fonts_as_the_page(packed):
    page, press = (TTFont(path).reader for path in (packed, packed.with_suffix(".ttf")))
    assert all(page[table] == press[table] for table in ("cmap", "hmtx", "GSUB", "GPOS", "name"))


ARABIC = '<html lang="ar" dir="rtl"><h2>مُحقَّقٌ حملًا</h2><p>' + "تآكل البرغي <b>Tr 40×7</b> كافٍ، ولا يُحسَب. " * 9


def test_our_lines_look_as_weasyprints_own(monkeypatch):
    ours = press.print_html(ARABIC)
    monkeypatch.setattr(weasyprint.draw.text, "draw_first_line", weasy_internals._draw_first_line)
    monkeypatch.setattr(weasyprint.layout.inline, "avoid_collisions", weasy_internals._avoid_collisions)
    theirs = press.print_html(ARABIC)
    assert pdf_pages(ours) != pdf_pages(theirs)
    assert unlikeness(ours, theirs) < 0.001


def test_a_right_to_left_line_is_laid_out_once(monkeypatch):
    split, lines = weasyprint.layout.inline.split_inline_box, []
    monkeypatch.setattr(
        weasyprint.layout.inline, "split_inline_box", lambda *given: lines.append(given) or split(*given)
    )
    press.print_html('<p dir="rtl">برغي</p>')
    assert len(lines) == 1
