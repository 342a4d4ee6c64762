"""gear-strength: a spur or helical pair checked in contact and in bending."""

import math
from bisect import bisect_left
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.errors import Refusal
from calculators.engine.excerpts import around
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Choice, Flag, Number, Range
from calculators.engine.kinds import COUNT, LENGTH, RATIO
from calculators.engine.solution import Column, Table
from calculators.engine.text import LeftToRight, Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.drive import DRIVE_POWER, DRIVE_SPEED
from calculators.topics.gears import exercises, factors, inputs
from calculators.topics.gears.gear_figure import pair_figures
from calculators.topics.gears.rating import Rating

_WIDEST = 1.6  # pinion diameters, where the method's tables end
_HARDNESS = _("A bare number: `HB` if normalised or tempered, otherwise `HRC`.")

GROUPS = (
    Group(
        _("Loading"),
        (
            DRIVE_POWER.but(optional=False),
            DRIVE_SPEED.but(optional=False, label=_("Speed of the pinion")),
        ),
    ),
    Group(
        _("The pair"),
        (
            inputs.MODULE,
            inputs.TEETH,
            Number(
                "ratio",
                _("Ratio"),
                "u",
                RATIO,
                Range(at_least=1, at_most=100),
                hint=_("The wheel's teeth over the pinion's."),
            ),
            inputs.FACE_WIDTH,
            inputs.HELIX_ANGLE.but(default="0 deg"),
        ),
    ),
    Group(
        _("Material"),
        (
            Choice(
                "treatment",
                _("Heat treatment"),
                {
                    "normalised": _("Normalised or tempered"),
                    "through_hardened": _("Through hardened"),
                    "surface_hardened": _("Surface hardened"),
                    "carburised": _("Carburised"),
                },
                hint=_("Of both gears."),
            ),
            Number("hardness_pinion", _("Hardness of the pinion"), "H_1", RATIO, hint=_HARDNESS),
            Number("hardness_wheel", _("Hardness of the wheel"), "H_2", RATIO, hint=_HARDNESS),
        ),
    ),
    Group(
        _("Make and service"),
        (
            Choice(
                "arrangement",
                _("Place of the pinion on its shaft"),
                {"symmetric": _("In the middle"), "asymmetric": _("Off centre"), "overhung": _("Overhung")},
                default="asymmetric",
                hint=_("A shaft that bends loads one end of the tooth."),
            ),
            Number(
                "accuracy_grade",
                _("Accuracy grade"),
                "",
                COUNT,
                Range(at_least=1, at_most=12),
                default=8,
                hint=_("A lower number is finer."),
            ),
            Choice(
                "finish",
                _("Finish of the flanks"),
                {"smooth": _("Smooth"), "medium": _("Medium"), "rough": _("Rough")},
                default="medium",
                hint=_("It gives the roughness factor."),
            ),
            Flag(
                "reversing",
                _("The drive reverses"),
                default=False,
                hint=_("Its teeth are then bent both ways."),
            ),
            Choice(
                "contact_rule",
                _("Rule for the pair's allowable contact stress"),
                {"combined": _("As in the course"), "lower": _("The lower of the two")},
                default="combined",
                hint=_("Textbooks take the lower for spur gears."),
            ),
        ),
        folded=True,
    ),
    factors.CONTACT_FACTORS,
    factors.BENDING_FACTORS,
)


def solve(sheet: Worksheet) -> None:
    m, b = sheet.given.number("module"), sheet.given.number("face_width")
    # Trials know nothing of a student's own values, so they could not mend a failure that those caused.
    if not Rating(sheet, m, b).solve() and not sheet.overridden:
        sheet.section(_("What would pass"))
        _larger_module(sheet, m, b)
        _wider_face(sheet, m, b)
    sheet.assume(
        _(
            "The teeth are unshifted, at `20°`, and every pair in mesh takes an equal share. Scoring and"
            " overloads are not checked."
        )
    )
    sheet.assume(
        _("The helix enters the bending stress only through the virtual number of teeth."),
        unless=not sheet.given.number("helix_angle").value,
    )
    sheet.answer(
        "stress_contact",
        "allow_contact",
        "stress_bending",
        "allow_bending",
        "module_required",
        "face_width_required",
    )


