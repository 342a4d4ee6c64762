"""Where the fasteners of a group are: typed one by one, in a grid, or on a circle."""

import cmath
import math
from dataclasses import dataclass
from itertools import combinations

from django.utils.translation import gettext_lazy as _

from calculators.engine import limits
from calculators.engine.calculator import Group
from calculators.engine.expressions import NOISE, Symbol
from calculators.engine.fields import ANY, Choice, Number, Range, Rows, When
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import ANGLE, COUNT, LENGTH
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.threads import of_metric_thread

_GRID, _CIRCLE = When("layout", ("grid",)), When("layout", ("circle",))
_HOW_MANY = Range(at_least=1, at_most=limits.LIST_ROWS)

LAYOUT = Group(
    _("Fasteners"),
    (
        Choice(
            "layout",
            _("Layout of the fasteners"),
            {"free": _("Point by point"), "grid": _("Grid"), "circle": _("Circle")},
            default="free",
            hint=_("$x$ runs to the right and $y$ upwards. A grid or a circle has its centre at the origin."),
        ),
        Rows(
            "fasteners",
            _("Positions of the fasteners"),
            (
                Number("x", _("Horizontal position"), "x", LENGTH, ANY, hint=_("From any origin.")),
                Number("y", _("Vertical position"), "y", LENGTH, ANY, hint=_("From any origin.")),
                Number(
                    "diameter",
                    _("Diameter"),
                    "d",
                    LENGTH,
                    optional=True,
                    hint=_("Only where it differs."),
                    by_designation=of_metric_thread("major"),
                ),
            ),
            when=When("layout", ("free",)),
            hint=_("One row for each bolt or rivet. Give a diameter only where it differs from the rest."),
        ),
        Number(
            "grid_columns",
            _("Columns of fasteners"),
            "n_x",
            COUNT,
            _HOW_MANY,
            when=_GRID,
            hint=_("Side by side."),
        ),
        Number(
            "grid_rows",
            _("Rows of fasteners"),
            "n_y",
            COUNT,
            _HOW_MANY,
            when=_GRID,
            hint=_("One above another."),
        ),
        Number(
            "spacing_x",
            _("Spacing of the columns"),
            "s_x",
            LENGTH,
            optional=True,
            when=_GRID,
            hint=_("Centre to centre."),
        ),
        Number(
            "spacing_y",
            _("Spacing of the rows"),
            "s_y",
            LENGTH,
            optional=True,
            when=_GRID,
            hint=_("Centre to centre."),
        ),
        Number(
            "circle_count",
            _("Number of fasteners"),
            "n",
            COUNT,
            _HOW_MANY,
            when=_CIRCLE,
            hint=_("Evenly spaced."),
        ),
        Number(
            "circle_diameter",
            _("Diameter of the fasteners' circle"),
            "D",
            LENGTH,
            when=_CIRCLE,
            hint=_("Through their centres."),
        ),
        Number(
            "start_angle",
            _("Angle of the first fastener"),
            "β",
            ANGLE,
            Range(at_least=-math.tau, at_most=math.tau),
            default="0 deg",
            always_named=True,
            when=_CIRCLE,
            hint=_("Anticlockwise from the right. At `90°` it is on top."),
        ),
    ),
)


@dataclass(frozen=True)
class Fastener:
    number: int
    x: Symbol
    y: Symbol
    diameter: Symbol | None

    @property
    def point(self) -> complex:
        return complex(self.x.value, self.y.value)


def placing_field(given: Inputs) -> str:
    """The input to blame for how many fasteners there are."""
    return {"free": "fasteners", "grid": "grid_columns", "circle": "circle_count"}[given.choice("layout")]


def place(given: Inputs) -> list[Fastener]:
    common, layout = given.optional("diameter"), given.choice("layout")
    if layout == "free":
        rows = given.rows("fasteners")
        if not common and any(row.has("diameter") for row in rows):
            for row in rows:
                row.number("diameter", _("Give every fastener a diameter, or give one for the rest below."))
        return [
            Fastener(number, row.number("x"), row.number("y"), row.optional("diameter") or common)
            for number, row in enumerate(rows, 1)
        ]
    field = placing_field(given)
    return [
        Fastener(
            number,
            Symbol(f"x_{number}", at.real, LENGTH, field),
            Symbol(f"y_{number}", at.imag, LENGTH, field),
            common,
        )
        for number, at in enumerate(_grid(given) if layout == "grid" else _circle(given), 1)
    ]


def place_apart(sheet: Worksheet) -> list[Fastener]:
    """The fasteners, refused if there are too many or if two share a hole."""
    given = sheet.given
    layout = given.choice("layout")
    if layout == "grid" and given.number("grid_columns") * given.number("grid_rows") > limits.LIST_ROWS:
        message = _("A group may have up to {most} fasteners.")
        sheet.refuse("grid_rows", "too_many_rows", Text(message, most=limits.LIST_ROWS))
    fasteners = place(given)
    holes = [(each.number, each.point, each.diameter.value / 2 if each.diameter else 0) for each in fasteners]
    for (first, a, a_radius), (second, b, b_radius) in combinations(holes, 2):
        coincide = abs(a - b) <= NOISE * abs(a)
        if coincide or abs(a - b) < (a_radius + b_radius) * (1 - NOISE):
            spacing = "spacing_x" if a.imag == b.imag else "spacing_y"
            field = {"free": "fasteners", "grid": spacing, "circle": "circle_diameter"}[layout]
            message = (
                _("Fasteners {first} and {second} are at the same point.")
                if coincide
                else _("The holes of fasteners {first} and {second} run into each other.")
            )
            code = "fasteners_coincide" if coincide else "holes_overlap"
            sheet.refuse(field, code, Text(message, first=first, second=second))
    return fasteners


def _grid(given: Inputs) -> list[complex]:
    def positions(count_name: str, spacing_name: str) -> list[float]:
        count = int(given.number(count_name).value)
        spacing = given.number(spacing_name).value if count > 1 else 0
        return [(index - (count - 1) / 2) * spacing for index in range(count)]

    xs, ys = positions("grid_columns", "spacing_x"), positions("grid_rows", "spacing_y")
    return [complex(x, y) for y in reversed(ys) for x in xs]


def _circle(given: Inputs) -> list[complex]:
    count, radius = int(given.number("circle_count").value), given.number("circle_diameter").value / 2
    spokes = (cmath.rect(1, given.number("start_angle").value + math.tau * i / count) for i in range(count))
    # A fastener on an axis is exactly on it.
    return [radius * complex(round(spoke.real, 13), round(spoke.imag, 13)) for spoke in spokes]
