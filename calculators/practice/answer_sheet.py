"""The sheet that a student fills in. It holds no result that they have not asked to see."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase

from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from calculators.engine import limits
from calculators.engine.errors import FieldError, Refusal
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Choice, Field, Flag
from calculators.engine.marking import ANSWER_PREFIX, WRONG, Mark, Markable, Marking, answer_field, markable
from calculators.engine.solution import Check, Decision, Section, Solution, Step
from calculators.engine.text import Words
from calculators.practice.unknowns import approach_to
from calculators.render.lines import check_line, condition_line, formula_line, step_line
from calculators.render.prose import words_html
from calculators.web.box_maker import Boxes
from calculators.web.boxes import Box
from calculators.web.draft import MENU_SUFFIX, Draft
from calculators.web.unit_menus import joined

HELP_PREFIX = "help."
_IDEA, _FORMULA, _NUMBERS, _VALUE = (
    _("Show the idea"),
    _("Show the formula"),
    _("Show the numbers"),
    _("Show the answer"),
)
# Beyond this many steps, those that only repeat another for a table are left out.
_MOST_ROWS = 60


@dataclass
class Row:
    name: str
    box: Box
    section: Words | None
    mark: Mark | None
    is_first_slip: bool
    stage: int
    idea: SafeString | None = None
    working: list[SafeString] = field(default_factory=list)
    line: SafeString | None = None
    next_help: Words | None = None
    is_asked: bool = False  # by the problem. The other rows are steps on the way


def help_stages(entry: Markable, solution: Solution) -> list[tuple[Words, SafeString | None]]:
    """What each press of the help button adds: the idea, then ever more of the line."""
    system = solution.system
    stages: list[tuple[Words, SafeString | None]] = [(_IDEA, None)] if entry.why else []
    if isinstance(entry, Decision):
        return [*stages, (_VALUE, words_html(entry.label))]
    if isinstance(entry, Check):
        return [*stages, (_FORMULA, condition_line(entry, system)), (_VALUE, check_line(entry, system))]
    if entry.sought:  # it has no formula, but an equation that the row shows from this stage on
        stages.append(
            (_NUMBERS, step_line(entry, system, finished=False) if entry.expr is not None else None)
        )
    elif entry.expr is not None or entry.equation is not None:
        stages.append((_FORMULA, formula_line(entry, system)))
        if not isinstance(entry.expr, Symbol):
            stages.append((_NUMBERS, step_line(entry, system, finished=False)))
    return [*stages, (_VALUE, step_line(entry, system))]


@dataclass
class AnswerSheet:
    draft: Draft
    solution: Solution
    typed: Mapping[str, str]
    asks: str = ""  # as an exercise's
    is_marked: bool = True
    errors: tuple[FieldError, ...] = field(init=False, default=())

    def __post_init__(self) -> None:
        entries = {
            name: entry
            for name, entry in markable(self.solution).items()
            if not (isinstance(entry, Step) and entry.on_request and entry.tabulated)
        }
        if len(entries) > _MOST_ROWS:
            entries = {
                name: entry
                for name, entry in entries.items()
                if not (isinstance(entry, Step) and entry.tabulated)
            }
        self.entries = dict(list(entries.items())[: limits.ANSWERS])
        paths = {name: ANSWER_PREFIX + name for name in self.entries}
        self.answers = {
            name: joined(self.typed.get(path, ""), self.typed.get(path + MENU_SUFFIX, ""))
            for name, path in paths.items()
        }
        self.marking = self._marked()
        self.rows = self._rows()

    def _marked(self) -> Marking:
        """One unreadable answer does not keep the others from being marked."""
        problem = self.draft.problem()
        readable = {name: text for name, text in self.answers.items() if text and self.is_marked}
        while True:
            try:
                return replace(problem, answers=readable).mark()
            except Refusal as refusal:
                self.errors += refusal.errors
                for error in refusal.errors:
                    del readable[error.field.removeprefix(ANSWER_PREFIX)]

    def _stage(self, name: str) -> int:
        seen = self.typed.get(HELP_PREFIX + name, "")
        return (int(seen) if seen in ("1", "2", "3", "4") else 0) + (self.typed.get("help") == name)

    def _field(self, name: str, entry: Markable) -> Field:
        read_as = answer_field(name, self.solution, entry)
        if isinstance(read_as, Flag):
            return Choice(name, entry.title, {"true": _("Passes"), "false": _("Fails")}, optional=True)
        return read_as

    def _asked_names(self) -> set[str]:
        patterns = self.asks.split()
        named = {name for name in self.entries if any(fnmatchcase(name, each) for each in patterns)}
        boxed = {answer.name for answer in self.solution.answers} & self.entries.keys()
        return named or boxed or set(self.entries)

    def _rows(self) -> list[Row]:
        menus = {
            name.removesuffix(MENU_SUFFIX): unit
            for name, unit in self.typed.items()
            if name.endswith(MENU_SUFFIX)
        }
        boxes = Boxes(replace(self.draft, menus=menus), self.errors, offers_suggestions=False)
        rows, section, asked = [], None, self._asked_names()
        for entry in self.solution.entries:
            if isinstance(entry, Section):
                section = entry.title
            elif isinstance(entry, Step | Decision | Check) and self.entries.get(entry.name) is entry:
                name = entry.name
                box = boxes.box(self._field(name, entry), ANSWER_PREFIX + name, self.answers[name])
                row = Row(
                    name,
                    box,
                    section,
                    self.marking.marks.get(name),
                    name == self.marking.first_slip,
                    self._stage(name),
                    next_help=_IDEA if entry.why else _FORMULA,
                    is_asked=name in asked,
                )
                if row.stage:
                    stages = help_stages(entry, self.solution)
                    row.stage = min(row.stage, len(stages))
                    row.idea, row.line = words_html(entry.why, self.solution.system), stages[row.stage - 1][1]
                    if stages[row.stage - 1][0] is not _IDEA:
                        row.working = approach_to(entry, self.solution).algebra
                    row.next_help = stages[row.stage][0] if row.stage < len(stages) else None
                rows.append(row)
                section = None
        return rows

    @property
    def earned(self) -> dict[str, bool]:
        """For each answered step. An answer that was shown first earns nothing."""
        return {
            row.name: row.mark.verdict != WRONG and row.next_help is not None for row in self.rows if row.mark
        }

    @property
    def asked(self) -> list[Row]:
        return [row for row in self.rows if row.is_asked]

    @property
    def earned_of_asked(self) -> int:
        earned = self.earned
        return sum(earned.get(row.name, False) for row in self.asked)

    @property
    def unanswered(self) -> list[Row]:
        return [row for row in self.asked if not row.mark]

    @property
    def first_slip(self) -> Row | None:
        return next((row for row in self.rows if row.is_first_slip), None)
