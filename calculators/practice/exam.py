"""A project as an exam: its questions, their marks and their answers."""

from dataclasses import dataclass, replace
from functools import cached_property

from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from calculators.engine.display import show
from calculators.engine.expressions import Symbol
from calculators.engine.language.links import LINK_MARK
from calculators.engine.marking import Markable, markable
from calculators.engine.questions.question import OWN_PREFIX
from calculators.engine.solution import Check, Decision, Solution, Step
from calculators.engine.text import Words
from calculators.practice.tables import needed_tables
from calculators.practice.unknowns import Approach, approach_to, fair_figures
from calculators.projects.links import Worked
from calculators.render.givens import GivensView, GivenView, data_view, inline_html
from calculators.render.lines import check_line, formula_line, step_line
from calculators.render.prose import symbol_html, value_html, words_html
from calculators.render.sheet import FigureView, statement_view
from calculators.render.tables import TableView


@dataclass(frozen=True)
class Item:
    """One thing that is asked for."""

    entry: Markable
    worth: float
    solution: Solution

    @property
    def symbol(self) -> SafeString:
        return symbol_html(self.entry.symbol.notation if isinstance(self.entry, Step) else "")

    @property
    def approach(self) -> Approach:
        return approach_to(self.entry, self.solution)

    @property
    def line(self) -> SafeString | None:
        if isinstance(self.entry, Decision):
            return None
        system = self.solution.system
        return (
            check_line(self.entry, system) if isinstance(self.entry, Check) else step_line(self.entry, system)
        )

    @property
    def verdict(self) -> SafeString | None:
        """The answer, where the line does not end in it."""
        return None if isinstance(self.entry, Step) and not self.entry.overridden else self.answer

    @property
    def answer(self) -> SafeString:
        if isinstance(self.entry, Step):
            return value_html(show(self.entry.symbol.value, self.entry.symbol.kind, self.solution.system))
        return words_html(
            self.entry.label
            if isinstance(self.entry, Decision)
            else _("Passes")
            if self.entry.passed
            else _("Fails")
        )


@dataclass
class Question:
    worked: Worked
    solution: Solution

    @cached_property
    def entries(self) -> dict[str, Markable]:
        return markable(self.solution)

    @cached_property
    def items(self) -> list[Item]:
        """The steps that carry marks. Until any do, each boxed answer is worth one."""
        marks = self.worked.entry.marks
        if not any(marks.get(name) for name in self.entries):
            marks = {answer.name: 1 for answer in self.solution.answers}
        return [
            Item(entry, marks[name], self.solution) for name, entry in self.entries.items() if marks.get(name)
        ]

    @property
    def worth(self) -> float:
        return sum(item.worth for item in self.items)

    @property
    def statement(self) -> tuple[SafeString, ...]:
        return statement_view(self.solution)

    @property
    def givens(self) -> GivensView:
        solution = self.solution
        view = data_view(solution, concealed=True)
        following = [
            GivenView(words_html(step.why), symbol_html(step.symbol.notation), SafeString("?"), True)
            for step in solution.steps
            if step.name.startswith(LINK_MARK)
        ]
        for step in filter(_only_follows, solution.steps):
            line = inline_html(formula_line(step, solution.system))
            following.append(GivenView(words_html(step.title), SafeString(""), line, True))
        return replace(view, values=following + view.values)

    @property
    def tables(self) -> list[TableView]:
        return needed_tables(self.worked.calculator, self.solution, [item.entry.name for item in self.items])

    @property
    def figures(self) -> list[FigureView]:
        return fair_figures(self.worked.calculator, self.solution)


def _only_follows(step: Step) -> bool:
    """Whether it is a line such as P = @A.load, which is a datum of the question."""
    is_own = step.symbol.source.startswith(OWN_PREFIX)
    return is_own and isinstance(step.expr, Symbol) and step.expr.source.startswith(LINK_MARK)


@dataclass
class Paper:
    number: int
    questions: list[Question]
    title: str = ""
    notes: str = ""

    @property
    def worth(self) -> float:
        return sum(question.worth for question in self.questions)


AnswerTable = tuple[Worked, list[Item], list[tuple[int, list[Words]]]]
_COLUMNS = 5


def answer_tables(papers: list[Paper]) -> list[AnswerTable]:
    """Each variant's answers in a row, cut into pieces as wide as a page."""
    tables: list[AnswerTable] = []
    for versions in zip(*(paper.questions for paper in papers), strict=True):
        answers = [{item.entry.name: item for item in question.items} for question in versions]
        asked = list({name: item for each in answers for name, item in each.items()}.values())
        for start in range(0, len(asked), _COLUMNS):
            columns = asked[start : start + _COLUMNS]
            rows: list[tuple[int, list[Words]]] = [
                (
                    paper.number,
                    [each[item.entry.name].answer if item.entry.name in each else "–" for item in columns],
                )
                for paper, each in zip(papers, answers, strict=True)
            ]
            tables.append((versions[0].worked, columns, rows))
    return tables
