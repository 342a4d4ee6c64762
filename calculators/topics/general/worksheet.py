"""worksheet: a problem that fits no form, written in the student's own lines."""

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Group
from calculators.engine.exercises import Dice, Exercise
from calculators.engine.fields import Lines
from calculators.engine.text import Message


def _titled(line: str, title: Message) -> Message:
    return format_lazy("{} // {}", line, title)


def _heading(title: Message) -> Message:
    return format_lazy("# {}", title)


_LOAD, _ALLOWABLE = _("Load"), _("Allowable stress")
_MOMENT, _STRENGTH = _("Bending moment"), _("Check on strength")

_LEVER = [
    _titled("P = 400 N", _("Force of the hand")),
    _titled("L = 600 mm", _("Arm of the hand")),
    _titled("a = 120 mm", _("Arm of the load")),
    _titled("sigma_all = 70 MPa", _ALLOWABLE),
    _heading(_("Equilibrium")),
    _titled("W = P*L/a", _LOAD),
    _titled("R = P + W", _("Force on the pivot")),
    _titled("M = P*L", _MOMENT),
    _heading(_("The section at the pivot")),
    _titled("t = ? mm", _("Thickness of the section")),
    _titled("h = 3*t", _("Depth of the section")),
    _titled("sigma = 6*M/(t*h^2)", _("Bending stress")),
    _titled("sigma <= sigma_all", _STRENGTH),
]
_C_FRAME = [
    _titled("F = 18 kN", _LOAD),
    _titled("c = 120 mm", _("From the load to the inner face")),
    _titled("sigma_all = 110 MPa", _ALLOWABLE),
    _titled("t = ? mm", _("Thickness of the section")),
    _heading(_("The critical section")),
    _titled("b = 2*t", _("Depth of the section")),
    _titled("e = c + b/2", _("Arm of the load")),
    _titled("sigma_d = F/(b*t)", _("Direct stress")),
    _titled("sigma_b = 6*F*e/(t*b^2)", _("Bending stress")),
    _titled("sigma = sigma_d + sigma_b", _("Stress at the inner face")),
    _titled("sigma <= sigma_all", _STRENGTH),
]
_HEATED_BAR = [
    _titled("L = 800 mm", _("Length of the bar")),
    _titled("d = 25 mm", _("Diameter of the bar")),
    _titled("E = 200 GPa", _("Modulus of elasticity")),
    _titled("alpha = 12e-6 /°C", _("Coefficient of expansion")),
    _titled("ΔT = 70 °C", _("Rise in temperature")),
    _titled("c = 0.3 mm", _("Gap at the wall")),
    _titled("delta = alpha*L*ΔT", _("Free expansion")),
    _titled("delta >= c", _("Check that the gap closes")),
    _titled("sigma = E*(delta - c)/L", _("Thermal stress")),
    _titled("F = sigma*pi*d^2/4 -> kN", _("Force on the walls")),
]


def _bracket(dice: Dice) -> dict[str, object]:
    """See `Exercise`: what a seed draws here must never change."""
    lines = (
        _titled(f"F = {dice('load', range(1200, 4001, 200))} N", _LOAD),
        _titled(f"L = {dice('arm', range(150, 401, 50))} mm", _("Arm of the load")),
        _titled(f"S = {dice('stress', (60, 80, 100, 120))} MPa", _ALLOWABLE),
        _titled("M = F*L", _MOMENT),
        _titled("Z = M/S", _("Section modulus needed")),
        _titled("t = cbrt(6*Z/4)", _("Thickness of the section")),
        _titled("h = 2*t", _("Depth of the section")),
    )
    return {"lines": "\n".join(map(str, lines))}


calculator = Calculator(
    slug="worksheet",
    title=_("Worksheet"),
    summary=_("Write any problem line by line, with its units, and have it worked, checked and printed."),
    keywords=_("worksheet own lines formula equation unknown lever frame thermal stress general free"),
    groups=(
        Group(
            _("The problem's lines"),
            (Lines("lines", _("Lines"), hint=_("One given, step or check on each line.")),),
        ),
    ),
    solver=lambda sheet: None,
    figures=lambda solution: [],
    exercise=Exercise(
        _(
            "A bracket of rectangular section, twice as deep as it is thick, carries {F} at {L} from the"
            " wall. Its bending stress may reach {S}. Find the section."
        ),
        _bracket,
        asks="t h",
    ),
    examples=(
        Example(
            "lever",
            _("A lever"),
            _(
                "A hand pushes with `400 N` on a straight lever, `600 mm` from its pivot. The load hangs"
                " `120 mm` beyond the pivot. Find the force on the pivot, and the lever's thickness there."
                " Its section is three times as deep as it is thick, and may take `70 MPa`."
            ),
            {"lines": _LEVER},
        ),
        Example(
            "c-frame",
            _("A C-frame"),
            _(
                "The frame of a press carries `18 kN` at `120 mm` from its inner face. Its section is a"
                " rectangle, twice as deep as it is thick. Find the section for a stress of `110 MPa`."
            ),
            {"lines": _C_FRAME},
        ),
        Example(
            "heated-bar",
            _("A heated bar"),
            _(
                "A steel bar of `25 mm` diameter and `800 mm` length lies between two walls, with a gap of"
                " `0.3 mm`. It is heated by `70 °C`. Find its stress and the force on the walls."
            ),
            {"lines": _HEATED_BAR},
        ),
    ),
)
