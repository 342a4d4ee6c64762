"""Seeded tables, written as the programs that students copy from write them."""

import csv
import io
from dataclasses import dataclass

from django.utils import translation

from calculators.engine.fields import Choice
from calculators.engine.text import plain_text

ARABIC_DIGITS = str.maketrans("0123456789", "٠١٢٣٤٥٦٧٨٩")
ARABIC_UNITS = {"mm": "مم", "cm": "سم", "m": "متر", "N": "نيوتن", "kN": "كيلو نيوتن", "kgf": "كغ"}
# The decimal mark, the mark of thousands, and the language.
LOCALES = {
    "en": (".", "", "en"),
    "en grouped": (".", ",", "en"),
    "de": (",", "", "en"),
    "de grouped": (",", ".", "en"),
    "fr grouped": (",", "\N{NARROW NO-BREAK SPACE}", "en"),
    "ar": (".", "", "ar"),
    "ar digits": ("٫", "٬", "ar"),
}


def delimited(mark, end):
    def write(lines):
        text = io.StringIO()
        csv.writer(text, delimiter=mark, lineterminator=end).writerows(lines)
        return text.getvalue().replace(f'""{end}', end)

    return write


def one_line(lines):
    return [[cell.replace("\n", " ") for cell in line] for line in lines]


def markdown(lines):
    rows = [f"| {' | '.join(line)} |" for line in one_line(lines)]
    return "\n".join([rows[0], "|" + ":---|" * len(lines[0]), *rows[1:]])


def aligned(lines):
    widths = [max(map(len, cells)) for cells in zip(*one_line(lines), strict=True)]
    rows = ["  ".join(map(str.ljust, line, widths)).rstrip() for line in one_line(lines)]
    return "\n".join(["```", rows[0], "-" * sum(widths), *rows[1:], "```"])


def typed(mark):
    return lambda lines: "\n".join(mark.join(cell or "-" for cell in line) for line in one_line(lines))


PROGRAMS = {
    "Excel": delimited("\t", "\r\n"),
    "LibreOffice": delimited("\t", "\n"),
    "Word": lambda lines: "".join("\t".join(f"{c} " for c in line) + "\r\n" for line in one_line(lines)),
    "CSV": delimited(",", "\r\n"),
    "CSV with semicolons": delimited(";", "\r\n"),
    "Markdown": markdown,
    "aligned": aligned,
    "chat with spaces": typed(" "),
    "chat with commas": typed(", "),
}


@dataclass
class Written:
    text: str
    rows: list  # each cell that is not empty: a choice's key, or a number and its unit
    program: str
    has_headings: bool


def written_table(chance, table, menus):
    """`menus` are the units that a number takes where the text gives none."""
    program = chance.choice(list(PROGRAMS))
    decimal, thousands, language = LOCALES[chance.choice(list(LOCALES))]
    has_headings = chance.random() < 0.7
    units_stand = chance.choice(["heading", "row", "cell", "menu"] if has_headings else ["cell", "menu"])
    columns = list(table.columns)
    while len(columns) > 2 and not is_needed(columns[-1]) and chance.random() < 0.4:
        columns.pop()
    if has_headings and chance.random() < 0.3:
        chance.shuffle(columns)
    units = {
        each.name: menus[each.name] if units_stand == "menu" else chance.choice(each.kind.menu[:3])
        for each in columns
        if each.name in menus
    }
    rows = [
        {each.name: value(chance, each) for each in columns if is_needed(each) or chance.random() < 0.9}
        for _ in range(chance.randint(1, min(table.most, 5)))
    ]

    def in_language(words):
        with translation.override(language):
            return plain_text(words)

    def unit(column):
        label = column.kind.unit(units[column.name]).label if column.name in units else ""
        return ARABIC_UNITS.get(label, label) if language == "ar" else label

    def cell(row, column):
        if column.name not in row or isinstance(column, Choice):
            return in_language(column.options[row[column.name]]) if column.name in row else ""
        text = f"{row[column.name]:,}".translate(str.maketrans({".": decimal, ",": thousands}))
        text = text.translate(ARABIC_DIGITS) if decimal == "٫" else text
        text = f"{text} {unit(column)}".strip() if units_stand == "cell" else text
        return f"\N{RIGHT-TO-LEFT MARK}{text}" if language == "ar" and program != "aligned" else text

    lines = [[cell(row, column) for column in columns] for row in rows]
    above = []
    if has_headings:
        by_label = chance.random() < 0.5 and len({str(each.label) for each in columns}) == len(columns)
        form = chance.choice(["{} ({})", "{}\n({})", "{} [{}]", "{}, {}"][: 3 if "chat" in program else 4])
        names = [
            in_language(each.label) if by_label else getattr(each, "symbol", "").replace("_", "") or each.name
            for each in columns
        ]
        with_units = [
            form.format(name, unit(each)) if unit(each) else name
            for name, each in zip(names, columns, strict=True)
        ]
        above = [with_units if units_stand == "heading" else names]
        above += [list(map(unit, columns))] if units_stand == "row" and units else []
    if chance.random() < 0.25:
        corner = chance.choice(["No.", "#", "Point"] if language == "en" else ["م", "الرقم"])
        above = [[corner if line is above[0] else "", *line] for line in above]
        lines = [[str(number), *line] for number, line in enumerate(lines, 1)]
    text = PROGRAMS[program](above + lines)
    if chance.random() < 0.15:
        text = f"{'Table 2' if language == 'en' else 'الجدول ٢'}\n{text}"
    meant = [
        {name: cell if isinstance(cell, str) else (cell, units.get(name, "")) for name, cell in row.items()}
        for row in rows
    ]
    return Written(text, meant, program, has_headings)


def is_needed(column):
    return column.default is None and not column.optional


def value(chance, column):
    if isinstance(column, Choice):
        return chance.choice(list(column.options))
    if column.kind.whole:
        return chance.randint(1, 40)
    if column.kind.name == "fraction":
        return chance.randint(80, 99) / 100
    size = chance.choice([chance.randint(2, 80), 50 * chance.randint(1, 90), chance.randint(101, 999) / 100])
    is_signed = column.allowed.above is None and column.allowed.at_least is None
    return -size if is_signed and chance.random() < 0.2 else size
