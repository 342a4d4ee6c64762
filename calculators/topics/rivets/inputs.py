"""The inputs that riveted joints share."""

from collections.abc import Callable, Sequence
from pathlib import Path

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group, Picker, Preset
from calculators.engine.fields import Choice, Counts, Flag, Number, Range, When
from calculators.engine.kinds import COUNT, LENGTH, RATIO, STRESS
from calculators.engine.tables import read_table
from calculators.engine.text import LeftToRight, Message, Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.mechanics import fields

MOST_RIVETS = 1000

JOINTS = {
    "lap": _("Lap joint"),
    "single_strap": _("Butt joint, one strap"),
    "double_strap": _("Butt joint, two straps"),
}
JOINT = Choice("joint", _("Kind of joint"), JOINTS, hint=_("A strap, or cover plate, bridges a butt joint."))
THICKNESS = Number(
    "thickness", _("Plate thickness"), "t", LENGTH, hint=_("If the plates differ, take the thinner.")
)
STRAP_THICKNESS = Number(
    "strap_thickness",
    _("Strap thickness"),
    "t_1",
    LENGTH,
    optional=True,
    when=When("joint", ("single_strap", "double_strap")),
    hint=_("Give it to check the straps as well."),
)
DIAMETER = Number(
    "diameter",
    _("Rivet diameter"),
    "d",
    LENGTH,
    optional=True,
    hint=_("Left empty, it is found from the plate's thickness."),
)
DOUBLE_SHEAR = Number(
    "double_shear_factor",
    _("Double shear factor"),
    "k",
    RATIO,
    Range(at_least=1, at_most=2),
    default=2,
    when=When("joint", ("double_strap",)),
    hint=_("Two in theory. Some books and boiler rules take `1.875` or `1.75`."),
)
UNEQUAL_STRAPS = Flag(
    "unequal_straps",
    _("Straps of unequal width"),
    default=False,
    when=When("joint", ("double_strap",)),
    hint=_("The outer row then passes through the wide strap only."),
)

ALLOW_TENSION = Number(
    "allow_tension",
    _("Allowable tensile stress of the plate"),
    "[σ_t]",
    STRESS,
    hint=_("Also called the working stress."),
)
ALLOW_SHEAR = fields.ALLOW_SHEAR.but(
    label=_("Allowable shear stress of the rivet"), hint=_("For the rivet's material.")
)
ALLOW_CRUSHING = fields.ALLOW_CRUSHING.but(hint=_("The bearing pressure between rivet and hole."))
OPTIONAL_CRUSHING = ALLOW_CRUSHING.but(optional=True, hint=_("Left empty, crushing is not checked."))

ALLOWABLES = Group(
    _("Allowable stresses"),
    tuple(each.but(optional=True) for each in (ALLOW_TENSION, ALLOW_SHEAR, ALLOW_CRUSHING)),
)
METHODS = Group(
    _("How the diameter and the pitch are found"),
    (
        Choice(
            "diameter_from",
            _("Rivet diameter from"),
            {"unwin": _("Unwin's rule"), "equal_strength": _("Equal shear and crushing")},
            default="unwin",
            hint=_("Unwin's rule is for plates of `8 mm` or more."),
        ),
        Choice(
            "pitch_from",
            _("Plate made as strong as"),
            {"shear": _("The rivets in shear"), "weaker": _("The weaker of shear and crushing")},
            default="shear",
            hint=_("The course takes the shear. Where crushing comes first, the other saves plate."),
        ),
    ),
    folded=True,
)
EQUAL_SHARES = _("The rivets fill their holes and share the load equally. Friction and bending are left out.")

RIVET_PICKER = Picker(
    "rivet",
    _("Standard rivet"),
    _("Nominal diameters of `IS 1929`. If the problem gives the hole, use that instead."),
    [
        Preset(row["d_mm"], f"{row['d_mm']} mm", {"diameter": f"{row['d_mm']} mm"})
        for row in read_table(Path(__file__).parent / "data" / "diameters.csv")
    ],
)


def rows(label: Words, hint: Words, *, most: int, longest: int) -> Counts:
    item = Number("", "", "n", COUNT, Range(at_least=1, at_most=longest))
    return Counts("rows", label, item, most, _rows_in_words, hint=hint)


def _rows_in_words(counts: list[int]) -> Words:
    if counts == [1]:
        return _("one row of one rivet")
    if len(counts) == 1:
        return Text(_("one row of {count} rivets"), count=counts[0])
    message = _("two rows: {counts}") if len(counts) == 2 else _("{rows} rows: {counts}")
    return Text(message, rows=len(counts), counts=LeftToRight(typed_rows(counts)))


def typed_rows(counts: Sequence[int]) -> str:
    return ", ".join(map(str, counts))


def rows_preset(label: Words, *counts: int, group: Words = "") -> Preset:
    return Preset("-".join(map(str, counts)), label, {"rows": typed_rows(counts)}, group)


def doubt_lone_number(sheet: Worksheet, doubt: Message, other: Callable[[int], Sequence[int]]) -> None:
    """A lone number is one row, but a student may have meant the rows that `other` makes of it."""
    if not sheet.given.has("rows"):
        return
    first, *rest = sheet.given.counts("rows")
    if not rest and (count := round(first.value)) > 1:
        message = Text(doubt, count=count, other=LeftToRight(typed_rows(other(count))))
        sheet.warn("one_row", message, printed=False)
