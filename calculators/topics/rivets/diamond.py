"""rivet-diamond: a tie bar spliced with rows that lengthen towards the joint."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Picker
from calculators.engine.fields import Number
from calculators.engine.kinds import FORCE, LENGTH
from calculators.engine.units import System
from calculators.engine.worksheet import Worksheet
from calculators.topics.rivets import exercises, inputs
from calculators.topics.rivets.proportions import margin
from calculators.topics.rivets.seam import Seam
from calculators.topics.rivets.seam_figure import diamond_figures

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

GROUPS = (
    Group(
        _("The joint"),
        (
            inputs.rows(
                _("Rivets in each row"),
                _("On one side of the joint, outer row first: `1, 2, 3`."),
                most=9,
                longest=12,
            ),
            replace(inputs.JOINT, default="double_strap"),
            Number(
                "width",
                _("Plate width"),
                "b",
                LENGTH,
                optional=True,
                hint=_("Left empty, it is found so that the bar is as strong as its rivets."),
            ),
            inputs.THICKNESS,
            inputs.STRAP_THICKNESS,
            inputs.UNEQUAL_STRAPS,
        ),
        pickers=(_DIAMONDS,),
    ),
    Group(_("Rivets"), (inputs.DIAMETER, inputs.DOUBLE_SHEAR), pickers=(inputs.RIVET_PICKER,)),
    Group(_("Allowable stresses"), (inputs.ALLOW_TENSION, inputs.ALLOW_SHEAR, inputs.OPTIONAL_CRUSHING)),
    Group(
        _("Check a given load"),
        (Number("load", _("Load"), "F", FORCE, optional=True, hint=_("The pull in the bar.")),),
        folded=True,
    ),
)


def solve(sheet: Worksheet) -> None:
    inputs.doubt_lone_number(sheet, _LONE_NUMBER, lambda _rivets: (1, 2, 3))
    seam = Seam(sheet, "width")
    seam.solve("b", _("Plate width"))
    if load := sheet.given.optional("load"):
        sheet.require(load <= seam.strength).called(
            "load_ok",
            _("Check on the load"),
            _("The load must not exceed the strength of the joint."),
            passed=_("The joint carries the load."),
            failed=_("The joint is too weak for this load."),
        )
    margin(sheet, seam.d)
    sheet.answer("efficiency", "strength", "governing", "diameter", "width")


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
    ),
)
