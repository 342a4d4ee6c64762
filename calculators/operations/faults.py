"""Faults that pass: a busy press, a full disk, a locked database, a form that was open too long.

Each gets a page that holds what was sent and can send it again. None of them reads the database.
"""

import errno
import logging

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.middleware.csrf import get_token
from django.template.loader import render_to_string
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext_lazy as _

from calculators.engine.effort import TooMuchWork
from calculators.engine.errors import FieldError, Refusal
from calculators.engine.text import Message, Words
from calculators.operations.typed_fields import labelled
from calculators.projects.store import NotDone
from calculators.render.press_worker import TooLong
from calculators.render.print_queue import Busy
from calculators.render.turns import Crowded
from calculators.web.answers import refusal_json

_RETRY_SECONDS = 5
_TOKEN = "csrfmiddlewaretoken"
_POSTGRESQL_DISK_FULL = "53100"

log = logging.getLogger("mihwar.faults")


class PassingFaultsMiddleware(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if isinstance(exception, Busy):
            why = _("Many students are printing just now. Try again in a few seconds.")
            return _notice(request, "busy", _("The PDF is not ready yet"), why)
        if isinstance(exception, Crowded):
            why = _("Other long calculations are being worked just now. Try again in a few seconds.")
            return _notice(request, "busy", _("The server is busy"), why)
        if isinstance(exception, TooMuchWork):
            status = 413 if request.path.startswith("/api/") else 422
            return _notice(request, "too_much_work", _("This is too much at once"), exception.message, status)
        if isinstance(exception, TooLong):
            why = _("It takes too long to print at once. Print fewer problems at a time.")
            return _notice(request, "too_long", _("The PDF could not be made"), why, 422)
        if isinstance(exception, NotDone):  # from a view with no form of its own to show it in
            return _notice(request, "not_done", _("This was not saved"), str(exception), 409)
        if _is_full(exception):
            why = _("The server's disk is full. Tell whoever runs the server, then try again.")
        elif isinstance(exception, OperationalError | InterfaceError):
            why = _("The database is busy or cannot be reached. Wait a moment, then try again.")
        else:
            return None
        log.error("%s: %s", type(exception).__name__, exception)
        heading = _("This was not saved") if request.method == "POST" else _("This cannot be opened just now")
        return _notice(request, "storage", heading, why)


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    """Django's CSRF failure. Another site may have sent the form, so it is shown but never sent again."""
    why = _(
        "The page was opened before someone signed in on this browser, or cookies are blocked. Copy what you"
        " need from below, open the page again and repeat it."
    )
    return _notice(request, "stale_form", _("This form has expired"), why, 403)


def overtaken(request: HttpRequest) -> HttpResponse:
    why = _("Your sign-in has just ended, or the server was restored from a backup. Try again, and sign in.")
    heading = _("This was not saved") if request.method == "POST" else _("This cannot be opened just now")
    return _notice(request, "overtaken", heading, why, 409)


def _is_full(error: Exception) -> bool:
    if isinstance(error, OSError):
        return error.errno in (errno.ENOSPC, errno.EDQUOT)
    cause = error.__cause__
    in_sqlite = getattr(cause, "sqlite_errorname", "") == "SQLITE_FULL"
    return in_sqlite or getattr(cause, "sqlstate", "") == _POSTGRESQL_DISK_FULL


def _notice(request: HttpRequest, code: str, heading: Message, why: Words, status: int = 503) -> HttpResponse:
    headers = {"Cache-Control": "no-store", "Mihwar-Fault": code}
    if status == 503:
        headers["Retry-After"] = str(_RETRY_SECONDS)
    if request.path.startswith("/api/"):
        return JsonResponse(refusal_json(Refusal(FieldError("", code, why))), status=status, headers=headers)
    posted = request.POST if request.method == "POST" else QueryDict()
    pairs = ((name, text) for name, texts in posted.lists() for text in texts)
    typed = [(name, text) for name, text in pairs if name != _TOKEN and "password" not in name]
    # A password or a file cannot ride in a page, so its form is opened afresh.
    is_whole = not any("password" in name for name in posted) and not request.FILES
    context = {
        "heading": heading,
        "why": why,
        "typed": typed,
        "labelled": labelled(request, {name: str(text) for name, text in typed}),
        "address": request.get_full_path(),
        "may_retry": status in (409, 503),
        "may_resend": status in (409, 503) and request.method == "POST" and is_whole,
        "csrf_token": get_token(request),
    }
    return HttpResponse(render_to_string("fault.html", context), status=status, headers=headers)
