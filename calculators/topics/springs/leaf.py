"""leaf-spring: a semi-elliptic or cantilever spring of several leaves."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.engine.worksheet import Worksheet
from calculators.topics.springs import exercises
from calculators.topics.springs.leaf_figure import figures
from calculators.topics.springs.leaf_inputs import GROUPS
from calculators.topics.springs.leaves import Leaves


def solve(sheet: Worksheet) -> None:
    Leaves(sheet).solve()
    sheet.assume(
        _(
            "The leaves are alike in section and are worked as straight beams. Their camber, the friction"
            " between them and the eyes are left out."
        )
    )
    sheet.assume(_("The load is steady: fatigue is not checked."))
    sheet.answer(
        "thickness",
        "width",
        "load_capacity",
        "stress_max",
        "stress_full",
        "stress_graduated",
        "deflection",
        "rate",
        "nip",
        "bolt_load",
    )


calculator = Calculator(
    slug="leaf-spring",
    title=_("Leaf spring"),
    summary=_("The section, stresses, deflection and nip of a semi-elliptic or cantilever spring."),
    keywords=_("leaf laminated carriage multi-leaf semi-elliptic cantilever spring nip nipping suspension"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    variations=(
        {"load": "", "thickness": "10 mm"},
        {"depth_ratio": "", "width": "", "width_ratio": 7, "thickness": ""},
        {"depth_ratio": "", "width": "", "thickness": "10 mm"},
    ),
    exercise=exercises.LEAF,
    examples=(
        Example(
            "truck-spring",
            _("Design a truck's spring"),
            _(
                "A truck's spring is `1100 mm` from eye to eye, has a band `90 mm` wide, and carries `9 kN`."
                " It has `2` extra full-length leaves and `8` graduated ones, nipped to one stress of at most"
                " `350 MPa`. The stack is `1.5` times as deep as it is wide. Find the leaves' section, the"
                " deflection and the nip."
            ),
            {
                "load": "9 kN",
                "span": "1100 mm",
                "band": "90 mm",
                "graduated_leaves": 8,
                "full_leaves": 2,
                "nipped": True,
                "allow_bending": "350 MPa",
                "depth_ratio": 1.5,
            },
        ),
        Example(
            "trailer-spring",
            _("Check a trailer's spring"),
            _(
                "A trailer's spring spans `900 mm`, of which `60 mm` is clamped. It has one extra full-length"
                " leaf and `5` graduated ones, all `60 mm` by `8 mm`, and is not nipped. Check it under `6"
                " kN` at `480 MPa`, and find its deflection."
            ),
            {
                "load": "6 kN",
                "span": "900 mm",
                "band": "60 mm",
                "graduated_leaves": 5,
                "full_leaves": 1,
                "allow_bending": "480 MPa",
                "thickness": "8 mm",
                "width": "60 mm",
            },
        ),
    ),
)
