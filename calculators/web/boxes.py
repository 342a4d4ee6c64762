"""The parts of the form, as the templates see them."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Literal

from django.utils.safestring import SafeString

from calculators.engine.calculator import Picker
from calculators.engine.fields import Field
from calculators.engine.text import Words, plain_text
from calculators.engine.typed import Reading
from calculators.web.pasting.paste_box import PasteBox

Option = tuple[str, str, bool]  # value, label, selected


@dataclass
class Status:
    """What stands under a field: how its value was read, or why it was refused."""

    path: str
    errors: list[SafeString] = field(default_factory=list)
    suggestions: list[tuple[str, str]] = field(default_factory=list)  # text, query
    reading: SafeString | None = None
    typed_unit: Reading | None = None  # set where the box holds its own unit
    marked: SafeString | None = None  # its text, with the place of the fault marked
    sought: bool = False
    has_guess: bool = False
    lines: list["LineView"] = field(default_factory=list)
    state: Literal["", "left-over", "lacking"] = ""  # it is an edited example's, or is needed and still empty

    def __bool__(self) -> bool:
        return bool(self.errors or self.reading or self.typed_unit or self.sought or self.lines or self.state)


@dataclass
class LineView:
    """One of the student's lines, as it was read."""

    number: int
    status: Status
    typeset: SafeString | None = None
    words: SafeString | None = None
    is_heading: bool = False


@dataclass
class Box:
    """One control, with its unit menu if it has one."""

    name: str
    label: Words
    status: Status
    widget: str = "text"
    symbol: str = ""
    hint: Words = ""
    text: str = ""
    placeholder: str = ""
    keypad: bool = False
    options: list[Option] = field(default_factory=list)
    menu: list[Option] = field(default_factory=list)
    cells: list[list["Box"]] = field(default_factory=list)
    columns: list["Box"] = field(default_factory=list)
    source: Field | None = None
    hidden: bool = False
    paste_status: Status | None = None
    findable: bool = False
    followed: Words = ""  # what its link leads to
    heading: SafeString | None = None  # a cell's column, for where a row is shown as a card
    paste: PasteBox | None = None

    @property
    def is_wide(self) -> bool:
        """A formula needs more room than a number."""
        return self.widget == "text" and (len(self.text) > 10 or bool(self.followed))

    @property
    def height(self) -> int:
        """Of an editor, in lines: its own and an empty one, while that leaves the palette in sight."""
        return min(max(self.text.count("\n") + 2, 8 if self.name == "lines" else 4), 15)


@dataclass
class PickerBox:
    picker: Picker
    picked: str  # the preset whose values the fields hold, if any

    @property
    def groups(self) -> list[tuple[str, list[tuple[str, str]]]]:
        groups: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for preset in self.picker.presets:
            groups[str(preset.group)].append((preset.key, plain_text(preset.label)))
        return list(groups.items())


@dataclass
class Fieldset:
    title: Words
    boxes: list[Box]
    pickers: list[PickerBox] = field(default_factory=list)
    folded: bool = False
    open: bool = True

    @property
    def hidden(self) -> bool:
        return all(box.hidden for box in self.boxes)
