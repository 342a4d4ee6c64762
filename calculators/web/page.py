"""The calculator page, for a problem on its own or one that is saved in a project."""

from collections.abc import Sequence
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django_htmx.http import replace_url

from calculators.engine import limits
from calculators.engine.errors import FieldError, Refusal
from calculators.engine.questions.question import Question
from calculators.render import title_block
from calculators.render.sheet import build_sheet
from calculators.topics.registry import topic_of
from calculators.web.draft import Draft
from calculators.web.examples import example_with
from calculators.web.form import Form
from calculators.web.unfinished import unfinished_view

# Past this, the steps' links would be most of the page, so each is a button that sends the form instead.
_LONG_QUERY = 700


def is_live(request: HttpRequest) -> bool:
    htmx = getattr(request, "htmx", None)
    return bool(htmx and not htmx.history_restore_request)


def page_context(draft: Draft, address: str = "", carried: dict[str, object] | None = None) -> dict[str, Any]:
    """`carried` is what the page's own links must keep besides the problem."""
    calculator, problem, solution, progress = draft.calculator, None, None, None
    errors: Sequence[FieldError] = ()
    try:
        problem = draft.problem()
        solution = problem.solve()
    except Refusal as refusal:
        errors, progress = refusal.errors, problem.progress() if problem else None
    if progress:
        named = {error.field for error in errors}
        errors = [*errors, *(fault for fault in progress.faults if fault.field not in named)]
    form = Form(draft, errors, solution, progress)
    is_unfinished = all(error.code == "required" for error in errors)
    public, query = reverse("calculator", args=[calculator.slug]), draft.query()
    public_query = draft.unlinked().query() if draft.follow else query
    kept = f"{urlencode(carried)}&" if carried else ""
    return {
        "draft": draft,
        "address": address or public,
        "here": f"{address or public}?{kept}",
        "link": f"{address or public}?{kept}{query}",
        "public_query": public_query,
        "public_link": f"{public}?{public_query}",
        "calculator": calculator,
        "topic": topic_of(calculator),
        "form": form,
        "unfinished": unfinished_view(calculator, progress, form) if progress and is_unfinished else None,
        "is_long": len(query) > _LONG_QUERY,
        "sheet": build_sheet(calculator, solution) if solution else None,
        "example": example_with(calculator, solution.given.as_read)
        if problem and solution and problem.question == Question()
        else None,
    }


def page_response(
    request: HttpRequest, folder: str, context: dict[str, Any], status: int = 200
) -> HttpResponse:
    """`folder` holds page.html, and live.html for the parts that an edit replaces."""
    if is_live(request):
        question, panel = context["form"].question, request.GET.get("panel")
        context["redraw_question"] = panel and ("action" in request.GET or question.differs_from(panel))
        return replace_url(render(request, f"{folder}/live.html", context), context["link"])
    typed = getattr(request.user, "title_block", {}) | context["draft"].title_block
    boxes = [
        (title_block.PREFIX + name, label, typed.get(name, "")) for name, label in title_block.LABELS.items()
    ]
    context |= {"title_block": boxes, "title_length": limits.TITLE_LENGTH}
    return render(request, f"{folder}/page.html", context, status=status)
