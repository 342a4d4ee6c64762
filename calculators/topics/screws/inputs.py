"""The inputs that every power screw has."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group, Picker, Preset
from calculators.engine.fields import NOT_NEGATIVE, Choice, Number, Range
from calculators.engine.kinds import COUNT, LENGTH, RATIO, STRESS
from calculators.engine.text import Words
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
STARTS = Number(
    "starts",
    _("Number of starts"),
    "n",
    COUNT,
    Range(at_least=1, at_most=100),
    default=1,
    hint=_("One for a single thread, two for a double."),
)
FRICTION = Number(
    "friction",
    _("Thread friction coefficient"),
    "f",
    RATIO,
    NOT_NEGATIVE,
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


def material(*, designing: bool = False) -> Group:
    """The screw's steel. A design needs both values; a check may do without either."""
    factor_hint = (
        _("The design keeps the stresses this many times below yield.")
        if designing
        else _("Left empty, the check is only that the screw does not yield.")
    )
    return Group(
        _("Material"),
        (
            Number(
                "yield_strength",
                _("Yield strength"),
                "σ_y",
                STRESS,
                optional=not designing,
                hint=_("The safety factor is found from it."),
            ),
            Number(
                "safety_factor",
                _("Required safety factor"),
                "[f_s]",
                RATIO,
                Range(at_least=1),
                optional=not designing,
                hint=factor_hint,
            ),
        ),
        pickers=(steel_picker("yield_strength"),),
    )
