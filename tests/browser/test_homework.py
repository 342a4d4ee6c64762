"""From the home page to the sheet that is handed in, with problems that are no example."""

import re
from collections import Counter
from math import atan, pi, tan

import pytest
from playwright.sync_api import expect

from tests.support.pdf import pdf_pages, pdf_rows

SHAFT = {
    "power": "20 kW",
    "speed": "300",
    "supports.0.x": "0",
    "supports.1.x": "800",
    "loads.0.x": "400",
    "loads.0.vertical": "3000",
    "allow_shear": "42",
}
GEARS = {
    "power": "7.5",
    "speed": "960",
    "module": "3",
    "teeth": "20",
    "ratio": "4",
    "face_width": "50",
    "treatment": "normalised",
    "hardness_pinion": "220",
    "hardness_wheel": "190",
}
SCREW = {"load": "15 kN", "thread": "square", "major_diameter": "40", "pitch": "7", "friction": "0.12"}
SCREW_TORQUE = 15_000 * 36.5 / 2 * tan(atan(7 / (pi * 36.5)) + atan(0.12))
PROBLEMS = [
    # T = 636.6 N·m and M = 600 N·m need 47.3 mm.
    pytest.param(
        "shaft-combined", SHAFT, "d = 50 mm", "gear|pulley|keyway(?!s and shoulders are left out)", id="shaft"
    ),
    pytest.param("gear-strength", GEARS, "226.3 MPa", "414.6", id="gears"),
    pytest.param("power-screw", SCREW, f"{round(SCREW_TORQUE, -1):.0f} N·mm", "kgf|lever|yield", id="screw"),
]


def type_in(page, typed):
    for name, text in typed.items():
        box = page.locator(f'[name="{name}"]')
        if box.evaluate("box => box.matches('select')"):
            box.select_option(text)
        else:
            box.fill(text)


def downloaded(page, button=".pdf"):
    with page.expect_download() as download:
        page.locator(button).click()
    return " ".join("".join(pdf_pages(download.value.path().read_bytes())).split())


def count_printing(page):
    page.evaluate("() => { window.printed = 0; window.print = () => window.printed++; }")


