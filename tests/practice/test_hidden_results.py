import html
import re

import pytest

# T = 15 kW / (2π × 25 rev/s) = 95 493 N·mm, and d = ∛(16T / 40π) = 22.99 mm.
SHAFT = "/c/shaft-torsion/?power=15+kW&speed=1500+rpm"
WORKED_OUT = [
    (SHAFT + "&allow_shear=40+MPa", "22.99"),
    (SHAFT, "95493"),  # unfinished
    ("/c/worksheet/?lines=F+%3D+25+kN%0AM+%3D+F*(137+mm)+->+N*m", "3425"),
    ("/c/shaft-torsion/?power=?&speed=1500+rpm&allow_shear=40+MPa&such_that=torque+%3D+100+N*m", "15.71"),
]


@pytest.mark.parametrize("headers", [{}, {"HX-Request": "true"}])
@pytest.mark.parametrize(("address", "result"), WORKED_OUT)
def test_nothing_worked_out_reaches_a_page_whose_results_are_hidden(client, address, result, headers):
    def shows(query):
        page = client.get(f"{address}&lang=en{query}", headers=headers).text
        return result[:4] in re.sub(r"<svg.*?</svg>", "", page, flags=re.S)

    assert not shows("&page.hidden=1")
    assert shows("&page.hidden=1&page.shown=1")


def test_the_results_stay_hidden_from_the_empty_form_to_the_answer_sheet(client):
    def link(page, name):
        return html.unescape(re.search(f'id="{name}"[^>]* href="([^"]+)"', page)[1])

    form = client.get(link(client.get("/c/shaft-torsion/").text, "check"), follow=True)
    assert 'name="page.hidden" value="1"' in form.text
    edit = client.get(SHAFT + "&allow_shear=40+MPa&page.hidden=1", headers={"HX-Request": "true"})
    assert "page.hidden=1" in edit["HX-Replace-Url"]
    assert 'name="answers.torque"' in client.get(link(edit.text, "to-answers")).text


def test_home_leads_a_visitor_to_practice_and_to_checking(client):
    assert 'href="/practice/new/"' in client.get("/").text
    page = client.get("/practice/new/").text
    assert 'href="/c/power-screw/practice/"' in page
    assert 'href="/c/power-screw/?page.hidden=1"' in page
