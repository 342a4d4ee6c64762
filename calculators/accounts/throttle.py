"""What django-axes needs to know to slow down guessing."""

from collections.abc import Mapping

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from calculators.accounts.models import Student
from calculators.accounts.names import name_key


def attempted_name(request: HttpRequest, credentials: Mapping[str, str] | None) -> str:
    """Every spelling that signs in to one account counts against it, and not against its twin."""
    typed = (credentials or request.POST).get("username") or ""
    try:
        return Student.objects.get_by_natural_key(typed).username
    except Student.DoesNotExist:
        return name_key(typed)[:150]


def locked_out(request: HttpRequest, *_details: object) -> HttpResponse:
    seconds = int(settings.AXES_COOLOFF_TIME.total_seconds())
    response = render(request, "accounts/locked.html", {"minutes": seconds // 60}, status=429)
    response.headers["Retry-After"] = str(seconds)
    return response
