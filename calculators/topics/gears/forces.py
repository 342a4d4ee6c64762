"""gear-forces: the forces on the driver of a spur, helical, bevel or worm pair."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import NOT_NEGATIVE, Number, Range, When
from calculators.engine.functions import atan, cos, sin, sqrt, tan
from calculators.engine.kinds import ANGLE, FORCE, FRACTION, LENGTH
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import DRIVE, transmitted_torque
from calculators.mechanics.fields import FRICTION, PRESSURE_ANGLE
from calculators.topics.gears import exercises, inputs, pitch_circle
from calculators.topics.gears.gear_figure import force_figures

_WORM = When("kind", ("worm",))

GROUPS = (
    Group(_("Power or torque"), DRIVE),
    Group(
        _("The driver"),
        (
            inputs.KIND.but(
                hint=_("The forces found are those on the driver."),
            ),
            Number(
                "pitch_diameter",
                _("Pitch diameter"),
                "d_1",
                LENGTH,
                optional=True,
                hint=_("Or give the module and teeth. For a bevel gear, take it at the middle of the face."),
            ),
            inputs.MODULE.but(
                optional=True,
                hint=_("The normal module of a helical gear, or the axial module of a worm."),
            ),
            inputs.TEETH.but(optional=True, when=When("kind", ("spur", "helical", "bevel"))),
            PRESSURE_ANGLE,
            inputs.HELIX_ANGLE.but(when=When("kind", ("helical",))),
            Number(
                "cone_angle",
                _("Pitch cone angle"),
                "δ",
                ANGLE,
                Range(above=0, at_most=math.pi / 2),
                when=When("kind", ("bevel",)),
                hint=_("From the driver's axis to its pitch cone."),
            ),
            inputs.WORM_STARTS,
            FRICTION.but(
                allowed=NOT_NEGATIVE,
                when=_WORM,
                hint=_("Between the worm and its wheel."),
            ),
        ),
    ),
)


def solve(sheet: Worksheet) -> None:
    given, kind = sheet.given, sheet.given.choice("kind")
    sheet.section(_("Torque and pitch circle"))
    T, d = transmitted_torque(sheet), _diameter(sheet, kind)
    if speed := given.optional("speed"):
        pitch_circle.velocity(sheet, d, speed)
    sheet.section(_("Forces on the teeth"))
    F_t, phi = pitch_circle.tangential_force(sheet, T, d), given.number("pressure_angle")
    apart: Words = _("The teeth press at the pressure angle, which pushes the gears apart.")
    if kind == "worm":
        forces = _worm(sheet, F_t, d, phi)
    elif kind == "helical":
        beta = given.number("helix_angle")
        forces = [
            _radial(sheet, F_t * tan(phi) / cos(beta), apart),
            _axial(sheet, F_t * tan(beta), _("The slant of the teeth pushes the gear along its shaft.")),
        ]
    elif kind == "bevel":
        delta = given.number("cone_angle")
        why = _("The separating force is square to the pitch cone, so it has a radial and an axial part.")
        forces = [
            _radial(sheet, F_t * tan(phi) * cos(delta), why),
            _axial(
                sheet,
                F_t * tan(phi) * sin(delta),
                _("It always pushes the gear away from the apex of its cone."),
            ),
        ]
    else:
        forces = [_radial(sheet, F_t * tan(phi), apart)]
        sheet.result("force_axial", Symbol("F_a", 0.0, FORCE))
    sheet.let("F", sqrt(sum((force**2 for force in forces), F_t**2)), FORCE).called(
        "force_total", _("Whole force on the tooth"), _("The components are at right angles to each other.")
    )
    sheet.assume(_("Friction between the teeth is left out."), unless=kind == "worm")
    sheet.assume(
        _("The diameter is taken as that at the middle of the face, so a module must be the mean one."),
        unless=kind != "bevel",
    )
    sheet.assume(_("The forces are nominal, with no factor for shocks."))
    sheet.answer(
        "force_tangential", "force_radial", "force_axial", "efficiency", "pitch_diameter", "velocity"
    )


def _diameter(sheet: Worksheet, kind: str) -> Symbol:
    given = sheet.given
    if kind == "worm":
        sheet.result("pitch_diameter", d := given.number("pitch_diameter"))
        return d
    given.one_of(
        "pitch_diameter", "module", needed=_("Give the pitch diameter, or else the module and the teeth.")
    )
    beta = given.optional("helix_angle")
    return sheet.given_or(
        "pitch_diameter",
        lambda: pitch_circle.pitch_diameter(sheet, given.number("module"), given.number("teeth"), beta),
    )


def _radial(sheet: Worksheet, expr: Expr, why: Words) -> Symbol:
    return sheet.let("F_r", expr, FORCE).called("force_radial", _("Radial force"), why)


def _axial(sheet: Worksheet, expr: Expr, why: Words) -> Symbol:
    return sheet.let("F_a", expr, FORCE).called("force_axial", _("Axial force"), why)


def _worm(sheet: Worksheet, F_t: Symbol, d: Symbol, phi: Symbol) -> list[Symbol]:
    given, f = sheet.given, sheet.given.number("friction")
    lead = sheet.let("λ", atan(given.number("module") * given.number("starts") / d), ANGLE).called(
        "lead_angle", _("Lead angle"), _("A worm is a screw whose lead is its starts times its axial pitch.")
    )
    if cos(phi) * cos(lead) <= f * sin(lead):
        sheet.refuse(
            "friction", "screw_jams", _("With this friction and lead angle, no torque can turn the worm.")
        )
    F_n = sheet.let("F_n", F_t / (cos(phi) * sin(lead) + f * cos(lead)), FORCE).called(
        "force_normal",
        _("Normal force on the flank"),
        _("The tangential force balances the parts of this force, and of its friction, around the worm."),
    )
    radial = _radial(
        sheet, F_n * sin(phi), _("The teeth press at the pressure angle, which pushes the gears apart.")
    )
    axial = _axial(
        sheet,
        F_n * (cos(phi) * cos(lead) - f * sin(lead)),
        _("This is also the tangential force that turns the wheel."),
    )
    sheet.let("η", axial * tan(lead) / F_t, FRACTION).called(
        "efficiency",
        _("Efficiency"),
        _("We compare the work done on the wheel with the work put into the worm."),
    )
    return [radial, axial]


calculator = Calculator(
    slug="gear-forces",
    title=_("Forces on gears"),
    summary=_("Tangential, radial and axial forces of spur, helical, bevel and worm gears."),
    keywords=_("gear tooth force tangential radial axial thrust spur helical bevel worm"),
    groups=GROUPS,
    solver=solve,
    figures=force_figures,
    exercise=exercises.FORCES,
    examples=(
        Example(
            "helical-pinion",
            _("A helical pinion"),
            _(
                "A helical pinion with `22` teeth, a normal module of `3 mm` and a helix angle of `15°`"
                " transmits `7.5 kW` at `960 rpm`. Find the forces on it."
            ),
            {
                "kind": "helical",
                "power": "7.5 kW",
                "speed": "960 rpm",
                "teeth": 22,
                "module": "3 mm",
                "helix_angle": "15 deg",
            },
        ),
        Example(
            "bevel-pinion",
            _("A bevel pinion"),
            _(
                "A bevel pinion, `80 mm` in diameter at the middle of its face, has a cone angle of `26.6°`"
                " and transmits `3 kW` at `720 rpm`. Find the forces on it."
            ),
            {
                "kind": "bevel",
                "power": "3 kW",
                "speed": "720 rpm",
                "pitch_diameter": "80 mm",
                "cone_angle": "26.6 deg",
            },
        ),
        Example(
            "worm",
            _("A worm"),
            _(
                "A two-start worm of `40 mm` pitch diameter and `4 mm` axial module takes `2.2 kW` at `1420"
                " rpm`. With a friction coefficient of `0.05`, find its forces and efficiency."
            ),
            {
                "kind": "worm",
                "power": "2.2 kW",
                "speed": "1420 rpm",
                "pitch_diameter": "40 mm",
                "module": "4 mm",
                "starts": 2,
                "friction": 0.05,
            },
        ),
    ),
)
