"""Each request's share of the server: its work is metered, and heavy work takes turns."""

from contextlib import suppress
from functools import partial

from django.contrib.auth import SESSION_KEY
from django.db import Error as DatabaseError
from django.http import HttpRequest, HttpResponse

from calculators.engine import effort
from calculators.render.places import Asker
from calculators.render.turns import SERVERS_TURNS, Turn
from calculators.web.language import View

_BROWSER_COOKIE = "browser"  # static/js/print.js writes it


def sharing_middleware(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        has_gone = request.META.get("waitress.client_disconnected", lambda: False)
        turn = Turn(SERVERS_TURNS, partial(asker_of, request), has_gone)
        turn.step_out(is_light=True)
        try:
            with effort.metered(turn):
                return get_response(request)
        finally:
            turn.step_out(is_light=False)

    return middleware


def asker_of(request: HttpRequest) -> Asker:
    with suppress(DatabaseError):  # calculating goes on without the database
        if account := request.session.get(SESSION_KEY):
            return Asker(f"account {account}")
    browser = request.COOKIES.get(_BROWSER_COOKIE)
    return Asker(f"browser {browser}" if browser else "", request.META.get("REMOTE_ADDR", ""))
