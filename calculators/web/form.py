"""The generic form: a draft and its errors, ready for the templates."""

import re
import weakref
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.errors import FieldError, Refusal
from calculators.engine.expressions import Symbol
from calculators.engine.fields import ANY, Field, Lines, Number, Rows
from calculators.engine.questions.paths import cell_label, place_of
from calculators.engine.questions.progress import Progress
from calculators.engine.questions.question import OWN_PREFIX
from calculators.engine.solution import Quantity, Solution
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import OVERRIDE_PREFIX
from calculators.render.brief import DETAIL
from calculators.render.givens import read_html
from calculators.render.prose import symbol_html, value_html, words_html
from calculators.web import tasks
from calculators.web.box_maker import Boxes, unit_menu
from calculators.web.boxes import Box, Fieldset, PickerBox, Status
from calculators.web.draft import AS_TYPED, Draft
from calculators.web.leftovers import leftovers
from calculators.web.problems import UNITS
from calculators.web.question_form import QuestionForm, question_label
from calculators.web.unit_menus import is_bare, parted
from calculators.web.usual_results import usual_results

_UNITS = replace(UNITS, options={AS_TYPED: _("As I type them"), **UNITS.options})


class Form(Boxes):
    def __init__(
        self,
        draft: Draft,
        errors: Sequence[FieldError],
        solution: Solution | None,
        progress: Progress | None = None,
    ) -> None:
        super().__init__(draft, errors)
        self.leftovers = leftovers(draft)
        self.left_over = self.leftovers.marked
        if solution and not draft.hides_results:
            results = ((name, solution.results.get(public)) for name, public in solution.aliases.items())
            self.worked = {name: result for name, result in results if isinstance(result, Symbol)}
        self.question = QuestionForm(draft, weakref.proxy(self), solution or progress)  # no cycle
        self.units = self.box(_UNITS, UNITS.name, AS_TYPED if draft.follows_units else draft.system.value)
        self.detail = self.box(DETAIL, DETAIL.name, draft.detail)
        self.faulty = tasks.named_by(error.field for error in errors)
        in_use, task = self.faulty | tasks.filled(draft), tasks.current_task(draft)
        self._offered = tasks.offered(draft, in_use)
        self._unfolded = in_use | tasks.named_by(f"{task.shows} {task.opens}".split() if task else ())
        self.task = None
        if draft.calculator.tasks:
            self.task = self.box(tasks.task_menu(draft), tasks.CHOSEN, tasks.task_key(draft))
        self.fieldsets = [each for each in map(self._fieldset, draft.calculator.groups) if each.boxes]
        if draft.overrides:
            self.fieldsets.insert(0, Fieldset(_("Your own values"), self._override_boxes(solution)))
        # Each error again, beside the solution: its field's label and anchor, if it has a field.
        self.summary = [
            (self._labels.get(error.field), error.field, words_html(error.message, draft.system))
            for error in _in_line_order(errors)
        ]

    def box(self, each: Field, path: str, text: str, column_unit: str | None = None) -> Box:
        if isinstance(each, Lines):
            return self.question.lines_box(each, text)
        box = super().box(each, path, text, column_unit)
        box.findable = isinstance(each, Number) and not path.startswith((OVERRIDE_PREFIX, "such_that."))
        return box

    @property
    def telling_statuses(self) -> list[Status]:
        """The only ones that an edit sends. The page empties the others."""
        return list(filter(None, self.statuses))

    @property
    def left_over_values(self) -> list[tuple[Words, SafeString]]:
        """Each with its label, as the given data would show it."""
        cells = {path: (each, text) for path, each, text in self._draft.cells()}
        return [
            (self._labels.get(path, ""), _read(*cells[path]) if path in cells else self._line(path))
            for path in self.left_over
        ]

    def _line(self, path: str) -> SafeString:
        return value_html(self._draft.text_at(path).partition("//")[0].strip())

    def _fieldset(self, group: Group) -> Fieldset:
        boxes, fields = [], [each for each in group.fields if each.name in self._offered]
        for each in fields:
            text = self._draft.values.get(each.name, "")
            box = self._table(each) if isinstance(each, Rows) else self.box(each, each.name, text)
            box.hidden = not self._draft.shows(each)
            boxes.append(box)
        is_open = any(each.name in self._unfolded for each in fields)
        pickers = [
            PickerBox(picker, self._draft.picked(picker))
            for picker in group.pickers
            if any(name in self._offered for name, text in picker.presets[0].fills.items() if text)
        ]
        return Fieldset(group.title, boxes, pickers, group.folded, is_open)

    def _table(self, table: Rows) -> Box:
        # A table with room for only two, such as a shaft's bearings, usually needs both.
        rows = self._draft.tables.get(table.name) or [{}] * (2 if table.most == 2 else 1)
        box = Box(
            table.name,
            table.label,
            self.status(table.name, table.label),
            "table",
            hint=table.hint,
            source=table,
        )
        box.text = self._draft.pasted.get(table.name, "")
        box.paste = self._draft.paste_boxes.get(table.name)
        box.paste_status = self.status(f"{table.name}.paste", table.label)
        units, columns = [], [each for each in table.columns if f"{table.name}.{each.name}" in self._offered]
        for column in columns:
            path = f"{table.name}.{column.name}"
            heading, unit = Box(path, column.label, Status(path), hint=column.hint), ""
            if isinstance(column, Number):
                heading.symbol = column.symbol
                if column.kind.menu:
                    cells = [row[column.name] for row in rows if row.get(column.name, "").strip("?؟")]
                    typed = (parted(cell, column.kind)[1] for cell in cells)
                    # A bare number from a link must not silently take the menu's unit.
                    unit = (
                        ""
                        if any(map(is_bare, cells))
                        else next(filter(None, typed), self._usual_unit(path, column))
                    )
                    heading.menu = unit_menu(column, unit)
            box.columns.append(heading)
            units.append(unit)
        headings = list(map(_card_heading, box.columns))
        for index, row in enumerate(rows):
            cells_of_row = []
            for column, unit, words in zip(columns, units, headings, strict=True):
                path = f"{table.name}.{index}.{column.name}"
                cell = self.box(column, path, row.get(column.name, ""), unit)
                cell.label = self._labels[path] = cell_label(table, index, column)
                cell.heading = words
                cells_of_row.append(cell)
            box.cells.append(cells_of_row)
        return box

    def _override_boxes(self, solution: Solution | None) -> list[Box]:
        with suppress(Refusal):  # the steps still have their titles if only an override is at fault
            solution = solution or replace(self._draft, overrides={}, errors=[]).problem().solve()
        listed = solution.steps if solution else ()
        steps = {name: step for step in listed for name in (step.name, step.symbol.source)}
        boxes = []
        for name, text in self._draft.overrides.items():
            path, hint = OVERRIDE_PREFIX + name, _("Empty it to go back to the calculated value.")
            step = steps.get(name)
            if step:
                each: Field = Number(path, step.title, step.symbol.notation, step.symbol.kind, ANY, hint=hint)
            elif result := self._result_named(name):
                each = Field(path, result.title, hint=hint)
                if symbol := result.symbol:
                    each = Number(path, result.title, symbol.notation, symbol.kind, ANY, hint=hint)
            else:
                each = Field(path, Text("{name}", name=name), hint=hint)
            boxes.append(self.box(each, path, text))
        return boxes

    def _result_named(self, name: str) -> Quantity | None:
        own = (
            each
            for each in self.question.quantities
            if name in (each.name, each.name.removeprefix(OWN_PREFIX))
        )
        return next(own, None) or usual_results(self._draft.calculator).get(name)


