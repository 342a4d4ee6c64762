"""An input, or a cell of a table, by its path: `load` or `loads.0.x`."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from calculators.engine.fields import Field, Number, Rows, applies
from calculators.engine.inputs import numbered
from calculators.engine.text import Text, Words


class Place(NamedTuple):
    path: str
    field: Field
    table: Rows | None = None
    row: int = 0

    @property
    def label(self) -> Words:
        return cell_label(self.table, self.row, self.field) if self.table else self.field.label

    @property
    def notation(self) -> str:
        symbol = (self.field.symbol if isinstance(self.field, Number) else "") or "n"
        return numbered(symbol, self.row + 1 if self.table else 0)


def cell_label(table: Rows, index: int, column: Field) -> Text:
    return Text(_("{table}, row {row}: {column}"), table=table.label, row=index + 1, column=column.label)


def place_of(fields: tuple[Field, ...], path: str) -> Place | None:
    """A row of a table of one column stands for its cell."""
    name, _dot, rest = path.partition(".")
    field = next((each for each in fields if each.name == name), None)
    if field is None or not rest:
        return Place(path, field) if field else None
    row, _dot, column = rest.partition(".")
    if not isinstance(field, Rows) or not (row.isascii() and row.isdigit() and len(row) < 5):
        return None
    for each in field.columns:
        if each.name == column or (not column and len(field.columns) == 1):
            return Place(f"{name}.{int(row)}.{each.name}", each, field, int(row))
    return None


def value_at(values: Mapping[str, Any], place: Place) -> Any:
    if place.table is None:
        return values.get(place.path)
    rows = values.get(place.table.name) or []
    return rows[place.row].get(place.field.name) if place.row < len(rows) else None


def put(values: dict[str, Any], place: Place, value: object) -> None:
    """Rows are copied, so that whatever shares them is unchanged."""
    if place.table is None:
        values[place.path] = value
        return
    rows = values[place.table.name] = list(values[place.table.name])
    row = rows[place.row]
    rows[place.row] = {**row, place.field.name: value} if isinstance(row, Mapping) else value


def typed_boxes(fields: tuple[Field, ...], typed: Mapping[str, object]) -> Iterator[tuple[Place, str, str]]:
    """Each number's box that holds text: its place, the path that its errors carry, and the text."""
    for field in fields:
        raw = typed.get(field.name)
        if isinstance(field, Number) and isinstance(raw, str) and applies(field, fields, typed):
            yield Place(field.name, field), field.name, raw
        elif isinstance(field, Rows) and isinstance(raw, list) and applies(field, fields, typed):
            for index, row in enumerate(raw[: field.most]):
                for column in field.columns:
                    path, is_bare = f"{field.name}.{index}", not isinstance(row, Mapping)
                    cell = (row if len(field.columns) == 1 else None) if is_bare else row.get(column.name)
                    if isinstance(column, Number) and isinstance(cell, str):
                        place = Place(f"{path}.{column.name}", column, field, index)
                        yield place, path if is_bare else place.path, cell
