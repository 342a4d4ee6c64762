import pytest

from calculators.engine.service import solve
from calculators.render.brief import BRIEF, in_detail
from calculators.render.sheet import EntryView, build_sheet
from tests.support.pdf import pdf_pages
from tests.support.solving import EXAMPLES, Solved, example_inputs

PRESS = "/c/power-screw/pdf/?example=hand-press&lang=en"


def text_of(response):
    return " ".join("".join(pdf_pages(response.content)).split())


@pytest.mark.parametrize(("calculator", "example"), EXAMPLES)
def test_a_brief_sheet_has_every_line_and_note_and_explains_no_formula(calculator, example):
    solution = solve(calculator, example.inputs, example.system)
    full, brief = (build_sheet(calculator, each) for each in (solution, in_detail(solution, BRIEF)))
    looked_up = {step.name for step in solution.steps if step.expr is step.equation is None}
    for entry, short in zip(full.entries, brief.entries, strict=True):
        if isinstance(entry, EntryView):
            assert (short.title, short.lines, short.conclusion) == (
                entry.title,
                entry.lines,
                entry.conclusion,
            )
            assert short.why == (entry.why if entry.name in looked_up else "")
    assert (brief.answers, brief.warnings, brief.givens) == (full.answers, full.warnings, full.givens)


def test_the_page_and_the_json_interface_print_it_brief(client):
    inputs = example_inputs("power-screw", "hand-press")
    why = Solved("power-screw", inputs).step("torque_raise")["why"][:20]
    problem = {"calculator": "power-screw", "inputs": inputs, "units": "technical", "language": "en"}
    assert why in text_of(client.get(PRESS))
    for brief in (
        client.get(f"{PRESS}&detail=brief"),
        client.post("/api/v1/pdf", problem | {"detail": "brief"}, "application/json"),
    ):
        assert "5240 kgf·mm" in text_of(brief)
        assert why not in text_of(brief)


def test_a_remark_on_the_handout_is_on_the_page_alone(client):
    assert "handout" in client.get(PRESS.replace("pdf/", "")).text
    assert "handout" not in text_of(client.get(PRESS))


def test_a_project_prints_brief(owner):
    owner.post("/projects/new/", {"title": "Homework"})
    home = f"/projects/{owner.student.projects.get().pk}/"
    saved = {"example": "hand-press", "saved.title": "Press", "saved.base": 1}
    owner.post(owner.post(f"{home}add/", {"calculator": "power-screw"})["Location"], saved)
    full, brief = (text_of(owner.get(f"{home}pdf/{query}")) for query in ("", "?detail=brief"))
    assert "5240 kgf·mm" in brief
    assert len(brief) < 0.8 * len(full)
