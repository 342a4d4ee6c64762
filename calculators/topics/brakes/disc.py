"""brake-disc: pads that are sectors of a ring."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number, Range
from calculators.engine.functions import degrees, pi, sin
from calculators.engine.kinds import ANGLE, AREA, COUNT, FORCE, LENGTH, RATIO, STRESS
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import linings
from calculators.topics.brakes import common, exercises
from calculators.topics.brakes.disc_figure import disc_figures

_OUTER = linings.diameter_or_radius(
    "outer",
    (_("Outer diameter of the pad"), "D_o"),
    (_("Outer radius of the pad"), "r_o"),
    _("Or give its radius."),
)
_INNER = linings.diameter_or_radius(
    "inner",
    (_("Inner diameter of the pad"), "D_i"),
    (_("Inner radius of the pad"), "r_i"),
    _("Or give its radius."),
)
_ANGLE = Number(
    "pad_angle",
    _("Angle of one pad"),
    "θ",
    ANGLE,
    Range(above=0, at_most=math.tau),
    optional=True,
    hint=_("Leave it empty to find it from the torque and a pressure."),
)
_FORCE = Number(
    "force", _("Force on each pad"), "W", FORCE, optional=True, hint=_("Or give a pressure, or the torque.")
)
_PEAK = Number(
    "pressure_max",
    _("Greatest pressure on the lining"),
    "p_max",
    STRESS,
    optional=True,
    hint=_("Under uniform wear, it is at the inner edge."),
)
_MEAN = Number(
    "pressure_mean",
    _("Mean pressure on the lining"),
    "p_m",
    STRESS,
    optional=True,
    hint=_("Give it instead of the greatest pressure."),
)
_CYLINDER = linings.diameter_or_radius(
    "cylinder",
    (_("Bore of the brake's cylinder"), "d"),
    (_("Radius of the brake's cylinder"), "r_c"),
    _("One cylinder pushes each pad."),
)
GROUPS = (
    Group(
        _("The pads"),
        (
            *_OUTER,
            *_INNER,
            _ANGLE,
            Number(
                "pads",
                _("Number of pads"),
                "n",
                COUNT,
                Range(at_least=1, at_most=100),
                default=2,
                hint=_("One caliper has two, one on each face."),
            ),
            common.LINING_FRICTION,
            linings.MODEL,
        ),
        pickers=(linings.lining_picker("pressure_max"),),
    ),
    Group(_("The load on the pads"), (common.BRAKING_TORQUE, _FORCE, _PEAK, _MEAN)),
    Group(
        _("The hydraulic cylinder"),
        _CYLINDER,
        folded=True,
    ),
    common.STOPPING,
)
_RADIUS_REASONS = {
    "uniform_wear": _("With uniform wear, the friction acts at the mean radius of the ring."),
    "uniform_pressure": _(
        "With uniform pressure, the outer part of the ring carries more, so the friction acts further out."
    ),
}
_PEAK_REASONS = {
    "uniform_wear": _(
        "Under uniform wear, pressure times radius is constant, so the inner edge is pressed hardest."
    ),
    "uniform_pressure": _("The pressure is the same all over the pad."),
}
_BY_AREA = _("The force is the mean pressure times the pad's area.")
_BY_TORQUE = _("The friction of every pad acts at the friction radius.")
_IN_RADIANS = _("Angle of the pad in radians")


def solve(sheet: Worksheet) -> None:
    given, model = sheet.given, sheet.given.choice("model")
    load, duty = _what_is_given(sheet)
    sheet.section(_("The pad and its force"))
    r_o, r_i = common.needed_radius(sheet, _OUTER), common.needed_radius(sheet, _INNER)
    if r_i >= r_o:
        field = next(each.name for each in _INNER if given.has(each.name))
        sheet.refuse(
            field, "diameters_out_of_order", _("The pad's inner edge must lie inside its outer edge.")
        )
    mu, n = given.number("friction"), given.factor("pads")
    R = sheet.let("R", linings.friction_radius(model, r_o, r_i), LENGTH).called(
        "friction_radius", _("Friction radius of the pad"), _RADIUS_REASONS[model]
    )
    T = common.duty(sheet) if duty else None
    W = sheet.find(_FORCE, T / (n * mu * R), _BY_TORQUE) if T else None
    known = sheet.restate(load) if load else None
    if W and known:
        theta, theta_r = _angle_for(sheet, W, known, r_o, r_i)
    else:
        theta = sheet.restate("pad_angle")
        theta_r = sheet.let("θ_r", theta, RATIO).called(
            "pad_radians", _IN_RADIANS, _("Outside a sine, an angle is taken in radians.")
        )
    A = sheet.let("A", linings.area(theta_r, r_o, r_i), AREA).called(
        "pad_area", _("Area of one pad"), _("The pad is a sector of a ring.")
    )
    if math.ceil(n.value / 2) * theta_r > math.tau:
        sheet.warn("pads_overlap", _("So many pads do not fit on the two faces of one disc."))
    bearing = linings.force_over_peak_pressure(model, theta_r, r_o, r_i) if model == "uniform_wear" else A
    if W is None and load == "force":
        W = given.number("force")
    elif W is None and load == "pressure_max":
        W = sheet.find(_FORCE, given.number(load) * bearing, _PEAK_REASONS[model])
    elif W is None:
        W = sheet.find(_FORCE, given.number("pressure_mean") * A, _BY_AREA)
    T = T or sheet.find(common.BRAKING_TORQUE, n * mu * W * R, _BY_TORQUE)
    if load != "pressure_max":
        sheet.find(_PEAK, W / bearing, _PEAK_REASONS[model])
    if load != "pressure_mean":
        sheet.find(_MEAN, W / A, _BY_AREA)
    sheet.let("r_W", 2 * R * sin(theta / 2) / theta_r, LENGTH).called(
        "force_radius",
        _("Radius at which the force acts"),
        _("The force stands at the centre of the pressure, on the pad's centre line."),
    )
    if r_c := linings.given_radius(sheet, _CYLINDER):
        sheet.let("p_h", W / (pi * r_c**2), STRESS).called(
            "hydraulic_pressure",
            _("Pressure of the brake fluid"),
            _("One piston supplies the force on each pad."),
        )
    common.stop(sheet, T)
    sheet.assume(_("The pads are alike, and each is pressed with the same force."))
    sheet.assume(common.STEADY_FRICTION)
    sheet.answer("pad_angle", "force", "torque", "pressure_max", "hydraulic_pressure", *common.STOP_ANSWERS)


def _what_is_given(sheet: Worksheet) -> tuple[str | None, str | None]:
    """Which force or pressure, and which duty. Both are given only where the angle is to be found."""
    given = sheet.given
    load, duty = given.one_of("force", "pressure_max", "pressure_mean"), given.one_of("torque", "power")
    if not (load or duty):
        sheet.refuse("torque", "required", _("Give the torque, the power, the force or a pressure."))
    if load and duty:
        given.one_of("force", duty)
        if given.has("pad_angle"):
            sheet.refuse(
                load,
                "conflict",
                _(
                    "The torque, the pressure and the pad's angle depend on one another. Leave one empty to"
                    " find it."
                ),
            )
    elif not given.has("pad_angle"):
        sheet.refuse(
            "pad_angle", "required", _("Give the pad's angle, or else both the torque and a pressure.")
        )
    return load, duty


def _angle_for(sheet: Worksheet, W: Symbol, p: Symbol, r_o: Symbol, r_i: Symbol) -> tuple[Symbol, Symbol]:
    """As an angle, and as a number of radians."""
    if sheet.given.has("pressure_max") and sheet.given.choice("model") == "uniform_wear":
        formula, why = W / (p * r_i * (r_o - r_i)), _PEAK_REASONS["uniform_wear"]
    else:
        formula, why = (
            2 * W / (p * (r_o**2 - r_i**2)),
            _("The pad's area must carry the force at this pressure."),
        )
    theta_r = sheet.let("θ_r", formula, RATIO).called("pad_radians", _IN_RADIANS, why)
    theta = sheet.find(_ANGLE, theta_r * degrees(180) / pi, _("Half a turn is $π$ radians."))
    if theta > degrees(360):
        sheet.refuse(
            "pad_angle",
            "more_than_a_ring",
            _("Even a whole ring cannot give this torque at this pressure. Use more pads or a larger disc."),
        )
    return theta, theta_r


calculator = Calculator(
    slug="brake-disc",
    title=_("Disc brake"),
    summary=_("The force, the torque, the pressures or the angle of a caliper's pads."),
    keywords=_("disc disk caliper brake annular pad hydraulic uniform wear pressure"),
    groups=GROUPS,
    solver=solve,
    figures=disc_figures,
    variations=({"speed": "900 rpm", "mass": "60 kg", "gyration_radius": "300 mm"},),
    exercise=exercises.DISC,
    examples=(
        Example(
            "caliper",
            _("A hydraulic caliper"),
            _(
                "Two worn-in pads of `75°` reach from a radius of `95 mm` to `140 mm`, with a friction"
                " coefficient of `0.38`. Each has a cylinder of `45 mm`. For a torque of `820 N·m`, find the"
                " force, the greatest pressure and the pressure of the fluid."
            ),
            {
                "outer_radius": "140 mm",
                "inner_radius": "95 mm",
                "pad_angle": "75 deg",
                "friction": 0.38,
                "torque": "820 N*m",
                "cylinder_diameter": "45 mm",
            },
        ),
        Example(
            "pad-size",
            _("The pads of a conveyor's brake"),
            _(
                "Four pads lie between diameters of `260 mm` and `380 mm`, and must give `2 kN·m` at a"
                " uniform pressure of `1.1 MPa`. The friction coefficient is `0.32`. Find the angle of each."
            ),
            {
                "outer_diameter": "380 mm",
                "inner_diameter": "260 mm",
                "pads": 4,
                "friction": 0.32,
                "model": "uniform_pressure",
                "torque": "2 kN*m",
                "pressure_mean": "1.1 MPa",
            },
        ),
    ),
)
