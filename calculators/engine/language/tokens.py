"""A formula's text as tokens. Whether a word is a unit or a name hangs on what stands before it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine import kinds, limits
from calculators.engine import typed_numbers as numbers
from calculators.engine.display import Shown
from calculators.engine.errors import Unreadable
from calculators.engine.expressions import Expr
from calculators.engine.language.faults import Fault, Span, two_readings
from calculators.engine.language.leaves import Name, Numeral, TypedAmount, TypedPi
from calculators.engine.language.links import LINK
from calculators.engine.language.names import notation_of
from calculators.engine.language.unit_words import Spelt, match_unit, measured, spaced_unit

TRIGONOMETRY = ("sin", "cos", "tan")
FUNCTIONS = (
    *("sqrt", "cbrt", "exp", "ln", "log10", "abs", "min", "max", "ceil", "floor", "round"),
    *(*TRIGONOMETRY, "asin", "acos", "atan", "value"),
)
_NAME = r"(?!π)[^\W\d_](?:(?!π)\w)*(?:'{1,2}(?:_?(?!π)\w+)?)?"
NAME = re.compile(rf"{_NAME}(?:\.\w+)*'{{0,2}}|\[{_NAME}\]")
_FUNCTION = re.compile(r"(?i)(?:arc(sin|cos|tan)|(sin|cos|tan) ?\^ ?-1|([a-z]+(?:10)?))(?= ?\()")
_MIXED = re.compile(r"(?P<whole>\d+) (?P<above>\d+)/(?P<below>\d+)(?![\d.,^])")
_INCHES = re.compile(
    r"(?P<whole>)(?P<above>\d\d?)/(?P<below>2|4|8|16|32|64)(?= ?(?:in\b|inch|[\"”]|بوص|[إا]نش))"
)
_DOT_FOR_TIMES = re.compile(r"\d+(?:[.,٫]\d+)?\.10 ?\^")
_PARTS = re.compile(r"(<=|>=|->|[=<>≤≥→?])")
_BETWEEN = {"=": "_EQUALS", "?": "QUESTION", "->": "_ARROW", "→": "_ARROW"}
_SIGNS = {
    **{"+": "PLUS", "-": "MINUS", "*": "TIMES", "/": "OVER", "^": "_POWER", "√": "ROOT", "∛": "ROOT"},
    **{"(": "OPEN", ")": "CLOSE", ";": "_PARTING", ",": "_PARTING"},
}
_ENDS_AN_OPERAND = ("NUMBER", "AMOUNT", "UNIT", "NAME", "PI", "CLOSE")


class Token(NamedTuple):
    type: str
    span: Span
    value: Expr | str


def tokens(text: str, *, spaced_units: bool = False) -> list[Token]:
    found: list[Token] = []
    at = 0
    for index, part in enumerate(_PARTS.split(text)):
        start, at = at + len(part) - len(part.lstrip()), at + len(part)
        if index % 2:
            found.append(Token(_BETWEEN.get(part, "RELATION"), (start, at), part))
        elif part.strip():
            side = _Side(text[:at].rstrip(), start, spaced_units)
            found += side.tokens(after=found[-1].type if found else "")
    return found


class _Side:
    """One side of a relation: `text` from `start` to its end."""

    def __init__(self, text: str, start: int, spaced_units: bool) -> None:
        self.text, self.start, self.spaced_units = text, start, spaced_units

    def tokens(self, after: str) -> list[Token]:
        if after in ("_ARROW", "QUESTION") and (spelt := self._unit_to_the_end(self.start)):
            return [self._unit(spelt)]
        if after == "_ARROW":
            raise Fault("unknown_unit", _("The unit “{text}” is not known."), (self.start, len(self.text)))
        if one := self._one_value():
            return [one]
        simple = self._scan(compound=False)
        if self._has_one_last_unit(simple):
            *rest, last = simple
            assert isinstance(last.value, TypedAmount)
            spelt = last.value.spelt
            if last.type == "AMOUNT":
                span = (last.span[0], spelt.start)
                rest.append(Token("NUMBER", span, Numeral(last.value.number, span=span)))
            return [*rest, self._unit(spelt, joined=last.value.joined)._replace(type="LAST_UNIT")]
        return self._scan(compound=True)

    def _unit_to_the_end(self, at: int) -> Spelt | None:
        spelt = match_unit(self.text, at)
        if spelt and spelt.end == len(self.text):
            return spelt
        return spaced_unit(self.text, at) if self.spaced_units else None

    def _one_value(self) -> Token | None:
        """A number and its unit, as a box reads them. A division is left to be printed as one."""
        side = self.text[self.start :]
        fraction = numbers.FRACTION.match(side.lstrip("+- "))
        if fraction and not fraction["whole"] and not _INCHES.match(side.lstrip("+- ")):
            return None
        with suppress(Unreadable):
            number, rest = numbers.split_number(side)
            span, at = (self.start, len(self.text)), len(self.text) - len(rest)
            if not _is_moderate(number) or side.startswith("-10^"):
                return None
            if not rest:
                return Token("NUMBER", span, Numeral(number, span=span))
            # 14°30' and %12 do not end with their unit.
            moved = None if side.endswith(rest) else match_unit(rest, 0)
            if (
                spelt := moved._replace(words=(), start=at, end=span[1])
                if moved
                else self._unit_to_the_end(at)
            ):
                return self._amount(number, self.start, spelt)
        return None

    def _has_one_last_unit(self, found: list[Token]) -> bool:
        """With no names, an only unit that stands last belongs to the whole. A sine's angle aside."""
        last = found[-1].value
        if not isinstance(last, TypedAmount) or last.spelt.is_percent or not is_arithmetic(found[:-1]):
            return False
        if numbers.HYPHENATED.match(self.text, found[-5].span[0] if len(found) > 4 else self.start):
            return False
        holds_angle = any(
            token.type in ("PI", "AMOUNT") or token.value in ("asin", "acos", "atan") for token in found[:-1]
        )
        return not (
            last.spelt.is_angle and holds_angle and any(t.type in ("PLUS", "MINUS") for t in found[1:])
        )

    def _scan(self, *, compound: bool) -> list[Token]:
        """With `compound`, 2×10⁵ and 3/4 before a unit are one number."""
        found: list[Token] = []
        calls: list[object] = []  # for each open bracket, what stands before it
        at = self.start
        while at < len(self.text):
            before = found[-1] if found else Token("", (at, at), "")
            token = self._next(at, before, calls[-1] if calls else "", compound)
            if before.type in ("NUMBER", "PI") and token.type in ("NAME", "FUNCTION", "OPEN", "PI", "ROOT"):
                found.append(Token("_IMPLIED", (at, at), ""))
            if token.type == "OPEN":
                calls.append(before.value)
            elif token.type == "CLOSE" and calls:
                calls.pop()
            if len(calls) > limits.BRACKETS:
                raise too_deep(token.span)
            found.append(token)
            at = token.span[1] + self.text.startswith(" ", token.span[1])
        return found

    def _next(self, at: int, before: Token, call: object, compound: bool) -> Token:
        text, char = self.text, self.text[at]
        follows_operand = before.type in _ENDS_AN_OPERAND
        if follows_operand and before.type not in ("NAME", "PI") and re.match(r"[xX] ?\d", text[at : at + 3]):
            return Token("TIMES", (at, at + 1), "*")
        takes_unit = before.type == "CLOSE" or (before.type == "PI" and text[at - 1] == " ")
        if (takes_unit or (before.type == "_PARTING" and call == "value")) and (
            spelt := match_unit(text, at)
        ):
            return self._unit(spelt, joined=before.type == "PI")
        if char.isdecimal() or (char in ".,٫" and not follows_operand and text[at + 1 : at + 2].isdecimal()):
            return self._number(at, before, compound)
        if char in _SIGNS:
            return Token(_SIGNS[char], (at, at + 1), char)
        if found := _FUNCTION.match(text, at):
            name = found[3].lower() if found[3] else f"a{(found[1] or found[2]).lower()}"
            if name in FUNCTIONS:
                return Token("FUNCTION", found.span(), name)
        found = LINK.match(text, at) or NAME.match(text, at)
        if char == "π" or (found and found[0] == "pi"):
            span = found.span() if found else (at, at + 1)
            return Token("PI", span, TypedPi(span))
        if found is None:
            raise Fault("syntax", _("The sign “{text}” has no meaning in a formula."), (at, at + 1))
        shown = found[0].replace("_", "\N{THIN SPACE}") if char == "@" else notation_of(found[0])
        return Token("NAME", found.span(), Name(shown, 1, kinds.RATIO, text=found[0], span=found.span()))

    def _number(self, at: int, before: Token, compound: bool) -> Token:
        text = self.text
        forms = [numbers.SCIENTIFIC] if _DOT_FOR_TIMES.match(text, at) else [_MIXED, numbers.DECIMAL]
        if compound and before.type != "_POWER":
            fractions = () if before.type == "OVER" else (numbers.HYPHENATED, _INCHES)
            longer = (form for form in (*fractions, numbers.SCIENTIFIC) if (found := form.match(text, at)))
            forms[:0] = [form for form in longer if self._unit_after(form.match(text, at))]
        found = next(filter(None, (form.match(text, at) for form in (*forms, numbers.DECIMAL))), None)
        assert found
        if found[0].endswith(","):  # it parts two arguments
            found = found.re.match(text[: found.end() - 1], at) or found
        number = _value(found)
        if spelt := self._unit_after(found):
            return self._amount(number, at, spelt)
        return Token("NUMBER", found.span(), Numeral(number, span=found.span()))

    def _unit_after(self, number: re.Match[str] | None) -> Spelt | None:
        return (
            match_unit(self.text, number.end() + self.text.startswith(" ", number.end())) if number else None
        )

    def _amount(self, number: float, start: int, spelt: Spelt) -> Token:
        unit, span = measured(spelt.factors, masses=True)[1], (start, spelt.end)
        written, joined = str(Shown(number, unit)), self.text[spelt.start - 1] != " "
        leaf = TypedAmount("", number, kinds.RATIO, written=written, spelt=spelt, span=span, joined=joined)
        return Token("AMOUNT", span, leaf)

    def _unit(self, spelt: Spelt, *, joined: bool = False) -> Token:
        label, span = measured(spelt.factors, masses=True)[1].label, (spelt.start, spelt.end)
        leaf = TypedAmount("", 1, kinds.RATIO, written=label, spelt=spelt, span=span, joined=joined)
        return Token("UNIT", span, leaf)


