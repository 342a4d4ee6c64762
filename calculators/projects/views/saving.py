"""From a typed problem to a saved one."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST

from calculators.accounts.views import account_needed, posted, student
from calculators.drafts import keeping
from calculators.engine.text import plain_text
from calculators.projects import store
from calculators.projects.access import Access, access
from calculators.projects.document import Document, Entry, stored_problem
from calculators.projects.forms import FirstSaveForm
from calculators.web import visit
from calculators.web.addresses import LOST, drafted
from calculators.web.draft import Draft
from calculators.web.examples import matching_example
from calculators.web.page import must_ask, page_context, page_response
from calculators.web.stated import stated
from calculators.web.views import calculator_or_404

_THROUGH_SIGN_IN = 1000  # characters of a query, which `next` escapes once more


@csrf_exempt  # it saves nothing: it only turns the form into an address
@require_POST
def carry(request: HttpRequest, slug: str) -> HttpResponse:
    draft = stated(request, calculator_or_404(slug), request.POST).draft
    if must_ask(request, draft):
        return page_response(request, "calculator", page_context(draft) | {"asks": True})
    if (address := _where_to_save(request, draft)) is None:
        return page_response(request, "calculator", page_context(draft), status=503)
    response = redirect(address)
    visit.remember(request, response, draft.title_block)
    return response


def _where_to_save(request: HttpRequest, draft: Draft) -> str | None:
    query = drafted(request, draft.calculator.slug, draft.query(), _THROUGH_SIGN_IN)
    return query and f"{reverse('first_save', args=[draft.calculator.slug])}?{query}"


def first_save(request: HttpRequest, slug: str) -> HttpResponse:
    draft = stated(request, calculator_or_404(slug), request.GET).draft
    if any(error.code == LOST for error in draft.errors):
        return page_response(request, "calculator", page_context(draft), status=404)
    if not request.user.is_authenticated:
        if request.method == "POST":
            keeping.keep_form(request, request.path, request.POST)
        return account_needed(_where_to_save(request, draft) or request.get_full_path())
    owner = student(request)
    example = matching_example(draft.calculator, draft.inputs()) if not draft.question.stored() else None
    latest = owner.projects.filter(binned=False).values_list("pk", flat=True).first()
    initial = {"title": plain_text(example.title if example else draft.calculator.title), "project": latest}
    form = FirstSaveForm(owner, posted(request), initial=initial | keeping.initial(request))
    if form.is_valid():
        typed = form.cleaned_data
        entry = Entry("", typed["title"], typed["notes"], stored_problem(draft))
        try:
            with transaction.atomic():
                if typed["project"] and not typed["new_project"]:
                    project = get_object_or_404(owner.projects, pk=typed["project"])
                else:
                    project = store.create(owner, Document(typed["new_project"] or typed["title"], "", []))
                store.add(project, entry)
        except store.NotDone as refusal:
            form.add_error(None, str(refusal))
        else:
            keeping.drop(request, request.path)
            messages.success(request, _("Saved."))
            return redirect("project", project.pk)
    return render(
        request, "form_page.html", {"form": form, "heading": _("Save this problem"), "submit": _("Save")}
    )


@require_POST
@access
def add(request: HttpRequest, allowed: Access) -> HttpResponse:
    """A new calculation, which starts empty."""
    draft = Draft(calculator_or_404(request.POST.get("calculator", "")))
    try:
        added = store.add(
            allowed.project, Entry("", plain_text(draft.calculator.title), "", stored_problem(draft))
        )
    except store.NotDone as refusal:
        messages.error(request, str(refusal))
        return redirect(allowed.home)
    return redirect("calculation", allowed.project.pk, added.key)
