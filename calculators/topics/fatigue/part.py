"""fatigue: a bar or a plate under one kind of fluctuating stress."""

from collections.abc import Callable

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Task
from calculators.engine.expressions import NO_FACTOR, NO_TERM, Expr, Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import cbrt, greatest_of, pi, size_of, sqrt
from calculators.engine.kinds import STRESS
from calculators.engine.worksheet import Worksheet
from calculators.topics.fatigue import cycles, exercises, life, lines, notches
from calculators.topics.fatigue.endurance import Endurance
from calculators.topics.fatigue.figures import part_figures
from calculators.topics.fatigue.lines import Cycle, Lines
from calculators.topics.fatigue.part_inputs import (
    ALTERNATING,
    GROUPS,
    LOADING,
    LOADINGS,
    MEAN,
    STRESSES,
    ULTIMATE_SHEAR,
    YIELD_SHEAR,
)


class _Part:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        given = sheet.given
        tops = [
            f"{name}_{'min' if given.has(f'{name}_min') and not given.has(f'{name}_max') else 'max'}"
            for name in ("stress", *LOADINGS)
        ]
        self.source = (
            (given.one_of(*tops, "stress_alternating", "blocks") or "")
            .removesuffix("_max")
            .removesuffix("_min")
        )
        if given.differs_from_default("stress_mean"):
            given.one_of(*tops, "blocks", "stress_mean")
            given.number("stress_alternating")
        self.loading = LOADINGS.get(self.source) or given.choice("loading")
        if (
            self.source in LOADINGS
            and given.differs_from_default("loading")
            and given.choice("loading") != self.loading
        ):
            sheet.set_aside(LOADING, _("The load that is given sets it."))
        self.letter = "τ" if self.loading == "torsion" else "σ"
        self.is_plate = any(map(given.has, ("width", "thickness", "hole_diameter")))
        self.size_name = "thickness" if self.is_plate else "diameter"
        if self.is_plate:
            self._check_plate()
        self.is_shigley = given.choice("convention") == "shigley"

    def _check_plate(self) -> None:
        sheet, given = self.sheet, self.given
        w = given.number("width", _("A plate needs its width."))
        given.one_of("width", "diameter")
        if self.loading == "torsion":
            sheet.refuse(
                "torque_max" if self.source == "torque" else "loading",
                "no_formula",
                _("Torsion is worked for a round part only."),
            )
        if given.term("hole_diameter") >= w:
            sheet.refuse("hole_diameter", "too_large", _("This must be less than the width."))

    def solve(self) -> None:
        sheet, given = self.sheet, self.given
        applied, size = self._applied(), given.optional(self.size_name)
        if given.has("notch") or given.has("stress_concentration"):
            sheet.section(_("Stress concentration"))
        self.K_f = notches.notch_factor(sheet, notches.NORMAL, self.loading)
        self.raised = self.K_f if self.is_shigley else NO_FACTOR
        endurance = Endurance(sheet, self.loading)
        self.strengths = self._strengths()
        is_sized = self.source in LOADINGS and size is None
        if is_sized and endurance.follows_size:
            settled = endurance.settled_size(
                lambda S_e: greatest_of(*self._needs(self._lines(sheet.scratch(), S_e)[1], applied))
            )
            S_e = endurance.by_trial(settled, is_final=True)
        else:
            S_e = endurance.at(size)
        line, limits = self._lines(sheet, S_e)
        if self.source == "blocks":
            sheet.set_aside(life.LIFE, _("The blocks give the life."))
            line.of_blocks(self.raised)
        elif self.source:
            cycle = self._stresses(applied, self._size(limits, applied) if is_sized else size)
            sheet.section(_("Safety"))
            lines.conclude(
                sheet,
                lines.safeties(sheet, limits, cycle),
                limits.yielding,
                cycle.peak,
                is_checked=not is_sized,
            )
            if not is_sized:
                line.of_cycle(cycle)
        self._close(is_sized)

    def _applied(self) -> Cycle:
        """Of the stress or of the load, as the problem gives it."""
        sheet, given = self.sheet, self.given
        if self.source in ("", "blocks"):
            return Cycle(NO_TERM, NO_TERM)
        if self.source == "stress_alternating":
            applied = Cycle(given.term("stress_alternating"), given.term("stress_mean"))
        else:
            sheet.section(_("The cycle"))
            applied = lines.from_extremes(
                sheet,
                self.source,
                *(
                    self._stress_fields(nominal=self.is_shigley)
                    if self.source == "stress"
                    else cycles.PARTS[self.source]
                ),
            )
        if not applied:
            sheet.refuse(
                self.source if self.source == "stress_alternating" else f"{self.source}_max",
                "no_load",
                _("The whole cycle is zero."),
            )
        # A moment of either sign stretches one face, and a shear stress has no safe sign.
        is_unsigned = self.loading == "torsion" or self.source == "moment"
        return Cycle(applied.alternating, size_of(applied.mean)) if is_unsigned else applied

    def _stress_fields(self, *, nominal: bool) -> tuple[Number, Number]:
        if nominal:
            return (
                ALTERNATING.but(
                    name="nominal_alternating",
                    symbol=f"{self.letter}_a0",
                    label=_("Nominal alternating stress"),
                ),
                MEAN.but(name="nominal_mean", symbol=f"{self.letter}_m0", label=_("Nominal mean stress")),
            )
        return ALTERNATING.but(symbol=f"{self.letter}_a"), MEAN.but(symbol=f"{self.letter}_m")

    def _strengths(self) -> Lines:
        """The ends of the lines of failure. Their start is filled in later."""
        sheet, given = self.sheet, self.given
        S_u, S_y = given.optional("ultimate_strength"), given.optional("yield_strength")
        if self.loading != "torsion":
            for field in (YIELD_SHEAR, ULTIMATE_SHEAR):
                sheet.set_aside(field, _("There is no torsion."))
            return Lines(NO_TERM, S_u, S_y)
        S_sy, S_su = (
            sheet.restate(name) if given.has(name) else None for name in ("yield_shear", "ultimate_shear")
        )
        if S_y and not S_sy:
            S_sy = sheet.find(YIELD_SHEAR, 0.577 * S_y, _("By the energy of distortion."))
        if S_u and not S_su and self.is_shigley:
            S_su = sheet.find(
                ULTIMATE_SHEAR, life.SHEAR_SHARE * S_u, _("It is Shigley's estimate for steel.")
            )
        is_level = not S_su and not self.is_shigley
        sheet.assume(
            _("A mean shear stress does not lower the endurance limit, so Goodman's line is level."),
            unless=not is_level,
        )
        return Lines(NO_TERM, S_su, S_sy, is_level)

    def _lines(self, sheet: Worksheet, S_e: Expr) -> tuple[life.LifeLine, Lines]:
        """The S-N line, and the lines of failure for the life that is required."""
        if self.K_f is not NO_FACTOR:
            with sheet.on_request(self.is_shigley and bool(self.source)):
                notched = lines.notched_limit(sheet, S_e, self.K_f)
            S_e = S_e if self.is_shigley else notched
        elif isinstance(S_e, Symbol):
            sheet.result("endurance_notched", S_e)
        limits = self.strengths._replace(endurance=S_e)
        line = life.LifeLine(sheet, limits, is_torsion=self.loading == "torsion")
        N = self.given.optional("life") if self.source != "blocks" else None
        return line, limits._replace(endurance=line.strength_at(N)) if N else limits

    def _formulas(self) -> tuple[Callable[[Expr, Expr], Expr], Callable[[Expr], Expr]]:
        """The stress of a load on a size, and the size for a load over a stress."""
        if self.is_plate:
            net = self.given.number("width") - self.given.term("hole_diameter")
            if self.loading == "axial":
                return lambda F, t: F / (net * t), lambda need: need / net
            return lambda M, t: 6 * M / (net * t**2), lambda need: sqrt(6 / net * need)
        if self.loading == "axial":
            return lambda F, d: 4 * F / (pi * d**2), lambda need: sqrt(4 / pi * need)
        constant = 32 if self.loading == "bending" else 16
        return lambda M, d: constant * M / (pi * d**3), lambda need: cbrt(constant / pi * need)

    def _needs(self, limits: Lines, applied: Cycle) -> tuple[Expr | None, Expr | None]:
        """The size for fatigue, and that for yielding."""
        size_for, margin = self._formulas()[1], self.given.factor("safety_factor") * self.raised
        usage = limits.chosen_usage(self.sheet, applied)
        if usage is NO_TERM and not limits.yielding:
            self.sheet.refuse("yield_strength", "required", lines.ONLY_YIELD)
        for_yield = size_for(margin * (applied.peak / limits.yielding)) if limits.yielding else None
        return None if usage is NO_TERM else size_for(margin * usage), for_yield

    def _size(self, limits: Lines, applied: Cycle) -> Symbol:
        title = _("Thickness needed") if self.is_plate else _("Diameter needed")
        return lines.size_needed(self.sheet, self.size_name, title, *self._needs(limits, applied))

    def _stresses(self, applied: Cycle, size: Symbol | None) -> Cycle:
        """As they enter the lines of failure."""
        sheet, is_load = self.sheet, self.source in LOADINGS
        if self.source == "stress" and not self.is_shigley:
            return applied
        if is_load or self.raised is not NO_FACTOR:
            sheet.section(_("Stresses"))
        why = _("By Shigley's method the notch factor multiplies both stresses.")
        if self.raised is NO_FACTOR:
            why = _("It is the nominal stress on the section.")
        stresses = []
        for field, part in zip(self._stress_fields(nominal=False), applied, strict=True):
            formula = self.raised * (self._formulas()[0](part, size) if is_load and size else part)
            if isinstance(formula, Symbol) or formula is NO_TERM:
                sheet.result(
                    field.name, formula if isinstance(formula, Symbol) else Symbol(field.symbol, 0.0, STRESS)
                )
                stresses.append(formula)
            else:
                stresses.append(
                    sheet.find(
                        field
                        if is_load or self.source == "stress"
                        else field.but(symbol=field.symbol.replace("_", "′_")),
                        formula,
                        why,
                    )
                )
        return Cycle(*stresses)

    def _close(self, is_sized: bool) -> None:
        sheet, given = self.sheet, self.given
        if self.K_f is NO_FACTOR:
            sheet.assume(_("The part has no stress raiser."))
        if self.is_shigley:
            sheet.assume(_("We follow Shigley: a notch raises the mean and the alternating stress alike."))
        else:
            sheet.assume(
                _("We follow Bhandari: a notch lowers the endurance limit, and the stresses stay nominal.")
            )
        if (
            isinstance(mean := sheet.results.get("stress_mean"), Symbol)
            and mean.value < 0
            and self.loading != "torsion"
        ):
            sheet.assume(_("A mean stress in compression does no harm in fatigue, and counts as zero there."))
        sheet.answer(
            f"{self.size_name}_required",
            "fatigue_strength",
            *(() if is_sized else ("safety_factor", "load_factor")),
            "damage",
            "life_cycles",
        )
        if "life_cycles" not in sheet.results:
            sheet.answer("life_kind")
        if not self.source:
            sheet.answer("endurance_limit", "endurance_notched")
        if not sheet.answers:
            given.number("stress_max", _("Give the cycle of the stress or of the load."))


