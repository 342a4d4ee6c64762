"""column: the buckling of a strut by Euler, Johnson or Rankine, or the size that will not buckle."""

from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import fourth_root, least, pi, sqrt
from calculators.engine.kinds import FORCE, LENGTH, RATIO, SECOND_MOMENT
from calculators.engine.text import Stated, Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import buckling
from calculators.mechanics.strength import check_safety
from calculators.topics.stresses import exercises, section
from calculators.topics.stresses.column_figure import figures
from calculators.topics.stresses.column_inputs import CONSTANT, END_FIXITY, GROUPS, METHODS, RANKINE
from calculators.topics.stresses.section import Sizes, Sizing
from calculators.topics.stresses.shapes import Plain, Round


class _Material(NamedTuple):
    E: Symbol | None
    sigma_y: Symbol | None
    limit: Symbol | None
    sigma_c: Symbol | None
    a: Symbol | None

    def loads(self, A: Expr, slenderness: Expr) -> dict[str, Expr]:
        """By each formula whose constants are known. Johnson's parabola ends at the limit."""
        loads = {}
        if self.E:
            loads["euler"] = buckling.euler(self.E, A, slenderness)
        if self.sigma_y and self.limit and slenderness <= self.limit:
            loads["johnson"] = buckling.johnson(self.sigma_y, A, slenderness, self.limit)
        if self.sigma_c and self.a:
            loads["rankine"] = buckling.rankine(self.sigma_c, A, slenderness, self.a)
        return loads


def _method(asked: str, loads: dict[str, Expr]) -> str:
    """Past its end, Johnson's parabola is followed by Euler's curve."""
    return (
        asked
        if asked in loads
        else next(key for key in (("rankine",) * (asked == "auto") + ("johnson", "euler")) if key in loads)
    )


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    sheet.section(_("Length and material"))
    L_e, material = _effective_length(sheet), _material(sheet)
    is_sized = False
    if given.has("area") or given.has("second_moment"):
        for name in section.SIZE_NAMES:
            given.one_of(name, "area" if given.has("area") else "second_moment")
        both = _("The area and the second moment go together.")
        A, I_min = sheet.restate("area", both), sheet.restate("second_moment", both)
    else:
        sizes, leading = section.read_sizes(sheet), section.leading_size(given)
        if is_sized := leading not in sizes:
            sizes[leading] = _size(sheet, sizes, L_e, material)
        A, I_min = _section(sheet, sizes)
    sheet.section(_("Buckling"))
    i = sheet.let("i", sqrt(I_min / A), LENGTH).called(
        "radius_gyration",
        _("Radius of gyration"),
        _("It measures how far the area lies from the weaker axis."),
    )
    slenderness = sheet.let("λ", L_e / i, RATIO).called(
        "slenderness", _("Slenderness ratio"), _("The more slender a column is, the sooner it buckles.")
    )
    F_cr = _buckling_load(sheet, material, A, slenderness)
    F, f_s = given.optional("load"), given.number("safety_factor")
    with sheet.on_request(is_sized or f_s.value == 1):
        sheet.let("F_max", F_cr / f_s, FORCE).called(
            "load_capacity", _("Greatest safe load"), _("We divide the buckling load by the safety factor.")
        )
    if F:
        n = sheet.let("f_s", F_cr / F, RATIO).called(
            "safety_factor", _("Safety factor"), _("It is the buckling load over the load.")
        )
        if not is_sized:
            check_safety(
                sheet,
                "buckling_ok",
                n,
                _("Check on buckling"),
                _("The column may buckle. Shorten it, fix its ends or enlarge it."),
            )
    sheet.assume(
        _("The column is straight, its load is centred, and its ends are held alike in both planes.")
    )
    sheet.answer(
        "diameter_required",
        "width_required",
        "slenderness",
        "buckling_load",
        "load_capacity",
        *(() if is_sized else ("safety_factor",)),
    )


def _effective_length(sheet: Worksheet) -> Symbol:
    given = sheet.given
    if K := given.optional("length_factor"):
        sheet.set_aside(END_FIXITY, _("The length factor is given."))
    K = K or buckling.length_factor(given)
    why = Text(
        _("The effective length is the real one times a factor for how the ends are held: {factor}."),
        factor=Stated(K),
    )
    return sheet.let("L_e", K * given.number("length"), LENGTH).called(
        "effective_length", _("Effective length"), why
    )


