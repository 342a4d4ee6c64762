"""Factors that a student may give, and that otherwise come from a table."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculators.engine.excerpts import around
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import evaluated
from calculators.engine.solution import Column, Table
from calculators.engine.text import Stated, Text, Words
from calculators.engine.worksheet import Worksheet

Points = Sequence[tuple[float, float]]


def read_between(points: Points, x: float, *, first_row_covers_less: bool) -> tuple[int, int] | None:
    """The two rows around x, the same row twice if x is on it, or None outside the table."""
    x = float(f"{x:.10g}")
    above = bisect_left([row[0] for row in points], x)
    if above == len(points):
        return None
    if points[above][0] == x or (above == 0 and first_row_covers_less):
        return above, above
    return (above - 1, above) if above else None


@dataclass(frozen=True)
class Factor:
    """Writes the step of an optional input, saying where its value came from."""

    sheet: Worksheet
    field: Number
    asked_at: str = ""  # the input to blame, if `field` only names the step

    def given_or(self, otherwise: Callable[["Factor"], Symbol]) -> Symbol:
        given = self.sheet.given.optional(self.field.name)
        if given is None:
            return otherwise(self)
        with self.sheet.restated():
            return self.taken(given, _("Given."))

    def taken(self, value: Symbol | float, why: Words) -> Symbol:
        number = value.value if isinstance(value, Symbol) else value
        symbol = Symbol(self.field.symbol, number, self.field.kind, self.asked_at or self.field.name)
        return self.sheet.look_up(self.field.name, symbol, self.field.label, why)

    def worked(self, expr: Expr, why: Words) -> Symbol:
        return self.sheet.find(self.field, expr, why)

    def interpolated(
        self, x: Symbol, points: Points, source: Words, *, first_row_covers_less: bool = True
    ) -> Symbol:
        """`points` are in base units. Outside them the student is asked for the value."""
        rows = read_between(points, x.value, first_row_covers_less=first_row_covers_less)
        letter, x_letter = (
            notation.strip("[]").partition("_")[0] for notation in (self.field.symbol, x.notation)
        )
        if rows is None:
            message = _(
                "The table runs from {low} to {high}, and here {value}. Give this value from your own table."
            )
            low, high = (Symbol("", points[end][0], x.kind) for end in (0, -1))
            self.sheet.refuse(
                self.asked_at or self.field.name,
                "outside_table",
                Text(message, low=low, high=high, value=Stated(x)),
            )
        x_a, x_b = (
            Symbol(f"{x_letter}_{end}", points[row][0], x.kind) for row, end in zip(rows, "ab", strict=True)
        )
        y_a, y_b = (
            Symbol(f"{letter}_{end}", points[row][1], self.field.kind)
            for row, end in zip(rows, "ab", strict=True)
        )
        if rows[0] == rows[1]:
            message = _("From {source}, in the row {row}.")
            if x < x_a:
                message = _("From {source}. Its first row, {row}, serves for anything less.")
            y = self.taken(y_a, Text(message, source=source, row=Stated(evaluated(x_a, x.kind, x.notation))))
        else:
            message = _(
                "From {source}. The row {x_a} has {y_a} and the row {x_b} has {y_b}, so we interpolate."
            )
            why = Text(message, source=source, x_a=Stated(x_a), y_a=y_a, x_b=Stated(x_b), y_b=y_b)
            y = self.worked(y_a + (y_b - y_a) * ((x - x_a) / (x_b - x_a)), why)
        self.sheet.cite(partial(_excerpt, self.field, x, around(points, rows[0])))
        return y


def _excerpt(field: Number, x: Symbol, points: Points) -> Table:
    """No method, for a step that held its sheet would leave every trial to the garbage collector."""
    rows = [[Symbol("", at, x.kind), Symbol("", value, field.kind)] for at, value in points]
    return Table(field.label, [Column("", x.notation), Column("", field.symbol)], rows)
