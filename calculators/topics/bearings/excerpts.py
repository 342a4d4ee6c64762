"""The bearings' tables, as a question or the reference page prints them."""

from collections.abc import Mapping

from django.utils.translation import gettext_lazy as _

from calculators.engine.excerpts import around
from calculators.engine.expressions import Symbol
from calculators.engine.kinds import FORCE, LENGTH
from calculators.engine.solution import Cell, Column, Table
from calculators.topics.bearings.catalogue import FACTORS, Bearing


def factors_table() -> Table:
    return Table(
        _("Factors of the equivalent load"),
        (Column("$F_a/C_0$"), Column("", "e"), Column("", "X"), Column("", "Y")),
        [[f"`{cell:g}`" for cell in row.values()] for row in FACTORS],
    )


def catalogue_rows(catalogue: Mapping[str, Bearing], bore: float) -> Table:
    """Every bearing of this bore, among others. Which of them is chosen plays no part."""
    bearings = sorted(catalogue.values(), key=lambda each: each.bore)
    first = next(index for index, each in enumerate(bearings) if each.bore == bore)
    rows: list[list[Cell]] = [
        [
            f"`{each.designation}`",
            Symbol("", each.bore, LENGTH),
            Symbol("", each.dynamic_rating, FORCE),
            Symbol("", each.static_rating, FORCE),
        ]
        for each in around(bearings, first)
    ]
    columns = [Column(_("Designation")), Column("", "d"), Column("", "C"), Column("", "C_0")]
    return Table(_("From the catalogue of bearings"), columns, rows)
