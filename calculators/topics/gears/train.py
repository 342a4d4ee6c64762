"""gear-train: power, speed and torque at every shaft of a gearbox."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.fields import Choice, Number, Range, Rows
from calculators.engine.kinds import COUNT, FRACTION, POWER, RATIO, SPEED
from calculators.engine.text import Words
from calculators.topics.gears import exercises
from calculators.topics.gears.power_flow import solve
from calculators.topics.gears.train_figure import figures

_EFFICIENCY = Range(above=0, at_most=1)
_MOST_STAGES = 20


def _shaft_number(name: str, label: Words) -> Number:
    return Number(name, label, "", COUNT, Range(at_least=1, at_most=99), hint=_("A shaft's number."))


GROUPS = (
    Group(
        _("Motor"),
        (
            Number("motor_power", _("Motor power"), "P_m", POWER, hint=_("It drives shaft `1`.")),
            Number("motor_speed", _("Motor speed"), "N_1", SPEED, hint=_("Under load.")),
            Number(
                "bearing_efficiency",
                _("Efficiency of a pair of bearings"),
                "η_b",
                FRACTION,
                _EFFICIENCY,
                default=1,
                hint=_("It is counted once for every shaft, the first too."),
            ),
        ),
    ),
    Group(
        _("The train"),
        (
            Rows(
                "stages",
                _("Stages"),
                (
                    _shaft_number("from", _("From shaft")),
                    _shaft_number("to", _("To shaft")),
                    Number(
                        "ratio",
                        _("Ratio"),
                        "i",
                        RATIO,
                        optional=True,
                        hint=_("The driver's speed over the driven's."),
                    ),
                    Number(
                        "efficiency",
                        _("Efficiency"),
                        "η",
                        FRACTION,
                        _EFFICIENCY,
                        default=1,
                        hint=_("Of the mesh alone."),
                    ),
                    Number(
                        "teeth_driver",
                        _("Driver's teeth"),
                        "z",
                        COUNT,
                        optional=True,
                        hint=_("For a worm, its starts."),
                    ),
                    Number(
                        "teeth_driven",
                        _("Driven teeth"),
                        "z′",
                        COUNT,
                        optional=True,
                        hint=_("Instead of the ratio."),
                    ),
                    Choice(
                        "kind",
                        _("Kind"),
                        {
                            "spur": _("Spur"),
                            "helical": _("Helical"),
                            "bevel": _("Bevel"),
                            "worm": _("Worm"),
                            "chain": _("Roller chain"),
                            "belt": _("Belt"),
                        },
                        optional=True,
                        hint=_("For the diagram."),
                    ),
                ),
                most=_MOST_STAGES,
                hint=_(
                    "Give each stage its ratio, or its two numbers of teeth. Two stages from one shaft make"
                    " a fork."
                ),
            ),
            Rows(
                "outputs",
                _("Known outputs"),
                (
                    _shaft_number("shaft", _("Shaft")),
                    Number("power", _("Power"), "P_out", POWER, hint=_("Taken from that shaft.")),
                ),
                most=_MOST_STAGES,
                optional=True,
                hint=_("At a fork, give all but one. The open branch takes the rest."),
            ),
        ),
    ),
)

calculator = Calculator(
    slug="gear-train",
    title=_("Gear train"),
    summary=_("Power, speed and torque at every shaft of a gearbox, forks included."),
    keywords=_("gear train gearbox reducer power flow ratio speed kinematic efficiency"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    sketch={
        "stages": [{"from": shaft, "to": shaft + 1, "ratio": 1.5} for shaft in (1, 2)],
        "outputs": [],
    },
    variations=({"outputs": [{"shaft": 4, "power": "1 kW"}]},),
    exercise=exercises.TRAIN,
    examples=(
        Example(
            "exam-1-power",
            _("The gearbox exam"),
            _(
                "A `4 kW` motor at `1420 rpm` drives a gearbox whose third shaft feeds two outputs. Shaft"
                " `5` must deliver `1.5 kW`, and shaft `4` takes the rest. Each pair of bearings is `99%`"
                " efficient. Find the power, speed and torque at every shaft."
            ),
            {
                "motor_power": "4 kW",
                "motor_speed": "1420 rpm",
                "bearing_efficiency": 0.99,
                "stages": [
                    {"from": 1, "to": 2, "ratio": 8, "efficiency": 0.85, "kind": "worm"},
                    {"from": 2, "to": 3, "ratio": 2, "efficiency": 0.98, "kind": "helical"},
                    {"from": 3, "to": 4, "ratio": 1.8, "efficiency": 0.98, "kind": "spur"},
                    {"from": 3, "to": 5, "ratio": 1.5, "efficiency": 0.98},
                ],
                "outputs": [{"shaft": 5, "power": "1.5 kW"}],
            },
            remark=_(
                "The printed solution divides by `8 × 21 × 1.5` for the last speed, a misprint for `8 × 2 ×"
                " 1.5`; its `59.167 rpm` is right. Its drawing was not available, so the worm of the first"
                " stage is inferred."
            ),
        ),
        Example(
            "two-stage",
            _("A belt and two gear stages"),
            _(
                "A `5.5 kW` motor at `1450 rpm` drives a reducer through a belt of ratio `2`. The reducer's"
                " gears have `19` and `57` teeth, then `21` and `84`. Find the output's speed and torque."
            ),
            {
                "motor_power": "5.5 kW",
                "motor_speed": "1450 rpm",
                "stages": [
                    {"from": 1, "to": 2, "ratio": 2, "efficiency": 0.95, "kind": "belt"},
                    {
                        "from": 2,
                        "to": 3,
                        "teeth_driver": 19,
                        "teeth_driven": 57,
                        "efficiency": 0.97,
                        "kind": "helical",
                    },
                    {
                        "from": 3,
                        "to": 4,
                        "teeth_driver": 21,
                        "teeth_driven": 84,
                        "efficiency": 0.97,
                        "kind": "spur",
                    },
                ],
            },
        ),
    ),
)
