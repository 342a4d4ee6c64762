"""How speed and power pass through a tree of shafts."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import MOST_TERMS, add_up, evaluated, listed_sum
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import FRACTION, POWER, RATIO, SPEED
from calculators.engine.solution import Cell, Column
from calculators.engine.text import Message, Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import torque_from_power
from calculators.topics.gears.tree import Shaft, build_tree


def solve(sheet: Worksheet) -> None:
    root = build_tree(sheet.given)
    sheet.section(_("Speeds"))
    speeds = _speeds(sheet, root)
    sheet.section(_("Powers"))
    powers = _Powers(sheet).solve(root)
    sheet.section(_("Torques"))
    rows: list[list[Cell]] = []
    for k in sorted(speeds):
        title = Text(_("Torque on shaft {shaft}"), shaft=k)
        torque = torque_from_power(sheet, powers[k], speeds[k], f"torque_{k}", f"T_{k}", title)
        rows.append([f"`{k}`", powers[k], speeds[k], torque])
    columns = [
        Column(_("Shaft")),
        Column(_("Power"), "P"),
        Column(_("Speed of rotation"), "N"),
        Column(_("Torque"), "T"),
    ]
    sheet.table(_("Every shaft."), columns, rows)
    ends = [shaft.number for shaft in root.walk() if not shaft.driven]
    sheet.assume(
        _("The running is steady. A stage or a pair of bearings with no efficiency given loses nothing.")
    )
    sheet.answer(
        *(f"{what}_{k}" for k in ends for what in ("torque", "speed", "power")),
        "motor_power_required",
        "efficiency_overall",
    )


def _speeds(sheet: Worksheet, root: Shaft) -> dict[int, Symbol]:
    speeds = {1: sheet.given.number("motor_speed")}
    sheet.result("speed_1", speeds[1])
    for driver in root.walk():
        for shaft in driver.driven:
            assert shaft.stage
            k = shaft.number
            speeds[k] = sheet.let(
                f"N_{k}", speeds[driver.number] / _ratio(sheet, shaft.stage, k), SPEED
            ).called(
                f"speed_{k}",
                Text(_("Speed of shaft {shaft}"), shaft=k),
                _("A stage divides the speed by its ratio."),
            )
            sheet.result(f"total_ratio_{k}", evaluated(speeds[1] / speeds[k], RATIO))
    return speeds


def _ratio(sheet: Worksheet, stage: Inputs, k: int) -> Symbol:
    stage.one_of("ratio", "teeth_driven")
    if stage.one_of("ratio", "teeth_driver") == "ratio" or not (
        stage.has("teeth_driver") or stage.has("teeth_driven")
    ):
        sheet.result(
            f"ratio_{k}", ratio := stage.number("ratio", _("Give the ratio, or both numbers of teeth."))
        )
        return ratio
    driver, driven = (
        stage.number(name, _("Give the ratio, or both numbers of teeth."))
        for name in ("teeth_driver", "teeth_driven")
    )
    return sheet.let(f"i_{driver.notation.partition('_')[2]}", driven / driver, RATIO).called(
        f"ratio_{k}",
        Text(_("Ratio of the stage to shaft {shaft}"), shaft=k),
        _("Both wheels pass the same number of teeth in a second."),
    )


def _total(notation: str, powers: list[Symbol]) -> Expr:
    return listed_sum(powers[0].named(notation), powers, POWER)


class _Powers:
    """Power flows forwards along the one open branch, and is traced back along all the others."""

    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.motor = sheet, sheet.given.number("motor_power")
        self.powers: dict[int, Symbol] = {}

    def solve(self, root: Shaft) -> dict[int, Symbol]:
        supplied = self.motor
        if root.is_open:
            self.sheet.result("power_drawn_1", self.motor)
            self._forwards(root, self.motor)
        else:
            supplied = self._backwards(root)
            self._within(
                supplied, self.motor, _("The outputs need {demand}, but the motor gives only {supply}.")
            )
            self.sheet.let("P_min", supplied, POWER).called(
                "motor_power_required",
                _("Motor power needed"),
                _("Every output is known, so the motor gives only what they need."),
            )
        delivered = [
            shaft.output or self.powers[shaft.number]
            for shaft in root.walk()
            if shaft.output or not shaft.driven
        ]
        self.sheet.let("η_o", _total("P_out", delivered) / supplied, FRACTION).called(
            "efficiency_overall",
            _("Overall efficiency"),
            _("We compare all the power that is delivered with what the motor gives."),
        )
        return self.powers

    def _passed(self, shaft: Shaft) -> list[Symbol]:
        """The efficiencies between a shaft and the one before it."""
        each = [shaft.stage.number("efficiency")] if shaft.stage else []
        return [eta for eta in (*each, self.sheet.given.number("bearing_efficiency")) if eta.value < 1]

    def _record(self, shaft: Shaft, expr: Expr, why: Words) -> Symbol:
        k = shaft.number
        self.powers[k] = self.sheet.let(f"P_{k}", expr, POWER).called(
            f"power_{k}", Text(_("Power on shaft {shaft}"), shaft=k), why
        )
        return self.powers[k]

    def _drawn(self, shaft: Shaft, expr: Expr, why: Words) -> Symbol:
        k = shaft.number
        return self.sheet.let(f"P′_{k}", expr, POWER).called(
            f"power_drawn_{k}", Text(_("Power drawn for shaft {shaft}"), shaft=k), why
        )

    def _forwards(self, shaft: Shaft, drawn: Symbol) -> None:
        arriving: Expr = drawn
        for eta in self._passed(shaft):
            arriving *= eta
        why = _("Each mesh and each pair of bearings passes on only its efficiency's share.")
        power = self._record(
            shaft, arriving, why if self._passed(shaft) else _("Nothing is lost on the way.")
        )
        if not shaft.driven:
            return
        taken = self._demands(shaft)
        following = next(each for each in shaft.driven if each.is_open)
        if taken:
            message = _(
                "The known outputs need {demand} from a shaft that carries only {supply}, which leaves"
                " nothing for the open branch."
            )
            self._within(add_up(taken), power, message, to_spare=True)
            spent = [_total("P′_i", taken)] if len(taken) > MOST_TERMS else taken
            left = add_up([power, *(-each for each in spent)])
            power = self._drawn(following, left, _("The open branch takes what the known outputs leave."))
        else:
            self.sheet.result(f"power_drawn_{following.number}", power)
        self._forwards(following, power)

    def _demands(self, shaft: Shaft) -> list[Symbol]:
        return [
            *([shaft.output] if shaft.output else []),
            *(self._backwards(each) for each in shaft.driven if not each.is_open),
        ]

    def _backwards(self, shaft: Shaft) -> Symbol:
        power = self._record(
            shaft, _total("P′_i", self._demands(shaft)), _("It must carry everything that is taken from it.")
        )
        passed = self._passed(shaft)
        if not passed:
            self.sheet.result(f"power_drawn_{shaft.number}", power)
            return power
        why = _("Going back against the flow, we divide by the efficiencies.")
        return self._drawn(shaft, power / (passed[0] * passed[1] if passed[1:] else passed[0]), why)

    def _within(self, demand: Expr, supply: Symbol, message: Message, *, to_spare: bool = False) -> None:
        if demand >= supply if to_spare else demand > supply:
            self.sheet.refuse(
                "outputs",
                "demand_above_supply",
                Text(message, demand=evaluated(demand, POWER), supply=supply),
            )
