"""A problem as it stands in the form, and as it rides in the URL.

load=2000+kgf                        a value with its unit
load=2000&load.unit=kgf              the same, from a box and its menu
loads.0.x=60&loads.x.unit=cm         a cell of a table, and its column's menu
overrides.lead_angle=3.3+deg         the student's own value for a step
power=@A.power_4                     in a project, a result of the calculation A
after=U+%3D+load*deflection/2        the question's own keys: see `draft_question`
page.example=hand-press              how the student is working on it: see `page.page_state`
"""

import re
from collections.abc import Callable, Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass, field, replace
from urllib.parse import urlencode

from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from calculators.engine import effort
from calculators.engine.calculator import Calculator, Example, Picker
from calculators.engine.errors import FieldError, Refusal
from calculators.engine.fields import Choice, Counts, Field, Lines, Number, Rows, applies, unknown_names
from calculators.engine.language.links import LINK_MARK, with_links_replaced
from calculators.engine.text import Text
from calculators.engine.typed import Followed
from calculators.engine.units import System
from calculators.engine.worksheet import OVERRIDE_PREFIX
from calculators.render import title_block
from calculators.render.brief import DETAIL, FULL
from calculators.web import language
from calculators.web.addresses import linked
from calculators.web.draft_question import DraftQuestion, is_question_key, with_line
from calculators.web.pasting.paste_box import PasteBox
from calculators.web.problems import UNITS, Problem
from calculators.web.unit_menus import is_bare, joined

MENU_SUFFIX = ".unit"
AS_TYPED = "auto"  # in place of a system of units
_CELL = re.compile(r"(\w+)\.([0-9]{1,4})\.(\w+)")
_UNKNOWN = re.compile(r"^[^\w#/]*[?؟]|^[^#/=\n]*=[^\w\n/]*[?؟]", re.MULTILINE)
# What messaging apps append to a shared link.
TRACKING = re.compile(r"utm_\w+|\w+clid|igsh(id)?|mibextid|sfnsn|srsltid|si|_gl|_ga")
_CONTROLS = re.compile(
    rf"example|units|detail|action|panel|csrfmiddlewaretoken|{language.PARAMETER}"
    r"|(pick|saved|page)\.\w+|\w+\.paste(_row|_column)?"
)

Row = dict[str, str]


