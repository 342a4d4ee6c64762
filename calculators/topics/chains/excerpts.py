"""The chains' tables, as a question prints them. Each is whole, or it would tell the pitch."""

from collections.abc import Mapping, Sequence

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.fields import Choice, Number
from calculators.engine.kinds import SPEED
from calculators.engine.solution import Cell, Column, Table


def pitches(chains: Mapping[float, str]) -> Table:
    rows = [[f"`{chain}`", f"`{pitch:g}`"] for pitch, chain in chains.items()]
    return Table(_("Standard pitches, in millimetres"), [Column(_("Roller chain")), Column("", "t")], rows)


def service_factors(choice: Choice, notation: str, factors: Mapping[str, Symbol]) -> Table:
    rows: list[list[Cell]] = [[choice.options[key], factor] for key, factor in factors.items()]
    return Table("", [Column(choice.label), Column("", notation)], rows)


def pressures(field: Number, table: Sequence[Mapping[str, str]]) -> Table:
    cells = {
        (f"`t = {row['from_mm']}–{row['to_mm']} mm`", float(row["rpm"])): Symbol(
            "", float(row["MPa"]), field.kind
        )
        for row in table
    }
    spans = dict.fromkeys(span for span, _rpm in cells)
    rows: list[list[Cell]] = [
        [Symbol("", rpm / 60, SPEED), *(cells.get((span, rpm)) for span in spans)]
        for rpm in sorted({rpm for _span, rpm in cells})
    ]
    return Table(field.label, [Column("", "n"), *(Column(span, field.symbol) for span in spans)], rows)
