"""Raimondi and Boyd's tables of the full journal bearing, and the steps that read them."""

import math
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Unreadable
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import add_up
from calculators.engine.kinds import ANGLE, RATIO
from calculators.engine.solution import Column, Table
from calculators.engine.tables import read_table
from calculators.engine.text import LeftToRight, Stated, Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.lookups import Factor, Points, read_between
from calculators.topics.bearings.journal_inputs import READINGS

SOMMERFELD = Number("sommerfeld", _("Sommerfeld number"), "S", RATIO)
# Each table's l/d, as it is printed and as its weight is named.
_STRAY = 0.05  # how far a blended reading may lie outside its neighbours' with no warning
_TABLES = {math.inf: ("∞", "long"), 1.0: ("1", "full"), 0.5: ("1/2", "half"), 0.25: ("1/4", "quarter")}
_NEAR = 0.01 + 1e-9


@cache
def _points(ratio: float, field: Number) -> Points:
    rows = read_table(Path(__file__).parent / "data" / "raimondi_boyd.csv")
    column, size = (f"{field.name}_deg", math.pi / 180) if field.kind is ANGLE else (field.name, 1)
    return sorted(
        (float(row["sommerfeld"]), float(row[column]) * size)
        for row in rows
        if float(row["l_over_d"]) == ratio
    )


def table_of(ratio: float) -> Table:
    columns = [_points(ratio, field) for field in READINGS]
    rows = [
        [
            Symbol("", S, RATIO),
            *(
                Symbol("", column[index][1], field.kind)
                for column, field in zip(columns, READINGS, strict=True)
            ),
        ]
        for index, (S, _film) in enumerate(columns[0])
    ]
    return Table(_source(ratio), [Column("", field.symbol) for field in (SOMMERFELD, *READINGS)], rows)


def _source(ratio: float) -> Words:
    return Text(_("Raimondi and Boyd's table for {ratio}"), ratio=LeftToRight(f"l/d = {_TABLES[ratio][0]}"))


def _own_table(ratio: Symbol) -> float | None:
    return next((each for each in _TABLES if abs(ratio.value / each - 1) <= _NEAR), None)


def sommerfeld_for(sheet: Worksheet, film_ratio: Symbol, ratio: Symbol) -> Symbol:
    table = _own_table(ratio)
    if table is None:
        sheet.refuse(
            "film_thickness",
            "no_table",
            _("A film can be given only at an $l/d$ of `1`, `1/2` or `1/4`, which have tables."),
        )
    points = [(film, S) for S, film in _points(table, READINGS[0])]
    if read_between(points, film_ratio.value, first_row_covers_less=False) is None:
        message = _("The table covers films from `0.03` to `0.9` of the radial clearance, and here {value}.")
        sheet.refuse("film_thickness", "outside_table", Text(message, value=Stated(film_ratio)))
    return Factor(sheet, SOMMERFELD, "film_thickness").interpolated(film_ratio, points, _source(table))


def read(sheet: Worksheet, fields: Sequence[Number], S: Symbol, ratio: Symbol) -> dict[str, Symbol]:
    """Off the tables, only the readings that were typed."""
    table, wanted = _own_table(ratio), [each for each in fields if not sheet.given.has(each.name)]
    with sheet.restated():
        found = {
            each.name: Factor(sheet, each).taken(sheet.given.number(each.name), _("Given."))
            for each in fields
            if each not in wanted
        }
    spans = [_points(each, READINGS[0]) for each in ((table,) if table else _TABLES)]
    low, high = max(span[0][0] for span in spans), min(span[-1][0] for span in spans)
    if not wanted:
        return found
    if not table and ratio.value < min(_TABLES):
        _off_table(sheet, _("The tables start at an $l/d$ of `1/4`."))
    elif not low <= float(f"{S.value:.10g}") <= high:
        message = _(
            "At this $l/d$ the tables run from a Sommerfeld number of {low} to {high}, and here {value}."
        )
        _off_table(
            sheet, Text(message, low=Symbol("", low, RATIO), high=Symbol("", high, RATIO), value=Stated(S))
        )
    elif table:
        for each in wanted:
            found[each.name] = Factor(sheet, each).interpolated(S, _points(table, each), _source(table))
            sheet.cite(partial(table_of, table))
    else:
        found |= _blended(sheet, wanted, S, ratio)
    return found


def _off_table(sheet: Worksheet, reason: Words) -> None:
    if not sheet.given.has("friction_variable"):
        message = _("{reason} Choose Petroff's or McKee's method, or give your own readings of the charts.")
        sheet.refuse("method", "outside_table", Text(message, reason=reason))
    sheet.warn(
        "outside_table",
        Text(_("{reason} Whatever needs a reading that was not given is left out."), reason=reason),
    )


def _at(points: Points, S: float) -> float:
    rows = read_between(points, S, first_row_covers_less=True)
    assert rows
    (S_a, y_a), (S_b, y_b) = (points[row] for row in rows)
    return y_a if S_a == S_b else y_a + (y_b - y_a) * (S - S_a) / (S_b - S_a)


def _blended(sheet: Worksheet, fields: Sequence[Number], S: Symbol, x: Symbol) -> dict[str, Symbol]:
    formulas = (
        -((1 - x) * (1 - 2 * x) * (1 - 4 * x) / (8 * x**3)),
        (1 - 2 * x) * (1 - 4 * x) / (3 * x**3),
        -((1 - x) * (1 - 4 * x) / (4 * x**3)),
        (1 - x) * (1 - 2 * x) / (24 * x**3),
    )
    weights = []
    for index, (table, formula) in enumerate(zip(_TABLES, formulas, strict=True), 1):
        weights.append(
            sheet.let(f"w_{index}", formula, RATIO).called(
                f"weight_{_TABLES[table][1]}",
                Text(_("Weight of {source}"), source=_source(table)),
                _("This $l/d$ has no table, so Raimondi and Boyd's formula weighs all four."),
            )
        )
        sheet.cite(partial(table_of, table))
    values = {
        field: [
            Symbol(f"{field.symbol}_{index}", _at(_points(table, field), S.value), field.kind)
            for index, table in enumerate(_TABLES, 1)
        ]
        for field in fields
    }
    sheet.table(
        _("Readings of the four tables"),
        [Column(_("Table")), *(Column("", field.symbol) for field in fields)],
        [
            [f"`{index + 1}: l/d = {name}`", *(values[field][index] for field in fields)]
            for index, (name, _key) in enumerate(_TABLES.values())
        ],
        why=_("Each table is read at this Sommerfeld number, linearly between its rows."),
    )
    found = {}
    shorter = next(index for index, table in enumerate(_TABLES) if table < x.value)
    neighbours = shorter - 1, shorter
    for field in fields:
        total = add_up([w * y for w, y in zip(weights, values[field], strict=True)])
        try:
            field.allowed.enforce(total.value, field.kind)
        except Unreadable:
            message = _(
                "Between the tables, the formula gives no possible value of “{name}”. Give your own reading."
            )
            sheet.refuse(field.name, "outside_table", Text(message, name=field.label))
        found[field.name] = sheet.find(field, total, _("The four readings, each times its weight."))
        low, high = sorted(values[field][index].value for index in neighbours)
        if not low - _STRAY * high <= total.value <= high + _STRAY * high:
            message = _(
                "The formula puts “{name}” outside the readings of the two nearest tables, so it is doubtful."
            )
            sheet.warn("blend_doubtful", Text(message, name=field.label))
    return found
