"""The inputs of a shaft in fatigue."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import UP_TO_ONE, Choice, Number
from calculators.engine.kinds import LENGTH, RATIO
from calculators.mechanics import failure
from calculators.mechanics.drive import DRIVE_POWER, DRIVE_SPEED
from calculators.mechanics.fields import BORE_RATIO, round_to
from calculators.topics.fatigue import cycles, inputs, notches

_KHURMI = _("Khurmi's equivalent steady stresses")
FROM_MEMORY = _("{reason} No published example confirms this method here.")
GROUPS = (
    Group(
        _("Loads at the section"),
        (
            *cycles.PARTS["moment"],
            *cycles.PARTS["torque"][::-1],
            *cycles.MOMENTS,
            *cycles.TORQUES,
            DRIVE_POWER.but(hint=_("With the speed, it gives a steady torque.")),
            DRIVE_SPEED,
            Number(
                "diameter",
                _("Shaft diameter"),
                "d",
                LENGTH,
                optional=True,
                hint=_("Give it to check a shaft, or leave it empty to find one."),
            ),
        ),
    ),
    inputs.material("shigley", {**inputs.CRITERIA, "khurmi": _KHURMI}),
    inputs.notch({key: label for key, label in inputs.NOTCHES.items() if key != "hole"}, *notches.SHEAR[:3]),
    inputs.factors(
        Number(
            "shear_ratio",
            _("Endurance limit in shear over that in bending"),
            "k_τ",
            RATIO,
            UP_TO_ONE,
            default=0.55,
            hint=_("For Khurmi's method."),
        )
    ),
    Group(
        _("Theory, hollow shaft and rounding"),
        (
            Choice(
                "theory",
                _("Theory of failure"),
                failure.theories("von_mises", "tresca"),
                default="von_mises",
                hint=_("It combines the bending with the torsion."),
            ),
            BORE_RATIO,
            round_to("5 mm"),
        ),
        folded=True,
    ),
)
