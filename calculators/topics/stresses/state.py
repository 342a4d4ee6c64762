"""stress-state: plane stress at a point, its principal stresses, and its safety by each theory of failure."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.fields import ANY, Number, Range
from calculators.engine.functions import absolute, atan, cos, degrees, sin, sqrt
from calculators.engine.kinds import ANGLE, RATIO, STRESS
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import failure
from calculators.mechanics.fields import POISSON, ULTIMATE_STRENGTH, YIELD_STRENGTH
from calculators.mechanics.steels import steel_picker
from calculators.topics.stresses import exercises
from calculators.topics.stresses.state_figure import figures

_SIGN = _("Tension is positive, and compression negative.")
_COMPRESSIVE = Number(
    "compressive_strength",
    _("Strength in compression"),
    "S_c",
    STRESS,
    optional=True,
    hint=_("If it differs from that in tension, as in cast iron."),
)
_FOR_BRITTLE = ("rankine", "coulomb_mohr", "modified_mohr")
GROUPS = (
    Group(
        _("The stresses"),
        (
            Number("stress_x", _("Normal stress along $x$"), "σ_x", STRESS, ANY, hint=_SIGN),
            Number("stress_y", _("Normal stress along $y$"), "σ_y", STRESS, ANY, default="0 MPa", hint=_SIGN),
            Number(
                "stress_xy",
                _("Shear stress"),
                "τ_xy",
                STRESS,
                ANY,
                default="0 MPa",
                hint=_("Positive if it points up on the right-hand face."),
            ),
            Number(
                "angle",
                _("Angle of a plane's normal"),
                "θ",
                ANGLE,
                Range(at_least=-math.tau, at_most=math.tau),
                optional=True,
                hint=_("Anticlockwise from $x$. It gives the stresses on that plane."),
            ),
        ),
    ),
    Group(
        _("Strength, for the safety factors"),
        (
            YIELD_STRENGTH.but(symbol="S_y", hint=_("Of a ductile material.")),
            ULTIMATE_STRENGTH.but(
                symbol="S_u", hint=_("Of a brittle material, in tension. Give it instead.")
            ),
            _COMPRESSIVE,
            POISSON,
        ),
        pickers=(steel_picker("yield_strength", clears="ultimate_strength"),),
    ),
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    sigma_x, sigma_y, tau = given.numbers("stress_x", "stress_y", "stress_xy")
    if not (sigma_x.value or sigma_y.value or tau.value):
        sheet.refuse("stress_x", "no_load", _("All three stresses are zero. Give at least one."))
    sheet.section(_("Principal stresses"))
    centre = sheet.let("σ_m", (sigma_x + sigma_y) / 2, STRESS).called(
        "stress_centre", _("Centre of Mohr's circle"), _("It is the mean of the two normal stresses.")
    )
    R = sheet.let("R", sqrt(((sigma_x - sigma_y) / 2) ** 2 + tau**2), STRESS).called(
        "stress_shear_plane", _("Greatest shear stress in the plane"), _("It is the radius of Mohr's circle.")
    )
    sigma_1 = sheet.let("σ_1", centre + R, STRESS).called(
        "stress_1",
        _("Greater principal stress"),
        _("The circle crosses the axis here, where there is no shear."),
    )
    sigma_2 = sheet.let("σ_2", centre - R, STRESS).called(
        "stress_2", _("Lesser principal stress"), _("It acts at right angles to the other.")
    )
    sheet.let("θ_p", _principal_angle(sigma_x, sigma_y, tau), ANGLE).called(
        "principal_angle",
        _("Direction of the greater principal stress"),
        _("It is measured anticlockwise from $x$, and is half of the angle on the circle."),
    )
    why = _("The principal stresses are not of one sign, so the greatest shear is in the plane.")
    if sigma_1.value * sigma_2.value > 0:
        why = _(
            "Both are of one sign, so the third principal stress, which is zero, sets the greatest shear."
        )
    sheet.let("τ_max", failure.of_principal("tresca", sigma_1, sigma_2) / 2, STRESS).called(
        "stress_shear_max", _("Maximum shear stress"), why
    )
    sigma_vm = sheet.let("σ_vm", failure.of_principal("von_mises", sigma_1, sigma_2), STRESS).called(
        "stress_von_mises",
        _("Von Mises stress"),
        _("This tension alone would store the same energy of distortion."),
    )
    if theta := given.optional("angle"):
        sheet.section(_("On the inclined plane"))
        half = (sigma_x - sigma_y) / 2
        sheet.let("σ_θ", centre + half * cos(2 * theta) + tau * sin(2 * theta), STRESS).called(
            "stress_normal_at",
            _("Normal stress on the plane"),
            _("It balances the forces on a wedge that the plane cuts off."),
        )
        sheet.let("τ_θ", tau * cos(2 * theta) - half * sin(2 * theta), STRESS).called(
            "stress_shear_at",
            _("Shear stress on the plane"),
            _("Its sign is that of $τ_xy$, on the turned element."),
        )
    sheet.answer(
        "stress_1", "stress_2", "principal_angle", "stress_shear_max", "stress_normal_at", "stress_shear_at"
    )
    _safeties(sheet, sigma_1, sigma_2, sigma_vm)
    sheet.assume(_("The stress is plane: the third principal stress is zero. Tension is positive."))


def _principal_angle(sigma_x: Symbol, sigma_y: Symbol, tau: Symbol) -> Expr:
    difference = sigma_x - sigma_y
    if not difference.value:
        return atan(tau / absolute(tau)) if tau.value else degrees(0)
    half = atan(2 * tau / difference) / 2
    if difference.value > 0:
        return half
    return half - degrees(90) if tau.value < 0 else half + degrees(90)


def _safeties(sheet: Worksheet, sigma_1: Symbol, sigma_2: Symbol, sigma_vm: Symbol) -> None:
    given = sheet.given
    known = given.one_of("yield_strength", "ultimate_strength")
    S_c = given.optional("compressive_strength")
    if not known and not S_c:
        return
    S = given.number(known or "ultimate_strength", _("Give the strength in tension too."))
    usual = (
        _FOR_BRITTLE
        if known == "ultimate_strength"
        else (*failure.FOR_DUCTILE, *(_FOR_BRITTLE if S_c else ()))
    )
    sheet.section(_("Safety by each theory of failure"))
    for theory, name in failure.theories().items():
        stress = failure.of_principal(
            theory, sigma_1, sigma_2, given.term("poisson"), S / S_c if S_c else NO_FACTOR
        )
        with sheet.on_request(theory not in usual):
            sheet.let(
                f"n_{failure.SUBSCRIPTS[theory]}", S / (sigma_vm if theory == "von_mises" else stress), RATIO
            ).called(
                f"safety_{theory}", Text(_("Safety factor: {theory}"), theory=name), failure.REASONS[theory]
            )
        sheet.answer(f"safety_{theory}")
    sheet.assume(_("The material is as strong in compression as in tension."), unless=S_c)
    if S_c:
        sheet.assume(_("Only the theories of Rankine and of Mohr use the strength in compression."))


calculator = Calculator(
    slug="stress-state",
    title=_("Principal stresses and Mohr's circle"),
    summary=_("Plane stress at a point, and its safety by each theory of failure."),
    keywords=_(
        "Mohr circle principal plane stress element inclined theories of failure Tresca von Mises Rankine"
    ),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    sketch={"stress_y": "30 MPa"},
    exercise=exercises.STATE,
    examples=(
        Example(
            "steel-bracket",
            _("A point in a steel bracket"),
            _(
                "At a point in a bracket the stresses are `90 MPa` in tension along $x$, `30 MPa` in"
                " compression along $y$, and `45 MPa` in shear. Find the principal stresses, the stresses on"
                " a plane at `30°`, and the safety factors if the steel yields at `300 MPa`."
            ),
            {
                "stress_x": "90 MPa",
                "stress_y": "-30 MPa",
                "stress_xy": "45 MPa",
                "angle": "30 deg",
                "yield_strength": "300 MPa",
            },
        ),
        Example(
            "cast-housing",
            _("A brittle casting"),
            _(
                "A housing of cast iron breaks at `210 MPa` in tension and `750 MPa` in compression. At one"
                " point it has `110 MPa` of compression and `70 MPa` of shear. How safe is it?"
            ),
            {
                "stress_x": "-110 MPa",
                "stress_xy": "70 MPa",
                "ultimate_strength": "210 MPa",
                "compressive_strength": "750 MPa",
            },
        ),
    ),
)
