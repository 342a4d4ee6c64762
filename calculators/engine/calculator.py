"""What a calculator declares: its inputs, solver, figures and examples."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from dataclasses import field as declared
from functools import cached_property

from calculators.engine.exercises import Exercise
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Field
from calculators.engine.solution import Solution
from calculators.engine.text import Words
from calculators.engine.units import System
from calculators.engine.worksheet import Worksheet


@dataclass(frozen=True)
class Preset:
    """One row of a picker: the inputs it fills in, as they would be typed."""

    key: str
    label: Words
    fills: Mapping[str, str]
    group: Words = ""


@dataclass(frozen=True)
class Picker:
    """A menu on the page that fills fields from a table. The student may then edit them."""

    name: str
    label: Words
    source: Words
    presets: Sequence[Preset]


@dataclass(frozen=True)
class Group:
    title: Words
    fields: tuple[Field, ...]
    folded: bool = False
    pickers: tuple[Picker, ...] = ()


@dataclass(frozen=True)
class Example:
    id: str
    title: Words
    statement: Words
    inputs: Mapping[str, object]
    system: System = System.SI
    remark: Words = ""  # where a handout differs, or what had to be inferred


@dataclass(frozen=True)
class Figure:
    svg: str  # symbols and numbers only: words belong in the caption
    caption: Words
    wide: bool = False  # it takes a whole row of the printed page, not half
    tells: bool = False  # its very shape gives results away, so a question goes without it


@dataclass(frozen=True)
class Bar:
    label: Words
    symbol: Symbol
    marked: bool = False


@dataclass(frozen=True)
class BarChart:
    bars: Sequence[Bar]
    caption: Words


@dataclass(frozen=True, kw_only=True, eq=False)
class Calculator:
    slug: str
    title: Words
    summary: Words
    keywords: Words  # other names that search should know
    groups: tuple[Group, ...]
    solver: Callable[[Worksheet], None]
    figures: Callable[[Solution], Sequence[Figure | BarChart]]
    examples: tuple[Example, ...]
    exercise: Exercise
    # Inputs laid over an example's, so that the figure beside the empty form shows their symbols too.
    sketch: Mapping[str, object] = declared(default_factory=dict)

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        return tuple(field for group in self.groups for field in group.fields)

    def example(self, example_id: str) -> Example | None:
        return next((example for example in self.examples if example.id == example_id), None)
