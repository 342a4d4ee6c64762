"""What a shaft may be stressed to: as given, by the ASME code, or by a theory of failure."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.functions import least
from calculators.engine.kinds import STRESS
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import failure, fields

KEYWAY = 0.75
THEORIES = failure.theories("tresca", "von_mises", "rankine")
SAFETY_FACTOR = fields.SAFETY_FACTOR.but(default=1, optional=False, hint=_("It divides the yield strength."))


class Allowables:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, given = sheet, sheet.given
        self.theory = given.choice("theory") if given.has("theory") else ""
        self.shear = self.bending = self.normal = None
        if self.theory:
            self.normal = self._with_keyway("design_normal_stress", self._by_theory())
        else:
            sheet.set_aside(SAFETY_FACTOR, _("It applies only with a theory of failure."))
            self.shear = self._with_keyway("design_stress", self._shear())
            self.bending = self._with_keyway("design_bending_stress", given.optional("allow_bending"))

    def _by_theory(self) -> Symbol:
        given = self.sheet.given
        for other in ("allow_shear", "allow_bending", "ultimate_strength"):
            given.one_of("theory", other)
        sigma_y, n = given.numbers("yield_strength", "safety_factor")
        return self.sheet.let("[σ]", sigma_y / n, STRESS).called(
            "allow_normal",
            _("Allowable normal stress"),
            _("We divide the yield strength by the safety factor."),
        )

    def _shear(self) -> Symbol | None:
        sheet, given, strengths = self.sheet, self.sheet.given, ("yield_strength", "ultimate_strength")
        for name in strengths:
            given.one_of("allow_shear", name)
        if not any(map(given.has, strengths)):
            return given.optional("allow_shear")
        sigma_y, sigma_u = given.numbers(*strengths, needed=_("The code's rule needs both strengths."))
        if sigma_y > sigma_u:
            sheet.refuse(
                "yield_strength", "out_of_order", _("A steel cannot yield above its ultimate strength.")
            )
        return sheet.find(
            fields.ALLOW_SHEAR,
            least(0.3 * sigma_y, 0.18 * sigma_u),
            _("The `ASME` code takes the lesser of these two fractions."),
        )

    def _with_keyway(self, name: str, allowable: Symbol | None) -> Symbol | None:
        sheet = self.sheet
        if allowable and sheet.given.flag("keyway"):
            return sheet.let(f"[{allowable.notation[1]}_k]", KEYWAY * allowable, STRESS).called(
                name,
                _("Allowable stress with a keyway"),
                _("A keyway weakens the shaft and concentrates the stress, so the code takes off a quarter."),
            )
        if allowable:
            sheet.result(name, allowable)
        return allowable
