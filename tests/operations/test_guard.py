"""A restore is put at the worst moment of a request. It gives every id to another student."""

from unittest.mock import DEFAULT, patch

import pytest
from django.apps import apps
from django.contrib.auth.tokens import default_token_generator
from django.contrib.sessions.models import Session
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils.http import urlsafe_base64_encode
from django.utils.module_loading import import_string

from calculators.accounts.models import Student
from calculators.operations import backups
from calculators.projects import store
from calculators.projects.document import Document, Entry
from calculators.projects.files import write_file
from calculators.projects.models import Project, Revision
from tests.support.interleaving import FIRST_WRITE, elsewhere, just_before
from tests.support.pages import english_left
from tests.support.students import PASSWORD, open_form, signed_in

SHAFT = {
    "calculator": "shaft-torsion",
    "inputs": {"torque": "240 N.m", "allow_shear": "40 MPa"},
    "units": "si",
    "overrides": {},
}
HOMEWORK = Document("Homework", "", [Entry(key, "Shaft", "", SHAFT) for key in "AB"])
NEW_PASSWORD = {"new_password1": "another-word-9", "new_password2": "another-word-9"}


def after(action, function):
    def delayed(*arguments):
        elsewhere(action).result()
        return function(*arguments)

    return delayed


def everything():
    models = [model for model in apps.get_models() if model._meta.app_label != "operations"]
    return [list(model.objects.order_by("pk").values_list()) for model in models]


@pytest.fixture
def lab(transactional_db, settings, tmp_path, django_db_blocker):
    """Salma's browser and project. `restore("omar")` makes both ids Omar's, even with her password."""
    settings.DATA_DIR = tmp_path
    browser = signed_in("salma", is_staff=True, is_superuser=True)
    browser.project, browser.binned = (store.create(browser.student, HOMEWORK) for _ in range(2))
    store.save(browser.project.listed()[0], Entry("A", "Input shaft", "", SHAFT))
    store.share(browser.project, with_number=False)
    Project.objects.filter(pk=browser.binned.pk).update(binned=True)

    def restore(name):
        with patch.multiple(backups, _migrate=DEFAULT, MigrationLoader=DEFAULT, back_up=DEFAULT):  # for speed
            backups.restore(tmp_path / name)

    browser.restore = restore
    with django_db_blocker.unblock():
        backups.back_up(tmp_path / "salma")
        Student.objects.update(username="omar")
        Revision.objects.update(notes="Omar's secret")
        Project.objects.update(share_token=None)
        backups.back_up(tmp_path / "omar")
        start_again(browser)
        yield browser


def start_again(lab):
    lab.restore("salma")
    lab.force_login(lab.student, "django.contrib.auth.backends.ModelBackend")


def test_no_write_crosses_a_restore(lab):
    home, admin = f"/projects/{lab.project.pk}/", f"/admin/accounts/student/{lab.student.pk}/"
    writes = [
        (home + "A/", open_form(lab, lab.project, "A") | {"torque": "1 N.m"}),
        (home + "A/history/1/", {}),
        (home + "A/marks/", {"diameter": "2"}),
        *((home + "A/arrange/", {"do": wish}) for wish in ("down", "bin", "duplicate")),
        (home + "add/", {"calculator": "power-screw"}),
        (home + "edit/", {"title": "Mine"}),
        *((home + verb, {}) for verb in ("copy/", "bin/", "share/")),
        (f"/projects/{lab.binned.pk}/erase/", {}),
        ("/projects/new/", {"title": "Mine"}),
        ("/projects/save/power-screw/?load=4", {"title": "Mine", "project": lab.project.pk}),
        ("/projects/import/", {"file": SimpleUploadedFile("project.json", write_file(HOMEWORK).encode())}),
        ("/c/power-screw/practice/7/", {"answers.lead": "99 mm"}),
        ("/accounts/profile/", {"name": "Salma"}),
        ("/accounts/password/", {"old_password": PASSWORD, **NEW_PASSWORD}),
        ("/accounts/delete/", {"password": PASSWORD}),
        (admin + "password/", {"password1": "another-word-9", "password2": "another-word-9"}),
        (admin + "delete/", {"post": "yes"}),
    ]
    lab.restore("omar")
    omars = everything()
    for address, typed in writes:
        start_again(lab)
        with just_before(FIRST_WRITE, lambda: lab.restore("omar")):
            reply = lab.post(address, typed)
        assert everything() == omars, address
        assert reply.status_code == 409, address
        assert "messages" not in reply.cookies, address


