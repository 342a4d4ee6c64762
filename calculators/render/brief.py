"""The brief sheet: formula, numbers and result, without the explanations."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.fields import Choice
from calculators.engine.solution import Entry, Note, Section, Solution, Step

FULL, BRIEF = "full", "brief"
DETAIL = Choice("detail", _("The sheet"), {FULL: _("Full"), BRIEF: _("Brief")}, default=FULL)


def in_detail(solution: Solution, detail: str) -> Solution:
    return replace(solution, entries=list(map(_brief, solution.entries))) if detail == BRIEF else solution


def _brief(entry: Entry) -> Entry:
    """A note names an effect that is left out, and a look-up's words are its source, so both stay."""
    is_look_up = isinstance(entry, Step) and entry.expr is None and entry.equation is None
    return entry if is_look_up or isinstance(entry, Section | Note) else replace(entry, why="")
