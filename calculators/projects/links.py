"""Solving a project in order, so that an input can follow an earlier calculation's result."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator
from calculators.engine.errors import FieldError, Refusal
from calculators.engine.expressions import Symbol
from calculators.engine.language.links import LINK, LINK_MARK, linked_keys
from calculators.engine.solution import Solution
from calculators.engine.text import LeftToRight, Text, Words
from calculators.engine.typed import Followed
from calculators.projects.document import Entry
from calculators.web.draft import Draft
from calculators.web.form import path_label


def link_text(key: str, result: str) -> str:
    return f"{LINK_MARK}{key}.{result}"


def sources(draft: Draft) -> set[str]:
    """The keys of the calculations that it follows."""
    return {key for _path, text in draft.texts() for key in linked_keys(text)}


def runs_backwards(entries: Sequence[Entry]) -> Entry | None:
    """The first calculation that follows itself or a later one, which is what a loop needs."""
    later = {entry.key for entry in entries}
    for entry in entries:
        if sources(entry.draft()) & later:
            return entry
        later.discard(entry.key)
    return None


@dataclass
class Worked:
    number: int
    entry: Entry
    draft: Draft

    @property
    def calculator(self) -> Calculator:
        return self.draft.calculator

    @cached_property
    def outcome(self) -> Solution | Refusal:
        try:
            return self.draft.problem().solve()
        except Refusal as refusal:
            return refusal

    @property
    def solution(self) -> Solution | None:
        return self.outcome if isinstance(self.outcome, Solution) else None

    @property
    def errors(self) -> tuple[FieldError, ...]:
        return self.outcome.errors if isinstance(self.outcome, Refusal) else ()

    def quantities(self) -> Iterator[tuple[str, Words, Symbol]]:
        """Each result that is a number, with its name and its title."""
        if self.solution is None:
            return
        titles = {field.name: field.label for field in self.calculator.fields}
        titles |= {step.name: step.title for step in self.solution.steps}
        for name, result in self.solution.results.items():
            if isinstance(result, Symbol):
                untitled = (
                    path_label(self.draft, result.field)
                    if result.field
                    else Text("{name}", name=LeftToRight(name))
                )
                yield name, titles.get(name) or untitled, result


class Chain:
    """A project's calculations. Each is solved once, when it is first needed."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        self.problems = {entry.key: self._worked(number, entry) for number, entry in enumerate(entries, 1)}
        self._solved = 0

    def __iter__(self) -> Iterator[Worked]:
        return iter(self.problems.values())

    def in_place(self, entry: Entry) -> Worked:
        """Another version of one of them. One that is not among them comes last."""
        own = self.problems.get(entry.key)
        return self._worked(own.number if own else len(self.problems) + 1, entry)

    def _worked(self, number: int, entry: Entry) -> Worked:
        return Worked(number, entry, entry.draft(partial(self._follow, number)))

    def _follow(self, asking: int, text: str) -> Followed:
        found = LINK.fullmatch(text)
        source = self.problems.get(found[1]) if found else None
        if not found or not source:
            return Followed(None, _("This follows a calculation that is deleted, or is not in this project."))
        if source.number >= asking:
            return Followed(
                None, _("An input can follow only an earlier calculation. Otherwise there could be a loop.")
            )
        # In order, or a long chain of links would recurse as deep as the project is long.
        for earlier in list(self)[self._solved : source.number - 1]:
            self._solved = max(self._solved, earlier.number)
            _outcome = earlier.outcome
        names = {"number": source.number, "title": source.entry.title}
        if source.solution is None:
            return Followed(
                None,
                Text(
                    _("This follows problem {number}, “{title}”, whose own inputs need correcting."), **names
                ),
            )
        for name, title, result in source.quantities():
            if name == source.solution.aliases.get(found[2], found[2]):
                return Followed(
                    result,
                    Text(_("It is “{result}” of problem {number}, “{title}”."), result=title, **names),
                    Text(_("{result}, from problem {number}"), result=title, number=source.number),
                )
        message = _("Problem {number}, “{title}”, no longer has the result “{result}”.")
        return Followed(None, Text(message, result=found[2], **names))
