"""The transverse and side welds of a lap joint, which share a load along its axis."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.functions import add_up, evaluated, rounded_up
from calculators.engine.kinds import FORCE, LENGTH
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.welds import fillet
from calculators.topics.welds.angle import unequal_sides


class LapJoint:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.P, self.n = self.given.optional("load"), self.given.number("side_welds")
        self.tau, self.allowance = self.given.number("allow_shear"), self.given.number("end_allowance")
        self.has_transverse = self.given.number("transverse_length").value > 0
        if not self.n.value and self.given.has("side_length"):
            sheet.refuse("side_length", "conflict", _("There are no side welds to have this length."))
        if not self.n.value and not self.has_transverse:
            sheet.refuse("transverse_length", "required", _("With no side welds, give the transverse one."))

    def solve(self) -> None:
        sheet, length = self.sheet, self.given.optional("side_length")
        sheet.section(_("Size of the weld"))
        sheet.assume(fillet.STEADY)
        if self.given.has("member_width") or self.given.has("centroid_distance"):
            self._angle()
            return
        sheet.assume(_("The load acts along the axis of the joint, and the stress is even along each weld."))
        if self.n.value and not length:
            self.given.number("load", _("Give the load, or the length of the side welds."))
            self.given.number("leg", _("Give the leg, or the length of the side welds."))
        if length:
            sheet.result("side_length", length)
        working = self._working(length) if length else None
        a = fillet.throat(sheet, sheet.given_or("leg", lambda: self._leg(working)))
        sheet.section(_("What the welds carry"))
        shares = [self._transverse_capacity(a)] if self.has_transverse else []
        required = self._required_length(a, shares) if self.P and self.n.value else None
        if required and not working:
            working = self._working(
                sheet.let("l", rounded_up(required, self.given.number("round_to")), LENGTH).called(
                    "side_length",
                    _("Length of each side weld"),
                    _("We round up to a length that is easy to mark out."),
                )
            )
        if working:
            shares.append(
                sheet.let("P_s", self.n * a * working * self.tau, FORCE).called(
                    "capacity_side",
                    _("Load that the side welds can carry"),
                    _("A side weld is sheared along its throat."),
                )
            )
        self._capacity(shares)
        sheet.answer("side_length", "side_length_required", "leg", "leg_required", "capacity")

    def _angle(self) -> None:
        sheet = self.sheet
        self.given.one_of("side_length", "member_width")
        if self.n.value != 2:
            sheet.refuse("side_welds", "conflict", _("An angle has two side welds."))
        a = fillet.throat(sheet, sheet.restate("leg"))
        unequal_sides(sheet, a, self._transverse_capacity(a) if self.has_transverse else NO_TERM)

    def _working(self, length: Symbol) -> Symbol:
        if not self.allowance.value:
            return length
        if length <= self.allowance:
            message = _("A side weld must be longer than its end allowance, {allowance}.")
            allowance = evaluated(self.allowance, LENGTH)
            self.sheet.refuse("side_length", "too_short", Text(message, allowance=allowance))
        return self.sheet.let("l_w", length - self.allowance, LENGTH).called(
            "side_length_working",
            _("Working length"),
            _("The start and the stop of a run are not sound, so they do not count."),
        )

    def _across(self) -> Expr:
        """What the transverse welds carry for each unit of throat."""
        count, length = self.given.number("transverse_welds"), self.given.number("transverse_length")
        return (count * length if count.value > 1 else length) * (
            self.given.optional("allow_tension") or self.tau
        )

    def _leg(self, working: Symbol | None) -> Symbol:
        P = self.given.number("load", _("Give the load, or the leg of the weld."))
        rated = [self._across()] if self.has_transverse else []
        rated += [self.n * working * self.tau] if working else []
        return fillet.whole_leg(
            self.sheet, fillet.required_leg(self.sheet, P / (fillet.THROAT * add_up(rated)))
        )

    def _transverse_capacity(self, a: Symbol) -> Symbol:
        why = _("The load pulls across this weld, so we rate its throat in tension.")
        if not self.given.has("allow_tension"):
            why = _(
                "No allowable tension is given, so we rate its throat in shear, which is on the safe side."
            )
        return self.sheet.let("P_t", a * self._across(), FORCE).called(
            "capacity_transverse", _("Load that the transverse weld can carry"), why
        )

    def _required_length(self, a: Symbol, transverse: list[Symbol]) -> Symbol | None:
        assert self.P
        if transverse and transverse[0] >= self.P:
            self.sheet.result("side_length_required", Symbol("l_min", 0.0, LENGTH))
            self.sheet.note(_("The transverse weld carries the whole load, so no side welds are needed."))
            return None
        length = (self.P - transverse[0] if transverse else self.P) / (self.n * a * self.tau)
        why = _("The side welds share, in shear, whatever load is left to them.")
        if self.allowance.value:
            length += self.allowance
            why = _("The side welds share the load that is left to them. Each gets its end allowance too.")
        return self.sheet.let("l_min", length, LENGTH).called("side_length_required", _("Length needed"), why)

    def _capacity(self, shares: list[Symbol]) -> None:
        capacity = self.sheet.let("P_max", add_up(shares), FORCE).called(
            "capacity", _("Greatest safe load"), _("The joint carries what its welds carry together.")
        )
        if self.P:
            self.sheet.require(self.P <= capacity).called(
                "strength_ok",
                _("Check on the welds"),
                _("The load must not exceed what the welds can carry."),
                passed=_("The welds are strong enough."),
                failed=_("The welds are too weak. Lengthen them, or take a larger leg."),
            )
