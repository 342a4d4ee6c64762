"""A chain that is chosen from its maker's rating, and its safety against breaking."""

from pathlib import Path

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group, Picker, Preset
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number
from calculators.engine.kinds import FORCE, POWER, RATIO
from calculators.engine.tables import read_table
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import SAFETY_FACTOR

RATING = Group(
    _("The maker's rating"),
    (
        Number(
            "rated_power",
            _("Rated power of one strand"),
            "P_r",
            POWER,
            optional=True,
            hint=_("At this speed. Leave it empty to find the rating to look for."),
        ),
        Number(
            "tooth_factor",
            _("Factor of the number of teeth"),
            "K_z",
            RATIO,
            optional=True,
            hint=_("From the maker's table. Type `1` if there is none."),
        ),
        Number(
            "strand_factor",
            _("Factor of the strands"),
            "K_m",
            RATIO,
            optional=True,
            hint=_("From the maker's table. Left empty, it is the number of strands."),
        ),
    ),
)
BREAKING = Group(
    _("Safety against breaking"),
    (
        Number(
            "breaking_load",
            _("Breaking load of the chain"),
            "Q",
            FORCE,
            optional=True,
            hint=_("Of all its strands together."),
        ),
        SAFETY_FACTOR.but(hint=_("Against breaking.")),
    ),
    pickers=(
        Picker(
            "breaking",
            _("Standard chain"),
            _("Chains of one strand, from `ISO 606`."),
            [
                Preset(
                    row["chain"].lower(),
                    f"{row['chain']}: {float(row['breaking_load_kN']):g} kN",
                    {
                        "breaking_load": f"{float(row['breaking_load_kN']):g} kN",
                        "pitch": f"{float(row['pitch_mm']):g} mm",
                    },
                )
                for row in read_table(Path(__file__).parent / "data" / "breaking_loads.csv")
            ],
        ),
    ),
)


def is_rated(sheet: Worksheet) -> bool:
    return any(sheet.given.has(field.name) for field in RATING.fields)


def rate_chain(sheet: Worksheet, K_s: Symbol) -> Symbol:
    """Returns the power that is given, or else the one that the chain can pass."""
    given = sheet.given
    sheet.section(_("The maker's rating"))
    K_z, K_m = given.factor("tooth_factor"), given.optional("strand_factor") or given.factor("strands")
    sheet.assume(
        _("We take the strands as sharing the load equally."),
        unless=given.has("strand_factor") or K_m.value == 1,
    )
    P, P_r, capacity = given.optional("power"), given.optional("rated_power"), None
    if P:
        with sheet.on_request(not is_rated(sheet)):
            required = sheet.let("P_min", P * K_s / (K_z * K_m), POWER).called(
                "rating_required",
                _("Rating needed for one strand"),
                _("Look in the maker's table for a chain that has this at this speed."),
            )
    if P_r:
        capacity = sheet.let("P_max", P_r * K_z * K_m / K_s, POWER).called(
            "power_capacity", _("Greatest safe power"), _("We correct the maker's rating for this drive.")
        )
    if P and P_r:
        sheet.require(required <= P_r).called(
            "rating_ok",
            _("Check on the rating"),
            _("The chain's rating must reach the one that is needed."),
            passed=_("The chain is large enough."),
            failed=_("The chain is overloaded. Add strands, or take a larger pitch."),
        )
    return P or capacity or given.number("power")


def check_breaking(sheet: Worksheet, F_t: Symbol) -> None:
    Q = sheet.given.number("breaking_load", _("The safety factor cannot be checked without this."))
    n = sheet.let("f_s", Q / F_t, RATIO).called(
        "safety_factor",
        _("Safety factor"),
        _("We compare the breaking load with the pull, which has no service factor in it."),
    )
    if required := sheet.given.optional("safety_factor"):
        sheet.require(n >= required).called(
            "breaking_ok",
            _("Check on breaking"),
            _("The safety factor must reach the one required, and never fall below one."),
            passed=_("The chain is safe against breaking."),
            failed=_("The chain is overloaded. Add strands, or take a larger pitch."),
        )
