"""One of the student's own lines: a heading, a remark, a definition or a check."""

from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

from django.utils.translation import gettext_lazy as _

from calculators.engine import effort, limits
from calculators.engine.errors import Unreadable
from calculators.engine.expressions import Expr, Negative
from calculators.engine.language.formulas import Formula, formula_text, read_formula, require_short
from calculators.engine.language.leaves import Name, Numeral, TypedAmount, span_of
from calculators.engine.language.tokens import FUNCTIONS
from calculators.engine.text import printable


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Remark:
    text: str


@dataclass(frozen=True)
class Definition:
    name: str  # as typed
    leaf: Name
    formula: Formula
    title: str

    @property
    def datum(self) -> Numeral | TypedAmount | None:
        """Its number and unit, if that is all it is."""
        right = self.formula.parsed.right
        right = right.operand if isinstance(right, Negative) else right
        return (
            right if isinstance(right, Numeral | TypedAmount) and not self.formula.parsed.shown_in else None
        )


@dataclass(frozen=True)
class Requirement:
    formula: Formula
    title: str


Line: TypeAlias = Heading | Remark | Definition | Requirement


def read_line(typed: str) -> Line | None:
    """An empty line is None."""
    require_short(typed)
    effort.spend_reading(typed)
    return _read_line(typed)


@lru_cache(maxsize=2048)
def _read_line(typed: str) -> Line | None:
    if printable(typed).startswith("#"):
        return Heading(heading) if (heading := printable(typed).lstrip("# ")) else None
    code, mark, words = typed.partition("//")
    if not formula_text(code):
        return Remark(printable(words)) if printable(words) else None
    formula = read_formula(code, mark + words)
    left, relation = formula.parsed.left, formula.parsed.relation
    if left is None:
        message = _("Give this a name, as in `A = b*t`, or make it a check, as in `A <= 50 mm^2`.")
        formula.refuse("syntax", message, (0, len(formula.text)))
    if relation != "=":
        return Requirement(formula, printable(words))
    return Definition(printable(code.partition("=")[0]), _name(formula, left), formula, printable(words))


def _name(formula: Formula, left: Expr) -> Name:
    span = span_of(left, formula.text)
    if not isinstance(left, Name) or "." in left.text or not formula.text.startswith(left.text):
        message = _(
            "“{text}” cannot be given a value. A line starts with a new name; an equation goes"
            " in “such that”."
        )
        formula.refuse("not_a_name", message, span)
    if left.text in FUNCTIONS:
        formula.refuse("not_a_name", _("“{text}” is a function. Choose another name."), span)
    if len(left.text) > limits.NAME_LENGTH:
        formula.refuse(
            "too_long", _("This name is too long. Shorten it, and put its title after `//`."), span
        )
    return left


def read_equation(typed: str) -> Formula:
    code, mark, words = typed.partition("//")
    if code.rstrip().endswith("="):
        raise Unreadable("required", _("Give the value that it must have."))
    formula = read_formula(code, mark + words)
    parsed = formula.parsed
    if parsed.relation != "=" or formula.is_sought or parsed.shown_in:
        message = _("A condition is an equation, such as `stress_shear = 350 MPa`.")
        formula.refuse("not_an_equation", message, (0, len(formula.text)))
    return formula
