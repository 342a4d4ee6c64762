"""What must hold of the marking of every registered calculator."""

import fnmatch

import pytest

from calculators.engine.errors import Refusal
from calculators.engine.exercises import Dice
from calculators.engine.marking import mark, markable
from calculators.engine.service import solve
from calculators.engine.solution import Check, Decision, Step
from calculators.engine.units import System
from tests.support.sampling import some
from tests.support.solving import CALCULATORS

pytestmark = pytest.mark.parametrize("calculator", CALCULATORS)


def problems(calculator):
    return [*(example.inputs for example in calculator.examples), calculator.exercise.draw(Dice("marking"))]


def written(solution, system=System.SI, digits=3):
    """Every answer as a student writes it down. A size is copied from its table as it stands."""
    answers = {}
    for name, entry in markable(solution).items():
        if isinstance(entry, Step):
            unit = entry.symbol.kind.display_unit(system)
            is_size = entry.standard or entry.symbol.kind.whole or "ceil" in repr(entry.expr)
            answers[name] = f"{entry.symbol.value / unit.size:.{6 if is_size else digits}g} {unit.name}"
        else:
            answers[name] = entry.passed if isinstance(entry, Check) else entry.key
    return answers


def verdicts(calculator, inputs, answers):
    return {
        name: each.verdict for name, each in mark(calculator, inputs, System.SI, {}, answers).marks.items()
    }


@pytest.mark.parametrize("system", System)
def test_the_true_answers_rounded_by_hand_score_full_marks(calculator, system):
    for inputs in some(problems(calculator), 2, system.value):
        answers = written(solve(calculator, inputs), system)
        assert verdicts(calculator, inputs, answers) == dict.fromkeys(answers, "correct")


def slipped(entry):
    if isinstance(entry, Decision):
        return next(key for key in entry.options if key != entry.key)
    kind, value = entry.symbol.kind, entry.symbol.value
    return f"{value + 2 if kind.whole else value * 1.13 + (not value)} {kind.base}"


def test_one_slip_carried_through_is_exactly_one_wrong(calculator):
    carried = 0
    for inputs in problems(calculator):
        entries = markable(solve(calculator, inputs))
        for name, entry in some(entries.items(), 6, len(entries)):
            if isinstance(entry, Check):
                continue
            try:
                theirs = solve(calculator, inputs, overrides={name: slipped(entry)})
            except Refusal:
                continue
            answers = {step: text for step, text in written(theirs, digits=4).items() if step in entries}
            found = verdicts(calculator, inputs, answers)
            assert [step for step, verdict in found.items() if verdict == "wrong"] == [name]
            carried += "carried" in found.values()
    assert carried


@pytest.mark.parametrize("number", [0, -5, 1e12])
def test_an_impossible_answer_is_wrong_and_the_others_are_still_marked(calculator, number):
    inputs = calculator.examples[0].inputs
    solution = solve(calculator, inputs)
    for name, entry in some(markable(solution).items(), 6, number):
        if isinstance(entry, Step) and entry.symbol.value != number:
            answers = written(solution) | {name: f"{number} {entry.symbol.kind.base}"}
            assert verdicts(calculator, inputs, answers) == dict.fromkeys(answers, "correct") | {
                name: "wrong"
            }


@pytest.mark.parametrize("number", [0, 1])
def test_one_number_in_every_box_carries_nothing(calculator, number):
    inputs = calculator.examples[0].inputs
    steps = [each for each in markable(solve(calculator, inputs)).values() if isinstance(each, Step)]
    answers = {step.name: f"{number} {step.symbol.kind.reported}" for step in steps}
    assert "carried" not in verdicts(calculator, inputs, answers).values()


def test_all_that_a_practice_problem_asks_for_can_be_answered(calculator):
    names = markable(solve(calculator, calculator.exercise.draw(Dice("marking"))))
    assert [each for each in calculator.exercise.asks.split() if not fnmatch.filter(names, each)] == []
