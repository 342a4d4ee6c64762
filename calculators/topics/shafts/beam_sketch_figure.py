"""A loaded shaft for an empty form: every position is measured from one origin. Lengths are in pixels."""

from calculators.engine.inputs import Inputs
from calculators.render.drawing import ACCENT, PAPER, SHADE, Drawing, Pen
from calculators.render.geometry import UP, rectangle

_WIDTH = 270


def beam_sketch(given: Inputs) -> str:
    drawing, places = Drawing(None, (1, 1), fit=(1, 1)), []
    tables = ("supports", "loads", "gears", "pulleys")
    scale = _WIDTH / max(row.number("x").value for table in tables for row in given.rows(table))
    drawing.shape(rectangle(0, -3, _WIDTH + 12, 3), SHADE)
    for name, row in zip("AB", given.rows("supports"), strict=False):
        x = row.number("x").value * scale
        drawing.shape([complex(x, -3), complex(x + 7, -15), complex(x - 7, -15)])
        drawing.label(complex(x, 3), name, UP)
        places.append((x, -15.0, f"x_{name}"))
    for row in given.rows("loads"):
        x = row.number("x").value * scale
        drawing.force(complex(x, 3), -UP, "F_v", length=34)
        places.append((x, -3, "x"))
    for row in given.rows("distributed"):
        a, b = (row.number(end).value * scale for end in ("start", "end"))
        drawing.line(complex(a, 21), complex(b, 21), pen=Pen.VECTOR)
        for x in (a + (b - a) * step / 4 for step in range(5)):
            drawing.arrow(complex(x, 21), complex(x, 3), pen=Pen.VECTOR)
        drawing.label(complex((a + b) / 2, 21), "w_v", UP, ACCENT)
        places += [(a, -3, "a"), (b, -3, "b")]
    for row in (*given.rows("gears"), *given.rows("pulleys")):
        x, half = row.number("x").value * scale, row.number("diameter").value * scale / 4
        drawing.shape(rectangle(x - 5, -half, x + 5, half), PAPER)
        drawing.dimension(complex(x + 5, half), complex(x + 5, -half), 16, "")
        drawing.label(complex(x + 21, half), "D", UP)
        places.append((x, -half, "x"))
    level = min(bottom for _x, bottom, _name in places) - 18
    drawing.line(-5j, complex(0, level), pen=Pen.THIN)
    drawing.circle(complex(0, level), 2.5, PAPER, Pen.VECTOR)
    drawing.line(complex(2.5, level), complex(_WIDTH, level), pen=Pen.THIN)
    for x, bottom, name in places:
        drawing.line(complex(x, bottom - 2), complex(x, level - 4), pen=Pen.THIN)
        drawing.arrow(complex(x - 10, level), complex(x, level), pen=Pen.THIN)
        drawing.label(complex(x, level - 3), name, -UP)
    return drawing.svg()
