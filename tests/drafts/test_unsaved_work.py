"""Edits of saved work and typed answers keep themselves, also when the sign-in has ended."""

import pytest
from django.contrib.sessions.models import Session

from calculators.drafts.models import KeptDraft
from calculators.projects.models import Revision
from tests.support.students import PASSWORD, open_form

LIVE = {"HX-Request": "true"}
NOTE = "ملاحظة على علبة السرعة. " * 100 + "تمت"
CHECK = "/c/power-screw/check/?example=hand-press"


@pytest.fixture
def page(gearbox):
    return f"/projects/{gearbox.pk}/A/"


@pytest.fixture
def edited(owner, gearbox):
    return open_form(owner, gearbox, "A") | {"motor_power": "9 kW", "saved.notes": NOTE}


def shown(browser, address):
    context = browser.get(address).context
    return context["draft"].values["motor_power"], context["saved_form"]["notes"].value(), context["unsaved"]


def sign_in_again(browser, onwards):
    fields = {"username": browser.student.username, "password": PASSWORD, "next": onwards}
    return browser.post("/accounts/login/", fields)["Location"]


def test_an_edit_is_there_after_following_a_link_and_makes_no_revision(owner, page, edited):
    revisions = Revision.objects.count()
    tab = owner.post(page, edited, headers=LIVE)["HX-Replace-Url"]
    assert shown(owner, page) == ("9 kW", NOTE, True)
    assert "changes that are not saved" in owner.get(page.removesuffix("A/")).text
    owner.post(page, edited | {"motor_power": "7 kW"}, headers=LIVE)  # in another tab
    assert shown(owner, tab) == ("9 kW", NOTE, True)
    assert Revision.objects.count() == revisions


def test_a_changed_note_alone_is_not_saved_yet(owner, gearbox, page):
    form = open_form(owner, gearbox, "A")
    assert owner.post(page, form | {"saved.notes": "!"}, headers=LIVE).context["unsaved"]
    assert not owner.post(page, form, headers=LIVE).context["unsaved"]
    assert not KeptDraft.objects.exists()


@pytest.mark.parametrize(("button", "is_saved"), [({}, True), ({"page.discard": 1}, False)])
def test_saving_or_discarding_ends_the_draft(owner, page, edited, button, is_saved):
    owner.post(page, edited | {"page.edit": ""})  # Solve, without a script
    assert shown(owner, page) == ("9 kW", NOTE, True)
    owner.post(page, edited | button)
    power, note, unsaved = shown(owner, page)
    assert (power == "9 kW", note == NOTE, unsaved) == (is_saved, is_saved, False)


def test_a_save_waits_for_the_student_to_sign_in_again(owner, page, edited):
    Session.objects.all().delete()
    assert owner.post(page, edited)["Location"] == f"/accounts/login/?next={page}"
    assert shown(owner, sign_in_again(owner, page)) == ("9 kW", NOTE, True)


def test_a_live_edit_gets_a_notice_and_not_the_sign_in_page(owner, page, edited):
    Session.objects.all().delete()
    notice = owner.post(page, edited, headers=LIVE).text
    assert "Your sign-in has ended" in notice
    assert "<form" not in notice
    assert shown(owner, sign_in_again(owner, page)) == ("9 kW", NOTE, True)


def test_so_do_a_projects_notes(owner, gearbox):
    Session.objects.all().delete()
    rewording = f"/projects/{gearbox.pk}/edit/"
    owner.post(rewording, {"title": "Gearbox", "notes": NOTE})
    assert NOTE in owner.get(sign_in_again(owner, rewording)).text
    owner.post(rewording, {"title": "Gearbox", "notes": "Shorter"})
    assert NOTE not in owner.get(rewording).text


def test_nobody_else_can_plant_a_draft(owner, stranger, client, page, edited):
    assert stranger.post(page, edited, headers=LIVE).status_code == 404
    client.post(page, edited, headers=LIVE)
    assert not shown(owner, page)[2]


@pytest.mark.parametrize(("button", "marks"), [({}, 1), ({"page.keep": 1}, 0)])
def test_answers_outlive_a_reload_marked_only_if_they_were(client, stranger, button, marks):
    client.post(CHECK, {"answers.torque_raise": "5240 kgf.mm"} | button, headers=LIVE)
    reloaded = client.get(CHECK).text
    assert ('value="5240 kgf.mm"' in reloaded, reloaded.count('class="comment"')) == (True, marks)
    assert "5240" not in stranger.get(CHECK).text
    assert "5240" not in client.post(CHECK, {"page.discard": 1}, follow=True).text