def _material(sheet: Worksheet) -> _Material:
    given, method = sheet.given, sheet.given.choice("method")
    needed = _("The formula for buckling needs this.")
    is_rankine = method == "rankine" or (
        method == "auto" and (given.has("crushing_strength") or given.has("rankine_constant"))
    )
    if is_rankine:
        given.number("crushing_strength", needed)
    if not is_rankine or not given.has("rankine_constant"):
        given.number("elastic_modulus", needed)
    if method == "johnson":
        given.number("yield_strength", needed)
    E, sigma_y, sigma_c, a = map(
        given.optional, ("elastic_modulus", "yield_strength", "crushing_strength", "rankine_constant")
    )
    limit = buckling.limiting_slenderness(sheet, E, sigma_y) if E and sigma_y else None
    if sigma_c and E and not a:
        a = sheet.find(
            CONSTANT,
            sigma_c / (pi**2 * E),
            _("This value makes the formula agree with Euler's for a very long column."),
        )
    return _Material(E, sigma_y, limit, sigma_c, a)


def _area_and_inertia(sheet: Worksheet, sizes: Sizes) -> tuple[Expr, Expr]:
    shape = section.shape_of(sheet.given, sizes)
    axes = shape.second_moment(shape.centroid(shape.area())), shape.second_moment_sideways()
    return shape.area(), min((each for each in axes if each is not None), key=lambda each: each.value)


def _size(sheet: Worksheet, sizes: Sizes, L_e: Symbol, material: _Material) -> Symbol:
    given, sizing = sheet.given, Sizing(sheet, sizes, "load")
    F = given.number("load", _("Give the load to find the size, or all the sizes to find the load."))
    demand = given.factor("safety_factor") * F

    def strength(trial: Sizes) -> tuple[str, Expr]:
        A, I_min = _area_and_inertia(sheet, trial)
        shape = section.shape_of(given, trial)
        loads = material.loads(A, L_e / (shape.gyration() if isinstance(shape, Plain) else sqrt(I_min / A)))
        return (method := _method(given.choice("method"), loads)), loads[method]

    sheet.section(_("Size"))
    size = sizing.least(lambda trial: demand.value / strength(trial)[1].value)
    method, shape = strength(sizing.at(size))[0], section.shape_of(given, sizing.at(size))
    why: Words = Text(
        _(
            "We set the buckling load by {method} equal to the load times the safety factor, and confirm"
            " below that this formula applies."
        ),
        method=METHODS[method],
    )
    if not isinstance(shape, Plain):
        return sizing.write(size, None, why)
    if method != "euler" or not material.E:
        return sizing.write(size, lambda trial: (strength(sizing.at(trial))[1], demand), why)
    I_min = sheet.let("I_min", demand * L_e**2 / (pi**2 * material.E), SECOND_MOMENT).called(
        "second_moment_required", _("Second moment needed"), why
    )
    why = _("The section must have that second moment about its weaker axis.")
    if isinstance(shape, Round) and not sizes:
        return sheet.let("d", fourth_root(64 * I_min / (pi * (1 - shape.k**4))), LENGTH).called(
            "diameter_required", sizing.title, why
        )
    size = sizing.least(lambda trial: I_min.value / _area_and_inertia(sheet, trial)[1].value)
    return sizing.write(size, lambda trial: (_area_and_inertia(sheet, sizing.at(trial))[1], I_min), why)


def _section(sheet: Worksheet, sizes: Sizes) -> tuple[Symbol, Symbol]:
    sheet.section(_("The section"))
    shape = section.write_shape(sheet, sizes)
    A = section.write_area(sheet, shape)
    c = shape.centroid(A) if isinstance(shape, Plain) else section.write_centroid(sheet, shape, A)
    least_one, sideways = shape.second_moment(c), shape.second_moment_sideways()
    why = _("A circle has the same about every axis.")
    if sideways is not None:
        through = _("The axis passes through the centroid.")
        I_x = sheet.let("I_x", least_one, SECOND_MOMENT).called(
            "second_moment_x", _("Second moment about the axis along the width"), through
        )
        I_y = sheet.let("I_y", sideways, SECOND_MOMENT).called(
            "second_moment_y", _("Second moment about the axis along the depth"), through
        )
        least_one, why = least(I_x, I_y), _("A column buckles about its weaker axis.")
    return A, sheet.let("I", least_one, SECOND_MOMENT).called(
        "second_moment", _("Least second moment of area"), why
    )


