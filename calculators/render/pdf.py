"""Printed sheets."""

from collections.abc import Mapping
from typing import Any

from django.db import close_old_connections
from django.template.loader import render_to_string

from calculators.engine import effort
from calculators.engine.calculator import Calculator, Example
from calculators.engine.solution import Solution
from calculators.render.coverage import unprintable, without_unprintable
from calculators.render.places import NOBODY
from calculators.render.print_queue import SHORT_DOCUMENT, shared_queue
from calculators.render.sheet import build_sheet
from calculators.render.title_block import LABELS
from calculators.render.turns import Turn


class Pdf(bytes):
    left_out = ""  # the characters of users' text that no bundled font has


def template_pdf(
    template: str, title: object, title_block: Mapping[str, str], context: dict[str, Any]
) -> Pdf:
    """A template that extends print/base.html, in the active language."""
    own_title = title_block.get("title", "")
    title = own_title if without_unprintable(own_title).strip() else title
    heading = {"title": title, "title_block": title_block, "labels": LABELS}
    wait_to_write()
    html = render_to_string(template, heading | context)
    if meter := effort.current():
        effort.write(max(len(html) - meter.written, 0))  # its prose, which was not counted as it was made
    pdf = Pdf(_printed(without_unprintable(html)))
    pdf.left_out = unprintable(own_title + html)
    return pdf


def wait_to_write() -> None:
    """Take a sheet's turn. The sooner the better: even sixty forms read at once hold up typing."""
    if isinstance(turn := effort.current(), Turn):
        turn.write_sheet()


def _printed(html: str) -> bytes:
    asker = NOBODY
    if isinstance(turn := effort.current(), Turn):
        turn.step_out(is_light=len(html) <= SHORT_DOCUMENT)
        asker = turn.asker
    if queue := shared_queue():
        close_old_connections()  # a lab's worth of waiting requests would use up PostgreSQL's
        return queue.print_html(html, asker)
    # WeasyPrint takes a second to import and needs Pango; solving alone needs neither.
    from calculators.render.press import print_html

    return print_html(html)


def solution_pdf(
    calculator: Calculator,
    solution: Solution,
    title_block: Mapping[str, str] | None = None,
    example: Example | None = None,
) -> Pdf:
    """With `example`, its wording opens the sheet."""
    wait_to_write()
    context = {"sheet": build_sheet(calculator, solution), "example": example}
    return template_pdf("print/sheet.html", calculator.title, title_block or {}, context)
