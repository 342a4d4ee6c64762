"""The form's part for the question: the statement, the conditions, the student's lines, and what is asked."""

import re
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from django.utils.translation import gettext_lazy as _

from calculators.engine import limits
from calculators.engine.fields import ANY, Field, Lines, Number
from calculators.engine.inputs import GIVEN_PREFIX
from calculators.engine.questions.progress import Progress
from calculators.engine.questions.question import OWN_PREFIX
from calculators.engine.solution import Quantity, Solution
from calculators.engine.text import LeftToRight, Text, Words, plain_text, printable
from calculators.web.box_maker import Boxes
from calculators.web.boxes import Box, Option
from calculators.web.draft import Draft
from calculators.web.previews import preview

_STATEMENT = Field(
    "statement", _("The problem's statement"), hint=_("It is printed at the top of the sheet.")
)
_LINES = {
    "before": Lines(
        "before",
        _("My lines before the inputs"),
        hint=_("Name what the boxes need, then type the name in a box."),
    ),
    "after": Lines(
        "after", _("My lines after the solution"), hint=_("Go on from the inputs and the results.")
    ),
}
_SUCH_THAT, _ASK = _("Such that"), _("What is asked")
_LABELS = {"statement": _STATEMENT.label, "such_that": _SUCH_THAT, "ask": _ASK}
_KEYS = (*"στδθαβγφημνρωλεΔπ", "√(", "²", "³", "_", "^", " ≤ ", " ≥ ", " → ", " = ? ", " // ")
_CONDITION = re.compile(r"([^=]+?) =(?: (.*))?")


def question_label(fields: tuple[Field, ...], path: str) -> Words | None:
    name, _dot, index = path.partition(".")
    lines = _LINES.get(name) or next(
        (each for each in fields if each.name == name and isinstance(each, Lines)), None
    )
    if lines and index.isdecimal():
        return Text(_("{lines}, line {number}"), lines=lines.label, number=int(index) + 1)
    return lines.label if lines else _LABELS.get(name)


@dataclass(frozen=True)
class Condition:
    box: Box
    chosen: str
    results: list[Option]


@dataclass(frozen=True)
class Tick:
    name: str
    title: Words
    symbol: str
    is_on: bool


class QuestionForm:
    """Its menus, ticks and palettes follow the problem, so an edit resends them if `signature` changes."""

    keys = _KEYS

    def __init__(self, draft: Draft, boxes: Boxes, known: Solution | Progress | None) -> None:
        self._draft, self._boxes, self._known = draft, boxes, known
        question = draft.question
        own = [each.name for each in draft.calculator.fields if isinstance(each, Lines)]
        self.is_worksheet = bool(own)
        self.statement = boxes.box(_STATEMENT, "statement", question.statement)
        self.lines = {
            key: self.lines_box(field, question.lines.get(key, ""))
            for key, field in _LINES.items()
            if not self.is_worksheet or question.lines.get(key)
        }
        self.editors = [*own, *self.lines]
        self.unknowns = draft.count_unknowns()
        self.such_that = boxes.status("such_that", _SUCH_THAT)
        count = max(min(self.unknowns, limits.UNKNOWNS), min(len(question.such_that), limits.LINES))
        self.conditions = [self._condition(index) for index in range(count)]
        self.ask = boxes.status("ask", _ASK)
        for index in range(len(question.ask)):
            self.ask.errors += boxes.status(f"ask.{index}", _ASK, listed=False).errors

    def lines_box(self, field: Lines, text: str) -> Box:
        status = self._boxes.status(field.name, field.label)
        for index, line in enumerate(text.split("\n")[: limits.LINES] if text else ()):
            if line.strip():
                path = f"{field.name}.{index}"
                own = self._boxes.status(path, question_label((field,), path) or "", listed=False)
                status.lines.append(preview(index + 1, line, own, self._boxes.worked, self._draft.system))
        return Box(field.name, field.label, status, "lines", hint=field.hint, text=text, source=field)

    @cached_property
    def quantities(self) -> Sequence[Quantity]:
        return self._known.quantities() if self._known else ()

    @property
    def palette(self) -> list[Quantity]:
        return [each for each in self.quantities if each.spelling]

    @property
    def own_palette(self) -> list[Quantity]:
        """A line that comes before the inputs can name only other such lines."""
        later = self._draft.question.lines.get("after", "")
        defined_later = {line.partition("=")[0].strip() for line in later.split("\n")}
        return [
            each
            for each in self.palette
            if each.name.startswith(OWN_PREFIX) and each.spelling not in defined_later
        ]

    @property
    def ticks(self) -> list[Tick]:
        """A name that is asked for stays, even while the problem has no such result."""
        asked, ticks = dict.fromkeys(self._draft.question.ask), []
        results = [each for each in self.quantities if each.is_result]
        names = {each.name for each in results}
        for each in results:
            bare = each.name.removeprefix(OWN_PREFIX).removeprefix(GIVEN_PREFIX)
            spellings = [name for name in {each.name, bare if bare not in names else ""} if name in asked]
            ticks.append(
                Tick(each.name, each.title, each.symbol.notation if each.symbol else "", bool(spellings))
            )
            for name in spellings:
                del asked[name]
        return ticks + [
            Tick(name, Text("{name}", name=LeftToRight(printable(name))), "", True) for name in asked
        ]

    @cached_property
    def signature(self) -> str:
        """Of the conditions' rows, then of the quantities if those are known."""
        rows = (self.unknowns, [each.chosen for each in self.conditions])
        outline = self._known and self._known.outline
        texts = [*self._draft.question.lines.values(), self._draft.values.get("lines", "")]
        titles = [line.partition("//")[2] for text in texts for line in text.split("\n") if "//" in line]
        return f"{_digest(rows)}-{_digest((outline, titles)) if outline else ''}"

    def differs_from(self, signature: str) -> bool:
        return not signature.startswith(self.signature)

    def _condition(self, index: int) -> Condition:
        path, listed = f"such_that.{index}", self._draft.question.such_that
        text = listed[index] if index < len(listed) else ""
        choices = [each for each in self.quantities if each.is_result and each.spelling]
        found = _CONDITION.fullmatch(text)
        chosen = next(
            (
                each
                for each in choices
                if found and found[1] in (each.name, each.name.removeprefix(OWN_PREFIX))
            ),
            None,
        )
        label = Text(_("Condition {number}"), number=index + 1)
        if found and chosen and chosen.symbol:
            field = Number(path, label, "", chosen.symbol.kind, ANY)
            box = Boxes.box(self._boxes, field, path, found[2] or "")
        else:
            box = Boxes.box(self._boxes, Field(path, label), path, text)
            box.placeholder = "… = …"
        options = [(each.name, _titled(each), each is chosen) for each in choices]
        return Condition(box, chosen.name if chosen else "", options)


def _titled(quantity: Quantity) -> str:
    title, symbol = plain_text(quantity.title), quantity.symbol.notation if quantity.symbol else ""
    return title if title.endswith(symbol) else f"{title} \u2066({symbol})\u2069"


def _digest(value: object) -> str:
    return f"{zlib.crc32(repr(value).encode(errors='replace')):x}"
