"""A worked formula with its numbers gathered, so that only the unknowns are left as symbols."""

from collections.abc import Callable
from functools import reduce
from typing import TypeAlias

from calculators.engine.expressions import (
    DEGREE,
    Call,
    Expr,
    Negative,
    Power,
    Product,
    Quotient,
    Series,
    Sum,
    Symbol,
    rebuilt,
)
from calculators.engine.unknowns.polynomials import Polynomial

Ratio: TypeAlias = tuple[Polynomial, Polynomial]
_MOST_TERMS = 9
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}


def is_constant(form: Expr) -> bool:
    return isinstance(form, Polynomial) and form.is_constant


def written(form: Expr) -> Expr:
    return form.written() if isinstance(form, Polynomial) else rebuilt(form, written)


class Folder:
    """It makes forms: expressions whose leaves are polynomials, each as large as it can be."""

    def __init__(self, unknowns: tuple[Symbol, ...]) -> None:
        self.unknowns = unknowns
        self.one = Polynomial(unknowns, {}).constant(1)

    def unknown(self, index: int) -> Polynomial:
        return self.one.in_one(index, (1, 1))

    def own_form(self, symbol: Symbol) -> Polynomial | None:
        sources = [each.source for each in self.unknowns]
        return self.unknown(sources.index(symbol.source)) if symbol.source in sources else None

    def fold(self, expr: Expr, form_of: Callable[[Symbol], Expr | None]) -> Expr:
        """`form_of` gives the form of a symbol that the unknowns move."""
        if isinstance(expr, Symbol):
            return form_of(expr) or self.one.constant(expr.number)
        if isinstance(expr, Series):
            return self.fold(expr.total, form_of)
        node = rebuilt(expr, lambda child: self.fold(child, form_of))
        if all(map(is_constant, node.children)):
            return self.one.constant(node.evaluate(DEGREE))
        match node:
            case Negative(operand):
                return self.times(self.one.constant(-1), operand)
            case Sum(terms):
                return self.sum(*terms)
            case Product(factors):
                return self.times(*factors)
            case Quotient(above, below):
                return self.over(above, below)
            case Power(base, exponent) if is_constant(exponent):
                return self._raised(base, exponent.evaluate(DEGREE), node)
            case Call(function, arguments):
                return self._called(function.name, arguments, node)
        return node

    def sum(self, *forms: Expr) -> Expr:
        terms = [term for form in forms for term in (form.terms if isinstance(form, Sum) else (form,))]
        if sum(not is_constant(term) for term in terms) > 1:
            terms = [self._expanded(term) for term in terms]
        others = [term for term in terms if not isinstance(term, Polynomial)]
        total = reduce(Polynomial.plus, (t for t in terms if isinstance(t, Polynomial)), self.one.constant(0))
        parts = [*others, total] if total.terms or not others else others
        return Sum(tuple(parts)) if parts[1:] else parts[0]

    def times(self, *forms: Expr) -> Expr:
        factors = [
            each for form in forms for each in (form.factors if isinstance(form, Product) else (form,))
        ]
        others = [each for each in factors if not isinstance(each, Polynomial)]
        leading = self.one
        for each in factors:
            if isinstance(each, Polynomial):
                if len((product := leading.times(each)).terms) > _MOST_TERMS:
                    others.append(each)
                else:
                    leading = product
        if not others or not leading.terms:
            return leading
        if len(others) == 1 and isinstance(others[0], Quotient):
            return self.over(self.times(leading, others[0].numerator), others[0].denominator)
        if len(others) == 1 and isinstance(others[0], Sum) and leading.is_term:
            return self.sum(*(self.times(leading, term) for term in others[0].terms))
        parts = others if leading.terms == self.one.terms else [leading, *others]
        return Product(tuple(parts)) if parts[1:] else parts[0]

    def over(self, above: Expr, below: Expr) -> Expr:
        if isinstance(below, Polynomial) and below.is_term:
            return self.times(below.raised(-1), above)
        if isinstance(below, Quotient):
            return self.over(self.times(above, below.denominator), below.numerator)
        if isinstance(above, Quotient):
            return self.over(above.numerator, self.times(above.denominator, below))
        if isinstance(above, Polynomial) and isinstance(below, Polynomial) and below.value:
            share = self.one.constant(above.value / below.value)
            if not above.plus(below.times(share), -1).terms:
                return share
        return Quotient(above, below)

    def _raised(self, base: Expr, exponent: float, node: Expr) -> Expr:
        if exponent in (0, 1):
            return base if exponent else self.one
        if isinstance(base, Polynomial) and base.is_term:
            return base.raised(exponent)
        if exponent == 2 and (square := self.squared(base, only_roots=True)):
            return square
        return node

    def squared(self, form: Expr, *, only_roots: bool = False) -> Expr | None:
        """Its square, if that clears its square roots. With `only_roots`, None unless it has one."""
        match form:
            case Call(function, (argument,)) if function.name == "sqrt":
                return argument
            case Product() | Quotient() if not only_roots or any(
                self.squared(child, only_roots=True) for child in form.children
            ):
                squares = [square for child in form.children if (square := self.squared(child))]
                if len(squares) == len(form.children):
                    return self.times(*squares) if isinstance(form, Product) else self.over(*squares)
            case Polynomial() if not only_roots:
                return form.times(form)
        return None

    def _called(self, name: str, arguments: tuple[Expr, ...], node: Expr) -> Expr:
        """Near the answer, `abs`, `min` and `max` each follow one branch."""
        if name in _ROOTS and arguments[0].evaluate(DEGREE) > 0:
            return self._raised(arguments[0], _ROOTS[name], node)
        if name == "abs":
            return self.times(self.one.constant(-1 if arguments[0].evaluate(DEGREE) < 0 else 1), arguments[0])
        if name in ("min", "max"):
            return (min if name == "min" else max)(arguments, key=lambda form: form.evaluate(DEGREE))
        return node

    def _expanded(self, form: Expr) -> Expr:
        ratio = self.as_ratio(form)
        return ratio[0] if ratio and ratio[1].terms == self.one.terms else form

    def as_ratio(self, form: Expr) -> Ratio | None:
        """The form as one polynomial over another, if it is that and they are short."""
        if isinstance(form, Polynomial):
            return form, self.one
        parts = [ratio for child in form.children if (ratio := self.as_ratio(child))]
        if len(parts) < len(form.children) or isinstance(form, Call):
            return None
        if isinstance(form, Power):
            if not is_constant(form.exponent) or (count := form.exponent.evaluate(DEGREE)) not in (
                2,
                3,
                4,
                -1,
                -2,
            ):
                return None
            parts = [parts[0] if count > 0 else (parts[0][1], parts[0][0])] * int(abs(count))
        elif isinstance(form, Quotient):
            parts[1] = parts[1][1], parts[1][0]
        above, below = parts[0]
        for top, bottom in parts[1:]:
            if not isinstance(form, Sum):
                above, below = above.times(top), below.times(bottom)
            elif bottom.terms == below.terms:
                above = above.plus(top)
            else:
                above, below = above.times(bottom).plus(top.times(below)), below.times(bottom)
            if max(len(above.terms), len(below.terms)) > _MOST_TERMS:
                return None
        return above, below
