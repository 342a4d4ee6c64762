"""A friction lining between two radii, as a clutch's plate and a disc brake's pad have it."""

from pathlib import Path

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Picker, Preset
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Choice, Number
from calculators.engine.kinds import LENGTH
from calculators.engine.tables import read_table
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet

LININGS = read_table(Path(__file__).parent / "data" / "linings.csv")
MATERIALS = {
    "cast iron": _("Cast iron"),
    "powdered metal": _("Powdered metal"),
    "wood": _("Wood"),
    "leather": _("Leather"),
    "cork": _("Cork"),
    "felt": _("Felt"),
    "woven asbestos": _("Woven asbestos"),
    "moulded asbestos": _("Moulded asbestos"),
    "impregnated asbestos": _("Impregnated asbestos"),
    "carbon graphite": _("Carbon graphite"),
    "hard steel": _("Hard steel"),
    "steel": _("Steel"),
    "steel or cast iron": _("Steel or cast iron"),
}
MODEL = Choice(
    "model",
    _("How the pressure is spread"),
    {"uniform_wear": _("Uniform wear"), "uniform_pressure": _("Uniform pressure")},
    default="uniform_wear",
    hint=_("A new lining has uniform pressure. Once it is run in, it wears uniformly."),
)


def lining_picker(pressure_field: str) -> Picker:
    presets = [
        Preset(
            f"{index}-{state}",
            Text(_("{lining} on {other}"), lining=MATERIALS[row["lining"]], other=MATERIALS[row["against"]]),
            {"friction": row[f"{state}_min"], pressure_field: f"{row['pressure_min_kPa']} kPa"},
            group,
        )
        for state, group in (("dry", _("Dry")), ("wet", _("In oil")))
        for index, row in enumerate(LININGS, 1)
    ]
    source = _(
        "The low end of each range in Shigley's table of clutch linings. A second table confirms most of"
        " them."
    )
    return Picker("lining", _("Lining"), source, presets)


def diameter_or_radius(
    stem: str, diameter: tuple[Words, str], radius: tuple[Words, str], hint: Words
) -> tuple[Number, Number]:
    """The inputs `stem`_diameter and `stem`_radius, each from its label and symbol."""
    return (
        Number(f"{stem}_diameter", *diameter, LENGTH, optional=True, hint=hint),
        Number(f"{stem}_radius", *radius, LENGTH, optional=True, hint=_("Give it instead of the diameter.")),
    )


def given_radius(sheet: Worksheet, pair: tuple[Number, Number]) -> Symbol | None:
    """From whichever of the two was given. Both become results."""
    diameter, radius = pair
    known = sheet.given.one_of(diameter.name, radius.name)
    if known == diameter.name:
        return sheet.find(radius, sheet.restate(known) / 2, _("It is half of the diameter."))
    if known is None:
        return None
    with sheet.on_request():
        sheet.find(diameter, 2 * (r := sheet.restate(known)), _("It is twice the radius."))
    return r


def friction_radius(model: str, r_o: Expr, r_i: Expr) -> Expr:
    if model == "uniform_wear":
        return (r_o + r_i) / 2
    return 2 * (r_o**3 - r_i**3) / (3 * (r_o**2 - r_i**2))


def area(angle: Expr, r_o: Expr, r_i: Expr) -> Expr:
    """`angle` is in radians, as a plain number. A whole ring has 2π."""
    return angle * (r_o**2 - r_i**2) / 2


def force_over_peak_pressure(model: str, angle: Expr, r_o: Expr, r_i: Expr) -> Expr:
    return angle * r_i * (r_o - r_i) if model == "uniform_wear" else area(angle, r_o, r_i)
