"""The inputs of a planetary train."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.fields import ANY, UP_TO_ONE, Choice, Number, Range
from calculators.engine.kinds import COUNT, FRACTION, POWER, SPEED, TORQUE
from calculators.engine.text import Words

MEMBERS = {"sun": _("The sun"), "ring": _("The ring gear"), "carrier": _("The carrier")}


def _teeth(member: str, label: Words, symbol: str, hint: Words) -> Number:
    return Number(f"teeth_{member}", label, symbol, COUNT, optional=True, hint=hint)


def _speed(member: str, label: Words) -> Number:
    hint = _("Anticlockwise is positive, and clockwise negative. Zero if it is held.")
    return Number(f"speed_{member}", label, f"N_{member[0]}", SPEED, ANY, optional=True, hint=hint)


TEETH = {
    "sun": _teeth("sun", _("Teeth of the sun"), "z_s", _("The gear at the centre.")),
    "planet": _teeth("planet", _("Teeth of a planet"), "z_p", _("The gear that meshes with the sun.")),
    "ring": _teeth("ring", _("Teeth of the ring"), "z_r", _("The internal gear, or annulus.")),
}
SECOND_GEAR = _teeth(
    "planet_2",
    _("Teeth of the planet's second gear"),
    "z_q",
    _("Of a stepped planet: the gear that meshes with the ring."),
)
SPEEDS = {
    "sun": _speed("sun", _("Speed of the sun")),
    "ring": _speed("ring", _("Speed of the ring")),
    "carrier": _speed("carrier", _("Speed of the carrier (arm)")),
}
INPUT = Choice(
    "input", _("Driving member"), MEMBERS, optional=True, hint=_("If none is chosen, it is the sun.")
)
TORQUE_IN = Number(
    "torque",
    _("Driving torque"),
    "T",
    TORQUE,
    optional=True,
    hint=_("Its size, with no sign. Or give the power."),
)
POWER_IN = Number(
    "power",
    _("Power of the driving member"),
    "P",
    POWER,
    optional=True,
    hint=_("Give it instead of the torque."),
)
EFFICIENCY = Number(
    "efficiency",
    _("Efficiency"),
    "η",
    FRACTION,
    UP_TO_ONE,
    default=1,
    hint=_("Of the whole train, with one member held."),
)
PLANETS = Number(
    "planets",
    _("Number of planets"),
    "k",
    COUNT,
    Range(at_least=1, at_most=24),
    optional=True,
    hint=_("To check that they fit, evenly spaced."),
)
