import gc

import pytest
from django.conf import settings as project_settings
from django.utils import translation

from calculators.projects import store
from calculators.projects.examples import EXAMPLES
from calculators.topics import registry
from tests.support.lever import lever
from tests.support.students import signed_in


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if {"db", "transactional_db"} & set(item.fixturenames) or item.get_closest_marker("django_db"):
            item.add_marker("database")
    # A calculator's tests share seeded problems that are slow to make, so one worker should get them all.
    places = [index for index, item in enumerate(items) if item.path.parent.name == "every_calculator"]
    for index, item in zip(places, sorted((items[index] for index in places), key=_slug), strict=True):
        items[index] = item


def _slug(item):
    calculator = getattr(item, "callspec", None) and item.callspec.params.get("calculator")
    return calculator.slug if calculator else ""


def pytest_collection_finish():
    """Looking over long-lived objects, again and again, would take a twelfth of the suite's time."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(scope="session")
def django_db_modify_db_settings(django_db_modify_db_settings, tmp_path_factory):
    """A file, as in production: the browser tests' server has threads with connections of their own."""
    database = project_settings.DATABASES["default"]
    if "sqlite" in database["ENGINE"]:
        database.setdefault("TEST", {})["NAME"] = str(tmp_path_factory.mktemp("data") / "test.sqlite3")


@pytest.fixture(autouse=True)
def in_english():
    with translation.override("en"):
        yield


@pytest.fixture(autouse=True)
def quick_passwords(settings):
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]


@pytest.fixture
def owner(db):
    return signed_in("20231234", name="سلمى الحلبي", number="20231234", university="جامعة حلب")


@pytest.fixture
def stranger(db):
    return signed_in("omar")


@pytest.fixture
def gearbox(owner):
    """The example project, in the owner's account."""
    return store.create(owner.student, EXAMPLES["gearbox"]())


@pytest.fixture
def with_lever(monkeypatch):
    """Registers the test calculator at /c/lever/."""
    monkeypatch.setitem(registry.calculators(), "lever", lever)
    monkeypatch.setattr(registry.topics()[0], "calculators", [*registry.topics()[0].calculators, lever])
