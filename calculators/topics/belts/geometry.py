"""A belt on two pulleys: its speeds, its wrap and its length."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import FieldError, Refusal
from calculators.engine.expressions import Symbol
from calculators.engine.functions import asin, degrees, evaluated, pi, sqrt
from calculators.engine.kinds import LENGTH, SPEED
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.belts import inputs

_WITH_THE_RIM = _("The belt moves with the rim of the small pulley.")
_OVERLAP = _("The pulleys would run into each other. This must be more than {least}.")


class Layout:
    """Whatever the problem leaves open is None."""

    def __init__(self, sheet: Worksheet, *, needs_wrap: bool) -> None:
        self.sheet, self.given = sheet, sheet.given
        given = self.given
        self.is_crossed = given.choice("arrangement") == "crossed"
        if self.is_crossed and given.differs_from_default("large_pulley"):
            message = _("V-belts on a flat pulley cannot be crossed.")
            raise Refusal(
                *(FieldError(name, "conflict", message) for name in ("arrangement", "large_pulley"))
            )
        sheet.section(_("The drive"))
        spacing = given.one_of("length", "centre_distance", "wrap_angle")
        is_laid_out = spacing != "wrap_angle" and (needs_wrap or bool(spacing))
        self.N, self.v = given.optional("speed"), given.optional("belt_speed")
        self.d = self._small_pulley(needed=is_laid_out)
        self.D = self._large_pulley(needed=is_laid_out)
        if self.N or self.v:
            self.turn(self.v)
        self.wrap = sheet.restate("wrap_angle") if spacing == "wrap_angle" else None
        if is_laid_out and self.d and self.D:
            self.wrap = self._wrap_and_length(self.d, self.D)

    def turn(self, v: Symbol | None) -> None:
        """The speeds, from the belt's or else from the pulley's."""
        sheet, d = self.sheet, self.d
        if v:
            sheet.result("belt_speed", v)
            if d and not self.N:
                self.N = sheet.find(inputs.SPEED, v / (pi * d), _WITH_THE_RIM)
        if self.N and d and self.D:
            sheet.let("N_2", self.N * d / self.D, SPEED).called(
                "speed_driven",
                _("Speed of the large pulley"),
                _("Without slip, both rims move with the belt."),
            )
        self.v = v or (
            sheet.find(inputs.BELT_SPEED, pi * d * self.N, _WITH_THE_RIM) if d and self.N else None
        )

    def _small_pulley(self, *, needed: bool) -> Symbol | None:
        given = self.given
        if given.has("small_diameter"):
            given.one_of("belt_speed", "speed")
        elif self.v and self.N:
            return self.sheet.find(inputs.SMALL, self.v / (pi * self.N), _WITH_THE_RIM)
        elif not (needed or given.has("large_diameter") or given.has("ratio")):
            return None
        return self.sheet.restate("small_diameter")

    def _large_pulley(self, *, needed: bool) -> Symbol | None:
        sheet, d, why = self.sheet, self.d, _("The speeds are in inverse proportion to the diameters.")
        known = self.given.one_of(
            "large_diameter", "ratio", needed=_("Give the large pulley, or the ratio.") if needed else None
        )
        if not (known and d):
            return None
        if known == "ratio":
            return sheet.find(inputs.LARGE, sheet.restate("ratio") * d, why)
        if d > (D := sheet.restate("large_diameter")):
            sheet.refuse(
                "large_diameter", "out_of_order", _("The large pulley cannot be smaller than the small one.")
            )
        sheet.find(inputs.SPEED_RATIO, D / d, why)
        return D

    def _wrap_and_length(self, d: Symbol, D: Symbol) -> Symbol:
        sheet, touching = self.sheet, (d + D) / 2
        slant = D + d if self.is_crossed else D - d
        if self.given.has("length"):
            L, shortest = sheet.restate("length"), 2 * touching + pi * (D + d) / 2 + slant**2 / (4 * touching)
            if shortest >= L:
                sheet.refuse("length", "wheels_overlap", Text(_OVERLAP, least=evaluated(shortest, LENGTH)))
            B = sheet.let("B", L - pi * (D + d) / 2, LENGTH).called(
                "length_free",
                _("Length beyond half of each pulley"),
                _("It is the two straight runs, and the correction for their slant."),
            )
            a = sheet.find(
                inputs.CENTRES,
                (B + sqrt(B**2 - 2 * slant**2)) / 4,
                _("We solve the formula of the length for the distance that this belt gives."),
            )
        else:
            a = sheet.restate("centre_distance")
        if a <= touching:
            sheet.refuse(
                "centre_distance", "wheels_overlap", Text(_OVERLAP, least=evaluated(touching, LENGTH))
            )
        if self.is_crossed:
            wrap = sheet.find(
                inputs.WRAP,
                degrees(180) + 2 * asin((D + d) / (2 * a)),
                _("A crossed belt wraps both pulleys alike, over more than half a turn."),
            )
        else:
            wrap = sheet.find(
                inputs.WRAP,
                degrees(180) - 2 * asin((D - d) / (2 * a)),
                _("The belt grips the small pulley over the smaller arc, so it slips there first."),
            )
        if not self.given.has("length"):
            sheet.find(
                inputs.BELT_LENGTH,
                2 * a + pi * (D + d) / 2 + slant**2 / (4 * a),
                _("We count the two straight runs, half of each pulley, and a correction for the slant."),
            )
        return wrap
