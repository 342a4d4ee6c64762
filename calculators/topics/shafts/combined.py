"""shaft-combined: a shaft under bending and torsion together, by the ASME code."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Picker, Preset
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Flag, Number, Range
from calculators.engine.functions import least, sqrt
from calculators.engine.kinds import RATIO, STRESS, TORQUE
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.steels import steel_picker
from calculators.topics.shafts import exercises, inputs, sizing
from calculators.topics.shafts.beam_figure import figures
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

GROUPS = (
    inputs.TORQUE_GROUP,
    Group(_("Bearings and loads"), (inputs.SUPPORTS, inputs.LOADS)),
    Group(_("Material"), (replace(inputs.ALLOW_SHEAR, hint=_("Or give the two strengths below.")),)),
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
            inputs.PEAK_FACTOR,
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
            Number(
                "yield_strength", _("Yield strength"), "σ_y", STRESS, optional=True, hint=_("In tension.")
            ),
            Number(
                "ultimate_strength",
                _("Ultimate strength"),
                "σ_u",
                STRESS,
                optional=True,
                hint=_("In tension."),
            ),
            replace(inputs.ALLOW_BENDING, hint=_("Give it to size the shaft for normal stress as well.")),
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
    T = sizing.peak_torque(sheet)
    wheel_forces(sheet, T)
    M = greatest_moment(sheet)
    sheet.section(_("Bending and torsion together"))
    K_m, K_t = given.number("km"), given.number("kt")
    T_e = sheet.let("T_e", sqrt((K_m * M) ** 2 + (K_t * T) ** 2), TORQUE).called(
        "torque_equivalent",
        _("Equivalent torque"),
        _("This torque alone would cause the same greatest shear stress as the two together."),
    )
    M_e = sheet.let("M_e", (K_m * M + T_e) / 2, TORQUE).called(
        "moment_equivalent",
        _("Equivalent bending moment"),
        _("This moment alone would cause the same greatest normal stress as the two together."),
    )
    shear = _with_keyway(sheet, "design_stress", _allowable_shear(sheet))
    bending = _with_keyway(sheet, "design_bending_stress", given.optional("allow_bending"))
    needs: list[sizing.Need] = []
    if shear:
        why = _("By the maximum shear stress theory, we size the shaft as if in torsion alone.")
        needs.append(("shear", sizing.diameter_for(sheet, 16, T_e, shear), _("Diameter for shear"), why))
    if bending:
        why = _("By the maximum normal stress theory, we size the shaft as if in bending alone.")
        needs.append(
            ("bending", sizing.diameter_for(sheet, 32, M_e, bending), _("Diameter for bending"), why)
        )
    d = sizing.choose_diameter(sheet, needs, "allow_shear")
    tau = sheet.let("τ_max", sizing.stress_in(sheet, 16, T_e, d), STRESS).called(
        "stress_shear_max",
        _("Maximum shear stress"),
        _("The allowable stress already holds the margin, so no further safety factor is applied."),
    )
    sizing.check_stress(sheet, "shear_ok", tau, shear, _("Check on shear"))
    if bending:
        sigma = sheet.let("σ_max", sizing.stress_in(sheet, 32, M_e, d), STRESS).called(
            "stress_normal_max", _("Maximum normal stress"), _("It is the moment over the section modulus.")
        )
        sizing.check_stress(sheet, "bending_ok", sigma, bending, _("Check on bending"))
    sheet.answer(
        "diameter", "diameter_required", "moment_max", "torque", "torque_equivalent", "stress_shear_max"
    )


def _allowable_shear(sheet: Worksheet) -> Symbol | None:
    given, strengths = sheet.given, ("yield_strength", "ultimate_strength")
    for name in strengths:
        given.one_of("allow_shear", name)
    if not any(map(given.has, strengths)):
        return given.optional("allow_shear")
    sigma_y, sigma_u = (given.number(name, _("The code's rule needs both strengths.")) for name in strengths)
    if sigma_y > sigma_u:
        sheet.refuse("yield_strength", "out_of_order", _("A steel cannot yield above its ultimate strength."))
    return sheet.let("[τ]", least(0.3 * sigma_y, 0.18 * sigma_u), STRESS).called(
        "allow_shear",
        _("Allowable shear stress"),
        _("The `ASME` code takes the lesser of these two fractions."),
    )


def _with_keyway(sheet: Worksheet, name: str, allowable: Symbol | None) -> Symbol | None:
    if allowable and sheet.given.flag("keyway"):
        notation = f"[{allowable.notation[1]}_k]"
        return sheet.let(notation, 0.75 * allowable, STRESS).called(
            name,
            _("Allowable stress with a keyway"),
            _("A keyway weakens the shaft and concentrates the stress, so the code takes off a quarter."),
        )
    if allowable:
        sheet.result(name, allowable)
    return allowable


calculator = Calculator(
    slug="shaft-combined",
    title=_("Shaft in bending and torsion"),
    summary=_("A shaft with gears and pulleys, in two planes, by the `ASME` code."),
    keywords=_("shaft combined equivalent torque moment gear pulley keyway ASME shock fatigue"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    sketch={
        "supports": [{"x": "90 mm"}, {"x": "520 mm"}],
        "loads": [{"x": "400 mm", "vertical": "1 kN"}],
        "bore_ratio": 0.5,
    },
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
    ),
)
