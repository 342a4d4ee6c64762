"""The first critical speed of a shaft, by Rayleigh and by Dunkerley."""

import math
from dataclasses import replace
from itertools import pairwise

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import amount, listed_sum, pi, series, sqrt
from calculators.engine.kinds import ACCELERATION, FORCE, LENGTH, SPEED, TORQUE
from calculators.engine.language.dimensions import Dimension, kind_of
from calculators.engine.solution import Column
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.topics.shafts.layout import place
from calculators.topics.shafts.stepped import Stepped

GRAVITY = amount(9.80665, "m/s^2", ACCELERATION).named("g")
# Beside a deflection, it is in that deflection's unit.
_G = replace(GRAVITY, kind=replace(ACCELERATION, displayed=("mm/s^2", "mm/s^2", "cm/s^2", "in/s^2")))
_FORCE_AREA = kind_of(Dimension(force=1, length=2))


def critical_speeds(sheet: Worksheet, shaft: Stepped) -> None:
    sheet.section(_("Critical speed"))
    alone = _of_masses(sheet, shaft) if sheet.given.has("masses") else None
    if not sheet.given.has("density"):
        sheet.assume(_("The shaft's own mass is left out of the critical speed."))
        return
    y_s = _of_own_weight(sheet, shaft)
    _speed(
        sheet,
        "N_s",
        _G / y_s,
        "critical_speed_shaft",
        _("Critical speed of the bare shaft"),
        _("By Rayleigh's method, on its own weight."),
    )
    if alone:
        _speed(
            sheet,
            "N_c",
            _G / (alone + y_s),
            "critical_speed_with_shaft",
            _("Critical speed with the shaft's mass"),
            _("The shaft is one more term in Dunkerley's sum."),
        )


def _speed(sheet: Worksheet, notation: str, squared: Expr, name: str, title: Words, why: Words) -> None:
    sheet.let(notation, sqrt(squared) / (2 * pi), SPEED).called(name, title, why)


def _of_masses(sheet: Worksheet, shaft: Stepped) -> Expr:
    """It returns the sum of the deflections under each weight alone."""
    rows, weights = sheet.given.rows("masses"), []
    places = [place(row.number("x")) for row in rows]
    if set(places) <= set(shaft.supports):
        sheet.refuse("masses", "on_the_bearings", _("Every mass is on a bearing, where it cannot whirl."))
    for number, row in enumerate(rows, 1):
        if row.one_of("mass", "weight", needed=_("Give the mass, or the weight.")) == "weight":
            weights.append(row.number("weight"))
            continue
        with sheet.tabulated(number > 1):
            weights.append(
                sheet.let(f"W_{number}", row.number("mass") * GRAVITY, FORCE).called(
                    f"weight_{number}",
                    Text(_("Weight of mass {number}"), number=number),
                    _("It is the mass times gravity."),
                )
            )
    stations, senses = shaft.stations(places), [-1 if shaft.overhangs(x) else 1 for x in places]
    together = shaft.line(
        stations, [(x, sense * W.value) for x, sense, W in zip(places, senses, weights, strict=True)]
    )
    why = _("We integrate the bending moment over the stiffness twice along the shaft.")
    sags, alone = [], []
    with sheet.tabulated():
        for number, (x, sense, W) in enumerate(zip(places, senses, weights, strict=True), 1):
            title = Text(_("Deflection at mass {number}, under all the weights"), number=number)
            sags.append(
                sheet.look_up(
                    f"sag_{number}",
                    Symbol(f"δ_{number}", sense * together.sag_at(x), LENGTH, "masses"),
                    title,
                    why,
                )
            )
            title = Text(_("Deflection at mass {number}, under its own weight"), number=number)
            alone.append(
                sheet.look_up(
                    f"sag_alone_{number}",
                    Symbol(f"δ′_{number}", shaft.line(stations, [(x, W.value)]).sag_at(x), LENGTH, "masses"),
                    title,
                    why,
                )
            )
    columns = [
        Column("", "x"),
        Column("", "W"),
        Column(_("Under all"), "δ"),
        Column(_("Under its own"), "δ′"),
    ]
    sheet.table(
        _("Static deflections at the masses."),
        columns,
        [[row.number("x"), *cells] for row, *cells in zip(rows, weights, sags, alone, strict=True)],
        why=why,
    )
    W_i, y_i, pairs = weights[0].named("W_i"), sags[0].named("δ_i"), list(zip(weights, sags, strict=True))
    work, inertia = (
        series(W_i * y_i, [W * y for W, y in pairs], TORQUE),
        series(W_i * y_i**2, [W * y**2 for W, y in pairs], _FORCE_AREA),
    )
    why = _("By Rayleigh, the shaft whirls in the shape of its static sag. This is a little too high.")
    _speed(
        sheet,
        "N_R",
        _G * work / inertia if pairs[1:] else _G / sags[0],
        "critical_speed",
        _("Critical speed by Rayleigh"),
        why if pairs[1:] else _("One mass whirls at the rate at which it would bounce on the shaft."),
    )
    total = listed_sum(alone[0].named("δ′_i"), alone, LENGTH)
    with sheet.on_request(not pairs[1:]):
        _speed(
            sheet,
            "N_D",
            _G / total,
            "critical_speed_dunkerley",
            _("Critical speed by Dunkerley"),
            _("Each mass is taken alone. This is a little too low."),
        )
    if -1 in senses and pairs[1:]:
        sheet.assume(
            _(
                "A weight on an overhang is turned upwards, as the shaft whirls. No published example"
                " confirms this here."
            )
        )
    return total


def _of_own_weight(sheet: Worksheet, shaft: Stepped) -> Symbol:
    stations, spreads = shaft.stations(()), []
    for start, end in pairwise(stations):
        shaft.fourth_powers(index := shaft.segment_at((start + end) / 2))
        d, bore = shaft.segments[index].numbers("diameter", "inner_diameter")
        weight = (sheet.given.number("density") * GRAVITY * pi * (d**2 - bore**2) / 4).value
        spreads.append((start, end, -weight if shaft.overhangs((start + end) / 2) else weight))
    pieces = shaft.line(stations, [], spreads).pieces
    work = math.fsum(w * piece.integral(1) for piece, (_start, _end, w) in zip(pieces, spreads, strict=True))
    inertia = math.fsum(
        abs(w) * piece.integral(2) for piece, (_start, _end, w) in zip(pieces, spreads, strict=True)
    )
    return sheet.look_up(
        "sag_shaft",
        Symbol("δ_s", inertia / work if work else math.nan, LENGTH, "density"),
        _("Mean sag of the bare shaft"),
        _("It is the integral of $w·y²$ over that of $w·y$, under its own weight $w$."),
    )
