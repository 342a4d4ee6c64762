"""The forces that a shaft's gears and pulleys put on it as they pass the torque."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.functions import degrees, sin, tan
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import FORCE, TORQUE
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.torsion import peak_torque
from calculators.mechanics.wrapping import euler_ratio
from calculators.topics.shafts.inputs import DIRECTIONS


def wheel_forces(sheet: Worksheet) -> Symbol:
    """Returns the torque."""
    gears, pulleys = sheet.given.rows("gears"), sheet.given.rows("pulleys")
    ratios = [_tension_ratio(sheet, number, row) for number, row in enumerate(pulleys, 1)]
    T = _torque_of_belt(sheet, pulleys, ratios) or peak_torque(sheet)
    for number, row in enumerate(gears, 1):
        _gear(sheet, T, number, row)
    for number, (row, ratio) in enumerate(zip(pulleys, ratios, strict=True), 1):
        _pulley(sheet, T, number, row, ratio)
    sheet.assume(_("The two sides of a belt are taken as parallel."), unless=not pulleys)
    if len(gears) + len(pulleys) > 2:
        message = _(
            "Each gear and pulley is taken to pass the whole torque. If they share it, type their forces as"
            " point loads."
        )
        sheet.warn("torque_not_shared", message)
    return T


def _tension_ratio(sheet: Worksheet, number: int, row: Inputs) -> Symbol:
    name = f"belt_ratio_{number}"
    if (
        row.one_of("tension_ratio", "friction", needed=_("Give the tension ratio, or the friction."))
        == "tension_ratio"
    ):
        row.one_of("tension_ratio", "wrap_angle", "groove_angle")
        sheet.result(name, ratio := row.number("tension_ratio"))
        return ratio
    f, theta, beta = (
        row.number("friction"),
        row.optional("wrap_angle") or degrees(180),
        row.optional("groove_angle"),
    )
    sheet.assume(_("A belt whose wrap is not given wraps `180°`."), unless=row.has("wrap_angle"))
    return euler_ratio(
        sheet,
        f * theta / sin(beta / 2) if beta else f * theta,
        name,
        f"λ_{number}",
        Text(_("Tension ratio of belt {number}"), number=number),
    )


def _torque_of_belt(sheet: Worksheet, pulleys: list[Inputs], ratios: list[Symbol]) -> Symbol | None:
    known = [(row, ratio) for row, ratio in zip(pulleys, ratios, strict=True) if row.has("tension_tight")]
    if not known:
        return None
    if known[1:] or any(map(sheet.given.differs_from_default, ("power", "torque", "peak_factor"))):
        message = _(
            "One tight side gives the torque. Leave out any other, and the power, the torque and the peak"
            " factor."
        )
        sheet.refuse(known[-1][0].path("tension_tight"), "conflict", message)
    ((row, ratio),) = known
    S, D = row.numbers("tension_tight", "diameter")
    return sheet.let("T", S * (1 - 1 / ratio) * (D / 2), TORQUE).called(
        "torque",
        _("Torque"),
        _("The difference between the two tensions makes the torque, and their ratio is known."),
    )


def _gear(sheet: Worksheet, T: Symbol, number: int, row: Inputs) -> None:
    if DIRECTIONS[row.choice("tangential")][0] == DIRECTIONS[row.choice("radial")][0]:
        message = _(
            "The radial force is square to the tangential one: one is vertical and the other horizontal."
        )
        sheet.refuse(row.path("radial"), "not_perpendicular", message)
    tangential = sheet.let(f"F_t{number}", 2 * T / row.number("diameter"), FORCE).called(
        f"gear_tangential_{number}",
        Text(_("Tangential force of gear {number}"), number=number),
        _("This force, at the pitch radius, makes the torque."),
    )
    sheet.let(f"F_r{number}", tangential * tan(row.number("pressure_angle")), FORCE).called(
        f"gear_radial_{number}",
        Text(_("Radial force of gear {number}"), number=number),
        _("The teeth press at the pressure angle, which pushes the gears apart."),
    )


def _pulley(sheet: Worksheet, T: Symbol, number: int, row: Inputs, ratio: Symbol) -> None:
    D, S_1 = row.number("diameter"), row.optional("tension_tight")
    slack, why = (
        2 * T / (D * (ratio - 1)),
        _("The difference between the two tensions makes the torque, and their ratio is known."),
    )
    if S_1:
        sheet.result(f"belt_tight_{number}", S_1)
        slack, why = S_1 / ratio, _("It follows from the tension ratio.")
    S_2 = sheet.let(f"S′_{number}", slack, FORCE).called(
        f"belt_slack_{number}", Text(_("Slack side of belt {number}"), number=number), why
    )
    S_1 = S_1 or sheet.let(f"S_{number}", ratio * S_2, FORCE).called(
        f"belt_tight_{number}",
        Text(_("Tight side of belt {number}"), number=number),
        _("It follows from the tension ratio."),
    )
    sheet.let(f"F_b{number}", S_1 + S_2, FORCE).called(
        f"belt_pull_{number}",
        Text(_("Pull of belt {number} on the shaft"), number=number),
        _("Both sides pull the same way, so they add."),
    )
