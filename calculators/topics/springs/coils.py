"""A spring's coils: how many it needs, how far it yields, and how long it is."""

from pathlib import Path
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import ceil
from calculators.engine.kinds import LENGTH, LINE_FORCE, RATIO, TURNS
from calculators.engine.tables import read_table
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.topics.springs.wire import Coil

END_LABELS = {
    "squared_ground": _("Squared and ground"),
    "squared": _("Squared"),
    "plain_ground": _("Plain and ground"),
    "plain": _("Plain"),
}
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


def coils(sheet: Worksheet, coil: Coil) -> None:
    given, d, D = sheet.given, coil.wire, coil.mean
    known = given.one_of("active_coils", "deflection", "rate")
    if known is None:
        sheet.note(_("Give the coils, the deflection or the rate to find the spring's stiffness and length."))
        return
    sheet.section(_("Coils and stiffness"))
    F, G = (
        given.number("load"),
        given.number("shear_modulus", _("The stiffness cannot be found without this.")),
    )
    n = sheet.given_or("active_coils", lambda: _active_coils(sheet, coil, G))
    k = sheet.let("k", G * d**4 / (8 * D**3 * n), LINE_FORCE).called(
        "rate",
        _("Spring rate"),
        _("The wire is a torsion bar, so a thicker wire stiffens the spring and more coils soften it."),
    )
    _lengths(
        sheet,
        coil,
        n,
        sheet.let("δ", F / k, LENGTH).called(
            "deflection", _("Deflection"), _("The spring shortens in proportion to the load.")
        ),
    )


def _active_coils(sheet: Worksheet, coil: Coil, G: Symbol) -> Symbol:
    given, d, D = sheet.given, coil.wire, coil.mean
    if wanted := given.optional("deflection"):
        count = wanted * G * d**4 / (8 * given.number("load") * D**3)
    else:
        count = G * d**4 / (8 * D**3 * given.number("rate"))
    required = sheet.let("n_0", count, TURNS).called(
        "active_coils_required",
        _("Coils needed"),
        _("Each coil yields by the same amount, so we count how many give what is wanted."),
    )
    return sheet.let("n", ceil(required), TURNS).called(
        "active_coils", _("Active coils"), _("We round up to a whole coil, and work on with that.")
    )


def _lengths(sheet: Worksheet, coil: Coil, n: Symbol, deflection: Symbol) -> None:
    sheet.section(_("Lengths"))
    kind, d = sheet.given.choice("ends"), coil.wire
    ends = ENDS[kind]
    idle = Text(_("The ends are “{ends}”, which sets how many coils do no work."), ends=END_LABELS[kind])
    total = sheet.let("n_t", _plus(n, ends.idle), TURNS).called("total_coils", _("Total coils"), idle)
    solid = sheet.let("L_s", _plus(total, ends.solid_extra) * d, LENGTH).called(
        "solid_length", _("Solid length"), _("This is its length with every coil touching the next.")
    )
    free = sheet.let("L_0", solid + (1 + sheet.given.number("clash_allowance")) * deflection, LENGTH).called(
        "free_length",
        _("Free length"),
        _("We add the deflection, and a share of it so that the coils stay apart under the load."),
    )
    wires = ends.pitch_wires * d if ends.pitch_wires > 1 else d
    pitch = (free - wires if ends.pitch_wires else free) / _plus(n, ends.pitch_coils)
    sheet.let("p", pitch, LENGTH).called(
        "pitch", _("Pitch of the coils"), _("The free length, less the ends, is shared among the coils.")
    )
    slenderness = sheet.let("λ", free / coil.mean, RATIO).called(
        "slenderness", _("Slenderness"), _("A long, thin spring bows sideways like a column.")
    )
    sheet.require(slenderness <= _STABLE_SLENDERNESS).called(
        "buckling_ok",
        _("Check on buckling"),
        _("Below this limit, a steel spring between parallel flat seats cannot buckle."),
        passed=_("The spring is stable."),
        failed=_("The spring may buckle. Guide it on a rod or in a tube."),
    )


def _plus(count: Symbol, more: int) -> Expr:
    return count + more if more else count
