"""Inputs that several topics ask for under one name."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.fields import Number
from calculators.engine.kinds import LENGTH, STRESS
from calculators.engine.text import Words

SHEAR_MODULUS = Number(
    "shear_modulus",
    _("Shear modulus"),
    "G",
    STRESS,
    optional=True,
    hint=_("Also called the modulus of rigidity."),
)


def allow_shear(hint: Words, *, optional: bool = False) -> Number:
    return Number("allow_shear", _("Allowable shear stress"), "[τ]", STRESS, optional=optional, hint=hint)


def round_to(default: str) -> Number:
    hint = _("A size that is found is raised to a multiple of this.")
    return Number("round_to", _("Step for rounding sizes up"), "Δ", LENGTH, default=default, hint=hint)
