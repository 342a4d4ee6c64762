"""Rows pasted from a spreadsheet or a text file, as the cells of a table."""

from calculators.engine.fields import Rows
from calculators.web.pasting.readings import is_settled, question, read_paste


def read_pasted_rows(text: str, table: Rows) -> list[dict[str, str]]:
    """Cells are left for their fields to read and judge. A text with several readings is refused."""
    readings = read_paste(text, table)
    if not is_settled(readings):
        raise question(readings)
    return readings[0].rows