def is_arithmetic(found: list[Token]) -> bool:
    """Whether they hold no name, and no unit but that of an angle in a sine, a cosine or a tangent."""
    return not any(token.type in ("NAME", "AMOUNT", "UNIT", "LAST_UNIT") for token in _outside_angles(found))


def _outside_angles(found: list[Token]) -> Iterator[Token]:
    within: list[bool] = []
    for index, token in enumerate(found):
        if token.type == "OPEN":
            within.append(index > 0 and found[index - 1].value in TRIGONOMETRY)
        elif token.type == "CLOSE" and within:
            within.pop()
        if not (any(within) and isinstance(token.value, TypedAmount)):
            yield token


def _value(found: re.Match[str]) -> float:
    try:
        number = numbers.matched_number(found, found[0])
    except Unreadable as error:
        if error.suggestions:
            fault = two_readings(found.span(), *error.suggestions)
            fault.code = error.code
            raise fault from None
        raise Fault(error.code, "{why}", found.span(), why=error.message) from None
    if not _is_moderate(number):
        raise Fault("out_of_range", "{why}", found.span(), why=numbers.out_of_range().message)
    return number


def _is_moderate(number: float) -> bool:
    return number == 0 or 1e-99 < abs(number) < 1e99


def too_deep(span: Span) -> Fault:
    message = _("This is nested too deeply: the limit is {limit} levels. Split it into several lines.")
    return Fault("too_deep", message, span, limit=limits.BRACKETS)
