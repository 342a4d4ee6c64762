"""What fills a student's quota, and how they make room."""

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from calculators.accounts import quota
from calculators.accounts.views import student
from calculators.drafts import keeping
from calculators.projects import store
from calculators.projects.access import Access, access

_LISTED = 30


@require_safe
@login_required
def storage(request: HttpRequest) -> HttpResponse:
    owner = student(request)
    usage = quota.usage(owner.pk)
    largest = owner.projects.defer("notes", "words").order_by("-stored_bytes", "pk")[:_LISTED]
    context = {
        "used": _megabytes(sum(usage.values())),
        "most": settings.QUOTA_MB,
        "largest": [(each, _megabytes(each.stored_bytes)) for each in largest],
        "practice": usage["attempts"] and _megabytes(usage["attempts"]),
    }
    return render(request, "projects/storage.html", context)


def _megabytes(size: int) -> str:
    return f"{max(size / quota.MEGABYTE, 0.01 if size else 0):.2f}"


@access
def clear_history(request: HttpRequest, allowed: Access) -> HttpResponse:
    if request.method == "POST":
        binned = set(allowed.project.calculations.filter(binned=True).values_list("key", flat=True))
        for place in keeping.places(request, allowed.home):
            if place.removeprefix(allowed.home).partition("/")[0] in binned:
                keeping.drop(request, place)  # a new calculation may get that key
        store.clear_history(allowed.project)
        messages.success(request, _("The history is cleared."))
        return redirect("storage")
    warning = _(
        "This deletes the project's earlier revisions and its deleted calculations, for good. Each of the"
        " other calculations stays as it is now."
    )
    context = {"heading": _("Clear the history"), "intro": f"{allowed.project.title}\n{warning}"}
    return render(request, "form_page.html", context)
