"""The contact and bending stresses of a spur or helical pair, by the textbook form of GOST 21354."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import asin, atan, cos, degrees, empirical, pi, sin, sqrt, tan
from calculators.engine.kinds import ANGLE, LENGTH, RATIO, STRESS
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import torque_from_power
from calculators.mechanics.lookups import Factor, read_between
from calculators.topics.gears import factors, pitch_circle
from calculators.topics.gears.allowables import Allowables, factor, hardness_class

_PRESSURE_ANGLE = degrees(20).named("α")
_WHEEL_CHECK = _("Check on the wheel's teeth")
_BENDING_CHECKS = {"bending_pinion_ok": _("Check on the pinion's teeth"), "bending_wheel_ok": _WHEEL_CHECK}


class Rating:
    def __init__(self, sheet: Worksheet, module: Symbol, width: Symbol) -> None:
        self.sheet, self.given, self.m, self.b = sheet, sheet.given, module, width
        self.z_1, self.u = self.given.number("teeth"), self.given.number("ratio")
        beta = self.given.number("helix_angle")
        self.beta = beta if beta.value else None
        self.hardness = hardness_class(sheet)

    def solve(self) -> bool:
        """Returns whether every check passes."""
        allowables = Allowables(self.sheet)
        self._geometry()
        contact_ok = self._contact(allowables.contact())
        return self._bending(allowables.bending(self.m)) and contact_ok

    def _geometry(self) -> None:
        sheet, speed = self.sheet, self.given.number("speed")
        sheet.section(_("Geometry and load"))
        self.d = pitch_circle.pitch_diameter(sheet, self.m, self.z_1, self.beta)
        why = _("The ratio of the speeds is the ratio of the teeth, and of the diameters.")
        self.z_2 = sheet.let("z_2", self.u * self.z_1, RATIO).called(
            "teeth_wheel", _("Teeth of the wheel"), why
        )
        if abs(self.z_2.value - round(self.z_2.value)) > 0.05:
            sheet.warn(
                "fractional_teeth",
                _(
                    "This ratio does not give the wheel a whole number of teeth, so the real ratio will"
                    " differ a little."
                ),
            )
        d_2 = sheet.let("d_2", self.u * self.d, LENGTH).called(
            "pitch_diameter_wheel", _("Pitch diameter of the wheel"), why
        )
        sheet.let("a", (self.d + d_2) / 2, LENGTH).called(
            "centre_distance", _("Centre distance"), _("The two pitch circles touch.")
        )
        self.v = pitch_circle.velocity(sheet, self.d, speed)
        self.F_t = pitch_circle.tangential_force(
            sheet, torque_from_power(sheet, self.given.number("power"), speed), self.d
        )
        self.psi = sheet.let("ψ_bd", self.b / self.d, RATIO).called(
            "width_ratio",
            _("Width ratio"),
            _("The wider a tooth is for its wheel, the less evenly it is loaded."),
        )

    def _face_load(self, it: Factor, table: str) -> Symbol:
        points = factors.curve(
            table, "width_ratio", arrangement=self.given.choice("arrangement"), hardness=self.hardness
        )
        return it.interpolated(
            self.psi, points, _("the `GOST 21354` table for this arrangement and hardness")
        )

    def _dynamic(self, it: Factor) -> Symbol:
        grade = f"{self.given.number('accuracy_grade').value:g}"
        teeth = "helical" if self.beta else "spur"
        points = factors.curve(
            "dynamic_factor", "speed_m_s", 1000, hardness=self.hardness, teeth=teeth, grade=grade
        )
        if not points:
            message = _(
                "The table has the accuracy grades `6` to `8` only. Give this value from your own table."
            )
            self.sheet.refuse(it.field.name, "outside_table", message)
        return it.interpolated(
            self.v, points, _("the `GOST 21354` table for this accuracy grade and hardness")
        )

    def _zone(self, it: Factor) -> Symbol:
        why = _("It allows for the curvature of the flanks at the pitch point, for unshifted teeth.")
        if not self.beta:
            return it.worked(sqrt(2 / sin(2 * _PRESSURE_ANGLE)), why)
        alpha_t = self.sheet.let("α_t", atan(tan(_PRESSURE_ANGLE) / cos(self.beta)), ANGLE).called(
            "transverse_pressure_angle",
            _("Transverse pressure angle"),
            _("Seen end on, a helical tooth has a larger pressure angle."),
        )
        beta_b = self.sheet.let("β_b", asin(sin(self.beta) * cos(_PRESSURE_ANGLE)), ANGLE).called(
            "base_helix_angle", _("Base helix angle"), _("The lines of contact slant at this angle.")
        )
        return it.worked(sqrt(2 * cos(beta_b) / sin(2 * alpha_t)), why)

    def _overlap(self, it: Factor) -> Symbol:
        spur = 1.88 - 3.2 * (1 / self.z_1 + 1 / self.z_2)
        across = self.sheet.let("ε_α", spur * cos(self.beta) if self.beta else spur, RATIO).called(
            "contact_ratio", _("Contact ratio"), _("It is how many pairs of teeth are in mesh, on average.")
        )
        square: Expr = (4 - across) / 3
        if self.beta:
            along = self.sheet.let("ε_β", self.b * sin(self.beta) / (pi * self.m), RATIO).called(
                "overlap_ratio",
                _("Overlap ratio"),
                _("The slant of the teeth keeps each pair in mesh for longer."),
            )
            square = 1 / across if along >= 1 else (4 - across) * (1 - along) / 3 + along / across
        return it.worked(
            sqrt(square), _("More teeth in mesh lengthen the line of contact and lower the stress.")
        )

    def _contact(self, allowable: Symbol) -> bool:
        sheet, u = self.sheet, self.u
        sheet.section(_("Contact stress"))
        Z_H = factor(sheet, "z_h", self._zone)
        Z_M = factor(
            sheet,
            "z_m",
            lambda it: it.taken(
                factors.STEEL_ON_STEEL, _("From the `GOST 21354` table, for steel on steel, in `√MPa`.")
            ),
        )
        Z_eps = factor(sheet, "z_eps", self._overlap)
        K_beta = factor(sheet, "k_hbeta", lambda it: self._face_load(it, "face_load_contact"))
        self.K_Hv = factor(sheet, "k_hv", self._dynamic)
        load = self.F_t.in_unit("N") / (self.d.in_unit("mm") * self.b.in_unit("mm"))
        stress = sheet.let(
            "σ_H",
            empirical(Z_H * Z_M * Z_eps * sqrt(load * ((u + 1) / u) * K_beta * self.K_Hv), "MPa", STRESS),
            STRESS,
        ).called(
            "stress_contact",
            _("Contact stress"),
            _(
                "This is Hertz's formula for two cylinders, applied to the flanks. It works in newtons and"
                " millimetres."
            ),
        )
        return sheet.require(stress <= allowable).called(
            "contact_ok",
            _("Check on contact"),
            _("Too high a contact stress pits the flanks."),
            passed=_("The flanks are safe against pitting."),
            failed=_("The flanks are overstressed and would pit."),
        )

    def _form(self, it: Factor, teeth: Symbol, index: int, fallback: Symbol | None = None) -> Symbol:
        if self.beta:
            teeth = self.sheet.let(f"z_v{index}", teeth / cos(self.beta) ** 3, RATIO).called(
                f"virtual_teeth_{index}",
                _("Virtual number of teeth"),
                _("Cut square to its teeth, a helical gear looks like a spur gear with this many."),
            )
        points = factors.curve("form_factor", "teeth")
        if fallback and read_between(points, teeth.value, first_row_covers_less=False) is None:
            return it.taken(
                fallback,
                _(
                    "The wheel is outside the table, so we take the value given for the pinion, whose teeth"
                    " are no stronger."
                ),
            )
        return it.interpolated(
            teeth, points, _("the `GOST 21354` table for unshifted teeth"), first_row_covers_less=False
        )

    def _bending_dynamic(self, it: Factor) -> Symbol:
        if self.hardness == "hard":
            return it.worked(self.K_Hv, _("For hard teeth the table takes the same value as in contact."))
        return it.worked(
            1 + 1.5 * (self.K_Hv - 1), _("For soft teeth the table adds half as much again as in contact.")
        )

    def _bending(self, allowables: list[Symbol]) -> bool:
        """Returns whether the checks that can be made pass."""
        sheet, verdicts = self.sheet, []
        with sheet.unless_table_ends(_("Bending stress"), factors.FACTORS["y_b"]):
            sheet.section(_("Bending stress"))
            Y_1, Y_2 = factor(sheet, "y_b", lambda it: self._form(it, self.z_1, 1)), None
            with sheet.unless_table_ends(_WHEEL_CHECK, factors.FACTORS["y_b_wheel"]):
                fallback = self.given.optional("y_b")
                Y_2 = factor(sheet, "y_b_wheel", lambda it: self._form(it, self.z_2, 2, fallback))
            verdicts = [
                sheet.require(stress <= allowable).called(
                    name,
                    title,
                    _("Too high a bending stress cracks the tooth at its root."),
                    passed=_("The teeth are safe against breaking."),
                    failed=_("The teeth are overstressed and would break."),
                )
                for (name, title), stress, allowable in zip(
                    _BENDING_CHECKS.items(), self._bending_stresses(Y_1, Y_2), allowables, strict=False
                )
            ]
        if len(verdicts) == len(_BENDING_CHECKS) or not all(verdicts):
            sheet.result("bending_ok", all(verdicts))
        return all(verdicts)

    def _bending_stresses(self, Y_1: Symbol, Y_2: Symbol | None) -> list[Symbol]:
        sheet = self.sheet
        K_beta = factor(sheet, "k_bbeta", lambda it: self._face_load(it, "face_load_bending"))
        K_v = factor(sheet, "k_bv", self._bending_dynamic)
        pinion = sheet.let("σ_b1", Y_1 * (self.F_t / (self.b * self.m)) * K_beta * K_v, STRESS).called(
            "stress_bending",
            _("Bending stress in the pinion"),
            _("A tooth is a cantilever, and the form factor carries its shape."),
        )
        if Y_2 is None:
            return [pinion]
        wheel = sheet.let("σ_b2", pinion * (Y_2 / Y_1), STRESS).called(
            "stress_bending_wheel",
            _("Bending stress in the wheel"),
            _("The wheel's tooth carries the same force, and differs only in shape."),
        )
        return [pinion, wheel]
