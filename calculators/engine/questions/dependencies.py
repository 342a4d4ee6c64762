"""What each result hangs on, through formulas, branches and look-ups.

A formula names its operands. What a solver does with a value outside a formula cannot be read off, but it
is seen that it looked. Each value that it looked at is then probed: the problem is run again with that
value changed, and whatever changes with it depends on it. Where a probe tells nothing, we assume so.
"""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from calculators.engine import limits
from calculators.engine.expressions import Expr, Symbol
from calculators.engine.fields import Choice, Counts, Designation, Number
from calculators.engine.inputs import GIVEN_PREFIX
from calculators.engine.questions.plan import Plan
from calculators.engine.questions.run import Run, is_students
from calculators.engine.questions.start import scaled
from calculators.engine.solution import Cell, Check, Column, Decision, Step
from calculators.engine.text import Stated, Text, Words
from calculators.engine.typed import Reading
from calculators.engine.watching import watched

_FACTORS = (1.3, 1 / 1.3, 8, 1 / 8, 300, 1 / 300)
_MENDING = (0.2, 5, 0.5, 2)
_MOST_OPTIONS = 6


class Fact(NamedTuple):
    """A result, a note, a table or a warning."""

    position: int  # how many reads came before it
    content: tuple[object, ...]
    sources: tuple[str, ...]  # besides those of its formula


class WatchedRun(Run):
    def __init__(
        self,
        plan: Plan,
        free: Mapping[str, Any],
        overrides: Mapping[str, object],
        wants: Collection[str] | None = None,
    ) -> None:
        self.reads: list[str] = []
        self.overrides = overrides
        self.facts: dict[str, Fact] = {}
        self.keys: dict[int, str] = {}  # of the facts that have no name, by their identity
        self.remarks: set[str] = set()  # the keys of the student's own notes
        self._repeats: Counter[str] = Counter()
        self._fresh = 0  # where the reads start that led to the next result
        super().__init__(plan, free, overrides, wants, self.reads)

    def result(self, name: str, value: Symbol | bool | str) -> None:
        super().result(name, value)
        entry = self.entry(name)
        is_chosen = isinstance(entry, Decision) or (isinstance(entry, Step) and entry.expr is None)
        named = _sources(_parts(entry.why)) if entry else ()
        content = value.number if isinstance(value, Symbol) else value
        just_read = self.reads[self._fresh :] if is_chosen else []
        if entry is None and not isinstance(value, Symbol):  # a verdict that sums up checks
            just_read = [each.name for each in self.entries if isinstance(each, Check)]
        self.facts[name] = Fact(len(self.reads), (content,), (*named, *just_read))
        if isinstance(entry, Decision):
            self.reads.append(name)  # the solver is handed the word, to do with as it likes
        if entry:
            self._fresh = len(self.reads)

    def note(self, text: Words) -> None:
        super().note(text)
        self._unnamed(self.entries[-1], text, [text])

    def warn(self, code: str, message: Words, *, printed: bool = True) -> None:
        super().warn(code, message, printed=printed)
        self._unnamed(self.warnings[-1], code, [message])
        # Probes may all miss the range in which a warning is silent, so it hangs on what was just looked at.
        fact = self.facts[key := self.keys[id(self.warnings[-1])]]
        self.facts[key] = fact._replace(sources=(*fact.sources, *self.reads[self._fresh :][-1:]))

    def table(
        self,
        title: Words,
        columns: Sequence[Column],
        rows: Sequence[Sequence[Cell]],
        *,
        marked: int | None = None,
        why: Words = "",
    ) -> None:
        super().table(title, columns, rows, marked=marked, why=why)
        self._unnamed(self.entries[-1], title, [why, marked, *rows])

    def _remark(self, text: str) -> None:
        super()._remark(text)
        self.remarks.add(self.keys[id(self.entries[-1])])

    def _unnamed(self, entry: object, title: Words, content: list[object]) -> None:
        stem = str(title.message if isinstance(title, Text) else title)
        self._repeats[stem] += 1
        parts = list(_parts(content))
        key = self.keys[id(entry)] = f"#{stem}#{self._repeats[stem]}"
        numbers = tuple(part.number if isinstance(part, Symbol) else part for part in parts)
        self.facts[key] = Fact(len(self.reads), numbers, _sources(parts))

    def _value_of(self, expr: Expr) -> float:
        before = len(self.reads)
        value = super()._value_of(expr)
        del self.reads[before:]
        return value

    def _sourced(self, name: str, computed: Symbol, value: float) -> Symbol:
        return watched(super()._sourced(name, computed, value), self.reads)


def _parts(value: object) -> Iterator[object]:
    match value:
        case Text():
            yield from _parts([value.message, *value.values.values()])
        case list() | tuple():
            yield from (part for item in value for part in _parts(item))
        case Stated(symbol):
            yield symbol
        case _:
            yield value


def _sources(parts: Iterable[object]) -> tuple[str, ...]:
    return tuple(part.source for part in parts if isinstance(part, Symbol) and part.source)


def _same(first: Fact, second: Fact) -> bool:
    return len(first.content) == len(second.content) and all(
        math.isclose(a, b, rel_tol=1e-9) if isinstance(a, float) and isinstance(b, float) else a == b
        for a, b in zip(first.content, second.content, strict=True)
    )


