"""What a heading says: its unit, and the columns that it may name, by what they declare."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from calculators.engine.fields import Choice, Number, Rows
from calculators.engine.language.names import notation_of
from calculators.engine.typed_numbers import normalised
from calculators.engine.typed_units import folded, unit_name
from calculators.web.pasting.cells import in_each_language, unit_for

# Each line is one idea. A column answers to all of it if its name, label or kind has any of it.
_SYNONYMS = (
    "force load line_load component قوة قوى حمل أحمال حمولة مركبة ق",
    "position distance location coordinate موضع موقع مسافة بعد إحداثي",
    "vertical vert شاقولي عمودي رأسي",
    "horizontal horiz أفقي",
    "diameter dia ø قطر",
    "power استطاعة قدرة",
    "efficiency مردود كفاءة",
    "from start من بداية",
    "to end إلى نهاية",
    "major outer nominal خارجي اسمي",
    "minor core root inner داخلي",
    "kind type نوع",
    "x س",
    "y ص",
)
# What a row is, or that it is counted: the heading of a column that only names the rows.
_NAMING = (
    "# no n° nr num number id i item row name label point bolt rivet fastener hole weld run gear pulley"
    " bearing stage size رقم م ت تسلسل اسم نقطة برغي مسمار برشام برشامة ثقب لحام مسنن ترس بكرة محمل مرحلة"
)
_FILLERS = ("the", "of", "in", "at", "في", "عند")
_FORCE_LETTERS = ("f", "p", "w", "q")
_BEFORE_A_UNIT = re.compile(r"[(\[,/_ ]+(?:in |بوحدة |بال(?=\w\w)|ب(?= ))?")


class Heading(NamedTuple):
    unit: str = ""  # as it was written
    columns: tuple[str, ...] = ()  # those that it may name
    is_known: bool = False  # every word of it is understood
    names_rows: bool = False
    is_baffling: bool = False  # it may hold a unit or a factor that is not understood


@lru_cache(maxsize=1024)
def read_heading(text: str, table: Rows) -> Heading:
    text = normalised(re.sub(r"[${}\\`]|\*\*(?!\d)", "", text)).strip("*: ")
    if exact := _spelt_like(re.sub(r"[(),.:\[\]-]", "", text), table):
        return Heading(columns=exact, is_known=True)
    whole = _named(text, table)
    parted = [_named(name, table)._replace(unit=unit) for name, unit in _with_units(text)]
    fitting = next((each for each in parted if _takes(each, each.unit, table)), None)
    if whole.names_rows:  # «م» heads the rows' numbers, and is a metre too
        return whole._replace(unit=fitting.unit if fitting else "")
    return fitting or next(iter(parted), whole)


def _takes(heading: Heading, unit: str, table: Rows) -> bool:
    return any(unit_for(unit, each) is not None for each in table.columns if each.name in heading.columns)


def _with_units(text: str) -> list[tuple[str, str]]:
    """Each way to part it into a name and a unit."""
    brackets = [
        (text[: found.start()] + " " + text[found.end() :], found[1])
        for found in re.finditer(r"[(\[](?:in |بال)?([^()\[\]]+)[)\]]", text)
    ]
    ends = [(text[: found.start()], text[found.end() :]) for found in _BEFORE_A_UNIT.finditer(text)]
    return [(name, unit) for name, unit in (*brackets, ("", text), *ends) if unit_name(unit)]


def units_in(line: str) -> list[str]:
    """Those that a title or a footnote mentions."""
    words = re.findall(r"[^\s(),:;\[\]]+", re.sub(r"\bin(?= \w)|(?<=كيلو) ", "", normalised(line)))
    return [unit for word in words if unit_name(unit := re.sub("^بال", "", word))]


def parted_headings(line: str, table: Rows) -> list[str]:
    """Headings of several words, with nothing but a space between one and the next."""
    labels = {normalised(label) for each in table.columns for label in in_each_language(each.label)}
    phrases = [re.escape(label) for label in sorted(labels, key=len, reverse=True) if " " in label]
    headings: list[str] = []
    for word in re.findall("|".join([*phrases, r"[(\[].*?[)\]]|(?:كيلو )?[^\s(\[,]+"]), normalised(line)):
        if headings and _goes_on(headings[-1], word, table):
            headings[-1] += f" {word}"
        else:
            headings.append(word)
    return headings


def _goes_on(text: str, word: str, table: Rows) -> bool:
    heading, longer = read_heading(text, table), read_heading(f"{text} {word}", table)
    if word[0] in "([" or word in _FILLERS:
        return not heading.unit or text.endswith(" in")
    if longer.unit != heading.unit:
        return bool(longer.unit) and _takes(longer, longer.unit, table)
    is_complete = heading.unit or (" " in text and _spelt_like(text, table))
    is_new = " " in word or _stem(word) in map(_stem, text.split())
    return longer.is_known and longer.names_rows == heading.names_rows and not (is_complete or is_new)


def _named(text: str, table: Rows) -> Heading:
    words = re.findall(r"[^\s(),.:\[\]-]+", text)
    if exact := _spelt_like("".join(words), table):
        return Heading(columns=exact, is_known=True)
    words = [word for word in words if word.lower() not in _FILLERS]
    everything = tuple(column.name for column in table.columns)
    named = [_spelt_like(word, table) or _answering(word, table) for word in words]
    columns = tuple(name for name in everything if all(name in each for each in named if each))
    others = [word for word, each in zip(words, named, strict=True) if not each]
    unknown = [word for word in others if _stem(word) not in _naming_words()]
    if words and not unknown and not any(named):
        return Heading(is_known=True, names_rows=True)
    return Heading(
        columns=columns,
        is_known=bool(words and columns and not unknown),
        is_baffling=any(re.search(r"^\W*\d|[*^]", word) or f"({word}" in text for word in unknown),
    )


def _spelt_like(text: str, table: Rows) -> tuple[str, ...]:
    """The columns whose whole name, symbol or label this is."""
    spellings = {_squeezed(text), _squeezed(notation_of(text)) if text.isalpha() else ""} - {""}
    return tuple(column.name for column in table.columns if spellings & _spellings(column))


def _squeezed(text: str) -> str:
    return re.sub(r"[\s_]", "", folded(text))


@cache
def _spellings(column: Number | Choice) -> set[str]:
    symbol = column.symbol if isinstance(column, Number) else ""
    return set(map(_squeezed, (column.name, symbol, *in_each_language(column.label))))


def _answering(word: str, table: Rows) -> tuple[str, ...]:
    stem = _stem(word)
    return _spelt_like(stem, table) or tuple(each.name for each in table.columns if stem in _words(each))


@cache
def _words(column: Number | Choice) -> set[str]:
    said = " ".join((column.name.replace("_", " "), *in_each_language(column.label)))
    words = set(map(_stem, said.replace(" to the ", " ").split()))
    if isinstance(column, Number):
        words |= {_stem(column.kind.name), folded(column.symbol.partition("_")[0])}
    return words | set(_FORCE_LETTERS if "force" in words else ())


@cache
def _naming_words() -> set[str]:
    return set(map(_stem, _NAMING.split()))


def _stem(word: str) -> str:
    stem = _bare(word)
    return _ideas().get(stem, stem)


def _bare(word: str) -> str:
    return re.sub(r"(?<=\w{3})(?:ه|'?s)$", "", re.sub(r"^ال(?=\w{3})", "", folded(word)))


@cache
def _ideas() -> dict[str, str]:
    return {_bare(word): line.split()[0] for line in _SYNONYMS for word in line.split()}
