"""A saved calculation: the calculator page inside its project, and its place in the list."""

from dataclasses import replace

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST
from django.views.decorators.vary import vary_on_headers

from calculators.engine.errors import Refusal
from calculators.projects import store
from calculators.projects.access import Access, access
from calculators.projects.document import stored_problem
from calculators.projects.forms import SavedForm
from calculators.projects.linker import linked, linker_context
from calculators.projects.models import Calculation
from calculators.web.draft import Draft, read_draft
from calculators.web.edits import apply_edits
from calculators.web.page import is_live, must_ask, page_context, page_response
from calculators.web.printing import pdf_response, problem_pdf


@vary_on_headers("HX-Request")
@access
def edit(request: HttpRequest, allowed: Access, key: str, printing: bool = False) -> HttpResponse:
    calculation = allowed.calculation(key)
    saved = allowed.chain.in_place(calculation.entry())
    query = request.POST if request.method == "POST" else request.GET
    draft = read_draft(saved.calculator, query, saved.draft)
    redraw = apply_edits(draft, query)
    if query.get("action") == "link":
        draft, redraw = linked(draft, query), True
    stored = {
        "saved.title": saved.entry.title,
        "saved.notes": saved.entry.notes,
        "saved.base": calculation.latest.number,
    }
    form = SavedForm(stored | query.dict())
    status = 200
    if must_ask(request, draft):
        pass  # the page does the asking
    elif printing:
        try:
            problem = draft.problem()
            problem = replace(
                problem,
                title_block={
                    **problem.title_block,
                    "title": problem.title_block.get("title") or saved.entry.title,
                },
            )
            return pdf_response(problem, problem_pdf(problem))
        except Refusal:
            status = 422
    elif request.method == "POST":
        if response := _save(request, calculation, draft, form):
            return response
        status = 422
    address = reverse("calculation", args=[allowed.project.pk, key])
    context = page_context(draft, address, {"saved.base": form["base"].value()}, insists=printing)
    context |= {
        "access": allowed,
        "saved": saved,
        "saved_form": form,
        "redraw": redraw,
        "unsaved": stored_problem(draft) != saved.entry.problem,
    }
    if redraw or not is_live(request):
        context |= linker_context(allowed, saved, draft)
    return page_response(request, "projects/saved", context, status)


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
