"""A bearing's rating life, and the ratings that a life and a load need."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Refusal
from calculators.engine.expressions import Expr, Symbol, as_expr
from calculators.engine.functions import cbrt
from calculators.engine.kinds import FORCE, TURNS
from calculators.engine.units import Kind
from calculators.engine.worksheet import Worksheet
from calculators.topics.bearings import static
from calculators.topics.bearings.choosing import Catalogue
from calculators.topics.bearings.duty import Duty
from calculators.topics.bearings.reliability import reliability_factor

HOURS = Kind("hours", _("a time"), base="s", reported="h", displayed=("h", "h", "h", "h"), menu=("h",))
_MILLION = as_expr(10) ** 6


class Rating:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.duty = Duty(sheet)
        for other in ("designation", "dynamic_rating", "static_rating"):
            self.given.one_of("bore", other)
        self.checks_static = self.given.has("static_safety")
        self.wanted = self._wanted_life()
        self.a_1 = reliability_factor(sheet)

    def solve(self) -> None:
        sheet, given, duty = self.sheet, self.given, self.duty
        P_0 = C_0min = None
        if self.checks_static:
            sheet.section(_("Static load"))
            P_0 = static.static_load(sheet, duty.cases)
            C_0min = static.required_static_rating(sheet, P_0) if P_0 else None
        bearing = Catalogue(sheet, C_0min, shows_static=duty.reads_table or self.checks_static)
        # Where the load is the same on any bearing, the rating is found first and then matched.
        chooses_last = given.has("bore") and bool(self.wanted) and not duty.reads_table
        if given.has("designation"):
            bearing.read_named()
        elif given.has("bore") and not self.wanted:
            bearing.choose(None)
        elif given.has("bore") and not chooses_last:
            bearing.choose_by_trial(self._load_and_rating)
        if self.checks_static and not (self.wanted or duty.speed):
            self._life_on_request(bearing)
        else:
            self._dynamic(bearing, chooses=chooses_last)
            sheet.assume(_("The reliability is `90%`."), unless=given.has("reliability"))
        self._static(bearing.C_0, P_0)
        sheet.assume(_("The bearing is clean, well lubricated and not hot."))
        sheet.answer(
            "designation",
            "life_adjusted_hours",
            "life_adjusted_revolutions",
            "life_hours",
            "life_revolutions",
            "rating_required",
            "load_equivalent",
            "static_rating_required",
            "safety_static",
        )

    def _dynamic(self, bearing: Catalogue, *, chooses: bool = False) -> None:
        sheet = self.sheet
        sheet.section(_("Load and rating"))
        P, required = self._load_and_rating(sheet, bearing.C_0)
        if chooses:
            bearing.choose(required)
        if bearing.C:
            if "dynamic_rating" not in sheet.results:
                sheet.result("dynamic_rating", bearing.C)
            self._life(bearing.C, P, required)

    def _life_on_request(self, bearing: Catalogue) -> None:
        """The static check alone is asked for, so what only the life lacks is no fault."""
        self.sheet.assume(_("The life is not checked."))
        try:
            self.duty.equivalent(self.sheet.scratch(), bearing.C_0)
        except Refusal:
            return
        with self.sheet.on_request():
            self._dynamic(bearing)

    def _wanted_life(self) -> Symbol | None:
        given = self.given
        needed = _("A bearing cannot be chosen without the life that it must reach.")
        is_needed = given.has("bore") and not self.checks_static
        if given.one_of("life", "revolutions", needed=needed if is_needed else None) != "life":
            return given.optional("revolutions")
        self.sheet.section(_("Life wanted"))
        N = self.duty.speed or given.number("speed", _("A life in hours needs the speed."))
        return self.sheet.let("L_0", given.number("life") * N, TURNS).called(
            "revolutions_required",
            _("Revolutions wanted"),
            _("A bearing's life is counted in turns, so we convert the hours."),
        )

    def _load_and_rating(self, sheet: Worksheet, C_0: Symbol | None) -> tuple[Symbol, Symbol | None]:
        P = self.duty.equivalent(sheet, C_0)
        if not self.wanted:
            return P, None
        millions = self.wanted / (self.a_1 * _MILLION)
        return P, sheet.let(
            "C_min", P * (cbrt(millions) if self.duty.is_ball else millions**0.3), FORCE
        ).called(
            "rating_required",
            _("Dynamic rating needed"),
            _("The rating is the load for a million turns, so we solve the formula of the life for it."),
        )

    def _life(self, C: Symbol, P: Symbol, required: Symbol | None) -> None:
        sheet, N = self.sheet, self.duty.speed
        sheet.section(_("Life of the bearing"))
        k: Expr = as_expr(3)
        why = _("Nine bearings in ten last this long. For balls the exponent is `3`.")
        if not self.duty.is_ball:
            k, why = (
                as_expr(10) / 3,
                _("Nine bearings in ten last this long. For rollers the exponent is `10/3`."),
            )
        L = sheet.let("L_10", (C / P) ** k * _MILLION, TURNS).called(
            "life_revolutions", _("Life in revolutions"), why
        )
        why = _("We divide the turns by those of one hour.")
        L_h = sheet.let("L_h", L / N, HOURS).called("life_hours", _("Life in hours"), why) if N else None
        if self.given.has("reliability"):
            L_R = sheet.let("L_R", self.a_1 * L, TURNS).called(
                "life_adjusted_revolutions",
                _("Life at this reliability, in revolutions"),
                _("We multiply the rating life by its factor."),
            )
            if N:
                sheet.let("L_Rh", L_R / N, HOURS).called(
                    "life_adjusted_hours", _("Life at this reliability, in hours"), why
                )
        else:
            sheet.result("life_adjusted_revolutions", L)
            if L_h:
                sheet.result("life_adjusted_hours", L_h)
        if required:
            sheet.require(required <= C).called(
                "life_ok",
                _("Check on the life"),
                _("The bearing's rating must reach the one that is needed."),
                passed=_("The bearing lasts long enough."),
                failed=_("The bearing wears out too soon. Take a larger one, or a roller bearing."),
            )

    def _static(self, C_0: Symbol | None, P_0: Symbol | None) -> None:
        sheet = self.sheet
        sheet.section(_("Static check"))
        # A static rating that selects no factor was typed for this.
        is_wanted = self.checks_static or (self.given.has("static_rating") and not self.duty.reads_table)
        with sheet.on_request(not is_wanted):
            P_0 = P_0 or static.static_load(sheet, self.duty.cases)
            if C_0 and P_0:
                static.check_static(sheet, C_0, P_0)
        sheet.assume(_("The static capacity is not checked."), unless="static_ok" in sheet.results)
