"""A figure measured from its SVG and the font's own outlines, with none of the product's geometry."""

import math
import re
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import combinations, pairwise
from xml.etree import ElementTree

from django.conf import settings
from fontTools.pens.boundsPen import BoundsPen
from fontTools.ttLib import TTFont

_THIN = 0.6  # centre, dimension and extension lines and hatching, which lettering may break
_PALE = ("#fff", "#e4e9ee")


@cache
def _font():
    font = TTFont(settings.BASE_DIR / "static/fonts/STIXTwoMath-Subset.woff2")
    return font.getGlyphSet(), font.getBestCmap(), font["head"].unitsPerEm


@cache
def _glyph(char):
    """Its advance and the bounds of its ink, in ems."""
    glyphs, names, em = _font()
    pen = BoundsPen(glyphs)
    glyphs[names[ord(char)]].draw(pen)
    return glyphs[names[ord(char)]].width / em, [edge / em for edge in pen.bounds or ()]


@dataclass
class Rect:
    """As in SVG, y runs downwards."""

    x0: float
    y0: float
    x1: float
    y1: float

    @classmethod
    def of(cls, points):
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def area(self):
        return (self.x1 - self.x0) * (self.y1 - self.y0)

    def meets(self, other, margin=0):
        across = min(self.x1, other.x1) - max(self.x0, other.x0)
        return across > -margin and min(self.y1, other.y1) - max(self.y0, other.y0) > -margin

    def distance(self, x, y):
        return math.hypot(max(self.x0 - x, 0, x - self.x1), max(self.y0 - y, 0, y - self.y1))


@dataclass
class Lettering:
    text: str
    ink: Rect
    masked: bool


@dataclass
class Outline:
    points: list
    width: float
    fill: str
    dashed: bool

    @cached_property
    def bounds(self):
        return Rect.of(self.points)

    def touches(self, rect):
        """Found by walking along the line."""
        if not self.bounds.meets(rect, self.width / 2 + 0.01):
            return False
        for a, b in pairwise(self.points):
            if Rect.of([a, b]).meets(rect, self.width / 2 + 0.01):
                steps = math.ceil(2 * math.dist(a, b)) + 1
                walk = (
                    [p + (q - p) * i / steps for p, q in zip(a, b, strict=True)] for i in range(steps + 1)
                )
                if any(rect.distance(*point) <= self.width / 2 for point in walk):
                    return True
        return False

    def surrounds(self, rect):
        """Found by the angle that the outline sweeps around the middle of the rectangle."""
        if not self.bounds.meets(rect):
            return False
        x, y = (rect.x0 + rect.x1) / 2, (rect.y0 + rect.y1) / 2
        angles = [math.atan2(py - y, px - x) for px, py in self.points]
        return abs(sum(math.remainder(b - a, math.tau) for a, b in pairwise(angles))) > math.pi

    def is_hidden_by(self, rect):
        if (self.fill or self.width > _THIN) and self.touches(rect):
            return True
        is_dark_or_small = self.fill not in _PALE or self.bounds.area < 4 * rect.area
        return bool(self.fill) and is_dark_or_small and self.surrounds(rect)


class Measured:
    def __init__(self, svg):
        root = ElementTree.fromstring(svg)
        x, y, width, height = map(float, root.get("viewBox").split())
        self.frame = Rect(x, y, x + width, y + height)
        self.labels = [_lettering(each, root) for each in root if each.get("class") == "label"]
        self.outlines = [
            outline for each in root if each.get("class") != "label" for outline in _outlines(each)
        ]

    def faults(self):
        for first, second in combinations(self.labels, 2):
            if first.ink.meets(second.ink):
                yield f"{first.text} covers {second.text}"
        for label in self.labels:
            ink, frame = label.ink, self.frame
            if any(outline.is_hidden_by(ink) for outline in self.outlines):
                yield f"{label.text} hides a part"
            elif not label.masked and any(outline.touches(ink) for outline in self.outlines):
                yield f"{label.text} is struck through"
            if frame.distance(ink.x0, ink.y0) or frame.distance(ink.x1, ink.y1):
                yield f"{label.text} is cut off"

    def leader_tips(self, label):
        """The far ends of the thin straight lines that end at a label."""
        lines = (each.points for each in self.outlines if each.width == _THIN and len(each.points) == 2)
        return [start for start, end in lines if label.ink.distance(*end) < 10]


def _lettering(group, root):
    corners, text, masked = [], "", False
    for each in group:
        x, y = float(each.get("x")), float(each.get("y"))
        if each.tag.endswith("rect"):
            corners += [(x, y), (x + float(each.get("width")), y + float(each.get("height")))]
            masked = True
            continue
        size = float(each.get("font-size") or root.get("font-size"))
        text += each.text
        for advance, ink in map(_glyph, each.text):
            corners += [(x + size * ink[i], y - size * ink[i + 1]) for i in range(0, len(ink), 2)]
            x += size * advance
    across, down = map(float, re.search(r"translate\((\S+) (\S+)\)", group.get("transform")).groups())
    if "rotate(-90)" in group.get("transform"):
        corners = [(y, -x) for x, y in corners]
    ink = Rect.of([(across + x, down + y) for x, y in corners])
    return Lettering(text.replace("\N{NO-BREAK SPACE}", " "), ink, masked)


def _outlines(element):
    fill = element.get("fill", "none").replace("none", "")
    style = float(element.get("stroke-width", 0)), fill, "stroke-dasharray" in element.attrib
    if element.tag.endswith("circle"):
        x, y, r = (float(element.get(name)) for name in ("cx", "cy", "r"))
        turns = (math.tau * step / 48 for step in range(49))
        yield Outline([(x + r * math.cos(turn), y + r * math.sin(turn)) for turn in turns], *style)
        return
    for stroke in element.get("d").split("M")[1:]:
        points = [tuple(map(float, point.split())) for point in stroke.rstrip("Z").split("L")]
        yield Outline(points + points[:1] * stroke.endswith("Z"), *style)
