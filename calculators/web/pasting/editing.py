"""A paste put into the form's table, and taken out again."""

import re
from urllib.parse import parse_qsl, urlencode

from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import Unreadable
from calculators.engine.fields import Rows
from calculators.engine.text import Text
from calculators.engine.typed_numbers import normalised
from calculators.web.draft import Draft
from calculators.web.pasting.paste_box import PasteBox
from calculators.web.pasting.readings import Cell, Reading, is_settled, question, read_paste

_OWN = "own"


def edit_by_paste(draft: Draft, table: Rows, query: QueryDict) -> bool:
    """Returns whether one of the paste box's buttons was pressed."""
    name = table.name
    draft.pasted[name] = query.get(f"{name}.paste", "")
    box = PasteBox(table, query.get(f"{name}.paste_row", ""), query.get(f"{name}.paste_column", ""))
    draft.paste_boxes[name] = box
    action, _equals, value = query.get("action", "").partition("=")
    if action == f"unpaste.{name}":
        _restore(draft, table, value)
    elif action == f"paste.{name}":
        try:
            _paste(draft, box, value)
        except Unreadable as error:
            draft.errors.append(error.at(f"{name}.paste"))
    return action in (f"paste.{name}", f"unpaste.{name}")


def _paste(draft: Draft, box: PasteBox, chosen: str) -> None:
    table = box.table
    start = _start(box, len(draft.tables[table.name]))
    menus = {each.name: draft.menus.get(f"{table.name}.{each.name}", "") for each in table.columns}
    readings = read_paste(draft.pasted[table.name], table, start, menus)
    taken = readings[0] if is_settled(readings) else next((r for r in readings if r.key == chosen), None)
    if taken is None:
        box.offered = readings
        raise question(readings)
    draft.pasted[table.name] = ""
    draft.paste_boxes[table.name] = PasteBox(table, taken=taken, start=start, undo=_snapshot(draft, table))
    _put(draft, table, taken, start)


def _start(box: PasteBox, rows: int) -> Cell | None:
    names = [column.name for column in box.table.columns]
    column, row = names.index(box.column) if box.column in names else 0, normalised(box.row[:20])
    if not row:
        return Cell(0, column) if column else None
    last = min(max(rows, 1) + 1, box.table.most)
    if not row.isdecimal() or not 1 <= int(row) <= last:
        raise Unreadable("no_such_row", Text(_("Start at a row from `1` to {last}."), last=last))
    return Cell(int(row) - 1, column)


def _put(draft: Draft, table: Rows, reading: Reading, start: Cell | None) -> None:
    rows, first = (draft.tables[table.name], start.row) if start else ([], 0)
    rows += [{} for _ in range(len(rows), first + len(reading.rows))]
    for index, row in enumerate(reading.rows, first):
        rows[index] = rows[index] | row
        draft.retyped |= {f"{table.name}.{index}.{name}" for name in row}
    draft.tables[table.name] = rows


def _snapshot(draft: Draft, table: Rows) -> str:
    """The rows as they stand, and which cells are the student's own. The Undo button carries it."""
    rows = enumerate(draft.tables[table.name])
    cells = [(f"{index}.{name}", text) for index, row in rows for name, text in row.items() if text]
    own = [path for path, _text in cells if f"{table.name}.{path}" in draft.retyped]
    return urlencode([*cells, (_OWN, " ".join(own) if draft.example else "")], errors="ignore")


def _restore(draft: Draft, table: Rows, snapshot: str) -> None:
    cells, names = dict(parse_qsl(snapshot)), [column.name for column in table.columns]
    indices = [int(found[1]) for path in cells if (found := re.match(r"([0-9]{1,3})\.", path))]
    draft.tables[table.name] = [
        {name: cells[f"{index}.{name}"] for name in names if f"{index}.{name}" in cells}
        for index in range(min(max(indices, default=-1) + 1, table.most))
    ]
    draft.retyped = {path for path in draft.retyped if not path.startswith(f"{table.name}.")}
    draft.retyped |= {f"{table.name}.{path}" for path in cells.get(_OWN, "").split()}
