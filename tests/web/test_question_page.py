"""Unknowns, conditions, ticks and own lines, as a browser without JavaScript meets them."""

import html
import re
from math import pi

import pytest

from tests.support.forms import Page, words
from tests.support.pages import english_left
from tests.support.pdf import pdf_pages

SPRING, WORKSHEET = "/c/spring/", "/c/worksheet/"
LIVE = {"HX-Request": "true"}
# The buffer spring: d = 10 mm, D = 80 mm, 9 coils, G = 80 GPa, 420 MPa allowed, under 1.6 kN.
BUFFER = {"example": "buffer-spring", "lang": "en"}
RATE = 80_000 * 10**4 / (8 * 80**3 * 9)
STRESS_PER_NEWTON = (31 / 28 + 0.615 / 8) * 8 * 80 / (pi * 10**3)
WHOLE_QUESTION = BUFFER | {
    "statement": "Find the load & the energy.\nTake 50% of 700 MPa.",
    "before": "D_o = 90 mm\n\nd = 10 mm // السلك",
    "load": "?",
    "wire_diameter": "d",
    "mean_diameter": "D_o - d",
    "such_that": "stress_shear = 0.5 * 700 MPa",
    "after": "# Energy\nU = load * deflection / 2 -> J",
    "ask": "load,U",
}


def printed(value):
    """To four figures."""
    return pytest.approx(value, rel=6e-4)


@pytest.fixture
def spring(client):
    return Page(client, SPRING, BUFFER)


@pytest.fixture
def worksheet(client):
    return lambda *lines: Page(client, WORKSHEET, {"lines": "\n".join(lines), "lang": "en"})


def test_find_this_gives_the_greatest_load(spring):
    page = spring.send(press="find.load")
    assert page.answers["Load"] == printed(420 / STRESS_PER_NEWTON)
    assert page.buttons["find.load"]["aria-pressed"] == "true"
    assert "Such that" in page.text
    assert "Such that" not in spring.text


def test_a_second_press_brings_the_number_back(spring):
    page = spring.send(press="find.load").send(press="find.load")
    assert (page.fields["load"], page.fields["load.unit"]) == ("1.6", "kN")
    assert page.buttons["find.load"]["aria-pressed"] == "false"
    assert page.answers["Deflection"] == printed(1600 / RATE)


def test_the_condition_goes_with_the_last_unknown(spring):
    page = spring.send(press="find.load").send({"such_that.0": "deflection = 40 mm"}).send(press="find.load")
    assert "such_that.0" not in page.fields
    assert page.answers["Deflection"] == printed(1600 / RATE)


def test_the_tick_of_an_unknown_goes_with_it(spring):
    page = spring.send(press="find.load").send({"ask": ["given.load", "rate"]})
    assert page.answers == {"Load": printed(420 / STRESS_PER_NEWTON), "Spring rate": printed(RATE)}
    assert page.send(press="find.load").answers == {"Spring rate": printed(RATE)}


def test_a_press_comes_back_to_its_own_place_on_the_page(spring):
    for button, box in (("find.shear_modulus", "shear_modulus"), ("insert.after=τ", "after")):
        assert spring.buttons[button]["formaction"] == f"{SPRING}#input-{box}"
        assert f'id="input-{box}"' in spring.text


def test_a_cell_of_a_table_can_be_found(client):
    bolts = Page(client, "/c/fastener-group/", {"lang": "en", "example": "four-bolts"})
    # 16 kN downwards, at x from the centroid
    page = bolts.send(press="find.loads.0.x").send({"such_that.0": "moment = -4800 N.m"})
    assert f"Found: {4800 // 16} mm" in words(page.text)


def test_only_numbers_can_be_found(spring, client):
    assert "find.ends" not in spring.buttons
    page = Page(client, SPRING, BUFFER | {"action": "find.ends"})
    assert page.answers["Deflection"] == printed(1600 / RATE)


def test_a_condition_is_chosen_from_the_results_and_then_given_its_value(spring):
    chosen = spring.send(press="find.load").send({"such_that.0.of": "deflection"})
    assert "not complete yet" in chosen.solution
    assert chosen.fields["such_that.0.unit"] == "mm"
    page = chosen.send({"such_that.0": "4", "such_that.0.unit": "cm"})
    assert page.answers["Load"] == printed(40 * RATE)
    assert "such_that.0=deflection+%3D+4+cm" in page.response.context["link"]


def test_the_results_are_offered_by_their_arabic_names(client):
    page = Page(client, SPRING, BUFFER | {"load": "?", "lang": "ar"})
    assert '<option value="stress_shear">إجهاد القص في السلك' in page.text


