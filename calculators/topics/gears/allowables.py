"""What the teeth of a pair may be stressed to, in contact and in bending."""

from collections.abc import Callable

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import amount, empirical, least
from calculators.engine.kinds import LENGTH, STRESS
from calculators.engine.text import LeftToRight, Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.lookups import Factor
from calculators.topics.gears import factors

_MEMBERS = {"pinion": _("the pinion"), "wheel": _("the wheel")}
# Outside these, a number cannot be on that scale at all.
_SCALES = {"HB": (100, 700), "HRC": (20, 70)}
_FINE_BELOW = amount(3, "mm", LENGTH)
_BY_TREATMENT = _("From the `GOST 21354` table, for this heat treatment.")
_LONG_LIFE = _("We take a long life, beyond the knee of the fatigue curve.")


def factor(sheet: Worksheet, name: str, otherwise: Callable[[Factor], Symbol]) -> Symbol:
    return Factor(sheet, factors.FACTORS[name]).given_or(otherwise)


def hardness_class(sheet: Worksheet) -> str:
    return "soft" if sheet.given.choice("treatment") == "normalised" else "hard"


class Allowables:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.steel = factors.treatment(self.given.choice("treatment"))
        self.hardness = {member: self._hardness(member, index) for index, member in enumerate(_MEMBERS, 1)}

    def _hardness(self, member: str, index: int) -> Symbol:
        name, scale = f"hardness_{member}", self.steel["scale"]
        hardness, low, high = self.given.number(name), int(self.steel["low"]), int(self.steel["high"])
        values = {"low": low, "high": high, "scale": LeftToRight(scale)}
        if not _SCALES[scale][0] <= hardness.value <= _SCALES[scale][1]:
            message = _("This treatment's hardness is given in {scale}, usually from {low} to {high}.")
            self.sheet.refuse(name, "wrong_scale", Text(message, **values))
        if not low <= hardness.value <= high:
            message = _(
                "The hardness of {member} is outside the table's range for this treatment, {low} to {high}"
                " {scale}, so its limits are uncertain."
            )
            self.sheet.warn("hardness_range", Text(message, member=_MEMBERS[member], **values))
        return hardness.named(f"{scale}_{index}")

    def contact(self) -> Symbol:
        sheet = self.sheet
        sheet.section(_("Allowable contact stress"))
        slope, constant = float(self.steel["contact_slope"]), float(self.steel["contact_constant"])
        limits = [
            sheet.let(
                f"σ_Hlim{index}",
                empirical(slope * hardness + constant if constant else slope * hardness, "MPa", STRESS),
                STRESS,
            ).called(
                f"contact_limit_{member}",
                Text(_("Contact endurance limit of {member}"), member=_MEMBERS[member]),
                _BY_TREATMENT,
            )
            for index, (member, hardness) in enumerate(self.hardness.items(), 1)
        ]
        S_H = factor(sheet, "s_h", lambda it: it.taken(float(self.steel["s_h"]), _BY_TREATMENT))
        by_finish = _("From the `GOST 21354` table, for this finish of the flanks.")
        Z_R = factor(
            sheet, "z_r", lambda it: it.taken(factors.ROUGHNESS[self.given.choice("finish")], by_finish)
        )
        K_HL = factor(sheet, "k_hl", lambda it: it.taken(1, _LONG_LIFE))
        first, second = (
            sheet.let(f"[σ_H{index}]", limit / S_H * Z_R * K_HL, STRESS).called(
                f"allow_contact_{member}",
                Text(_("Allowable contact stress of {member}"), member=_MEMBERS[member]),
                _("We divide the limit by the safety factor, and correct it for finish and life."),
            )
            for index, (member, limit) in enumerate(zip(_MEMBERS, limits, strict=True), 1)
        )
        expr, why = least(first, second), _("The weaker flank pits first, so it sets the limit.")
        if self.given.choice("contact_rule") == "combined":
            expr = least(0.45 * (first + second), 1.23 * (first if first <= second else second))
            why = _("The course takes `0.45` of the sum of the two values, up to `1.23` times the lower.")
        return sheet.let("[σ_H]", expr, STRESS).called(
            "allow_contact", _("Allowable contact stress of the pair"), why
        )

    def bending(self, module: Symbol) -> list[Symbol]:
        """For the pinion, then the wheel."""
        sheet = self.sheet
        sheet.section(_("Allowable bending stress"))
        pinion = factor(sheet, "bending_limit", lambda it: self._bending_limit(it, "pinion", module))
        limits = [pinion, pinion]
        if self.given.has("bending_limit_wheel") or (
            float(self.steel["bending_slope"]) and not self.given.has("bending_limit")
        ):
            limits[1] = factor(
                sheet, "bending_limit_wheel", lambda it: self._bending_limit(it, "wheel", module)
            )
        S_b = factor(sheet, "s_b", lambda it: it.taken(float(self.steel["s_b"]), _BY_TREATMENT))
        Y_R = factor(sheet, "y_r", lambda it: it.taken(1, _("We take the root as unpolished.")))
        K_bL = factor(sheet, "k_bl", lambda it: it.taken(1, _LONG_LIFE))
        K_bc = factor(sheet, "k_bc", self._reversal)

        def allowable(limit: Symbol) -> Expr:
            return limit / S_b * Y_R * K_bL * K_bc

        why = _("We divide the limit by the safety factor, and correct it for finish, life and reversal.")
        if limits[1] is pinion:
            both = sheet.let("[σ_b]", allowable(pinion), STRESS).called(
                "allow_bending", _("Allowable bending stress"), why
            )
            sheet.result("allow_bending_wheel", both)
            return [both, both]
        return [
            sheet.let(f"[σ_b{index}]", allowable(limit), STRESS).called(
                name, Text(_("Allowable bending stress of {member}"), member=member), why
            )
            for index, (name, member, limit) in enumerate(
                zip(("allow_bending", "allow_bending_wheel"), _MEMBERS.values(), limits, strict=True), 1
            )
        ]

    def _bending_limit(self, it: Factor, member: str, module: Symbol) -> Symbol:
        if slope := float(self.steel["bending_slope"]):
            return it.worked(empirical(slope * self.hardness[member], "MPa", STRESS), _BY_TREATMENT)
        column = "fine_bending_constant" if module < _FINE_BELOW else "bending_constant"
        return it.taken(float(self.steel[column]), _BY_TREATMENT)

    def _reversal(self, it: Factor) -> Symbol:
        if self.given.flag("reversing"):
            return it.taken(
                factors.REVERSING[hardness_class(self.sheet)],
                _("From the `GOST 21354` table, for teeth that are loaded on both sides."),
            )
        return it.taken(1, _("The teeth are loaded on one side only."))
