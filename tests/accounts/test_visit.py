"""The title block that is typed with no account."""

import pytest

from calculators.accounts.models import Student
from tests.support.students import PASSWORD

NAME = "سلمى الحلبي"
TYPED = {"title_block.name": NAME, "title_block.number": "12 345", "title_block.title": "Sheet 3"}


def boxes(client):
    return {box: each[2] for box, each in client.get("/c/key/").context["title_boxes"].items() if each[2]}


@pytest.fixture
def salma(client, db):
    client.post("/c/power-screw/pdf/", TYPED)
    return client


def test_it_is_there_on_the_next_calculator_without_the_sheets_own_title(salma):
    assert boxes(salma) == {"name": NAME, "number": "12 345"}
    assert "no-store" in salma.get("/c/key/")["Cache-Control"]


@pytest.mark.parametrize(("ended", "seconds"), [("title_block", ""), ("title_block_recent", 90 * 60)])
def test_it_ends_with_the_browser_or_after_a_lesson(salma, ended, seconds):
    assert salma.cookies.pop(ended)["max-age"] == seconds
    assert boxes(salma) == {}


def test_an_emptied_box_is_forgotten(salma):
    salma.get("/c/key/", {"title_block.name": ""})
    assert boxes(salma) == {"number": "12 345"}


def test_it_goes_into_a_new_profile_and_is_gone_after_signing_out(salma):
    assert f'value="{NAME}"' in salma.get("/accounts/signup/").text
    salma.post(
        "/accounts/signup/", {"username": "s", "password1": PASSWORD, "password2": PASSWORD, "number": "7"}
    )
    assert Student.objects.get().title_block == {"name": NAME, "number": "7", "university": "", "course": ""}
    salma.get("/c/key/", {"title_block.course": "Design 2"})
    assert boxes(salma) == {"name": NAME, "number": "7", "course": "Design 2"}
    salma.post("/accounts/logout/")
    assert boxes(salma) == {}


def test_the_next_student_to_sign_in_has_their_own(salma):
    Student.objects.create_user("omar", password=PASSWORD, name="Omar")
    salma.post("/accounts/login/", {"username": "omar", "password": PASSWORD})
    assert boxes(salma) == {"name": "Omar"}


def test_a_mangled_cookie_is_only_text(client):
    client.cookies["title_block"] = "name=%00%22%3E%3Cscript%3E%ED%A0%80&title=x&&=&number=" + "9" * 500
    client.cookies["title_block_recent"] = "1"
    assert "<script>" not in client.get("/c/key/").text
    assert boxes(client).keys() == {"name", "number"}
    assert len(boxes(client)["number"]) == 120
