"""A shaft of several lengths and sections, end to end from x = 0."""

from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import accumulate

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import pi
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import LENGTH, SECOND_MOMENT
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.beam import Beam
from calculators.topics.shafts.elastic_line import ElasticLine
from calculators.topics.shafts.layout import Shaft, place

POSITIONED = ("supports", "loads", "masses", "torques")


class Stepped:
    def __init__(self, given: Inputs, results: Mapping[str, object]) -> None:
        """`results` gains the second moments."""
        self.given, self._results, self.segments = given, results, given.rows("segments")
        self.ends = [round(end, 6) for end in accumulate(row.number("length").value for row in self.segments)]
        self.supports = [place(row.number("x")) for row in given.rows("supports")]

    def segment_at(self, x: float) -> int:
        return min(bisect_left(self.ends, x), len(self.ends) - 1)

    def second_moment(self, index: int) -> Symbol:
        found = self._results.get(f"second_moment_{index + 1}")
        return found if isinstance(found, Symbol) else self.segments[index].number("second_moment")

    def fourth_powers(self, index: int) -> Expr:
        """d⁴ less the bore's, which the twist and the weight cannot do without."""
        row = self.segments[index]
        d = row.number("diameter", _("The twist and the shaft's own weight need a diameter."))
        return d**4 - row.term("inner_diameter") ** 4

    def stations(self, places: Iterable[float]) -> list[float]:
        return sorted({0.0, *self.ends, *self.supports, *places})

    def line(
        self,
        stations: Sequence[float],
        forces: Sequence[tuple[float, float]],
        spreads: Sequence[tuple[float, float, float]] = (),
    ) -> ElasticLine:
        return ElasticLine(
            Beam(stations, self.supports, forces, spreads), lambda x: self._rigidities[self.segment_at(x)]
        )

    @cached_property
    def _rigidities(self) -> list[float]:
        E = self.given.number("elastic_modulus").value
        return [E * self.second_moment(index).value for index in range(len(self.segments))]

    @cached_property
    def loaded_lines(self) -> dict[str, ElasticLine]:
        """In each plane that has a load."""
        shaft = Shaft(self.given, self._results)
        stations = self.stations(shaft.stations)
        return {
            plane.name: self.line(stations, beam.forces, beam.spreads)
            for plane, beam in zip(shaft.planes, shaft.beams, strict=True)
        }

    def overhangs(self, x: float) -> bool:
        return len(self.supports) == 2 and not min(self.supports) <= x <= max(self.supports)


def possible_shaft(sheet: Worksheet) -> Stepped:
    given, shaft = sheet.given, Stepped(sheet.given, sheet.results)
    for row in shaft.segments:
        if (
            row.one_of(
                "diameter", "second_moment", needed=_("Give the diameter, or the second moment of area.")
            )
            == "diameter"
        ):
            if row.number("inner_diameter") >= row.number("diameter"):
                sheet.refuse(
                    row.path("inner_diameter"),
                    "diameters_out_of_order",
                    _("This must be less than the outer diameter."),
                )
        elif row.number("inner_diameter").value:
            row.one_of("second_moment", "inner_diameter")
        if row.number("length").value < 1e-5:
            sheet.refuse(row.path("length"), "too_small", _("This is too short to be a length of shaft."))
    positions = [row.number("x") for table in POSITIONED for row in given.rows(table)]
    positions += [row.number(end) for row in given.rows("distributed") for end in ("start", "end")]
    for x in filter(None, (*positions, given.optional("at"))):
        if not 0 <= place(x) <= shaft.ends[-1]:
            message = _("This is off the shaft, which runs from `0` to {end}.")
            sheet.refuse(x.field, "off_the_shaft", Text(message, end=Symbol("", shaft.ends[-1], LENGTH)))
    return shaft


def prepare_for_bending(sheet: Worksheet, shaft: Stepped) -> None:
    """Refuses supports that cannot hold the shaft, and writes the second moments."""
    if not shaft.supports:
        sheet.refuse("supports", "required", _("Give two bearings, or one built-in end."))
    if len(set(shaft.supports)) < len(shaft.supports):
        sheet.refuse(
            "supports",
            "supports_coincide",
            _("The two bearings are at the same point. For a built-in end, give one."),
        )
    if len(shaft.supports) == 1 and shaft.supports[0] not in (0, shaft.ends[-1]):
        sheet.refuse(
            "supports",
            "not_an_end",
            _("One support alone is a built-in end, so it must be at an end of the shaft."),
        )
    sheet.given.number("elastic_modulus")
    sheet.section(_("The sections"))
    for index, row in enumerate(shaft.segments):
        if row.has("diameter"):
            title = Text(_("Second moment of length {number}"), number=index + 1)
            with sheet.tabulated(index > 0 and sheet.given.has("loads")):
                sheet.let(f"I_{index + 1}", pi * shaft.fourth_powers(index) / 64, SECOND_MOMENT).called(
                    f"second_moment_{index + 1}", title, _("A circle has the same about every axis.")
                )
