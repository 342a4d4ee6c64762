"""Who may see what. Every route that names a project goes through `access`."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, wraps
from typing import Any
from urllib.parse import urlencode

from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from calculators.projects.document import Document
from calculators.projects.examples import EXAMPLES
from calculators.projects.links import Chain, Worked
from calculators.projects.models import Calculation, Project
from calculators.render.coverage import unprintable
from calculators.render.title_block import PREFIX
from calculators.web.visit import title_block_of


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


def _way_back(request: HttpRequest, pk: int) -> str:
    """Where to go after signing in. A save that outlived its sign-in keeps what was typed."""
    if request.method != "POST":
        return request.get_full_path()
    if "saved.base" not in request.POST:
        return reverse("project", args=[pk])
    typed = {name: text for name, text in request.POST.items() if not name.startswith(("csrf", PREFIX))}
    return f"{request.path.removesuffix('pdf/')}?{urlencode(typed)}"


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
                return redirect_to_login(_way_back(request, pk))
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
        response.headers["Cache-Control"] = "no-store, private"
        response.headers["X-Robots-Tag"] = "noindex"
        return response

    return guarded
