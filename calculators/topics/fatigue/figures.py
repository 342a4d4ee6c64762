"""The part and its cycle, the lines of failure with the load line, and the S-N line."""

import math

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.expressions import Symbol
from calculators.engine.kinds import STRESS
from calculators.engine.solution import Solution
from calculators.render.drawing import Importance, Pen
from calculators.render.plot import Axis, Plot, sampled
from calculators.topics.fatigue.life import CYCLES, KNEE
from calculators.topics.fatigue.sketches import bar, blocks, cycle, plate

_DIAGRAM = _(
    "The lines of failure, and the steep line of yielding. The load line runs from the origin through the"
    " working point $P$."
)
_PART = _("The part at the section that is checked.")


def part_figures(solution: Solution) -> list[Figure]:
    given, drawn = solution.given, []
    if given.has("blocks"):
        drawn.append(Figure(blocks(solution), _("The blocks of cycles, with their stresses to scale.")))
    elif wave := cycle(solution):
        drawn.append(Figure(wave, _("The cycle, against time.")))
    if given.has("width"):
        drawn.append(Figure(plate(solution), _PART))
    elif given.has("diameter") or "diameter_required" in solution.results or not drawn:
        drawn.append(Figure(bar(solution), _PART))
    is_torsion = given.has("torque_max") or (
        given.choice("loading") == "torsion" and not given.has("load_max") and not given.has("moment_max")
    )
    S_e = solution.quantity(
        "endurance_limit" if given.choice("convention") == "shigley" else "endurance_notched"
    )
    if "stress_alternating" in solution.results:
        ends = [
            _found(solution, name)
            for name in (
                ("ultimate_shear", "yield_shear") if is_torsion else ("ultimate_strength", "yield_strength")
            )
        ]
        drawn.append(
            Figure(
                _diagram(
                    solution, "τ" if is_torsion else "σ", _found(solution, "fatigue_strength") or S_e, *ends
                ),
                _DIAGRAM,
                tells=True,
            )
        )
    if start := _found(solution, "strength_1000"):
        drawn.append(
            Figure(_life_line(solution, start, S_e), _("The S-N line, on logarithmic scales."), tells=True)
        )
    return drawn


def shaft_figures(solution: Solution) -> list[Figure]:
    drawn = [Figure(bar(solution), _PART)]
    if "stress_alternating" in solution.results:
        strengths = (_found(solution, name) for name in ("ultimate_strength", "yield_strength"))
        drawn.append(
            Figure(
                _diagram(solution, "σ′", solution.quantity("endurance_limit"), *strengths),
                _DIAGRAM,
                tells=True,
            )
        )
    return drawn


def _found(solution: Solution, name: str) -> Symbol | None:
    return solution.quantity(name) if name in solution.results else solution.given.optional(name)


def _diagram(solution: Solution, letter: str, start: Symbol, S_u: Symbol | None, S_y: Symbol | None) -> str:
    mean, S_e = solution.quantity("stress_mean").value, start.value
    working = complex(abs(mean) if letter == "τ" else mean, solution.quantity("stress_alternating").value)
    ends = [each.value for each in (S_u, S_y) if each] or [S_e]
    plot = Plot(
        solution,
        Axis.over(f"{letter}_m", STRESS, [*ends, working.real], 0.04),
        Axis.over(f"{letter}_a", STRESS, [1.25 * S_e, working.imag], 0.15),
        250 + 180j,
    )
    chosen = solution.given.choice("criterion").replace("khurmi", "soderberg")
    curves: dict[str, tuple[list[complex], Pen, float]] = {}
    if S_u:
        u = S_u.value
        curves["goodman"] = [1j * S_e, u], Pen.VECTOR, 0.88
        curves["gerber"] = sampled(lambda x: S_e * (1 - (x / u) ** 2), 0, u), Pen.DOTTED, 0.4
    else:
        plot.curve([1j * S_e, complex(plot.x.high, S_e)], Pen.FORCE if letter == "τ" or not S_y else Pen.THIN)
    if S_y:
        y = S_y.value
        curves["soderberg"] = [y, 1j * S_e], Pen.HIDDEN, 0.42
        if chosen == "asme":
            curves["asme"] = (
                sampled(lambda x: S_e * math.sqrt(max(1 - (x / y) ** 2, 0)), 0, y),
                Pen.FORCE,
                0.3,
            )
        plot.curve([-y, 1j * y, y] if working.real < 0 else [1j * y, y], Pen.GHOST)
        plot.point(y, S_y.notation, 1 + 1j, hollow=True)
    if working.real < 0:
        plot.curve([complex(plot.x.low, S_e), 1j * S_e])
    for name, (points, pen, along) in curves.items():
        plot.curve(
            points,
            Pen.FORCE if name == chosen else pen,
            name.upper() if name == "asme" else name.title(),
            along,
        )
    plot.point(1j * S_e, start.notation, hollow=True)
    if S_u:
        plot.point(S_u.value, S_u.notation, hollow=True)
    plot.curve([0, working * max(1, 1.15 * solution.quantity("safety_factor").value)], Pen.CENTRE)
    plot.point(working)
    plot.drawing.label(plot.at(working), "P", 1 - 0.3j, importance=Importance.VITAL, radius=3)
    return plot.svg()


def _life_line(solution: Solution, start: Symbol, S_e: Symbol) -> str:
    low, high = sorted((S_e.value, start.value))
    plot = Plot(
        solution, Axis("N", CYCLES, 1e3, 1e7, log=True), Axis("S", STRESS, 0.75 * low, 1.25 * high, log=True)
    )
    plot.curve([complex(1e3, start.value), complex(KNEE, S_e.value), complex(1e7, S_e.value)])
    plot.point(complex(1e3, start.value), start, hollow=True)
    plot.point(complex(KNEE, S_e.value), S_e.notation, hollow=True)
    pairs = [("life_cycles", "stress_reversed"), ("life", "fatigue_strength")]
    pairs += [
        (f"life_{number}", f"stress_reversed_{number}")
        for number in range(1, len(solution.given.rows("blocks")) + 1)
    ]
    for life, stress in pairs:
        if life in solution.results or (life == "life" and solution.given.has(life)):
            N, S = _found(solution, life), solution.results.get(stress)
            if N and isinstance(S, Symbol):
                plot.point(complex(N.value, S.value), N if len(pairs) < 6 else "", guides=True)
    return plot.svg()
