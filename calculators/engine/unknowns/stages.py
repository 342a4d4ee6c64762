"""The order in which unknowns are found: one at a time where the equations allow, otherwise together."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NoReturn

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import FieldError, Refusal
from calculators.engine.questions.plan import Unknown
from calculators.engine.questions.run import Run, sources_in
from calculators.engine.text import Lettered, Text, Words
from calculators.engine.unknowns.carrying import closure
from calculators.engine.unknowns.roots import Sides
from calculators.engine.unknowns.trials import Trials

NOT_FOUND = _(
    "No values were found that meet all these conditions. Check that each says something new, or give each"
    " unknown a first guess, as in `? 300 mm`."
)


@dataclass(frozen=True)
class Stage:
    """Unknowns that are found together. With no condition, one is the limit of the checks."""

    unknowns: tuple[Unknown, ...]
    conditions: tuple[int, ...]


def stages(first: Run, trials: Trials) -> list[Stage]:
    unknowns = list(first.plan.unknowns)
    if len(unknowns) == 1:
        return [Stage(tuple(unknowns), tuple(range(len(first.plan.conditions))))]
    if len(first.conditions) < len(unknowns):
        refuse(NOT_FOUND)
    moves: dict[int, set[Unknown]] = {}
    for index, condition in enumerate(first.conditions):
        named = closure(first, sources_in(condition.left, condition.right))
        moves[index] = {each for each in unknowns if each.source in named or _moves(trials, each, index)}
    if idle := next((each for each in unknowns if not any(each in moved for moved in moves.values())), None):
        refuse(
            Text(
                _("No condition depends on {symbol}, so it cannot be found."), symbol=Lettered(idle.notation)
            )
        )
    found = []
    while single := next((pair for pair in moves.items() if len(pair[1]) == 1), None):
        found.append(Stage(tuple(single[1]), (single[0],)))
        moves = {index: moved - single[1] for index, moved in moves.items() if index != single[0]}
    if not all(moves.values()):
        refuse(_("One of the conditions has no unknown left to find. Each must add something new."))
    rest = tuple(each for each in unknowns if any(each in moved for moved in moves.values()))
    return [*found, Stage(rest, tuple(moves))] if rest else found


def _moves(trials: Trials, unknown: Unknown, index: int) -> bool:
    start = {each.source: trials.free[each.source] for each in trials.plan.unknowns}
    before = trials.at(start)
    for factor in (1.1, 0.9):
        if before and (after := trials.at(start | {unknown.source: start[unknown.source] * factor})):
            return varies([before.conditions[index], after.conditions[index]])
    return True


def varies(samples: Iterable[Sides]) -> bool:
    return any(not math.isclose(min(side), max(side), rel_tol=1e-9) for side in zip(*samples, strict=True))


def refuse(message: Words, code: str = "no_solution") -> NoReturn:
    raise Refusal(FieldError("such_that", code, message))
