"""The inputs that a part and a shaft in fatigue share."""

from collections.abc import Mapping
from pathlib import Path

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group, Picker, Preset
from calculators.engine.fields import ANY, AT_LEAST_ONE, UP_TO_ONE, Choice, Field, Number, Range, YesOrNo
from calculators.engine.kinds import FRACTION, LENGTH, RATIO, STRESS
from calculators.engine.tables import read_table
from calculators.engine.text import Words
from calculators.engine.units import Kind
from calculators.mechanics import fields
from calculators.mechanics.steels import steel_picker

DATA = Path(__file__).parent / "data"
AUTHORS = {"bhandari": _("Bhandari"), "shigley": _("Shigley")}
CRITERIA = {
    "goodman": _("Goodman"),
    "soderberg": _("Soderberg"),
    "gerber": _("Gerber"),
    "asme": _("The ellipse of `ASME`"),
}
SURFACES = {
    "ground": _("Ground"),
    "machined": _("Machined or cold-drawn"),
    "hot_rolled": _("Hot-rolled"),
    "forged": _("As forged"),
}
NOTCHES = {
    "shoulder": _("A shoulder, by its sizes"),
    "groove": _("A groove, by its sizes"),
    "hole": _("A hole in a plate"),
    "sharp_shoulder": _("A sharp shoulder, estimated"),
    "rounded_shoulder": _("A well-rounded shoulder, estimated"),
    "keyway": _("A keyway, estimated"),
}
_LOOKED_UP = _("Left empty, it is looked up.")


def _factor(name: str, label: Words, symbol: str, hint: Words = _LOOKED_UP) -> Number:
    return Number(name, label, symbol, RATIO, Range(above=0, at_most=2), optional=True, hint=hint)


ENDURANCE_LIMIT = Number(
    "endurance_limit",
    _("Endurance limit of the part"),
    "S_e",
    STRESS,
    optional=True,
    hint=_("With every factor in it but the notch. Left empty, it is worked out."),
)
SPECIMEN_LIMIT = Number(
    "specimen_limit",
    _("Endurance limit of a test bar"),
    "S′_e",
    STRESS,
    optional=True,
    hint=_("In reversed bending. Left empty, it is half the ultimate strength."),
)
K_SURFACE = _factor("k_surface", _("Surface factor"), "k_a")
K_SIZE = _factor("k_size", _("Size factor"), "k_b")
K_LOAD = _factor("k_load", _("Factor for the kind of load"), "k_c")
K_RELIABILITY = _factor("k_reliability", _("Reliability factor"), "k_r")
K_TEMPERATURE = _factor("k_temperature", _("Temperature factor"), "k_d", _("It is one in a cool part.")).but(
    default=1
)
K_OTHER = _factor("k_other", _("Factor for other effects"), "k_o", _("Such as corrosion or plating.")).but(
    default=1
)
SURFACE = Choice(
    "surface", _("Finish of the surface"), SURFACES, optional=True, hint=_("It gives the surface factor.")
)
RELIABILITY = Number(
    "reliability", _("Reliability"), "R", FRACTION, UP_TO_ONE, default=0.5, hint=_("Such as `90%` or `99%`.")
)
NOTCH_FACTOR = Number(
    "notch_factor",
    _("Fatigue notch factor"),
    "K_f",
    RATIO,
    AT_LEAST_ONE,
    optional=True,
    hint=_("Give it, or the theoretical factor, or the kind of notch."),
)
CONCENTRATION = Number(
    "stress_concentration",
    _("Theoretical stress concentration factor"),
    "K_t",
    RATIO,
    AT_LEAST_ONE,
    optional=True,
    hint=_("As a chart gives it."),
)
SENSITIVITY = Number(
    "notch_sensitivity",
    _("Notch sensitivity"),
    "q",
    RATIO,
    Range(at_least=0, at_most=1),
    optional=True,
    hint=_("Left empty, it follows from the notch's radius, or else is one."),
)
LARGE_DIAMETER = Number(
    "large_diameter",
    _("Diameter beside the notch"),
    "D",
    LENGTH,
    optional=True,
    hint=_("The larger one, at a shoulder or a groove."),
)
NOTCH_RADIUS = Number(
    "notch_radius",
    _("Radius of the notch"),
    "r",
    LENGTH,
    optional=True,
    hint=_("At the foot of the fillet or the groove."),
)
_TEMPERATURES = Picker(
    "temperature",
    _("Temperature of the steel"),
    _("Shigley's table, from one public copy."),
    [
        Preset(row["temperature_C"], f"{row['temperature_C']} °C", {"k_temperature": row["k"]})
        for row in read_table(DATA / "temperature.csv")
    ],
)


def extremes(name: str, greatest: Words, least: Words, letter: str, kind: Kind) -> tuple[Number, Number]:
    """The two ends of a cycle."""
    signed = _("With its sign. In a reversed cycle it is negative.")
    return (
        Number(
            f"{name}_max",
            greatest,
            f"{letter}_max",
            kind,
            ANY,
            optional=True,
            hint=_("The top of the cycle."),
        ),
        Number(f"{name}_min", least, f"{letter}_min", kind, ANY, optional=True, hint=signed),
    )


def material(convention: str, criteria: Mapping[str, Words]) -> Group:
    return Group(
        _("Material and method"),
        (
            fields.ULTIMATE_STRENGTH.but(symbol="S_u"),
            fields.YIELD_STRENGTH.but(symbol="S_y"),
            ENDURANCE_LIMIT,
            SURFACE,
            fields.TARGET_SAFETY,
            Choice(
                "criterion",
                _("Line of failure"),
                criteria,
                default="goodman",
                hint=_("It says how much a mean stress costs."),
            ),
            Choice(
                "convention",
                _("Method of the book"),
                AUTHORS,
                default=convention,
                hint=_("They differ in the factors, and in where the notch enters. Khurmi's is Bhandari's."),
            ),
        ),
        pickers=(steel_picker("yield_strength", "ultimate_strength"),),
    )


def notch(kinds: Mapping[str, Words], *more: Field) -> Group:
    kind = Choice(
        "notch", _("Kind of notch"), kinds, optional=True, hint=_("It gives the theoretical factor.")
    )
    return Group(
        _("Stress concentration"),
        (NOTCH_FACTOR, CONCENTRATION, SENSITIVITY, kind, LARGE_DIAMETER, NOTCH_RADIUS, *more),
        folded=True,
    )


def factors(*more: Field) -> Group:
    editions = {
        "classic": _("Bhandari, and Shigley to the 10th edition"),
        "shigley_11": _("Shigley's 11th edition"),
    }
    return Group(
        _("Factors of the endurance limit"),
        (
            SPECIMEN_LIMIT,
            RELIABILITY,
            K_SURFACE,
            K_SIZE,
            K_LOAD,
            K_RELIABILITY,
            K_TEMPERATURE,
            K_OTHER,
            Choice(
                "surface_table",
                _("Table of surface factors"),
                editions,
                default="classic",
                hint=_("The newer table is kinder to a rough surface."),
            ),
            YesOrNo(
                "rotating",
                _("The round part turns"),
                default="true",
                hint=_("It changes Shigley's size factor."),
            ),
            *more,
        ),
        folded=True,
        pickers=(_TEMPERATURES,),
    )
