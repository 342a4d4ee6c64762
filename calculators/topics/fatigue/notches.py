"""How much a notch raises a stress, and how much of that a part feels in fatigue."""

import math
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple, NoReturn

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Refusal
from calculators.engine.expressions import NO_FACTOR, Expr, Literal, Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import factor, greatest, sqrt
from calculators.engine.kinds import RATIO
from calculators.engine.solution import Cell, Column, Table
from calculators.engine.tables import read_table
from calculators.engine.text import Stated, Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.lookups import Factor
from calculators.topics.fatigue import inputs
from calculators.topics.fatigue.inputs import DATA

_BY_SIZES = _("The notch's factor is found from this.")


class Notch(NamedTuple):
    """The inputs of one kind of stress. A shaft has a second set, for torsion."""

    fatigue: Number
    theoretical: Number
    sensitivity: Number
    suffix: str = ""


NORMAL = Notch(inputs.NOTCH_FACTOR, inputs.CONCENTRATION, inputs.SENSITIVITY)
SHEAR = Notch(
    inputs.NOTCH_FACTOR.but(
        name="notch_factor_shear", label=_("Fatigue notch factor in torsion"), symbol="K_fs"
    ),
    inputs.CONCENTRATION.but(
        name="stress_concentration_shear", label=_("Theoretical factor in torsion"), symbol="K_ts"
    ),
    inputs.SENSITIVITY.but(
        name="notch_sensitivity_shear", label=_("Notch sensitivity in torsion"), symbol="q_s"
    ),
    "_shear",
)


def estimates() -> Table:
    rows: list[list[Cell]] = [
        [inputs.NOTCHES[row["notch"]], *(f"`{row[key] or '–'}`" for key in ("bending", "torsion", "axial"))]
        for row in read_table(DATA / "kt_estimates.csv")
    ]
    return Table(
        inputs.CONCENTRATION.label,
        [Column(""), Column(_("bending")), Column(_("torsion")), Column(_("an axial load"))],
        rows,
    )


def notch_factor(sheet: Worksheet, notch: Notch, loading: str) -> Expr:
    """A typed factor comes before one that the notch's kind would give."""
    given = sheet.given
    known = given.one_of(notch.fatigue.name, notch.theoretical.name)
    if known == notch.fatigue.name:
        sheet.set_aside(notch.sensitivity, _("The fatigue notch factor is given."))
        return factor(sheet.restate(known))
    if not known and not given.has("notch"):
        for field in (notch.sensitivity, *((inputs.LARGE_DIAMETER, inputs.NOTCH_RADIUS) * (notch is NORMAL))):
            sheet.set_aside(field, _("Give the theoretical factor, or choose the kind of notch."))
        sheet.result(notch.fatigue.name, Symbol(notch.fatigue.symbol, 1.0, RATIO))
        return NO_FACTOR
    K_t = Factor(sheet, notch.theoretical).given_or(lambda it: _theoretical(it, loading))
    q = Factor(sheet, notch.sensitivity).given_or(lambda it: _sensitivity(it, notch.suffix, loading))
    return sheet.find(
        notch.fatigue,
        1 + q * (K_t - 1),
        _("In fatigue the material feels only this share of the rise in stress."),
    )


def spare_notch_factor(sheet: Worksheet, notch: Notch, loading: str) -> None:
    """For a kind of stress that the part does not have: on request, and only if the tables reach."""
    with suppress(Refusal):
        notch_factor(sheet.scratch(), notch, loading)
        with sheet.on_request():
            notch_factor(sheet, notch, loading)


def _ask_for(it: Factor, why: Words = "") -> NoReturn:
    why = why or _("The tables have nothing for this notch under this load.")
    it.sheet.refuse(
        it.field.name, "outside_table", Text(_("{reason} Give this factor from your own chart."), reason=why)
    )


def _theoretical(it: Factor, loading: str) -> Symbol:
    kind = it.sheet.given.choice("notch")
    if kind == "hole":
        return _of_hole(it, loading)
    if kind in ("shoulder", "groove"):
        return _of_round_bar(it, kind, loading)
    value = next(row for row in read_table(DATA / "kt_estimates.csv") if row["notch"] == kind)[loading]
    if not value:
        _ask_for(it)
    K_t = it.taken(float(value), _("It is Shigley's first estimate, which only one public copy confirms."))
    it.sheet.cite(estimates)
    return K_t


