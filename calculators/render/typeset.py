"""MathML as SVG for the PDF. WeasyPrint flattens MathML without a warning, so it never gets any."""

import re
import xml.etree.ElementTree as ElementTree
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from html import escape, unescape
from typing import Any

from ziamath.drawable import Drawable, Glyph, HLine
from ziamath.nodes.mnode import Mnode
from ziamath.nodes.mrow import Mrow
from ziamath.zmath import Math

from calculators.render.fonts import MATHS_FONT

FONT_SIZE = 15.0  # CSS pixels
_PADDING = 1.0
_STRETCHY = "()|⌈⌉⌊⌋√"
# Ziamath reads an em as 4/3 of the font size.
_EM_CORRECTION = 0.75
_FOREIGN = re.compile(r'<mtext class="foreign">(.*?)</mtext>')
_FOREIGN_SIZE = 0.92
_ABOVE = 0.77  # ems from the top of a word's line to its baseline


class _Row(Mrow, tag="mrow"):
    """Ziamath lays a row out twice, first to measure it, so its time doubles with each level of nesting.

    Only a row with brackets to stretch needs measuring, and not while it is itself being measured.
    """

    def _get_height_nostretch(self, line: list[ElementTree.Element], **kwargs: Any) -> tuple[float, float]:
        if kwargs.get("nostretch") or all(child.get("stretchy") != "true" for child in line):
            return 0, 0
        return super()._get_height_nostretch(line, **kwargs)


@dataclass(frozen=True)
class Ink:
    """SVG shapes that start at the origin, on the baseline."""

    shapes: str
    width: float
    top: float
    depth: float

    def svg(self, attributes: str = "") -> str:
        """Unless it is given other attributes, it sits on the baseline of the text around it."""
        height = self.top + self.depth
        attributes = attributes or f'style="vertical-align:{-self.depth:.2f}px"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{self.width:.2f}" height="{height:.2f}"'
            f' viewBox="0 {-self.top:.2f} {self.width:.2f} {height:.2f}" {attributes}>{self.shapes}</svg>'
        )


def _guessed_ems(word: str) -> float:
    return 0.55 * len(word)


def typeset_all(html: str, ems: Callable[[str], float] = _guessed_ems) -> str:
    """`ems` measures a word in the text font."""
    # Users' text is escaped, so every <math> is ours.
    return re.sub(r"<math[^>]*>(.*?)</math>", lambda found: typeset(found[1], ems), html)


@lru_cache(maxsize=4096)
def typeset(markup: str, ems: Callable[[str], float] = _guessed_ems) -> str:
    """An inline SVG that sits on the text's baseline. Not thread-safe: ziamath shares its font.

    SVG text cannot be shaped, so a name in Arabic leaves a gap, and is laid over it as HTML.
    """
    node = _laid_out(_FOREIGN.sub(lambda found: _gap(found[1], ems), markup))
    ink = _ink(node)
    words = "".join(
        f'<span style="left:{x:.2f}px;top:{ink.top + y - _ABOVE * gap.glyphsize:.2f}px;'
        f'font-size:{gap.glyphsize * _FOREIGN_SIZE:.2f}px">'
        f"{escape(gap.element.attrib['word'])}</span>"
        for gap, x, y in _leaves(node, 0, 0)
        if isinstance(gap, Mnode)
    )
    style = f"height:{ink.top + ink.depth:.2f}px;width:{ink.width:.2f}px;vertical-align:{-ink.depth:.2f}px"
    return (
        f'<span class="overlaid" style="{style}"><span class="ground">{ink.svg()}{words}</span></span>'
        if words
        else ink.svg()
    )


@lru_cache(maxsize=4096)
def formula_ink(markup: str) -> Ink | None:
    """None if it has a name in Arabic, which only `typeset` can set."""
    return None if _FOREIGN.search(markup) else _ink(_laid_out(markup))


def _laid_out(markup: str) -> Mnode:
    markup = re.sub(r'"([\d.]+)em"', lambda found: f'"{float(found[1]) * _EM_CORRECTION}em"', markup)
    # Without this, the parts of a fraction inside a fraction shrink to the size of a subscript.
    markup = markup.replace("<mfrac>", '<mfrac displaystyle="true">')
    return Math(ElementTree.fromstring(f"<math>{markup}</math>"), size=FONT_SIZE).node


def _gap(word: str, ems: Callable[[str], float]) -> str:
    width = ems(unescape(word)) * _FOREIGN_SIZE + 0.1
    return f'<mspace word="{word}" width="{width:.3f}em" height="0.75em" depth="0.35em"></mspace>'


def _ink(formula: Mnode) -> Ink:
    """Glyphs go out as text, which is smaller and quicker to print than outlines and can be
    searched. Only a stretched shape, which has no character, is drawn."""
    outlines = []
    lines: dict[tuple[float, float], list[tuple[float, str]]] = defaultdict(list)
    for node, x, y in _leaves(formula, 0, 0):
        if isinstance(node, HLine):
            outlines.append(f"M{x:.2f} {y:.2f}h{node.length:.2f}v{node.lw:.2f}h{-node.length:.2f}Z")
        elif isinstance(node, Glyph) and not node.char.isspace():
            if node.char not in _STRETCHY or node.glyph.index == node.glyph.font.glyphindex(node.char):
                lines[round(y, 2), node.size].append((x, node.char))
            elif (shape := node.glyph.svgpath(x, y, node.size / node.glyph.DFLT_SIZE_PT)) is not None:
                outlines += [path.attrib["d"] for path in shape.iter("path")]
    texts = "".join(_text(line, y, size) for (y, size), line in lines.items())
    shapes = texts + (f'<path d="{"".join(outlines)}"/>' if outlines else "")
    box = formula.bbox
    return Ink(shapes, max(box.xmax, formula.xadvance()), box.ymax + _PADDING, _PADDING - box.ymin)


def _text(line: list[tuple[float, str]], y: float, size: float) -> str:
    places = " ".join(f"{x:.2f}" for x, _ in line)
    characters = escape("".join(char for _, char in line))
    return f'<text x="{places}" y="{y}" font-size="{size:.2f}" font-family="{MATHS_FONT}">{characters}</text>'


def _leaves(node: Drawable, x: float, y: float) -> Iterator[tuple[Drawable, float, float]]:
    if isinstance(node, Mnode) and "word" not in node.element.attrib:
        for (across, down), child in zip(node.nodexy, node.nodes, strict=True):
            yield from _leaves(child, x + across, y + down)
    else:
        yield node, x, y
