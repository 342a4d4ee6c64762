"""thick-cylinder: the stresses in a thick wall by Lamé's equations, or the wall for a pressure."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.engine.expressions import NO_FACTOR, NO_TERM, Expr, Literal, Symbol
from calculators.engine.functions import greatest_of, size_of, sqrt
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import FORCE, LENGTH, STRESS
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.strength import allowable_tension, check_stress
from calculators.topics.fits import exercises
from calculators.topics.fits.cylinder_inputs import GROUPS, METHODS, REASONS
from calculators.topics.fits.wall_figure import cylinder_figures


def _shares(given: Inputs, method: str) -> tuple[Expr, Expr]:
    """The u and v of b²/a² = ([σ] + u·p)/([σ] − v·p)."""
    if method in ("lame", "tresca"):
        return (NO_FACTOR, NO_FACTOR) if method == "lame" else (NO_TERM, Literal(2))
    nu = given.term("poisson")
    return 1 - 2 * nu if method == "clavarino" else 1 - nu, 1 + nu


def solve(sheet: Worksheet) -> None:
    given, method = sheet.given, sheet.given.choice("method")
    wall, p_o = given.one_of("outer_diameter", "thickness"), given.term("outer_pressure")
    sheet.section(_("The wall"))
    allowable = allowable_tension(sheet, "yield_strength", "ultimate_strength")
    a = sheet.let("a", given.number("inner_diameter") / 2, LENGTH).called(
        "inner_radius", _("Inner radius"), _("Lamé's equations are written in radii.")
    )
    outer = (
        given.number(wall) / 2
        if wall == "outer_diameter"
        else a + (given.optional("thickness") or _thickness(sheet, a, allowable))
    )
    b = sheet.let("b", outer, LENGTH).called(
        "outer_radius", _("Outer radius"), _("Lamé's equations are written in radii.")
    )
    if a >= b:
        sheet.refuse(wall or "pressure", "diameters_out_of_order", _("This leaves no wall."))
    p = given.term("pressure")
    if wall and allowable and p_o is NO_TERM:
        u, v = _shares(given, method)
        capacity = sheet.let("p_max", allowable * (b**2 - a**2) / (v * b**2 + u * a**2), STRESS).called(
            "pressure_capacity", _("Greatest safe pressure"), REASONS[method]
        )
        p = p if given.has("pressure") else capacity
    if p is NO_TERM and p_o is NO_TERM:
        sheet.refuse("pressure", "required", _("Give a pressure, or an allowable stress to find one."))
    hoop, outer_hoop, A = _stresses(sheet, a, b, p, p_o)
    if wall and allowable and (given.has("pressure") or p_o is not NO_TERM):
        nu = given.term("poisson") if method in ("clavarino", "birnie") else NO_TERM
        stress = {
            "lame": hoop,
            "tresca": hoop + p,
            "birnie": hoop + nu * p,
            "clavarino": hoop + nu * (p - A),
        }[method]
        if p_o is not NO_TERM and (
            method == "lame" or (method == "tresca" and given.choice("ends") == "open")
        ):
            stress = greatest_of(
                size_of(stress), size_of(hoop) if method == "tresca" else size_of(outer_hoop), p, p_o
            )
        if stress is not hoop or stress.value < 0:
            stress = sheet.let("σ_eq", size_of(stress), STRESS).called(
                "stress_equivalent",
                _("Equivalent stress"),
                REASONS[method]
                if p_o is NO_TERM or method in ("clavarino", "birnie")
                else _("With a pressure outside, any of these may be the worst."),
            )
        check_stress(
            sheet,
            "strength_ok",
            stress,
            allowable,
            _("Check on strength"),
            _("The wall is overstressed. Thicken it."),
        )
    if allowable and (method, given.choice("ends")) == ("clavarino", "open"):
        sheet.warn(
            "ends_and_method",
            _("Clavarino's formula is for closed ends. Birnie's is for open ones."),
            printed=False,
        )
    sheet.assume(_("The wall stays elastic, and the section is far from the ends and from any opening."))
    if p_o is not NO_TERM:
        sheet.assume(_("Buckling is not checked."))
    sheet.answer(
        "thickness_required",
        "pressure_capacity",
        "stress_hoop",
        "stress_hoop_outer",
        "stress_hoop_at",
        "stress_radial_at",
    )


def _thickness(sheet: Worksheet, a: Symbol, allowable: Symbol | None) -> Symbol:
    given, chosen = sheet.given, sheet.given.choice("method")
    if given.number("outer_pressure").value:
        sheet.refuse(
            "outer_pressure",
            "no_formula",
            _("A wall is found for an inner pressure alone. Give the wall, to check it."),
        )
    needed = _("Give the pressure and an allowable stress to find the wall, or else give the wall.")
    p, allowable = given.number("pressure", needed), allowable or given.number("allow_tension", needed)
    for method in (chosen, *(each for each in METHODS if each != chosen)):
        u, v = _shares(given, method)
        if allowable <= v * p:
            if method == chosen:
                sheet.refuse(
                    "pressure",
                    "no_wall",
                    _(
                        "No single wall is thick enough for this pressure. A compound cylinder may be: see"
                        " press and shrink fits."
                    ),
                )
            continue
        t = a * (sqrt((allowable + u * p) / (allowable - v * p)) - 1)
        if method == chosen:
            required = sheet.let("t", t, LENGTH).called(
                "thickness_required",
                _("Thickness needed"),
                Text(_("{method}. {reason}"), method=METHODS[method], reason=REASONS[method]),
            )
            sheet.result(f"thickness_{method}", required)
            continue
        with sheet.on_request():
            sheet.let(f"t_{method[0].upper()}", t, LENGTH).called(
                f"thickness_{method}",
                Text(_("Thickness by {method}"), method=METHODS[method]),
                REASONS[method],
            )
    return required


def _stresses(sheet: Worksheet, a: Symbol, b: Symbol, p: Expr, p_o: Expr) -> tuple[Symbol, Symbol, Symbol]:
    """It returns the hoop stresses at both faces, and the first constant."""
    sheet.section(_("Stresses"))
    why = _("The radial stress at each face must balance the pressure there.")
    A = sheet.let("A", (p * a**2 - p_o * b**2) / (b**2 - a**2), STRESS).called(
        "lame_a", _("Lamé's first constant"), why
    )
    B = sheet.let("B", (p - p_o) * a**2 * b**2 / (b**2 - a**2), FORCE).called(
        "lame_b", _("Lamé's second constant"), why
    )
    why = _("By Lamé's equations. Tension is positive.")
    hoop = sheet.let("σ_t", A + B / a**2, STRESS).called("stress_hoop", _("Hoop stress at the bore"), why)
    outer_hoop = sheet.let("σ_to", A + B / b**2, STRESS).called(
        "stress_hoop_outer", _("Hoop stress at the outside"), why
    )
    if sheet.given.choice("ends") == "closed":
        with sheet.on_request(sheet.given.choice("method") == "birnie"):
            sheet.let("σ_l", A, STRESS).called(
                "stress_longitudinal",
                _("Longitudinal stress"),
                _("The thrust on the closed ends is spread evenly over the wall."),
            )
    else:
        sheet.result("stress_longitudinal", Symbol("σ_l", 0.0, STRESS))
    sheet.let("τ_max", size_of(B) / a**2, STRESS).called(
        "stress_shear_max",
        _("Maximum shear stress"),
        _("At the bore, it is half the gap between the hoop and the radial stress."),
    )
    if r := sheet.given.optional("radius"):
        if r < a or r > b:
            sheet.refuse(
                "radius",
                "outside_wall",
                Text(_("The wall runs from a radius of {low} to {high}."), low=a, high=b),
            )
        sheet.let("σ_tr", A + B / r**2, STRESS).called("stress_hoop_at", _("Hoop stress at the point"), why)
        sheet.let("σ_r", A - B / r**2, STRESS).called(
            "stress_radial_at", _("Radial stress at the point"), why
        )
    return hoop, outer_hoop, A


calculator = Calculator(
    slug="thick-cylinder",
    title=_("Thick cylinder"),
    summary=_("The wall, the pressure or the stresses, by Lamé, Clavarino or Birnie."),
    keywords=_(
        "thick walled cylinder pressure vessel hydraulic pipe tube hoop radial stress Lame Clavarino Birnie"
    ),
    groups=GROUPS,
    solver=solve,
    figures=cylinder_figures,
    variations=(
        {"allow_tension": "200 MPa", "outer_pressure": None},
        {"allow_tension": "200 MPa", "method": "tresca"},
    ),
    exercise=exercises.CYLINDER,
    examples=(
        Example(
            "press-cylinder",
            _("The wall of a press's cylinder"),
            _(
                "A cylinder of cast iron has a bore of `180 mm`, and works at `16 MPa`. Find its wall, for an"
                " ultimate strength of `260 MPa` and a safety factor of `5`."
            ),
            {
                "inner_diameter": "180 mm",
                "pressure": "16 MPa",
                "ultimate_strength": "260 MPa",
                "safety_factor": 5,
            },
        ),
        Example(
            "two-pressures",
            _("A pipe under two pressures"),
            _(
                "A pipe of `100 mm` and `170 mm` has `70 MPa` inside and `12 MPa` outside. Find its stresses"
                " at both faces, and at a radius of `65 mm`."
            ),
            {
                "inner_diameter": "100 mm",
                "outer_diameter": "170 mm",
                "pressure": "70 MPa",
                "outer_pressure": "12 MPa",
                "radius": "65 mm",
            },
        ),
    ),
)
