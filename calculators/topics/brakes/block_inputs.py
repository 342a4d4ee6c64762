"""The inputs of brake-block."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import NOT_NEGATIVE, Choice, Number, Range, YesOrNo
from calculators.engine.kinds import ANGLE, LENGTH, RATIO
from calculators.mechanics.linings import lining_picker
from calculators.topics.brakes import common

ENERGISING = YesOrNo(
    "energising",
    _("Friction helps the effort"),
    default="true",
    hint=_("Yes, if the friction on the block turns the lever the same way as the effort does."),
)
LONG_SHOE = Number(
    "long_shoe_above",
    _("Angle above which a shoe is long"),
    "α_L",
    ANGLE,
    Range(at_least=0, at_most=math.pi),
    default="60 deg",
    hint=_("Khurmi takes `60°`, and others `40°` or `45°`."),
)
WIDTH = Number(
    "width",
    _("Width of the block"),
    "w",
    LENGTH,
    optional=True,
    hint=_("Along the drum's axis. Leave it empty to find it."),
)
LENGTH_RATIO = Number(
    "length_ratio",
    _("Block's length over its width"),
    "c",
    RATIO,
    optional=True,
    hint=_("Give it if the angle of contact is not known."),
)
GROUPS = (
    Group(
        _("The drum and its load"),
        (*common.DRUM, common.LINING_FRICTION, common.EFFORT, common.BRAKING_TORQUE),
        pickers=(lining_picker("allow_pressure"),),
    ),
    Group(
        _("The lever and the shoe"),
        (
            common.LEVER_LENGTH,
            Number(
                "block_arm",
                _("Arm of the normal force"),
                "x",
                LENGTH,
                hint=_("From the pivot to the block's centre line."),
            ),
            Number(
                "friction_arm",
                _("Arm of the friction force"),
                "a",
                LENGTH,
                NOT_NEGATIVE,
                default="0 mm",
                hint=_("From the pivot to the drum's tangent at the block, on either side of it."),
            ),
            ENERGISING,
            Choice(
                "shoes",
                _("Shoes of the brake"),
                {"1": _("One shoe"), "2": _("Two opposite shoes")},
                default="1",
                hint=_("With two, the effort acts on each lever, as a spring between them does."),
            ),
            Number(
                "contact_angle",
                _("Angle of contact of the shoe"),
                "α",
                ANGLE,
                Range(above=0, at_most=math.pi),
                optional=True,
                hint=_("The whole angle, $2θ$. Leave it empty for a short block."),
            ),
        ),
    ),
    Group(_("The size of the block"), (WIDTH, common.ALLOW_PRESSURE, LENGTH_RATIO, LONG_SHOE), folded=True),
    common.STOPPING,
)
