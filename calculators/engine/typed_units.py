"""Units as students spell them. The vocabulary is closed: typed text never reaches pint."""

import re
from functools import lru_cache

from calculators.engine.typed_numbers import normalised
from calculators.engine.unit_grammar import respellings

# Pint's name for a unit, then its other spellings. Kilograms, tons and pounds are forces.
_FORCES = {
    "N": "newton newtons نيوتن ن",
    "daN": "ديكانيوتن",
    "kN": "kilonewton kilonewtons كيلونيوتن كن",
    "kgf": "kg kgs kp kilogram kilograms كغ كغم كجم كج كلغ كغث كيلوغرام كيلوجرام",
    "tf": "t ton tons tonf tonne tonnes طن أطنان",
    "lbf": "lb lbs pound pounds رطل باوند ليبرة",
    "kip": "kips",
}
_LENGTHS = {
    "mm": "millimeter millimetre millimeters millimetres مم ملم مليمتر ميليمتر ملليمتر ميلليمتر",
    "cm": "centimeter centimetre centimeters centimetres سم سنتيمتر سنتمتر",
    "m": "meter metre meters metres م متر أمتار",
    "in": "inch inches \" '' ” إنش بوصة",
    "ft": "foot feet قدم",
}
_OTHERS = {
    "Pa": "pascal باسكال",
    "kPa": "كيلوباسكال",
    "MPa": "megapascal ميغاباسكال ميجاباسكال",
    "GPa": "غيغاباسكال جيجاباسكال جيغاباسكال",
    "bar": "bars بار",
    "atm": "",
    "psi": "",
    "ksi": "kpsi",
    "deg": "° degree degrees درجة درجات",
    "rad": "radian radians راديان راد",
    "revolution": "rev revs revolutions turn turns tr r دورة دورات لفة لفات",
    "s": "sec second seconds ث ثا ثانية ثوان ثواني",
    "min": "minute minutes د دقيقة دقائق",
    "h": "hr hrs hour hours سا ساعة ساعات",
    "W": "watt watts واط وات",
    "kW": "kilowatt kilowatts كيلوواط كيلووات كيلواط",
    "metric_horsepower": "hp h.p ps cv حصان أحصنة حصانبخاري",
    "UK_horsepower": "hp_imperial hp(imp)",
    "rpm": "r.p.m 1/min /min min^-1 د/د د.د",
    "rps": "r.p.s hz هرتز",
    "percent": "% بالمئة بالمائة",
}
# In any other case these would be milli-, a billion times less.
_CASE_MATTERS = {"MN": "MN", "MW": "MW", "MNm": "MN*m"}
_MASSES = {"kgf": "kg", "tf": "t", "lbf": "lb"}

_SAME_LETTERS = str.maketrans("أإآةىیک", "اااهييك")
_FACTOR = re.compile(r"(.+?)(?:\^?([234]))?")
_MOST_FACTORS = 3


def folded(spelling: str) -> str:
    """Text without the differences of case and Arabic spelling that change no meaning."""
    return normalised(spelling).lower().translate(_SAME_LETTERS)


def _vocabulary(units: dict[str, str]) -> dict[str, str]:
    return {folded(word): name for name, words in units.items() for word in (name, *words.split())}


_RUN_TOGETHER = {
    force + length: f"{force_name}*{length}"
    for force, force_name in _vocabulary(_FORCES).items()
    for length in _LENGTHS
    if force in ("n", "dan", "kn", "kg", "kgf", "kp", "lb", "lbf")
}
_WORDS = _RUN_TOGETHER | _vocabulary(_FORCES | _LENGTHS | _OTHERS)


def unit_name(spelling: str) -> str | None:
    """Pint's name for a typed unit, or None if the vocabulary cannot spell it, or spells two."""
    if name := listed_unit_name(spelling):
        return name
    names = unit_names(spelling)
    return names[0] if len(names) == 1 else None


@lru_cache(maxsize=4096)
def unit_names(spelling: str) -> tuple[str, ...]:
    """Every unit that it may be, the listed one first. «م.م» is a square metre or a millimetre."""
    spellings = (spelling, *respellings(normalised(spelling).translate(_SAME_LETTERS)))
    return tuple(dict.fromkeys(filter(None, map(listed_unit_name, spellings))))


def listed_unit_name(spelling: str) -> str | None:
    """As `unit_name`, for the listed words alone, with no inflection or abbreviation."""
    spelling = spelling.rstrip(". ")
    if name := unit_word(spelling.replace(" ", "")):
        return name
    spelling = re.sub(r"(كيلو|مي[غج]ا|[غج]ي[غج]ا|ديكا) ", r"\1", spelling)
    spelling = re.sub(r" (?:مربع|مربّع)", "^2", spelling)
    spelling = re.sub(r" (?:per |لكل |على |في ال|بال)|\\", "/", spelling)
    sides = [_product(side) for side in re.sub(r" ?\^ ?", "^", spelling).split("/")]
    if len(sides) > 2 or not all(sides):
        return None
    return "/".join(["*".join(sides[0]), *(sides[1] if len(sides) == 2 else ())])


def as_mass(name: str) -> str:
    """The same unit with its kilograms, tons or pounds read as masses."""
    return re.sub(r"\w+", lambda word: _MASSES.get(word[0], word[0]), name)


def unit_word(spelling: str) -> str | None:
    return _CASE_MATTERS.get(spelling) or _WORDS.get(folded(spelling))


def _product(text: str) -> list[str]:
    factors = []
    for part in re.split(r"[ .*-]+", text.strip(" ()")):
        found = _FACTOR.fullmatch(part)
        name = unit_word(found[1]) if found else None
        if not found or not name or (found[2] and name not in _LENGTHS):
            return []
        factors.append(f"{name}^{found[2]}" if found[2] else name)
    # The force comes first however it was typed, so that in·lbf is lbf·in.
    return sorted(factors, key=lambda name: name in _LENGTHS) if len(factors) <= _MOST_FACTORS else []
