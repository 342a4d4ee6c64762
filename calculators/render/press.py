"""HTML with MathML in, PDF out, by WeasyPrint."""

import gc
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from html import escape
from typing import Any

from weasyprint import CSS, HTML
from weasyprint.urls import URLFetcher, URLFetcherResponse

from calculators.render.fonts import static_folder
from calculators.render.pictures import picture
from calculators.render.typeset import typeset_all
from calculators.render.weasy_internals import FontsInPlace, PictureImage, map_codes
from calculators.render.whole_lines import join_lines

# The font configuration and ziamath's font are shared by the process, and neither is thread-safe.
_PRESS = threading.Lock()


class BundledFontsOnly(URLFetcher):  # type: ignore[misc]
    """Serves the app's fonts from a fixed list, and fetches nothing else."""

    def fetch(self, url: str, headers: Any = None) -> URLFetcherResponse:
        fonts = {path.as_uri(): path for path in (static_folder() / "fonts").glob("*.woff2")}
        if url not in fonts:
            raise ValueError(f"{url} is not a bundled font")
        return URLFetcherResponse(url, fonts[url].read_bytes())


@cache
def _styles() -> tuple[FontsInPlace, list[CSS]]:
    fonts = FontsInPlace()
    paths = (static_folder() / "css" / f"{name}.css" for name in ("fonts", "solution", "print", "press"))
    return fonts, [
        CSS(
            string=path.read_text(encoding="utf-8"),
            base_url=path.as_uri(),
            font_config=fonts,
            url_fetcher=BundledFontsOnly(),
        )
        for path in paths
    ]


@contextmanager
def _collecting_seldom() -> Iterator[None]:
    """A layout makes objects by the million, and looking them over would take a sixth of its time."""
    usual = gc.get_threshold()
    gc.set_threshold(200_000)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


@lru_cache(maxsize=1024)
def _ems(word: str) -> float:
    fonts, stylesheets = _styles()
    ruler = f'<span id="word" style="font-size:100px;white-space:nowrap">{escape(word)}</span>'
    [page] = (
        HTML(string=ruler, url_fetcher=BundledFontsOnly())
        .render(font_config=fonts, stylesheets=stylesheets)
        .pages
    )
    left, _top, right, _bottom = page.anchors["word"]
    return abs(float(right - left)) / 100


def _lightened(html: str) -> str:
    """Without markup that changes nothing on paper, but takes time."""
    # An element with an id shares its computed style with no other, and nor does anything in it.
    html = re.sub(r'(<div class="step[^"]*") id="[^"]*"', r"\1", html)
    # The value of a given or an answer is in a left-to-right span already.
    return re.sub(r' = <bdi dir="ltr" class="value">([^<]*)</bdi></span>', r" = \1</span>", html)


def _with_images(html: str) -> tuple[str, dict[str, PictureImage]]:
    """The HTML with an <img> for each SVG that we can draw ourselves, and the images by their addresses."""
    images: dict[str, PictureImage] = {}

    def image(found: re.Match[str]) -> str:
        if (drawn := picture(found[0])) is None:
            return found[0]
        address = f"picture:{len(images)}"
        images[address] = PictureImage(drawn)
        kept = (
            f' {name}="{value}"' for name, value in drawn.attributes.items() if name in ("class", "style")
        )
        return f'<img src="{address}"{"".join(kept)}>'

    return re.sub(r"<svg.*?</svg>", image, html), images


def print_html(html: str) -> bytes:
    with _PRESS, _collecting_seldom():
        fonts, stylesheets = _styles()
        html = _lightened(html)
        html, images = _with_images(typeset_all(join_lines(html), _ems))
        document = HTML(string=html, url_fetcher=BundledFontsOnly())
        return bytes(
            document.write_pdf(stylesheets=stylesheets, font_config=fonts, cache=images, finisher=map_codes)
        )
