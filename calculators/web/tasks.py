"""The kind of question that a form is set to, and the boxes that it offers. No solver knows of it."""

from collections.abc import Iterable, Set

from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from calculators.engine.calculator import Preset, Task
from calculators.engine.fields import Choice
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


def filled(draft: Draft) -> set[str]:
    """The inputs, and the columns of tables, that say more than their defaults."""
    names = {
        each.name
        for each in draft.calculator.fields
        if draft.values.get(each.name, "") not in ("", each.default)
    }
    for table, rows in draft.tables.items():
        names.update(
            name
            for row in rows
            for column, text in row.items()
            if text
            for name in (table, f"{table}.{column}")
        )
    return names


def named_by(paths: Iterable[str]) -> set[str]:
    """The inputs and the columns that these boxes belong to."""
    parts = (path.split(".") for path in paths)
    return {name for first, *rest in parts for name in (first, ".".join((first, *rest[1:2])))}


def evident_task(draft: Draft) -> str:
    """The one that fits what is filled in, for a link or an example."""
    return draft.calculator.task_for(filled(draft)).key if draft.calculator.tasks else ""


def task_key(draft: Draft) -> str:
    is_known = draft.task == _EVERYTHING or draft.calculator.task(draft.task)
    return draft.task if is_known else evident_task(draft)


def current_task(draft: Draft) -> Task | None:
    return draft.calculator.task(task_key(draft))


def offered(draft: Draft, wanted: Set[str]) -> set[str]:
    """No box that is `wanted`, for its value or its error, is hidden, nor the choice that it hangs on."""
    names = {*draft.calculator.inputs_of(current_task(draft)), *wanted}
    return names | {each.when.choice for each in draft.calculator.fields if each.when and each.name in names}


def lacks_a_box(draft: Draft, faulty: Set[str], sent: QueryDict) -> bool:
    """Whether an error is at a box that the browser's form does not have."""
    calculator = draft.calculator
    hidden = calculator.inputs_of(None) - calculator.inputs_of(current_task(draft))
    return bool(faulty & hidden) and bool(faulty & hidden - named_by(sent))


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


def fills_for(draft: Draft, preset: Preset) -> dict[str, str]:
    """Without what this kind of question has no use for, such as an ultimate strength."""
    task = current_task(draft)
    return {
        name: text
        for name, text in preset.fills.items()
        if not (text and task and name in task.hides.split())
    }
