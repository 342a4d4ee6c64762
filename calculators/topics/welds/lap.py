"""weld-lap: a lap joint with transverse and side fillet welds."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Task
from calculators.engine.fields import NOT_NEGATIVE, Number, Range
from calculators.engine.kinds import COUNT, LENGTH, STRESS
from calculators.mechanics.fields import LOAD, round_to
from calculators.topics.welds import exercises, fillet
from calculators.topics.welds.angle import ANGLE_BAR
from calculators.topics.welds.lap_figure import figures
from calculators.topics.welds.lap_strength import LapJoint

GROUPS = (
    Group(
        _("Loading"),
        (LOAD.but(symbol="P", optional=True, hint=_("Leave it empty to find the capacity.")),),
    ),
    Group(
        _("The welds"),
        (
            fillet.LEG,
            Number(
                "side_welds",
                _("Number of side welds"),
                "n",
                COUNT,
                Range(at_least=0, at_most=20),
                default=2,
                hint=_("They lie along the load. Zero if there are transverse welds only."),
            ),
            Number(
                "side_length",
                _("Length of each side weld"),
                "l",
                LENGTH,
                optional=True,
                hint=_("Its whole length. Leave it empty to find it."),
            ),
        ),
    ),
    ANGLE_BAR,
    Group(
        _("Material"),
        (fillet.ALLOW_SHEAR,),
    ),
    Group(
        _("Transverse welds"),
        (
            Number(
                "transverse_length",
                _("Length of the transverse weld"),
                "l_t",
                LENGTH,
                NOT_NEGATIVE,
                default="0 mm",
                hint=_("The length of one weld across the load. Zero if there is none."),
            ),
            Number(
                "transverse_welds",
                _("Number of transverse welds"),
                "n_t",
                COUNT,
                Range(at_least=1, at_most=2),
                default=1,
                always_named=True,
                hint=_("Two if the end of each plate is welded."),
            ),
            Number(
                "allow_tension",
                _("Allowable tensile stress"),
                "[σ_t]",
                STRESS,
                optional=True,
                hint=_("It rates the transverse weld. Without it, that is rated in shear."),
            ),
        ),
    ),
    Group(
        _("End allowance and rounding"),
        (
            Number(
                "end_allowance",
                _("End allowance"),
                "l_0",
                LENGTH,
                NOT_NEGATIVE,
                default="0 mm",
                hint=_("Added to each side weld for starting and stopping the run."),
            ),
            round_to("5 mm"),
        ),
        folded=True,
    ),
)

calculator = Calculator(
    slug="weld-lap",
    title=_("Welded lap joint"),
    summary=_("The load that side and transverse fillets carry, or the size that they need."),
    keywords=_("weld fillet lap parallel side transverse throat leg"),
    groups=GROUPS,
    tasks=(
        Task("flat", _("A flat bar, with equal side welds")),
        Task(
            "angle",
            _("An angle, with unequal side welds"),
            "member_width centroid_distance",
            hides="side_welds side_length",
        ),
    ),
    solver=lambda sheet: LapJoint(sheet).solve(),
    figures=figures,
    exercise=exercises.LAP,
    examples=(
        Example(
            "tie-bar",
            _("Find the side welds of a tie"),
            _(
                "A tie `90 mm` wide pulls on a gusset with `95 kN`. It is welded across its end and along"
                " both edges with `8 mm` fillets. Allowing `80 MPa` in tension, `60 MPa` in shear and"
                " `10 mm` for the ends of a run, find the length of the side welds."
            ),
            {
                "load": "95 kN",
                "leg": "8 mm",
                "transverse_length": "90 mm",
                "allow_tension": "80 MPa",
                "allow_shear": "60 MPa",
                "end_allowance": "10 mm",
            },
        ),
        Example(
            "two-side-welds",
            _("Check two side welds"),
            _(
                "A flat bar is held by two `6 mm` side fillets, each `120 mm` long. Can it carry `70 kN` at"
                " an allowable shear stress of `75 MPa`?"
            ),
            {"load": "70 kN", "leg": "6 mm", "side_length": "120 mm", "allow_shear": "75 MPa"},
        ),
        Example(
            "double-transverse",
            _("Find the leg of two end welds"),
            _(
                "Two plates `150 mm` wide overlap, and the end of each is welded to the other. Find the leg"
                " that carries `110 kN` at `85 MPa` in tension."
            ),
            {
                "load": "110 kN",
                "side_welds": 0,
                "transverse_length": "150 mm",
                "transverse_welds": 2,
                "allow_tension": "85 MPa",
                "allow_shear": "60 MPa",
            },
        ),
        Example(
            "angle-tie",
            _("The welds of an angle"),
            _(
                "An angle pulls on a gusset with `110 kN`. Its welded leg is `100 mm` wide, and its centroid"
                " is `28 mm` from the heel. With `8 mm` fillets at `75 MPa`, find the length of each side"
                " weld."
            ),
            {
                "load": "110 kN",
                "leg": "8 mm",
                "allow_shear": "75 MPa",
                "member_width": "100 mm",
                "centroid_distance": "28 mm",
            },
        ),
    ),
)
