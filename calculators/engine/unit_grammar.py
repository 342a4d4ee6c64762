"""Units as a sentence has them: inflected, abbreviated or qualified. Each is respelt as a listed word."""

import re
from collections.abc import Iterator
from itertools import product

# Spelt as `typed_units.folded` leaves them. Broken plurals follow no rule, so they are listed.
_NOUNS = {
    word: symbol
    for symbol, words in {
        "N": "نيوتن نيوطن",
        "g": "غرام جرام",
        "t": "طن اطنان",
        "lb": "رطل ارطال باوند ليبره",
        "m": "متر امتار",
        "in": "بوصه انش",
        "ft": "قدم اقدام",
        "Pa": "باسكال بسكال",
        "bar": "بار",
        "deg": "درجه",
        "rad": "راديان",
        "rev": "دوره لفه",
        "s": "ثانيه ثوان ثواني",
        "min": "دقيقه دقائق دقايق",
        "h": "ساعه",
        "W": "واط وات",
        "hp": "حصان احصنه",
        "Hz": "هرتز هيرتز",
    }.items()
    for word in words.split()
}
_AFTER_A_PREFIX = {"ن": "N", "و": "W", "با": "Pa"} | dict.fromkeys(("غ", "ج", "غم", "جم"), "g")
# Each with the units that it may stand before, so that nothing becomes a millipascal.
_PREFIXES = (
    ("كيلو|كلو|ك", "k", ("N", "W", "Pa", "g")),
    ("مي?[غجق]ا", "M", ("N", "W", "Pa")),
    ("[غج]ي[غج]ا", "G", ("Pa",)),
    ("ديكا", "da", ("N",)),
    ("سا?نتي?", "c", ("m",)),
    ("مي?لل?ي?", "m", ("m",)),
)
_ENDINGS = (("", ""), ("ا", ""), ("ات", ""), ("ات", "ه"))
_DUALS = (("ان", ""), ("ين", ""), ("تان", "ه"), ("تين", "ه"))
_ABBREVIATIONS = {"ح": "hp", "ل": "rev", "دق": "min", "horsepower": "hp"}
_WEIGHT = r"\b(kg|t|lb|kgs|lbs|tons?|tonnes?|pounds?|kilograms?|كغ|كغم|كلغ)"
_PHRASES = (
    (rf"{_WEIGHT}[ .-]*(?:\b(?:ال)?(?:قوه|ثقل(?:ي[اه]?)?|وزن|ق|ث)|force|\bf)\b", r"\1"),
    (rf"\b(?:ثقل|ث)[ .]+{_WEIGHT}\b", r"\1"),
    (r"\b(t|hp) (?:ال)?(?:متري|بخاري)[اه]?\b|\bmetric (?=ton|hp)", r"\1"),
    (r"\bhorse[ -]power\b", "hp"),
    (r" (?:ال)?مربع(?:ه|ا|ان|ين)?\b", "^2"),
    (r" (?:ال)?مكعب(?:ه|ا|ان|ين)?\b", "^3"),
    (r"\b(?:sq|square)[ .]+([a-z]+)", r"\1^2"),
    (r"\b(kilo|mega|milli|centi)[ -]", r"\1"),
    (r"\b(mm|cm|kg|kn|kw|min|sec|rpm|deg|rad)s\b", r"\1"),
    (r"^(?:د|rev) ?/ ?(?:د|min)$", "rpm"),
    (r"^min ?\^?\(?-1\)?$", "rpm"),
    (r"[ .*]([^\W\d]+) ?\^?-1$", r"/\1"),
    (r"[ .*]([^\W\d]+) ?\^?-([23])$", r"/\1^\2"),
)
_PER = re.compile(r" (?:في (?=ال)|ب(?=ال)|ل(?=ل\w\w\w))| (?:لكل|علي|في كل) ")
_ARABIC_WORD = re.compile("[ء-ي]+")
_MOST_DOTS = 4


def respellings(spelling: str) -> Iterator[str]:
    """A dot may part two units, or the letters of one: «ك.ن.م» is kN·m."""
    first, *pieces = re.split(r"\. ?", spelling.rstrip(". "))
    for dots in product((".", ""), repeat=len(pieces)) if len(pieces) <= _MOST_DOTS else ():
        yield _respelt(first + "".join(dot + piece for dot, piece in zip(dots, pieces, strict=True)))


def is_dual(word: str) -> bool:
    """Such a word is a whole value: «بوصتان» is two inches."""
    return _symbol(word, _DUALS) is not None and _symbol(word, _ENDINGS) is None


def _respelt(text: str) -> str:
    text = _PER.sub(lambda found: "/ا" if found[0] == " ل" else "/", text)
    for prefix, _symbol_of, _units in _PREFIXES:
        text = re.sub(rf"\b((?:ال)?(?:{prefix}))[ -](?=[ء-ي])", r"\1", text)
    text = _ARABIC_WORD.sub(lambda word: _symbol(word[0], _ENDINGS + _DUALS) or word[0], text)
    text = re.sub(r"\w+", lambda word: _ABBREVIATIONS.get(word[0].lower(), word[0]), text)
    text = re.sub(r"\bال(?=[ء-ي]{2})", "", text)
    for phrase, plainly in _PHRASES:
        text = re.sub(phrase, plainly, text, flags=re.IGNORECASE)
    return text


def _symbol(word: str, endings: tuple[tuple[str, str], ...]) -> str | None:
    bare = word.removeprefix("ال")
    for stem in (bare.removesuffix(end) + singular for end, singular in endings if bare.endswith(end)):
        if stem in _NOUNS:
            return _NOUNS[stem]
        for prefix, symbol, units in _PREFIXES:
            for at in range(1, len(stem)):
                unit = _NOUNS.get(stem[at:]) or (_AFTER_A_PREFIX.get(stem[at:]) if stem == bare else None)
                if unit in units and re.fullmatch(prefix, stem[:at]):
                    return f"{symbol}{unit}"
    return None