def _card_heading(column: Box) -> SafeString:
    unit = next((label for _value, label, selected in column.menu if selected), "")
    in_brackets = format_html('<bdi dir="ltr" data-unit-of="unit-{}">{}</bdi>', column.name, unit)
    return format_html(
        "{} {} {}", words_html(column.label), symbol_html(column.symbol), in_brackets if unit else ""
    )


def _read(each: Field, text: str) -> SafeString:
    try:
        return read_html(each, each.read(text, each.name))
    except Refusal:  # a formula
        return value_html(text)


def _in_line_order(errors: Sequence[FieldError]) -> list[FieldError]:
    """Faults of spelling are found before those of meaning, but a student reads down the lines."""
    names = list(dict.fromkeys(error.field.partition(".")[0] for error in errors))

    def position(error: FieldError) -> tuple[int, int]:
        name, _dot, index = error.field.partition(".")
        return names.index(name), int(index) if re.fullmatch("[0-9]{1,4}", index) else -1

    return sorted(errors, key=position)


def path_label(draft: Draft, path: str) -> Words:
    """What the form calls the box at this path."""
    fields = draft.calculator.fields
    if label := question_label(fields, path):
        return label
    place = place_of(fields, path) or place_of(fields, path.partition(".")[0])
    return place.label if place else Text("{name}", name=path)