def test_another_result_does_not_take_the_unit_of_the_one_before(client):
    page = Page(client, SPRING, BUFFER | {"load": "?", "such_that": "deflection = 300 mm"})
    changed = page.send({"such_that.0.of": "stress_shear"})
    assert (changed.fields["such_that.0"], changed.fields["such_that.0.unit"]) == ("300", "")
    assert changed.send({"such_that.0.unit": "MPa"}).answers["Load"] == printed(300 / STRESS_PER_NEWTON)


@pytest.mark.parametrize("edit", [{"press": "remove.such_that.0"}, {"typed": {"such_that.0.of": ""}}])
def test_without_its_condition_the_unknown_is_the_limit_again(client, edit):
    page = Page(client, SPRING, BUFFER | {"load": "?", "such_that": "deflection = 40 mm"})
    assert page.send(**edit).answers["Load"] == printed(420 / STRESS_PER_NEWTON)


def test_each_unknown_gets_a_condition(spring):
    page = spring.send(press="find.load").send(press="find.active_coils")
    page = page.send({"such_that.0": "stress_shear = 300 MPa", "such_that.1": "rate = 25 N/mm"})
    assert page.answers["Load"] == printed(300 / STRESS_PER_NEWTON)
    assert page.answers["Active coils"] == printed(9 * RATE / 25)


def test_ticks_keep_only_what_is_asked_and_need_only_its_inputs(spring):
    page = spring.send({"ask": ["rate"], "load": "", "allow_shear": ""})
    assert page.answers == {"Spring rate": printed(RATE)}
    assert page.asked == ["rate"]
    assert "Free length" in spring.solution
    assert "Free length" not in page.solution


def test_with_no_tick_everything_is_worked_again(spring):
    page = spring.send({"ask": ["rate", "deflection"]})
    assert page.answers == {"Spring rate": printed(RATE), "Deflection": printed(1600 / RATE)}
    assert "Free length" in page.send({"ask": []}).answers


def test_a_tick_for_no_result_is_reported_and_can_be_taken_off(client):
    page = Page(client, SPRING, BUFFER | {"ask": "rate,colour"})
    assert page.asked == ["rate", "colour"]
    assert 'id="status-ask"><p class="error">' in page.text


@pytest.mark.parametrize("typed", ["a = 2 mm\r\n", "a = 2 mm\r\nb = "])
def test_a_key_of_the_palette_goes_at_the_end_of_what_was_typed(spring, worksheet, typed):
    assert spring.send({"before": typed}, "insert.before=σ").fields["before"] == typed + "σ"
    assert worksheet("").send({"lines": typed}, "insert.lines=σ").fields["lines"] == typed + "σ"


def test_the_palette_names_this_problems_quantities(spring):
    page = spring.send({"after": "half = 0.5*"}, "insert.after=δ")
    assert f"= {0.5 * 1600 / RATE:.4g} mm" in words(page.line("after.0"))


def test_lines_before_the_inputs_are_offered_no_result(client):
    buttons = Page(client, SPRING, WHOLE_QUESTION).buttons
    assert {"insert.before=D_o", "insert.after=U", "insert.after=k"} <= buttons.keys()
    assert not {"insert.before=U", "insert.before=k"} & buttons.keys()


def test_each_line_is_typeset_with_its_value(worksheet):
    page = worksheet("# Section", "F = 6 kN", "", "sigma_t = F/(40 mm^2)", "// thin")
    assert words(page.line("lines.0")) == "Section"
    assert "<mfrac>" in page.line("lines.3")
    assert "<msub>" in page.line("lines.3")
    assert words(page.line("lines.3")).endswith("= 150 MPa")
    assert 'value="4"' in page.line("lines.3")
    assert words(page.line("lines.4")) == "thin"


def test_a_faulty_line_is_marked_at_its_place_and_the_others_are_still_typeset(worksheet):
    page = worksheet("a = 2 mm", "b = 5 mm + 3 N", "c = a/2")
    assert 'class="faulty"' in page.line("lines.1")
    assert "b = 5 mm + <mark>3 N</mark>" in page.line("lines.1")
    assert "<mfrac>" in page.line("lines.2")
    assert "faulty" not in page.line("lines.2")
    assert '<a href="#input-lines.1">' in page.text
    assert "Lines, line 2" in page.solution


def test_faults_are_listed_in_the_order_of_their_lines(worksheet):
    page = worksheet("a = 5 mm + 3 N", "b = (2", "c = nothing")
    assert re.findall(r"Lines, line (\d)", page.solution) == ["1", "2", "3"]


def test_a_near_name_is_a_link_that_mends_its_line(client, worksheet):
    page = worksheet("width = 20 mm", "A = widht^2")
    mended = Page(client, html.unescape(re.search(r'href="(.*?)"', page.line("lines.1"))[1]))
    assert mended.fields["lines"] == "width = 20 mm\r\nA = width^2"
    assert list(mended.answers.values()) == [400]


