"""Marking a student's own answers as an examiner does: a slip is penalised once."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile
from typing import NamedTuple, TypeAlias

from django.utils.translation import gettext_lazy as _

from calculators.engine import kinds, limits
from calculators.engine.calculator import Calculator
from calculators.engine.confusions import ROUNDING, Confusion, Quantities
from calculators.engine.degenerate import degenerate, is_negative_size
from calculators.engine.errors import FieldError, Refusal, Unreadable
from calculators.engine.expressions import Symbol
from calculators.engine.fields import ANY, Choice, Field, Flag, Number, is_blank, unknown_names
from calculators.engine.functions import rounds
from calculators.engine.language.values import read_value
from calculators.engine.questions.plan import Plan
from calculators.engine.questions.question import Question
from calculators.engine.questions.run import is_students
from calculators.engine.questions.solving import Reached, Solver
from calculators.engine.slips import SLIPS, TOLERANCE, explain, nearest_miss
from calculators.engine.solution import Check, Decision, Entry, Solution, Step
from calculators.engine.text import Text, Words
from calculators.engine.typed import Reading
from calculators.engine.units import System

ANSWER_PREFIX = "answers."
CORRECT, CARRIED, WRONG = "correct", "carried", "wrong"
WRONG_QUANTITY = "wrong_quantity"
# Enough for a standard size typed in other units, and far less than the gap to the next size.
_EXACT = 1e-3
_HALF_MICRON = 5.1e-4  # in millimetres, with room for float noise
_ETA = ("η", "eta")  # an efficiency, in a student's own line
_MOST_RUNS = 150  # of the solver, for one marking
_COMMENTS = {
    CORRECT: _("Correct."),
    CARRIED: _("This is right for your own earlier values, so it earns the marks."),
    WRONG: _("This does not follow from the data, or from your earlier values."),
}

Markable: TypeAlias = Step | Decision | Check


class Expected(NamedTuple):
    value: object
    step: Step | None = None  # the one that gave it
    working: Sequence[Entry] = ()  # of which that step is a part


@dataclass(frozen=True)
class Mark:
    verdict: str
    slip: str | None = None
    confusion: Confusion | None = field(default=None, compare=False)

    @property
    def comment(self) -> Words:
        if self.confusion:
            return self.confusion.comment
        return SLIPS[self.slip] if self.slip else _COMMENTS[self.verdict]


@dataclass(frozen=True)
class Marking:
    solution: Solution
    marks: Mapping[str, Mark]  # in the order of the solution

    @property
    def earned(self) -> int:
        return sum(mark.verdict != WRONG for mark in self.marks.values())

    @property
    def score(self) -> float:
        return self.earned / len(self.marks) if self.marks else 0.0

    @property
    def first_slip(self) -> str | None:
        return next((name for name, mark in self.marks.items() if mark.verdict == WRONG), None)


def markable(solution: Solution) -> dict[str, Markable]:
    """The entries that a student works out, in order."""
    return {
        entry.name: entry
        for entry in solution.entries
        if isinstance(entry, Check)
        or (isinstance(entry, Decision) and not entry.given)
        or (isinstance(entry, Step) and entry.is_worked_out)
    }


def _restated(solution: Solution) -> dict[str, Markable]:
    """The inputs that the solver restates. They are never asked for, but one that is misread is carried."""
    return {
        entry.name: entry
        for entry in solution.entries
        if (isinstance(entry, Decision) and entry.given)
        or (isinstance(entry, Step) and entry.given and not is_students(entry.symbol.source))
    }


def answer_field(name: str, solution: Solution, entry: Markable | None) -> Field:
    """How a student's answer for this result is read."""
    result, title = solution.results[name], entry.title if entry else name
    if isinstance(result, Symbol):
        return Number(name, title, result.notation, result.kind, ANY, optional=True)
    if isinstance(entry, Decision):
        return Choice(name, title, entry.options, optional=True)
    return Flag(name, title, optional=True)


def mark(
    calculator: Calculator,
    inputs: Mapping[str, object],
    system: System,
    overrides: Mapping[str, object],
    answers: Mapping[str, object],
    question: Question | None = None,
) -> Marking:
    solver = Solver(Plan(calculator, inputs, question or Question()), system)
    solution = solver.solve(overrides)
    entries = markable(solution) | _restated(solution)
    overrides = {
        solution.aliases.get(name, name): raw for name, raw in overrides.items() if not is_blank(raw)
    }
    values = _read_answers(solution, entries, answers)
    correct = {
        name for name, value in values.items() if _agrees(value, solution.results[name], entries.get(name))
    }
    dropped = degenerate(values, solution.results) - correct
    # A result without a step of its own, such as a second name for one, is judged but never carried on.
    typed = {
        name: value
        for name, value in values.items()
        if isinstance(entries.get(name), Step | Decision) and name not in dropped
    }
    theirs = _TheirWorking(solver, overrides, typed)
    marks: dict[str, Mark] = {}
    for name, value in values.items():
        if name in correct:
            marks[name] = Mark(CORRECT)
            continue
        # A student may go on from the rounded values that they wrote, or from their calculator's memory.
        slips = [each for each in typed if each in marks and marks[each].verdict == WRONG]
        ways = (list(typed), [each for each in typed if each not in correct], slips)
        expected = [way for carried in ways if (way := theirs.value_of(name, carried, earlier=marks))]
        entry, right = entries.get(name), solution.results[name]
        if any(_agrees(value, each.value, entry) for each in expected) and not is_negative_size(value, right):
            marks[name] = Mark(CARRIED)
        else:
            expected.append(Expected(right, entry if isinstance(entry, Step) else None, solution.entries))
            marks[name] = _explained(value, expected, entry, solution, typed)
    return Marking(solution, marks)


