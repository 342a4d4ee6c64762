"""How long a spring is, and whether it stands straight."""

from pathlib import Path
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import NO_TERM, Expr, Literal, Symbol
from calculators.engine.kinds import LENGTH, RATIO, TURNS
from calculators.engine.tables import read_table
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.springs import inputs
from calculators.topics.springs.wire import Coil

# A steel spring between parallel flat seats cannot buckle below 2.63 / 0.5 mean diameters (Shigley).
_STABLE_SLENDERNESS = 5.26


class Ends(NamedTuple):
    idle: int
    solid_extra: int
    pitch_coils: int
    pitch_wires: int


ENDS = {
    row["ends"]: Ends(*(int(row[name]) for name in Ends._fields))
    for row in read_table(Path(__file__).parent / "data" / "ends.csv")
}


def compressed_lengths(sheet: Worksheet, coil: Coil, n: Symbol, delta: Symbol) -> None:
    kind, d = sheet.given.choice("ends"), coil.wire
    idle, extra, coils, wires = map(_count, ENDS[kind])
    n_t = sheet.let("n_t", n + idle, TURNS).called(
        "total_coils",
        _("Total coils"),
        Text(_("The ends are “{ends}”, which sets how many coils do no work."), ends=inputs.END_LABELS[kind]),
    )
    L_s = sheet.let("L_s", (n_t + extra) * d, LENGTH).called(
        "solid_length", _("Solid length"), _("This is its length with every coil touching the next.")
    )
    if gap := sheet.given.optional("coil_gap"):
        sheet.set_aside(inputs.CLASH, _("The gap between the coils takes its place."))
        L_0 = sheet.let("L_0", L_s + delta + _gaps(n_t) * gap, LENGTH).called(
            "free_length",
            _("Free length"),
            _("We add the deflection, and the gaps that are left between the coils under the load."),
        )
    else:
        L_0 = sheet.let("L_0", L_s + (1 + sheet.given.number("clash_allowance")) * delta, LENGTH).called(
            "free_length",
            _("Free length"),
            _("We add the deflection, and a share of it so that the coils stay apart under the load."),
        )
    ends = d if wires.value == 1 else wires * d
    sheet.let("p", (L_0 - ends) / (n + coils), LENGTH).called(
        "pitch", _("Pitch of the coils"), _("The free length, less the ends, is shared among the coils.")
    )
    slenderness = sheet.let("λ", L_0 / coil.mean, RATIO).called(
        "slenderness", _("Slenderness"), _("A long, thin spring bows sideways like a column.")
    )
    sheet.require(slenderness <= _STABLE_SLENDERNESS).called(
        "buckling_ok",
        _("Check on buckling"),
        _("Below this limit, a steel spring between parallel flat seats cannot buckle."),
        passed=_("The spring is stable."),
        failed=_("The spring may buckle. Guide it on a rod or in a tube."),
    )


def extended_lengths(sheet: Worksheet, coil: Coil, n: Symbol) -> None:
    d, D, gap = coil.wire, coil.mean, sheet.given.term("coil_gap")
    n_t = sheet.let("n_t", n + 1, TURNS).called(
        "total_coils", _("Total coils"), _("Half a coil at each end leads into a hook.")
    )
    L_b = sheet.let("L_b", n_t * d + (n_t - 1) * gap, LENGTH).called(
        "body_length", _("Length of the body"), _("It is the unloaded spring without its hooks.")
    )
    sheet.let("L_0", L_b + 2 * (D - d), LENGTH).called(
        "free_length", _("Free length"), _("Each hook is a whole loop, and adds its inner diameter.")
    )


def _count(coils: int) -> Expr:
    return Literal(coils) if coils else NO_TERM


def _gaps(n_t: Symbol) -> Expr:
    return n_t - 1 if n_t > 1 else NO_TERM
