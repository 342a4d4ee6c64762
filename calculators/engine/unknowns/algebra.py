"""Solving a folded equation line by line, as it is done on paper.

The root is known already. It serves to choose among an inverse's branches, and to prove each line.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from calculators.engine import functions
from calculators.engine.expressions import DEGREE, Call, Expr, Literal, Power, Product, Quotient, Sum
from calculators.engine.unknowns.folding import Folder, is_constant, written
from calculators.engine.unknowns.polynomials import Polynomial, number, power_of
from calculators.engine.working import by_hand

Equation = tuple[Expr, Expr]
_AGREEMENT = 5e-4


@dataclass
class Isolated:
    lines: list[tuple[Expr, ...]] = field(default_factory=list)
    answer: Expr | None = None  # what the unknown equals, or None if algebra does not get there
    is_quadratic: bool = False


def unknowns_in(*forms: Expr) -> set[int]:
    polynomials = (node for form in forms for node in form.walk() if isinstance(node, Polynomial))
    return {
        index for each in polynomials for powers in each.terms for index, power in enumerate(powers) if power
    }


def isolate(folder: Folder, equation: Equation, index: int) -> Isolated:
    """`index` is the equation's only unknown."""
    left, right = equation[::-1] if is_constant(equation[0]) else equation
    found, unknown = Isolated(), folder.unknown(index)
    while is_constant(right) and not isinstance(left, Polynomial) and (undone := _undone(left, right)):
        left, inverse = undone
        if isinstance(left, Polynomial) and left.terms == unknown.terms:
            found.answer = inverse
            return found
        right = folder.one.constant(by_hand(inverse))
        found.lines.append((written(left), inverse, written(right)))
    if not (isinstance(left, Polynomial) and isinstance(right, Polynomial)):
        if (cleared := cleared_equation(folder, (left, right))) is None:
            return Isolated()
        left, right = cleared
        found.lines.append((written(left), written(right)))
    return _solve_polynomial(left, right, index, found)


def cleared_equation(folder: Folder, equation: Equation) -> tuple[Polynomial, Polynomial] | None:
    """Without its denominators, and if need be without its square roots."""
    for sides in (equation, tuple(map(folder.squared, equation))):
        first, second = (side and folder.as_ratio(side) for side in sides)
        if first and second:
            return first[0].times(second[1]), second[0].times(first[1])
    return None


def _agrees(expr: Expr, value: float) -> bool:
    return math.isclose(by_hand(expr), value, rel_tol=_AGREEMENT, abs_tol=1e-12)


def _undone(form: Expr, result: Expr) -> tuple[Expr, Expr] | None:
    """The one operand that holds the unknown, and what it equals."""
    moving = [child for child in form.children if not is_constant(child)]
    if len(moving) != 1:
        return None
    value = moving[0].evaluate(DEGREE)
    inverse = next((each for each in _inverses(form, result.evaluate(DEGREE)) if _agrees(each, value)), None)
    return (moving[0], inverse) if inverse else None


def _inverses(form: Expr, value: float) -> Iterator[Expr]:
    c = number(value)
    k = next((child.evaluate(DEGREE) for child in form.children if is_constant(child)), 0.0)
    match form:
        case Sum():
            yield _less(c, k)
        case Product():
            yield c / number(k)
        case Quotient():
            yield number(k) / c
        case Power(base) if is_constant(base):
            yield functions.log10(c) if k == 10 else functions.ln(c) / functions.ln(number(k))
        case Power():
            yield from _roots(c, value, k)
        case Call(function) if function.takes_angle:
            angle = getattr(functions, f"a{function.name}")(c)
            half, whole = number(180, degrees=True), number(360, degrees=True)
            yield from (angle, half - angle, half + angle, -angle, whole - angle, whole + angle)
        case Call(function) if function.gives_angle:
            yield getattr(functions, function.name[1:])(number(value, degrees=True))
        case Call(function):
            inverses = {"sqrt": c**2, "cbrt": c**3, "log10": Literal(10) ** c}
            inverses |= {"exp": functions.ln(c), "ln": functions.exp(c)}
            yield from filter(None, [inverses.get(function.name)])


