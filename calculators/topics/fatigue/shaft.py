"""shaft-fatigue: one section of a turning shaft under fluctuating bending and torsion."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Task
from calculators.engine.expressions import NO_FACTOR, NO_TERM, Expr, Symbol
from calculators.engine.functions import cbrt, evaluated, greatest_of, pi, rounded_up, size_of
from calculators.engine.kinds import LENGTH, RATIO, STRESS, TORQUE
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import failure
from calculators.mechanics.drive import torque_from_power
from calculators.topics.fatigue import cycles, exercises, lines, notches
from calculators.topics.fatigue.endurance import Endurance
from calculators.topics.fatigue.figures import shaft_figures
from calculators.topics.fatigue.lines import Cycle, Lines
from calculators.topics.fatigue.shaft_inputs import FROM_MEMORY, GROUPS


class _Shaft:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.is_khurmi = sheet.given.choice("criterion") == "khurmi"
        self.hollow = 1 - sheet.given.term("bore_ratio") ** 4

    def solve(self) -> None:
        sheet, given = self.sheet, self.given
        if any(map(given.has, ("moment_max", "torque_max", "power"))):
            sheet.section(_("The cycle"))
        M, T = self._load("moment"), self._load("torque")
        if any(map(given.has, ("notch", "stress_concentration", "stress_concentration_shear"))):
            sheet.section(_("Stress concentration"))
        self.K_f, self.K_fs = (
            self._notch(notches.NORMAL, "bending", bool(M or not T)),
            self._notch(notches.SHEAR, "torsion", bool(T)),
        )
        if M and M.alternating is NO_TERM:
            sheet.warn(
                "steady_moment",
                _(
                    "The bending moment is taken as steady in each fibre. If the shaft turns, give it as the"
                    " alternating moment."
                ),
            )
        if T and self.K_fs is NO_FACTOR and self.K_f is not NO_FACTOR:
            sheet.assume(_("The notch does not raise the torsional stress."))
        endurance, d = Endurance(sheet, "bending"), given.optional("diameter")
        if d or not (M or T):
            S_e = endurance.at(d and sheet.restate("diameter"))
        else:
            d, S_e = self._size(endurance, M, T)
        if self.K_f is NO_FACTOR:
            sheet.result("endurance_notched", S_e)
        else:
            with sheet.on_request(bool(M or T)):
                lines.notched_limit(sheet, S_e, self.K_f)
        if d and (M or T):
            self._judge(self._lines(S_e), *self._nominal(d, M, T))
        self._close(bool(M or T))

    def _load(self, name: str) -> Cycle:
        sheet, given, parts = self.sheet, self.given, cycles.PARTS[name]
        extremes = [each for each in (f"{name}_max", f"{name}_min") if given.has(each)][:1]
        power = ["power"] if name == "torque" and given.has("power") else []
        given.one_of(*extremes, *power)
        for part in (each.name for each in parts if given.differs_from_default(each.name)):
            given.one_of(part, *extremes, *(power if part == "torque_mean" else ()))
        if extremes:
            alternating, mean = lines.from_extremes(sheet, name, *parts)
        elif power:
            P, N = given.numbers("power", "speed", needed=_("The power needs its speed."))
            alternating, mean = (
                given.term(parts[0].name),
                torque_from_power(sheet, P, N, "torque_mean", "T_m"),
            )
        else:
            alternating, mean = (given.term(each.name) for each in parts)
        return Cycle(alternating, size_of(mean))

    def _notch(self, notch: notches.Notch, loading: str, is_needed: bool) -> Expr:
        if is_needed:
            return notches.notch_factor(self.sheet, notch, loading)
        notches.spare_notch_factor(self.sheet, notch, loading)
        return NO_FACTOR

    def _lines(self, S_e: Expr) -> Lines:
        return Lines(S_e, self.given.optional("ultimate_strength"), self.given.optional("yield_strength"))

    def _raised(self, normal: Cycle, shear: Cycle) -> list[tuple[Expr, Expr]]:
        """The alternating parts, the means and the peaks, with the notch where the convention has it."""
        K_m, K_ms = (
            (self.K_f, self.K_fs) if self.given.choice("convention") == "shigley" else (NO_FACTOR, NO_FACTOR)
        )
        return [
            (self.K_f * normal.alternating, self.K_fs * shear.alternating),
            (K_m * normal.mean, K_ms * shear.mean),
            (K_m * normal.peak, K_ms * shear.peak),
        ]

    def _steady(self, S_e: Expr, normal: Cycle, shear: Cycle) -> tuple[Expr, Expr]:
        """Khurmi's steady stresses, or moments, that are as severe by Soderberg's line."""
        S_y = self.given.number("yield_strength", _("Khurmi's method needs this."))
        in_shear = self.given.number("shear_ratio") * S_e if shear.alternating is not NO_TERM else S_e
        return (
            normal.mean + self.K_f * normal.alternating * S_y / S_e,
            shear.mean + self.K_fs * shear.alternating * 0.5 * S_y / in_shear,
        )

    def _size(self, endurance: Endurance, M: Cycle, T: Cycle) -> tuple[Symbol, Symbol]:
        sheet, given = self.sheet, self.given
        combine = (
            failure.distortion_moment if given.choice("theory") == "von_mises" else failure.equivalent_torque
        )
        *parts, peak = (
            bending if twisting is NO_TERM else combine(bending, twisting)
            for bending, twisting in self._raised(M, T)
        )
        why = _("This moment alone would be as severe as the bending and the torsion together.")
        titles = (
            ("a", "alternating", _("Equivalent alternating moment")),
            ("m", "mean", _("Equivalent mean moment")),
        )
        moments = Cycle(
            *(
                part
                if self.is_khurmi or part is NO_TERM or isinstance(part, Symbol)
                else sheet.let(f"M′_{letter}", part, TORQUE).called(f"moment_equivalent_{name}", title, why)
                for part, (letter, name, title) in zip(parts, titles, strict=True)
            )
        )

        def needs(S_e: Expr) -> tuple[Expr | None, Expr | None]:
            limits, constant = self._lines(S_e), 32 * given.factor("safety_factor") / (pi * self.hollow)
            if self.is_khurmi:
                usage = failure.equivalent_torque(*self._steady(S_e, M, T)) / given.number("yield_strength")
            else:
                usage = limits.chosen_usage(sheet, moments)
            return cbrt(constant * usage), cbrt(
                constant * (peak / limits.yielding)
            ) if limits.yielding else None

        step, is_final = given.number("round_to"), True
        if endurance.follows_size:
            settled = endurance.settled_size(lambda S_e: greatest_of(*needs(S_e)))
            made = evaluated(rounded_up(settled, step), LENGTH, "d")
            is_final = len({endurance.size_rule(each).formula.value for each in (settled, made)}) == 1
            S_e = endurance.by_trial(settled, is_final=is_final and given.choice("convention") == "bhandari")
        else:
            S_e = endurance.at(None)
        required = lines.size_needed(sheet, "diameter", _("Diameter needed"), *needs(S_e))
        d = sheet.let("d", rounded_up(required, step), LENGTH).called(
            "diameter", _("Diameter"), _("We always round up, to a size that is made.")
        )
        return d, S_e if "endurance_limit" in sheet.results else endurance.at(d)

    def _nominal(self, d: Symbol, M: Cycle, T: Cycle) -> tuple[Cycle, Cycle]:
        sheet = self.sheet
        sheet.section(_("Stresses"))

        def stress(notation: str, constant: int, load: Expr, name: str, title: Words) -> Expr:
            if load is NO_TERM:
                return NO_TERM
            return sheet.let(notation, constant * load / (pi * d**3 * self.hollow), STRESS).called(
                name, title, _("It is the nominal stress on the section.")
            )

        return Cycle(
            stress("σ_a", 32, M.alternating, "bending_alternating", _("Alternating bending stress")),
            stress("σ_m", 32, M.mean, "bending_mean", _("Mean bending stress")),
        ), Cycle(
            stress("τ_a", 16, T.alternating, "torsion_alternating", _("Alternating shear stress")),
            stress("τ_m", 16, T.mean, "torsion_mean", _("Mean shear stress")),
        )

    def _judge(self, limits: Lines, sigma: Cycle, tau: Cycle) -> None:
        sheet, theory = self.sheet, self.given.choice("theory")
        why = Text(
            _("We combine the bending and the torsion by this theory: {theory}."),
            theory=failure.theories()[theory],
        )
        names = (
            ("σ′_a", "stress_alternating", _("Equivalent alternating stress"), self.is_khurmi),
            ("σ′_m", "stress_mean", _("Equivalent mean stress"), self.is_khurmi),
            ("σ′_max", "stress_max", _("Equivalent peak stress"), not limits.yielding),
        )
        combined: list[Expr] = []
        for (normal, shear), (notation, name, title, is_spare) in zip(
            self._raised(sigma, tau), names, strict=True
        ):
            formula = failure.of_normal_and_shear(theory, normal, shear)
            with sheet.on_request(is_spare):
                combined.append(
                    sheet.let(notation, formula, STRESS).called_if_worked(
                        name, title, why if shear is not NO_TERM else _("The notch raises the stress.")
                    )
                )
        sheet.section(_("Safety"))
        n = lines.safeties(sheet, limits, Cycle(*combined[:2]))
        if limits.yielding or self.is_khurmi:
            with sheet.on_request(not self.is_khurmi):
                by_khurmi = self._khurmi(limits.endurance, sigma, tau)
            n = by_khurmi if self.is_khurmi else n
        lines.conclude(sheet, n, limits.yielding, combined[2], is_checked=True)

    def _khurmi(self, S_e: Expr, sigma: Cycle, tau: Cycle) -> Symbol:
        sheet, (normal, shear) = self.sheet, self._steady(S_e, sigma, tau)
        why = _("By Soderberg's line, this steady stress is as severe as the fluctuating one.")
        if sigma:
            normal = sheet.let("σ_e", normal, STRESS).called(
                "steady_normal", _("Equivalent steady normal stress"), why
            )
        if tau:
            shear = sheet.let("τ_e", shear, STRESS).called(
                "steady_shear", _("Equivalent steady shear stress"), why
            )
        return sheet.let(
            "n_K",
            self.given.number("yield_strength") / failure.of_normal_and_shear("tresca", normal, shear),
            RATIO,
        ).called(
            "safety_khurmi",
            Text(_("Safety factor: {theory}"), theory=_("Khurmi")),
            Text(FROM_MEMORY, reason=_("The two are combined by the maximum shear stress theory.")),
        )

    def _close(self, is_loaded: bool) -> None:
        sheet, given = self.sheet, self.given
        sheet.assume(
            _("A steady bending load on a turning shaft is an alternating one. Axial load is left out.")
        )
        if self.K_f is NO_FACTOR and self.K_fs is NO_FACTOR:
            sheet.assume(_("The part has no stress raiser."))
        elif given.choice("convention") == "shigley" and not self.is_khurmi:
            sheet.assume(_("We follow Shigley: a notch raises the mean and the alternating stress alike."))
        else:
            sheet.assume(_("As in Bhandari and Khurmi, a notch raises only the alternating stresses."))
        if is_loaded:
            sheet.answer("diameter_required", "diameter", "safety_factor")
            return
        sheet.answer("notch_factor", "endurance_limit", "endurance_notched")
        if not sheet.answers:
            sheet.refuse("moment_alternating", "required", _("Give at least one load."))


calculator = Calculator(
    slug="shaft-fatigue",
    title=_("A shaft in fatigue"),
    summary=_("The diameter or the safety of a turning shaft at a shoulder or a keyway."),
    keywords=_(
        "rotating shaft fluctuating bending torsion shoulder fillet keyway Goodman Soderberg ASME endurance"
    ),
    groups=GROUPS,
    solver=lambda sheet: _Shaft(sheet).solve(),
    figures=shaft_figures,
    tasks=(
        Task(
            "parts",
            _("A steady load on a turning shaft, or mean and alternating parts"),
            shows="moment_alternating moment_mean torque_alternating torque_mean",
        ),
        Task("power", _("A shaft that passes a power"), shows="moment_alternating power speed"),
        Task(
            "extremes",
            _("Moments that vary between two limits"),
            shows="moment_max moment_min torque_max torque_min",
        ),
    ),
    variations=(
        {"moment_mean": "100 N*m", "torque_alternating": "50 N*m"},
        {"torque_mean": None, "power": "10 kW", "speed": "500 rpm"},
        {"diameter": None, "notch": "keyway"},
    ),
    exercise=exercises.SHAFT,
    examples=(
        Example(
            "shoulder",
            _("A shaft at its shoulder"),
            _(
                "A machined shaft steps from `35 mm` to `42 mm`, with a fillet of `2 mm`. There it turns"
                " under a bending moment of `260 N·m` and a steady torque of `320 N·m`. Its strengths are"
                " `690 MPa` and `580 MPa`. Has it a safety factor of `1.5`?"
            ),
            {
                "moment_alternating": "260 N*m",
                "torque_mean": "320 N*m",
                "diameter": "35 mm",
                "notch": "shoulder",
                "large_diameter": "42 mm",
                "notch_radius": "2 mm",
                "ultimate_strength": "690 MPa",
                "yield_strength": "580 MPa",
                "surface": "machined",
                "safety_factor": 1.5,
            },
        ),
        Example(
            "varying-moments",
            _("A diameter for varying moments"),
            _(
                "The bending moment on a shaft varies from `−150 N·m` to `450 N·m`, and its torque from `100"
                " N·m` to `300 N·m`. Its strengths are `560 MPa` and `380 MPa`, and its endurance limit is"
                " `190 MPa`. Find its diameter by Soderberg's line, for a safety factor of `2`."
            ),
            {
                "moment_max": "450 N*m",
                "moment_min": "-150 N*m",
                "torque_max": "300 N*m",
                "torque_min": "100 N*m",
                "ultimate_strength": "560 MPa",
                "yield_strength": "380 MPa",
                "endurance_limit": "190 MPa",
                "criterion": "soderberg",
                "safety_factor": 2,
            },
        ),
    ),
)
