"""Keeping and finding drafts. A place names what a draft belongs to, such as a saved calculation's path."""

import hashlib
import logging
import secrets
from collections.abc import Callable
from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db import DatabaseError, transaction
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase, QueryDict
from django.utils import timezone

from calculators.drafts.models import KeptDraft
from calculators.drafts.packing import pack, unpack

COOKIE = "drafts"  # it ends with the browser
LONGEST = 64_000  # characters, once packed
MOST_EACH = 100
MOST_WITHOUT_ACCOUNT = 2000
_LIFE_WITH_ACCOUNT, _LIFE_WITHOUT = timedelta(days=30), timedelta(hours=12)

log = logging.getLogger("mihwar.drafts")


def keep(request: HttpRequest, place: str, query: str) -> bool:
    """Whether it could be kept. A full or locked database must not stop the solving."""
    if len(packed := pack(query)) > LONGEST:
        return False
    try:
        student = request.user if request.user.is_authenticated else None
        if student is None:
            request.COOKIES.setdefault(COOKIE, secrets.token_urlsafe(24))
        columns = {"student": student, "browser": "" if student else _browser(request)}
        expires = timezone.now() + (_LIFE_WITH_ACCOUNT if student else _LIFE_WITHOUT)
        with transaction.atomic():
            replaced, _by_model = _own(request).filter(place=place).delete()
            KeptDraft.objects.create(**columns, place=place, packed=packed, expires=expires)
            if not replaced:
                _make_room(KeptDraft.objects.filter(**columns))
    except DatabaseError as error:
        log.error("A draft was not kept: %s", error)
        return False
    return True


def keep_form(request: HttpRequest, place: str, fields: QueryDict) -> bool:
    """Without the button that was pressed, and the names that are not the form's to keep."""
    typed = fields.copy()
    for name in fields:
        if name in ("action", "csrfmiddlewaretoken") or name.startswith("title_block."):
            del typed[name]
    return keep(request, place, typed.urlencode())


def initial(request: HttpRequest, place: str = "") -> dict[str, Any]:
    """What was typed in a form, by default this page's."""
    return (kept(request, place or request.path) or QueryDict()).dict()


def kept(request: HttpRequest, place: str) -> QueryDict | None:
    packed = _own(request).filter(place=place).values_list("packed", flat=True).first()
    return None if packed is None else QueryDict(unpack(packed))


def places(request: HttpRequest, prefix: str) -> set[str]:
    return set(_own(request).filter(place__startswith=prefix).values_list("place", flat=True))


def drop(request: HttpRequest, place: str) -> None:
    """What it was a draft of may have just been saved, so a failure here must not say otherwise."""
    with suppress(DatabaseError):
        if (drafts := _own(request).filter(place=place)).exists():  # most edits then take no write lock
            drafts.delete()


def forget_browser(request: HttpRequest, response: HttpResponseBase) -> None:
    """The next student at this computer starts afresh."""
    if COOKIE in request.COOKIES:
        KeptDraft.objects.filter(browser=_browser(request)).delete()
        response.delete_cookie(COOKIE, samesite="Lax")


def drop_expired() -> None:
    KeptDraft.objects.filter(expires__lte=timezone.now()).delete()


def cookie_middleware(
    get_response: Callable[[HttpRequest], HttpResponse],
) -> Callable[[HttpRequest], HttpResponse]:
    def middleware(request: HttpRequest) -> HttpResponse:
        had_one = COOKIE in request.COOKIES
        response = get_response(request)
        # Another site's form comes without the cookie that the browser has, and must not replace it.
        is_ours = request.headers.get("Sec-Fetch-Site") != "cross-site"
        if not had_one and COOKIE in request.COOKIES and is_ours:
            secure = settings.SESSION_COOKIE_SECURE
            response.set_cookie(COOKIE, request.COOKIES[COOKIE], httponly=True, samesite="Lax", secure=secure)
        return response

    return middleware


def _own(request: HttpRequest) -> QuerySet[KeptDraft]:
    """A student also has what this browser kept before they signed in."""
    holders = Q(student=request.user) if request.user.is_authenticated else Q(pk__in=[])
    if COOKIE in request.COOKIES:
        holders |= Q(browser=_browser(request))
    return KeptDraft.objects.filter(holders, expires__gt=timezone.now())


def _browser(request: HttpRequest) -> str:
    return hashlib.sha256(request.COOKIES[COOKIE].encode(errors="replace")).hexdigest()


def _make_room(of_holder: QuerySet[KeptDraft]) -> None:
    """The ones that were edited longest ago go."""
    drop_expired()
    for drafts, most in (
        (of_holder, MOST_EACH),
        (KeptDraft.objects.filter(student=None), MOST_WITHOUT_ACCOUNT),
    ):
        KeptDraft.objects.filter(pk__in=list(drafts.values_list("pk", flat=True)[most:])).delete()
