"""A cycle's mean and amplitude, and the lines of failure that they are judged by."""

from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import greatest, hypotenuse, least_of, size_of, sqrt, term
from calculators.engine.kinds import LENGTH, RATIO, STRESS
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.strength import check_safety
from calculators.topics.fatigue.inputs import CRITERIA

_SUBSCRIPTS = {"goodman": "G", "soderberg": "S", "gerber": "Ge", "asme": "A"}
_REASONS = {
    "goodman": _("Its straight line runs from the endurance limit to the ultimate strength."),
    "soderberg": _("Its straight line runs from the endurance limit to the yield strength."),
    "gerber": _("Its parabola runs from the endurance limit to the ultimate strength."),
    "asme": _("The ellipse runs from the endurance limit to the yield strength."),
}
ONLY_YIELD = _("This load does not fluctuate, so only yielding can be checked.")
_NO_MEAN = _("No mean stress counts here, so the amplitude is compared with the limit alone.")


class Cycle(NamedTuple):
    """Of a stress or of a load. A part that is zero is `NO_TERM`."""

    alternating: Expr
    mean: Expr

    @property
    def peak(self) -> Expr:
        return self.alternating + size_of(self.mean)

    def __bool__(self) -> bool:
        return self.peak is not NO_TERM


def from_extremes(sheet: Worksheet, name: str, alternating: Number, mean: Number) -> Cycle:
    """From the inputs `name`_max and `name`_min."""
    high, low = sheet.given.numbers(
        f"{name}_max", f"{name}_min", needed=_("The two ends of the cycle go together.")
    )
    if high < low:
        sheet.refuse(f"{name}_max", "out_of_order", _("This cannot be less than the least value."))
    middle = sheet.find(mean, (high + low) / 2, _("It is midway between the two ends of the cycle."))
    return Cycle(term(sheet.find(alternating, (high - low) / 2, _("It is half of the range."))), term(middle))


class Lines(NamedTuple):
    endurance: Expr
    ultimate: Symbol | None
    yielding: Symbol | None
    is_level: bool = False  # the lines that end at the ultimate strength disregard the mean

    def end_of(self, criterion: str) -> Symbol | None:
        return self.ultimate if criterion in ("goodman", "gerber") else self.yielding

    def counted_mean(self, criterion: str, cycle: Cycle) -> Expr:
        is_level = self.is_level and criterion in ("goodman", "gerber")
        return NO_TERM if is_level or cycle.mean.value <= 0 else cycle.mean

    def usage(self, criterion: str, cycle: Cycle) -> Expr | None:
        """One over the safety factor, or None for want of a strength. It grows in step with the cycle."""
        mean, end = self.counted_mean(criterion, cycle), self.end_of(criterion)
        swing = cycle.alternating / self.endurance
        if mean is NO_TERM:
            return swing
        if end is None:
            return None
        if criterion == "gerber" and swing is not NO_TERM:
            half = cycle.alternating / (2 * self.endurance)
            return half + sqrt(half**2 + (mean / end) ** 2)
        return hypotenuse(swing, mean / end) if criterion == "asme" else swing + mean / end

    def chosen_usage(self, sheet: Worksheet, cycle: Cycle) -> Expr:
        criterion = sheet.given.choice("criterion")
        if (usage := self.usage(criterion, cycle)) is None:
            lacking = "ultimate_strength" if criterion in ("goodman", "gerber") else "yield_strength"
            sheet.refuse(lacking, "required", _("With a mean stress, the line of failure needs this."))
        return usage


def notched_limit(sheet: Worksheet, S_e: Expr, K_f: Expr) -> Symbol:
    return sheet.let("S_n", S_e / K_f, STRESS).called(
        "endurance_notched",
        _("Endurance limit with the notch"),
        _("The notch lowers the nominal stress that the part can endure."),
    )


def safeties(sheet: Worksheet, lines: Lines, cycle: Cycle) -> Symbol | None:
    """By each line whose strengths are known. It returns that of the chosen one."""
    chosen, found = sheet.given.choice("criterion"), None
    if chosen in CRITERIA:
        lines.chosen_usage(sheet, cycle)
    for criterion, name in sorted(CRITERIA.items(), key=lambda each: each[0] != chosen):
        usage = lines.usage(criterion, cycle)
        if usage is None or usage is NO_TERM:
            continue
        has_mean = lines.counted_mean(criterion, cycle) is not NO_TERM
        with sheet.on_request(
            criterion != chosen and (criterion == "asme" or not has_mean or chosen not in CRITERIA)
        ):
            n = sheet.let(
                f"n_{_SUBSCRIPTS[criterion]}",
                1 / usage if has_mean else lines.endurance / cycle.alternating,
                RATIO,
            ).called(
                f"safety_{criterion}",
                Text(_("Safety factor: {theory}"), theory=name),
                _REASONS[criterion] if has_mean else _NO_MEAN,
            )
        found = n if criterion == chosen else found
    return found


def conclude(
    sheet: Worksheet, fatigue: Symbol | None, yielding: Symbol | None, peak: Expr, *, is_checked: bool
) -> None:
    """The lesser of the safety against fatigue and that against yielding at once."""
    n_y = None
    if yielding:
        n_y = sheet.let("n_y", yielding / peak, RATIO).called(
            "safety_yield",
            _("Safety factor against yielding"),
            _("The peak of the cycle must not yield the part at the first loading."),
        )
    sheet.assume(_("Yielding is not checked."), unless=yielding)
    if not fatigue and not n_y:
        sheet.refuse("yield_strength", "required", ONLY_YIELD)
    why: Words = (
        _("The lesser of the two governs.") if fatigue and n_y else _("It is the only one that applies.")
    )
    n = sheet.let("f_s", least_of(fatigue, n_y), RATIO).called("safety_factor", _("Safety factor"), why)
    target = sheet.given.number("safety_factor")
    with sheet.on_request(not is_checked or target.value == 1):
        sheet.let("n_L", n / target, RATIO).called(
            "load_factor",
            _("Factor on the loads"),
            _("All the loads may grow so many times before the limit is reached."),
        )
    if is_checked:
        check_safety(
            sheet,
            "fatigue_ok",
            n,
            _("Check on fatigue"),
            _("The margin is too small for a lasting part. Enlarge it, or soften its notch."),
        )


def size_needed(
    sheet: Worksheet, name: str, title: Words, for_fatigue: Expr | None, for_yield: Expr | None
) -> Symbol:
    """The greater of the two, as the result `name`_required."""
    letter = "t" if name == "thickness" else "d"
    sheet.section(_("Size"))
    by_line = _(
        "We put the stresses of the loads into the line of failure, with the safety factor, and solve for it."
    )
    by_yield = _("The peak of the cycle must not yield the part at the first loading.")
    needed, why = for_fatigue or for_yield or NO_TERM, by_line if for_fatigue else by_yield
    if for_fatigue and for_yield:
        first = sheet.let(f"{letter}_f", for_fatigue, LENGTH).called(
            "size_by_fatigue", _("Size for fatigue"), by_line
        )
        second = sheet.let(f"{letter}_y", for_yield, LENGTH).called(
            "size_by_yield", _("Size for yielding"), by_yield
        )
        needed, why = greatest(first, second), _("The larger of the two satisfies both.")
    return sheet.let(f"{letter}_min", needed, LENGTH).called(f"{name}_required", title, why)
