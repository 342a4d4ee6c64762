"""Lewis's form factor, by formula or from a table."""

from functools import cache
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import pi
from calculators.engine.tables import read_table
from calculators.engine.text import Stated, Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.lookups import Factor, Points, read_between
from calculators.topics.gears.factors import DATA
from calculators.topics.gears.lewis_inputs import FORM_FACTOR, TOOTH_FORM


class ToothForm(NamedTuple):
    of_rack: float  # y for a gear of endless radius
    loss: float  # what y loses, times the teeth
    pressure_angle: float  # degrees
    least_teeth: int  # that a rack cuts with no undercut to speak of


FORMS = {
    "full_20": ToothForm(0.154, 0.912, 20, 17),
    "full_14_5": ToothForm(0.124, 0.684, 14.5, 32),
    "stub_20": ToothForm(0.175, 0.841, 20, 14),
}
WHEEL_FORM_FACTOR = FORM_FACTOR.but(
    name="form_factor_wheel", label=_("Form factor of the wheel"), symbol="Y_2"
)
_COLUMNS = {
    ("table", "full_20"): "full_20",
    ("table", "full_14_5"): "full_14_5",
    ("shigley", "full_20"): "shigley_full_20",
}
_TABLES = {
    "table": _("Boston Gear's table of Lewis factors, taken to be Bhandari's"),
    "shigley": _("Shigley's table of Lewis factors"),
}


def by_formula(sheet: Worksheet, field: Number, z: Symbol, form: str, blamed: str) -> Symbol:
    if (Y := _formula(z, form)).value <= 0:
        sheet.refuse(
            blamed,
            "too_few_teeth",
            _("With so few teeth, the formula of the form factor leaves them no strength."),
        )
    why = Text(
        _("The bracket is Lewis's factor $y$ for this form of tooth: {form}."), form=TOOTH_FORM.options[form]
    )
    return sheet.find(field, Y, why)


def form_factor(sheet: Worksheet, field: Number, z: Symbol, blamed: str) -> Symbol:
    """From the source that was chosen. Too few teeth are refused at the input `blamed`."""
    source = sheet.given.choice("form_source")
    if source == "formula":
        return by_formula(sheet, field, z, sheet.given.choice("tooth_form"), blamed)
    points, factor = _table(sheet), Factor(sheet, field, blamed)
    if z < points[0][0]:
        message = _(
            "The table starts at {least} teeth, and here {teeth}. Take the formula, or give the form factor."
        )
        sheet.refuse(blamed, "outside_table", Text(message, least=round(points[0][0]), teeth=Stated(z)))
    if z > points[-1][0]:
        message = _("From {source}. Its last row, of {most} teeth, serves for any more.")
        return factor.taken(points[-1][1], Text(message, source=_TABLES[source], most=round(points[-1][0])))
    return factor.interpolated(z, points, _TABLES[source])


def trial_form_factor(sheet: Worksheet, z: Expr) -> Expr:
    """With no step, for teeth that change with a trial module."""
    if sheet.given.choice("form_source") == "formula":
        return _formula(z, sheet.given.choice("tooth_form"))
    points = _table(sheet)
    teeth = min(max(z.value, points[0][0]), points[-1][0])
    rows = read_between(points, teeth, first_row_covers_less=True) or (-1, -1)
    (z_a, Y_a), (z_b, Y_b) = (points[row] for row in rows)
    return Symbol("Y", Y_a + (Y_b - Y_a) * (teeth - z_a) / (z_b - z_a or 1), FORM_FACTOR.kind)


def _formula(z: Expr, form: str) -> Expr:
    return pi * (FORMS[form].of_rack - FORMS[form].loss / z)


def _table(sheet: Worksheet) -> Points:
    column = _COLUMNS.get((sheet.given.choice("form_source"), sheet.given.choice("tooth_form")))
    if column is None:
        sheet.refuse(
            "tooth_form",
            "outside_table",
            _("This table lacks this form of tooth. Take the formula, or give the form factor."),
        )
    return _points(column)


@cache
def _points(column: str) -> Points:
    rows = read_table(DATA / "lewis_form_factor.csv")
    return [(float(row["teeth"]), float(row[column])) for row in rows if row[column]]
