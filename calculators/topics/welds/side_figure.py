"""A welded bracket from the side, with what bends it. Lengths are in pixels."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, SHADE, Drawing, Pen
from calculators.render.geometry import RIGHT, UP, Box, arc, rectangle

_BEAD = 7


def side_view(solution: Solution, welds: Box, centroid: float) -> Figure:
    given, drawing = solution.given, Drawing(solution, (1, 1), fit=(1, 1))
    e, P_z, P_y = given.number("standoff"), given.number("axial_load"), solution.quantity("load_y")
    scale = min(90 / (welds.height or 1e-9), 170 / (e.value or 1e-9))
    height, reach = max(welds.height * scale, 8), max(e.value * scale, 24) if e.value else 60
    axis = UP * height * ((centroid - welds.bottom) / welds.height if welds.height else 0.5)
    end = reach + 12
    drawing.section(rectangle(-14, -24, 0, height + 24))
    drawing.shape(rectangle(0, 0, end, height), SHADE)
    for corner, way in ((0, -UP), (UP * height, UP)):
        drawing.shape([corner, corner + _BEAD, corner + way * _BEAD], ACCENT, Pen.NONE)
    drawing.line(axis - 20, axis + end + 6, pen=Pen.CENTRE)
    if e.value:
        drawing.dimension(0, reach, -38, e)
    if P_y.value:
        drawing.force(complex(reach, height), UP * P_y.value, P_y, pulls=P_y.value > 0, length=36)
    if P_z.value or solution.symbolic:
        drawing.force(axis + end + 6, RIGHT * (P_z.value or 1), P_z, pulls=P_z.value >= 0, length=32)
    if (M_x := given.optional("moment_x")) and M_x.value:
        turning = arc(axis + end, height / 2 + 46, *((40, -40) if M_x.value > 0 else (-40, 40)))
        drawing.arrow(*turning)
        drawing.label(max(turning, key=lambda point: point.imag), M_x, UP, ACCENT)
    return Figure(drawing.svg(), _("The bracket from the side, with the loads that bend its welds."))
