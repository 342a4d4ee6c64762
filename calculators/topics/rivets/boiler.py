"""boiler-shell: the thickness of a riveted cylinder under pressure."""

import cmath
import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Calculator, Example, Figure, Group, Task
from calculators.engine.expressions import Symbol
from calculators.engine.fields import NOT_NEGATIVE, Number, Range
from calculators.engine.functions import evaluated, whole_millimetres
from calculators.engine.kinds import FRACTION, LENGTH, RATIO, STRESS
from calculators.engine.solution import Solution
from calculators.engine.text import Stated, Text
from calculators.engine.units import System
from calculators.engine.worksheet import Worksheet
from calculators.render.drawing import ACCENT, Drawing, Pen
from calculators.render.geometry import DOWN, UP, arc
from calculators.topics.rivets import exercises, inputs
from calculators.topics.rivets.ring_seam import RING_SEAM, ring_figure, ring_seam
from calculators.topics.rivets.rivet import chosen_diameter

_THIN_WALL = 20  # the least ratio of diameter to thickness

GROUPS = (
    Group(
        _("The shell"),
        (
            Number("pressure", _("Inside pressure"), "p", STRESS, hint=_("Above the atmosphere's.")),
            Number(
                "inner_diameter", _("Inner diameter of the shell"), "D", LENGTH, hint=_("Of the cylinder.")
            ),
            inputs.ALLOW_TENSION,
            Number(
                "efficiency",
                _("Efficiency of the seam"),
                "η",
                FRACTION,
                Range(above=0, at_most=1),
                default=1,
                hint=_("Of the longitudinal seam, as `0.75` or `75%`. It is one for a seamless shell."),
            ),
            Number(
                "corrosion_allowance",
                _("Corrosion allowance"),
                "c",
                LENGTH,
                NOT_NEGATIVE,
                default="0 mm",
                hint=_("Extra thickness that carries no load."),
            ),
            Number(
                "thickness",
                _("Plate thickness"),
                "t",
                LENGTH,
                optional=True,
                hint=_("Give it to check a plate, or leave it empty to find one."),
            ),
        ),
    ),
    RING_SEAM,
)


def solve(sheet: Worksheet) -> None:
    given = sheet.given
    p, D, allowable, eta, c = map(
        given.number, ("pressure", "inner_diameter", "allow_tension", "efficiency", "corrosion_allowance")
    )
    sheet.section(_("Thickness"))
    for_strength = p * D / (2 * allowable * eta)
    required = sheet.let("t_min", for_strength + c if c.value else for_strength, LENGTH).called(
        "thickness_required",
        _("Thickness needed"),
        _(
            "Pressure tries to split the shell along its length, where the seam keeps only part of the"
            " plate's strength."
        ),
    )
    if t := given.optional("thickness"):
        sheet.result("thickness", t)
    else:
        t = sheet.let("t", whole_millimetres(required), LENGTH).called(
            "thickness", _("Plate thickness"), _("We round up to a whole millimetre.")
        )
    if t <= c:
        sheet.refuse(
            "thickness", "corroded_away", _("The plate must be thicker than its corrosion allowance.")
        )
    if D / t < _THIN_WALL:
        message = _(
            "Here {ratio}. Below `20` the shell is thick, and these thin-shell formulas understate its"
            " stress."
        )
        sheet.warn("thick_shell", Text(message, ratio=Stated(evaluated(D / t, RATIO, "D/t"))))
    _stresses(sheet, t)
    sheet.section(_("The rivets"))
    d = sheet.given_or("rivet_diameter", lambda: chosen_diameter(sheet, "rivet_diameter", t))
    has_ring = any(
        given.differs_from_default(name) for name in ("allow_shear", "allow_crushing", "ring_rows")
    )
    sheet.assume(
        _(
            "The shell is thin, so the stress is even through its wall. The ends and the openings are not"
            " checked."
        )
    )
    sheet.assume(_("The ring seam is not checked."), unless=has_ring)
    sheet.answer("thickness_required", "thickness", "rivet_diameter", "stress_hoop", "stress_longitudinal")
    if has_ring:
        ring_seam(sheet, t, d)
        sheet.answer("ring_rivets", "ring_pitch", "ring_efficiency")


def _stresses(sheet: Worksheet, t: Symbol) -> None:
    p, D, eta, c = map(
        sheet.given.number, ("pressure", "inner_diameter", "efficiency", "corrosion_allowance")
    )
    wall = t - c if c.value else t
    sheet.section(_("Stresses in the shell"))
    worst = sheet.let("σ_h", p * D / (2 * wall), STRESS).called(
        "stress_hoop",
        _("Hoop stress"),
        _("Cut the shell along its length: the two walls hold the pressure on the whole diameter."),
    )
    sheet.let("σ_l", p * D / (4 * wall), STRESS).called(
        "stress_longitudinal",
        _("Longitudinal stress"),
        _("Cut it across: the ring holds the pressure on the end, and the stress is half as great."),
    )
    if eta.value < 1:
        worst = sheet.let("σ_s", worst / eta, STRESS).called(
            "stress_seam",
            _("Hoop stress at the seam"),
            _("The holes leave less metal at the seam than in the solid plate."),
        )
    sheet.require(worst <= sheet.given.number("allow_tension")).called(
        "thickness_ok",
        _("Check on the shell"),
        _("The stress must not exceed the allowable stress."),
        passed=_("The plate is thick enough."),
        failed=_("The plate is too thin. Take a thicker one, or a more efficient seam."),
    )


