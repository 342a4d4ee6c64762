"""The pitch that a roller chain needs, from the pressure in its joints."""

import math
from functools import cache, partial
from pathlib import Path
from typing import cast

from django.utils.translation import gettext_lazy as _

from calculators.engine.display import exact
from calculators.engine.errors import Refusal
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import cbrt, pi
from calculators.engine.kinds import ANGULAR_SPEED, LENGTH, STRESS, TORQUE
from calculators.engine.solution import Cell, Column
from calculators.engine.tables import read_table
from calculators.engine.text import LeftToRight, Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.lookups import Factor, Points
from calculators.topics.chains import excerpts
from calculators.topics.chains.service import service_factor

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
_ROUNDED = 0.001
_CHECK = _("Check on the assumed pitch")


@cache
def _pressures(pitch: float) -> Points:
    rows = read_table(_DATA / "pressure.csv")
    within = (row for row in rows if float(row["from_mm"]) <= round(pitch, 3) <= float(row["to_mm"]))
    return [(float(f"{float(row['rpm']) / 60:.10g}"), float(row["MPa"])) for row in within]


def typed_pitch(sheet: Worksheet) -> Symbol | None:
    """Books round a pitch in inches, so `15.88 mm` is taken for the standard one."""
    t = sheet.given.optional("pitch")
    meant = next((each for each in CHAINS if t and math.isclose(t.value, each, rel_tol=_ROUNDED)), None)
    if not t or not meant or t <= meant <= t:
        return t
    standard = Symbol("t", meant, LENGTH, "pitch")
    message = Text(
        _("The pitch {typed} is a rounding of the standard {standard}, which is used instead."),
        typed=t,
        standard=standard,
    )
    sheet.warn("pitch_standardised", message, printed=False)
    sheet.section(_("Pitch"))
    return sheet.look_up("pitch", standard, _("Standard pitch"), message, standard=True)


class PitchDesign:
    def __init__(self, sheet: Worksheet, assumed: Symbol | None) -> None:
        self.sheet, self.given, self.assumed = sheet, sheet.given, assumed
        self.speed = self.given.number("speed", _("The power needs its speed."))
        sheet.section(_("Torque and service"))
        omega = sheet.let("ω", 2 * pi * self.speed, ANGULAR_SPEED).called(
            "angular_speed", _("Angular speed"), _("One turn is $2π$ radians.")
        )
        self.torque = sheet.let("T", self.given.number("power") / omega, TORQUE).called(
            "torque", _("Torque"), _("Torque is power over angular speed. The constant converts the units.")
        )
        self.service = service_factor(sheet)

    def solve(self) -> Symbol:
        """Returns the standard pitch, or the assumed one where none can be found."""
        if assumed := self.assumed:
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
        sheet.assume(
            _("We take the strands as sharing the load equally."),
            unless=self.given.number("strands").value == 1,
        )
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

        pressure, strands = Factor(sheet, ALLOW_PRESSURE).given_or(look_up), self.given.factor("strands")
        T, K_s, z = self.torque, self.service, self.given.number("teeth")
        return sheet.let("t_min", 2.82 * cbrt(T * K_s / (z * pressure * strands)), LENGTH).called(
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
