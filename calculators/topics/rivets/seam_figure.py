"""Seams and diamond joints in plan and section, with the governing failure marked."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Bar, BarChart, Figure
from calculators.engine.expressions import Symbol
from calculators.engine.solution import Solution
from calculators.engine.text import Message, Text
from calculators.render.drawing import PAPER, Drawing, Pen
from calculators.render.geometry import LEFT, RIGHT, UP, rectangle
from calculators.topics.rivets import parts
from calculators.topics.rivets.proportions import diamond_rows
from calculators.topics.rivets.seam import failure_title

_PITCHES_DRAWN = 2


def seam_figures(solution: Solution) -> list[Figure | BarChart]:
    p, counts = solution.quantity("pitch"), _counts(solution)
    closest = p.value / max(counts)
    zigzag = solution.given.choice("pattern") == "zigzag"
    heights = []
    for row, count in enumerate(counts):
        first = closest * ((0.75 if row % 2 else 0.25) if zigzag else 0.5)
        heights.append([first + i * p.value / count for i in range(_PITCHES_DRAWN * count)])
    back_pitch = max(p.value / 2, 2 * solution.quantity("diameter").value)
    caption = _(
        "Two pitches in plan, and the section, to scale. The heavy line marks the governing failure:"
        " {failure}."
    )
    return _figures(
        solution, _Layout(p, _PITCHES_DRAWN * p.value, heights, back_pitch, endless=True), caption
    )


def diamond_figures(solution: Solution) -> list[Figure | BarChart]:
    b, counts = solution.quantity("width"), _counts(solution)
    spacing = b.value / max(counts)
    heights = [[b.value / 2 + (i - (count - 1) / 2) * spacing for i in range(count)] for count in counts]
    caption = _(
        "Plan and section, to scale, with the rows drawn $3d$ apart. The heavy line marks the governing"
        " failure: {failure}."
    )
    layout = _Layout(b, b.value, heights, 3 * solution.quantity("diameter").value, endless=False)
    return _figures(solution, layout, caption)


def _counts(solution: Solution) -> list[int]:
    if not solution.given.has("rows"):
        return diamond_rows(round(solution.quantity("rivets").value))
    return [int(count.value) for count in solution.given.counts("rows")]


@dataclass(frozen=True)
class _Layout:
    span: Symbol
    height: float
    heights: Sequence[Sequence[float]]  # of each row's rivets, outer row first
    back_pitch: float
    endless: bool  # a seam goes on beyond the drawing


def _figures(solution: Solution, layout: _Layout, caption: Message) -> list[Figure | BarChart]:
    if "governing" not in solution.results:
        return [Figure(_Joint(solution, layout, "").svg(), _("The joint in plan and in section, to scale."))]
    governing = str(solution.results["governing"])
    keys = [
        step.name.removeprefix("resistance_")
        for step in solution.steps
        if step.name.startswith("resistance_")
    ]
    bars = [Bar(failure_title(key), solution.quantity(f"resistance_{key}"), key == governing) for key in keys]
    if "strength_solid" in solution.results:
        bars.append(Bar(_("The solid plate"), solution.quantity("strength_solid")))
    return [
        Figure(_Joint(solution, layout, governing).svg(), Text(caption, failure=failure_title(governing))),
        BarChart(bars, _("The resistance to each way of failing. The solid bar governs.")),
    ]


class _Joint:
    """The left plate ends at x = 0, and is the one whose failure is marked."""

    def __init__(self, solution: Solution, layout: _Layout, governing: str) -> None:
        self.solution, self.given, self.layout, self.governing = solution, solution.given, layout, governing
        self.kind, self.unequal = self.given.choice("joint"), self.given.flag("unequal_straps")
        self.d, self.e = (solution.quantity(name).value for name in ("diameter", "edge_distance"))
        self.t = self.given.number("thickness").value
        strap = self.given.optional("strap_thickness") or solution.results.get("strap_thickness_usual")
        self.t_1 = strap.value if isinstance(strap, Symbol) else 0.7 * self.t
        count = len(layout.heights)
        self.xs = [-self.e - (count - 1 - row) * layout.back_pitch for row in range(count)]
        self.rows = [[complex(x, y) for y in ys] for x, ys in zip(self.xs, layout.heights, strict=True)]
        self.reach = self.e - self.xs[0]
        tail = max(0.3 * self.reach, 0.22 * layout.height)
        self.left = -self.reach - tail
        self.right = tail if self.kind == "lap" else -self.left
        size = (self.right - self.left, layout.height + 3 * self.t + 2 * self.d)
        self.drawing = Drawing(solution, size, fit=(250, 250))

    def svg(self) -> str:
        self._plan()
        self._dimension_plan()
        if self.governing and not self.solution.concealed:
            self._mark_plan()
        self.drawing.border(-self.drawing.px(8))
        self._section()
        return self.drawing.svg()

    def _plan(self) -> None:
        drawing, height = self.drawing, self.layout.height
        for y in (0, height):
            ends = complex(self.left, y), complex(self.right, y)
            drawing.line(*ends, pen=Pen.THIN if self.layout.endless else Pen.OUTLINE)
        for x, heading in ((self.left, LEFT), (self.right, RIGHT)):
            drawing.break_line(complex(x, 0), complex(x, height))
            for share in (0.06, 0.94) if self.layout.endless else (0.5,):
                start = complex(x, share * height) + heading * drawing.px(6)
                name = "F" if self.solution.symbolic and not self.layout.endless else ""
                drawing.force(start, heading, name, pulls=True, length=22)
        if self.kind == "lap":
            edges = [(0.0, Pen.OUTLINE), (-self.reach, Pen.HIDDEN)]
        else:
            edges = [(0.0, Pen.HIDDEN)]
            narrow = self.reach - self.layout.back_pitch
            edges += [(side * narrow, Pen.HIDDEN) for side in (-1, 1) if self.unequal]
            if self.layout.endless:
                edges += [(side * self.reach, Pen.OUTLINE) for side in (-1, 1)]
            else:
                drawing.shape(self._tapered_strap(), PAPER)
        for x, pen in edges:
            drawing.line(complex(x, 0), complex(x, height), pen=pen)
        centres = [centre for row in self.rows for centre in row]
        mirrored = [] if self.kind == "lap" else [-centre.conjugate() for centre in centres]
        parts.rivets_in_plan(drawing, centres + mirrored, self.d)

    def _tapered_strap(self) -> list[complex]:
        height = self.layout.height
        fullest, widest = max(map(len, self.rows)), 0
        corners = []
        for x, row in zip(self.xs, self.rows, strict=True):
            widest = max(widest, len(row))
            half = max(height * widest / fullest / 2, min(self.e, height / 2))
            corners.append(complex(x - self.e, half))
        corners += [-corner.conjugate() for corner in reversed(corners)]
        return [corner + UP * height / 2 for corner in corners + [c.conjugate() for c in reversed(corners)]]

    def _dimension_plan(self) -> None:
        drawing, layout, height = self.drawing, self.layout, self.layout.height
        across = (self.left - self.reach) / 2
        if layout.endless:
            first, offset = self.rows[0][0], (self.xs[0] - across) * drawing.scale - 6
            drawing.dimension(first, first + UP * layout.span.value, offset, layout.span)
        else:
            across = self.right - drawing.px(8)
            drawing.dimension(complex(across, 0), complex(across, height), 0, layout.span)
        inner = self.rows[-1][-1]
        drawing.line(inner, complex(inner.real, height), pen=Pen.THIN)
        drawing.dimension(
            complex(inner.real, height), UP * height, 14, self.solution.quantity("edge_distance")
        )
        rim = self.rows[0][-1] + self.d / 2 * (-0.3 + 0.95j)
        rise = (height - rim.imag) * drawing.scale + 10
        drawing.leader(rim, complex(-min(0.5 * rise, 30), rise), self.solution.quantity("diameter"))

    def _torn_row(self) -> int | None:
        if self.governing.startswith("row_"):
            return int(self.governing.removeprefix("row_")) - 1
        return {"tearing": 0, "strap_tearing": len(self.rows) - 1}.get(self.governing)

    def _mark_plan(self) -> None:
        if (torn := self._torn_row()) is not None:
            parts.mark_tearing(self.drawing, self.rows[torn], self.d, self.layout.height)
        elif self.governing != "shear":
            facing = 0 if self.governing == "crushing" else 180
            parts.mark_crushing(self.drawing, [centre for row in self.rows for centre in row], self.d, facing)

    def _section(self) -> None:
        drawing, t, t_1 = self.drawing, self.t, self.t_1
        above = 0 if self.kind == "lap" else t_1
        top = -drawing.px(20) - parts.HEAD_HEIGHT * self.d - above
        under = top - t
        drawing.section(rectangle(self.left, under, 0, top))
        below = {"lap": t, "single_strap": 0, "double_strap": t_1}[self.kind]
        if self.kind == "lap":
            drawing.section(rectangle(-self.reach, under - t, self.right, under), -1)
        else:
            drawing.section(rectangle(0, under, self.right, top))
            drawing.section(rectangle(-self.reach, top, self.reach, top + t_1), -1)
            if below:
                half = self.reach - self.unequal * self.layout.back_pitch
                drawing.section(rectangle(-half, under - t_1, half, under), -1)
        for row, x in enumerate(self.xs):
            bottom = under if self.unequal and row == 0 else under - below
            for at in (x,) if self.kind == "lap" else (x, -x):
                parts.rivet_in_section(drawing, at, bottom, top + above, self.d)
            planes = [y for y, is_joint in ((top, above), (under, under - bottom)) if is_joint]
            for y in planes if self.governing == "shear" and not self.solution.concealed else ():
                drawing.line(complex(x - self.d / 2, y), complex(x + self.d / 2, y), pen=Pen.MARK)
        beneath = under - below - parts.HEAD_HEIGHT * self.d - drawing.px(8)
        if self.solution.symbolic:  # a bare symbol has room beside its arrows
            beneath = top + drawing.px(8)
        drawing.dimension(complex(self.left, under), complex(self.left, top), 8, "")
        drawing.label(complex(self.left - drawing.px(22), beneath), self.given.number("thickness"), 1 - 1j)
        if strap := self.given.optional("strap_thickness"):
            edge = complex(self.reach, top)
            drawing.dimension(edge, edge + UP * t_1, -(self.right - self.reach) * drawing.scale - 8, "")
            drawing.label(complex(self.right + drawing.px(26), beneath), strap, -1 - 1j)
