"""The inputs of a column."""

from pathlib import Path

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group, Picker, Preset
from calculators.engine.fields import Choice, Number
from calculators.engine.kinds import AREA, LENGTH, RATIO, SECOND_MOMENT, STRESS
from calculators.engine.tables import read_table
from calculators.mechanics import buckling
from calculators.mechanics.fields import ELASTIC_MODULUS, LOAD, TARGET_SAFETY, YIELD_STRENGTH
from calculators.topics.stresses import section

METHODS = {"euler": _("Euler"), "johnson": _("Johnson"), "rankine": _("Rankine")}
_MATERIALS = {"cast_iron": _("Cast iron"), "mild_steel": _("Mild steel")}
RANKINE = _("Rankine's formula blends crushing with buckling, so it serves at any length.")
CONSTANT = Number(
    "rankine_constant",
    _("Rankine's constant"),
    "a",
    RATIO,
    optional=True,
    hint=_("For pinned ends, such as `1/7500`. Left empty, it follows from the modulus."),
)
END_FIXITY = Choice(
    "end_fixity",
    _("How the ends are held"),
    buckling.END_CONDITIONS,
    default="pinned_pinned",
    hint=_("It sets the effective length."),
)
_PICKER = Picker(
    "rankine_material",
    _("Material"),
    _("As the solved examples of Jindal and Bhavikatti take them."),
    [
        Preset(
            row["material"],
            _MATERIALS[row["material"]],
            {"crushing_strength": f"{row['crushing_MPa']} MPa", "rankine_constant": f"1/{row['one_over_a']}"},
        )
        for row in read_table(Path(__file__).parent / "data" / "rankine.csv")
    ],
)
GROUPS = (
    Group(
        _("The column"),
        (
            Number("length", _("Length of the column"), "L", LENGTH, hint=_("Between its ends.")),
            END_FIXITY,
            LOAD.but(
                optional=True, hint=_("In compression. Leave it empty to find what the column carries.")
            ),
            TARGET_SAFETY,
            ELASTIC_MODULUS,
            YIELD_STRENGTH.but(hint=_("It tells whether the column is long or short.")),
        ),
    ),
    Group(_("The section"), section.FIELDS),
    Group(
        _("Rankine's formula, or a formula of your choice"),
        (
            Number(
                "crushing_strength",
                _("Crushing strength"),
                "σ_c",
                STRESS,
                optional=True,
                hint=_("Giving it chooses Rankine's formula."),
            ),
            CONSTANT,
            Choice(
                "method",
                _("Formula for buckling"),
                {"auto": _("As the data call for"), **METHODS},
                default="auto",
                hint=_("Choose one only if the problem names it."),
            ),
        ),
        folded=True,
        pickers=(_PICKER,),
    ),
    Group(
        _("A rolled section, or another length factor"),
        (
            Number(
                "area",
                _("Area of the section"),
                "A",
                AREA,
                optional=True,
                hint=_("From a table of sections, instead of the sizes."),
            ),
            Number(
                "second_moment",
                _("Least second moment of area"),
                "I",
                SECOND_MOMENT,
                optional=True,
                hint=_("It goes with the area."),
            ),
            Number(
                "length_factor",
                _("Length factor"),
                "K",
                RATIO,
                optional=True,
                hint=_("The effective length over the real one, such as `0.7071`."),
            ),
        ),
        folded=True,
    ),
)
