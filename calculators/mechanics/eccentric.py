"""Loads in the plane of a group of fasteners or welds, brought to the group's centroid."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import ANY, Number, Rows
from calculators.engine.functions import MOST_TERMS, absolute, add_up, evaluated, offset, series, sqrt
from calculators.engine.kinds import FORCE, LENGTH, TORQUE
from calculators.engine.solution import Cell, Column
from calculators.engine.worksheet import Worksheet

_SCALED = _("Every stress grows in step with the loading, so we scale it until the first limit is reached.")
LOADS = Rows(
    "loads",
    _("Loads"),
    (
        Number(
            "fx", _("Force to the right"), "P_x", FORCE, ANY, default="0 N", hint=_("Negative to the left.")
        ),
        Number("fy", _("Force upwards"), "P_y", FORCE, ANY, default="0 N", hint=_("Negative downwards.")),
        Number(
            "x",
            _("Horizontal position"),
            "a",
            LENGTH,
            ANY,
            hint=_("The $x$ of a point on its line of action."),
        ),
        Number("y", _("Vertical position"), "b", LENGTH, ANY, hint=_("The $y$ of that point.")),
    ),
    most=20,
    optional=True,
    hint=_("Each by its components and a point $(a, b)$ on its line. A downward force is negative."),
)
MOMENT = Number(
    "moment",
    _("Applied moment"),
    "M_0",
    TORQUE,
    ANY,
    optional=True,
    hint=_("A couple besides the loads. Anticlockwise is positive."),
)


@dataclass(frozen=True)
class Resultant:
    x: Symbol
    y: Symbol
    size: Symbol
    moment: Symbol


def resultant(sheet: Worksheet, x_G: Symbol, y_G: Symbol, *, may_be_nil: bool = False) -> Resultant:
    """It `may_be_nil` where the group is loaded out of its plane too."""
    rows = sheet.given.rows("loads")
    P_x = _component(sheet, "x", [row.number("fx") for row in rows])
    P_y = _component(sheet, "y", [row.number("fy") for row in rows])
    if P_x.value or P_y.value:
        size = sqrt(P_x**2 + P_y**2) if P_x.value and P_y.value else absolute(P_x if P_x.value else P_y)
        P = sheet.let("P", size, FORCE).called(
            "load", _("Resultant load"), _("We move the loads to the centroid, as one force and a moment.")
        )
    else:
        sheet.result("load", P := Symbol("P", 0.0, FORCE, "loads"))
    terms = _moments(sheet, x_G, y_G)
    if couple := sheet.given.optional("moment"):
        terms.append(couple)
    if not terms and may_be_nil:
        sheet.result("moment", M := Symbol("M", 0.0, TORQUE, "moment"))
        return Resultant(P_x, P_y, P, M)
    if not terms:
        sheet.refuse("loads", "required", _("Give a load that is not zero, or a moment."))
    M = sheet.let("M", add_up(terms), TORQUE).called(
        "moment",
        _("Moment about the centroid"),
        _("Each force times its distance from the centroid. A minus sign means clockwise."),
    )
    if not P.value and not M.value and not may_be_nil:
        sheet.refuse("loads", "no_load", _("These loads cancel each other, so nothing is left to carry."))
    return Resultant(P_x, P_y, P, M)


def _moments(sheet: Worksheet, x_G: Symbol, y_G: Symbol) -> list[Expr]:
    """One for each component of a load, or their Σ under a table if there are many."""
    by_load: list[list[Expr]] = []
    for row in sheet.given.rows("loads"):
        fx, fy, x, y = map(row.number, ("fx", "fy", "x", "y"))
        by_load.append([fy * offset(x, x_G)] if fy.value else [])
        by_load[-1] += [-(fx * offset(y, y_G))] if fx.value else []
    terms = [term for moments in by_load for term in moments]
    if len(terms) <= MOST_TERMS:
        return terms
    rows: list[list[Cell]] = [
        [f"`{number}`", evaluated(add_up(moments), TORQUE)]
        for number, moments in enumerate(by_load, 1)
        if moments
    ]
    why = _("For each, $M_i = P_y (a − x_G) − P_x (b − y_G)$.")
    sheet.table(_("The moment of each load."), [Column("#"), Column("", "M_i")], rows, why=why)
    return [series(Symbol("M_i", 1.0, TORQUE), terms, TORQUE)]


def _component(sheet: Worksheet, axis: str, forces: list[Symbol]) -> Symbol:
    name, notation = f"load_{axis}", f"P_{axis}"
    acting = [force for force in forces if force.value]
    if not acting:
        sheet.result(name, nothing := Symbol(notation, 0.0, FORCE, "loads"))
        return nothing
    total = series(acting[0].named(f"{notation}i"), acting, FORCE) if acting[1:] else acting[0]
    with sheet.restated(len(acting) == 1):
        return sheet.let(notation, total, FORCE).called(
            name,
            _("Total horizontal load") if axis == "x" else _("Total vertical load"),
            _("We add the components with their signs."),
        )


def capacity(sheet: Worksheet, load: Resultant, reserve: Expr) -> None:
    """`reserve` is an allowable stress over the stress that this load causes."""
    if load.size.value:
        load_capacity(sheet, load.size, reserve)
    else:
        moment_capacity(sheet, absolute(load.moment), reserve)


def load_capacity(sheet: Worksheet, P: Expr, reserve: Expr) -> None:
    sheet.let("P_max", P * reserve, FORCE).called("load_capacity", _("Greatest safe load"), _SCALED)


def moment_capacity(sheet: Worksheet, M: Expr, reserve: Expr) -> None:
    sheet.let("M_max", M * reserve, TORQUE).called("moment_capacity", _("Greatest safe moment"), _SCALED)
