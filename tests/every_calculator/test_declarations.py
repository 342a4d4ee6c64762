"""What the API and the docs say of the calculators is what they do."""

import io

import pytest
from django.conf import settings
from django.core.management import call_command

from calculators.engine.declarations import family, results_of
from calculators.engine.service import solve
from calculators.topics.registry import calculators
from calculators.web.answers import answer
from tests.support.pages import ARABIC
from tests.support.random_inputs import solvable_problems
from tests.support.solving import CALCULATORS, WORKSHEET


def declared(client, **query):
    return {each["slug"]: each for each in client.get("/api/v1/calculators", query).json()["calculators"]}


def test_the_docs_list_todays_declarations():
    call_command("calculators", markdown=True, stdout=(page := io.StringIO()))
    assert page.getvalue() == (settings.BASE_DIR / "docs" / "inputs.md").read_text("utf-8"), "run make docs"


def test_the_docs_give_the_method_of_every_calculator():
    methods = (settings.BASE_DIR / "docs" / "calculators.md").read_text("utf-8")
    headings = " ".join(line for line in methods.splitlines() if line.startswith("###")).split()
    assert calculators().keys() <= set(headings)


@pytest.mark.parametrize("calculator", [each for each in CALCULATORS if each.values[0] is not WORKSHEET])
def test_no_problem_has_a_result_that_is_not_listed(calculator):
    found = {
        family(name) for inputs in solvable_problems(calculator) for name in solve(calculator, inputs).results
    }
    assert found <= {result.name for result in results_of(calculator)}, "add one of its `variations`"


def test_an_input_comes_with_its_kind_default_and_limits(client):
    belt = {each["name"]: each for each in declared(client, language="en")["belt-drive"]["inputs"]}
    groove = belt["groove_angle"]
    assert (groove["kind"], groove["unit"], groove["range"]) == ("angle", "deg", {"above": 0, "at_most": 180})
    assert (belt["arrangement"]["default"], belt["arrangement"]["options"]) == (
        "open",
        {"open": "Open", "crossed": "Crossed"},
    )
    [lines] = (each for each in declared(client)["weld-group"]["inputs"] if each["name"] == "lines")
    assert (lines["required"], lines["when"], lines["most"]) == (True, {"layout": ["free"]}, 40)
    assert [each["name"] for each in lines["columns"]] == ["x1", "y1", "x2", "y2"]


def test_a_program_can_solve_each_example_and_finds_its_results_in_their_declared_units(client):
    for slug, each in declared(client).items():
        assert ARABIC.search(each["title"])
        units = {result["name"]: result.get("unit", "") for result in each["results"]}
        for example in each["examples"]:
            results = answer({"calculator": slug, "inputs": example["inputs"], "units": example["units"]})[
                "results"
            ]
            assert slug == "worksheet" or all(
                units[family(name)] in (got["unit"], None) for name, got in results.items()
            )


def test_another_language_or_method_is_refused(client):
    refusal = client.get("/api/v1/calculators?language=xx")
    assert (refusal.status_code, refusal.json()["errors"][0]["field"]) == (400, "language")
    assert client.post("/api/v1/calculators").status_code == 405
