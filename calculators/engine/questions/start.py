"""A first run that gets through: each unknown needs a value, and so does each lacking input.

A lacking input gets a stand-in, so that the solver can go on to the steps that do not need it.
Whatever a stand-in touches is found by `dependencies`, and never shown.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from calculators.engine.calculator import Calculator
from calculators.engine.errors import FieldError, Refusal, Unreadable
from calculators.engine.fields import (
    Choice,
    Counts,
    Designation,
    Lines,
    Number,
    Range,
    Rows,
    applies,
    read_fields,
)
from calculators.engine.inputs import GIVEN_PREFIX
from calculators.engine.questions.paths import Place, place_of, value_at
from calculators.engine.questions.plan import Plan, Unknown
from calculators.engine.questions.run import VALUE_FAULTS, Run
from calculators.engine.typed import Reading
from calculators.engine.units import Kind

# In base units. They are only where a search starts.
_TYPICAL = {
    **{"length": 30, "area": 500, "force": 2e3, "stress": 100, "torque": 2e5, "angle": 0.4, "power": 4e6},
    **{"speed": 10, "angular_speed": 60, "velocity": 5e3, "count": 4, "turns": 10, "fraction": 0.8},
}
_FACTORS = (2, 0.5, 5, 0.2, 30, 1 / 30, 1.25, 0.8, 1e3, 1e-3, -1)
_MOST_RUNS = 150


@dataclass(frozen=True)
class Start:
    run: Run
    free: Mapping[str, Any]
    lacking: Mapping[str, FieldError] = field(default_factory=dict)  # for each stand-in, what asked for it


def first_run(
    plan: Plan, *, stands_in: bool, extra: Mapping[str, FieldError] | None = None, patience: int = _MOST_RUNS
) -> Start:
    """The run that gets furthest. `extra` are inputs to make up although nothing requires them."""
    free: dict[str, Any] = {each.source: _first_guess(plan, each) for each in plan.unknowns}
    lacking: dict[str, FieldError] = {}
    for error in (*plan.errors, *(extra or {}).values()) if stands_in else ():
        if place := _absent(plan, plan.values, error):
            free[GIVEN_PREFIX + place.path], lacking[GIVEN_PREFIX + place.path] = stand_in(plan, place), error
    start, seen = Start(Run(plan, free, {}), free, lacking), set()
    runs = iter(range(patience))
    while (fault := fault_of(start.run)) and plan.budget.left > 0:
        seen.add((fault.field, fault.code))
        place = _absent(plan, start.run.values, fault) if stands_in else None
        moves = () if fault.code in ("required", "conflict") else _moves(plan, start.free, fault)
        for moved, _count in zip(moves, runs, strict=False):
            run = Run(plan, moved, {})
            other = fault_of(run)
            is_new = other and (other.field, other.code) not in seen
            if not other or (len(run.results), bool(is_new)) > (len(start.run.results), False):
                start = replace(start, run=run, free=moved)
                break
            if plan.budget.left < 0:
                return start
        else:
            if place is None:
                break
            source = GIVEN_PREFIX + place.path
            free = {**start.free, source: stand_in(plan, place)}
            start = Start(Run(plan, free, {}), free, {**start.lacking, source: fault})
    return start


def fault_of(run: Run) -> FieldError | None:
    """What keeps a run from its end, if other values might mend it."""
    if run.stopped and run.stopped.errors and run.failed.isdisjoint(run.plan.slots):
        return run.stopped.errors[0]
    return next((error for error in run.errors if error.code in VALUE_FAULTS), None)


def _absent(plan: Plan, values: Mapping[str, Any], error: FieldError) -> Place | None:
    fields = plan.calculator.fields
    place = place_of(fields, error.field)
    if place is None or isinstance(place.field, Lines) or value_at(values, place) is not None:
        return None
    if place.table and place.row >= len(values.get(place.table.name, ())):
        place = Place(place.table.name, place.table)
    chosen = {**plan.inputs, **{name: each for name, each in values.items() if isinstance(each, str)}}
    is_new = value_at(values, place) is None and applies(place.table or place.field, fields, chosen)
    return place if is_new else None


def _moves(plan: Plan, free: Mapping[str, Any], fault: FieldError) -> Iterator[dict[str, Any]]:
    """The free values with one of them changed, that which is blamed first."""
    sources = sorted(free, key=lambda source: source != GIVEN_PREFIX + fault.field)
    for factor in _FACTORS:
        for source in sources:
            if (value := scaled(plan, source, free[source], factor)) is not None:
                yield {**free, source: value}


def scaled(plan: Plan, source: str, value: object, factor: float) -> float | Reading | None:
    """A free number times a factor, or None if it may not take that value."""
    unknown = next((each for each in plan.unknowns if each.source == source), None)
    if unknown and isinstance(value, float):
        return _fitting(value * factor, unknown.kind, unknown.allowed)
    place = plan.place(source)
    if not isinstance(value, Reading) or not place or not isinstance(place.field, Number):
        return None
    kind = place.field.kind
    number = _fitting(value.value * factor, kind, place.field.allowed)
    return None if number in (None, value.value) else Reading(number or 0, kind.unit(kind.base))


def _fitting(value: float, kind: Kind, allowed: Range) -> float | None:
    value = float(round(value)) if kind.whole else value
    try:
        allowed.enforce(value, kind)
    except Unreadable:
        return None
    return value


def stand_in(plan: Plan, place: Place) -> object:
    """A likely value. A number is never 0 or 1, for which a solver may leave it out of its formulas."""
    each = place.field
    if isinstance(each, Number):
        return Reading(
            _likely(plan.calculator, place, each.kind, each.allowed), each.kind.unit(each.kind.base)
        )
    if isinstance(each, Choice):
        return next(iter(each.options))
    if isinstance(each, Designation):
        return each.specimens[0]
    if known := _in_examples(plan.calculator, each.name):
        return known[0]
    if isinstance(each, Rows):
        return [{column.name: stand_in(plan, Place("", column, each)) for column in each.columns}]
    return [Reading(1, each.item.kind.unit(""))] if isinstance(each, Counts) else False


def _first_guess(plan: Plan, unknown: Unknown) -> float:
    if unknown.hint and (hint := _fitting(unknown.hint, unknown.kind, unknown.allowed)):
        return hint
    if unknown.place and (
        between := _fitting(_between_rows(plan, unknown.place), unknown.kind, unknown.allowed)
    ):
        return between
    return _likely(plan.calculator, unknown.place, unknown.kind, unknown.allowed)


def _between_rows(plan: Plan, place: Place) -> float:
    """The mean of the cells above and below, or 0. A table of sizes may allow little else."""
    cells = (
        [value_at(plan.values, place._replace(row=place.row + way)) for way in (-1, 1)] if place.row else []
    )
    numbers = [abs(cell.value) for cell in cells if isinstance(cell, Reading)]
    return sum(numbers) / 2 if len(numbers) == 2 else 0


def _likely(calculator: Calculator, place: Place | None, kind: Kind, allowed: Range) -> float:
    known = _in_examples(calculator, (place.table or place.field).name) if place else []
    if place and place.table:
        known = [row[place.field.name] for rows in known for row in rows if place.field.name in row]
    typical = _TYPICAL.get(kind.name, 1.5 * kind.unit(kind.reported).size)
    low, high = allowed.above or allowed.at_least or 0, allowed.below or allowed.at_most
    guesses = (*(abs(each.value) for each in known), typical, (low + high) / 2 if high else 2 * low)
    fitting = (_fitting(guess, kind, allowed) for guess in guesses)
    return float(next((guess for guess in fitting if guess not in (None, 0, 1)), None) or typical)


@cache
def _in_examples(calculator: Calculator, name: str) -> list[Any]:
    read = (read_fields(calculator.fields, example.inputs)[0] for example in calculator.examples)
    return [values[name] for values in read if name in values]


def refusal_of(start: Start) -> Refusal | None:
    """Why a run is no solution."""
    run = start.run
    errors = dict.fromkeys((*run.errors, *(run.stopped.errors if run.stopped else ())))
    return Refusal(*errors) if errors else None
