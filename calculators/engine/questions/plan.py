"""A problem read once, ready to be run many times."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from django.utils.translation import gettext_lazy as _

from calculators.engine import effort, kinds, limits
from calculators.engine.calculator import Calculator
from calculators.engine.errors import FieldError, Refusal, Unreadable
from calculators.engine.expressions import Expr
from calculators.engine.fields import ANY, Deferred, Lines, Number, Range, Rows, is_blank, read_fields
from calculators.engine.inputs import GIVEN_PREFIX
from calculators.engine.language.formulas import Formula, NoNames, Resolved, read_formula
from calculators.engine.language.grammar import Sought
from calculators.engine.language.leaves import TypedAmount
from calculators.engine.language.lines import Definition, Line, read_equation, read_line
from calculators.engine.language.values import impossible, read_box
from calculators.engine.newer_spellings import is_spelt_by_rule
from calculators.engine.questions.paths import Place, place_of, put, typed_boxes
from calculators.engine.questions.question import OWN_PREFIX, Question
from calculators.engine.text import Lettered, Text, Words, verbatim
from calculators.engine.typed import Reading
from calculators.engine.units import Kind

_DEFERRED = Deferred(0, kinds.RATIO.unit(""))


@dataclass(frozen=True)
class Slot:
    """A box that holds a formula or a question mark."""

    place: Place
    field: str  # the path that its errors carry
    number: Number
    formula: Formula


@dataclass(frozen=True)
class OwnLine:
    field: str
    line: Line


@dataclass(frozen=True)
class Unknown:
    source: str
    field: str
    title: Words
    notation: str
    kind: Kind
    allowed: Range = ANY
    hint: float | None = None
    place: Place | None = None


class Budget:
    """What the runs of one problem may cost. It counts work, not time, so a problem's fate never varies."""

    def __init__(self, work: int) -> None:
        self.left = work

    def require(self, field: str) -> None:
        if self.left < 0:
            message = _(
                "This takes more trials than a problem of this size is allowed. Give each unknown a first"
                " guess, as in `? 300 mm`, or seek fewer of them."
            )
            raise Refusal(FieldError(field, "too_much_work", message))


