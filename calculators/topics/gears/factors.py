"""The factors of the strength calculation: each is given, or comes from the method's tables."""

from functools import cache
from pathlib import Path

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.fields import Number
from calculators.engine.kinds import RATIO, STRESS
from calculators.engine.tables import read_table
from calculators.engine.text import Words
from calculators.mechanics.lookups import Points

DATA = Path(__file__).parent / "data"


def _factor(name: str, label: Words, symbol: str, hint: Words) -> Number:
    return Number(name, label, symbol, RATIO, optional=True, hint=hint)


_BY_TREATMENT = _("Left empty, it follows from the heat treatment.")
_LONG_LIFE = _("Left empty, it is one, for a long life.")
_BY_WIDTH = _("Left empty, it is read by the face width and the bearings' arrangement.")
_BY_SPEED = _("Left empty, it is read by the speed and the accuracy grade.")
_BY_TEETH = _("Left empty, it is read by the number of teeth.")

CONTACT_FACTORS = Group(
    _("Factors for contact"),
    (
        _factor("s_h", _("Safety factor in contact"), "S_H", _BY_TREATMENT),
        _factor("z_r", _("Roughness factor in contact"), "Z_R", _("Left empty, it follows from the finish.")),
        _factor("k_hl", _("Life factor in contact"), "K_HL", _LONG_LIFE),
        _factor("z_h", _("Zone factor"), "Z_H", _("Left empty, it is calculated for unshifted `20°` teeth.")),
        _factor(
            "z_m",
            _("Material factor"),
            "Z_M",
            _("A bare number, in `√MPa`. Left empty, it is for steel on steel."),
        ),
        _factor(
            "z_eps",
            _("Contact ratio factor"),
            "Z_ε",
            _("Left empty, it is calculated from the contact ratio."),
        ),
        _factor("k_hbeta", _("Face load factor in contact"), "K_Hβ", _BY_WIDTH),
        _factor("k_hv", _("Dynamic factor in contact"), "K_Hv", _BY_SPEED),
    ),
    folded=True,
)
BENDING_FACTORS = Group(
    _("Factors for bending"),
    (
        Number(
            "bending_limit",
            _("Bending endurance limit"),
            "σ_blim1",
            STRESS,
            optional=True,
            hint=_BY_TREATMENT,
        ),
        Number(
            "bending_limit_wheel",
            _("Bending endurance limit of the wheel"),
            "σ_blim2",
            STRESS,
            optional=True,
            hint=_("Give it only if it differs from the pinion's."),
        ),
        _factor("s_b", _("Safety factor in bending"), "S_b", _BY_TREATMENT),
        _factor("y_r", _("Root finish factor"), "Y_R", _("Left empty, it is one, for an unpolished root.")),
        _factor("k_bl", _("Life factor in bending"), "K_bL", _LONG_LIFE),
        _factor(
            "k_bc",
            _("Reversal factor in bending"),
            "K_bc",
            _("Left empty, it follows from whether the drive reverses."),
        ),
        _factor("y_b", _("Form factor of the pinion"), "Y_b1", _BY_TEETH),
        _factor("y_b_wheel", _("Form factor of the wheel"), "Y_b2", _BY_TEETH),
        _factor("k_bbeta", _("Face load factor in bending"), "K_bβ", _BY_WIDTH),
        _factor("k_bv", _("Dynamic factor in bending"), "K_bv", _BY_SPEED),
    ),
    folded=True,
)
FACTORS = {
    field.name: field
    for field in (*CONTACT_FACTORS.fields, *BENDING_FACTORS.fields)
    if isinstance(field, Number)
}

# From the same textbook method as the files in DATA.
ROUGHNESS = {"smooth": 1.0, "medium": 0.95, "rough": 0.9}
STEEL_ON_STEEL = 274.0
REVERSING = {"soft": 0.65, "hard": 0.75}


@cache
def curve(table: str, x: str, scale: float = 1, **wanted: str) -> Points:
    """The rows of a table that have the wanted values, with column `x` brought to base units."""
    rows = (row for row in read_table(DATA / f"{table}.csv") if wanted.items() <= row.items())
    return [(float(row[x]) * scale, float(row["value"])) for row in rows]


def treatment(name: str) -> dict[str, str]:
    return next(row for row in read_table(DATA / "treatments.csv") if row["treatment"] == name)


def standard_modules() -> dict[float, str]:
    """Each module with its series."""
    return {float(row["module_mm"]): row["series"] for row in read_table(DATA / "modules.csv")}
