"""A student's line typeset as it is typed, whether or not the problem can be solved yet."""

from collections.abc import Mapping
from functools import lru_cache

from django.utils.html import format_html
from django.utils.safestring import SafeString

from calculators.engine.display import show
from calculators.engine.errors import Unreadable
from calculators.engine.expressions import Amount, Comparison, Expr, Symbol
from calculators.engine.kinds import RATIO
from calculators.engine.language.lines import Definition, Heading, Remark, Requirement, read_line
from calculators.engine.questions.plan import own_source
from calculators.engine.units import System
from calculators.render.lines import relation_line
from calculators.render.prose import users_html
from calculators.web.boxes import LineView, Status

_QUESTION_MARK = Amount("", 1, RATIO, written="?")


def preview(
    number: int, typed: str, status: Status, worked: Mapping[str, Symbol], system: System
) -> LineView:
    try:
        line = read_line(typed)
    except Unreadable:
        line = None
    if line is None:
        return LineView(number, status)
    if isinstance(line, Heading | Remark):
        return LineView(number, status, words=users_html(line.text), is_heading=isinstance(line, Heading))
    typeset = None if status.marked else _typeset(typed)
    if (
        typeset
        and isinstance(line, Definition)
        and not line.datum
        and (symbol := worked.get(own_source(line)))
    ):
        value = show(symbol.value, symbol.kind, system)
        sign = "⇒" if line.formula.is_sought else "="
        typeset = format_html('{}<span class="equals worked">{} {}</span>', typeset, sign, value)
    return LineView(number, status, typeset)


@lru_cache(maxsize=1024)
def _typeset(typed: str) -> SafeString:
    line = read_line(typed)
    assert isinstance(line, Definition | Requirement)
    parsed = line.formula.parsed
    assert parsed.left
    right = parsed.right if isinstance(parsed.right, Expr) else _QUESTION_MARK
    return relation_line(Comparison(parsed.left, parsed.relation, right))
