"""A weld group as lines: its centroid, its polar moment, and the force on each unit of its length."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import absolute, add_up, evaluated, key_of_greatest, offset, series, sqrt
from calculators.engine.kinds import AREA, LENGTH, LENGTH_CUBED, LINE_FORCE, STRESS
from calculators.engine.solution import Cell, Column
from calculators.engine.text import Stated, Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import eccentric
from calculators.mechanics.strength import check_stress
from calculators.topics.welds import fillet
from calculators.topics.welds.pattern import Run, runs

_MOST_WORKED = 4  # with more runs, the first is worked and a table has the rest


class WeldGroup:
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
        sheet.section(_("Polar moment of the group"))
        self.J = self._polar_moment()
        sheet.section(_("The load at the centroid"))
        self.load = eccentric.resultant(sheet, self.x_G, self.y_G)

    def solve(self) -> None:
        sheet, allowable = self.sheet, self.sheet.given.number("allow_shear")
        sheet.section(_("Force on each unit of length"))
        q = self._greatest_flow(*self._critical_end())
        sheet.section(_("Size and capacity"))
        required = fillet.required_leg(sheet, q / (fillet.THROAT * allowable))
        a = fillet.throat(sheet, sheet.given_or("leg", lambda: fillet.whole_leg(sheet, required)))
        tau = sheet.let("τ_max", q / a, STRESS).called(
            "stress_max",
            _("Greatest shear stress"),
            _("We spread the force on a unit of length over the throat."),
        )
        remedy = _("The welds are too weak. Lengthen them, or take a larger leg.")
        check_stress(sheet, "shear_ok", tau, allowable, _("Check on the welds"), remedy)
        eccentric.capacity(sheet, self.load, allowable / tau)
        sheet.answer("leg", "leg_required", "stress_max", "load_capacity", "moment_capacity", "moment")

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

    def _polar_moment(self) -> Symbol:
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

    def _components(self, x: Symbol, y: Symbol) -> tuple[Expr, Expr]:
        load = self.load
        across = [load.x / self.L] if load.x.value else []
        up = [load.y / self.L] if load.y.value else []
        across.append(-(load.moment * offset(y, self.y_G) / self.J))
        up.append(load.moment * offset(x, self.x_G) / self.J)
        return add_up(across), add_up(up)

    def _critical_end(self) -> tuple[Symbol, Symbol]:
        """Along a straight run the force is greatest at one of its ends."""
        points = {
            (round(point.real, 6), round(point.imag, 6)): run.coordinates(point)
            for run in self.runs
            for point in (run.start, run.end)
        }
        ends = list(points.values())
        parts = [self._components(x, y) for x, y in ends]
        flows = [sqrt(across**2 + up**2) for across, up in parts]
        critical = key_of_greatest(dict(enumerate(flows)))
        self.sheet.table(
            _("Every end of a run."),
            [Column("", notation) for notation in ("x", "y", "q_x", "q_y", "q")],
            [
                [*end, *(evaluated(each, LINE_FORCE) for each in (*part, flow))]
                for end, part, flow in zip(ends, parts, flows, strict=True)
            ],
            marked=critical,
            why=_("The greatest force is always at an end. The marked one is worked below."),
        )
        x, y = ends[critical][0].named("x_A"), ends[critical][1].named("y_A")
        self.sheet.result("critical_x", x)
        self.sheet.result("critical_y", y)
        return x, y

    def _greatest_flow(self, x: Symbol, y: Symbol) -> Symbol:
        sheet, load = self.sheet, self.load
        if load.size.value:
            sheet.let("q′", load.size / self.L, LINE_FORCE).called(
                "flow_primary",
                _("Primary shear"),
                _("The force at the centroid is shared evenly along the welds."),
            )
        if load.moment.value:
            where = Text(_("The critical point $A$ is at {x} and {y}."), x=Stated(x), y=Stated(y))
            r = sheet.let("r", sqrt(offset(x, self.x_G) ** 2 + offset(y, self.y_G) ** 2), LENGTH).called(
                "radius", _("Distance from the centroid"), where
            )
            sheet.let("q″", absolute(load.moment) * r / self.J, LINE_FORCE).called(
                "flow_secondary",
                _("Secondary shear"),
                _("The moment's share grows with the radius, and is square to it."),
            )
        across, up = self._components(x, y)
        sheet.result("flow_x", evaluated(across, LINE_FORCE, "q_x"))
        sheet.result("flow_y", evaluated(up, LINE_FORCE, "q_y"))
        # Sizes, so that a student who works a mirror-image corner loses no marks for a sign.
        why = _("We add the two shears' components with their signs, and keep the size of the sum.")
        q_x = sheet.let("q_h", absolute(across), LINE_FORCE).called(
            "flow_horizontal", _("Horizontal component"), why
        )
        q_y = sheet.let("q_v", absolute(up), LINE_FORCE).called("flow_vertical", _("Vertical component"), why)
        title, why = _("Greatest force on a unit of length"), _("The two components are at right angles.")
        return sheet.let("q_max", sqrt(q_x**2 + q_y**2), LINE_FORCE).called("flow_max", title, why)
