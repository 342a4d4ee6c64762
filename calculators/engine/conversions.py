"""The steps before a solution: where its linked inputs came from, and the units it is worked in."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from django.utils.translation import gettext_lazy as _

from calculators.engine.display import Shown, rounded
from calculators.engine.expressions import Empirical, Literal, Symbol
from calculators.engine.inputs import numbered
from calculators.engine.solution import Given, Step, TypedNumber, typed_numbers
from calculators.engine.text import LeftToRight, Text
from calculators.engine.units import System, Unit


def origin_steps(givens: Sequence[Given]) -> Iterator[Step]:
    for name, field, reading, row in typed_numbers(givens):
        if reading.origin:
            symbol = Symbol(numbered(field.symbol or "n", row), reading.value, field.kind)
            yield Step(f"linked_{name}", field.label, reading.origin, symbol, reading.value, linked=True)


def conversion_steps(givens: Sequence[Given], system: System) -> Iterator[Step]:
    """The steps of one pair of units come together and share their title, to be printed as one."""
    by_units: dict[tuple[Unit, Unit], list[TypedNumber]] = defaultdict(list)
    for typed in typed_numbers(givens):
        source, target = typed.reading.unit, typed.field.kind.display_unit(system)
        if (
            typed.field.kind.base
            and typed.reading.number
            and typed.reading.is_typed
            and source.size != target.size
        ):
            group = by_units[source, target]
            if not any(other.field is typed.field for other in group):  # one cell stands for its column
                group.append(typed)
    for (source, target), group in by_units.items():
        yield from _steps(source, target, group)


def _steps(source: Unit, target: Unit, group: list[TypedNumber]) -> Iterator[Step]:
    # The factor is the one a student remembers: 9.80665 or 25.4, never its inverse.
    smaller, larger = sorted((source, target), key=lambda unit: unit.size)
    factor = rounded(larger.size / smaller.size, 6)
    title = Text(
        _("From {source} to {target}"), source=LeftToRight(source.label), target=LeftToRight(target.label)
    )
    why = Text(
        _("We work in one system of units, and {equality}. The other rows convert in the same way.")
        if any(typed.row for typed in group)
        else _("We work in one system of units, and {equality}."),
        equality=LeftToRight(f"{Shown(1, larger)} = {Shown(factor, smaller)}"),
    )
    for name, field, reading, row in group:
        number = Literal(reading.shown.number)
        expr = Empirical(number * factor if source is larger else number / factor, target)
        symbol = Symbol(numbered(field.symbol, row), reading.value, field.kind)
        yield Step(f"convert_{name}", title, why, symbol, reading.value, expr, conversion=True)