def _cubic(coefficients: list[Expr], x: Symbol) -> Expr:
    return coefficients[0] + coefficients[1] * x + coefficients[2] * x**2 + coefficients[3] * x**3


def _of_hole(it: Factor, loading: str) -> Symbol:
    sheet, [row] = it.sheet, read_table(DATA / "kt_hole.csv")
    w, d_h = sheet.given.numbers("width", "hole_diameter", needed=_BY_SIZES)
    if loading != row["loading"] or d_h / w > float(row["hole_over_width_max"]):
        _ask_for(it)
    x = sheet.let("x", 1 - d_h / w, RATIO).called(
        "notch_depth", _("Share of the width that is left"), _("The fit is written in this ratio.")
    )
    return it.worked(
        _cubic([Literal(float(row[f"c{power}"])) for power in range(4)], x),
        _("By a fit of Peterson's chart, on the net section."),
    )


def _of_round_bar(it: Factor, kind: str, loading: str) -> Symbol:
    sheet = it.sheet
    d, D, r = sheet.given.numbers("diameter", "large_diameter", "notch_radius", needed=_BY_SIZES)
    if d >= D:
        sheet.refuse(
            "large_diameter",
            "diameters_out_of_order",
            _("This must be greater than the diameter at the notch."),
        )
    rows = [
        row for row in read_table(DATA / "kt_fits.csv") if (row["notch"], row["loading"]) == (kind, loading)
    ]
    if not rows:
        _ask_for(it)
    written = _("The fit is written in this ratio.")
    sharpness, x = sheet.results.get("notch_sharpness"), sheet.results.get("notch_depth")
    if not isinstance(sharpness, Symbol) or not isinstance(x, Symbol):
        sharpness = sheet.let("y", (D - d) / (2 * r), RATIO).called(
            "notch_sharpness", _("Depth of the notch over its radius"), written
        )
        x = sheet.let("x", (D - d) / D, RATIO).called(
            "notch_depth", _("Depth of the notch over the larger radius"), written
        )
    row = next(
        (
            row
            for row in rows
            if sharpness >= float(row["ratio_from"]) and sharpness <= float(row["ratio_to"])
        ),
        None,
    )
    if row is None:
        message = _("The fit holds for a depth of {low} to {high} times the radius, and here it is {value}.")
        _ask_for(
            it,
            Text(
                message, low=float(rows[0]["ratio_from"]), high=float(rows[-1]["ratio_to"]), value=sharpness
            ),
        )
    coefficients = [_coefficient(row, index, sharpness.value) for index in range(1, 5)]
    why: Words = Text(
        _(
            "By a fit of Peterson's chart, which at this $y$ has {values}. It may run up to `4%` above a"
            " reading of the chart."
        ),
        values=list(map(Stated, coefficients)),
    )
    if kind == "groove" or row["note"]:
        why = Text(_("{reason} The public copies do not confirm all of its signs."), reason=why)
    fitted = _cubic(list(coefficients), x)
    return it.worked(fitted if fitted >= 1 else greatest(fitted, 1), why)


def _coefficient(row: Mapping[str, str], index: int, sharpness: float) -> Symbol:
    a, b, c = (float(row[f"{letter}{index}"]) for letter in "abc")
    return Symbol(f"C_{index}", a + b * math.sqrt(sharpness) + c * sharpness, RATIO)


def _sensitivity(it: Factor, suffix: str, loading: str) -> Symbol:
    sheet, given = it.sheet, it.sheet.given
    r, S_u = given.optional("notch_radius"), given.optional("ultimate_strength")
    if not r or not S_u:
        return it.taken(1, _("None is given, so to be safe we take the material to feel the whole notch."))
    row, strength = (
        next(row for row in read_table(DATA / "neuber.csv") if row["loading"] == loading),
        S_u.in_unit("ksi"),
    )
    c0, c1, c2, c3 = (abs(float(row[f"c{power}"])) for power in range(4))
    fitted = c0 - c1 * strength + c2 * strength**2 - c3 * strength**3
    root_a = sheet.let(
        "a_s" if suffix else "a", fitted if fitted >= 0 else greatest(fitted, 0), RATIO
    ).called(
        f"neuber_constant{suffix}",
        _("Neuber's constant in torsion") if suffix else _("Neuber's constant"),
        _("By Shigley's fit for steel, with the strength in `ksi`. It is the root of a length in inches."),
    )
    return it.worked(
        1 / (1 + root_a / sqrt(r.in_unit("in"))), _("By Neuber's formula, with the radius in inches.")
    )
