"""All that relies on what WeasyPrint does not document. tests/render/test_weasy_internals.py guards it."""

import math
import os
import struct
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from xml.sax.saxutils import escape

import pydyf
import weasyprint.draw.text
import weasyprint.layout.inline
from weasyprint.text.constants import FONTCONFIG_WEIGHT
from weasyprint.text.ffi import FROM_UNITS, ffi, fontconfig, pango, pangoft2
from weasyprint.text.fonts import FontConfiguration
from weasyprint.text.line_break import create_layout

from calculators.render.fonts import advances, glyph_numbers, static_folder
from calculators.render.letters import UNSTYLED, Glyph, Letter, letters, outline
from calculators.render.pictures import FONT, Picture

_FACE = """<fontconfig><match target="scan">
<test name="file" compare="eq"><string>{path}</string></test>
<edit name="family" mode="prepend"><string>{family}</string></edit>
<edit name="weight" mode="assign_replace"><int>{weight}</int></edit>
</match></fontconfig>"""
_FIRST_CODE = 4096  # past the bundled fonts' glyphs, and the numbers that WeasyPrint gives to missing ones
_MOST_CODES = 50_000  # each has two bytes
_UPRIGHT = (1, 0, 0, -1)
_draw_first_line = weasyprint.draw.text.draw_first_line
_avoid_collisions = weasyprint.layout.inline.avoid_collisions


class FontsInPlace(FontConfiguration):  # type: ignore[misc]
    """Reads each bundled font from the TrueType file beside it.

    WeasyPrint would unpack it into the temporary folder, and print blanks once that had been cleaned.
    """

    def add_font_face(self, rule_descriptors: dict[str, Any], url_fetcher: object) -> None:
        [(_kind, url)] = rule_descriptors["src"]
        path = (static_folder() / "fonts" / f"{Path(urlsplit(url).path).stem}.ttf").as_posix()
        face = _FACE.format(
            path=escape(path),
            family=rule_descriptors["font_family"],
            weight=FONTCONFIG_WEIGHT[rule_descriptors.get("font_weight", 400)],
        )
        fontconfig.FcConfigParseAndLoadFromMemory(self._config, face.encode(), True)
        if not fontconfig.FcConfigAppFontAddFile(self._config, os.fsencode(path)):
            raise OSError(f"The font {path} cannot be read")
        pangoft2.pango_fc_font_map_config_changed(ffi.cast("PangoFcFontMap *", self.font_map))


class PictureImage:
    """A picture as WeasyPrint keeps an image in its cache. Its <img> must be styled with the maths font."""

    def __init__(self, picture: Picture) -> None:
        self._picture = picture

    def get_intrinsic_size(self, _resolution: float, _font_size: float) -> tuple[float, float, float]:
        width, height = self._picture.width, self._picture.height
        return width, height, width / height if width and height else 1

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        left, top, across, down = self._picture.view_box
        scale = min(width / across, height / down)
        x, y = width / 2 - scale * (left + across / 2), height / 2 - scale * (top + down / 2)
        stream.set_matrix(scale, 0, 0, scale, x, y)
        font = self._font_name(stream, style) if self._picture.characters else FONT
        stream.stream.append(self._picture.operators.replace(FONT, font).encode())

    def _font_name(self, stream: Any, style: Any) -> str:
        """Has the picture's characters embedded."""
        layout = create_layout("0", style, None, None, 0)
        line, _rest = layout.get_first_line()
        font, _size = stream.add_font(line.runs[0].data.item.analysis.font)
        for char in self._picture.characters:
            font.to_unicode.setdefault(glyph_numbers()[char], char.translate(UNSTYLED))
            font.widths.setdefault(glyph_numbers()[char], round(1000 * advances()[char]))
        return f"/{font.hash}"


