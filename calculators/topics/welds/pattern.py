"""Where the runs of a weld group lie: a usual shape, or any straight lines."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Group
from calculators.engine.display import exact
from calculators.engine.expressions import Symbol
from calculators.engine.fields import ANY, Choice, Number, Rows, When
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import LENGTH

# Each run joins two corners of a rectangle of unit width and height.
_LEFT, _RIGHT, _BOTTOM, _TOP = (0j, 1j), (1 + 0j, 1 + 1j), (0j, 1 + 0j), (1j, 1 + 1j)
_SHAPES = {
    "horizontal": (_BOTTOM, _TOP),
    "vertical": (_LEFT, _RIGHT),
    "angle": (_BOTTOM, _LEFT),
    "channel": (_BOTTOM, _LEFT, _TOP),
    "box": (_BOTTOM, _LEFT, _TOP, _RIGHT),
}
_SHAPED = When("layout", tuple(_SHAPES))
_ORIGIN = _("The origin is the lower left corner.")
_START, _END = _("Where the run starts."), _("Where the run ends.")

PATTERN = Group(
    _("The welds"),
    (
        Choice(
            "layout",
            _("Layout of the welds"),
            {
                "free": _("Any straight runs"),
                "horizontal": _("Top and bottom"),
                "vertical": _("Left and right"),
                "angle": _("Left and bottom"),
                "channel": _("Top, left and bottom"),
                "box": _("All four sides"),
                "ring": _("All round a bar"),
            },
            default="free",
            hint=_("$x$ runs to the right and $y$ upwards."),
        ),
        Rows(
            "lines",
            _("Runs of weld"),
            (
                Number("x1", _("From"), "x_a", LENGTH, ANY, hint=_START),
                Number("y1", _("From"), "y_a", LENGTH, ANY, hint=_START),
                Number("x2", _("To"), "x_b", LENGTH, ANY, hint=_END),
                Number("y2", _("To"), "y_b", LENGTH, ANY, hint=_END),
            ),
            most=40,
            when=When("layout", ("free",)),
            hint=_("Each by its two ends. List a run twice if it is welded on both faces."),
        ),
        Number("width", _("Width of the weld pattern"), "B", LENGTH, when=_SHAPED, hint=_ORIGIN),
        Number("height", _("Height of the weld pattern"), "H", LENGTH, when=_SHAPED, hint=_ORIGIN),
        Number(
            "diameter",
            _("Diameter of the ring"),
            "D",
            LENGTH,
            when=When("layout", ("ring",)),
            hint=_("The origin is its centre."),
        ),
    ),
)


@dataclass(frozen=True)
class Run:
    number: int
    start: complex
    end: complex
    field: str

    def coordinates(self, point: complex, mark: str = "") -> tuple[Symbol, Symbol]:
        ends = {"x": (self.start.real, self.end.real), "y": (self.start.imag, self.end.imag)}
        x, y = (
            Symbol(
                f"{axis}_{mark}{self.number}",
                exact(value) if value in ends[axis] else value,
                LENGTH,
                self.field,
            )
            for axis, value in (("x", point.real), ("y", point.imag))
        )
        return x, y

    @property
    def middle(self) -> tuple[Symbol, Symbol]:
        return self.coordinates((self.start + self.end) / 2)

    @property
    def spans(self) -> list[Symbol]:
        """Across and upwards. From an axis, a span is a typed value, and keeps its figures."""
        ends = {"u": (self.start.real, self.end.real), "v": (self.start.imag, self.end.imag)}
        return [
            Symbol(f"{name}_{self.number}", b - a if a and b else exact(b - a), LENGTH, self.field)
            for name, (a, b) in ends.items()
        ]


def runs(given: Inputs) -> list[Run]:
    if given.choice("layout") == "ring":
        return []
    if given.choice("layout") == "free":
        return [
            Run(number, _point(row, "x1", "y1"), _point(row, "x2", "y2"), row.path("x2"))
            for number, row in enumerate(given.rows("lines"), 1)
        ]
    size = _point(given, "width", "height")
    return [
        Run(number, _stretched(start, size), _stretched(end, size), "width")
        for number, (start, end) in enumerate(_SHAPES[given.choice("layout")], 1)
    ]


def _point(given: Inputs, x: str, y: str) -> complex:
    return complex(given.number(x).value, given.number(y).value)


def _stretched(corner: complex, size: complex) -> complex:
    return complex(corner.real * size.real, corner.imag * size.imag)
