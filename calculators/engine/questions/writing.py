"""A run written up as a Solution."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from django.utils.translation import gettext_lazy as _

from calculators.engine.conversions import conversion_steps, origin_steps
from calculators.engine.expressions import Symbol
from calculators.engine.language.links import LINK_MARK
from calculators.engine.questions.asking import Part
from calculators.engine.questions.doubts import doubtful_numbers
from calculators.engine.questions.givens import givens_of, only_restates, set_aside
from calculators.engine.questions.naming import answer_of, public_names, quantities_of
from calculators.engine.questions.question import OWN_PREFIX
from calculators.engine.questions.run import Run, sources_in
from calculators.engine.questions.start import scaled
from calculators.engine.solution import Answer, Check, Decision, Entry, Note, Section, Solution, Step
from calculators.engine.text import Text
from calculators.engine.units import System
from calculators.engine.unknowns.explaining import Explanation
from calculators.engine.unknowns.ordering import in_working_order

_MOST_OWN_ANSWERS = 6


def written_up(
    run: Run,
    system: System,
    explanations: Sequence[Explanation] = (),
    part: Part | None = None,
    asked: Sequence[str] | None = None,
    *,
    drawn: bool = True,
) -> Solution:
    plan = run.plan
    used = part.used_inputs if part else run.given.used
    steps = part.entries() if part else run.entries
    givens = givens_of(run, used & run.given.used, steps)
    if part and plan.ask:
        givens = [each for each in givens if each.typed or part.hangs_on(each.field.name)]
    converted = [
        each for each in givens if not part or each.field.name in used or each.field.name in part.needed
    ]
    entries: list[Entry] = []
    for title, opening in (
        (_("From earlier problems"), [*origin_steps(givens), *run.links]),
        (_("Units"), list(conversion_steps(converted, system))),
    ):
        entries += [Section(title), *opening] if opening else []
    warnings = [*set_aside(plan), *doubtful_numbers(plan), *(part.warnings if part else run.warnings)]
    warnings += [caution for each in explanations for caution in each.finding.warnings]
    closing = _assumptions(run) if drawn else []
    whole = Solution(
        *(system, givens, entries + run.entries + closing, run.results, run.answers, warnings, run.given),
        statement=plan.question.statement,
        outline=(*run.values, *run.results),
        quantities=partial(quantities_of, run),
    )
    if plan.is_plain and not part and not run.links:
        return whole

    steps = [
        replace(each, given=True) if isinstance(each, Step) and only_restates(run, each.name) else each
        for each in steps
    ]
    if explanations:
        steps = in_working_order(steps, run, explanations, system)
    if entries:  # a heading that has nothing under it is not printed
        entries.append(Section(_("Steps")))
    names = public_names(run)
    answers = [answer_of(run, name) for name in asked] if asked is not None else _usual_answers(run)
    own_checks = [each for each in steps if isinstance(each, Check) and each.name.startswith(OWN_PREFIX)]
    return replace(
        whole,
        entries=entries + [renamed(each, names) for each in steps] + closing,
        results=public_results(run, steps, part.results if part else list(run.results), names),
        answers=[replace(answer, name=names.get(answer.name, answer.name)) for answer in answers],
        conditions=[*run.conditions, *(check.condition for check in own_checks)],
        aliases=names,
        wholes=_wholes(whole, run, part) if drawn else (),
    )


def _assumptions(run: Run) -> list[Entry]:
    """One paragraph, so that it takes little of the paper."""
    texts = {f"text{index}": text for index, text in enumerate(dict.fromkeys(run.assumptions))}
    paragraph = Text(" ".join(f"{{{name}}}" for name in texts), **texts)
    return [Section(_("Assumptions")), Note(paragraph)] if texts else []


def renamed(entry: Entry, names: Mapping[str, str]) -> Entry:
    if not isinstance(entry, Step | Check):
        return entry
    stem, mark, rest = entry.name.partition(".exact")
    return replace(entry, name=names[stem] + mark + rest) if stem in names else entry


def public_results(
    run: Run, entries: Sequence[Entry], kept: Sequence[str], names: Mapping[str, str]
) -> dict[str, Symbol | bool | str]:
    """In the order in which they are printed."""
    printed = (
        each.name
        for each in entries
        if isinstance(each, Step | Decision | Check) and each.name in run.results
    )
    results = {
        names.get(name, name): run.results[name]
        for name in (*printed, *kept)
        if not name.startswith(LINK_MARK)
    }
    rows = {slot.field: names[name] for name, slot in run.plan.slots.items() if names.get(name) in results}
    return results | {field: results[name] for field, name in rows.items() if field.count(".") == 1}


def _usual_answers(run: Run) -> list[Answer]:
    """The unknowns, the calculator's own answers, and the student's lines that nothing goes on to use."""
    plan = run.plan
    unknowns = [each.source for each in plan.unknowns]
    own = [name for name in run.own if name not in unknowns]
    used = {
        source
        for name in run.results
        if not isinstance(run.entry(name), Check)
        for source in run.operands(name)
    }
    used.update(source for each in run.conditions for source in sources_in(each.left, each.right))
    ends = [name for name in own if name not in used and name not in plan.data][-_MOST_OWN_ANSWERS:]
    answers = [
        *(answer_of(run, name) for name in unknowns),
        *run.answers,
        *(answer_of(run, name) for name in ends),
    ]
    return answers or [answer_of(run, name) for name in own[-1:]]


def _wholes(whole: Solution, run: Run, part: Part | None) -> list[Solution]:
    """See `Solution.wholes`. A run that stopped short cannot be drawn."""
    if run.stopped:
        return []
    if part is None:
        return [whole]
    stand_ins = {name: value for name, value in run.free.items() if not isinstance(value, float)}
    shown = set(part.results)
    left_out = frozenset(part.tainted | {name for name in run.results if name not in shown})
    whole = replace(whole, left_out=left_out, concealed=bool(stand_ins))
    if not stand_ins:
        return [whole]
    for factor in (1.3, 0.8):
        others = {name: scaled(run.plan, name, value, factor) for name, value in stand_ins.items()}
        if all(others.values()):
            twin = Run(run.plan, {**run.free, **others}, part.dependencies.run.overrides)
            if not twin.stopped:
                return [whole, replace(whole, entries=twin.entries, results=twin.results, given=twin.given)]
    return []
