"""shaft-bending: an axle under transverse loads."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.fields import Number
from calculators.engine.functions import cbrt, pi
from calculators.engine.kinds import STRESS
from calculators.engine.units import System
from calculators.engine.worksheet import Worksheet
from calculators.topics.shafts import exercises, inputs, sizing
from calculators.topics.shafts.beam_figure import figures
from calculators.topics.shafts.sizing import Need
from calculators.topics.shafts.statics import greatest_moment

GROUPS = (
    Group(_("Bearings and loads"), (inputs.SUPPORTS, inputs.LOADS)),
    Group(
        _("Material"),
        (
            inputs.ALLOW_BENDING,
            Number(
                "ultimate_bending",
                _("Ultimate bending strength"),
                "σ_u",
                STRESS,
                optional=True,
                hint=_("With a safety factor."),
            ),
            inputs.SAFETY_FACTOR,
        ),
    ),
    inputs.SIZE,
    inputs.KNOWN_MOMENT,
    inputs.DISTRIBUTED,
    inputs.BORE_AND_ROUNDING,
)


def solve(sheet: Worksheet) -> None:
    M = greatest_moment(sheet)
    if M.value <= 0:
        field = "moment" if sheet.given.has("moment") else "loads"
        sheet.refuse(field, "no_bending", _("Nothing bends this shaft, so there is no size to find."))
    allowable = sizing.design_stress(sheet, "allow_bending", "ultimate_bending", "[σ_b]")
    k, needs = sheet.given.term("bore_ratio"), []
    if allowable:
        needs.append(
            Need(
                "bending",
                cbrt(32 * M / (pi * allowable * (1 - k**4))),
                _("Diameter for bending"),
                _(
                    "The bending stress is greatest at the surface, and there it may just reach the"
                    " allowable."
                ),
            )
        )
    d = sizing.choose_diameter(sheet, needs, "allow_bending")
    sigma = sheet.let("σ_b", 32 * M / (pi * d**3 * (1 - k**4)), STRESS).called(
        "stress_bending", _("Bending stress"), _("It is the moment over the section modulus.")
    )
    sizing.check_stress(sheet, "bending_ok", sigma, allowable, _("Check on bending"))
    sheet.assume(
        _("The axle carries no torque. Its fatigue, its deflection and the direct shear are left out.")
    )
    sheet.answer("diameter", "diameter_required", "moment_max", "reaction_a", "reaction_b", "stress_bending")


calculator = Calculator(
    slug="shaft-bending",
    title=_("Shaft in bending"),
    summary=_("Reactions, shear and moment diagrams, and the diameter of an axle."),
    keywords=_("shaft axle beam bending moment shear diagram reactions cantilever overhang"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    sketch={
        "supports": [{"x": "30 cm"}, {"x": "200 cm"}],
        "loads": [{"x": "75 cm", "vertical": "30 kgf"}],
        "distributed": [{"start": "115 cm", "end": "170 cm", "vertical": "500 N/m"}],
        "bore_ratio": 0.5,
    },
    variations=inputs.VARIATIONS,
    exercise=exercises.BENDING,
    examples=(
        Example(
            "shaft-two-loads",
            _("Two loads between bearings"),
            _(
                "A shaft rests on bearings `200 cm` apart. It carries `30 kgf` at `60 cm` and `20 kgf` at"
                " `150 cm` from the left one. Its ultimate strength is `8000 kgf/cm²` and the safety factor"
                " is `2`. Find its diameter."
            ),
            {
                "ultimate_bending": "8000 kgf/cm^2",
                "safety_factor": 2,
                "supports": [{"x": "0 cm"}, {"x": "200 cm"}],
                "loads": [{"x": "60 cm", "vertical": "30 kgf"}, {"x": "150 cm", "vertical": "20 kgf"}],
            },
            System.TECHNICAL_CM,
            _(
                "The handout gets `1.99 cm` by taking the square root of `3.97` instead of its cube root."
                " Either rounds up to `20 mm`."
            ),
        ),
        Example(
            "drum-axle",
            _("A distributed load and an overhang"),
            _(
                "A drum presses on its axle with `6 kN/m` over the whole `1 m` between the bearings, and"
                " `800 N` hangs `250 mm` beyond one of them. Find the diameter for `70 MPa`."
            ),
            {
                "allow_bending": "70 MPa",
                "supports": [{"x": "0 mm"}, {"x": "1000 mm"}],
                "loads": [{"x": "1250 mm", "vertical": "800 N"}],
                "distributed": [{"start": "0 mm", "end": "1000 mm", "vertical": "6 kN/m"}],
            },
        ),
        Example(
            "stub-axle",
            _("Check a built-in stub axle"),
            _(
                "A stub axle of `40 mm` diameter is built in at one end. At `120 mm` from the wall it"
                " carries `3 kN` downwards and `1.5 kN` to the front. Check it at `80 MPa`."
            ),
            {
                "allow_bending": "80 MPa",
                "diameter": "40 mm",
                "supports": [{"x": "0 mm"}],
                "loads": [{"x": "120 mm", "vertical": "3 kN", "horizontal": "1.5 kN"}],
            },
        ),
    ),
)
