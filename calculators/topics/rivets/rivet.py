"""One rivet: its diameter, and what it resists."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.functions import add_up, amount, empirical, pi, sqrt, whole_millimetres
from calculators.engine.kinds import FORCE, LENGTH
from calculators.engine.worksheet import Worksheet

_THIN_PLATE = amount(8, "mm", LENGTH)


def estimated_diameter(sheet: Worksheet, name: str, notation: str, thickness: Symbol) -> Symbol:
    return sheet.let(notation, empirical(6.1 * sqrt(thickness.in_unit("mm")), "mm", LENGTH), LENGTH).called(
        name,
        _("Rivet diameter by Unwin's rule"),
        _("This workshop rule suits the rivet to the plate. It holds in millimetres only."),
    )


def chosen_diameter(sheet: Worksheet, name: str, thickness: Symbol) -> Symbol:
    estimate = estimated_diameter(sheet, f"{name}_estimate", "d_0", thickness)
    return sheet.let("d", whole_millimetres(estimate), LENGTH).called(
        name, _("Rivet diameter"), _("We round up to a whole millimetre.")
    )


class PerRivet:
    """What one rivet has of something. The outer row differs between unequal straps."""

    def __init__(self, inner: Expr, outer: Expr | None = None) -> None:
        self.inner, self.outer = inner, outer or inner

    def of_rows(self, counts: list[Symbol]) -> Expr:
        if self.outer is self.inner:
            return add_up(counts) * self.inner
        outer = counts[0] * self.outer
        return outer + add_up(counts[1:]) * self.inner if counts[1:] else outer


class Rivet:
    """Of a seam. A resistance whose allowable stress is not given is None."""

    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        given = self.given
        self.t, self.is_unequal = given.number("thickness"), given.flag("unequal_straps")
        self.planes = (
            given.number("double_shear_factor") if given.choice("joint") == "double_strap" else NO_FACTOR
        )
        self.d = sheet.given_or("diameter", self._diameter)
        self.shear = self._in_shear(given.number("allow_shear")) if given.has("allow_shear") else None
        self.outer_thickness = self.t
        if (
            self.is_unequal
            and (t_1 := given.number("strap_thickness", _("Unequal straps need their thickness."))) <= self.t
        ):
            self.outer_thickness = t_1
        self.crushing = (
            self._in_crushing(given.number("allow_crushing")) if given.has("allow_crushing") else None
        )

    def _diameter(self) -> Symbol:
        sheet, t, k = self.sheet, self.t, self.planes
        if self.given.choice("diameter_from") == "unwin":
            if t < _THIN_PLATE:
                sheet.warn(
                    "thin_plate",
                    _(
                        "Unwin's rule is for plates of `8 mm` or more. For a thinner one, books equate shear"
                        " and crushing."
                    ),
                )
            return chosen_diameter(sheet, "diameter", t)
        tau, sigma_cr = self.given.numbers("allow_shear", "allow_crushing")
        d_0 = sheet.let("d_0", 4 * t * sigma_cr / (pi * k * tau), LENGTH).called(
            "diameter_estimate",
            _("Rivet diameter for equal strength"),
            _("We make one rivet as strong in shear as its hole is in crushing."),
        )
        why = _("We round up to a whole millimetre.")
        if d_0 < t:
            why = _(
                "A punch must be as thick as the plate, so we take the thickness, up to a whole millimetre."
            )
        return sheet.let("d", whole_millimetres(t if d_0 < t else d_0), LENGTH).called(
            "diameter", _("Rivet diameter"), why
        )

    def _in_shear(self, tau: Symbol) -> PerRivet:
        sheet, d, k = self.sheet, self.d, self.planes
        why = _("Between two straps a rivet is cut at two sections.")
        if k is NO_FACTOR:
            why = _("The rivet is cut at one section, where the two plates meet.")
        inner = sheet.let("F_s", k * (pi * d**2 / 4) * tau, FORCE).called(
            "rivet_shear", _("One rivet in shear"), why
        )
        if not self.is_unequal:
            return PerRivet(inner)
        outer = sheet.let("F′_s", pi * d**2 / 4 * tau, FORCE).called(
            "outer_rivet_shear",
            _("An outer rivet in shear"),
            _("The outer row passes through one strap, so it is in single shear."),
        )
        return PerRivet(inner, outer)

    def _in_crushing(self, sigma_cr: Symbol) -> PerRivet:
        sheet, d = self.sheet, self.d
        inner = sheet.let("F_c", d * self.t * sigma_cr, FORCE).called(
            "rivet_crushing",
            _("One rivet in crushing"),
            _("Each rivet presses on its hole over a projected area of diameter times thickness."),
        )
        if not self.is_unequal:
            return PerRivet(inner)
        outer = sheet.let("F′_c", d * self.outer_thickness * sigma_cr, FORCE).called(
            "outer_rivet_crushing",
            _("An outer rivet in crushing"),
            _("It joins the plate to one strap, and the thinner of the two is crushed."),
        )
        return PerRivet(inner, outer)