@pytest.mark.parametrize("width", [1366, 375])
@pytest.mark.parametrize(("slug", "typed", "answer", "extra"), PROBLEMS)
def test_a_fresh_problem_gives_its_own_answer_and_nothing_else(visit, slug, typed, answer, extra, width):
    page = visit("/?lang=en", width=width)
    page.locator(f'a[href="/c/{slug}/"]').click()
    type_in(page, typed)
    expect(page.locator("#solution")).to_contain_text(answer.partition("= ")[2] or answer)
    expect(page.locator(".stale")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth") == width
    stated = {pair.partition("=")[0] for pair in page.url.partition("?")[2].split("&")}
    assert stated - {"units", "page.units"} == typed.keys()

    sheet = downloaded(page)
    assert answer in sheet
    assert not re.findall(f"(?i){extra}|handout", sheet)


def test_picking_a_kind_of_question_shows_its_fields_and_keeps_what_was_typed(visit):
    page = visit("/c/spring/?lang=en", width=375)
    type_in(page, {"load": "300", "index": "6", "allow_shear": "420"})
    expect(page.locator("#input-stroke")).to_be_hidden()
    type_in(page, {"page.task": "stroke"})
    expect(page.locator("#input-deflection")).to_be_hidden()
    type_in(page, {"load_min": "250", "stroke": "8"})
    expect(page.locator("#input-load")).to_have_value("300")
    expect(page.locator("#solution")).to_contain_text("6.25")  # the rate, 50 N over 8 mm


def test_what_is_left_of_an_example_is_marked_and_cleared_before_printing(visit):
    page = visit("/c/power-screw/?example=hand-press&lang=en")
    count_printing(page)
    type_in(page, SCREW)  # its thread is the example's too
    expect(page.locator("#leftovers")).to_contain_text("form: 2.")
    expect(page.locator("#unit-load")).to_have_value("kN")
    expect(page.locator('input[data-state="left-over"]')).to_have_count(2)

    page.get_by_role("button", name="Print").click()
    expect(page.get_by_role("dialog")).to_contain_text("300 mm")
    page.get_by_role("button", name="No, clear them").click()
    expect(page.locator("#input-lever_length")).to_have_value("")
    expect(page.locator(".answers")).to_contain_text(f"{round(SCREW_TORQUE, -1):.0f}")
    assert page.evaluate("printed") == 0


def test_values_that_are_kept_are_not_asked_about_again(visit):
    page = visit("/c/power-screw/?example=hand-press&lang=en")
    count_printing(page)
    type_in(page, {"pitch": "8"})
    page.get_by_role("button", name="Print").click()  # before the edit is answered
    page.get_by_role("dialog").get_by_role("button", name="Back to the inputs").click()
    page.locator(".pdf").click()
    assert "8 mm" in downloaded(page, "#go-on")
    page.get_by_role("button", name="Print").click()
    page.wait_for_function("() => printed === 1")


@pytest.mark.parametrize("detail", ["full", "brief"])
def test_the_browser_prints_the_words_of_the_pdf_without_the_server(visit, detail):
    page = visit("/c/power-screw/?example=workshop-jack&lang=en")
    page.locator("#detail").select_option(detail)
    expect(page).to_have_url(re.compile("detail=brief" if detail == "brief" else "page.example"))
    from_server = downloaded(page)

    page.route("**/*", lambda route: route.continue_() if "/static/" in route.request.url else route.abort())
    page.get_by_label("Student's name").fill("Salma Halabi")
    count_printing(page)
    page.get_by_role("button", name="Print").click()
    page.wait_for_function("() => printed === 1")
    pages = pdf_pages(page.pdf(prefer_css_page_size=True))
    assert re.search(r"Student's name\s.*Salma Halabi.*Given data", pages[0], re.S)
    assert f"Page 1 of {len(pages)}" in pages[0]

    def words(text):
        return Counter(re.findall("[A-Za-z]{5,}", text)) - Counter(Power=99, screw=99, Salma=1, Halabi=1)

    assert words(" ".join(pages)) == words(from_server)


def test_the_name_follows_to_the_next_calculator_until_it_is_cleared(visit, site):
    page = visit("/c/key/")
    page.get_by_label("اسم الطالب").fill("سلمى الحلبي; +1")
    page.goto(f"{site}/c/spring/")
    expect(page.get_by_label("اسم الطالب")).to_have_value("سلمى الحلبي; +1")
    page.locator("#forget").click()
    page.goto(f"{site}/c/key/")
    expect(page.get_by_label("اسم الطالب")).to_have_value("")


def test_on_a_phone_a_row_is_a_labelled_card_and_the_solution_is_one_tap_away(visit):
    page = visit("/c/shaft-combined/?example=gear-and-pulley&lang=en", width=375, has_touch=True)
    page.locator('[id="unit-pulleys.diameter"]').select_option("cm")
    cell = page.locator('[name="pulleys.0.diameter"]')
    label = cell.locator("xpath=preceding-sibling::*")
    expect(label).to_have_text(re.compile(r"Diameter.*cm"))
    assert 0 <= cell.bounding_box()["y"] - label.bounding_box()["y"] < 40
    expect(page.locator("#leftovers")).to_be_attached()

    cell.scroll_into_view_if_needed()
    page.locator("#headline a").tap()
    expect(page.locator(".answers")).to_be_in_viewport()
    page.locator("#back").tap()
    expect(cell).to_be_in_viewport()


def test_the_browser_prints_a_title_block_in_the_order_that_it_was_typed(visit):
    page = visit("/c/key/?example=pulley-key")
    page.locator("#title-block summary").click()
    typed = {"number": "12 345 678", "date": "21 Dec 2026", "course": "خابور 12×8 mm"}
    type_in(page, {f"title_block.{box}": text for box, text in typed.items()})
    rows = " ".join(pdf_rows(page.pdf(prefer_css_page_size=True, page_ranges="1")))
    rows = " ".join(re.sub("[\u2066-\u2069]", "", rows).split())
    assert all(part in rows for part in ("12 345 678", "21 Dec 2026", "12×8 mm"))
