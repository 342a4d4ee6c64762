"""The greatest fluctuation of energy: from a diagram, an engine's power or a press's operation."""

from collections.abc import Sequence
from itertools import pairwise

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Symbol
from calculators.engine.functions import evaluated, full_turn, key_of_greatest, key_of_least, listed_sum, term
from calculators.engine.kinds import ANGLE, ENERGY, RATIO
from calculators.engine.solution import Cell, Column
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.flywheels.inputs import (
    ANGLE_SCALE,
    CYCLE_TURNS,
    FLUCTUATION,
    MOMENT,
    OPERATION_SHARE,
    POWER,
    TORQUE_SCALE,
)

SOURCES = ("energy_fluctuation", "areas", "torque_points", "energy_coefficient", "operation_energy")
_COMPANIONS = {
    "areas": (TORQUE_SCALE, ANGLE_SCALE),
    "energy_coefficient": (POWER, CYCLE_TURNS),
    "operation_energy": (OPERATION_SHARE,),
}
_CLOSED_WITHIN = 0.02
_MOST_WORKED = 3  # further steps of one kind are left to the table
_WORK = _("Work of one cycle")
_MEAN = _("Mean turning moment")
_LEVELS = _("The energy at each point, above that at the start.")
_LEVEL = _("Energy at point {point}")
_RUNNING = _("An area above the mean line adds energy to the flywheel, and one below it takes energy away.")


def fluctuation(sheet: Worksheet, source: str | None, N: Symbol | None) -> Symbol | None:
    for owner, fields in _COMPANIONS.items():
        for field in fields if owner != source else ():
            sheet.set_aside(field, _("The fluctuation of energy is found in another way."))
    if source in (None, "energy_fluctuation"):
        return sheet.restate(source) if source else None
    sheet.section(_("Fluctuation of energy"))
    if source == "areas":
        return _from_areas(sheet)
    if source == "torque_points":
        return _from_points(sheet, N)
    if source == "energy_coefficient":
        return _from_power(sheet, N or sheet.given.number("speed", _("The power needs its speed.")))
    E, q = sheet.given.numbers("operation_energy", "operation_share")
    sheet.assume(_("The motor gives its energy at a steady rate, and friction is left out."))
    return sheet.find(
        FLUCTUATION,
        E * (1 - q),
        _("During the operation the motor gives its share of the energy, and the flywheel gives the rest."),
    )


def _from_power(sheet: Worksheet, N: Symbol) -> Symbol:
    P, (C_E, n) = sheet.restate("power"), sheet.given.numbers("energy_coefficient", "cycle_turns")
    with sheet.on_request():
        sheet.let("T_m", P / (full_turn * N), MOMENT).called(
            "torque_mean", _MEAN, _("Torque is power over angular speed. The constant converts the units.")
        )
    W = sheet.let("W", P * n / N, ENERGY).called(
        "cycle_work", _WORK, _("It is the power times the time of one cycle.")
    )
    return sheet.find(
        FLUCTUATION, C_E * W, _("The coefficient is the fluctuation over the work of one cycle.")
    )


def _from_areas(sheet: Worksheet) -> Symbol:
    given = sheet.given
    areas = [row.number("area") for row in given.rows("areas")]
    s_T, s_theta = given.numbers(
        "torque_scale", "angle_scale", needed=_("The areas need both scales of the diagram.")
    )
    e = sheet.let("e", s_T * s_theta, ENERGY).called(
        "energy_scale",
        _("Energy of one square millimetre"),
        _("Work is torque times angle. The constant turns degrees into radians."),
    )
    sums = [Symbol("A_0", 0.0, RATIO)]
    for point, a in enumerate(areas, 1):
        with sheet.tabulated():
            sums.append(
                sheet.let(f"A_{point}", (sums[-1] if point > 1 else NO_TERM) + a, RATIO).called(
                    f"area_sum_{point}",
                    Text(_("Sum of the areas up to point {point}"), point=point),
                    _RUNNING,
                )
            )
    rows: list[list[Cell]] = [
        [f"`{point}`", a, A] for point, (a, A) in enumerate(zip([None, *areas], sums, strict=True))
    ]
    sheet.table(
        _("The running sum of the areas, in `mm²`."),
        [Column(_("Point")), Column("", "a"), Column("", "A")],
        rows,
        why=_RUNNING,
    )
    if abs(sum(a.value for a in areas)) > _CLOSED_WITHIN * sum(abs(a.value) for a in areas) * (1 + 1e-9):
        sheet.warn(
            "areas_not_closed",
            Text(
                _(
                    "The areas add up to {total}, but over a whole cycle they should cancel. Check their"
                    " signs, and that none is missing."
                ),
                total=evaluated(sums[-1], RATIO),
            ),
        )
    most, least, why = _extremes(sheet, sums, "areas")
    return sheet.find(FLUCTUATION, (most - least) * e, why)


def _extremes(sheet: Worksheet, levels: Sequence[Symbol], blamed: str) -> tuple[Symbol, Symbol, Text]:
    numbered = dict(enumerate(levels))
    high, low = key_of_greatest(numbered), key_of_least(numbered)
    if high == low:
        sheet.refuse(
            blamed, "no_fluctuation", _("This torque never leaves its mean, so no flywheel is needed.")
        )
    why = _(
        "The energy, and so the speed, is greatest at point {high} and least at point {low}. We take the"
        " difference."
    )
    return levels[high], levels[low], Text(why, high=high, low=low)


