import pytest
from axe_playwright_python.sync_playwright import Axe

from calculators.projects import store
from tests.support.students import save

PUBLIC = [
    "/",
    "/?q=nothing",
    "/c/power-screw/",
    "/c/power-screw/?example=hand-press&load=15+kN",
    "/c/power-screw/?load=heavy",
    "/c/fastener-group/?example=four-bolts",
    "/c/gear-strength/?example=exam-3-gears",
    "/c/worksheet/?example=lever",
    "/c/worksheet/?lines=a+%3D+2+mm%0Ab+%3D+a+%2B+c",
    "/c/spring/?load=%3F&index=6&wire_diameter=3+mm&such_that.0=stress_shear+%3D+300+MPa&after=x+%3D+2",
    "/c/shaft-torsion/check/",
    "/c/shaft-torsion/practice/1/",
    "/reference/rivets/",
    "/accounts/login/",
    "/accounts/signup/",
    "/projects/examples/gearbox/",
    "/projects/examples/gearbox/A/",
    "/projects/examples/gearbox/exam/",
    "/no-such-page/",
]
# An audit is slow, and the languages share their markup. So English on a desktop has only these.
ON_A_DESKTOP = [
    "/",
    "/c/power-screw/",
    "/c/rivet-joint/?example=unequal-straps",
    "/c/bearing-life/?example=helical-pinion",
    "/c/weld-group/?example=three-sides",
    "/projects/examples/gearbox/",
]
PRIVATE = ["/projects/", "/projects/bin/", "/projects/import/", "/accounts/profile/", "/practice/"]
OF_A_PROJECT = ["", "edit/", "share/", "C/", "A/history/", "A/history/1/", "A/compare/", "A/marks/"]


def serious_faults(page):
    # Contrast is slow to audit, and neither the language nor the width changes a colour.
    rules = {"color-contrast": {"enabled": page.viewport_size["width"] > 375}}
    page.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))")
    return [
        (page.url, fault["id"], [node["html"][:120] for node in fault["nodes"][:2]])
        for fault in Axe()
        .run(page, options={"resultTypes": ["violations"], "rules": rules})
        .response["violations"]
        if fault["impact"] in ("serious", "critical")
    ]


@pytest.mark.parametrize(("language", "width"), [("ar", 375), ("en", 1366)])
def test_axe_finds_no_serious_fault(transactional_db, visit, site, owner, gearbox, language, width):
    save(owner, gearbox, "A", motor_power="5 kW")
    store.share(gearbox, with_number=False)
    page, faults = visit(f"/?lang={language}", width=width), []

    def audit(paths):
        for path in paths:
            assert page.goto(site + path).ok != ("no-such" in path), path
            faults.extend(serious_faults(page))

    audit([*PUBLIC, f"/s/{gearbox.share_token}/"] if language == "ar" else ON_A_DESKTOP)
    page.context.add_cookies([{"name": "sessionid", "value": owner.session.session_key, "url": site}])
    private = [*PRIVATE, *(f"/projects/{gearbox.pk}/{path}" for path in OF_A_PROJECT)]
    audit(private if language == "ar" else PRIVATE[:1])

    page.goto(site + "/c/shaft-torsion/practice/1/")
    page.locator("main input[name^=answer]").first.fill("1")
    page.keyboard.press("Enter")
    page.locator(".wrong").first.wait_for()
    faults.extend(serious_faults(page))

    page.goto(site + "/accounts/profile/")
    page.context.clear_cookies(name="csrftoken")
    page.locator("main form .button").first.click()
    page.locator("#reason").wait_for()
    faults.extend(serious_faults(page))
    assert not faults, "\n".join(map(str, faults))
