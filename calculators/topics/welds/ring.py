"""A weld all round a bar."""

import math
from collections.abc import Callable, Sequence

from django.utils.translation import gettext_lazy as _

from calculators.engine.bracketing import zero_between
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import cos, pi, sin
from calculators.engine.kinds import ANGLE, LENGTH, LENGTH_CUBED
from calculators.engine.worksheet import Worksheet

_SAMPLES = 72

Flows = Callable[[Symbol, Symbol], Sequence[Expr]]  # the components at a point, whose squares add


class Ring:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet = sheet
        sheet.section(_("The ring of weld"))
        r = self.r = sheet.let("r", sheet.given.number("diameter") / 2, LENGTH).called(
            "radius",
            _("Radius of the ring"),
            _("We treat the welds as lines, and bring in their throat at the end."),
        )
        self.L = sheet.let("L", 2 * pi * r, LENGTH).called(
            "length_total", _("Total length of weld"), _("It is the circumference.")
        )
        self.x_G, self.y_G = (Symbol(f"{axis}_G", 0.0, LENGTH) for axis in "xy")
        sheet.result("centroid_x", self.x_G)
        sheet.result("centroid_y", self.y_G)

    def polar_moment(self) -> Symbol:
        return self.sheet.let("J", 2 * pi * self.r**3, LENGTH_CUBED).called(
            "polar_moment",
            _("Polar moment of the group"),
            _("All of the weld is at this radius. This is for a throat of one unit."),
        )

    def second_moments(self, about_x: bool, about_y: bool) -> tuple[Symbol, Symbol, Symbol | None]:
        with self.sheet.on_request(not (about_x or about_y)):
            I_x = self.sheet.let("I_x", pi * self.r**3, LENGTH_CUBED).called(
                "second_moment_x",
                _("Second moment about a diameter"),
                _("It is half of the polar moment, whichever diameter is taken."),
            )
        self.sheet.result("second_moment_y", I_x)
        return I_x, I_x, None

    def critical_point(self, flows: Flows) -> tuple[Symbol, Symbol]:
        sheet, r = self.sheet, self.r
        found = Symbol("θ", self._worst_angle(flows), ANGLE, "diameter")
        theta = sheet.look_up(
            "critical_angle",
            found,
            _("Place of the critical point"),
            _(
                "We go round the ring by trial to where the force is greatest. The angle is from the $x$"
                " axis."
            ),
        )
        why = _("The critical point $A$ is on the ring, at that angle.")
        return (
            sheet.let("x_A", r * cos(theta), LENGTH).called("critical_x", _("Critical point, across"), why),
            sheet.let("y_A", r * sin(theta), LENGTH).called("critical_y", _("Critical point, height"), why),
        )

    def _worst_angle(self, flows: Flows) -> float:
        """Each component is linear in x and y, so three points give it all round."""
        r = self.r.value
        centre, right, top = (
            [each.value for each in flows(Symbol("", x, LENGTH), Symbol("", y, LENGTH))]
            for x, y in ((0, 0), (r, 0), (0, r))
        )
        waves = [(c, a - c, b - c) for c, a, b in zip(centre, right, top, strict=True)]

        def square(angle: float) -> float:
            return sum((c + a * math.cos(angle) + b * math.sin(angle)) ** 2 for c, a, b in waves)

        def slope(angle: float) -> float:
            x, y = math.cos(angle), math.sin(angle)
            return sum((c + a * x + b * y) * (b * x - a * y) for c, a, b in waves)

        step = math.tau / _SAMPLES
        angles = [math.radians((90 + index * 360 / _SAMPLES) % 360) for index in range(_SAMPLES)]
        peaks = [
            angle
            if abs(slope(angle)) <= 1e-11 * square(angle)
            else zero_between(slope, angle - step, angle + step)
            for angle in angles
            if square(angle) * (1 + 1e-11) >= max(square(angle - step), square(angle + step))
        ]
        most = max(map(square, peaks), default=0)
        return next((angle for angle in peaks if square(angle) * (1 + 1e-10) >= most), angles[0]) % math.tau
