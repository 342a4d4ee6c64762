"""What every fillet weld shares: its leg, its throat and its section."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Number
from calculators.engine.functions import whole_millimetres
from calculators.engine.kinds import LENGTH
from calculators.engine.solution import Solution
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import allow_shear
from calculators.render.drawing import SHADE, Drawing, Pen
from calculators.render.geometry import rectangle

THROAT = 0.707  # cos 45°, as the books round it
LEG = Number(
    "leg",
    _("Leg of the weld"),
    "s",
    LENGTH,
    optional=True,
    hint=_("The size of the fillet. Leave it empty to find it."),
)
ALLOW_SHEAR = allow_shear(_("Of the weld, on its throat."))
STEADY = _("The load is steady, and the welded parts themselves are not checked.")


def required_leg(sheet: Worksheet, expr: Expr) -> Symbol:
    return sheet.let("s_min", expr, LENGTH).called(
        "leg_required", _("Leg needed"), _("We make the throat just large enough for the allowable stress.")
    )


def whole_leg(sheet: Worksheet, required: Symbol) -> Symbol:
    return sheet.let("s", whole_millimetres(required), LENGTH).called(
        "leg", LEG.label, _("We round up to a whole millimetre.")
    )


def throat(sheet: Worksheet, leg: Symbol) -> Symbol:
    return sheet.let("a", THROAT * leg, LENGTH).called(
        "throat",
        _("Throat of the weld"),
        _("A fillet fails across its thinnest section, at `45°` to its legs."),
    )


def section_figure(solution: Solution) -> Figure:
    drawing, middle = Drawing(solution, (1, 1), fit=(48, 48)), 0.5 + 0.5j
    drawing.section(rectangle(-1.5, -0.6, 2.1, 0), -1)
    drawing.section(rectangle(-1.5, 0, 0, 1.25))
    drawing.shape([0, 1, 1j], SHADE)
    if not solution.symbolic:  # the throat is no input, and a load's position has the same symbol
        drawing.line(0, middle, pen=Pen.FORCE)
        drawing.leader(middle, 24 + 24j, solution.quantity("throat"))
    drawing.dimension(0, 1, -0.6 * drawing.scale - 14, solution.quantity("leg"))
    return Figure(drawing.svg(), _("A section of the fillet, enlarged, with its throat."))
