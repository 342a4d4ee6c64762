"""shaft-deflection: the slopes, deflections, critical speed and twist of a stepped shaft."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Task
from calculators.engine.fields import ANY, NOT_NEGATIVE, Number, Rows
from calculators.engine.kinds import FORCE, LENGTH, MASS, POWER, SECOND_MOMENT, TORQUE
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import DRIVE_SPEED
from calculators.mechanics.fields import ELASTIC_MODULUS, MATERIAL_DENSITY, SHEAR_MODULUS
from calculators.topics.shafts import exercises, inputs
from calculators.topics.shafts.sagging import SLOPE, deflect
from calculators.topics.shafts.stepped import possible_shaft, prepare_for_bending
from calculators.topics.shafts.stepped_figure import figures
from calculators.topics.shafts.twisting import twist
from calculators.topics.shafts.whirling import critical_speeds

_FROM_THE_END = _("From the left-hand end of the shaft.")
_POSITION = Number("x", _("Position"), "x", LENGTH, ANY, hint=_FROM_THE_END)
_SIGNED = _("What goes in is positive, and what comes out negative.")
_FOR_LOADS = (
    Number("at", _("One more point"), "x_P", LENGTH, ANY, optional=True, hint=_FROM_THE_END),
    Number(
        "allow_deflection",
        _("Allowable deflection"),
        "[y]",
        LENGTH,
        optional=True,
        hint=_("Anywhere along the shaft."),
    ),
    Number("allow_slope", _("Allowable slope"), "[θ]", SLOPE, optional=True, hint=_("At the bearings.")),
)
GROUPS = (
    Group(
        _("The shaft"),
        (
            Rows(
                "segments",
                _("Lengths of the shaft"),
                (
                    Number("length", _("Length"), "l", LENGTH, hint=_("Of this section.")),
                    Number("diameter", _("Diameter"), "d", LENGTH, optional=True, hint=_("Of this section.")),
                    Number(
                        "inner_diameter",
                        _("Inner diameter"),
                        "d_i",
                        LENGTH,
                        NOT_NEGATIVE,
                        default="0 mm",
                        hint=_("Of this section."),
                    ),
                    Number(
                        "second_moment",
                        _("Second moment of area"),
                        "I",
                        SECOND_MOMENT,
                        optional=True,
                        hint=_("For a beam, instead of the diameter."),
                    ),
                    SHEAR_MODULUS.but(hint=_("If this length is of another material.")),
                ),
                most=20,
                end_to_end=True,
                hint=_("End to end, from the left. A plain shaft is one row."),
            ),
            inputs.SUPPORTS.but(columns=(_POSITION,)),
            ELASTIC_MODULUS,
        ),
    ),
    Group(
        _("Loading"),
        (
            inputs.LOADS.but(
                columns=(_POSITION, *inputs.LOADS.columns[1:]),
                most=30,
                hint=_("Downwards and to the front are positive."),
            ),
            *_FOR_LOADS,
            Rows(
                "masses",
                _("Masses on the shaft"),
                (
                    _POSITION,
                    Number("mass", _("Mass"), "m", MASS, optional=True, hint=_("Of a disc or a gear.")),
                    Number(
                        "weight",
                        _("Weight"),
                        "W",
                        FORCE,
                        optional=True,
                        hint=_("Give it instead of the mass."),
                    ),
                ),
                most=12,
                optional=True,
                hint=_("They serve the critical speed only, and are not added to the loads."),
            ),
            MATERIAL_DENSITY.but(hint=_("It brings the shaft's own mass into the critical speed.")),
            Rows(
                "torques",
                _("Torques on the shaft"),
                (
                    _POSITION,
                    Number("torque", _("Torque"), "T", TORQUE, ANY, optional=True, hint=_SIGNED),
                    Number("power", _("Power"), "P", POWER, ANY, optional=True, hint=_SIGNED),
                ),
                most=12,
                optional=True,
                hint=_SIGNED,
            ),
            DRIVE_SPEED,
            SHEAR_MODULUS,
        ),
    ),
    inputs.DISTRIBUTED,
)


def solve(sheet: Worksheet) -> None:
    given, shaft = sheet.given, possible_shaft(sheet)
    is_loaded, whirls = (
        given.has("loads") or given.has("distributed"),
        given.has("masses") or given.has("density"),
    )
    if not (is_loaded or whirls or given.has("torques")):
        sheet.refuse("loads", "required", _("Give loads, masses or torques."))
    if is_loaded or whirls:
        prepare_for_bending(sheet, shaft)
    if is_loaded:
        deflect(sheet, shaft)
    for field in () if is_loaded else _FOR_LOADS:
        sheet.set_aside(field, _("There are no loads."))
    if whirls:
        critical_speeds(sheet, shaft)
        sheet.assume(_("The bearings are rigid, and the masses are points with no gyroscopic effect."))
    if given.has("torques"):
        twist(sheet, shaft)
    sheet.assume(_("Keyways and fillets leave the stiffness as it is."))
    sheet.answer(
        "deflection_max",
        "deflection_at",
        "slope_a",
        "slope_b",
        "scale_required",
        "critical_speed",
        "critical_speed_dunkerley",
        "critical_speed_shaft",
        "critical_speed_with_shaft",
        "twist",
        "stress_shear_max",
    )


def _mm(**lengths: float) -> dict[str, str]:
    return {name: f"{length} mm" for name, length in lengths.items()}


calculator = Calculator(
    slug="shaft-deflection",
    title=_("Deflection, critical speed and twist"),
    summary=_("The stiffness of a plain or stepped shaft, or of a beam."),
    keywords=_(
        "deflection slope stepped shaft beam cantilever rigidity whirling critical speed Rayleigh Dunkerley"
        " angle of twist"
    ),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    tasks=(
        Task(
            "deflection",
            _("Deflections and slopes"),
            shows="loads at allow_deflection allow_slope distributed segments.second_moment",
        ),
        Task("whirling", _("Critical speed"), shows="masses density segments.second_moment"),
        Task(
            "twist",
            _("Twist under several torques"),
            shows="torques speed shear_modulus segments.shear_modulus",
            hides="elastic_modulus",
        ),
    ),
    variations=(
        {
            "at": "50 mm",
            "allow_slope": "0.001 rad",
            "loads": [{"x": "100 mm", "vertical": "1 kN", "horizontal": "1 kN"}],
        },
        {"supports": [_mm(x=0), _mm(x=200)], "loads": [{"x": "300 mm", "vertical": "1 kN"}]},
        {"supports": [_mm(x=0), _mm(x=200)], "loads": [{"x": "300 mm", "horizontal": "1 kN"}]},
        {"distributed": [{**_mm(start=0, end=400), "vertical": "900 kN/m", "horizontal": "90 kN/m"}]},
        {"distributed": [{**_mm(start=0, end=400), "vertical": "900 kN/m"}]},
    ),
    exercise=exercises.DEFLECTION,
    examples=(
        Example(
            "stepped-shaft",
            _("A stepped shaft"),
            _(
                "A steel shaft (`207 GPa`) has lengths of `100`, `250` and `100 mm`, of diameters `35`, `45`"
                " and `35 mm`, with a bearing at each end. A gear `180 mm` from the left presses down with `5"
                " kN`. Find the slopes at the bearings, and check that it deflects under `0.3 mm`."
            ),
            {
                "segments": [
                    _mm(length=100, diameter=35),
                    _mm(length=250, diameter=45),
                    _mm(length=100, diameter=35),
                ],
                "supports": [_mm(x=0), _mm(x=450)],
                "loads": [{"x": "180 mm", "vertical": "5 kN"}],
                "elastic_modulus": "207 GPa",
                "allow_deflection": "0.3 mm",
            },
        ),
        Example(
            "two-discs",
            _("The critical speed with two discs"),
            _(
                "A steel shaft (`200 GPa`, `7850 kg/m³`) of `30 mm` spans `800 mm`. It carries discs of `12"
                " kg` at `250 mm` and `20 kg` at `550 mm`. Find its first critical speed."
            ),
            {
                "segments": [_mm(length=800, diameter=30)],
                "supports": [_mm(x=0), _mm(x=800)],
                "masses": [{"x": "250 mm", "mass": "12 kg"}, {"x": "550 mm", "mass": "20 kg"}],
                "elastic_modulus": "200 GPa",
                "density": "7850 kg/m^3",
            },
        ),
        Example(
            "line-shaft",
            _("The twist of a line shaft"),
            _(
                "A shaft (`80 GPa`) is `50 mm` for `1.2 m`, and then `40 mm` for `0.9 m`. It takes in `30 kW`"
                " at `400 rpm` at its left end, and gives out `18 kW` at the step and the rest at the far"
                " end. Find its twist."
            ),
            {
                "segments": [_mm(length=1200, diameter=50), _mm(length=900, diameter=40)],
                "torques": [{"x": "0 mm", "power": "30 kW"}, {"x": "1200 mm", "power": "-18 kW"}],
                "speed": "400 rpm",
                "shear_modulus": "80 GPa",
            },
        ),
    ),
)
