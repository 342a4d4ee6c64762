"""The reactions and bending moments of a shaft, written as a student writes them."""

from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import (
    MOST_TERMS,
    absolute,
    add_up,
    evaluated,
    key_of_greatest,
    listed_sum,
    offset,
    series,
    sqrt,
)
from calculators.engine.kinds import FORCE, LENGTH, TORQUE
from calculators.engine.solution import Cell, Column
from calculators.engine.text import LeftToRight, Stated, Text, Words
from calculators.engine.units import Kind
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.beam import Beam, peaks_between_stations
from calculators.topics.shafts.layout import Force, Plane, Shaft, Station, place

PLANES = {"vertical": _("The vertical plane"), "horizontal": _("The horizontal plane")}
# With more points than this, only the critical one is written out and a table has the rest.
_MOST_WRITTEN = 10
_F_I, _A_I = Symbol("F_i", 1.0, FORCE), Symbol("a_i", 1.0, LENGTH)


def greatest_moment(sheet: Worksheet) -> Symbol:
    """The given moment, or the greatest one that the loads cause."""
    given = sheet.given
    if given.has("moment"):
        for table in filter(given.has, ("supports", "loads", "distributed", "gears", "pulleys")):
            given.one_of(table, "moment")
        sheet.result("moment_max", moment := given.number("moment"))
        return moment
    sheet.assume(_("The shaft's own weight is left out."), unless=given.has("distributed"))
    return _Statics(sheet, _possible_shaft(sheet)).solve()


def _possible_shaft(sheet: Worksheet) -> Shaft:
    given = sheet.given
    if not given.has("supports"):
        sheet.refuse(
            "supports", "required", _("Give the bearings and the loads, or else the bending moment.")
        )
    for row in given.rows("distributed"):
        if place(row.number("end")) <= place(row.number("start")):
            sheet.refuse(row.path("end"), "out_of_order", _("The load must end beyond where it starts."))
    shaft = Shaft(given, sheet.results)
    if len(set(shaft.supports)) < len(shaft.supports):
        sheet.refuse(
            "supports",
            "supports_coincide",
            _("The two bearings are at the same point. For a built-in end, give one."),
        )
    if not shaft.planes:
        sheet.refuse("loads", "required", _("Give a load that is not zero, or a moment."))
    places = list(shaft.stations)
    if len(shaft.supports) == 1 and (len(places) == 1 or shaft.supports[0] not in (places[0], places[-1])):
        sheet.refuse(
            "supports",
            "not_an_end",
            _("One support alone is a built-in end, so the loads must lie to one side of it."),
        )
    return shaft


def _total(terms: list[Expr], kind: Kind) -> Expr:
    return add_up(terms) if terms else Symbol("", 0.0, kind)


def _signed(term: Expr, sign: int) -> Expr:
    return term if sign > 0 else -term


@dataclass(frozen=True)
class _Point:
    """A place where the moment is wanted."""

    key: str  # in result names
    station: Station
    written: bool


class _Turning(NamedTuple):
    """A force, with its sign, and its moment about some point."""

    force: Expr
    moment: Expr


def _tabled_moment(sheet: Worksheet, parts: list[_Turning], point: str) -> Expr:
    """Σ of many moments. Their forces and arms go in a table."""
    rows: list[list[Cell]] = [
        [evaluated(force, FORCE), evaluated(moment / force, LENGTH), evaluated(moment, TORQUE)]
        for force, moment in parts
        if force.value
    ]
    columns = [Column(_("Force"), "F_i"), Column(_("Arm"), "a_i"), Column(_("Moment"), "F_i·a_i")]
    title = Text(_("Moments about {point}."), point=LeftToRight(point))
    sheet.table(title, columns, rows)
    return series(_F_I * _A_I, [part.moment for part in parts], TORQUE)


