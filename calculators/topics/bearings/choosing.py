"""A bearing from the catalogue: the one that is named, or the lightest that is enough."""

from collections.abc import Callable
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Refusal
from calculators.engine.expressions import Symbol
from calculators.engine.kinds import FORCE, LENGTH
from calculators.engine.solution import Cell, Column
from calculators.engine.text import LeftToRight, Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.topics.bearings.catalogue import BEARINGS, CATALOGUES, Bearing
from calculators.topics.bearings.excerpts import catalogue_rows


class Catalogue:
    """`C` and `C_0` are the typed ratings, until a bearing is read."""

    def __init__(self, sheet: Worksheet, C_0min: Symbol | None, *, shows_static: bool) -> None:
        self.sheet, self.given = sheet, sheet.given
        self._C_0min, self._shows_static = C_0min, shows_static
        self.C, self.C_0 = self.given.optional("dynamic_rating"), self.given.optional("static_rating")

    def _catalogue(self) -> dict[str, Bearing]:
        return BEARINGS[self.given.choice("catalogue")]

    def read_named(self) -> None:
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

    def choose(self, C_min: Symbol | None) -> None:
        self.sheet.section(_("The bearing"))
        candidates = self._candidates()
        self._adopt(candidates, next((each for each in candidates if self._holds(each, C_min)), None))

    def _holds(self, bearing: Bearing, C_min: Symbol | None) -> bool:
        needs = ((C_min, bearing.dynamic_rating), (self._C_0min, bearing.static_rating))
        return all(needed <= rating for needed, rating in needs if needed)

    def choose_by_trial(self, rate: Callable[[Worksheet, Symbol], tuple[Symbol, Symbol | None]]) -> None:
        """`rate` gives the equivalent load and the rating that it needs, for a static rating."""
        self.sheet.section(_("The bearing"))
        candidates, found = self._candidates(), None
        rows: list[list[Cell]] = []
        for bearing in candidates:
            C, C_0 = (Symbol("", rating, FORCE) for rating in (bearing.dynamic_rating, bearing.static_rating))
            try:
                P, C_min = rate(self.sheet.scratch(), C_0)
            except Refusal:
                rows.append([f"`{bearing.designation}`", C_0, None, None, C, _("Outside the table")])
                continue
            found = bearing if self._holds(bearing, C_min) else None
            rows.append(
                [f"`{bearing.designation}`", C_0, P, C_min, C, _("Holds") if found else _("Too small")]
            )
            if found:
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
        self._adopt(candidates, found)

    def _adopt(self, candidates: list[Bearing], found: Bearing | None) -> None:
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
        with sheet.on_request(not self._shows_static):
            self.C_0 = rating("static_rating", "C_0", _("Static rating"))
        sizes = (
            ("bore", "d", bearing.bore),
            ("outer_diameter", "D", bearing.outer),
            ("width", "B", bearing.width),
        )
        for name, notation, size in sizes:
            if size:
                sheet.result(name, Symbol(notation, size, LENGTH))
