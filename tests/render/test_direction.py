"""Users' text keeps its order in print, judged by where its words stand."""

import re
from types import SimpleNamespace

import pytest
from django.conf import settings
from django.utils import translation

from calculators.engine.text import Text
from calculators.render.pdf import template_pdf
from calculators.render.prose import users_html, words_html
from tests.support.pdf import pdf_rows

# A line as it is typed, then its parts as they should stand from left to right.
LINES = {
    "-5 kN acts at B.": ["-5 kN acts at B."],
    "خابور 12×8 mm عند B.": [".B", "عند", "12×8 mm", "خابور"],
    "d = 20 mm هو قطر": ["قطر", "هو", "d = 20 mm"],
    "من 3 kN و-5 kN": ["-5 kN", "و", "3 kN", "من"],
    "يوم 2026/12/21 أو ٢٠٢٦-١٢-٢٢": ["٢٠٢٦-١٢-٢٢", "أو", "2026/12/21", "يوم"],
    "رقم ١٢ ٣٤٥ ٦٧٨": ["١٢ ٣٤٥ ٦٧٨", "رقم"],
    "1- احسب (a*(b+c))/2 ثم |M| = 35%!": ["!|M| = 35%", "ثم", "(a*(b+c))/2", "احسب", "-1"],
    "زاوية (-4.5°) عند Fig. 3": ["Fig. 3", "عند", "(-4.5°)", "زاوية"],
    "قطر 20 mm. 5 قطع": ["قطع", "5", ".20 mm", "قطر"],
    "جدول-5 هنا": ["هنا", "5-", "جدول"],
    "The load at نقطة وسط 5 kN is large.": ["The load at", "وسط", "نقطة", "5 kN is large."],
    "Café et thé عند 8 h": ["Café et thé", "عند", "8 h"],
}
ARABIC_WORD = re.compile("[ء-ي]+")


def seen(*parts):
    """Poppler gives the letters of a word from the left too."""
    return ARABIC_WORD.sub(lambda word: word[0][::-1], " ".join(parts)).replace(" ", "")


def printed_rows(language, notes="", title="A", **title_block):
    with translation.override(language):
        context = {"document": SimpleNamespace(notes=notes)}
        pdf = template_pdf("print/project.html", title, title_block, context)
    return [row.replace(" ", "") for row in pdf_rows(pdf)]


@pytest.mark.parametrize("language", ["ar", "en"])
def test_each_line_of_a_note_stands_as_it_was_typed(language):
    rows = printed_rows(language, "\n".join(LINES))
    assert [line for line, parts in LINES.items() if seen(*parts) not in rows] == []


@pytest.mark.parametrize(
    ("language", "date", "parts"),
    [("ar", "21 Dec 2026", ["21 Dec 2026"]), ("en", "21 كانون أول 2026", ["2026", "أول", "كانون", "21"])],
)
def test_so_do_the_title_block_and_the_footer(language, date, parts):
    rows = printed_rows(language, title="M16 وتد 12×8 mm", number="12 345 678", course="٩٨ ٧٦٥", date=date)
    for expected in (seen(*parts), "12345678", "٩٨٧٦٥"):
        assert any(expected in row for row in rows), expected
    assert sum(seen("12×8 mm", "وتد", "M16") in row for row in rows) == 2


@pytest.mark.parametrize("language", ["ar", "en"])
def test_a_note_keeps_its_order_where_it_wraps(language):
    english = " ".join(f"-{number} kN acts." for number in range(100, 130))
    arabic = " ".join(f"قوة -{number}×8" for number in range(200, 240))
    rows = printed_rows(language, f"{english}\n{arabic}")
    assert english.replace(" ", "") in "".join(rows)
    from_the_right = [value for row in rows for value in reversed(re.findall(r"-(2\d\d)×8", row))]
    assert from_the_right == [str(number) for number in range(200, 240)]


def test_brackets_stay_with_the_arabic_that_they_hold():
    assert '<bdi dir="rtl">سلمى (حلب)</bdi>' in users_html("This was drawn for سلمى (حلب) today")


def test_nothing_printed_leaves_its_direction_to_be_guessed():
    folders = [settings.ASSETS_DIR / "templates" / name for name in ("print", "solution")]
    sources = [path.read_text(encoding="utf-8") for folder in folders for path in folder.glob("*.html")]
    quoting = words_html(Text("{text}", text="-5 kN"))
    assert len(sources) > 10
    assert re.findall(r"""<bdi(?![^>]* dir=)|dir=["']?auto""", "".join([*sources, quoting])) == []
