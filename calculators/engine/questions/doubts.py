"""Numbers such as 1.450, whose dot is read as a decimal mark though many write thousands so."""

import re
from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from calculators.engine.language.unit_words import match_unit, measured, spaced_unit
from calculators.engine.questions.paths import typed_boxes
from calculators.engine.questions.plan import Plan
from calculators.engine.solution import Caution
from calculators.engine.text import LeftToRight, Text
from calculators.engine.typed_numbers import normalised

_THREE_DECIMALS = re.compile(r"\d\.\d{3}(?!\d)")
_TWOFOLD = re.compile(r"(?<![\w.,٫٬'^])(?<!\d )[1-9]\d{0,2}\.\d{3}(?![\d.,٫]) ?")
# By base unit: a value below the first is rare in a machine, and one above the second is not met.
_USUAL = {
    "mm": (0, 1e4),
    "mm^2": (0, 1e6),
    "mm^3": (0, 1e7),
    "mm^4": (0, 1e9),
    "N": (100, 1e6 - 1),
    "N/mm": (0.01, 999),
    "MPa": (0.5, 2.5e5),
    "N*mm": (1e3, 1e8),
    "N*mm/s": (2e4, 1e9 - 1),
    "rps": (10 / 60, 500),
    "s": (0, 1e9),
}
_MOST_DOUBTS = 5


def doubtful_numbers(plan: Plan) -> list[Caution]:
    question = plan.question
    boxes = (text for _place, _path, text in typed_boxes(plan.calculator.fields, plan.inputs))
    formulas = (getattr(each.line, "formula", None) for each in (*plan.before, *plan.after))
    texts = (*boxes, *(formula.typed for formula in formulas if formula), *question.such_that)
    doubts = dict.fromkeys(doubt for text in texts if _THREE_DECIMALS.search(text) for doubt in _doubts(text))
    message = _("{typed} was read as {decimal}. If you meant {thousands}, write it without the dot.")
    return [
        Caution(
            "doubtful_number",
            Text(
                message,
                typed=LeftToRight(f"{digits} {unit}"),
                decimal=LeftToRight(f"{float(digits):g} {unit}"),
                thousands=LeftToRight(f"{digits.replace('.', '')} {unit}"),
            ),
            printed=False,
        )
        for digits, unit in list(doubts)[:_MOST_DOUBTS]
    ]


def _doubts(typed: str) -> Iterator[tuple[str, str]]:
    """The thousandfold value must be likely, and this one unlikely or written with an idle zero."""
    text = normalised(typed)
    for found in _TWOFOLD.finditer(text):
        if spelt := spaced_unit(text, found.end()) or match_unit(text, found.end()):
            digits, (kind, unit) = found[0].strip(), measured(spelt.factors, masses=False)
            value, (low, high) = float(digits) * unit.size, _USUAL.get(kind.base, (0, 0))
            if 1000 * value <= high and (value < low or digits.endswith("0")):
                yield digits, unit.label
