"""The SVG of our own figures and formulas as PDF operators. WeasyPrint would lay out each character alone.

Only the plain shapes and lettering that they use are known. Any other SVG is left to WeasyPrint.
"""

import math
import re
import xml.etree.ElementTree as ElementTree
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from fontTools.pens.basePen import BasePen
from fontTools.svgLib.path import parse_path

from calculators.render.fonts import MATHS_FONT, advances, glyph_numbers

FONT = "/Maths"  # stands for the maths font, whose name in a PDF is WeasyPrint's to choose

_INHERITED = {
    "fill": "#000",
    "stroke": "none",
    "stroke-width": "1",
    "stroke-dasharray": "",
    "stroke-linejoin": "miter",
    "font-family": "",
    "font-size": "16",
}
_ATTRIBUTES = {
    tag: {*own, *_INHERITED, "class"}
    for tag, own in {
        "svg": ("width", "height", "viewBox", "direction", "aria-hidden", "style"),
        "g": ("transform",),
        "path": ("d",),
        "rect": ("x", "y", "width", "height"),
        "circle": ("cx", "cy", "r"),
        "text": ("x", "y"),
    }.items()
}
_JOINS = {"miter": 0, "round": 1, "bevel": 2}
_PAINT = {(True, True): "B", (True, False): "f", (False, True): "S", (False, False): "n"}
_TRANSFORM = re.compile(r"translate\((\S+) (\S+)\)(?: rotate\((\S+)\))?")
_COLOUR = re.compile(r"#(\w\w?)(\w\w?)(\w\w?)")

Point = tuple[float, float]


@dataclass(frozen=True)
class Picture:
    width: float
    height: float
    view_box: tuple[float, ...]
    operators: str
    characters: list[str]
    attributes: Mapping[str, str]


def picture(svg: str) -> Picture | None:
    """None if the SVG has anything that is not known here."""
    try:
        root = ElementTree.fromstring(svg)
        return Picture(
            float(root.attrib["width"]),
            float(root.attrib["height"]),
            tuple(map(float, root.attrib["viewBox"].split())),
            "\n".join(("4 M", *_operators(root, _INHERITED))),  # SVG's mitre limit
            sorted(set("".join(root.itertext()))),
            root.attrib,
        )
    except (ElementTree.ParseError, KeyError, ValueError):
        return None


def _operators(element: ElementTree.Element, inherited: Mapping[str, str]) -> Iterator[str]:
    tag = element.tag.rpartition("}")[2]
    if not element.attrib.keys() <= _ATTRIBUTES[tag] or (len(element) and tag not in ("svg", "g")):
        raise ValueError(f"This <{tag}> is not a plain one")
    given = {**inherited, **element.attrib}
    if tag == "text":
        yield _lettering(element.text or "", given)
    elif tag in ("svg", "g"):
        style = {name: given[name] for name in _INHERITED}
        yield f"q {_matrix(given['transform'])} cm" if "transform" in given else "q"
        for child in element:
            yield from _operators(child, style)
        yield "Q"
    else:
        yield _painted(_outline(tag, given), given)


def _matrix(transform: str) -> str:
    if not (found := _TRANSFORM.fullmatch(transform)):
        raise ValueError(f"{transform} is not a shift and a turn")
    x, y, degrees = map(float, found.groups("0"))
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return f"{cos:.5f} {sin:.5f} {-sin:.5f} {cos:.5f} {x:.2f} {y:.2f}"


def _outline(tag: str, given: Mapping[str, str]) -> str:
    if tag == "path":
        return _path(given["d"])
    if tag == "rect":
        sides = (given.get("x", 0), given.get("y", 0), given["width"], given["height"])
        return " ".join(f"{float(side):.2f}" for side in sides) + " re"
    x, y, r = (float(given[name]) for name in ("cx", "cy", "r"))
    return _path(f"M{x - r} {y}A{r} {r} 0 0 0 {x + r} {y}A{r} {r} 0 0 0 {x - r} {y}Z")


def _painted(outline: str, given: Mapping[str, str]) -> str:
    filled, stroked = given["fill"] != "none", given["stroke"] != "none"
    brush = f"{_colour(given['fill'])} rg " if filled else ""
    if stroked:
        dashes = " ".join(f"{float(length):.2f}" for length in given["stroke-dasharray"].split())
        brush += (
            f"{_colour(given['stroke'])} RG {float(given['stroke-width']):.2f} w"
            f" {_JOINS[given['stroke-linejoin']]} j [{dashes}] 0 d "
        )
    return f"{brush}{outline} {_PAINT[filled, stroked]}" if outline else ""


def _lettering(text: str, given: Mapping[str, str]) -> str:
    """`x` has the place of the first character, or of each."""
    if given["font-family"] != MATHS_FONT or given["stroke"] != "none":
        raise ValueError("Only plain lettering in the maths font is known")
    size, places = float(given["font-size"]), [float(x) for x in given["x"].split()]
    glyphs = [f"<{glyph_numbers()[char]:04x}>" for char in text]
    for index, (x, following) in enumerate(pairwise(places[: len(text)])):
        if shift := round(1000 * (advances()[text[index]] - (following - x) / size)):
            glyphs[index] += str(shift)
    return (
        f"BT {_colour(given['fill'])} rg {FONT} {size:.2f} Tf"
        f" 1 0 0 -1 {places[0]:.2f} {float(given['y']):.2f} Tm [{''.join(glyphs)}] TJ ET"
    )


@lru_cache(maxsize=64)
def _colour(code: str) -> str:
    if len(code) not in (4, 7) or not (found := _COLOUR.fullmatch(code)):
        raise ValueError(f"{code} is not a colour in hexadecimal")
    return " ".join(f"{int(part, 16) / (16 ** len(part) - 1):.4f}" for part in found.groups())


@lru_cache(maxsize=512)  # a new load leaves most of a figure as it was
def _path(data: str) -> str:
    pen = PdfPen()
    parse_path(data, pen)
    return " ".join(pen.operators)


class PdfPen(BasePen):  # type: ignore[misc]
    def __init__(self, glyphs: object = None) -> None:
        super().__init__(glyphs)
        self.operators: list[str] = []

    def _moveTo(self, point: Point) -> None:
        self.operators.append(f"{point[0]:.2f} {point[1]:.2f} m")

    def _lineTo(self, point: Point) -> None:
        self.operators.append(f"{point[0]:.2f} {point[1]:.2f} l")

    def _curveToOne(self, *points: Point) -> None:
        self.operators.append(" ".join(f"{x:.2f} {y:.2f}" for x, y in points) + " c")

    def _closePath(self) -> None:
        self.operators.append("h")
