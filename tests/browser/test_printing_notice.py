from playwright.sync_api import expect


def test_the_button_says_what_the_pdf_left_out(visit):
    page = visit("/c/worksheet/?lang=en&lines=a+%3D+2+mm%0Ab+%3D+3*a&statement=Done+✅")
    with page.expect_download():
        page.locator(".pdf").first.click()
    expect(page.locator("#printing")).to_contain_text("leaves them out: ✅")
