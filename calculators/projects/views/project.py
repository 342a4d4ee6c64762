"""What its owner does to a project as a whole."""

from urllib.parse import urlsplit

import segno
from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST, require_safe

from calculators.accounts.views import posted
from calculators.drafts import keeping
from calculators.projects import store
from calculators.projects.access import Access, access
from calculators.projects.forms import ProjectForm
from calculators.projects.presenting import ProblemView
from calculators.topics.registry import topics


@require_safe
@access
def project(request: HttpRequest, allowed: Access) -> HttpResponse:
    context = {
        "access": allowed,
        "project": allowed.project,
        "problems": [ProblemView(worked) for worked in allowed.chain],
        "binned": allowed.project.calculations.filter(binned=True).select_related("current"),
        "topics": topics(),
        "drafted": {
            place.removeprefix(allowed.home).rstrip("/") for place in keeping.places(request, allowed.home)
        },
    }
    return render(request, "projects/project.html", context)


@access
def reword(request: HttpRequest, allowed: Access) -> HttpResponse:
    own, typed = allowed.project, posted(request)
    stored = {"title": own.title, "notes": own.notes, "was": ProjectForm.fingerprint(own)}
    form = ProjectForm(typed, initial=stored | keeping.initial(request))
    if form.is_valid():
        with store.changing(own):
            now = ProjectForm.fingerprint(own)
            if unchallenged := form.cleaned_data["was"] in ("", now):
                own.title, own.notes = form.cleaned_data["title"], form.cleaned_data["notes"]
        if unchallenged:
            return redirect(allowed.home)
        form = ProjectForm(typed.dict() | {"was": now})
        form.add_error(
            None,
            _(
                "Another tab has changed the title or notes to what stands above. Save again to replace that"
                " with yours."
            ),
        )
    intro = f"{own.title}\n{own.notes}" if form.non_field_errors() else ""
    return render(
        request,
        "form_page.html",
        {"form": form, "heading": _("Title and notes"), "submit": _("Save"), "intro": intro},
    )


@require_POST
@access
def to_bin(request: HttpRequest, allowed: Access, binned: bool) -> HttpResponse:
    with store.changing(allowed.project):
        allowed.project.binned = binned
    messages.success(
        request,
        _("The project is in the bin, and can be restored.") if binned else _("The project is restored."),
    )
    return redirect("projects") if binned else redirect(allowed.home)


@access
def erase(request: HttpRequest, allowed: Access) -> HttpResponse:
    if not allowed.project.binned:
        return redirect(allowed.home)
    if request.method != "POST":
        return render(
            request, "form_page.html", {"heading": _("Delete for good"), "intro": allowed.project.title}
        )
    store.erase(allowed.project)
    return redirect("bin")


@access
def share(request: HttpRequest, allowed: Access) -> HttpResponse:
    own = allowed.project
    if request.method == "POST":
        if "revoke" in request.POST:
            store.revoke(own)
            messages.success(request, _("The link no longer works."))
        else:
            store.share(own, with_number="number" in request.POST)
        return redirect("share", own.pk)
    site = settings.SITE_URL or request.build_absolute_uri("/").rstrip("/")
    address = site + reverse("shared", args=[own.share_token]) if own.share_token else ""
    code = SafeString(segno.make(address, error="m").svg_inline(scale=5, border=3)) if address else ""
    is_local = urlsplit(site).hostname in ("localhost", "127.0.0.1", "::1")
    context = {"access": allowed, "project": own, "address": address, "code": code, "is_local": is_local}
    return render(request, "projects/share.html", context)