class _Statics:
    def __init__(self, sheet: Worksheet, shaft: Shaft) -> None:
        self.sheet, self.shaft = sheet, shaft
        self.two_planes = len(shaft.planes) == 2
        self.reactions: dict[str, list[Force]] = {}
        self.moments: dict[tuple[str, str], Symbol] = {}

    def solve(self) -> Symbol:
        sheet, shaft = self.sheet, self.shaft
        points = self._points()
        if len(points) <= _MOST_WRITTEN:
            positions = [Stated(station.x) for station in shaft.stations.values()]
            sheet.note(Text(_("The points along the shaft are at {positions}."), positions=positions))
        for plane, beam in zip(shaft.planes, shaft.beams, strict=True):
            sheet.section(PLANES[plane.name] if self.two_planes else _("Reactions and bending moments"))
            self._react(plane, beam)
            for index, point in enumerate(points):
                self._moment(plane, point, self._swept(beam, index))
        if peak := self._peak():
            points = sorted([*points, peak], key=lambda point: point.station.x.value)
            for plane in shaft.planes:
                self._moment(plane, peak, 0)
        sheet.section(_("The greatest moment"))
        self._resultant_reactions()
        return self._greatest({point: self._resultant(point) for point in points})

    def _x(self, at: float) -> Symbol:
        return self.shaft.stations[at].x

    def _swept(self, beam: Beam, index: int) -> float:
        """The moment at a station, without its working."""
        if index < len(beam.segments):
            return beam.segments[index].moment
        last = beam.segments[-1]
        return last.moment_at(last.end) if list(beam.supports) == [last.end] else 0.0

    def _sizes(self) -> dict[int, Symbol]:
        return {
            index: Symbol("", sum(self._swept(beam, index) ** 2 for beam in self.shaft.beams) ** 0.5, TORQUE)
            for index in range(len(self.shaft.stations))
        }

    def _points(self) -> list[_Point]:
        stations = list(self.shaft.stations.values())
        critical = key_of_greatest(self._sizes())
        return [
            _Point(str(index + 1), station, len(stations) <= _MOST_WRITTEN or index == critical)
            for index, station in enumerate(stations)
        ]

    def _about_a(self, plane: Plane, x_A: Symbol) -> tuple[Expr, Expr]:
        """The whole load in a plane, and its moment about the first bearing."""
        parts = [
            _Turning(
                _signed(each.size, each.sign), _signed(each.size * offset(self._x(each.at), x_A), each.sign)
            )
            for each in plane.forces
        ]
        turning = [
            part.moment for part, each in zip(parts, plane.forces, strict=True) if each.at != x_A.value
        ]
        for spread in plane.spreads:
            start, end = self._x(spread.start), self._x(spread.end)
            total = spread.intensity * offset(end, start)
            turning.append(total * offset((start + end) / 2 if start.value else end / 2, x_A))
            parts.append(_Turning(total, turning[-1]))
        load = listed_sum(_F_I, [part.force for part in parts], FORCE)
        return load, _tabled_moment(self.sheet, parts, "A") if len(parts) > MOST_TERMS else _total(
            turning, TORQUE
        )

    def _react(self, plane: Plane, beam: Beam) -> None:
        supports, letter = self.shaft.supports, plane.name[0] if self.two_planes else ""
        x_A = self._x(supports[0])

        def name(index: int) -> str:
            # In one plane, a reaction that points the usual way is its own resultant.
            plain = not self.two_planes and round(beam.reactions[index], 9) >= 0
            return f"reaction_{'ab'[index]}" + ("" if plain else f"_{plane.name}")

        load, moment = self._about_a(plane, x_A)
        title_A, why_A = _("Reaction at $A$"), _("The forces must balance: $ΣF = 0$.")
        if len(supports) == 1:
            found = [self.sheet.let(f"R_A{letter}", load, FORCE).called(name(0), title_A, why_A)]
        else:
            span = offset(self._x(supports[1]), x_A)
            R_B = self.sheet.let(f"R_B{letter}", moment / span, FORCE, lambda R: (R * span, moment)).called(
                name(1),
                _("Reaction at $B$"),
                _("We take moments about the other bearing, so that its reaction drops out: $ΣM_A = 0$."),
            )
            R_A = self.sheet.let(f"R_A{letter}", load - R_B, FORCE, lambda R: (R + R_B, load)).called(
                name(0), title_A, why_A
            )
            found = [R_A, R_B]
        if any(reaction.value < 0 for reaction in found):
            self.sheet.note(_("A negative reaction acts the same way as a positive load."))
        self.reactions[plane.name] = [Force(size, -1, at) for size, at in zip(found, supports, strict=True)]

    def _terms(self, plane: Plane, x: Symbol, side: int) -> list[_Turning]:
        """The moments at x of what lies on one side of it: -1 for the left, 1 for the right."""

        def arm(far: Expr) -> Expr:
            return offset(far, x) if side > 0 else offset(x, far)

        forces = sorted([*self.reactions[plane.name], *plane.forces], key=lambda force: -side * force.at)
        terms = [
            _Turning(_signed(each.size, -each.sign), _signed(each.size * arm(self._x(each.at)), -each.sign))
            for each in forces
            if (each.at - x.value) * side > 0
        ]
        for spread in plane.spreads:
            w, start, end = spread.intensity, self._x(spread.start), self._x(spread.end)
            near, far = (start, end) if side > 0 else (end, start)
            if (near.value - x.value) * side > 0:
                total = w * offset(end, start)
                terms.append(_Turning(-total, -(total * arm((start + end) / 2))))
            elif (far.value - x.value) * side > 0:
                terms.append(_Turning(-(w * arm(far)), -(w * arm(far) ** 2 / 2)))
        return terms

    def _moment(self, plane: Plane, point: _Point, swept: float) -> None:
        station, supports = point.station, self.shaft.supports
        name = f"moment_{plane.name}_{point.key}" if self.two_planes else f"moment_{point.key}"
        notation = f"M_{station.name}{plane.name[0] if self.two_planes else ''}"
        sides = {side: self._terms(plane, station.x, side) for side in (-1, 1)} if point.written else {1: []}
        side = min(sides, key=lambda each: len(sides[each]))
        if point.written and len(supports) == 1:  # only the free side is without the wall's moment
            side = 1 if supports[0] == min(self.shaft.stations) else -1
        if not sides[side]:
            moment = Symbol(notation, 0.0 if point.written else swept, TORQUE)
            self.sheet.result(name, moment)
        else:
            if len(parts := sides[side]) > MOST_TERMS:
                total = _tabled_moment(self.sheet, parts, station.name)
            else:
                total = add_up([part.moment for part in parts])
            moment = self.sheet.let(notation, total, TORQUE).called(
                name,
                Text(_("Bending moment at {point}"), point=LeftToRight(station.name)),
                _("We take the forces to its left.") if side < 0 else _("We take the forces to its right."),
            )
        self.moments[plane.name, point.key] = moment

    def _peak(self) -> _Point | None:
        """Under a distributed load, the greatest moment may lie between two points."""
        peaks = {
            (index, x): Symbol("", size, TORQUE)
            for index, x, size in peaks_between_stations(self.shaft.beams)
        }
        if not peaks or any(size >= peaks[key_of_greatest(peaks)] for size in self._sizes().values()):
            return None
        index, x = key_of_greatest(peaks)
        start, title = list(self.shaft.stations.values())[index], _("Where the moment peaks")
        if self.two_planes:
            self.sheet.section(_("Between the points"))
            why: Words = _(
                "Under the distributed load the resultant peaks between two points. We find the place by"
                " trial."
            )
            x_m = self.sheet.look_up("peak_position", Symbol("x_m", x, LENGTH, start.x.field), title, why)
        else:
            plane, at = self.shaft.planes[0], start.x.value
            covering = [spread.intensity for spread in plane.spreads if spread.start <= at < spread.end]
            run = self._shear_after(plane, start) / add_up(covering)
            x_m = self.sheet.let("x_m", start.x + run if at else run, LENGTH).called(
                "peak_position",
                title,
                Text(
                    _(
                        "The moment peaks where the shear force is zero. The distributed load uses up the"
                        " shear that is left just after {point}."
                    ),
                    point=LeftToRight(start.name),
                ),
            )
        return _Point("peak", Station("m", x_m), written=True)

    def _shear_after(self, plane: Plane, station: Station) -> Symbol:
        at = station.x.value
        terms = [
            _signed(force.size, -force.sign)
            for force in (*self.reactions[plane.name], *plane.forces)
            if force.at <= at
        ]
        terms += [
            -(spread.intensity * offset(self._x(min(spread.end, at)), self._x(spread.start)))
            for spread in plane.spreads
            if spread.start < at
        ]
        return self.sheet.let(
            f"V_{station.name}", listed_sum(_F_I, terms, FORCE) if terms else _total(terms, FORCE), FORCE
        ).called(
            "peak_shear",
            Text(_("Shear force just after {point}"), point=LeftToRight(station.name)),
            _("We take the forces to its left."),
        )

    def _resultant_reactions(self) -> None:
        for index, letter in enumerate("AB"[: len(self.shaft.supports)]):
            name = f"reaction_{letter.lower()}"
            parts = [self.reactions[plane.name][index].size for plane in self.shaft.planes]
            title = Text(_("Load on bearing {point}"), point=LeftToRight(letter))
            if self.two_planes:
                self.sheet.let(f"R_{letter}", sqrt(parts[0] ** 2 + parts[1] ** 2), FORCE).called(
                    name,
                    title,
                    _("The two planes are at right angles, so their values combine by Pythagoras."),
                )
            elif name not in self.sheet.results:
                self.sheet.let(f"F_{letter}", absolute(parts[0]), FORCE).called(
                    name, title, _("Only its size matters here.")
                )

    def _resultant(self, point: _Point) -> Symbol:
        parts = [self.moments[plane.name, point.key] for plane in self.shaft.planes]
        if not self.two_planes:
            return parts[0]
        name, notation, expr = (
            f"moment_{point.key}",
            f"M_{point.station.name}",
            sqrt(parts[0] ** 2 + parts[1] ** 2),
        )
        if not point.written or not expr.value:
            self.sheet.result(name, resultant := evaluated(expr, TORQUE, notation))
            return resultant
        return self.sheet.let(notation, expr, TORQUE).called(
            name,
            Text(_("Resultant moment at {point}"), point=LeftToRight(point.station.name)),
            _("The two planes are at right angles, so their values combine by Pythagoras."),
        )

    def _greatest(self, resultants: dict[_Point, Symbol]) -> Symbol:
        sheet, planes = self.sheet, self.shaft.planes if self.two_planes else []
        critical = key_of_greatest({point: absolute(moment) for point, moment in resultants.items()})
        columns = [
            Column(_("Point")),
            Column("", "x"),
            *(Column("", f"M_{plane.name[0]}") for plane in planes),
            Column("", "M"),
        ]
        rows: list[list[Cell]] = [
            [
                f"`{point.station.name}`",
                point.station.x,
                *(self.moments[plane.name, point.key] for plane in planes),
                moment,
            ]
            for point, moment in resultants.items()
        ]
        why = _("A free end, or a bearing with nothing beyond it, has none.")
        sheet.table(_("Bending moments."), columns, rows, marked=list(resultants).index(critical), why=why)
        sheet.result("moment_max_at", critical.station.x)
        moment = resultants[critical]
        return sheet.let("M", absolute(moment) if moment.value < 0 else moment, TORQUE).called(
            "moment_max",
            _("Greatest bending moment"),
            Text(
                _("The critical section is at {x}, and we size the whole shaft for it."), x=critical.station.x
            ),
        )
