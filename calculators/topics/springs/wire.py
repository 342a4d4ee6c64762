"""A spring's wire: the diameter that the load needs, and the stress in it."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import cbrt, evaluated, pi, rounded_up, sqrt
from calculators.engine.kinds import LENGTH, RATIO, STRESS
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.strength import check_stress

# The search stops here, clear of an index of one, where Wahl's factor grows without limit.
_LEAST_SOUGHT_INDEX = 2
_WHY_CORRECTED = {
    "wahl": _("Wahl's factor adds the direct shear and the curvature, which load the inside of the coil."),
    "direct": _("This factor adds the direct shear. Under a steady load the curvature may be left out."),
}


@dataclass(frozen=True)
class Coil:
    wire: Symbol
    mean: Symbol


class Wire:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.F, self.allowable = self.given.number("load"), self.given.optional("allow_shear")
        self.correction = self.given.choice("correction")

    def solve(self) -> Coil:
        sheet, given = self.sheet, self.given
        sheet.section(_("Wire and coil"))
        known = given.one_of(
            "index", "mean_diameter", needed=_("Give the spring index or the mean diameter.")
        )
        if not given.has("wire_diameter"):
            given.number(
                "allow_shear", _("Give the allowable stress to find the wire, or the wire to check it.")
            )
        coil, C, K = self._by_index() if known == "index" else self._by_mean_diameter()
        if not (C >= 4 and C <= 12):
            message = _("The index is usually from `4` to `12`. Less is hard to coil, and more tangles.")
            sheet.warn("unusual_index", message)
        sheet.let("D_o", coil.mean + coil.wire, LENGTH).called(
            "outer_diameter", _("Outer diameter"), _("It is what a hole for the spring must clear.")
        )
        stress = _corrected(K, 8 * self.F * coil.mean / (pi * coil.wire**3))
        tau = sheet.let("τ", stress, STRESS).called(
            "stress_shear",
            _("Shear stress in the wire"),
            _("The load acts at the radius of the coil, so it twists the wire."),
        )
        remedy = _("The wire is overstressed. Take a thicker one, or a smaller coil.")
        check_stress(sheet, "shear_ok", tau, self.allowable, _("Check on shear"), remedy)
        return coil

    def _by_index(self) -> tuple[Coil, Symbol, Symbol | None]:
        self.sheet.result("index", C := self.given.number("index"))
        K, required = self._factor(C), None
        if self.allowable:
            wanted = sqrt((8 * K if K else 8) * self.F * C / (pi * self.allowable))
            required = self.sheet.let("d_min", wanted, LENGTH).called(
                "wire_required",
                _("Wire needed"),
                _("We put $D = C d$ in the formula of the stress, and solve it for the wire."),
            )
        d = self._wire(required)
        return (
            Coil(
                d,
                self.sheet.let("D", C * d, LENGTH).called(
                    "mean_diameter",
                    _("Mean diameter of the coil"),
                    _("The index is the mean diameter over the wire's."),
                ),
            ),
            C,
            K,
        )

    def _by_mean_diameter(self) -> tuple[Coil, Symbol, Symbol | None]:
        self.sheet.result("mean_diameter", D := self.given.number("mean_diameter"))
        d = self._wire(self._required_in(D, self.allowable) if self.allowable else None)
        if d >= D:
            message = _("The coil must be larger than its wire, or it has no hole.")
            self.sheet.refuse("mean_diameter", "too_small", message)
        C = self.sheet.let("C", D / d, RATIO).called(
            "index", _("Spring index"), _("The index is the mean diameter over the wire's.")
        )
        return Coil(d, D), C, self._factor(C)

    def _required_in(self, D: Symbol, allowable: Symbol) -> Symbol | None:
        title = _("Wire needed")
        uncorrected = cbrt(8 * self.F * D / (pi * allowable))
        if self.correction == "none":
            return self.sheet.let("d_min", uncorrected, LENGTH).called(
                "wire_required", title, _("We solve the formula of the stress for the wire.")
            )

        def balance(d: Symbol) -> tuple[Expr, Expr]:
            K = (4 * D - d) / (4 * (D - d)) + 0.615 * d / D if self.correction == "wahl" else 1 + d / (2 * D)
            return K * (8 * self.F * D / (pi * d**3)), allowable

        thinnest = Symbol("d", uncorrected.value, LENGTH, "mean_diameter")
        thickest = evaluated(D / _LEAST_SOUGHT_INDEX, LENGTH)
        if balance(thickest)[0] > allowable:
            return None
        return self.sheet.solve_for("d_min", balance, (thinnest, thickest)).called(
            "wire_required",
            title,
            _("The correction itself depends on the wire, so we solve the equation by trial."),
        )

    def _wire(self, required: Symbol | None) -> Symbol:
        def rounded() -> Symbol:
            if required is None:
                message = _("No wire that can be coiled this tightly carries the load. Enlarge the coil.")
                self.sheet.refuse("mean_diameter", "no_size", message)
            return self.sheet.let("d", rounded_up(required, self.given.number("round_to")), LENGTH).called(
                "wire_diameter", _("Wire diameter"), _("We always round up, to a size that is made.")
            )

        return self.sheet.given_or("wire_diameter", rounded)

    def _factor(self, C: Symbol) -> Symbol | None:
        if self.correction == "none":
            return None
        K = (4 * C - 1) / (4 * C - 4) + 0.615 / C if self.correction == "wahl" else 1 + 1 / (2 * C)
        return self.sheet.let("K", K, RATIO).called(
            "stress_factor", _("Stress correction factor"), _WHY_CORRECTED[self.correction]
        )


def _corrected(factor: Symbol | None, stress: Expr) -> Expr:
    return factor * stress if factor else stress
