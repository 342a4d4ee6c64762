"""The routes under /api/v1/. They store nothing, so they need no CSRF token."""

from collections.abc import Callable
from functools import wraps

from django.conf import settings
from django.core.exceptions import RequestDataTooBig
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils import translation
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST, require_safe

from calculators.engine.errors import Refusal
from calculators.engine.fields import Choice
from calculators.topics import registry
from calculators.web.answers import answer, refusal_json
from calculators.web.batches import answer_batch
from calculators.web.declarations import declaration
from calculators.web.json_input import TOO_LARGE, read_json, too_large
from calculators.web.printing import document_pdf, pdf_response
from calculators.web.problems import language_of

_LANGUAGE = Choice("language", "", dict(settings.LANGUAGES))


def _json(data: object, status: int) -> JsonResponse:
    return JsonResponse(
        data, status=status, safe=False, json_dumps_params={"ensure_ascii": False, "allow_nan": False}
    )


def _takes_json(view: Callable[[object], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    @csrf_exempt
    @require_POST
    @wraps(view)
    def endpoint(request: HttpRequest) -> HttpResponse:
        try:
            document = read_json(request.body)
        except RequestDataTooBig:
            return _json(refusal_json(too_large()), 413)
        except Refusal as refusal:
            return _json(refusal_json(refusal), 413 if refusal.errors[0].code == TOO_LARGE else 400)
        first = document[0] if isinstance(document, list) and document else document
        # Until the request ends, so that a fault that stops it is told in the problem's language too.
        translation.activate(language_of(first))
        return view(document)

    return endpoint


@_takes_json
def solve(document: object) -> HttpResponse:
    if isinstance(document, list):
        body, solved = answer_batch(document)
        return HttpResponse(body, content_type="application/json", status=200 if solved else 422)
    answered = answer(document)
    return _json(answered, 422 if "errors" in answered else 200)


@_takes_json
def pdf(document: object) -> HttpResponse:
    try:
        return pdf_response(*document_pdf(document))
    except Refusal as refusal:
        return _json(refusal_json(refusal), 422)


@require_safe
def calculators(request: HttpRequest) -> HttpResponse:
    try:
        language = str(_LANGUAGE.read(request.GET.get("language", settings.LANGUAGE_CODE), _LANGUAGE.name))
    except Refusal as refusal:
        return _json(refusal_json(refusal), 400)
    translation.activate(language)
    return _json({"calculators": [declaration(each) for each in registry.calculators().values()]}, 200)
