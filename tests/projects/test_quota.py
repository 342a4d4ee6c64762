import html
import re
from concurrent.futures import wait
from dataclasses import replace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from calculators.accounts import quota
from calculators.practice.models import Attempt
from calculators.projects import store
from calculators.projects.document import Document, Entry
from calculators.projects.files import write_file
from calculators.projects.models import Calculation, Project, Revision
from tests.support.interleaving import FIRST_WRITE, elsewhere, just_before
from tests.support.pages import english_left
from tests.support.students import open_form, save

SHAFT = {
    "calculator": "shaft-torsion",
    "inputs": {"torque": "240 N.m", "allow_shear": "40 MPa"},
    "units": "si",
    "overrides": {},
}
NOTES = "م" * 5000  # 10 KB, and as much again for the search
PRACTICE, ANSWER = "/c/power-screw/practice/7/", {"answers.lead": "99 mm"}


def homework(keys, notes=""):
    return Document("Homework", "", [Entry(key, "Shaft", notes, SHAFT) for key in keys])


def rows():
    return [list(model.objects.values()) for model in (Project, Calculation, Revision, Attempt)]


@pytest.fixture
def full(owner, settings):
    """A project whose history has put its account over a quota that came later."""
    project = store.create(owner.student, homework("AB"))
    for number in range(4):
        store.save(project.listed()[0], Entry("A", f"Try {number}", NOTES, SHAFT))
    store.save(project.listed()[0], Entry("A", "Shaft", "", SHAFT))
    settings.QUOTA_MB = 0.03
    return project


def test_copies_stop_at_the_quota_which_is_each_accounts_own(owner, stranger, settings):
    settings.QUOTA_MB = 0.25  # 262 KB, which holds four of 60 KB
    project = store.create(owner.student, homework("ABC", NOTES))
    replies = [owner.post(f"/projects/{project.pk}/copy/", follow=True) for _ in range(5)]
    assert Project.objects.count() == 4
    assert "To make room" in replies[-1].text
    assert stranger.post("/projects/new/", {"title": "Mine"}).status_code == 302


def test_empty_projects_and_attempts_count(owner, settings):
    settings.QUOTA_MB = 1800 / 2**20  # three rows of 500 bytes and a little text
    owner.post(PRACTICE, ANSWER)
    for _ in range(4):
        owner.post("/projects/new/", {"title": "x"})
    assert (Attempt.objects.count(), Project.objects.count()) == (1, 2)


def test_nothing_grows_in_a_full_account_and_nothing_typed_is_lost(owner, full):
    home, before = f"/projects/{full.pk}/", rows()
    typed = {
        home + "A/": open_form(owner, full, "A") | {"saved.notes": "ملاحظاتي"},
        home + "edit/": {"title": "Homework", "notes": "ملاحظاتي"},
        "/projects/new/": {"title": "New", "notes": "ملاحظاتي"},
        "/projects/save/power-screw/?load=4": {"title": "New", "notes": "ملاحظاتي"},
    }
    pressed = {
        home + "A/history/2/": {},
        home + "A/marks/": {"diameter": "2"},
        home + "A/arrange/": {"do": "duplicate"},
        home + "add/": {"calculator": "power-screw"},
        "/projects/examples/gearbox/copy/": {},
        "/projects/import/": {"file": SimpleUploadedFile("a.json", write_file(homework("A")).encode())},
    }
    for address, posted in (typed | pressed).items():
        page = owner.post(address, posted, follow=True)
        assert "To make room" in page.text, address
        assert address in pressed or "ملاحظاتي" in page.text
    marked = owner.post(PRACTICE, ANSWER).text
    assert "The first slip" in marked
    assert "not recorded" in marked
    assert rows() == before
    assert english_left(owner.post("/projects/examples/gearbox/copy/?lang=ar", follow=True).text) == []


