"""The rim or the disc that has a flywheel's inertia, and its stress."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.functions import fourth_root, pi, sqrt
from calculators.engine.kinds import AREA, LENGTH, MASS, STRESS, VELOCITY
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.strength import check_stress
from calculators.topics.flywheels.inputs import (
    DENSITY,
    DIAMETER,
    DISC_POISSON,
    RIM_SHARE,
    SHAPE,
    THICKNESS,
    WIDTH_RATIO,
)

RIM_INERTIA = _("A thin rim has all its mass at its mean radius.")
DISC_INERTIA = _("A solid disc has half the inertia of a ring of the same mass and diameter.")
_VELOCITY = _("Peripheral speed")
_ROUND = _("A point on the circumference goes round it once in each turn.")
_RING_STRESS = _("In a thin turning ring the hoop stress depends only on the density and the speed.")
_DISC_STRESS = _("In a solid turning disc the stress is greatest at the centre.")


def size_wheel(sheet: Worksheet, J: Symbol | None, N: Symbol | None) -> None:
    given = sheet.given
    size = given.one_of("diameter", "thickness")
    if not size and not given.has("allow_stress"):
        for field in (SHAPE, DENSITY, RIM_SHARE, WIDTH_RATIO, DISC_POISSON):
            sheet.set_aside(field, _("Give a diameter or an allowable stress to size the flywheel."))
        sheet.assume(_("The stress in the flywheel is not checked."))
        return
    N = N or given.number("speed", _("The flywheel is sized from its speed and the swing that is allowed."))
    J = J or given.number(
        "speed_coefficient", _("The flywheel is sized from its speed and the swing that is allowed.")
    )
    sheet.section(_("The flywheel"))
    is_rim, rho = given.choice("shape") == "rim", given.number("density")
    D = _checked(sheet, J, N, rho, is_rim=is_rim) if size else _by_stress(sheet, N, rho, is_rim=is_rim)
    if (k := given.optional("gyration_radius")) and k > (0.55 * D if is_rim else 0.5 * D):
        sheet.warn(
            "gyration_outside",
            _(
                "The radius of gyration lies outside this wheel, so the two masses differ. Check the"
                " diameter."
            ),
        )
    (_rim if is_rim else _disc)(sheet, J, D, rho)
    sheet.assume(_("The stress is taken at the mean speed."))


def _by_stress(sheet: Worksheet, N: Symbol, rho: Symbol, *, is_rim: bool) -> Symbol:
    allowed = sheet.given.number("allow_stress")
    square = allowed / rho if is_rim else 8 * allowed / ((3 + sheet.given.number("poisson")) * rho)
    v = sheet.let("v", sqrt(square), VELOCITY).called(
        "velocity", _VELOCITY, _RING_STRESS if is_rim else _DISC_STRESS
    )
    sheet.result("stress_hoop", allowed.named("σ"))
    return sheet.find(DIAMETER, v / (pi * N), _ROUND)


def _checked(sheet: Worksheet, J: Symbol, N: Symbol, rho: Symbol, *, is_rim: bool) -> Symbol:
    given = sheet.given
    D = sheet.given_or(
        "diameter",
        lambda: sheet.find(
            DIAMETER,
            fourth_root(32 * J / (pi * rho * given.number("thickness"))),
            _("We write the disc's mass by its volume, and solve its inertia for the diameter."),
        ),
    )
    v = sheet.let("v", pi * D * N, VELOCITY).called("velocity", _VELOCITY, _ROUND)
    formula = rho * v**2 if is_rim else (3 + given.number("poisson")) * rho * v**2 / 8
    sigma = sheet.let("σ", formula, STRESS).called(
        "stress_hoop", _("Hoop stress"), _RING_STRESS if is_rim else _DISC_STRESS
    )
    allowed = given.optional("allow_stress")
    check_stress(
        sheet,
        "stress_ok",
        sigma,
        allowed,
        _("Check on strength"),
        _("The flywheel turns too fast for its size. Make its diameter smaller."),
    )
    sheet.assume(_("The stress is not compared with a limit."), unless=allowed)
    return D


def _mass(sheet: Worksheet, J: Symbol, D: Symbol, *, is_rim: bool) -> Symbol:
    given = sheet.given
    if given.has("mass") and not given.has("gyration_radius"):
        return given.number("mass")
    formula = 4 * given.factor("rim_share") * J / D**2 if is_rim else 8 * J / D**2
    title: Words = _("Mass of the rim") if is_rim else _("Mass of the disc")
    # A radius of gyration has already given the mass of all that turns.
    name, notation = ("wheel_mass", "m_w") if "mass" in sheet.results else ("mass", "m")
    return sheet.let(notation, formula, MASS).called(name, title, RIM_INERTIA if is_rim else DISC_INERTIA)


def _rim(sheet: Worksheet, J: Symbol, D: Symbol, rho: Symbol) -> None:
    m = _mass(sheet, J, D, is_rim=True)
    A = sheet.let("A_r", m / (pi * D * rho), AREA).called(
        "rim_area",
        _("Area of the rim's section"),
        _("The rim's volume is its section times its mean circumference."),
    )
    if psi := sheet.given.optional("width_ratio"):
        t = sheet.let("t", sqrt(A / psi), LENGTH).called(
            "thickness",
            _("Thickness of the rim"),
            _("The section is a rectangle, whose thickness lies along the radius."),
        )
        sheet.let("b", psi * t, LENGTH).called("width", _("Width of the rim"), _("It lies along the axis."))
        if t >= D:
            sheet.refuse(
                "width_ratio",
                "no_rim",
                _("The rim would be thicker than its diameter. Make it wider, or enlarge the flywheel."),
            )
        if 4 * t > D:
            sheet.warn(
                "thick_rim",
                _(
                    "The rim's thickness is over a quarter of its diameter, so the formulas of a thin ring"
                    " are rough, and understate its stress."
                ),
            )
    elif A > (D / 2) ** 2:
        sheet.warn("thick_rim", _("The rim's section is too large for its diameter. Enlarge the flywheel."))
    sheet.assume(_("The rim is a thin free ring: its bending between the arms is left out."))
    sheet.assume(
        _("The inertia of the hub and the arms is left out."),
        unless=sheet.given.differs_from_default("rim_share"),
    )


def _disc(sheet: Worksheet, J: Symbol, D: Symbol, rho: Symbol) -> None:
    m = _mass(sheet, J, D, is_rim=False)
    sheet.given_or(
        "thickness",
        lambda: sheet.find(
            THICKNESS, 4 * m / (pi * D**2 * rho), _("The disc's volume is its face times its thickness.")
        ),
    )
    sheet.assume(_("The disc has no bore. Even a small one doubles the stress at the centre."))
