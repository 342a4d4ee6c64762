"""Checking one's own solution, of any problem or of a practice problem."""

import secrets

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_safe

from calculators.accounts.views import student
from calculators.engine.errors import Refusal
from calculators.engine.exercises import Dice
from calculators.engine.text import Words
from calculators.practice import progress
from calculators.practice.answer_sheet import AnswerSheet
from calculators.practice.models import Attempt
from calculators.practice.unknowns import fair_figures
from calculators.render.givens import data_view
from calculators.render.sheet import statement_view
from calculators.topics.registry import topic_of
from calculators.web.draft import Draft, read_draft
from calculators.web.examples import matching_example
from calculators.web.page import is_live
from calculators.web.views import calculator_or_404

_SEEDS = 1_000_000


@require_http_methods(["GET", "HEAD", "POST"])
def check(request: HttpRequest, slug: str) -> HttpResponse:
    return _answer_sheet(request, read_draft(calculator_or_404(slug), request.GET), None)


@require_safe
def new_exercise(request: HttpRequest, slug: str) -> HttpResponse:
    return redirect("exercise", calculator_or_404(slug).slug, secrets.randbelow(_SEEDS))


@require_http_methods(["GET", "HEAD", "POST"])
def exercise(request: HttpRequest, slug: str, seed: int) -> HttpResponse:
    draft = Draft(calculator := calculator_or_404(slug))
    draft.load(calculator.exercise.draw(Dice(f"{slug}/{seed}")), calculator.exercise.system)
    return _answer_sheet(request, draft, seed)


def _answer_sheet(request: HttpRequest, draft: Draft, seed: int | None) -> HttpResponse:
    calculator = draft.calculator
    solved_at = f"{reverse('calculator', args=[calculator.slug])}?{draft.query()}"
    try:
        solution = draft.problem().solve()
    except Refusal:
        return redirect(f"{reverse('calculator', args=[calculator.slug])}?{request.GET.urlencode()}")
    sheet = AnswerSheet(
        draft, solution, request.POST.dict(), "" if seed is None else calculator.exercise.asks
    )
    earned = sheet.earned
    if earned and request.user.is_authenticated:
        progress.record(student(request), draft, seed, earned)
    context = {
        "answer_sheet": sheet,
        "answered": len(earned),
        "earned": sum(earned.values()),
        "scores_asked": seed is not None or bool(draft.question.ask),
    }
    if is_live(request):
        return render(request, "practice/answers.html", context)
    example = matching_example(calculator, draft.inputs(), draft.question.read())
    statement: Words = example.statement if example else ""
    if seed is not None:
        statement = calculator.exercise.worded(solution.givens)
    question = {
        "calculator": calculator,
        "topic": topic_of(calculator),
        "seed": seed,
        "statement": statement,
        "own_statement": statement_view(solution),
        "givens": data_view(solution),
        "figures": fair_figures(calculator, solution),
        "solved_at": solved_at,
    }
    return render(request, "practice/check.html", context | question)


@require_safe
@login_required
def my_practice(request: HttpRequest) -> HttpResponse:
    attempts = list(Attempt.objects.filter(student=student(request))[: progress.RECENT])
    context = {"records": progress.by_topic(attempts), "misses": progress.most_missed(attempts)}
    return render(request, "practice/progress.html", context)
