"""The menus with which an input is made to follow an earlier result."""

from typing import Any

from django.http import QueryDict

from calculators.engine.display import show
from calculators.engine.fields import Number
from calculators.engine.language.lines import Definition
from calculators.engine.questions.question import OWN_PREFIX
from calculators.engine.text import LeftToRight, Text, Words, plain_text
from calculators.projects.access import Access
from calculators.projects.document import own_lines
from calculators.projects.links import Worked, link_text
from calculators.web.draft import Draft, is_link
from calculators.web.form import path_label


def linked(draft: Draft, query: QueryDict) -> Draft:
    path, link = query.get("saved.input", ""), query.get("saved.result", "")
    if link and (line := _data_lines(draft).get(path)):
        return draft.with_value(path, f"{line.name} = {link}" + (f" // {line.title}" if line.title else ""))
    return draft.with_value(path, link) if link and any(path == cell[0] for cell in draft.cells()) else draft


def _data_lines(draft: Draft) -> dict[str, Definition]:
    """The student's lines that stand for an input: each only states a value, or follows one."""
    return {
        path: line
        for path, line in own_lines(draft)
        if isinstance(line, Definition) and (line.datum or is_link(line.formula.lone_name or ""))
    }


def _line_label(line: Definition) -> Words:
    return Text("{title} ({name})" if line.title else "{name}", title=line.title, name=LeftToRight(line.name))


def linker_context(allowed: Access, saved: Worked, draft: Draft) -> dict[str, Any]:
    """The two menus that make a link: this problem's numbers, and earlier results that could fill one."""
    inputs = [(path, field) for path, field, _text in draft.cells() if isinstance(field, Number)]
    bases = {field.kind.base for _path, field in inputs}
    lines = [(path, _line_label(line)) for path, line in _data_lines(draft).items()]
    results = [
        (
            f"{each.number}. {each.entry.title}",
            [
                (
                    link_text(each.entry.key, result.source if result.source == OWN_PREFIX + name else name),
                    plain_text(title),
                    str(show(result.value, result.kind, draft.system)),
                )
                for name, title, result in each.quantities()
                if lines or result.kind.base in bases
            ],
        )
        for each in allowed.chain
        if each.number < saved.number
    ]
    return {
        "link_inputs": [(path, path_label(draft, path)) for path, _field in inputs] + lines,
        "link_results": results,
    }
