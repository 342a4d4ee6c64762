"""The flanges of a coupling, and the fitted bolts that join them."""

import math
from pathlib import Path

from django.utils.translation import gettext_lazy as _

from calculators.engine.excerpts import around
from calculators.engine.expressions import Symbol
from calculators.engine.functions import pi, sqrt
from calculators.engine.kinds import COUNT, LENGTH, STRESS
from calculators.engine.solution import Column, Table
from calculators.engine.tables import read_table
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.strength import check_stress
from calculators.topics.keys import coupling_inputs as inputs
from calculators.topics.keys.coupling_parts import USUAL, allowable_shear

_DATA = Path(__file__).parent / "data"
_COUNTS = [tuple(map(float, row.values())) for row in read_table(_DATA / "coupling_bolts.csv")]
_SIZES = [float(row["d_mm"]) for row in read_table(_DATA / "coupling_bolt_sizes.csv")]
_CONFIRMED_COUNT = 4


def counts_table() -> Table:
    rows = [[f"`{over:g}–{up_to:g}`", f"`{count:g}`"] for over, up_to, count in _COUNTS]
    return Table(
        _("Bolts by the shaft's diameter in millimetres"),
        [Column(_("Shaft"), "d"), Column(_("Number of bolts"), "n")],
        rows,
    )


def flange(sheet: Worksheet, T: Symbol, d: Symbol, D: Symbol) -> Symbol:
    """Its thickness."""
    sheet.section(_("The flange"))
    if allowable := sheet.given.optional("allow_hub_shear"):
        sheet.let("t_min", 2 * T / (pi * D**2 * allowable), LENGTH).called(
            "flange_thickness_required",
            _("Thickness of flange needed"),
            _("A thinner flange would shear off its hub."),
        )
    t = sheet.given_or("flange_thickness", lambda: sheet.find(inputs.THICKNESS, 0.5 * d, USUAL))
    tau = sheet.let("τ_f", 2 * T / (pi * D**2 * t), STRESS).called(
        "stress_flange",
        _("Shear stress in the flange"),
        _("It meets the hub over an area $π D t$, which acts at the hub's radius."),
    )
    check_stress(
        sheet,
        "flange_ok",
        tau,
        allowable,
        _("Check on the flange in shear"),
        _("The flange is overstressed. Thicken it."),
    )
    with sheet.on_request():
        sheet.let("t_p", 0.25 * d, LENGTH).called("rim_thickness", _("Thickness of a protective rim"), USUAL)
    return t


def bolts(sheet: Worksheet, T: Symbol, d: Symbol, D: Symbol, t: Symbol) -> None:
    sheet.section(_("The bolts"))
    n = sheet.given_or("bolts", lambda: _count(sheet, d))
    D_1 = sheet.given_or("bolt_circle", lambda: sheet.find(inputs.BOLT_CIRCLE, 3 * d, USUAL))
    if D_1 <= D:
        message = _("The circle of bolts, {circle}, must be larger than the hub, {hub}.")
        sheet.refuse("bolt_circle", "too_small", Text(message, circle=D_1, hub=D))
    allowable, required = allowable_shear(sheet, "allow_bolt_shear"), None
    if allowable:
        required = sheet.let("d_1min", sqrt(8 * T / (pi * n * D_1 * allowable)), LENGTH).called(
            "bolt_diameter_required",
            _("Diameter of bolt needed"),
            _("The bolts share the torque equally, at the radius of their circle."),
        )
    d_1 = sheet.given_or("bolt_diameter", lambda: _standard_bolt(sheet, required))
    tau = sheet.let("τ_b", 8 * T / (pi * n * D_1 * d_1**2), STRESS).called(
        "stress_bolt_shear",
        _("Shear stress in the bolts"),
        _("Each shank is sheared once, where the flanges meet."),
    )
    remedy = _("The bolts are overstressed. Take more of them, or larger ones.")
    check_stress(sheet, "bolt_shear_ok", tau, allowable, _("Check on the bolts in shear"), remedy)
    sigma = sheet.let("σ_b", 2 * T / (n * d_1 * t * D_1), STRESS).called(
        "stress_bolt_crushing",
        _("Crushing stress on the bolts"),
        _("Each bears on one flange over its diameter times the flange's thickness."),
    )
    check_stress(
        sheet,
        "bolt_crushing_ok",
        sigma,
        sheet.given.optional("allow_crushing"),
        _("Check on the bolts in crushing"),
        remedy,
    )
    D_2 = _outer_diameter(sheet, d, D, D_1, d_1)
    spacing = D_1.value * math.sin(math.pi / max(n.value, 2))
    if d_1 >= D_1 - D or d_1 >= D_2 - D_1 or d_1 >= spacing:
        message = _(
            "The bolts' holes run into the hub, the flange's edge or each other. Change the circle or the"
            " bolts."
        )
        sheet.warn("bolts_do_not_fit", message)
    sheet.assume(
        _(
            "The bolts fit reamed holes and carry the torque in shear. Friction between the flanges is left"
            " out."
        )
    )


def _count(sheet: Worksheet, d: Symbol) -> Symbol:
    count = next((count for _over, up_to, count in _COUNTS if d <= up_to), None)
    if count is None:
        message = _("The table ends at a shaft of {high}. Give the number of bolts.")
        sheet.refuse("bolts", "outside_table", Text(message, high=Symbol("", _COUNTS[-1][1], LENGTH)))
    why = (
        _("It is the usual number for this shaft, after Khurmi.")
        if count == _CONFIRMED_COUNT
        else _("It is the usual number for this shaft, after Khurmi. No published example confirms it here.")
    )
    n = sheet.look_up("bolts", Symbol("n", count, COUNT, "bolts"), inputs.BOLTS.label, why, standard=True)
    sheet.cite(counts_table)
    return n


def _standard_bolt(sheet: Worksheet, required: Symbol | None) -> Symbol:
    if required is None:
        sheet.refuse(
            "allow_bolt_shear", "required", _("Give this to find the bolts, or else give their diameter.")
        )
    size = next((size for size in _SIZES if required <= size), None)
    if size is None:
        message = _(
            "The bolts must be at least {needed}, beyond the usual sizes. Give their diameter, or take more"
            " of them."
        )
        sheet.refuse("bolt_diameter", "outside_table", Text(message, needed=required))
    why = _("We take the next metric size of first choice in `ISO 262`.")
    d_1 = sheet.look_up(
        "bolt_diameter",
        Symbol("d_1", size, LENGTH, "bolt_diameter"),
        inputs.BOLT_DIAMETER.label,
        why,
        standard=True,
    )
    rows = [[f"`M{each:g}`"] for each in around(_SIZES, _SIZES.index(size))]
    sheet.cite(lambda: Table(_("Metric sizes of first choice"), [Column("", "d_1")], rows))
    return d_1


def _outer_diameter(sheet: Worksheet, d: Symbol, D: Symbol, D_1: Symbol, d_1: Symbol) -> Symbol:
    if sheet.given.has("outer_diameter"):
        D_2 = sheet.restate("outer_diameter")
        if D_2 <= D_1:
            message = _("The flange must be larger than the circle of bolts, {circle}.")
            sheet.refuse("outer_diameter", "too_small", Text(message, circle=D_1))
        return D_2
    if sheet.given.has("bolt_circle") and D_1 + d_1 >= 4 * d:
        why = _(
            "The usual $4d$ would not hold these bolts, so we put them midway between the hub and the edge."
        )
        return sheet.find(inputs.OUTER, 2 * D_1 - D, why)
    return sheet.find(inputs.OUTER, 4 * d, USUAL)