def test_an_unfinished_form_shows_what_it_can_work_and_what_more_would_bring(spring):
    page = spring.send({"shear_modulus": ""})
    lacking, _heading, worked = page.solution.partition("What can be worked already")
    assert re.search("not complete yet.*Shear modulus.*It would bring:.*Spring rate", lacking)
    assert f"{1600 * STRESS_PER_NEWTON:.4g} MPa" in worked
    assert "Spring rate" not in worked
    assert 'class="answers"' not in page.text


def test_a_wrong_input_is_not_called_unfinished(spring):
    page = spring.send({"shear_modulus": "", "load": "3 apples"})
    assert "Some inputs need correcting" in page.solution
    assert "What can be worked already" not in page.solution


def test_a_link_and_the_form_each_carry_the_whole_question(client):
    first = Page(client, SPRING, WHOLE_QUESTION)
    load = 350 / STRESS_PER_NEWTON
    for page in (Page(client, first.response.context["public_link"]), first.send()):
        assert list(page.answers.values()) == [printed(load), printed(load**2 / RATE / 2000)]
        for name in ("statement", "before", "after"):
            assert page.fields[name] == WHOLE_QUESTION[name].replace("\n", "\r\n")
        assert (page.fields["such_that.0.of"], page.fields["such_that.0"]) == ("stress_shear", "0.5 * 700")
        assert len(page.asked) == 2
        assert "Find the load & the energy." in page.solution


def test_an_edit_sends_the_panels_again_only_when_the_problem_changes_shape(client, spring):
    def edited(**typed):
        return client.get(SPRING, spring.fields | typed, headers=LIVE).text

    assert 'id="conditions"' not in edited(load="1.5")
    assert 'name="such_that.0.of"' in edited(load="?")
    assert re.search(r'name="ask" value="(own\.)?U"', edited(after="U = 2*load"))


@pytest.mark.parametrize("name", ["statement", "before", "after", "such_that", "ask", "load"])
@pytest.mark.parametrize("start", ["", "# ", "// ", "x = 2 mm // ", "x = 2 mm + ", "? "])
def test_typed_markup_stays_text(client, name, start):
    typed = start + '</textarea>"><script>x</script>'
    page = client.get(SPRING, BUFFER | {"load": "?", name: typed}).text
    assert "<script>" not in page
    assert "&lt;script&gt;" in page


def test_a_statement_and_a_title_are_shown_as_they_were_typed(client):
    statement, title = "<b>Find</b> $x$ and {load}", "<i>the `x` of {name}</i>"
    page = Page(client, SPRING, BUFFER | {"statement": statement, "after": f"x = 2*load // {title}"})
    assert statement in page.solution
    assert page.answers[title] == 3200


@pytest.mark.parametrize(
    "typed", [{"load": "?"}, {"shear_modulus": ""}, {"before": "a = (2\nb = 1 mm + 2 N"}]
)
def test_the_arabic_page_has_no_english_left(client, typed):
    page = client.get(SPRING, BUFFER | typed | {"lang": "ar"}).text
    assert english_left(re.sub(r'<p class="typed-line".*?</p>', "", page)) == []


def test_the_json_interface_gives_the_line_and_the_place_of_a_fault(client):
    before = ["# sizes", "D_o = 90 mm", "d = D_o / nine"]
    inputs = {"load": "1 kN", "wire_diameter": "10 mm", "index": 8}
    problem = {"calculator": "spring", "before": before, "inputs": inputs, "ask": ["stress_shear"]}
    response = client.post("/api/v1/solve", problem, content_type="application/json")
    (error,) = response.json()["errors"]
    assert response.status_code == 422
    assert error["field"] == "before.2"
    assert before[2][slice(*error["place"])] == "nine"


def pdf_text(response):
    assert response["Content-Type"] == "application/pdf"
    return " ".join("".join(pdf_pages(response.getvalue())).split())


def test_a_worksheet_with_arabic_names_is_printed(client):
    lines = "# المقطع\nقوة = 6 kN\nمساحة = 48 mm^2\nشد = قوة/مساحة -> MPa // الناتج"
    text = pdf_text(client.post(f"{WORKSHEET}pdf/", {"lines": lines, "statement": "قضيب مشدود"}))
    for expected in ("قضيب", "مشدود", "المقطع", "قوة", "مساحة", "الناتج", "125 MPa"):
        assert expected in text


def test_a_found_unknown_is_printed_with_its_statement_and_working(client):
    text = pdf_text(client.post(f"{SPRING}pdf/?lang=en", WHOLE_QUESTION))
    for expected in ("Find the load & the energy.", "Finding", f"{STRESS_PER_NEWTON:.4f}"):
        assert expected in text
    assert f"{350 / STRESS_PER_NEWTON:.0f} N" in text
