"""The wire of a torsion spring: its diameter, its coil, the moment that it carries and its stress."""

from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.functions import cbrt, pi, rounded_up
from calculators.engine.kinds import LENGTH, RATIO, STRESS, TORQUE
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.strength import check_stress
from calculators.topics.springs import torsion_inputs as inputs
from calculators.topics.springs.bending import NOTHING_TO_ROUND
from calculators.topics.springs.inputs import INDEX, MEAN, OUTER, WIRE

# In a tighter coil the curvature gains on the section, and a thicker wire is no stronger.
_LEAST_INDEX = 1.5
_WHY_INDEX = _("The index is the mean diameter over the wire's.")
_WHY_MOMENT = _("The moment is the force times its arm about the coil's axis.")
_NEEDED = ("wire_required", _("Diameter of wire needed"))


class BentCoil(NamedTuple):
    wire: Symbol
    mean: Symbol
    moment: Symbol | None


class BentWire:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.allowable = self.given.optional("allow_bending")
        self.known = str(
            self.given.one_of(
                "index",
                "mean_diameter",
                "outer_diameter",
                needed=_("Give the spring index or the mean diameter."),
            )
        )
        self.is_corrected = self.given.choice("correction") == "inner"
        self.K: Expr = NO_FACTOR

    def solve(self) -> BentCoil:
        sheet = self.sheet
        sheet.section(_("Wire and coil"))
        applied, size = self._applied(), sheet.restate(self.known)
        if self.known == "index":
            self._factor(size)
        d = self._wire(size, applied)
        D = self._coil(size, d)
        capacity = self._capacity(d, applied)
        if M := applied or capacity:
            self._stress(M, d, self.allowable if applied else None)
        arm = self.given.optional("arm")
        if arm and not self.given.has("force"):
            sheet.find(inputs.LEG_FORCE, (M or self.given.number("moment")) / arm, _WHY_MOMENT)
        return BentCoil(d, D, M)

    def _applied(self) -> Symbol | None:
        known = self.given.one_of("moment", "force")
        if known == "force":
            F, a = self.sheet.restate("force"), self.given.number("arm", _("The force needs its arm."))
            return self.sheet.find(inputs.MOMENT, F * a, _WHY_MOMENT)
        return self.sheet.restate("moment") if known else None

    def _factor(self, C: Symbol) -> None:
        if self.is_corrected:
            self.K = self.sheet.let("K", (4 * C**2 - C - 1) / (4 * C * (C - 1)), RATIO).called(
                "stress_factor",
                _("Stress correction factor"),
                _("Wahl's factor in bending allows for the curvature, at the inside of the coil."),
            )
        else:
            self.sheet.result("stress_factor", Symbol("K", 1, RATIO))

    def _wire(self, size: Symbol, M: Symbol | None) -> Symbol:
        sheet = self.sheet
        with sheet.on_request(self.given.has("wire_diameter")):
            required = self._required(size, M, self.allowable) if M and self.allowable else None
        if self.given.has("wire_diameter"):
            sheet.set_aside(inputs.ROUND_TO, NOTHING_TO_ROUND)
            return sheet.restate("wire_diameter")
        if not M:
            sheet.refuse(
                "moment",
                "required",
                _("Give the moment to find the wire, or the wire to find what it carries."),
            )
        self.given.number(
            "allow_bending", _("Give the allowable stress to find the wire, or the wire to check it.")
        )
        if required is None:
            sheet.refuse(
                self.known,
                "no_size",
                _("No wire that can be coiled this tightly carries the load. Enlarge the coil."),
            )
        return sheet.find(
            WIRE,
            rounded_up(required, self.given.number("round_to")),
            _("We always round up, to a size that is made."),
        )

    def _required(self, size: Symbol, M: Symbol, allowable: Symbol) -> Symbol | None:
        direct = cbrt(32 * self.K * M / (pi * allowable))
        if self.known == "index" or not self.is_corrected:
            return self.sheet.let("d_min", direct, LENGTH).called(
                *_NEEDED, _("We solve the formula of the stress for the wire.")
            )
        is_outer = self.known == "outer_diameter"

        def balance(d: Symbol) -> tuple[Expr, Expr]:
            if is_outer:
                K = (4 * size**2 - 9 * size * d + 4 * d**2) / (4 * (size - d) * (size - 2 * d))
            else:
                K = (4 * size**2 - size * d - d**2) / (4 * size * (size - d))
            return K * (32 * M / (pi * d**3)), allowable

        thickest = Symbol("d", size.value / (_LEAST_INDEX + is_outer), LENGTH)
        if balance(thickest)[0] > allowable:
            return None
        thinnest = Symbol("d", direct.value / 2, LENGTH, self.known)
        return self.sheet.solve_for("d_min", balance, (thinnest, thickest)).called(
            *_NEEDED,
            _(
                "The first fraction is the correction factor, written in diameters. It depends on the wire"
                " too, so we solve by trial."
            ),
        )

    def _coil(self, size: Symbol, d: Symbol) -> Symbol:
        sheet = self.sheet
        if self.known == "index":
            C, D = size, sheet.find(MEAN, size * d, _WHY_INDEX)
        else:
            D = size
            if self.known == "outer_diameter":
                D = sheet.find(
                    MEAN, size - d, _("The mean diameter runs to the centre of the wire on each side.")
                )
            if d >= D:
                sheet.refuse(
                    self.known, "too_small", _("The coil must be larger than its wire, or it has no hole.")
                )
            self._factor(C := sheet.find(INDEX, D / d, _WHY_INDEX))
        if C < 4:
            sheet.warn("unusual_index", _("A wire is hard to coil at an index below `4`."))
        if self.known != "outer_diameter":
            with sheet.on_request():
                sheet.find(OUTER, D + d, _("It is what a hole for the spring must clear."))
        return D

    def _capacity(self, d: Symbol, applied: Symbol | None) -> Symbol | None:
        if not self.allowable:
            return None
        with self.sheet.on_request(bool(applied)):
            capacity = self.sheet.let("M_max", pi * d**3 * self.allowable / (32 * self.K), TORQUE).called(
                "moment_capacity",
                _("Greatest safe moment"),
                _("We solve the formula of the stress for the moment."),
            )
        if not applied:
            self.sheet.result("moment", capacity)
            self.sheet.note(_("No moment is given, so the spring is worked at this one."))
        return capacity

    def _stress(self, M: Symbol, d: Symbol, allowable: Symbol | None) -> None:
        sigma = self.sheet.let("σ_b", self.K * (32 * M / (pi * d**3)), STRESS).called(
            "stress_bending",
            _("Bending stress in the wire"),
            _("A moment about the coil's axis bends the wire, and does not twist it."),
        )
        remedy = _("The wire is overstressed. Take a thicker one.")
        check_stress(self.sheet, "bending_ok", sigma, allowable, _("Check on bending"), remedy)
