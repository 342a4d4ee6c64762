import re
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

import pytest
from playwright.sync_api import expect

from calculators.web.addresses import linked
from tests.support.long_problems import STATEMENT, fasteners
from tests.support.nginx import proxying
from tests.support.students import PASSWORD

pytestmark = pytest.mark.usefixtures("transactional_db")


def test_the_longest_table_and_statement_work_through_a_default_nginx(browser, site, tmp_path):
    query = urlencode(fasteners(200))
    with proxying(tmp_path, site) as proxy, browser.new_context() as context:
        with pytest.raises(HTTPError, match="414"):  # so its buffers are the default ones
            build_opener(ProxyHandler({})).open(f"{proxy}/c/fastener-group/?{query}")
        page, failures = context.new_page(), []
        page.on(
            "response", lambda reply: reply.status < 400 or failures.append((reply.status, reply.url[:80]))
        )
        page.goto(f"{proxy}/c/fastener-group/?lang=en&{linked(query)}")
        page.locator("#group-statement summary").click()
        page.locator("#input-statement").fill(STATEMENT)
        expect(page).to_have_url(re.compile("page.draft="))
        page.reload()
        expect(page.locator("#input-statement")).to_have_value(STATEMENT.strip())
        for link in ("#share", "#check"):
            assert (
                STATEMENT[:30] in context.request.get(proxy + page.locator(link).get_attribute("href")).text()
            )

        page.locator("button.final", has_text="Save").click()
        for name, text in {"username": "salma", "password1": PASSWORD, "password2": PASSWORD}.items():
            page.locator(f"[name={name}]").fill(text)
        page.locator("button.submit").click()
        page.get_by_role("button", name="Save").click()
        expect(page.locator(".figures-of-merit")).to_contain_text("N")
        assert failures == []


def test_a_note_and_an_answer_outlive_leaving_at_once(visit, site, owner, gearbox):
    page = visit("/c/power-screw/check/?example=hand-press&lang=en")
    with page.expect_response(lambda reply: reply.status == 204):
        page.locator('[name="answers.torque_raise"]').fill("5240")
    page.reload()
    expect(page.locator('[name="answers.torque_raise"]')).to_have_value("5240")

    page.context.add_cookies([{"name": "sessionid", "value": owner.session.session_key, "url": site}])
    page.goto(f"{site}/projects/{gearbox.pk}/A/")
    page.locator('[name="saved.title"]').evaluate("box => (box.closest('details').open = true)")
    page.locator('[name="saved.notes"]').fill("Check the worm.")
    page.locator(".crumb a").last.click()
    for _ in range(50):  # the draft and the next page race each other
        if "changes that are not saved" in page.request.get(page.url).text():
            break
    page.goto(f"{site}/projects/{gearbox.pk}/A/")
    expect(page.locator('[name="saved.notes"]')).to_have_value("Check the worm.")
    expect(page.get_by_text("Not saved yet")).to_be_visible()


def test_two_clicks_on_a_slow_line_add_two_rows(visit):
    page, held = visit("/c/fastener-group/?example=four-bolts&lang=en"), []
    page.route("**/c/**", lambda route: held.append(route), times=1)
    page.locator("#add-fasteners").click()
    page.locator("#add-fasteners").click()
    held[0].continue_()
    expect(page.locator('[name^="fasteners."][name$=".x"]')).to_have_count(6)
