import pytest
from playwright.sync_api import expect

from tests.support.pdf import pdf_pages
from tests.support.students import PASSWORD

pytestmark = pytest.mark.django_db(transaction=True)


def sign_up(page, username):
    for name, text in (("username", username), ("password1", PASSWORD), ("password2", PASSWORD)):
        page.locator(f"[name={name}]").fill(text)
    page.get_by_role("button", name="إنشاء حساب").click()


def test_from_an_anonymous_problem_to_a_friends_copy_and_its_pdf(visit):
    salma = visit("/c/power-screw/?example=hand-press")
    salma.locator("[name=load]").fill("٣٠٠٠ كغ")
    salma.get_by_role("button", name="حفظ").click()
    salma.get_by_role("button", name="نعم، تابع").click()
    sign_up(salma, "سلمى الحلبي")
    salma.locator("[name=new_project]").fill("وظيفة البراغي")
    salma.get_by_role("button", name="حفظ").click()
    expect(salma.locator(".listing")).to_contain_text("7860")

    salma.get_by_role("link", name="مشاركة").click()
    salma.get_by_role("button", name="إنشاء رابط").click()
    expect(salma.locator(".code svg")).to_be_visible()
    link = salma.locator("#address").input_value()

    omar = visit("/s/" + link.partition("/s/")[2], width=375)
    omar.get_by_role("link", name="نسخ إلى مشاريعي").click()
    sign_up(omar, "20235678")
    omar.get_by_role("button", name="نسخ إلى مشاريعي").click()
    copy = omar.url
    assert omar.evaluate("document.documentElement.scrollWidth") == 375

    salma.get_by_role("button", name="إلغاء الرابط").click()
    expect(salma.locator("#address")).to_have_count(0)
    assert omar.goto(link).status == 404

    omar.goto(copy)
    with omar.expect_download() as download:
        omar.get_by_role("link", name="تنزيل PDF").click()
    assert download.value.suggested_filename == "وظيفة البراغي.pdf"
    assert "7860" in pdf_pages(download.value.path().read_bytes())[-1]


def test_a_link_is_made_and_saved_and_back_shows_nothing_after_signing_out(visit):
    page = visit("/projects/examples/gearbox/copy/")
    sign_up(page, "salma")
    page.get_by_role("button", name="نسخ إلى مشاريعي").click()
    page.get_by_role("link", name="خطوة السلسلة").click()
    page.locator("#linker summary").click()
    page.locator("#link-result").select_option("@A.power_4")
    page.get_by_role("button", name="اربط").click()
    expect(page.locator("[name=power]")).to_have_value("@A.power_4")
    expect(page.locator("#unsaved")).to_be_visible()
    page.get_by_role("button", name="حفظ").click()
    expect(page.locator("#unsaved")).to_be_hidden()
    expect(page.locator("#status-power")).to_contain_text("1.637")

    page.get_by_role("button", name="خروج").click()
    expect(page.get_by_role("link", name="دخول")).to_be_visible()
    for _ in range(3):
        page.go_back()
        expect(page.locator("body")).not_to_contain_text("علبة السرعة")
