"""The inputs of brake-band."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group, Task
from calculators.engine.fields import Choice, Number, Range, When
from calculators.engine.kinds import ANGLE, COUNT, FORCE, LENGTH
from calculators.mechanics.fields import ALLOW_TENSION, WRAP_ANGLE
from calculators.mechanics.linings import lining_picker
from calculators.topics.brakes import common

TIGHT = Number(
    "tension_tight",
    _("Tension at the band's tight end"),
    "T_1",
    FORCE,
    optional=True,
    hint=_("Give it instead of the effort or the torque."),
)
PULL_ARM = Number(
    "pull_arm",
    _("Arm of the end that the effort pulls"),
    "a",
    LENGTH,
    optional=True,
    hint=_("From the pivot, square to the band."),
)
SECOND_ARM = Number(
    "second_arm",
    _("Arm of the band's other end"),
    "b",
    LENGTH,
    optional=True,
    when=When("kind", ("differential", "additive")),
    hint=_("From the pivot, square to the band."),
)
LEVER_ON = Choice(
    "lever_on",
    _("The end that the effort pulls"),
    {"slack": _("The slack end"), "tight": _("The tight end")},
    default="slack",
    hint=_("The drum drags the band away from its tight end, and towards its slack end."),
)
THICKNESS = Number(
    "thickness",
    _("Thickness of the band"),
    "t",
    LENGTH,
    optional=True,
    hint=_("Of the steel, without its lining."),
)
GROUPS = (
    Group(
        _("The drum and its load"),
        (
            *common.DRUM,
            common.LINING_FRICTION,
            WRAP_ANGLE.but(
                allowed=Range(above=0, at_most=5 * math.tau),
                hint=_("Of the band on the drum. Or give the blocks that line it."),
            ),
            Number(
                "blocks",
                _("Number of blocks on the band"),
                "n",
                COUNT,
                Range(at_least=1, at_most=200),
                optional=True,
                hint=_("With their angle, it stands for the wrap."),
            ),
            Number(
                "block_angle",
                _("Angle of one block"),
                "γ",
                ANGLE,
                Range(above=0, below=math.pi),
                optional=True,
                hint=_("The whole angle at the drum's centre, $2β$."),
            ),
            common.EFFORT,
            common.BRAKING_TORQUE,
        ),
        pickers=(lining_picker("allow_pressure"),),
    ),
    Group(
        _("The lever and the band's ends"),
        (
            Choice(
                "kind",
                _("Kind of band brake"),
                {
                    "simple": _("Simple: the other end is fixed"),
                    "differential": _("Differential: the other end helps"),
                    "additive": _("Additive: both ends resist"),
                },
                default="simple",
                hint=_("It goes by the moment of the band's other end about the pivot."),
            ),
            LEVER_ON,
            common.LEVER_LENGTH.but(optional=True),
            PULL_ARM,
            SECOND_ARM,
        ),
    ),
    Group(
        _("The strength of the band"),
        (
            Number(
                "width",
                _("Width of the band"),
                "w",
                LENGTH,
                optional=True,
                hint=_("Along the drum's axis. Leave it empty to find it."),
            ),
            THICKNESS,
            ALLOW_TENSION.but(
                hint=_("Of the band. With no load given, the limits set the greatest tension.")
            ),
            common.ALLOW_PRESSURE,
            TIGHT,
        ),
        folded=True,
    ),
    common.STOPPING,
)
TASKS = (
    Task("band", _("A plain band"), shows="wrap_angle"),
    Task("blocks", _("A band lined with blocks"), shows="blocks block_angle"),
    Task(
        "capacity",
        _("The most that a given band holds"),
        shows="wrap_angle",
        hides="effort torque power tension_tight",
        opens="width thickness allow_tension allow_pressure",
    ),
)
