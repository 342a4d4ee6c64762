"""The sizes of a joint, one after another. What the problem does not settle is None."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import pi, rounded_up, sqrt
from calculators.engine.kinds import LENGTH
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.strength import allowable_tension
from calculators.topics.joints import inputs

USUAL = _("By the usual proportion. It is checked below.")
GREATEST = _("It must meet every condition, so we take the greatest.")


class Sizing:
    """Making one writes the allowable stresses, the load and the rod, which both joints start from."""

    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.found: list[str] = []
        if self.given.has("yield_strength"):
            sheet.section(_("Allowable stresses"))
        self.tension = allowable_tension(sheet, "yield_strength")
        self.shear, self.crushing = self._other_allowables()
        sheet.section(_("Sizes of the joint"))
        P = self.load = self._load()
        self.rod = self.size(
            inputs.ROD,
            P and self.tension and sqrt(4 * P / (pi * self.tension)),
            _("The rod's section must carry the load in tension."),
        )

    @property
    def limits(self) -> dict[str, Symbol | None]:
        return {"allow_tension": self.tension, "allow_shear": self.shear, "allow_crushing": self.crushing}

    def size(self, field: Number, formula: Expr | None, why: Words) -> Symbol | None:
        """The size that is given, or else the formula's, rounded up."""
        title = Text(_("{size}, before rounding"), size=field.label)
        required = self.demand(field, f"{field.name}_required", "req", formula, title, why)
        if self.given.has(field.name):
            return self.sheet.restate(field.name)
        if required is None:
            return None
        self.found.append(field.name)
        rounded = rounded_up(required, self.given.number("round_to"))
        if rounded > required:
            size = self.sheet.find(field, rounded, _("We round it up, and go on with this size."))
        else:
            size = self.sheet.find(field, required, _("It needs no rounding."))
        if size.value <= 0:
            self.sheet.refuse(field.name, "impossible", _("A size must be greater than zero."))
        return size

    def demand(
        self, field: Number, name: str, index: str, formula: Expr | None, title: Words, why: Words
    ) -> Symbol | None:
        """What one condition asks of a size. If the size is given, its check is printed instead."""
        if formula is None:
            return None
        notation = field.symbol + ("" if "_" in field.symbol else "_") + index
        with self.sheet.on_request(self.given.has(field.name)):
            return self.sheet.let(notation, formula, LENGTH).called(name, title, why)

    def around(
        self, field: Number, formula: Expr | None, why: Words, inner: Symbol | None, advice: Words = ""
    ) -> Symbol | None:
        """A diameter that must exceed another."""
        outer = self.size(field, formula, why)
        if outer and inner and outer <= inner:
            message = Text(
                _("This is {outer}, and must be greater than the diameter inside it, {inner}."),
                outer=outer,
                inner=inner,
            )
            if advice and field.name in self.found:
                message = Text("{message} {advice}", message=message, advice=advice)
            self.sheet.refuse(field.name, "diameters_out_of_order", message)
        return outer

    def _other_allowables(self) -> tuple[Symbol | None, Symbol | None]:
        sheet, given = self.sheet, self.given
        shear, crushing = given.optional("allow_shear"), given.optional("allow_crushing")
        from_yield = self.tension if given.has("yield_strength") else None
        if from_yield and not shear:
            shear = sheet.find(
                inputs.ALLOW_SHEAR,
                from_yield / 2,
                _("By the maximum shear stress theory, it is half of that in tension."),
            )
        if from_yield and not crushing:
            crushing = sheet.find(
                inputs.ALLOW_CRUSHING,
                given.number("crushing_ratio") * from_yield,
                _("We take it as a multiple of that in tension."),
            )
        else:
            sheet.set_aside(
                inputs.CRUSHING_RATIO, _("It serves only to find the crushing stress from a yield strength.")
            )
        return shear, crushing

    def _load(self) -> Symbol | None:
        if self.given.has("load"):
            return self.sheet.restate("load")
        d = self.given.optional("rod_diameter")
        if not (d and self.tension):
            return None
        self.found.append("load")
        return self.sheet.find(
            inputs.LOAD,
            pi * d**2 / 4 * self.tension,
            _("No load is given, so the joint must carry as much as its rod."),
        )
