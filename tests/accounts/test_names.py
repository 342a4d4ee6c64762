import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from django.contrib.auth.hashers import make_password
from django.core.management import call_command
from django.test import Client

from calculators.accounts.models import Student
from tests.support.interleaving import FIRST_WRITE, just_before
from tests.support.students import PASSWORD, signed_in

VERSION_2 = Path(__file__).parents[1] / "projects" / "version_2" / "database.sql"
TWICE = {"password1": PASSWORD, "password2": PASSWORD, "usable_password": "true"}
ADMIN = "/admin/accounts/student/"


def account_of(username, password=PASSWORD):
    """Whose account this signs in to."""
    browser = Client()
    browser.post("/accounts/login/", {"username": username, "password": password})
    found = Student.objects.filter(pk=browser.session.get("_auth_user_id")).first()
    return found and found.username


def is_refused(page):
    return (
        page.status_code == 200
        and "username" in (page.context.get("adminform") or page.context["form"]).errors
    )


@pytest.fixture
def staff(db):
    return signed_in("staff", is_staff=True, is_superuser=True)


@pytest.fixture
def twins(db):
    signed_in("Émile")
    Student.objects.bulk_create([Student(username="émile", password=make_password(PASSWORD))])


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("Émile", "e\u0301mile"),
        ("Иван", "ИВАН"),
        ("Οδός", "ΟΔΌΣ"),
        ("Weiß", "WEISS"),
        ("İpek Işık", "ipek işik"),
    ],
)
def test_case_makes_no_second_account_in_any_script(db, first, second):
    signed_in(first)
    assert is_refused(Client().post("/accounts/signup/", {"username": second, **TWICE}))
    assert account_of(second) == first


def test_an_accent_still_makes_another_name(db):
    signed_in("Émile")
    assert Client().post("/accounts/signup/", {"username": "Emile", **TWICE}).status_code == 302


def test_staff_can_neither_add_nor_rename_into_a_taken_name(staff):
    emile, omar = signed_in("Émile").student, signed_in("omar").student
    assert is_refused(staff.post(ADMIN + "add/", {"username": "émile", **TWICE}))
    assert is_refused(staff.post(ADMIN + "add/", {"username": "Omar", **TWICE}))
    assert is_refused(staff.post(f"{ADMIN}{omar.pk}/change/", {"username": "émile"}))
    staff.post(f"{ADMIN}{emile.pk}/change/", {"username": "Zoé", "is_active": "on"})
    assert account_of("ZOÉ") == "Zoé"
    assert staff.post(ADMIN + "add/", {"username": "émile", **TWICE}).status_code == 302


def test_two_sign_ups_at_once_make_one_account(transactional_db):
    with just_before(FIRST_WRITE, lambda: Student.objects.create_user("Émile")):
        assert is_refused(Client().post("/accounts/signup/", {"username": "émile", **TWICE}))
    assert Student.objects.count() == 1


def test_a_name_taken_while_staff_add_it_is_refused(transactional_db, staff):
    with just_before("^BEGIN|^LOCK", lambda: Student.objects.create_user("Émile")):
        assert is_refused(staff.post(ADMIN + "add/", {"username": "émile", **TWICE}))


def test_twins_of_an_old_database_each_keep_their_account(
    transactional_db, settings, tmp_path, django_db_blocker
):
    settings.DATA_DIR = tmp_path
    with closing(sqlite3.connect(tmp_path / "old")) as database, database:
        database.executescript(VERSION_2.read_text(encoding="utf-8"))
        database.executemany(
            "INSERT INTO accounts_student"
            " VALUES (?, ?, NULL, 0, '', '', '', 0, 1, '2026-01-01', ?, '', '', '', '')",
            [(2, make_password(PASSWORD), "Élève"), (3, make_password(PASSWORD), "élève")],
        )
    with django_db_blocker.unblock():
        call_command("restore", str(tmp_path / "old"))
    typed = ("Élève", "élève", "ÉLèVE", "éLèVE", "ÉLÈVE")
    assert [account_of(name) for name in typed] == ["Élève", "élève", "Élève", "élève", None]


def test_a_twin_can_be_edited_and_holds_the_name_alone(twins, staff):
    younger = Student.objects.get(username="émile")
    staff.post(f"{ADMIN}{younger.pk}/change/", {"username": "émile", "is_active": "on", "course": "ME 301"})
    assert Student.objects.get(course="ME 301") == younger
    Student.objects.filter(username="Émile").delete()
    assert is_refused(Client().post("/accounts/signup/", {"username": "ÉMILE", **TWICE}))
    assert account_of("ÉMILE") == "émile"


def test_a_twin_neither_shares_nor_clears_the_others_failures(twins):
    for spelling in ("Émile", "ÉMILE", "ÉMile", "ÉmilE", "ÉmIle"):
        assert account_of("émile") == "émile"
        account_of(spelling, "a guess")
    assert account_of("Émile") is None
    assert account_of("émile") == "émile"
