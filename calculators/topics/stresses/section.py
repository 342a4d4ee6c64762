"""A section's inputs and its steps, which a stressed member and a column share."""

from collections.abc import Callable, Mapping
from math import inf

from django.utils.translation import gettext_lazy as _

from calculators.engine.bracketing import least_size
from calculators.engine.errors import Refusal
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import NOT_NEGATIVE, Choice, Number, When
from calculators.engine.functions import term
from calculators.engine.inputs import Inputs
from calculators.engine.kinds import AREA, LENGTH, RATIO, SECOND_MOMENT
from calculators.engine.text import Words
from calculators.engine.untitled import Equation
from calculators.engine.worksheet import Worksheet
from calculators.mechanics.fields import BORE_RATIO
from calculators.topics.stresses.shapes import Bending, Flanged, Rectangle, Round, Shape, Trapezoid

Sizes = Mapping[str, Expr]
_TO_FIND = _("Give it to check a part, or leave it empty to find it.")
_SHAPES = {
    "round": _("Round, solid or hollow"),
    "rectangle": _("Rectangle"),
    "trapezoid": _("Trapezoid"),
    "t": _("T section"),
    "i": _("I section"),
}
_NOT_ROUND = ("rectangle", "trapezoid", "t", "i")


def _size(name: str, label: Words, symbol: str, hint: Words, *shapes: str) -> Number:
    return Number(name, label, symbol, LENGTH, optional=True, hint=hint, when=When("shape", shapes))


_HEIGHT = _size("height", _("Depth of the section"), "h", _("Overall, in the plane of bending."), *_NOT_ROUND)
_SIZES = (
    _size("diameter", _("Diameter"), "d", _TO_FIND, "round"),
    _size("inner_diameter", _("Inner diameter"), "d_i", _("Of a tube. Or give the bore ratio."), "round").but(
        allowed=NOT_NEGATIVE
    ),
    _size(
        "width",
        _("Width of the section"),
        "b",
        _("At the inner face, which is a T's flange. Leave it empty to find it."),
        *_NOT_ROUND,
    ),
    _HEIGHT,
    _size(
        "outer_width",
        _("Width at the outer face"),
        "b_o",
        _("An I needs it only if its flanges differ."),
        "trapezoid",
        "i",
    ).but(allowed=NOT_NEGATIVE),
    _size("flange_thickness", _("Thickness of the flange"), "t_f", _("At the inner face."), "t", "i"),
    _size(
        "web_thickness", _("Thickness of the web"), "t_w", _("The web stands square to the flange."), "t", "i"
    ),
    _size(
        "outer_thickness", _("Thickness of the outer flange"), "t_o", _("Only if the flanges differ."), "i"
    ),
)
SIZE_NAMES = tuple(each.name for each in _SIZES)
FIELDS = (
    Choice(
        "shape", _("Shape of the section"), _SHAPES, default="round", hint=_("The boxes below follow it.")
    ),
    *_SIZES,
    BORE_RATIO.but(when=When("shape", ("round",))),
    Number(
        "height_ratio",
        _("Depth over width"),
        "m",
        RATIO,
        optional=True,
        hint=_("Give it instead of the depth."),
        when=When("shape", ("rectangle",)),
    ),
)
_NEEDED = {"trapezoid": ("outer_width", "height"), "t": ("height", "flange_thickness", "web_thickness")}
_NEEDED["i"] = _NEEDED["t"]
_SOUGHT = {"diameter": ("d", _("Diameter needed")), "width": ("b", _("Width needed"))}


def leading_size(given: Inputs) -> str:
    """The one that may be left out, to be found."""
    return "diameter" if given.choice("shape") == "round" else "width"


def read_sizes(sheet: Worksheet) -> dict[str, Expr]:
    given, shape = sheet.given, sheet.given.choice("shape")
    given.numbers(*_NEEDED.get(shape, ()))
    if shape == "rectangle":
        given.one_of("height", "height_ratio", needed=_("Give the depth, or its ratio to the width."))
    if given.has("inner_diameter") and given.differs_from_default("bore_ratio"):
        given.one_of("inner_diameter", "bore_ratio")
    sizes: dict[str, Expr] = {each.name: given.number(each.name) for each in _SIZES if given.has(each.name)}
    if "inner_diameter" in sizes:
        sizes["inner_diameter"] = term(sizes["inner_diameter"])
    return sizes


def shape_of(given: Inputs, sizes: Sizes) -> Shape:
    """With no step of its own, so a size that follows from the others is a formula."""
    match given.choice("shape"):
        case "round":
            return Round(sizes, given.term("bore_ratio"))
        case "rectangle":
            return Rectangle({"height": given.factor("height_ratio") * sizes["width"], **sizes})
        case "trapezoid":
            return Trapezoid(sizes)
    has_outer = given.choice("shape") == "i"
    return Flanged(sizes, sizes.get("web_height") or _web_height(sizes, has_outer), has_outer=has_outer)


