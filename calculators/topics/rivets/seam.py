"""The resistances of a riveted strip: one pitch of a seam, or the whole width of a tie bar."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import add_up, evaluated, key_of_least, least, pi
from calculators.engine.kinds import FORCE, FRACTION, LENGTH
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.topics.rivets.rivet import chosen_diameter

_FAILURES = {
    "tearing": _("Tearing at the outer row"),
    "shear": _("Shear of the rivets"),
    "crushing": _("Crushing at the holes"),
    "strap_tearing": _("Tearing of the straps"),
    "strap_crushing": _("Crushing of the straps"),
}


def failure_title(key: str) -> Words:
    """The key is a resistance's name without "resistance_"."""
    return _FAILURES.get(key) or Text(_("Tearing at row {row}"), row=int(key.removeprefix("row_")))


@dataclass(frozen=True)
class _PerRivet:
    """What one rivet resists in some way. The outer row differs between unequal straps."""

    inner: Expr
    outer: Expr

    def of_rows(self, counts: list[Symbol]) -> Expr:
        if self.outer is self.inner:
            return add_up(counts) * self.inner
        outer = counts[0] * self.outer
        return outer + add_up(counts[1:]) * self.inner if counts[1:] else outer


class Seam:
    """Works the strip whose breadth is the input `span`: "pitch" or "width"."""

    def __init__(self, sheet: Worksheet, span: str) -> None:
        self.sheet, self.given, self.span_name = sheet, sheet.given, span
        self.joint = self.given.choice("joint")
        self.counts = self.given.counts("rows")
        self.t, self.allow_tension = self.given.number("thickness"), self.given.number("allow_tension")
        self.unequal = self.given.flag("unequal_straps")
        if self.unequal and len(self.counts) < 2:
            sheet.refuse("rows", "too_few_rows", _("Unequal straps need two rows or more."))
        self.resistances: dict[str, Symbol] = {}

    def solve(self, notation: str, title: Words) -> Symbol:
        """Returns the span, which `notation` and `title` name if it has to be found."""
        sheet = self.sheet
        sheet.section(_("The rivets"))
        self.d = sheet.given_or("diameter", lambda: chosen_diameter(sheet, "diameter", self.t))
        self.shear, self.crushing = self._one_in_shear(), self._one_in_crushing()
        why = _("To part the joint this way, every rivet on one side of it must be cut.")
        self._resist("shear", "R_s", self.shear.of_rows(self.counts), why)
        if self.crushing:
            why = _("To part the joint this way, every hole on one side of it must be crushed.")
            self._resist("crushing", "R_c", self.crushing.of_rows(self.counts), why)

        sheet.section(_("The plate"))
        self.span = self._span(notation, title)
        self._rows()
        if t_1 := self.given.optional("strap_thickness"):
            sheet.section(_("The straps"))
            self._straps(t_1)
        sheet.section(_("Strength of the joint"))
        self._strength()
        return self.span

    def _resist(self, key: str, notation: str, expr: Expr, why: Words) -> Symbol:
        self.resistances[key] = self.sheet.let(notation, expr, FORCE).called(
            f"resistance_{key}", Text(_("Resistance: {failure}"), failure=failure_title(key)), why
        )
        return self.resistances[key]

    def _one_in_shear(self) -> _PerRivet:
        single = pi * self.d**2 / 4 * self.given.number("allow_shear")
        if self.joint == "double_strap":
            expr = self.given.number("double_shear_factor") * single
            why = _("Between two straps a rivet is cut at two sections.")
        else:
            expr, why = single, _("The rivet is cut at one section, where the two plates meet.")
        inner = outer = self.sheet.let("F_s", expr, FORCE).called("rivet_shear", _("One rivet in shear"), why)
        if self.unequal:
            outer = self.sheet.let("F′_s", single, FORCE).called(
                "outer_rivet_shear",
                _("An outer rivet in shear"),
                _("The outer row passes through one strap, so it is in single shear."),
            )
        return _PerRivet(inner, outer)

    def _one_in_crushing(self) -> _PerRivet | None:
        t_1 = (
            self.given.number("strap_thickness", _("Unequal straps need their thickness."))
            if self.unequal
            else None
        )
        allowable = self.given.optional("allow_crushing")
        if allowable is None:
            return None
        inner = outer = self.sheet.let("F_c", self.d * self.t * allowable, FORCE).called(
            "rivet_crushing",
            _("One rivet in crushing"),
            _("Each rivet presses on its hole over a projected area of diameter times thickness."),
        )
        if t_1:
            outer = self.sheet.let(
                "F′_c", self.d * (t_1 if t_1 <= self.t else self.t) * allowable, FORCE
            ).called(
                "outer_rivet_crushing",
                _("An outer rivet in crushing"),
                _("It joins the plate to one strap, and the thinner of the two is crushed."),
            )
        return _PerRivet(inner, outer)

    def _span(self, notation: str, title: Words) -> Symbol:
        span = self.given.optional(self.span_name)
        if span:
            self.sheet.result(self.span_name, span)
            message = _("The holes of one row take up {holes}, which leaves nothing of the plate.")
        else:
            span = self.sheet.let(
                notation,
                self.resistances["shear"] / (self.t * self.allow_tension) + self.counts[0] * self.d,
                LENGTH,
            ).called(
                self.span_name,
                title,
                _("We make the plate at the outer row just as strong as the rivets are in shear."),
            )
            message = _(
                "Equal strength leaves no room for the holes of one row, which take up {holes}. Give a value"
                " here."
            )
        holes = self.fullest_row * self.d
        if holes >= span:
            self.sheet.refuse(self.span_name, "holes_too_wide", Text(message, holes=evaluated(holes, LENGTH)))
        return span

    @property
    def fullest_row(self) -> Symbol:
        return max(self.counts, key=lambda count: count.value)

    def _net(self, count: Symbol, thickness: Symbol) -> Expr:
        return (self.span - count * self.d) * thickness * self.allow_tension

    def _rows(self) -> None:
        why = _("The outer row carries the whole load, on the plate that is left between its holes.")
        self.sheet.result(
            "resistance_row_1", self._resist("tearing", "R_t", self._net(self.counts[0], self.t), why)
        )
        for row, count in enumerate(self.counts[1:], 2):
            net, outside = self._net(count, self.t), self.counts[: row - 1]
            by_shear = net + self.shear.of_rows(outside)
            why = _("The plate can tear here only if the rivets in the rows outside it are cut as well.")
            if self.crushing is None:
                self._resist(f"row_{row}", f"R_{row}", by_shear, why)
                continue
            sheared = self.sheet.let(f"R_{row}s", by_shear, FORCE).called(
                f"row_{row}_with_shear",
                Text(_("Row {row} tears and the rivets outside it shear"), row=row),
                why,
            )
            crushed = self.sheet.let(f"R_{row}c", net + self.crushing.of_rows(outside), FORCE).called(
                f"row_{row}_with_crushing",
                Text(_("Row {row} tears and the holes outside it crush"), row=row),
                _("Those rivets may give way by crushing instead."),
            )
            weakest = least(sheared, crushed)
            if self.unequal and row > 2:
                each = _PerRivet(
                    least(self.shear.inner, self.crushing.inner), least(self.shear.outer, self.crushing.outer)
                )
                weakest = net + each.of_rows(outside)
            self._resist(f"row_{row}", f"R_{row}", weakest, _("Each rivet gives way in its weaker manner."))

    def _straps(self, t_1: Symbol) -> None:
        def each_strap(expr: Expr) -> Expr:
            return 2 * expr if self.joint == "double_strap" else expr

        why = _("The straps have gathered the whole load by the inner row, so that is where they tear.")
        self._resist("strap_tearing", "R_st", each_strap(self._net(self.counts[-1], t_1)), why)
        if allowable := self.given.optional("allow_crushing"):
            holes = (
                each_strap(add_up(self.counts[1:])) + self.counts[0]
                if self.unequal
                else each_strap(add_up(self.counts))
            )
            why = _("Each rivet presses on a hole in every strap that it passes through.")
            self._resist("strap_crushing", "R_sc", holes * self.d * t_1 * allowable, why)

    def _strength(self) -> None:
        sheet = self.sheet
        # The plate's ways of failing come first, and so win a tie.
        ways = dict(sorted(self.resistances.items(), key=lambda item: item[0] != "tearing"))
        strength = sheet.let("R", least(*ways.values()), FORCE).called(
            "strength",
            _("Strength of the joint"),
            _("A joint is only as strong as its weakest way of failing, so we take the least resistance."),
        )
        sheet.decide(
            "governing",
            key_of_least(ways),
            {key: failure_title(key) for key in ways},
            _("Governing failure"),
            _("This one reaches its allowable stress first. To strengthen the joint, start with it."),
        )
        solid = sheet.let("R_0", self.span * self.t * self.allow_tension, FORCE).called(
            "strength_solid",
            _("Strength of the solid plate"),
            _("This is what the same strip could carry with no holes in it."),
        )
        self.efficiency = sheet.let("η", strength / solid, FRACTION).called(
            "efficiency",
            _("Efficiency of the joint"),
            _("We compare the joint with the same plate before it was drilled."),
        )
        self.strength = strength
        other_plate = self._net(self.counts[-1], self.t)
        if self.joint == "lap" and other_plate < strength:
            message = _(
                "In a lap joint the second plate meets the rows in reverse order. It would tear at the last"
                " row under {load}, which is less than the strength found here."
            )
            sheet.warn("lap_not_symmetric", Text(message, load=evaluated(other_plate, FORCE)))
