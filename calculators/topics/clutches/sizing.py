"""The second size of a lining, from the torque that it must carry at a pressure."""

from dataclasses import dataclass
from typing import NoReturn

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import cbrt, evaluated, pi, sqrt
from calculators.engine.kinds import LENGTH, TORQUE
from calculators.engine.text import Text, Words
from calculators.engine.untitled import Equation
from calculators.topics.clutches.inputs import FACE_WIDTH, INNER, MEAN, OUTER
from calculators.topics.clutches.lining import Lining

_WHY = _(
    "We write the axial force and the friction radius in terms of this size, and solve the equation of the"
    " torque for it."
)
_NARROWER = Text(_("{reason} Where two linings carry the torque, we take the narrower."), reason=_WHY)
_LAWS = {
    "peak": _("Under uniform wear, $W = 2π·p_max·r_i·(r_o − r_i)$ and $R = (r_o + r_i)/2$."),
    "mean": _("Under uniform wear, $W = π·p_m·(r_o² − r_i²)$ and $R = (r_o + r_i)/2$."),
    "even": _("Under uniform pressure, $W = π·p·(r_o² − r_i²)$ and $R = (2/3)·(r_o³ − r_i³)/(r_o² − r_i²)$."),
}
_PLATE = _("The equation of the torque is $T = n·μ·W·R$. {law}")
_CONE = _("The equation of the torque is $T = n·μ·W·R/sin α$, and $r_o − r_i = b·sin α$. {law}")


