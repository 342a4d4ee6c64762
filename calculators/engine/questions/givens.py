"""The data of a problem: its inputs, and those of the student's lines that only state a value."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.display import number_in
from calculators.engine.expressions import Expr, Negative, Symbol, symbols_in
from calculators.engine.fields import ANY, Field, Lines, Number, Rows, When, applies, is_blank
from calculators.engine.inputs import GIVEN_PREFIX
from calculators.engine.language.formulas import Formula
from calculators.engine.language.leaves import TypedAmount
from calculators.engine.language.lines import Definition
from calculators.engine.language.unit_words import measured
from calculators.engine.questions.paths import put
from calculators.engine.questions.plan import Plan, own_source
from calculators.engine.questions.run import Run
from calculators.engine.solution import Caution, Entry, Given, Step
from calculators.engine.text import Text
from calculators.engine.typed import Reading


def givens_of(run: Run, used: set[str], shown: Sequence[Entry] = ()) -> list[Given]:
    """What was typed, and the defaults that took part in the entries that are `shown`, or else in any."""
    plan = run.plan
    values, givens = dict(plan.values), []
    for source, slot in plan.slots.items():
        step = run.entry(source)
        is_shown = isinstance(step, Step) and (slot.place.table or not only_restates(run, source))
        put(values, slot.place, _worked(step, slot.formula) if is_shown and isinstance(step, Step) else None)
    for field in plan.calculator.fields:
        value = values.get(field.name)
        if value is None or isinstance(field, Lines):
            continue
        raw = plan.inputs.get(field.name)
        # A form always submits its menus, so a choice left at its default was not really typed.
        if not is_blank(raw) and not (isinstance(value, str | bool) and value == field.default):
            givens.append(Given(field, value, True, _assumed_cells(field, raw)))
        elif field.name in used and (
            not _is_neutral(field, value) or _is_in_a_formula(field, shown or run.entries)
        ):
            givens.append(Given(field, value, typed=_is_evident(field, plan)))
    if not plan.definitions:
        return givens
    return [*_own(run, is_before=True), *givens, *_own(run, is_before=False)]


def _assumed_cells(field: Field, raw: object) -> frozenset[tuple[int, str]]:
    if not isinstance(field, Rows) or not isinstance(raw, list):
        return frozenset()
    return frozenset(
        (index, column.name)
        for column in field.columns
        if column.default is not None
        for index, row in enumerate(raw)
        if isinstance(row, Mapping) and is_blank(row.get(column.name))
    )


def _is_neutral(field: Field, default: object) -> bool:
    """Whether a default only stands for something that the problem lacks: a keyway, a bore, a factor."""
    if isinstance(field, Number) and isinstance(default, Reading):
        return default.value in (0, 1) and not field.always_named
    return default is False


def _is_in_a_formula(field: Field, entries: Sequence[Entry]) -> bool:
    formulas = (each.expr for each in entries if isinstance(each, Step) and each.expr is not None)
    return any(symbol.source == GIVEN_PREFIX + field.name for symbol in symbols_in(*formulas))


def _is_evident(choice: Field, plan: Plan) -> bool:
    """Whether the student filled a field that only this choice's default calls for."""
    only_then = When(choice.name, (str(choice.default),))
    return any(
        each.when == only_then and each.default is None and not is_blank(plan.inputs.get(each.name))
        for each in plan.calculator.fields
    )


def only_restates(run: Run, source: str) -> bool:
    """Whether a step says no more than the given data do: F = 25 kN, or d in the box of d."""
    plan, step = run.plan, run.entry(source)
    if not isinstance(step, Step) or step.overridden:
        return False
    if source in plan.slots:
        return isinstance(step.expr, Symbol) and step.expr.notation == step.symbol.notation
    return source in plan.data


def _worked(step: Step, formula: Formula) -> Reading:
    kind = step.symbol.kind
    unit = kind.unit(kind.displayed[0])
    typed = right if isinstance(right := formula.parsed.right, Expr) else None
    return Reading(number_in(step.symbol.number, unit), unit, formula=typed, sought=typed is None)


def _own(run: Run, *, is_before: bool) -> Iterator[Given]:
    for each in run.plan.before if is_before else run.plan.after:
        line = each.line
        if not isinstance(line, Definition) or not isinstance(step := run.entry(own_source(line)), Step):
            continue
        if line.datum is None and not line.formula.is_sought:
            continue
        is_titled = line.title or run.plan.box_named(line)
        field = Number(
            step.name, step.title if is_titled else "", step.symbol.notation, step.symbol.kind, ANY
        )
        yield Given(field, _typed(line) if line.datum else _worked(step, line.formula), typed=True)


def _typed(line: Definition) -> Reading:
    datum = line.datum
    assert datum
    unit = measured(datum.spelt.factors, masses=True)[1] if isinstance(datum, TypedAmount) else None
    reading = Reading(datum.number, unit or measured((), masses=True)[1])
    return (
        replace(reading, number=-reading.number)
        if isinstance(line.formula.parsed.right, Negative)
        else reading
    )


def set_aside(plan: Plan) -> Iterator[Caution]:
    """A value that its choice does not call for is never dropped in silence."""
    fields = plan.calculator.fields
    for field in fields:
        raw = plan.inputs.get(field.name)
        if (
            field.when
            and not is_blank(raw)
            and raw != field.default
            and not applies(field, fields, plan.inputs)
        ):
            message = _("“{name}” was not used. It applies only when {choice} is one of: {values}.")
            text = Text(message, name=field.name, choice=field.when.choice, values=field.when.values)
            yield Caution("not_applicable", text)
