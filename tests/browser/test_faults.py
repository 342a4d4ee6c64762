"""Replies that fail, come late or ask for patience. The hand press takes 2.62 kgf·mm for each kgf."""

import pytest
from playwright.sync_api import expect

PRESS = "/c/power-screw/?example=hand-press&lang=en"
LIVE = "**/c/power-screw/"


@pytest.mark.parametrize("fail", [lambda route: route.abort(), lambda route: route.fulfill(status=500)])
def test_a_failed_edit_is_visible_and_leaves_no_stale_answer(visit, fail):
    page = visit(PRESS, width=375)
    page.route(LIVE, fail)
    page.locator("[name=load]").fill("3000")
    expect(page.locator("#offline")).to_be_visible()
    expect(page.locator("#solution")).to_be_hidden()
    expect(page.locator("#headline")).to_be_hidden()

    page.unroute(LIVE)
    page.locator("#solve").click()
    expect(page.locator(".answers")).to_contain_text("7860")
    expect(page.locator("#offline")).to_be_hidden()


def test_a_slow_reply_never_overwrites_a_newer_one(visit):
    page, held = visit(PRESS), []
    page.route(LIVE, lambda route: held.append((route, route.fetch())), times=1)
    page.locator("[name=load]").fill("1000")
    while not held:
        page.wait_for_timeout(50)
    page.locator("[name=load]").fill("3000")
    expect(page.locator(".answers")).to_contain_text("7860")
    route, late = held[0]
    assert "2620" in late.text()
    route.fulfill(response=late)
    page.evaluate("fetch('/').then((response) => response.text())")
    expect(page.locator(".answers")).to_contain_text("7860")
    assert "3000" in page.url


def test_the_pdf_button_shows_progress_and_waits_out_a_busy_server(visit):
    page, held = visit(PRESS), []
    button = page.locator(".pdf")

    def next_request():
        while not held:
            page.wait_for_timeout(50)
        return held.pop()

    page.route("**/pdf/", lambda route: held.append(route))
    button.click()
    expect(button).to_have_attribute("aria-busy", "true")
    expect(page.locator("#printing")).to_contain_text("Making the PDF")
    next_request().fulfill(status=503, headers={"Mihwar-Fault": "busy", "Retry-After": "0"})
    expect(page.locator("#printing")).to_contain_text("Many students are printing")
    with page.expect_download() as download:
        next_request().continue_()
    assert download.value.path().read_bytes().startswith(b"%PDF")

    button.click()
    next_request().abort()
    expect(page.locator("#printing")).to_contain_text("Asking the server again")
    next_request().fulfill(status=502, headers={"Retry-After": "0"})  # a proxy's, during a restart
    asked_again = next_request()
    assert "browser=" in asked_again.request.all_headers()["cookie"]
    asked_again.fulfill(status=500)
    expect(page.locator("#printing")).to_contain_text("so try again")
    expect(button).not_to_have_attribute("aria-busy", "true")