@dataclass(frozen=True)
class Sizing:
    lining: Lining
    law: str  # uniform pressure is "even". Under uniform wear the pressure given is the "peak" or the "mean"
    T: Symbol
    n: Expr
    mu: Symbol
    p: Symbol

    def find(self) -> None:
        """It adds the size to the lining."""
        lining = self.lining
        lining.sheet.note(Text(_PLATE if lining.slope is NO_FACTOR else _CONE, law=_LAWS[self.law]))
        if lining.x:
            lining.r_i = self._by_diameter_ratio(lining.x)
        elif lining.psi:
            lining.r_m = self._by_width_ratio(lining.psi)
        elif lining.r_o:
            lining.r_i = self._inner(lining.r_o)
        elif lining.r_i:
            lining.r_o = self._outer(lining.r_i)
        elif lining.r_m:
            lining.b = self._width(lining.r_m)
        elif lining.b:
            lining.r_m = self._mean(lining.b)

    def _ring_torque(self, r_o: Expr, r_i: Expr) -> Expr:
        n, mu, p, s = self.n, self.mu, self.p, self.lining.slope
        if self.law == "peak":
            return pi * n * mu * p * r_i * (r_o**2 - r_i**2) / s
        if self.law == "mean":
            return pi * n * mu * p * (r_o**2 - r_i**2) * (r_o + r_i) / (2 * s)
        return 2 * pi * n * mu * p * (r_o**3 - r_i**3) / (3 * s)

    def _band_torque(self, r_m: Expr, b: Expr) -> Expr:
        """The same, by the mean radius and the width."""
        n, mu, p, s = self.n, self.mu, self.p, self.lining.slope
        if self.law == "peak":
            return 2 * pi * n * mu * p * b * r_m * (r_m - b * s / 2)
        if self.law == "mean":
            return 2 * pi * n * mu * p * b * r_m**2
        return 2 * pi * n * mu * p * b * (r_m**2 + (b * s) ** 2 / 12)

    def _by_diameter_ratio(self, x: Symbol) -> Symbol:
        T, n, mu, p, s = self.T, self.n, self.mu, self.p, self.lining.slope
        cube = {
            "peak": T * s / (pi * n * mu * p * (x**2 - 1)),
            "mean": 2 * T * s / (pi * n * mu * p * (x**2 - 1) * (x + 1)),
            "even": 3 * T * s / (2 * pi * n * mu * p * (x**3 - 1)),
        }[self.law]
        return self.lining.sheet.find(INNER[1], cbrt(cube), _WHY)

    def _by_width_ratio(self, psi: Symbol) -> Symbol:
        T, n, mu, p, s = self.T, self.n, self.mu, self.p, self.lining.slope
        cube = {
            "peak": T * psi / (2 * pi * n * mu * p * (1 - s / (2 * psi))),
            "mean": T * psi / (2 * pi * n * mu * p),
            "even": T * psi / (2 * pi * n * mu * p * (1 + s**2 / (12 * psi**2))),
        }[self.law]
        return self.lining.sheet.find(MEAN[1], cbrt(cube), _WHY)

    def _inner(self, r_o: Symbol) -> Symbol:
        T, n, mu, p, s = self.T, self.n, self.mu, self.p, self.lining.slope
        best = r_o * {"peak": 3**-0.5, "mean": 1 / 3, "even": 0}[self.law]  # where the torque is greatest
        if T > (most := self._ring_torque(r_o, best)):
            self._refuse_beyond(most)
        if self.law == "even":
            return self.lining.sheet.find(INNER[1], cbrt(r_o**3 - 3 * T * s / (2 * pi * n * mu * p)), _WHY)
        return self._root(INNER[1], lambda r_i: (self._ring_torque(r_o, r_i), T), best, r_o, _NARROWER)

    def _outer(self, r_i: Symbol) -> Symbol:
        T, n, mu, p, s = self.T, self.n, self.mu, self.p, self.lining.slope
        if self.law == "even":
            return self.lining.sheet.find(OUTER[1], cbrt(r_i**3 + 3 * T * s / (2 * pi * n * mu * p)), _WHY)
        r_o = sqrt(r_i**2 + T * s / (pi * n * mu * p * r_i))
        if self.law == "peak":
            return self.lining.sheet.find(OUTER[1], r_o, _WHY)
        ample = r_i + cbrt(2 * T * s / (n * mu * p))
        return self._root(OUTER[1], lambda r_o: (self._ring_torque(r_o, r_i), T), r_i, ample, _WHY)

    def _width(self, r_m: Symbol) -> Symbol:
        T, n, mu, p, s = self.T, self.n, self.mu, self.p, self.lining.slope
        best = (1 if self.law == "peak" else 2) * r_m / s
        if T > (most := self._band_torque(r_m, best)):
            self._refuse_beyond(most)
        if self.law == "mean":
            return self.lining.sheet.find(FACE_WIDTH, T / (2 * pi * n * mu * p * r_m**2), _WHY)
        why = _NARROWER if self.law == "peak" else _WHY
        return self._root(FACE_WIDTH, lambda b: (self._band_torque(r_m, b), T), 0 * r_m, best, why)

    def _mean(self, b: Symbol) -> Symbol:
        T, n, mu, p, s = self.T, self.n, self.mu, self.p, self.lining.slope
        if T <= self._band_torque(b * s / 2, b):
            self.lining.sheet.refuse(
                "face_width",
                "no_lining",
                _("A lining so wide carries more than this torque even with no hole. Make it narrower."),
            )
        r_m = sqrt(T / (2 * pi * n * mu * p * b))
        if self.law == "mean":
            return self.lining.sheet.find(MEAN[1], r_m, _WHY)
        return self._root(MEAN[1], lambda r: (self._band_torque(r, b), T), b * s / 2, b * s + 2 * r_m, _WHY)

    def _root(self, field: Number, equation: Equation, low: Expr, high: Expr, why: Words) -> Symbol:
        sheet, blamed = self.lining.sheet, self.lining.typed[0]
        if min(self.T.value, self.n.value) <= 0:
            self.lining.refuse_order()
        between = (Symbol("", low.value, LENGTH, blamed), Symbol("", high.value, LENGTH, blamed))
        return sheet.solve_for(field.symbol, equation, between).called(field.name, field.label, why)

    def _refuse_beyond(self, most: Expr) -> NoReturn:
        message = _(
            "At this pressure no lining of this size carries more than {most}. Enlarge it, or add surfaces."
        )
        self.lining.sheet.refuse(
            self.lining.typed[0], "no_lining", Text(message, most=evaluated(most, TORQUE))
        )
