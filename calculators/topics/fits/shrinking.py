"""The working of a press fit: its pressure, its stresses, its grip and its assembly."""

from functools import cached_property

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Expr, Literal, Quotient, Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import amount, hypotenuse, pi
from calculators.engine.kinds import FINE_LENGTH, FORCE, RATIO, STRESS, TEMPERATURE_RISE, TORQUE
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import failure
from calculators.topics.fits import zones

INTERFERENCE = Number(
    "interference",
    _("Interference"),
    "δ",
    FINE_LENGTH,
    optional=True,
    hint=_("On the diameter: twice that on the radius. If it varies, the greatest."),
)
INTERFERENCE_MIN = Number(
    "interference_min",
    _("Least interference"),
    "δ_min",
    FINE_LENGTH,
    optional=True,
    hint=_("It sets the grip."),
)
PRESSURE = Number(
    "pressure",
    _("Pressure at the joint"),
    "p",
    STRESS,
    optional=True,
    hint=_("Or leave this group empty, and give what it must hold."),
)
_CLOSES = _("The hub swells and the shaft shrinks, together by the interference.")
_PLACES = {
    "hub_inner": ("hi", _("the hub's bore")),
    "hub_outer": ("ho", _("the hub's outside")),
    "shaft_outer": ("so", _("the shaft's outside")),
    "shaft_inner": ("si", _("the shaft's bore")),
}


