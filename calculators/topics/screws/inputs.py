"""The inputs that every power screw has."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group, Picker, Preset, Task
from calculators.engine.fields import NOT_NEGATIVE, Choice, Number
from calculators.engine.kinds import LENGTH, RATIO, STRESS
from calculators.engine.text import Words
from calculators.mechanics import fields
from calculators.mechanics.steels import steel_picker
from calculators.mechanics.threads import ThreadSize, metric_sizes, trapezoidal_sizes

# The angle between the flanks, in degrees.
THREAD_ANGLES = {"square": 0, "trapezoidal": 30, "acme": 29, "metric": 60}

THREAD = Choice(
    "thread",
    _("Thread form"),
    {
        "square": _("Square"),
        "trapezoidal": _("Trapezoidal, `30°`"),
        "acme": _("Acme, `29°`"),
        "metric": _("Metric, `60°`"),
    },
    hint=_("The angle is between the two flanks."),
)
STARTS = fields.STARTS
FRICTION = fields.FRICTION.but(
    label=_("Thread friction coefficient"),
    allowed=NOT_NEGATIVE,
    hint=_("Between screw and nut. Some books write $μ$."),
)


def _preset(size: ThreadSize, thread: str, group: Words) -> Preset:
    fills = {
        "thread": thread,
        "major_diameter": f"{size.major:g} mm",
        "pitch": f"{size.pitch:g} mm",
        "minor_diameter": f"{size.minor:g} mm",
        "mean_diameter": "",
    }
    return Preset(size.key, size.designation, fills, group)


SIZE_PICKER = Picker(
    "size",
    _("Standard size"),
    _("From `ISO 2904` and `ISO 262`. You can edit the values it fills in."),
    [
        _preset(size, "trapezoidal", _("Trapezoidal, preferred sizes"))
        for size in trapezoidal_sizes()
        if size.preferred
    ]
    + [
        _preset(size, "trapezoidal", _("Trapezoidal, other sizes"))
        for size in trapezoidal_sizes()
        if not size.preferred
    ]
    + [_preset(size, "metric", _("Metric, coarse pitch")) for size in metric_sizes()],
)

SCREW = Group(
    _("Screw"),
    (
        THREAD,
        Number(
            "major_diameter",
            _("Major diameter"),
            "d",
            LENGTH,
            optional=True,
            hint=_("The outside, or nominal, diameter. Or give the mean diameter below."),
        ),
        Number("pitch", _("Pitch"), "P", LENGTH, hint=_("From one thread to the next.")),
        STARTS,
        FRICTION,
    ),
)

OTHER_DIAMETERS = Group(
    _("Standard size and other diameters"),
    (
        Number(
            "minor_diameter",
            _("Minor diameter"),
            "d_r",
            LENGTH,
            optional=True,
            hint=_("The root, or core, diameter. Left empty, it is $d − P$."),
        ),
        Number(
            "mean_diameter",
            _("Mean diameter"),
            "d_m",
            LENGTH,
            optional=True,
            hint=_("Left empty, it is midway between the other two. It can also stand in for both."),
        ),
    ),
    folded=True,
    pickers=(SIZE_PICKER,),
)

COLLAR = Group(
    _("Thrust collar"),
    (
        Number(
            "collar_friction",
            _("Collar friction coefficient"),
            "f_c",
            RATIO,
            NOT_NEGATIVE,
            default=0,
            hint=_("Zero if there is no collar, or its friction is neglected."),
        ),
        Number(
            "collar_radius",
            _("Collar friction radius"),
            "r_c",
            LENGTH,
            optional=True,
            hint=_("Half the collar's mean diameter. Or give its two diameters below."),
        ),
        Number(
            "collar_outer_diameter",
            _("Collar outer diameter"),
            "D_o",
            LENGTH,
            optional=True,
            hint=_("Of the ring that rubs."),
        ),
        Number(
            "collar_inner_diameter",
            _("Collar inner diameter"),
            "D_i",
            LENGTH,
            NOT_NEGATIVE,
            optional=True,
            hint=_("Zero for a solid pad."),
        ),
        Choice(
            "collar_model",
            _("Contact at the collar"),
            {"uniform_wear": _("Uniform wear"), "uniform_pressure": _("Uniform pressure")},
            default="uniform_wear",
            hint=_("Uniform wear suits a run-in collar, uniform pressure a new one."),
        ),
        Choice(
            "torsion_from",
            _("Torque that twists the screw"),
            {"total": _("Thread and collar"), "thread": _("Thread only")},
            default="total",
            hint=_("The course takes the whole torque; some books take the thread's alone."),
        ),
    ),
    folded=True,
)


ALLOW_NORMAL = Number(
    "allow_normal",
    _("Allowable normal stress"),
    "[σ]",
    STRESS,
    optional=True,
    hint=_("In tension or compression."),
)
ALLOWABLES = Group(
    _("Allowable stresses"),
    (ALLOW_NORMAL, fields.allow_shear(_("Left empty, it is half the normal one."), optional=True)),
)
TASKS = (
    Task("yield", _("From the yield strength and a safety factor")),
    Task(
        "allowables",
        _("From allowable stresses"),
        "allow_normal allow_shear",
        hides="yield_strength safety_factor",
        opens="allow_nut_pressure",
    ),
)


def material(*, designing: bool = False) -> Group:
    hint = _("Left empty, the check is only that the screw does not yield.")
    if designing:
        hint = _("The design keeps the stresses this many times below yield.")
    return Group(
        _("Material"),
        (
            fields.YIELD_STRENGTH.but(hint=_("The safety factor is found from it.")),
            fields.SAFETY_FACTOR.but(hint=hint),
        ),
        pickers=(steel_picker("yield_strength"),),
    )
