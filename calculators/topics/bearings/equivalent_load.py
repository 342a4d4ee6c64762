"""The radial load that would give a bearing the same life as its radial and axial loads together."""

from collections.abc import Callable

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import NOT_NEGATIVE, Number
from calculators.engine.kinds import FORCE, RATIO
from calculators.engine.text import Stated, Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.lookups import Factor
from calculators.topics.bearings.catalogue import FACTORS
from calculators.topics.bearings.excerpts import factors_table

_LOOKED_UP = _("Left empty, it is read from the table of deep-groove ball bearings.")
_X = Number("x_factor", _("Radial factor"), "X", RATIO, NOT_NEGATIVE, optional=True, hint=_LOOKED_UP)
_Y = Number("y_factor", _("Axial factor"), "Y", RATIO, NOT_NEGATIVE, optional=True, hint=_LOOKED_UP)
_E = Number("e_factor", _("Limit of the axial share"), "e", RATIO, optional=True, hint=_LOOKED_UP)
LOAD_FACTORS = Group(_("Factors of the equivalent load"), (_X, _Y, _E), folded=True)


def reads_table(sheet: Worksheet) -> bool:
    """If so, the equivalent load depends on which bearing carries it."""
    given = sheet.given
    return given.number("axial_load").value > 0 and not (given.has("x_factor") and given.has("y_factor"))


def equivalent_load(sheet: Worksheet, static_rating: Symbol | None) -> Symbol:
    given = sheet.given
    F_a, V, K = given.number("axial_load"), given.number("rotation_factor"), given.number("service_factor")
    radial = V * given.number("radial_load")
    if not F_a.value and not given.has("x_factor"):
        load, why = radial, _("There is no axial load, so the radial load stands alone.")
    else:
        X, Y = _from_table(sheet, radial, static_rating) if reads_table(sheet) else _given(sheet)
        load = X * radial + Y * F_a if Y else X * radial
        why = _("This radial load alone would give the same life as the two together.")
        if not load.value:
            sheet.refuse("y_factor", "no_load", _("With these factors the bearing carries nothing."))
        if load < radial and (given.has("x_factor") or given.has("y_factor")):
            message = _(
                "These factors give less than the radial load alone. Use $X = 1$ and $Y = 0$ instead."
            )
            sheet.warn("below_radial_load", message)
    return sheet.let("P", load if K.value == 1 else K * load, FORCE).called(
        "load_equivalent", _("Equivalent load"), why
    )


def _given(sheet: Worksheet) -> tuple[Symbol, Symbol | None]:
    X, Y = sheet.given.number("x_factor"), sheet.given.optional("y_factor")
    sheet.result("x_factor", X)
    if Y:
        sheet.result("y_factor", Y)
    return X, Y


def _factor(sheet: Worksheet, field: Number, read: Callable[[Factor], Symbol]) -> Symbol:
    value = Factor(sheet, field).given_or(read)
    if not sheet.given.has(field.name):
        sheet.cite(factors_table)
    return value


def _from_table(sheet: Worksheet, radial: Expr, static_rating: Symbol | None) -> tuple[Symbol, Symbol]:
    given, F_a = sheet.given, sheet.given.number("axial_load")
    absent = "y_factor" if given.has("x_factor") else "x_factor"
    if given.choice("kind") != "ball":
        given.number(
            absent, _("Our table is for ball bearings. Give both factors from the maker's catalogue.")
        )
    C_0 = static_rating or given.number(
        "static_rating", _("An axial load needs this to read the table. Or give the factors $X$ and $Y$.")
    )
    level = sheet.let("u", F_a / C_0, RATIO).called(
        "axial_level",
        _("Relative axial load"),
        _("The more the axial load presses the balls, the higher they ride up the groove."),
    )

    def read(it: Factor, column: str) -> Symbol:
        points = [(row["Fa_over_C0"], row[column]) for row in FACTORS]
        return it.interpolated(level, points, _("the table of deep-groove ball bearings"))

    e = _factor(sheet, _E, lambda it: read(it, "e"))
    if radial.value:
        share = sheet.let("w", F_a / radial, RATIO).called(
            "axial_share",
            _("Axial load over radial"),
            _("We compare this with $e$ to see whether the axial load counts."),
        )
        if share <= e:
            light = Text(_("As {share} does not exceed $e$, the axial load is ignored."), share=Stated(share))
            return (
                _factor(sheet, _X, lambda it: it.taken(1, light)),
                _factor(sheet, _Y, lambda it: it.taken(0, light)),
            )
    heavy = _("The axial share exceeds $e$, so we take the table's value.")
    return (
        _factor(sheet, _X, lambda it: it.taken(FACTORS[0]["X"], heavy)),
        _factor(sheet, _Y, lambda it: read(it, "Y")),
    )
