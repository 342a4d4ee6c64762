"""worm-drive: the sizes, efficiency, heating and strength of a worm and its wheel."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Flag, Range
from calculators.engine.functions import cos, pi, tan
from calculators.engine.kinds import FRACTION, LENGTH, POWER, RATIO, SPEED, VELOCITY
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import DRIVE_POWER, DRIVE_SPEED, torque_from_power
from calculators.mechanics.fields import CENTRE_DISTANCE, FRICTION, PRESSURE_ANGLE
from calculators.topics.gears import exercises, inputs, sizes, worm, worm_rating
from calculators.topics.gears.worm_figure import figures

_POWER = DRIVE_POWER.but(label=_("Power into the worm"), symbol="P_1")
_PRESSURE_ANGLE = PRESSURE_ANGLE.but(
    allowed=Range(at_least=0, at_most=math.radians(45)),
    hint=_("Square to the thread. Zero gives the simpler efficiency of a square thread."),
)
GROUPS = (
    Group(
        _("The worm and its wheel"),
        (
            inputs.WORM_STARTS.but(when=None, default=None),
            sizes.TEETH_WHEEL.but(
                name="teeth",
                label=_("Teeth of the worm wheel"),
                optional=False,
                hint=_("The ratio times the starts."),
            ),
            inputs.MODULE.but(hint=_("Axial: the worm's axial pitch over $π$.")),
            worm.DIAMETER_FACTOR.but(when=None),
            worm.DIAMETER.but(when=None),
            CENTRE_DISTANCE.but(hint=_("Instead of the diameter factor.")),
        ),
    ),
    Group(
        _("Loading"),
        (
            _POWER,
            DRIVE_SPEED.but(label=_("Speed of the worm"), symbol="N_1", hint=_("The worm drives.")),
            FRICTION.but(
                allowed=Range(at_least=0, at_most=1),
                optional=True,
                hint=_("It falls as the sliding speed rises. The efficiency needs it."),
            ),
        ),
    ),
    Group(
        _("Form of the teeth"),
        (
            _PRESSURE_ANGLE,
            Flag(
                "lead_correction",
                _("Depths allow for the lead angle"),
                default=False,
                hint=_("As in Bhandari and Jindal. Otherwise they are as in `GOST`."),
            ),
        ),
        folded=True,
    ),
    Group(_("Heat balance"), worm_rating.HEAT, folded=True),
    Group(_("Strength of the wheel's teeth"), worm_rating.TEETH, folded=True),
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    u, pair = _geometry(sheet)
    N_2 = _speeds(sheet, pair, u) if given.has("speed") else None
    eta, delivered, lost = None, given.optional("power"), None
    if given.has("friction"):
        eta = _efficiency(sheet, pair.gamma)
    else:
        sheet.set_aside(_PRESSURE_ANGLE, _("It enters only the efficiency, which needs the friction."))
    if delivered and eta:
        delivered, lost = _powers(sheet, delivered, eta, N_2)
    worm_rating.heat(sheet, eta, lost)
    worm_rating.wheel_teeth(sheet, pair, N_2, delivered)
    if not eta and "force_tangential_wheel" not in sheet.results:
        sheet.set_aside(_POWER, _("What reaches the wheel depends on the friction."))
    sheet.assume(_("The shafts cross at a right angle, and the worm drives. Its stiffness is not checked."))
    sheet.answer(
        "centre_distance",
        "lead_angle",
        "efficiency",
        "power_out",
        "torque_wheel",
        "temperature_rise",
        "area_required",
        "power_thermal",
        "force_allowed",
        "wear_strength",
    )
    if not eta:
        sheet.answer("ratio", "pitch_diameter", "pitch_diameter_wheel")


def _geometry(sheet: Worksheet) -> tuple[Symbol, worm.WormPair]:
    given = sheet.given
    z_1, z_2, m = given.numbers("starts", "teeth", "module")
    given.one_of(
        "diameter_factor",
        "pitch_diameter",
        "centre_distance",
        needed=_("Give the diameter factor, the worm's pitch diameter or the centre distance."),
    )
    sheet.section(_("The worm and its wheel"))
    u = sizes.ratio(sheet, z_1, z_2, "teeth")
    sheet.let("p", pi * m, LENGTH).called(
        "axial_pitch", _("Axial pitch"), _("It equals the circular pitch of the wheel.")
    )
    pair = worm.pitch_sizes(
        sheet, m, sizes.Member(1, _("the worm"), z_1), sizes.Member(2, _("the wheel"), z_2)
    )
    sheet.section(_("Diameters"))
    if given.flag("lead_correction"):
        worm.bhandari_diameters(sheet, pair)
    else:
        h_f = sheet.let("h_f", worm.DEDENDUM * m, LENGTH).called(
            "dedendum", _("Dedendum"), _("By the proportions of `GOST`, in which the addendum is one module.")
        )
        worm.plain_diameters(sheet, pair, sizes.Heights(m, h_f))
    return u, pair


def _speeds(sheet: Worksheet, pair: worm.WormPair, u: Symbol) -> Symbol:
    sheet.section(_("Speeds"))
    N_1 = sheet.given.number("speed")
    N_2 = sheet.let("N_2", N_1 / u, SPEED).called(
        "speed_wheel", _("Speed of the worm wheel"), _("A stage divides the speed by its ratio.")
    )
    v_1 = sheet.let("v_1", pi * pair.d_1 * N_1, VELOCITY).called(
        "velocity",
        _("Pitch line speed of the worm"),
        _("The pitch circle rolls through its circumference in each turn."),
    )
    sheet.let("v_s", v_1 / cos(pair.gamma), VELOCITY).called(
        "sliding_velocity",
        _("Sliding speed"),
        _("The flanks slide along the thread, which slopes at the lead angle."),
    )
    return N_2


def _efficiency(sheet: Worksheet, gamma: Symbol) -> Symbol:
    sheet.section(_("Efficiency and power"))
    f, phi = sheet.given.numbers("friction", "pressure_angle")
    if cos(phi) <= f * tan(gamma):
        sheet.refuse(
            "friction", "screw_jams", _("With this friction and lead angle, no torque can turn the worm.")
        )
    eta = sheet.let("η", (cos(phi) - f * tan(gamma)) / (cos(phi) + f / tan(gamma)), FRACTION).called(
        "efficiency",
        _("Efficiency"),
        _(
            "The worm is a screw that pushes the wheel's teeth. Some authors leave out the pressure angle, as"
            " for a square thread."
        ),
    )
    limit = sheet.let("f_0", cos(phi) * tan(gamma), RATIO).called(
        "friction_locking",
        _("Least friction for self-locking"),
        _("With this friction or more, the wheel cannot turn the worm."),
    )
    sheet.result("self_locking", locks := bool(f >= limit))
    sheet.note(
        _(
            "The friction reaches this, so the drive is self-locking. Vibration can free it, so a hoist still"
            " needs a brake."
        )
        if locks
        else _(
            "The friction is less than this, so the drive is not self-locking: the wheel can turn the worm."
        )
    )
    sheet.assume(_("The losses in the bearings and in churning the oil are left out."))
    return eta


def _powers(sheet: Worksheet, P_1: Symbol, eta: Symbol, N_2: Symbol | None) -> tuple[Symbol, Symbol]:
    P_2 = sheet.let("P_2", eta * P_1, POWER).called(
        "power_out", _("Power at the worm wheel"), _("This share of the input reaches the wheel.")
    )
    lost = sheet.let("P_f", (1 - eta) * P_1, POWER).called(
        "power_lost", _("Power lost in friction"), _("The rest turns into heat.")
    )
    if N_2:
        torque_from_power(sheet, P_2, N_2, "torque_wheel", "T_2", _("Torque on the worm wheel"))
    return P_2, lost


calculator = Calculator(
    slug="worm-drive",
    title=_("Worm drive"),
    summary=_("The sizes, efficiency, self-locking, heating and tooth strength of a worm and its wheel."),
    keywords=_(
        "worm gear wheel reducer efficiency self-locking lead angle sliding heat thermal rating housing"
    ),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    exercise=exercises.WORM,
    examples=(
        Example(
            "reducer-heat",
            _("The heating of a worm reducer"),
            _(
                "A worm drive `2/42/10/6` takes in `4 kW` at `1440 rpm`, with a friction coefficient of"
                " `0.035`. Its housing has `0.9 m²` of wall, which sheds `16 W/m²/K`. Find the efficiency and"
                " the output torque. Does the oil stay within `50 K` of the air?"
            ),
            {
                "starts": 2,
                "teeth": 42,
                "diameter_factor": 10,
                "module": "6 mm",
                "power": "4 kW",
                "speed": "1440 rpm",
                "friction": 0.035,
                "housing_area": "0.9 m^2",
                "heat_transfer": "16 W/m^2/K",
                "allow_temperature_rise": "50 K",
            },
        ),
        Example(
            "winch-wheel",
            _("The wheel of a winch"),
            _(
                "A single-start worm takes in `1.1 kW` at `960 rpm`. It drives a bronze wheel with `40` teeth"
                " of module `6 mm`, at a centre distance of `156 mm`. The friction coefficient is `0.05`, the"
                " allowable bending stress `80 MPa` and the load-stress factor `0.55 MPa`. Check the wheel's"
                " teeth. Is the drive self-locking?"
            ),
            {
                "starts": 1,
                "teeth": 40,
                "centre_distance": "156 mm",
                "module": "6 mm",
                "power": "1.1 kW",
                "speed": "960 rpm",
                "friction": 0.05,
                "allow_bending": "80 MPa",
                "wear_factor": "0.55 MPa",
            },
        ),
    ),
)
