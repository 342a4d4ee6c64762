"""A saved calculation: the calculator page inside its project, and its place in the list."""

from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.csrf import csrf_exempt, csrf_protect
from django.views.decorators.http import require_POST
from django.views.decorators.vary import vary_on_headers

from calculators.drafts import keeping
from calculators.engine.errors import Refusal
from calculators.projects import store
from calculators.projects.access import Access, access
from calculators.projects.document import Entry, stored_problem
from calculators.projects.forms import SavedForm
from calculators.projects.linker import linked, linker_context, wants_other_results
from calculators.projects.models import Calculation
from calculators.web.addresses import PLAIN_LENGTH, overlaid
from calculators.web.draft import Draft, is_control
from calculators.web.page import is_live, must_ask, page_context, page_response
from calculators.web.printing import pdf_response, problem_pdf
from calculators.web.stated import sent, stated

_WORDING = ("saved.title", "saved.notes")


@csrf_exempt
def edit(request: HttpRequest, **route: Any) -> HttpResponse:
    """A live edit saves nothing, and no other site can send its header, so it may outlive its token."""
    return (_edit if is_live(request) else csrf_protect(_edit))(request, **route)


@vary_on_headers("HX-Request")
@access
def _edit(request: HttpRequest, allowed: Access, key: str, printing: bool = False) -> HttpResponse:
    calculation = allowed.calculation(key)
    saved = allowed.chain.in_place(calculation.entry())
    address = reverse("calculation", args=[allowed.project.pk, key])
    if "page.discard" in request.POST:
        return redirect(address)
    is_edit = is_live(request) or request.method == "POST"
    query = sent(request) if is_edit or printing else _with_draft(request, address)
    draft, query, redraw = stated(request, saved.calculator, query, saved.draft, has_page=not printing)
    if query.get("action") == "link":
        draft, redraw = linked(draft, query), True
    stored = {
        "saved.title": saved.entry.title,
        "saved.notes": saved.entry.notes,
        "saved.base": calculation.latest.number,
    }
    form = SavedForm(stored | query.dict())
    is_saving = request.method == "POST" and not {"page.edit", "action"} & query.keys()
    is_final = (printing or is_saving) and not is_live(request)
    asks, status = is_final and must_ask(request, draft), 200
    if is_final and not asks:
        if response := _print(draft, saved.entry) if printing else _save(request, calculation, draft, form):
            return response
        status = 422
    context = page_context(draft, address, {"saved.base": form["base"].value()}, insists=printing)
    is_reworded = not form.is_valid() or any(
        form.cleaned_data[name] != getattr(saved.entry, name) for name in ("title", "notes")
    )
    context |= {
        "access": allowed,
        "saved": saved,
        "saved_form": form,
        "redraw": redraw,
        "unsaved": is_reworded or stored_problem(draft) != saved.entry.problem,
        "asks": asks,
    }
    if is_edit:
        context |= _keep(request, context, form)
    if redraw or wants_other_results(query) or not is_live(request):
        context |= linker_context(allowed, saved, draft, query)
    return page_response(request, "projects/saved", context, status)


def _with_draft(request: HttpRequest, address: str) -> QueryDict:
    """An address that states a problem is one tab's own, so it takes only the draft's wording."""
    if (waiting := keeping.kept(request, address)) is None:
        return request.GET
    if any(name == "example" or not is_control(name) for name in request.GET):
        waiting = QueryDict(urlencode({name: waiting[name] for name in _WORDING if name in waiting}))
    return overlaid(waiting, request.GET)


def _keep(request: HttpRequest, context: dict[str, Any], form: SavedForm) -> dict[str, Any]:
    """An edit is kept as a draft, and makes no revision until it is saved."""
    address, query = context["address"], context["link"].partition("?")[2]
    if not context["unsaved"]:
        keeping.drop(request, address)
    elif not keeping.keep(
        request, address, f"{query}&{urlencode({name: form.data[name] for name in _WORDING})}"
    ):
        return {"tab": "", "is_not_kept": True}
    return {"tab": context["link"] if len(query) <= PLAIN_LENGTH else address}


def _print(draft: Draft, entry: Entry) -> HttpResponse | None:
    try:
        problem = draft.problem()
        title = problem.title_block.get("title") or entry.title
        problem = replace(problem, title_block={**problem.title_block, "title": title})
        return pdf_response(problem, problem_pdf(problem))
    except Refusal:
        return None


def _save(
    request: HttpRequest, calculation: Calculation, draft: Draft, form: SavedForm
) -> HttpResponse | None:
    if not form.is_valid():
        return None
    typed, pk = form.cleaned_data, calculation.project.pk
    entry = replace(
        calculation.entry(), title=typed["title"], notes=typed["notes"], problem=stored_problem(draft)
    )
    try:
        overtaken = store.save(calculation, entry, typed["base"])
    except store.NotDone as refusal:
        form.add_error(None, str(refusal))
        return None
    if overtaken:
        messages.warning(
            request,
            _(
                "This calculation was also saved from another tab. Yours is now the current one, and both"
                " are kept. Here are the differences."
            ),
        )
        return redirect(f"{reverse('compare', args=[pk, calculation.key])}?first={overtaken.number}")
    messages.success(request, _("Saved."))
    return redirect("calculation", pk, calculation.key)


@require_POST
@access
def arrange(request: HttpRequest, allowed: Access, key: str) -> HttpResponse:
    calculation = allowed.calculation(key)
    try:
        match request.POST.get("do"):
            case "up" | "down" as way:
                store.move(calculation, -1 if way == "up" else 1)
            case "bin" | "restore" as wish:
                store.bin_calculation(calculation, wish == "bin")
            case "duplicate":
                key = store.add(allowed.project, calculation.entry()).key
            case _unknown:
                raise Http404
    except store.NotDone as refusal:
        messages.error(request, str(refusal))
        return redirect(allowed.home)
    return redirect(f"{allowed.home}#problem-{key}")
