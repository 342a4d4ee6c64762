"""section-stress: a link, a bracket, a hook or a frame under an axial load, bending, torsion and shear."""

from collections.abc import Callable

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Task
from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.functions import size_of
from calculators.engine.kinds import FORCE, RATIO, STRESS
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import failure
from calculators.mechanics.fields import ALLOW_TENSION, TARGET_SAFETY
from calculators.mechanics.strength import allowable_tension, check_stress
from calculators.topics.stresses import exercises, section
from calculators.topics.stresses.member import Limit, Member, Point, worst
from calculators.topics.stresses.member_figure import figures
from calculators.topics.stresses.member_inputs import (
    COMPRESSION,
    ECCENTRICITY,
    GROUPS,
    LOADS,
    OFFSET,
    THEORIES,
)
from calculators.topics.stresses.member_sizing import by_theory, scale_needed, scaled_sizes, size_needed


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    if not any(each.value for each in given.numbers(*LOADS)):
        sheet.refuse("axial_load", "required", _("Give at least one load."))
    if given.choice("shape") == "trapezoid" and given.number("torque").value:
        sheet.refuse("torque", "no_formula", _("There is no formula here for the torsion of a trapezoid."))
    for field in (ECCENTRICITY, OFFSET) if not given.number("axial_load").value else ():
        sheet.set_aside(field, _("There is no axial load."))
    sizes = section.read_sizes(sheet)
    if r_i := given.optional("inner_radius"):
        sizes["inner_radius"] = r_i
    sheet.section(_("The limit"))
    limit, leading = _limit(sheet), section.leading_size(given)
    is_sized = leading not in sizes or given.flag("in_multiples")
    if is_sized:
        if limit is None:
            sheet.refuse(
                "allow_tension",
                "required",
                _("Give an allowable stress to find the size, or all the sizes to find the stress."),
            )
        sheet.section(_("Size"))
        sizes = (
            scaled_sizes(sheet, sizes, limit)
            if given.flag("in_multiples")
            else {**sizes, leading: size_needed(sheet, sizes, limit)}
        )
    points = Member(sheet, sizes).points
    _combine(sheet, points, limit)
    if limit:
        _margin(sheet, points, limit, is_sized)
    sheet.assume(_("The load is steady, and stress raisers and buckling are left out."))
    if given.choice("shape") in ("t", "i") and given.number("shear_load").value:
        sheet.assume(
            _(
                "Only the faces and the centroid's level are checked. Where the web meets a flange may be"
                " worse."
            )
        )
    if r_i and any(point.tau is not NO_TERM for point in points):
        sheet.assume(_("The shear stresses are those of a straight member."))
    sheet.answer(
        f"{leading}_required",
        "scale_required",
        "stress_inner",
        "stress_outer",
        "stress_1",
        "stress_shear_max",
        "safety_factor",
        "load_capacity",
    )
    if not sheet.answers:
        sheet.answer("stress_axial")
    if limit and not is_sized:
        with sheet.on_request():
            scale_needed(sheet, sizes, limit)


def _limit(sheet: Worksheet) -> Limit | None:
    given = sheet.given
    if given.has("allow_compression"):
        given.number("allow_tension", _("Give the allowable tension too."))
    tension: Symbol | None
    if given.one_of("allow_tension", "allow_shear", "yield_strength") == "allow_shear":
        sheet.set_aside(TARGET_SAFETY, _("It divides a strength, and none is given."))
        tension = sheet.find(
            ALLOW_TENSION,
            2 * given.number("allow_shear"),
            _("By the maximum shear stress theory it is twice the allowable shear stress."),
        )
    elif (tension := allowable_tension(sheet, "yield_strength")) is None:
        return None
    theory = (
        given.choice("theory")
        if given.has("theory")
        else "rankine"
        if given.has("allow_compression")
        else "tresca"
    )
    if given.has("allow_shear") and theory != "tresca":
        sheet.warn(
            "shear_as_tension",
            _(
                "This theory limits the tension to twice the allowable shear stress, so the shear stress"
                " itself may pass that."
            ),
        )
    if theory != "rankine":
        sheet.set_aside(COMPRESSION, _("Only Rankine's theory tells compression from tension."))
    compression = given.optional("allow_compression") if theory == "rankine" else None
    return by_theory(sheet, Limit(theory, tension, compression, NO_TERM), theory)