class Dependencies:
    def __init__(self, run: WatchedRun) -> None:
        self.run, self.plan = run, run.plan
        self.facts = run.facts
        self.operands = {key: {*run.operands(key), *fact.sources} - {key} for key, fact in run.facts.items()}
        self.first_read: dict[str, int] = {}
        for position, source in enumerate(run.reads):
            self.first_read.setdefault(source, position)
        self._work_left = limits.WORK // 3
        # A probe skips the costly search for remedies that follows the checks, which then hang on everything.
        checks = (each.name for each in run.entries if isinstance(each, Check))
        self._wants = [name for name in checks if not is_students(name)] or None

    def needed_by(self, keys: Iterable[str]) -> set[str]:
        """These facts, with every step and input that they need."""
        needed = self._with_operands(keys)
        last = max((self.facts[key].position for key in needed if key in self.facts), default=0)
        for name in reversed(self.facts):
            is_suspect = name not in needed and self.first_read.get(name, last) < last
            if is_suspect and any(not needed.isdisjoint(moved) for moved in self._probed([name], name)):
                needed |= self._with_operands([name])
        return needed

    def touched_by(self, source: str) -> set[str]:
        """Every fact that a lacking input or an unknown has a part in."""
        cells = {name for names in self.operands.values() for name in names if name.startswith(f"{source}.")}
        touched = self._with_dependents({source, *cells})
        for moved in self._probed(touched, source):
            touched |= moved
        return self._with_dependents(touched)

    def _with_operands(self, keys: Iterable[str]) -> set[str]:
        found, waiting = set(), list(keys)
        while waiting:
            if (key := waiting.pop()) not in found:
                found.add(key)
                waiting += self.operands.get(key, ())
        return found

    def _with_dependents(self, sources: set[str]) -> set[str]:
        found = set(sources)
        for key, operands in self.operands.items():
            if not found.isdisjoint(operands):
                found.add(key)
        return found

    def _probed(self, carriers: Iterable[str], source: str) -> Iterator[set[str]]:
        """What each probe of a source moves, then what none could clear. `carriers` hold its value."""
        known = set(carriers)
        first = min((self.first_read[name] for name in known if name in self.first_read), default=math.inf)
        suspects = {key for key, fact in self.facts.items() if fact.position > first} - known
        changes, needs_all = self._changes(source)
        unreached, cleared = set[str](), set[str]()
        for free, overrides in changes:
            if not suspects:
                return
            if self._work_left < 0:
                cleared = set()
                break
            probe = self._mended(self._probe(free, overrides), free, overrides)
            absent = suspects - probe.facts.keys()
            moved = {key for key in suspects - absent if not _same(self.facts[key], probe.facts[key])}
            cleared |= suspects - absent
            if probe.stopped or probe.failed - self.run.failed:
                unreached |= absent
            else:
                moved |= absent
            suspects -= moved
            yield moved
        yield (suspects - cleared) | (unreached if needs_all else set())

    def _probe(self, free: Mapping[str, Any], overrides: Mapping[str, object]) -> WatchedRun:
        probe = WatchedRun(
            self.plan, {**self.run.free, **free}, {**self.run.overrides, **overrides}, self._wants
        )
        self._work_left -= probe.work
        self.plan.budget.left += probe.work
        return probe

    def _mended(self, probe: WatchedRun, free: dict[str, Any], overrides: Mapping[str, object]) -> WatchedRun:
        """Another choice may need other stand-ins, as a hardness does on another scale."""
        while probe.stopped and (blamed := GIVEN_PREFIX + probe.stopped.errors[0].field) not in free:
            if not isinstance(value := self.run.free.get(blamed), Reading):
                break
            for other in filter(None, (scaled(self.plan, blamed, value, factor) for factor in _MENDING)):
                free = {**free, blamed: other}
                probe = self._probe(free, overrides)
                if not probe.stopped or GIVEN_PREFIX + probe.stopped.errors[0].field != blamed:
                    break
            free = {blamed: value, **free}
        return probe

    def _changes(self, source: str) -> tuple[list[tuple[dict[str, Any], dict[str, Any]]], bool]:
        """Other free values or overrides to try, and whether only all of them together can clear a fact."""
        entry, place, value = self.run.entry(source), self.plan.place(source), self.run.free.get(source)
        if isinstance(entry, Step):
            kind, number = entry.symbol.kind, entry.symbol.number
            numbers = [(number or kind.unit(kind.reported).size) * factor for factor in _FACTORS]
            numbers = [number + 1, number - 1, *map(round, numbers[2:])] if kind.whole else numbers
            return [({}, {source: Reading(float(each), kind.unit(kind.base))}) for each in numbers], False
        if isinstance(entry, Decision):
            keys = [key for key in entry.options if key != entry.key][:_MOST_OPTIONS]
            return [({}, {source: key}) for key in keys], False
        others: list[object] = []
        if place and isinstance(place.field, Choice):
            return [({source: key}, {}) for key in place.field.options if key != value], True
        if place and isinstance(place.field, Designation):
            others = [each for each in place.field.specimens if each != value]
        elif place and isinstance(place.field, Number):
            factors = (*_FACTORS, 0) if place.table else _FACTORS  # a position of 0 may merge two points
            others = [scaled(self.plan, source, value, factor) for factor in factors]
        elif place and isinstance(place.field, Counts) and isinstance(value, list):
            others = [[Reading(each.number + 1, each.unit) for each in value], [*value, value[-1]]]
        return [({source: other}, {}) for other in others if other is not None], bool(
            place and place.table and place.table.end_to_end
        )
