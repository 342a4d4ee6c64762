"""A turning mass, which a clutch speeds up, a brake stops and a flywheel is."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import pi
from calculators.engine.kinds import ANGULAR_SPEED, INERTIA, LENGTH, MASS
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet

MOMENT_OF_INERTIA = Number(
    "inertia",
    _("Moment of inertia"),
    "I",
    INERTIA,
    optional=True,
    hint=_("Or give the mass and the radius of gyration."),
)
TURNING_MASS = Number("mass", _("Mass"), "m", MASS, optional=True, hint=_("Of all that turns."))
GYRATION_RADIUS = Number(
    "gyration_radius", _("Radius of gyration"), "k", LENGTH, optional=True, hint=_("It goes with the mass.")
)
AN_INERTIA = (MOMENT_OF_INERTIA, TURNING_MASS, GYRATION_RADIUS)


def given_inertia(sheet: Worksheet) -> Symbol | None:
    """From the fields of AN_INERTIA."""
    given = sheet.given
    known = given.one_of("inertia", "mass" if given.has("mass") else "gyration_radius")
    if known in (None, "inertia"):
        return sheet.restate(known) if known else None
    m, k = given.numbers(
        "mass", "gyration_radius", needed=_("The mass and the radius of gyration go together.")
    )
    return sheet.find(
        MOMENT_OF_INERTIA, m * k**2, _("It is as if all the mass were at the radius of gyration.")
    )


def angular_speed(
    sheet: Worksheet, N: Symbol, name: str = "angular_speed", notation: str = "ω", title: Words = ""
) -> Symbol:
    return sheet.let(notation, 2 * pi * N, ANGULAR_SPEED).called(
        name, title or _("Angular speed"), _("One turn is $2π$ radians.")
    )
