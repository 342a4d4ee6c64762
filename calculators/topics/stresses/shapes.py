"""Cross-sections as formulas. Depth runs from the inner face, which carries `width`."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.bracketing import zero_between
from calculators.engine.expressions import NO_TERM, Expr, Literal, Symbol
from calculators.engine.functions import add_up, greatest, hypotenuse, key_of_greatest, ln, pi, sqrt
from calculators.engine.kinds import LENGTH, LENGTH_CUBED
from calculators.engine.worksheet import Worksheet


class Bending(NamedTuple):
    """What a section's own steps have found."""

    area: Symbol
    centroid: Symbol
    second_moment: Symbol


class Shape(ABC):
    depth: Expr

    def __init__(self, sizes: Mapping[str, Expr]) -> None:
        self.sizes = sizes

    @abstractmethod
    def area(self) -> Expr: ...

    @abstractmethod
    def second_moment(self, centroid: Expr) -> Expr: ...

    @abstractmethod
    def neutral_radius(self, area: Expr, r_i: Expr, r_o: Expr, R: Expr) -> Expr:
        """The area over ∫dA/r."""

    @abstractmethod
    def torsion(self, T: Expr) -> Expr: ...

    @abstractmethod
    def transverse(self, sheet: Worksheet, V: Expr, found: Bending) -> Expr:
        """The greatest V·Q/(I·b)."""

    @abstractmethod
    def outline(self) -> list[complex]:
        """Half of it, as half-width + depth·j. A circle has none."""

    def centroid(self, area: Expr) -> Expr:
        return self.depth / 2

    def second_moment_sideways(self) -> Expr | None:
        return None


class Plain(Shape):
    """Its stresses are short enough formulas to make an equation for its size."""

    @abstractmethod
    def axial(self, N: Expr) -> Expr: ...

    @abstractmethod
    def bending(self, M: Expr) -> Expr: ...

    @abstractmethod
    def gyration(self) -> Expr:
        """Its least radius of gyration."""

    @abstractmethod
    def peak_ratio(self) -> Expr:
        """The greatest transverse shear stress over the mean."""

    def transverse(self, sheet: Worksheet, V: Expr, found: Bending) -> Expr:
        return self.peak_ratio() * (V / found.area)


class Round(Plain):
    def __init__(self, sizes: Mapping[str, Expr], bore_ratio: Expr = NO_TERM) -> None:
        super().__init__(sizes)
        d, d_i, k = sizes["diameter"], sizes.get("inner_diameter", NO_TERM), bore_ratio
        self.depth, self.bore, self.k = d, d_i + k * d, k + d_i / d
        self._squared, self._fourth = (d**2 - d_i**2) * (1 - k**2), (d**4 - d_i**4) * (1 - k**4)
        self._cubed = d**3 * (1 - self.k**4)

    def area(self) -> Expr:
        return pi * self._squared / 4

    def second_moment(self, centroid: Expr) -> Expr:
        return pi * self._fourth / 64

    def neutral_radius(self, area: Expr, r_i: Expr, r_o: Expr, R: Expr) -> Expr:
        if self.bore is NO_TERM:
            return (sqrt(r_o) + sqrt(r_i)) ** 2 / 4
        return (sqrt(r_o * r_i) + sqrt(R**2 - (self.bore / 2) ** 2)) / 2

    def axial(self, N: Expr) -> Expr:
        return 4 * N / (pi * self._squared)

    def bending(self, M: Expr) -> Expr:
        return 32 * M / (pi * self._cubed)

    def torsion(self, T: Expr) -> Expr:
        return 16 * T / (pi * self._cubed)

    def gyration(self) -> Expr:
        return hypotenuse(self.depth, self.bore) / 4

    def peak_ratio(self) -> Expr:
        return 4 * (1 + self.k + self.k**2) / (3 * (1 + self.k**2))

    def outline(self) -> list[complex]:
        return []


class Rectangle(Plain):
    def __init__(self, sizes: Mapping[str, Expr]) -> None:
        super().__init__(sizes)
        self.b, self.depth = sizes["width"], sizes["height"]

    def area(self) -> Expr:
        return self.b * self.depth

    def second_moment(self, centroid: Expr) -> Expr:
        return self.b * self.depth**3 / 12

    def second_moment_sideways(self) -> Expr:
        return self.depth * self.b**3 / 12

    def neutral_radius(self, area: Expr, r_i: Expr, r_o: Expr, R: Expr) -> Expr:
        return self.depth / ln(r_o / r_i)

    def axial(self, N: Expr) -> Expr:
        return N / self.area()

    def bending(self, M: Expr) -> Expr:
        return 6 * M / (self.b * self.depth**2)

    def torsion(self, T: Expr) -> Expr:
        short, long = (self.b, self.depth) if self.b <= self.depth else (self.depth, self.b)
        return T * (3 + 1.8 * short / long) / (long * short**2)

    def gyration(self) -> Expr:
        return (self.b if self.b <= self.depth else self.depth) / sqrt(12)

    def peak_ratio(self) -> Expr:
        return Literal(1.5)

    def outline(self) -> list[complex]:
        return [complex(self.b.value / 2, y) for y in (0, self.depth.value)]


