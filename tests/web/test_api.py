import json

import pytest

from calculators.engine import limits
from tests.support.pdf import pdf_pages
from tests.support.solving import example_inputs

PRESS = {"calculator": "power-screw", "inputs": example_inputs("power-screw", "hand-press", load="٢٠٠٠ كغ")}


@pytest.fixture
def post(client):
    client.handler.enforce_csrf_checks = True

    def send(body, route="solve"):
        data = body if isinstance(body, bytes) else json.dumps(body).encode()
        return client.generic("POST", f"/api/v1/{route}", data, content_type="application/json")

    return send


def test_one_problem_gets_one_answer(post):
    answer = post(PRESS).json()
    assert answer["results"]["torque_raise"] == {"value": pytest.approx(51.39, abs=0.005), "unit": "N*m"}
    assert answer["results"]["self_locking"] == {"value": True, "unit": ""}
    assert answer["checks"][0].items() >= {"name": "self_locking", "passed": True}.items()


def test_a_list_gets_a_list_each_in_its_own_language(post):
    bad = PRESS | {"inputs": PRESS["inputs"] | {"pitch": "0 mm"}}
    response = post([PRESS, bad, bad | {"language": "en"}])
    solved, arabic, english = response.json()
    assert response.status_code == 422
    assert "results" in solved
    assert arabic["errors"][0]["message"].startswith("يجب")
    assert english["errors"] == [
        {"field": "pitch", "code": "out_of_range", "message": "This must be greater than 0."}
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_a_file_from_a_windows_editor_reads_like_a_clean_one(post, encoding):
    text = json.dumps(PRESS, ensure_ascii=False, indent=2).replace("\n", "\r\n")
    assert post(text.encode(encoding)).json() == post(PRESS).json()


@pytest.mark.parametrize(
    ("body", "status", "code"),
    [
        (b"", 400, "bad_json"),
        (b'{"calculator": ', 400, "bad_json"),
        (b"[" * 100_000, 400, "bad_json"),
        ('"كغ"'.encode("cp1256"), 400, "bad_encoding"),
        (b'{"inputs": {"load": 1, "load": 2}}', 400, "repeated_name"),
        (b" " * (limits.REQUEST_BYTES + 1), 413, "too_large"),
        ([{}] * (limits.BATCH_PROBLEMS + 1), 413, "too_large"),
        (b"9" * 9000, 422, "wrong_type"),
        (None, 422, "wrong_type"),
    ],
    ids=range(9),
)
@pytest.mark.parametrize("route", ["solve", "pdf"])
def test_a_body_that_is_no_problem_is_refused(post, route, body, status, code):
    response = post(body, route)
    assert (response.status_code, response.json()["errors"][0]["code"]) == (status, code)


@pytest.mark.parametrize(
    "change",
    [
        {"calculator": "bridge"},
        {"calculator": ["power-screw"]},
        {"units": "cgs"},
        {"language": "fr"},
        {"inputs": [1]},
        {"overrides": "x"},
        {"unit": "si"},
    ],
    ids=str,
)
def test_a_bad_part_of_the_problem_is_named(post, change):
    assert [error["field"] for error in post(PRESS | change).json()["errors"]] == list(change)


@pytest.mark.parametrize(
    "friction", ["NaN", "Infinity", "1e999", "1e-999", '"\\ud800"', "9" * 5000], ids=range(6)
)
def test_a_number_that_json_lets_through_is_refused_at_its_field(post, friction):
    body = json.dumps(PRESS).replace('"friction": 0.1', f'"friction": {friction}').encode()
    assert post(body).json()["errors"][0]["field"] == "friction"


def test_a_full_batch_is_solved(post):
    shaft = {"calculator": "shaft-torsion", "inputs": {"torque": "100 N*m", "allow_shear": "40 MPa"}}
    assert len(post([shaft] * limits.BATCH_PROBLEMS).json()) == limits.BATCH_PROBLEMS >= 500


def test_a_pdf_with_a_title_block(post):
    response = post(PRESS | {"language": "en", "units": "technical", "title_block": {"number": 4417}}, "pdf")
    assert response["Content-Disposition"] == 'attachment; filename="power-screw.pdf"'
    text = "".join(pdf_pages(response.content))
    assert "4417" in text
    assert "5240 kgf·mm" in text


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ([PRESS, PRESS], ""),
        (PRESS | {"title_block": {"name": "x" * 121}}, "title_block.name"),
        (PRESS | {"title_block": {"nmae": "x"}}, "title_block.nmae"),
        (PRESS | {"inputs": PRESS["inputs"] | {"pitch": "6"}}, "pitch"),
    ],
)
def test_a_refused_pdf_answers_in_json(post, body, field):
    response = post(body, "pdf")
    assert (response.status_code, response.json()["errors"][0]["field"]) == (422, field)


def test_only_post_is_allowed(client):
    assert client.get("/api/v1/solve").status_code == 405
