"""Reading a rendered page."""

import html
import re

ARABIC = re.compile("[\u0600-\u06ff]")


def english_left(page):
    """English words or unread markup in the visible text of an Arabic page."""
    page = re.sub(r"<(head|svg|math|bdi|select|textarea)\b.*?</\1>", " ", page, flags=re.S)
    return re.findall(r"[a-z]{3,} [a-z]{2,}|[$`{}]", html.unescape(re.sub(r"<[^>]+>", " ", page)))