def test_no_sign_in_or_reset_crosses_a_restore(lab):
    visitor = Client()
    token = default_token_generator.make_token(Student.objects.get())
    reset = visitor.get(f"/accounts/reset/{urlsafe_base64_encode(b'%d' % lab.student.pk)}/{token}/").url
    with just_before(FIRST_WRITE, lambda: lab.restore("omar")):
        visitor.post(reset, NEW_PASSWORD)
    assert Student.objects.get().check_password(PASSWORD)

    omars = everything()
    # Before the session is made, before last_login is set, and before the session is filled.
    for step in (
        "django.contrib.auth.views.auth_login",
        "django.contrib.auth.rotate_token",
        "calculators.accounts.views.student",
    ):
        lab.restore("salma")
        with patch(step, after(lambda: lab.restore("omar"), import_string(step))):
            reply = Client().post("/accounts/login/", {"username": "salma", "password": PASSWORD})
        assert everything() == omars
        assert reply.status_code == 409
        assert "sessionid" not in reply.cookies


def test_a_refused_save_holds_what_was_typed(lab):
    typed = open_form(lab, lab.project, "A") | {"saved.notes": "ملاحظاتي"}
    with just_before(FIRST_WRITE, lambda: lab.restore("omar")):
        page = lab.post(f"/projects/{lab.project.pk}/A/", typed)
    assert 'name="saved.notes" value="ملاحظاتي"' in page.text
    start_again(lab)
    with just_before(FIRST_WRITE, lambda: lab.restore("omar")):
        assert english_left(lab.post(f"/projects/{lab.project.pk}/bin/?lang=ar").text) == []


def test_no_page_shows_what_a_restore_put_under_its_ids(lab):
    home = f"/projects/{lab.project.pk}/"
    for address in (home + "A/", home + "export/", f"/s/{lab.project.share_token}/A/"):
        start_again(lab)
        with just_before('FROM "projects_calculation"', lambda: lab.restore("omar")):
            reply = lab.get(address)
        assert "secret" not in reply.text
        assert reply.status_code == 409


def test_a_restore_waits_for_a_write_under_way_and_keeps_it(lab, tmp_path):
    restoring = []

    def start_restoring():
        restoring.append(elsewhere(lambda: backups.restore(tmp_path / "omar")))
        with pytest.raises(TimeoutError):
            restoring[0].result(1)

    with just_before('^UPDATE "projects_project"', start_restoring):
        lab.post(f"/projects/{lab.project.pk}/edit/", {"title": "Mine"})
    kept = restoring[0].result()
    assert not Project.objects.filter(title="Mine").exists()
    lab.restore(kept)
    assert Project.objects.get(title="Mine").owner.username == "salma"


@pytest.mark.parametrize(
    "ending",
    [
        lambda: Session.objects.all().delete(),
        lambda: Student.objects.all().delete(),
        lambda: Student.objects.update(is_active=False),
        lambda: Student.objects.update(password="changed"),
    ],
)
def test_no_write_outlives_its_sign_in(transactional_db, owner, ending):
    with just_before(FIRST_WRITE, ending):
        assert owner.post("/accounts/profile/", {"name": "Late"}).status_code == 409
    assert not Student.objects.filter(name="Late").exists()
    signed_in("omar")
    assert owner.post("/accounts/login/", {"username": "omar", "password": PASSWORD}).status_code == 302
