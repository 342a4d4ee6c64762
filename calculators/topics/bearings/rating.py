"""A bearing's rating life, the rating that a life needs, and the bearing that has it."""

from functools import partial

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Refusal
from calculators.engine.expressions import Expr, Symbol, as_expr
from calculators.engine.functions import cbrt
from calculators.engine.kinds import FORCE, LENGTH, TURNS
from calculators.engine.solution import Cell, Column
from calculators.engine.text import LeftToRight, Text, Words
from calculators.engine.units import Kind
from calculators.engine.worksheet import Worksheet
from calculators.topics.bearings.catalogue import BEARINGS, CATALOGUES, Bearing
from calculators.topics.bearings.equivalent_load import equivalent_load, reads_table
from calculators.topics.bearings.excerpts import catalogue_rows

HOURS = Kind("hours", _("a time"), base="s", reported="h", displayed=("h", "h", "h", "h"), menu=("h",))
_MILLION = as_expr(10) ** 6


class Rating:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.given = sheet, sheet.given
        self.is_ball = self.given.choice("kind") == "ball"
        if not self.given.number("radial_load").value and not self.given.number("axial_load").value:
            sheet.refuse("radial_load", "no_load", _("Give a radial or an axial load that is not zero."))
        for other in ("designation", "dynamic_rating", "static_rating"):
            self.given.one_of("bore", other)
        self.C, self.C_0 = self.given.optional("dynamic_rating"), self.given.optional("static_rating")

    def solve(self) -> None:
        sheet, given = self.sheet, self.given
        wanted = self._wanted_life()
        # Where the load is the same on any bearing, the rating is found first and then matched.
        chooses_last = given.has("bore") and not reads_table(sheet)
        if given.has("designation"):
            self._named()
        elif wanted and given.has("bore") and not chooses_last:
            self._choose_by_trial(wanted)
        sheet.section(_("Load and rating"))
        P = equivalent_load(sheet, self.C_0)
        required = self._required_rating(sheet, P, wanted) if wanted else None
        if required and chooses_last:
            sheet.section(_("The bearing"))
            candidates = self._candidates()
            self._choose(
                candidates, next((each for each in candidates if required <= each.dynamic_rating), None)
            )
        if self.C:
            if "dynamic_rating" not in sheet.results:
                sheet.result("dynamic_rating", self.C)
            self._life(self.C, P, required)
        sheet.answer("designation", "life_hours", "life_revolutions", "rating_required", "load_equivalent")

    def _wanted_life(self) -> Symbol | None:
        given = self.given
        needed = (
            _("A bearing cannot be chosen without the life that it must reach.")
            if given.has("bore")
            else None
        )
        if given.one_of("life", "revolutions", needed=needed) != "life":
            return given.optional("revolutions")
        self.sheet.section(_("Life wanted"))
        turns = given.number("life") * given.number("speed", _("A life in hours needs the speed."))
        return self.sheet.let("L_0", turns, TURNS).called(
            "revolutions_required",
            _("Revolutions wanted"),
            _("A bearing's life is counted in turns, so we convert the hours."),
        )

    def _required_rating(self, sheet: Worksheet, P: Symbol, wanted: Symbol) -> Symbol:
        millions = wanted / _MILLION
        return sheet.let("C_min", P * (cbrt(millions) if self.is_ball else millions**0.3), FORCE).called(
            "rating_required",
            _("Dynamic rating needed"),
            _("The rating is the load for a million turns, so we solve the formula of the life for it."),
        )

    def _life(self, C: Symbol, P: Symbol, required: Symbol | None) -> None:
        sheet = self.sheet
        sheet.section(_("Life of the bearing"))
        exponent: Expr = as_expr(3) if self.is_ball else as_expr(10) / 3
        L = sheet.let("L_10", (C / P) ** exponent * _MILLION, TURNS).called(
            "life_revolutions",
            _("Life in revolutions"),
            _("Nine bearings in ten last this long. For balls the exponent is `3`.")
            if self.is_ball
            else _("Nine bearings in ten last this long. For rollers the exponent is `10/3`."),
        )
        if N := self.given.optional("speed"):
            sheet.let("L_h", L / N, HOURS).called(
                "life_hours", _("Life in hours"), _("We divide the turns by those of one hour.")
            )
        if required:
            sheet.require(required <= C).called(
                "life_ok",
                _("Check on the life"),
                _("The bearing's rating must reach the one that is needed."),
                passed=_("The bearing lasts long enough."),
                failed=_("The bearing wears out too soon. Take a larger one, or a roller bearing."),
            )

    def _catalogue(self) -> dict[str, Bearing]:
        return BEARINGS[self.given.choice("catalogue")]

    def _named(self) -> None:
        bearing = self._catalogue().get(self.given.choice("designation"))
        if bearing is None:
            message = _("Our copy of this catalogue does not have that bearing. Take the other catalogue.")
            self.sheet.refuse("designation", "outside_table", message)
        self.sheet.section(_("The bearing"))
        self.sheet.result("designation", bearing.designation)
        self._read(bearing)

    def _candidates(self) -> list[Bearing]:
        bore, bearings = self.given.number("bore"), self._catalogue().values()
        fitting = min((each.bore for each in bearings if bore <= each.bore), default=None)
        if fitting is None:
            message = _("The table ends at a bore of {most}. Give a bearing's ratings instead.")
            most = Symbol("", max(each.bore for each in bearings), LENGTH)
            self.sheet.refuse("bore", "outside_table", Text(message, most=most))
        if bore < fitting:
            message = _(
                "No bearing in the table has this bore. The next, {bore}, is taken: enlarge the seat."
            )
            self.sheet.warn("bore_raised", Text(message, bore=Symbol("", fitting, LENGTH)))
        return [each for each in bearings if each.bore == fitting]

    def _choose_by_trial(self, wanted: Symbol) -> None:
        self.sheet.section(_("The bearing"))
        candidates, found = self._candidates(), None
        rows: list[list[Cell]] = []
        for bearing in candidates:
            C, C_0 = (Symbol("", rating, FORCE) for rating in (bearing.dynamic_rating, bearing.static_rating))
            trial = self.sheet.scratch()
            try:
                P = equivalent_load(trial, C_0)
            except Refusal:
                rows.append([f"`{bearing.designation}`", C_0, None, None, C, _("Outside the table")])
                continue
            required = self._required_rating(trial, P, wanted)
            rows.append(
                [
                    f"`{bearing.designation}`",
                    C_0,
                    P,
                    required,
                    C,
                    _("Holds") if required <= C else _("Too small"),
                ]
            )
            if required <= C:
                found = bearing
                break
        notations = (Column("", notation) for notation in ("C_0", "P", "C_min", "C"))
        self.sheet.table(
            _("Sizes tried."),
            [Column(_("Designation")), *notations, Column(_("Verdict"))],
            rows,
            marked=len(rows) - 1,
            why=_(
                "The equivalent load depends on the bearing, so we try each. The marked one is worked below."
            ),
        )
        self._choose(candidates, found)

    def _choose(self, candidates: list[Bearing], found: Bearing | None) -> None:
        why = _("It is the lightest deep-groove ball bearing of this bore whose rating is enough.")
        if found is None:
            why = _("No bearing of this bore in the table is enough. We check the heaviest.")
        options = {each.designation: f"`{each.designation}`" for each in candidates}
        chosen = self.sheet.decide(
            "designation", (found or candidates[-1]).designation, options, _("Bearing chosen"), why
        )
        self._cite(candidates[0])
        self._read(self._catalogue()[chosen])

    def _cite(self, bearing: Bearing) -> None:
        self.sheet.cite(partial(catalogue_rows, self._catalogue(), bearing.bore))

    def _read(self, bearing: Bearing) -> None:
        sheet, source = self.sheet, LeftToRight(CATALOGUES[self.given.choice("catalogue")])
        why = Text(_("From the catalogue of {source}, for this bearing."), source=source)

        def rating(name: str, notation: str, title: Words) -> Symbol:
            def look_up() -> Symbol:
                value = sheet.look_up(name, Symbol(notation, getattr(bearing, name), FORCE, name), title, why)
                self._cite(bearing)
                return value

            return sheet.given_or(name, look_up)

        self.C = rating("dynamic_rating", "C", _("Dynamic rating"))
        if reads_table(sheet):
            self.C_0 = rating("static_rating", "C_0", _("Static rating"))
        sizes = (
            ("bore", "d", bearing.bore),
            ("outer_diameter", "D", bearing.outer),
            ("width", "B", bearing.width),
        )
        for name, notation, size in sizes:
            if size:
                sheet.result(name, Symbol(notation, size, LENGTH))