def _corners(sheet: Worksheet) -> list[tuple[Symbol, Symbol]]:
    rows = sheet.given.rows("torque_points")
    corners = [(row.number("angle"), row.number("torque")) for row in rows]
    for row, ((before, _T), (after, _next)) in zip(rows[1:], pairwise(corners), strict=True):
        if after < before:
            sheet.refuse(row.path("angle"), "angles_out_of_order", _("The angles must not go back."))
    if corners[-1][0] <= corners[0][0]:
        sheet.refuse(
            "torque_points",
            "no_cycle",
            _("Give the corners of a whole cycle, from its first angle to its last."),
        )
    return corners


def _from_points(sheet: Worksheet, N: Symbol | None) -> Symbol:
    corners = _corners(sheet)
    works: list[Symbol] = []
    lines = [(a, b) for a, b in pairwise(corners) if b[0] > a[0]]
    for index, ((a, T_a), (b, T_b)) in enumerate(lines, 1):
        with sheet.tabulated(len(lines) > 2 * _MOST_WORKED and index > 1):
            works.append(
                sheet.let(f"W_{index}", (T_a + T_b) * (b - a) / 2, ENERGY).called(
                    f"work_{index}",
                    Text(_("Work under line {line}"), line=index),
                    _("It is the area of a trapezium. The constant turns degrees into radians."),
                )
            )
    if len(lines) > 2 * _MOST_WORKED:
        sheet.table(
            _("The work under every line."),
            [Column("#"), Column("", "W_i")],
            [[f"`{index}`", W] for index, W in enumerate(works, 1)],
        )
    W = sheet.let("W", listed_sum(Symbol("W_i", 0.0, ENERGY), works, ENERGY), ENERGY).called(
        "cycle_work", _WORK, _("It is the whole area under the diagram.")
    )
    T_m = sheet.let("T_m", W / (corners[-1][0] - term(corners[0][0])), MOMENT).called(
        "torque_mean", _MEAN, _("It is the steady torque that does the same work in a cycle.")
    )
    if N:
        sheet.find(POWER, full_turn * N * T_m, _("It is the mean torque times the mean angular speed."))
    most, least, why = _extremes(
        sheet, _levels(sheet, _with_crossings(sheet, corners, T_m), T_m), "torque_points"
    )
    sheet.assume(_("The torque on the other side of the flywheel is steady, and equals the mean."))
    return sheet.find(FLUCTUATION, most - least, why)


def _with_crossings(
    sheet: Worksheet, corners: list[tuple[Symbol, Symbol]], T_m: Symbol
) -> list[tuple[Symbol, Symbol]]:
    """The corners, and between them the points where a sloping line meets the mean."""
    points, count = corners[:1], 0
    for (a, T_a), (b, T_b) in pairwise(corners):
        if b > a and (T_a - T_m).value * (T_b - T_m).value < 0:
            count += 1
            with sheet.tabulated(count > _MOST_WORKED):
                crossing = sheet.let(
                    f"θ_c{count}", term(a) + (b - term(a)) * ((T_m - T_a) / (T_b - T_a)), ANGLE
                ).called(
                    f"crossing_{count}",
                    Text(_("Crossing {number} of the mean line"), number=count),
                    _("By similar triangles. Here the speed stops rising or stops falling."),
                )
            points.append((crossing, T_m))
        points.append((b, T_b))
    return points


def _levels(sheet: Worksheet, points: list[tuple[Symbol, Symbol]], T_m: Symbol) -> list[Symbol]:
    levels = [Symbol("E_0", 0.0, ENERGY)]
    rows: list[list[Cell]] = [["`0`", *points[0], None, levels[0]]]
    *lines, (_start, end) = [(a, b) for a, b in pairwise(points) if (b[0] - a[0]).value]
    for point, ((a, T_a), (b, T_b)) in enumerate(lines, 1):
        heights = [T - T_m for T in (T_a, T_b) if T is not T_m]
        area = (T_a + T_b - 2 * T_m if heights[1:] else heights[0]) * (b - term(a)) / 2
        with sheet.tabulated(point > _MOST_WORKED):
            levels.append(
                sheet.let(f"E_{point}", (levels[-1] if point > 1 else NO_TERM) + area, ENERGY).called(
                    f"energy_{point}", Text(_LEVEL, point=point), _RUNNING
                )
            )
        rows.append([f"`{point}`", b, T_b, evaluated(levels[-1] - levels[-2], ENERGY), levels[-1]])
    # About the mean, the cycle ends with the energy that it began with.
    rows.append([f"`{len(levels)}`", *end, evaluated(levels[0] - levels[-1], ENERGY), levels[0]])
    sheet.table(
        _LEVELS,
        [
            Column(_("Point")),
            Column("", "θ"),
            Column("", "T"),
            Column(_("Area since the last point")),
            Column("", "E"),
        ],
        rows,
    )
    return levels
