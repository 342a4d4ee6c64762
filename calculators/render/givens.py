"""The given data of a solution, as they were read, ready for a template."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import cast

from django.utils.safestring import SafeString
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol, rebuilt
from calculators.engine.fields import Choice, Counts, Designation, Field, Number, Rows
from calculators.engine.kinds import RATIO
from calculators.engine.language.leaves import Name
from calculators.engine.language.links import LINK_MARK
from calculators.engine.solution import Given, Solution, Step
from calculators.engine.text import Text
from calculators.engine.typed import Reading
from calculators.engine.working import work_check
from calculators.render.lines import chain_line, relation_line
from calculators.render.prose import symbol_html, value_html, words_html
from calculators.render.tables import TableView

_ASSUMED = _("{what} (assumed)")


@dataclass(frozen=True)
class GivenView:
    label: SafeString
    symbol: SafeString
    value: SafeString
    is_formula: bool = False


@dataclass(frozen=True)
class GivensView:
    values: list[GivenView]
    tables: list[TableView]


def data_view(solution: Solution, *, concealed: bool = False) -> GivensView:
    """The givens, then the conditions that the student has set."""
    givens = solution.givens
    if links := {step.name: step for step in solution.steps if step.name.startswith(LINK_MARK)}:
        givens = [replace(given, value=_lettered(given.value, links)) for given in givens]
    view = givens_view(givens, concealed=concealed)
    view.values.sort(key=lambda given: given.is_formula)  # each takes a whole row
    for condition in solution.conditions:
        line = relation_line(work_check(condition, solution.system).formula)
        view.values.append(
            GivenView(words_html(gettext("Such that")), SafeString(""), inline_html(line), True)
        )
    return view


def _lettered(value: object, links: Mapping[str, Step]) -> object:
    """A value, or a table of them, with each link as its symbol: a key means nothing on paper."""

    def lettered(expr: Expr) -> Expr:
        if isinstance(expr, Name) and expr.text in links:
            return links[expr.text].symbol
        return rebuilt(expr, lettered)

    if isinstance(value, list):
        return [_lettered(row, links) for row in value]
    if isinstance(value, dict):
        return {name: _lettered(cell, links) for name, cell in value.items()}
    if isinstance(value, Reading) and value.formula is not None:
        return replace(value, formula=lettered(value.formula))
    return value


def inline_html(line: SafeString) -> SafeString:
    return SafeString(f'<span class="line" dir="ltr">{line}</span>')


def givens_view(givens: Sequence[Given], *, concealed: bool = False) -> GivensView:
    """In a question, an input that follows an earlier problem is that problem's answer, and is left out."""
    return GivensView(
        [_given(given, concealed) for given in givens if not isinstance(given.field, Rows)],
        [_table(given.field, given, concealed) for given in givens if isinstance(given.field, Rows)],
    )


def _given(given: Given, concealed: bool) -> GivenView:
    field = given.field
    symbol = field.symbol if isinstance(field, Number) else ""
    if concealed and isinstance(given.value, Reading) and given.value.origin:
        return GivenView(
            words_html(Text("{label}. {origin}", label=field.label, origin=given.value.origin)),
            symbol_html(symbol),
            SafeString("?"),
        )
    if isinstance(given.value, Reading) and (formula := given.value.formula) is not None:
        line = chain_line([Symbol(symbol, 0, RATIO), formula] if symbol else [formula])
        return GivenView(words_html(field.label), SafeString(""), inline_html(line), True)
    label = field.label if given.typed or concealed else Text(_ASSUMED, what=field.label)
    return GivenView(words_html(label), symbol_html(symbol), read_html(field, given.value))


def _table(field: Rows, given: Given, concealed: bool) -> TableView:
    def cell_html(index: int, column: Field, value: object) -> SafeString:
        if isinstance(value, Reading):
            if concealed and value.origin:
                return words_html(value.origin)
            if not concealed and value.number and (index, column.name) in given.assumed_cells:
                return words_html(Text(_ASSUMED, what=value.shown))
        return read_html(column, value)

    cells = cast(list[dict[str, object]], given.value)
    columns = [
        column
        for column in field.columns
        if any(_says_something(row.get(column.name), column) for row in cells)
    ]
    return TableView(
        title=words_html(field.label),
        why=SafeString(""),
        headings=[(SafeString("#"), SafeString(""))]
        + [(words_html(c.label), symbol_html(c.symbol if isinstance(c, Number) else "")) for c in columns],
        rows=[
            (False, [value_html(str(index + 1)), *(cell_html(index, c, row.get(c.name)) for c in columns)])
            for index, row in enumerate(cells)
        ],
    )


def _says_something(value: object, column: Field) -> bool:
    is_default_zero = isinstance(value, Reading) and not value.number and column.default is not None
    return value is not None and not is_default_zero


def read_html(field: Field, value: object) -> SafeString:
    """A value as its field understood it."""
    if value is None:
        return SafeString("–")
    if isinstance(value, Reading) and value.formula is not None:
        return inline_html(chain_line([value.formula]))
    if isinstance(value, Reading):
        return value_html("?" if value.sought else value.shown)
    if isinstance(field, Choice):
        return words_html(field.options[cast(str, value)])
    if isinstance(field, Designation):
        return value_html(cast(str, value))
    if isinstance(field, Counts):
        counts = [round(item.value) for item in cast(list[Reading], value)]
        return words_html(field.worded(counts)) if field.worded else value_html(", ".join(map(str, counts)))
    return words_html(gettext("Yes") if value else gettext("No"))
