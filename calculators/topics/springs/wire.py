"""A spring's wire and coil: their diameters, the load that they carry, and the stress in the wire."""

from dataclasses import dataclass
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.functions import pi, rounded_up
from calculators.engine.kinds import FORCE, RATIO, STRESS
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.strength import check_stress
from calculators.topics.springs import fatigue, inputs
from calculators.topics.springs.material import Band, Material, Strengths
from calculators.topics.springs.sizing import Sizing

_WHY_CORRECTED = {
    "wahl": _("Wahl's factor adds the direct shear and the curvature, which load the inside of the coil."),
    "direct": _("This factor adds the direct shear. Under a steady load the curvature may be left out."),
}
_WHY_INDEX = _("The index is the mean diameter over the wire's.")
_WHY_MEAN = _("The mean diameter runs to the centre of the wire on each side.")


@dataclass(frozen=True)
class Coil:
    wire: Symbol
    mean: Symbol
    load: Symbol
    factor: Expr


class Wire:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        given, self.material = self.given, Material(sheet)
        if self.material.fluctuates or not (given.has("wire_diameter") and self.material.sets_a_limit):
            given.number("load")
        self.F = sheet.restate("load") if given.has("load") else None
        self.known = str(
            given.one_of(
                "index",
                "mean_diameter",
                "outer_diameter",
                "inner_diameter",
                needed=_("Give the spring index or the mean diameter."),
            )
        )
        if not given.has("wire_diameter") and not self.material.sets_a_limit:
            given.number(
                "allow_shear", _("Give the allowable stress to find the wire, or the wire to check it.")
            )
        self.correction = given.choice("correction")
        self.cycle = (
            fatigue.load_cycle(sheet, self._in_order(self.F)) if self.F and self.material.fluctuates else None
        )
        self.K: Expr = NO_FACTOR
        self.fatigue_factors: tuple[Symbol, Symbol] | None = None

    def solve(self) -> Coil:
        sheet, material = self.sheet, self.material
        sheet.section(_("Wire and coil"))
        size = sheet.restate(self.known)
        if self.known == "index":
            self._factors(size)
        constant = None if material.depends_on_wire else material.worked()
        d = self._wire(size, constant)
        D = self._coil(size, d)
        allowable, yielding, endurance = constant or material.worked(d)
        F = self._in_order(self._load(D, d, allowable))
        tau = sheet.let("τ", self.K * (8 * F * D / (pi * d**3)), STRESS).called(
            "stress_shear",
            _("Shear stress in the wire"),
            _("The load acts at the radius of the coil, so it twists the wire."),
        )
        if self.F:
            remedy = _("The wire is overstressed. Take a thicker one, or a smaller coil.")
            check_stress(sheet, "shear_ok", tau, allowable, _("Check on shear"), remedy)
        if F_1 := self.given.optional("load_min"):
            sheet.let("τ_1", self.K * (8 * F_1 * D / (pi * d**3)), STRESS).called(
                "stress_min", _("Stress at the least load"), _("The stress is in proportion to the load.")
            )
        if self.cycle and self.fatigue_factors and yielding and endurance:
            sheet.section(_("Fatigue"))
            fatigue.check_fatigue(sheet, self.cycle, self.fatigue_factors, D, d, yielding, endurance)
        elif yielding:
            sheet.let("f_s", yielding / tau, RATIO).called(
                "safety_factor",
                _("Safety factor"),
                _("The load may grow this many times before the wire yields."),
            )
        sheet.assume(_("The load is steady: fatigue is not checked."), unless=self.cycle)
        return Coil(d, D, F, self.K)

    def _factors(self, C: Symbol) -> None:
        if self.correction != "none":
            K = (4 * C - 1) / (4 * C - 4) + 0.615 / C if self.correction == "wahl" else 1 + 1 / (2 * C)
            self.K = self.sheet.let("K", K, RATIO).called(
                "stress_factor", _("Stress correction factor"), _WHY_CORRECTED[self.correction]
            )
        if self.cycle:
            self.fatigue_factors = fatigue.fatigue_factors(self.sheet, C)

    def _wire(self, size: Symbol, constant: Strengths | None) -> Symbol:
        sheet, material, required = self.sheet, self.material, None
        sizing = (
            Sizing(self.known, size, self.F, self.correction, self.K, self.cycle, self.fatigue_factors)
            if self.F and material.sets_a_limit
            else None
        )
        if band := self._band(sizing) if material.bands else None:
            material.read(band)
        if sizing:
            required = sizing.required(sheet, lambda d: constant or material.formulas(d, material.law))

        def rounded() -> Symbol:
            if required is None:
                message = _("No wire that can be coiled this tightly carries the load. Enlarge the coil.")
                sheet.refuse(self.known, "no_size", message)
            return sheet.find(
                inputs.WIRE,
                rounded_up(required, self.given.number("round_to")),
                _("We always round up, to a size that is made."),
            )

        d = sheet.given_or("wire_diameter", rounded)
        if band and (own := material.band_of(d)) is not band:
            material.read(own, "_adopted")
        if band and (d < (low := material.bands[0].low) or d > material.bands[-1].high):
            message = _(
                "The table has this wire from {low} to {high}, so its strength at {wire} is uncertain."
            )
            sheet.warn("outside_table", Text(message, low=low, high=material.bands[-1].high, wire=d))
        return d

    def _band(self, sizing: Sizing | None) -> Band:
        """That of the given wire, or else the first whose own strength asks for a wire within it."""
        material = self.material
        if self.given.has("wire_diameter") or not sizing:
            return material.band_of(self.given.number("wire_diameter"))
        for band in material.bands[:-1]:
            required = sizing.required(self.sheet.scratch(), partial(material.formulas, law=(band.A, band.m)))
            if required and required <= band.high:
                return band
        return material.bands[-1]

    def _coil(self, size: Symbol, d: Symbol) -> Symbol:
        sheet, known = self.sheet, self.known
        if known == "index":
            C, D = size, sheet.find(inputs.MEAN, size * d, _WHY_INDEX)
        else:
            D = size
            if known != "mean_diameter":
                D = sheet.find(inputs.MEAN, size - d if known == "outer_diameter" else size + d, _WHY_MEAN)
            if d >= D:
                sheet.refuse(
                    known, "too_small", _("The coil must be larger than its wire, or it has no hole.")
                )
            self._factors(C := sheet.find(inputs.INDEX, D / d, _WHY_INDEX))
        if not (C >= 4 and C <= 12):
            message = _("The index is usually from `4` to `12`. Less is hard to coil, and more tangles.")
            sheet.warn("unusual_index", message)
        if known != "outer_diameter":
            sheet.find(inputs.OUTER, D + d, _("It is what a hole for the spring must clear."))
        if known != "inner_diameter":
            with sheet.on_request(known != "outer_diameter"):
                sheet.find(inputs.INNER, D - d, _("A rod inside the spring must be thinner than this."))
        return D

    def _load(self, D: Symbol, d: Symbol, allowable: Expr | None) -> Symbol:
        sheet, capacity = self.sheet, None
        if allowable:
            with sheet.on_request(bool(self.F)):
                capacity = sheet.let("F_max", allowable * pi * d**3 / (8 * self.K * D), FORCE).called(
                    "load_capacity",
                    _("Greatest safe load"),
                    _("We solve the formula of the stress for the load."),
                )
        if self.F:
            return self.F
        assert capacity
        sheet.result("load", capacity)
        sheet.note(_("No load is given, so the spring is worked at this one."))
        return capacity

    def _in_order(self, F: Symbol) -> Symbol:
        F_1, F_i = self.given.optional("load_min"), self.given.optional("initial_tension")
        message = Text(_("This must be less than the greatest load, {load}."), load=F)
        for lesser in (F_1, F_i):
            if lesser and lesser.value and lesser >= F:
                self.sheet.refuse(lesser.field, "out_of_order", message)
        if F_1 and F_i and F_i > F_1:
            self.sheet.refuse(
                "initial_tension",
                "out_of_order",
                _("This cannot exceed the least load, or the coils would not open under it."),
            )
        return F
