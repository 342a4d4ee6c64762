"""The force on each unit of a weld group's length, and the leg that it needs."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Expr, Symbol
from calculators.engine.functions import absolute, evaluated, key_of_greatest, offset, sqrt
from calculators.engine.kinds import LENGTH, LINE_FORCE, STRESS
from calculators.engine.solution import Column
from calculators.engine.text import Stated, Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import eccentric
from calculators.mechanics.failure import greatest_shear
from calculators.mechanics.strength import check_stress
from calculators.topics.welds import fillet
from calculators.topics.welds.bending import Bending, is_out_of_plane
from calculators.topics.welds.lines import Lines
from calculators.topics.welds.ring import Ring

_GREATEST = _("Greatest force on a unit of length")


class WeldGroup:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, given = sheet, sheet.given
        shape = self.shape = Ring(sheet) if given.choice("layout") == "ring" else Lines(sheet)
        if not (is_bent := is_out_of_plane(given)):
            self.J = shape.polar_moment()
        sheet.section(_("The load at the centroid"))
        self.load = eccentric.resultant(sheet, shape.x_G, shape.y_G, may_be_nil=is_bent)
        if is_bent:
            with sheet.on_request(not self.load.moment.value):
                self.J = shape.polar_moment()
        bending = Bending(sheet, self.load, shape.L, shape.second_moments) if is_bent else None
        self.bending = bending if bending and bending.is_loaded else None
        self.by_max_shear = bool(self.bending) and given.choice("combine") == "max_shear"
        self.has_shear = bool(self.load.size.value or self.load.moment.value)
        if not (self.bending or self.has_shear):
            sheet.refuse("loads", "required", _("Give a load that is not zero, or a moment."))

    def solve(self) -> None:
        sheet, shape, allowable = self.sheet, self.shape, self.sheet.given.number("allow_shear")
        sheet.section(_("Force on each unit of length"))
        q = self._greatest_flow(
            *(shape.critical_point(self._flows) if isinstance(shape, Ring) else self._critical_end(shape))
        )
        sheet.section(_("Size and capacity"))
        with sheet.on_request(not self.bending):
            sheet.let("a_min", q / allowable, LENGTH).called(
                "throat_required",
                _("Throat needed"),
                _("We make the throat just large enough for the allowable stress."),
            )
        required = fillet.required_leg(sheet, q / (fillet.THROAT * allowable))
        a = fillet.throat(sheet, sheet.given_or("leg", lambda: fillet.whole_leg(sheet, required)))
        tau = sheet.let("τ_max", q / a, STRESS).called(
            "stress_max",
            _("Greatest shear stress"),
            _("We spread the force on a unit of length over the throat."),
        )
        remedy = _("The welds are too weak. Lengthen them, or take a larger leg.")
        check_stress(sheet, "shear_ok", tau, allowable, _("Check on the welds"), remedy)
        self._capacity(allowable / tau)
        sheet.assume(fillet.STEADY)
        sheet.assume(_("The loads lie in the plane of the welds."), unless=self.bending)
        sheet.assume(
            _("The welds take the push as well as the pull: the parts do not bear on each other."),
            unless=not self.bending,
        )
        sheet.answer(
            "leg", "leg_required", "throat_required", "stress_max", "load_capacity", "moment_capacity"
        )
        if not self.bending:
            sheet.answer("moment")

    def _shears(self, x: Symbol, y: Symbol) -> tuple[Expr, Expr]:
        shape, M = self.shape, self.load.moment
        P_x, P_y = (each if each.value else NO_TERM for each in (self.load.x, self.load.y))
        return P_x / shape.L - M * offset(y, shape.y_G) / self.J, P_y / shape.L + M * offset(
            x, shape.x_G
        ) / self.J

    def _pull(self, x: Symbol, y: Symbol) -> Expr:
        return (
            self.bending.flow(offset(x, self.shape.x_G), offset(y, self.shape.y_G))
            if self.bending
            else NO_TERM
        )

    def _flows(self, x: Symbol, y: Symbol) -> tuple[Expr, ...]:
        """Their squares add up to that of the force that sizes the weld."""
        return (*self._shears(x, y), self._pull(x, y) / 2 if self.by_max_shear else self._pull(x, y))

    def _critical_end(self, lines: Lines) -> tuple[Symbol, Symbol]:
        """Along a straight run the force is greatest at one of its ends."""
        ends, rows, sizes = lines.ends(), [], []
        for x, y in ends:
            q_x, q_y, q_n = self._flows(x, y)
            sizes.append(sqrt(q_x**2 + q_y**2 + q_n**2))
            flows = (q_x, q_y, *([self._pull(x, y)] if self.bending else []), sizes[-1])
            rows.append([x, y, *(evaluated(each, LINE_FORCE) for each in flows)])
        critical = key_of_greatest(dict(enumerate(sizes)))
        notations = ("x", "y", "q_x", "q_y", *(["q_z"] if self.bending else []), "q")
        why = _("The greatest force is always at an end. The marked one is worked below.")
        self.sheet.table(
            _("Every end of a run."), [Column("", each) for each in notations], rows, marked=critical, why=why
        )
        x, y = ends[critical][0].named("x_A"), ends[critical][1].named("y_A")
        self.sheet.result("critical_x", x)
        self.sheet.result("critical_y", y)
        return x, y

    def _greatest_flow(self, x: Symbol, y: Symbol) -> Symbol:
        sheet, shear = self.sheet, self._shear_at(x, y)
        if not self.bending:
            return sheet.let("q_max", shear, LINE_FORCE).called(
                "flow_max", _GREATEST, _("The two components are at right angles.")
            )
        q_s: Expr = NO_TERM
        if self.has_shear:
            q_s = sheet.let("q_s", shear, LINE_FORCE).called(
                "flow_shear", _("Shear in the plane"), _("It is the whole shear at the critical point.")
            )
        where = Text(_("The critical point $A$ is at {x} and {y}."), x=Stated(x), y=Stated(y))
        q_n = sheet.let("q_n", absolute(self._pull(x, y)), LINE_FORCE).called(
            "flow_normal", _("Force square to the plane"), where
        )
        if self.by_max_shear:
            return sheet.let("q_max", greatest_shear(q_n, q_s), LINE_FORCE).called(
                "flow_max",
                _GREATEST,
                _(
                    "The normal and shear stresses act together, so we combine them by the maximum shear"
                    " stress theory."
                ),
            )
        return sheet.let("q_max", sqrt(q_n**2 + q_s**2), LINE_FORCE).called(
            "flow_max", _GREATEST, _("The two components are at right angles.")
        )

    def _shear_at(self, x: Symbol, y: Symbol) -> Expr:
        sheet, shape, P, M = self.sheet, self.shape, self.load.size, self.load.moment
        across, up = self._shears(x, y)
        sheet.result("flow_x", evaluated(across, LINE_FORCE, "q_x"))
        sheet.result("flow_y", evaluated(up, LINE_FORCE, "q_y"))
        primary: Expr = NO_TERM
        if P.value:
            primary = sheet.let("q′", P / shape.L, LINE_FORCE).called(
                "flow_primary",
                _("Primary shear"),
                _("The force at the centroid is shared evenly along the welds."),
            )
        if self.bending and not M.value:
            return primary
        if M.value:
            r = shape.r if isinstance(shape, Ring) else self._radius(x, y)
            sheet.let("q″", absolute(M) * r / self.J, LINE_FORCE).called(
                "flow_secondary",
                _("Secondary shear"),
                _("The moment's share grows with the radius, and is square to it."),
            )
        # Sizes, so that a student who works a mirror-image corner loses no marks for a sign.
        why = _("We add the two shears' components with their signs, and keep the size of the sum.")
        q_h = sheet.let("q_h", absolute(across), LINE_FORCE).called(
            "flow_horizontal", _("Horizontal component"), why
        )
        q_v = sheet.let("q_v", absolute(up), LINE_FORCE).called("flow_vertical", _("Vertical component"), why)
        return sqrt(q_h**2 + q_v**2)

    def _radius(self, x: Symbol, y: Symbol) -> Symbol:
        across, up = offset(x, self.shape.x_G), offset(y, self.shape.y_G)
        where = Text(_("The critical point $A$ is at {x} and {y}."), x=Stated(x), y=Stated(y))
        return self.sheet.let("r", sqrt(across**2 + up**2), LENGTH).called(
            "radius", _("Distance from the centroid"), where
        )

    def _capacity(self, reserve: Expr) -> None:
        """Every load is scaled alike. The one that is named is a force if there is any."""
        force, moment, bending = self.load.size, self.load.moment, self.bending
        if bending and not force.value and bending.P_z is not NO_TERM:
            eccentric.load_capacity(self.sheet, absolute(bending.P_z), reserve)
        elif bending and not force.value and not moment.value:
            eccentric.moment_capacity(self.sheet, sqrt(bending.M_x**2 + bending.M_y**2), reserve)
        else:
            eccentric.capacity(self.sheet, self.load, reserve)
