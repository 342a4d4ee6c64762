"""Links as chat apps pass them on: with a tracker added, or with the sentence's last mark taken in."""

import re
from difflib import get_close_matches

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.urls import is_valid_path
from django.utils.encoding import escape_uri_path
from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator
from calculators.engine.fields import Lines, Number
from calculators.engine.questions.question import KEYS
from calculators.engine.text import Text, Words, plain_text
from calculators.web.draft import TRACKING, is_control
from calculators.web.language import View

_MARKS = ".,،;؛:!…»”)]\u200e\u200f"
_WORDS = ("statement", "before", "after", "title_block.", "saved.")  # a mark at their end is the student's
_QUANTITY = re.compile(r"[-+]?[\d.,٫]+ ?[^\W\d_][\w/^*.]{0,9}")


def tidied(query: QueryDict, calculator: Calculator, *, only_surely: bool) -> tuple[QueryDict, list[str]]:
    """The query without what an app added to it, and what that was."""
    clean = query.copy()
    left_out = [
        name
        for name, text in query.items()
        if TRACKING.fullmatch(name) or not (only_surely or _may_be_ours(name, str(text), calculator))
    ]
    for name in left_out:
        del clean[name]
    texts = (*_WORDS, *(each.name for each in calculator.fields if isinstance(each, Lines)))
    # A tracker may have been added after the mark.
    if (last := next(reversed(clean), "")) and not last.startswith(texts):
        *others, text = clean.getlist(last)
        if (whole := _without_last_marks(text, is_word=is_control(last))) != text:
            clean.setlist(last, [*others, whole])
            left_out.append(text[len(whole) :])
    return clean, left_out


def left_out_notice(left_out: list[str]) -> Words:
    return Text(_("This was left out of the link, as no part of the problem: {parts}"), parts=left_out[:5])


def stray_mark_middleware(get_response: View) -> View:
    """For a link that has no query, such as a shared project's."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response, path = get_response(request), request.path.rstrip(_MARKS + "؟")
        if response.status_code != 404 or request.method != "GET" or path == request.path:
            return response
        if not is_valid_path(whole := path.rstrip("/") + "/"):
            return response
        messages.info(request, plain_text(left_out_notice([request.path[len(path) :]])))
        return redirect(escape_uri_path(whole))

    return middleware


def _may_be_ours(name: str, text: str, calculator: Calculator) -> bool:
    """A misspelt input must be refused, or the problem would be solved without it."""
    inputs, stem = [each.name for each in calculator.fields], name.partition(".")[0]
    known = [*inputs, *KEYS, "example", "units", "detail", "overrides", "title_block"]
    if stem in known or is_control(name):
        return True
    symbols = [each.symbol.replace("_", "") for each in calculator.fields if isinstance(each, Number)]
    return bool(
        (stem.replace("_", "") in symbols and text[:1].isdecimal())
        or any(stem in each.split("_") for each in inputs)
        or get_close_matches(stem.lower(), known, n=1, cutoff=0.7)
        or _QUANTITY.fullmatch(text)
    )


def _without_last_marks(text: str, *, is_word: bool) -> str:
    """A formula keeps the brackets that it has opened, and a number its inch mark."""
    while text and text[-1] in _MARKS + "?؟\"'" * is_word:
        if text[-1] in ")]" and text.count({")": "(", "]": "["}[text[-1]]) >= text.count(text[-1]):
            break
        text = text[:-1]
    return text