def _combine(sheet: Worksheet, points: list[Point], limit: Limit | None) -> None:
    """Each is taken where it is worst. With no shear, they only repeat the normal stresses."""
    has_shear = any(point.tau is not NO_TERM for point in points)
    if has_shear:
        sheet.section(_("The stresses together"))
    measures: tuple[tuple[str, str, Words, Callable[[Point], Expr], int], ...] = (
        ("stress_1", "σ_1", _("Greater principal stress"), lambda at: at.principal(1), 1),
        ("stress_2", "σ_2", _("Lesser principal stress"), lambda at: at.principal(-1), -1),
        (
            "stress_shear_max",
            "τ_max",
            _("Maximum shear stress"),
            lambda at: failure.greatest_shear(at.sigma, at.tau),
            1,
        ),
        (
            "stress_von_mises",
            "σ_vm",
            _("Von Mises stress"),
            lambda at: failure.of_normal_and_shear("von_mises", at.sigma, at.tau),
            1,
        ),
    )
    for name, notation, title, measure, sign in measures:
        point = worst(points, measure if sign > 0 else lambda at: -at.principal(-1))
        if (formula := measure(point)) is NO_TERM:
            sheet.result(name, Symbol(notation, 0.0, STRESS))
            continue
        with sheet.on_request(not has_shear or (name == "stress_von_mises" and limit is not None)):
            sheet.let(notation, formula, STRESS).called(
                name, title, Text(_("It is worst at {place}."), place=point.place)
            )


def _margin(sheet: Worksheet, points: list[Point], limit: Limit, is_sized: bool) -> None:
    given, (index, sign) = sheet.given, limit.demand(points)
    why: Words = Text(_("It is worst at {place}."), place=points[index].place)
    if any(point.tau is not NO_TERM for point in points):
        why = Text(
            _("The theory is this: {theory}. The worst point is at {place}."),
            theory=THEORIES[limit.theory],
            place=points[index].place,
        )
    sheet.section(_("Against the limit"))
    stress = sheet.let("σ_eq", limit.stress(points[index], sign), STRESS).called(
        "stress_equivalent", _("Equivalent stress"), why
    )
    N = given.term("axial_load")
    with sheet.on_request(is_sized):
        if sigma_y := given.optional("yield_strength"):
            sheet.let("f_s", sigma_y / stress, RATIO).called(
                "safety_factor",
                _("Safety factor"),
                _("We compare the yield strength with the stress of the theory that was chosen."),
            )
        times = sheet.let("n_L", limit.allowable(sign) / stress, RATIO).called(
            "load_factor",
            _("Factor on the loads"),
            _("All the loads may grow so many times before the limit is reached."),
        )
        if N is not NO_TERM:
            sheet.let("N_max", times * size_of(N), FORCE).called(
                "load_capacity",
                _("Greatest safe axial load"),
                _("The stresses grow in proportion to the loads."),
            )
    if not is_sized:
        check_stress(
            sheet,
            "strength_ok",
            stress,
            limit.allowable(sign),
            _("Check on strength"),
            _("The section is overstressed. Enlarge it."),
        )


calculator = Calculator(
    slug="section-stress",
    title=_("Combined stresses in a section"),
    summary=_("Links, brackets, hooks and frames: straight or curved, checked or sized."),
    keywords=_(
        "curved beam crane hook C-frame clamp offset link eccentric load combined bending tension rod Winkler"
    ),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    tasks=(
        Task("straight", _("A straight member")),
        Task(
            "curved",
            _("A curved member: a hook or a frame"),
            shows="inner_radius",
            hides="torque shear_load shear_model",
        ),
    ),
    variations=(
        {"shear_load": "5 kN", "shear_model": "peak"},
        {"in_multiples": True},
        {
            "in_multiples": True,
            "shape": "i",
            "width": "4 mm",
            "height": "6 mm",
            "flange_thickness": "1 mm",
            "web_thickness": "1 mm",
            "outer_width": "3 mm",
            "outer_thickness": "1 mm",
            "shear_load": "1 kN",
        },
        {"in_multiples": True, "diameter": "2 mm", "inner_diameter": "1 mm"},
        {"shape": "rectangle", "width": None, "height": None, "height_ratio": 2},
    ),
    exercise=exercises.SECTION,
    examples=(
        Example(
            "offset-link",
            _("An offset link"),
            _(
                "A link `20 mm` wide and `60 mm` deep pulls with `12 kN`, along a line `25 mm` beyond its"
                " inner face. Find the stresses at its faces, and check it at `80 MPa`."
            ),
            {
                "shape": "rectangle",
                "width": "20 mm",
                "height": "60 mm",
                "axial_load": "12 kN",
                "load_offset": "25 mm",
                "allow_tension": "80 MPa",
            },
        ),
        Example(
            "crane-hook",
            _("A crane hook"),
            _(
                "A hook lifts `40 kN`. Its section is a trapezoid `80 mm` deep, `60 mm` wide inside and `25"
                " mm` outside, and its inner radius is `45 mm`. Find its stresses and its safety factor, if"
                " the steel yields at `340 MPa`."
            ),
            {
                "shape": "trapezoid",
                "width": "60 mm",
                "outer_width": "25 mm",
                "height": "80 mm",
                "inner_radius": "45 mm",
                "axial_load": "40 kN",
                "yield_strength": "340 MPa",
            },
        ),
        Example(
            "five-theories",
            _("A bolt by five theories"),
            _(
                "A bolt carries a pull of `14 kN` and a shear of `8 kN`. Find its diameter by each theory of"
                " failure, at an allowable stress of `110 MPa`."
            ),
            {
                "axial_load": "14 kN",
                "shear_load": "8 kN",
                "shear_model": "average",
                "allow_tension": "110 MPa",
            },
        ),
    ),
)
