"""rivet-joint: one pitch of a lap or butt seam."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group, Picker
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Choice, Number, Range
from calculators.engine.kinds import FRACTION, LENGTH
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import LOAD
from calculators.topics.rivets import exercises, inputs
from calculators.topics.rivets.proportions import note_usual_efficiency, seam_proportions
from calculators.topics.rivets.seam import Seam
from calculators.topics.rivets.seam_figure import seam_figures
from calculators.topics.rivets.seam_stresses import seam_stresses

_EQUAL, _THINNED = _("Equal rows"), _("Fewer rivets in the outer row")
_RIVETING = Picker(
    "riveting",
    _("Rows of rivets"),
    _("In a butt joint, count the rows on one side only."),
    [
        inputs.rows_preset(_("Single-riveted: one row"), 1, group=_EQUAL),
        inputs.rows_preset(_("Double-riveted: two rows"), 1, 1, group=_EQUAL),
        inputs.rows_preset(_("Triple-riveted: three rows"), 1, 1, 1, group=_EQUAL),
        inputs.rows_preset(_("Quadruple-riveted: four rows"), 1, 1, 1, 1, group=_EQUAL),
        inputs.rows_preset(_("Double-riveted, the outer row at twice the pitch"), 1, 2, group=_THINNED),
        inputs.rows_preset(_("Triple-riveted, the outer row at twice the pitch"), 1, 2, 2, group=_THINNED),
        inputs.rows_preset(_("Triple-riveted, both outer rows at twice the pitch"), 1, 2, 1, group=_THINNED),
    ],
)
_LONE_NUMBER = _(
    "{count} alone is read as one row, with that many rivets in each pitch. If you mean that many rows,"
    " choose them from the menu or type {other}."
)

_PITCH = Number(
    "pitch",
    _("Pitch"),
    "p",
    LENGTH,
    optional=True,
    hint=_("The length in which the pattern repeats. Left empty, it is found for equal strength."),
)

GROUPS = (
    Group(
        _("The joint"),
        (
            inputs.rows(
                _("Rivets in each row"),
                _(
                    "One number for each row, outer row first, counted in one pitch."
                    " Double-riveted is `1, 1`."
                ),
                most=6,
                longest=8,
            ),
            inputs.JOINT,
            Choice(
                "pattern",
                _("Pattern of the rows"),
                {"chain": _("Chain"), "zigzag": _("Zigzag")},
                default="chain",
                hint=_("In a zigzag, each row is shifted against the one before."),
            ),
            inputs.THICKNESS,
            inputs.STRAP_THICKNESS,
            inputs.UNEQUAL_STRAPS,
        ),
        pickers=(_RIVETING,),
    ),
    Group(
        _("Rivets"),
        (
            inputs.DIAMETER,
            _PITCH,
            inputs.DOUBLE_SHEAR,
        ),
        pickers=(inputs.RIVET_PICKER,),
    ),
    inputs.ALLOWABLES,
    Group(
        _("Stresses under a given load"),
        (
            LOAD.but(
                label=_("Load on one pitch"),
                optional=True,
                hint=_("With the diameter and the pitch, any allowable stress may be left empty."),
            ),
        ),
        folded=True,
    ),
    inputs.METHODS,
    Group(
        _("Check against an assumed efficiency"),
        (
            Number(
                "assumed_efficiency",
                _("Assumed efficiency"),
                "η_0",
                FRACTION,
                Range(above=0, at_most=1),
                optional=True,
                hint=_("The one that the plate was sized with, as `0.75` or `75%`."),
            ),
        ),
        folded=True,
    ),
)


def solve(sheet: Worksheet) -> None:
    inputs.doubt_lone_number(sheet, _LONE_NUMBER, lambda rows: [1] * rows)
    given = sheet.given
    if not (given.has("diameter") and given.has("pitch")):
        given.numbers("allow_tension", "allow_shear", "allow_crushing")
    seam = Seam(sheet, _PITCH, lambda _rivet: given.counts("rows"))
    p = seam.solve()
    if seam.efficiency:
        note_usual_efficiency(sheet, seam.joint, len(seam.counts))
    if assumed := given.optional("assumed_efficiency"):
        efficiency = seam.efficiency or given.number("allow_tension")
        sheet.require(efficiency >= assumed).called(
            "efficiency_ok",
            _("Check on efficiency"),
            _("The plate was sized with an assumed efficiency, which the joint must reach."),
            passed=_("The joint reaches the assumed efficiency."),
            failed=_("The joint falls short. Add a row, or size the plate again with this efficiency."),
        )
    seam_stresses(sheet, seam)
    sheet.section(_("Proportions"))
    _check_spacing(sheet, seam.d, p, seam.fullest_row)
    seam_proportions(sheet, seam.d, p)
    sheet.answer(
        "efficiency",
        "strength",
        "governing",
        "diameter",
        "pitch",
        "stress_tearing",
        "stress_shear",
        "stress_crushing",
    )


def _check_spacing(sheet: Worksheet, d: Symbol, p: Symbol, count: Symbol) -> None:
    spacing = p
    if count.value > 1:
        spacing = sheet.let("p′", p / count, LENGTH).called(
            "closest_pitch",
            _("Pitch of the closest row"),
            _("The fullest row divides the pitch among its rivets."),
        )
    sheet.require(spacing >= 2 * d).called(
        "pitch_min_ok",
        _("Least pitch"),
        _("Any closer, and there is no room to form the heads."),
        passed=_("There is room for the heads."),
        failed=_("The rivets are too close. Increase the pitch."),
    )
    sheet.require(spacing <= 4 * d).called(
        "pitch_max_ok",
        _("Greatest pitch"),
        _("Any further apart, and the plates may gape between the rivets."),
        passed=_("The rivets are close enough to keep the seam tight."),
        failed=_("The rivets are too far apart for a tight seam. Reduce the pitch."),
    )


_STRESSES = {"allow_tension": "80 MPa", "allow_shear": "60 MPa", "allow_crushing": "120 MPa"}

calculator = Calculator(
    slug="rivet-joint",
    title=_("Lap or butt seam"),
    summary=_("Strength and efficiency of one pitch, or the rivet diameter and pitch for a plate."),
    keywords=_("rivet seam lap butt strap cover chain zigzag pitch efficiency boiler"),
    groups=GROUPS,
    solver=solve,
    figures=seam_figures,
    sketch={"rows": [1, 1], "pitch": "75 mm"},
    exercise=exercises.SEAM,
    examples=(
        Example(
            "unequal-straps",
            _("Check a seam with unequal straps"),
            _(
                "Two `12 mm` plates are butted between two `10 mm` straps of unequal width. Each `120 mm`"
                " pitch holds one `21 mm` rivet in the outer row and two in the inner. Find every"
                " resistance, and the efficiency."
            ),
            {
                "joint": "double_strap",
                "rows": [1, 2],
                "unequal_straps": True,
                "thickness": "12 mm",
                "strap_thickness": "10 mm",
                "diameter": "21 mm",
                "pitch": "120 mm",
                **_STRESSES,
            },
        ),
        Example(
            "zigzag-lap",
            _("Design a lap seam"),
            _(
                "Design a lap seam with two zigzag rows for plates `13 mm` thick. Find the rivet diameter,"
                " the pitch and the other dimensions, and check that the efficiency reaches `65%`."
            ),
            {
                "joint": "lap",
                "rows": [1, 1],
                "pattern": "zigzag",
                "thickness": "13 mm",
                "assumed_efficiency": "65%",
                **_STRESSES,
            },
        ),
        Example(
            "thin-plates",
            _("Thin plates, where crushing governs"),
            _(
                "Two `6 mm` plates are lapped with two rows of rivets. Find the rivet from equal shear and"
                " crushing, then the pitch from the weaker of the two, and the stresses under `18 kN` on one"
                " pitch."
            ),
            {
                "joint": "lap",
                "rows": [1, 1],
                "thickness": "6 mm",
                "diameter_from": "equal_strength",
                "pitch_from": "weaker",
                "load": "18 kN",
                **_STRESSES,
            },
        ),
    ),
)
