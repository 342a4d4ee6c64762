"""Power, speed and torque, which every drive starts from."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import full_turn
from calculators.engine.kinds import POWER, SPEED, TORQUE
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet

DRIVE_POWER = Number(
    "power", _("Power"), "P", POWER, optional=True, hint=_("Transmitted. `hp` is the metric horsepower.")
)
DRIVE_SPEED = Number(
    "speed", _("Speed of rotation"), "N", SPEED, optional=True, hint=_("With the power, it gives the torque.")
)
DRIVE_TORQUE = Number(
    "torque", _("Torque"), "T", TORQUE, optional=True, hint=_("Give it instead of the power.")
)
DRIVE = (DRIVE_POWER, DRIVE_SPEED, DRIVE_TORQUE)


def torque_from_power(
    sheet: Worksheet,
    power: Symbol,
    speed: Symbol,
    name: str = "torque",
    notation: str = "T",
    title: Words | None = None,
) -> Symbol:
    return sheet.let(notation, power / (full_turn * speed), TORQUE).called(
        name, title or _("Torque"), _("Torque is power over angular speed. The constant converts the units.")
    )


def transmitted_torque(sheet: Worksheet, name: str = "torque", notation: str = "T") -> Symbol:
    """From the fields of DRIVE."""
    given = sheet.given
    if (
        given.one_of("power", "torque", needed=_("Give the power and the speed, or else the torque."))
        == "torque"
    ):
        sheet.result(name, torque := given.number("torque").named(notation))
        return torque
    speed = given.number("speed", _("The power needs its speed."))
    return torque_from_power(sheet, given.number("power"), speed, name, notation)
