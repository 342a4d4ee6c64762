import re
import subprocess
import unicodedata
from collections import defaultdict
from html import unescape


def pdf_pages(pdf):
    """The text of each page, as Poppler reads it, without direction marks."""
    text = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    text = "".join(char for char in unicodedata.normalize("NFKC", text) if unicodedata.category(char) != "Cf")
    return text.split("\f")[:-1]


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
