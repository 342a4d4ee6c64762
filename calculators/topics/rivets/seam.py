"""The resistances of a riveted strip: one pitch of a seam, or the whole width of a tie bar."""

from collections.abc import Callable

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol, as_expr
from calculators.engine.fields import Number
from calculators.engine.functions import add_up, evaluated, key_of_least, least
from calculators.engine.kinds import FORCE, FRACTION, LENGTH
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.topics.rivets import inputs
from calculators.topics.rivets.rivet import PerRivet, Rivet

_FAILURES = {
    "tearing": _("Tearing at the outer row"),
    "shear": _("Shear of the rivets"),
    "crushing": _("Crushing at the holes"),
    "strap_tearing": _("Tearing of the straps"),
    "strap_crushing": _("Crushing of the straps"),
}
_LEFT_OUT = {
    "allow_tension": _("Tearing of the plate is not checked, so the strength leaves it out."),
    "allow_shear": _("Shear of the rivets is not checked, so the strength leaves it out."),
    "allow_crushing": _("Crushing is not checked, so the strength leaves it out."),
}


def failure_title(key: str) -> Words:
    """The key is a resistance's name without "resistance_"."""
    return _FAILURES.get(key) or Text(_("Tearing at row {row}"), row=int(key.removeprefix("row_")))


