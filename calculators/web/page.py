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
from calculators.render.brief import FULL, in_detail
from calculators.render.coverage import unprintable
from calculators.render.figures import symbol_figures
from calculators.render.givens import data_view
from calculators.render.sheet import build_sheet
from calculators.topics.registry import topic_of
from calculators.web import tasks, visit
from calculators.web.addresses import drafted, fits_a_link, linked
from calculators.web.draft import AS_TYPED, Draft
from calculators.web.examples import example_with
from calculators.web.form import Form
from calculators.web.leftovers import Leftovers, leftovers
from calculators.web.stated import sent
from calculators.web.unfinished import unfinished_view

# Past this, the steps' links would be most of the page, so each is a button that sends the form instead.
_LONG_QUERY = 700


def is_live(request: HttpRequest) -> bool:
    htmx = getattr(request, "htmx", None)
    return bool(htmx and not htmx.history_restore_request)


def page_context(
    draft: Draft, address: str = "", carried: dict[str, object] | None = None, *, insists: bool = False
) -> dict[str, Any]:
    """`carried` is what the page's own links must keep besides the problem.

    An empty form has no faults, unless the student `insists` on having it printed.
    """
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
    is_unfinished = bool(errors) and all(error.code == "required" for error in errors)
    is_blank = is_unfinished and draft.is_blank and not insists
    form = Form(draft, () if is_blank else errors, solution, progress)
    public, query = reverse("calculator", args=[calculator.slug]), draft.query()
    public_query = draft.unlinked().link() if draft.follow else linked(query)
    kept = f"{urlencode(carried)}&" if carried else ""
    state = "".join(f"&{urlencode([pair], safe=',')}" for pair in page_state(draft, form.leftovers).items())
    to_check = solution if draft.hides_results else None
    return {
        "draft": draft,
        "address": address or public,
        "here": f"{address or public}?{kept}{state[1:] + '&' if state else ''}",
        "link": f"{address or public}?{kept}{query}{state}",
        "public_query": public_query,
        "public_link": f"{public}?{public_query}" if fits_a_link(public_query) else "",
        "calculator": calculator,
        "topic": topic_of(calculator),
        "form": form,
        "is_blank": is_blank,
        "sketches": symbol_figures(calculator, draft.values, tasks.current_task(draft))
        if is_unfinished or to_check
        else [],
        "unfinished": unfinished_view(calculator, progress, form)
        if progress and is_unfinished and not is_blank
        else None,
        "is_long": len(query) > _LONG_QUERY,
        "sheet": build_sheet(calculator, in_detail(solution, draft.detail))
        if solution and not to_check
        else None,
        "data_to_check": data_view(to_check) if to_check else None,
        "example": example_with(calculator, solution.given.as_read)
        if problem and solution and problem.question == Question()
        else None,
    }


def page_state(draft: Draft, left: Leftovers) -> dict[str, str]:
    """What a reload must keep, and a shared link has no use for."""
    state = {
        "page.units": AS_TYPED if draft.follows_units else "",
        "page.hidden": "1" if draft.hides_results else "",
        tasks.CHOSEN: key if (key := tasks.task_key(draft)) != tasks.evident_task(draft) else "",
        "detail": draft.detail if draft.detail != FULL else "",
    }
    if draft.example and left.paths:
        state["page.example"] = draft.example.id
        state["page.retyped"] = ",".join(left.retyped)
        state["page.kept"] = "1" if left.are_kept else ""
    return {name: value for name, value in state.items() if value}


def must_ask(request: HttpRequest, draft: Draft) -> bool:
    """Whether a form is being printed or saved with an example's values that nobody has answered for."""
    return "page.example" in request.POST and "kept" not in request.GET and bool(leftovers(draft).marked)


def _kept_for_a_reload(request: HttpRequest, context: dict[str, Any]) -> dict[str, Any]:
    """`tab` is the address that the browser is to show."""
    query = drafted(request, context["calculator"].slug, context["link"].partition("?")[2])
    if query is None:
        return {"tab": "", "is_not_kept": True}
    public_query = context["public_query"] if context["public_link"] else query
    return {"tab": f"{context['address']}?{query}", "public_query": public_query}


def page_response(
    request: HttpRequest, folder: str, context: dict[str, Any], status: int = 200
) -> HttpResponse:
    """`folder` holds page.html, and live.html for the parts that an edit replaces."""
    if "tab" not in context and (is_live(request) or request.method == "POST"):
        context |= _kept_for_a_reload(request, context)
    if is_live(request):
        question, panel = context["form"].question, sent(request).get("panel")
        context["redraw_question"] = panel and ("action" in sent(request) or question.differs_from(panel))
        if tasks.lacks_a_box(context["draft"], context["form"].faulty, sent(request)):
            context["redraw"] = True
        return replace_url(render(request, f"{folder}/live.html", context), context["tab"] or False)
    draft = context["draft"]
    typed = visit.title_block_of(request) | draft.title_block
    context |= {
        "title_boxes": {
            name: (title_block.PREFIX + name, label, typed.get(name, ""))
            for name, label in title_block.LABELS.items()
        },
        "left_out": unprintable("".join([*typed.values(), *(text for _key, text in draft.question.pairs())])),
        "labels": title_block.LABELS,
        "title_length": limits.TITLE_LENGTH,
        "idle_seconds": visit.IDLE_SECONDS,
    }
    response = render(request, f"{folder}/page.html", context, status=status)
    visit.remember(request, response, draft.title_block)
    return response
