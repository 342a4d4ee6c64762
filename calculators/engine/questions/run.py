"""One pass through a problem: the lines before, the boxes, the solver, the lines after, the conditions."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext_lazy as _

from calculators.engine import effort, limits
from calculators.engine.errors import FieldError, Refusal, Unreadable
from calculators.engine.expressions import Comparison, Expr, Symbol, rebuilt, symbols_in
from calculators.engine.fields import Number
from calculators.engine.inputs import GIVEN_PREFIX, Inputs
from calculators.engine.language.formulas import Resolved
from calculators.engine.language.lines import Definition, Heading, Remark, Requirement
from calculators.engine.language.links import LINK_MARK
from calculators.engine.language.names import lettering, notation_of
from calculators.engine.language.quantities import Meant
from calculators.engine.language.values import impossible, read_value, resolve_box, whole_if_near
from calculators.engine.questions.paths import put, value_at
from calculators.engine.questions.plan import OwnLine, Plan, Slot, own_source
from calculators.engine.questions.question import OWN_PREFIX
from calculators.engine.questions.scope import Names, Reach, Skipped
from calculators.engine.solution import Check, Decision, Step
from calculators.engine.text import Text, verbatim
from calculators.engine.typed import Followed, Reading, within_limits
from calculators.engine.units import Kind
from calculators.engine.worksheet import LARGEST_RESULT, OVERRIDE_PREFIX, Worksheet

# Errors that other values could mend. Any other is in the text itself.
VALUE_FAULTS = ("impossible", "out_of_range", "not_whole")
_NODES_A_STEP = 10
_CHARACTERS_A_STEP = 16
_BOXES_DEEP = 20


class _Enough(Exception):
    """A trial has all that it needs."""


class Run(Worksheet):
    """The student's steps are named own.<name>, and the steps of boxes given.<path>.

    `free` gives a number to each unknown and a value to each lacking input. A trial names what it
    `wants`, which spares it a search for remedies that the solver would end with.
    """

    def __init__(
        self,
        plan: Plan,
        free: Mapping[str, Any],
        overrides: Mapping[str, object],
        wants: Collection[str] | None = None,
        reads: list[str] | None = None,
    ) -> None:
        self.plan, self.free, self._wants = plan, free, wants
        self.values = dict(plan.values)
        super().__init__(Inputs(plan.calculator.fields, self.values, reads=reads), overrides)
        self.own: dict[str, Meant] = {}
        self.own_symbols: dict[str, list[str]] = {}
        self.symbols: dict[object, dict[str, list[str]]] = {}  # as `Names` has gathered them
        self._is_solved = False
        self.failed: set[str] = set()
        self.errors: list[FieldError] = []  # of formulas
        self.stopped: Refusal | None = None  # why the solver did not finish
        self.conditions: list[Comparison] = []
        self.links: list[Step] = []
        self._open_boxes: list[str] = []
        self._reach = Reach.OWN
        self._by_name: dict[str, Step | Decision | Check] = {}
        self._indexed = 0
        self._checks = 0
        self.check_kinds: dict[str, Kind] = {}  # what each of the student's checks compares
        effort.spend(1 + (len(plan.before) + len(plan.after)) // 4)  # a line that fails writes no result
        self._execute()
        plan.budget.left -= self.work + 1

    def entry(self, name: str) -> Step | Decision | Check | None:
        for entry in self.entries[self._indexed :]:
            if isinstance(entry, Step | Decision | Check):
                self._by_name[entry.name] = entry
        self._indexed = len(self.entries)
        return self._by_name.get(name)

    @property
    def solver_results(self) -> int:
        """It changes while the solver adds results."""
        return len(self.results) if not self._is_solved and self._reach is Reach.RESULTS else 0

    def scratch(self) -> Worksheet:
        if self._wants is not None and all(name in self.results for name in self._wants):
            raise _Enough
        return super().scratch()

    def symbol_of(self, source: str) -> Symbol:
        """A result, an input or a link, as a formula uses it."""
        if source.startswith(LINK_MARK) and source not in self.results:
            self._follow(source)
        elif source in self.plan.slots and source not in self.results:
            self._box(source)
        if isinstance(found := self.results.get(source), Symbol):
            notation = found.notation or notation_of(source)
            return Symbol(notation, found.number, found.kind, found.field, None, source)
        place = self.plan.place(source)
        reading = value_at(self.values, place) if place else None
        if not place or not isinstance(place.field, Number) or not isinstance(reading, Reading):
            raise Skipped
        return Symbol(place.notation, reading.value, place.field.kind, place.path, None, source)

    def operands(self, name: str) -> list[str]:
        """The sources of what a result's own formula names."""
        entry, result = self.entry(name), self.results.get(name)
        exprs: list[Expr | None] = [result] if isinstance(result, Symbol) else []
        condition = entry.condition if isinstance(entry, Check) else None
        if isinstance(entry, Step):
            exprs, condition = [entry.expr, entry.chosen], entry.equation
        exprs += [condition.left, condition.right] if condition is not None else []
        return sources_in(*filter(None, exprs))

    def _execute(self) -> None:
        plan = self.plan
        for source, value in self.free.items():
            if not isinstance(value, float) and (place := plan.place(source)):
                put(self.values, place, value)
        self._lines(plan.before)
        self._reach = Reach.INPUTS
        if plan.slots:
            self.section(_("Working out the data"))
        for source in plan.slots:
            with suppress(Skipped):
                self.symbol_of(source)
        self._reach = Reach.RESULTS
        if self.failed.isdisjoint(plan.slots):
            self._solve()
        else:
            self.stopped = Refusal(*self.errors)
        self._is_solved = True
        if plan.after:
            self.section(_("Further steps"))
        self._lines(plan.after)
        for field, formula in plan.conditions:
            with suppress(Skipped), self._blaming(field, field):
                self.conditions.append(self._condition(field, formula.as_condition))

    def _solve(self) -> None:
        try:
            with suppress(_Enough):
                self.plan.calculator.solver(self)
        except Refusal as refusal:
            self.stopped = refusal
        except (ArithmeticError, ValueError):
            if not self.overridden and not self.free:
                raise
            self.stopped = Refusal(impossible().at(""))

    @contextmanager
    def _blaming(self, field: str, source: str) -> Iterator[None]:
        try:
            yield
        except (Unreadable, Refusal, Skipped) as fault:
            self.failed.add(source)
            if isinstance(fault, Refusal):
                self.errors += fault.errors
            # Where the solver has stopped, the name may be that of a result that it did not reach.
            elif isinstance(fault, Unreadable) and not (self.stopped and fault.code == "unknown_name"):
                self.errors.append(fault.at(field))
            raise Skipped from None

    def _lines(self, lines: list[OwnLine]) -> None:
        for each in lines:
            match each.line:
                case Heading(text):
                    self.section(verbatim(text))
                case Remark(text):
                    self._remark(text)
                case Definition() as line:
                    with suppress(Skipped), self._blaming(each.field, own_source(line)):
                        self._define(each.field, line)
                case Requirement() as line:
                    self._checks += 1
                    with suppress(Skipped), self._blaming(each.field, each.field):
                        self._require(each.field, line)

    def _remark(self, text: str) -> None:
        self.note(verbatim(text))

    def _define(self, field: str, line: Definition) -> None:
        source = own_source(line)
        if line.formula.is_sought:
            meant = Meant(self._unknown(source))
        else:
            meant = self._resolved(field, line.formula.in_line).meant
            expr = self._rebound(meant.expr)
            symbol = Symbol(line.leaf.notation, self._possible(expr), meant.kind, field)
            self._record(source, symbol, self.plan.title_of(line), "", expr)
        self.own[source] = meant
        self.own_symbols.setdefault(lettering(line.leaf.text), []).append(source)

    def _require(self, field: str, line: Requirement) -> None:
        name, condition = (
            f"{OWN_PREFIX}check.{self._checks}",
            self._condition(field, line.formula.as_condition),
        )
        self.check_kinds[name] = self.plan.resolved[field].meant.kind
        self.check(
            name,
            condition,
            verbatim(line.title) if line.title else Text(_("Check {number}"), number=self._checks),
            "",
            passed=_("The condition holds."),
            failed=_("The condition does not hold."),
        )

    def _condition(self, field: str, resolve: Callable[[Names], Resolved]) -> Comparison:
        relation = self._resolved(field, resolve).relation
        assert relation is not None
        left, right = self._rebound(relation.left), self._rebound(relation.right)
        for side in (left, right):
            self._possible(side)
        return Comparison(left, relation.relation, right)

    def _unknown(self, source: str) -> Symbol:
        unknown = next((each for each in self.plan.unknowns if each.source == source), None)
        if unknown is None:
            raise Skipped
        symbol = Symbol(unknown.notation, self.free[source], unknown.kind, unknown.field)
        return self._record(source, symbol, unknown.title, "")

    def _box(self, source: str) -> None:
        slot = self.plan.slots[source]
        if source in self.failed:
            raise Skipped
        if source in self._open_boxes or len(self._open_boxes) > _BOXES_DEEP:
            raise Unreadable(
                "circular", _("These boxes name each other in a circle, or in too long a chain.")
            )
        self._open_boxes.append(source)
        try:
            with self._blaming(slot.field, source):
                self._fill(
                    slot, self._unknown(source) if slot.formula.is_sought else self._worked(source, slot)
                )
        finally:
            self._open_boxes.pop()

    def _worked(self, source: str, slot: Slot) -> Symbol:
        kind = slot.number.kind

        def resolve(names: Names) -> Resolved:
            try:
                return resolve_box(slot.formula, kind, names)
            except Unreadable as error:
                # 400N is a force, though N is the symbol of a speed, if a force is what the box needs.
                if error.code == "ambiguous_formula":
                    with suppress(Unreadable):
                        return slot.formula.in_box(
                            kind, Names(self, Reach.INPUTS, symbols_shadow_units=False)
                        )
                raise

        expr = self._rebound(self._resolved(slot.field, resolve).meant.expr)
        symbol = Symbol(slot.place.notation, whole_if_near(self._possible(expr), kind), kind, slot.field)
        return self._record(source, symbol, slot.place.label, "", expr)

    def _fill(self, slot: Slot, symbol: Symbol) -> None:
        kind = slot.number.kind
        is_sought = any(unknown.place == slot.place for unknown in self.plan.unknowns)
        reading = Reading(symbol.number, kind.unit(kind.base), sought=is_sought)
        # A count that is sought passes through fractions on its way.
        within_limits(reading, replace(kind, whole=False) if is_sought and kind.whole else kind)
        slot.number.allowed.enforce(reading.value, kind)
        put(self.values, slot.place, reading)

    def _follow(self, link: str) -> None:
        follow = self.plan.question.follow
        followed = follow(link) if follow else Followed(None, _("A link works only inside its project."))
        if followed.result is None:
            raise Unreadable("broken_link", followed.origin)
        key, value = link[1:].partition(".")[0], followed.result
        letter = (value.notation or "x").strip("[]")
        notation = f"{letter},{key}" if "_" in letter else f"{letter}_{key}"
        symbol = Symbol(notation, value.number, value.kind, "", None, link)
        self.links.append(Step(link, _("A linked value"), followed.origin, symbol, value.number, linked=True))
        self.result(link, symbol)

    def _resolved(self, field: str, resolve: Callable[[Names], Resolved]) -> Resolved:
        resolved = self.plan.resolved.get(field)
        if resolved is None or not resolved.is_fixed:
            resolved = self.plan.resolved[field] = resolve(Names(self, self._reach))
            self._count(0 if resolved.is_fixed else limits.LINE_LENGTH // _CHARACTERS_A_STEP)
        self.warnings += resolved.cautions
        return resolved

    def _rebound(self, expr: Expr) -> Expr:
        """The formula with the values that its names have in this run."""
        visited: list[Expr] = []
        bound = self._bound(expr, visited)
        self._count(len(visited) // _NODES_A_STEP)
        return bound

    def _bound(self, node: Expr, visited: list[Expr]) -> Expr:
        visited.append(node)
        if isinstance(node, Symbol):
            return self.symbol_of(node.source) if node.source else node
        return rebuilt(node, lambda child: self._bound(child, visited)) if node.children else node

    def _zero(self, name: str, excess: Callable[[float], float], low: float, high: float) -> float:
        """A solver's own equation is often the same from one trial to the next."""
        # A search that fails gives an end of its range, which says nothing of the next equation.
        known = self.plan.zeros.get(key := (name, low, high))
        if known is None or known[0] in (low, high) or excess(known[0]) != known[1]:
            zero = super()._zero(name, excess, low, high)
            known = self.plan.zeros[key] = zero, excess(zero)
        return known[0]

    def _possible(self, expr: Expr) -> float:
        if not abs(value := self._value_of(expr)) < LARGEST_RESULT:
            raise impossible()
        return value

    def _read_override(self, raw: object, kind: Kind) -> Reading:
        try:
            return read_value(raw, kind, Names(self, self._reach))
        except Skipped:
            raise impossible() from None


def blaming_override(name: str, error: FieldError) -> Refusal:
    message = Text(_("The solution cannot continue with this value. {reason}"), reason=error.message)
    return Refusal(FieldError(OVERRIDE_PREFIX + name, "impossible", message))


def sources_in(*exprs: Expr) -> list[str]:
    return [symbol.source for symbol in symbols_in(*exprs) if symbol.source]


def is_students(name: str) -> bool:
    """Whether a result is one that the student's text adds to the calculator's."""
    return name.startswith((OWN_PREFIX, GIVEN_PREFIX, LINK_MARK))
