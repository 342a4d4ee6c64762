"""The inputs of a journal bearing."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import NOT_NEGATIVE, POSITIVE, UP_TO_ONE, Choice, Flag, Number, Range, When
from calculators.engine.kinds import (
    ANGLE,
    DENSITY,
    FINE_LENGTH,
    FORCE,
    HEAT_TRANSFER,
    LENGTH,
    RATIO,
    SPEED,
    STRESS,
    SURFACE,
    TEMPERATURE_LEVEL,
    TEMPERATURE_RISE,
)
from calculators.engine.text import Words
from calculators.topics.bearings import oil_kinds

_BY_TABLE = When("method", ("raimondi_boyd",))
_POSSIBLE_LEVEL = Range(above=-273.15)
# Far above any oil's, it catches mPa·s typed as MPa·s.
_THICKEST = 1000 * oil_kinds.VISCOSITY.unit("Pa*s").size

LENGTH_OF_BEARING = Number(
    "length",
    _("Length of the bearing"),
    "l",
    LENGTH,
    optional=True,
    hint=_("Or give its ratio to the diameter."),
)
LENGTH_RATIO = Number(
    "length_ratio",
    _("Length over diameter"),
    "λ",
    RATIO,
    default=1,
    hint=_("It serves if no length is given."),
)
CLEARANCE = Number(
    "radial_clearance",
    _("Radial clearance"),
    "c",
    FINE_LENGTH,
    optional=True,
    hint=_("The difference of the radii. Or give one of the next two."),
)
LOAD = Number(
    "load",
    _("Load on the journal"),
    "W",
    FORCE,
    optional=True,
    hint=_("Radial. Or give the bearing pressure."),
)
PRESSURE = Number(
    "pressure",
    _("Bearing pressure on the projected area"),
    "p",
    STRESS,
    optional=True,
    hint=_("Give it instead of the load."),
)
VISCOSITY = Number(
    "viscosity",
    _("Viscosity of the oil"),
    "μ",
    oil_kinds.VISCOSITY,
    Range(above=0, at_most=_THICKEST),
    optional=True,
    hint=_("Dynamic, at the working temperature. Khurmi calls it $Z$."),
)
FILM = Number(
    "film_thickness",
    _("Least thickness of the film"),
    "h_0",
    FINE_LENGTH,
    optional=True,
    when=_BY_TABLE,
    hint=_("Give it to find the viscosity or the load, and leave that one empty."),
)


def _reading(name: str, label: Words, symbol: str, allowed: Range, hint: Words) -> Number:
    return Number(name, label, symbol, RATIO, allowed, optional=True, when=_BY_TABLE, hint=hint)


FILM_RATIO = _reading("film_ratio", _("Film thickness variable"), "δ", UP_TO_ONE, _("It is $h_0/c$."))
READINGS = (
    FILM_RATIO,
    _reading("friction_variable", _("Friction variable"), "f′", POSITIVE, _("It is $(r/c) f$.")),
    _reading("flow_variable", _("Flow variable"), "Q′", POSITIVE, _("It is $Q/(r c N l)$.")),
    _reading("side_flow_ratio", _("Side flow ratio"), "q", Range(at_least=0, at_most=1), _("It is $Q_s/Q$.")),
    _reading("pressure_ratio", _("Film pressure ratio"), "p′", UP_TO_ONE, _("It is $p/p_max$.")),
    Number(
        "attitude_angle",
        _("Attitude angle"),
        "φ",
        ANGLE,
        Range(at_least=0, at_most=math.pi / 2),
        optional=True,
        when=_BY_TABLE,
        hint=_("From the load's line to the thinnest film."),
    ),
)
AREA = Number(
    "housing_area",
    _("Area that sheds heat"),
    "A",
    SURFACE,
    optional=True,
    hint=_("If it is empty, the projected area $l d$ is taken."),
)
AMBIENT = Number(
    "ambient",
    _("Temperature of the air"),
    "t_a",
    TEMPERATURE_LEVEL,
    _POSSIBLE_LEVEL,
    optional=True,
    hint=_("Around the housing, in `°C`."),
)
OIL_TEMPERATURE = Number(
    "oil_temperature",
    _("Working temperature of the oil"),
    "t_o",
    TEMPERATURE_LEVEL,
    _POSSIBLE_LEVEL,
    optional=True,
    hint=_("In `°C`. It gives the cooling that is needed."),
)
SHARE = Number(
    "housing_share",
    _("Housing's share of the oil's rise"),
    "k_h",
    RATIO,
    UP_TO_ONE,
    default=0.5,
    hint=_("How far its temperature stands from the air's towards the oil's."),
)
OIL_DENSITY = Number(
    "oil_density",
    _("Density of the oil"),
    "ρ",
    DENSITY,
    default="860 kg/m^3",
    when=_BY_TABLE,
    hint=_("For the rise of its temperature."),
)
SPECIFIC_HEAT = Number(
    "oil_specific_heat",
    _("Specific heat of the oil"),
    "c_p",
    oil_kinds.SPECIFIC_HEAT,
    default="1760 J/kg/K",
    hint=_("The default is Bhandari's."),
)
SIDE_COOLING = Flag(
    "side_flow_cooling",
    _("The side flow leaves at half the rise"),
    default=False,
    when=_BY_TABLE,
    hint=_("As in Shigley. In Bhandari, all the oil takes the whole rise."),
)

GROUPS = (
    Group(
        _("The journal and its bush"),
        (
            Number(
                "diameter",
                _("Diameter of the journal"),
                "d",
                LENGTH,
                hint=_("The part of the shaft inside the bearing."),
            ),
            LENGTH_OF_BEARING,
            LENGTH_RATIO,
            CLEARANCE,
            Number(
                "diametral_clearance",
                _("Diametral clearance"),
                "c_d",
                FINE_LENGTH,
                optional=True,
                hint=_("The difference of the diameters, which is Khurmi's $c$."),
            ),
            Number(
                "clearance_ratio",
                _("Diameter over diametral clearance"),
                "ψ",
                RATIO,
                Range(above=1),
                optional=True,
                hint=_("It equals $r/c$, and is often about `1000`."),
            ),
        ),
    ),
    Group(
        _("Load, speed and oil"),
        (
            Choice(
                "method",
                _("Method for the friction"),
                {
                    "raimondi_boyd": _("Raimondi and Boyd (Bhandari, Shigley)"),
                    "petroff": _("Petroff: a light load"),
                    "mckee": _("McKee (Khurmi)"),
                },
                default="raimondi_boyd",
                hint=_("Only the first gives the film and the flow."),
            ),
            Number("speed", _("Speed of the journal"), "N", SPEED, hint=_("The bush stands still.")),
            LOAD,
            PRESSURE,
            VISCOSITY,
            FILM,
            Number(
                "leakage_factor",
                _("End leakage factor"),
                "k",
                RATIO,
                NOT_NEGATIVE,
                default=0.002,
                when=When("method", ("mckee",)),
                hint=_("It is `0.002` for $l/d$ from `0.75` to `2.8`."),
            ),
        ),
    ),
    Group(
        _("The housing and its cooling"),
        (
            Number(
                "heat_transfer",
                _("Heat dissipation coefficient"),
                "C",
                HEAT_TRANSFER,
                optional=True,
                hint=_("From the housing to the air."),
            ),
            AREA,
            AMBIENT,
            OIL_TEMPERATURE,
            SHARE,
            Number(
                "allow_temperature_rise",
                _("Allowable rise of the oil's temperature"),
                "[Δt]",
                TEMPERATURE_RISE,
                optional=True,
                hint=_("From inlet to outlet. It gives the flow of cooling oil."),
            ),
        ),
        folded=True,
    ),
    Group(_("Properties of the oil"), (OIL_DENSITY, SPECIFIC_HEAT, SIDE_COOLING), folded=True),
    Group(_("Your own readings of the charts"), READINGS, folded=True),
)
