"""The form's controls that change other fields: pickers, and the buttons of tables, boxes and steps."""

import re

from django.http import QueryDict

from calculators.engine.fields import Lines, Number, Rows
from calculators.engine.inputs import GIVEN_PREFIX
from calculators.engine.language.formulas import is_question
from calculators.engine.questions.paths import Place, place_of
from calculators.web import tasks
from calculators.web.draft import Draft
from calculators.web.draft_question import LISTS
from calculators.web.leftovers import clear_leftovers
from calculators.web.pasting.editing import edit_by_paste
from calculators.web.typed_system import typed_system


def apply_edits(draft: Draft, query: QueryDict) -> bool:
    """Returns whether the form changed, and so must be drawn again."""
    changed = tasks.change_task(draft, query)
    for picker in (picker for group in draft.calculator.groups for picker in group.pickers):
        picked = draft.picks[picker.name] = query.get(f"pick.{picker.name}", "")
        # A preset fills its fields once, so that later edits to them stand.
        is_new = picked and picked != query.get(f"pick.{picker.name}_applied")
        for preset in picker.presets if is_new else ():
            if preset.key == picked:
                fills = tasks.fills_for(draft, preset)
                draft.values |= fills
                draft.retyped |= fills.keys()
                changed = True
    for table in draft.calculator.fields:
        if isinstance(table, Rows):
            changed |= _edit_table(draft, table, query.get("action", ""))
            changed |= edit_by_paste(draft, table, query)
    changed |= _press(draft, query)
    if draft.follows_units:
        draft.system = typed_system(draft)
    return changed


def _press(draft: Draft, query: QueryDict) -> bool:
    verb, _dot, rest = query.get("action", "").partition(".")
    path, _equals, value = rest.partition("=")
    if (
        verb == "find"
        and (place := place_of(draft.calculator.fields, path))
        and isinstance(place.field, Number)
    ):
        _toggle_unknown(draft, place)
        draft.question.ask = [name for name in draft.question.ask if name != GIVEN_PREFIX + path]
        if not draft.count_unknowns():  # a condition with nothing to find would only be refused
            draft.question.such_that = []
    elif verb == "leftovers" and path == "clear":
        clear_leftovers(draft)
    elif verb == "leftovers" and path == "keep":
        draft.keeps_example = True
    elif verb == "own" and value:
        draft.overrides[path] = value
    elif verb == "insert" and path in LISTS:  # a palette's key, where no script puts it at the caret
        draft.question.lines[path] = _as_typed(query, path, draft.question.lines) + value
    elif verb == "insert" and any(
        isinstance(each, Lines) and each.name == path for each in draft.calculator.fields
    ):
        draft.values[path] = _as_typed(query, path, draft.values) + value
    elif verb == "remove" and path.startswith("such_that."):
        listed = enumerate(draft.question.such_that)
        draft.question.such_that = [text for index, text in listed if path != f"such_that.{index}"]
    else:
        return False
    return True


def _as_typed(query: QueryDict, name: str, texts: dict[str, str]) -> str:
    """With the space or the new line at its end, which a draft drops."""
    return re.sub(r"\r\n?", "\n", query.get(name, texts.get(name, "")))


def _toggle_unknown(draft: Draft, place: Place) -> None:
    """What the box held stays after the question mark, as a first guess, so a second press brings it back."""
    row = draft.values
    if place.table:
        rows = draft.tables[place.table.name]
        rows += [{} for _ in range(len(rows), min(place.row + 1, place.table.most))]
        row = rows[min(place.row, len(rows) - 1)]
    text = row.get(place.field.name, "")
    row[place.field.name] = (
        re.sub("^[^?؟]*[?؟]", "", text).strip() if is_question(text) else f"? {text}".strip()
    )


def _edit_table(draft: Draft, table: Rows, action: str) -> bool:
    rows = draft.tables.setdefault(table.name, [])
    if action == f"add.{table.name}":
        rows += [
            {} for _ in range(1 if rows else 2) if len(rows) < table.most
        ]  # one shows even in an empty table
        return True
    for index in range(len(rows)):
        if action == f"remove.{table.name}.{index}":
            del rows[index]
            draft.retyped = {_after_removing(path, table.name, index) for path in draft.retyped}
            return True
    return False


def _after_removing(path: str, table: str, removed: int) -> str:
    """The rows below a removed one move up."""
    cell = re.fullmatch(rf"{table}\.([0-9]{{1,4}})\.(\w+)", path)
    if not cell or int(cell[1]) < removed:
        return path
    return f"{table}.{int(cell[1]) - 1}.{cell[2]}" if int(cell[1]) > removed else ""
