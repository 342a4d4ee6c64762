"""The names that results are known by. A student's step has its bare name unless the calculator has that."""

from collections.abc import Mapping

from django.utils.translation import gettext_lazy as _

from calculators.engine.expressions import Symbol
from calculators.engine.fields import Number
from calculators.engine.inputs import GIVEN_PREFIX
from calculators.engine.questions.givens import only_restates
from calculators.engine.questions.question import OWN_PREFIX
from calculators.engine.questions.run import Run, is_students
from calculators.engine.questions.scope import Names, Reach
from calculators.engine.solution import Answer, Check, Decision, Quantity, Step
from calculators.engine.text import LeftToRight, Text, Words


def public_names(run: Run) -> dict[str, str]:
    """For each of the student's steps, by its name in the run."""
    taken = {name for name in run.results if not is_students(name)}
    names = {}
    for prefix in (OWN_PREFIX, GIVEN_PREFIX):
        for name in [name for name in run.results if name.startswith(prefix)]:
            bare, other = name.removeprefix(prefix), run.results.get(name.removeprefix(prefix))
            is_echo = isinstance(other, Symbol) and other.source == name and run.entry(bare) is None
            names[name] = bare if bare not in taken or is_echo else name
            taken.add(bare)
    return names


def run_names(typed: Mapping[str, object], run: Run) -> dict[str, object]:
    """Overrides under the names that their steps have in a run."""
    inner = {public: name for name, public in public_names(run).items()}
    return {inner.get(name, name): raw for name, raw in typed.items()}


def title_of(run: Run, name: str) -> Words:
    result = run.results[name]
    source = result.source if isinstance(result, Symbol) else ""
    if entry := run.entry(name) or run.entry(source):
        return entry.title
    place = run.plan.place(source) or run.plan.place(GIVEN_PREFIX + name)
    return place.label if place else Text("{name}", name=LeftToRight(name))


def answer_of(run: Run, name: str) -> Answer:
    entry, result = run.entry(name), run.results[name]
    value: Symbol | Words = (
        result if isinstance(result, Symbol) else Text("{word}", word=LeftToRight(str(result)))
    )
    if isinstance(entry, Decision):
        value = entry.label
    elif isinstance(result, bool):
        value = _("Passes") if result else _("Fails")
    return Answer(name, title_of(run, name), value)


def quantities_of(run: Run) -> list[Quantity]:
    """The inputs that are numbers, then the steps, decisions and checks."""
    names = Names(run, Reach.RESULTS)
    quantities = []
    for field in run.plan.calculator.fields:
        source = GIVEN_PREFIX + field.name
        if isinstance(field, Number) and field.name in run.values and source not in run.plan.slots:
            symbol = run.symbol_of(source)
            quantities.append(Quantity(source, field.label, symbol, names.spelling(source), is_result=False))
    for entry in run.entries:
        if isinstance(entry, Decision | Check):
            quantities.append(Quantity(entry.name, entry.title, None, ""))
        elif isinstance(entry, Step) and (entry.on_request or not entry.tabulated):
            is_result = not (entry.given or only_restates(run, entry.name))
            quantities.append(
                Quantity(entry.name, entry.title, entry.symbol, names.spelling(entry.name), is_result)
            )
    return quantities
