import random
import re
from urllib.parse import urlencode

import pytest

from tests.support.random_inputs import RUBBISH

PRESS = "/c/power-screw/?lang=en&example=hand-press"
LIVE = {"HX-Request": "true"}


def box(response, name):
    return next(
        box for group in response.context["form"].fieldsets for box in group.boxes if box.name == name
    )


def chosen(options):
    return next(value for value, _, selected in options if selected)


def test_an_example_opens_in_arabic_and_solved(client):
    page = client.get("/c/power-screw/?example=hand-press", headers={"Accept-Language": "en"}).text
    assert 'dir="rtl"' in page
    assert "5240\xa0kgf·mm" in page


def test_the_language_is_remembered_until_the_browser_closes(client):
    assert client.get("/?lang=en").cookies["django_language"]["max-age"] == ""
    assert '<html lang="en" dir="ltr">' in client.get("/").text


def test_a_box_and_its_menu_make_one_value_and_a_typed_unit_wins(client):
    assert "load=3+kN" in client.get(f"{PRESS}&load=3&load.unit=kN").context["link"]
    response = client.get(f"{PRESS}&load=2+ton&load.unit=N")
    assert "5240\xa0kgf·mm" in response.text
    assert (box(response, "load").text, chosen(box(response, "load").menu)) == ("2 ton", "tf")
    assert "2\xa0tf" in box(response, "load").status.reading


def test_a_link_without_a_unit_is_not_guessed_at(client):
    load = box(client.get(f"{PRESS}&load=2000"), "load")
    assert "Add the unit" in load.status.errors[0]
    assert chosen(load.menu) == ""


def test_an_error_stands_at_its_field_keeps_the_text_and_opens_its_group(client):
    response = client.get(f"{PRESS}&minor_diameter=40&minor_diameter.unit=mm")
    assert box(response, "minor_diameter").text == "40"
    assert re.search(r'id="status-minor_diameter"><p class="error">This must be less', response.text)
    assert '<details id="group-minor_diameter" class="group" open>' in response.text
    assert 'class="answers"' not in response.text


def test_both_readings_of_an_ambiguous_number_are_links_that_solve(client):
    suggestions = box(client.get(f"{PRESS}&load=3,233&load.unit=kN"), "load").status.suggestions
    loads = [box(client.get(f"/c/power-screw/?{query}"), "load").text for _, query in suggestions]
    assert loads == ["3.233", "3233"]


def test_an_examples_wording_goes_when_its_numbers_change(client):
    assert "The handout gets" in client.get(f"{PRESS}&load=2+ton").text
    assert "The handout gets" not in client.get(f"{PRESS}&load=3+ton").text


@pytest.mark.parametrize("query", ["frction=0.1", "example=nope", "units=cgs", "load=1+N&load=2+N"])
def test_a_faulty_link_is_reported_not_ignored(client, query):
    assert 'class="refusal"' in client.get(f"{PRESS}&{query}").text


def test_what_a_messaging_app_adds_to_a_link_is_ignored(client):
    assert client.get(f"{PRESS}&fbclid=abc&utm_source=x").context["sheet"]


def test_an_emptied_form_does_not_turn_back_into_the_example(client):
    assert client.get(client.get("/c/rivet-plate/?width=").context["link"]).context["sheet"] is None


def test_a_live_request_gets_the_solution_and_a_short_address_without_the_students_name(client):
    response = client.get(f"{PRESS}&load=1&load.unit=tf&turns=&title_block.name=Salma", headers=LIVE)
    assert "<html" not in response.text
    assert "<input" not in re.sub(r'<input type="hidden".*?>', "", response.text)
    assert response["HX-Replace-Url"].startswith("/c/power-screw/?load=1+tf&lever_length=300+mm&")
    assert "Salma" not in response["HX-Replace-Url"]
    assert "HX-Request" in response["Vary"]


def test_a_picker_fills_its_fields_once_and_they_can_then_be_edited(client):
    picked = client.get(f"{PRESS}&pick.size=Tr40x7&pick.steel=s235jr")
    values = [
        box(picked, name).text for name in ("thread", "major_diameter", "minor_diameter", "yield_strength")
    ]
    assert values == ["trapezoidal", "40", "32", "235"]
    edited = client.get(f"{picked.context['link']}&pick.steel=course-st37&pick.steel_applied=course-st37")
    assert box(edited, "yield_strength").text == "235"


def test_a_step_can_take_the_students_own_value(client):
    response = client.get(f"{PRESS}&overrides.mean_diameter=36+mm")
    assert box(response, "overrides.mean_diameter").text == "36"
    assert "5539\xa0kgf·mm" in response.text  # 2000 × 18 × tan(5.711° + 3.037°)


def test_a_pdf_of_a_faulty_form_gives_the_form_back(client):
    response = client.post("/c/power-screw/pdf/", {"load": "12 apples", "title_block.name": "Salma"})
    assert response.status_code == 422
    assert 'value="12 apples"' in response.text
    assert 'value="Salma"' in response.text


def test_typed_markup_stays_text(client):
    typed = '"><script>x</script>'
    names = (
        "load",
        "thread",
        "load.unit",
        "units",
        "title_block.name",
        typed,
        f"overrides.{typed}",
        "example",
    )
    for name in names:
        assert "<script>x" not in client.get(f"{PRESS}&{urlencode({name: typed})}").text
    assert "<script>x" not in client.get("/", {"q": typed}).text


@pytest.mark.usefixtures("with_lever")
def test_no_query_breaks_a_page(client):
    chance = random.Random(3)
    names = ["arm", "arm.unit", "loads", "loads.0.x", "loads.9.way", "loads.x.unit", "loads.paste", "holes"]
    names += ["greased", "shape", "action", "overrides.effort", "overrides.hand", "overrides.", "units", ""]
    values = [str(value) for value in RUBBISH if value != "\ud800"] + [
        "paste.loads",
        "remove.loads.9",
        "\0",
        '"',
    ]
    for _ in range(150):
        query = {chance.choice(names): chance.choice(values) for _ in range(4)}
        response = client.get("/c/lever/", {"example": "two", **query}, headers=chance.choice([LIVE, {}]))
        assert response.status_code == 200


def test_a_request_with_too_many_fields_is_refused_in_the_students_language(client):
    response = client.get("/c/power-screw/?" + "a=1&" * 5000)
    assert response.status_code == 400
    assert "تعذّرت قراءة هذا الطلب" in response.text


def test_an_unknown_calculator_is_a_translated_404(client):
    response = client.get("/c/bridge/")
    assert response.status_code == 404
    assert "غير موجودة" in response.text


@pytest.mark.parametrize("query", ["لولب القدرة", "العزقه", "مكبس يدوى", "VICE", "power screw"])
def test_search_knows_the_other_terms_and_spellings(client, query):
    page = client.get("/", {"q": query}).text
    assert "/c/power-screw/" in page
    assert "/c/rivet-plate/" not in page


@pytest.mark.parametrize("fault", ["load=heavy", "load=", "minor_diameter=40+mm"])
def test_an_own_value_keeps_its_label_while_the_inputs_have_errors(client, fault):
    own = box(client.get(f"{PRESS}&overrides.mean_diameter=36+mm&{fault}"), "overrides.mean_diameter")
    assert (str(own.label), own.text, chosen(own.menu)) == ("Mean diameter", "36", "mm")
