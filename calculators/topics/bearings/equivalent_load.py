"""The radial load that would give a bearing the same life as its radial and axial loads together."""

from collections.abc import Callable
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.fields import NOT_NEGATIVE, Number
from calculators.engine.inputs import Inputs, numbered
from calculators.engine.kinds import FORCE, RATIO
from calculators.engine.text import Stated, Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.lookups import Factor
from calculators.topics.bearings.catalogue import FACTORS
from calculators.topics.bearings.excerpts import factors_table

_LOOKED_UP = _("Left empty, it is read from the table of deep-groove ball bearings.")
X_FACTOR = Number("x_factor", _("Radial factor"), "X", RATIO, NOT_NEGATIVE, optional=True, hint=_LOOKED_UP)
Y_FACTOR = Number("y_factor", _("Axial factor"), "Y", RATIO, NOT_NEGATIVE, optional=True, hint=_LOOKED_UP)
_E = Number("e_factor", _("Limit of the axial share"), "e", RATIO, optional=True, hint=_LOOKED_UP)
LOAD_FACTORS = Group(_("Factors of the equivalent load"), (X_FACTOR, Y_FACTOR, _E), folded=True)


@dataclass(frozen=True)
class LoadCase:
    """The problem's one load, or a row of its duty cycle."""

    own: Inputs
    problem: Inputs
    number: int = 0

    @property
    def radial(self) -> Symbol:
        return self.own.number("radial_load")

    @property
    def axial(self) -> Symbol:
        return self.own.number("axial_load")

    @property
    def reads_table(self) -> bool:
        """If so, the equivalent load depends on which bearing carries it."""
        return self.axial.value > 0 and not (self.value("x_factor") and self.value("y_factor"))

    def holder(self, name: str) -> Inputs:
        """A row's blanks take the problem's values."""
        return self.own if self.own.has(name) else self.problem

    def value(self, name: str) -> Symbol | None:
        return self.holder(name).optional(name)

    def named(self, name: str) -> str:
        return f"{name}_{self.number}" if self.number else name

    def titled(self, title: Words) -> Words:
        if not self.number:
            return title
        return Text(_("{title}, period {number}"), title=title, number=self.number)


def equivalent_load(sheet: Worksheet, case: LoadCase, static_rating: Symbol | None) -> Symbol:
    V, F_r, F_a = sheet.given.number("rotation_factor"), case.radial, case.axial
    K = case.holder("service_factor").factor("service_factor")
    if not F_a.value and not case.value("x_factor"):
        load, why = V * F_r, _("There is no axial load, so the radial load stands alone.")
    else:
        X, Y = _from_table(sheet, case, V * F_r, static_rating) if case.reads_table else _given(sheet, case)
        load = X * V * F_r + (Y or NO_TERM) * F_a
        why = _("This radial load alone would give the same life as the two together.")
        if not load.value and (F_r.value or F_a.value):
            sheet.refuse(
                case.holder("y_factor").path("y_factor"),
                "no_load",
                _("With these factors the bearing carries nothing."),
            )
        if load < V * F_r and (case.value("x_factor") or case.value("y_factor")):
            message = _(
                "These factors give less than the radial load alone. Use $X = 1$ and $Y = 0$ instead."
            )
            if all(each.code != "below_radial_load" for each in sheet.warnings):
                sheet.warn("below_radial_load", message)
    return sheet.let(numbered("P", case.number), K * load, FORCE).called(
        case.named("load_equivalent"), case.titled(_("Equivalent load")), why
    )


def _given(sheet: Worksheet, case: LoadCase) -> tuple[Symbol, Symbol | None]:
    X, Y = case.holder("x_factor").number("x_factor"), case.value("y_factor")
    sheet.result(case.named("x_factor"), X)
    if Y:
        sheet.result(case.named("y_factor"), Y)
    return X, Y


def _factor(sheet: Worksheet, case: LoadCase, field: Number, read: Callable[[Factor], Symbol]) -> Symbol:
    typed = case.value(field.name)
    own = field.but(
        name=case.named(field.name),
        symbol=numbered(field.symbol, case.number),
        label=case.titled(field.label),
    )
    factor = Factor(sheet, own, asked_at=field.name)
    if typed:
        with sheet.restated():
            return typed if case.number else factor.taken(typed, _("Given."))
    value = read(factor)
    sheet.cite(factors_table)
    return value


def _from_table(
    sheet: Worksheet, case: LoadCase, radial: Expr, static_rating: Symbol | None
) -> tuple[Symbol, Symbol]:
    given, F_a = sheet.given, case.axial
    if given.choice("kind") != "ball":
        absent = "y_factor" if case.value("x_factor") else "x_factor"
        case.own.number(
            absent, _("Our table is for ball bearings. Give both factors from the maker's catalogue.")
        )
    C_0 = static_rating or given.number(
        "static_rating", _("An axial load needs this to read the table. Or give the factors $X$ and $Y$.")
    )
    level = sheet.let(numbered("u", case.number), F_a / C_0, RATIO).called(
        case.named("axial_level"),
        case.titled(_("Relative axial load")),
        _("The more the axial load presses the balls, the higher they ride up the groove."),
    )

    def read(it: Factor, column: str) -> Symbol:
        points = [(row["Fa_over_C0"], row[column]) for row in FACTORS]
        return it.interpolated(level, points, _("the table of deep-groove ball bearings"))

    e = _factor(sheet, case, _E, lambda it: read(it, "e"))
    if radial.value:
        share = sheet.let(numbered("w", case.number), F_a / radial, RATIO).called(
            case.named("axial_share"),
            case.titled(_("Axial load over radial")),
            _("We compare this with $e$ to see whether the axial load counts."),
        )
        if share <= e:
            light = Text(_("As {share} does not exceed $e$, the axial load is ignored."), share=Stated(share))
            return (
                _factor(sheet, case, X_FACTOR, lambda it: it.taken(1, light)),
                _factor(sheet, case, Y_FACTOR, lambda it: it.taken(0, light)),
            )
    heavy = _("The axial share exceeds $e$, so we take the table's value.")
    return (
        _factor(sheet, case, X_FACTOR, lambda it: it.taken(FACTORS[0]["X"], heavy)),
        _factor(sheet, case, Y_FACTOR, lambda it: read(it, "Y")),
    )
