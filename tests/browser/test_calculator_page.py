import re

import pytest
from playwright.sync_api import expect

from tests.support.pdf import pdf_pages


def torque(page):
    return page.locator(".answers .main").first


def test_typing_in_arabic_changes_the_torque_keeps_the_focus_and_prints(visit):
    page = visit("/")
    page.get_by_text("برغي القوة", exact=True).click()
    page.locator(".start a").first.click()
    load = page.locator("#input-load")
    load.fill("1000")
    expect(torque(page)).to_contain_text("2620")

    load.select_text()
    load.press_sequentially("٢٠٠٠ كغ", delay=120)
    expect(page.locator("#status-load")).to_have_text(re.compile(r"قُرئت.*2000\skgf"))
    expect(torque(page)).to_contain_text("5240")
    expect(load).to_be_focused()
    expect(load).to_have_value("٢٠٠٠ كغ")

    page.get_by_role("button", name="وردت في مسألتي أيضًا").click()
    expect(page.locator("#leftovers")).to_have_count(0)
    page.get_by_label("الرقم الجامعي").fill("20251234")
    with page.expect_download() as download:
        page.get_by_role("button", name="تنزيل PDF").click()
    text = "".join(pdf_pages(download.value.path().read_bytes()))
    assert download.value.suggested_filename == "power-screw.pdf"
    assert "5240" in text
    assert "20251234" in text
    assert "20251234" not in page.url


def test_the_address_shares_the_problem(visit, site):
    page = visit("/c/power-screw/?example=hand-press")
    page.locator("#input-load").fill("4 ton")
    expect(torque(page)).to_contain_text("10480")
    expect(torque(visit(page.url.removeprefix(site)))).to_contain_text("10480")


def test_the_unit_menu_follows_a_typed_unit_and_can_replace_it(visit):
    page = visit("/c/power-screw/?example=hand-press")
    page.locator("#input-load").fill("4 ton")
    expect(page.locator("#unit-load")).to_have_value("tf")
    page.locator("#unit-load").select_option("kgf")
    expect(page.locator("#input-load")).to_have_value("4")
    expect(torque(page)).to_contain_text("10.48")


def test_an_error_replaces_the_answer_and_clears_again(visit):
    page = visit("/c/power-screw/?example=hand-press")
    pitch = page.locator("#input-pitch")
    pitch.fill("0")
    expect(pitch).to_have_attribute("aria-invalid", "true")
    expect(torque(page)).to_have_count(0)
    pitch.fill("6")
    expect(pitch).to_have_attribute("aria-invalid", "false")
    expect(torque(page)).to_contain_text("5240")


@pytest.mark.parametrize("scripts", [True, False])
def test_enter_solves_a_picker_fills_and_the_language_switch_keeps_what_was_typed(visit, scripts):
    page = visit("/c/power-screw/?example=hand-press", java_script_enabled=scripts)
    page.locator("#input-load").fill("1000")
    page.locator('[name="pick.steel"]').select_option("s235jr")
    page.locator("#input-load").press("Enter")
    expect(torque(page)).to_contain_text("2620")
    expect(page.locator("#input-yield_strength")).to_have_value("235")
    expect(page.locator("html")).to_have_attribute("lang", "ar")

    page.locator("#input-yield_strength").fill("300")
    page.get_by_role("button", name="English").click()
    expect(page.locator("h1")).to_have_text("Power screw")
    expect(page.locator("#input-yield_strength")).to_have_value("300")
    page.get_by_role("button", name="Download PDF").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="Yes, go on").click()
    assert "2620 kgf·mm" in pdf_pages(download.value.path().read_bytes())[-1]


def test_a_step_takes_my_own_value_by_keyboard(visit):
    page = visit("/c/power-screw/?example=hand-press")
    page.locator("#step-torque_raise .own").press("Enter")
    own = page.locator('[name="overrides.torque_raise"]')
    expect(own).to_be_focused()
    own.fill("6000")
    expect(page.locator("#step-effort_raise .result")).to_have_text(re.compile(r"^20\skgf"))


def test_a_failed_request_leaves_no_stale_answer(visit):
    page = visit("/c/power-screw/?example=hand-press")
    page.route("**/c/**", lambda route: route.abort())
    page.locator("#input-load").fill("1000")
    expect(page.get_by_role("alert")).to_be_visible()
    expect(torque(page)).to_be_hidden()
    page.unroute("**/c/**")
    page.locator("#solve").click()
    expect(torque(page)).to_contain_text("2620")
    expect(torque(page)).to_be_visible()


@pytest.mark.usefixtures("with_lever")
def test_rows_are_added_removed_and_pasted_in_place(visit):
    page = visit("/c/lever/?example=two&lang=en")
    page.get_by_role("button", name="Add a row").click()
    expect(page.locator('[name="loads.2.x"]')).to_be_focused()
    page.keyboard.type("10")
    page.keyboard.press("Tab")
    page.keyboard.type("100")
    expect(torque(page)).to_contain_text("50")
    page.get_by_role("button", name="Remove row 1").click()
    expect(torque(page)).to_contain_text("40")
    expect(page.locator(".rows tbody")).to_have_count(2)

    page.locator('[name="loads.0.x"]').evaluate(
        """cell => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", "x (cm);F\\n1,5;100\\n2;100\\n3;100");
          cell.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
        }"""
    )
    expect(torque(page)).to_contain_text("65")

    expect(page.locator("#input-radius")).to_be_hidden()
    page.locator("#input-shape").select_option("round")
    expect(page.locator("#input-radius")).to_be_visible()


def test_search_is_live(visit):
    page = visit("/")
    page.get_by_role("searchbox").fill("كلافارينو")
    expect(page.locator(".topic")).to_have_count(1)
