"""What a bearing is loaded with: one load, or a cycle of several."""

from collections.abc import Sequence

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Refusal
from calculators.engine.expressions import NO_FACTOR, Expr, Symbol, as_expr
from calculators.engine.fields import missing
from calculators.engine.functions import cbrt, key_of_greatest, series
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import FORCE, FRACTION, RATIO, SPEED
from calculators.engine.solution import Cell, Column
from calculators.engine.worksheet import Worksheet
from calculators.topics.bearings.equivalent_load import LoadCase, equivalent_load

_MOST_WORKED = 4  # with more periods, the first is worked and a table has the rest
_S_I, _N_I = Symbol("s_i", 1.0, FRACTION), Symbol("N_i", 1.0, SPEED)
_U_I, _P_I = Symbol("r_i", 1.0, FRACTION), Symbol("P_i", 1.0, FORCE)
_STEADY = _("This steady load would wear the bearing as much as the whole cycle does.")


def load_cases(given: Inputs) -> list[LoadCase]:
    return [LoadCase(row, given, number) for number, row in enumerate(given.rows("duty"), 1)] or [
        LoadCase(given, given)
    ]


class Duty:
    def __init__(self, sheet: Worksheet) -> None:
        given = sheet.given
        self.is_ball, self.cases = given.choice("kind") == "ball", load_cases(given)
        if given.one_of("radial_load", "duty") == "duty" and given.number("axial_load").value:
            given.one_of("axial_load", "duty")
        if not any(case.radial.value or case.axial.value for case in self.cases):
            field = self.cases[0].own.path("radial_load")
            sheet.refuse(field, "no_load", _("Give a radial or an axial load that is not zero."))
        self.reads_table = any(case.reads_table for case in self.cases)
        self.speed = given.optional("speed")
        self.turns: list[Symbol] = []  # each period's share of the revolutions
        if given.has("duty"):
            self._share_turns(sheet)

    def equivalent(self, sheet: Worksheet, C_0: Symbol | None) -> Symbol:
        if not self.turns:
            return equivalent_load(sheet, self.cases[0], C_0)
        loads = []
        for case in self.cases:
            with sheet.tabulated(self._is_tabulated(case)):
                loads.append(equivalent_load(sheet, case, C_0))
        rows: list[list[Cell]] = [
            [f"`{case.number}`", r, P] for case, r, P in zip(self.cases, self.turns, loads, strict=True)
        ]
        sheet.table(_("Every period."), [Column("#"), Column("", "r_i"), Column("", "P_i")], rows)
        k = as_expr(3) if self.is_ball else as_expr(10) / 3
        # A long sum is printed as its total, which must then be a plain number.
        unit: Expr = (
            loads[key_of_greatest(dict(enumerate(loads)))] if len(loads) > _MOST_WORKED else NO_FACTOR
        )
        terms = [r * (P / unit) ** k for r, P in zip(self.turns, loads, strict=True)]
        total = series(_U_I * (_P_I / unit) ** k, terms, None if unit is NO_FACTOR else RATIO)
        return sheet.let("P", unit * (cbrt(total) if self.is_ball else total**0.3), FORCE).called(
            "load_equivalent", _("Equivalent load of the cycle"), _STEADY
        )

    def _is_tabulated(self, case: LoadCase) -> bool:
        return case.number > 1 and len(self.cases) > _MOST_WORKED

    def _share_turns(self, sheet: Worksheet) -> None:
        sheet.section(_("The duty cycle"))
        shares = [case.own.number("share") for case in self.cases]
        total = series(_S_I, shares, RATIO)
        whole: Expr = NO_FACTOR
        if total < 1 or total > 1:
            whole = sheet.let("s_t", total, RATIO).called(
                "share_total",
                _("Sum of the shares"),
                _("The shares do not add up to one, so each is divided by this."),
            )
        speeds: Sequence[Expr] = [NO_FACTOR] * len(shares)
        mean: Expr = NO_FACTOR
        if any(case.value("speed") for case in self.cases):
            message = _("Other periods have a speed. Give this one's, or one for the whole problem.")
            if lacking := [case.own.path("speed") for case in self.cases if not case.value("speed")]:
                raise Refusal(*(missing(path, message) for path in (lacking[0], "speed")))
            speeds = [case.holder("speed").number("speed") for case in self.cases]
            terms = [s * N for s, N in zip(shares, speeds, strict=True)]
            mean = self.speed = sheet.let("N_m", series(_S_I * _N_I, terms, SPEED) / whole, SPEED).called(
                "speed_mean", _("Mean speed"), _("Each speed counts for its share of the time.")
            )
        else:
            sheet.assume(_("With no speed given, the shares are taken as shares of the revolutions."))
        for case, s, N in zip(self.cases, shares, speeds, strict=True):
            with sheet.tabulated(self._is_tabulated(case) or mean is whole):
                r = sheet.let(f"r_{case.number}", s * N / (whole * mean), FRACTION).called(
                    case.named("revolution_share"),
                    case.titled(_("Share of the revolutions")),
                    _("A bearing wears by its turns, not by the time."),
                )
            self.turns.append(r)
