"""rivet-plate: two plates of finite width, riveted together and pulled apart."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Choice, Number, Range
from calculators.engine.functions import evaluated, key_of_least, least, pi
from calculators.engine.kinds import AREA, COUNT, FORCE, FRACTION, LENGTH, STRESS
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fasteners import SHEAR_PLANES
from calculators.mechanics.fields import LOAD
from calculators.mechanics.strength import check_stress
from calculators.topics.rivets import exercises, inputs
from calculators.topics.rivets.plate_figure import figures
from calculators.topics.rivets.plate_modes import MODES

GROUPS = (
    Group(
        _("Plates"),
        (
            Number("width", _("Plate width"), "B", LENGTH, hint=_("Measured across the load.")),
            inputs.THICKNESS.but(symbol="s"),
            Number(
                "edge_distance",
                _("Edge distance"),
                "e",
                LENGTH,
                hint=_("The margin, from the centre of a hole to the end of the plate."),
            ),
        ),
    ),
    Group(
        _("Rivets"),
        (
            Number(
                "diameter",
                _("Rivet diameter"),
                "d",
                LENGTH,
                hint=_("After riveting, when it fills the hole."),
            ),
            Number(
                "rivets",
                _("Number of rivets"),
                "Z",
                COUNT,
                Range(at_least=1, at_most=inputs.MOST_RIVETS),
                hint=_("All the rivets that carry the load together."),
            ),
            Number(
                "rivets_per_row", _("Rivets in a row"), "z", COUNT, hint=_("A row runs across the plate.")
            ),
        ),
    ),
    Group(
        _("Allowable stresses"),
        (
            inputs.ALLOW_TENSION,
            Number(
                "allow_plate_shear",
                _("Allowable shear stress of the plate"),
                "[τ_p]",
                STRESS,
                hint=_("It limits tear-out at the margin."),
            ),
            inputs.ALLOW_CRUSHING.but(name="allow_bearing"),
            inputs.ALLOW_SHEAR.but(name="allow_rivet_shear"),
        ),
    ),
    Group(
        _("Check a given load"),
        (
            LOAD.but(
                optional=True,
                hint=_("Give it to check the stresses, or leave it empty to find the greatest load."),
            ),
        ),
    ),
    Group(
        _("Double shear and tear-out"),
        (
            SHEAR_PLANES,
            Choice(
                "tearout",
                _("Rule for the tear-out area"),
                {"course": _("As in the course"), "per_rivet": _("Two planes behind each rivet")},
                default="course",
                hint=_("Most textbooks take two planes behind each rivet of the end row."),
            ),
        ),
        folded=True,
    ),
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    formulas = _areas(sheet)
    areas, capacities = {}, {}
    for key, mode in MODES.items():
        sheet.section(mode.title)
        areas[key] = sheet.let(f"A_{mode.index}", formulas[key], AREA).called(
            f"area_{key}", mode.area_title, mode.area_why
        )
        capacities[key] = sheet.let(
            f"F_{mode.index}", areas[key] * given.number(mode.allowable), FORCE
        ).called(f"capacity_{key}", mode.capacity_title, mode.capacity_why)

    sheet.section(_("Strength of the joint"))
    capacity = sheet.let("F_max", least(*capacities.values()), FORCE).called(
        "capacity",
        _("Greatest safe load"),
        _("A joint is only as strong as its weakest way of failing, so we take the least of the four loads."),
    )
    sheet.decide(
        "governing",
        key_of_least(capacities),
        {key: mode.title for key, mode in MODES.items()},
        _("Governing failure"),
        _("This one reaches its allowable stress first. To strengthen the joint, start with it."),
    )
    solid = given.number("width") * given.number("thickness") * given.number("allow_tension")
    sheet.let("η", capacity / solid, FRACTION).called(
        "efficiency",
        _("Efficiency of the joint"),
        _("We compare the joint with the same plate before it was drilled."),
    )
    if load := given.optional("load"):
        _check_stresses(sheet, load, areas)
    sheet.assume(inputs.EQUAL_SHARES)
    sheet.answer("capacity", "governing", "efficiency")


def _areas(sheet: Worksheet) -> dict[str, Expr]:
    given = sheet.given
    B, s, d, e = map(given.number, ("width", "thickness", "diameter", "edge_distance"))
    Z, z, m = map(given.number, ("rivets", "rivets_per_row", "shear_planes"))
    if z > Z:
        message = _("A row cannot hold more rivets than the whole joint, which has {count}.")
        sheet.refuse("rivets_per_row", "row_too_long", Text(message, count=Z))
    if z * d >= B:
        message = _("The holes of one row take up {holes}, which leaves nothing of this width.")
        sheet.refuse("width", "holes_too_wide", Text(message, holes=evaluated(z * d, LENGTH)))
    if e <= d / 2:
        message = _("The hole would cut the end of the plate. This must be more than its radius, {radius}.")
        sheet.refuse("edge_distance", "hole_at_edge", Text(message, radius=evaluated(d / 2, LENGTH)))
    by_course = given.choice("tearout") == "course"
    if by_course and e <= z * d / 2:
        message = _(
            "The course's tear-out area, $2(e − z·d/2)s$, needs a margin above {least}. Increase it, or set"
            " the tear-out area to “Two planes behind each rivet” (`per_rivet`)."
        )
        sheet.refuse("edge_distance", "no_tearout_area", Text(message, least=evaluated(z * d / 2, LENGTH)))
    if e < 1.5 * d:
        sheet.warn("short_margin", _("The margin is less than the usual $1.5d$, so the edge may split."))
    return {
        "tension": s * (B - z * d),
        "tearout": 2 * (e - z * d / 2) * s if by_course else 2 * (e - d / 2) * s * z,
        "bearing": d * s * Z,
        "rivet_shear": Z * m * (pi * d**2 / 4),
    }


def _check_stresses(sheet: Worksheet, load: Symbol, areas: dict[str, Symbol]) -> None:
    sheet.section(_("Stresses under the load"))
    for key, mode in MODES.items():
        allowable = sheet.given.number(mode.allowable)
        stress = sheet.let(allowable.notation.strip("[]"), load / areas[key], STRESS).called(
            f"stress_{key}",
            mode.stress_title,
            _("We take the load as spread evenly over the area that resists it."),
        )
        check_stress(sheet, f"{key}_ok", stress, allowable, mode.check_title, mode.remedy)


_PLATE_JOINT = {
    "width": "120 mm",
    "thickness": "6 mm",
    "diameter": "9.5 mm",
    "edge_distance": "18.5 mm",
    "rivets": 4,
    "rivets_per_row": 2,
    "allow_tension": "80 MPa",
    "allow_plate_shear": "50 MPa",
    "allow_bearing": "60 MPa",
    "allow_rivet_shear": "100 MPa",
}

calculator = Calculator(
    slug="rivet-plate",
    title=_("Riveted plates"),
    summary=_("The load two riveted plates can carry in tension, tear-out, crushing and rivet shear."),
    keywords=_("rivet plate lap joint bearing margin capacity"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    exercise=exercises.PLATE,
    examples=(
        Example(
            "plate-joint",
            _("Find the safe load"),
            _(
                "Two plates, `120 mm` wide and `6 mm` thick, are lapped and joined by four `9.5 mm` rivets,"
                " two in a row, with a margin of `18.5 mm`. Using the allowable stresses given, find the"
                " greatest load the joint can carry, and how it would fail."
            ),
            _PLATE_JOINT,
            remark=_(
                "With $π = 3.14$ the rivets' capacity comes to `28.34 kN`; the full value of $π$ gives `28.35"
                " kN`."
            ),
        ),
        Example(
            "plate-joint-check",
            _("Check a given load"),
            _(
                "Two lapped plates, `120 mm` by `6 mm`, carry `10 kN` through four `9.5 mm` rivets in two"
                " rows. Check every stress, taking two tear-out planes behind each rivet of the end row."
            ),
            _PLATE_JOINT | {"load": "10 kN", "tearout": "per_rivet"},
        ),
    ),
)
