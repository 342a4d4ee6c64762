"""The student's title block, remembered for one visit to a computer that others use too.

It needs both of two cookies: one ends with the browser, and the other after a lesson's time without use.
static/js/title_block.js writes the same two as the student types.
"""

from collections.abc import Mapping
from urllib.parse import parse_qsl, urlencode

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase

from calculators.engine import limits
from calculators.engine.text import printable

COOKIE, _RECENT_COOKIE = "title_block", "title_block_recent"
IDLE_SECONDS = 90 * 60
_LONGEST = 1800  # a proxy allows 4 KB for all the headers of a reply
_BOXES = ("name", "number", "university", "course", "date")  # a title belongs to one sheet


def remembered(request: HttpRequest) -> dict[str, str]:
    if _RECENT_COOKIE not in request.COOKIES:
        return {}
    return _kept(dict(parse_qsl(request.COOKIES.get(COOKIE, ""))))


def title_block_of(request: HttpRequest) -> dict[str, str]:
    """What was typed in this visit, and for the rest the student's profile."""
    return getattr(request.user, "title_block", {}) | remembered(request)


def remember(request: HttpRequest, response: HttpResponseBase, typed: Mapping[str, str]) -> None:
    block = urlencode(_kept({**remembered(request), **typed}))
    if not 0 < len(block) <= _LONGEST:
        forget(request, response)
        return
    for name, value, age in ((COOKIE, block, None), (_RECENT_COOKIE, "1", IDLE_SECONDS)):
        response.set_cookie(name, value, age, samesite="Lax", secure=settings.SESSION_COOKIE_SECURE)
    response.headers["Cache-Control"] = "no-store, private"


def forget(request: HttpRequest, response: HttpResponseBase) -> None:
    for name in {COOKIE, _RECENT_COOKIE} & request.COOKIES.keys():
        response.delete_cookie(name, samesite="Lax")


def _kept(block: Mapping[str, str]) -> dict[str, str]:
    texts = {box: printable(block.get(box, "")[: limits.TITLE_LENGTH]) for box in _BOXES}
    return {box: text for box, text in texts.items() if text}