@dataclass
class _TheirWorking:
    """The solution as it goes when some of its steps take the student's answers."""

    solver: Solver
    overrides: Mapping[str, object]
    answers: Mapping[str, object]
    _runs: dict[frozenset[str], Reached] = field(default_factory=dict)

    def value_of(self, name: str, carried: list[str], earlier: Container[str]) -> Expected | None:
        """If those answers make the step impossible, each earlier one is left out in turn."""
        before = [each for each in carried if each in earlier]
        for attempt in (
            carried,
            *([each for each in before if each != dropped] for dropped in reversed(before)),
        ):
            key = frozenset(attempt)
            if key not in self._runs and len(self._runs) < _MOST_RUNS:
                overrides = {**self.overrides, **{each: self.answers[each] for each in attempt}}
                self._runs[key] = self.solver.as_far_as_possible(overrides)
            if key in self._runs and (
                reached := _before_its_own_answer(self._runs[key], name, self.overrides)
            ):
                return reached
        return None


def _read_answers(
    solution: Solution, entries: Mapping[str, Markable], answers: Mapping[str, object]
) -> dict[str, object]:
    if len(answers) > limits.ANSWERS:
        raise Refusal(
            FieldError(
                "answers",
                "too_many_rows",
                Text(_("Up to {limit} answers can be marked at once."), limit=limits.ANSWERS),
            )
        )
    typed_as = {solution.aliases.get(name, name): name for name in answers}
    errors = unknown_names(typed_as, solution.results, ANSWER_PREFIX)
    values = {}
    for name in solution.results:
        if name not in typed_as or is_blank(raw := answers[typed_as[name]]):
            continue
        path, read_as = ANSWER_PREFIX + typed_as[name], answer_field(name, solution, entries.get(name))
        try:
            values[name] = (
                _as_meant(read_value(raw, read_as.kind), solution.quantity(name))
                if isinstance(read_as, Number)
                else read_as.read(raw, path)
            )
        except Unreadable as error:
            errors.append(error.at(path))
        except Refusal as refusal:
            errors += refusal.errors
    if errors:
        raise Refusal(*errors)
    return values


def _as_meant(typed: Reading, right: Symbol) -> Reading:
    """A fraction with no sign after it is a percentage, if that is the nearer to the result."""
    is_fraction = right.kind == kinds.FRACTION or (not right.kind.base and right.notation.startswith(_ETA))
    if is_fraction and not typed.unit.name and abs(typed.value) > 10 * abs(right.value) > 0:
        return replace(typed, unit=kinds.FRACTION.unit("percent"), formula=None)
    return typed


def _before_its_own_answer(sheet: Reached, name: str, own: Mapping[str, object]) -> Expected | None:
    entry = next(
        (each for each in sheet.entries if isinstance(each, Step | Decision) and each.name == name), None
    )
    if name in own or entry is None:
        return Expected(sheet.results[name]) if name in sheet.results else None
    if isinstance(entry, Decision):
        return Expected(entry.computed)
    # What comes after the step follows from the very answer that is being judged.
    step = replace(entry, symbol=replace(entry.symbol, number=entry.computed))
    earlier = takewhile(lambda each: each is not entry, sheet.entries)
    return Expected(Symbol("", entry.computed, entry.symbol.kind), step, [*earlier, step])


def is_exact(expected: Symbol, entry: Markable | None) -> bool:
    if not isinstance(entry, Step):
        return expected.kind.whole
    return expected.kind.whole or entry.standard or (entry.expr is not None and rounds(entry.expr))


def _agrees(value: object, expected: object, entry: Markable | None) -> bool:
    if not isinstance(value, Reading) or not isinstance(expected, Symbol):
        return value == expected
    if expected.kind.exact:
        return abs(value.value - expected.value) <= _HALF_MICRON
    tolerance = 0 if expected.kind.whole else _EXACT if is_exact(expected, entry) else TOLERANCE
    return abs(value.value - expected.value) <= tolerance * abs(expected.value) + 1e-9


def _explained(
    value: object,
    candidates: list[Expected],
    entry: Markable | None,
    solution: Solution,
    answered: Container[str],
) -> Mark:
    for expected, step, working in candidates:
        if not isinstance(value, Reading) or not isinstance(expected, Symbol):
            continue
        trial = value.value, expected.value, step, expected.kind.base
        slip = explain(*trial)
        # Among a few whole sizes, a formula's slip would match by mere chance.
        if is_exact(expected, entry):
            slip = slip if slip == "power_of_ten" else None
        elif (
            step
            and (confusion := Quantities(solution.givens, working, answered).confusion(value, step))
            and nearest_miss(*trial) > ROUNDING  # a usual slip that fits as well is the likelier
        ):
            return Mark(WRONG, WRONG_QUANTITY, confusion)
        if slip:
            return Mark(WRONG, slip)
    return Mark(WRONG)
