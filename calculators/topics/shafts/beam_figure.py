"""The loaded shaft, with its shear, bending and torque diagrams beneath it. Lengths are in pixels."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.display import number_text, show
from calculators.engine.expressions import Symbol
from calculators.engine.kinds import FORCE, LENGTH, TORQUE
from calculators.engine.solution import Solution
from calculators.engine.units import Kind
from calculators.mechanics.beam import Beam, peaks_between_stations
from calculators.render.drawing import ACCENT, PAPER, SHADE, Drawing, Importance, Pen
from calculators.render.geometry import DOWN, LEFT, UP, rectangle
from calculators.topics.shafts.beam_sketch_figure import beam_sketch
from calculators.topics.shafts.layout import Plane, Shaft, place
from calculators.topics.shafts.section_figure import cross_section

_WIDTH, _DEPTH = 236, 54
_LINE = 22  # the room for a line of lettering
_HUDDLED = 30  # points closer than this need a second line
_MOST_LABELLED = 6
_CAPTIONS = {
    "vertical": _(
        "The vertical plane: the loads to scale along the shaft, the shear force and the bending moment."
    ),
    "horizontal": _(
        "The horizontal plane, seen from above with the front at the bottom: loads, shear force and bending"
        " moment."
    ),
}

Curve = Sequence[tuple[float, float]]


def figures(solution: Solution) -> list[Figure]:
    twisted = "torque" in solution.results
    stress = solution.quantity("stress_shear_max" if twisted else "stress_bending")
    section = cross_section(solution, stress, bending=not twisted)
    if not solution.given.has("supports"):
        return [section]
    shaft = Shaft(solution.given, solution.results)
    if solution.symbolic:
        return [Figure(beam_sketch(solution.given), ""), section]
    drawn = [
        Figure(_Sheet(solution, shaft).plane(plane, beam), _CAPTIONS[plane.name])
        for plane, beam in zip(shaft.planes, shaft.beams, strict=True)
    ]
    if len(shaft.planes) == 2 or twisted:
        caption = _("The resultant bending moment.")
        if twisted:
            caption = _(
                "The size of the bending moment, and the torque. The torque runs between the outermost"
                " wheels, or else all along."
            )
        drawn.append(Figure(_Sheet(solution, shaft).totals(), caption, tells=True))
    return [*drawn, section]


class _Sheet:
    def __init__(self, solution: Solution, shaft: Shaft) -> None:
        self.solution, self.shaft = solution, shaft
        self.drawing = Drawing(solution, (1, 1), fit=(1, 1))
        self.places = list(shaft.stations)
        self.few = len(self.places) <= _MOST_LABELLED
        self.marked = self.places if self.few else sorted({self.places[0], *shaft.supports, self.places[-1]})
        huddled = any(self._across(b) - self._across(a) < _HUDDLED for a, b in pairwise(self.marked))
        self.spare = 16 if huddled else 0
        self.floor = 0.0  # everything drawn so far is above this, with its lettering

    def plane(self, plane: Plane, beam: Beam) -> str:
        self._shaft()
        self._loads(plane, beam)
        self._dimensions()
        if self.solution.concealed:
            return self.drawing.svg()
        shear = [(x, part.shear_at(x)) for part in beam.segments for x in (part.start, part.end)]
        steps = [((part.start + part.end) / 2, part.shear) for part in beam.segments if not part.intensity]
        # A slope's end is lettered only if its value is not lettered already.
        ends = {
            part.shear_at(x): x for part in beam.segments if part.intensity for x in (part.start, part.end)
        }
        levels = {value for _x, value in steps}
        self._diagram(
            "V", FORCE, shear, steps + [(x, value) for value, x in ends.items() if value not in levels]
        )
        self._moments(f"M_{plane.name[0]}" if self.shaft.planes[1:] else "M", [beam], signed=True)
        return self.drawing.svg()

    def totals(self) -> str:
        self._shaft()
        self._moments("M", self.shaft.beams, signed=False)
        if "torque" in self.solution.results:
            wheels = sorted({at for at, _size in self._wheels()})
            start, end = (wheels[0], wheels[-1]) if wheels[1:] else (self.places[0], self.places[-1])
            T = self.solution.quantity("torque").value
            self._diagram("T", TORQUE, [(start, T), (end, T)], [((start + end) / 2, T)], depth=26)
        return self.drawing.svg()

    def _across(self, x: float) -> float:
        return _WIDTH * (x - self.places[0]) / (self.places[-1] - self.places[0])

    def _wheels(self) -> list[tuple[float, float]]:
        rows = (*self.solution.given.rows("gears"), *self.solution.given.rows("pulleys"))
        return [(place(row.number("x")), row.number("diameter").value) for row in rows]

    def _shaft(self) -> None:
        drawing, sizes = self.drawing, dict(self._wheels())
        wheels = {at: 8 + 10 * size / max(sizes.values()) for at, size in sizes.items()}
        drawing.shape(rectangle(-4, -3, _WIDTH + 4, 3), SHADE)
        for at, half in wheels.items():
            x = self._across(at)
            drawing.shape(rectangle(x - 4, -half, x + 4, half), PAPER, Pen.VECTOR)
        for at in self.shaft.supports:
            x = self._across(at)
            if len(self.shaft.supports) == 2:
                drawing.shape([complex(x, -3), complex(x + 7, -15), complex(x - 7, -15)])
            else:
                drawing.section(rectangle(x, -20, x + (10 if x else -10), 20))
        for at, station in self.shaft.stations.items():
            if self.few or at in self.shaft.supports:
                self._name(station.name, at, wheels)
        self.floor = -8 - _LINE - self.spare

    def _name(self, name: str, at: float, wheels: Mapping[float, float]) -> None:
        foot, side = DOWN * wheels.get(at, 3), DOWN
        if at in self.shaft.supports:  # its reaction is beneath it
            way = -1 if at - self.places[0] < self.places[-1] - at else 1
            foot, side = complex(way * (5 if self.shaft.supports[1:] else 10), -11), complex(way, -0.3)
        self.drawing.label(self._across(at) + foot, name, side, importance=Importance.MINOR)

    def _number(self, value: float, kind: Kind) -> str:
        return number_text(show(value, kind, self.solution.system).number)

    def _loads(self, plane: Plane, beam: Beam) -> None:
        drawing, wheels = self.drawing, {at for at, _size in self._wheels()}
        for spread in plane.spreads:
            left, right = self._across(spread.start), self._across(spread.end)
            count = max(1, round((right - left) / 16))
            drawing.line(complex(left, 19), complex(right, 19), pen=Pen.VECTOR)
            for x in (left + (right - left) * i / count for i in range(count + 1)):
                drawing.arrow(
                    *(complex(x, 19), complex(x, 3))[:: 1 if spread.intensity.value > 0 else -1],
                    pen=Pen.VECTOR,
                )
            drawing.label(complex((left + right) / 2, 19), spread.intensity.named(""), UP, ACCENT)
        for at in self.places:
            total = sum(force for x, force in beam.forces if x == at)
            if total:
                foot = complex(self._across(at), 19 if at in wheels else 3)
                drawing.arrow(*(foot + 32j, foot)[:: 1 if total > 0 else -1])
                if self.few:
                    drawing.label(foot + 32j, Symbol("", abs(total), FORCE), UP, ACCENT)
        for at, reaction in zip(beam.supports, beam.reactions, strict=True):
            head = complex(self._across(at), -21)
            if abs(reaction) > 1e-9 and not self.solution.concealed:
                drawing.arrow(*(head - 22j, head)[:: 1 if reaction > 0 else -1], pen=Pen.VECTOR)
                drawing.label(head - 22j, Symbol("", abs(reaction), FORCE), DOWN)
        self.floor = -64

    def _dimensions(self) -> None:
        self.drawing.border(self.floor)
        level = self.floor - _LINE - self.spare / 2
        for start, end in pairwise(self.marked):
            ends = complex(self._across(start), level), complex(self._across(end), level)
            self.drawing.dimension(*ends, 0, self._number(end - start, LENGTH), chained=True)
        for at in self.marked:
            self.drawing.line(
                complex(self._across(at), level + 6), complex(self._across(at), level - 5), pen=Pen.THIN
            )
        self._heading("x", LENGTH, level)
        self.floor = level - 15 - self.spare / 2

    def _heading(self, notation: str, kind: Kind, level: float) -> None:
        unit = kind.display_unit(self.solution.system)
        for caption, rise in ((notation, 10), (unit, -6)):
            self.drawing.label(complex(-22, level + rise), caption, LEFT, importance=Importance.VITAL)

    def _moments(self, notation: str, beams: Sequence[Beam], *, signed: bool) -> None:
        curve, marks = [], {}
        peaks = [x for _index, x, _size in peaks_between_stations(beams)]
        for parts in zip(*(beam.segments for beam in beams), strict=True):
            straight = signed and not parts[0].intensity
            inside = [x for x in peaks if parts[0].start < x < parts[0].end]
            for x in (parts[0].start, parts[0].end) if straight else sorted([*parts[0].samples(), *inside]):
                values = [part.moment_at(x) for part in parts]
                curve.append((x, values[0] if signed else math.hypot(*values)))
                if x in peaks or x == parts[0].start:
                    marks[x] = curve[-1][1]
        self._diagram(notation, TORQUE, curve, [*marks.items(), curve[-1]])

    def _diagram(self, notation: str, kind: Kind, curve: Curve, marks: Curve, depth: float = _DEPTH) -> None:
        drawing = self.drawing
        high, low = max(0, *(value for _x, value in curve)), min(0, *(value for _x, value in curve))
        scale = depth / (high - low) if high > low else 0
        spare = self.spare if self.few and marks[1:] else 0
        drawing.border(self.floor)
        axis = self.floor - _LINE - (spare if high else 0) - high * scale

        def point(x: float, value: float) -> complex:
            return complex(self._across(x), axis + value * scale)

        drawing.shape(
            [point(curve[0][0], 0), *(point(*each) for each in curve), point(curve[-1][0], 0)],
            SHADE,
            Pen.VECTOR,
        )
        drawing.line(complex(-4, axis), complex(_WIDTH + 4, axis))
        marks = [(x, value) for x, value in marks if abs(value) * scale > 1e-6]
        if not self.few:
            marks = list({value: (x, value) for x, value in marks if value in (high, low)}.values())
        greatest = max((abs(value) for _x, value in marks), default=0)
        for x, value in marks:
            importance = Importance.USUAL if value in (high, low) else Importance.MINOR
            if abs(value) >= greatest:
                importance = Importance.VITAL
            drawing.label(
                point(x, value), self._number(value, kind), UP if value > 0 else DOWN, importance=importance
            )
        self._heading(notation, kind, axis)
        self.floor = axis + low * scale - (_LINE + spare if low else 15)
