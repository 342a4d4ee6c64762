"""clutch-centrifugal: shoes that fly out against their springs and drive a drum."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example
from calculators.engine.expressions import NO_TERM, Symbol
from calculators.engine.functions import full_turn, pi, sqrt
from calculators.engine.kinds import (
    ANGULAR_SPEED,
    FORCE,
    LENGTH,
    RATIO,
)
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import DRIVE_POWER, DRIVE_TORQUE, transmitted_torque
from calculators.mechanics.inertia import angular_speed
from calculators.mechanics.linings import given_radius
from calculators.topics.clutches import exercises
from calculators.topics.clutches.centrifugal_inputs import (
    BEGINS,
    DRUM,
    ENGAGE,
    GROUPS,
    MASS_INPUT,
    NORMAL,
    OMEGA_1,
    RATE,
    SPRING,
)
from calculators.topics.clutches.shoes_figure import shoes_figures


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    duty = given.one_of(
        "power", "torque", "shoe_mass", needed=_("Give the power, the torque or the mass of a shoe.")
    )
    start = given.one_of(
        "engage_speed",
        "engage_ratio",
        "spring_force",
        needed=_("Give the engagement speed, its ratio, or the spring's force."),
    )
    sheet.section(_("Speed and radii"))
    N, z, mu = given.numbers("speed", "shoes", "friction")
    R, r = _radii(sheet)
    omega = angular_speed(sheet, N)
    T = None if duty == "shoe_mass" else transmitted_torque(sheet)
    sheet.section(_("Forces on one shoe"))
    F_n = T and sheet.let("F_n", T / (z * mu * R), FORCE).called(
        "normal_force", NORMAL, _("The friction of all the shoes, at the drum's radius, carries the torque.")
    )
    m, S = (_by_spring if start == "spring_force" else _by_speed)(sheet, omega, r, F_n)
    F_c = sheet.let("F_c", m * omega**2 * r, FORCE).called(
        "centrifugal_force",
        _("Centrifugal force on one shoe"),
        _("It acts at the centre of mass, at the running speed."),
    )
    if F_c <= S:
        sheet.refuse(
            start or "speed",
            "never_engages",
            _("The shoes do not press on the drum at the running speed. Engagement must begin below it."),
        )
    if T is None or F_n is None:
        F_n = sheet.let("F_n", F_c - S, FORCE).called(
            "normal_force", NORMAL, _("The spring holds back part of the centrifugal force.")
        )
        sheet.section(_("What the clutch can carry"))
        T = sheet.find(
            DRIVE_TORQUE,
            z * mu * F_n * R,
            _("The friction of all the shoes, at the drum's radius, carries the torque."),
        )
    sheet.given_or(
        "power", lambda: sheet.find(DRIVE_POWER, full_turn * N * T, _("Power is torque times angular speed."))
    )
    _lining(sheet, R, F_n)
    sheet.assume(
        _(
            "The shoes slide freely in radial guides. Their weight is left out, and each one's pressure is"
            " uniform."
        )
    )
    sheet.answer(
        "shoe_mass", *(("torque", "power") if duty == "shoe_mass" else ("spring_force",)), "shoe_width"
    )


def _radii(sheet: Worksheet) -> tuple[Symbol, Symbol]:
    """The drum's, and that of a shoe's centre of mass when it is engaged."""
    given = sheet.given
    R = given_radius(sheet, DRUM) or given.number("drum_diameter")
    r, c = given.number("centroid_radius"), given.term("clearance")
    if r + c >= R:
        sheet.refuse(
            "centroid_radius",
            "outside_drum",
            _("A shoe's centre of mass must lie inside the drum, even after it has crossed the clearance."),
        )
    if c is NO_TERM:
        sheet.set_aside(RATE, _("With no clearance the spring does not stretch."))
        sheet.assume(_("The clearance between shoe and drum is left out."))
        return R, r
    return R, sheet.let("r_e", r + c, LENGTH).called(
        "centroid_radius_engaged",
        _("Radius of the centre of mass when engaged"),
        _("The shoe has moved out by the clearance."),
    )


def _by_speed(sheet: Worksheet, omega: Symbol, r: Symbol, F_n: Symbol | None) -> tuple[Symbol, Symbol]:
    """A shoe's mass and its spring's force, where the speed of engagement is known."""
    given = sheet.given
    N = given.number("speed")
    if given.number("clearance").value:
        sheet.set_aside(RATE, _("The engagement speed already fixes the spring's force."))
    N_1 = sheet.given_or(
        "engage_speed",
        lambda: sheet.find(ENGAGE, given.number("engage_ratio") * N, _("From the ratio that is given.")),
    )
    if N_1 >= N:
        sheet.refuse(
            "engage_speed",
            "never_engages",
            _("The shoes do not press on the drum at the running speed. Engagement must begin below it."),
        )
    omega_1 = angular_speed(sheet, N_1, "engage_angular_speed", "ω_1", OMEGA_1)
    m = (
        sheet.restate("shoe_mass")
        if F_n is None
        else sheet.find(
            MASS_INPUT,
            F_n / ((omega**2 - omega_1**2) * r),
            _("The shoe presses with what the centrifugal force has gained since engagement began."),
        )
    )
    return m, sheet.let("S", m * omega_1**2 * r, FORCE).called("spring_force", SPRING, BEGINS)


def _by_spring(sheet: Worksheet, omega: Symbol, r: Symbol, F_n: Symbol | None) -> tuple[Symbol, Symbol]:
    given = sheet.given
    S_0, stretch = given.number("spring_force"), given.term("spring_rate") * given.term("clearance")
    if stretch is NO_TERM:
        S = sheet.restate("spring_force")
    else:
        S = sheet.let("S", S_0 + stretch, FORCE).called(
            "spring_force", SPRING, _("The spring has stretched by the clearance.")
        )
    m = (
        sheet.restate("shoe_mass")
        if F_n is None
        else sheet.find(
            MASS_INPUT,
            (F_n + S) / (omega**2 * r),
            _("The centrifugal force must overcome the spring and press on the drum."),
        )
    )
    omega_1 = sheet.let("ω_1", sqrt(S / (m * r)), ANGULAR_SPEED).called(
        "engage_angular_speed", OMEGA_1, BEGINS
    )
    sheet.find(ENGAGE, omega_1 / (2 * pi), _("One turn is $2π$ radians."))
    return m, S


def _lining(sheet: Worksheet, R: Symbol, F_n: Symbol) -> None:
    given = sheet.given
    (z, theta), p = given.numbers("shoes", "shoe_angle"), given.optional("allow_pressure")
    if z * theta > full_turn:
        if p or given.differs_from_default("shoe_angle"):
            sheet.refuse(
                "shoe_angle", "shoes_overlap", _("So many shoes of this angle do not fit round the drum.")
            )
        return
    sheet.section(_("The lining"))
    angle = sheet.let("θ_r", theta, RATIO).called(
        "shoe_angle_radians",
        _("Angle of a shoe in radians"),
        _("The length of an arc takes its angle in radians."),
    )
    length = sheet.let("l", R * angle, LENGTH).called(
        "shoe_length", _("Length of a shoe's lining"), _("It is an arc of the drum.")
    )
    if p:
        sheet.let("b", F_n / (p * length), LENGTH).called(
            "shoe_width",
            _("Width of a shoe"),
            _("As in Khurmi, the force is spread over the length of the arc, at the allowable pressure."),
        )
    sheet.assume(_("The pressure on the lining is not checked."), unless=p)


calculator = Calculator(
    slug="clutch-centrifugal",
    title=_("Centrifugal clutch"),
    summary=_("The mass and the width of the shoes for a power, or the power that given shoes transmit."),
    keywords=_("centrifugal clutch shoes spider spring drum rim engagement speed"),
    groups=GROUPS,
    solver=solve,
    figures=shoes_figures,
    exercise=exercises.CENTRIFUGAL,
    examples=(
        Example(
            "shoes-for-a-power",
            _("The shoes for a motor"),
            _(
                "A clutch with four shoes transmits `11 kW` at `1200 rpm`, and begins to engage at `0.7` of"
                " that speed. The drum's diameter is `260 mm`, each shoe's centre of mass is `105 mm` from"
                " the axis, and the friction coefficient is `0.3`. Find the mass of a shoe, and its width for"
                " a pressure of `0.12 MPa`."
            ),
            {
                "power": "11 kW",
                "speed": "1200 rpm",
                "engage_ratio": 0.7,
                "drum_diameter": "260 mm",
                "centroid_radius": "105 mm",
                "friction": 0.3,
                "allow_pressure": "0.12 MPa",
            },
        ),
        Example(
            "power-of-shoes",
            _("The power of given shoes"),
            _(
                "Three shoes of `2.5 kg` rest `4 mm` clear of a drum of `320 mm`, with their centres of mass"
                " `125 mm` from the axis. Each spring pulls with `600 N` at rest, and has a rate of `40"
                " N/mm`. Find the power at `750 rpm`, for a friction coefficient of `0.28`."
            ),
            {
                "shoes": 3,
                "shoe_mass": "2.5 kg",
                "clearance": "4 mm",
                "drum_diameter": "320 mm",
                "centroid_radius": "125 mm",
                "spring_force": "600 N",
                "spring_rate": "40 N/mm",
                "speed": "750 rpm",
                "friction": 0.28,
            },
        ),
    ),
)
