"""The stresses at one section of a straight or curved member, and how near they are to its limit."""

from collections.abc import Callable
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.functions import key_of_greatest, size_of, term
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import LENGTH, STRESS, TORQUE
from calculators.engine.text import Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.failure import greatest_shear, of_normal_and_shear
from calculators.topics.stresses.section import Sizes, write_properties, write_shape
from calculators.topics.stresses.shapes import Bending, Flanged, Plain, Rectangle, Shape

_FLATTEST = 1000  # radius over depth. Beyond it the neutral axis's offset is lost in rounding
_PLACES = (_("the inner face"), _("the outer face"), _("the centroid's level"))


class Point(NamedTuple):
    place: Words
    sigma: Expr
    tau: Expr

    def principal(self, sign: int) -> Expr:
        if self.tau is NO_TERM:
            return self.sigma if sign * self.sigma.value > 0 else NO_TERM
        radius = greatest_shear(self.sigma, self.tau)
        return self.sigma / 2 + radius if sign > 0 else self.sigma / 2 - radius


def worst(points: list[Point], measure: Callable[[Point], Expr]) -> Point:
    return points[key_of_greatest({index: measure(point) for index, point in enumerate(points)})]


class Limit(NamedTuple):
    theory: str
    tension: Symbol
    compression: Symbol | None  # Rankine's theory alone tells the two apart
    poisson: Expr

    def demand(self, points: list[Point]) -> tuple[int, int]:
        """The point that is nearest to its limit, and 1, or −1 if it is so in compression."""
        cases = (
            (index, sign) for index in range(len(points)) for sign in ((1, -1) if self.compression else (1,))
        )
        return key_of_greatest(
            {(index, sign): self.stress(points[index], sign) / self.allowable(sign) for index, sign in cases}
        )

    def stress(self, point: Point, sign: int) -> Expr:
        if self.compression:
            return size_of(point.principal(sign))
        return of_normal_and_shear(self.theory, point.sigma, point.tau, self.poisson)

    def allowable(self, sign: int) -> Symbol:
        return self.compression if self.compression and sign < 0 else self.tension

    def usage(self, points: list[Point]) -> float:
        index, sign = self.demand(points)
        return self.stress(points[index], sign).value / self.allowable(sign).value


def _points(given: Inputs, faces: list[Expr], axial: Expr, torsion: Expr, transverse: Expr) -> list[Point]:
    is_spread = transverse is not NO_TERM and given.choice("shear_model") == "average"
    points = [
        Point(place, sigma, torsion + transverse if is_spread else torsion)
        for place, sigma in zip(_PLACES, faces, strict=False)
    ]
    return [*points, Point(_PLACES[2], axial, torsion + transverse)]


def _arm(given: Inputs, centroid: Expr, R: Expr | None) -> Expr:
    """From the centroid to the axial load's line."""
    if given.one_of("eccentricity", "load_offset") == "eccentricity":
        return given.term("eccentricity")
    if R is not None:
        return given.term("load_offset") + R
    return given.term("load_offset") + centroid if given.has("load_offset") else NO_TERM


def plain_points(given: Inputs, shape: Plain) -> list[Point]:
    """Of a straight member, with each stress as one formula of its sizes."""
    N, V = given.term("axial_load"), given.term("shear_load")
    axial, bending = (
        shape.axial(N),
        shape.bending(given.term("moment") + N * _arm(given, shape.depth / 2, None)),
    )
    transverse = shape.axial(V)
    if V is not NO_TERM and given.choice("shear_model") == "peak":
        transverse = shape.peak_ratio() * transverse
    return _points(
        given, [axial + bending, axial - bending], axial, shape.torsion(given.term("torque")), transverse
    )


