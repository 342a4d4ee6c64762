"""The working of a preloaded bolt: its loads, the area that they need, and its margins."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, NO_TERM, Expr, Symbol
from calculators.engine.fields import NOT_NEGATIVE, Number, Range
from calculators.engine.functions import amount, greatest_of, term
from calculators.engine.kinds import AREA, FORCE, LINE_FORCE, RATIO, STRESS, TORQUE
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import ALLOW_TENSION
from calculators.topics.bolts.classes import Strengths
from calculators.topics.bolts.sizes import Bolt
from calculators.topics.bolts.stiffness import joint_constant

PRELOAD = Number(
    "preload",
    _("Preload"),
    "F_i",
    FORCE,
    NOT_NEGATIVE,
    optional=True,
    hint=_("Left empty, it is three quarters of the proof load, or else none."),
)
_INSTEAD = _("Give it instead of the preload.")
_TORQUE = Number("tightening_torque", _("Tightening torque"), "T", TORQUE, optional=True, hint=_INSTEAD)
OTHER_PRELOADS = (
    Number(
        "preload_fraction",
        _("Preload over the proof load"),
        "φ",
        RATIO,
        Range(above=0, below=1),
        optional=True,
        hint=_("Such as `0.75`, or `0.9` for a permanent joint."),
    ),
    Number("preload_factor", _("Preload over the load on a bolt"), "ψ", RATIO, optional=True, hint=_INSTEAD),
    Number(
        "preload_per_diameter",
        _("Preload for each unit of diameter"),
        "q",
        LINE_FORCE,
        optional=True,
        hint=_("For a joint that must not leak, books take `2840 N/mm`."),
    ),
    _TORQUE,
)
_RULE = _("The torque factor holds the friction of the thread and of the nut's face.")


class Joint:
    def __init__(self, sheet: Worksheet, bolt: Bolt, P: Symbol, P_min: Symbol | None) -> None:
        self.sheet, self.given, self.bolt, self.P = sheet, sheet.given, bolt, P
        self.strengths, self.n = Strengths(sheet, bolt), sheet.given.factor("safety_factor")
        self.C = joint_constant(sheet, bolt)
        self.proof = self.strengths["proof"]
        sheet.section(_("Loads in the bolt"))
        self.fraction: Expr | None = None
        self.F_i = self._preload()
        self.F_b = self._bolt_load(P, "F_b", "bolt_load", _("Load in the bolt"))
        self.is_open = bool(self.F_i + self.C * P < P)
        self.swing = self._swing(P_min) if P_min else None

    def _preload(self) -> Expr:
        sheet, given = self.sheet, self.given
        known = given.one_of("preload", *(each.name for each in OTHER_PRELOADS))
        if known == "preload":
            return term(sheet.restate(known))
        if known == "tightening_torque":
            return sheet.find(
                PRELOAD, sheet.restate(known) / (given.number("torque_factor") * self.bolt.d), _RULE
            )
        if known in ("preload_factor", "preload_per_diameter"):
            base = self.P if known == "preload_factor" else self.bolt.d
            return sheet.find(PRELOAD, given.number(known) * base, _("It follows the rule that is given."))
        if not known and not self.proof:
            sheet.result("preload", Symbol("F_i", 0.0, FORCE))
            sheet.assume(_("The bolt has no preload."))
            return NO_TERM
        S_p = self.proof or given.number("proof_strength", _("Give it, or the property class."))
        self.fraction = given.optional("preload_fraction") or amount(0.75, "", RATIO)
        why = (
            _("It follows the rule that is given.")
            if known
            else _("None is given, so we take Shigley's rule for a joint that is taken apart again.")
        )
        return sheet.find(PRELOAD, self.fraction * S_p * self.bolt.area, why)

    def _bolt_load(self, P: Symbol, notation: str, name: str, title: Words) -> Symbol:
        load, why = self.F_i + self.C * P, _("Only the bolt's share of the load is added to the preload.")
        if load < P:
            load, why = P, _("The joint has opened, so the bolt takes the whole load.")
        return self.sheet.let(notation, load, FORCE).called(name, title, why)

    def _swing(self, P_min: Symbol) -> tuple[Symbol, Symbol]:
        sheet = self.sheet
        least = self._bolt_load(P_min, "F_min", "bolt_load_min", _("Least load in the bolt"))
        return (
            sheet.let("F_a", (self.F_b - least) / 2, FORCE).called(
                "load_alternating", _("Alternating load"), _("It is half of the range.")
            ),
            sheet.let("F_m", (self.F_b + least) / 2, FORCE).called(
                "load_mean", _("Mean load"), _("It is midway between the two ends of the cycle.")
            ),
        )

    def area_needed(self) -> Symbol | None:
        """The largest that any rule asks for. With no strength there is none."""
        sheet = self.sheet
        sheet.section(_("Area needed"))
        self.allowable, self.fatigue_limits = self._allowable(), self._fatigue_limits()
        static = fatigue = None
        rules = [
            self.F_b / self.allowable if self.allowable else None,
            self._for_proof(self.proof) if self.proof else None,
            self.n * self.P / self.proof if self.proof and self.is_open else None,
        ]
        if any(rule not in (None, NO_TERM) for rule in rules):
            why = (
                _("The load, grown by the safety factor, must not take the bolt past its proof load.")
                if self.proof
                else _("The stress must not exceed the allowable stress.")
            )
            static = sheet.let("A_s", greatest_of(*rules), AREA).called(
                "area_static", _("Area for the greatest load"), why
            )
        if self.fatigue_limits and self.swing:
            (S_u, S_e), (F_a, F_m) = self.fatigue_limits, self.swing
            demand = self.n * (F_a * S_u / S_e + F_m - self.F_i)
            area = (self.F_i + demand) / S_u
            if self.fraction and self.proof and not self.is_open and self.fraction * self.proof < S_u:
                area = demand / (S_u - self.fraction * self.proof)  # the preload grows with the area
            fatigue = sheet.let("A_f", area, AREA).called(
                "area_fatigue",
                _("Area for fatigue"),
                _("By Goodman's line, on a load line that starts from the preload."),
            )
        if static and fatigue:
            return sheet.let("A_min", greatest_of(static, fatigue), AREA).called(
                "area_required", _("Area needed"), _("The larger of the two satisfies both.")
            )
        if needed := static or fatigue:
            sheet.result("area_required", needed)
        return needed

    def _for_proof(self, S_p: Symbol) -> Expr:
        if self.fraction:
            return self.n * self.C * self.P / ((1 - self.fraction) * S_p)
        return (self.F_i + self.n * self.C * self.P) / S_p

    def _allowable(self) -> Symbol | None:
        if self.given.has("allow_tension") or self.proof or not (S_y := self.strengths["yield"]):
            return self.given.optional("allow_tension")
        return self.sheet.find(
            ALLOW_TENSION,
            S_y / self.given.number("safety_factor"),
            _("We divide the strength by the safety factor."),
        )

    def _fatigue_limits(self) -> tuple[Symbol, Expr] | None:
        sheet, given = self.sheet, self.given
        if not self.swing or not (self.strengths["ultimate"] or self.strengths["endurance"]):
            sheet.assume(_("Fatigue is not checked."))
            return None
        needed = _("The check on fatigue needs this.")
        S_u, S_e = (
            self.strengths["ultimate"] or given.number("ultimate_strength", needed),
            self.strengths["endurance"] or given.number("endurance_limit", needed),
        )
        if S_e > S_u:
            sheet.refuse(
                "endurance_limit", "above_ultimate", _("This cannot be greater than the ultimate strength.")
            )
        if given.factor("notch_factor") is not NO_FACTOR:
            if not given.has("endurance_limit"):
                sheet.warn(
                    "notch_twice",
                    _(
                        "The class's endurance limit has the thread's notch in it already, and the notch"
                        " factor lowers it again."
                    ),
                    printed=False,
                )
            S_e = sheet.let("S_n", S_e / given.number("notch_factor"), STRESS).called(
                "endurance_notched",
                _("Endurance limit with the notch"),
                _("The notch lowers the nominal stress that the part can endure."),
            )
        return S_u, S_e

    def margins(self) -> None:
        """Of the size that is given or chosen."""
        sheet, A, F_i = self.sheet, self.bolt.area, self.F_i
        sheet.section(_("Stresses and margins"))
        over_area = _("We take the load as spread evenly over the area that resists it.")
        sigma_i: Expr = NO_TERM
        if F_i is not NO_TERM:
            sigma_i = sheet.let("σ_i", F_i / A, STRESS).called(
                "stress_preload", _("Stress from the preload"), over_area
            )
            if not self.given.has("tightening_torque") and (self.bolt.thread or self.given.has("diameter")):
                sheet.find(_TORQUE, self.given.number("torque_factor") * F_i * self.bolt.d, _RULE)
        sheet.let("σ_b", self.F_b / A, STRESS).called("stress_bolt", _("Stress in the bolt"), over_area)
        if S_p := self.proof:
            sheet.let("n_p", S_p * A / self.F_b, RATIO).called(
                "safety_proof",
                _("Safety factor on the proof load"),
                _("It is near one in any well-tightened bolt."),
            )
            if self.C.value:
                sheet.let("n_L", (S_p * A - F_i) / (self.C * self.P), RATIO).called(
                    "load_factor",
                    _("Safety factor against overload"),
                    _("The load may grow so many times before the bolt reaches its proof load."),
                )
        if self.swing:
            self._fatigue(sigma_i, self.swing[0] / A, self.swing[1] / A)

    def _fatigue(self, sigma_i: Expr, alternating: Expr, mean: Expr) -> None:
        sheet, over_area = self.sheet, _("We take the load as spread evenly over the area that resists it.")
        sigma_a = sheet.let("σ_a", alternating, STRESS).called(
            "stress_alternating", _("Alternating stress"), over_area
        )
        sigma_m = sheet.let("σ_m", mean, STRESS).called("stress_mean", _("Mean stress"), over_area)
        rise = sigma_m - sigma_i
        if not self.fatigue_limits or rise.value <= 0:
            return
        (S_u, S_e), title = self.fatigue_limits, _("Safety factor: {theory}")
        why = _("The preload stays as it is while the load grows.")
        sheet.let("n_G", (S_u - sigma_i) / (sigma_a * S_u / S_e + rise), RATIO).called(
            "safety_goodman", Text(title, theory=_("Goodman")), why
        )
        if sigma_i < S_u:
            between = (
                Symbol("n", 0, RATIO, "load"),
                Symbol("n", 1.01 * ((S_u - sigma_i) / rise).value, RATIO, "load"),
            )
            with sheet.on_request():
                sheet.solve_for(
                    "n_Ge",
                    lambda n: (n * sigma_a / S_e + ((sigma_i + n * rise) / S_u) ** 2, amount(1, "", RATIO)),
                    between,
                ).called("safety_gerber", Text(title, theory=_("Gerber")), why)

    def clamping(self) -> None:
        sheet, C, P = self.sheet, self.C, self.P
        if C.value == 1:
            sheet.result("clamp_load", sheet.results["preload"])
            return
        sheet.section(_("The clamped parts"))
        left = sheet.let("F_c", self.F_i - (1 - C) * P, FORCE).called(
            "clamp_load", _("Clamping force that is left"), _("The rest of the load relieves the parts.")
        )
        if self.F_i is not NO_TERM:
            sheet.let("n_0", self.F_i / ((1 - C) * P), RATIO).called(
                "safety_separation",
                _("Safety factor against opening"),
                _("The load may grow so many times before the parts separate."),
            )
        sheet.require(left >= amount(0, "N", FORCE)).called(
            "closed_ok",
            _("Check on opening"),
            _("Some clamping force must be left."),
            passed=_("The joint stays closed."),
            failed=_("The joint opens. Raise the preload."),
        )

    def count_needed(self, total: Expr) -> Expr | None:
        """The bolts of this size that would just do, if any number would."""
        strength, n = (self.proof, self.n) if self.proof else (self.allowable, NO_FACTOR)
        if strength is None:
            return None
        capacity = strength * self.bolt.area
        if psi := self.given.optional("preload_factor"):
            count = (psi + n * self.C) * total / capacity
        elif capacity > self.F_i:
            count = n * self.C * total / (capacity - self.F_i)
        else:
            return None
        return count if count >= total / capacity else total / capacity  # an open joint puts it all on them
