"""The tensions in a belt on the point of slipping, and the power that they pass."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import ceil, cos, evaluated, exp, sin, sqrt
from calculators.engine.kinds import COUNT, FORCE, LENGTH, POWER, RATIO
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import torque_from_power
from calculators.topics.belts.belt import Belt
from calculators.topics.belts.geometry import Layout


class Tensions:
    def __init__(self, sheet: Worksheet, layout: Layout, belt: Belt) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.wrap, self.v, self.limit = layout.wrap, layout.belt_speed, belt.limit
        sheet.section(_("Tensions"))
        self.ratio = self._ratio()
        self.centrifugal = self._centrifugal(belt.mass) if belt.mass else None

    def solve(self) -> None:
        sheet, P = self.sheet, self.given.optional("power")
        if P:
            sheet.result("power", P)
            n = self._belts(P)
            tight, slack = self._from_power(P, n)
        else:
            sheet.result("belts", n := self.given.optional("belts") or Symbol("n", 1, COUNT))
            tight, slack, P = self._from_limit(n)
        torque_from_power(sheet, P, self.given.number("speed"), title=_("Torque on the small pulley"))
        mean = (tight + slack) / 2
        initial = mean + self.centrifugal if self.centrifugal else mean
        sheet.let("S_0", initial, FORCE).called(
            "tension_initial",
            _("Initial tension"),
            _("The belt's length does not change, so what one side gains in running the other loses."),
        )
        pull = sqrt(tight**2 + slack**2 - 2 * tight * slack * cos(self.wrap))
        sheet.let("R", _all(n, pull), FORCE).called(
            "shaft_load",
            _("Pull on the shaft"),
            _("We add the two sides as vectors. The centrifugal tension does not press on the pulley."),
        )
        if self.given.has("power"):
            self._strength(tight)

    def _ratio(self) -> Symbol:
        f = self.given.number("friction")
        if groove := self.given.optional("groove_angle"):
            f = self.sheet.let("f′", f / sin(groove / 2), RATIO).called(
                "friction_effective",
                _("Effective friction"),
                _("The groove wedges the belt, which multiplies the friction."),
            )
        wrap = self.sheet.let("θ_r", self.wrap, RATIO).called(
            "wrap_radians", _("Wrap in radians"), _("The formula of the tensions takes the angle in radians.")
        )
        return self.sheet.let("λ", exp(f * wrap), RATIO).called(
            "tension_ratio", _("Tension ratio"), _("This is Euler's limit for a belt about to slip.")
        )

    def _centrifugal(self, mass: Symbol) -> Symbol:
        tension = self.sheet.let("S_c", mass * self.v**2, FORCE).called(
            "tension_centrifugal",
            _("Centrifugal tension"),
            _("Swinging round the pulleys stretches the whole belt, and adds nothing to its grip."),
        )
        if self.limit and self.limit <= tension:
            message = _(
                "At this speed the centrifugal tension, {tension}, leaves the belt nothing to drive with."
            )
            self.sheet.refuse("speed", "too_fast", Text(message, tension=evaluated(tension, FORCE)))
        return tension

    def _usable(self, limit: Symbol) -> Expr:
        return limit - self.centrifugal if self.centrifugal else limit

    def _belts(self, P: Symbol) -> Symbol:
        sheet, required = self.sheet, None
        if self.limit:
            each = sheet.let("P_1", self._usable(self.limit) * (1 - 1 / self.ratio) * self.v, POWER).called(
                "power_per_belt",
                _("Power of one belt"),
                _("We load its tight side to the limit, and its slack side as lightly as it will grip."),
            )
            required = sheet.let("n_0", P / each, RATIO).called(
                "belts_required", _("Belts needed"), _("The belts share the power equally.")
            )

        def rounded() -> Symbol:
            # A flat belt is widened, not doubled.
            if required and self.given.has("groove_angle"):
                return sheet.let("n", ceil(required), COUNT).called(
                    "belts", _("Number of belts"), _("We round up to a whole belt.")
                )
            sheet.result("belts", one := Symbol("n", 1, COUNT))
            return one

        return sheet.given_or("belts", rounded)

    def _from_power(self, P: Symbol, n: Symbol) -> tuple[Symbol, Symbol]:
        sheet = self.sheet
        pull = sheet.let("F_t", P / _all(n, self.v), FORCE).called(
            "tension_effective",
            _("Effective pull"),
            _("It is the difference between the two sides of one belt, and power is force times speed."),
        )
        slack = sheet.let("S_2", pull / (self.ratio - 1), FORCE).called(
            "tension_slack",
            _("Slack side"),
            _("We know the difference between the two tensions, and their ratio."),
        )
        return sheet.let("S_1", slack + pull, FORCE).called(
            "tension_tight", _("Tight side"), _("It exceeds the slack side by the effective pull.")
        ), slack

    def _from_limit(self, n: Symbol) -> tuple[Symbol, Symbol, Symbol]:
        sheet = self.sheet
        limit = self.limit or self.given.number(
            "power", _("Give the power, or the tension that the belt may take.")
        )
        why = _("What the centrifugal tension leaves of the limit is there to drive with.")
        if not self.centrifugal:
            why = _("The tight side is loaded to the limit.")
        tight = sheet.let("S_1", self._usable(limit), FORCE).called("tension_tight", _("Tight side"), why)
        slack = sheet.let("S_2", tight / self.ratio, FORCE).called(
            "tension_slack", _("Slack side"), _("It follows from the tension ratio.")
        )
        return (
            tight,
            slack,
            sheet.let("P", _all(n, (tight - slack) * self.v), POWER).called(
                "power",
                _("Power"),
                _("The difference between the two sides drives the pulley, at the speed of the belt."),
            ),
        )

    def _strength(self, tight: Symbol) -> None:
        sheet, given, greatest = self.sheet, self.given, tight
        sheet.section(_("Strength of the belt"))
        if self.centrifugal:
            greatest = sheet.let("S_t", tight + self.centrifugal, FORCE).called(
                "tension_total",
                _("Greatest tension"),
                _("The tight side bears the centrifugal tension as well."),
            )
        if given.has("thickness") and given.has("allow_stress"):
            width = greatest / (given.number("allow_stress") * given.number("thickness"))
            sheet.let("b_min", width, LENGTH).called(
                "width_required",
                _("Width needed"),
                _("The section must carry the greatest tension at the allowable stress."),
            )
        if self.limit:
            sheet.require(greatest <= self.limit).called(
                "tension_ok",
                _("Check on the tension"),
                _("The greatest tension must not exceed the allowable one."),
                passed=_("The belt is strong enough."),
                failed=_("The belt is overloaded. Add belts, widen it, or enlarge the pulleys."),
            )


def _all(belts: Symbol, each: Expr) -> Expr:
    return each if belts.value == 1 else belts * each