def _passes(sheet: Worksheet, module: float, width: float) -> bool | None:
    """None where the trial falls outside a table."""
    try:
        return Rating(sheet.scratch(), Symbol("m", module, LENGTH), Symbol("b", width, LENGTH)).solve()
    except Refusal:
        return None


def _larger_module(sheet: Worksheet, m: Symbol, b: Symbol) -> None:
    for module, series in factors.standard_modules().items():
        if m < module and _passes(sheet, module, b.value):
            message = _(
                "We repeat the whole check for each larger module of `ISO 54`, with the same teeth and"
                " width. This is the first that passes; it is in series {series}."
            )
            sheet.look_up(
                "module_required",
                Symbol("m", module, LENGTH),
                _("Smallest module that passes"),
                Text(message, series=LeftToRight(series)),
                standard=True,
            )
            sheet.cite(partial(_modules_near, module))
            return
    sheet.note(_("No standard module passes within the tables. Take more teeth or a harder steel."))


def _modules_near(module: float) -> Table:
    modules = list(factors.standard_modules())
    rows = [[f"`{each:g}`"] for each in around(modules, modules.index(module))]
    return Table(_("Standard modules, in millimetres"), [Column("", "m")], rows)


def _wider_face(sheet: Worksheet, m: Symbol, b: Symbol) -> None:
    d = sheet.results["pitch_diameter"]
    assert isinstance(d, Symbol)
    widths = range(math.floor(round(b.value, 6)) + 1, math.floor(min(_WIDEST * d.value, 1e6) + 1e-6) + 1)
    first = bisect_left(widths, True, key=lambda width: _passes(sheet, m.value, width) is not False)
    if first < len(widths) and _passes(sheet, m.value, widths[first]):
        why = _("Or we keep the module, and repeat the whole check a millimetre wider each time.")
        sheet.look_up(
            "face_width_required",
            Symbol("b", widths[first], LENGTH),
            _("Smallest face width that passes"),
            why,
            standard=True,
        )
    else:
        sheet.note(_("Widening the face alone is not enough, within the widths that the tables cover."))


_EXAM = {
    "power": "1.687 kW",
    "speed": "88.75 rpm",
    "module": "4 mm",
    "teeth": 25,
    "ratio": 1.8,
    "face_width": "30 mm",
    "treatment": "surface_hardened",
    "hardness_pinion": 50,
    "hardness_wheel": 45,
}

calculator = Calculator(
    slug="gear-strength",
    title=_("Strength of gear teeth"),
    summary=_("Contact and bending checks of a spur or helical pair, with the factors given or looked up."),
    keywords=_("gear strength contact pitting bending tooth module face width GOST Hertz"),
    groups=GROUPS,
    solver=solve,
    figures=pair_figures,
    exercise=exercises.STRENGTH,
    examples=(
        Example(
            "exam-3-gears",
            _("The gearbox exam"),
            _(
                "A surface-hardened spur pinion with `25` teeth, of module `4 mm` and width `30 mm`,"
                " transmits `1.687 kW` at `88.75 rpm` with a ratio of `1.8`. Using the factors given, check"
                " the pair in contact and in bending."
            ),
            _EXAM
            | {
                "s_h": 1.2,
                "z_r": 0.95,
                "k_hl": 1,
                "z_h": 1.76,
                "z_m": 268.98,
                "z_eps": 1,
                "k_hbeta": 1.09,
                "k_hv": 1.03,
                "bending_limit": "770 MPa",
                "s_b": 1.95,
                "y_r": 1.05,
                "k_bl": 1,
                "k_bc": 1,
                "y_b": 3.9,
                "k_bbeta": 1.135,
                "k_bv": 1.04,
            },
        ),
        Example(
            "helical-from-tables",
            _("A helical pair, from the tables"),
            _(
                "A tempered helical pinion with `24` teeth, of module `2.5 mm` and width `45 mm`, transmits"
                " `14 kW` at `960 rpm` with a ratio of `3`. Take every factor from the tables, check the"
                " pair, and if it fails find what would pass."
            ),
            {
                "power": "14 kW",
                "speed": "960 rpm",
                "module": "2.5 mm",
                "teeth": 24,
                "ratio": 3,
                "face_width": "45 mm",
                "helix_angle": "12 deg",
                "treatment": "normalised",
                "hardness_pinion": 280,
                "hardness_wheel": 240,
            },
        ),
    ),
)
