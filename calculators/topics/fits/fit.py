"""fit: the limits of a hole and a shaft by ISO 286, and the fit that they make."""

import re
from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.errors import Unreadable
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Designation, Number
from calculators.engine.functions import amount, cbrt, empirical, sqrt
from calculators.engine.kinds import LENGTH
from calculators.engine.typed import read_quantity
from calculators.engine.worksheet import Worksheet
from calculators.topics.fits import exercises, zones
from calculators.topics.fits.fit_figure import figures
from calculators.topics.fits.zones import DEVIATION, LIMIT, Zone

_WRITTEN = re.compile(
    r"[Øø⌀φΦ]? ?(?P<size>\d[\d.,٫]*)? ?(?:mm|مم)? ?"
    r"(?P<first>[A-Za-z]{1,2} ?\d+)(?: ?[/\\-]? ?(?P<second>[A-Za-z]{1,2} ?\d+))?"
)
_KINDS = {
    "clearance": _("A clearance fit"),
    "transition": _("A transition fit"),
    "interference": _("An interference fit"),
}
_ROUGH = replace(DEVIATION, name="tolerance_unit", exact=False)
_MEAN_SIZE = replace(LIMIT, name="length", exact=False)


def _tidy(text: str) -> str:
    """As 40 H7/g6, with whichever parts it has."""
    found = _WRITTEN.fullmatch(text)
    if not found:
        raise Unreadable(
            "not_a_fit", _("Write the size in millimetres, the hole and the shaft, such as `40 H7/g6`.")
        )
    first, second = found["first"], found["second"]
    try:
        codes = [zones.tidy_class(first, is_hole=bool(second) or first[0].isupper())]
        codes += [zones.tidy_class(second, is_hole=False)] if second else []
        size = read_quantity(f"{found['size']} mm", LENGTH).value if found["size"] else None
    except Unreadable as error:  # what it suggests would take the place of the whole
        raise Unreadable(error.code, error.message) from None
    if size == 0:
        raise Unreadable("out_of_range", _("The size must be greater than zero."))
    return f"{size:.10g} {'/'.join(codes)}" if size else "/".join(codes)


GROUPS = (
    Group(
        _("The fit"),
        (
            Designation(
                "designation",
                _("The fit, as it is written"),
                _tidy,
                ("40 H7/g6", "65 H8/n7", "25 K7/h6"),
                optional=True,
                hint=_("Such as `40 H7/g6`. Or fill the boxes below."),
            ),
        ),
    ),
    Group(
        _("Or part by part"),
        (
            Number("diameter", _("Nominal size"), "D", LENGTH, optional=True, hint=_("Up to `500 mm`.")),
            zones.HOLE,
            zones.SHAFT,
        ),
    ),
)


def solve(sheet: Worksheet) -> None:
    D, codes = _read(sheet)
    found: dict[str, Zone] = {}
    for name, (code, field) in codes.items():
        is_hole = name == "hole"
        sheet.section(_("The hole") if is_hole else _("The shaft"))
        upper, lower = found[name] = zones.zone(sheet, D, code, field)
        letter, why = "D" if is_hole else "d", _("We add the deviation to the nominal size.")
        sheet.let(f"{letter}_max", D + upper, LIMIT).called(
            f"{name}_max", _("Largest hole") if is_hole else _("Largest shaft"), why
        )
        sheet.let(f"{letter}_min", D + lower, LIMIT).called(
            f"{name}_min", _("Smallest hole") if is_hole else _("Smallest shaft"), why
        )
    if len(found) == 2:
        _clearances(sheet, found["hole"], found["shaft"])
    _tolerance_unit(sheet, D)
    sheet.assume(_("The limits hold at `20 °C`. Errors of form and roughness are left out."))
    sheet.answer("hole_max", "hole_min", "shaft_max", "shaft_min", "clearance_max", "clearance_min", "kind")


def _read(sheet: Worksheet) -> tuple[Symbol, dict[str, tuple[str, str]]]:
    """The nominal size, and each member's class with the input that gave it."""
    given = sheet.given
    size, _space, written = (given.choice("designation") if given.has("designation") else "").rpartition(" ")
    codes = {
        "hole" if code[0].isupper() else "shaft": (code, "designation") for code in written.split("/") if code
    }
    for name in (*codes, *(("diameter",) if size else ())):
        given.one_of("designation", name)
    codes |= {name: (given.choice(name), name) for name in ("hole", "shaft") if given.has(name)}
    if not codes:
        sheet.refuse(
            "hole" if given.has("diameter") else "designation",
            "required",
            _("Give the class of the hole, of the shaft, or of both."),
        )
    D = (
        Symbol("D", amount(float(size), "mm", LIMIT).number, LIMIT, "designation")
        if size
        else given.number("diameter")
    )
    sheet.result("diameter", D)
    return D, dict(sorted(codes.items()))


def _clearances(sheet: Worksheet, hole: Zone, shaft: Zone) -> None:
    sheet.section(_("The fit"))
    most = sheet.let("C_max", hole.upper - shaft.lower, DEVIATION).called(
        "clearance_max",
        _("Greatest clearance"),
        _("The largest hole meets the smallest shaft. A negative clearance is an interference."),
    )
    fewest = sheet.let("C_min", hole.lower - shaft.upper, DEVIATION).called(
        "clearance_min", _("Least clearance"), _("The smallest hole meets the largest shaft.")
    )
    kind, why = "transition", _("Some pairs will have a clearance, and some an interference.")
    if fewest.value >= 0:
        kind, why = "clearance", _("No shaft is larger than any hole.")
    elif most.value <= 0:
        kind, why = "interference", _("No shaft is smaller than any hole.")
    sheet.decide("kind", kind, _KINDS, _("Kind of fit"), why)


def _tolerance_unit(sheet: Worksheet, D: Symbol) -> None:
    row = zones.row_for(zones.GRADES, D)
    low, high = (amount(max(float(row[end]), 1), "mm", _MEAN_SIZE) for end in ("over_mm", "to_mm"))
    sheet.section(_("The formula behind the table"))
    mean = (
        sheet.let("D_g", sqrt(low * high), _MEAN_SIZE)
        .called(
            "range_mean", _("Geometric mean of the range"), _("All the sizes in a range share one tolerance.")
        )
        .in_unit("mm")
    )
    sheet.let("i", empirical(0.45 * cbrt(mean) + 0.001 * mean, "um", _ROUGH), _ROUGH).called(
        "tolerance_unit",
        _("Tolerance unit"),
        _(
            "Grades `5` to `11` are about `7, 10, 16, 25, 40, 64, 100` times it. The table is rounded, and it"
            " rules."
        ),
    )


calculator = Calculator(
    slug="fit",
    title=_("Limits and fits"),
    summary=_("The limits of a hole and a shaft by `ISO 286`, and their clearance."),
    keywords=_(
        "tolerance limits fits allowance deviation clearance interference transition hole basis shaft H7 ISO"
        " 286"
    ),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    exercise=exercises.FIT,
    examples=(
        Example(
            "shaft-basis",
            _("A fit on the shaft basis"),
            _("A pin of `28 mm` is made to `h6`, and its hole to `N7`. What kind of fit is it?"),
            {"diameter": "28 mm", "hole": "N7", "shaft": "h6"},
        ),
        Example(
            "running-fit",
            _("A running fit"),
            _(
                "A journal runs in its bush with the fit `55 H8/f7`. Find the limits of both, and the"
                " clearances."
            ),
            {"designation": "55 H8/f7"},
        ),
    ),
)
