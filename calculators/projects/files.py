"""A project as a file. docs/projects.md describes the format."""

import json
import re
from typing import Any, NoReturn, cast

from django.utils.translation import gettext_lazy as _

from calculators.engine import limits
from calculators.engine.errors import FieldError, Refusal
from calculators.engine.fields import Counts, Field, Lines, Rows
from calculators.engine.questions.question import KEYS
from calculators.engine.text import Text, Words, printable, printable_lines
from calculators.projects.document import (
    FILE_BYTES,
    MOST_CALCULATIONS,
    NEWEST_FILE_VERSION,
    NOTES_LENGTH,
    Document,
    Entry,
    stored_problem,
)
from calculators.projects.links import runs_backwards
from calculators.web.draft import Draft
from calculators.web.draft_question import DraftQuestion
from calculators.web.json_input import read_json
from calculators.web.problems import read_problem

FORMAT = "mihwar-project"
MOST_MARKS = 1000


def write_file(document: Document) -> str:
    calculations = [
        {
            "key": each.key,
            "title": each.title,
            "notes": each.notes,
            "problem": each.problem,
            "marks": each.marks,
        }
        for each in document.entries
    ]
    version = max((each.format_version for each in document.entries), default=1)
    contents = {"format": FORMAT, "version": version, "title": document.title, "notes": document.notes}
    return json.dumps(contents | {"calculations": calculations}, ensure_ascii=False, indent=1)


def read_file(data: bytes) -> Document:
    """The whole project, or a Refusal. An input need not be right, only of a shape that the form can hold."""
    raw = read_json(data, FILE_BYTES)
    if not isinstance(raw, dict) or raw.get("format") != FORMAT:
        _refuse("not_a_project", _("This is not a project that Mihwar exported."))
    version = raw.get("version")
    if type(version) is not int or version < 1:
        _damaged("version")
    if version > NEWEST_FILE_VERSION:
        _refuse(
            "newer_version",
            _("This file is from a newer Mihwar. Ask whoever runs this server to upgrade it."),
        )
    _only(raw, "", "format", "version", "title", "notes", "calculations")
    listed = raw.get("calculations")
    if not isinstance(listed, list):
        _damaged("calculations")
    if len(listed) > MOST_CALCULATIONS:
        _refuse("too_large", Text(_("A project may have up to {most} calculations."), most=MOST_CALCULATIONS))
    entries = [_entry(each, f"calculations.{index}.") for index, each in enumerate(listed)]
    if len({entry.key for entry in entries}) < len(entries):
        _damaged("calculations.key")
    if looping := runs_backwards(entries):
        _refuse(
            "loop",
            Text(
                _("“{title}” follows itself or a later calculation, which could make a loop."),
                title=looping.title,
            ),
        )
    return Document(_title(raw, ""), _notes(raw, ""), entries)


def _refuse(code: str, message: Words) -> NoReturn:
    raise Refusal(FieldError("", code, message))


def _damaged(place: str) -> NoReturn:
    _refuse("damaged", Text(_("This file is damaged at “{place}”."), place=place))


def _only(raw: object, place: str, *names: str) -> None:
    if not isinstance(raw, dict):
        _damaged(place.rstrip("."))
    for name in raw.keys() - names:
        _damaged(place + name)


def _title(raw: dict[str, Any], place: str) -> str:
    title = raw.get("title")
    if not isinstance(title, str) or not 0 < len(printable(title)) <= limits.TITLE_LENGTH:
        _damaged(place + "title")
    return printable(title)


def _notes(raw: dict[str, Any], place: str) -> str:
    notes = raw.get("notes", "")
    if not isinstance(notes, str) or len(printable_lines(notes)) > NOTES_LENGTH:
        _damaged(place + "notes")
    return printable_lines(notes)


def _entry(raw: Any, place: str) -> Entry:
    _only(raw, place, "key", "title", "notes", "problem", "marks")
    key, marks = raw.get("key"), raw.get("marks", {})
    if not isinstance(key, str) or not re.fullmatch("[A-Z]{1,4}", key):
        _damaged(place + "key")
    if (
        not isinstance(marks, dict)
        or len(marks) > MOST_MARKS
        or not all(map(_is_mark, marks, marks.values()))
    ):
        _damaged(place + "marks")
    return Entry(
        key, _title(raw, place), _notes(raw, place), _problem(raw.get("problem"), place + "problem."), marks
    )


def _is_mark(step: str, worth: object) -> bool:
    return (
        0 < len(step) <= limits.LINE_LENGTH
        and step == printable(step)
        and type(worth) in (int, float)
        and 0 <= cast(float, worth) <= MOST_MARKS
    )


def _problem(raw: Any, place: str) -> dict[str, Any]:
    _only(raw, place, "calculator", "inputs", "units", "overrides", *KEYS)
    for key in KEYS:
        if not (
            raw.get(key) is None or isinstance(raw[key], str) or (key != "statement" and _are_lines(raw[key]))
        ):
            _damaged(place + key)
    try:
        problem = read_problem({key: value for key, value in raw.items() if key not in KEYS})
    except Refusal as refusal:
        if refusal.errors[0].code == "unknown_choice" and refusal.errors[0].field == "calculator":
            message = _("This file uses the calculator “{name}”, which this server does not have.")
            _refuse("unknown_calculator", Text(message, name=raw["calculator"]))
        _damaged(place + refusal.errors[0].field)
    fields = {field.name: field for field in problem.calculator.fields}
    for name, value in problem.inputs.items():
        if name not in fields or not _fits(fields[name], value):
            _damaged(f"inputs.{name}")
    if not all(map(_is_single, problem.overrides.values())):
        _damaged(place + "overrides")
    draft = Draft(
        problem.calculator,
        overrides={name: str(value) for name, value in problem.overrides.items() if value is not None},
        question=DraftQuestion.of(raw),
    )
    draft.load(problem.inputs, problem.system)
    return stored_problem(draft)


def _is_single(value: object) -> bool:
    return not isinstance(value, list | dict)


def _are_lines(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(line, str) for line in value)


def _fits(field: Field, value: object) -> bool:
    if isinstance(field, Lines):
        return isinstance(value, str | None) or _are_lines(value)
    if isinstance(field, Rows) and isinstance(value, list):
        names = {column.name for column in field.columns}
        return all(
            row.keys() <= names and all(map(_is_single, row.values()))
            if isinstance(row, dict)
            else len(names) == 1 and _is_single(row)
            for row in value
        )
    if isinstance(field, Counts) and isinstance(value, list):
        return all(map(_is_single, value))
    return value is None if isinstance(field, Rows) else _is_single(value)
