"""bolt-bracket: the bolts of a rigid bracket or flange that tilts about an edge."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Task
from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.functions import (
    cos,
    degrees,
    greatest_of,
    key_of_greatest,
    listed_sum,
    pi,
    series,
    sqrt,
    term,
)
from calculators.engine.kinds import AREA, COUNT, FORCE, LENGTH, RATIO, STRESS, TORQUE
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.failure import greatest_shear
from calculators.mechanics.fields import (
    ALLOW_SHEAR,
)
from calculators.mechanics.strength import allowable_tension
from calculators.topics.bolts import exercises
from calculators.topics.bolts.bracket_figure import figures
from calculators.topics.bolts.bracket_inputs import CIRCLE, GROUPS, SHEAR_ARM
from calculators.topics.bolts.sizes import Bolt


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    layout = given.one_of("rows", "bolts", needed=_("Give the rows of bolts, or a bolt circle."))
    for name in ("bolt_circle_diameter", "flange_diameter", "crane_load"):
        given.one_of("rows", name)
    sheet.section(_("The farthest bolt"))
    M = _moment(sheet)
    z, l_max, squares = _rows(sheet) if layout == "rows" else _circle(sheet)
    tilting: Expr = NO_TERM
    if M is not NO_TERM:
        J = sheet.let("J", squares, AREA).called(
            "sum_squares",
            _("Sum of the squares of the distances"),
            _("Each bolt resists in proportion to the square of its distance."),
        )
        tilting = M * l_max / J
    F_m = sheet.let("F_m", (tilting), FORCE).called_if_worked(
        "force_tilting",
        _("Tension from the tilting"),
        _("A bolt stretches in proportion to its distance from the edge."),
    )
    F_t = sheet.let("F_t", (F_m + given.term("tension_load") / z), FORCE).called_if_worked(
        "force_tension", _("Tension in the bolt"), _("The direct pull is shared equally, and added.")
    )
    F_s = sheet.let(
        "F_s", (NO_TERM if given.flag("dowels") else given.term("shear_load") / z), FORCE
    ).called_if_worked("force_shear", _("Shear in the bolt"), _("They share the load equally."))
    if F_t is NO_TERM and F_s is NO_TERM:
        sheet.refuse("shear_load", "required", _("Give a load that reaches the bolts."))
    with sheet.on_request(F_s is NO_TERM and not given.has("allow_shear")):
        F_se = sheet.let("F_se", (greatest_shear(F_t, F_s)), FORCE).called_if_worked(
            "force_shear_equivalent",
            _("Equivalent shear force"),
            _("Over the area, it gives the greatest shear stress."),
        )
    F_te = sheet.let("F_te", (F_t if F_s is NO_TERM else F_t / 2 + F_se), FORCE).called_if_worked(
        "force_tension_equivalent",
        _("Equivalent tension"),
        _("Over the area, it gives the greatest normal stress."),
    )
    _strength(sheet, F_te, F_se, has_shear=F_s is not NO_TERM)
    sheet.assume(_("The bracket is rigid, and the bolts are alike and have no preload."))
    if given.has("crane_load"):
        sheet.assume(_("The crane's own weight is left out."))
    sheet.answer(
        "force_tension" if given.number("tension_load").value else "force_tilting",
        "area_required",
        "size",
        "stress_principal",
    )
    if not sheet.answers:
        sheet.answer("force_shear")


def _moment(sheet: Worksheet) -> Expr:
    given = sheet.given
    V = given.term("shear_load")
    crane: Expr = NO_TERM
    if V is NO_TERM:
        sheet.set_aside(SHEAR_ARM, _("There is no such load."))
    else:
        V = V * term(given.number("shear_arm"))
    if given.has("crane_load") or given.has("crane_radius"):
        W, r, D = given.numbers("crane_load", "crane_radius", "flange_diameter")
        if r < D / 2:
            sheet.refuse("crane_radius", "too_small", _("A load within the flange does not tilt it."))
        crane = W * (r - D / 2)
    M = V + given.term("tension_load") * given.term("tension_arm") + crane + given.term("moment")
    if M is NO_TERM or isinstance(M, Symbol):
        sheet.result("moment", given.number("moment"))
        return M
    return sheet.let("M", M, TORQUE).called(
        "moment", _("Tilting moment"), _("We take moments about the edge.")
    )


def _rows(sheet: Worksheet) -> tuple[Expr, Expr, Expr]:
    """The number of bolts, the greatest distance, and the sum of the squares."""
    rows = [row.numbers("bolts", "distance") for row in sheet.given.rows("rows")]
    l_max = rows[key_of_greatest({index: distance for index, (_n, distance) in enumerate(rows)})][1]
    if not l_max.value:
        sheet.refuse("rows", "on_the_edge", _("Every bolt is on the edge, so none can resist the tilting."))
    n_i, l_i = rows[0][0].named("n_i"), l_max.named("l_i")
    z = sheet.let("z", listed_sum(n_i, [n for n, _l in rows], COUNT), COUNT).called(
        "bolts", _("Number of bolts"), _("We add up the rows.")
    )
    return z, l_max, series(n_i * l_i**2, [n * distance**2 for n, distance in rows], AREA)


def _circle(sheet: Worksheet) -> tuple[Expr, Expr, Expr]:
    z, D_b, D = sheet.restate("bolts"), *sheet.given.numbers("bolt_circle_diameter", "flange_diameter")
    if D_b > D:
        sheet.refuse(
            "bolt_circle_diameter", "too_large", _("The bolt circle cannot be wider than its flange.")
        )
    is_worst = sheet.given.choice("orientation") == "worst"
    l_max = sheet.let("l_max", (D + (D_b if is_worst else D_b * cos(degrees(180) / z))) / 2, LENGTH).called(
        "distance_max",
        _("Distance of the farthest bolt"),
        _("It is measured from the rim that the flange tilts about."),
    )
    if z.value == 2:
        return z, l_max, (D**2 + D_b**2) / 2 if is_worst else D**2 / 2
    return z, l_max, z * (2 * D**2 + D_b**2) / 8


def _strength(sheet: Worksheet, F_te: Expr, F_se: Expr, *, has_shear: bool) -> None:
    given, bolt = sheet.given, Bolt(sheet)
    sheet.section(_("Size"))
    tension, shear = allowable_tension(sheet, "yield_strength"), given.optional("allow_shear")
    if tension and has_shear and given.has("yield_strength") and not shear:
        shear = sheet.find(
            ALLOW_SHEAR,
            tension / 2,
            _("By the maximum shear stress theory it is half the allowable normal stress."),
        )
    if tension or shear:
        bolt.needed = sheet.let(
            "A_min", greatest_of(tension and F_te / tension, shear and F_se / shear), AREA
        ).called("area_required", _("Area needed"), _("The stress must not exceed the allowable stress."))
        with sheet.on_request(bolt.is_given):
            core = sheet.let("d_c", sqrt(4 * bolt.needed / pi), LENGTH).called(
                "core_diameter_required", _("Core diameter needed"), _("It is that of a circle of this area.")
            )
            sheet.let("d_min", core / 0.8, LENGTH).called(
                "diameter_required",
                _("Nominal diameter, roughly"),
                _("It is Bhandari's estimate, for when no table is at hand."),
            )
        bolt.check(bolt.needed)
        with sheet.on_request(not bolt.is_given):
            sheet.let("n_L", bolt.area / bolt.needed, RATIO).called(
                "load_factor",
                _("Factor on the loads"),
                _("All the loads may grow so many times before the limit is reached."),
            )
    if bolt.needed or bolt.is_given:
        A, why = bolt.area, _("We take the load as spread evenly over the area that resists it.")
        with sheet.on_request(not bolt.is_given):
            sheet.let("σ_max", F_te / A, STRESS).called("stress_principal", _("Maximum normal stress"), why)
        with sheet.on_request(not bolt.is_given or not has_shear):
            sheet.let("τ_max", F_se / A, STRESS).called("stress_shear_max", _("Maximum shear stress"), why)


calculator = Calculator(
    slug="bolt-bracket",
    title=_("Bolts of a tilting bracket"),
    summary=_("A wall bracket, a flange or a crane's base, with its bolts in tension and shear."),
    keywords=_(
        "wall bracket eccentric load perpendicular parallel to axis of bolts pillar crane circular base"
        " flange foundation"
    ),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    tasks=(
        Task("rows", _("A bracket with rows of bolts"), shows="rows"),
        Task("circle", _("A round flange"), shows=CIRCLE),
        Task(
            "crane",
            _("The base of a pillar crane"),
            shows=f"{CIRCLE} crane_load crane_radius",
            hides="shear_load shear_arm tension_load tension_arm dowels",
        ),
    ),
    variations=({"tension_load": "5 kN", "size": "M20"},),
    exercise=exercises.BRACKET,
    examples=(
        Example(
            "wall-bracket",
            _("A wall bracket"),
            _(
                "A bracket carries `18 kN` at `350 mm` from a wall. Two bolts are `300 mm` above its lower"
                " edge, and two `50 mm`. Choose them, if they yield at `320 MPa` and the safety factor is"
                " `3`."
            ),
            {
                "rows": [{"distance": "300 mm"}, {"distance": "50 mm"}],
                "shear_load": "18 kN",
                "shear_arm": "350 mm",
                "yield_strength": "320 MPa",
                "safety_factor": 3,
            },
        ),
        Example(
            "pillar-crane",
            _("The base of a pillar crane"),
            _(
                "A crane lifts `25 kN` at `3 m` from its pillar. Its base of `900 mm` is held by `8` bolts on"
                " a circle of `760 mm`. Choose them, at `90 MPa`."
            ),
            {
                "bolts": 8,
                "bolt_circle_diameter": "760 mm",
                "flange_diameter": "900 mm",
                "crane_load": "25 kN",
                "crane_radius": "3 m",
                "allow_tension": "90 MPa",
            },
        ),
    ),
)
