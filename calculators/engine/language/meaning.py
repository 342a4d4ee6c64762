"""A parsed formula given its meaning: its names are looked up, and its dimensions checked."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import reduce
from typing import Protocol

from django.utils.translation import gettext_lazy as _

from calculators.engine import functions, kinds
from calculators.engine.display import Shown, exact, same_figures
from calculators.engine.errors import Unreadable
from calculators.engine.expressions import (
    Amount,
    Comparison,
    Empirical,
    Expr,
    InUnit,
    Literal,
    Measure,
    Negative,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    symbols_in,
)
from calculators.engine.language import quantities
from calculators.engine.language.constants import conversion_constant
from calculators.engine.language.dimensions import (
    MOST_POWER,
    PER_TIME,
    PLAIN,
    Dimension,
    dimension_of,
    in_words,
    is_derived,
    shown_in,
)
from calculators.engine.language.faults import Fault, Span, two_readings
from calculators.engine.language.leaves import Name, Numeral, TypedAmount, TypedCall, TypedPi, span_of
from calculators.engine.language.names import nearest_name
from calculators.engine.language.quantities import Meant, of_symbol
from calculators.engine.language.tokens import tokens
from calculators.engine.language.unit_words import measured
from calculators.engine.solution import Caution
from calculators.engine.text import LeftToRight, Message, Text, printable, shortened
from calculators.engine.units import Kind, Unit

NOT_ITS_UNIT = _("This is {found}, which “{text}” does not measure.")
_RARE_UNITS = ("t", "h")  # more often a thickness and a height
_ROOTS = {"sqrt": (functions.sqrt, 1 / 2), "cbrt": (functions.cbrt, 1 / 3)}
_PICKS = {"abs": functions.absolute, "min": functions.least, "max": functions.greatest}
_ROUNDINGS = {"ceil": functions.ceil, "floor": functions.floor, "round": functions.nearest}
_OF_NUMBERS = {name: getattr(functions, name) for name in ("exp", "ln", "log10", "asin", "acos", "atan")}
_OF_ANGLES = {name: getattr(functions, name) for name in ("sin", "cos", "tan")}


class Scope(Protocol):
    """The names that a formula may use."""

    def find(self, name: str) -> Meant | None:
        """It raises Unreadable for a name that is known but cannot be used."""

    def defines(self, name: str) -> bool: ...

    def names(self) -> Iterable[str]: ...


class Meaning:
    def __init__(self, text: str, scope: Scope, *, masses: bool = True) -> None:
        self.text, self.scope, self.masses = text, scope, masses
        self.cautions: list[Caution] = []
        self.is_fixed = True  # false if its dimension hangs on the value of a name
        self.has_level = False
        self.other_degrees: Span | None = None  # an amount in K or °F, or a name that holds one

    def of(self, expr: Expr) -> Meant:
        match expr:
            case Numeral(number):
                return Meant(Literal(exact(number)))
            case TypedPi():
                return Meant(functions.pi, pis=1, holds_pi=True)
            case Name():
                return self._named(expr)
            case TypedAmount():
                return self._amount(expr)
            case Negative(operand):
                return replace(meant := self.of(operand), expr=Negative(meant.expr))
            case Sum(terms):
                return self._sum(terms)
            case Product((number, TypedAmount(is_unit=True) as unit)):
                return self._in_unit(number, unit)
            case Product() | Quotient():
                return self._product(expr)
            case Power():
                return self._power(expr)
        assert isinstance(expr, TypedCall)
        return self._call(expr)

    def whole(self, expr: Expr) -> Meant:
        """A formula that is part of no other."""
        meant = self.of(expr)
        shaft = {dimension_of(kinds.TORQUE), dimension_of(kinds.POWER)}
        others = {dimension_of(symbol.kind) for symbol in symbols_in(meant.expr)} - {meant.dimension}
        if (
            meant.turns
            and not meant.pis
            and meant.dimension in shaft
            and others & shaft
            and not self.cautions
        ):
            why = _("“{text}” has a speed in revolutions and no $2π$. The angular speed is `2*pi*N`.")
            self._warn("speed_in_turns", why, self._span(expr))
        return meant

    def refuse_mixed_scales(self, kind: Kind) -> None:
        """Beside a level, 300 K may be a rise or another level, and the two differ by 273."""
        if self.other_degrees and (self.has_level or kind is kinds.TEMPERATURE_LEVEL):
            message = _(
                "“{text}” is in `K` or `°F`, and temperatures here are in `°C`. Write it in `°C`, even if it"
                " is a rise."
            )
            raise Fault("not_celsius", message, self.other_degrees)

    def warn_of_degrees(self, meant: Meant, kind: Kind, span: Span) -> None:
        is_bare = meant.is_plain and not meant.holds_pi and not meant.is_ratio and meant.expr != Literal(0)
        if is_bare and kind.name == kinds.ANGLE.name:
            why = _("“{text}” has no unit, so it is taken in degrees. If it is in radians, add `rad`.")
            self._warn("read_as_degrees", why, span)

    def warn_of_constant(self, product: Expr, span: Span, *, is_angle: bool = False) -> None:
        if (constant := conversion_constant(product, is_angle=is_angle)) is not None:
            why = _(
                "{constant} in “{text}” looks like a constant that converts units. Quantities here carry"
                " their units and convert themselves, so leave it out, or take bare numbers with `value`."
            )
            self._warn("conversion_constant", why, span, constant=constant)

    def compared(self, left: Expr, relation: str, right: Expr) -> tuple[Comparison, Kind]:
        sides, kind, operands = self._alike([left, right])
        if not any(each.is_arc or isinstance(each.expr, Symbol) for each in operands):
            for meant, typed in zip(operands, (left, right), strict=True):
                self.warn_of_degrees(meant, kind, self._span(typed))
        return Comparison(sides[0], relation, sides[1]), kind

    def converted(
        self, meant: Meant, kind: Kind, span: Span, message: Message, about: Span | None = None
    ) -> Expr:
        """`message` is the fault if it cannot be done. It may name what is `found` and what is `wanted`.

        A warning is `about` that part of the text, if it is not the span.
        """
        expr = quantities.as_kind(meant, kind)
        if expr is None:
            found, gap = in_words(meant.kind), meant.dimension.times(dimension_of(kind), -1)
            if abs(gap.time) == 2 and gap == Dimension(length=-gap.time / 2, time=gap.time):
                found = Text(_("{found} (`kg` is a mass here, and `kgf` a force)"), found=found)
            raise Fault("wrong_dimension", message, span, found=found, wanted=in_words(kind))
        is_untold = not (meant.like or meant.pis or meant.turns)
        if meant.dimension == PER_TIME and expr is not meant.expr and is_untold:
            why = _(
                "“{text}” is taken as an angular speed in `rad/s`, so it is divided by $2π$ to count turns."
            )
            self._warn("read_as_radians", why, about or span)
        return expr

    def unit(self, leaf: TypedAmount, like: Meant | None = None) -> tuple[Kind, Unit]:
        """What a unit measures. Its kilograms are whatever makes it `like` a quantity."""
        readings = [measured(leaf.spelt.factors, masses=masses) for masses in (self.masses, not self.masses)]
        fitting = (each for each in readings if like and quantities.as_kind(like, each[0]) is not None)
        kind, unit = next(fitting, readings[0])
        if kind is kinds.TEMPERATURE_RISE and not leaf.spelt.is_celsius:
            self.other_degrees = leaf.span
        return (shown_in(kind, unit.name) if is_derived(kind) or kind is kinds.TIME else kind), unit

    def _warn(self, code: str, message: Message, span: Span, **values: object) -> None:
        part = LeftToRight(shortened(printable(self.text[slice(*span)])))
        if all(caution.code != code for caution in self.cautions):
            self.cautions.append(Caution(code, Text(message, text=part, **values)))

    def _span(self, expr: Expr) -> Span:
        return span_of(expr, self.text)

    def _named(self, name: Name) -> Meant:
        try:
            meant = self.scope.find(name.text)
        except Unreadable as error:
            raise Fault(error.code, "{why}", name.span, *error.suggestions, why=error.message) from None
        if meant is not None:
            self.has_level |= meant.like is kinds.TEMPERATURE_LEVEL
            self.other_degrees = name.span if meant.holds_other_degrees else self.other_degrees
            return meant
        advice = {
            "g": _("$g$ has no value until you give it one. Write the line `g = 9.81 m/s^2`."),
            "e": _("“{text}” is not defined. For a power of $e$, write `exp(x)`."),
        }
        close = None if name.text in advice else nearest_name(name.text, self.scope.names())
        if close:
            raise Fault("unknown_name", _("“{text}” is not defined. Did you mean {first}?"), name.span, close)
        raise Fault("unknown_name", advice.get(name.text, _("“{text}” is not defined.")), name.span)

    def _amount(self, leaf: TypedAmount) -> Meant:
        self._refuse_names_in(leaf)
        kind, unit = self.unit(leaf)
        written = str(Shown(leaf.number, unit))
        value = same_figures(leaf.number * unit.size, exact(leaf.number))
        return of_symbol(Amount("", value, kind, written=written))

    def _refuse_names_in(self, leaf: TypedAmount) -> None:
        spelt, text = leaf.spelt, self.text
        if spelt.is_usual:
            return
        for index, (word, at) in enumerate(spelt.words):
            if not self.scope.defines(word):
                continue
            start, end = leaf.span
            if (cut := text.rfind("/(", start, at)) > 0:
                above, below = text[start:cut], text[cut + 2 : end]
                raise two_readings(leaf.span, f"{above} / ({below}", f"{above} / (1 {below}")
            if index:
                before, sign, rest = text[start : at - 1], text[at - 1].replace(".", "*"), text[at:end]
                raise two_readings(leaf.span, f"{before} {sign} {rest}", f"{before} {sign} (1 {rest})")
            if leaf.joined:
                number, rest = text[start:at], text[at:end]
                unit = f"{number} {rest}" if number or text[at - 1] != " " else f"* 1 {rest}"
                raise two_readings(leaf.span, f"{number}*{rest}", unit)
            if word in _RARE_UNITS or any(token.type == "NAME" for token in tokens(text)[1:]):
                why = _("In “{text}”, {word} is read as a unit. For your own {word}, put `*` before it.")
                self._warn("unit_not_name", why, leaf.span, word=LeftToRight(word))

    def _in_unit(self, number: Expr, leaf: TypedAmount) -> Meant:
        self._refuse_names_in(leaf)
        meant, (kind, unit) = self.of(number), self.unit(leaf)
        if meant.is_angle and leaf.spelt.is_angle:
            return meant
        if not meant.is_plain:
            raise Fault("wrong_unit", _("What stands before “{text}” has its unit already."), leaf.span)
        if unit.name == "deg" and meant.pis > 0:
            why = _("“{text}” holds $π$ but is taken in degrees. If it is in radians, write `rad` after it.")
            self._warn("read_as_degrees", why, self._span(number))
        return replace(of_symbol(Symbol("", 0, kind)), expr=InUnit(meant.expr, unit))

    def _alike(self, parts: list[Expr]) -> tuple[list[Expr], Kind, list[Meant]]:
        operands = [self.of(part) for part in parts]
        kind = quantities.common_kind(operands)
        if any(each.is_arc for each in operands):
            operands = [replace(each, is_ratio=True) for each in operands]
        message = _("“{text}” is {found}, so it cannot be added to or compared with {wanted}.")
        exprs = [
            meant.expr
            if meant.like is kind and not meant.pis
            else self.converted(meant, kind, self._span(part), message)
            for meant, part in zip(operands, parts, strict=True)
        ]
        return exprs, kind, operands

    def _sum(self, terms: tuple[Expr, ...]) -> Meant:
        exprs, kind, operands = self._alike([t.operand if isinstance(t, Negative) else t for t in terms])
        signed = (
            Negative(expr) if isinstance(term, Negative) else expr
            for expr, term in zip(exprs, terms, strict=True)
        )
        return quantities.combined(Sum(tuple(signed)), kind, operands)

    def _product(self, expr: Product | Quotient) -> Meant:
        parts = [self.of(child) for child in expr.children]
        exprs = tuple(part.expr for part in parts)
        whole, power = (Product(exprs), 1) if isinstance(expr, Product) else (Quotient(*exprs), -1)
        self.warn_of_constant(whole, self._span(expr))
        return self._modest(reduce(lambda a, b: quantities.multiplied(whole, a, b, power), parts), expr)

    def _modest(self, meant: Meant, typed: Expr) -> Meant:
        if any(abs(power) > MOST_POWER for power in meant.dimension):
            raise Fault("out_of_range", _("“{text}” raises a unit to too high a power."), self._span(typed))
        return meant

    def _number(self, typed: Expr) -> Meant:
        meant = self.of(typed)
        message = _("“{text}” is {found}, and a plain number is needed here. `value(t; mm)` gives one.")
        self.converted(meant, kinds.RATIO, self._span(typed), message)
        return meant

    def _power(self, power: Power) -> Meant:
        base, exponent = self.of(power.base), self._number(power.exponent)
        if base.dimension == PLAIN:
            # Its units cancel first, or a high power of their constant would overflow.
            has_units = any(symbol.kind.base for symbol in symbols_in(base.expr))
            bare = Empirical(base.expr, kinds.RATIO.unit("")) if has_units else base.expr
            return Meant(
                Power(bare, exponent.expr), holds_pi=base.holds_pi, is_ratio=base.is_ratio or has_units
            )
        self.is_fixed &= not any(symbols_in(exponent.expr))
        try:
            times = min(max(exponent.expr.value, -1e6), 1e6)
            meant = quantities.raised(Power(base.expr, exponent.expr), base, times)
        except (ArithmeticError, ValueError):
            raise Fault(
                "impossible", _("“{text}” cannot be worked out."), self._span(power.exponent)
            ) from None
        return self._modest(replace(meant, is_ratio=True), power)

    def _call(self, call: TypedCall) -> Meant:
        name, arguments = call.function.name, list(call.arguments)
        counts = {"min": range(2, 99), "max": range(2, 99), "value": (2,)} | dict.fromkeys(_ROUNDINGS, (1, 2))
        if len(arguments) not in counts.get(name, (1,)):
            message = _("“{text}” has the wrong number of values. Part them with `;`, as in `max(a; b)`.")
            raise Fault("syntax", message, call.span)
        if name == "value":
            return self._value(*arguments)
        if name in _ROUNDINGS:
            return self._rounded(_ROUNDINGS[name], call)
        if name in _PICKS:
            exprs, kind, operands = self._alike(arguments)
            return quantities.combined(_PICKS[name](*exprs), kind, operands)
        if name in _ROOTS:
            (root, power), meant = _ROOTS[name], self.of(arguments[0])
            return replace(quantities.raised(root(meant.expr), meant, power), holds_pi=meant.holds_pi)
        if name in _OF_ANGLES:
            return Meant(_OF_ANGLES[name](self._angle(arguments[0])), is_ratio=True)
        like = kinds.ANGLE if call.function.gives_angle else None
        return Meant(_OF_NUMBERS[name](self._number(arguments[0]).expr), like=like, is_ratio=name == "ln")

    def _angle(self, typed: Expr) -> Expr:
        meant, span = self.of(typed), self._span(typed)
        if meant.is_plain and meant.is_ratio and not meant.holds_pi:
            if not any(symbol.notation for symbol in symbols_in(meant.expr)):
                meant = replace(
                    meant, is_ratio=any(symbol.kind.base != "rad" for symbol in symbols_in(meant.expr))
                )
            if meant.is_ratio:
                why = _("“{text}” is a ratio of quantities, so as an angle it is taken in radians.")
                self._warn("read_as_radians", why, span)
        return self.converted(
            meant, kinds.ANGLE, span, _("“{text}” is {found}, and an angle is needed here.")
        )

    def _rounded(self, rounding: Callable[..., Expr], call: TypedCall) -> Meant:
        if len(call.arguments) == 2:
            (number, multiple), kind, operands = self._alike(list(call.arguments))
            return quantities.combined(rounding(number / multiple) * multiple, kind, operands)
        meant = self.of(call.arguments[0])
        if meant.is_plain:
            return Meant(rounding(meant.expr))
        message = _("Say what multiple to round to, as in {first}.")
        mend = f"{self.text[call.span[0] : call.span[1] - 1]}; 1 {meant.kind.displayed[0]})"
        raise Fault("wrong_dimension", message, call.span, mend)

    def _value(self, typed: Expr, leaf: Expr) -> Meant:
        if not isinstance(leaf, TypedAmount) or not leaf.is_unit:
            raise Fault("unknown_unit", _("The unit “{text}” is not known."), self._span(leaf))
        meant = self.of(typed)
        kind, unit = self.unit(leaf, like=meant)
        expr = self.converted(meant, kind, leaf.span, NOT_ITS_UNIT)
        if isinstance(expr, Symbol) and expr.notation:
            return Meant(Measure(expr, unit))
        return Meant(expr / Amount("", unit.size, kind, written=str(Shown(1, unit))))
