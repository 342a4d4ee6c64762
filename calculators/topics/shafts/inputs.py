"""The inputs that shafts share."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import ANY, NOT_NEGATIVE, Choice, Number, Range, Rows
from calculators.engine.kinds import FORCE, LENGTH, LINE_LOAD, RATIO, STRESS, TORQUE
from calculators.engine.text import Words
from calculators.mechanics import fields
from calculators.mechanics.drive import DRIVE
from calculators.mechanics.fields import allow_shear, round_to
from calculators.mechanics.torsion import PEAK_FACTOR as PEAK_FACTOR  # under its released name too

MOST_LOADS = 100

TORQUE_GROUP = Group(_("Power or torque"), DRIVE)
SAFETY_FACTOR = fields.SAFETY_FACTOR.but(
    label=_("Safety factor"),
    symbol="f_s",
    hint=_("It divides the ultimate strength."),
)
ALLOW_SHEAR = allow_shear(_("Or give the strength below."), optional=True)
ALLOW_BENDING = Number(
    "allow_bending",
    _("Allowable bending stress"),
    "[σ_b]",
    STRESS,
    optional=True,
    hint=_("Or give the strength below."),
)

SIZE = Group(
    _("Size"),
    (
        Number(
            "diameter",
            _("Shaft diameter"),
            "d",
            LENGTH,
            optional=True,
            hint=_("Give it to check a shaft, or leave it empty to find one."),
        ),
    ),
)
BORE_AND_ROUNDING = Group(
    _("Hollow shaft and rounding"),
    (
        fields.BORE_RATIO,
        round_to("5 mm"),
    ),
    folded=True,
)

_POSITION = Number("x", _("Position"), "x", LENGTH, ANY, hint=_("Along the shaft, from any origin."))
_DOWN, _FRONT = _("Downwards is positive."), _("To the front is positive.")

SUPPORTS = Rows(
    "supports",
    _("Bearings"),
    (_POSITION,),
    most=2,
    optional=True,
    hint=_("The positions of $A$ and $B$. One alone is a built-in end. Loads may overhang."),
)
LOADS = Rows(
    "loads",
    _("Point loads"),
    (
        _POSITION,
        Number("vertical", _("Vertical"), "F_v", FORCE, ANY, default="0 N", hint=_DOWN),
        Number("horizontal", _("Horizontal"), "F_h", FORCE, ANY, default="0 N", hint=_FRONT),
    ),
    most=MOST_LOADS,
    optional=True,
    hint=_("Downwards and to the front are positive. If the bending moment is known, give it below instead."),
)
DISTRIBUTED = Group(
    _("Distributed loads"),
    (
        Rows(
            "distributed",
            _("Uniform loads"),
            (
                Number("start", _("From"), "a", LENGTH, ANY, hint=_POSITION.hint),
                Number("end", _("To"), "b", LENGTH, ANY, hint=_POSITION.hint),
                Number("vertical", _("Vertical"), "w_v", LINE_LOAD, ANY, default="0 N/m", hint=_DOWN),
                Number("horizontal", _("Horizontal"), "w_h", LINE_LOAD, ANY, default="0 N/m", hint=_FRONT),
            ),
            most=10,
            optional=True,
            hint=_("A force for each unit of length, such as the shaft's own weight."),
        ),
    ),
    folded=True,
)
KNOWN_MOMENT = Group(
    _("A known bending moment"),
    (
        Number(
            "moment",
            _("Bending moment"),
            "M",
            TORQUE,
            NOT_NEGATIVE,
            optional=True,
            hint=_("Give it instead of the bearings and loads."),
        ),
    ),
    folded=True,
)

# Reactions that point the other way, and a peak between two points in two planes.
VARIATIONS: tuple[dict[str, object], ...] = (
    {"bore_ratio": 0.5, "loads": [{"x": "-900 mm", "vertical": "90 kN"}]},
    {"loads": [{"x": "9 m", "vertical": "90 kN"}]},
    {"loads": [{"x": "9 m", "horizontal": "90 kN"}], "distributed": None, "gears": None, "pulleys": None},
    {"distributed": [{"start": "0 mm", "end": "500 mm", "vertical": "900 kN/m", "horizontal": "90 kN/m"}]},
    {
        "distributed": [{"start": "0 mm", "end": "500 mm", "vertical": "9 kN/m"}],
        "gears": None,
        "pulleys": None,
    },
)

# Each direction's plane, and its sign there.
DIRECTIONS = {
    "down": ("vertical", 1),
    "up": ("vertical", -1),
    "front": ("horizontal", 1),
    "back": ("horizontal", -1),
}


def _direction(name: str, label: Words) -> Choice:
    options = {"down": _("Down"), "up": _("Up"), "front": _("Front"), "back": _("Back")}
    return Choice(name, label, options, hint=_("The way it acts on the shaft."))


_WHEEL_DIAMETER = Number("diameter", _("Diameter"), "D", LENGTH, hint=_("Where the force acts."))
GEARS = Rows(
    "gears",
    _("Spur gears"),
    (
        _POSITION,
        _WHEEL_DIAMETER,
        fields.PRESSURE_ANGLE.but(
            allowed=Range(at_least=0, below=math.pi / 2),
            hint=_("Usually `20°`."),
        ),
        _direction("tangential", _("Tangential force")),
        _direction("radial", _("Radial force")),
    ),
    most=6,
    optional=True,
    hint=_("Their forces follow from the torque. Choose the way that each acts on the shaft."),
)
PULLEYS = Rows(
    "pulleys",
    _("Belt pulleys"),
    (
        _POSITION,
        _WHEEL_DIAMETER,
        Number(
            "tension_ratio",
            _("Tension ratio"),
            "λ",
            RATIO,
            Range(above=1),
            optional=True,
            hint=_("Tight side over slack side."),
        ),
        _direction("direction", _("The belt pulls")),
        Number("weight", _("Weight"), "W", FORCE, NOT_NEGATIVE, default="0 N", hint=_("Of the pulley.")),
        fields.FRICTION.but(optional=True, hint=_("Give it instead of the tension ratio.")),
        fields.WRAP_ANGLE.but(hint=_("Left empty, it is `180°`.")),
        fields.GROOVE_ANGLE,
        Number(
            "tension_tight",
            _("Tight side"),
            "S",
            FORCE,
            optional=True,
            hint=_("In one row, instead of the power or the torque."),
        ),
    ),
    most=6,
    optional=True,
    hint=_("The tensions follow from the torque. The two sides of the belt are taken as parallel."),
)
