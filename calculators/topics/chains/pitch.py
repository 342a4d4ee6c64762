"""The pitch that a roller chain needs, from the pressure in its joints."""

import math
from functools import cache, partial
from pathlib import Path
from typing import cast

from django.utils.translation import gettext_lazy as _

from calculators.engine.display import exact
from calculators.engine.errors import Refusal
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Choice, Number
from calculators.engine.functions import cbrt, pi
from calculators.engine.kinds import ANGULAR_SPEED, LENGTH, RATIO, STRESS, TORQUE
from calculators.engine.solution import Cell, Column
from calculators.engine.tables import read_table
from calculators.engine.text import LeftToRight, Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.lookups import Factor, Points
from calculators.topics.chains import excerpts

_DATA = Path(__file__).parent / "data"
CHAINS = {exact(float(row["pitch_mm"])): row["chain"] for row in read_table(_DATA / "chains.csv")}

ALLOW_PRESSURE = Number(
    "allow_pressure",
    _("Allowable joint pressure"),
    "[p]",
    STRESS,
    optional=True,
    hint=_("Left empty, it is read by the pitch and the speed."),
)
_CHECK = _("Check on the assumed pitch")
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


@cache
def _pressures(pitch: float) -> Points:
    rows = read_table(_DATA / "pressure.csv")
    within = (row for row in rows if float(row["from_mm"]) <= round(pitch, 3) <= float(row["to_mm"]))
    return [(float(f"{float(row['rpm']) / 60:.10g}"), float(row["MPa"])) for row in within]


class PitchDesign:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.speed = self.given.number("speed", _("The power needs its speed."))
        sheet.section(_("Torque and service"))
        omega = sheet.let("ω", 2 * pi * self.speed, ANGULAR_SPEED).called(
            "angular_speed", _("Angular speed"), _("One turn is $2π$ radians.")
        )
        self.torque = sheet.let("T", self.given.number("power") / omega, TORQUE).called(
            "torque", _("Torque"), _("Torque is power over angular speed. The constant converts the units.")
        )
        self.service = self._service_factor()

    def solve(self) -> Symbol:
        """Returns the standard pitch, or the assumed one where none can be found."""
        if assumed := self.given.optional("pitch"):
            with self.sheet.unless_table_ends(_CHECK, ALLOW_PRESSURE):
                return self._standard(assumed)
            return assumed
        return self._standard(None)

    def _standard(self, assumed: Symbol | None) -> Symbol:
        sheet = self.sheet
        sheet.section(_("Pitch"))
        if self.given.has("allow_pressure"):
            required = self._required(sheet, None)
            standard = next((pitch for pitch in CHAINS if required <= pitch), None)
        else:
            standard = self._by_trial()
            if standard is None and not assumed:
                message = _(
                    "No chain in the table carries this power at this speed. Add strands or teeth, or give"
                    " this value from your own table."
                )
                sheet.refuse("allow_pressure", "outside_table", message)
            required = self._required(sheet, assumed.value if assumed else standard)
        if self.given.number("strands").value > 1:
            sheet.note(_("We take the strands as sharing the load equally."))
        if assumed:
            sheet.require(assumed >= required).called(
                "pitch_ok",
                _CHECK,
                _("A smaller pitch has smaller pins, which would wear too quickly."),
                passed=_("The assumed pitch is large enough."),
                failed=_("The assumed pitch is too small."),
            )
        if standard is None:
            message = _("No standard chain is large enough. Add strands or teeth.")
            if not assumed:
                sheet.refuse("power", "no_size", message)
            sheet.warn("no_size", message)
            return assumed
        why = Text(
            _("It is the smallest pitch of `ISO 606` that is enough, that of chain {chain}."),
            chain=LeftToRight(CHAINS[standard]),
        )
        pitch = Symbol("t_s" if assumed else "t", standard, LENGTH, "power")
        pitch = sheet.look_up("pitch_standard", pitch, _("Standard pitch"), why, standard=True)
        sheet.cite(partial(excerpts.pitches, CHAINS))
        return pitch

    def _condition(self, choice: Choice, notation: str) -> Symbol:
        rows = (row for row in read_table(_DATA / "service_factors.csv") if row["factor"] == choice.name)
        factors = {
            row["condition"]: Symbol(notation, float(row["value"]), RATIO, choice.name) for row in rows
        }
        chosen = self.given.choice(choice.name)
        why = Text(
            _("From the table of service factors, for “{condition}”."), condition=choice.options[chosen]
        )
        factor = self.sheet.look_up(f"k_{choice.name}", factors[chosen], choice.label, why)
        self.sheet.cite(partial(excerpts.service_factors, choice, notation, factors))
        return factor

    def _service_factor(self) -> Symbol:
        sheet, given = self.sheet, self.given
        parts = [
            self._condition(choice, notation) for choice, notation in CONDITIONS if given.has(choice.name)
        ]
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

    def _required(self, sheet: Worksheet, pitch: float | None) -> Symbol:
        """`pitch` chooses the row of the table of pressures."""

        def look_up(it: Factor) -> Symbol:
            points = _pressures(pitch or 0)
            if not points:
                message = _("The table has no row for this pitch. Give this value from your own table.")
                sheet.refuse("allow_pressure", "outside_table", message)
            pressure = it.interpolated(
                self.speed,
                points,
                Text(
                    _("the table of pressures for a pitch of {pitch}"), pitch=Symbol("", pitch or 0, LENGTH)
                ),
            )
            sheet.cite(lambda: excerpts.pressures(it.field, read_table(_DATA / "pressure.csv")))
            return pressure

        pressure, strands = Factor(sheet, ALLOW_PRESSURE).given_or(look_up), self.given.number("strands")
        resisting = self.given.number("teeth") * pressure
        return sheet.let(
            "t_min",
            2.82
            * cbrt(self.torque * self.service / (resisting * strands if strands.value > 1 else resisting)),
            LENGTH,
        ).called(
            "pitch_required",
            _("Pitch needed"),
            _("A chain wears at its pins, whose bearing area grows with the square of the pitch."),
        )

    def _by_trial(self) -> float | None:
        """The allowable pressure depends on the pitch, so each chain is tried with its own."""
        rows: list[list[Cell]] = []
        for pitch, chain in CHAINS.items():
            trial = self.sheet.scratch()
            try:
                required = self._required(trial, pitch)
            except Refusal:
                continue
            pressure, holds = cast(Symbol, trial.results["allow_pressure"]), required <= pitch
            rows.append(
                [
                    f"`{chain}`",
                    Symbol("", pitch, LENGTH),
                    pressure,
                    required,
                    _("Holds") if holds else _("Too small"),
                ]
            )
            if holds:
                columns = [
                    Column(_("Roller chain")),
                    Column("", "t"),
                    Column("", "[p]"),
                    Column("", "t_min"),
                    Column(_("Verdict")),
                ]
                why = _("The allowable pressure depends on the pitch, so we try each chain with its own.")
                self.sheet.table(_("Sizes tried."), columns, rows, marked=len(rows) - 1, why=why)
                return pitch
        return None