@dataclass
class Draft:
    calculator: Calculator
    system: System = System.SI
    values: dict[str, str] = field(default_factory=dict)
    tables: dict[str, list[Row]] = field(default_factory=dict)
    overrides: dict[str, str] = field(default_factory=dict)
    title_block: dict[str, str] = field(default_factory=dict)
    menus: dict[str, str] = field(default_factory=dict)  # kept for the boxes that are still empty
    picks: dict[str, str] = field(default_factory=dict)  # the preset last taken from each picker
    pasted: dict[str, str] = field(default_factory=dict)  # text that could not be made into rows
    errors: list[FieldError] = field(default_factory=list)
    follow: Callable[[str], Followed] | None = None  # reads a link, where the problem is in a project
    question: DraftQuestion = field(default_factory=DraftQuestion)
    detail: str = FULL
    follows_units: bool = False  # its system is the one that the student types in
    example: Example | None = None  # the one that it started from
    retyped: set[str] = field(default_factory=set)  # the boxes that the student has typed in since
    keeps_example: bool = False  # they have said that what is left of it belongs to their problem
    hides_results: bool = False  # it is being typed to be checked, so nothing worked out is shown
    task: str = ""  # the kind of question that the student has chosen: see `tasks`
    units_in_boxes: set[str] = field(default_factory=set)  # the boxes whose text overrules their menu
    paste_boxes: dict[str, PasteBox] = field(default_factory=dict)

    def load(self, inputs: Mapping[str, object], system: System) -> None:
        """Fill the form from inputs as the JSON interface takes them."""
        self.system = system
        for each in self.calculator.fields:
            raw = inputs.get(each.name)
            if isinstance(each, Rows) and isinstance(raw, list):
                effort.spend(len(raw))
                rows = (row if isinstance(row, Mapping) else {each.columns[0].name: row} for row in raw)
                self.tables[each.name] = [{name: _text(cell) for name, cell in row.items()} for row in rows]
            elif isinstance(each, Counts) and isinstance(raw, list):
                self.values[each.name] = ", ".join(map(str, raw))
            elif isinstance(each, Lines) and isinstance(raw, list):
                self.values[each.name] = "\n".join(map(str, raw))
            elif raw is not None:
                self.values[each.name] = _text(raw)

    def with_value(self, path: str, text: str) -> "Draft":
        changed = replace(
            self,
            values=dict(self.values),
            tables=deepcopy(self.tables),
            overrides=dict(self.overrides),
            menus={},
            errors=[],
            question=deepcopy(self.question),
        )
        _fill(changed, {path: text})
        return changed

    def picked(self, picker: Picker) -> str:
        """The preset last taken from a picker, as long as its values have not been edited."""
        for preset in picker.presets:
            if preset.key == self.picks.get(picker.name):
                return (
                    preset.key
                    if all(self.values.get(name, "") == text for name, text in preset.fills.items())
                    else ""
                )
        return ""

    def shows(self, each: Field) -> bool:
        return applies(each, self.calculator.fields, self.values)

    def inputs(self) -> dict[str, object]:
        """What is solved: the fields that are showing, without the empty rows at a table's end."""
        inputs: dict[str, object] = {}
        for each in filter(self.shows, self.calculator.fields):
            rows = list(self.tables.get(each.name, []))
            while rows and not any(rows[-1].values()):
                rows.pop()
            if value := rows or self.values.get(each.name):
                inputs[each.name] = value
        return inputs

    @property
    def is_blank(self) -> bool:
        """Whether nothing has been stated yet. A menu and the statement's words solve nothing."""
        typed = (text for path, each, text in self.cells() if "." in path or not isinstance(each, Choice))
        return not (any(typed) or self.errors or self.overrides or any(self.question.texts()))

    def cells(self) -> Iterator[tuple[str, Field, str]]:
        """Every box that is showing: its path, its field and its text."""
        for each in filter(self.shows, self.calculator.fields):
            if isinstance(each, Rows):
                for index, row in enumerate(self.tables.get(each.name, [])):
                    for column in each.columns:
                        yield f"{each.name}.{index}.{column.name}", column, row.get(column.name, "")
            else:
                yield each.name, each, self.values.get(each.name, "")

    def texts(self) -> Iterator[tuple[str, str]]:
        """Every text that may hold a formula, by its path."""
        yield from ((path, text) for path, _field, text in self.cells() if text)
        yield from ((OVERRIDE_PREFIX + name, text) for name, text in self.overrides.items())
        yield from self.question.texts()

    def count_unknowns(self) -> int:
        """By their question marks, so that a problem which cannot be read yet has them too."""
        return sum(len(_UNKNOWN.findall(text)) for _path, text in self.texts() if "?" in text or "؟" in text)

    def text_at(self, path: str) -> str:
        """What an error's field holds. It may be one line of several."""
        texts, (name, _dot, index) = dict(self.texts()), path.partition(".")
        if path in texts or not index.isdecimal():
            return texts.get(path, "")
        return "".join(texts.get(name, "").split("\n")[int(index) : int(index) + 1])

    def followed_inputs(self) -> dict[str, object]:
        def followed(raw: object) -> object:
            if isinstance(raw, list):
                return [{name: followed(cell) for name, cell in row.items()} for row in raw]
            return self.follow(raw) if self.follow and isinstance(raw, str) and is_link(raw) else raw

        return {name: followed(raw) for name, raw in self.inputs().items()}

    def unlinked(self, *, rounding: bool = False) -> "Draft":
        """The same problem outside its project: each link that works becomes its value."""

        def value_of(link: str) -> str | None:
            followed = self.follow(link) if self.follow else None
            return followed.as_typed(4 if rounding else 13) if followed and followed.result else None

        draft = self
        for path, text in self.texts():
            if (replaced := with_links_replaced(text, value_of)) != text:
                draft = draft.with_value(path, replaced)
        return draft

    def problem(self) -> Problem:
        if self.errors:
            raise Refusal(*self.errors)
        block = title_block.read_title_block(self.title_block)
        question = self.question.read(self.follow)
        inputs = self.followed_inputs()
        return Problem(self.calculator, inputs, self.system, self.overrides, block, {}, question, self.detail)

    def query(self) -> str:
        """The shortest query that gives this problem again. The student's name is not in it."""
        pairs: list[tuple[str, str]] = []
        for each in filter(self.shows, self.calculator.fields):
            if (text := self.values.get(each.name, "")) != each.default or isinstance(each, Number):
                pairs.append((each.name, text))
            for index, row in enumerate(self.tables.get(each.name, [])):
                pairs += [(f"{each.name}.{index}.{column}", cell) for column, cell in row.items()]
        blank = next(each.name for each in self.calculator.fields if not isinstance(each, Rows))
        typed = [pair for pair in pairs if pair[1]] or [(blank, "")]
        typed += [(OVERRIDE_PREFIX + name, text) for name, text in self.overrides.items() if text]
        return urlencode([*typed, *self.question.pairs(), ("units", self.system.value)], safe="/*,")

    def link(self) -> str:
        """The query, packed if it is long."""
        return linked(self.query())


