"""All that relies on what WeasyPrint does not document. tests/render/test_weasy_internals.py guards it."""

import os
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from xml.sax.saxutils import escape

from weasyprint.text.constants import FONTCONFIG_WEIGHT
from weasyprint.text.ffi import ffi, fontconfig, pangoft2
from weasyprint.text.fonts import FontConfiguration
from weasyprint.text.line_break import create_layout

from calculators.render.fonts import advances, glyph_numbers, static_folder
from calculators.render.pictures import FONT, Picture

_FACE = """<fontconfig><match target="scan">
<test name="file" compare="eq"><string>{path}</string></test>
<edit name="family" mode="prepend"><string>{family}</string></edit>
<edit name="weight" mode="assign_replace"><int>{weight}</int></edit>
</match></fontconfig>"""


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
            font.to_unicode.setdefault(glyph_numbers()[char], char)
            font.widths.setdefault(glyph_numbers()[char], round(1000 * advances()[char]))
        return f"/{font.hash}"
