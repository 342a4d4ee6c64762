"""Straight runs of weld as lines: their centroid, and their moments of area for a throat of one unit."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.functions import add_up, evaluated, offset, series, sqrt
from calculators.engine.kinds import AREA, LENGTH, LENGTH_CUBED
from calculators.engine.solution import Cell, Column
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.topics.welds.pattern import Run, runs

_MOST_WORKED = 4  # with more runs, the first is worked and a table has the rest


class Lines:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.runs = sheet, runs(sheet.given)
        sheet.section(_("Centroid of the group"))
        self.lengths = [self._length(run) for run in self.runs]
        x, y = ([run.middle[axis] for run in self.runs] for axis in (0, 1))
        self._table(_("The position is that of its middle."), {"l_i": self.lengths, "x_i": x, "y_i": y})
        self.L = sheet.let("L", series(self.lengths[0].named("l_i"), self.lengths, LENGTH), LENGTH).called(
            "length_total",
            _("Total length of weld"),
            _("We treat the welds as lines, and bring in their throat at the end."),
        )
        self.x_G, self.y_G = self._centroid(0), self._centroid(1)

    def _is_tabulated(self, run: Run) -> bool:
        return run.number > 1 and len(self.runs) > _MOST_WORKED

    def _table(self, why: Words, columns: dict[str, list[Symbol]]) -> None:
        rows: list[list[Cell]] = [
            [f"`{run.number}`", *cells] for run, *cells in zip(self.runs, *columns.values(), strict=True)
        ]
        headings = [Column("#"), *(Column("", notation) for notation in columns)]
        self.sheet.table(_("Every run."), headings, rows, why=why)

    def _length(self, run: Run) -> Symbol:
        pairs = zip(run.coordinates(run.start, "a"), run.coordinates(run.end, "b"), strict=True)
        spans = [
            (end - start if end >= start else start - end) for start, end in pairs if (end - start).value
        ]
        if not spans:
            self.sheet.refuse(run.field, "no_length", _("This run ends where it starts."))
        name, title = f"length_{run.number}", Text(_("Length of run {number}"), number=run.number)
        if self.sheet.given.choice("layout") != "free":
            self.sheet.result(name, side := evaluated(spans[0], LENGTH, f"l_{run.number}"))
            return side
        length = sqrt(spans[0] ** 2 + spans[1] ** 2) if spans[1:] else spans[0]
        with self.sheet.tabulated(self._is_tabulated(run)):
            return self.sheet.let(f"l_{run.number}", length, LENGTH).called(
                name, title, _("It is the distance between its ends.")
            )

    def _centroid(self, index: int) -> Symbol:
        axis, middles = "xy"[index], [run.middle[index] for run in self.runs]
        terms = [length * middle for length, middle in zip(self.lengths, middles, strict=True)]
        return self.sheet.let(
            f"{axis}_G",
            series(self.lengths[0].named("l_i") * middles[0].named(f"{axis}_i"), terms, AREA) / self.L,
            LENGTH,
        ).called(
            f"centroid_{axis}",
            _("Centroid, height") if index else _("Centroid, across"),
            _("The middle of each run counts in proportion to its length."),
        )

    def polar_moment(self) -> Symbol:
        self.sheet.section(_("Polar moment of the group"))
        moments = []
        for run, length in zip(self.runs, self.lengths, strict=True):
            x, y = run.middle
            arms = [arm**2 for arm in (offset(x, self.x_G), offset(y, self.y_G)) if arm.value]
            with self.sheet.tabulated(self._is_tabulated(run)):
                moment = self.sheet.let(
                    f"J_{run.number}",
                    length**3 / 12 + length * add_up(arms) if arms else length**3 / 12,
                    LENGTH_CUBED,
                ).called(
                    f"polar_moment_{run.number}",
                    Text(_("Polar moment of run {number}"), number=run.number),
                    _("We take it about its own middle, then move it to the centroid."),
                )
            moments.append(moment)
        if len(self.runs) > _MOST_WORKED:
            self._table(_("The other runs are worked in the same way."), {"J_i": moments})
        return self.sheet.let(
            "J", series(moments[0].named("J_i"), moments, LENGTH_CUBED), LENGTH_CUBED
        ).called(
            "polar_moment",
            _("Polar moment of the group"),
            _("We add the runs. This is for a throat of one unit."),
        )

    def ends(self) -> list[tuple[Symbol, Symbol]]:
        points = {
            (round(point.real, 6), round(point.imag, 6)): run.coordinates(point)
            for run in self.runs
            for point in (run.start, run.end)
        }
        return list(points.values())

    def second_moments(self, about_x: bool, about_y: bool) -> tuple[Symbol, Symbol, Symbol | None]:
        """The product is None where it is zero. Then only the axes that it is bent about are printed."""
        runs = list(zip(self.runs, self.lengths, strict=True))
        across, up, product = (
            sum(self._share(*run, *axes).value for run in runs) for axes in ((0, 0), (1, 1), (0, 1))
        )
        is_skew = abs(product) > 1e-9 * (across + up)
        with self.sheet.on_request(not (about_x or is_skew)):
            I_x = self._second_moment(
                1, 1, "second_moment_x", "I_x", _("Second moment about the horizontal axis")
            )
        with self.sheet.on_request(not (about_y or is_skew)):
            I_y = self._second_moment(
                0, 0, "second_moment_y", "I_y", _("Second moment about the vertical axis")
            )
        if not is_skew:
            return I_x, I_y, None
        return I_x, I_y, self._second_moment(0, 1, "product_moment", "I_xy", _("Product of inertia"))

    def _share(self, run: Run, length: Symbol, first: int, second: int) -> Expr:
        """A run's part of the second moment whose two distances are along these axes."""
        centroid = self.x_G, self.y_G
        spans = [span if span.value else NO_TERM for span in run.spans]
        arms = [
            arm if (arm := offset(middle, centre)).value else NO_TERM
            for middle, centre in zip(run.middle, centroid, strict=True)
        ]
        if first == second:
            return length * (spans[first] ** 2 / 12 + arms[first] ** 2)
        return length * (spans[first] * spans[second] / 12 + arms[first] * arms[second])

    def _second_moment(self, first: int, second: int, name: str, notation: str, title: Words) -> Symbol:
        sheet = self.sheet
        parts: list[tuple[Run, Symbol]] = []
        for run, length in zip(self.runs, self.lengths, strict=True):
            if (share := self._share(run, length, first, second)) is not NO_TERM:
                with sheet.tabulated(bool(parts) and len(self.runs) > _MOST_WORKED):
                    part = sheet.let(f"{notation}{run.number}", share, LENGTH_CUBED).called(
                        f"{name}_{run.number}",
                        Text(_("{title}, run {number}"), title=title, number=run.number),
                        _(
                            "We take it about its own middle, then move it to the centroid. The run spans $u$"
                            " across and $v$ upwards."
                        ),
                    )
                parts.append((run, part))
        if not parts:
            sheet.result(name, nothing := Symbol(notation, 0.0, LENGTH_CUBED, "lines"))
            return nothing
        if len(self.runs) > _MOST_WORKED:
            rows: list[list[Cell]] = [[f"`{run.number}`", part] for run, part in parts]
            sheet.table(
                _("Every run."),
                [Column("#"), Column("", f"{notation}i")],
                rows,
                why=_("The other runs are worked in the same way."),
            )
        total = series(parts[0][1].named(f"{notation}i"), [part for _run, part in parts], LENGTH_CUBED)
        return sheet.let(notation, total, LENGTH_CUBED).called(
            name, title, _("We add the runs. This is for a throat of one unit.")
        )
