"""The menus with which an input is made to follow an earlier result."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from calculators.engine import kinds
from calculators.engine.display import show
from calculators.engine.errors import Refusal
from calculators.engine.expressions import Symbol
from calculators.engine.fields import ANY, Number
from calculators.engine.language.leaves import TypedAmount
from calculators.engine.language.lines import Definition
from calculators.engine.language.unit_words import measured
from calculators.engine.questions.question import OWN_PREFIX
from calculators.engine.text import LeftToRight, Text, Words, plain_text
from calculators.engine.typed import Followed
from calculators.engine.units import Kind
from calculators.projects.access import Access
from calculators.projects.document import own_lines
from calculators.projects.links import Worked, link_text
from calculators.web.draft import Draft, is_link
from calculators.web.form import path_label

_SHARES = {kinds.RATIO, kinds.FRACTION}


@dataclass(frozen=True)
class _Input:
    """A box, or a line that only states a value or follows one."""

    label: Words
    fields: tuple[Number, ...]  # what it may be read as. None, for a line whose link is broken
    line: Definition | None = None

    def takes(self, result: Symbol) -> bool:
        return not self.fields or any(_fits(field, result, bool(self.line)) for field in self.fields)


def linked(draft: Draft, query: QueryDict) -> Draft:
    """With the link that the menus name, if it fits."""
    path, link = query.get("saved.input", ""), query.get("saved.result", "")
    chosen = _inputs(draft).get(path)
    if not chosen or _refusal(draft, chosen, link):
        return draft
    if line := chosen.line:
        return draft.with_value(path, f"{line.name} = {link}" + (f" // {line.title}" if line.title else ""))
    return draft.with_value(path, link)


def wants_other_results(query: QueryDict) -> bool:
    """Whether an input has been chosen that the second menu was not made for."""
    return query.get("saved.input") != query.get("saved.listed")


def linker_context(allowed: Access, saved: Worked, draft: Draft, query: QueryDict) -> dict[str, Any]:
    """The two menus: the inputs that some earlier result fits, and the results that fit the chosen one."""
    earlier = [(each, list(each.quantities())) for each in allowed.chain if each.number < saved.number]
    results = [result for _worked, quantities in earlier for _name, _title, result in quantities]
    inputs, path = _inputs(draft), query.get("saved.input", "")
    refusal = None
    if query.get("action") == "link" and path in inputs:
        refusal = _refusal(draft, inputs[path], query.get("saved.result", ""))
    # A table's column is one field, however many rows it has.
    by_fields = {(each.fields, bool(each.line)): each for each in inputs.values()}
    fillable = {key for key, each in by_fields.items() if any(map(each.takes, results))}
    offered = {name: each for name, each in inputs.items() if (each.fields, bool(each.line)) in fillable}
    if path not in offered:
        path = next(iter(offered), "")
    menus = [
        (
            f"{worked.number}. {worked.entry.title}",
            [
                (
                    link_text(
                        worked.entry.key, result.source if result.source == OWN_PREFIX + name else name
                    ),
                    plain_text(title),
                    str(show(result.value, result.kind, draft.system)),
                )
                for name, title, result in quantities
                if path and offered[path].takes(result)
            ],
        )
        for worked, quantities in earlier
    ]
    return {
        "link_inputs": [(name, each.label) for name, each in offered.items()],
        "link_input": path,
        "link_results": [menu for menu in menus if menu[1]],
        "link_refusal": refusal,
        "is_linking": bool(refusal) or query.get("action") == "fitting",
    }


def _refusal(draft: Draft, chosen: _Input, link: str) -> Words | None:
    if not draft.follow or not is_link(link):
        return _("Choose a result.")
    followed = draft.follow(link)
    if followed.result is None:
        return followed.origin
    if chosen.takes(followed.result):
        return None
    message = _("Nothing was linked: “{input}” cannot take {value}. The menu now has the results that fit.")
    return Text(message, input=chosen.label, value=followed.result)


def _fits(field: Number, result: Symbol, is_own_line: bool) -> bool:
    # A count is no efficiency, though neither has a unit. An own line's number may be anything.
    pair = {field.kind, result.kind}
    is_own = is_own_line or result.source.startswith(OWN_PREFIX)
    if bool(field.kind.base) != bool(result.kind.base):
        return False
    if not field.kind.base and len(pair) > 1 and pair != _SHARES and not is_own:
        return False
    if is_own_line:  # which has no range, and may be of a kind that no box takes
        return not field.kind.base or field.kind.accepts(result.kind.base)
    try:
        field.read(Followed(result, ""), field.name)
    except Refusal:
        return False
    return True


def _inputs(draft: Draft) -> dict[str, _Input]:
    inputs = {
        path: _Input(path_label(draft, path), (field,))
        for path, field, _text in draft.cells()
        if isinstance(field, Number)
    }
    for path, line in own_lines(draft):
        if isinstance(line, Definition) and (line.datum or is_link(line.formula.lone_name or "")):
            name = LeftToRight(line.name)
            label = Text("{title} ({name})" if line.title else "{name}", title=line.title, name=name)
            fields = tuple(Number(path, "", "", kind, ANY) for kind in _kinds_of(line, draft))
            inputs[path] = _Input(label, fields, line)
    return inputs


def _kinds_of(line: Definition, draft: Draft) -> Iterator[Kind]:
    if isinstance(line.datum, TypedAmount):  # its kilograms may be a mass or a force
        yield from (measured(line.datum.spelt.factors, masses=masses)[0] for masses in (False, True))
    elif line.datum:
        yield kinds.RATIO
    elif draft.follow and (result := draft.follow(line.formula.lone_name or "").result):
        yield result.kind