def test_a_full_account_keeps_the_use_of_its_work(owner, full):
    home = f"/projects/{full.pk}/"
    for page in ("", "A/", "A/history/2/", "export/"):
        assert owner.get(home + page).status_code == 200
    for wish, order in (("down", "BA"), ("bin", "B"), ("restore", "BA")):
        owner.post(home + "A/arrange/", {"do": wish})
        assert "".join(each.key for each in full.listed()) == order
    for change in ("share/", "bin/", "restore/", "bin/", "erase/"):
        assert owner.post(home + change).status_code == 302
    assert not Project.objects.exists()
    assert owner.post("/projects/new/", {"title": "New"}).status_code == 302


def test_clearing_the_history_makes_room_for_what_was_refused(owner, full):
    store.bin_calculation(full.listed()[1], True)
    document = full.document()
    refused = owner.post("/projects/new/", {"title": "New", "notes": "ملاحظاتي"})
    assert f"/projects/{full.pk}/clear/" in owner.get("/projects/storage/").text
    owner.post(f"/projects/{full.pk}/clear/")
    assert (full.document(), Revision.objects.count()) == (document, 1)

    held = re.findall(r'<input type="hidden" name="([^"]+)" value="([^"]*)"', refused.text)
    owner.post("/projects/new/", {name: html.unescape(text) for name, text in held})
    assert Project.objects.get(title="New").notes == "ملاحظاتي"
    assert save(owner, full, "A", torque="1 N.m").status_code == 302


def test_a_cleared_calculation_leaves_no_draft_to_the_next_with_its_key(owner):
    project = store.create(owner.student, homework("A"))
    home = f"/projects/{project.pk}/"
    typed = open_form(owner, project, "A") | {"saved.notes": "ملاحظاتي"}
    owner.post(home + "A/", typed, headers={"HX-Request": "true"})
    assert "ملاحظاتي" in owner.get(home + "A/").text
    owner.post(home + "A/arrange/", {"do": "bin"})
    owner.post(home + "clear/")
    assert "ملاحظاتي" not in owner.post(home + "add/", {"calculator": "power-screw"}, follow=True).text


def test_a_student_deletes_their_own_practice_record(owner, stranger):
    for browser in (owner, stranger):
        browser.post(PRACTICE, ANSWER)
    assert "/practice/clear/" in owner.get("/projects/storage/").text
    owner.post("/practice/clear/")
    assert Attempt.objects.get().student == stranger.student


def test_two_saves_at_once_cannot_both_take_the_last_of_the_room(transactional_db, owner, settings):
    first, second = (store.create(owner.student, homework("A")).listed()[0] for _ in range(2))
    settings.QUOTA_MB, entry, rival = 0.03, Entry("A", "Shaft", NOTES, SHAFT), []

    def save_the_second():
        rival.append(elsewhere(lambda: store.save(second, entry)))
        wait(rival, 0.3)

    with just_before('^UPDATE "projects_project"', save_the_second):
        store.save(first, entry)
    assert isinstance(rival[0].exception(), store.NotDone)


def test_a_project_erased_during_a_save_is_no_fault(transactional_db, owner):
    project = store.create(owner.student, homework("A"))
    with just_before(FIRST_WRITE, lambda: Project.objects.all().delete()):
        page = owner.post(f"/projects/{project.pk}/edit/", {"title": "ملاحظاتي"})
    assert page.status_code == 409
    assert "ملاحظاتي" in page.text


def test_the_store_changes_no_project_that_has_another_owner_now(owner, stranger):
    calculation = store.create(owner.student, homework("A")).listed()[0]
    Project.objects.update(owner=stranger.student)
    with pytest.raises(store.NotDone):
        store.save(calculation, replace(calculation.entry(), title="Mine"))
    assert Revision.objects.count() == 1


def test_work_from_before_the_quota_is_measured_as_new_work_is(transactional_db, owner, full, settings):
    settings.QUOTA_MB = 1
    owner.post(PRACTICE, ANSWER)
    measured = quota.usage(owner.student.pk)
    MigrationExecutor(connection).migrate(
        [("projects", "0002_format_version_2"), ("practice", "0001_initial")]
    )
    executor = MigrationExecutor(connection)
    executor.migrate(executor.loader.graph.leaf_nodes())
    assert quota.usage(owner.student.pk) == measured
    assert measured["projects"] == pytest.approx(4 * 10_000 + 10 * 500, rel=0.05)
