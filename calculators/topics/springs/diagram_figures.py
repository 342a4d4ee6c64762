"""A spring's load against its deflection, and its Soderberg diagram. Lengths are in pixels."""

from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, INK, SHADE, Drawing, Importance, Pen
from calculators.render.geometry import DOWN, LEFT, RIGHT, UP


def _axes(solution: Solution, width: float, height: float) -> Drawing:
    drawing = Drawing(solution, (1, 1), fit=(1, 1))
    drawing.arrow(0, RIGHT * width, pen=Pen.VECTOR)
    drawing.arrow(0, UP * height, pen=Pen.VECTOR)
    return drawing


def _mark(drawing: Drawing, point: complex, colour: str = ACCENT) -> None:
    drawing.line(UP * point.imag, point, point.real, pen=Pen.HIDDEN)
    drawing.circle(point, 3, colour, Pen.NONE)


def characteristic(solution: Solution) -> str:
    drawing, working, given = _axes(solution, 240, 155), complex(190, 120), solution.given
    F, F_i, F_1 = solution.quantity("load"), given.optional("initial_tension"), given.optional("load_min")
    start = UP * working.imag * (F_i.value / F.value if F_i else 0)
    lesser = start
    if F_1:
        lesser += (
            (working - start) * (working.imag * F_1.value / F.value - start.imag) / (working - start).imag
        )
    drawing.shape([lesser.real + 1, working.real, working, lesser + 1], SHADE, Pen.NONE)
    drawing.line(0, working.real, pen=Pen.VECTOR)
    drawing.line(start, start + 1.15 * (working - start), pen=Pen.FORCE)
    _mark(drawing, working)
    drawing.label(complex(4, working.imag + 2), F, 1 + 1j)
    if F_1:
        _mark(drawing, lesser)
        drawing.label(UP * lesser.imag, F_1, LEFT)
        drawing.dimension(
            lesser.real, working.real, -12, "h_0" if solution.symbolic else solution.quantity("stroke")
        )
    if F_i and F_i.value:
        drawing.label(start, F_i, LEFT)
    deflection = "δ_0" if solution.symbolic else solution.quantity("deflection")
    drawing.dimension(0, working.real, -42 if F_1 else -12, deflection)
    rate = "k_0" if solution.symbolic else solution.quantity("rate")
    drawing.label(start + 1.15 * (working - start), rate, UP, ACCENT)
    return drawing.svg()


def soderberg(solution: Solution) -> str:
    tau_m, tau_a, tau_y, tau_e = map(
        solution.quantity, ("stress_mean", "stress_alternating", "yield_shear", "endurance_shear")
    )
    working, knee = complex(tau_m.value, tau_a.value), complex(tau_e.value, tau_e.value) / 2
    across, up = 220 / max(tau_y.value, working.real), 110 / max(knee.imag, working.imag)
    working, knee = (complex(point.real * across, point.imag * up) for point in (working, knee))
    end = tau_y.value * across
    height = max(knee.imag, working.imag) + 30
    drawing = _axes(solution, max(end, working.real) + 30, height)
    drawing.shape([0, knee, end], SHADE, Pen.THIN)
    drawing.line(knee, end, pen=Pen.FORCE)
    limit = working * solution.quantity("safety_factor").value
    drawing.line(0, limit if abs(working) < abs(limit) < 300 else working, pen=Pen.CENTRE)
    _mark(drawing, working, INK)
    drawing.label(knee, "τ_e/2", UP, ACCENT)
    drawing.label(end, tau_y, DOWN, ACCENT)
    drawing.label(working.real, tau_m, DOWN, importance=Importance.VITAL)
    drawing.label(UP * working.imag, tau_a.named(""), LEFT, importance=Importance.VITAL)
    drawing.label(UP * height, "τ_a", LEFT)
    return drawing.svg()
