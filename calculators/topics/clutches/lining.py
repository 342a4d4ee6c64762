"""A lining's sizes, from any two of them."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.functions import sin
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.linings import given_radius
from calculators.topics.clutches.inputs import FACE_WIDTH, INNER, MEAN, OUTER

_SIZES = (*(each.name for each in (*OUTER, *INNER, *MEAN)), "face_width", "diameter_ratio", "width_ratio")
_BY_RATIO = _("From the ratio that is given.")
_BY_SHAPE = _("From the two sizes that are known.")


@dataclass
class Lining:
    """What is known of it so far."""

    sheet: Worksheet
    typed: list[str]  # the inputs that state its sizes
    slope: Expr  # sin α, which a plate goes without
    r_o: Symbol | None
    r_i: Symbol | None
    r_m: Symbol | None
    b: Symbol | None
    x: Symbol | None
    psi: Symbol | None

    @classmethod
    def read(cls, sheet: Worksheet) -> "Lining":
        given = sheet.given
        radii = [given_radius(sheet, pair) for pair in (OUTER, INNER, MEAN)]
        typed = [name for name in _SIZES if given.has(name)]
        if len(typed) > 2:
            sheet.refuse(typed[2], "conflict", _("Two sizes fix the lining. Give no more than two."))
        given.one_of("diameter_ratio", "width_ratio")
        slope = sin(given.number("cone_angle")) if given.choice("kind") == "cone" else NO_FACTOR
        b = sheet.restate("face_width") if given.has("face_width") else None
        x, psi = given.optional("diameter_ratio"), given.optional("width_ratio")
        lining = cls(sheet, typed, slope, radii[0], radii[1], radii[2], b, x, psi)
        if psi and 2 * psi <= slope:
            lining.refuse_order()
        return lining

    def refuse_order(self) -> None:
        self.sheet.refuse(
            self.typed[-1],
            "diameters_out_of_order",
            _("These sizes leave no ring: the inner radius must lie between zero and the outer radius."),
        )

    def complete(self) -> tuple[Symbol, Symbol]:
        """It returns the outer and the inner radius."""
        sheet, s = self.sheet, self.slope
        self._use_ratios()
        r_o, r_i, r_m, b = self.r_o, self.r_i, self.r_m, self.b
        if r_o is None and r_i and self.x:
            r_o = sheet.find(OUTER[1], self.x * r_i, _BY_RATIO)
        elif r_o is None and r_m and b:
            r_o = sheet.find(OUTER[1], r_m + b * s / 2, _BY_SHAPE)
        elif r_o is None and r_i and b:
            r_o = sheet.find(OUTER[1], r_i + b * s, _BY_SHAPE)
        elif r_o is None and r_i and r_m:
            r_o = sheet.find(OUTER[1], 2 * r_m - r_i, _BY_SHAPE)
        assert r_o
        if r_i is None and b:
            r_i = sheet.find(INNER[1], r_m - b * s / 2 if r_m else r_o - b * s, _BY_SHAPE)
        elif r_i is None and r_m:
            r_i = sheet.find(INNER[1], 2 * r_m - r_o, _BY_SHAPE)
        assert r_i
        if r_i.value <= 0 or r_i >= r_o:
            self.refuse_order()
        self._diameters(r_o, r_i)
        return r_o, r_i

    def _use_ratios(self) -> None:
        sheet, s, x, psi = self.sheet, self.slope, self.x, self.psi
        r_o, r_i, r_m, b = self.r_o, self.r_i, self.r_m, self.b
        if x and r_o:
            self.r_i = sheet.find(INNER[1], r_o / x, _BY_RATIO)
        elif x and r_m:
            self.r_i = sheet.find(INNER[1], 2 * r_m / (x + 1), _BY_RATIO)
        elif x and b:
            self.r_i = sheet.find(INNER[1], b * s / (x - 1), _BY_RATIO)
        elif psi and b:
            self.r_m = sheet.find(MEAN[1], psi * b, _BY_RATIO)
        elif psi and r_m:
            self.b = sheet.find(FACE_WIDTH, r_m / psi, _BY_RATIO)
        elif psi and r_o:
            self.b = sheet.find(FACE_WIDTH, 2 * r_o / (2 * psi + s), _BY_RATIO)
        elif psi and r_i:
            self.b = sheet.find(FACE_WIDTH, 2 * r_i / (2 * psi - s), _BY_RATIO)

    def _diameters(self, r_o: Symbol, r_i: Symbol) -> None:
        sheet = self.sheet
        with sheet.on_request(self.slope is NO_FACTOR):
            if self.b is None:
                sheet.find(
                    FACE_WIDTH, (r_o - r_i) / self.slope, _("It is measured across the face that rubs.")
                )
        with sheet.on_request():
            r_m = self.r_m or sheet.find(MEAN[1], (r_o + r_i) / 2, _("Halfway across the lining."))
        for (diameter, _radius), r in ((OUTER, r_o), (INNER, r_i), (MEAN, r_m)):
            if diameter.name not in sheet.results:
                with sheet.on_request(len(self.typed) == 2 or (r is r_m and self.r_m is None)):
                    sheet.find(diameter, 2 * r, _("It is twice the radius."))
