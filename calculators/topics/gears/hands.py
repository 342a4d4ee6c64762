"""helix-hands: the hands that make the axial forces oppose on each intermediate shaft."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.fields import Choice, Number, Range, Rows
from calculators.engine.kinds import COUNT
from calculators.engine.solution import Cell, Column
from calculators.engine.text import Text, Words
from calculators.engine.worksheet import Worksheet
from calculators.topics.gears import exercises
from calculators.topics.gears.hands_figure import figures
from calculators.topics.gears.thrust import WAYS, lay_out

_HANDS = {"right": _("Right hand"), "left": _("Left hand")}
_OPPOSITE = {"right": "left", "left": "right"}

GROUPS = (
    Group(
        _("The train"),
        (
            Rows(
                "stages",
                _("Stages"),
                (
                    Choice(
                        "kind",
                        _("Kind"),
                        {"helical": _("Helical"), "worm": _("Worm")},
                        hint=_("Of this stage."),
                    ),
                ),
                most=5,
                hint=_("In order from the motor. The gears are numbered the same way, two for each stage."),
            ),
            Number(
                "known_gear",
                _("Number of the gear whose hand is known"),
                "",
                COUNT,
                Range(at_least=1),
                default=1,
                always_named=True,
                hint=_("Counted from the motor."),
            ),
            Choice(
                "known_hand",
                _("Hand of the known gear"),
                _HANDS,
                hint=_("With the axis upright, right-hand teeth rise to the right."),
            ),
            Choice(
                "rotation",
                _("Rotation of the first shaft"),
                {"clockwise": _("Clockwise"), "anticlockwise": _("Anticlockwise")},
                default="clockwise",
                hint=_("Seen from the motor. It turns the arrows round, but changes no hand."),
            ),
        ),
    ),
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    stages = [row.choice("kind") for row in given.rows("stages")]
    count, known = 2 * len(stages), int(given.number("known_gear").value)
    if known > count:
        sheet.refuse("known_gear", "out_of_range", Text(_("This train has only {count} gears."), count=count))
    sheet.section(_("Hands"))
    with sheet.restated():
        hands = {known: _decide(sheet, known, given.choice("known_hand"), _("Given."))}
    for gear in (*range(known + 1, count + 1), *range(known - 1, 0, -1)):
        other = gear - 1 if gear > known else gear + 1
        hand, first = hands[other], min(gear, other)
        if first % 2 == 0:
            why = _(
                "It shares a shaft with gear {other}. One is driven and the other drives, so with the same"
                " hand their axial forces oppose."
            )
        elif stages[first // 2] == "worm":
            why = _("It meshes with gear {other}, and a worm and its wheel always have the same hand.")
        else:
            hand = _OPPOSITE[hand]
            why = _("It meshes with gear {other}, and helical gears on parallel shafts have opposite hands.")
        hands[gear] = _decide(sheet, gear, hand, Text(why, other=other))

    sheet.section(_("Axial forces"))
    gears = lay_out(stages, [hands[gear] for gear in sorted(hands)], given.choice("rotation"))
    rows: list[list[Cell]] = [
        [
            f"`{gear.number}`",
            f"`{gear.number // 2 + 1}`",
            _("Drives") if gear.drives else _("Is driven"),
            _HANDS[gear.hand],
            WAYS[gear.thrust],
        ]
        for gear in gears
    ]
    columns = [
        Column(_("Gear")),
        Column(_("Shaft")),
        Column(_("Role")),
        Column(_("Hand")),
        Column(_("Force, as drawn")),
    ]
    why = _(
        "For a driver, curl the fingers of the hand that it is named for along its rotation: the thumb"
        " points along its axial force. For a driven gear the force is the other way."
    )
    sheet.table(_("The way of each force."), columns, rows, why=why)
    if len(stages) > 1:
        sheet.note(
            _(
                "On each intermediate shaft the bearings then carry the difference of the two forces, not"
                " their sum."
            )
        )
    sheet.assume(
        _("The hands are chosen so that the axial forces on each intermediate shaft oppose."),
        unless=len(stages) == 1,
    )
    sheet.answer(*(f"hand_{gear}" for gear in sorted(hands)))


def _decide(sheet: Worksheet, gear: int, hand: str, why: Words) -> str:
    return sheet.decide(f"hand_{gear}", hand, _HANDS, Text(_("Hand of gear {gear}"), gear=gear), why)


calculator = Calculator(
    slug="helix-hands",
    title=_("Hands of helical teeth"),
    summary=_("Which hand each gear needs so that the axial forces oppose."),
    keywords=_("helix hand right left direction axial thrust worm helical intermediate shaft"),
    groups=GROUPS,
    solver=solve,
    figures=figures,
    exercise=exercises.HANDS,
    examples=(
        Example(
            "exam-2-hands",
            _("The gearbox exam"),
            _(
                "A right-hand worm drives a wheel, whose shaft also carries a helical pinion. Choose the"
                " hands of the other gears so that the axial forces on that shaft oppose each other."
            ),
            {"stages": [{"kind": "worm"}, {"kind": "helical"}], "known_hand": "right"},
            remark=_(
                "The printed answer was a drawing, which was not available, so the worm of the first stage"
                " is inferred."
            ),
        ),
        Example(
            "three-helical",
            _("Three helical stages"),
            _(
                "The last wheel of a three-stage helical reducer is in stock, and is left-handed. Choose the"
                " hands of the other five gears."
            ),
            {"stages": [{"kind": "helical"}] * 3, "known_gear": 6, "known_hand": "left"},
        ),
    ),
)
