"""The S-N line between a thousand cycles and a million, and Miner's sum."""

import math
from functools import cached_property

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Expr, Literal, Symbol
from calculators.engine.fields import ANY, NOT_NEGATIVE, UP_TO_ONE, Number, Range, Rows
from calculators.engine.functions import amount, log10, series, size_of
from calculators.engine.inputs import Inputs, numbered
from calculators.engine.kinds import FRACTION, RATIO, STRESS
from calculators.engine.text import Text, Words
from calculators.engine.units import Kind
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.lookups import Factor
from calculators.topics.fatigue.endurance import specimen_estimate
from calculators.topics.fatigue.lines import Cycle, Lines

CYCLES = Kind("cycles", _("a number of cycles"))
KNEE = 1e6
SHEAR_SHARE = 0.67  # of the ultimate strength
LIFE = Number(
    "life",
    _("Life required, in cycles"),
    "N",
    CYCLES,
    Range(at_least=1000),
    optional=True,
    hint=_("Left empty, the part is to last indefinitely."),
)
FRACTION_1000 = Number(
    "fraction_1000",
    _("Share of the strength left at a thousand cycles"),
    "f",
    RATIO,
    UP_TO_ONE,
    optional=True,
    hint=_("Left empty, it is looked up."),
)
BLOCKS = Rows(
    "blocks",
    _("Blocks of cycles"),
    (
        Number(
            "stress_alternating",
            _("Alternating stress"),
            "σ_a",
            STRESS,
            NOT_NEGATIVE,
            hint=_("It is half of the range."),
        ),
        Number(
            "stress_mean",
            _("Mean stress"),
            "σ_m",
            STRESS,
            ANY,
            default="0 MPa",
            hint=_("Tension is positive, and compression negative."),
        ),
        Number(
            "fraction",
            _("Share of the cycles"),
            "α",
            FRACTION,
            UP_TO_ONE,
            optional=True,
            hint=_("The shares add up to one."),
        ),
        Number("cycles", _("Cycles"), "n", CYCLES, optional=True, hint=_("Give it instead of the share.")),
    ),
    most=20,
    optional=True,
    hint=_("One row for each level of stress, with its share of the cycles or their number."),
)
_ESTIMATE_FROM, _TRUE_STRESS_GAIN = amount(482, "MPa", STRESS), amount(345, "MPa", STRESS)
_INFINITE = _("The stress is not above the endurance limit, so the life is infinite.")
_LOW_CYCLE = _(
    "The stress is above the S-N line's start, so the part lasts under a thousand cycles. No life is given."
)