class Member:
    """Writes the steps from the section's sizes to its stresses."""

    def __init__(self, sheet: Worksheet, sizes: Sizes) -> None:
        self.sheet, self.given, self.r_i = sheet, sheet.given, sizes.get("inner_radius")
        given = sheet.given
        self.N, self.V = given.term("axial_load"), given.term("shear_load")
        self.is_bent = bool(
            given.term("moment").value
            or (self.N * _arm(given, sizes.get("width") or sizes["diameter"], self.r_i)).value
        )
        sheet.section(_("The section"))
        self.shape: Shape = write_shape(sheet, sizes)
        has_peak = self.V is not NO_TERM and given.choice("shear_model") == "peak"
        self.found: Bending = write_properties(
            sheet,
            self.shape,
            needs_second_moment=(self.is_bent and self.r_i is None)
            or (has_peak and not isinstance(self.shape, Plain)),
            needs_centroid=self.r_i is not None,
        )
        faces, axial = self._normal()
        self.points = _points(given, faces, axial, self._torsion(), self._transverse(has_peak))

    def _normal(self) -> tuple[list[Expr], Expr]:
        sheet, (A, c, I_x), h, r_i = self.sheet, self.found, self.shape.depth, self.r_i
        R, r_o, r_n = self._radii(r_i) if r_i else (None, None, None)
        sheet.section(_("Stresses"))
        M = self._moment(_arm(self.given, c, R))
        axial = self.sheet.let("σ_a", (self.N / A), STRESS).called_if_worked(
            "stress_axial",
            _("Axial stress"),
            _("We take the load as spread evenly over the area that resists it."),
        )
        inner, outer = M * c / I_x, M * (h - c) / I_x
        why = _(
            "The bending stress grows in a straight line from the centroid, and adds to the axial stress."
        )
        if r_i and R and r_o and r_n:
            inner, outer = M * (r_n - r_i) / (A * (R - r_n) * r_i), M * (r_o - r_n) / (A * (R - r_n) * r_o)
            why = _(
                "By Winkler's theory the bending stress follows a hyperbola, which is steepest on the inside."
            )
        if M is NO_TERM:
            for name in ("stress_inner", "stress_outer"):
                sheet.result(name, sheet.results["stress_axial"])
            return [axial, axial], axial
        return [
            self.sheet.let("σ_i", (axial + inner), STRESS).called_if_worked(
                "stress_inner", _("Stress at the inner face"), why
            ),
            self.sheet.let("σ_o", (axial - outer), STRESS).called_if_worked(
                "stress_outer",
                _("Stress at the outer face"),
                _("The bending stress has the other sign here. Tension is positive."),
            ),
        ], axial

    def _radii(self, r_i: Expr) -> tuple[Symbol, Symbol, Symbol]:
        sheet, (A, c, _second_moment), h = self.sheet, self.found, self.shape.depth
        if r_i > _FLATTEST * h:
            sheet.refuse(
                "inner_radius",
                "too_large",
                _("A curve this gentle is a straight member. Leave the radius empty."),
            )
        r_o = sheet.let("r_o", r_i + h, LENGTH).called(
            "outer_radius",
            _("Radius of the outer face"),
            _("Radii are measured from the centre of the curve."),
        )
        R = sheet.let("R", r_i + c, LENGTH).called(
            "centroid_radius",
            _("Radius of the centroid"),
            _("Radii are measured from the centre of the curve."),
        )
        r_n = sheet.let("r_n", self.shape.neutral_radius(A, r_i, r_o, R), LENGTH).called(
            "neutral_radius",
            _("Radius of the neutral axis"),
            _("In a curved member it lies inside the centroid. Keep its figures, for the two are close."),
        )
        return R, r_o, r_n

    def _moment(self, arm: Expr) -> Expr:
        sheet, applied = self.sheet, self.given.number("moment")
        if self.N * arm is NO_TERM:
            sheet.result("moment", applied)
            return term(applied)
        return sheet.let("M", term(applied) + self.N * arm, TORQUE).called(
            "moment",
            _("Bending moment"),
            _(
                "The axial load acts off the centroid, so it bends the section. Positive stretches the inner"
                " face."
            ),
        )

    def _torsion(self) -> Expr:
        T, why = self.given.term("torque"), _("It is greatest at the surface.")
        if isinstance(self.shape, Rectangle):
            why = _("It is greatest in the middle of the long side. To be safe we take it at every point.")
        if isinstance(self.shape, Flanged):
            why = _("We treat the section as thin strips. No published example confirms this formula here.")
        formula = NO_TERM if T is NO_TERM else self.shape.torsion(T)
        return self.sheet.let("τ_t", (formula), STRESS).called_if_worked(
            "stress_torsion", _("Torsional shear stress"), why
        )

    def _transverse(self, has_peak: bool) -> Expr:
        formula, why = (
            self.V / self.found.area,
            _("We take the load as spread evenly over the area that resists it."),
        )
        if has_peak:
            formula, why = (
                self.shape.transverse(self.sheet, self.V, self.found),
                _("It is zero at the faces, and greatest about the centroid."),
            )
        return self.sheet.let("τ_v", (formula), STRESS).called_if_worked(
            "stress_transverse", _("Transverse shear stress"), why
        )
