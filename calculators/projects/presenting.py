"""A project's calculations, ready for the templates."""

from dataclasses import dataclass
from functools import cached_property

from django.utils.safestring import SafeString

from calculators.engine import effort, limits
from calculators.engine.text import Words
from calculators.projects.links import Worked
from calculators.render.brief import FULL, in_detail
from calculators.render.prose import words_html
from calculators.render.sheet import AnswerView, Sheet, answer_view, build_sheet
from calculators.web.form import path_label


@dataclass
class ProblemView:
    worked: Worked
    detail: str = FULL

    @cached_property
    def sheet(self) -> Sheet | None:
        solution = self.worked.solution
        return build_sheet(self.worked.calculator, in_detail(solution, self.detail)) if solution else None

    @property
    def is_put_off(self) -> bool:
        """Whether a list goes without its answers, so that the heaviest project still opens."""
        return effort.spent() > limits.OVERVIEW_WORK

    @property
    def answers(self) -> list[AnswerView]:
        solution = self.worked.solution
        return [answer_view(answer, solution.system) for answer in solution.answers[:3]] if solution else []

    @property
    def fails(self) -> bool:
        return bool(self.worked.solution and not all(check.passed for check in self.worked.solution.checks))

    @property
    def errors(self) -> list[tuple[Words, SafeString]]:
        draft = self.worked.draft
        return [
            (path_label(draft, error.field), words_html(error.message, draft.system))
            for error in self.worked.errors
        ]
