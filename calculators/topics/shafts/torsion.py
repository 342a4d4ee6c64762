"""shaft-torsion: a shaft under torque alone, for strength and for twist."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import fourth_root, full_turn, least, pi
from calculators.engine.kinds import ANGLE, LENGTH, POWER, RATIO, STRESS, TORQUE
from calculators.engine.units import System
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import SHEAR_MODULUS
from calculators.mechanics.torsion import (
    PEAK_FACTOR,
    WHY_DIAMETER,
    WHY_STRESS,
    diameter_for_torque,
    peak_torque,
    torsional_stress,
)
from calculators.topics.shafts import exercises, inputs, sizing
from calculators.topics.shafts.section_figure import torsion_figures
from calculators.topics.shafts.sizing import Need

GROUPS = (
    inputs.TORQUE_GROUP,
    Group(
        _("Material"),
        (
            inputs.ALLOW_SHEAR,
            Number(
                "ultimate_shear",
                _("Ultimate shear strength"),
                "τ_u",
                STRESS,
                optional=True,
                hint=_("With a safety factor."),
            ),
            inputs.SAFETY_FACTOR,
        ),
    ),
    inputs.SIZE,
    Group(
        _("Twist"),
        (
            Number(
                "length",
                _("Length of the shaft"),
                "L",
                LENGTH,
                optional=True,
                hint=_("The length that twists."),
            ),
            SHEAR_MODULUS,
            Number(
                "allow_twist", _("Allowable twist"), "[θ]", ANGLE, optional=True, hint=_("Over that length.")
            ),
        ),
        folded=True,
    ),
    inputs.BORE_AND_ROUNDING,
    Group(_("Peak torque"), (PEAK_FACTOR,), folded=True),
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    sheet.section(_("Torque and limits"))
    loaded = given.has("power") or given.has("torque") or not given.has("diameter")
    T = peak_torque(sheet) if loaded else None
    allowable = sizing.design_stress(sheet, "allow_shear", "ultimate_shear", "[τ]")
    L, G, limit = _stiffness(sheet)
    k, needs = given.term("bore_ratio"), []
    if T and allowable:
        needs.append(
            Need("shear", diameter_for_torque(T, allowable, k), _("Diameter for strength"), WHY_DIAMETER)
        )
    if T and L and G and limit:
        needs.append(
            Need(
                "twist",
                fourth_root(32 * T * L / (pi * G * limit * (1 - k**4))),
                _("Diameter for stiffness"),
                _("We solve the formula of the twist for the diameter."),
            )
        )
    d = sizing.choose_diameter(sheet, needs, "allow_shear")

    sheet.section(_("The shaft at this diameter"))
    if T:
        tau = sheet.let("τ", torsional_stress(T, d, k), STRESS).called(
            "stress_shear", _("Shear stress"), WHY_STRESS
        )
        sizing.check_stress(sheet, "shear_ok", tau, allowable, _("Check on shear"))
    if T and L and G:
        theta = sheet.let("θ", 32 * T * L / (pi * G * d**4 * (1 - k**4)), ANGLE).called(
            "twist",
            _("Angle of twist"),
            _("It grows with the torque and the length, and falls with the fourth power of the diameter."),
        )
        _check_twist(sheet, theta)
    capacities = [pi * d**3 * allowable * (1 - k**4) / 16] if allowable else []
    if L and G and limit:
        capacities.append(pi * G * d**4 * limit * (1 - k**4) / (32 * L))
    if capacities:
        _capacity(sheet, least(*capacities) if capacities[1:] else capacities[0])
    elif not T:
        sheet.refuse(
            "allow_shear",
            "required",
            _("Give a torque to find the stress, or an allowable stress to find the torque."),
        )
    sheet.assume(_("The shaft carries a steady torque alone. Bending, keyways and shoulders are left out."))
    sheet.assume(_("The twist is not limited."), unless=limit)
    sheet.answer(
        "diameter",
        "diameter_required",
        "torque",
        "stress_shear",
        "twist",
        "torque_capacity",
        "power_capacity",
    )


def _stiffness(sheet: Worksheet) -> tuple[Symbol | None, Symbol | None, Symbol | None]:
    """The length, the shear modulus, and the allowable twist in radians."""
    given = sheet.given
    if not given.has("allow_twist") and not given.has("shear_modulus"):
        return None, None, None
    L, G = (
        given.number(name, _("The twist cannot be found without this."))
        for name in ("length", "shear_modulus")
    )
    if limit := given.optional("allow_twist"):
        limit = sheet.let("θ_rad", limit, RATIO).called(
            "allow_twist_radians",
            _("Allowable twist in radians"),
            _("The formula of the twist works in radians."),
        )
    return L, G, limit


def _check_twist(sheet: Worksheet, twist: Symbol) -> None:
    if limit := sheet.given.optional("allow_twist"):
        sheet.require(twist <= limit).called(
            "twist_ok",
            _("Check on twist"),
            _("A shaft can be strong enough and still twist too much for its machine."),
            passed=_("The shaft is stiff enough."),
            failed=_("The shaft twists too much. Increase its diameter."),
        )


def _capacity(sheet: Worksheet, expr: Expr) -> None:
    capacity = sheet.let("T_max", expr, TORQUE).called(
        "torque_capacity",
        _("Greatest safe torque"),
        _("It is the greatest torque that keeps the shaft within every allowable value."),
    )
    if speed := sheet.given.optional("speed"):
        factor, power = sheet.given.number("peak_factor"), full_turn * speed * capacity
        sheet.let("P_max", power / factor if factor.value > 1 else power, POWER).called(
            "power_capacity",
            _("Greatest safe power"),
            _("Power is torque times angular speed. The constant converts the units."),
        )


calculator = Calculator(
    slug="shaft-torsion",
    title=_("Shaft in torsion"),
    summary=_("The diameter of a solid or hollow shaft, for strength and for twist."),
    keywords=_("shaft axle torsion torque twist hollow stiffness rigidity"),
    groups=GROUPS,
    solver=solve,
    figures=torsion_figures,
    sketch={"length": "1 m", "shear_modulus": "80 GPa", "bore_ratio": 0.5},
    exercise=exercises.TORSION,
    examples=(
        Example(
            "shaft-10hp",
            _("Design for strength"),
            _(
                "A solid shaft transmits `10 hp` at `400 rpm`. Its steel fails in shear at `8000 kgf/cm²`."
                " With a safety factor of `2`, find its diameter."
            ),
            {
                "power": "10 metric_horsepower",
                "speed": "400 rpm",
                "ultimate_shear": "8000 kgf/cm^2",
                "safety_factor": 2,
            },
            System.TECHNICAL_CM,
            _(
                "The handout has the constant as `71640`. Here it is `71620`, which makes no difference to"
                " the result."
            ),
        ),
        Example(
            "line-shaft",
            _("Design for strength and twist"),
            _(
                "A line shaft carries `30 kW` at `250 rpm`, and its torque peaks `20%` above the mean. It"
                " may twist `1°` in `2 m`, and be stressed to `50 MPa`. Find its diameter."
            ),
            {
                "power": "30 kW",
                "speed": "250 rpm",
                "peak_factor": 1.2,
                "allow_shear": "50 MPa",
                "length": "2 m",
                "shear_modulus": "80 GPa",
                "allow_twist": "1 deg",
            },
        ),
        Example(
            "hollow-shaft",
            _("What a hollow shaft can carry"),
            _(
                "A hollow shaft is `80 mm` outside and `48 mm` inside. What torque can it carry at `45 MPa`,"
                " and what power at `300 rpm`?"
            ),
            {"diameter": "80 mm", "bore_ratio": 0.6, "allow_shear": "45 MPa", "speed": "300 rpm"},
        ),
    ),
)
