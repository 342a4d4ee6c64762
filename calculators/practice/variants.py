"""The same exam with other numbers. The geometry stays, so that one figure and one method serve all."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from calculators.engine import kinds
from calculators.engine.errors import Unreadable
from calculators.engine.exercises import Dice
from calculators.engine.expressions import Expr
from calculators.engine.fields import Choice, Lines, Number
from calculators.engine.language.dimensions import ENERGY, MASS
from calculators.engine.language.formulas import Formula, formula_text
from calculators.engine.language.leaves import TypedAmount
from calculators.engine.language.lines import Definition, read_line
from calculators.engine.language.unit_words import measured
from calculators.engine.language.values import read_box
from calculators.engine.typed import Reading, read_quantity
from calculators.engine.units import Kind
from calculators.projects.document import Entry, stored_problem
from calculators.projects.links import Chain, sources
from calculators.web.draft import Draft

# What is varied: the first of these groups that a problem has.
_VARIED = (
    (kinds.FORCE, kinds.LINE_LOAD, kinds.TORQUE, kinds.POWER, kinds.SPEED, MASS, ENERGY),
    (kinds.STRESS,),
    (kinds.LENGTH,),
)
_FACTORS = [percent / 100 for percent in range(70, 131, 2)]
_TRIES = 25  # for each variant that is wanted


def variants(entries: Sequence[Entry], count: int) -> list[Chain]:
    """Up to `count` different versions that all solve, the original first. They repeat from run to run."""
    found, seen = [Chain(entries)], {repr(entries)}
    for attempt in range(_TRIES * count):
        if len(found) == count:
            break
        varied = [_varied(entry, Dice(f"{attempt}/{entry.key}")) for entry in entries]
        if repr(varied) not in seen:
            seen.add(repr(varied))
            chain = Chain(varied)
            if all(worked.solution for worked in chain):
                found.append(chain)
    return found


def _varied(entry: Entry, dice: Dice) -> Entry:
    draft = entry.draft()
    numbers = list(_numbers(draft))
    amounts = list(_amounts(draft))
    # A problem that follows another already varies with it.
    groups = _VARIED[:1] if sources(draft) else _VARIED
    present = {*(field.kind for _path, field, _reading in numbers), *(each.kind for each in amounts)}
    group = next((group for group in groups if present.intersection(group)), ())
    chosen = [each for each in numbers if each[1].kind in group]
    for amount in reversed([each for each in amounts if each.kind in group]):
        draft = _with_amount(draft, amount, dice(f"{amount.path}/{amount.span}", _FACTORS))
    for path, _field, reading in chosen:
        draft = draft.with_value(
            path, f"{_round(reading.number * dice(path, _FACTORS)):g} {reading.unit.name}"
        )
    for field in draft.calculator.fields if not group and not sources(draft) else ():
        if isinstance(field, Choice):
            draft = draft.with_value(field.name, dice(field.name, list(field.options)))
    # A lecturer's own value for a step belongs to the original's numbers.
    return replace(entry, problem=stored_problem(replace(draft, overrides={})))


def _numbers(draft: Draft) -> Iterator[tuple[str, Number, Reading]]:
    for path, field, text in draft.cells():
        if isinstance(field, Number) and text:
            try:
                reading = read_quantity(text, field.kind)
            except Unreadable:  # a link
                continue
            if reading.number:
                yield path, field, reading


class _Amount(NamedTuple):
    """A number with a unit that the question shows: in a line that states a datum, or in a box's formula."""

    path: str
    span: tuple[int, int]  # of the number, in the normalised text
    number: float
    kind: Kind


def _amounts(draft: Draft) -> Iterator[_Amount]:
    formulas: dict[str, Formula] = {}
    lines = dict(draft.question.lines)
    for path, field, text in draft.cells():
        with suppress(Unreadable):
            if isinstance(field, Lines):
                lines[path] = text
            elif (
                isinstance(field, Number) and text and isinstance(read := read_box(text, field.kind), Formula)
            ):
                formulas[path] = read
    for name, text in lines.items():
        for index, typed in enumerate(text.split("\n")):
            with suppress(Unreadable):
                if isinstance(line := read_line(typed), Definition) and line.datum:
                    formulas[f"{name}.{index}"] = line.formula
    for path, formula in formulas.items():
        for leaf in right.walk() if isinstance(right := formula.parsed.right, Expr) else ():
            if isinstance(leaf, TypedAmount) and leaf.number and not leaf.is_unit:
                kind = measured(leaf.spelt.factors, masses=True)[0]
                yield _Amount(path, (leaf.span[0], leaf.spelt.start), leaf.number, kind)


def _with_amount(draft: Draft, amount: _Amount, factor: float) -> Draft:
    code, mark, title = draft.text_at(amount.path).partition("//")
    text, (start, end) = formula_text(code), amount.span
    varied = f"{text[:start]}{_round(amount.number * factor):g} {text[end:]}"
    name, equals, _value = code.partition("=")  # a line keeps its name as it was typed
    return draft.with_value(
        amount.path, f"{name}={varied.partition('=')[2]} {mark}{title}" if equals else varied
    )


def _round(number: float) -> float:
    return round(number, 1 - math.floor(math.log10(abs(number))))
