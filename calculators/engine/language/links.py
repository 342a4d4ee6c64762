"""The links in a text, such as @A.torque, which take an earlier calculation's result."""

import re
from collections.abc import Callable

LINK_MARK = "@"
LINK = re.compile(r"@([A-Z]{1,4})\.(\w{1,60}(?:\.\w{1,60}){0,3}'{0,2})")
_LINK_OR_WORDS = re.compile(rf"{LINK.pattern}|//.*|^\s*#.*", re.MULTILINE)


def linked_keys(text: str) -> set[str]:
    return {found[1] for found in _LINK_OR_WORDS.finditer(text) if found[1]} if "@" in text else set()


def with_links_replaced(text: str, value_of: Callable[[str], str | None]) -> str:
    """A value is bracketed unless it stands alone. A link that has none stays."""

    def replacement(found: re.Match[str]) -> str:
        if not found[1] or (value := value_of(found[0])) is None:
            return found[0]
        before, after = text[: found.start()], text[found.end() :]
        stands_alone = re.search(r"(^|[=\n])\s*$", before) and re.match(r"[ \t]*($|\n|//)", after)
        return value if stands_alone else f"({value})"

    return _LINK_OR_WORDS.sub(replacement, text) if "@" in text else text
