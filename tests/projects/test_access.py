"""Every route, as its owner, as a reader with the link, as another student and as nobody."""

import re

import pytest
from django.test import Client

from calculators.practice import urls as practice_urls
from calculators.projects import store, urls
from calculators.projects.models import Calculation, Project, Revision
from tests.support.pages import english_left
from tests.support.pdf import pdf_pages
from tests.support.students import signed_in

ROUTES = [
    str(each.pattern)
    for each in urls.urlpatterns + practice_urls.urlpatterns
    if "c/<" not in str(each.pattern)
]
OWNERS = [route for route in ROUTES if "pk>" in route]
READERS = [route for route in ROUTES if "token>" in route]
ANYONES = [route for route in ROUTES if "example>" in route]
STUDENTS = [route for route in ROUTES if route not in OWNERS + READERS + ANYONES]
POSTED = {
    "title": "Changed",
    "do": "bin",
    "calculator": "power-screw",
    "revoke": "",
    "load": "1 kN",
    "saved.base": 1,
}


@pytest.fixture
def project(owner):
    owner.post("/projects/new/", {"title": "A secret title"})
    project = Project.objects.get()
    owner.post(f"/projects/{project.pk}/add/", {"calculator": "boiler-shell"})
    owner.post(f"/projects/{project.pk}/A/", {"example": "boiler", "saved.title": "Boiler"})
    store.share(project, with_number=False)
    return project


def address(route, project):
    parts = {
        "pk": project.pk,
        "token": project.share_token,
        "key": "A",
        "number": 1,
        "example": "gearbox",
        "slug": "power-screw",
    }
    return "/" + re.sub(r"<\w+:(\w+)>", lambda found: str(parts[found[1]]), route)


def everything(student):
    rows = (Project, "owner"), (Calculation, "project__owner"), (Revision, "calculation__project__owner")
    return [list(model.objects.filter(**{path: student}).values()) for model, path in rows]


def visitor(role, project):
    browser = Client() if role == "anonymous" else signed_in(role)
    if role == "reader":
        assert browser.get(f"/s/{project.share_token}/").status_code == 200
    return browser


@pytest.mark.parametrize("route", OWNERS + READERS + STUDENTS)
def test_the_owner_has_every_route_and_it_speaks_arabic(owner, project, route):
    owner.cookies["django_language"] = "ar"
    response = owner.get(address(route, project))
    if response.status_code == 405:
        response = owner.post(address(route, project), POSTED)
    assert response.status_code in (200, 302)
    assert "login" not in response.get("Location", "")
    assert "no-store" in response["Cache-Control"]
    assert "html" not in response["Content-Type"] or not english_left(
        response.text.replace(project.title, "")
    )


@pytest.mark.parametrize("role", ["reader", "stranger", "anonymous"])
@pytest.mark.parametrize("route", OWNERS)
def test_nobody_else_has_the_owners_routes(owner, project, route, role):
    browser, before = visitor(role, project), everything(owner.student)
    answers = [browser.get(address(route, project)), browser.post(address(route, project), POSTED)]
    refusals = [answer for answer in answers if answer.status_code != 405]
    assert {answer.status_code for answer in refusals} == {302 if role == "anonymous" else 404}
    assert all(
        answer.get("Location", "/accounts/login/").startswith("/accounts/login/") for answer in refusals
    )
    assert everything(owner.student) == before


@pytest.mark.parametrize("role", ["reader", "stranger", "anonymous"])
@pytest.mark.parametrize("route", READERS)
def test_the_link_reads_and_changes_nothing_until_it_is_revoked(owner, project, route, role):
    browser, before, link = visitor(role, project), everything(owner.student), address(route, project)
    page = browser.get(link)
    assert page.status_code == (302 if role == "anonymous" and "copy" in route else 200)
    shown = "".join(pdf_pages(page.content)) if "pdf" in route else page.text
    assert "20231234" not in shown  # the student's number, and their username too
    browser.post(link, POSTED)
    assert everything(owner.student) == before
    assert browser.get(link.replace(project.share_token, project.share_token[::-1])).status_code == 404
    owner.post(f"/projects/{project.pk}/share/", {"revoke": ""})
    assert browser.get(link).status_code == 404


@pytest.mark.parametrize("role", ["reader", "stranger", "anonymous"])
@pytest.mark.parametrize("route", STUDENTS)
def test_a_students_own_routes_never_touch_anothers_projects(owner, project, route, role):
    browser, before = visitor(role, project), everything(owner.student)
    for answer in (
        browser.get(address(route, project)),
        browser.post(address(route, project), POSTED | {"project": project.pk}),
    ):
        assert project.title not in answer.text
        assert role != "anonymous" or answer.status_code in (302, 405)
    assert everything(owner.student) == before


@pytest.mark.parametrize("route", ANYONES)
def test_an_example_needs_no_account_until_it_is_copied(client, project, route):
    assert client.get(address(route, project)).status_code == (302 if "copy" in route else 200)


def test_the_number_is_shown_only_if_the_owner_chooses(owner, project, client):
    owner.post(f"/projects/{project.pk}/share/", {"number": "on"})
    assert "20231234" in client.get(f"/s/{project.share_token}/").text


def test_a_binned_project_is_not_shared_and_a_new_link_is_another(owner, project, client):
    old = project.share_token
    owner.post(f"/projects/{project.pk}/bin/")
    assert client.get(f"/s/{old}/").status_code == 404
    store.revoke(project)
    store.share(project, with_number=False)
    assert project.share_token != old
    assert len(project.share_token) >= 22


def test_another_students_design_cannot_be_compared_with(owner, project, stranger):
    mine = store.create(stranger.student, project.document())
    theirs = project.calculations.get().pk
    assert stranger.get(f"/projects/{mine.pk}/A/compare/?design={theirs}").status_code == 404


def test_a_change_without_the_token_is_refused(owner, project):
    forged = Client(enforce_csrf_checks=True)
    forged.cookies = owner.cookies
    assert forged.post(f"/projects/{project.pk}/A/", POSTED).status_code == 403
