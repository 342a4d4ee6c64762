"""What one request may cost. Where a limit takes seconds to reach, the test lowers it."""

import io
import json
from unittest.mock import patch

import pytest
from django.core.management import call_command

from calculators.engine import limits
from calculators.projects.examples import EXAMPLES
from calculators.topics.registry import calculators
from calculators.web import problems
from calculators.web.answers import answer
from tests.support.heavy import GRID, project_of
from tests.support.pages import ARABIC, english_left

SHAFT = {"calculator": "shaft-torsion", "inputs": {"torque": "100 N*m", "allow_shear": "40 MPa"}}


def post(client, document):
    return client.post("/api/v1/solve", document, content_type="application/json")


def test_a_thousand_grids_are_refused_after_a_few_wherever_they_stand(client):
    def solve(*arguments, real=problems.solve):
        solved.append(arguments[0].slug)
        assert solved.count("fastener-group") < 15
        return real(*arguments)

    solved = []
    with patch.object(problems, "solve", solve):
        reply = post(client, [SHAFT | {"language": "en"}] * 200 + [GRID] * 800)
    [error] = reply.json()["errors"]
    assert (reply.status_code, error["code"]) == (413, "too_much_work")
    assert "Send fewer problems" in error["message"]
    assert len(solved) < 20


def test_every_example_is_within_a_thousandth_of_the_limit(client, monkeypatch):
    monkeypatch.setattr(limits, "REQUEST_WORK", limits.REQUEST_WORK // limits.BATCH_PROBLEMS)
    for calculator in calculators().values():
        for example in calculator.examples:
            reply = post(client, [{"calculator": calculator.slug, "inputs": example.inputs}])
            assert reply.status_code == 200, example.id


def test_a_batch_is_answered_in_its_own_order(client):
    batch = [SHAFT | {"inputs": SHAFT["inputs"] | {"torque": f"{k} N*m"}} for k in range(1, 21)]
    found = [each["results"]["diameter_required"]["value"] for each in post(client, batch).json()]
    assert found == pytest.approx([(16_000 * k / (3.14159 * 40)) ** (1 / 3) for k in range(1, 21)], rel=1e-4)
    assert post(client, []).json() == []


def test_marking_that_runs_out_gives_no_marks_at_all(client, monkeypatch):
    marked = SHAFT | {"answers": {"diameter_required": "11 mm"}}
    monkeypatch.setattr(limits, "MARKING_WORK", 5, raising=False)
    reply = post(client, marked)
    assert reply.status_code == 413
    assert ARABIC.search(reply.json()["errors"][0]["message"])
    assert answer(marked)["score"] == 0  # away from a server there is no such limit


def test_a_project_too_heavy_to_solve_at_once_still_opens(client, monkeypatch):
    monkeypatch.setitem(EXAMPLES, "long", lambda: project_of([SHAFT] * 30))
    monkeypatch.setattr(limits, "OVERVIEW_WORK", 200, raising=False)
    page = client.get("/projects/examples/long/?lang=en").text
    assert 0 < page.count("Open this calculation") < 30
    assert "23.35" in client.get("/projects/examples/long/AD/").text


@pytest.mark.parametrize("path", ["pdf/", "exam/?sheet=scheme"])
def test_a_pdf_that_is_too_long_is_refused_before_it_is_printed(client, monkeypatch, path):
    monkeypatch.setitem(EXAMPLES, "long", lambda: project_of([SHAFT] * 10))
    monkeypatch.setattr(limits, "DOCUMENT_CHARACTERS", 5000, raising=False)
    with patch("calculators.render.pdf._printed", side_effect=AssertionError):
        page = client.get(f"/projects/examples/long/{path}")
    assert (page.status_code, page["Mihwar-Fault"]) == (422, "too_much_work")
    assert english_left(page.text) == []


@pytest.mark.parametrize("count", [0, 3])
def test_the_command_writes_each_answer_before_it_solves_the_next(tmp_path, monkeypatch, count):
    def solve(*arguments, real=problems.solve):
        written.append(out.getvalue().count('"results"'))
        return real(*arguments)

    out, written, file = io.StringIO(), [], tmp_path / "batch.json"
    file.write_text(json.dumps([SHAFT] * count))
    monkeypatch.setattr(limits, "REQUEST_WORK", 1, raising=False)
    with patch.object(problems, "solve", solve):
        call_command("solve", file, stdout=out)
    assert written == list(range(count))
    assert out.getvalue() == json.dumps([answer(SHAFT)] * count, ensure_ascii=False, indent=1) + "\n"
