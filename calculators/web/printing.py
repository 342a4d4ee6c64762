"""A problem as a PDF, for the page, the JSON interface and the command alike."""

import re
from urllib.parse import quote

from django.http import HttpResponse
from django.utils import translation
from django.utils.http import content_disposition_header
from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import FieldError, Refusal
from calculators.engine.text import printable, shortened
from calculators.render.brief import in_detail
from calculators.render.pdf import Pdf, solution_pdf
from calculators.web.examples import matching_example
from calculators.web.problems import Problem, language_of, read_problem

_NAME_LENGTH = 80


def problem_pdf(problem: Problem) -> Pdf:
    solution = in_detail(problem.solve(), problem.detail)
    example = matching_example(problem.calculator, problem.inputs, problem.question)
    return solution_pdf(problem.calculator, solution, problem.title_block, example)


def document_pdf(document: object) -> tuple[Problem, Pdf]:
    """Print a JSON document that holds one problem, in that problem's language."""
    if isinstance(document, list):
        if len(document) != 1:
            raise Refusal(FieldError("", "one_problem", _("A PDF is made from exactly one problem.")))
        document = document[0]
    problem = read_problem(document)
    with translation.override(language_of(document)):
        return problem, problem_pdf(problem)


def download(content: bytes | str, content_type: str, title: str, extension: str) -> HttpResponse:
    """A file named after a title, which may be a user's."""
    name = re.sub(r'[\\/:*?"<>|%;]+', " ", printable(title))
    name = " ".join(name.split()).strip(". ")[:_NAME_LENGTH] or "mihwar"
    disposition = content_disposition_header(True, f"{name}.{extension}")
    headers = {"Content-Disposition": disposition, "Cache-Control": "no-store"}
    if isinstance(content, Pdf) and content.left_out:
        headers["Mihwar-Left-Out"] = quote(shortened(content.left_out))
    return HttpResponse(content, content_type=content_type, headers=headers)


def pdf_response(problem: Problem, pdf: bytes) -> HttpResponse:
    return download(
        pdf, "application/pdf", problem.title_block.get("title") or problem.calculator.slug, "pdf"
    )
