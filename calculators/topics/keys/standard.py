"""The parallel keys of DIN 6885."""

from pathlib import Path
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.excerpts import around
from calculators.engine.expressions import Symbol
from calculators.engine.solution import Column, Table
from calculators.engine.tables import read_table

_DATA = Path(__file__).parent / "data"
_LENGTHS = [float(row["length_mm"]) for row in read_table(_DATA / "lengths.csv")]


class KeySize(NamedTuple):
    shaft_over: float
    shaft_up_to: float
    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    shortest: float
    longest: float

    @property
    def lengths(self) -> list[float]:
        return [length for length in _LENGTHS if self.shortest <= length <= self.longest]

    def among_sections(self) -> Table:
        rows = [
            [
                f"`{size.shaft_over:g}–{size.shaft_up_to:g}`",
                f"`{size.width:g}×{size.height:g}`",
                f"`{size.shortest:g}–{size.longest:g}`",
            ]
            for size in around(SIZES, SIZES.index(self))
        ]
        columns = [Column(_("Shaft"), "d"), Column("$b × h$"), Column("", "l")]
        return Table(_("Keys of `DIN 6885`, in millimetres"), columns, rows)


SIZES = [KeySize(*map(float, row.values())) for row in read_table(_DATA / "sections.csv")]


def size_for(shaft: Symbol) -> KeySize | None:
    return next((size for size in SIZES if size.shaft_over < shaft <= size.shaft_up_to), None)


def size_of(width: Symbol, height: Symbol) -> KeySize | None:
    section = round(width.value, 6), round(height.value, 6)
    return next((size for size in SIZES if (size.width, size.height) == section), None)


def lengths_near(length: float) -> Table:
    rows = [[f"`{each:g}`"] for each in around(_LENGTHS, _LENGTHS.index(length))]
    return Table(_("Standard lengths, in millimetres"), [Column("", "l")], rows)
