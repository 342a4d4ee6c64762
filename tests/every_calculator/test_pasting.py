import random
from collections import Counter
from contextlib import suppress

from calculators.engine.errors import Unreadable
from calculators.engine.fields import Choice, Number, Rows
from calculators.engine.typed import read_quantity
from calculators.topics.registry import calculators
from calculators.web.pasting.readings import is_settled, read_paste
from tests.support.pasted_texts import PROGRAMS, written_table

TABLES = list({each: None for c in calculators().values() for each in c.fields if isinstance(each, Rows)})


def understood(rows, table):
    def cell(text, column):
        if isinstance(column, Choice):
            return text
        with suppress(Unreadable):
            reading = read_quantity(text, column.kind)
            return reading.number, reading.unit.name

    return [{c.name: cell(row[c.name], c) for c in table.columns if row.get(c.name)} for row in rows]


def outcome(seed):
    table = TABLES[seed % len(TABLES)]
    menus = {c.name: c.kind.menu[0] for c in table.columns if isinstance(c, Number) and c.kind.menu}
    written = written_table(random.Random(seed), table, menus)
    try:
        readings = read_paste(written.text, table, menus=menus)
    except Unreadable:
        return written, "refused"
    is_among_them = written.rows in [understood(each.rows, table) for each in readings]
    if is_settled(readings):
        return written, "read" if is_among_them else "misread"
    return written, "offered" if is_among_them else "not offered"


def test_a_pasted_table_is_read_rightly_or_questioned_and_is_never_another_table():
    outcomes = [outcome(seed) for seed in range(630)]
    assert [written.text for written, result in outcomes if result == "misread"] == []
    for program in PROGRAMS:
        counts = Counter(result for written, result in outcomes if written.program == program)
        assert counts["read"] >= 0.6 * counts.total(), program
        assert counts["read"] + counts["offered"] >= 0.95 * counts.total(), program
