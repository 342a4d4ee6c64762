"""Two versions of a calculation, line against line."""

import re
from contextlib import suppress
from dataclasses import dataclass

from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from calculators.engine.display import show, show_in
from calculators.engine.errors import Unreadable
from calculators.engine.fields import Choice, Flag, Lines, Number
from calculators.engine.solution import Check, Decision, Step
from calculators.engine.text import Words, printable, printable_lines
from calculators.engine.typed import read_quantity
from calculators.engine.units import System
from calculators.projects.links import Worked
from calculators.render.prose import users_html, value_html, words_html
from calculators.web.draft import Draft
from calculators.web.form import path_label


@dataclass(frozen=True)
class Item:
    label: Words
    shown: SafeString
    meaning: object  # equal for values that differ only in how they were typed


@dataclass(frozen=True)
class Line:
    label: Words
    first: SafeString
    second: SafeString
    differs: bool


def compare(first: Worked, second: Worked) -> list[tuple[Words, list[Line]]]:
    system = first.draft.system
    return [
        (_("Given data"), _lines(_inputs(first), _inputs(second))),
        (_("Solution"), _lines(_results(first, system), _results(second, system))),
    ]


def _lines(first: dict[str, Item], second: dict[str, Item]) -> list[Line]:
    absent = Item("", SafeString("–"), None)
    lines = []
    for name, item in (first | second).items():
        one, other = first.get(name, absent), second.get(name, absent)
        lines.append(Line(item.label, one.shown, other.shown, one.meaning != other.meaning))
    return lines


def _typed(label: Words, text: str, meaning: object = None) -> Item:
    return Item(
        label,
        format_html("<span class='notes'>{}</span>", users_html(text)),
        text if meaning is None else meaning,
    )


def _inputs(worked: Worked) -> dict[str, Item]:
    draft = worked.draft.unlinked()
    items = {"title": _typed(_("Title"), worked.entry.title)}
    if worked.entry.notes:
        items["notes"] = _typed(_("Notes"), worked.entry.notes)
    for path, field, typed in draft.cells():
        text, label = (
            typed or ("" if field.default in (None, False) else str(field.default)),
            path_label(draft, path),
        )
        if not text:
            continue
        if isinstance(field, Lines):
            items |= _own_lines(draft, path, text)
            continue
        items[path] = _typed(label, printable(text))
        if isinstance(field, Choice) and text in field.options:
            items[path] = Item(label, words_html(field.options[text]), text)
        elif isinstance(field, Flag) and text == "true":
            items[path] = Item(label, words_html(_("Yes")), text)
        elif isinstance(field, Number):
            with suppress(Unreadable):
                reading = read_quantity(field.value_text(text), field.kind)
                items[path] = Item(
                    label, value_html(show_in(reading.value, reading.unit, 6)), f"{reading.value:.9g}"
                )
    question = draft.question
    for path, text in (
        ("statement", question.statement),
        ("ask", ", ".join(question.ask)),
        *question.texts(),
    ):
        if path in question.lines:
            items |= _own_lines(draft, path, text)
        elif text:
            items[path] = _typed(path_label(draft, path), printable_lines(text))
    return items


def _own_lines(draft: Draft, name: str, text: str) -> dict[str, Item]:
    """A line is compared with that which defines the same name, wherever it has moved to."""
    items = {}
    for line in filter(None, map(printable, text.split("\n"))):
        shown = format_html("<bdi dir='ltr' class='notes'>{}</bdi>", line)
        key = name + ":" + "".join(re.split("([=<>≤≥])", line.replace(" ", ""))[:2])
        while key in items:
            key += "+"
        items[key] = Item(path_label(draft, name), shown, line)
    return items


def _results(worked: Worked, system: System) -> dict[str, Item]:
    items = {}
    for entry in worked.solution.entries if worked.solution else ():
        if isinstance(entry, Step) and entry.is_worked_out:
            shown = show(entry.symbol.value, entry.symbol.kind, system)
            items[entry.name] = Item(entry.title, value_html(shown), shown)
        elif isinstance(entry, Decision):
            items[entry.name] = Item(entry.title, words_html(entry.label), entry.key)
        elif isinstance(entry, Check):
            items[entry.name] = Item(
                entry.title, words_html(_("Passes") if entry.passed else _("Fails")), entry.passed
            )
    return items