def _text(raw: object) -> str:
    if raw is None:
        return ""
    return str(raw).lower() if isinstance(raw, bool) else str(raw)


def is_control(name: str) -> bool:
    """Whether a query's name belongs to the page, and not to the problem's values."""
    return bool(_CONTROLS.fullmatch(name))


def is_link(text: str) -> bool:
    """Whether it is a link and nothing more. One inside a formula is the language's to follow."""
    return text.startswith(LINK_MARK) and bool(re.fullmatch(r"[\w.']*", text[1:]))


def read_draft(calculator: Calculator, query: QueryDict, saved: Draft | None = None) -> Draft:
    """The problem that a query states. One that states none gives the saved one, or the first example."""
    draft = Draft(calculator, follow=saved.follow if saved else None)
    typed = {}
    for name in query:
        text = str(query[name])
        if name.endswith(MENU_SUFFIX):
            draft.menus[name.removesuffix(MENU_SUFFIX)] = text
        elif name.startswith(title_block.PREFIX):
            draft.title_block[name.removeprefix(title_block.PREFIX)] = text
        elif name in ("ask", "such_that"):
            typed[name] = "\n".join(query.getlist(name))
        elif not is_control(name) and not TRACKING.fullmatch(name):
            typed[name] = text
            if len(set(query.getlist(name))) > 1:
                draft.errors.append(
                    FieldError(name, "repeated_name", Text(_("“{name}” is given twice."), name=name))
                )

    if example_id := query.get("example"):
        draft.errors += unknown_names([example_id], [example.id for example in calculator.examples])
    if saved and not example_id and not typed:
        draft = replace(saved, title_block=draft.title_block, follows_units=saved.is_blank)
    elif example_id or not typed:
        example = calculator.example(example_id or "") or calculator.examples[0]
        draft.load(example.inputs, example.system)
        draft.example, draft.follows_units = example, not typed
    _read_settings(draft, query)
    _fill(draft, typed)
    return draft


def _read_settings(draft: Draft, query: QueryDict) -> None:
    draft.example = draft.example or draft.calculator.example(query.get("page.example", ""))
    draft.retyped = set(query.get("page.retyped", "").split(","))
    draft.task = query.get("page.task", "")
    draft.keeps_example = bool(query.get("page.kept"))
    draft.hides_results = bool(query.get("page.hidden")) and "page.shown" not in query
    if units := query.get("units"):
        draft.follows_units = AS_TYPED in (units, query.get("page.units"))
    try:
        if units and units != AS_TYPED:
            draft.system = System(str(UNITS.read(units, "units")))
        if detail := query.get("detail"):
            draft.detail = str(DETAIL.read(detail, "detail"))
    except Refusal as refusal:
        draft.errors += refusal.errors


def _fill(draft: Draft, typed: Mapping[str, str]) -> None:
    fields = draft.calculator.fields
    columns = {
        each.name: [column.name for column in each.columns] for each in fields if isinstance(each, Rows)
    }
    singles = [each.name for each in fields if each.name not in columns]
    lines = [each.name for each in fields if isinstance(each, Lines)]
    tables: dict[str, dict[int, Row]] = {}
    unknown = []
    for name, text in typed.items():
        cell = _CELL.fullmatch(name)
        if is_question_key(name):
            draft.question.fill(name, typed, draft.menus)
        elif (
            name.partition(".")[0] in lines
            and (changed := with_line(draft.values.get(name.partition(".")[0], ""), name, text)) is not None
        ):
            draft.values[name.partition(".")[0]] = changed
        elif name in singles:
            draft.values[name] = joined(text, draft.menus.get(name, ""))
        elif name.startswith(OVERRIDE_PREFIX):
            if text.strip():
                draft.overrides[name.removeprefix(OVERRIDE_PREFIX)] = joined(text, draft.menus.get(name, ""))
        elif cell and cell[3] in columns.get(cell[1], ()):
            rows = tables.setdefault(cell[1], dict(enumerate(draft.tables.get(cell[1], []))))
            rows.setdefault(int(cell[2]), {})[cell[3]] = joined(
                text, draft.menus.get(f"{cell[1]}.{cell[3]}", "")
            )
        else:
            unknown.append(name)
        if name in draft.menus and not is_bare(text):
            draft.units_in_boxes.add(name)
    draft.tables |= {name: [rows[index] for index in sorted(rows)] for name, rows in tables.items()}
    draft.errors += unknown_names(unknown, singles)
