"""The working that is printed for an unknown: algebra where it will do, and otherwise trials."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.engine import kinds
from calculators.engine.expressions import Comparison, Displayed, Expr, Symbol, rebuilt
from calculators.engine.functions import ceil, floor
from calculators.engine.questions.plan import Unknown
from calculators.engine.questions.run import Run, sources_in
from calculators.engine.solution import Cell, Check, Column, Derivation, Entry, Note, Section, Step, Table
from calculators.engine.text import LeftToRight, Lettered, Text, Words
from calculators.engine.units import Kind, System
from calculators.engine.unknowns.algebra import Equation, expressed, isolate, unknowns_in
from calculators.engine.unknowns.carrying import Carrier, Opaque, distinct, for_print, is_same_form
from calculators.engine.unknowns.folding import written
from calculators.engine.unknowns.roots import NEARBY
from calculators.engine.unknowns.search import Finding
from calculators.engine.working import work_check

_PATH_ROWS = 5


class Explanation:
    """`entries` end with a step for each unknown. `sources` are what its conditions name."""

    def __init__(self, finding: Finding, moved: set[str], system: System) -> None:
        self.finding, self.moved, self.system = finding, moved, system
        self.unknowns, self.trials = finding.stage.unknowns, finding.trials
        self.is_stepped = bool(finding.root and finding.root.beyond is not None)
        self.run = self.trials.run(finding.exact)
        if finding.root and finding.root.beyond and not self._conditions(self.run):
            self.run = self.trials.run({self.unknowns[0].source: finding.root.beyond})
        self.conditions = self._conditions(self.run)
        self.sources = [name for each in self.conditions for name in sources_in(each.left, each.right)]
        symbols = [Lettered(each.notation) for each in self.unknowns]
        self.entries: list[Entry] = [Section(Text(_("Finding {symbols}"), symbols=symbols))]
        carried = self._carried()
        if carried and carried[0].derivations:
            self.entries += [Note(self._opening()), *carried[0].derivations]
        for index, condition in enumerate(self.conditions):
            formula = work_check(condition, system).formula
            folded = [tuple(for_print(written(side)) for side in carried[1][index])] if carried else []
            lines = [(formula.left, formula.right), *folded]
            self.entries.append(Derivation(*self._condition_words(index), _without_repeats(lines)))
        by_algebra = self._by_algebra(*carried) if carried and not self.is_stepped else None
        self.entries += by_algebra or self._by_trials()

    def _conditions(self, run: Run) -> list[Comparison]:
        if not self.finding.limit:
            is_whole = len(run.conditions) == len(run.plan.conditions)
            return [run.conditions[index] for index in self.finding.stage.conditions if is_whole]
        check = run.entry(self.finding.limit)
        return [replace(check.condition, relation="=")] if isinstance(check, Check) else []

    def _carried(self) -> tuple[Carrier, list[Equation]] | None:
        """A form that holds at the root must hold beside it too, or some number in it hides an unknown."""
        with suppress(Opaque, ArithmeticError, ValueError):
            carrier = Carrier(self.run, self.unknowns, self.moved, self.system)
            equations = carrier.equations(self.conditions)
            for factor in (NEARBY, 1 / NEARBY):
                exact = enumerate(self.finding.exact.items(), 1)
                run = self.trials.run(
                    {source: value * factor**k or factor - 1 for k, (source, value) in exact}
                )
                if not run.stopped and len(beside := self._conditions(run)) == len(equations):
                    others = Carrier(run, self.unknowns, self.moved, self.system).equations(beside)
                    pairs = zip(sum(equations, ()), sum(others, ()), strict=True)
                    if all(is_same_form(*pair) for pair in pairs):
                        return carrier, equations
        return None

    def _opening(self) -> Words:
        symbols = [
            Text(_("{symbol} in {unit}"), symbol=Lettered(each.notation), unit=LeftToRight(unit))
            if (unit := each.kind.display_unit(self.system).label)
            else Text("{symbol}", symbol=Lettered(each.notation))
            for each in self.unknowns
        ]
        return Text(_("We write each step in terms of {symbols}."), symbols=symbols)

    def _condition_words(self, index: int) -> tuple[Words, Words]:
        check = self.run.entry(self.finding.limit)
        if check is None and len(self.run.plan.conditions) == 1:
            return _("The condition"), _("This is what the problem requires.")
        if check is None:
            number = self.finding.stage.conditions[index] + 1
            return Text(_("Condition {number}"), number=number), _("This is what the problem requires.")
        why = (
            _("Of the checks, “{check}” is the first to reach its limit, so we make its two sides equal.")
            if self.finding.checks > 1
            else _("At the limit “{check}” just holds, so we make its two sides equal.")
        )
        return _("The limit"), Text(why, check=check.title)

    def _by_algebra(self, carrier: Carrier, equations: list[Equation]) -> list[Entry] | None:
        folder, equations = carrier.folder, list(equations)
        entries: list[Entry] = []
        why: Words
        eliminated: list[tuple[int, Expr]] = []
        with suppress(ArithmeticError, ValueError):
            while equations[1:]:
                options = [
                    (equation, index, form)
                    for equation in equations
                    for index in sorted(unknowns_in(*equation), reverse=True)
                    if (form := expressed(folder, equation, index))
                ]
                if not options:
                    return None
                used, index, form = min(options, key=lambda each: len(list(written(each[2]).walk())))
                symbol = folder.unknowns[index]

                def form_of(each: Symbol, gone: Symbol = symbol, form: Expr = form) -> Expr | None:
                    return form if each.source == gone.source else folder.own_form(each)

                equations = [
                    (folder.fold(written(each[0]), form_of), folder.fold(written(each[1]), form_of))
                    for each in equations
                    if each is not used
                ]
                eliminated.append((index, form))
                lines = [(symbol, written(form)), *(tuple(map(written, each)) for each in equations)]
                why = _("We take {symbol} from one equation, and put it in what remains.")
                entries.append(
                    _derivation(_("Substituting"), Text(why, symbol=Lettered(symbol.notation)), lines)
                )
            [index] = unknowns_in(*equations[0])
            isolated = isolate(folder, equations[0], index)
            if isolated.answer is None:
                return None
            if isolated.lines:
                why = Text(
                    _("We undo the operations on {symbol}, and gather its terms."),
                    symbol=Lettered(folder.unknowns[index].notation),
                )
                entries.append(_derivation(_("Rearranging"), why, isolated.lines))
            solving = (
                _("The equation is a quadratic, and this is its root that fits the problem.")
                if isolated.is_quadratic
                else _("We solve the equation for the unknown.")
            )
            entries += self._steps(self.unknowns[index], isolated.answer, solving)
            for index, form in reversed(eliminated):
                entries += self._steps(
                    self.unknowns[index], written(form), _("We substitute what has been found.")
                )
            return entries
        return None

    def _steps(self, unknown: Unknown, answer: Expr | None, why: Words) -> list[Step]:
        exact, value = self.finding.exact[unknown.source], self.finding.values[unknown.source]
        expr = Displayed(answer, unknown.kind.display_unit(self.system)) if answer else None
        symbol = Symbol(unknown.notation, value, unknown.kind, unknown.field, None, unknown.source)
        step = Step(unknown.source, unknown.title, why, symbol, value, expr, sought=True)
        if not unknown.kind.whole or math.isclose(exact, value, rel_tol=1e-9):
            return [step]
        rounding = (
            _("A count is whole, so we round it up.")
            if value > exact
            else _("A count is whole, so we round it down, where the checks hold.")
        )
        if expr is None:
            return [replace(step, why=rounding)]
        name, title = f"{unknown.source}.exact", Text(_("{title}, before rounding"), title=unknown.title)
        fraction = Symbol(
            f"{unknown.notation.partition('_')[0]}_0", exact, kinds.RATIO, unknown.field, None, name
        )
        whole = (ceil if value > exact else floor)(fraction)
        return [
            Step(name, title, why, fraction, exact, expr, working=True),
            replace(step, why=rounding, expr=whole),
        ]

    def _by_trials(self) -> list[Entry]:
        rows: list[list[Cell]] = []
        marked = None
        for values in self._trial_values():
            if conditions := self._conditions(self.trials.run(values)):
                marked = len(rows) if values == self.finding.values else marked
                cells = [Symbol("", values[each.source], each.kind) for each in self.unknowns]
                for index, each in enumerate(conditions):
                    cells += [Symbol("", side.value, self._kind(index)) for side in (each.left, each.right)]
                rows.append(list(cells))
        columns = [Column("", each.notation) for each in self.unknowns]
        for condition in self.conditions:
            for side, title in ((condition.left, _("First side")), (condition.right, _("Second side"))):
                notation = side.notation if isinstance(side, Symbol) else ""
                columns.append(Column("" if notation else title, notation))
        why = (
            _("The result moves in steps, so we look for the value at which it passes its target.")
            if self.is_stepped
            else _("The unknown cannot be taken out by algebra, so we try values until the two sides agree.")
        )
        steps = (
            step for each in self.unknowns for step in self._steps(each, None, _("From the marked trial."))
        )
        return [Table(_("Trials."), columns, rows, marked, why), *steps]

    def _kind(self, index: int) -> Kind:
        plan, condition = self.run.plan, self.conditions[index]
        if not self.finding.limit:
            return plan.resolved[plan.conditions[self.finding.stage.conditions[index]][0]].meant.kind
        named = (side.kind for side in (condition.left, condition.right) if isinstance(side, Symbol))
        return self.run.check_kinds.get(self.finding.limit) or next(named, kinds.RATIO)

    def _trial_values(self) -> Iterator[Mapping[str, float]]:
        """Round values on each side of the root, ever closer, as a student would try them."""
        finding, unknown = self.finding, self.unknowns[0]
        if finding.path:
            yield from (dict(zip(finding.exact, point, strict=True)) for point in _thinned(finding.path))
            yield finding.values
            return
        root, size = finding.exact[unknown.source], unknown.kind.display_unit(self.system).size
        step = 10.0 ** math.floor(math.log10(abs(root / size) or 1)) * size
        steps = (
            [1.0]
            if unknown.kind.whole
            else [step / 2, step / 10]
            if abs(root) < 3 * step
            else [step, step / 10]
        )
        tried = [(math.floor(root / each + 1e-6) + side) * each for each in steps for side in (0, 1)]
        if unknown.kind.whole:
            yield from ({unknown.source: value} for value in tried)
            return
        apart = (value for value in tried if not math.isclose(value, root, rel_tol=1e-4))
        yield from (
            {unknown.source: value} for value in dict.fromkeys(float(f"{each:.12g}") for each in apart)
        )
        yield finding.values


def _thinned(path: list[tuple[float, ...]]) -> list[tuple[float, ...]]:
    """The last steps that would not be printed as the answer itself."""
    apart = [
        point
        for point in path
        if any(not math.isclose(a, b, rel_tol=1e-3) for a, b in zip(point, path[-1], strict=True))
    ]
    return apart[1 - _PATH_ROWS :]


def _derivation(title: Words, why: Words, lines: list[tuple[Expr, ...]]) -> Derivation:
    chains = [[for_print(each) for each in line] for line in lines]
    return Derivation(title, why, [(chain[0], *distinct(chain[1:])) for chain in chains])


def _without_repeats(lines: list[tuple[Expr, ...]]) -> list[tuple[Expr, ...]]:
    is_repeat = lines[1:] and all(len(distinct(pair)) == 1 for pair in zip(*lines, strict=True))
    return lines[:1] if is_repeat else lines


def with_found(expr: Expr, run: Run) -> Expr:
    """A substitution with the values that the unknowns in it were given in the end."""
    if isinstance(expr, Symbol) and expr.source in run.results and expr.unit:
        return replace(expr, number=run.symbol_of(expr.source).number / expr.unit.size)
    return rebuilt(expr, lambda child: with_found(child, run))