def _less(first: Expr, second: float) -> Expr:
    return first - number(second) if second > 0 else first + number(-second)


def _roots(expr: Expr, value: float, power: float) -> Iterator[Expr]:
    if power < 0:
        expr, power = (expr.denominator / expr.numerator if isinstance(expr, Quotient) else 1 / expr), -power
    if power == 1:
        yield expr
        return
    root = power_of(expr if value > 0 or power == 3 else -expr, 1 / power)
    yield from (root, -root)


def _solve_polynomial(left: Polynomial, right: Polynomial, index: int, found: Isolated) -> Isolated:
    gathered = left.plus(right, -1)
    terms = sorted(((powers[index], factor) for powers, factor in gathered.terms.items()), reverse=True)
    candidates: Iterator[Expr] = iter(())
    if len(terms) == 1:
        candidates = iter([number(0)])
    elif len(terms) == 2:
        candidates = _two_terms(left, right, index, terms, found)
    elif len(terms) == 3 and math.isclose(terms[0][0] - terms[1][0], terms[1][0] - terms[2][0]):
        step = terms[0][0] - terms[1][0]
        a, b, c = (factor * math.copysign(1, terms[0][1]) for _power, factor in terms)
        standard = gathered.in_one(index, (2 * step, a), (step, b), (0, c))
        if right.terms or standard.terms != left.terms:
            found.lines.append((standard.written(), number(0)))
        radical = functions.sqrt(number(abs(b)) ** 2 - 4 * number(a) * number(c))
        roots = ((number(-b) + sign) / (2 * number(a)) for sign in (radical, -radical))
        candidates = (each for root in roots for each in _roots(root, by_hand(root), step))
        found.is_quadratic = True
    found.answer = next((each for each in candidates if _agrees(each, left.unknowns[index].number)), None)
    return found if found.answer else Isolated()


def _two_terms(
    left: Polynomial, right: Polynomial, index: int, terms: list[tuple[float, float]], found: Isolated
) -> Iterator[Expr]:
    """a·xⁿ + b = c, or a·xⁿ = c·xᵐ."""
    (power, a), (other, c) = terms if terms[0][0] else terms[::-1]
    c, above = -c, None
    if right.is_constant and right.terms and len(left.terms) == 2 and not other:
        b, target = right.value - c, right.value
        above = _less(number(target), b) if a > 0 else _less(number(b), target)
    elif not (left.is_term and right.is_term) and (right.terms or other):
        sign = math.copysign(1, a)
        sides = (left.in_one(index, term) for term in ((power, sign * a), (other, sign * c)))
        found.lines.append(tuple(side.written() for side in sides))
    above = above or number(c * math.copysign(1, a))
    is_plain = math.isclose(abs(a), 1) and power > other
    return _roots(above if is_plain else above / number(abs(a)), c / a, power - other)


def expressed(folder: Folder, equation: Equation, index: int) -> Expr | None:
    """One unknown in terms of the others, if it stands in the equation as one power."""
    cleared = cleared_equation(folder, equation)
    if cleared is None:
        return None
    gathered = cleared[0].plus(cleared[1], -1)
    powers = sorted({key[index] for key in gathered.terms})
    if len(powers) != 2:
        return None
    low, high = (
        gathered.of(
            ((*key[:index], 0, *key[index + 1 :]), f) for key, f in gathered.terms.items() if key[index] == p
        )
        for p in powers
    )
    form = folder.over(low.times(folder.one.constant(-1)), high)
    form = folder.fold(power_of(written(form), 1 / (powers[1] - powers[0])), folder.own_form)
    return form if _agrees(form, folder.unknowns[index].number) else None
