import pytest
from playwright.sync_api import expect


@pytest.mark.usefixtures("transactional_db")
def test_the_square_root_slip_is_found_in_the_shaft_example(visit):
    page = visit("/c/shaft-bending/?example=shaft-two-loads", width=375)
    page.get_by_role("link", name="صحّح حلّي").click()
    assert "1560" not in page.content()
    for name, text in (("moment_max", "١٥٦٠"), ("diameter_required", "1,99"), ("diameter", "20 mm")):
        page.locator(f"[name='answers.{name}']").fill(text)
    page.keyboard.press("Enter")
    expect(page.locator(".asked.wrong")).to_have_count(1)
    expect(page.locator("#step-diameter_required")).to_contain_text("الجذر التكعيبي")
    expect(page.locator(".asked.correct")).to_have_count(2)

    page.locator("#help-diameter_required").click()
    expect(page.locator("#step-diameter_required .idea")).to_be_visible()
    page.locator("#help-diameter_required").click()
    expect(page.locator("#step-diameter_required mroot")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 375