class Plan:
    """`errors` are what is wrong as typed, and `lacking` the inputs that are required and left empty."""

    def __init__(self, calculator: Calculator, inputs: Mapping[str, object], question: Question) -> None:
        self.calculator, self.inputs, self.question = calculator, inputs, question
        self.errors: list[FieldError] = []
        self.slots: dict[str, Slot] = {}
        self.definitions: dict[str, Definition] = {}
        self.unreadable: set[str] = set()  # names whose lines are at fault
        self.unknowns: list[Unknown] = []
        self.resolved: dict[str, Resolved] = {}  # each formula's meaning, kept for the next run
        self.zeros: dict[object, tuple[float, float]] = {}  # that solvers found, each with its excess
        self.budget = Budget(limits.WORK)
        self.values = self._read_inputs()
        lines = [each.name for each in calculator.fields if isinstance(each, Lines)]
        self.lacking = [
            error for error in self.errors if error.code == "required" and error.field not in lines
        ]
        self.before = self._read_lines("before", question.before)
        for name in lines:
            self.before += self._read_lines(name, self.values.get(name, ()))
        self.after = self._read_lines("after", question.after)
        self.conditions = self._read_conditions()
        self.ask = [(f"ask.{index}", name) for index, name in enumerate(question.ask) if not is_blank(name)]
        self.data = {own_source(line) for line in self.definitions.values() if line.datum}
        self._find_unknowns()

    @property
    def is_plain(self) -> bool:
        return not (self.slots or self.before or self.after or self.conditions or self.ask)

    def _read_inputs(self) -> dict[str, Any]:
        fields = self.calculator.fields
        values, self.errors = read_fields(fields, self.inputs)
        if not self.errors and not self.question.before:
            return values
        typed, faults = dict(self.inputs), {}
        for place, field, text in typed_boxes(fields, self.inputs):
            assert isinstance(place.field, Number)
            effort.spend_reading(str(text)[: limits.LINE_LENGTH])
            try:
                read = None if is_blank(text) else self._read_box(text, place.field)
            except Unreadable as error:
                faults[field] = error.at(field)
                continue
            if isinstance(read, Formula):
                self.slots[GIVEN_PREFIX + place.path] = Slot(place, field, place.field, read)
                put(typed, place, _DEFERRED)
        values, errors = read_fields(fields, typed)
        self.errors = [faults.get(error.field, error) for error in errors]
        for table in fields:
            own = [error for error in errors if error.field.startswith(f"{table.name}.")]
            if isinstance(table, Rows) and own and all(error.code == "required" for error in own):
                columns = tuple(replace(column, optional=True) for column in table.columns)
                values[table.name] = replace(table, columns=columns).read(typed[table.name], table.name)
        self.slots = {name: slot for name, slot in self.slots.items() if slot.field.split(".")[0] in values}
        return values

    def _read_box(self, text: str, number: Number) -> Reading | Formula:
        """A line that defines M16 makes it a name."""
        words = re.findall(r"[^\W\d][\w.]*", text)
        if "=" not in text and not self._own_names.isdisjoint(words) and is_spelt_by_rule(text, number):
            with suppress(Unreadable):
                return read_formula(text)
        return read_box(number.value_text(text), number.kind)

    @cached_property
    def _own_names(self) -> set[str]:
        return {line.partition("=")[0].strip() for line in self.question.before}

    def _read_lines(self, name: str, texts: tuple[str, ...]) -> list[OwnLine]:
        lines = []
        for index, text in enumerate(texts):
            try:
                line = read_line(text)
                if isinstance(line, Definition):
                    self._define(line)
            except Unreadable as error:
                self.errors.append(error.at(f"{name}.{index}"))
                self.unreadable.add(text.partition("=")[0].strip())
            else:
                lines += [OwnLine(f"{name}.{index}", line)] if line else []
        return lines

    def _define(self, line: Definition) -> None:
        if line.leaf.text in self.definitions:
            message = _(
                "“{text}” is defined already. Choose another name, or put an equation in “such that”."
            )
            line.formula.refuse("defined_twice", message, line.leaf.span)
        self.definitions[line.leaf.text] = line

    def _read_conditions(self) -> list[tuple[str, Formula]]:
        conditions = []
        for index, text in enumerate(self.question.such_that):
            try:
                conditions += [] if is_blank(text) else [(f"such_that.{index}", read_equation(text))]
            except Unreadable as error:
                self.errors.append(error.at(f"such_that.{index}"))
        return conditions

    def _find_unknowns(self) -> None:
        in_order: list[OwnLine | Slot] = [*self.before, *self.slots.values(), *self.after]
        for each in in_order:
            try:
                if isinstance(each, Slot):
                    self.unknowns += [_in_box(each)] if each.formula.is_sought else []
                elif isinstance(each.line, Definition) and each.line.formula.is_sought:
                    self.unknowns.append(self._in_line(each.field, each.line))
            except Unreadable as error:
                self.errors.append(error.at(each.field))

    def _in_line(self, field: str, line: Definition) -> Unknown:
        meant = line.formula.in_line(NoNames()).meant
        hint = _value(meant.expr) if _has_guess(line.formula) else None
        unknown = Unknown(
            own_source(line), field, self.title_of(line), line.leaf.notation, meant.kind, hint=hint
        )
        box = self.box_named(line)
        if box and box.number.kind.base == meant.kind.base:
            kind = box.number.kind if box.number.kind.whole else meant.kind
            return replace(unknown, kind=kind, allowed=box.number.allowed, place=box.place)
        return unknown

    def box_named(self, line: Definition) -> Slot | None:
        """A box that holds nothing but this line's name."""
        return self._aliases.get(line.leaf.text)

    @cached_property
    def _aliases(self) -> dict[str | None, Slot]:
        return {slot.formula.lone_name: slot for slot in reversed(self.slots.values())}

    def title_of(self, line: Definition) -> Words:
        if line.title:
            return verbatim(line.title)
        box = self.box_named(line)
        return (
            box.place.label if box else Text(_("The value of {symbol}"), symbol=Lettered(line.leaf.notation))
        )

    def place(self, source: str) -> Place | None:
        is_input = source.startswith(GIVEN_PREFIX)
        return place_of(self.calculator.fields, source.removeprefix(GIVEN_PREFIX)) if is_input else None

    def miscount(self) -> FieldError | None:
        """Each unknown needs an equation, though a lone one can do with the checks."""
        unknowns, equations = len(self.unknowns), len(self.conditions)
        if unknowns > limits.UNKNOWNS:
            message = Text(_("A problem may have up to {limit} unknowns."), limit=limits.UNKNOWNS)
            return FieldError("such_that", "too_many_unknowns", message)
        if equations == unknowns or (unknowns, equations) == (1, 0):
            return None
        message = Text(
            _("Each unknown needs one equation. Unknowns: {unknowns}. Equations: {equations}.")
            if unknowns
            else _("There is an equation but no unknown. Put `?` in the box of what you want to find."),
            unknowns=unknowns,
            equations=equations,
        )
        return FieldError("such_that", "too_many_equations" if equations > unknowns else "required", message)


def own_source(line: Definition) -> str:
    return OWN_PREFIX + line.name


def _has_guess(formula: Formula) -> bool:
    sought = formula.parsed.right
    near = sought.near if isinstance(sought, Sought) else None
    return near is not None and not (isinstance(near, TypedAmount) and near.is_unit)


def _value(guess: Expr) -> float:
    try:
        value = guess.value
    except (ArithmeticError, ValueError):
        raise impossible() from None
    if not abs(value) <= limits.LARGEST_VALUE**2:
        raise impossible()
    return value


def _in_box(slot: Slot) -> Unknown:
    place, number, sought = slot.place, slot.number, slot.formula.parsed.right
    guess = (
        slot.formula.in_box(number.kind, NoNames()) if isinstance(sought, Sought) and sought.near else None
    )
    hint = _value(guess.meant.expr) if guess and _has_guess(slot.formula) else None
    source = GIVEN_PREFIX + place.path
    return Unknown(source, slot.field, place.label, place.notation, number.kind, number.allowed, hint, place)
