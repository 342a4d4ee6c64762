"""Bending, torsion and an axial load at one section: the diameter that they need, and its stresses."""

from collections.abc import Callable

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.functions import absolute, cbrt, pi
from calculators.engine.kinds import LENGTH, RATIO, STRESS, TORQUE
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.failure import distortion_moment, equivalent_moment, equivalent_torque
from calculators.topics.shafts import sizing
from calculators.topics.shafts.allowables import KEYWAY, THEORIES, Allowables

Equivalent = Callable[[Expr, Expr], Expr]  # of the design moment and torque
_MOST_DOUBLINGS = 200
_BY_THEORY = {
    "tresca": (
        _("Diameter by Tresca"),
        _("The shaft yields when the greatest shear stress reaches half of the yield strength."),
    ),
    "von_mises": (
        _("Diameter by von Mises"),
        _("The shaft yields when its energy of distortion is that of a yielding test bar."),
    ),
    "rankine": (
        _("Diameter by Rankine"),
        _("The shaft yields when the greatest normal stress reaches the yield strength."),
    ),
}


class Combination:
    def __init__(self, sheet: Worksheet, M: Expr, T: Symbol) -> None:
        self.sheet, self.given, self.M = sheet, sheet.given, M
        self.F, self.k = self.given.term("axial_load"), self.given.term("bore_ratio")
        self.T = self.given.factor("stress_concentration_shear") * self.given.number("kt") * T
        self.worked: dict[Equivalent, Symbol] = {}

    def solve(self) -> None:
        sheet, is_axial = self.sheet, self.F is not NO_TERM
        sheet.section(_("Bending and torsion together"))
        if not is_axial:
            self._equivalents(self._bending(NO_TERM))
        allowed = Allowables(sheet)
        d = sizing.choose_diameter(sheet, self._needs(allowed), "allow_shear", decided_by=allowed.theory)
        if is_axial:
            M = sheet.let("M′", self._bending(d), TORQUE).called(
                "moment_design",
                _("Design moment"),
                _("The axial load counts as the moment that would stress the surface as much."),
            )
            self._equivalents(M)
        self._stresses(d, allowed)

    def _bending(self, d: Expr) -> Expr:
        given, F, k = self.given, self.F, self.k
        K_sigma, K_m, alpha = (
            given.factor("stress_concentration"),
            given.number("km"),
            given.factor("column_factor"),
        )
        F = absolute(F) if F.value < 0 else F
        return K_sigma * (K_m * self.M + alpha * F * d * (1 + k**2) / 8)

    def _equivalents(self, M: Expr) -> None:
        sheet = self.sheet
        T_e = self.worked[equivalent_torque] = sheet.let("T_e", equivalent_torque(M, self.T), TORQUE).called(
            "torque_equivalent",
            _("Equivalent torque"),
            _("This torque alone would cause the same greatest shear stress as the two together."),
        )
        self.worked[equivalent_moment] = sheet.let("M_e", (M + T_e) / 2, TORQUE).called(
            "moment_equivalent",
            _("Equivalent bending moment"),
            _("This moment alone would cause the same greatest normal stress as the two together."),
        )
        with sheet.on_request(not self.given.has("theory")):
            self.worked[distortion_moment] = sheet.let("M_vm", distortion_moment(M, self.T), TORQUE).called(
                "moment_von_mises",
                _("Equivalent moment by von Mises"),
                _("This moment alone would cause the same energy of distortion as the two together."),
            )

    def _needs(self, allowed: Allowables) -> list[sizing.Need]:
        if allowed.normal:
            equivalents: dict[str, Equivalent] = {
                "tresca": equivalent_torque,
                "von_mises": distortion_moment,
                "rankine": equivalent_moment,
            }
            return [
                self._need(key, 32, equivalents[key], allowed.normal, *_BY_THEORY[key]) for key in THEORIES
            ]
        needs = []
        if allowed.shear:
            why = _("By the maximum shear stress theory, we size the shaft as if in torsion alone.")
            needs.append(
                self._need("shear", 16, equivalent_torque, allowed.shear, _("Diameter for shear"), why)
            )
        if allowed.bending:
            why = _("By the maximum normal stress theory, we size the shaft as if in bending alone.")
            needs.append(
                self._need("bending", 32, equivalent_moment, allowed.bending, _("Diameter for bending"), why)
            )
        return needs

    def _need(
        self, purpose: str, constant: int, equivalent: Equivalent, allowable: Symbol, title: Words, why: Words
    ) -> sizing.Need:
        """The constant is 16 for a shear stress, and 32 for a normal one."""
        k = self.k
        if self.F is NO_TERM:
            return sizing.Need(
                purpose, cbrt(constant * self.worked[equivalent] / (pi * allowable * (1 - k**4))), title, why
            )

        def balance(d: Symbol) -> tuple[Expr, Expr]:
            return constant / (pi * d**3 * (1 - k**4)) * equivalent(self._bending(d), self.T), allowable

        low = cbrt(
            constant * equivalent(self._bending(NO_TERM), self.T) / (pi * allowable * (1 - k**4))
        ).value
        trials = (Symbol("d", low * 2**power, LENGTH, "axial_load") for power in range(1, _MOST_DOUBLINGS))
        high = next((d for d in trials if balance(d)[0] <= allowable), Symbol("d", low, LENGTH))
        return sizing.Need(
            purpose, sizing.Root(balance, (Symbol("d", low, LENGTH, "axial_load"), high)), title, why
        )

    def _stresses(self, d: Symbol, allowed: Allowables) -> None:
        sheet, F, k = self.sheet, self.F, self.k
        T_e, M_e, M_vm = (
            self.worked[each] for each in (equivalent_torque, equivalent_moment, distortion_moment)
        )
        if F is not NO_TERM:
            sheet.let(
                "σ_a", 4 * (absolute(F) if F.value < 0 else F) / (pi * d**2 * (1 - k**2)), STRESS
            ).called(
                "stress_axial", _("Axial stress"), _("It is the load over the area, with no factor in it.")
            )
        why = _("It is the equivalent torque over the polar section modulus.")
        if allowed.shear:
            why = _("The allowable stress already holds the margin, so no further safety factor is applied.")
        tau = sheet.let("τ_max", 16 * T_e / (pi * d**3 * (1 - k**4)), STRESS).called(
            "stress_shear_max", _("Maximum shear stress"), why
        )
        sizing.check_stress(sheet, "shear_ok", tau, allowed.shear, _("Check on shear"))
        with sheet.on_request(bool(allowed.shear) and not allowed.bending and F is NO_TERM):
            sigma = sheet.let("σ_max", 32 * M_e / (pi * d**3 * (1 - k**4)), STRESS).called(
                "stress_normal_max",
                _("Maximum normal stress"),
                _("It is the moment over the section modulus."),
            )
        sizing.check_stress(sheet, "bending_ok", sigma, allowed.bending, _("Check on bending"))
        with sheet.on_request(not allowed.theory):
            sigma_vm = sheet.let("σ_vm", 32 * M_vm / (pi * d**3 * (1 - k**4)), STRESS).called(
                "stress_von_mises", _("Von Mises stress"), _("It is the moment over the section modulus.")
            )
        if allowed.theory:
            self._safety({"tresca": 2 * tau, "von_mises": sigma_vm, "rankine": sigma}[allowed.theory])

    def _safety(self, stress: Expr) -> None:
        sheet, sigma_y = self.sheet, self.given.number("yield_strength")
        n = sheet.let(
            "f_s", (KEYWAY * sigma_y if self.given.flag("keyway") else sigma_y) / stress, RATIO
        ).called(
            "safety_factor",
            _("Safety factor"),
            _("We compare the yield strength with the stress of the theory that was chosen."),
        )
        sheet.require(n >= self.given.number("safety_factor")).called(
            "theory_ok",
            _("Check on yielding"),
            _("The safety factor must reach the one required, and never fall below one."),
            passed=_("The shaft is strong enough."),
            failed=_("The shaft is overstressed. Increase its diameter."),
        )
