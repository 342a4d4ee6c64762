"""A problem that is too long for an address."""

from datetime import timedelta
from unittest.mock import patch

import pytest
from django.db import OperationalError
from django.test import Client
from django.utils import timezone

from calculators.drafts import keeping
from calculators.drafts.models import KeptDraft
from calculators.drafts.packing import pack
from calculators.projects.models import Project
from tests.support.long_problems import STATEMENT, fasteners
from tests.support.students import PASSWORD

KEY = "/c/key/"
WORDY = {"example": "pulley-key", "statement": STATEMENT}
pytestmark = pytest.mark.django_db


def edit(client, form=WORDY, at=KEY):
    return client.post(at.partition("?")[0], form, headers={"HX-Request": "true", "HX-Current-URL": at})


def statement_at(client, address):
    return client.get(address).context["draft"].question.statement


def test_a_short_problem_stays_a_plain_link_and_stores_nothing(client):
    response = edit(client, {"example": "pulley-key"})
    assert "power=15+kW" in response["HX-Replace-Url"]
    assert not response.cookies
    assert not KeptDraft.objects.exists()


def test_a_long_one_is_a_draft_that_its_tab_writes_over(client):
    address, other_tab = (edit(client)["HX-Replace-Url"] for _ in range(2))
    assert edit(client, WORDY | {"statement": STATEMENT + "!"}, address)["HX-Replace-Url"] == address
    assert len(address) < 60
    assert (statement_at(client, address), statement_at(client, other_tab)) == (
        STATEMENT + "!",
        STATEMENT.strip(),
    )
    assert KeptDraft.objects.count() == 2


def test_a_draft_is_private_and_ends_at_sign_out(client, owner, stranger):
    for browser in (client, owner):
        address = edit(browser)["HX-Replace-Url"]
        assert "no-store" in browser.get(address)["Cache-Control"]
        assert "This address is a private draft" in stranger.get(address).text
        browser.post("/accounts/logout/")
        assert statement_at(browser, address) == ""
    assert KeptDraft.objects.get().student == owner.student


def test_drafts_expire_and_are_bounded(client, monkeypatch):
    monkeypatch.setattr(keeping, "MOST_EACH", 2)
    monkeypatch.setattr(keeping, "MOST_WITHOUT_ACCOUNT", 3)
    addresses = [edit(client)["HX-Replace-Url"] for _ in range(3)]
    assert [bool(statement_at(client, each)) for each in addresses] == [False, True, True]
    with patch.object(timezone, "now", return_value=timezone.now() + timedelta(hours=13)):
        assert statement_at(client, addresses[-1]) == ""
    for _ in range(2):
        edit(Client())
    assert KeptDraft.objects.count() == 3


def test_solving_goes_on_when_no_draft_can_be_kept(client):
    with patch.object(KeptDraft.objects, "create", side_effect=OperationalError("disk is full")):
        response = edit(client, WORDY, KEY + "?lang=en")
    assert (response["HX-Replace-Url"], response.context["is_not_kept"]) == ("false", True)
    assert 'class="answers"' in response.text


def test_its_link_is_for_anyone_and_needs_no_draft(client):
    link = edit(client).context["public_link"]
    KeptDraft.objects.all().delete()
    assert len(link) < 600
    assert statement_at(Client(), link) == STATEMENT.strip()
    assert statement_at(Client(), f"{link}).") == STATEMENT.strip()
    assert "cut short" in Client().get(f"{link[:-9]}&lang=en").text


def test_a_packed_link_of_this_release_opens(client):
    assert statement_at(client, f"{KEY}?page.packed=eJwrLkksSc1NzSuxzU4tKAEAK80Fxw") == "kept"


@pytest.mark.parametrize("packed", ["", "%00", "é", pack("a" * 2**21)], ids=range(4))
def test_rubbish_in_its_place_is_refused(client, packed):
    assert 'class="refusal"' in client.get(f"{KEY}?page.packed={packed}").text
    assert 'class="refusal"' in client.get(f"{KEY}?page.draft={packed}").text


def test_without_a_script_a_short_form_becomes_an_address_and_a_long_one_is_answered(client):
    short = client.post(KEY, {"power": "15", "power.unit": "kW", "torque": "", "title_block.name": "Salma"})
    assert short["Location"] == f"{KEY}?power=15&power.unit=kW"
    assert client.post(KEY, WORDY).context["sheet"]


def test_48_fasteners_saved_while_signed_out_wait_through_signing_up(client):
    signing_up = client.post("/projects/carry/fastener-group/", fasteners(48), follow=True)
    account = {"username": "salma", "password1": PASSWORD, "password2": PASSWORD}
    saving = client.post("/accounts/signup/", account | {"next": signing_up.context["next"]})["Location"]
    assert len(saving) < 100
    client.post(saving, {"title": "Bracket"})
    assert len(Project.objects.get().document().entries[0].problem["inputs"]["fasteners"]) == 48


def test_another_students_draft_is_not_saved_as_an_example(client, stranger):
    saving = client.post("/projects/carry/key/", WORDY)["Location"]
    assert stranger.post(saving, {"title": "Mine"}).status_code == 404
    assert not Project.objects.exists()
