"""A character that no bundled font has is left out of a PDF, and the student is told."""

import json
from io import StringIO
from urllib.parse import unquote

import pytest
from django.core.management import call_command

from calculators.render.coverage import unprintable
from tests.support.pdf import pdf_fonts, pdf_pages
from tests.support.students import save

NOTICE = "so the PDF leaves them out: <bdi"
PROBLEM = {
    "calculator": "worksheet",
    "language": "en",
    "inputs": {"lines": ["# Loads 🔩", "Сила = 2 kN", "力 = 3 kN", "R = Сила + 力"]},
    "statement": "Take ∛8 at ∠30°, ✔️ done",
    "title_block": {"title": "Home ✅ work", "name": "Ayşe Иванова"},
}


@pytest.mark.parametrize(
    ("text", "left_out"),
    [("تمّ ✅ 🔩✅", "✅🔩"), ("❤️", "❤"), ("وظيفة ٣\nÉmile: σ₁ ≤ 5 N/mm², ⌀½″ ✓", ""), ("می\u200cشود", "")],
)
def test_each_is_named_once(text, left_out):
    assert unprintable(text) == left_out


def test_the_rest_is_printed_in_the_bundled_fonts(client):
    response = client.post("/api/v1/pdf", PROBLEM, content_type="application/json")
    page = " ".join(pdf_pages(response.content)[0].split())
    assert sorted(unquote(response["Mihwar-Left-Out"])) == sorted("✅✔🔩力")
    assert all(font.startswith("Mihwar") for font in pdf_fonts(response.content))
    assert all(text in page for text in ("Home work", "Ayşe Иванова", "Take ∛8 at ∠30°, done", "Сила"))


def test_a_title_of_which_nothing_remains_gives_way_and_the_header_stays_short(client):
    problem = PROBLEM | {"title_block": {"title": "".join(map(chr, range(0x4E00, 0x4E64)))}}
    response = client.post("/api/v1/pdf", problem, content_type="application/json")
    assert "Worksheet" in pdf_pages(response.content)[0]
    assert len(response["Mihwar-Left-Out"]) < 500


def test_the_command_names_them(tmp_path):
    (tmp_path / "in.json").write_text(json.dumps(PROBLEM))
    call_command(
        "solve",
        tmp_path / "in.json",
        pdf=tmp_path / "out.pdf",
        stdout=StringIO(),
        stderr=(said := StringIO()),
    )
    assert "U+2705" in said.getvalue()


def test_a_projects_pages_say_so_and_its_text_is_kept(owner, gearbox):
    home = f"/projects/{gearbox.pk}/"
    assert NOTICE not in owner.get(home).text
    save(owner, gearbox, "A", **{"saved.notes": "Checked ✅"})
    assert all(f'{NOTICE} dir="ltr">✅' in owner.get(home + page).text for page in ("", "exam/"))
    assert unquote(owner.get(home + "exam/?sheet=questions&only=A")["Mihwar-Left-Out"]) == "✅"
    assert "Checked ✅" in owner.get(home + "export/").text
