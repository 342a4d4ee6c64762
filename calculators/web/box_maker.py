"""Any field as a box on a page, with its unit menu, its reading and its errors."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache

from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext

from calculators.engine import effort
from calculators.engine.display import show
from calculators.engine.errors import FieldError, Refusal, Unreadable
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Choice, Counts, Field, Flag, Number
from calculators.engine.inputs import GIVEN_PREFIX
from calculators.engine.language.formulas import is_question
from calculators.engine.text import Text, Words, plain_text, printable
from calculators.engine.typed import read_quantity
from calculators.engine.units import Kind, System
from calculators.render.givens import read_html
from calculators.render.prose import value_html, words_html
from calculators.web.boxes import Box, Option, Status
from calculators.web.draft import Draft, is_link
from calculators.web.unit_menus import parted

_ARABIC_WORD = re.compile(r"[\u0620-\u064a][\w\u064b-\u0652]*")


class Boxes:
    def __init__(
        self, draft: Draft, errors: Sequence[FieldError], *, offers_suggestions: bool = True
    ) -> None:
        """A suggestion links to the problem with that value in it, so it suits only the problem's fields."""
        self._draft = draft
        self._offers_suggestions = offers_suggestions
        self._errors: dict[str, list[FieldError]] = defaultdict(list)
        for error in errors:
            self._errors[error.field].append(error)
        self._labels: dict[str, Words] = {}
        self.statuses: list[Status] = []
        self.left_over: Collection[str] = ()  # the paths that hold an example's values
        self.worked: Mapping[str, Symbol] = {}  # the values of the boxes that hold formulas

    @property
    def draft(self) -> Draft:
        return self._draft

    def box(self, each: Field, path: str, text: str, column_unit: str | None = None) -> Box:
        effort.spend(2)
        box = Box(path, each.label, self.status(path, each.label), hint=each.hint, text=text, source=each)
        if isinstance(each, Choice):
            box.widget, box.options = "select", _options(each, text, in_table=column_unit is not None)
        elif isinstance(each, Flag):
            box.widget, box.text = "checkbox", "true" if _is_on(each, text) else ""
        elif isinstance(each, Number):
            self._describe_number(box, each, column_unit)
        elif isinstance(each, Counts):
            box.symbol = each.item.symbol
            with suppress(Refusal):
                box.status.reading = read_html(each, each.read(text, path))
        return box

    def _describe_number(self, box: Box, each: Number, column_unit: str | None) -> None:
        whole_text, kind = box.text, each.kind
        box.symbol, box.placeholder = each.symbol, "" if each.default is None else str(each.default)
        # A phone's number pad has no minus sign.
        box.keypad = each.allowed.above is not None or each.allowed.at_least is not None
        number, unit = parted(whole_text, kind)
        if column_unit in (None, unit):
            box.text = number
        try:
            reading = read_quantity(each.value_text(whole_text), kind) if whole_text else None
        except Unreadable:
            reading = None
        if reading and box.text not in (
            f"{reading.number:.10g}",
            f"{reading.number:.10g} {reading.unit.label}",
        ):
            box.status.reading = value_html(reading.shown)
        if self._draft.follow and is_link(whole_text) and (followed := self._draft.follow(whole_text)).result:
            link = Text("{value}. {origin}", value=followed.result, origin=followed.origin)
            box.status.reading, box.keypad = words_html(link, self._draft.system), False
            box.followed = followed.name
        elif whole_text and not reading:
            self._describe_formula(box, whole_text)
        holds_unit = box.text == whole_text or box.name in self._draft.units_in_boxes
        box.status.typed_unit = reading if kind.menu and holds_unit else None
        if column_unit is None and kind.menu:
            typed_unit = unit or (reading.unit.name if reading else "")
            box.menu = unit_menu(
                each, typed_unit if whole_text.strip("?؟") else self._usual_unit(box.name, each)
            )

    def _describe_formula(self, box: Box, text: str) -> None:
        box.status.sought = self._offers_suggestions and is_question(text)
        box.status.has_guess = any(map(str.isdecimal, text))
        box.keypad &= box.status.sought
        if symbol := self.worked.get(GIVEN_PREFIX + box.name):
            box.status.reading = value_html(show(symbol.value, symbol.kind, self._draft.system))

    def _usual_unit(self, path: str, each: Number) -> str:
        """The unit that an empty box starts with."""
        kind, system = each.kind, self._draft.system
        if (chosen := self._draft.menus.get(path)) and chosen in kind.menu:
            return chosen
        in_system = kind.menu[0] if system is System.SI else kind.display_unit(system).name
        of_default = "" if str(each.default).startswith("0 ") else parted(str(each.default), kind)[1]
        return next(unit for unit in (of_default, in_system, kind.menu[0]) if unit in kind.menu)

    def status(self, path: str, label: Words, *, listed: bool = True) -> Status:
        """One that is not `listed` is sent as a part of another."""
        status = Status(path, state="left-over" if path in self.left_over else "")
        for error in self._errors.get(path, ()):
            if error.code == "required":
                status.state = "lacking"
            status.errors.append(words_html(error.message, self._draft.system))
            if error.place and (text := self._draft.text_at(path)):
                status.marked = _marked(text, *error.place)
            status.suggestions += [
                (_in_typed_order(text) if status.marked else text, self._draft.with_value(path, text).link())
                for text in error.suggestions
                if self._offers_suggestions
            ]
        self._labels[path] = label
        self.statuses += [status] if listed else []
        return status


def _marked(text: str, start: int, end: int) -> SafeString:
    parts = (
        re.sub(r"[^\w\x20-\x7e]", lambda char: printable(char[0]), part)
        for part in (text[:start], text[start:end], text[end:])
    )
    return format_html("{}<mark>{}</mark>{}", *map(_in_typed_order, parts))


def _in_typed_order(line: str) -> str:
    """With no left-to-right mark after it, an Arabic name changes places with what follows."""
    formula, slashes, title = line.partition("//")
    return _ARABIC_WORD.sub("\\g<0>\u200e", formula) + slashes + title


def _options(choice: Choice, text: str, *, in_table: bool) -> list[Option]:
    typed = text.strip().lower()
    chosen = next((key for key in choice.options if key.lower() == typed), typed) or choice.default
    # In a table the default is submitted as nothing, so that an untouched row stays empty.
    options = [
        ("" if in_table and key == choice.default else key, plain_text(label), key == chosen)
        for key, label in choice.options.items()
    ]
    if chosen not in choice.options or (choice.default is None and (choice.optional or in_table)):
        options.insert(
            0, ("", "–" if choice.optional or in_table else gettext("Choose…"), chosen not in choice.options)
        )
    return options


def _is_on(flag: Flag, text: str) -> bool:
    try:
        return bool(flag.read(text, flag.name)) if text else False
    except Refusal:
        return False


def unit_menu(each: Number, unit: str) -> list[Option]:
    return list(_menu(each.kind, unit if unit in each.kind.menu else ""))


@lru_cache(maxsize=1024)
def _menu(kind: Kind, unit: str) -> list[Option]:
    options = [(name, kind.unit(name).label, name == unit) for name in kind.menu]
    return options if unit in kind.menu else [("", "–", True), *options]
