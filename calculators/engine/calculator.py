"""What a calculator declares: its inputs, solver, figures and examples."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import dataclass
from dataclasses import field as declared
from functools import cached_property

from calculators.engine.exercises import Exercise
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Field, Rows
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
class Task:
    """A kind of question. An input that some task `shows` is in the form of such tasks alone."""

    key: str
    title: Words
    shows: str = ""  # names between spaces. A table's column is pulleys.friction
    hides: str = ""  # the usual ones that it has no use for
    opens: str = ""  # the usual ones whose folds it opens
    fills: Mapping[str, str] = declared(default_factory=dict)  # the choices that it stands for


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
    # More such inputs, which bring out the results and the formulas that no example has.
    variations: tuple[Mapping[str, object], ...] = ()
    tasks: tuple[Task, ...] = ()  # the usual one first

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        return tuple(field for group in self.groups for field in group.fields)

    def example(self, example_id: str) -> Example | None:
        return next((example for example in self.examples if example.id == example_id), None)

    def task(self, key: str) -> Task | None:
        return next((task for task in self.tasks if task.key == key), None)

    def inputs_of(self, task: Task | None) -> frozenset[str]:
        """Of no task, all of them."""
        return self._inputs_by_task[task.key] if task else self._input_names

    @cached_property
    def _input_names(self) -> frozenset[str]:
        tables = (field for field in self.fields if isinstance(field, Rows))
        columns = (f"{table.name}.{column.name}" for table in tables for column in table.columns)
        return frozenset((*(field.name for field in self.fields), *columns))

    def task_for(self, names: Set[str]) -> Task:
        """The first that has the most of these inputs, and then the fewest of them folded away."""
        return max(
            self.tasks,
            key=lambda task: (len(self.inputs_of(task) & names), len(names & set(task.opens.split()))),
        )

    @cached_property
    def _inputs_by_task(self) -> dict[str, frozenset[str]]:
        usual = self.inputs_of(None).difference(*(task.shows.split() for task in self.tasks))
        return {
            task.key: usual.difference(task.hides.split()).union(task.shows.split()) for task in self.tasks
        }
