"""A typed formula, and what it comes to in a box, in a line or as a condition."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NoReturn, TypeVar

from django.utils.translation import gettext_lazy as _

from calculators.engine import kinds, limits
from calculators.engine.errors import Unreadable
from calculators.engine.expressions import Comparison, Expr, Symbol, symbols_in
from calculators.engine.language.dimensions import PER_TIME_SQUARED, dimension_of, in_words, shown_in
from calculators.engine.language.faults import Fault, Span, placing_faults
from calculators.engine.language.grammar import Parsed, Sought, parse
from calculators.engine.language.leaves import Name, TypedAmount, span_of
from calculators.engine.language.meaning import NOT_ITS_UNIT, Meaning, Scope
from calculators.engine.language.quantities import Meant, as_kind, of_symbol, turning_like
from calculators.engine.language.tokens import is_arithmetic, tokens
from calculators.engine.solution import Caution
from calculators.engine.text import Message, Text
from calculators.engine.typed_numbers import normalised
from calculators.engine.units import Kind

Outcome = TypeVar("Outcome")
_OPERATOR = re.compile(r"[()@?√∛]|(?<![eE^])(?<=.)[-+]|[*/^] ?[\d ]|\d ?[*/^]|^[^\W\d]\w* ?[*/]")
_SPELLINGS = str.maketrans("؟؛÷⩽⩾", "?;/≤≥")


@dataclass(frozen=True)
class Resolved:
    meant: Meant
    cautions: tuple[Caution, ...] = ()
    is_fixed: bool = True  # it holds whatever values its names take
    relation: Comparison | None = None  # of a condition, whose kind `meant` has

    @property
    def sources(self) -> list[str]:
        sides = (self.meant.expr,) if self.relation is None else (self.relation.left, self.relation.right)
        return [symbol.source for symbol in symbols_in(*sides) if symbol.source]


class NoNames:
    def find(self, name: str) -> Meant | None:
        raise Unreadable("unknown_name", _("Only numbers and arithmetic can stand here, not names."))

    def defines(self, name: str) -> bool:
        return False

    def names(self) -> Iterable[str]:
        return ()


@dataclass(frozen=True)
class Formula:
    typed: str
    text: str
    parsed: Parsed
    title: str = ""  # what follows it on its line

    @property
    def is_sought(self) -> bool:
        return isinstance(self.parsed.right, Sought)

    @property
    def lone_name(self) -> str | None:
        return self.parsed.right.text if isinstance(self.parsed.right, Name) else None

    def refuse(self, code: str, message: Message, span: tuple[int, int], *mends: str) -> NoReturn:
        with placing_faults(self.typed, self.text, self.title):
            raise Fault(code, message, span, *mends)

    def in_box(self, kind: Kind, scope: Scope) -> Resolved:
        """Its kilograms are masses in a box of mass or density, else forces, unless that cannot fit."""

        def resolve(meaning: Meaning, parsed: Parsed) -> Resolved:
            expr = parsed.right.near if isinstance(parsed.right, Sought) else parsed.right
            assert expr is not None
            meant, whole = meaning.whole(expr), (0, len(self.text))
            if (
                kind.base
                and meant.is_plain
                and not (kind.base == "rad" and (meant.holds_pi or meant.is_ratio))
            ):
                units = [kind.unit(name).label for name in kind.menu[:4]]
                raise Fault("missing_unit", _("Add the unit, such as {units}."), whole, units=units)
            fitted = meaning.converted(meant, kind, whole, _("This is {found}, and {wanted} is needed here."))
            return _resolved(meaning, replace(of_symbol(Symbol("", 0, kind)), expr=fitted))

        return self._either_way(resolve, scope, masses=dimension_of(kind).holds_mass)

    def in_line(self, scope: Scope) -> Resolved:
        """The right side, or an unknown's unit or first guess, in the unit that follows the arrow."""

        def resolve(meaning: Meaning, parsed: Parsed) -> Resolved:
            expr = parsed.right.near or parsed.shown_in if isinstance(parsed.right, Sought) else parsed.right
            meant = meaning.whole(expr) if expr else of_symbol(Symbol("", 1, kinds.RATIO))
            if expr and parsed.shown_in:
                meant = _shown(meaning, meant, parsed.shown_in, span_of(expr, self.text))
            elif meant.dimension == PER_TIME_SQUARED:
                meant = replace(meant, expr=as_kind(meant, meant.kind) or meant.expr)
            return _resolved(meaning, meant)

        return self._attempt(resolve, scope)

    def as_condition(self, scope: Scope) -> Resolved:
        def resolve(meaning: Meaning, parsed: Parsed) -> Resolved:
            assert parsed.left is not None
            assert isinstance(parsed.right, Expr)
            relation, kind = meaning.compared(parsed.left, parsed.relation, parsed.right)
            return replace(_resolved(meaning, of_symbol(Symbol("", 0, kind))), relation=relation)

        if self.parsed.relation == "=":
            return self._either_way(resolve, scope, masses=True)
        return self._attempt(resolve, scope)

    def _either_way(
        self, resolve: Callable[[Meaning, Parsed], Resolved], scope: Scope, *, masses: bool
    ) -> Resolved:
        try:
            return self._attempt(resolve, scope, masses=masses)
        except Unreadable:
            with suppress(Unreadable):
                return self._attempt(resolve, scope, masses=not masses)
            raise

    def _attempt(
        self, resolve: Callable[[Meaning, Parsed], Outcome], scope: Scope, *, masses: bool = True
    ) -> Outcome:
        with placing_faults(self.typed, self.text, self.title):
            try:
                return resolve(Meaning(self.text, scope, masses=masses), self.parsed)
            except Fault as fault:
                # 80 N / mm² is a stress, as it is in a box, unless mm is a name.
                if fault.code == "unknown_name":
                    with suppress(Fault):
                        meaning = Meaning(self.text, scope, masses=masses)
                        return resolve(meaning, parse(self.text, spaced_units=True))
                raise


