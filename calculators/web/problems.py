"""A problem as the JSON interface states it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from django.conf import settings
from django.utils.translation import gettext_lazy as _

from calculators.engine import effort, limits
from calculators.engine.calculator import Calculator
from calculators.engine.errors import FieldError, Refusal, Unreadable
from calculators.engine.fields import Choice, read_fields, read_option, unknown_names
from calculators.engine.marking import Marking, mark
from calculators.engine.questions.progress import Progress
from calculators.engine.questions.question import KEYS, Question, read_question
from calculators.engine.service import progress, solve
from calculators.engine.solution import Solution
from calculators.engine.units import SYSTEM_LABELS, System
from calculators.render.brief import DETAIL, FULL
from calculators.render.title_block import read_title_block
from calculators.topics.registry import calculators

UNITS = Choice(
    "units",
    _("Units of the solution"),
    {str(key): label for key, label in SYSTEM_LABELS.items()},
    default="si",
)
_OBJECTS = ("inputs", "overrides", "title_block", "answers")


@dataclass(frozen=True)
class Problem:
    calculator: Calculator
    inputs: Mapping[str, object]
    system: System = System.SI
    overrides: Mapping[str, object] = field(default_factory=dict)
    title_block: Mapping[str, str] = field(default_factory=dict)
    answers: Mapping[str, object] = field(default_factory=dict)
    question: Question = field(default_factory=Question)
    detail: str = FULL  # of the printed sheet

    def mark(self) -> Marking:
        excuse = _("This is more than can be marked at once. Give fewer answers at a time.")
        with effort.within(limits.MARKING_WORK, excuse):
            return mark(
                self.calculator, self.inputs, self.system, self.overrides, self.answers, self.question
            )

    def progress(self) -> Progress:
        return progress(self.calculator, self.inputs, self.system, self.overrides, self.question)

    def solve(self) -> Solution:
        solution = solve(self.calculator, self.inputs, self.system, self.overrides, self.question)
        effort.spend(2 * len(solution.results))  # for the memory that it takes, and for freeing it
        return solution


def language_of(raw: object) -> str:
    """The language to answer in, even when the problem itself is refused."""
    try:
        return read_option(raw.get("language") if isinstance(raw, dict) else None, dict(settings.LANGUAGES))
    except Unreadable:
        return str(settings.LANGUAGE_CODE)


def read_problem(raw: object) -> Problem:
    if not isinstance(raw, dict):
        raise Refusal(
            FieldError("", "wrong_type", _("A problem must be an object with `calculator` and `inputs`."))
        )
    choices = (
        Choice("calculator", "", {slug: calculator.title for slug, calculator in calculators().items()}),
        Choice("language", "", dict(settings.LANGUAGES), optional=True),
        UNITS,
        DETAIL,
    )
    chosen, errors = read_fields(choices, {choice.name: raw.get(choice.name) for choice in choices})
    errors += unknown_names(raw, [*_OBJECTS, *KEYS, *(choice.name for choice in choices)])
    objects: dict[str, Any] = {name: {} if raw.get(name) is None else raw[name] for name in _OBJECTS}
    errors += [
        FieldError(name, "wrong_type", _("This must be an object with named values."))
        for name, value in objects.items()
        if not isinstance(value, dict)
    ]
    if errors:
        raise Refusal(*errors)
    return Problem(
        calculators()[str(chosen["calculator"])],
        objects["inputs"],
        System(str(chosen["units"])),
        objects["overrides"],
        read_title_block(objects["title_block"]),
        objects["answers"],
        read_question(raw),
        str(chosen["detail"]),
    )
