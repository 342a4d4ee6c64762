"""A Solution laid out for the templates that the page and the PDF share."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, groupby, zip_longest
from typing import cast
from urllib.parse import quote

from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator
from calculators.engine.display import rounded, show, show_handier
from calculators.engine.expressions import Symbol
from calculators.engine.solution import (
    Answer,
    Check,
    Decision,
    Derivation,
    Entry,
    Note,
    Section,
    Solution,
    Step,
    Table,
    is_restated,
)
from calculators.engine.text import Text, Words
from calculators.engine.units import System
from calculators.engine.worksheet import OVERRIDE_PREFIX
from calculators.render.figures import BarView as BarView
from calculators.render.figures import FigureView as FigureView
from calculators.render.figures import figure_view as figure_view
from calculators.render.figures import question_figures as question_figures
from calculators.render.figures import solution_figures
from calculators.render.givens import GivensView, data_view
from calculators.render.lines import chain_line, check_line, chosen_line, step_line
from calculators.render.prose import symbol_html, users_html, value_html, words_html
from calculators.render.tables import TableView, table_view

_OVERRIDDEN = _("From here on, your value {value} is used instead.")
_EMPTY = SafeString("")


@dataclass(frozen=True)
class EntryView:
    kind: str  # section, step, decision, check or note
    title: SafeString
    name: str = ""
    number: int = 0
    why: SafeString = _EMPTY
    line: SafeString = _EMPTY
    conclusion: SafeString = _EMPTY
    passed: bool = False
    typed: str = ""  # its value as a student would type it, if they may replace it
    source: str = ""  # the name to replace it under
    more_lines: tuple[SafeString, ...] = ()

    @property
    def lines(self) -> SafeString:
        """Markup is joined here, because a template's look-ups are a large part of an edit's time."""
        lines = filter(None, (self.line, *self.more_lines))
        return SafeString("".join(f'<div class="line" dir="ltr">{line}</div>' for line in lines))

    @property
    def own_query(self) -> SafeString:
        """The end of the address that opens a box for the student's own value."""
        name = quote(OVERRIDE_PREFIX + self.source)
        return SafeString(f"{name}={quote(self.typed)}#input-{name}")


@dataclass(frozen=True)
class AnswerView:
    title: SafeString
    symbol: SafeString
    value: SafeString
    restated: SafeString


@dataclass(frozen=True)
class Sheet:
    answers: list[AnswerView]
    checks: list[EntryView]
    warnings: list[SafeString]
    givens: GivensView
    figures: list[FigureView]
    entries: list[EntryView | TableView]
    statement: tuple[SafeString, ...] = ()
    doubts: tuple[SafeString, ...] = ()  # warnings for the page alone

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)


def build_sheet(calculator: Calculator, solution: Solution) -> Sheet:
    system = solution.system
    entries = list(_entries(solution))
    return Sheet(
        answers=[answer_view(answer, system) for answer in solution.answers],
        checks=[entry for entry in entries if isinstance(entry, EntryView) and entry.kind == "check"],
        warnings=[words_html(warning.message, system) for warning in solution.warnings if warning.printed],
        givens=data_view(solution),
        figures=solution_figures(calculator, solution),
        entries=entries,
        statement=statement_view(solution),
        doubts=tuple(words_html(each.message, system) for each in solution.warnings if not each.printed),
    )


def statement_view(solution: Solution) -> tuple[SafeString, ...]:
    return tuple(users_html(line) for line in solution.statement.splitlines() if line)


def _entries(solution: Solution) -> Iterator[EntryView | TableView]:
    system, numbers = solution.system, count(1)

    shown = [
        entry
        for entry in solution.entries
        if not (is_restated(entry) or (isinstance(entry, Step) and entry.tabulated))
    ]
    # A section whose every value was given has nothing under its heading.
    printed = (
        entry
        for entry, following in zip_longest(shown, shown[1:])
        if not (isinstance(entry, Section) and isinstance(following, Section | None))
    )
    for title, group in groupby(printed, _conversion_title):
        if title is not None:
            steps = cast(list[Step], list(group))
            line = "".join(f'<span class="converted">{step_line(step, system)}</span>' for step in steps)
            heading, why = words_html(title, system), words_html(steps[0].why, system)
            yield EntryView("step", heading, steps[0].name, next(numbers), why, SafeString(line))
            continue
        yield from (_entry(entry, numbers, system) for entry in group)


def _conversion_title(entry: Entry) -> Words | None:
    return entry.title if isinstance(entry, Step) and entry.conversion else None


def _entry(entry: Entry, numbers: Iterator[int], system: System) -> EntryView | TableView:
    def html(words: Words) -> SafeString:
        return words_html(words, system)

    match entry:
        case Section(title):
            return EntryView("section", html(title))
        case Note(text):
            return EntryView("note", html(text))
        case Table():
            return table_view(entry, system)
        case Step(name, title, why):
            return EntryView(
                "step",
                html(title),
                name,
                next(numbers),
                html(why),
                step_line(entry, system),
                html(Text(_OVERRIDDEN, value=entry.symbol)) if entry.overridden else _EMPTY,
                typed=""
                if entry.overridden or entry.linked or entry.working
                else _as_typed(entry.symbol, system),
                source=entry.symbol.source,
                more_lines=(chosen_line(entry, system),) if entry.chosen else (),
            )
        case Derivation(title, why, chains, unit):
            first, *rest = (chain_line(chain, unit) for chain in chains)
            number = next(numbers)
            return EntryView(
                "step", html(title), f"working-{number}", number, html(why), first, more_lines=tuple(rest)
            )
        case Decision(name, title, why):
            label = Text(_("{choice} (your choice)"), choice=entry.label) if entry.overridden else entry.label
            return EntryView("decision", html(title), name, next(numbers), html(why), conclusion=html(label))
        case Check(name, title, why):
            line = check_line(entry, system)
            return EntryView(
                "check",
                html(title),
                name,
                next(numbers),
                html(why),
                line,
                html(entry.conclusion),
                entry.passed,
            )


def _as_typed(symbol: Symbol, system: System) -> str:
    unit = symbol.kind.display_unit(system)
    return f"{rounded(symbol.value / unit.size):.10g} {unit.name}".strip()


def answer_view(answer: Answer, system: System) -> AnswerView:
    title, value = words_html(answer.title, system), answer.value
    if not isinstance(value, Symbol):
        return AnswerView(title, _EMPTY, words_html(value, system), _EMPTY)
    restated = show_handier(value.value, value.kind, system)
    return AnswerView(
        title,
        symbol_html(value.notation),
        value_html(show(value.value, value.kind, system)),
        value_html(restated) if restated else _EMPTY,
    )
