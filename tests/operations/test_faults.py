import html
import re
import sqlite3
from contextlib import closing, contextmanager
from unittest.mock import patch

import pytest
from django.core.exceptions import PermissionDenied
from django.db import OperationalError, connection, connections
from django.test import Client

from calculators.projects import store
from calculators.projects.models import Project
from calculators.render.print_queue import Busy
from tests.support.pages import ARABIC, english_left
from tests.support.students import PASSWORD, open_form

NOTES = "<b>ملاحظات</b> " * 130


@contextmanager
def full_disk():
    if connection.vendor != "sqlite":
        pytest.skip("only SQLite can be given a size limit")
    with connection.cursor() as cursor:
        cursor.execute("VACUUM")
        cursor.execute("PRAGMA max_page_count = 1")  # it becomes the present size
        yield
        cursor.execute("PRAGMA max_page_count = 1000000")


@contextmanager
def locked_database():
    if connection.vendor == "sqlite":
        connection.cursor().execute("PRAGMA busy_timeout = 20")
        with closing(sqlite3.connect(connection.settings_dict["NAME"])) as other:
            other.execute("BEGIN IMMEDIATE")
            yield
    else:
        connection.cursor().execute("SET lock_timeout = 20")
        with closing(connections.create_connection("default")) as other:
            other.cursor().execute("BEGIN; LOCK projects_project IN EXCLUSIVE MODE")
            yield
    connection.close()


@pytest.mark.parametrize(("fault", "reason"), [(full_disk, "disk is full"), (locked_database, "is busy")])
def test_a_save_that_fails_says_why_and_can_be_sent_again(transactional_db, owner, gearbox, fault, reason):
    address = f"/projects/{gearbox.pk}/A/"
    typed = open_form(owner, gearbox, "A") | {"motor_power": "٥ kW", "saved.notes": NOTES}
    with fault():
        page = owner.post(address, typed)
        assert owner.get("/c/power-screw/").status_code == 200
    assert page.status_code == 503
    assert reason in page.text
    assert "<b>" not in page.text
    assert gearbox.document().entries[0].problem["inputs"]["motor_power"] == "4 kW"

    kept = re.findall(r'<input type="hidden" name="([^"]+)" value="([^"]*)"', page.text)
    owner.post(address, {name: html.unescape(text) for name, text in kept})
    saved = gearbox.document().entries[0]
    assert (saved.problem["inputs"]["motor_power"], saved.notes) == ("٥ kW", NOTES.strip())


def test_a_password_is_never_written_into_the_page_of_a_fault(transactional_db, client):
    with patch("django.db.backends.utils.CursorWrapper.execute", side_effect=OperationalError):
        page = client.post("/accounts/login/", {"username": "salma", "password": PASSWORD})
    assert page.status_code == 503
    assert "salma" in page.text
    assert PASSWORD not in page.text


def test_an_expired_form_shows_what_was_typed_and_cannot_be_sent_again(db):
    page = Client(enforce_csrf_checks=True).post("/projects/new/", {"title": "وظيفة البراغي"})
    assert page.status_code == 403
    assert "وظيفة البراغي" in page.text
    assert "<form" not in page.text
    assert english_left(page.text) == []


def test_a_busy_press_asks_for_a_retry(client):
    with patch("calculators.render.pdf.shared_queue") as queue:
        queue().print_html.side_effect = Busy
        with patch("calculators.render.pdf.close_old_connections"):
            page = client.get("/c/power-screw/pdf/")
            problem = {"calculator": "shaft-torsion", "inputs": {"torque": "50 N*m", "allow_shear": "40 MPa"}}
            answer = client.post("/api/v1/pdf", problem, content_type="application/json")
    assert (
        (page.status_code, page["Retry-After"]) == (answer.status_code, answer["Retry-After"]) == (503, "5")
    )
    assert english_left(page.text) == []
    assert answer.json()["errors"][0]["code"] == "busy"


@pytest.mark.parametrize(
    ("path", "error", "status"), [("/", PermissionDenied, 403), ("/no/", None, 404), ("/", KeyError, 500)]
)
def test_error_pages_speak_the_students_language(path, error, status):
    browser = Client(raise_request_exception=False)
    with patch("calculators.web.views.search", side_effect=error):
        arabic, english = browser.get(path), browser.get(path + "?lang=en")
    assert arabic.status_code == english.status_code == status
    assert english_left(arabic.text) == []
    assert not ARABIC.search(re.search("<h1>.*</h1>", english.text)[0])


def test_health_reports_the_database(db, client):
    assert client.get("/health/").json() == {"status": "ok", "database": "ok", "printing": 0}
    with patch.object(Project.objects, "exists", side_effect=OperationalError):
        assert client.get("/health/").status_code == 503


def test_the_policy_allows_nothing_inline_or_foreign(client):
    policy = client.get("/")["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert {source for rule in policy.split("; ") for source in rule.split()[1:]} == {"'self'", "'none'"}


def test_a_nul_is_no_fault_on_either_database(owner, gearbox, client):
    """PostgreSQL stores it in neither text nor JSON."""
    home, text = f"/projects/{gearbox.pk}/", "4\x00 kW"
    form = open_form(owner, gearbox, "A")
    replies = [
        owner.get("/projects/", {"q": text}),
        owner.post("/projects/new/", {"title": text}),
        owner.post(home + "edit/", {"title": "x", "notes": text}),
        owner.post(home + "A/", form | {"motor_power": text}),
        owner.post(home + "A/", form | {"saved.notes": text}),
        owner.post(home + "A/", form | {"override.speed_1": text, "stages.0.type": text}),
        owner.post("/projects/save/power-screw/?load=4%00", {"title": "x"}),
        owner.post("/c/power-screw/practice/1/", {"answer.torque_raise": text}),
        owner.post("/accounts/profile/", {"name": text}),
        client.post("/accounts/login/", {"username": text, "password": text}),
        client.post("/accounts/signup/", {"username": text, "password1": text, "password2": text}),
    ]
    assert {reply.status_code for reply in replies} <= {200, 302, 422}


def test_what_was_typed_is_listed_under_its_labels(owner, gearbox):
    typed = {"saved.title": "T", "saved.notes": "N", "page.calculator": "power-screw", "saved.base": "1"}
    typed |= {"load": "15", "load.unit": "kN", "thread": "square", "overrides.lead_angle": "3 deg"}
    with patch.object(store, "save", side_effect=OperationalError("database is locked")):
        page = owner.post(f"/projects/{gearbox.pk}/A/", typed).text
    listed = re.findall(r"<dt>(.*?)</dt><dd[^>]*>(.*?)</dd>", page)
    assert listed == [
        ("Title", "T"),
        ("Notes", "N"),
        ("Axial load", "15 kN"),
        ("Thread form", "Square"),
        ("Lead angle", "3 deg"),
    ]