def _draw_letters(stream: Any, box: Any, overflow: str, ellipsis: Any, matrix: Any) -> list[Any]:
    """Draws a line as `letters` has it. WeasyPrint would give each glyph the text of its first use."""
    runs = list(_runs(stream, box.pango_layout))
    *turn, left, baseline = matrix.values
    if tuple(turn) != _UPRIGHT or not all(_is_plain(font, glyphs) for font, _size, _start, glyphs in runs):
        return list(_draw_first_line(stream, box, overflow, ellipsis, matrix))
    marks = ""
    for font, size, start, glyphs in runs:
        first = next(glyph for glyph in glyphs if glyph.advance)
        stream.set_text_matrix(*_UPRIGHT, left + start + size * first.x, baseline)
        stream.set_font_size(font.hash, size)
        stream.show_text(f"<{''.join(_code(font, letter) for letter in letters(glyphs))}>")
        for glyph in glyphs:
            if glyph.advance:
                font.to_unicode.setdefault(glyph.number, glyph.text)  # which has it embedded
            elif shape := outline(font.file_content, glyph.number):
                scale, x, y = size / font.upem, left + start + size * glyph.x, baseline + size * glyph.y
                marks += f"q {scale:.6f} 0 0 {-scale:.6f} {x:.2f} {y:.2f} cm {shape} f Q "
    if marks:
        stream.stream.append(f"ET {marks}BT".encode())
    return []


def _runs(stream: Any, layout: Any) -> Iterator[tuple[Any, float, float, list[Glyph]]]:
    """The font, size, start and glyphs of each run of a line, from the left."""
    pango.pango_layout_set_single_paragraph_mode(layout.layout, True)
    line, _rest = layout.get_first_line()
    text, link, start = layout.text.encode(), line.runs, 0
    while link != ffi.NULL:
        item, shaped = link.data.item, link.data.glyphs
        font, size = stream.add_font(item.analysis.font)
        em, order = size / FROM_UNITS, -1 if item.analysis.level % 2 else 1
        clusters = [item.offset + cluster for cluster in shaped.log_clusters[0 : shaped.num_glyphs]]
        ends = dict(pairwise([*sorted(set(clusters)), item.offset + item.length]))
        glyphs, x = [], 0
        for cluster, info in zip(clusters, shaped.glyphs[0 : shaped.num_glyphs], strict=True):
            at, own = info.geometry, text[cluster : ends.pop(cluster, cluster)].decode()
            if info.glyph != pango.PANGO_GLYPH_EMPTY:
                place = (x + at.x_offset) / em, at.y_offset / em
                glyphs.append(Glyph(info.glyph, *place, at.width / em, own[::order].translate(UNSTYLED)))
            x += at.width
        if glyphs:
            yield font, size, start * FROM_UNITS, glyphs
        start, link = start + x, link.next


def _is_plain(font: Any, glyphs: list[Glyph]) -> bool:
    """In a bundled font that has every glyph, with each letter on the baseline and no mark left over."""
    return (
        font.family.startswith("Mihwar")
        and len(vars(font).get("codes", ())) < _MOST_CODES
        and glyphs[-1].advance != 0
        and all(glyph.number < font.glyph_count and not (glyph.advance and glyph.y) for glyph in glyphs)
    )


def _code(font: Any, letter: Letter) -> str:
    """A code has one text and one width, so a glyph may need several."""
    codes = vars(font).setdefault("codes", {})
    if letter not in codes:
        code = _FIRST_CODE + len(codes)
        codes[letter], font.to_unicode[code], font.widths[code] = f"{code:04x}", letter.text, letter.width
    return str(codes[letter])


def map_codes(document: Any, pdf: pydyf.PDF) -> None:
    """A finisher, which tells each embedded font the glyphs that its letters' codes stand for."""
    fonts = {font.name: font for font in document.fonts.values() if hasattr(font, "codes")}
    for embedded in [each for each in pdf.objects if isinstance(each, dict) and "CIDToGIDMap" in each]:
        if font := fonts.get(embedded["BaseFont"]):
            numbers = [number if number in font.widths else 0 for number in range(_FIRST_CODE)]
            numbers += (letter.number for letter in font.codes)
            table = pydyf.Stream([struct.pack(f">{len(numbers)}H", *numbers)], compress=True)
            pdf.add_object(table)
            embedded["CIDToGIDMap"] = table.reference


def _place_line(context: Any, line: Any, container: Any, outer: bool) -> Any:
    """WeasyPrint lays a right-to-left line out again if it is taller than foreseen, which is always.

    That is in case it now meets a float, so with none about it may be foreseen as of any height.
    """
    place = _avoid_collisions(context, line, container, outer)
    if not (context.excluded_shapes or line.width or line.height):
        line.height = math.inf
    return place


weasyprint.draw.text.draw_first_line = _draw_letters
weasyprint.layout.inline.avoid_collisions = _place_line
