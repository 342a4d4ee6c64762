"""shaft-combined: a shaft under bending and torsion together, by the ASME code or a theory of failure."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Picker, Preset, Task
from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.fields import ANY, AT_LEAST_ONE, Choice, Flag, Number, Range
from calculators.engine.kinds import FORCE, RATIO, TORQUE
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import ULTIMATE_STRENGTH, YIELD_STRENGTH
from calculators.mechanics.steels import steel_picker
from calculators.mechanics.torsion import PEAK_FACTOR
from calculators.topics.shafts import exercises, inputs
from calculators.topics.shafts.allowables import SAFETY_FACTOR, THEORIES
from calculators.topics.shafts.beam_figure import figures
from calculators.topics.shafts.combining import Combination
from calculators.topics.shafts.statics import greatest_moment
from calculators.topics.shafts.wheel_forces import wheel_forces

# The key, the service, and the ranges of Km and Kt.
SERVICES = (
    ("stationary-gradual", _("Stationary, gradual load"), (1,), (1,)),
    ("stationary-sudden", _("Stationary, sudden load"), (1.5, 2), (1.5, 2)),
    ("rotating-steady", _("Rotating, steady load"), (1.5,), (1,)),
    ("rotating-minor", _("Rotating, minor shocks"), (1.5, 2), (1.5, 2)),
    ("rotating-heavy", _("Rotating, heavy shocks"), (2, 3), (1.5, 3)),
)

_RAISERS = (
    Number(
        "stress_concentration",
        _("Stress concentration in bending"),
        "K_σ",
        RATIO,
        AT_LEAST_ONE,
        default=1,
        hint=_("It multiplies the bending moment and the axial load."),
    ),
    Number(
        "stress_concentration_shear",
        _("Stress concentration in torsion"),
        "K_τ",
        RATIO,
        AT_LEAST_ONE,
        default=1,
        hint=_("It multiplies the torque."),
    ),
)
_COLUMN = Number(
    "column_factor",
    _("Column factor"),
    "α",
    RATIO,
    AT_LEAST_ONE,
    default=1,
    hint=_("It multiplies an axial load that compresses a slender shaft."),
)

GROUPS = (
    inputs.TORQUE_GROUP,
    Group(_("Bearings and loads"), (inputs.SUPPORTS, inputs.LOADS)),
    Group(
        _("Material"),
        (
            inputs.ALLOW_SHEAR.but(hint=_("Or give the two strengths below.")),
            Choice(
                "theory",
                _("Theory of failure"),
                THEORIES,
                optional=True,
                hint=_("It sizes the shaft from the yield strength. All three are shown."),
            ),
            SAFETY_FACTOR,
        ),
    ),
    Group(
        _("Axial load and stress raisers"),
        (
            Number(
                "axial_load",
                _("Axial load"),
                "F_a",
                FORCE,
                ANY,
                default="0 N",
                hint=_("Pulling or pushing: only its size counts."),
            ),
            _COLUMN,
            *_RAISERS,
        ),
    ),
    inputs.SIZE,
    inputs.KNOWN_MOMENT,
    Group(_("Gears on the shaft"), (inputs.GEARS,), folded=True),
    Group(_("Pulleys on the shaft"), (inputs.PULLEYS,), folded=True),
    Group(
        _("Shock and fatigue factors"),
        (
            Number(
                "km",
                _("Shock and fatigue factor in bending"),
                "K_m",
                RATIO,
                Range(at_least=1),
                default=1,
                hint=_("It multiplies the bending moment."),
            ),
            Number(
                "kt",
                _("Shock and fatigue factor in torsion"),
                "K_t",
                RATIO,
                Range(at_least=1),
                default=1,
                hint=_("It multiplies the torque."),
            ),
            PEAK_FACTOR,
        ),
        folded=True,
        pickers=(
            Picker(
                "service",
                _("Kind of service"),
                _("From the `ASME` code. Where it gives a range, the upper end is filled in."),
                [
                    Preset(key, label, {"km": f"{km[-1]:g}", "kt": f"{kt[-1]:g}"})
                    for key, label, km, kt in SERVICES
                ],
            ),
        ),
    ),
    Group(
        _("Strengths of the steel, and keyway"),
        (
            YIELD_STRENGTH,
            ULTIMATE_STRENGTH,
            inputs.ALLOW_BENDING.but(hint=_("Give it to size the shaft for normal stress as well.")),
            Flag(
                "keyway", _("Keyway"), default=False, hint=_("It takes a quarter off the allowable stresses.")
            ),
        ),
        folded=True,
        pickers=(steel_picker("yield_strength", "ultimate_strength", clears="allow_shear"),),
    ),
    inputs.DISTRIBUTED,
    inputs.BORE_AND_ROUNDING,
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    sheet.section(_("Torque and forces"))
    T = wheel_forces(sheet)
    is_bent = any(map(given.has, ("moment", "supports", "loads", "distributed", "gears", "pulleys")))
    if is_bent or not (given.has("theory") or given.number("axial_load").value):
        M: Expr = greatest_moment(sheet)
        sheet.assume(
            _("The greatest moment and the whole torque are taken to act at the same section."),
            unless=given.has("moment"),
        )
    else:
        M = NO_TERM
        sheet.result("moment_max", Symbol("M", 0.0, TORQUE))
        sheet.assume(_("Nothing bends the shaft."))
    Combination(sheet, M, T).solve()
    is_notched = given.flag("keyway") or any(given.differs_from_default(each.name) for each in _RAISERS)
    sheet.assume(_("Keyways and shoulders are left out."), unless=is_notched)
    sheet.assume(_("Fatigue enters only through the factors, and the stiffness is not checked."))
    if given.number("axial_load").value:
        sheet.assume(_("Buckling is not checked."))
    else:
        sheet.set_aside(_COLUMN, _("It applies only with an axial load."))
    sheet.answer(
        "diameter",
        "diameter_required",
        "safety_factor",
        "moment_max",
        "torque",
        "torque_equivalent",
        "stress_shear_max",
    )


calculator = Calculator(
    slug="shaft-combined",
    title=_("Shaft in bending and torsion"),
    summary=_("A shaft with gears and pulleys, in two planes, by the `ASME` code."),
    keywords=_("shaft combined equivalent torque moment gear pulley keyway ASME shock fatigue"),
    groups=GROUPS,
    tasks=(
        Task("code", _("From an allowable stress, or by the `ASME` code")),
        Task(
            "belts",
            _("Pulleys with their friction, or a known tension"),
            "pulleys.friction pulleys.wrap_angle pulleys.groove_angle pulleys.tension_tight",
        ),
        Task(
            "theory",
            _("By a theory of failure"),
            "theory safety_factor",
            hides="allow_shear allow_bending ultimate_strength",
            opens="yield_strength moment",
            fills={"theory": "tresca"},
        ),
        Task(
            "axial",
            _("With an axial load, or stress raisers"),
            "axial_load column_factor stress_concentration stress_concentration_shear",
            opens="moment",
        ),
    ),
    solver=solve,
    figures=figures,
    sketch={
        "supports": [{"x": "90 mm"}, {"x": "520 mm"}],
        "loads": [{"x": "400 mm", "vertical": "1 kN"}],
        "bore_ratio": 0.5,
    },
    variations=(
        *inputs.VARIATIONS,
        {
            "peak_factor": 1.2,
            "pulleys": [{"x": "650 mm", "diameter": "350 mm", "friction": 0.3, "direction": "down"}],
        },
    ),
    exercise=exercises.COMBINED,
    examples=(
        Example(
            "gear-and-pulley",
            _("A gear and an overhung pulley"),
            _(
                "A shaft takes `15 kW` at `500 rpm` from a `350 mm` pulley that overhangs its bearing by"
                " `150 mm`, and gives it to a `200 mm` spur gear between bearings `500 mm` apart. The belt"
                " pulls downwards with a tension ratio of `2.5`. Allowing for keyways, find the diameter in"
                " `E295` steel."
            ),
            {
                "power": "15 kW",
                "speed": "500 rpm",
                "km": 1.5,
                "yield_strength": "295 MPa",
                "ultimate_strength": "490 MPa",
                "keyway": True,
                "supports": [{"x": "0 mm"}, {"x": "500 mm"}],
                "gears": [{"x": "200 mm", "diameter": "200 mm", "tangential": "front", "radial": "down"}],
                "pulleys": [
                    {
                        "x": "650 mm",
                        "diameter": "350 mm",
                        "tension_ratio": 2.5,
                        "direction": "down",
                        "weight": "200 N",
                    }
                ],
            },
        ),
        Example(
            "known-moments",
            _("Check a shaft under known moments"),
            _(
                "A `50 mm` shaft carries a bending moment of `500 N·m` and a torque of `700 N·m`, with minor"
                " shocks. Check it at `55 MPa` in shear and `90 MPa` in bending."
            ),
            {
                "torque": "700 N*m",
                "moment": "500 N*m",
                "km": 1.5,
                "kt": 1.5,
                "allow_shear": "55 MPa",
                "allow_bending": "90 MPa",
                "diameter": "50 mm",
            },
        ),
        Example(
            "three-theories",
            _("Three theories of failure"),
            _(
                "A shaft carries a bending moment of `900 N·m` and a torque of `1300 N·m`. Its steel yields"
                " at `340 MPa`. With a safety factor of `2.5`, find its diameter by von Mises, and compare"
                " the other two theories."
            ),
            {
                "moment": "900 N*m",
                "torque": "1300 N*m",
                "theory": "von_mises",
                "yield_strength": "340 MPa",
                "safety_factor": 2.5,
            },
        ),
        Example(
            "propeller-shaft",
            _("A hollow shaft under thrust"),
            _(
                "A hollow shaft, bored to half its diameter, carries `2.4 kN·m` of torque, `1.1 kN·m` of"
                " bending and a thrust of `40 kN`. A shoulder raises its stresses by `1.6` in bending and"
                " `1.3` in torsion. Find its diameter at `60 MPa` in shear."
            ),
            {
                "torque": "2.4 kN*m",
                "moment": "1.1 kN*m",
                "axial_load": "40 kN",
                "stress_concentration": 1.6,
                "stress_concentration_shear": 1.3,
                "bore_ratio": 0.5,
                "allow_shear": "60 MPa",
            },
        ),
    ),
)
