"""rivet-count: how many rivets a load needs, and how wide a plate."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Bar, BarChart, Calculator, Example, Figure, Group
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number, Range
from calculators.engine.functions import ceil, key_of_least, least, pi
from calculators.engine.kinds import COUNT, FORCE, LENGTH, RATIO
from calculators.engine.solution import Solution
from calculators.engine.text import Text
from calculators.engine.units import System
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fasteners import SHEAR_PLANES
from calculators.mechanics.fields import LOAD
from calculators.topics.rivets import exercises, inputs
from calculators.topics.rivets.lapped_plates import LappedPlates
from calculators.topics.rivets.proportions import margin
from calculators.topics.rivets.rivet import estimated_diameter
from calculators.topics.rivets.seam import failure_title

GROUPS = (
    Group(
        _("The joint"),
        (LOAD.but(hint=_("The pull in the plates.")), inputs.THICKNESS),
    ),
    Group(
        _("Rivets"),
        (
            inputs.DIAMETER,
            SHEAR_PLANES,
            Number(
                "rivets",
                _("Number of rivets"),
                "n",
                COUNT,
                Range(at_least=1, at_most=inputs.MOST_RIVETS),
                optional=True,
                hint=_("Give it to check a number, or leave it empty to find one."),
            ),
        ),
        pickers=(inputs.RIVET_PICKER,),
    ),
    Group(_("Allowable stresses"), (inputs.ALLOW_TENSION, inputs.ALLOW_SHEAR, inputs.ALLOW_CRUSHING)),
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    F, t = given.number("load"), given.number("thickness")
    sheet.section(_("One rivet"))
    d = sheet.given_or("diameter", lambda: estimated_diameter(sheet, "diameter", "d", t))
    ways = {
        "shear": sheet.let(
            "F_s", given.number("shear_planes") * (pi * d**2 / 4) * given.number("allow_shear"), FORCE
        ).called(
            "resistance_shear",
            _("One rivet in shear"),
            _("Every rivet is cut across its circular section, once at each shear plane."),
        ),
        "crushing": sheet.let("F_c", d * t * given.number("allow_crushing"), FORCE).called(
            "resistance_crushing",
            _("One rivet in crushing"),
            _("Each rivet presses on its hole over a projected area of diameter times thickness."),
        ),
    }
    sheet.decide(
        "governing",
        key_of_least(ways),
        {key: failure_title(key) for key in ways},
        _("Governing failure"),
        _("A rivet is worth the lesser of its two resistances."),
    )
    sheet.section(_("Number of rivets"))
    required = sheet.let("n_min", F / least(*ways.values()), RATIO).called(
        "rivets_required", _("Rivets needed"), _("We take the rivets as sharing the load equally.")
    )
    n = _number(sheet, required)

    sheet.section(_("The plate"))
    width = sheet.let("b", F / (t * given.number("allow_tension")) + n * d, LENGTH).called(
        "width",
        _("Plate width"),
        _("The metal between the holes must carry the load, and with one row every hole adds to the width."),
    )
    pitch = sheet.let("p", width / n, LENGTH).called(
        "pitch", _("Pitch"), _("The rivets are spread evenly across it.")
    )
    if pitch < 2 * d:
        sheet.warn(
            "short_pitch",
            _("The pitch is under $2d$, too close to form the heads. Use two rows or a wider plate."),
        )
    margin(sheet, d)
    sheet.assume(inputs.EQUAL_SHARES)
    sheet.answer("rivets", "rivets_required", "width", "pitch", "diameter")


def _number(sheet: Worksheet, required: Symbol) -> Symbol:
    if n := sheet.given.optional("rivets"):
        sheet.result("rivets", n)
        sheet.require(n >= required).called(
            "rivets_ok",
            _("Check on the number"),
            _("With fewer rivets than are needed, each is overstressed."),
            passed=_("There are enough rivets."),
            failed=_("There are too few rivets for this load."),
        )
        return n
    n = sheet.let("n", ceil(required), COUNT).called(
        "rivets",
        _("Number of rivets"),
        _("We always round up: one rivet fewer would leave the rest overstressed."),
    )
    if not 1 <= n.value <= inputs.MOST_RIVETS:
        message = _("A joint here may have from one to {most} rivets. Check the units of the load.")
        sheet.refuse("load", "too_many_rivets", Text(message, most=inputs.MOST_RIVETS))
    return n


def figures(solution: Solution) -> list[Figure | BarChart]:
    governing, n = str(solution.results["governing"]), solution.quantity("rivets")
    # A question must not be answered by counting.
    drawn = 4 if solution.concealed and not solution.given.has("rivets") else int(n.value)
    width, diameter, edge = map(solution.quantity, ("width", "diameter", "edge_distance"))
    marked = {"shear": "rivet_shear", "crushing": "bearing"}[governing]
    caption = _("Plan and section, to scale. The heavy line marks the governing failure: {failure}.")
    bars = [
        Bar(failure_title(key), solution.quantity(f"resistance_{key}"), key == governing)
        for key in ("shear", "crushing")
    ]
    bars.append(Bar(_("Load on one rivet"), Symbol("", solution.given.number("load").value / n.value, FORCE)))
    return [
        Figure(
            LappedPlates(solution, width, diameter, edge, [drawn], marked).svg(),
            Text(caption, failure=failure_title(governing)),
        ),
        BarChart(bars, _("What one rivet can carry, and what it is given. The solid bar governs.")),
    ]


_LAP = {
    "load": "25000 kgf",
    "thickness": "1 cm",
    "diameter": "1.9 cm",
    "allow_tension": "1000 kgf/cm^2",
    "allow_shear": "800 kgf/cm^2",
    "allow_crushing": "1600 kgf/cm^2",
}

calculator = Calculator(
    slug="rivet-count",
    title=_("Number of rivets"),
    summary=_("How many rivets a load needs, and how wide a plate."),
    keywords=_("rivet count number width lap joint design"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    sketch={"load": "8000 kgf"},
    exercise=exercises.COUNT,
    examples=(
        Example(
            "lap-25t",
            _("Design a lap joint"),
            _(
                "Two plates `1 cm` thick are to carry `25 ton` through one row of `1.9 cm` rivets. Find the"
                " number of rivets, the width of the plates and the pitch."
            ),
            _LAP,
            System.TECHNICAL_CM,
            _(
                "The handout rounds `11.02` down to `11` rivets and gets a width of `45.9 cm`. Rounding must"
                " go up."
            ),
        ),
        Example(
            "lap-25t-as-printed",
            _("Check eleven rivets"),
            _(
                "Two plates `1 cm` thick carry `25 ton` through eleven `1.9 cm` rivets in one row. Check"
                " that they are enough, and find the width of the plates."
            ),
            _LAP | {"rivets": 11},
            System.TECHNICAL_CM,
            _("These are the handout's figures. Eleven rivets fall just short of the `11.02` needed."),
        ),
    ),
)
