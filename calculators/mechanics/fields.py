"""Inputs that several calculators ask for under one name. `but` says what differs in one of them."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.fields import AT_LEAST_ONE, Number, Range
from calculators.engine.kinds import ANGLE, COUNT, DENSITY, FORCE, LENGTH, RATIO, STRESS
from calculators.engine.text import Words

LOAD = Number("load", _("Load"), "F", FORCE)
CENTRE_DISTANCE = Number("centre_distance", _("Centre distance"), "a", LENGTH, optional=True)
FRICTION = Number("friction", _("Friction coefficient"), "f", RATIO, Range(above=0, at_most=1))
SERVICE_FACTOR = Number("service_factor", _("Service factor"), "K_s", RATIO, AT_LEAST_ONE, default=1)
SAFETY_FACTOR = Number(
    "safety_factor", _("Required safety factor"), "[f_s]", RATIO, AT_LEAST_ONE, optional=True
)

TARGET_SAFETY = SAFETY_FACTOR.but(
    default=1, optional=False, hint=_("A size is found for it, or checked against it.")
)

ALLOW_TENSION = Number(
    "allow_tension",
    _("Allowable tensile stress"),
    "[σ_t]",
    STRESS,
    optional=True,
    hint=_("Or give a strength and a safety factor."),
)
ALLOW_SHEAR = Number("allow_shear", _("Allowable shear stress"), "[τ]", STRESS)
ALLOW_CRUSHING = Number("allow_crushing", _("Allowable crushing stress"), "[σ_cr]", STRESS)
YIELD_STRENGTH = Number(
    "yield_strength", _("Yield strength"), "σ_y", STRESS, optional=True, hint=_("In tension.")
)
ULTIMATE_STRENGTH = Number(
    "ultimate_strength", _("Ultimate strength"), "σ_u", STRESS, optional=True, hint=_("In tension.")
)
SHEAR_MODULUS = Number(
    "shear_modulus",
    _("Shear modulus"),
    "G",
    STRESS,
    optional=True,
    hint=_("Also called the modulus of rigidity."),
)
ELASTIC_MODULUS = Number(
    "elastic_modulus", _("Modulus of elasticity"), "E", STRESS, optional=True, hint=_("Young's modulus.")
)
POISSON = Number(
    "poisson",
    _("Poisson's ratio"),
    "ν",
    RATIO,
    Range(at_least=0, at_most=0.5),
    default=0.3,
    hint=_("About `0.3` for steel."),
)
BORE_RATIO = Number(
    "bore_ratio",
    _("Bore ratio"),
    "k",
    RATIO,
    Range(at_least=0, at_most=0.99),
    default=0,
    hint=_("Inner diameter over outer. Zero for a solid shaft."),
)
MATERIAL_DENSITY = Number("density", _("Density"), "ρ", DENSITY, optional=True)

STARTS = Number(
    "starts",
    _("Number of starts"),
    "n",
    COUNT,
    Range(at_least=1, at_most=100),
    default=1,
    hint=_("One for a single thread, two for a double."),
)
PRESSURE_ANGLE = Number(
    "pressure_angle",
    _("Pressure angle"),
    "φ",
    ANGLE,
    Range(above=0, at_most=math.radians(45)),
    default="20 deg",
    hint=_("In the plane square to the teeth."),
)
WRAP_ANGLE = Number(
    "wrap_angle", _("Angle of wrap"), "θ", ANGLE, Range(above=0, below=math.tau), optional=True
)
GROOVE_ANGLE = Number(
    "groove_angle",
    _("Angle of the pulley's groove"),
    "β",
    ANGLE,
    Range(above=0, at_most=math.pi),
    optional=True,
    hint=_("The whole angle between its sides. Leave it empty for a flat belt."),
)


def allow_shear(hint: Words, *, optional: bool = False) -> Number:
    return ALLOW_SHEAR.but(hint=hint, optional=optional)


def round_to(default: str) -> Number:
    hint = _("A size that is found is raised to a multiple of this.")
    return Number("round_to", _("Step for rounding sizes up"), "Δ", LENGTH, default=default, hint=hint)