def _resolved(meaning: Meaning, meant: Meant) -> Resolved:
    meaning.refuse_mixed_scales(meant.kind)
    meant = replace(meant, holds_other_degrees=meaning.other_degrees is not None)
    return Resolved(meant, tuple(meaning.cautions), meaning.is_fixed)


def _shown(meaning: Meaning, meant: Meant, leaf: TypedAmount, span: Span) -> Meant:
    kind, unit = meaning.unit(leaf, like=meant)
    if meant.is_angle and not kind.base:
        raise Fault("wrong_dimension", NOT_ITS_UNIT, leaf.span, found=in_words(meant.kind))
    expr = meaning.converted(meant, kind, leaf.span, NOT_ITS_UNIT, about=span)
    if unit.name == "rad":
        meaning.warn_of_degrees(meant, kind, span)
    elif unit.name == "deg" and meant.is_plain and meant.is_ratio and meant.pis <= 0:
        meaning.warn_of_constant(meant.expr, span, is_angle=True)
    shown = kinds.FRACTION if leaf.spelt.is_percent else shown_in(kind, unit.name)
    whole = replace(of_symbol(Symbol("", 0, shown)), expr=expr, like=shown, is_ratio=meant.is_ratio)
    return turning_like(whole, meant)


def formula_text(typed: str) -> str:
    return normalised(typed).translate(_SPELLINGS)


def require_short(typed: str) -> None:
    if len(typed) > limits.LINE_LENGTH:
        message = _("This is too long. A formula or a line may have up to {limit} characters.")
        raise Unreadable("too_long", Text(message, limit=limits.LINE_LENGTH))


def read_formula(typed: str, title: str = "") -> Formula:
    require_short(typed + title)
    return _read(typed, title)


@lru_cache(maxsize=2048)
def _read(typed: str, title: str) -> Formula:
    text = formula_text(typed)
    with placing_faults(typed, text, title):
        try:
            return Formula(typed, text, parse(text), title)
        except Fault:
            with suppress(Fault):
                return Formula(typed, text, parse(text, spaced_units=True), title)
            raise


def is_question(typed: str) -> bool:
    return typed.lstrip(" \u200e\u200f\u061c").startswith(("?", "؟"))


def has_operator(typed: str) -> bool:
    """Whether a text that is no plain value was surely meant as a formula, and so gets a formula's error."""
    return bool(_OPERATOR.search(formula_text(typed)))


def is_bare_arithmetic(typed: str) -> bool:
    """Whether it is a formula, or a first guess, that waits for a unit."""
    with suppress(Unreadable, Fault):
        formula = read_formula(typed)
        return formula.parsed.left is None and is_arithmetic(tokens(formula.text))
    return False
