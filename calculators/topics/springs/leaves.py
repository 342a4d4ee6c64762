"""A stack of leaves, worked as cantilevers: their section, their stresses and their deflection."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.functions import cbrt, rounded_up, sqrt
from calculators.engine.kinds import COUNT, FORCE, LENGTH, LINE_FORCE, STRESS
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.strength import check_stress
from calculators.topics.springs import leaf_inputs as inputs
from calculators.topics.springs.bending import NOTHING_TO_ROUND

_TO_FIND_A_SIZE = _("This is needed to find the section. Or give both the thickness and the width.")
_FROM_RATIO = _("It follows from the given ratio.")


class Leaves:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.has_two_arms = self.given.choice("kind") == "semi_elliptic"
        self.is_nipped = self.given.flag("nipped")
        self.allowable = self.given.optional("allow_bending")
        sheet.section(_("The spring as a cantilever"))
        self.L = self._length()
        self.n, self.q = self._counts()
        # The greatest stress is c·W·L/(m·b·t²).
        self.c, self.m = (18, self.q) if self.q and not self.is_nipped else (6, self.n)

    def solve(self) -> None:
        sheet = self.sheet
        F = sheet.restate("load") if self.given.has("load") else None
        W = self._end_load(F) if F else None
        sheet.section(_("Section and stresses"))
        b, t = self._section(W)
        capacity = self._capacity(b, t)
        if capacity and not F:
            sheet.result("load", F := capacity)
            sheet.note(_("No load is given, so the spring is worked at this one."))
            W = self._end_load(F)
        if not (F and W):
            self._rate_alone(b, t)
            return
        self._stresses(W, b, t)
        self._deflection(F, W, b, t)
        if self.is_nipped:
            self._nip(F, W, b, t)

    def _length(self) -> Symbol:
        span, band = self.given.number("span"), self.given.term("band")
        if band.value and band >= span:
            self.sheet.refuse("band", "too_large", _("The clamped length must be less than the span."))
        if self.has_two_arms:
            length = (span - band) / 2
            why = _("Each half bends as a cantilever, and what is clamped does not bend.")
        elif band.value:
            length, why = span - band, _("Only the part outside the clamp bends.")
        else:
            return self._as_given("length", span)
        return self.sheet.let("L", length, LENGTH).called("length", _("Length of the cantilever"), why)

    def _as_given(self, name: str, value: Symbol) -> Symbol:
        self.sheet.result(name, value)
        return value

    def _counts(self) -> tuple[Symbol, Symbol | None]:
        """All the leaves, and their weighted number if some are of full length."""
        sheet, (n_g, n_f) = self.sheet, self.given.numbers("graduated_leaves", "full_leaves")
        if not n_f.value:
            if self.is_nipped:
                sheet.refuse(
                    "nipped",
                    "conflict",
                    _(
                        "Nipping evens the stress between full-length and graduated leaves. Give the number"
                        " of full-length ones."
                    ),
                )
            return self._as_given("leaves", n_g), None
        n = sheet.let("n", n_f + n_g, COUNT).called(
            "leaves", _("Number of leaves"), _("The master leaf counts as a graduated one.")
        )
        return n, sheet.let("q", 3 * n_f + 2 * n_g, COUNT).called(
            "leaves_weighted",
            _("Weighted number of leaves"),
            _("All deflect alike, and a full-length leaf is half as stiff again as a graduated one."),
        )

    def _end_load(self, F: Symbol) -> Symbol:
        if not self.has_two_arms:
            return self._as_given("end_load", F)
        return self.sheet.let("W", F / 2, FORCE).called(
            "end_load", _("Load at each eye"), _("The two eyes share the central load equally.")
        )

    def _section(self, W: Symbol | None) -> tuple[Symbol, Symbol]:
        sheet, given = self.sheet, self.given
        known = given.one_of("width", "width_ratio", "depth_ratio")
        if given.has("thickness"):
            sheet.set_aside(inputs.ROUND_TO, NOTHING_TO_ROUND)
        else:
            given.number(known or "width", _("Give the width or one of its ratios, or else the thickness."))
        if not (known and given.has("thickness")):
            given.numbers("load", "allow_bending", needed=_TO_FIND_A_SIZE)
        if not known:
            assert W
            t, allowable = sheet.restate("thickness"), given.number("allow_bending")
            why = _("We solve the formula of the greatest stress for the width.")
            return sheet.find(inputs.WIDTH, self.c * W * self.L / (self.m * t**2 * allowable), why), t
        if W and self.allowable:
            required = self._required_thickness(known, W, self.allowable)
        t = sheet.given_or(
            "thickness",
            lambda: sheet.find(
                inputs.THICKNESS,
                rounded_up(required, given.number("round_to")),
                _("We always round up, to a size that is made."),
            ),
        )
        if known == "width":
            return sheet.restate("width"), t
        ratio = given.number(known)
        return sheet.find(
            inputs.WIDTH, ratio * t if known == "width_ratio" else self.n * t / ratio, _FROM_RATIO
        ), t

    def _required_thickness(self, known: str, W: Symbol, allowable: Symbol) -> Symbol:
        c, m, L, size = self.c, self.m, self.L, self.given.number(known)
        if known == "width":
            formula = sqrt(c * W * L / (m * size * allowable))
            why = _("We solve the formula of the greatest stress for the thickness.")
        elif known == "width_ratio":
            formula = cbrt(c * W * L / (m * size * allowable))
            why = _(
                "We put $b = r_b t$ in the formula of the greatest stress, and solve it for the thickness."
            )
        else:
            formula = cbrt(c * W * L * size / ((m**2 if m is self.n else m * self.n) * allowable))
            why = _(
                "We put $b = n t/r_h$ in the formula of the greatest stress, and solve it for the thickness."
            )
        return self.sheet.let("t_min", formula, LENGTH).called(
            "thickness_required", _("Thickness of leaf needed"), why
        )

    def _capacity(self, b: Symbol, t: Symbol) -> Symbol | None:
        if not self.allowable:
            return None
        divisor = self.c // 2 if self.has_two_arms else self.c
        with self.sheet.on_request(self.given.has("load")):
            return self.sheet.let(
                "F_max", self.m * b * t**2 * self.allowable / (divisor * self.L), FORCE
            ).called(
                "load_capacity",
                _("Greatest safe load"),
                _("We solve the formula of the stress for the load."),
            )

    def _stresses(self, W: Symbol, b: Symbol, t: Symbol) -> None:
        sheet, L, n, q = self.sheet, self.L, self.n, self.q
        if q and not self.is_nipped:
            sheet.let("σ_g", 12 * W * L / (q * b * t**2), STRESS).called(
                "stress_graduated",
                _("Stress in the graduated leaves"),
                _("They act as a beam of uniform strength, under their share of the load."),
            )
            sigma = sheet.let("σ_f", 18 * W * L / (q * b * t**2), STRESS).called(
                "stress_full",
                _("Stress in the full-length leaves"),
                _("Being stiffer, they are stressed half as much again. This is the greatest stress."),
            )
            sheet.result("stress_max", sigma)
        else:
            why = (
                _("Nipping gives every leaf the same stress at this load.")
                if q
                else _("The leaves share the moment at the clamp equally.")
            )
            sigma = sheet.let("σ_b", 6 * W * L / (n * b * t**2), STRESS).called(
                "stress_max", _("Bending stress in the leaves"), why
            )
            sheet.result("stress_graduated", sigma)
            if q:
                sheet.result("stress_full", sigma)
        if self.given.has("load"):
            remedy = _("The leaves are overstressed. Take thicker ones, or more of them.")
            check_stress(sheet, "bending_ok", sigma, self.allowable, _("Check on bending"), remedy)

    def _deflection(self, F: Symbol, W: Symbol, b: Symbol, t: Symbol) -> None:
        sheet, L, n, q, E = self.sheet, self.L, self.n, self.q, self.given.number("elastic_modulus")
        sheet.section(_("Deflection and rate"))
        delta = sheet.let(
            "δ", 12 * W * L**3 / (q * E * b * t**3) if q else 6 * W * L**3 / (n * E * b * t**3), LENGTH
        ).called(
            "deflection",
            _("Deflection of the leaves"),
            _("It is how far the tip of the cantilever moves from the clamp's level."),
        )
        sheet.let("k", F / delta, LINE_FORCE).called(
            "rate", _("Spring rate"), _("It is the whole load over the deflection.")
        )
        if delta > L / 2:
            message = _(
                "The deflection is over half the cantilever's length, so the formulas of a straight beam no"
                " longer hold."
            )
            sheet.warn("large_deflection", message)

    def _rate_alone(self, b: Symbol, t: Symbol) -> None:
        self.sheet.set_aside(inputs.NIPPED, _("The nip is set for a load, and none is given."))
        E, divisor = self.given.number("elastic_modulus"), (12 if self.q else 6) // (1 + self.has_two_arms)
        self.sheet.let("k", (self.q or self.n) * E * b * t**3 / (divisor * self.L**3), LINE_FORCE).called(
            "rate", _("Spring rate"), _("It is the whole load over the deflection.")
        )

    def _nip(self, F: Symbol, W: Symbol, b: Symbol, t: Symbol) -> None:
        sheet, L, n, q = self.sheet, self.L, self.n, self.q
        E, n_f, n_g = self.given.numbers("elastic_modulus", "full_leaves", "graduated_leaves")
        assert q
        sheet.section(_("Nipping"))
        sheet.let("C", 2 * W * L**3 / (n * E * b * t**3), LENGTH).called(
            "nip",
            _("Initial gap (nip)"),
            _("It is the difference between the deflections of the two sets of leaves at equal stress."),
        )
        sheet.let("F_b", F * n_f * n_g / (n * q), FORCE).called(
            "bolt_load",
            _("Load that closes the nip"),
            _("The bolts bend the two sets towards each other until they touch."),
        )
