"""The size of a bolt in tension: given, or the first coarse thread that is enough."""

from collections.abc import Callable
from functools import cached_property, partial

from django.utils.translation import gettext_lazy as _

from calculators.engine.excerpts import around
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Choice, Number
from calculators.engine.functions import pi
from calculators.engine.kinds import AREA, LENGTH
from calculators.engine.solution import Column, Table
from calculators.engine.text import Stated, Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.threads import ThreadSize, metric_sizes, of_metric_thread

SIZES = {f"M{size.major:g}": size for size in metric_sizes() if size.major >= 3}
_LABELS: dict[str, Words] = {key: f"`{key}`" for key in SIZES}
_SERIES = {
    "all": [key for key in SIZES if key not in ("M3.5", "M7")],
    "first": [f"M{d}" for d in (3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36, 42, 48, 56, 64)],
}
SIZE = Choice(
    "size",
    _("Size of the bolt"),
    _LABELS,
    optional=True,
    hint=_("A coarse metric thread. Leave it empty to choose one."),
)
OTHER_SIZE = (
    Number(
        "diameter",
        _("Nominal diameter of the bolt"),
        "d",
        LENGTH,
        optional=True,
        hint=_("For a thread that is not listed, with its area."),
        by_designation=of_metric_thread("major"),
    ),
    Number(
        "stress_area",
        _("Area of the bolt in tension"),
        "A",
        AREA,
        optional=True,
        hint=_("From your own table of threads."),
    ),
    Choice(
        "area_basis",
        _("Area that resists"),
        {"stress": _("The standard's stress area"), "core": _("The core's")},
        default="stress",
        hint=_("Khurmi takes the core's."),
    ),
    Choice(
        "series",
        _("Sizes to choose from"),
        {"all": _("First and second choices"), "first": _("First choices only")},
        default="all",
        hint=_("`M14`, `M18` and `M22` are second choices."),
    ),
)


def _sizes_near(key: str) -> Table:
    rows = [
        [_LABELS[each], Symbol("", SIZES[each].minor, LENGTH), Symbol("", SIZES[each].stress_area, AREA)]
        for each in around(list(SIZES), list(SIZES).index(key))
    ]
    return Table(SIZE.label, [Column(""), Column("", "d_3"), Column("", "A")], rows)


class Bolt:
    """Its steps are written when they are first needed, so a size follows the area needed where it can."""

    def __init__(
        self,
        sheet: Worksheet,
        passes: Callable[[str], bool] | None = None,
        largest: float = float("inf"),
        *,
        on_trial: str = "",
    ) -> None:
        """`passes` tries a size whole, for a problem whose loads hang on the size."""
        self.sheet, self.given, self._passes, self._largest, self._on_trial = (
            sheet,
            sheet.given,
            passes,
            largest,
            on_trial,
        )
        self.needed: Symbol | None = None
        for other in ("diameter", "stress_area"):
            self.given.one_of("size", other)
        self.is_given = any(map(self.given.has, ("size", "diameter", "stress_area")))

    @cached_property
    def thread(self) -> ThreadSize | None:
        """None for one that is given by its diameter and area."""
        sheet, given = self.sheet, self.given
        if self._on_trial:
            return SIZES[self._on_trial]
        if given.has("size"):
            sheet.result("size", given.choice("size"))
            return SIZES[given.choice("size")]
        if self.is_given:
            return None
        passes, why = (
            self._passes,
            _("The loads depend on the size, so we work each size in turn. This is the first that passes."),
        )
        if needed := self.needed:
            passes, why = (
                (lambda key: bool(needed <= self._area_of(SIZES[key]))),
                _("It is the first coarse thread of `ISO 262` that has this area."),
            )
        if passes is None:
            sheet.refuse("size", "required", _("Choose a size, or give a strength so that one can be found."))
        keys = [key for key in _SERIES[given.choice("series")] if SIZES[key].major <= self._largest]
        key = next(filter(passes, keys), None)
        key = sheet.decide(
            "size",
            key or keys[-1],
            _LABELS,
            SIZE.label,
            why if key else _("No size in the table is enough. This is the largest."),
        )
        sheet.cite(partial(_sizes_near, key))
        return SIZES[key]

    @property
    def d(self) -> Symbol:
        if self.thread:
            return Symbol("d", self.thread.major, LENGTH, "size")
        return self.given.number("diameter", _("The diameter and the area go together."))

    @cached_property
    def area(self) -> Symbol:
        sheet, thread, title = self.sheet, self.thread, _("Area of the bolt in tension")
        if thread is None:
            return sheet.restate("stress_area", _("The diameter and the area go together."))
        if self.given.choice("area_basis") == "core":
            d_3 = Symbol("d_3", thread.minor, LENGTH, "size")
            why = Text(_("It is that of the core, for which the table has {core}."), core=Stated(d_3))
            A = sheet.let("A", pi * d_3**2 / 4, AREA).called("stress_area", title, why)
        else:
            A = sheet.look_up(
                "stress_area",
                Symbol("A", thread.stress_area, AREA, "size"),
                title,
                _("From the table of coarse threads."),
            )
        sheet.cite(partial(_sizes_near, f"M{thread.major:g}"))
        return A

    def check(self, needed: Symbol) -> bool:
        return self.sheet.require(self.area >= needed).called(
            "size_ok",
            _("Check on the size"),
            _("The bolt must have the area that is needed."),
            passed=_("The bolt is large enough."),
            failed=_("The bolt is too small. Take more bolts, or larger or stronger ones."),
        )

    def _area_of(self, thread: ThreadSize) -> float:
        return (
            pi.value * thread.minor**2 / 4
            if self.given.choice("area_basis") == "core"
            else thread.stress_area
        )