class Trapezoid(Shape):
    def __init__(self, sizes: Mapping[str, Expr]) -> None:
        super().__init__(sizes)
        self.b, self.b_o, self.depth = sizes["width"], sizes["outer_width"], sizes["height"]

    def area(self) -> Expr:
        return (self.b + self.b_o) * self.depth / 2

    def centroid(self, area: Expr) -> Expr:
        return self.depth * (self.b + 2 * self.b_o) / (3 * (self.b + self.b_o))

    def second_moment(self, centroid: Expr) -> Expr:
        b, b_o = self.b, self.b_o
        return self.depth**3 * (b**2 + 4 * b * b_o + b_o**2) / (36 * (b + b_o))

    def second_moment_sideways(self) -> Expr:
        return self.depth * (self.b + self.b_o) * (self.b**2 + self.b_o**2) / 48

    def neutral_radius(self, area: Expr, r_i: Expr, r_o: Expr, R: Expr) -> Expr:
        return area / ((self.b * r_o - self.b_o * r_i) / self.depth * ln(r_o / r_i) - (self.b - self.b_o))

    def torsion(self, T: Expr) -> Expr:
        raise ValueError("a trapezoid's torsion has no formula")

    def transverse(self, sheet: Worksheet, V: Expr, found: Bending) -> Expr:
        b, c, taper = self.b, found.centroid, (self.b_o - self.b) / self.depth

        def first_moment(y: Expr) -> Expr:
            return b * y * (c - y / 2) + taper * y**2 * (c / 2 - y / 3)

        def rise(level: float) -> float:
            y = Symbol("y", level, LENGTH)
            return ((b + taper * y) ** 2 * (c - y) - first_moment(y) * taper).value

        y = sheet.look_up(
            "shear_level",
            Symbol("y", zero_between(rise, 0, 0.99 * self.depth.value), LENGTH, "shear_load"),
            _("Depth of the greatest shear"),
            _("We find by trial where the first moment over the width is greatest."),
        )
        return V * _first_moment(sheet, first_moment(y)) / (found.second_moment * (b + taper * y))

    def outline(self) -> list[complex]:
        return [complex(self.b.value / 2, 0), complex(self.b_o.value / 2, self.depth.value)]


class _Strip(NamedTuple):
    width: Expr
    thickness: Expr
    start: Expr

    @property
    def middle(self) -> Expr:
        return self.start + self.thickness / 2


class Flanged(Shape):
    """A T, or with an outer flange an I."""

    def __init__(self, sizes: Mapping[str, Expr], web_height: Expr, *, has_outer: bool) -> None:
        super().__init__(sizes)
        b, t_f, self.depth = sizes["width"], sizes["flange_thickness"], sizes["height"]
        self.strips = [_Strip(b, t_f, NO_TERM), _Strip(sizes["web_thickness"], web_height, t_f)]
        if has_outer:
            outer = sizes.get("outer_width", b), sizes.get("outer_thickness", t_f)
            self.strips.append(_Strip(*outer, t_f + web_height))
        self.is_symmetric = has_outer and not sizes.keys() & {"outer_width", "outer_thickness"}

    def area(self) -> Expr:
        return add_up([each.width * each.thickness for each in self.strips])

    def centroid(self, area: Expr) -> Expr:
        if self.is_symmetric:
            return self.depth / 2
        return add_up([each.width * each.thickness * each.middle for each in self.strips]) / area

    def second_moment(self, centroid: Expr) -> Expr:
        flange, web = self.strips[:2]
        if self.is_symmetric:
            return (flange.width * self.depth**3 - (flange.width - web.width) * web.thickness**3) / 12
        own = [each.width * each.thickness**3 / 12 for each in self.strips]
        return add_up(
            own + [each.width * each.thickness * (each.middle - centroid) ** 2 for each in self.strips]
        )

    def second_moment_sideways(self) -> Expr:
        return add_up([each.thickness * each.width**3 for each in self.strips]) / 12

    def neutral_radius(self, area: Expr, r_i: Expr, r_o: Expr, R: Expr) -> Expr:
        return area / add_up([b * ln((r_i + y + t) / (r_i + y)) for b, t, y in self.strips])

    def torsion(self, T: Expr) -> Expr:
        flange, web, *outer = self.strips
        walls = [(flange.width, flange.thickness), (web.thickness, web.width), *(each[:2] for each in outer)]
        return (
            3
            * T
            * greatest(*dict.fromkeys(t for _l, t in walls))
            / add_up([length * t**3 for length, t in walls])
        )

    def transverse(self, sheet: Worksheet, V: Expr, found: Bending) -> Expr:
        c, (flange, web, *outer) = found.centroid, self.strips
        inner = flange.width * flange.thickness * (c - flange.middle)
        if c <= web.start:
            cuts = [(inner, web.width), (flange.width * c**2 / 2, flange.width)]
        elif outer and c >= outer[0].start:
            b, t, _start = outer[0]
            cuts = [(b * t * (outer[0].middle - c), web.width), (b * (self.depth - c) ** 2 / 2, b)]
        else:
            cuts = [(inner + web.width * (c - web.start) ** 2 / 2, web.width)]
        Q, b = cuts[key_of_greatest({index: Q / b for index, (Q, b) in enumerate(cuts)})]
        return V * _first_moment(sheet, Q) / (found.second_moment * b)

    def outline(self) -> list[complex]:
        return [complex(b.value / 2, y.value + t.value * end) for b, t, y in self.strips for end in (0, 1)]


def _first_moment(sheet: Worksheet, formula: Expr) -> Symbol:
    return sheet.let("Q", formula, LENGTH_CUBED).called(
        "first_moment",
        _("First moment of area"),
        _("It is of the part to one side of the level where the shear is greatest, about the centroid."),
    )
