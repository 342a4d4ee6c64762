"""The lap seam around a boiler, which holds its end on."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure, Group
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number, Range
from calculators.engine.functions import ceil, least, pi
from calculators.engine.kinds import COUNT, FORCE, FRACTION, LENGTH, RATIO
from calculators.engine.solution import Solution
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.render.drawing import Drawing, Pen
from calculators.render.geometry import LEFT, RIGHT, UP
from calculators.topics.rivets import inputs, parts

RING_SEAM = Group(
    _("The ring seam"),
    (
        inputs.ALLOW_SHEAR.but(optional=True, hint=_("Give it to design the seam around the shell.")),
        inputs.OPTIONAL_CRUSHING,
        Number(
            "ring_rows",
            _("Rows of the ring seam"),
            "m",
            COUNT,
            Range(at_least=1, at_most=6),
            default=1,
            hint=_("They are laid in a zigzag."),
        ),
        inputs.DIAMETER.but(name="rivet_diameter"),
    ),
)


def ring_seam(sheet: Worksheet, t: Symbol, d: Symbol) -> None:
    given = sheet.given
    p, D, sigma_t, tau, m = given.numbers(
        "pressure", "inner_diameter", "allow_tension", "allow_shear", "ring_rows"
    )
    sheet.section(_("The ring seam"))
    F = sheet.let("F", pi * D**2 / 4 * p, FORCE).called(
        "ring_load", _("Load on the end"), _("The pressure acts on the whole circle of the end.")
    )
    F_1 = sheet.let("F_s", pi * d**2 / 4 * tau, FORCE).called(
        "ring_rivet_shear",
        _("One rivet in shear"),
        _("The rivet is cut at one section, where the two plates meet."),
    )
    if sigma_cr := given.optional("allow_crushing"):
        F_c = sheet.let("F_c", d * t * sigma_cr, FORCE).called(
            "ring_rivet_crushing",
            _("One rivet in crushing"),
            _("Each rivet presses on its hole over a projected area of diameter times thickness."),
        )
        F_1 = sheet.let("F_1", least(F_1, F_c), FORCE).called(
            "ring_rivet_strength",
            _("What one rivet holds"),
            _("A rivet is worth the lesser of its two resistances."),
        )
    required = sheet.let("n_min", F / F_1, RATIO).called(
        "ring_rivets_required", _("Rivets needed"), _("We take the rivets as sharing the load equally.")
    )
    rows = given.factor("ring_rows")
    n = sheet.let("n", rows * ceil(required / rows), COUNT).called(
        "ring_rivets", _("Number of rivets"), _("We round up, so that every row has the same number.")
    )
    p_r = sheet.let("p_r", pi * (D + t) * rows / n, LENGTH).called(
        "ring_pitch", _("Pitch of the ring seam"), _("Each row is spread around the mean circumference.")
    )
    if p_r <= d:
        message = _("The pitch would be {pitch}, and the holes would run into each other. Add rows.")
        sheet.refuse("ring_rows", "holes_too_wide", Text(message, pitch=p_r))
    sheet.let("η_p", (p_r - d) / p_r, FRACTION).called(
        "ring_efficiency",
        _("Efficiency of its plate"),
        _("It is the share of the plate that the holes leave."),
    )
    sheet.let("η_r", rows * F_1 / (p_r * t * sigma_t), FRACTION).called(
        "ring_efficiency_rivets",
        _("Efficiency of its rivets"),
        _("We compare the rivets of one pitch with the solid plate."),
    )
    with sheet.on_request(m.value == 1):
        p_b = sheet.let("p_b", 0.33 * p_r + 0.67 * d, LENGTH).called(
            "ring_back_pitch",
            _("Back pitch, between rows"),
            _("This is the boiler rule for rows in a zigzag."),
        )
    sheet.let("l", (m - 1) * p_b + 3 * d if m.value > 1 else 3 * d, LENGTH).called(
        "ring_overlap",
        _("Overlap of the plates"),
        _("It holds the rows, and a margin of $1.5d$ on each side."),
    )
    sheet.require(p_r >= 2 * d).called(
        "ring_pitch_ok",
        _("Least pitch"),
        _("Any closer, and there is no room to form the heads."),
        passed=_("There is room for the heads."),
        failed=_("The rivets are too close. Add a row."),
    )
    sheet.assume(inputs.EQUAL_SHARES)
    sheet.assume(_("Crushing is not checked, so the strength leaves it out."), unless=sigma_cr)


def ring_figure(solution: Solution) -> Figure:
    d, p, back, overlap = map(
        solution.quantity, ("rivet_diameter", "ring_pitch", "ring_back_pitch", "ring_overlap")
    )
    rows, height, width = round(solution.given.number("ring_rows").value), 2 * p.value, overlap.value
    drawing = Drawing(solution, (width, height), fit=(130, 170))
    tail = drawing.px(34)
    for y in (0, height):
        drawing.line(complex(-tail, y), complex(width + tail, y), pen=Pen.THIN)
    for x, pen, beyond, heading in ((0, Pen.HIDDEN, -tail, LEFT), (width, Pen.OUTLINE, width + tail, RIGHT)):
        drawing.line(complex(x, 0), complex(x, height), pen=pen)
        drawing.break_line(complex(beyond, 0), complex(beyond, height))
        drawing.force(
            complex(beyond, 0.06 * height) + heading * drawing.px(6), heading, "", pulls=True, length=22
        )
    firsts = [
        complex(1.5 * d.value + row * back.value, p.value * (0.25 + row % 2 / 2)) for row in range(rows)
    ]
    parts.rivets_in_plan(
        drawing, [first + UP * p.value * step for first in firsts for step in (0, 1)], d.value
    )
    drawing.dimension(firsts[0], firsts[0] + UP * p.value, (1.5 * d.value + tail) * drawing.scale + 14, p)
    drawing.dimension(0, width, -16, overlap)
    drawing.leader(firsts[-1] + UP * p.value + d.value / 2, (1.5 * d.value + tail) * drawing.scale + 8j, d)
    if rows > 1:
        top = UP * height
        drawing.dimension(firsts[0].real + top, firsts[1].real + top, 14, back)
    return Figure(drawing.svg(), _("Two pitches of the ring seam, unrolled, to scale."))
