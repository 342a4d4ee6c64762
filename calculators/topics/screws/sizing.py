"""Choosing a screw's size: the core that the load needs, then a trial of each size until one holds."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.excerpts import around
from calculators.engine.expressions import Symbol
from calculators.engine.functions import cbrt, evaluated, pi, sqrt
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import LENGTH
from calculators.engine.solution import Cell, Column, Table
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.threads import metric_sizes, trapezoidal_sizes
from calculators.topics.screws import service
from calculators.topics.screws.inputs import ALLOW_NORMAL
from calculators.topics.screws.strength import check_yield, core_stresses
from calculators.topics.screws.thread import Size, describe_screw, mean_diameter
from calculators.topics.screws.torques import find_torques

# The checks that a larger size can mend, and what the table says when one fails.
_REJECTIONS = {
    "strength_ok": _("Overstressed"),
    "normal_ok": _("Overstressed"),
    "buckling_ok": _("Buckles"),
    "nut_pressure_ok": _("Nut overloaded"),
}


@dataclass(frozen=True)
class _Candidate:
    major: Symbol
    pitch: Symbol
    minor: Symbol


def required_core(sheet: Worksheet, W: Symbol) -> Symbol:
    given = sheet.given
    if given.has("allow_normal") or given.has("allow_shear"):
        allowable = sheet.restate("allow_normal")
    else:
        sigma_y, n = given.numbers("yield_strength", "safety_factor")
        allowable = sheet.find(
            ALLOW_NORMAL, sigma_y / n, _("We divide the yield strength by the safety factor.")
        )
    e, title = given.number("eccentricity"), _("Minor diameter needed")
    axial = sqrt(4 * W / (pi * allowable))
    if not e.value:
        return sheet.let("d_min", axial, LENGTH).called(
            "minor_diameter_required",
            title,
            _("The torque is not known until the size is, so we start from the axial stress alone."),
        )
    # At this diameter each stress is at most a quarter of the allowable, so the root lies below it.
    ample = 2 * (axial + cbrt(32 * W * e / (pi * allowable)))
    return sheet.solve_for(
        "d_min",
        lambda d: (4 * W / (pi * d**2) + 32 * W * e / (pi * d**3), allowable),
        (Symbol("", axial.value, LENGTH, W.field), evaluated(ample, LENGTH)),
    ).called(
        "minor_diameter_required",
        title,
        _(
            "The torque is not known until the size is, so we start from the axial and bending stresses, and"
            " solve by trial."
        ),
    )


def choose_size(sheet: Worksheet, W: Symbol, required: Symbol, allow_shear: Symbol) -> Size:
    candidates, source = _candidates(sheet)
    too_small = [each for each in candidates if each.minor < required]
    rows: list[list[Cell]] = [
        [each.major, each.pitch, each.minor, None, None, _("Core too small")] for each in too_small[-1:]
    ]
    for candidate in candidates[len(too_small) :]:
        torque, stress, rejection = _trial(sheet.scratch(), candidate, W, allow_shear)
        rows.append(
            [candidate.major, candidate.pitch, candidate.minor, torque, stress, rejection or _("Holds")]
        )
        if rejection is None:
            break
    else:
        message = (
            _(
                "No size in this table is large enough. The largest has a core of {largest}, and more than"
                " {needed} is needed."
            )
            if sheet.given.has("sizes")
            else _(
                "No standard size here is large enough: the largest has a core of {largest}, and more than"
                " {needed} is needed. Check the load, or type a table of larger sizes."
            )
        )
        needed = max(required, candidates[-1].minor, key=lambda length: length.value)
        field = "sizes" if sheet.given.has("sizes") else "load"
        sheet.refuse(field, "no_size", Text(message, largest=candidates[-1].minor, needed=needed))
    columns = [
        Column(_("Major diameter"), "d"),
        Column(_("Pitch"), "P"),
        Column(_("Minor diameter"), "d_r"),
        Column(_("Torque"), "T"),
        Column(_("Stress"), "τ_max"),
        Column(_("Verdict")),
    ]
    why = _(
        "We try the first size whose core is large enough, now with its torque, and step up until one holds."
    )
    sheet.table(_("Sizes tried."), columns, rows, marked=len(rows) - 1, why=why)
    return _adopt(sheet, candidate, candidates, source)


def _trial(
    trial: Worksheet, candidate: _Candidate, W: Symbol, allow_shear: Symbol
) -> tuple[Symbol, Symbol, Words | None]:
    mean = mean_diameter(trial, candidate.major, candidate.minor)
    screw = describe_screw(trial, Size(candidate.major, candidate.minor, mean, candidate.pitch))
    torques = find_torques(trial, screw, W)
    stress = core_stresses(trial, candidate.minor, W, torques.twisting, trial.given.number("eccentricity"))
    check_yield(trial, stress, allow_shear)
    service.in_service(trial, screw, W, torques)
    failed = (words for name, words in _REJECTIONS.items() if trial.results.get(name) is False)
    return torques.raising, stress.shear, next(failed, None)


def _adopt(sheet: Worksheet, chosen: _Candidate, candidates: list[_Candidate], source: Words) -> Size:
    why = Text(_("This is the smallest size that holds. {source}"), source=source)
    d = sheet.look_up("major_diameter", chosen.major.named("d"), _("Major diameter"), why, standard=True)
    if not sheet.given.has("sizes"):  # which the data show already
        sheet.cite(lambda: _sizes_near(chosen, candidates))
    # A student who takes another diameter gets the rest of that row, or else the same depth of thread.
    own = _Candidate(d, chosen.pitch, evaluated(d - (chosen.major - chosen.minor), LENGTH))
    row = next((each for each in (chosen, *candidates) if each.major <= d and each.major >= d), own)
    why = Text(_("From the same row of the table."))
    P = sheet.look_up("pitch", row.pitch.named("P"), _("Pitch"), why, standard=True)
    d_r = sheet.look_up("minor_diameter", row.minor.named("d_r"), _("Minor diameter"), why, standard=True)
    if d_r.value <= 0 or d_r >= d:
        sheet.refuse(
            d.field, "diameters_out_of_order", _("The minor diameter must be less than the major diameter.")
        )
    return Size(d, d_r, mean_diameter(sheet, d, d_r), P)


def _sizes_near(chosen: _Candidate, candidates: list[_Candidate]) -> Table:
    columns = [Column(_("Major diameter"), "d"), Column(_("Pitch"), "P"), Column(_("Minor diameter"), "d_r")]
    rows = [[each.major, each.pitch, each.minor] for each in around(candidates, candidates.index(chosen))]
    return Table(_("Standard threads"), columns, rows)


def _candidates(sheet: Worksheet) -> tuple[list[_Candidate], Words]:
    if rows := sheet.given.rows("sizes"):
        candidates = [_typed_size(sheet, row) for row in rows]
        source = _("It is from the table that you gave.")
    else:
        thread = sheet.given.choice("thread")
        sizes = (
            metric_sizes() if thread == "metric" else [size for size in trapezoidal_sizes() if size.preferred]
        )
        # A thread that jams is blamed on its pitch's field, and here only the starts are the student's.
        candidates = [
            _Candidate(
                *(Symbol("", length, LENGTH, "starts") for length in (size.major, size.pitch, size.minor))
            )
            for size in sizes
        ]
        source = {
            "metric": _("It is from the coarse threads of `ISO 262`."),
            "trapezoidal": _("It is from the preferred sizes of `ISO 2904`."),
        }.get(thread, _("We have no table for this thread form, so its dimensions are those of `ISO 2904`."))
    return sorted(
        candidates, key=lambda each: (round(each.minor.value, 6), round(each.major.value, 6))
    ), source


def _typed_size(sheet: Worksheet, row: Inputs) -> _Candidate:
    major, pitch = row.number("major_diameter"), row.number("pitch")
    minor = row.optional("minor_diameter") or Symbol("", (major - pitch).value, LENGTH, pitch.field)
    if minor.value <= 0:
        sheet.refuse(
            pitch.field, "no_core", _("A thread this coarse would cut away the whole core of the screw.")
        )
    if minor >= major:
        sheet.refuse(minor.field, "diameters_out_of_order", _("This must be less than the major diameter."))
    return _Candidate(major, pitch, minor)
