"""The problem that a request states, whether in its form, its address or a draft."""

from typing import NamedTuple

from django.contrib import messages
from django.http import HttpRequest, QueryDict

from calculators.engine.calculator import Calculator
from calculators.engine.errors import Refusal
from calculators.engine.text import plain_text
from calculators.web.addresses import expanded
from calculators.web.chat_links import left_out_notice, tidied
from calculators.web.draft import Draft, read_draft
from calculators.web.edits import apply_edits


class Stated(NamedTuple):
    draft: Draft
    query: QueryDict
    redraw: bool = False


def sent(request: HttpRequest) -> QueryDict:
    return request.POST if request.method == "POST" else request.GET


def stated(
    request: HttpRequest,
    calculator: Calculator,
    query: QueryDict,
    saved: Draft | None = None,
    *,
    has_page: bool = True,
) -> Stated:
    """Without a page to say what was left out of a link, only what is surely an app's is."""
    if query is request.GET and "HX-Request" not in request.headers:
        query, left_out = tidied(query, calculator, only_surely=not has_page)
        if left_out and has_page:
            messages.info(request, plain_text(left_out_notice(left_out)))
    try:
        query = expanded(request, calculator.slug, query)
    except Refusal as refusal:
        return Stated(Draft(calculator, errors=list(refusal.errors)), query)
    draft = read_draft(calculator, query, saved)
    return Stated(draft, query, apply_edits(draft, query))
