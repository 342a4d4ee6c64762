"""knuckle-joint: an eye and a fork, held together by a pin."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.fields import Flag
from calculators.engine.functions import cbrt, greatest_of, least_of, pi, sqrt
from calculators.engine.kinds import LENGTH, TORQUE
from calculators.engine.worksheet import Worksheet
from calculators.topics.joints import exercises, inputs, modes
from calculators.topics.joints.inputs import size
from calculators.topics.joints.knuckle_figure import figures
from calculators.topics.joints.sizing import GREATEST, USUAL, Sizing
from calculators.topics.joints.strength import Strength

_EYE_THICKNESS = size(
    "eye_thickness", _("Thickness of the eye"), "t", _("The single eye, between the legs of the fork.")
)
_FORK = size("fork_thickness", _("Thickness of a leg of the fork"), "t_1", _("Of one leg, not of both."))
_PIN = size("pin_diameter", _("Diameter of the knuckle pin"), "d_1", _("It is also that of the holes."))
_EYE = size("eye_diameter", _("Outer diameter of the eye"), "d_2", _("The fork has the same."))
_HEAD = size("head_diameter", _("Diameter of the pin's head"), "d_3", _("Its collar has the same."))
GROUPS = (
    inputs.LOADING,
    inputs.MATERIAL,
    Group(
        inputs.METHOD,
        (
            Flag(
                "pin_bending",
                _("The pin is loose, and bends"),
                default=False,
                hint=_(
                    "As in Bhandari: bending then sizes and checks it, against the allowable tensile stress."
                ),
            ),
            inputs.ROUND_TO,
        ),
    ),
    Group(inputs.GIVEN_SIZES, (_EYE_THICKNESS, _FORK, _PIN, _EYE, _HEAD), folded=True),
)


def solve(sheet: Worksheet) -> None:
    joint, is_loose = Sizing(sheet), sheet.given.flag("pin_bending")
    P, d, sigma, tau, crushing = joint.load, joint.rod, joint.tension, joint.shear, joint.crushing
    bending = sigma if is_loose else None

    t = joint.size(_EYE_THICKNESS, d and 1.25 * d, USUAL)
    t_1 = joint.size(_FORK, d and 0.75 * d, USUAL)
    thinner = least_of(t, t_1 and 2 * t_1) if t or t_1 else None
    by_shear = joint.demand(
        _PIN,
        "pin_by_shear",
        "s",
        P and tau and sqrt(2 * P / (pi * tau)),
        _("Pin's diameter for shear"),
        modes.KNUCKLE["pin_shear"].why,
    )
    by_crushing = joint.demand(
        _PIN,
        "pin_by_crushing",
        "cr",
        P and crushing and thinner and P / (thinner * crushing),
        _("Pin's diameter for crushing"),
        _("It presses hardest on the thinner of the eye and the two legs together."),
    )
    M = None
    if P and t and t_1:
        with sheet.on_request(not is_loose):
            M = sheet.let("M", P / 2 * (t_1 / 3 + t / 4), TORQUE).called(
                "bending_moment",
                _("Bending moment on the pin"),
                _("The load is even along the eye, and triangular in each leg of the fork."),
            )
    by_bending = joint.demand(
        _PIN,
        "pin_by_bending",
        "b",
        M and bending and cbrt(32 * M / (pi * bending)),
        _("Pin's diameter for bending"),
        _("The bending stress is held to the allowable tensile stress."),
    )
    demands = (d, by_shear, by_crushing, by_bending)
    d_1 = joint.size(
        _PIN,
        greatest_of(*demands) if any(demands) else None,
        _("We take the greatest, and by custom no less than the rod.") if d else GREATEST,
    )
    d_2 = joint.around(_EYE, d_1 and 2 * d_1, USUAL, d_1)
    joint.around(_HEAD, d_1 and 1.5 * d_1, _("By the usual proportion. The head carries no load."), d_1)

    eye = d_2 and d_1 and t and (d_2 - d_1) * t
    fork = d_2 and d_1 and t_1 and 2 * (d_2 - d_1) * t_1
    areas = {
        "rod": d and pi * d**2 / 4,
        "pin_shear": d_1 and 2 * (pi * d_1**2 / 4),
        "pin_bending": d_1 and t and t_1 and pi * d_1**3 / (16 * (t_1 / 3 + t / 4)),
        "eye_tension": eye,
        "eye_shear": eye,
        "eye_crushing": d_1 and t and d_1 * t,
        "fork_tension": fork,
        "fork_shear": fork,
        "fork_crushing": d_1 and t_1 and 2 * d_1 * t_1,
    }
    Strength(
        joint,
        calculator.fields,
        modes.KNUCKLE,
        areas,
        joint.limits | {"allow_pin_bending": bending},
        "pin_bending",
        M and d_1 and 32 * M / (pi * d_1**3),
    ).write(bending_printed=is_loose)

    walls = (f"{part}_{way}_ok" for part in ("eye", "fork") for way in ("tension", "shear"))
    if P and d_1 and thinner and any(sheet.results.get(check) is False for check in walls):
        sheet.let("d_2min", d_1 + P / (thinner * least_of(sigma, tau)), LENGTH).called(
            "eye_diameter_least",
            _("Least outer diameter that would hold"),
            _("The wall round the pin is overstressed. With this diameter it would neither tear nor shear."),
        )
        sheet.answer("eye_diameter_least")
    sheet.assume(_("The pin fits tightly, so it is not sized or checked in bending."), unless=is_loose)
    sheet.assume(_("The rods are in tension. Wear of the pin as the joint turns is left out."))


calculator: Calculator = Calculator(
    slug="knuckle-joint",
    title=_("Knuckle joint"),
    summary=_("The sizes of an eye, a fork and their pin, their stresses, and the load that they carry."),
    keywords=_("knuckle joint pin clevis fork eye hinge tie rod"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    exercise=exercises.KNUCKLE,
    variations=({"load": None, "rod_diameter": "30 mm"}, {"allow_shear": "35 MPa"}),
    examples=(
        Example(
            "tie-rod",
            _("Design the joint of a tie rod"),
            _(
                "A tie rod of a roof carries `85 kN`. Design its knuckle joint for allowable stresses of `70"
                " MPa` in tension, `55 MPa` in shear and `130 MPa` in crushing."
            ),
            {
                "load": "85 kN",
                "allow_tension": "70 MPa",
                "allow_shear": "55 MPa",
                "allow_crushing": "130 MPa",
            },
        ),
        Example(
            "loose-pin",
            _("A loose pin that bends"),
            _(
                "A link pulls with `32 kN` through a knuckle joint whose pin is loose. Design it for a yield"
                " strength of `340 MPa` and a safety factor of `4`."
            ),
            {
                "load": "32 kN",
                "yield_strength": "340 MPa",
                "safety_factor": 4,
                "pin_bending": True,
            },
        ),
    ),
)
