"""What anyone who may see a project can do with it: read, print, export and copy."""

from dataclasses import replace

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from calculators.accounts.views import account_needed, student
from calculators.engine import limits
from calculators.projects import store
from calculators.projects.access import Access, access
from calculators.projects.files import write_file
from calculators.projects.presenting import ProblemView
from calculators.render.brief import DETAIL, FULL
from calculators.render.pdf import template_pdf
from calculators.web.printing import download


@require_safe
@access
def overview(request: HttpRequest, allowed: Access) -> HttpResponse:
    context = {"access": allowed, "problems": [ProblemView(worked) for worked in allowed.chain]}
    return render(request, "projects/shared.html", context)


@require_safe
@access
def problem(request: HttpRequest, allowed: Access, key: str) -> HttpResponse:
    return render(
        request, "projects/problem.html", {"access": allowed, "problem": ProblemView(allowed.worked(key))}
    )


@require_safe
@access
def pdf(request: HttpRequest, allowed: Access) -> HttpResponse:
    document = allowed.document
    detail = request.GET.get(DETAIL.name, FULL)
    context = {"document": document, "problems": [ProblemView(worked, detail) for worked in allowed.chain]}
    printed = template_pdf("print/project.html", document.title, allowed.title_block, context)
    return download(printed, "application/pdf", document.title, "pdf")


@require_safe
@access
def export(request: HttpRequest, allowed: Access) -> HttpResponse:
    document = allowed.document
    return download(write_file(document), "application/json; charset=utf-8", document.title, "json")


@access
def copy(request: HttpRequest, allowed: Access) -> HttpResponse:
    if not request.user.is_authenticated:
        return account_needed(request.path)
    document = allowed.document
    if request.method != "POST":
        context = {"heading": _("Copy to my projects"), "intro": document.title}
        return render(request, "form_page.html", context)
    if allowed.owned:
        suffix = " " + gettext("(copy)")
        document = replace(document, title=document.title[: limits.TITLE_LENGTH - len(suffix)] + suffix)
    try:
        project = store.create(student(request), document)
    except store.NotDone as refusal:
        messages.error(request, str(refusal))
        return redirect("storage")
    messages.success(request, _("This copy is yours to change."))
    return redirect("project", project.pk)
