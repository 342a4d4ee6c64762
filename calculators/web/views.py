"""The pages: home, the one page that serves every calculator, and a topic's reference."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe
from django.views.decorators.vary import vary_on_headers

from calculators.engine import limits
from calculators.engine.calculator import Calculator
from calculators.engine.errors import Refusal
from calculators.engine.units import SYSTEM_LABELS, System
from calculators.render.pdf import wait_to_write
from calculators.render.reference import article_view, formula_views
from calculators.topics.registry import calculators, topics
from calculators.web import visit
from calculators.web.addresses import as_address
from calculators.web.draft import Draft
from calculators.web.page import is_live, must_ask, page_context, page_response
from calculators.web.printing import pdf_response, problem_pdf
from calculators.web.search import search
from calculators.web.stated import sent, stated
from calculators.web.syllabus import in_parts


@require_safe
@vary_on_headers("HX-Request")
def home(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "")
    template = "home/topics.html" if is_live(request) else "home/page.html"
    return render(request, template, {"query": query, "parts": in_parts(search(query))})


@csrf_exempt  # it is a POST because a proxy refuses a long address, and it changes nothing that is saved
@require_http_methods(["GET", "HEAD", "POST"])
@vary_on_headers("HX-Request")
def calculator_page(request: HttpRequest, slug: str) -> HttpResponse:
    calculator = calculator_or_404(slug)
    draft, _query, redraw = stated(request, calculator, sent(request), Draft(calculator))
    if request.method == "POST" and not is_live(request) and (query := as_address(request.POST)):
        response = redirect(f"{request.path}?{query}")
        visit.remember(request, response, draft.title_block)
        return response
    return page_response(request, "calculator", page_context(draft) | {"redraw": redraw})


@csrf_exempt  # it stores nothing; it is a POST to keep the student's name out of the browser's history
@require_http_methods(["GET", "POST"])
def calculator_pdf(request: HttpRequest, slug: str) -> HttpResponse:
    wait_to_write()
    draft = stated(request, calculator_or_404(slug), sent(request), has_page=False).draft
    if must_ask(request, draft):
        return page_response(request, "calculator", page_context(draft) | {"asks": True})
    try:
        problem = draft.problem()
        response = pdf_response(problem, problem_pdf(problem))
    except Refusal:
        return page_response(request, "calculator", page_context(draft, insists=True), status=422)
    visit.remember(request, response, draft.title_block)
    return response


@require_safe
def choose_practice(request: HttpRequest) -> HttpResponse:
    return render(request, "home/practice.html", {"topics": topics()})


@require_safe
def reference_page(request: HttpRequest, label: str) -> HttpResponse:
    topic = next((topic for topic in topics() if topic.label == label), None)
    if topic is None:
        raise Http404
    system = next((system for system in System if system == request.GET.get("units")), System.SI)
    context = {
        "topic": topic,
        "articles": [article_view(article) for article in topic.articles],
        "formulas": formula_views(topic.calculators, system),
        "system": system,
        "systems": SYSTEM_LABELS.items(),
    }
    return render(request, "reference.html", context)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    return render(request, "400.html", {"most_rows": limits.LIST_ROWS}, status=400)


def calculator_or_404(slug: str) -> Calculator:
    if slug not in calculators():
        raise Http404
    return calculators()[slug]
