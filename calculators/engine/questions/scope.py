"""What a formula's names stand for: the student's own first, then results, then inputs, then symbols."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from enum import Enum, auto
from typing import TYPE_CHECKING

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Unreadable
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number, Rows
from calculators.engine.inputs import GIVEN_PREFIX
from calculators.engine.language.links import LINK_MARK
from calculators.engine.language.names import lettering
from calculators.engine.language.quantities import Meant, of_symbol, turning_like
from calculators.engine.language.tokens import NAME
from calculators.engine.questions.paths import Place, place_of, value_at
from calculators.engine.questions.plan import own_source
from calculators.engine.questions.question import OWN_PREFIX
from calculators.engine.solution import Step
from calculators.engine.text import LeftToRight, Text

if TYPE_CHECKING:
    from calculators.engine.questions.run import Run


class Reach(Enum):
    OWN = auto()
    INPUTS = auto()
    RESULTS = auto()


class Skipped(Exception):
    """A formula names something that could not be worked, which has an error of its own."""


class Names:
    def __init__(self, run: Run, reach: Reach, *, symbols_shadow_units: bool = True) -> None:
        self.run, self.plan, self.reach = run, run.plan, reach
        self._symbols_shadow_units = symbols_shadow_units

    def find(self, name: str) -> Meant | None:
        source = name if name.startswith(LINK_MARK) else self.source_of(name)
        if source is None:
            self._explain_absence(name)
            return None
        if not isinstance(self.run.results.get(source), Symbol | None):
            raise Unreadable("not_a_number", Text(_("“{name}” is not a number."), name=name))
        meant = of_symbol(self.run.symbol_of(source))
        if own := self.run.own.get(source):
            meant = turning_like(meant, own) if meant.is_plain else meant  # N·t counts revolutions
            meant = replace(meant, holds_other_degrees=own.holds_other_degrees)
            return replace(meant, holds_pi=own.holds_pi and meant.is_plain, is_ratio=own.is_ratio)
        # A step that restates an angle as a plain number has it in radians.
        step = self.run.entry(source) if meant.is_plain else None
        restated = step.expr if isinstance(step, Step) else None
        return replace(meant, is_ratio=isinstance(restated, Symbol) and restated.kind.base == "rad")

    def defines(self, name: str) -> bool:
        return bool(self._exactly(name) or (self._symbols_shadow_units and self._lettered(name)))

    def names(self) -> Iterable[str]:
        prefixed = [*self.run.own, *self._results(), *(GIVEN_PREFIX + each.path for each in self._inputs())]
        return [name.removeprefix(OWN_PREFIX).removeprefix(GIVEN_PREFIX) for name in prefixed]

    def source_of(self, name: str) -> str | None:
        if source := self._exactly(name):
            return source
        sources = self._lettered(name)
        if len(sources) > 1:
            names = tuple(self.shortest_name(source) for source in sources[:3])
            message = _("“{name}” is the symbol of more than one quantity. Write one of: {names}.")
            text = Text(message, name=name, names=[LeftToRight(each) for each in names])
            raise Unreadable("ambiguous_name", text, names)
        return sources[0] if sources else None

    def shortest_name(self, source: str) -> str:
        short = source.removeprefix(GIVEN_PREFIX).removeprefix(OWN_PREFIX)
        return short if self._exactly(short) == source else source

    def _exactly(self, name: str) -> str | None:
        if line := self.plan.definitions.get(name.removeprefix(OWN_PREFIX)):
            if own_source(line) in self.run.own:
                return own_source(line)
            if own_source(line) in self.run.failed:
                raise Skipped
        if self.reach is Reach.RESULTS and name in self.run.results:
            return name
        place = place_of(self.plan.calculator.fields, name.removeprefix(GIVEN_PREFIX))
        if self.reach is not Reach.OWN and place and self._is_given(place):
            return GIVEN_PREFIX + place.path
        return None

    def _is_given(self, place: Place) -> bool:
        return isinstance(place.field, Number) and value_at(self.run.values, place) is not None

    def spelling(self, source: str) -> str:
        """Its symbol if that is unambiguous, else its name. A name of the student's may hide both."""
        if source.startswith(OWN_PREFIX):
            return source.removeprefix(OWN_PREFIX)
        symbol = self.run.symbol_of(source).notation.replace("″", "''").replace("′", "'")
        for text in (symbol, source.removeprefix(GIVEN_PREFIX), source):
            with suppress(Unreadable, Skipped):
                if NAME.fullmatch(text) and (found := self.source_of(text)) and self._origin(found) == source:
                    return text
        return ""

    def _origin(self, source: str) -> str:
        result = self.run.results.get(source)
        return result.source or source if isinstance(result, Symbol) else source

    def _lettered(self, name: str) -> list[str]:
        """The quantities that are printed with this symbol."""
        wanted, run = lettering(name), self.run
        if wanted in run.own_symbols or self.reach is Reach.OWN:
            return run.own_symbols.get(wanted, [])
        key = (self.reach, run.solver_results)
        if key not in run.symbols:
            run.symbols[key] = self._by_symbol()
        return run.symbols[key].get(wanted, [])

    def _by_symbol(self) -> dict[str, list[str]]:
        found: dict[str, dict[str, str]] = defaultdict(dict)
        for place in self._inputs():
            if isinstance(place.field, Number) and place.field.symbol:
                found[lettering(place.notation)][GIVEN_PREFIX + place.path] = GIVEN_PREFIX + place.path
        for name, result in self._results().items():
            if result.notation:
                alike, given = found[lettering(result.notation)], GIVEN_PREFIX + name
                # A result that repeats an input or another result is the same quantity.
                is_copy = given in alike and self.run.symbol_of(given).number == result.number
                alike.setdefault(given if is_copy else self._origin(name), name)
        return {symbol: list(sources.values()) for symbol, sources in found.items()}

    def _results(self) -> dict[str, Symbol]:
        results = self.run.results.items() if self.reach is Reach.RESULTS else ()
        return {
            name: result
            for name, result in results
            if isinstance(result, Symbol) and not name.startswith((OWN_PREFIX, GIVEN_PREFIX, LINK_MARK))
        }

    def _inputs(self) -> Iterator[Place]:
        for field in self.plan.calculator.fields if self.reach is not Reach.OWN else ():
            places = [Place(field.name, field)]
            if isinstance(field, Rows):
                rows = range(len(self.run.values.get(field.name, ())))
                places = [
                    Place(f"{field.name}.{row}.{column.name}", column, field, row)
                    for row in rows
                    for column in field.columns
                ]
            yield from filter(self._is_given, places)

    def _explain_absence(self, name: str) -> None:
        if name in self.plan.unreadable:
            raise Skipped
        place = place_of(self.plan.calculator.fields, name.removeprefix(GIVEN_PREFIX))
        if name in self.plan.definitions:
            message = _("“{name}” is used before the line that defines it.")
        elif place and self.reach is Reach.OWN:
            message = _("“{name}” is an input, so only a line that comes after the inputs can use it.")
        elif place and isinstance(place.field, Number):
            message = _("“{name}” is an input that has been left empty.")
        else:
            return
        raise Unreadable("unknown_name", Text(message, name=name))
