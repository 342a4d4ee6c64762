import json
import random
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command

from calculators.engine.errors import Refusal
from calculators.projects.document import FILE_BYTES
from calculators.projects.files import read_file, write_file
from calculators.projects.links import Chain
from calculators.projects.models import Project
from tests.support.old_databases import run_after_migrating

# What the first release wrote. These two files are never changed.
VERSION_1 = Path(__file__).parent / "version_1"
FILE = (VERSION_1 / "project.json").read_text(encoding="utf-8")


def upload(browser, data):
    return browser.post("/projects/import/", {"file": SimpleUploadedFile("project.json", data)})


def test_export_then_import_gives_the_same_project(owner, gearbox, stranger):
    upload(stranger, owner.get(f"/projects/{gearbox.pk}/export/").content)
    assert stranger.student.projects.get().document() == gearbox.document()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_version_1_file_opens_whole(owner, encoding):
    upload(owner, FILE.replace("\n", "\r\n").encode(encoding))
    document = Project.objects.get().document()
    for written, read in zip(
        json.loads(FILE)["calculations"], json.loads(write_file(document))["calculations"], strict=True
    ):
        assert written.items() <= read.items()
    chain = Chain(document.entries)
    assert chain.problems["C"].solution.quantity("stress_contact").value == pytest.approx(688.2, rel=1e-3)
    assert chain.problems["E"].solution.quantity("torque_raise").value == pytest.approx(
        5226 * 9.80665, rel=1e-3
    )


OPEN_OLD_DATABASE = """
from django.contrib.auth import authenticate
from django.test import Client, RequestFactory
student = authenticate(RequestFactory().get("/"), username="سلمى الحلبي", password="drawing-office-7")
browser = Client(SERVER_NAME="localhost")
browser.force_login(student)
project = student.projects.get(binned=False)
assert "4.95" in browser.get(f"/projects/{project.pk}/A/history/2/").text
assert project.calculations.filter(binned=True).count() == student.projects.filter(binned=True).count() == 1
print(Client(SERVER_NAME="localhost").get("/s/the-link-of-version-1/export/").text)
"""


def test_a_version_1_database_migrates_and_opens_whole(tmp_path):
    exported = run_after_migrating(VERSION_1 / "database.sql", OPEN_OLD_DATABASE, tmp_path)
    assert read_file(exported) == read_file(FILE.encode())


def test_every_change_of_the_models_has_its_migration(db):
    call_command("makemigrations", check=True, dry_run=True, verbosity=0)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (FILE[:900], "not valid JSON"),
        ('{"calculator": "power-screw"}', "not a project"),
        (FILE.replace('"version": 1', '"version": 4'), "newer Mihwar"),
        (FILE + " " * FILE_BYTES, "too large"),
        (FILE.replace('"chain-drive"', '"bridge"'), "does not have"),
        (FILE.replace('"motor_power"', '"motor_powr"'), "motor_powr"),
        (FILE.replace('"key": "B"', '"key": "A"'), "damaged"),
        (FILE.replace('"4 kW"', '"@D.torque"'), "loop"),
        (FILE.replace('"25.4 mm"', json.dumps("9" * 60_000)), "too much text"),
    ],
    ids=lambda value: value[:16],
)
def test_a_bad_file_gets_a_clear_message_and_changes_nothing(owner, data, message):
    assert message in upload(owner, data.encode()).context["form"].errors["file"][0]
    assert not Project.objects.exists()


def places(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


def test_any_damage_is_refused_or_opens_as_pages(owner):
    chance, outcomes = random.Random(5), set()
    for _ in range(150):
        contents = json.loads(FILE)
        holder, key = chance.choice(list(places(contents)))
        holder[key] = chance.choice(
            [None, True, -1, 1e400, "", "\0\ud800", "@A.x", [], [[]], [{}], {}, {"a": {}}]
        )
        data = json.dumps(contents).encode()
        try:
            read_file(data)
        except Refusal:
            outcomes.add("refused")
        else:
            outcomes.add(owner.get(upload(owner, data).url).status_code)
    assert outcomes == {"refused", 200}
