"""On a shared computer, Back must not show the last student's pages."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from calculators.drafts import keeping
from calculators.web import visit
from calculators.web.language import View


def no_store_middleware(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        # The cookie, not the user: asking who is signed in would cost every keystroke two queries.
        if {settings.SESSION_COOKIE_NAME, visit.COOKIE, keeping.COOKIE} & request.COOKIES.keys():
            response.headers["Cache-Control"] = "no-store, private"
        return response

    return middleware
