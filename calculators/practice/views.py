"""Checking one's own solution, of any problem or of a practice problem."""

import hashlib
import secrets

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods, require_safe

from calculators.accounts.views import student
from calculators.drafts import keeping
from calculators.engine.errors import Refusal
from calculators.engine.exercises import Dice
from calculators.engine.text import Words
from calculators.practice import progress
from calculators.practice.answer_sheet import AnswerSheet
from calculators.practice.models import Attempt
from calculators.practice.tables import needed_tables
from calculators.practice.unknowns import fair_figures
from calculators.render.givens import data_view
from calculators.render.sheet import statement_view
from calculators.topics.registry import topic_of
from calculators.web.addresses import drafted, linked
from calculators.web.draft import Draft
from calculators.web.examples import matching_example
from calculators.web.page import is_live
from calculators.web.stated import stated
from calculators.web.views import calculator_or_404

_SEEDS = 1_000_000
_UNMARKED = "page.keep"  # sent with answers that are only to be kept: a reload must not mark them unrecorded


@require_http_methods(["GET", "HEAD", "POST"])
def check(request: HttpRequest, slug: str) -> HttpResponse:
    return _answer_sheet(request, stated(request, calculator_or_404(slug), request.GET).draft, None)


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
    solved_at = f"{reverse('calculator', args=[calculator.slug])}?{draft.link()}"
    try:
        solution = draft.problem().solve()
    except Refusal:
        return _to_the_form(request, calculator.slug)
    place = f"answers/{calculator.slug}/{hashlib.sha256(draft.query().encode()).hexdigest()[:32]}"
    if "page.discard" in request.POST:
        keeping.drop(request, place)
        return redirect(f"{request.path}?{linked(request.GET.urlencode())}")
    if request.method == "POST":
        keeping.keep_form(request, place, request.POST)
    if _UNMARKED in request.POST:
        return HttpResponse(status=204)
    typed = request.POST.dict() or keeping.initial(request, place)
    asks = "" if seed is None else calculator.exercise.asks
    sheet = AnswerSheet(draft, solution, typed, asks, is_marked=_UNMARKED not in typed)
    earned = sheet.earned
    is_recorded = True
    if earned and request.method == "POST" and request.user.is_authenticated:
        is_recorded = progress.record(student(request), draft, seed, earned)
    context = {
        "answer_sheet": sheet,
        "answered": len(earned),
        "is_recorded": is_recorded,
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
        "tables": []
        if seed is None
        else needed_tables(calculator, solution, [row.name for row in sheet.asked]),
        "solved_at": solved_at,
        "is_restored": typed and request.method != "POST",
    }
    return render(request, "practice/check.html", context | question)


def _to_the_form(request: HttpRequest, slug: str) -> HttpResponse:
    query = drafted(request, slug, request.GET.urlencode()) or request.GET.urlencode()
    return redirect(f"{reverse('calculator', args=[slug])}?{query}")


@require_safe
@login_required
def my_practice(request: HttpRequest) -> HttpResponse:
    attempts = list(Attempt.objects.filter(student=student(request))[: progress.RECENT])
    context = {"records": progress.by_topic(attempts), "misses": progress.most_missed(attempts)}
    return render(request, "practice/progress.html", context)


@login_required
def clear_practice(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return render(request, "form_page.html", {"heading": _("Delete for good"), "intro": _("My practice")})
    Attempt.objects.filter(student=student(request)).delete()
    return redirect("storage")
