"""The data of a problem: its inputs, and those of the student's lines that only state a value."""

from collections.abc import Iterator
from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.display import number_in
from calculators.engine.expressions import Expr, Negative, Symbol
from calculators.engine.fields import ANY, Lines, Number, applies, is_blank
from calculators.engine.language.formulas import Formula
from calculators.engine.language.leaves import TypedAmount
from calculators.engine.language.lines import Definition
from calculators.engine.language.unit_words import measured
from calculators.engine.questions.paths import put
from calculators.engine.questions.plan import Plan, own_source
from calculators.engine.questions.run import Run
from calculators.engine.solution import Caution, Given, Step
from calculators.engine.text import Text
from calculators.engine.typed import Reading


def givens_of(run: Run, used: set[str]) -> list[Given]:
    """What was typed, and the defaults that took part in the solution."""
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
        was_typed = not is_blank(plan.inputs.get(field.name))
        is_nothing = value is False or (isinstance(value, Reading) and value.number == 0)
        # A form always submits its menus, so a choice left at its default was not really typed.
        stated = was_typed and not (isinstance(value, str | bool) and value == field.default)
        if stated or (field.name in used and not is_nothing):
            givens.append(Given(field, value, was_typed))
    if not plan.definitions:
        return givens
    return [*_own(run, is_before=True), *givens, *_own(run, is_before=False)]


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