def _web_height(sizes: Sizes, has_outer: bool) -> Expr:
    h, t_f = sizes["height"], sizes["flange_thickness"]
    if "outer_thickness" in sizes:
        return h - t_f - sizes["outer_thickness"]
    return h - 2 * t_f if has_outer else h - t_f


def write_shape(sheet: Worksheet, sizes: Sizes) -> Shape:
    """The shape, with a step for each size that follows from the others."""
    given, sizes = sheet.given, dict(sizes)
    _refuse_impossible(sheet, sizes)
    if given.has("height_ratio"):
        sizes["height"] = sheet.find(
            _HEIGHT,
            given.number("height_ratio") * sizes["width"],
            _("It follows from its ratio to the width."),
        )
    if "web_thickness" in sizes:
        sizes["web_height"] = sheet.let(
            "h_w", _web_height(sizes, given.choice("shape") == "i"), LENGTH
        ).called("web_height", _("Depth of the web"), _("It is what the flanges leave of the depth."))
    return shape_of(given, sizes)


def _refuse_impossible(sheet: Worksheet, sizes: Sizes) -> None:
    if "inner_diameter" in sizes and sizes["inner_diameter"] >= sizes["diameter"]:
        sheet.refuse(
            "inner_diameter", "diameters_out_of_order", _("This must be less than the outer diameter.")
        )
    if "web_thickness" in sizes:
        if _web_height(sizes, sheet.given.choice("shape") == "i").value <= 0:
            sheet.refuse(
                "flange_thickness", "too_large", _("The flanges would fill the depth, and leave no web.")
            )
        if any(sizes["web_thickness"] > sizes[name] for name in ("width", "outer_width") if name in sizes):
            sheet.refuse("web_thickness", "too_large", _("The web cannot be wider than a flange."))


def write_area(sheet: Worksheet, shape: Shape) -> Symbol:
    return sheet.let("A", shape.area(), AREA).called(
        "area", _("Area of the section"), _("It follows from the section's shape.")
    )


def write_centroid(sheet: Worksheet, shape: Shape, area: Symbol) -> Symbol:
    return sheet.let("c", shape.centroid(area), LENGTH).called(
        "centroid", _("Centroid, from the inner face"), _("The area balances about it.")
    )


def write_properties(
    sheet: Worksheet, shape: Shape, *, needs_second_moment: bool, needs_centroid: bool
) -> Bending:
    A = write_area(sheet, shape)
    with sheet.on_request(not needs_centroid and not needs_second_moment):
        c = write_centroid(sheet, shape, A)
    with sheet.on_request(not needs_second_moment):
        I_x = sheet.let("I", shape.second_moment(c), SECOND_MOMENT).called(
            "second_moment",
            _("Second moment of area"),
            _("It is about the axis of bending, through the centroid."),
        )
    return Bending(A, c, I_x)


class Sizing:
    """Finds the leading size at which a section is just enough."""

    def __init__(self, sheet: Worksheet, sizes: Sizes, blamed: str) -> None:
        self.sheet, self.sizes, self.blamed = sheet, sizes, blamed
        self.name = leading_size(sheet.given)
        self.notation, self.title = _SOUGHT[self.name]

    def at(self, size: float | Symbol) -> Sizes:
        return {**self.sizes, self.name: size if isinstance(size, Symbol) else self.symbol(size)}

    def symbol(self, size: float) -> Symbol:
        return Symbol(self.notation, size, LENGTH, self.blamed)

    def least(self, usage: Callable[[Sizes], float]) -> float:
        """`usage` is what is asked of a section over what it can bear."""
        floor = next(
            (self.sizes[name].value for name in ("inner_diameter", "web_thickness") if name in self.sizes), 0
        )
        found = least_size(lambda size: excess(usage, self.at(size)), floor)
        if found is None:
            _refuse_impossible(self.sheet, self.at(2 * floor + 1e6))
            self.sheet.refuse(
                self.name,
                "no_size",
                _("No value of this brings the part just to its limit. Give one, or change the other sizes."),
            )
        return found

    def write(
        self,
        size: float,
        equation: Equation | None,
        why: Words,
        name: str = "",
        notation: str = "",
        title: Words = "",
    ) -> Symbol:
        """Its step: the root of an equation, or where that would be too long, a value found by trial."""
        name, notation = name or f"{self.name}_required", notation or self.notation
        if equation is None:
            why = _("We try sizes until the part is just at its limit. The steps below confirm the last.")
            return self.sheet.look_up(name, self.symbol(size).named(notation), title or self.title, why)
        around = self.symbol(size * (1 - 1e-6)), self.symbol(size * (1 + 1e-6))
        return self.sheet.solve_for(notation, equation, around).called(name, title or self.title, why)


def excess(usage: Callable[[Sizes], float], sizes: Sizes) -> float:
    """It runs from −1 to 1, so that a root is closed in on quickly. An impossible section is too small."""
    try:
        used = usage(sizes)
    except (Refusal, ArithmeticError):
        used = inf
    return 1 - 2 / (1 + used)
