"""flywheel: the inertia that holds a speed within limits, or the swing that an inertia leaves."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.engine.expressions import Symbol
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.inertia import MOMENT_OF_INERTIA, TURNING_MASS, angular_speed, given_inertia
from calculators.topics.flywheels import exercises
from calculators.topics.flywheels.energy import SOURCES, fluctuation
from calculators.topics.flywheels.figures import flywheel_figures
from calculators.topics.flywheels.inputs import (
    FLUCTUATION,
    GROUPS,
    MEAN_SPEED,
    SPEED_MAX,
    SPEED_MIN,
    SWING,
    TASKS,
)
from calculators.topics.flywheels.wheel import DISC_INERTIA, RIM_INERTIA, size_wheel

_BALANCE = _(
    "The fluctuation of energy is the change in kinetic energy between the least speed and the greatest."
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    source = given.one_of(*SOURCES)
    N, C_s = _speeds(sheet)
    E = fluctuation(sheet, source, N)
    has_inertia = given.has("inertia") or given.has("mass")
    if not E and not (C_s and has_inertia):
        name = "energy_coefficient" if given.has("power") else "energy_fluctuation"
        sheet.refuse(
            name,
            "required",
            _(
                "Give the fluctuation of energy or what it comes from: a diagram, a power with its"
                " coefficient, or an operation."
            ),
        )
    J = None
    if C_s or has_inertia or given.has("gyration_radius") or source == "energy_fluctuation":
        N = N or given.number("speed", MEAN_SPEED.hint)
        J = _inertia_and_swing(sheet, E, N, C_s)
    size_wheel(sheet, J, N)
    if not J and source in ("areas", "operation_energy"):
        sheet.set_aside(MEAN_SPEED, _("It needs the coefficient of speed, or an inertia."))
    found = ("speed_coefficient", "speed_max", "speed_min") if not C_s else ("inertia",)
    sheet.answer("power", "energy_fluctuation", *found, "mass", "diameter", "thickness", "width")


def _speeds(sheet: Worksheet) -> tuple[Symbol | None, Symbol | None]:
    """The mean speed and the coefficient, as far as they are given."""
    given = sheet.given
    limit = "speed_max" if given.has("speed_max") else "speed_min"
    if not given.has(limit):
        C_s = sheet.restate("speed_coefficient") if given.has("speed_coefficient") else None
        return sheet.restate("speed") if given.has("speed") else None, C_s
    given.one_of("speed", limit)
    given.one_of("speed_coefficient", limit)
    high, low = (sheet.restate(name, SPEED_MAX.hint) for name in ("speed_max", "speed_min"))
    if low >= high:
        sheet.refuse("speed_min", "speeds_out_of_order", _("The least speed must be below the greatest."))
    sheet.section(_("Speed and its swing"))
    N = sheet.find(MEAN_SPEED, (high + low) / 2, _("It is taken halfway between the two."))
    return N, sheet.find(SWING, (high - low) / N, _("It is the whole swing over the mean speed."))


def _known_inertia(sheet: Worksheet) -> Symbol | None:
    given = sheet.given
    if given.one_of("inertia", "mass") != "mass":
        return sheet.restate("inertia") if given.has("inertia") else None
    m = sheet.restate("mass")
    if given.has("gyration_radius") or not given.has("diameter"):
        return given_inertia(sheet)
    D = given.number("diameter")
    if given.choice("shape") == "disc":
        return sheet.find(MOMENT_OF_INERTIA, m * D**2 / 8, DISC_INERTIA)
    return sheet.find(MOMENT_OF_INERTIA, m * D**2 / (4 * given.factor("rim_share")), RIM_INERTIA)


def _inertia_and_swing(sheet: Worksheet, E: Symbol | None, N: Symbol, C_s: Symbol | None) -> Symbol:
    """Of the energy, the inertia and the coefficient, any two give the third. It returns the inertia."""
    given = sheet.given
    sheet.section(_("Inertia and speed"))
    omega, J = angular_speed(sheet, N), _known_inertia(sheet)
    blamed, is_swing_given = "inertia" if given.has("inertia") else "mass", C_s is not None
    if E and J and C_s:
        sheet.refuse(
            blamed,
            "conflict",
            _("The energy and the swing of the speed already fix the inertia. Leave one of the three empty."),
        )
    if E and J:
        C_s = sheet.find(SWING, E / (J * omega**2), _BALANCE)
        if C_s >= 2:
            sheet.refuse(
                blamed, "stalls", _("This flywheel holds too little energy: it would stop within the cycle.")
            )
    C_s = C_s or given.number(
        "speed_coefficient",
        _("Give the coefficient of speed to find the inertia, or the inertia to find it."),
    )
    if J is None:
        assert E
        J = sheet.find(MOMENT_OF_INERTIA, E / (omega**2 * C_s), _BALANCE)
    elif E is None:
        sheet.find(FLUCTUATION, J * omega**2 * C_s, _BALANCE)
    if not given.has("speed_max"):
        why = _("Half of the swing lies on each side of the mean speed.")
        with sheet.on_request(is_swing_given):
            sheet.find(SPEED_MAX, N * (1 + C_s / 2), why)
            sheet.find(SPEED_MIN, N * (1 - C_s / 2), why)
    if not given.has("mass") and (k := given.optional("gyration_radius")):
        sheet.find(TURNING_MASS, J / k**2, _("It is as if all the mass were at the radius of gyration."))
    sheet.assume(
        _(
            "The flywheel has all the inertia, and its mean speed is halfway between the greatest and the"
            " least."
        )
    )
    return J


_CORNERS = ((0, 0), (60, 2400), (180, 0), (260, 1500), (360, 0))
calculator = Calculator(
    slug="flywheel",
    title=_("Flywheel"),
    summary=_(
        "The fluctuation of energy from a turning-moment diagram, the inertia or the swing of the speed, and"
        " the rim."
    ),
    keywords=_(
        "flywheel turning moment diagram crank effort fluctuation of energy speed coefficient rim disc"
        " punching press engine"
    ),
    groups=GROUPS,
    tasks=TASKS,
    solver=solve,
    figures=flywheel_figures,
    variations=(
        {"diameter": "1 m", "gyration_radius": "0.5 m"},
        {"areas": None, "power": "50 kW", "energy_coefficient": 0.2},
        {"areas": None, "operation_energy": "5 kJ", "operation_share": 0.2},
    ),
    exercise=exercises.FLYWHEEL,
    examples=(
        Example(
            "engine-rim",
            _("A rim from the areas of a diagram"),
            _(
                "An engine's turning-moment diagram is drawn with `1 mm` for `400 N·m` and for `4°`. Its"
                " areas about the mean are `+120, −210, +260, −140, +90, −120 mm²`. The speed must stay"
                " within `±1.5%` of `500 rpm`. Size a rim of cast iron, twice as wide as it is thick, for a"
                " stress of `5 MPa`."
            ),
            {
                "areas": [{"area": area} for area in (120, -210, 260, -140, 90, -120)],
                "torque_scale": "400 N*m",
                "angle_scale": "4 deg",
                "speed": "500 rpm",
                "speed_coefficient": 0.03,
                "allow_stress": "5 MPa",
                "width_ratio": 2,
            },
        ),
        Example(
            "two-triangles",
            _("The swing of an engine's speed"),
            _(
                "An engine's torque makes a triangle on each half of a turn, with peaks of `2400 N·m` at"
                " `60°` and `1500 N·m` at `260°`. The load is steady. Its flywheel has `320 kg` and a radius"
                " of gyration of `550 mm`. Find the power at `180 rpm`, and the greatest and least speeds."
            ),
            {
                "torque_points": [
                    {"angle": f"{angle} deg", "torque": f"{torque} N*m"} for angle, torque in _CORNERS
                ],
                "speed": "180 rpm",
                "mass": "320 kg",
                "gyration_radius": "550 mm",
            },
        ),
    ),
)
