"""The kind of question that a form is set to, and the boxes that it offers. No solver knows of it."""

from collections.abc import Collection, Iterable

from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Task
from calculators.engine.fields import Choice, Field
from calculators.web.draft import Draft

CHOSEN, DRAWN = "page.task", "page.task_drawn"
_EVERYTHING = "all"


def task_menu(draft: Draft) -> Choice:
    options = {task.key: task.title for task in draft.calculator.tasks}
    return Choice(
        CHOSEN,
        _("Kind of question"),
        options | {_EVERYTHING: _("Something else: show every box")},
        default=evident_task(draft),
        hint=_("It only chooses the boxes to show. One that you have filled always stays."),
    )


def in_use(draft: Draft, each: Field) -> bool:
    has_rows = any(any(row.values()) for row in draft.tables.get(each.name, []))
    return has_rows or draft.values.get(each.name, "") not in ("", each.default)


def evident_task(draft: Draft) -> str:
    """The one that fits what is filled in, for a link or an example."""
    if not draft.calculator.tasks:
        return ""
    return draft.calculator.task_for(
        {each.name for each in draft.calculator.fields if in_use(draft, each)}
    ).key


def task_key(draft: Draft) -> str:
    is_known = draft.task == _EVERYTHING or draft.calculator.task(draft.task)
    return draft.task if is_known else evident_task(draft)


def current_task(draft: Draft) -> Task | None:
    return draft.calculator.task(task_key(draft))


def offered(draft: Draft, faulty: Collection[str]) -> set[str]:
    """No box that has a value or an error is hidden, nor the choice that it hangs on."""
    calculator, task = draft.calculator, current_task(draft)
    usual = calculator.inputs_of(task)
    fields = [
        each for each in calculator.fields if each.name in usual or each.name in faulty or in_use(draft, each)
    ]
    return {each.name for each in fields} | {each.when.choice for each in fields if each.when}


def lacks_a_box(draft: Draft, faulty: Iterable[str], sent: QueryDict) -> bool:
    """Whether an error is at a box that the browser's form does not have."""
    drawn = {name.partition(".")[0] for name in sent}
    names = {each.name for each in draft.calculator.fields}
    return bool(draft.calculator.tasks) and any(name in names and name not in drawn for name in faulty)


def change_task(draft: Draft, query: QueryDict) -> bool:
    """Returns whether the student has just chosen another."""
    if DRAWN not in query or query[DRAWN] == draft.task:
        return False
    before, after = (draft.calculator.task(key) for key in (str(query[DRAWN]), draft.task))
    for name, text in before.fills.items() if before and after else ():
        if draft.values.get(name) == text:
            del draft.values[name]
    draft.values |= after.fills if after else {}
    return True
