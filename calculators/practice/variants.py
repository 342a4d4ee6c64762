"""The same exam with other numbers. The geometry stays, so that one figure and one method serve all."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from calculators.engine import kinds
from calculators.engine.errors import Unreadable
from calculators.engine.exercises import Dice
from calculators.engine.expressions import Expr
from calculators.engine.fields import Choice, Number
from calculators.engine.language.dimensions import ENERGY, MASS
from calculators.engine.language.formulas import Formula, formula_text
from calculators.engine.language.leaves import Numeral, TypedAmount
from calculators.engine.language.lines import Definition, Requirement, read_equation
from calculators.engine.language.unit_words import measured
from calculators.engine.language.values import read_box
from calculators.engine.solution import Step
from calculators.engine.typed import Reading, read_quantity
from calculators.engine.units import Kind
from calculators.practice.exam import Question
from calculators.projects.document import Entry, own_lines, stored_problem
from calculators.projects.links import Chain, Worked, sources
from calculators.web.draft import Draft

_Group: TypeAlias = tuple[Kind, ...]

# What is varied: the first of these groups that a problem has.
_VARIED = (
    (kinds.FORCE, kinds.LINE_LOAD, kinds.TORQUE, kinds.POWER, kinds.SPEED, MASS, ENERGY),
    (kinds.STRESS,),
    (kinds.LENGTH,),
)
FACTORS = [percent / 100 for percent in range(70, 131, 2)]
_TRIES = 25  # for each variant that is wanted
_LEAST_MODULUS = 10_000  # MPa, which is far above any strength


def variants(entries: Sequence[Entry], count: int) -> list[Chain]:
    """The first edition, which papers were printed from: up to `count` versions that solve, however near."""
    found, seen = [Chain(entries)], [list(entries)]
    groups = {worked.entry.key: varied_kinds(worked) for worked in found[0]} if count > 1 else {}
    for attempt in range(_TRIES * count):
        if len(found) == count:
            break
        drawn = [varied(entry, groups[entry.key], Dice(f"{attempt}/{entry.key}")) for entry in entries]
        if drawn not in seen:  # whatever order its inputs were stored in
            seen.append(drawn)
            chain = Chain(drawn)
            if all(worked.solution for worked in chain):
                found.append(chain)
    return found


def varied_kinds(worked: Worked) -> _Group:
    entry, draft = worked.entry, worked.draft
    present = {field.kind for _path, field, _reading in _numbers(entry)}
    present.update(each.kind for each in amounts(draft))
    if sources(draft):  # a problem that follows another already varies with it
        return _VARIED[0] if present.intersection(_VARIED[0]) else ()
    groups = [group for group in _VARIED if present.intersection(group)]
    if entry.format_version > 1:  # an unknown, or the one result that is asked, may not depend on the loads
        groups = next(([group] for group in groups if _moves_the_answers(worked, group)), groups)
    return groups[0] if groups else ()


def _moves_the_answers(worked: Worked, group: _Group) -> bool:
    tried = (Chain([varied(worked.entry, group, Dice(f"trial/{index}"))]) for index in range(4))
    return len({repr(_answers(each)) for chain in tried for each in chain if each.solution}) > 1


def _answers(worked: Worked) -> list[str]:
    """The unknowns, or else whatever carries marks."""
    items = Question(worked, worked.solution).items if worked.solution else []
    sought = [item for item in items if isinstance(item.entry, Step) and item.entry.sought]
    return [item.answer for item in sought or items]


def varied(entry: Entry, group: _Group, dice: Dice, factors: Sequence[float] = FACTORS) -> Entry:
    draft = entry.draft()
    chosen = [each for each in _numbers(entry) if each[1].kind in group]
    for amount in reversed([each for each in amounts(draft) if each.kind in group]):
        draft = _with_amount(draft, amount, dice(f"{amount.path}/{amount.span}", factors))
    for path, _field, reading in chosen:
        draft = draft.with_value(
            path, f"{_round(reading.number * dice(path, factors)):g} {reading.unit.name}"
        )
    for field in draft.calculator.fields if not group and not sources(draft) else ():
        if isinstance(field, Choice):
            draft = draft.with_value(field.name, dice(field.name, list(field.options)))
    # A lecturer's own value for a step belongs to the original's numbers.
    return replace(entry, problem=stored_problem(replace(draft, overrides={})))


def _numbers(entry: Entry) -> Iterator[tuple[str, Number, Reading]]:
    # A problem of version 1 must keep the variants that it has always had.
    keeps_moduli = entry.format_version > 1
    for path, field, text in entry.draft().cells():
        if isinstance(field, Number) and text:
            try:
                reading = read_quantity(field.value_text(text), field.kind)
            except Unreadable:  # a link
                continue
            if reading.number and not (keeps_moduli and _is_modulus(field.kind, reading.value)):
                yield path, field, reading


def _is_modulus(kind: Kind, value: float) -> bool:
    return kind is kinds.STRESS and value >= _LEAST_MODULUS


class _Amount(NamedTuple):
    """A number with a unit that the question shows: in a datum's line, a condition or a box's formula."""

    path: str
    span: tuple[int, int]  # of the number, in the normalised text
    number: float
    kind: Kind
    size: float  # of its unit


def _shown_formulas(draft: Draft) -> Iterator[tuple[str, Formula]]:
    for path, field, text in draft.cells():
        with suppress(Unreadable):
            if isinstance(field, Number) and text and isinstance(read := read_box(text, field.kind), Formula):
                yield path, read
    for path, line in own_lines(draft):
        if isinstance(line, Requirement) or (isinstance(line, Definition) and line.datum):
            yield path, line.formula
    for index, typed in enumerate(draft.question.such_that):
        with suppress(Unreadable):
            yield f"such_that.{index}", read_equation(typed)


def amounts(draft: Draft) -> Iterator[_Amount]:
    for path, formula in _shown_formulas(draft):
        right = formula.parsed.right
        # The amounts of an empirical formula are its constants.
        if not isinstance(right, Expr) or "value(" in formula.text:
            continue
        leaves = [leaf for leaf in right.walk() if isinstance(leaf, TypedAmount)]
        numerals = [leaf for leaf in right.walk() if isinstance(leaf, Numeral)]
        for leaf in leaves:
            kind, unit = measured(leaf.spelt.factors, masses=True)
            if not leaf.is_unit:
                amount = _Amount(path, (leaf.span[0], leaf.spelt.start), leaf.number, kind, unit.size)
            elif len(leaves) == 1 and numerals:  # in 0.5*380/2.5 MPa, the greatest number is the stress
                greatest = max(numerals, key=lambda each: each.value)
                amount = _Amount(path, greatest.span, greatest.value, kind, unit.size)
            else:
                continue
            if amount.number and not _is_modulus(kind, amount.number * unit.size):
                yield amount


def _with_amount(draft: Draft, amount: _Amount, factor: float) -> Draft:
    code, mark, title = draft.text_at(amount.path).partition("//")
    text, (start, end) = formula_text(code), amount.span
    end = start + len(text[start:end].rstrip())
    changed = f"{text[:start]}{_round(amount.number * factor):g}{text[end:]}"
    if "=" in code and "=" in changed:  # a line keeps its name as it was typed
        changed = f"{code.partition('=')[0]}={changed.partition('=')[2]}"
    return draft.with_value(amount.path, f"{changed} {mark}{title}".rstrip())


def _round(number: float) -> float:
    return round(number, 1 - math.floor(math.log10(abs(number))))
