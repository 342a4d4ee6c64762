import io
import re
import subprocess
import unicodedata
from collections import Counter, defaultdict
from html import unescape

import pypdfium2
from PIL import Image, ImageChops, ImageFilter


def pdf_pages(pdf):
    """The text of each page, as Poppler reads it, without direction marks."""
    text = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    text = "".join(char for char in unicodedata.normalize("NFKC", text) if unicodedata.category(char) != "Cf")
    return text.split("\f")[:-1]


def pdfium_text(pdf):
    """As Chrome and Android read it."""
    with pypdfium2.PdfDocument(pdf) as document:
        return "\n".join(page.get_textpage().get_text_range() for page in document)


def lost_words(html, text):
    """The words of the HTML's prose that the text has less often than it should."""
    prose = re.sub(r"<head>.*?</head>|<svg.*?</svg>|<math.*?</math>|<[^>]+>", " ", html, flags=re.S)
    words = Counter(
        re.findall(r"(?:[^\W\d_]|[\u064b-\u065f])+", unicodedata.normalize("NFKC", unescape(prose)))
    )
    text = unicodedata.normalize("NFKC", text)
    return {word for word, times in words.items() if text.count(word) < times}


def pdf_rows(pdf):
    """Each row of print as the eye finds it: its words by their positions, from the left."""
    boxes = subprocess.run(
        ["pdftotext", "-bbox", "-", "-"], input=pdf, capture_output=True, check=True
    ).stdout
    rows = defaultdict(list)
    for number, page in enumerate(boxes.decode().split("<page")):
        for left, bottom, word in re.findall(r'<word xMin="(.+?)".*yMax="(.+?)">(.*)</word>', page):
            rows[number, round(float(bottom))].append((float(left), unescape(word)))
    return [" ".join(word for _left, word in sorted(row)) for _place, row in sorted(rows.items())]


def pdf_fonts(pdf):
    listing = subprocess.run(["pdffonts", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    return {line.split()[0].partition("+")[2] for line in listing.splitlines()[2:]}


def unlikeness(pdf, other):
    """The share of two first pages' ink that has none within a pixel of it on the other page."""
    first, second = _ink(pdf), _ink(other)
    strays = (
        ImageChops.subtract(ink, near.filter(ImageFilter.MaxFilter(3))).histogram()[128:]
        for ink, near in ((first, second), (second, first))
    )
    return sum(map(sum, strays)) / sum(first.histogram()[128:])


def _ink(pdf):
    command = ["pdftoppm", "-gray", "-r", "110", "-l", "1", "-"]
    page = subprocess.run(command, input=pdf, capture_output=True, check=True).stdout
    return ImageChops.invert(Image.open(io.BytesIO(page)))