calculator = Calculator(
    slug="fatigue",
    title=_("A part in fatigue"),
    summary=_("The endurance limit, and the safety, the size or the life under a fluctuating load."),
    keywords=_(
        "endurance limit fluctuating variable reversed repeated load Goodman Soderberg Gerber S-N life Miner"
        " notch stress concentration"
    ),
    groups=GROUPS,
    solver=lambda sheet: _Part(sheet).solve(),
    figures=part_figures,
    tasks=(
        Task("stresses", _("The stresses are given"), shows=f"{STRESSES} loading"),
        Task(
            "axial",
            _("A rod or a plate under an axial load"),
            shows="load_max load_min width thickness hole_diameter",
        ),
        Task(
            "bending",
            _("A bar or a plate in bending"),
            shows="moment_max moment_min width thickness hole_diameter",
        ),
        Task("torsion", _("A bar in torsion"), shows="torque_max torque_min yield_shear ultimate_shear"),
        Task("blocks", _("Several levels of stress"), shows="blocks loading"),
    ),
    variations=(
        {
            "convention": "shigley",
            "notch": "shoulder",
            "diameter": "30 mm",
            "large_diameter": "36 mm",
            "notch_radius": "3 mm",
            "life": 1e5,
        },
        {"blocks": [{"stress_alternating": "300 MPa", "stress_mean": "50 MPa", "cycles": 1000}]},
        {"convention": "shigley", "loading": "torsion"},
    ),
    exercise=exercises.PART,
    examples=(
        Example(
            "machined-bar",
            _("The safety of a notched bar"),
            _(
                "The bending stress in a machined bar of `30 mm` swings between `150 MPa` and `−30 MPa`. Its"
                " steel has strengths of `620 MPa` and `420 MPa`. At its shoulder the theoretical factor is"
                " `1.6` and the sensitivity `0.85`. Find its safety factor at a reliability of `90%`."
            ),
            {
                "stress_max": "150 MPa",
                "stress_min": "-30 MPa",
                "diameter": "30 mm",
                "ultimate_strength": "620 MPa",
                "yield_strength": "420 MPa",
                "surface": "machined",
                "stress_concentration": 1.6,
                "notch_sensitivity": 0.85,
                "reliability": 0.9,
            },
        ),
        Example(
            "holed-plate",
            _("The thickness of a plate with a hole"),
            _(
                "A hot-rolled plate `80 mm` wide has a central hole of `16 mm`. Its pull varies from `14 kN`"
                " to `50 kN`, and its strengths are `480 MPa` and `300 MPa`. Find its thickness by"
                " Soderberg's line, for a safety factor of `2`."
            ),
            {
                "load_max": "50 kN",
                "load_min": "14 kN",
                "width": "80 mm",
                "hole_diameter": "16 mm",
                "notch": "hole",
                "ultimate_strength": "480 MPa",
                "yield_strength": "300 MPa",
                "surface": "hot_rolled",
                "criterion": "soderberg",
                "safety_factor": 2,
            },
        ),
        Example(
            "two-levels",
            _("Life under two levels of stress"),
            _(
                "A part has an ultimate strength of `700 MPa` and an endurance limit of `250 MPa`. In each"
                " shift it takes `4000` reversed cycles at `320 MPa` and `500` at `430 MPa`. Find the damage"
                " of one shift, and its life."
            ),
            {
                "blocks": [
                    {"stress_alternating": "320 MPa", "cycles": 4000},
                    {"stress_alternating": "430 MPa", "cycles": 500},
                ],
                "ultimate_strength": "700 MPa",
                "endurance_limit": "250 MPa",
            },
        ),
    ),
)
