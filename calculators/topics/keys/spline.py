"""spline: a straight-sided spline between a shaft and a hub."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.expressions import Symbol
from calculators.engine.fields import UP_TO_ONE, Number, Range
from calculators.engine.functions import evaluated, full_turn, pi
from calculators.engine.kinds import COUNT, FORCE, FRACTION, LENGTH, POWER, STRESS, TORQUE
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import DRIVE, transmitted_torque
from calculators.mechanics.fields import FRICTION
from calculators.topics.keys import exercises
from calculators.topics.keys.spline_figure import figures

_WIDTH = Number(
    "spline_width",
    _("Width of a spline on the shaft"),
    "w",
    LENGTH,
    optional=True,
    hint=_("Left empty, a spline is as wide as a groove."),
)
GROUPS = (
    Group(_("Power or torque"), DRIVE),
    Group(
        _("The splines"),
        (
            Number(
                "splines",
                _("Number of splines"),
                "z",
                COUNT,
                Range(at_least=2, at_most=100),
                hint=_("In a size such as `8 × 52 × 58`, the first number."),
            ),
            Number("minor_diameter", _("Minor diameter"), "d", LENGTH, hint=_("At the foot of the splines.")),
            Number("major_diameter", _("Major diameter"), "D", LENGTH, hint=_("Over their tips.")),
            Number(
                "length",
                _("Length of the hub"),
                "l",
                LENGTH,
                optional=True,
                hint=_("Give it to check a joint, or leave it empty to find it."),
            ),
            Number(
                "allow_pressure",
                _("Allowable pressure on the flanks"),
                "[p]",
                STRESS,
                optional=True,
                hint=_("It is low for a hub that slides under load."),
            ),
        ),
    ),
    Group(
        _("Sharing, width and sliding"),
        (
            Number(
                "load_share",
                _("Share of the splines that bear"),
                "ψ",
                FRACTION,
                UP_TO_ONE,
                default=1,
                always_named=True,
                hint=_("Some books take `0.75`, for the errors of manufacture."),
            ),
            _WIDTH,
            FRICTION.but(optional=True, hint=_("It gives the force that slides the hub under load.")),
        ),
        folded=True,
    ),
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    z, d, D, psi = given.numbers("splines", "minor_diameter", "major_diameter", "load_share")
    if d >= D:
        sheet.refuse(
            "minor_diameter", "diameters_out_of_order", _("This must be less than the major diameter.")
        )
    sheet.section(_("Torque and flanks"))
    length, allowable = given.optional("length"), given.optional("allow_pressure")
    is_loaded = given.has("power") or given.has("torque") or not (length and allowable)
    T = transmitted_torque(sheet) if is_loaded else None
    h = sheet.let("h", (D - d) / 2, LENGTH).called(
        "height", _("Height of a spline"), _("Its flank bears over this height.")
    )
    r_m = sheet.let("r_m", (D + d) / 4, LENGTH).called(
        "mean_radius", _("Mean radius"), _("We take the force as acting halfway up the flank.")
    )

    sheet.section(_("Length and pressure"))
    if T and allowable:
        required = sheet.let("l_min", T / (allowable * psi * z * h * r_m), LENGTH).called(
            "length_required",
            _("Length needed"),
            _("The flanks must be long enough for the allowable pressure."),
        )
        length = length or required
    length = length or given.number("length", _("Give the length, or the allowable pressure to find it."))
    sheet.result("length", length)
    if allowable:
        with sheet.on_request(not given.has("length")):
            capacity = sheet.let("T_max", allowable * psi * z * h * length * r_m, TORQUE).called(
                "torque_capacity",
                _("Greatest safe torque"),
                _("It is the allowable pressure on the flanks, at the mean radius."),
            )
            if N := given.optional("speed"):
                sheet.let("P_max", full_turn * N * capacity, POWER).called(
                    "power_capacity",
                    _("Greatest safe power"),
                    _("Power is torque times angular speed. The constant converts the units."),
                )
    if not T:
        sheet.result("torque", T := capacity)
        sheet.note(_("No torque is given, so the joint is worked at its capacity."))
    F = sheet.let("F", T / (psi * z * r_m), FORCE).called(
        "force", _("Force on one spline"), _("The splines that bear share the torque equally.")
    )
    is_checked = is_loaded and given.has("length")
    with sheet.on_request(not is_checked):
        p = sheet.let("p", F / (h * length), STRESS).called(
            "pressure",
            _("Pressure on the flanks"),
            _("We take the load as spread evenly over the area that resists it."),
        )
    if is_checked and allowable:
        sheet.require(p <= allowable).called(
            "pressure_ok",
            _("Check on the pressure"),
            _("Too high a pressure wears the flanks."),
            passed=_("The hub is long enough."),
            failed=_("The flanks are overloaded. Lengthen the hub, or take a larger size."),
        )
    _shear(sheet, F, length)
    if f := given.optional("friction"):
        sheet.section(_("Sliding the hub"))
        sheet.let("F_a", f * T / r_m, FORCE).called(
            "force_shift",
            _("Force to slide the hub"),
            _("It must overcome the friction on all the flanks together."),
        )
    sheet.assume(_("The chamfers are left out of the flanks, and the shaft itself is not checked."))
    sheet.answer(
        "length_required",
        "torque_capacity",
        "power_capacity",
        "pressure",
        "stress_shear_shaft",
        "stress_shear_hub",
        "force_shift",
    )


def _shear(sheet: Worksheet, F: Symbol, length: Symbol) -> None:
    z, d, D = sheet.given.numbers("splines", "minor_diameter", "major_diameter")
    sheet.section(_("Shear of the splines"))
    why = _("With no width given, a spline is as wide as a groove.")
    w = sheet.given_or("spline_width", lambda: sheet.find(_WIDTH, pi * d / (2 * z), why))
    if z * w >= pi * d:
        message = _("The splines would fill the shaft. This must be less than {most}.")
        sheet.refuse("spline_width", "too_large", Text(message, most=evaluated(pi * d / z, LENGTH)))
    in_hub = pi * D / (2 * z)
    if sheet.given.has("spline_width"):
        in_hub, why = pi * D / z - w, _("It is what the shaft's spline leaves of the pitch.")
    w_h = sheet.let("w_h", in_hub, LENGTH).called("spline_width_hub", _("Width of a spline in the hub"), why)
    sheet.let("τ_s", F / (w * length), STRESS).called(
        "stress_shear_shaft",
        _("Shear stress in the shaft's splines"),
        _("They would be sheared off at the minor diameter."),
    )
    sheet.let("τ_h", F / (w_h * length), STRESS).called(
        "stress_shear_hub",
        _("Shear stress in the hub's splines"),
        _("They would be sheared off at the major diameter."),
    )


calculator = Calculator(
    slug="spline",
    title=_("Splined shaft"),
    summary=_("The length, the torque or the pressure of a straight-sided spline."),
    keywords=_("spline splined shaft hub sliding gear straight-sided multiple key"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    variations=({"length": "50 mm"},),
    exercise=exercises.SPLINE,
    examples=(
        Example(
            "sliding-gear",
            _("The hub of a sliding gear"),
            _(
                "A gear slides on a shaft with `6` splines, of `28 mm` and `34 mm` diameters, and passes `11"
                " kW` at `960 rpm`. Find the length of its hub at `6.5 MPa`, and the force that shifts it"
                " with a friction of `0.08`."
            ),
            {
                "splines": 6,
                "minor_diameter": "28 mm",
                "major_diameter": "34 mm",
                "power": "11 kW",
                "speed": "960 rpm",
                "allow_pressure": "6.5 MPa",
                "friction": 0.08,
            },
        ),
        Example(
            "fixed-hub",
            _("What a spline can carry"),
            _(
                "A hub `55 mm` long sits on `8` splines `8 mm` wide, of `42 mm` and `48 mm` diameters. If"
                " three quarters of them bear, at `20 MPa`, what torque can it carry, and what power at `500"
                " rpm`?"
            ),
            {
                "splines": 8,
                "minor_diameter": "42 mm",
                "major_diameter": "48 mm",
                "spline_width": "8 mm",
                "length": "55 mm",
                "load_share": 0.75,
                "allow_pressure": "20 MPa",
                "speed": "500 rpm",
            },
        ),
    ),
)
