"""Who may see what. Every route that names a project goes through `access`."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, wraps
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse

from calculators.drafts import keeping
from calculators.projects.document import Document
from calculators.projects.examples import EXAMPLES
from calculators.projects.links import Chain, Worked
from calculators.projects.models import Calculation, Project
from calculators.render.coverage import unprintable
from calculators.web.page import is_live
from calculators.web.stated import sent
from calculators.web.visit import title_block_of

_TYPED_IN = ("calculation", "calculation_pdf", "reword", "marks")  # the routes that have a form to keep


@dataclass
class Access:
    """A project as one visitor may see it."""

    home: str  # its address for this visitor; the pages that a reader has lie beneath it
    title_block: dict[str, str]
    read: Callable[[], Document]
    owned: Project | None = None

    @property
    def project(self) -> Project:
        """Only an owner's route may ask for this."""
        assert self.owned
        return self.owned

    @cached_property
    def document(self) -> Document:
        return self.read()

    @cached_property
    def chain(self) -> Chain:
        return Chain(self.document.entries)

    @cached_property
    def unprintable(self) -> str:
        """What the project's PDFs leave out."""
        entries = [(entry.title, entry.notes, entry.problem) for entry in self.document.entries]
        texts = [self.title_block, self.document.title, self.document.notes, entries]
        return unprintable(json.dumps(texts, ensure_ascii=False))

    def worked(self, key: str) -> Worked:
        if key not in self.chain.problems:
            raise Http404
        return self.chain.problems[key]

    def calculation(self, key: str) -> Calculation:
        return get_object_or_404(self.project.calculations.select_related("current"), key=key)


def _to_sign_in(request: HttpRequest, pk: int) -> HttpResponse:
    """A form that outlived its sign-in waits as a draft for the page that it came from."""
    page = request.path.removesuffix("pdf/")
    if is_live(request):
        is_kept = keeping.keep_form(request, page, sent(request))
        return render(request, "projects/saved/signed_out.html", {"is_kept": is_kept})
    if request.method != "POST":
        return redirect_to_login(request.get_full_path())
    if not request.resolver_match or request.resolver_match.url_name not in _TYPED_IN:
        return redirect_to_login(reverse("project", args=[pk]))
    keeping.keep_form(request, page, request.POST)
    return redirect_to_login(page)


def access(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Turns a route's `pk`, `token` or `example` into an Access.

    A `pk` opens for its owner alone, and anyone else who is signed in is told that it does not exist.
    A token or an example gives a document to read, and never the project behind it.
    """

    @wraps(view)
    def guarded(
        request: HttpRequest, pk: int | None = None, token: str = "", example: str = "", **others: Any
    ) -> HttpResponse:
        if pk is not None:
            if not request.user.is_authenticated:
                return _to_sign_in(request, pk)
            own = get_object_or_404(request.user.projects, pk=pk)
            allowed = Access(reverse("project", args=[pk]), title_block_of(request), own.document, own)
        elif token:
            shared = get_object_or_404(
                Project.objects.select_related("owner"),
                share_token=token,
                binned=False,
                owner__is_active=True,
            )
            title_block = shared.owner.title_block | ({} if shared.shares_number else {"number": ""})
            allowed = Access(reverse("shared", args=[token]), title_block, shared.document)
        elif example in EXAMPLES:
            allowed = Access(reverse("example_project", args=[example]), {}, EXAMPLES[example])
        else:
            raise Http404
        response = view(request, allowed, **others)
        if chain := vars(allowed).pop("chain", None):
            chain.problems.clear()  # they point back at it, and collecting them would stop every request
        if request.method == "POST" and response.status_code == 302:  # the form was taken
            keeping.drop(request, request.path)
        response.headers["Cache-Control"] = "no-store, private"
        response.headers["X-Robots-Tag"] = "noindex"
        return response

    return guarded
