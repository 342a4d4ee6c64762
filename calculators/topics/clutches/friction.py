"""The torque, the force and the pressures of a plate or cone clutch, whichever of them is left out."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_FACTOR, Expr, Symbol
from calculators.engine.functions import ceil, cos, factor, full_turn, pi, sin
from calculators.engine.kinds import COUNT, FORCE, LENGTH, POWER, RATIO, STRESS, TORQUE
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import DRIVE_SPEED, transmitted_torque
from calculators.mechanics.fields import SERVICE_FACTOR
from calculators.mechanics.linings import MODEL, friction_radius
from calculators.topics.clutches.engagement import Engagement
from calculators.topics.clutches.inputs import (
    AXIAL_FORCE,
    DISCS,
    ENGAGE_SHARE,
    LINING_FRICTION,
    PRESSURE_MAX,
    PRESSURE_MEAN,
    SURFACES,
)
from calculators.topics.clutches.lining import Lining
from calculators.topics.clutches.sizing import Sizing

_ONE_UNKNOWN = _(
    "Only one of these can be found: the torque, the force or pressure, the number of surfaces, or the second"
    " size."
)
_NO_SURFACES = _("Give the number of surfaces. A single plate lined on both sides has two.")
_WEAR = _(
    "Under uniform wear the product $p·r$ is constant, so the pressure is greatest at the inner radius."
)
_OVER_RING = _("The axial force is the mean pressure times the area of the ring, seen along the axis.")
_LEAST_PRESSURE = _("Least pressure on the lining")


def solve(sheet: Worksheet) -> None:
    Clutch(sheet).solve()


class Clutch:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.load = self.given.one_of("axial_force", "pressure_max", "pressure_mean")
        self.duty = self.given.one_of("power", "torque", "slip_time")
        self.is_cone = self.given.choice("kind") == "cone"
        self.answers: list[str] = []

    @property
    def wears(self) -> bool:
        return self.given.choice("model") == "uniform_wear"

    def solve(self) -> None:
        sheet = self.sheet
        engagement = Engagement.read(sheet)
        T = self._torque(engagement)
        if engagement and T and not self.load and not Lining.read(sheet.scratch()).typed:
            for field in (LINING_FRICTION, SURFACES, *DISCS, MODEL, ENGAGE_SHARE):
                sheet.set_aside(field, _("No size of the lining is given."))
            capacity: Symbol | None = T
            self.answers.append("torque")
        else:
            capacity = self._friction(T)
        if engagement:
            engagement.finish(capacity or self.given.number("friction", _ONE_UNKNOWN))
        elif self.duty != "power" and "power_capacity" not in sheet.results:
            sheet.set_aside(DRIVE_SPEED, _("No power is found here."))
        sheet.assume(_("The friction coefficient is constant, and the heating of the lining is not checked."))
        sheet.answer(*self.answers, "speed_common", "slip_time", "energy_lost")

    def _torque(self, engagement: Engagement | None) -> Symbol | None:
        sheet, K_s = self.sheet, self.given.factor("service_factor")
        if not self.duty:
            return None
        if self.duty != "torque" or K_s is not NO_FACTOR:
            sheet.section(_("Torque"))
        name = "torque" if K_s is NO_FACTOR else "torque_nominal"
        if engagement and self.duty == "slip_time":
            T = sheet.let(
                "T", engagement.inertia * engagement.slip / self.given.number("slip_time"), TORQUE
            ).called(name, _("Torque"), _("It is the steady torque that ends the slip in this time."))
        else:
            T = transmitted_torque(sheet, name)
        if K_s is NO_FACTOR:
            return T
        return sheet.let("T_d", K_s * T, TORQUE).called(
            "torque", _("Design torque"), _("The clutch must not slip under an overload.")
        )

    def _surfaces(self) -> Expr | None:
        sheet, given = self.sheet, self.given
        known = given.one_of("surfaces", "discs_driving" if given.has("discs_driving") else "discs_driven")
        if known == "surfaces":
            return factor(sheet.restate(known))
        if known:
            n_1, n_2 = given.numbers(
                "discs_driving", "discs_driven", needed=_("Give the discs on both shafts.")
            )
            if abs(n_1.value - n_2.value) > 1:
                sheet.warn(
                    "discs_do_not_alternate",
                    _("The discs can alternate only if their counts differ by one at most. Check them."),
                )
            return sheet.find(
                SURFACES, n_1 + n_2 - 1, _("There is one surface between each disc and the next.")
            )
        if self.is_cone:
            sheet.result("surfaces", Symbol("n", 1.0, COUNT))
            return NO_FACTOR
        return None

    def _friction(self, T: Symbol | None) -> Symbol | None:
        """It returns the torque at which the clutch slips, unless only pressures are asked for."""
        sheet, given, load = self.sheet, self.given, self.load
        sheet.section(_("The lining"))
        lining, n = Lining.read(sheet), self._surfaces()
        s, is_exact = lining.slope, not load
        if not lining.typed:
            sheet.refuse(
                "outer_diameter", "required", _("Give two sizes of the lining, or one size and a pressure.")
            )
        ring = None
        if len(lining.typed) == 2:
            ring = lining.complete()
        elif not (lining.r_m and self.wears and load in (None, "axial_force")):
            ring, is_exact = self._size(lining, T, n), True
        R = self._radius(lining, ring)
        sheet.section(_("Force and pressure"))
        if load:
            W = self._force(load, ring)
        else:
            T = T or given.number("axial_force", self._needs(AXIAL_FORCE.label))
            mu, n = given.number("friction"), n or given.number("surfaces", _NO_SURFACES)
            W = sheet.find(
                AXIAL_FORCE,
                T * s / (n * mu * R),
                _("The friction of all the surfaces, acting at the friction radius, must carry the torque."),
            )
        self.answers.append("axial_force")
        if ring:
            self._pressures(W, *ring)
        if ring and not T and not given.has("friction"):
            for field in (SURFACES, SERVICE_FACTOR, ENGAGE_SHARE):
                sheet.set_aside(field, _("It needs the friction coefficient."))
            self.answers += ["pressure_max", "pressure_mean", "pressure_min"]
            return None
        mu = given.number("friction")
        if self.is_cone:
            self._cone(W, mu)
        else:
            sheet.result("engage_force", W)
        if not load:
            self.answers.append("pressure_max")
        return self._capacity(T, n, mu, W, R, s, is_exact=is_exact)

    def _needs(self, label: Words) -> Text:
        return Text(_("Give “{name}”. {reason}"), name=label, reason=_ONE_UNKNOWN)

    def _size(self, lining: Lining, T: Symbol | None, n: Expr | None) -> tuple[Symbol, Symbol]:
        given = self.given
        if self.load not in ("pressure_max", "pressure_mean"):
            self.sheet.refuse(
                "pressure_max",
                "required",
                _("A second size is found from a pressure. Give one instead of a force, or give two sizes."),
            )
        T = T or given.number(
            "power", _("Give the power or the torque to find the second size, or else give two sizes.")
        )
        law = "even" if not self.wears else "peak" if self.load == "pressure_max" else "mean"
        n = n or given.number("surfaces", _NO_SURFACES)
        Sizing(lining, law, T, n, given.number("friction"), given.number(self.load)).find()
        self.answers += ["outer_diameter", "inner_diameter", "face_width"]
        return lining.complete()

    def _radius(self, lining: Lining, ring: tuple[Symbol, Symbol] | None) -> Symbol:
        formula = friction_radius(self.given.choice("model"), *ring) if ring else lining.r_m
        assert formula
        why = (
            _("Under uniform wear, as in a lining that is run in, friction acts at the mean radius.")
            if self.wears
            else _(
                "Under uniform pressure, as in a new lining, friction acts a little beyond the mean radius."
            )
        )
        return self.sheet.let("R", formula, LENGTH).called("friction_radius", _("Friction radius"), why)

    def _force(self, load: str, ring: tuple[Symbol, Symbol] | None) -> Symbol:
        known = self.sheet.restate(load)
        if load == "axial_force" or not ring:
            return known
        p, (r_o, r_i) = known, ring
        if load == "pressure_max" and self.wears:
            return self.sheet.find(AXIAL_FORCE, 2 * pi * p * r_i * (r_o - r_i), _WEAR)
        return self.sheet.find(AXIAL_FORCE, pi * p * (r_o**2 - r_i**2), _OVER_RING)

    def _pressures(self, W: Symbol, r_o: Symbol, r_i: Symbol) -> None:
        sheet, given = self.sheet, self.given
        p_max, p_m = given.optional("pressure_max"), given.optional("pressure_mean")
        if not self.wears:
            p = (
                p_max
                or p_m
                or sheet.find(
                    PRESSURE_MAX,
                    W / (pi * (r_o**2 - r_i**2)),
                    _("The pressure is the same all over the lining."),
                )
            )
            for name in ("pressure_max", "pressure_mean", "pressure_min"):
                if name not in sheet.results:
                    sheet.result(name, p.named("p"))
            return
        p_max = p_max or sheet.find(PRESSURE_MAX, W / (2 * pi * r_i * (r_o - r_i)), _WEAR)
        sheet.let("p_min", p_max * r_i / r_o, STRESS).called(
            "pressure_min", _LEAST_PRESSURE, _("It is at the outer radius, where the lining slides fastest.")
        )
        if not p_m:
            sheet.find(PRESSURE_MEAN, W / (pi * (r_o**2 - r_i**2)), _OVER_RING)

    def _cone(self, W: Symbol, mu: Symbol) -> None:
        sheet, alpha, k = self.sheet, self.given.number("cone_angle"), self.given.number("engage_share")
        W_n = sheet.let("W_n", W / sin(alpha), FORCE).called(
            "normal_force",
            _("Normal force on the cone"),
            _("The cone is a wedge, which multiplies the axial force."),
        )
        why: Words = _(
            "While the cone is pushed in, friction along its slope resists too. Khurmi's Theory of Machines"
            " counts all of it, and his Machine Design a quarter."
        )
        if k.value != 1:
            why = Text(_("{reason} No published example confirms a share below one here."), reason=why)
        sheet.let("W_e", W_n * (sin(alpha) + factor(k) * mu * cos(alpha)), FORCE).called(
            "engage_force", _("Force to engage the cone"), why
        )
        if sin(alpha) < mu * cos(alpha):
            sheet.note(_("Here $tan α < μ$, so the cone wedges itself in and must be pulled out."))
        self.answers.append("engage_force")

    def _capacity(
        self, T: Symbol | None, n: Expr | None, mu: Symbol, W: Symbol, R: Symbol, s: Expr, *, is_exact: bool
    ) -> Symbol:
        """If `is_exact`, the force or a size was found so as to carry just the torque."""
        sheet, given = self.sheet, self.given
        if not is_exact:
            sheet.section(_("What the clutch can carry"))
        if n is None:
            T = T or given.number("surfaces", _NO_SURFACES)
            n_req = sheet.let("n_req", T * s / (mu * W * R), RATIO).called(
                "surfaces_required",
                _("Friction surfaces needed"),
                _("The same axial force presses every surface, so each carries the same torque."),
            )
            n = sheet.find(
                SURFACES,
                ceil(n_req),
                _("We round up. The discs on both shafts together are one more than the surfaces."),
            )
            self.answers.append("surfaces")
        with sheet.on_request(is_exact):
            T_c = sheet.let("T_c", n * mu * W * R / s, TORQUE).called(
                "torque_capacity",
                _("Torque at which the clutch slips"),
                _("The friction force of each surface acts at the friction radius."),
            )
            if N := given.optional("speed"):
                sheet.let("P_c", full_turn * N * T_c / given.factor("service_factor"), POWER).called(
                    "power_capacity",
                    _("Power that the clutch can transmit"),
                    _("Power is torque times angular speed."),
                )
        self.answers += ["torque_capacity", "power_capacity"]
        if T is None:
            sheet.result("torque", T_c)
            if not N:
                sheet.set_aside(SERVICE_FACTOR, _("No power is found here."))
        elif is_exact:
            return T
        else:
            sheet.require(T_c >= T).called(
                "torque_ok",
                _("Check on slipping"),
                _("Friction must be able to carry the torque."),
                passed=_("The clutch carries the torque."),
                failed=_("The clutch slips. Raise the force, the radii or the number of surfaces."),
            )
        return T_c
