"""The twist of a stepped shaft that takes torques along its length."""

from itertools import pairwise

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import add_up, evaluated, key_of_greatest, listed_sum, pi, size_of
from calculators.engine.kinds import ANGLE, LENGTH, STRESS, TORQUE
from calculators.engine.solution import Cell, Column
from calculators.engine.text import Stated, Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import torque_from_power
from calculators.topics.shafts.layout import place
from calculators.topics.shafts.stepped import Stepped

_MOST_WRITTEN = 4  # lengths


def twist(sheet: Worksheet, shaft: Stepped) -> None:
    sheet.section(_("Twist"))
    applied, is_held_left = _torques(sheet), shaft.supports == [0]
    stations = sorted({0.0, *shaft.ends, *(x for x, _T in applied)})
    twists: list[Symbol] = []
    stresses: list[Expr] = []
    rows: list[list[Cell]] = []
    for start, end in pairwise(stations):
        passed = (
            [-T for x, T in applied if x >= end] if is_held_left else [T for x, T in applied if x <= start]
        )
        if not passed or not add_up(passed).value:
            continue
        number, index = len(twists) + 1, shaft.segment_at(end)
        T, length = evaluated(add_up(passed), TORQUE, "T"), Symbol("l", end - start, LENGTH, "torques")
        G = shaft.segments[index].optional("shear_modulus") or sheet.given.number(
            "shear_modulus", _("The twist cannot be found without this.")
        )
        why = Text(
            _("From {start} to {end} the shaft carries the sum of the torques to one side, {torque}."),
            start=Symbol("", start, LENGTH),
            end=Symbol("", end, LENGTH),
            torque=Stated(T),
        )
        with sheet.tabulated(number > 1 and len(stations) > _MOST_WRITTEN + 1):
            twists.append(
                sheet.let(
                    f"ψ_{number}", 32 * T * length / (pi * G * shaft.fourth_powers(index)), ANGLE
                ).called(f"twist_{number}", Text(_("Twist of stretch {number}"), number=number), why)
            )
        row = shaft.segments[index]
        d = row.number("diameter")
        stresses.append(16 * size_of(T) / (pi * d**3 * (1 - (row.term("inner_diameter") / d) ** 4)))
        rows.append([Symbol("", start, LENGTH), length, T, twists[-1], evaluated(stresses[-1], STRESS)])
    if not twists:
        sheet.refuse(
            "torques",
            "no_load",
            _("No length of the shaft carries a torque. If its left end is held, give one support at `0`."),
        )
    worst = key_of_greatest(dict(enumerate(stresses)))
    if twists[1:]:
        sheet.table(
            _("Each stretch that is twisted."),
            [Column(_("From"), "x"), *(Column("", each) for each in ("l", "T", "ψ", "τ"))],
            rows,
            marked=worst,
        )
    sheet.let("ψ", size_of(listed_sum(twists[0].named("ψ_i"), twists, ANGLE)), ANGLE).called(
        "twist", _("Twist from end to end"), _("We add the twists with their signs.")
    )
    sheet.let("τ_max", stresses[worst], STRESS).called(
        "stress_shear_max",
        _("Greatest torsional stress"),
        Text(_("It is in stretch {number}."), number=worst + 1),
    )
    if add_up([T for _x, T in applied]).value and not is_held_left:
        sheet.assume(_("The right-hand end is held, and takes the torque that does not balance."))


def _torques(sheet: Worksheet) -> list[tuple[float, Symbol]]:
    applied = []
    for number, row in enumerate(sheet.given.rows("torques"), 1):
        if row.one_of("torque", "power", needed=_("Give the torque, or the power.")) == "torque":
            sheet.result(f"torque_{number}", T := row.number("torque"))
        else:
            N = sheet.given.number("speed", _("The power needs its speed."))
            T = torque_from_power(
                sheet,
                row.number("power"),
                N,
                f"torque_{number}",
                f"T_{number}",
                Text(_("Torque {number}"), number=number),
            )
        applied.append((place(row.number("x")), T))
    return applied
