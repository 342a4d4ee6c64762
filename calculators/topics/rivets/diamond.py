"""rivet-diamond: a tie bar spliced with rows that lengthen towards the joint."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Picker
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import ceil, least
from calculators.engine.kinds import COUNT, LENGTH, RATIO
from calculators.engine.text import LeftToRight, Text
from calculators.engine.units import System
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import LOAD
from calculators.topics.rivets import exercises, inputs
from calculators.topics.rivets.proportions import diamond_rows, margin
from calculators.topics.rivets.rivet import Rivet
from calculators.topics.rivets.seam import Seam
from calculators.topics.rivets.seam_figure import diamond_figures
from calculators.topics.rivets.seam_stresses import seam_stresses

_DIAMONDS = Picker(
    "riveting",
    _("Rows of rivets"),
    _("In a butt joint, count the rows on one side only."),
    [
        inputs.rows_preset(_("Three rivets in two rows"), 1, 2),
        inputs.rows_preset(_("Five rivets in three rows"), 1, 2, 2),
        inputs.rows_preset(_("Six rivets in three rows"), 1, 2, 3),
        inputs.rows_preset(_("Nine rivets in four rows"), 1, 2, 3, 3),
        inputs.rows_preset(_("Ten rivets in four rows"), 1, 2, 3, 4),
    ],
)
_LONE_NUMBER = _(
    "{count} alone is read as one row of that many rivets. If they stand in a diamond, choose it from the"
    " menu or type each row, such as {other}."
)

_WIDTH = Number(
    "width",
    _("Plate width"),
    "b",
    LENGTH,
    optional=True,
    hint=_("Left empty, it is found so that the bar is as strong as its rivets."),
)
_MOST_ROWS = 9

GROUPS = (
    Group(
        _("The joint"),
        (
            inputs.rows(
                _("Rivets in each row"),
                _(
                    "On one side of the joint, outer row first: `1, 2, 3`. With a width, leave it empty to"
                    " find them."
                ),
                most=_MOST_ROWS,
                longest=12,
            ).but(optional=True),
            inputs.JOINT.but(default="double_strap"),
            _WIDTH,
            inputs.THICKNESS,
            inputs.STRAP_THICKNESS,
            inputs.UNEQUAL_STRAPS,
        ),
        pickers=(_DIAMONDS,),
    ),
    Group(_("Rivets"), (inputs.DIAMETER, inputs.DOUBLE_SHEAR), pickers=(inputs.RIVET_PICKER,)),
    inputs.ALLOWABLES,
    Group(_("Check a given load"), (LOAD.but(optional=True, hint=_("The pull in the bar.")),), folded=True),
    inputs.METHODS,
)


def solve(sheet: Worksheet) -> None:
    inputs.doubt_lone_number(sheet, _LONE_NUMBER, lambda _rivets: (1, 2, 3))
    given = sheet.given
    if not given.has("rows"):
        given.number("width", _("Give the rows, or the width to find them."))
    if not all(map(given.has, ("diameter", "width", "rows"))):
        given.numbers("allow_tension", "allow_shear")
    seam = Seam(sheet, _WIDTH, lambda rivet: _rows(sheet, rivet))
    seam.solve()
    seam_stresses(sheet, seam)
    sheet.section(_("Proportions"))
    margin(sheet, seam.d)
    sheet.answer("rivets", "efficiency", "strength", "governing", "diameter", "width")
    if not seam.efficiency:
        sheet.answer("stress_tearing", "stress_shear", "stress_crushing")


def _rows(sheet: Worksheet, rivet: Rivet) -> list[Symbol]:
    with sheet.on_request(sheet.given.has("rows")):
        n = _rivets_needed(sheet, rivet)
    if sheet.given.has("rows"):
        return sheet.given.counts("rows")
    assert n
    if not 1 <= n.value <= sum(range(_MOST_ROWS + 1)):
        message = _("This needs {count} rivets, which is too many for a diamond. Take a larger rivet.")
        sheet.refuse("diameter", "too_many_rows", Text(message, count=n))
    if len(counts := diamond_rows(round(n.value))) < 2 and rivet.is_unequal:
        sheet.refuse("rows", "too_few_rows", _("Unequal straps need two rows or more."))
    message = _("Each row has one more than the row outside it, and the last takes the rest: {rows}.")
    sheet.note(Text(message, rows=LeftToRight(inputs.typed_rows(counts))))
    return [Symbol(f"n_{row}", count, COUNT, "width") for row, count in enumerate(counts, 1)]


def _rivets_needed(sheet: Worksheet, rivet: Rivet) -> Symbol | None:
    given, d, t = sheet.given, rivet.d, rivet.t
    b, sigma_t = given.optional("width"), given.optional("allow_tension")
    resistances = [each.inner for each in (rivet.shear, rivet.crushing) if each]
    F: Expr | None = given.optional("load")
    why = _("We take the rivets as sharing the load equally.")
    if b and b <= d:
        message = _("The holes of one row take up {holes}, which leaves nothing of the plate.")
        sheet.refuse("width", "holes_too_wide", Text(message, holes=d))
    if b and sigma_t and not F:
        F, why = (b - d) * t * sigma_t, _("We make the rivets as strong as the bar is at its first hole.")
    if not (b and F and resistances):
        return None
    F_1 = least(*resistances) if resistances[1:] else resistances[0]
    required = sheet.let("n_min", F / F_1, RATIO).called("rivets_required", _("Rivets needed"), why)
    return sheet.let("n", ceil(required), COUNT).called(
        "rivets",
        _("Number of rivets"),
        _("We always round up: one rivet fewer would leave the rest overstressed."),
    )


calculator = Calculator(
    slug="rivet-diamond",
    title=_("Diamond joint"),
    summary=_("A spliced tie bar, checked row by row."),
    keywords=_("rivet lozenge diamond tie bar splice uniform strength bridge"),
    groups=GROUPS,
    solver=solve,
    figures=diamond_figures,
    exercise=exercises.DIAMOND,
    examples=(
        Example(
            "diamond",
            _("Check a tie bar"),
            _(
                "A tie bar, `22.86 cm` by `1.56 cm`, is spliced between two `1 cm` straps with six `2.22 cm`"
                " rivets on each side. A rivet in double shear is `1.75` times as strong as in single shear."
                " Find the efficiency."
            ),
            {
                "width": "22.86 cm",
                "thickness": "1.56 cm",
                "strap_thickness": "1 cm",
                "diameter": "2.22 cm",
                "rows": [1, 2, 3],
                "double_shear_factor": 1.75,
                "allow_tension": "1000 kgf/cm^2",
                "allow_shear": "800 kgf/cm^2",
            },
            System.TECHNICAL_CM,
            _(
                "The handout has $30.39σ_t$ for the outer row and an efficiency of `90.5%`; the arithmetic"
                " gives $32.20σ_t$ and `90.3%`. Its drawing was not available, so the rows `1, 2, 3` are"
                " inferred."
            ),
        ),
        Example(
            "diamond-design",
            _("Design a tie bar"),
            _(
                "A bridge tie `14 mm` thick must carry `220 kN` through a diamond splice with two `10 mm`"
                " straps and five rivets on each side. Find the rivet diameter and the bar's width, and"
                " check the load."
            ),
            {
                "thickness": "14 mm",
                "strap_thickness": "10 mm",
                "rows": [1, 2, 2],
                "double_shear_factor": 1.875,
                "allow_tension": "100 MPa",
                "allow_shear": "65 MPa",
                "allow_crushing": "160 MPa",
                "load": "220 kN",
            },
        ),
        Example(
            "how-many-rivets",
            _("The number of rivets"),
            _(
                "A tie bar, `220 mm` by `15 mm`, is spliced between two straps with `24 mm` rivets. Allowing"
                " `90 MPa` in tension, `65 MPa` in shear and `130 MPa` in crushing, how many rivets make the"
                " joint as strong as the bar? Find its efficiency."
            ),
            {
                "width": "220 mm",
                "thickness": "15 mm",
                "diameter": "24 mm",
                "allow_tension": "90 MPa",
                "allow_shear": "65 MPa",
                "allow_crushing": "130 MPa",
            },
        ),
    ),
)