def figures(solution: Solution) -> list[Figure]:
    whole = Figure(_shell(solution, 360), _("The shell in section, to scale."))
    ring = [ring_figure(solution)] if "ring_pitch" in solution.results else []
    if solution.symbolic or ring:
        return [whole, *ring]
    caption = _("Half of it as a free body: the hoop stress in two walls holds the pressure.")
    return [whole, Figure(_shell(solution, 180), caption)]


def _shell(solution: Solution, sweep: int) -> str:
    D, t = solution.given.number("inner_diameter"), solution.quantity("thickness")
    inner, outer = D.value / 2, D.value / 2 + t.value
    drawing = Drawing(solution, (2 * outer, 2 * outer), fit=(190, 190))
    for start in range(0, sweep, 180):
        drawing.section([*arc(0, outer, start, start + 180), *arc(0, inner, start + 180, start)])
    for angle in range(15, sweep, 30):
        spoke = cmath.rect(inner, math.radians(angle))
        drawing.arrow(0.72 * spoke, 0.98 * spoke)
    drawing.label(UP * 0.42 * inner, solution.given.number("pressure"), colour=ACCENT)
    if sweep == 360:
        drawing.line(DOWN * (outer + drawing.px(6)), UP * (outer + drawing.px(6)), pen=Pen.CENTRE)
        drawing.dimension(-inner, inner, 0, D)
        drawing.leader(cmath.rect(outer, math.pi / 3), 14 + 18j, t)
    else:
        drawing.line(-outer - drawing.px(6), outer + drawing.px(6), pen=Pen.CENTRE)
        for side in (-1, 1):
            drawing.force(side * (inner + outer) / 2, DOWN, "σ_h", pulls=True, length=34)
        drawing.label(DOWN * drawing.px(22), solution.quantity("stress_hoop"), colour=ACCENT)
    return drawing.svg()


calculator = Calculator(
    slug="boiler-shell",
    title=_("Boiler shell"),
    summary=_("Plate thickness, rivet diameter and stresses of a cylinder under pressure."),
    keywords=_("boiler pressure vessel tank cylinder hoop longitudinal thickness"),
    groups=GROUPS,
    tasks=(
        Task("shell", _("The thickness of the shell")),
        Task("ring", _("The shell and its ring seam"), "allow_shear allow_crushing ring_rows rivet_diameter"),
    ),
    solver=solve,
    figures=figures,
    sketch={"thickness": "60 mm"},
    exercise=exercises.BOILER,
    examples=(
        Example(
            "boiler",
            _("Design a shell"),
            _(
                "A boiler of `150 cm` inner diameter works at `12 kgf/cm²`. Its longitudinal seam is"
                " expected to be `75%` efficient. Allowing `1 mm` for corrosion, find the plate's thickness"
                " and the rivet diameter."
            ),
            {
                "pressure": "12 kgf/cm^2",
                "inner_diameter": "150 cm",
                "allow_tension": "900 kgf/cm^2",
                "efficiency": "75%",
                "corrosion_allowance": "0.1 cm",
            },
            System.TECHNICAL_CM,
        ),
        Example(
            "air-receiver",
            _("Check an air receiver"),
            _(
                "An air receiver, `800 mm` inside, is rolled from `9 mm` plate with a seam that is `70%`"
                " efficient. Is it safe at `1.2 MPa`?"
            ),
            {
                "pressure": "1.2 MPa",
                "inner_diameter": "800 mm",
                "allow_tension": "85 MPa",
                "efficiency": "70%",
                "thickness": "9 mm",
            },
        ),
        Example(
            "ring-seam",
            _("Design the ring seam"),
            _(
                "A boiler of `1400 mm` inner diameter works at `1.6 MPa`, and its longitudinal seam is `80%`"
                " efficient. Allowing `85 MPa` in tension, `60 MPa` in shear and `125 MPa` in crushing,"
                " design a ring seam of two rows."
            ),
            {
                "pressure": "1.6 MPa",
                "inner_diameter": "1400 mm",
                "allow_tension": "85 MPa",
                "efficiency": "80%",
                "allow_shear": "60 MPa",
                "allow_crushing": "125 MPa",
                "ring_rows": 2,
            },
        ),
    ),
)
