"""The inputs that gears share."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.fields import Choice, Number, Range, When
from calculators.engine.kinds import ANGLE, COUNT, LENGTH
from calculators.mechanics.fields import STARTS

MODULE = Number("module", _("Module"), "m", LENGTH, hint=_("For helical teeth, the normal module."))
TEETH = Number(
    "teeth",
    _("Teeth of the driver"),
    "z_1",
    COUNT,
    Range(at_least=6, at_most=2000),
    hint=_("The pinion, in a reducer."),
)
HELIX_ANGLE = Number(
    "helix_angle",
    _("Helix angle"),
    "β",
    ANGLE,
    Range(at_least=0, at_most=math.radians(60)),
    hint=_("From the axis. Zero for spur teeth."),
)
KIND = Choice(
    "kind",
    _("Kind of gear"),
    {"spur": _("Spur"), "helical": _("Helical"), "bevel": _("Bevel"), "worm": _("Worm")},
)
FACE_WIDTH = Number("face_width", _("Face width"), "b", LENGTH, hint=_("The width that is in mesh."))
WORM_STARTS = STARTS.but(symbol="z_1", allowed=Range(at_least=1, at_most=20), when=When("kind", ("worm",)))
