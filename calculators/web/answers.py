"""Solutions and refusals as the JSON interface returns them."""

from typing import Any

from django.utils import translation

from calculators.engine import effort
from calculators.engine.display import show
from calculators.engine.errors import Refusal
from calculators.engine.expressions import Symbol
from calculators.engine.marking import Marking
from calculators.engine.plain import plain, plain_comparison
from calculators.engine.solution import Cell, Check, Decision, Derivation, Note, Solution, Step, Table
from calculators.engine.text import plain_text
from calculators.engine.units import System
from calculators.engine.working import work, work_check
from calculators.web.problems import language_of, read_problem

Json = dict[str, Any]


def answer_document(document: object) -> tuple[Json | list[Json], bool]:
    """The answer to one problem or a list, in the same shape, and whether all were solved."""
    answers = [answer(raw) for raw in (document if isinstance(document, list) else [document])]
    solved = not any("errors" in each for each in answers)
    return (answers if isinstance(document, list) else answers[0]), solved


def answer(raw: object) -> Json:
    with translation.override(language_of(raw)):
        system = System.SI
        try:
            problem = read_problem(raw)
            system = problem.system
            if not problem.answers:
                return solution_json(problem.solve())
            marking = problem.mark()
            return solution_json(marking.solution) | _marking_json(marking)
        except Refusal as refusal:
            return refusal_json(refusal, system)


def refusal_json(refusal: Refusal, system: System = System.SI) -> Json:
    return {
        "errors": [
            {"field": error.field, "code": error.code, "message": plain_text(error.message, system)}
            | ({"suggestions": list(error.suggestions)} if error.suggestions else {})
            | ({"place": list(error.place)} if error.place else {})
            for error in refusal.errors
        ]
    }


def solution_json(solution: Solution) -> Json:
    system, entries = solution.system, solution.entries
    return {
        "results": {name: _result(value) for name, value in solution.results.items()},
        "steps": [_step(entry, system) for entry in entries if isinstance(entry, Step | Decision)],
        "checks": [_check(check, system) for check in solution.checks],
        "warnings": [
            {"code": each.code, "message": plain_text(each.message, system)} for each in solution.warnings
        ],
        "notes": [plain_text(entry.text, system) for entry in entries if isinstance(entry, Note)],
        "tables": [_table(entry, system) for entry in entries if isinstance(entry, Table)],
    } | _question_json(solution)


def _question_json(solution: Solution) -> Json:
    """A problem that has no statement and no unknown gains no key."""
    working = [
        {
            "title": plain_text(entry.title, solution.system),
            "lines": [" = ".join(map(plain, line)) for line in entry.lines],
            "unit": entry.unit,
        }
        for entry in solution.entries
        if isinstance(entry, Derivation)
    ]
    return {key: value for key, value in (("statement", solution.statement), ("working", working)) if value}


def _marking_json(marking: Marking) -> Json:
    marks = {
        name: {"verdict": mark.verdict, "hint": mark.slip, "message": plain_text(mark.comment)}
        for name, mark in marking.marks.items()
    }
    return {"marks": marks, "score": marking.score, "first_slip": marking.first_slip}


def _result(result: Symbol | bool | str) -> Json:
    if not isinstance(result, Symbol):
        return {"value": result, "unit": ""}
    value = result.value / result.kind.unit(result.kind.reported).size
    return {"value": round(value) if result.kind.whole else value + 0.0, "unit": result.kind.reported}


def _step(step: Step | Decision, system: System) -> Json:
    effort.spend(2)
    described: Json = {
        "name": step.name,
        "title": plain_text(step.title, system),
        "why": plain_text(step.why, system),
    }
    if isinstance(step, Decision):
        return described | {"formula": "", "printed": step.key, "unit": "", "overridden": step.overridden}
    notation, kind = step.symbol.notation, step.symbol.kind
    printed = show(step.symbol.value, kind, system)
    described["formula"] = notation
    if step.equation is not None:
        described["formula"] = plain_comparison(work_check(step.equation, system).formula)
    if step.expr is not None:
        working = work(step.expr, kind, system, step.computed)
        described["formula"] = f"{notation} = {plain(working.formula)}"
        if not step.overridden:  # a student's own value is a choice, which no substitution gives
            described["substitution"], printed = plain(working.substitution), working.result
    return described | {"printed": printed.number, "unit": printed.unit.name, "overridden": step.overridden}


def _check(check: Check, system: System) -> Json:
    return {
        "name": check.name,
        "passed": check.passed,
        "title": plain_text(check.title, system),
        "condition": plain_comparison(work_check(check.condition, system).formula),
        "message": plain_text(check.conclusion, system),
    }


def _table(table: Table, system: System) -> Json:
    def cell_json(cell: Cell) -> Json | None:
        return (
            None if cell is None else _result(cell if isinstance(cell, Symbol) else plain_text(cell, system))
        )

    return {
        "title": plain_text(table.title, system),
        "columns": [plain_text(column.title, system) or column.notation for column in table.columns],
        "rows": [[cell_json(cell) for cell in row] for row in table.rows],
    }
