"""bolt-tightening: the forces on a bolt's thread as its nut is tightened."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Picker, Preset
from calculators.engine.expressions import Symbol
from calculators.engine.fields import NOT_NEGATIVE, Number, Range
from calculators.engine.functions import absolute, atan, cos, degrees, evaluated, pi, tan
from calculators.engine.kinds import ANGLE, FORCE, LENGTH, RATIO, STRESS, TORQUE
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.threads import metric_sizes, of_metric_thread
from calculators.topics.bolts import exercises
from calculators.topics.bolts.tightening_figure import figures

_AGREEMENT = degrees(0.5)

_PICKER = Picker(
    "size",
    _("Standard size"),
    _("Coarse threads of `ISO 262`. You can edit the values it fills in."),
    [
        Preset(
            size.key,
            size.designation,
            {
                "pitch_diameter": f"{size.pitch_diameter:g} mm",
                "minor_diameter": f"{size.minor:g} mm",
                "pitch": f"{size.pitch:g} mm",
                "thread_angle": "60 deg",
                "lead_angle": "",
            },
        )
        for size in metric_sizes()
    ],
)

GROUPS = (
    Group(
        _("One of these three"),
        (
            Number(
                "axial_load",
                _("Axial load"),
                "F_a",
                FORCE,
                optional=True,
                hint=_("The preload that stretches the bolt."),
            ),
            Number(
                "tangential_force",
                _("Tangential force"),
                "F_u",
                FORCE,
                optional=True,
                hint=_("On the thread, at the pitch diameter."),
            ),
            Number(
                "torque",
                _("Torque on the thread"),
                "T",
                TORQUE,
                optional=True,
                hint=_("Without the friction under the nut."),
            ),
        ),
    ),
    Group(
        _("The thread"),
        (
            Number(
                "pitch_diameter",
                _("Pitch diameter of the thread"),
                "d_2",
                LENGTH,
                hint=_("Halfway up the flank."),
                by_designation=of_metric_thread("pitch_diameter"),
            ),
            Number(
                "pitch",
                _("Pitch"),
                "P",
                LENGTH,
                optional=True,
                hint=_("Of a single-start thread."),
                by_designation=of_metric_thread("pitch"),
            ),
            Number(
                "lead_angle",
                _("Lead angle"),
                "α",
                ANGLE,
                Range(above=0, below=math.pi / 2),
                optional=True,
                hint=_("Give it instead of the pitch."),
            ),
            Number(
                "thread_angle",
                _("Thread angle"),
                "β",
                ANGLE,
                Range(at_least=0, below=math.pi),
                hint=_("Between the two flanks: `60°` for a metric thread."),
            ),
            Number(
                "minor_diameter",
                _("Minor diameter"),
                "d_3",
                LENGTH,
                optional=True,
                hint=_("It gives the axial stress."),
                by_designation=of_metric_thread("minor"),
            ),
        ),
        pickers=(_PICKER,),
    ),
    Group(
        _("Friction"),
        (
            Number(
                "friction",
                _("Friction coefficient"),
                "μ",
                RATIO,
                NOT_NEGATIVE,
                hint=_("Between bolt and nut."),
            ),
            Number(
                "friction_angle",
                _("Friction angle"),
                "ρ",
                ANGLE,
                Range(at_least=0, below=math.pi / 2),
                optional=True,
                hint=_("Left empty, it follows from the coefficient."),
            ),
        ),
    ),
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    known = given.one_of(
        "tangential_force",
        "axial_load",
        "torque",
        needed=_("Give the tangential force, the axial load or the torque."),
    )
    d_2, beta, mu = map(given.number, ("pitch_diameter", "thread_angle", "friction"))
    sheet.section(_("The thread"))
    alpha, rho = _lead_angle(sheet, d_2), _friction_angle(sheet, mu, beta)
    if alpha + rho >= degrees(90):
        message = _(
            "The friction angle {phi} and the lead angle {alpha} add up to `90°` or more: no torque can turn"
            " this screw."
        )
        sheet.refuse(
            (rho if rho >= alpha else alpha).field, "screw_jams", Text(message, phi=rho, alpha=alpha)
        )

    sheet.section(_("Forces on the thread"))
    sheet.result(str(known), given.number(str(known)))
    ramp_why = _("Tightening pushes the axial load up the thread's ramp, against friction.")
    arm_why = _("The tangential force acts at half the pitch diameter.")
    F_a, F_u = given.optional("axial_load"), given.optional("tangential_force")
    if F_u is None:
        expr, why = (F_a * tan(alpha + rho), ramp_why) if F_a else (2 * given.number("torque") / d_2, arm_why)
        F_u = sheet.let("F_u", expr, FORCE).called("tangential_force", _("Tangential force"), why)
    F_a = F_a or sheet.let("F_a", F_u / tan(alpha + rho), FORCE).called(
        "axial_load", _("Axial load"), ramp_why
    )
    F_n = sheet.let("F_n", F_a / cos(beta / 2), FORCE).called(
        "normal_force",
        _("Normal force on the flank"),
        _("The flank leans at half the thread angle, so it is pressed with more than the axial load."),
    )
    sheet.let("F_f", mu * F_n, FORCE).called(
        "friction_force",
        _("Friction force"),
        _("Friction is proportional to the force that presses the flanks together."),
    )
    if known != "torque":
        sheet.let("T", F_u * d_2 / 2, TORQUE).called("torque", _("Torque on the thread"), arm_why)
    sheet.assume(_("A spanner must also overcome the friction under the nut, which is not included here."))
    if d_3 := given.optional("minor_diameter"):
        if d_3 >= d_2:
            sheet.refuse(
                "minor_diameter", "diameters_out_of_order", _("This must be less than the pitch diameter.")
            )
        sheet.let("σ_a", 4 * F_a / (pi * d_3**2), STRESS).called(
            "stress_axial",
            _("Axial stress"),
            _("The core is the smallest section that the load passes through."),
        )
    sheet.assume(_("The torque also twists the core, which the axial stress leaves out."), unless=not d_3)
    sheet.answer("axial_load", "tangential_force", "torque", "normal_force", "friction_force", "stress_axial")


def _lead_angle(sheet: Worksheet, d_2: Symbol) -> Symbol:
    if (
        sheet.given.one_of("lead_angle", "pitch", needed=_("Give the lead angle, or else the pitch."))
        == "lead_angle"
    ):
        sheet.result("lead_angle", alpha := sheet.given.number("lead_angle"))
        return alpha
    return sheet.let("α", atan(sheet.given.number("pitch") / (pi * d_2)), ANGLE).called(
        "lead_angle",
        _("Lead angle"),
        _(
            "Unrolled, one turn of the thread is a ramp: its base is the mean circumference and its rise the"
            " lead."
        ),
    )


def _friction_angle(sheet: Worksheet, mu: Symbol, beta: Symbol) -> Symbol:
    implied = atan(mu / cos(beta / 2))
    rho = sheet.given.optional("friction_angle")
    if rho is None:
        return sheet.let("ρ", implied, ANGLE).called(
            "friction_angle",
            _("Friction angle"),
            _("The leaning flank wedges into the nut, which raises the friction."),
        )
    sheet.result("friction_angle", rho)
    if absolute(rho - implied) > _AGREEMENT:
        message = _(
            "The givens disagree: this coefficient means a friction angle of {implied}, not {given}. Each is"
            " used as it was given."
        )
        doubt = Text(message, implied=evaluated(implied, ANGLE), given=rho)
        sheet.warn("friction_mismatch", doubt, printed=False)
        sheet.note(_("The friction angle and the friction coefficient are each used as given."))
    return rho


calculator = Calculator(
    slug="bolt-tightening",
    title=_("Tightening a bolt"),
    summary=_("Preload, thread forces and torque as a nut is tightened."),
    keywords=_("bolt nut tightening preload torque spanner wrench friction"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    exercise=exercises.TIGHTENING,
    examples=(
        Example(
            "tightening",
            _("Find the preload"),
            _(
                "A nut is turned with a tangential force of `450 N` on a thread of `20 mm` pitch diameter."
                " The lead angle is `15°`, the friction angle `8°` and the thread angle `60°`, and $μ ="
                " 0.3$. Find the axial, normal and friction forces, and the torque."
            ),
            {
                "tangential_force": "450 N",
                "lead_angle": "15 deg",
                "friction_angle": "8 deg",
                "thread_angle": "60 deg",
                "friction": 0.3,
                "pitch_diameter": "20 mm",
                "minor_diameter": "16 mm",
            },
            remark=_(
                "The handout gives both $ρ = 8°$ and $μ = 0.3$, which means `19.1°`. It gets `1061 N`"
                " because it rounds the tangent to `0.424`."
            ),
        ),
        Example(
            "m12-preload",
            _("Find the torque"),
            _(
                "An `M12` bolt is to be preloaded to `20 kN`. With a friction coefficient of `0.14`, find"
                " the torque on the thread and the stress in the core."
            ),
            {
                "axial_load": "20 kN",
                "pitch": "1.75 mm",
                "thread_angle": "60 deg",
                "friction": 0.14,
                "pitch_diameter": "10.863 mm",
                "minor_diameter": "9.853 mm",
            },
        ),
    ),
)
