"""The package, installed and run away from the checkout. Its dependencies are this environment's."""

import json
import shutil
import subprocess
import sys

import pytest
from packaging.requirements import Requirement

from tests.support.pages import english_left
from tests.support.pdf import pdf_fonts
from tests.support.server import ROOT, Visitor, environment, serving

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]
SHAFT = {"calculator": "shaft-torsion", "inputs": {"torque": "100 N*m", "allow_shear": "40 MPa"}}


def fresh_checkout(folder):
    return shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__", "*.mo", "dist"))


def test_a_fresh_checkout_speaks_arabic_on_its_very_first_start(tmp_path):
    command = [sys.executable, fresh_checkout(tmp_path / "checkout") / "manage.py"]
    with serving(tmp_path / "data", command=command) as server:
        page = Visitor(server.address).open("/c/power-screw/?example=hand-press")
        assert english_left(page.body.decode()) == []


def from_a_wheel(folder):
    subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, ROOT], check=True)
    return next(folder.glob("mihwar-*.whl"))


def from_git(folder):
    """A repository of the working tree, so that uncommitted changes are tested too."""
    fresh_checkout(folder)
    identity = ["-c", "user.name=Mihwar", "-c", "user.email=mihwar@localhost", "-c", "commit.gpgsign=false"]
    for arguments in (["init", "--quiet"], ["add", "."], [*identity, "commit", "--quiet", "-m", "All"]):
        subprocess.run(["git", *arguments], cwd=folder, check=True)
    return f"git+{folder.as_uri()}"


def files_in(folder):
    return {each.relative_to(folder) for each in folder.rglob("*") if each.name != "direct_url.json"}


def test_the_command_works_outside_the_checkout_and_git_installs_what_a_wheel_does(tmp_path):
    for source in (from_a_wheel, from_git):
        target, package = tmp_path / source.__name__, source(tmp_path / f"source_{source.__name__}")
        subprocess.run([*PIP, "install", *OFFLINE, "--no-compile", "--target", target, package], check=True)
    assert files_in(target) == files_in(tmp_path / from_a_wheel.__name__)
    home = tmp_path / "home"
    command = [sys.executable, target / "bin" / "mihwar"]
    settings = {"PYTHONPATH": str(target), "MIHWAR_DATA_DIR": "", "XDG_DATA_HOME": str(home)}

    def mihwar(*arguments, **options):
        options |= {"env": environment("", **settings), "cwd": tmp_path, "stdout": subprocess.PIPE}
        return subprocess.run([*command, *arguments], check=True, text=True, **options).stdout

    with serving(tmp_path / "elsewhere", command=command, **settings) as server:
        student = Visitor(server.address).enter("salma")
        assert "المعطيات" in student.open("/c/power-screw/?example=hand-press").body.decode()
        assert any("Mihwar-Text" in font for font in pdf_fonts(student.open("/c/rivet-plate/pdf/").body))
        assert "Accounts: 1." in mihwar("restore", mihwar("backup").strip())
    assert (home / "mihwar" / "mihwar.sqlite3").exists()
    answer = json.loads(mihwar("solve", "-", input=json.dumps(SHAFT)))
    assert answer["results"]["diameter_required"]["value"] == pytest.approx(23.35, rel=1e-3)
    assert "no issues" in mihwar("check")


@pytest.mark.parametrize(
    ("system", "machine", "has_wheel"),
    [
        ("linux", "x86_64", True),
        ("linux", "aarch64", True),
        ("darwin", "arm64", True),
        ("win32", "AMD64", True),
        ("win32", "x86", False),
        ("win32", "ARM64", False),
        ("linux", "armv7l", False),
    ],
)
def test_postgresqls_compiled_driver_is_required_just_where_it_has_a_wheel(system, machine, has_wheel):
    lines = (ROOT / "requirements.txt").read_text().splitlines()
    platform = {"sys_platform": system, "platform_machine": machine}
    listed = [Requirement(line) for line in lines if line.startswith("psycopg")]
    required = [each for each in listed if not each.marker or each.marker.evaluate(platform)]
    assert [each.name for each in required] == ["psycopg", *["psycopg-binary"] * has_wheel]
    assert not any(each.extras for each in required)
    assert len({each.specifier for each in listed}) == 1
