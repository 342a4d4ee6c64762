"""A real server, started as `make run` starts it."""

import gzip
import json
import re
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from http.client import HTTPException

import psutil
import pytest
from django.utils import translation
from django.utils.translation import trans_real

from tests.support.pdf import pdf_pages
from tests.support.server import ROOT, Visitor, manage, serving
from tests.support.waiting import until

PRESS = "/c/power-screw/?example=hand-press"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return str(listener.getsockname()[1])


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    settings = {"MIHWAR_URL": "http://lab-server.test:8000"}
    port = free_port()
    with serving(tmp_path_factory.mktemp("lab"), "--host", "127.0.0.1", "--port", port, **settings) as server:
        server.address = f"http://127.0.0.1:{port}"
        yield server


def test_one_setting_opens_it_to_a_lab_with_working_sign_in(lab):
    student = Visitor(lab.address, Host="lab-server.test:8000", Origin="http://lab-server.test:8000")
    assert b"salma" in student.enter("salma").open("/projects/").body
    assert Visitor(lab.address, Host="another.test").open("/").status == 400


def test_static_files_are_hashed_compressed_and_kept_for_good(lab):
    visitor = Visitor(lab.address)
    names = re.findall(r'"(/static/[^"]+\.(?:css|js))"', visitor.open(PRESS).body.decode())
    assert len(names) > 4
    for name in names:
        assert re.search(r"\.[0-9a-f]{12}\.", name)
        packed = visitor.open(name, **{"Accept-Encoding": "gzip"})
        assert gzip.decompress(packed.body) == visitor.open(name).body
        assert "immutable" in packed.headers["Cache-Control"]


def test_the_log_names_requests_but_no_inputs_or_secret_links(lab):
    visitor = Visitor(lab.address)
    visitor.open(PRESS + "&title_block.name=Salma")
    visitor.open("/s/a-secret-token/")
    log = lab.log.read_text()
    assert re.search(r"INFO mihwar.access 127.0.0.1 GET /c/power-screw/ 200 \d+ ms", log)
    assert "GET /s/.../ 404" in log
    assert "Salma" not in log
    assert "a-secret-token" not in log


def test_a_press_that_died_is_replaced(lab):
    first, second = presses(lab)
    first.kill()
    second.kill()
    printed = Visitor(lab.address).open("/c/power-screw/pdf/?example=hand-press")
    assert "5240" in "".join(pdf_pages(printed.body))


def presses(server):
    found = []
    for child in psutil.Process(server.process.pid).children():
        with suppress(psutil.Error):
            found += [child] * ("spawn_main" in " ".join(child.cmdline()))
    return found


def test_a_port_in_use_and_a_bad_setting_get_one_clear_line(lab, tmp_path):
    taken = manage(tmp_path, "serve", "--port", lab.address.rpartition(":")[2])
    assert "Try another port" in taken.stderr
    for setting, text in (("MIHWAR_URL", "192.168.1.10"), ("DATABASE_URL", "mysql://x/y")):
        refused = manage(tmp_path, "serve", **{setting: text})
        assert refused.stderr.startswith(f"Mihwar cannot start: {setting} must look like")


def test_behind_https_the_deployment_check_is_clean(tmp_path):
    arguments = ("check", "--deploy", "--fail-level", "WARNING")
    assert manage(tmp_path, *arguments, MIHWAR_URL="https://mihwar.example.edu").returncode == 0
    assert manage(tmp_path, *arguments).returncode == 1


def test_behind_https_cookies_are_secure_and_the_log_names_the_student_not_the_proxy(tmp_path):
    port = free_port()
    with serving(tmp_path, "--port", port, MIHWAR_URL="https://mihwar.example.edu") as server:
        proxy = {"Host": "mihwar.example.edu", "X-Forwarded-For": "10.1.2.3", "X-Forwarded-Proto": "https"}
        page = Visitor(f"http://127.0.0.1:{port}", **proxy).open("/accounts/login/")
        assert "Secure" in page.headers["Set-Cookie"]
        assert "max-age=31536000" in page.headers["Strict-Transport-Security"]
        assert "10.1.2.3 GET /accounts/login/ 200" in server.log.read_text()


def test_a_killed_server_loses_no_acknowledged_save(tmp_path):
    acknowledged, enough = [], threading.Event()

    def keep_saving(student, name):
        with suppress(OSError, HTTPException):
            for number in range(10_000):
                title = f"{name}-{number}"
                path = f"/projects/save/power-screw/?example=hand-press&load={1000 + number}+kgf"
                if re.search(r"/projects/\d+/$", student.post(path, {"title": title}).url):
                    acknowledged.append(title)
                if len(acknowledged) >= 40:
                    enough.set()

    with serving(tmp_path) as server, ThreadPoolExecutor(4) as pool:
        for name in "abcd":
            pool.submit(keep_saving, Visitor(server.address).enter(name), name)
        was_saving = enough.wait(120)
        server.process.kill()
    assert was_saving

    listing = (
        "import json; print(json.dumps([[entry.title for entry in each.document().entries]"
        " for each in Project.objects.all()]))"
    )
    stored = json.loads(manage(tmp_path, "shell", "--command", listing).stdout.splitlines()[-1])
    assert {len(titles) for titles in stored} == {1}
    assert set(acknowledged) <= {titles[0] for titles in stored}
    with serving(tmp_path) as server:
        assert json.loads(Visitor(server.address).open("/health/").body)["status"] == "ok"


def test_the_active_language_is_kept_where_django_looks_for_it():
    """`OperationsConfig` replaces a private store of Django's. This fails if Django moves or bypasses it."""
    assert type(trans_real._active) is threading.local
    with translation.override("ar"), ThreadPoolExecutor(1) as pool:
        pool.submit(translation.activate, "en").result()
        assert trans_real._active.value.to_language() == translation.get_language() == "ar"
        assert pool.submit(translation.gettext, "Try again").result() == "Try again"
        assert translation.gettext("Try again") != "Try again"


def test_a_stopping_server_answers_whoever_waits_for_a_pdf(tmp_path):
    with serving(tmp_path, MIHWAR_PDF_WORKERS="1") as server, ThreadPoolExecutor(1) as pool:
        [press] = presses(server)
        waiting = pool.submit(Visitor(server.address).open, "/projects/examples/gearbox/pdf/")
        press.suspend()  # as if its document were long
        until(lambda: json.loads(Visitor(server.address).open("/health/").body)["printing"])
        server.process.terminate()
        try:
            reply = waiting.result()
        finally:
            press.resume()
    assert (reply.status, reply.headers["Mihwar-Fault"]) == (503, "busy")


def test_a_press_ends_with_a_server_that_is_killed_while_it_prints():
    script = (
        "from calculators.render.press_worker import PressWorker;"
        "worker = PressWorker(600); worker._pipe.send('<p>a</p>' * 300_000);"
        "print(worker.process.pid); input()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-uc", script], cwd=ROOT, **pipes) as server:
        press = psutil.Process(int(server.stdout.readline()))
        server.kill()
    with suppress(psutil.NoSuchProcess):
        try:
            until(lambda: press.status() == psutil.STATUS_ZOMBIE, seconds=10)
        finally:
            press.kill()
