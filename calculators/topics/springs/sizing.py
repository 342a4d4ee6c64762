"""The least wire that carries a spring's load, whichever of the coil's sizes is held."""

from collections.abc import Callable
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.functions import cbrt, greatest, pi, sqrt
from calculators.engine.kinds import LENGTH
from calculators.engine.text import Words
from calculators.engine.untitled import Equation
from calculators.engine.worksheet import Worksheet
from calculators.topics.springs.fatigue import Cycle
from calculators.topics.springs.material import Strengths

# The search stops at an index of two, clear of one, where Wahl's factor grows without limit.
_WIRES_IN = {"mean_diameter": 2, "outer_diameter": 3, "inner_diameter": 1}
_THIN = Symbol("d", 1.0, LENGTH)
_MOST_DOUBLINGS = 60

Naming = tuple[str, str, Words]  # a step's name, symbol and title


@dataclass(frozen=True)
class Sizing:
    known: str  # the input that gives the coil
    size: Symbol
    F: Symbol
    correction: str
    K: Expr  # with a known index, the factor of the static stress
    cycle: Cycle | None
    fatigue_factors: tuple[Symbol, Symbol] | None  # likewise

    def required(self, sheet: Worksheet, strengths: Callable[[Symbol], Strengths]) -> Symbol | None:
        """None if no wire that can be coiled is enough."""
        alone: Naming = ("wire_required", "d_min", _("Wire needed"))
        if not self.cycle:
            return self._for_shear(sheet, strengths, alone)
        if not strengths(_THIN).allowable:
            return self._for_fatigue(sheet, self.cycle, strengths, alone)
        d_e = self._for_fatigue(
            sheet, self.cycle, strengths, ("wire_by_fatigue", "d_e", _("Wire for fatigue"))
        )
        d_s = self._for_shear(sheet, strengths, ("wire_by_shear", "d_τ", _("Wire for the greatest load")))
        if not (d_e and d_s):
            return None
        return sheet.let("d_min", greatest(d_e, d_s), LENGTH).called(
            "wire_required", _("Wire needed"), _("The larger of the two satisfies both.")
        )

    def mean(self, d: Symbol) -> Expr:
        size = self.size
        return {"index": size * d, "outer_diameter": size - d, "inner_diameter": size + d}.get(
            self.known, size
        )

    def _for_shear(
        self, sheet: Worksheet, strengths: Callable[[Symbol], Strengths], naming: Naming
    ) -> Symbol | None:
        F, (name, notation, title), allowable = self.F, naming, strengths(_THIN).allowable
        if isinstance(allowable, Symbol) and self.known == "index":
            K, C = self.K, self.size
            return sheet.let(notation, sqrt(8 * K * F * C / (pi * allowable)), LENGTH).called(
                name, title, _("We put $D = C d$ in the formula of the stress, and solve it for the wire.")
            )
        if isinstance(allowable, Symbol) and self.known == "mean_diameter" and self.correction == "none":
            D = self.size
            return sheet.let(notation, cbrt(8 * F * D / (pi * allowable)), LENGTH).called(
                name, title, _("We solve the formula of the stress for the wire.")
            )

        def balance(d: Symbol) -> tuple[Expr, Expr]:
            limit, D = strengths(d).allowable, self.mean(d)
            assert limit
            if self.known == "index":
                return self.K * (8 * F * self.size / (pi * d**2)), limit
            return _factor(self.correction, D, d) * (8 * F * D / (pi * d**3)), limit

        return self._by_trial(sheet, balance, naming)

    def _for_fatigue(
        self, sheet: Worksheet, cycle: Cycle, strengths: Callable[[Symbol], Strengths], naming: Naming
    ) -> Symbol | None:
        (F_m, F_a), n = cycle, sheet.given.number("safety_factor")

        def severity(d: Symbol) -> Expr:
            _allowable, tau_y, tau_e = strengths(d)
            assert tau_y
            assert tau_e
            K_s, K_w = self.fatigue_factors or (_factor(each, self.mean(d), d) for each in ("direct", "wahl"))
            return (K_s * F_m - K_w * F_a) / tau_y + 2 * K_w * F_a / tau_e

        if self.known == "index" and all(isinstance(each, Symbol) for each in strengths(_THIN)[1:]):
            C, (name, notation, title) = self.size, naming
            return sheet.let(notation, sqrt(8 * C * n / pi * severity(_THIN)), LENGTH).called(
                name,
                title,
                _("We put both stresses into the modified Soderberg line, and solve it for the wire."),
            )
        return self._by_trial(sheet, lambda d: (8 * self.mean(d) / (pi * d**3) * severity(d), 1 / n), naming)

    def _by_trial(self, sheet: Worksheet, balance: Equation, naming: Naming) -> Symbol | None:
        def holds(wire: float) -> bool:
            load, limit = balance(Symbol("d", wire, LENGTH))
            return bool(load <= limit)

        thickest = self.size.value / _WIRES_IN[self.known] if self.known in _WIRES_IN else None
        wires = [thickest] if thickest else (2.0**power for power in range(_MOST_DOUBLINGS))
        if (high := next(filter(holds, wires), None)) is None:
            return None
        low = next((low for power in range(1, _MOST_DOUBLINGS) if not holds(low := high / 4**power)), high)
        name, notation, title = naming
        between = Symbol("d", low, LENGTH, self.known), Symbol("d", high, LENGTH)
        return sheet.solve_for(notation, balance, between).called(
            name, title, _("The wire is in more than one term of this equation, so we solve it by trial.")
        )


def _factor(correction: str, D: Expr, d: Symbol) -> Expr:
    if correction == "wahl":
        return (4 * D - d) / (4 * (D - d)) + 0.615 * d / D
    return 1 + d / (2 * D) if correction == "direct" else NO_FACTOR