class LifeLine:
    def __init__(self, sheet: Worksheet, lines: Lines, *, is_torsion: bool) -> None:
        self.sheet, self.given, self.lines, self.is_torsion = sheet, sheet.given, lines, is_torsion
        self.letter = "τ" if is_torsion else "σ"

    @cached_property
    def start(self) -> Symbol:
        """Its steps are written when it is first needed."""
        needed = _("The S-N line starts from it.")
        strength: Expr = self.lines.ultimate or self.given.number("ultimate_strength", needed)
        why: Words = _(
            "The S-N line runs straight, on logarithmic scales, from here to the endurance limit at a million"
            " cycles."
        )
        if self.is_torsion:
            strength = self.lines.ultimate or SHEAR_SHARE * strength
            why = Text(_("{reason} No published example confirms it here for torsion."), reason=why)
        f = Factor(self.sheet, FRACTION_1000).given_or(self._fraction)
        return self.sheet.let("S_3", f * strength, STRESS).called(
            "strength_1000", _("Strength at a thousand cycles"), why
        )

    def _fraction(self, it: Factor) -> Symbol:
        S_u = self.given.optional("ultimate_strength")
        if self.given.choice("convention") == "bhandari" or not S_u or S_u < _ESTIMATE_FROM:
            return it.taken(0.9, _("It is the usual value for steel."))
        fracture = S_u + _TRUE_STRESS_GAIN
        beta = self.sheet.let(
            "β", -log10(fracture / specimen_estimate(S_u)) / log10(2 * Literal(10) ** 6), RATIO
        ).called(
            "strength_exponent",
            _("Exponent of the fatigue strength"),
            _("By Shigley, the true stress at fracture is `345 MPa` above the ultimate strength."),
        )
        return it.worked(
            fracture / S_u * Literal(2000) ** beta, _("A thousand cycles are two thousand reversals.")
        )

    def strength_at(self, N: Symbol) -> Symbol:
        S_e, why = self.lines.endurance, _("Past a million cycles the line is level.")
        strength = S_e
        if N.value < KNEE:
            strength, why = (
                self.start * (S_e / self.start) ** ((log10(N) - 3) / 3),
                _("We read the S-N line at the life required."),
            )
        return self.sheet.let("S_f", strength, STRESS).called(
            "fatigue_strength", _("Fatigue strength at that life"), why
        )

    def of_cycle(self, cycle: Cycle) -> None:
        """Without the ultimate strength, only a life that is infinite can be told."""
        has_strength = self.lines.ultimate or self.given.has("ultimate_strength")
        if not has_strength and self.lines.counted_mean("goodman", cycle) is not NO_TERM:
            return
        self.sheet.section(_("Life"))
        stress = self._reversed(cycle, 0)
        is_infinite = stress is not None and bool(stress <= self.lines.endurance)
        self._conclude(is_infinite)
        if is_infinite:
            return
        if not has_strength:
            self.sheet.note(_("The life is finite. It cannot be found without the ultimate strength."))
        elif not self._life(stress, "life_cycles", "N_f", _("Life, in cycles")):
            self.sheet.warn("low_cycle", _LOW_CYCLE)

    def of_blocks(self, K_f: Expr) -> None:
        sheet, rows = self.sheet, self.given.rows("blocks")
        weights = _weights(sheet, rows)
        sheet.section(_("The life at each stress"))
        damaging: list[tuple[Symbol, Symbol]] = []
        is_low_cycle = False
        for number, (row, weight) in enumerate(zip(rows, weights, strict=True), 1):
            mean = size_of(row.term("stress_mean")) if self.is_torsion else row.term("stress_mean")
            stress = self._reversed(Cycle(K_f * row.number("stress_alternating"), K_f * mean), number)
            if stress is not None and stress <= self.lines.endurance:
                sheet.note(
                    Text(
                        _("Block {number} is not above the endurance limit, so it does no damage."),
                        number=number,
                    )
                )
            elif life := self._life(
                stress,
                f"life_{number}",
                f"N_{number}",
                Text(_("Life under block {number} alone"), number=number),
            ):
                damaging.append((weight, life))
            else:
                is_low_cycle = True
        self._conclude(not damaging and not is_low_cycle)
        if is_low_cycle:
            sheet.warn("low_cycle", _LOW_CYCLE)
        elif damaging:
            _miner(sheet, weights, damaging)
        elif weights[0].kind is CYCLES:
            sheet.result("damage", Symbol("D", 0.0, RATIO))

    def _conclude(self, is_infinite: bool) -> None:
        why = (
            _INFINITE if is_infinite else _("The stress is above the endurance limit, so a crack will grow.")
        )
        kinds = {"infinite": _("Infinite"), "finite": _("Finite")}
        kind = self.sheet.decide(
            "life_kind", "infinite" if is_infinite else "finite", kinds, _("Kind of life"), why
        )
        self.sheet.result("infinite_life", kind == "infinite")

    def _reversed(self, cycle: Cycle, number: int) -> Expr | None:
        """None if the mean stress alone breaks the part."""
        mean, stress = self.lines.counted_mean("goodman", cycle), cycle.alternating
        name = f"stress_reversed_{number}" if number else "stress_reversed"
        why: Words = _("The notch raises the stress.")
        if mean is not NO_TERM:
            S_u = self.lines.ultimate or self.given.number(
                "ultimate_strength", _("The S-N line starts from it.")
            )
            if mean >= S_u:
                return None
            is_gerber = self.given.choice("criterion") == "gerber"
            stress = stress / (1 - ((mean / S_u) ** 2 if is_gerber else mean / S_u))
            why = Text(
                _("With no mean, this stress would do the same harm, by the line of {author}."),
                author=_("Gerber") if is_gerber else _("Goodman"),
            )
        notation = numbered(f"{self.letter}_r", number)
        return self.sheet.let(notation, stress, STRESS).called_if_worked(
            name, _("Equivalent reversed stress"), why
        )

    def _life(self, stress: Expr | None, name: str, notation: str, title: Words) -> Symbol | None:
        if stress is None or stress > self.start:
            return None
        decades = 3 + 3 * log10(self.start / stress) / log10(self.start / self.lines.endurance)
        return self.sheet.let(notation, Literal(10) ** decades, CYCLES).called(
            name, title, _("We read the S-N line at this stress.")
        )


def _weights(sheet: Worksheet, rows: list[Inputs]) -> list[Symbol]:
    needed = _("Give every block its share, or every block its cycles.")
    columns = [row.one_of("fraction", "cycles", needed=needed) for row in rows]
    column = columns[0] or ""
    weights = [row.number(column, needed) for row in rows]
    total = math.fsum(each.value for each in weights)
    if column == "fraction" and abs(total - 1) > 0.005:
        sheet.refuse(
            "blocks",
            "shares_not_whole",
            Text(_("The shares must add up to one, and they make {total}."), total=total),
        )
    return weights


def _miner(sheet: Worksheet, weights: list[Symbol], damaging: list[tuple[Symbol, Symbol]]) -> None:
    sheet.section(_("Miner's rule"))
    general = weights[0].named(weights[0].notation[0] + "_i")
    used = series(general / damaging[0][1].named("N_i"), [weight / life for weight, life in damaging], RATIO)
    life: Expr = 1 / used
    if general.kind is CYCLES:
        D = sheet.let("D", used, RATIO).called(
            "damage",
            _("Damage"),
            _("Each block uses up its share of its own life. The part breaks when they make one."),
        )
        sheet.require(D <= amount(1, "", RATIO)).called(
            "damage_ok",
            _("Check on the damage"),
            _("The damage must not pass one."),
            passed=_("The part outlasts these cycles."),
            failed=_("The part breaks before these cycles are done."),
        )
        life = series(general, weights, CYCLES) / D
    sheet.let("N_f", life, CYCLES).called(
        "life_cycles",
        _("Life, in cycles"),
        _("The blocks go on in the same proportions until the whole life is used up."),
    )
    sheet.assume(_("The order of the blocks does not matter, and they leave the endurance limit as it was."))
