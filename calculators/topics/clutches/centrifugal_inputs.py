"""The inputs of a centrifugal clutch."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import NOT_NEGATIVE, Number, Range
from calculators.engine.kinds import (
    ANGLE,
    COUNT,
    FORCE,
    LENGTH,
    LINE_FORCE,
    MASS,
    RATIO,
    SPEED,
    STRESS,
)
from calculators.mechanics.drive import DRIVE_POWER, DRIVE_SPEED, DRIVE_TORQUE
from calculators.mechanics.linings import diameter_or_radius, lining_picker
from calculators.topics.clutches.inputs import LINING_FRICTION

DRUM = diameter_or_radius(
    "drum",
    (_("Inner diameter of the drum"), "D"),
    (_("Inner radius of the drum"), "R"),
    _("Where the shoes rub. Or give its radius."),
)
MASS_INPUT = Number(
    "shoe_mass",
    _("Mass of one shoe"),
    "m",
    MASS,
    optional=True,
    hint=_("Give it to find the power, or give the power to find it."),
)
ENGAGE = Number(
    "engage_speed",
    _("Speed at which engagement begins"),
    "N_1",
    SPEED,
    optional=True,
    hint=_("Or give its ratio to the running speed, or the spring's force."),
)
RATE = Number(
    "spring_rate",
    _("Rate of one shoe's spring"),
    "k",
    LINE_FORCE,
    NOT_NEGATIVE,
    default="0 N/mm",
    hint=_("With the clearance, it adds to the spring's force."),
)
SPRING = _("Spring force when engaged")
NORMAL = _("Force of one shoe on the drum")
BEGINS = _("As engagement begins, the spring just balances the centrifugal force.")
OMEGA_1 = _("Angular speed at engagement")
GROUPS = (
    Group(
        _("What it transmits"),
        (DRIVE_POWER, DRIVE_SPEED.but(optional=False, hint=_("The running speed.")), DRIVE_TORQUE),
    ),
    Group(
        _("Shoes and drum"),
        (
            Number(
                "shoes",
                _("Number of shoes"),
                "z",
                COUNT,
                Range(at_least=1, at_most=100),
                default=4,
                hint=_("They are alike, and evenly spaced."),
            ),
            MASS_INPUT,
            *DRUM,
            Number(
                "centroid_radius",
                _("Radius to a shoe's centre of mass"),
                "r",
                LENGTH,
                hint=_("At rest, if a clearance is given."),
            ),
            LINING_FRICTION.but(optional=False),
            Number(
                "allow_pressure",
                _("Allowable pressure on the lining"),
                "[p]",
                STRESS,
                optional=True,
                hint=_("It gives the width of a shoe."),
            ),
        ),
        pickers=(lining_picker("allow_pressure"),),
    ),
    Group(
        _("Engagement"),
        (
            Number(
                "engage_ratio",
                _("Engagement speed over running speed"),
                "x",
                RATIO,
                Range(above=0, below=1),
                optional=True,
                hint=_("Such as `3/4`."),
            ),
            ENGAGE,
            Number(
                "spring_force",
                _("Spring force at rest"),
                "S_0",
                FORCE,
                optional=True,
                hint=_("On one shoe. Give it instead of the engagement speed."),
            ),
        ),
    ),
    Group(
        _("Clearance, spring rate and arc of a shoe"),
        (
            Number(
                "clearance",
                _("Clearance between shoe and drum"),
                "c",
                LENGTH,
                NOT_NEGATIVE,
                default="0 mm",
                hint=_("A shoe moves out by so much before it touches."),
            ),
            RATE,
            Number(
                "shoe_angle",
                _("Angle that a shoe covers"),
                "θ",
                ANGLE,
                Range(above=0, at_most=math.tau),
                default="60 deg",
                hint=_("At the centre of the drum."),
            ),
        ),
        folded=True,
    ),
)
