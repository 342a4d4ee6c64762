"""What is asked for: the results that are meant, the inputs that they lack, and the steps they need."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, islice

from calculators.engine.errors import FieldError, Refusal, Unreadable
from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number, Rows, missing, unknown_names
from calculators.engine.inputs import GIVEN_PREFIX
from calculators.engine.language.formulas import formula_text
from calculators.engine.questions.dependencies import Dependencies
from calculators.engine.questions.naming import public_names
from calculators.engine.questions.plan import Plan
from calculators.engine.questions.question import OWN_PREFIX
from calculators.engine.questions.run import Run
from calculators.engine.questions.scope import Names, Reach, Skipped
from calculators.engine.questions.start import Start, fault_of, first_run
from calculators.engine.solution import Caution, Check, Decision, Entry, Note, Section, Step, Table

_MOST_PAIRS = 80


def meant_by(run: Run, name: str) -> list[str]:
    """The results that a name in `ask` stands for. If it is the student's and the calculator's, both."""
    text = formula_text(name[:200])
    try:
        source = Names(run, Reach.RESULTS).source_of(text)
    except (Unreadable, Skipped):
        source = None
    names = dict.fromkeys((source, text, OWN_PREFIX + text if source is None else None))
    found = [each for each in names if each in run.results]
    return [each for each in found if not _repeats(run, each, found)]


def _repeats(run: Run, name: str, others: Collection[str | None]) -> bool:
    result = run.results[name]
    return isinstance(result, Symbol) and result.source != name and result.source in others


def asked_in(run: Run) -> list[str]:
    names = (each for _field, name in run.plan.ask for each in meant_by(run, name))
    # An unknown that the solver reports again is asked for as the unknown.
    sources = (
        result.source
        if isinstance(result := run.results[name], Symbol) and result.source in run.plan.slots
        else name
        for name in names
    )
    return list(dict.fromkeys(sources))


def with_inputs_for(start: Start, name: str) -> Start | None:
    """A run with stand-ins for as few optional inputs as make a result appear."""
    plan = start.run.plan
    extra: dict[str, FieldError] = {}

    def attempt(names: Collection[str]) -> Start | None:
        run = first_run(plan, stands_in=True, extra={each: missing(each) for each in names}, patience=4)
        return None if (fault := fault_of(run.run)) and fault.code == "conflict" else run

    empty = [
        each.name
        for each in plan.calculator.fields
        if each.name not in start.run.values and isinstance(each, Number | Rows)
    ]
    for names in (*combinations(empty, 1), *islice(combinations(empty, 2), _MOST_PAIRS)):
        tried = attempt(names) if plan.budget.left > 0 else None
        if tried and meant_by(tried.run, name) and len(tried.lacking) <= len(start.lacking) + len(names):
            return tried
    for field in plan.calculator.fields:
        if field.name in start.run.values or not isinstance(field, Number) or plan.budget.left < 0:
            continue
        if (tried := attempt([*extra, field.name])) is None or tried.run.stopped:
            continue
        extra[field.name] = missing(field.name)
        if meant_by(tried.run, name):
            for each in list(extra):
                if (fewer := attempt(extra.keys() - {each})) and meant_by(fewer.run, name):
                    tried = fewer
                    del extra[each]
            return tried
    return None


def unknown_result(run: Run, field: str, name: str) -> FieldError:
    names = public_names(run)
    [error] = unknown_names([name], [names.get(each, each) for each in run.results if each != name])
    return replace(error, field=field)


def require_asked(plan: Plan, start: Start) -> None:
    """Refuses unless each name in `ask` is a result."""
    errors = []
    for field, name in plan.ask:
        if meant_by(start.run, name):
            continue
        if start.run.stopped or start.run.failed:
            stopped = start.run.stopped.errors if start.run.stopped else ()
            raise Refusal(*(start.lacking.values() or (*start.run.errors, *stopped)))
        try:
            Names(start.run, Reach.RESULTS).source_of(formula_text(name[:200]))
        except Unreadable as error:
            errors.append(error.at(field))
            continue
        richer = with_inputs_for(start, name) if len(errors) < 3 else None
        added = (
            [error for source, error in richer.lacking.items() if source not in start.lacking]
            if richer
            else []
        )
        errors += added or [unknown_result(start.run, field, name)]
    if errors:
        raise Refusal(*{error.field: error for error in errors}.values())


@dataclass
class Part:
    """The part of a run that is shown. Nothing in it is `tainted` by a stand-in."""

    dependencies: Dependencies
    needed: set[str]
    tainted: set[str]

    @classmethod
    def for_results(cls, dependencies: Dependencies, wanted: Sequence[str], tainted: set[str]) -> "Part":
        """With them goes each failed check that could be worked, and the student's checks on them."""
        run = dependencies.run
        checks = [each for each in run.entries if isinstance(each, Check) and each.name not in tainted]
        needed = dependencies.needed_by([*wanted, *(check.name for check in checks if not check.passed)])
        for check in checks:
            steps = (name for name in dependencies.operands[check.name] if name not in run.plan.data)
            if check.name.startswith(OWN_PREFIX) and all(
                name in needed or name not in run.results for name in steps
            ):
                needed |= dependencies.needed_by([check.name])
        return cls(dependencies, needed - tainted, tainted)

    @property
    def results(self) -> list[str]:
        """Also the data, and second names for what is shown."""
        run = self.dependencies.run
        copies = {
            name: result.source
            for name, result in run.results.items()
            if isinstance(result, Symbol) and not run.entry(name)
        }
        return [
            name
            for name in run.results
            if name in self.needed
            or (name not in self.tainted and (name in run.plan.data or self._is_known(copies.get(name, ""))))
        ]

    def _is_known(self, source: str) -> bool:
        return source in self.needed or (
            source.startswith(GIVEN_PREFIX) and source not in self.dependencies.facts
        )

    @property
    def warnings(self) -> list[Caution]:
        run = self.dependencies.run
        return [each for each in run.warnings if run.keys.get(id(each)) not in self.tainted]

    @property
    def used_inputs(self) -> set[str]:
        looked_at = self.needed | self.dependencies.first_read.keys()
        return {name.split(".")[1] for name in looked_at if name.startswith(GIVEN_PREFIX)}

    def hangs_on(self, input_name: str) -> bool:
        source = GIVEN_PREFIX + input_name
        return source in self.needed or not self.needed.isdisjoint(self.dependencies.touched_by(source))

    def entries(self) -> list[Entry]:
        run = self.dependencies.run
        kept = [each for index, each in enumerate(run.entries) if self._keeps(index)]
        tables = (run.facts[run.keys[id(each)]] for each in kept if isinstance(each, Table))
        in_tables = {source for fact in tables for source in fact.sources}
        return [
            replace(each, tabulated=False)
            if isinstance(each, Step) and each.tabulated and each.name not in in_tables
            else each
            for each in kept
        ]

    def _keeps(self, index: int) -> bool:
        run = self.dependencies.run
        entry = run.entries[index]
        if isinstance(entry, Step | Decision | Check):
            return entry.name in self.needed or (
                entry.name in run.plan.data and entry.name not in self.tainted
            )
        if isinstance(entry, Section):
            return True
        if (key := run.keys[id(entry)]) in self.tainted:
            return False
        before, after = (next(self._neighbours(run.entries, index, way), None) for way in (-1, 1))
        if isinstance(entry, Note):
            return (after if before is None else before) in self.needed or (
                key in run.remarks and after in self.needed
            )
        steps = [step for source in run.facts[key].sources if isinstance(step := run.entry(source), Step)]
        if any(step.tabulated and step.name in self.needed for step in steps):
            return True
        return all(step.name in self.needed for step in steps) and (after or before) in self.needed

    @staticmethod
    def _neighbours(entries: Sequence[Entry], index: int, way: int) -> Iterator[str]:
        for entry in entries[index + 1 :] if way > 0 else reversed(entries[:index]):
            if isinstance(entry, Section):
                return
            if isinstance(entry, Step | Decision | Check):
                yield entry.name