class Joint:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.d, self.D = sheet.given.numbers("diameter", "hub_diameter")
        self.d_0, self.u = sheet.given.term("shaft_bore"), sheet.given.term("smoothing")
        if self.d >= self.D:
            sheet.refuse(
                "hub_diameter",
                "diameters_out_of_order",
                _("This must be greater than the diameter of the joint."),
            )
        if self.d_0 >= self.d:
            sheet.refuse(
                "shaft_bore", "diameters_out_of_order", _("This must be less than the diameter of the joint.")
            )

    def solve(self) -> None:
        sheet, given, d, D, d_0 = self.sheet, self.given, self.d, self.D, self.d_0
        known = given.one_of(
            "interference", "shaft" if given.has("shaft") else "hole", "pressure", "allow_hoop"
        )
        if given.has("interference_min"):
            given.number("interference", _("Give the greatest interference too."))
        limits = self._interferences(known) if known in ("interference", "hole", "shaft") else None
        sheet.section(_("Pressure at the joint"))
        why = _("By Lamé's equations, it is the hoop stress at the joint over the pressure.")
        self.C_h = sheet.let("C_h", (D**2 + d**2) / (D**2 - d**2), RATIO).called(
            "hub_constant", _("Constant of the hub"), why
        )
        self.C_s: Expr = Literal(1)
        if d_0 is not NO_TERM:
            self.C_s = sheet.let("C_s", (d**2 + d_0**2) / (d**2 - d_0**2), RATIO).called(
                "shaft_constant", _("Constant of the shaft"), why
            )
        needed = self._needed()
        p, p_min, delta = self._from_interference(*limits) if limits else self._from_pressure(known, needed)
        self._stresses(p)
        self._grip(p, p_min, needed if known else None)
        if given.has("expansion"):
            self._heating(delta)
        sheet.assume(
            _(
                "Both parts stay elastic and are of one length. The peak of pressure at the hub's ends is"
                " left out."
            )
        )
        if self.u is not NO_TERM:
            sheet.assume(
                _(
                    "The loss to roughness is taken off the interference. No published example confirms this"
                    " here."
                )
            )
        sheet.answer(
            "interference",
            "interference_required",
            "pressure",
            "stress_hub_inner",
            "stress_shaft_inner",
            "torque_capacity",
            "press_force",
            "temperature_rise",
        )

    @cached_property
    def compliance(self) -> Expr:
        """The interference for each unit of pressure."""
        given = self.given
        E = given.number("elastic_modulus", _("The interference and the pressure are tied by it."))
        if not given.has("hub_modulus") and not given.has("hub_poisson"):
            return self.d * (self.C_h + self.C_s) / E
        nu = given.number("poisson")
        E_h, nu_h = given.optional("hub_modulus") or E, given.optional("hub_poisson") or nu
        return self.d * ((self.C_h + nu_h) / E_h + (self.C_s - nu) / E)

    def _pressure_of(self, interference: Symbol) -> Expr:
        if isinstance(compliance := self.compliance, Quotient):
            return compliance.denominator * (interference - self.u) / compliance.numerator
        return (interference - self.u) / compliance

    def _interferences(self, known: str) -> tuple[Symbol, Symbol]:
        sheet, given = self.sheet, self.given
        if known == "interference":
            most = sheet.restate(known)
            sheet.result("interference_min", fewest := given.optional("interference_min") or most)
            if fewest > most:
                sheet.refuse(
                    "interference_min", "out_of_order", _("This cannot be greater than the greatest value.")
                )
        else:
            for name in (name for name in ("hole", "shaft") if not given.has(name)):
                sheet.refuse(name, "required", _("The two classes go together."))
            sheet.section(_("The fit"))
            hole, shaft = (zones.zone(sheet, self.d, given.choice(name), name) for name in ("hole", "shaft"))
            most = sheet.find(
                INTERFERENCE.but(label=_("Greatest interference")),
                shaft.upper - hole.lower,
                _("The smallest hole meets the largest shaft."),
            )
            fewest = sheet.find(
                INTERFERENCE_MIN,
                shaft.lower - hole.upper,
                _("The largest hole meets the smallest shaft."),
            )
        if most <= self.u:
            sheet.refuse(
                "smoothing" if most.value > 0 else known,
                "no_interference",
                _("No interference is left, so this is no press fit."),
            )
        return most, fewest

    def _needed(self) -> Symbol | None:
        given, d = self.given, self.d
        if not given.has("torque") and not given.has("axial_load"):
            return None
        length, f = given.numbers("length", "friction", needed=_("The grip cannot be found without this."))
        force = hypotenuse(2 * given.term("torque") / d, given.term("axial_load"))
        return self.sheet.let(
            "p_req", given.factor("safety_factor") * force / (f * pi * d * length), STRESS
        ).called(
            "pressure_required",
            _("Pressure needed"),
            _("The friction on the joint must hold the load, with the safety factor."),
        )

    def _from_interference(self, most: Symbol, fewest: Symbol) -> tuple[Symbol, Symbol, Symbol | None]:
        sheet = self.sheet
        p = sheet.find(PRESSURE, self._pressure_of(most), _CLOSES)
        if fewest is most:
            sheet.result("pressure_min", p)
            return p, p, most
        is_tight = sheet.require(
            fewest > (self.u if self.u is not NO_TERM else amount(0, "mm", FINE_LENGTH))
        ).called(
            "tight_ok",
            _("Check on the loosest pair"),
            _("Every pair must have some interference."),
            passed=_("Every pair is tight."),
            failed=_("The loosest pair holds nothing. Take a tighter fit."),
        )
        p_min = sheet.let(
            "p_min", self._pressure_of(fewest) if is_tight else amount(0, "MPa", STRESS), STRESS
        ).called("pressure_min", _("Least pressure at the joint"), _("It is that of the loosest pair."))
        return p, p_min, most

    def _from_pressure(
        self, known: str | None, needed: Symbol | None
    ) -> tuple[Symbol, Symbol, Symbol | None]:
        sheet, given = self.sheet, self.given
        if known == "allow_hoop":
            p = sheet.find(
                PRESSURE,
                given.number(known) / self.C_h,
                _("It brings the hub's bore to the allowable stress."),
            )
        else:
            p = (
                needed
                if needed and not known
                else given.number(
                    "pressure" if known else "interference",
                    _("Say how tight the fit is, or what it must hold."),
                )
            )
            sheet.result("pressure", p)
        sheet.result("pressure_min", p)
        if not given.has("elastic_modulus"):
            return p, p, None
        delta = sheet.find(INTERFERENCE, p * self.compliance + self.u, _CLOSES)
        for name in ("interference_min", *(() if known else ("interference_required",))):
            sheet.result(name, delta)
        return p, p, delta

    def _stresses(self, p: Symbol) -> None:
        sheet, given, is_solid = self.sheet, self.given, self.d_0 is NO_TERM
        sheet.section(_("Hoop stresses"))
        p_i = self._internal_pressure()
        formulas = {
            "hub_inner": p * self.C_h,
            "hub_outer": p * (self.C_h - 1),
            "shaft_outer": -p if is_solid else -p * self.C_s,
            "shaft_inner": -p if is_solid else -p * (self.C_s + 1),
        }
        alone = {}
        for place, (subscript, words) in _PLACES.items():
            why = (
                _("A solid shaft is squeezed equally throughout.")
                if is_solid and "shaft" in place
                else _("By Lamé's equations. Tension is positive.")
            )
            title = Text(
                _("Stress of the fit at {place}") if p_i else _("Hoop stress at {place}"), place=words
            )
            with sheet.on_request(is_solid and place == "shaft_inner"):
                alone[place] = sheet.let(
                    f"σ{'′' if p_i else ''}_{subscript}", formulas[place], STRESS
                ).called(f"stress_{place}{'_fit' if p_i else ''}", title, why)
        if p_i:
            self._add(p_i, alone)
            if given.has("yield_strength"):
                sheet.warn(
                    "fit_alone",
                    _("Yielding is checked under the fit alone, and not with the pressure inside."),
                )
        with sheet.on_request(not given.has("yield_strength")):
            sigma = sheet.let(
                "σ_vm", failure.of_principal("von_mises", alone["hub_inner"], -p), STRESS
            ).called(
                "stress_von_mises",
                _("Von Mises stress"),
                _("At the hub's bore, from the fit alone. The radial stress there is the pressure."),
            )
        if sigma_y := given.optional("yield_strength"):
            n = sheet.let("n_y", sigma_y / sigma, RATIO).called(
                "safety_yield",
                _("Safety factor against yielding"),
                _("We compare the yield strength with the stress of the theory that was chosen."),
            )
            sheet.require(n >= amount(1, "", RATIO)).called(
                "yield_ok",
                _("Check on yielding"),
                _("A hub that yields loses its grip."),
                passed=_("The hub stays elastic."),
                failed=_("The hub yields. Take a looser fit or a stronger steel."),
            )

    def _internal_pressure(self) -> Symbol | None:
        given = self.given
        if given.has("internal_pressure"):
            if self.d_0 is NO_TERM:
                self.sheet.refuse("shaft_bore", "required", _("A pressure inside needs a bore."))
            for hub, shaft in (("hub_modulus", "elastic_modulus"), ("hub_poisson", "poisson")):
                if given.has(hub) and not (
                    given.number(hub) <= given.number(shaft) and given.number(hub) >= given.number(shaft)
                ):
                    self.sheet.refuse(
                        "internal_pressure",
                        "two_materials",
                        _("This is worked only for two cylinders of one material."),
                    )
        return given.optional("internal_pressure")

    def _add(self, p_i: Symbol, alone: dict[str, Symbol]) -> None:
        sheet, d, D, d_0 = self.sheet, self.d, self.D, self.d_0
        sheet.section(_("With the pressure inside"))
        A = sheet.let("A", p_i * d_0**2 / (D**2 - d_0**2), STRESS).called(
            "lame_a", _("Lamé's first constant"), _("The two cylinders take this pressure as one wall.")
        )
        added = {
            "hub_inner": A * (1 + D**2 / d**2),
            "hub_outer": 2 * A,
            "shaft_outer": A * (1 + D**2 / d**2),
            "shaft_inner": A * (1 + D**2 / d_0**2),
        }
        for place, (subscript, words) in _PLACES.items():
            sheet.let(f"σ_{subscript}", alone[place] + added[place], STRESS).called(
                f"stress_{place}",
                Text(_("Hoop stress at {place}"), place=words),
                _("We add the stress of the pressure to that of the fit."),
            )

    def _grip(self, p: Symbol, p_min: Symbol, needed: Symbol | None) -> None:
        sheet, given, d = self.sheet, self.given, self.d
        if not given.has("length") and not given.has("friction"):
            return
        length, f = given.numbers("length", "friction", needed=_("The grip cannot be found without this."))
        sheet.section(_("Grip and assembly"))
        F = sheet.let("F_max", f * pi * d * length * p_min, FORCE).called(
            "axial_capacity",
            _("Axial force at which it slips"),
            _("It is the friction on the whole joint, at the least pressure."),
        )
        sheet.let("T_max", F * d / 2, TORQUE).called(
            "torque_capacity",
            _("Torque at which it slips"),
            _("The same friction acts at the radius of the joint."),
        )
        sheet.let("F_p", f * pi * d * length * p, FORCE).called(
            "press_force",
            _("Force to press it on"),
            _("The press must overcome the friction of the tightest pair."),
        )
        if needed:
            if given.has("elastic_modulus"):
                sheet.let("δ_req", needed * self.compliance + self.u, FINE_LENGTH).called(
                    "interference_required", _("Interference needed"), _CLOSES
                )
            sheet.require(p_min >= needed).called(
                "grip_ok",
                _("Check on slipping"),
                _("The least pressure must reach the one needed."),
                passed=_("The joint holds."),
                failed=_("The joint may slip. Lengthen the hub, or take a tighter fit."),
            )

    def _heating(self, delta: Symbol | None) -> None:
        given = self.given
        delta = delta or given.number(
            "elastic_modulus", _("The interference and the pressure are tied by it.")
        )
        self.sheet.let(
            "Δt",
            (delta + given.term("assembly_clearance")) / (given.number("expansion") * self.d),
            TEMPERATURE_RISE,
        ).called(
            "temperature_rise",
            _("Heating of the hub"),
            _("It must grow enough to slide on. This is a rise above the shaft's temperature."),
        )
