"""A chain's service factor, whole or from its parts."""

import math
from functools import partial
from pathlib import Path
from typing import cast

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Choice
from calculators.engine.kinds import RATIO
from calculators.engine.tables import read_table
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.chains import excerpts

_DATA = Path(__file__).parent / "data"
_PART = _("One part of the service factor.")
# Each condition, with the symbol of its factor.
CONDITIONS = (
    (
        Choice(
            "load_kind",
            _("Kind of load"),
            {"steady": _("Steady"), "variable": _("Variable"), "shock": _("Heavy shocks")},
            optional=True,
            hint=_PART,
        ),
        "K_d",
    ),
    (
        Choice(
            "inclination",
            _("Inclination of the chain"),
            {"shallow": _("Up to `60°`"), "steep": _("Over `60°`")},
            optional=True,
            hint=_("Of the line of centres, from the horizontal."),
        ),
        "K_θ",
    ),
    (
        Choice(
            "adjustment",
            _("Tension adjustment"),
            {"shaft": _("By moving a shaft"), "idler": _("By an idler"), "none": _("None")},
            optional=True,
            hint=_PART,
        ),
        "K_adj",
    ),
    (
        Choice(
            "lubrication",
            _("Lubrication"),
            {"bath": _("Bath or pump"), "drip": _("Drip"), "periodic": _("Periodic")},
            optional=True,
            hint=_PART,
        ),
        "K_lub",
    ),
    (
        Choice(
            "shifts",
            _("Shifts a day"),
            {"1": _("One"), "2": _("Two"), "3": _("Three")},
            optional=True,
            hint=_PART,
        ),
        "K_r",
    ),
)


def _condition(sheet: Worksheet, choice: Choice, notation: str) -> Symbol:
    rows = (row for row in read_table(_DATA / "service_factors.csv") if row["factor"] == choice.name)
    factors = {row["condition"]: Symbol(notation, float(row["value"]), RATIO, choice.name) for row in rows}
    chosen = sheet.given.choice(choice.name)
    why = Text(_("From the table of service factors, for “{condition}”."), condition=choice.options[chosen])
    factor = sheet.look_up(f"k_{choice.name}", factors[chosen], choice.label, why)
    sheet.cite(partial(excerpts.service_factors, choice, notation, factors))
    return factor


def service_factor(sheet: Worksheet) -> Symbol:
    given = sheet.given
    parts = [_condition(sheet, choice, notation) for choice, notation in CONDITIONS if given.has(choice.name)]
    parts += filter(None, [given.optional("k_distance")])
    whole = given.optional("service_factor") or Symbol("K_s", 1, RATIO)
    if not parts and not given.has("service_factor"):
        why = _("No conditions of service are given, so we take it as one.")
        return sheet.look_up("service_factor", whole, _("Service factor"), why)
    if not parts:
        sheet.result("service_factor", whole)
        return whole
    if whole.value != 1:
        sheet.refuse("service_factor", "conflict", _("Give the service factor or its parts, not both."))
    return sheet.let("K_s", math.prod(parts[1:], start=cast(Expr, parts[0])), RATIO).called(
        "service_factor",
        _("Service factor"),
        _("Each condition multiplies the wear. One that was not given counts as one."),
    )