class Seam:
    """Works the strip whose breadth is the input `span`. `rows` gives the rivets in each row."""

    def __init__(self, sheet: Worksheet, span: Number, rows: Callable[[Rivet], list[Symbol]]) -> None:
        self.sheet, self.given, self.span_field = sheet, sheet.given, span
        self.joint, self.t = self.given.choice("joint"), self.given.number("thickness")
        self.allow_tension = self.given.optional("allow_tension")
        self.resistances: dict[str, Symbol] = {}
        self.strength: Symbol | None = None
        self.efficiency: Symbol | None = None
        if (
            self.given.flag("unequal_straps")
            and self.given.has("rows")
            and len(self.given.counts("rows")) < 2
        ):
            sheet.refuse("rows", "too_few_rows", _("Unequal straps need two rows or more."))
        sheet.section(_("The rivets"))
        self.rivet = Rivet(sheet)
        self.d, self.counts = self.rivet.d, rows(self.rivet)

    def solve(self) -> Symbol:
        """Returns the span."""
        sheet, given, rivet = self.sheet, self.given, self.rivet
        if rivet.shear:
            why = _("To part the joint this way, every rivet on one side of it must be cut.")
            self._resist("shear", "R_s", rivet.shear.of_rows(self.counts), why)
        if rivet.crushing:
            why = _("To part the joint this way, every hole on one side of it must be crushed.")
            self._resist("crushing", "R_c", rivet.crushing.of_rows(self.counts), why)
        sheet.section(_("The plate"))
        self.span = self._span()
        if self.allow_tension:
            self._rows()
        if t_1 := given.optional("strap_thickness"):
            sheet.section(_("The straps"))
            self._straps(t_1)
        if self.resistances:
            sheet.section(_("Strength of the joint"))
            self._strength()
        sheet.assume(inputs.EQUAL_SHARES)
        for name, text in _LEFT_OUT.items() if self.resistances else ():
            sheet.assume(text, unless=given.has(name))
        sheet.assume(_("The straps are not checked."), unless=t_1 or self.joint == "lap")
        return self.span

    @property
    def fullest_row(self) -> Symbol:
        return max(self.counts, key=lambda count: count.value)

    def _resist(self, key: str, notation: str, expr: Expr, why: Words) -> Symbol:
        title = Text(_("Resistance: {failure}"), failure=failure_title(key))
        self.resistances[key] = self.sheet.let(notation, expr, FORCE).called(f"resistance_{key}", title, why)
        return self.resistances[key]

    def _span(self) -> Symbol:
        name = self.span_field.name
        span = self.sheet.given_or(name, self._equal_strength)
        if (holes := self.fullest_row * self.d) >= span:
            message = _("The holes of one row take up {holes}, which leaves nothing of the plate.")
            if not self.given.has(name):
                message = _(
                    "Equal strength leaves no room for the holes of one row, which take up {holes}. Give a"
                    " value here."
                )
            self.sheet.refuse(name, "holes_too_wide", Text(message, holes=evaluated(holes, LENGTH)))
        return span

    def _equal_strength(self) -> Symbol:
        sheet, t, d, n_1, sigma_t = (
            self.sheet,
            self.t,
            self.d,
            self.counts[0],
            self.given.number("allow_tension"),
        )
        R_s, R_c = self.resistances["shear"], self.resistances.get("crushing")
        if self.given.choice("pitch_from") == "weaker":
            self.given.number("allow_crushing")
            assert R_c
            return sheet.find(
                self.span_field,
                least(R_s, R_c) / (t * sigma_t) + n_1 * d,
                _(
                    "We make the plate at the outer row just as strong as the rivets are in their weaker way"
                    " of failing."
                ),
            )
        if R_c and R_c < R_s:
            message = _(
                "The holes crush before the rivets shear, so “{span}” could be {other} with no loss of"
                " strength, and at a higher efficiency."
            )
            other = evaluated(R_c / (t * sigma_t) + n_1 * d, LENGTH)
            sheet.warn("crushing_governs", Text(message, span=self.span_field.label, other=other))
        return sheet.find(
            self.span_field,
            R_s / (t * sigma_t) + n_1 * d,
            _("We make the plate at the outer row just as strong as the rivets are in shear."),
        )

    def _net(self, n: Symbol, t: Symbol) -> Expr:
        return (self.span - n * self.d) * t * self.given.number("allow_tension")

    def _rows(self) -> None:
        sheet, shear, crushing = self.sheet, self.rivet.shear, self.rivet.crushing
        why = _("The outer row carries the whole load, on the plate that is left between its holes.")
        sheet.result(
            "resistance_row_1", self._resist("tearing", "R_t", self._net(self.counts[0], self.t), why)
        )
        why = _("The plate can tear here only if the rivets in the rows outside it are cut as well.")
        for row, count in enumerate(self.counts[1:], 2):
            net, outside = self._net(count, self.t), self.counts[: row - 1]
            if not (shear and crushing):
                if only := shear or crushing:
                    self._resist(
                        f"row_{row}",
                        f"R_{row}",
                        net + only.of_rows(outside),
                        why
                        if shear
                        else _(
                            "The plate can tear here only if the holes in the rows outside it are crushed as"
                            " well."
                        ),
                    )
                continue
            sheared = sheet.let(f"R_{row}s", net + shear.of_rows(outside), FORCE).called(
                f"row_{row}_with_shear",
                Text(_("Row {row} tears and the rivets outside it shear"), row=row),
                why,
            )
            crushed = sheet.let(f"R_{row}c", net + crushing.of_rows(outside), FORCE).called(
                f"row_{row}_with_crushing",
                Text(_("Row {row} tears and the holes outside it crush"), row=row),
                _("Those rivets may give way by crushing instead."),
            )
            weakest = least(sheared, crushed)
            if self.rivet.is_unequal and row > 2:
                each = PerRivet(least(shear.inner, crushing.inner), least(shear.outer, crushing.outer))
                weakest = net + each.of_rows(outside)
            self._resist(f"row_{row}", f"R_{row}", weakest, _("Each rivet gives way in its weaker manner."))

    def _straps(self, t_1: Symbol) -> None:
        straps, counts = as_expr(2) if self.joint == "double_strap" else NO_FACTOR, self.counts
        if self.allow_tension:
            why = _("The straps have gathered the whole load by the inner row, so that is where they tear.")
            self._resist("strap_tearing", "R_st", straps * self._net(counts[-1], t_1), why)
        if sigma_cr := self.given.optional("allow_crushing"):
            holes = (
                straps * add_up(counts[1:]) + counts[0] if self.rivet.is_unequal else straps * add_up(counts)
            )
            why = _("Each rivet presses on a hole in every strap that it passes through.")
            self._resist("strap_crushing", "R_sc", holes * self.d * t_1 * sigma_cr, why)

    def _strength(self) -> None:
        sheet = self.sheet
        # The plate's ways of failing come first, and so win a tie.
        ways = dict(sorted(self.resistances.items(), key=lambda item: item[0] != "tearing"))
        first, *others = ways.values()
        R = self.strength = sheet.let("R", least(first, *others) if others else first, FORCE).called(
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
        if not self.allow_tension:
            return
        R_0 = sheet.let("R_0", self.span * self.t * self.allow_tension, FORCE).called(
            "strength_solid",
            _("Strength of the solid plate"),
            _("This is what the same strip could carry with no holes in it."),
        )
        self.efficiency = sheet.let("η", R / R_0, FRACTION).called(
            "efficiency",
            _("Efficiency of the joint"),
            _("We compare the joint with the same plate before it was drilled."),
        )
        if self.joint == "lap" and (other_plate := self._net(self.counts[-1], self.t)) < R:
            message = _(
                "In a lap joint the second plate meets the rows in reverse order. It would tear at the last"
                " row under {load}, which is less than the strength found here."
            )
            sheet.warn("lap_not_symmetric", Text(message, load=evaluated(other_plate, FORCE)))
