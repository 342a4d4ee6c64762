"""The tensions in a belt on the point of slipping, and the power that they pass."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, NO_TERM, Expr, Symbol
from calculators.engine.functions import amount, ceil, cos, evaluated, pi, sqrt
from calculators.engine.kinds import FORCE, LENGTH, LINE_FORCE, POWER, RATIO, SPEED, VELOCITY
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.belts import inputs, service
from calculators.topics.belts.belt import Belt
from calculators.topics.belts.geometry import Layout
from calculators.topics.belts.grip import tension_ratio

_FAST = amount(10, "m/s", VELOCITY)
_TOO_FAST = _("At this speed the centrifugal tension, {tension}, leaves the belt nothing to drive with.")


class Tensions:
    def __init__(self, sheet: Worksheet, layout: Layout, belt: Belt) -> None:
        self.sheet, self.given, self.layout, self.belt, self.limit = (
            sheet,
            sheet.given,
            layout,
            belt,
            belt.limit,
        )
        assert layout.wrap
        self.wrap = layout.wrap
        sheet.section(_("Tensions"))
        self.ratio = tension_ratio(sheet, self.wrap)
        self.best_speed = self._best_speed(self.limit, belt.mass) if self.limit and belt.mass else None
        self.is_at_best = not layout.v and not layout.N
        if self.is_at_best and self.best_speed:
            sheet.note(_("No speed is given, so the drive is worked at this one."))
            layout.turn(self.best_speed)
        self.v = layout.v or self.given.number("small_diameter" if layout.N else "speed")
        self.S_c: Expr = self._centrifugal(belt.mass) if belt.mass else NO_TERM

    def solve(self, rated: tuple[Symbol, Expr] | None = None) -> None:
        """`rated` is the design power and the number of belts, where a maker's rating has given them."""
        sheet, has_power = self.sheet, bool(rated) or self.given.has("power")
        if has_power:
            P_d, n = rated or (P_d := service.design_power(sheet), self._belts(P_d))
            S_1, S_2 = self._from_power(P_d, n)
        else:
            S_1, S_2 = self._from_limit(n := service.belts_or_one(sheet))
        if self.given.has("density"):
            self._width_by_density(S_1)
        sheet.let("S_0", (S_1 + S_2) / 2 + self.S_c, FORCE).called(
            "tension_initial",
            _("Initial tension"),
            _("The belt's length does not change, so what one side gains in running the other loses."),
        )
        sheet.let("R", n * sqrt(S_1**2 + S_2**2 - 2 * S_1 * S_2 * cos(self.wrap)), FORCE).called(
            "shaft_load",
            _("Pull on the shaft"),
            _("We add the two sides as vectors. The centrifugal tension does not press on the pulley."),
        )
        if self.limit and self.best_speed:
            with sheet.on_request(not (self.is_at_best and has_power)):
                sheet.let(
                    "P_max", 2 * n * self.limit / 3 * (1 - 1 / self.ratio) * self.best_speed, POWER
                ).called(
                    "power_best",
                    _("Greatest power, at the best speed"),
                    _("Two thirds of the allowable tension are then left to drive with."),
                )
        if has_power:
            self._strength(S_1)
        self._name_what_is_left_out()

    def _best_speed(self, S_max: Symbol, m: Symbol) -> Symbol:
        sheet, layout = self.sheet, self.layout
        with sheet.on_request(bool(layout.v)):
            v = sheet.let("v_b", sqrt(S_max / (3 * m)), VELOCITY).called(
                "best_speed",
                _("Best speed of the belt"),
                _("The power is greatest when the centrifugal tension is a third of the allowable one."),
            )
        if layout.d:
            with sheet.on_request():
                sheet.let("N_b", v / (pi * layout.d), SPEED).called(
                    "best_pulley_speed",
                    _("Best speed of the small pulley"),
                    _("The belt moves with the rim of the small pulley."),
                )
        return v

    def _centrifugal(self, m: Symbol) -> Symbol:
        S_c = self.sheet.let("S_c", m * self.v**2, FORCE).called(
            "tension_centrifugal",
            _("Centrifugal tension"),
            _("Swinging round the pulleys stretches the whole belt, and adds nothing to its grip."),
        )
        if self.limit and self.limit <= S_c:
            self._refuse_speed(evaluated(S_c, FORCE))
        return S_c

    def _refuse_speed(self, tension: Symbol) -> None:
        field = "belt_speed" if self.given.has("belt_speed") else "speed"
        self.sheet.refuse(field, "too_fast", Text(_TOO_FAST, tension=tension))

    def _belts(self, P: Symbol) -> Expr:
        sheet, given = self.sheet, self.given
        if self.limit:
            P_1 = sheet.let("P_1", (self.limit - self.S_c) * (1 - 1 / self.ratio) * self.v, POWER).called(
                "power_per_belt",
                _("Power of one belt"),
                _("We load its tight side to the limit, and its slack side as lightly as it will grip."),
            )
            required = sheet.let("n_0", P / P_1, RATIO).called(
                "belts_required", _("Belts needed"), _("The belts share the power equally.")
            )
            if given.has("groove_angle") and not given.has("belts"):  # a flat belt is widened, not doubled
                n = sheet.find(inputs.BELTS, ceil(required), _("We round up to a whole belt."))
                return NO_FACTOR if n.value == 1 else n
        return service.belts_or_one(sheet)

    def _from_power(self, P: Symbol, n: Expr) -> tuple[Symbol, Symbol]:
        sheet = self.sheet
        F_t = sheet.let("F_t", P / (n * self.v), FORCE).called(
            "tension_effective",
            _("Effective pull"),
            _("It is the difference between the two sides of one belt, and power is force times speed."),
        )
        S_2 = sheet.let("S_2", F_t / (self.ratio - 1), FORCE).called(
            "tension_slack",
            _("Slack side"),
            _("We know the difference between the two tensions, and their ratio."),
        )
        S_1 = sheet.let("S_1", S_2 + F_t, FORCE).called(
            "tension_tight", _("Tight side"), _("It exceeds the slack side by the effective pull.")
        )
        return S_1, S_2

    def _from_limit(self, n: Expr) -> tuple[Symbol, Symbol]:
        sheet = self.sheet
        S_max = self.limit or self.given.number(
            "power", _("Give the power, or the tension that the belt may take.")
        )
        why = _("What the centrifugal tension leaves of the limit is there to drive with.")
        if self.S_c is NO_TERM:
            why = _("The tight side is loaded to the limit.")
        S_1 = sheet.let("S_1", S_max - self.S_c, FORCE).called("tension_tight", _("Tight side"), why)
        S_2 = sheet.let("S_2", S_1 / self.ratio, FORCE).called(
            "tension_slack", _("Slack side"), _("It follows from the tension ratio.")
        )
        why = _("The difference between the two sides drives the pulley, at the speed of the belt.")
        service.power_from(sheet, n * (S_1 - S_2) * self.v, why)
        return S_1, S_2

    def _width_by_density(self, S_1: Symbol) -> None:
        """The centrifugal tension grows with the width, so it is taken off the allowable stress."""
        sheet, given, v = self.sheet, self.given, self.v
        if given.has("allow_per_width") or (given.has("allow_stress") and given.has("thickness")):
            rho, t = given.numbers("density", "thickness")
            if given.has("allow_stress"):
                usable = t * (given.number("allow_stress") - rho * v**2)
            else:
                usable = given.number("allow_per_width") - rho * t * v**2
            if usable <= 0:
                self._refuse_speed(evaluated(rho * t * v**2, LINE_FORCE))
            if given.has("power"):
                sheet.let("b_min", S_1 / usable, LENGTH).called(
                    "width_required",
                    _("Width needed"),
                    _(
                        "The centrifugal tension takes its part of every unit of width. The rest carries the"
                        " tight side."
                    ),
                )
        if self.belt.seeks_width and isinstance(b := sheet.results["width_required"], Symbol):
            self.S_c = self._centrifugal(self.belt.mass_at(b))

    def _strength(self, S_1: Symbol) -> None:
        sheet, given, S_t = self.sheet, self.given, S_1
        sheet.section(_("Strength of the belt"))
        if self.S_c is not NO_TERM:
            S_t = sheet.let("S_t", S_1 + self.S_c, FORCE).called(
                "tension_total",
                _("Greatest tension"),
                _("The tight side bears the centrifugal tension as well."),
            )
        q: Expr | None = given.optional("allow_per_width")
        if given.has("thickness") and given.has("allow_stress"):
            q = given.number("allow_stress") * given.number("thickness")
        if q and not given.has("density"):
            sheet.let("b_min", S_t / q, LENGTH).called(
                "width_required",
                _("Width needed"),
                _("The section must carry the greatest tension at the allowable stress."),
            )
        if self.limit:
            sheet.require(S_t <= self.limit).called(
                "tension_ok",
                _("Check on the tension"),
                _("The greatest tension must not exceed the allowable one."),
                passed=_("The belt is strong enough."),
                failed=_("The belt is overloaded. Add belts, widen it, or enlarge the pulleys."),
            )

    def _name_what_is_left_out(self) -> None:
        sheet = self.sheet
        sheet.assume(
            _(
                "The belt is on the point of slipping, and the stress of bending it round the pulleys is left"
                " out."
            )
        )
        if self.S_c is not NO_TERM:
            return
        if self.v > _FAST and not self.given.has("mass_per_length"):
            message = _(
                "At {speed} the centrifugal tension matters, but it is left out. Give the belt's density or"
                " its mass."
            )
            sheet.warn("centrifugal_ignored", Text(message, speed=self.v))
        sheet.assume(_("The centrifugal tension is left out."))
