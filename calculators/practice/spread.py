"""Variants whose answers lie so far apart that one copied from a neighbour earns nothing."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations

from calculators.engine.exercises import Dice
from calculators.engine.expressions import symbols_in
from calculators.engine.marking import Markable, is_exact, markable
from calculators.engine.slips import TOLERANCE
from calculators.engine.solution import Check, Decision, Step
from calculators.practice.variants import FACTORS, varied, varied_kinds
from calculators.projects.document import Entry
from calculators.projects.links import Chain, sources

# Printed papers depend on every number here. Other ones need a new `edition` in the exam's address.
_APART = 2 * TOLERANCE + 0.001  # with room for the rounding of the key
_RANGES = (FACTORS, *([widest ** (step / 40) for step in range(-40, 41)] for widest in (2, 4)))
_FIRST_DRAWS, _MORE_DRAWS = 8, 4  # from each range: to begin with, and for each variant so far
# What may be wrong with a draw, the gravest first. Most are kinds of answer that it shares with another.
_REPEATED, _BOXED, _STEP, _WARNED, _WIDEST, _BOXED_AFTER_SIZE, _BOXED_SIZE = range(7)


def spread_variants(entries: Sequence[Entry], count: int) -> list[Chain]:
    """Up to `count` different versions, the original first. Asking for more leaves the first as they are."""
    families = [_Family(each) for each in _linked_together(entries)]
    papers = [list(entries)]
    while len(papers) < count:
        by_key = {entry.key: entry for family in families for entry in family.next_version()}
        if (paper := [by_key[entry.key] for entry in entries]) in papers:
            break
        papers.append(paper)
    return [Chain(paper) for paper in papers]


def could_be_copied(first: Markable, second: Markable) -> bool:
    if isinstance(first, Step) and isinstance(second, Step):
        values = first.symbol.value, second.symbol.value
        leeway = 0 if is_exact(first.symbol, first) else _APART
        return abs(values[0] - values[1]) <= leeway * max(map(abs, values)) + 1e-9
    if isinstance(first, Decision) and isinstance(second, Decision):
        return first.key == second.key
    return isinstance(first, Check) and isinstance(second, Check) and first.passed == second.passed


def has_a_pair_to_copy(versions: Sequence[Markable]) -> bool:
    return any(could_be_copied(*pair) for pair in combinations(versions, 2))


def _linked_together(entries: Sequence[Entry]) -> list[list[Entry]]:
    """Problems that follow one another must be varied as one."""
    groups: list[set[str]] = []
    for entry in entries:
        keys = {entry.key} | sources(entry.draft())
        groups = [*(each for each in groups if not each & keys), keys.union(*(g for g in groups if g & keys))]
    return [[entry for entry in entries if entry.key in keys] for keys in groups]


_Name = tuple[str, str]  # of the problem, and of its step


@dataclass
class _Version:
    entries: Sequence[Entry]
    answers: Mapping[_Name, Step | Decision]  # marked or not, so that changing the marks changes no paper
    boxed: set[_Name]
    warnings: set[_Name]
    faults: Counter[int] = field(default_factory=Counter)
    compared: int = 0  # with so many of the versions that are chosen

    @classmethod
    def solved(cls, entries: Sequence[Entry]) -> "_Version | None":
        answers: dict[_Name, Step | Decision] = {}
        boxed, warnings = set(), set()
        for worked in Chain(entries):
            key, solution = worked.entry.key, worked.solution
            if solution is None:
                return None
            steps = markable(solution).items()
            answers |= {(key, name): each for name, each in steps if not isinstance(each, Check)}
            boxed |= {(key, answer.name) for answer in solution.answers}
            warnings |= {(key, warning.code) for warning in solution.warnings}
        return cls(entries, answers, boxed, warnings)

    def shared_with(self, other: "_Version") -> set[_Name]:
        return {
            name
            for name, each in self.answers.items()
            if name in other.answers and could_be_copied(each, other.answers[name])
        }


class _Family:
    """The versions of some linked problems. Each new one is the best of a number of draws."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        self._entries = entries
        self._kinds = {worked.entry.key: varied_kinds(worked) for worked in Chain(entries)}
        self._drawn: dict[tuple[int, int], _Version | None] = {}
        self._original = _Version.solved(entries) or _Version(entries, {}, set(), set())
        self._chosen = [self._original]

    def next_version(self) -> Sequence[Entry]:
        best, least = self._original, self._faults(self._original, 0)
        for width, version in self._candidates():
            if (faults := self._faults(version, width)) < least:
                best, least = version, faults
            if not any(least):
                break
        self._chosen.append(best)
        return best.entries

    def _candidates(self) -> Iterator[tuple[int, _Version]]:
        for width in range(len(_RANGES)):
            for index in range(_FIRST_DRAWS + _MORE_DRAWS * len(self._chosen)):
                if version := self._draw(width, index):
                    yield width, version

    def _draw(self, width: int, index: int) -> _Version | None:
        if (width, index) not in self._drawn:
            entries = [
                varied(each, self._kinds[each.key], Dice(f"{width}/{index}/{each.key}"), _RANGES[width])
                for each in self._entries
            ]
            self._drawn[width, index] = _Version.solved(entries)
        return self._drawn[width, index]

    @cached_property
    def _sample(self) -> list[set[_Name]]:
        """What each of a few draws shares with the original."""
        drawn = filter(None, (self._draw(1, index) for index in range(_FIRST_DRAWS)))
        return [self._original.shared_with(version) for version in drawn]

    @cached_property
    def _ranks(self) -> dict[_Name, int]:
        """Of the answers that the varied inputs move well. No draw would part the others.

        Sizes are few, and so are the values that follow from one, so both give way to the rest.
        """
        ranks, stepped = {}, set[_Name]()
        for name, entry in self._original.answers.items():
            shared, is_boxed = sum(name in each for each in self._sample), name in self._original.boxed
            if isinstance(entry, Decision) or is_exact(entry.symbol, entry):
                rank = _BOXED_SIZE if is_boxed else None
                stepped |= {name} if shared < len(self._sample) else set()
            elif entry.expr and any((name[0], each.source) in stepped for each in symbols_in(entry.expr)):
                rank = _BOXED_AFTER_SIZE if is_boxed else None
                stepped.add(name)
            else:
                rank = _BOXED if is_boxed else _STEP
            if rank is not None and 2 * shared <= len(self._sample):
                ranks[name] = rank
        return ranks

    def _faults(self, version: _Version, width: int) -> tuple[int, ...]:
        for other in self._chosen[version.compared :]:
            version.faults[_REPEATED] += version.entries == other.entries
            version.faults.update(
                self._ranks[name] for name in version.shared_with(other) & self._ranks.keys()
            )
        version.compared = len(self._chosen)
        version.faults[_WARNED] = len(version.warnings - self._original.warnings)
        version.faults[_WIDEST] = width == len(_RANGES) - 1
        return tuple(version.faults[rank] for rank in range(_BOXED_SIZE + 1))
