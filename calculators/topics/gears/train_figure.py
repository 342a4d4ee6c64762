"""The kinematic diagram of a gear train. Lengths are in pixels."""

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Figure
from calculators.engine.solution import Solution
from calculators.render.drawing import ACCENT, PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import LEFT, RIGHT, UP, rectangle
from calculators.topics.gears.tree import Shaft, build_tree

_ROW, _COLUMN = 66, 34


def figures(solution: Solution) -> list[Figure]:
    root = build_tree(solution.given)
    # Each shaft has a row. A fork's later branches leave further left, and so cross nothing.
    columns, rows = {root: 0}, {shaft: -_ROW * row for row, shaft in enumerate(root.walk())}
    for shaft in root.walk():
        columns |= {
            each: columns[shaft] + _COLUMN * (len(shaft.driven) - i) for i, each in enumerate(shaft.driven)
        }
    drawing = Drawing(solution, (1, 1), fit=(1, 1))
    margin = max(columns.values()) + 44
    for shaft, y in rows.items():
        start = columns[shaft] - 20 if shaft.stage else 0
        end = max(columns[each] for each in (shaft, *shaft.driven)) + 20
        drawing.line(complex(start - 4, y), complex(end + 4, y))
        for x in (start + 3 if shaft.stage else 12, end - 3):
            for side in (-3.5, 3.5):
                drawing.line(complex(x - 4, y + side), complex(x + 4, y + side))
        if shaft.output or not shaft.driven:
            drawing.arrow(complex(end + 4, y), complex(end + 20, y))
        if solution.symbolic:
            _letter_inputs(drawing, shaft, complex(columns[shaft], y), complex(end + 20, y))
            continue
        for level, name in ((16, "power"), (0, "speed"), (-16, "torque")):
            drawing.label(complex(margin, y + level), solution.quantity(f"{name}_{shaft.number}"), RIGHT)
    for shaft, y in rows.items():
        for each in shaft.driven:
            _stage(
                drawing,
                each,
                complex(columns[each], y),
                complex(columns[each], rows[each]),
                solution.quantity(f"ratio_{each.number}").value,
            )
    drawing.shape(rectangle(-26, -12, 2, 12), SHADE)
    drawing.label(-12 + 12j, "P_m", UP, ACCENT)
    caption = _(
        "The kinematic diagram, from the motor down. All shafts are drawn parallel, and the wheels' sizes"
        " only suggest the ratios."
    )
    return [Figure(drawing.svg(), caption, wide=margin > 200)]


def _letter_inputs(drawing: Drawing, shaft: Shaft, wheel: complex, end: complex) -> None:
    """For an empty form. `wheel` is the driven one on this shaft."""
    if not shaft.stage:
        drawing.label(end - 14, "N_1", RIGHT, ACCENT)
        return
    stage = shaft.number - 1
    drawing.label(wheel + complex(-8, _ROW / 2 - 4), f"i_{stage}, η_{stage}", LEFT)
    drawing.label(wheel + complex(5, _ROW + 17), f"z_{stage}", RIGHT)
    drawing.label(wheel + complex(-5, -18), f"z′_{stage}", LEFT)
    if not shaft.driven:
        drawing.label(end, "P_out", RIGHT, ACCENT)


def _stage(drawing: Drawing, shaft: Shaft, driver: complex, driven: complex, ratio: float) -> None:
    kind = shaft.stage.choice("kind") if shaft.stage and shaft.stage.has("kind") else "spur"
    gap = abs(driver - driven)
    small = gap * min(max(1 / (1 + abs(ratio)), 0.2), 0.8)
    if kind == "worm":
        drawing.shape([driver + corner for corner in rectangle(-13, -8, 13, 8)], SHADE)
        for x in range(-9, 10, 6):
            drawing.line(driver + x - 2 + 8j, driver + x + 2 - 8j, pen=Pen.THIN)
        _wheel(drawing, driven, gap - 8, kind, 1)
        return
    flexible = kind in ("chain", "belt")
    if flexible:
        for side in (-2, 2):
            drawing.line(driver + side, driven + side, pen=Pen.HIDDEN if kind == "chain" else Pen.THIN)
    for centre, radius, towards in ((driver, small, -1), (driven, gap - small, 1)):
        _wheel(drawing, centre, radius * 0.45 * _ROW / gap if flexible else radius, kind, towards)


def _wheel(drawing: Drawing, centre: complex, radius: float, kind: str, towards: int) -> None:
    """Edge on. The half away from its mate is broken off where it would reach the next shaft."""
    near, far = towards * radius, -towards * min(radius, 0.4 * _ROW)
    taper = 6 if kind == "bevel" else 0
    corners = [
        complex(-5, near),
        complex(5, near - towards * taper),
        complex(5, far + towards * taper),
        complex(-5, far),
    ]
    drawing.shape([centre + corner for corner in corners], PAPER, Pen.VECTOR)
    for lean in (1, -1):
        drawing.line(centre - complex(3, 3 * lean), centre + complex(3, 3 * lean), pen=Pen.VECTOR)
    for y in (0.55, 0.7, 0.85) if kind in ("helical", "worm") else ():
        drawing.line(
            centre + complex(-5, near * y - 2 * towards),
            centre + complex(5, near * y + 2 * towards),
            pen=Pen.THIN,
        )
