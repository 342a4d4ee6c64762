"""The load on a moving tooth: by a velocity factor, or by Buckingham's equation."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol, as_expr
from calculators.engine.functions import empirical, sqrt
from calculators.engine.kinds import FORCE, LINE_FORCE, STRESS
from calculators.engine.solution import Column, Table
from calculators.engine.tables import read_table
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.gears.factors import DATA
from calculators.topics.gears.lewis_inputs import DEFORMATION, MATERIALS, VELOCITY_FACTOR
from calculators.topics.gears.lewis_teeth import slant

UNCONFIRMED = _("{reason} No published example confirms this method here.")
_USUAL_RULES = {"spur": (3, "linear"), "helical": (5.6, "root"), "bevel": (6, "linear")}


def velocity_rule(sheet: Worksheet) -> tuple[Expr, bool]:
    """The constant, and whether it goes with the root of the speed."""
    given = sheet.given
    usual, usual_form = _USUAL_RULES[given.choice("kind")]
    form = given.choice("velocity_form") if given.has("velocity_form") else usual_form
    if form == usual_form and not given.has("velocity_constant"):
        return as_expr(usual), form == "root"
    return given.number("velocity_constant", _("This formula needs its constant.")), form == "root"


def velocity_factor(sheet: Worksheet, v: Symbol) -> Symbol:
    if sheet.given.has("velocity_factor"):
        return sheet.restate("velocity_factor")
    (k, rooted), speed = velocity_rule(sheet), v.in_unit("m/s")
    return sheet.find(
        VELOCITY_FACTOR,
        k / (k + (sqrt(speed) if rooted else speed)),
        _(
            "Barth's form, for the blows between moving teeth. Its constant depends on how well they are cut,"
            " and differs between authors."
        ),
    )


def effective_load(sheet: Worksheet, F_t: Symbol, C_v: Symbol) -> Symbol:
    return sheet.let("F_eff", sheet.given.factor("service_factor") * F_t / C_v, FORCE).called(
        "load_effective",
        _("Effective load"),
        _("We raise the tangential force for the service and for the speed."),
    )


def dynamic_load(sheet: Worksheet, F_t: Symbol, v: Symbol, b: Symbol) -> Symbol:
    given = sheet.given
    C = sheet.given_or("deformation_factor", partial(_deformation_factor, sheet))
    X = sheet.let("X", C * b * slant(sheet, 2) + F_t, FORCE).called(
        "load_deforming",
        _("Load term of Buckingham's equation"),
        _("We add the force that would bend the teeth by their error to the force transmitted."),
    )
    speed, load = v.in_unit("m/s"), X.in_unit("N")
    why = _("Buckingham's equation, in newtons and metres a second.")
    F_i = sheet.let(
        "F_i", empirical(21 * speed * load * slant(sheet) / (21 * speed + sqrt(load)), "N", FORCE), FORCE
    ).called(
        "load_increment",
        _("Increment of load from tooth errors"),
        why if given.choice("kind") == "spur" else Text(UNCONFIRMED, reason=why),
    )
    return sheet.let("F_d", given.factor("service_factor") * F_t + F_i, FORCE).called(
        "load_dynamic",
        _("Dynamic load"),
        _("It is a closer estimate than the effective load, so the checks use it."),
    )


def _deformation_factor(sheet: Worksheet) -> Symbol:
    given = sheet.given
    materials, form = given.choice("materials"), given.choice("tooth_form")
    message = _(
        "From Buckingham's table, in one public copy, for this form of tooth and these materials:"
        " {materials}."
    )
    c = sheet.look_up(
        "deformation_constant",
        Symbol("c", _constants(form)[materials], STRESS, "tooth_error"),
        _("Deformation factor for a unit of error"),
        Text(message, materials=MATERIALS.options[materials]),
    )
    sheet.cite(partial(_excerpt, form))
    return sheet.let("C", c * given.number("tooth_error"), LINE_FORCE).called(
        DEFORMATION.name, DEFORMATION.label, _("It is in proportion to the tooth error.")
    )


def _constants(form: str) -> dict[str, float]:
    return {row["materials"]: float(row[form]) for row in read_table(DATA / "deformation_factor.csv")}


def _excerpt(form: str) -> Table:
    return Table(
        _("Deformation factor for a unit of error"),
        [Column(MATERIALS.label), Column("", "c")],
        [[MATERIALS.options[key], Symbol("", value, STRESS)] for key, value in _constants(form).items()],
    )