def _buckling_load(sheet: Worksheet, material: _Material, A: Symbol, slenderness: Symbol) -> Symbol:
    asked, loads = sheet.given.choice("method"), material.loads(A, slenderness)
    if asked == "johnson" and asked not in loads:
        message = _("Johnson's formula ends at {limit}, and here {slenderness}. Use Euler's.")
        sheet.refuse(
            "method",
            "outside_formula",
            Text(message, limit=Stated(material.limit or slenderness), slenderness=Stated(slenderness)),
        )
    method = _method(asked, loads)
    reasons: dict[str, Words] = {"euler": buckling.LONG, "johnson": buckling.SHORT, "rankine": RANKINE}
    if method == "euler" and "johnson" in loads:
        reasons["euler"] = _("The problem calls for Euler's formula.")
        sheet.warn("euler_too_short", _("The column is too short for Euler's formula, which overrates it."))
    elif method == "euler" and not material.limit:
        reasons["euler"] = _(
            "Without a yield strength, only Euler's formula for long columns can be applied."
        )
        sheet.assume(_("The column is taken to be long. Euler's formula would overrate a short one."))
    with sheet.restated(asked != "auto"):
        method = sheet.decide("method", method, METHODS, _("Formula for buckling"), reasons[method])
    if method not in loads:
        sheet.refuse("method", "outside_formula", _("That formula does not apply to these data."))
    F_cr = sheet.let("F_cr", loads[method], FORCE).called(
        "buckling_load", _("Buckling load"), Text(_("By the formula of {method}."), method=METHODS[method])
    )
    sheet.result(f"load_{method}", F_cr)
    for other in (key for key in loads if key != method):
        with sheet.on_request(other != "euler" or method != "rankine"):
            sheet.let(f"F_{other[0].upper()}", loads[other], FORCE).called(
                f"load_{other}",
                Text(_("Buckling load by {method}"), method=METHODS[other]),
                _("It is for comparison only."),
            )
    return F_cr


calculator = Calculator(
    slug="column",
    title=_("Buckling of a column"),
    summary=_("The load or the size of a strut, by Euler, Johnson or Rankine."),
    keywords=_(
        "buckling strut column crippling critical load slenderness Euler Johnson Rankine piston rod push rod"
    ),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    sketch={"load": "20 kN"},
    variations=(
        {"load": "20 kN"},
        {
            "length": "100 mm",
            "crushing_strength": "320 MPa",
            "rankine_constant": None,
            "elastic_modulus": "200 GPa",
            "yield_strength": "250 MPa",
        },
        {"shape": "rectangle", "width": None, "height": None, "height_ratio": 2, "load": "20 kN"},
    ),
    exercise=exercises.COLUMN,
    examples=(
        Example(
            "piston-rod",
            _("The diameter of a piston rod"),
            _(
                "A piston rod `1.2 m` long is pinned at both ends, and pushes with `30 kN`. Its steel has a"
                " modulus of `210 GPa` and yields at `350 MPa`. Find its diameter for a safety factor of `4`."
            ),
            {
                "length": "1.2 m",
                "load": "30 kN",
                "safety_factor": 4,
                "elastic_modulus": "210 GPa",
                "yield_strength": "350 MPa",
            },
        ),
        Example(
            "cast-pillar",
            _("A pillar by Rankine's formula"),
            _(
                "A pillar of cast iron is an I, `120 mm` wide and `180 mm` deep, with flanges of `20 mm` and"
                " a web of `15 mm`. It is `3.5 m` long and fixed at both ends. With Rankine's constants of"
                " `550 MPa` and `1/1600`, find its safe load for a safety factor of `3`."
            ),
            {
                "shape": "i",
                "width": "120 mm",
                "height": "180 mm",
                "flange_thickness": "20 mm",
                "web_thickness": "15 mm",
                "length": "3.5 m",
                "end_fixity": "fixed_fixed",
                "crushing_strength": "550 MPa",
                "rankine_constant": "1/1600",
                "safety_factor": 3,
            },
        ),
    ),
)
