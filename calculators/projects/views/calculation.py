"""A saved calculation: the calculator page inside its project, and its place in the list."""

from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST
from django.views.decorators.vary import vary_on_headers

from calculators.engine.display import show
from calculators.engine.errors import Refusal
from calculators.engine.fields import Number
from calculators.engine.language.lines import Definition
from calculators.engine.questions.question import OWN_PREFIX
from calculators.engine.text import LeftToRight, Text, Words, plain_text
from calculators.projects import store
from calculators.projects.access import Access, access
from calculators.projects.document import own_lines, stored_problem
from calculators.projects.forms import SavedForm
from calculators.projects.links import Worked, link_text
from calculators.projects.models import Calculation
from calculators.web.draft import Draft, is_link, read_draft
from calculators.web.edits import apply_edits
from calculators.web.form import path_label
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
        draft, redraw = _linked(draft, query), True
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
        context |= _linker(allowed, saved, draft)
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


def _linked(draft: Draft, query: QueryDict) -> Draft:
    path, link = query.get("saved.input", ""), query.get("saved.result", "")
    if link and (line := _data_lines(draft).get(path)):
        return draft.with_value(path, f"{line.name} = {link}" + (f" // {line.title}" if line.title else ""))
    return draft.with_value(path, link) if link and any(path == cell[0] for cell in draft.cells()) else draft


def _data_lines(draft: Draft) -> dict[str, Definition]:
    """The student's lines that stand for an input: each only states a value, or follows one."""
    return {
        path: line
        for path, line in own_lines(draft)
        if isinstance(line, Definition) and (line.datum or is_link(line.formula.lone_name or ""))
    }


def _line_label(line: Definition) -> Words:
    return Text("{title} ({name})" if line.title else "{name}", title=line.title, name=LeftToRight(line.name))


def _linker(allowed: Access, saved: Worked, draft: Draft) -> dict[str, Any]:
    """The two menus that make a link: this problem's numbers, and earlier results that could fill one."""
    inputs = [(path, field) for path, field, _text in draft.cells() if isinstance(field, Number)]
    bases = {field.kind.base for _path, field in inputs}
    lines = [(path, _line_label(line)) for path, line in _data_lines(draft).items()]
    results = [
        (
            f"{each.number}. {each.entry.title}",
            [
                (
                    link_text(each.entry.key, result.source if result.source == OWN_PREFIX + name else name),
                    plain_text(title),
                    str(show(result.value, result.kind, draft.system)),
                )
                for name, title, result in each.quantities()
                if lines or result.kind.base in bases
            ],
        )
        for each in allowed.chain
        if each.number < saved.number
    ]
    return {
        "link_inputs": [(path, path_label(draft, path)) for path, _field in inputs] + lines,
        "link_results": results,
    }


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
