"""Loads out of the plane of a weld group, which pull its welds off the face that they stand on."""

from collections.abc import Callable

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.errors import FieldError, Refusal
from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.fields import ANY, NOT_NEGATIVE, Choice, Number
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import FORCE, LENGTH, STRESS, TORQUE
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.eccentric import Resultant

OUT_OF_PLANE = Group(
    _("Loads out of the plane"),
    (
        Number(
            "standoff",
            _("Distance of the loads in front of the weld"),
            "e_z",
            LENGTH,
            NOT_NEGATIVE,
            default="0 mm",
            hint=_("As at the end of a bar that is welded to a wall."),
        ),
        Number(
            "axial_load",
            _("Pull at the centroid"),
            "P_z",
            FORCE,
            ANY,
            default="0 N",
            hint=_("Square to the plane of the welds. A push is negative."),
        ),
        Number(
            "moment_x",
            _("Applied moment about the horizontal axis"),
            "M_x0",
            TORQUE,
            ANY,
            optional=True,
            hint=_("Positive if it pulls on the top of the weld."),
        ),
        Number(
            "moment_y",
            _("Applied moment about the vertical axis"),
            "M_y0",
            TORQUE,
            ANY,
            optional=True,
            hint=_("Positive if it pulls on the left of the weld."),
        ),
        Choice(
            "combine",
            _("Combining pull and shear"),
            {"max_shear": _("Maximum shear stress"), "vector": _("As vectors")},
            default="max_shear",
            hint=_("Khurmi and Bhandari take the first, and Shigley the second."),
        ),
    ),
)
_NAMES = ("standoff", "axial_load", "moment_x", "moment_y")
_WHY_MOMENT = _("A force in front of the weld bends it as well.")
_WHY_SKEW = _("The group is not symmetric, so the pull varies along both axes under either moment.")

SecondMoments = Callable[[bool, bool], tuple[Symbol, Symbol, Symbol | None]]


def is_out_of_plane(given: Inputs) -> bool:
    return any(given.term(name) is not NO_TERM for name in _NAMES)


class Bending:
    def __init__(self, sheet: Worksheet, load: Resultant, L: Symbol, second_moments: SecondMoments) -> None:
        self.sheet, self.L = sheet, L
        e, self.P_z, M_x0, M_y0 = map(sheet.given.term, _NAMES)
        P_x, P_y = (each if each.value else NO_TERM for each in (load.x, load.y))
        sheet.section(_("Bending of the welds"))
        self.M_x: Expr = NO_TERM
        self.M_y: Expr = NO_TERM
        self.a: Expr = NO_TERM
        self.b: Expr = NO_TERM
        if (moment := M_x0 - e * P_y).value:
            self.M_x = sheet.let("M_x", moment, TORQUE).called(
                "bending_moment_x", _("Moment about the horizontal axis"), _WHY_MOMENT
            )
        if (moment := M_y0 + e * P_x).value:
            self.M_y = sheet.let("M_y", moment, TORQUE).called(
                "bending_moment_y", _("Moment about the vertical axis"), _WHY_MOMENT
            )
        self.I_x, self.I_y, I_xy = second_moments(self.M_x is not NO_TERM, self.M_y is not NO_TERM)
        self.is_skew = bool(I_xy)
        self.is_loaded = bool(self.P_z.value or self.M_x.value or self.M_y.value)
        if self.M_x.value or self.M_y.value:
            self._slopes(I_xy)

    def flow(self, x: Expr, y: Expr) -> Expr:
        """The pull on a unit of length, at this place from the centroid."""
        if self.is_skew:
            return self.P_z / self.L + self.a * x + self.b * y
        return self.P_z / self.L + self.M_x * y / self.I_x - self.M_y * x / self.I_y

    def _slopes(self, I_xy: Symbol | None) -> None:
        sheet, M_x, M_y, I_x, I_y = self.sheet, self.M_x, self.M_y, self.I_x, self.I_y
        product, polar = I_xy.value if I_xy else 0, I_x.value + I_y.value
        if I_x.value * I_y.value - product**2 > 1e-9 * polar**2:
            if not I_xy:
                return
            a, b = (
                -((M_y * I_x + M_x * I_xy) / (I_x * I_y - I_xy**2)),
                (M_x * I_y + M_y * I_xy) / (I_x * I_y - I_xy**2),
            )
        else:
            # All the weld lies on one line, which resists only a moment that is square to it.
            about_line = abs(
                complex(
                    M_x.value * I_y.value + M_y.value * product, M_x.value * product + M_y.value * I_x.value
                )
            )
            if about_line > 1e-6 * polar * abs(complex(M_x.value, M_y.value)):
                self._refuse_hinge()
            a, b = -(M_y / (I_x + I_y)), M_x / (I_x + I_y)
        if I_xy:
            self.a = sheet.let("c_x", a, STRESS).called(
                "flow_slope_x", _("Growth of the pull to the right"), _WHY_SKEW
            )
            self.b = sheet.let("c_y", b, STRESS).called(
                "flow_slope_y", _("Growth of the pull upwards"), _WHY_SKEW
            )
        else:  # a moment of mere rounding noise would be divided by a second moment of zero
            self.M_x, self.M_y = (M_x, NO_TERM) if I_x > I_y else (NO_TERM, M_y)

    def _refuse_hinge(self) -> None:
        message = _(
            "One straight weld is a hinge: it cannot resist bending about its own line. Add a run beside it."
        )
        causes = [
            name for name in _NAMES if name != "axial_load" and self.sheet.given.term(name) is not NO_TERM
        ]
        raise Refusal(*(FieldError(name, "no_stiffness", message) for name in ("lines", *causes)))
