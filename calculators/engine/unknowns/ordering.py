"""The order of a solution with unknowns: what is known, then each unknown, then the rest as a check."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.display import significant
from calculators.engine.expressions import Literal, Symbol, symbols_in
from calculators.engine.questions.run import Run
from calculators.engine.solution import Check, Decision, Derivation, Entry, Note, Section, Step
from calculators.engine.units import System
from calculators.engine.unknowns.carrying import closure, distinct
from calculators.engine.unknowns.explaining import Explanation, with_found
from calculators.engine.working import in_unit, substituted_for


def in_working_order(
    entries: Sequence[Entry], run: Run, explanations: Sequence[Explanation], system: System
) -> list[Entry]:
    unknowns = {each.source for each in run.plan.unknowns}
    listed = [each for each in entries if _name(each) not in unknowns]
    levels = _levels(listed, explanations)
    ordered: list[Entry] = []
    printed: set[int] = set()
    for level, explanation in enumerate(explanations):
        needed = closure(run, explanation.sources)
        moved = (
            index
            for index, each in enumerate(listed)
            if levels[index] > level and not isinstance(each, Section)
        )
        ready = [index for index in range(len(listed)) if levels[index] <= level and index not in printed]
        last = max(
            [next(moved, len(listed)) - 1, *(index for index in ready if _name(listed[index]) in needed)]
        )
        block = {index for index in ready if index <= last}
        ordered += _under_their_sections(listed, block)
        ordered += [_as_run(each, run) for each in explanation.entries]
        printed |= block
    rest = list(_under_their_sections(listed, set(range(len(listed))) - printed))
    if rest:
        why = _("We now work forward with what was found, which also checks it.")
        ordered += [Section(_("Working forward")), Note(why), *rest]
    return [*ordered, *_verified(run, system)]


def _name(entry: Entry) -> str | None:
    return entry.name if isinstance(entry, Step | Decision | Check) else None


def _levels(entries: Sequence[Entry], explanations: Sequence[Explanation]) -> list[int]:
    """How many stages must come before each entry. A note or a table goes with its later neighbour."""
    named = [
        max((level for level, each in enumerate(explanations, 1) if name in each.moved), default=0)
        if name
        else None
        for name in map(_name, entries)
    ]
    levels = [level or 0 for level in named]
    for indices in (range(len(entries)), reversed(range(len(entries)))):
        neighbour = 0
        for index in indices:
            level = named[index]
            neighbour = 0 if isinstance(entries[index], Section) else neighbour if level is None else level
            levels[index] = max(levels[index], neighbour)
    return levels


def _under_their_sections(entries: Sequence[Entry], chosen: set[int]) -> Iterator[Entry]:
    section = None
    for index, entry in enumerate(entries):
        if isinstance(entry, Section):
            section = entry
        elif index in chosen:
            yield from filter(None, (section, entry))
            section = None


def _as_run(entry: Entry, run: Run) -> Entry:
    """An unknown's step, with the student's own value if they gave one."""
    if not isinstance(entry, Step) or not isinstance(final := run.entry(entry.name), Step):
        return entry
    expr = entry.expr and with_found(entry.expr, run)
    return replace(final, why=entry.why, expr=expr, sought=True)


def _verified(run: Run, system: System) -> Iterator[Derivation]:
    """A side that is a formula has no step of its own to show that it comes out right."""
    for (field, _formula), condition in zip(run.plan.conditions, run.conditions, strict=False):
        unit = run.plan.resolved[field].meant.kind.display_unit(system)
        sides = [in_unit(side, unit, system) for side in (condition.left, condition.right)]
        named = [side for side in sides if any(symbol.notation for symbol in symbols_in(side))]
        is_met = math.isclose(condition.left.value, condition.right.value, rel_tol=1e-6)
        if is_met and not all(isinstance(side, Symbol) for side in named):
            value = condition.left.value / unit.size
            lines = [
                distinct([side, substituted_for(side, value), Literal(significant(value))]) for side in named
            ]
            why = _("With what was found, its two sides are equal.")
            yield Derivation(_("Check of the condition"), why, lines, unit.label)
