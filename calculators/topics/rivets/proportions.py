"""The usual proportions of a riveted seam, by the course's rules of thumb."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Expr, Symbol
from calculators.engine.functions import amount, evaluated
from calculators.engine.kinds import LENGTH
from calculators.engine.solution import Cell, Column
from calculators.engine.text import Stated, Text, Words
from calculators.engine.worksheet import Worksheet

# Per cent, for one to four rows.
USUAL_EFFICIENCY = {
    "lap": ((50, 60), (60, 75), (65, 80)),
    "butt": ((55, 60), (65, 80), (80, 88), (90, 95)),
}
_HOT_ABOVE = amount(12, "mm", LENGTH)
_THICK_PLATE = amount(20, "mm", LENGTH)


def margin(sheet: Worksheet, d: Symbol) -> Symbol:
    return sheet.let("e", 1.5 * d, LENGTH).called(
        "edge_distance",
        _("Edge distance"),
        _("With this margin the edge neither splits nor shears out, so neither needs checking."),
    )


def diamond_rows(rivets: int) -> list[int]:
    """1, 2, 3 and so on. The last row takes what remains."""
    rows: list[int] = []
    while (left := rivets - sum(rows)) > 0:
        rows.append(min(len(rows) + 1, left))
    return rows


def seam_proportions(sheet: Worksheet, d: Symbol, p: Symbol) -> None:
    given = sheet.given
    rows, t = len(given.counts("rows")), given.number("thickness")
    margin(sheet, d)
    diagonal = (2 * p + d) / 3
    if rows > 1 and given.choice("pattern") == "zigzag":
        sheet.let("p_d", diagonal, LENGTH).called(
            "diagonal_pitch",
            _("Diagonal pitch"),
            _("At this spacing the plate is no weaker along the zigzag than straight along a row."),
        )
    else:
        sheet.result("diagonal_pitch", evaluated(diagonal, LENGTH, "p_d"))
    t_1 = given.optional("strap_thickness")
    if given.choice("joint") == "single_strap":
        usual = _single_strap(sheet, t, d, rows)
        t_1 = t_1 or usual
    sheet.decide(
        "riveting",
        "hot" if d > _HOT_ABOVE else "cold",
        {"hot": _("Hot riveting"), "cold": _("Cold riveting")},
        _("Way of riveting"),
        _("Rivets thicker than `12 mm` are closed hot."),
    )
    _ranges(sheet, d, p if rows > 1 else None, _grip(given.choice("joint"), t, t_1))


def _single_strap(sheet: Worksheet, t: Symbol, d: Symbol, rows: int) -> Symbol:
    thickness = sheet.let("t_1", t if t < _THICK_PLATE else 0.875 * t, LENGTH).called(
        "strap_thickness_usual",
        _("Usual thickness of a single strap"),
        _(
            "By the course's rule it is as thick as the plate, or an eighth thinner if the plate is `20"
            " mm` or more. A thinner strap must then be checked."
        ),
    )
    why = _("The strap covers a margin on either side of each row.")
    if rows > 1:
        why = _("This covers one row on each side. Add two back pitches for each further row.")
    sheet.let("b_1", 6 * d, LENGTH).called("strap_width", _("Width of a single strap"), why)
    return thickness


def _grip(joint: str, t: Symbol, t_1: Symbol | None) -> Expr | None:
    if joint == "lap":
        return 2 * t
    return t + (2 * t_1 if joint == "double_strap" else t_1) if t_1 else None


def _ranges(sheet: Worksheet, d: Symbol, p: Symbol | None, grip: Expr | None) -> None:
    rows: list[list[Cell]] = []

    def add(
        name: str, title: Words, base: Symbol, low: float, high: float, extra: Expr | None = None
    ) -> None:
        ends = [evaluated(factor * base + (extra or 0), LENGTH) for factor in (low, high)]
        rule = f"${'Σt + ' if extra else ''}({low:g} – {high:g}){base.notation}$"
        rows.append([title, rule, *ends])
        sheet.result(f"{name}_min", ends[0])
        sheet.result(f"{name}_max", ends[1])

    if p:
        add("back_pitch", _("Back pitch, between rows"), p, 0.5, 0.9)
    why: Words = _("The rivet's length needs the straps' thickness.")
    if grip:
        add("rivet_length", _("Length of the shank"), d, 1.5, 1.7, grip)
        why = Text(_("The plates together are {grip} thick."), grip=Stated(evaluated(grip, LENGTH, "Σt")))
    add("head_diameter", _("Diameter of a round head"), d, 1.5, 1.75)
    add("head_height", _("Height of the head"), d, 0.6, 0.65)
    add("head_radius", _("Radius of the head"), d, 0.85, 1)
    columns = [Column(_("Dimension")), Column(_("Rule")), Column(_("From")), Column(_("To"))]
    sheet.table(_("Other usual dimensions."), columns, rows, why=why)


def note_usual_efficiency(sheet: Worksheet, joint: str, rows: int) -> None:
    usual = USUAL_EFFICIENCY["lap" if joint == "lap" else "butt"]
    if rows <= len(usual):
        low, high = usual[rows - 1]
        message = _("Joints of this kind, with this many rows, usually reach from {low} to {high} per cent.")
        sheet.note(Text(message, low=low, high=high))
